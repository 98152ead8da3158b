"""Analyses Persian words and sentences, formal and colloquial, and conjugates verbs."""

from morphapp.analyzer import Analyzer
from morphapp.errors import BadEntry, BadInput, InputTooLong, MorphappError, NotAVerb
from morphapp.inflection.analysis import Analysis
from morphapp.inflection.cells import Cell, Target
from morphapp.inflection.diagnosis import MISTAKES, Diagnosis
from morphapp.inflection.tenses import PERSONS, TENSES, Person, Tense
from morphapp.inflection.why_not import WhyNot
from morphapp.lexicon import Entry
from morphapp.results import Form, Morpheme, Paradigm
from morphapp.script.latin import is_latin
from morphapp.script.normalize import check_word
from morphapp.search.results import Match, SearchResults, TypedWord
from morphapp.sentence.results import Ezafe, Passage, Sentence, Token
from morphapp.sentence.tnt import TaggedText, TaggedToken, TaggerModel
from morphapp.structure.results import Linkage, Structure

__all__ = [
    "MISTAKES",
    "PERSONS",
    "TENSES",
    "Analysis",
    "Analyzer",
    "BadEntry",
    "BadInput",
    "Cell",
    "Diagnosis",
    "Entry",
    "Ezafe",
    "Form",
    "InputTooLong",
    "Linkage",
    "Match",
    "MorphappError",
    "Morpheme",
    "NotAVerb",
    "Paradigm",
    "Passage",
    "Person",
    "SearchResults",
    "Sentence",
    "Structure",
    "TaggedText",
    "TaggedToken",
    "TaggerModel",
    "Target",
    "Tense",
    "Token",
    "TypedWord",
    "WhyNot",
    "check_word",
    "is_latin",
]
