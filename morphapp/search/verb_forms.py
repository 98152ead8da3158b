"""The forms of a Persian verb that say an English clause."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from morphapp.english.clauses import Clause, say_state, say_verb
from morphapp.english.glosses import senses, with_notes
from morphapp.english.tables import idiom, is_limited, rows, word_list
from morphapp.english.words import verb_forms
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import AFFIXES
from morphapp.inflection.readings import Part, Phrase
from morphapp.inflection.speller import spell
from morphapp.inflection.tenses import PERSONS, TENSES
from morphapp.lexicon import Entry
from morphapp.search.meaning_index import plain_english, says

_TENSES = [name for name, tense in TENSES.items() if not tense.rare and name != "subjunctive"]
_PROGRESSIVES = ("present-progressive", "past-progressive")
_QUESTION = re.compile(
    r"(do|does|did|can|could|will|have|has|am|is|are|was|were) (i|you|he|she|it|we|they)\b(?! not)(.*)"
)
_LET_US = "let us "


def forms_saying(inflector: Inflector, entry: Entry, sense: str, typed: str) -> Iterator[tuple[str, Phrase]]:
    for english, clause in _clauses_saying(entry, sense, typed):
        if phrase := usual_form(inflector, entry, clause):
            yield english, phrase


def usual_form(inflector: Inflector, entry: Entry, clause: Clause) -> Phrase | None:
    """None for a cell that Persian lacks, or that a table marks as unusual."""
    verb = inflector.verbs.of_entry(entry)
    register = "colloquial" if entry.colloquial else "formal"
    if verb is None or any(limit.covers(clause.tense, clause.person, register) for limit in verb.limits):
        return None
    cell = (clause.tense, clause.person, entry.colloquial, clause.negative)
    phrase = next(inflector.conjugator.phrases(verb, *cell), None)
    return _with_object(phrase, clause.clitic) if phrase and clause.clitic else phrase


def as_denial(typed: str) -> str | None:
    """A question keeps its helping verb as a denial does: "do you know", "you do not know"."""
    question = _QUESTION.fullmatch(typed)
    return f"{question[2]} {question[1]} not{question[3]}" if question else None


def _clauses_saying(listed: Entry, sense: str, typed: str) -> Iterator[tuple[str, Clause]]:
    entry = listed._replace(gloss=sense)
    forms = verb_forms(sense.removeprefix("to "))
    alone = [row for row in rows("bare-verbs") if plain_english(getattr(forms, row["form"])) == typed]
    denial, notes = as_denial(typed), []
    if typed == _LET_US + plain_english(forms.base):
        yield f"let's {forms.base}", Clause("subjunctive", "1PL")
        return
    if alone:
        clauses = [Clause(alone[0]["tense"], alone[0]["person"] or None)]
    elif denial:
        clauses = [clause._replace(negative=False) for clause in _matching(listed, sense, denial)]
        notes = ["a question has the same words"]
    else:
        clauses = list(_matching(listed, sense, typed)) if " " in typed else []
    for clause in clauses:
        if said := say_verb(entry, clause):
            yield with_notes(said[0], [*said[1], *notes]), clause


def _matching(listed: Entry, sense: str, typed: str) -> Iterator[Clause]:
    entry = listed._replace(gloss=sense)
    is_ongoing = f" {plain_english(verb_forms(sense.removeprefix('to ')).ing)} " in f" {typed} "
    is_posture = sense == idiom(entry, "state")
    objects = (None, *_objects(listed, sense, typed))
    for cell in product(_tenses(entry, is_ongoing), PERSONS, (False, True), [False], objects):
        clause = Clause(*cell)
        if is_posture and is_ongoing:
            if says(say_state(entry, clause) or "", typed):
                yield clause
        elif (said := say_verb(entry, clause)) and says(said[0], typed) and not _misleads(entry, clause):
            yield clause
            if clause.tense == "present-progressive":
                # The plain present says it too, and is the only way where there is no progressive.
                yield clause._replace(tense="present")


def _tenses(entry: Entry, is_ongoing: bool) -> list[str]:
    """A verb of state has one paraphrase for several tenses, of which not all are meant."""
    if is_ongoing:
        return _TENSES
    head = entry.gloss.removeprefix("to ").partition(" ")[0]
    tenses = [tense for tense in _TENSES if tense not in (*_PROGRESSIVES, "imperfect")]
    # "I was born" is never the imperfect, and "I knew" mostly is.
    if head not in word_list("state") and not entry.has_flag("no-progressive"):
        return tenses
    if head in word_list("helping") and not entry.has_flag("no-progressive"):
        return tenses
    if head not in word_list("helping"):
        tenses.remove("imperative")
    return ["imperfect", *tenses] if entry.has_flag("no-progressive") else [*tenses, "imperfect"]


def _misleads(entry: Entry, clause: Clause) -> bool:
    """بگویم could be "tell me", but is read as "(that) I say"."""
    if clause.clitic in (None, "3SG", "3PL"):
        return False
    return clause.tense == "imperative" and not entry.is_compound_verb


def _objects(entry: Entry, sense: str, typed: str) -> list[str]:
    """A later sense may take no clitic: از دست دادن is "to miss" a bus, but not a friend."""
    if sense != (idiom(entry, "object") or senses(entry.gloss)[0].words) or entry.has_flag("person-first"):
        return []
    if is_limited(entry, "no-object"):
        return []
    last = typed.split()[-1]
    return [row["person"] for row in rows("persons") if last in row["object"].split("/")]


def _with_object(phrase: Phrase, person: str) -> Phrase | None:
    """The clitic goes on a compound's non-verbal part, and otherwise at the end."""
    parts = list(phrase.parts)
    at = next((at for at, part in enumerate(parts) if part.role == "nonverbal"), -1)
    role, word = parts[at]
    clitic = AFFIXES[f"{'PRON' if role == 'nonverbal' else 'OBJ'}.{person}"]
    if any(affix.name in clitic.not_with for affix in word.suffix.affixes):
        return None
    for suffix in spell(word.stem, [*word.suffix.affixes, clitic], phrase.colloquial):
        parts[at] = Part(role, replace(word, suffix=suffix))
        return replace(phrase, parts=tuple(parts))
    return None
