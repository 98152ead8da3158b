"""One search for Persian, for Persian in Latin letters, and for English."""

import re
from functools import cached_property
from itertools import chain, islice

from morphapp.english.tables import word_list
from morphapp.errors import InputTooLong
from morphapp.inflection.inflector import Inflector
from morphapp.lexicon import Entry
from morphapp.limits import MAX_LATIN_WORDS
from morphapp.script.latin import plain_latin
from morphapp.search.english import EnglishReader, Found, is_function_word
from morphapp.search.latin import Heard, LatinReader, plausible
from morphapp.search.phrasebook import phrase_sounding
from morphapp.search.results import Match, SearchResults, TypedWord

_MOST_READINGS = 12
# Beside an English match, a reading in Latin letters this much less likely is a chance one.
_CHANCE = 1e-3
# An English function word ranks as a word with this many uses in a million.
_FUNCTION_WORD_WEIGHT = 50_000.0
# News text, from which the frequencies partly come, has far more names than a learner wants.
_NAME_SHARE = 0.1
# With this many of its letters typed, a name may well be what is wanted.
_START_OF_A_NAME = 5
_BETWEEN_WORDS = re.compile(r"[\s,.;:!?/]+")


class Searcher:
    """Each index is built by the first search that needs it."""

    def __init__(self, inflector: Inflector) -> None:
        self._inflector = inflector

    def search(self, query: str) -> SearchResults:
        """What a query in Latin letters finds, as Persian and as English."""
        tokens = [token for token in _BETWEEN_WORDS.split(query) if plain_latin(token)]
        if len(tokens) > MAX_LATIN_WORDS:
            raise InputTooLong(f"This has {len(tokens)} words; a search may have at most {MAX_LATIN_WORDS}.")
        english = self._english.find(query)
        heard = self._latin.read(tokens)
        whole = heard[0] if len(heard) == 1 and heard[0].readings else None
        if not whole and (phrase := phrase_sounding(self._inflector, " ".join(tokens))):
            whole = Heard(query, [phrase])
        weight = english[0].weight if english else 0.0
        if english and is_function_word(query):
            weight = _FUNCTION_WORD_WEIGHT
        if whole and english and _is_chance(whole, weight):
            whole = None
        english_first = bool(whole and weight > whole.readings[0].weight)
        english = english or self._english.find_within(query)
        groups = [self._latin_matches(whole) if whole else (), tuple(map(self._english_match, english))]
        if english_first:
            groups.reverse()
        words = self._word_by_word(heard) if len(heard) > 1 and not (english or whole) else ()
        return SearchResults(query, tuple(chain(*groups)), words)

    def _word_by_word(self, heard: list[Heard]) -> tuple[TypedWord, ...]:
        """Several words as Persian or else as English, whichever more of them are."""
        meanings = [(token, self._english.find(token)) for word in heard for token in word.typed.split()]
        as_persian = sum(len(word.typed.split()) for word in heard if word.readings and not word.loose)
        as_english = sum(bool(found) for _, found in meanings)
        if max(as_persian, as_english) * 2 < len(meanings):
            return ()
        sure = sum(
            is_function_word(token) and token.lower() not in word_list("also-persian")
            for token, _ in meanings
        )
        if as_english + sure > as_persian:
            return tuple(
                TypedWord(typed, tuple(map(self._english_match, found))) for typed, found in meanings
            )
        return tuple(TypedWord(word.typed, self._latin_matches(word)) for word in heard)

    def complete(self, prefix: str, limit: int) -> list[Entry]:
        """By sound and by meaning, with the commonest everyday words first."""
        found = [*islice(self._latin.complete(prefix), 8 * limit), *self._english.complete(prefix)]
        name_share = _NAME_SHARE if len(prefix.strip()) < _START_OF_A_NAME else 1
        found.sort(key=lambda pair: -pair[0] * (name_share if pair[1].pos == "PROPN" else 1))
        entries: dict[tuple[str, str], Entry] = {}
        for _, entry in found:
            if not entry.vulgar:
                entries.setdefault((entry.lemma, entry.romanized), entry)
        return list(entries.values())[:limit]

    def _latin_matches(self, heard: Heard) -> tuple[Match, ...]:
        analyses = self._inflector.rank(plausible(heard.readings))[:_MOST_READINGS]
        return tuple(Match("latin", analysis.romanized or heard.typed, analysis) for analysis in analyses)

    def _english_match(self, found: Found) -> Match:
        return Match("english", found.english, self._inflector.rank([found.reading])[0])

    @cached_property
    def _latin(self) -> LatinReader:
        return LatinReader(self._inflector)

    @cached_property
    def _english(self) -> EnglishReader:
        return EnglishReader(self._inflector)


def _is_chance(heard: Heard, english_weight: float) -> bool:
    best = heard.readings[0]
    return heard.loose or best.entry.vulgar or best.weight < english_weight * _CHANCE
