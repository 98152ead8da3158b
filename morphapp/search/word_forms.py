"""The forms of other words that say some English: "my books", "bigger", "I am tired"."""

import re
from collections.abc import Iterator, Sequence

from morphapp.english.clauses import Clause
from morphapp.english.glosses import with_notes
from morphapp.english.nominals import say_word
from morphapp.english.tables import is_limited, rows
from morphapp.inflection.chains import NO_PREFIX
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import AFFIXES
from morphapp.inflection.readings import Reading, Word
from morphapp.inflection.speller import spell
from morphapp.inflection.stems import word_stems
from morphapp.inflection.tenses import PERSONS
from morphapp.lexicon import Entry
from morphapp.search.meaning_index import Meaning, MeaningIndex, plain_english, says
from morphapp.search.phrasebook import joined
from morphapp.search.verb_forms import as_denial, usual_form

_OWNERS = [(f"PRON.{person}",) for person in PERSONS]
# The suffixes that English says in the same breath as the word.
SUFFIXES: dict[str, Sequence[tuple[str, ...]]] = {
    "NOUN": [("PL",), *_OWNERS, *(("PL", *owner) for owner in _OWNERS)],
    "ADJ": [("CMPR",), ("SPRL",)],
    "PRON": [("PL",)],
    "ADP": _OWNERS,
}
_DESCRIPTION = re.compile(r"(\w+) (am|is|are|was|were)( not)? (.+)")
# In uses in a million words.
_EVERYDAY = 8.0
_TO_BE = "بودن"


def inflected(entry: Entry, names: Sequence[str], colloquial: bool = False) -> Word | None:
    affixes = [AFFIXES[name] for name in names]
    for stem in word_stems(entry):
        if stem.taught and stem.kind == "WORD":
            for suffix in spell(stem, affixes, colloquial or stem.colloquial):
                return Word(stem, NO_PREFIX, suffix)
    return None


def is_everyday(adjective: Meaning) -> bool:
    """A rare or borrowed adjective may well have no comparative, or stand only beside a noun."""
    return not adjective.entry.register and (
        adjective.weight >= _EVERYDAY or any(row["lemma"] == adjective.entry.lemma for row in rows("people"))
    )


def words_saying(entry: Entry, sense: str, typed: str) -> Iterator[tuple[str, Word]]:
    if is_limited(entry, "uninflected") or (entry.pos == "ADP" and not is_limited(entry, "takes-clitic")):
        return
    for names in SUFFIXES[entry.pos]:
        said = say_word(entry._replace(gloss=sense), names)
        if said and says(said[0], typed) and (word := inflected(entry, names)):
            yield with_notes(*said), word


def descriptions(inflector: Inflector, index: MeaningIndex, typed: str) -> Iterator[tuple[str, Reading]]:
    """A word with "to be": "I am tired", "it wasn't good", "are you ready"."""
    denial = as_denial(typed)
    clause = _DESCRIPTION.fullmatch(denial or typed)
    be = inflector.verbs.simple(_TO_BE)
    if not clause or not be:
        return
    subject, verb, negative, quality = clause[1], clause[2], bool(clause[3]) and not denial, clause[4]
    for row in rows("persons"):
        person, subjects = row["person"], row["subject"].split("/") + ["it"] * (row["person"] == "3SG")
        shown = next((word for word in subjects if word.lower() == subject), None)
        if not shown or verb not in (row["am"], row["was"]):
            continue
        tense = "present" if verb == row["am"] else "past"
        for words, entry, felt in _qualities(inflector, index, quality, of_thing=subject == "it"):
            notes = [row["note"], "a question has the same words" * bool(denial)]
            english = with_notes(f"{shown} {verb}{' not' * negative} {words}", notes)
            owner, agreement = ([f"PRON.{person}"], "3SG") if felt else ([], person)
            if tense == "present" and not negative:
                for colloquial in (False, True) if felt else (False,):
                    if word := inflected(entry, [*owner, f"COP.{agreement}"], colloquial):
                        yield english, word
                continue
            form = usual_form(inflector, be, Clause(tense, agreement, negative))
            if form and (word := inflected(entry, owner)):
                yield english, joined([word, form], english)


def _qualities(
    inflector: Inflector, index: MeaningIndex, quality: str, of_thing: bool
) -> Iterator[tuple[str, Entry, bool]]:
    """Of a person, only what people.tsv lists: the commonest word for "old" is said of things."""
    if of_thing:
        adjectives = (m for m in index.whole(quality) if m.entry.pos == "ADJ" and m.is_main)
        best = max(adjectives, default=None)
        if best and is_everyday(best) and not is_limited(best.entry, "uninflected"):
            yield best.words, best.entry, False
        return
    for row in rows("people"):
        if plain_english(row["english"]) == quality:
            for entry in inflector.lexicon.find(row["lemma"], row["pos"])[:1]:
                yield row["english"], entry, bool(row["clitic"])
