"""Finds Persian words from English ones, and inflects them to match: "went" gives a past tense."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from heapq import nlargest
from itertools import product
from operator import attrgetter
from typing import NamedTuple

from morphapp.english.clauses import Clause, say_verb
from morphapp.english.glosses import senses, with_notes
from morphapp.english.nominals import say_word
from morphapp.english.tables import rows, word_list
from morphapp.english.words import verb_forms
from morphapp.inflection.chains import NO_PREFIX
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import AFFIXES
from morphapp.inflection.paraphrases import set_phrase
from morphapp.inflection.readings import Part, Phrase, Reading, Word
from morphapp.inflection.speller import spell
from morphapp.inflection.stems import word_stems
from morphapp.inflection.tenses import PERSONS, TENSES
from morphapp.lexicon import Entry
from morphapp.script.normalize import read_typed
from morphapp.search.meaning_index import Meaning, MeaningIndex, bare, plain_english

_MOST_MATCHES = 12
_MOST_INFLECTED = 6
# A set phrase ranks as a word with this many uses in a million.
_SET_PHRASE_WEIGHT = 100.0
_OWNERS = [(f"PRON.{person}",) for person in PERSONS]
# The suffixes that English says in the same breath as the word.
_SUFFIXES: dict[str, Sequence[tuple[str, ...]]] = {
    "NOUN": [("PL",), *_OWNERS, *(("PL", *owner) for owner in _OWNERS)],
    "ADJ": [("CMPR",), ("SPRL",)],
    "PRON": [("PL",)],
    "ADP": _OWNERS,
}
_TENSES = [name for name, tense in TENSES.items() if not tense.rare and name != "subjunctive"]

_weight = attrgetter("weight")


class Found(NamedTuple):
    weight: float
    english: str
    reading: Reading


class EnglishReader:
    def __init__(self, inflector: Inflector) -> None:
        self._inflector = inflector
        self._index = MeaningIndex(inflector.lexicon)

    def find(self, query: str) -> list[Found]:
        """The words with this whole meaning, commonest first."""
        typed = plain_english(query)
        found = [
            *self._as_set_phrase(typed),
            *self._as_listed(self._index.whole(typed)),
            *self._as_inflected(typed),
        ]
        # An obscenity is shown only to someone who can have meant nothing else.
        return _distinct([one for one in found if not one.reading.entry.vulgar] or found)

    def find_within(self, query: str) -> list[Found]:
        """The words with a longer meaning that has this one in it."""
        meanings = self._index.around(plain_english(query))
        return _distinct(self._as_listed(meaning for meaning in meanings if not meaning.entry.vulgar))

    def complete(self, prefix: str, limit: int) -> list[tuple[float, Entry]]:
        typed = plain_english(prefix)
        exact = set(self._index.whole(typed))
        best = nlargest(limit, self._index.starting(typed), key=lambda m: (m in exact, m.weight))
        return [(meaning.weight, meaning.entry) for meaning in best]

    def _as_set_phrase(self, typed: str) -> Iterator[Found]:
        for row in rows("set-phrases"):
            if typed in (plain_english(sense.words) for sense in senses(row["english"])):
                for reading in self._inflector.read(read_typed(row["persian"])):
                    if set_phrase(reading) == row:
                        yield Found(_SET_PHRASE_WEIGHT, row["english"], reading)

    def _as_listed(self, meanings: Iterable[Meaning]) -> Iterator[Found]:
        for weight, words, entry in nlargest(_MOST_MATCHES, meanings, key=_weight):
            is_verb = entry.pos == "VERB"
            if reading := self._verb(entry, Clause("infinitive", None)) if is_verb else _word(entry, ()):
                yield Found(weight, words, reading)

    def _as_inflected(self, typed: str) -> Iterator[Found]:
        """Tries the forms of each word that the query has in it, and keeps those that say the query."""
        meanings = sorted(self._index.inside(typed), key=_promise, reverse=True)
        verbs = [meaning for meaning in meanings if meaning.entry.pos == "VERB"]
        for weight, sense, entry in verbs[:_MOST_INFLECTED]:
            for english, clause in _clauses_saying(entry._replace(gloss=sense), typed):
                if phrase := self._verb(entry, clause):
                    yield Found(weight, english, phrase)
        others = [meaning for meaning in meanings if meaning.entry.pos in _SUFFIXES]
        for weight, sense, entry in others[: 2 * _MOST_INFLECTED]:
            for names in _SUFFIXES[entry.pos]:
                said = say_word(entry._replace(gloss=sense), names)
                if said and _says(said[0], typed) and (word := _word(entry, names)):
                    yield Found(weight, with_notes(*said), word)

    def _verb(self, entry: Entry, clause: Clause) -> Phrase | None:
        verb = self._inflector.verbs.of_entry(entry)
        cell = (clause.tense, clause.person, entry.colloquial, clause.negative)
        phrase = next(self._inflector.conjugator.phrases(verb, *cell), None) if verb else None
        return _with_object(phrase, clause.clitic) if phrase and clause.clitic else phrase


def _promise(meaning: Meaning) -> tuple[bool, int, Meaning]:
    """A longer sense accounts for more of a query, and a helping verb for little of it."""
    words = bare(meaning.words)
    return words not in word_list("helping"), len(words.split()), meaning


def _clauses_saying(entry: Entry, typed: str) -> Iterator[tuple[str, Clause]]:
    forms = verb_forms(entry.gloss.removeprefix("to "))
    alone = [row for row in rows("bare-verbs") if plain_english(getattr(forms, row["form"])) == typed]
    last = typed.split()[-1]
    objects = [row["person"] for row in rows("persons") if last in row["object"].split("/")]
    clauses = [Clause(row["tense"], row["person"] or None) for row in alone[:1]]
    if not alone and " " in typed:
        cells = product(_TENSES, PERSONS, (False, True), [False], (None, *objects))
        clauses = [Clause(*cell) for cell in cells]
    for clause in clauses:
        said = say_verb(entry, clause)
        if said and (alone or _says(said[0], typed)):
            yield with_notes(*said), clause


def _says(english: str, typed: str) -> bool:
    """Whether the words are the same, where "he/she" is either."""
    ours, theirs = (words.removeprefix("the ").split() for words in (plain_english(english), typed))
    return len(ours) == len(theirs) and all(
        b in (a, *a.split("/")) for a, b in zip(ours, theirs, strict=True)
    )


def _word(entry: Entry, names: tuple[str, ...]) -> Word | None:
    affixes = [AFFIXES[name] for name in names]
    for stem in word_stems(entry):
        for suffix in spell(stem, affixes, stem.colloquial) if stem.taught and stem.kind == "WORD" else ():
            return Word(stem, NO_PREFIX, suffix)
    return None


def _with_object(phrase: Phrase, person: str) -> Phrase | None:
    """The clitic goes on a compound's non-verbal part, and otherwise at the end."""
    parts = list(phrase.parts)
    at = next((at for at, part in enumerate(parts) if part.role == "nonverbal"), -1)
    role, word = parts[at]
    clitic = AFFIXES[f"{'PRON' if role == 'nonverbal' else 'OBJ'}.{person}"]
    for suffix in spell(word.stem, [*word.suffix.affixes, clitic], phrase.colloquial):
        parts[at] = Part(role, replace(word, suffix=suffix))
        return replace(phrase, parts=tuple(parts))
    return None


def _distinct(found: Iterable[Found]) -> list[Found]:
    best: dict[object, Found] = {}
    for one in sorted(found, key=_weight, reverse=True):
        entry, parts = one.reading.entry, one.reading.parts
        affixes = tuple((word.prefix.key, word.suffix.key) for _, word in parts)
        best.setdefault((entry.lemma, entry.romanized, affixes), one)
    return list(best.values())[:_MOST_MATCHES]
