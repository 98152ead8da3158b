"""Finds Persian words from English ones, and inflects them to match: "went" gives a past tense."""

from collections.abc import Iterable, Iterator
from heapq import nlargest
from operator import attrgetter
from typing import NamedTuple

from morphapp.english.clauses import Clause
from morphapp.english.glosses import senses
from morphapp.english.tables import is_limited, word_list
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.readings import Reading
from morphapp.lexicon import Entry
from morphapp.search.meaning_index import Meaning, MeaningIndex, bare, plain_english
from morphapp.search.phrasebook import phrases_meaning, set_phrases_meaning
from morphapp.search.two_verbs import two_verbs
from morphapp.search.verb_forms import forms_saying, usual_form
from morphapp.search.word_forms import SUFFIXES, descriptions, inflected, is_everyday, words_saying

_MOST_MATCHES = 12
_MOST_INFLECTED = 6
# A phrase ranks as a word with this many uses in a million; one from the phrasebook also leads its matches.
_PHRASE_WEIGHT = 100.0
# A word this much rarer than the commonest with its sense is not inflected.
_SELDOM = 0.03
# How much more a word is wanted as a completion once it has been typed in full.
_TYPED_IN_FULL = 100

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
        """The words with this whole meaning: listed phrases, then the commonest first."""
        typed = plain_english(query)
        meanings = self._index.whole(typed)
        phrases = list(phrases_meaning(self._inflector, typed))
        idioms = [Found(_PHRASE_WEIGHT, *said) for said in set_phrases_meaning(self._inflector, typed)]
        # Beside a phrase, the endings that the lexicon lists as words (ام, اند) would only puzzle.
        found = idioms + list(self._as_listed(m for m in meanings if not (phrases and m.entry.pos == "AUX")))
        # Word for word, "you're welcome" would be خوش می‌آیی.
        if not phrases and not idioms:
            phrases = [
                *descriptions(self._inflector, self._index, typed),
                *two_verbs(self._inflector, self._index, typed),
            ]
            found += [] if phrases else self._as_inflected(typed, meanings)
        weight = max([_PHRASE_WEIGHT, *map(_weight, found)])
        found = [Found(weight, *phrase) for phrase in phrases] + found
        # An obscenity is shown only to someone who can have meant nothing else.
        return _distinct([one for one in found if not one.reading.entry.vulgar] or found)

    def find_within(self, query: str) -> list[Found]:
        """The words with a longer meaning that has this one in it."""
        if is_function_word(query):
            return []
        meanings = self._index.around(plain_english(query))
        return _distinct(self._as_listed(meaning for meaning in meanings if not meaning.entry.vulgar))

    def complete(self, prefix: str) -> Iterator[tuple[float, Entry]]:
        typed = plain_english(prefix)
        exact = set(self._index.whole(typed))
        for meaning in self._index.starting(typed):
            yield meaning.weight * (_TYPED_IN_FULL if meaning in exact else 1), meaning.entry

    def _as_listed(self, meanings: Iterable[Meaning]) -> Iterator[Found]:
        for weight, words, entry in nlargest(_MOST_MATCHES, meanings, key=_weight):
            reading: Reading | None
            if entry.pos == "VERB":
                reading = usual_form(self._inflector, entry, Clause("infinitive", None))
            else:
                reading = inflected(entry, ())
            if reading:
                yield Found(weight, words, reading)

    def _as_inflected(self, typed: str, listed: list[Meaning]) -> list[Found]:
        """Tries the forms of each word that the query has in it, and keeps those that say the query."""
        meanings = sorted(_usual(self._index.inside(typed)), key=_promise, reverse=True)
        verbs = [meaning for meaning in meanings if meaning.entry.pos == "VERB"]
        found = [
            Found(weight, *form)
            for weight, sense, entry in verbs[:_MOST_INFLECTED]
            for form in forms_saying(self._inflector, entry, sense, typed)
        ]
        # Where the lexicon has the comparative itself, as with بهتر, none is built.
        is_compared = any(is_limited(meaning.entry, "compared") for meaning in listed)
        others = [
            meaning
            for meaning in meanings
            if meaning.entry.pos in SUFFIXES
            and (meaning.entry.pos != "ADJ" or (is_everyday(meaning) and not is_compared))
        ]
        found += [
            Found(weight, *form)
            for weight, sense, entry in others[: 2 * _MOST_INFLECTED]
            for form in words_saying(entry, sense, typed)
        ]
        return [one for one in found if one.reading.entry.register != "literary"] or found


def is_function_word(query: str) -> bool:
    return plain_english(query) in word_list("function")


def _usual(meanings: set[Meaning]) -> Iterator[Meaning]:
    """The senses to inflect: not one that is rude or humble, nor one far rarer than another word for it."""
    best: dict[tuple[str, str], float] = {}
    for weight, words, entry in sorted(meanings, key=_weight):
        if not entry.vulgar:
            best[words, entry.pos] = weight
    for meaning in meanings:
        weight, words, entry = meaning
        remarks = (
            remark for sense in senses(entry.gloss) if sense.words == words for remark in sense.remarks
        )
        if weight >= best.get((words, entry.pos), 0) * _SELDOM and not {*remarks} & {*word_list("tone")}:
            yield meaning


def _promise(meaning: Meaning) -> tuple[bool, int, Meaning]:
    """A longer sense accounts for more of a query, and a helping verb for little of it."""
    words = bare(meaning.words)
    return words not in word_list("helping"), len(words.split()), meaning


def _distinct(found: Iterable[Found]) -> list[Found]:
    best: dict[object, Found] = {}
    for one in sorted(found, key=_weight, reverse=True):
        entry, parts = one.reading.entry, one.reading.parts
        affixes = tuple((word.prefix.key, word.suffix.key) for _, word in parts)
        best.setdefault((entry.lemma, entry.romanized, affixes), one)
    return list(best.values())[:_MOST_MATCHES]
