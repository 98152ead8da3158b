"""A helping verb with the verb that follows it: "I can go", "do you want to eat", "we must not wait"."""

import re
from collections.abc import Iterator

from morphapp.english.clauses import Clause
from morphapp.english.glosses import senses, with_notes
from morphapp.english.tables import Row, keyed, rows
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.readings import Phrase
from morphapp.lexicon import Entry
from morphapp.search.meaning_index import MeaningIndex, plain_english
from morphapp.search.phrasebook import joined
from morphapp.search.verb_forms import forms_saying, usual_form

_SUBJECT = "(?:i|you|he|she|it|we|they)"


def two_verbs(inflector: Inflector, index: MeaningIndex, typed: str) -> Iterator[tuple[str, Phrase]]:
    for row in rows("helping-verbs"):
        word, _, to = row["english"].partition(" ")
        # "Don't have to" is not نباید, which is "must not".
        before = "" if row["tense"] else r"(?:\w+ )?"
        denied = "" if row["tense"] else r"(?:\w+ not )?"
        start = rf"{before}{_SUBJECT} {denied}{word}(?: not)?|{word} {_SUBJECT}"
        clause = re.fullmatch(rf"({start}) {to and 'to '}(.+)", typed)
        helper = inflector.verbs.simple(row["lemma"]) if clause else None
        if not clause or not helper:
            continue
        # A later sense is too unsure a thing to build a sentence on.
        verbs = (m for m in index.whole(f"to {clause[2]}") if m.entry.pos == "VERB" and m.is_main)
        verb = max((m for m in verbs if not m.entry.has_flag("person-first")), default=None)
        for first, person in _helping(inflector, helper, row, clause[1]) if verb else ():
            if verb and (second := usual_form(inflector, verb.entry, Clause("subjunctive", person))):
                english = with_notes(re.sub(r"\bi\b", "I", typed), [keyed("persons")[person]["note"]])
                yield english, joined([first, second], english)


def _helping(inflector: Inflector, helper: Entry, row: Row, typed: str) -> Iterator[tuple[Phrase, str]]:
    """The helping verb's likeliest form for each person that the words can mean."""
    words = typed.split()
    forms = [form for _, form in forms_saying(inflector, helper, senses(helper.gloss)[0].words, typed)]
    for person in rows("persons"):
        if not {*plain_english(person["subject"]).split("/")}.isdisjoint(words):
            if row["tense"]:
                form = usual_form(inflector, helper, Clause(row["tense"], "3SG", "not" in words))
            else:
                form = next((form for form in forms if form.person == person["person"]), None)
            if form:
                yield form, person["person"]
