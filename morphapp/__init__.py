"""Analyses Persian words and sentences, formal and colloquial, and conjugates verbs."""

from morphapp.analyzer import Analyzer
from morphapp.errors import BadEntry, BadInput, InputTooLong, MorphappError, NotAVerb
from morphapp.inflection.analysis import Analysis
from morphapp.inflection.tenses import PERSONS, TENSES, Person, Tense
from morphapp.inflection.why_not import WhyNot
from morphapp.lexicon import Entry
from morphapp.results import Form, Morpheme, Paradigm
from morphapp.script.normalize import check_word
from morphapp.sentence.results import Ezafe, Passage, Sentence, Token
from morphapp.structure.results import Linkage, Structure

__all__ = [
    "PERSONS",
    "TENSES",
    "Analysis",
    "Analyzer",
    "BadEntry",
    "BadInput",
    "Entry",
    "Ezafe",
    "Form",
    "InputTooLong",
    "MorphappError",
    "Linkage",
    "Morpheme",
    "NotAVerb",
    "Paradigm",
    "Passage",
    "Person",
    "Sentence",
    "Structure",
    "Tense",
    "Token",
    "WhyNot",
    "check_word",
]
