"""The `guessed` stage: an unknown stem with known endings, as loanwords and names have."""

import re
from collections.abc import Iterator

from morphapp.inflection.chains import PREFIXES, start_state
from morphapp.inflection.evidence import weigh_spelling
from morphapp.inflection.morphemes import bits_of
from morphapp.inflection.notation import ending_of
from morphapp.inflection.parser import WordParser, inflected, patterns_of
from morphapp.inflection.readings import Word
from morphapp.inflection.respelled import LONGEST_WORD
from morphapp.inflection.stems import word_stems
from morphapp.inflection.verb_stems import MI_JUNCTION, junction_of, verb_stems
from morphapp.lexicon import Entry
from morphapp.script.normalize import Typed, cut_at

_SHORTEST_STEM = 3
# An unknown stem is this much less likely for each further letter, so known endings are preferred.
_LETTER_SHARE = 1 / 12
_VERB_SHARE = 0.3
_UNLIKELY = 0.03
_MOST_READINGS = 4
# New verbs are made from a noun with this ending: چتیدن.
_NEW_PAST = "ید"
_NEVER_GUESSED = bits_of("EMPH", "CONJ", "DEF")
_IS_LETTERS = re.compile("[ء-یپچژکگ]+\u0650?").fullmatch
_NOTE = "We don’t know this stem, so only the endings are sure."


def guessed(parser: WordParser, typed: Typed) -> list[Word]:
    """Nothing for a word with no ending at all, of which a guess would say nothing."""
    if len(typed.key) > LONGEST_WORD or not _IS_LETTERS(typed.key):
        return []
    words = [w for w in (*_nouns(typed), *_verbs(parser, typed)) if not w.suffix.bits & _NEVER_GUESSED]
    words = sorted(weigh_spelling(words, typed), key=lambda word: -word.weight)[:_MOST_READINGS]
    words = [word for word in words if word.weight >= words[0].weight * _UNLIKELY]
    for word in words:
        word.source, word.note = "guessed", _NOTE
    return words if any(word.prefix.key or word.suffix.key for word in words) else []


def _nouns(typed: Typed) -> Iterator[Word]:
    key = typed.key
    for end in range(_SHORTEST_STEM, min((len(key), *typed.spaces)) + 1):
        if key[end - 1].isalpha() and start_state("NOUN", ending_of(key[:end])).read(key[end:]):
            entry = Entry(cut_at(typed.text, end)[0], "NOUN", frequency=_LETTER_SHARE**end, flags="guessed")
            yield from inflected(word_stems(entry)[0], key[end:])


def _is_verb(parser: WordParser, key: str) -> bool:
    return any(word.pattern and word.weight >= 1 for word in parser.parse(key))


def _places(length: int) -> Iterator[tuple[int, int]]:
    """Each start of a word, and each end that is too long to be a verb by chance."""
    for size in range(2, length + 1):
        yield 0, size
        if size > _SHORTEST_STEM:
            yield length - size, length


def _verbs(parser: WordParser, typed: Typed) -> Iterator[Word]:
    """Only after می, which little but a verb starts with."""
    for prefix in PREFIXES:
        if junction_of(prefix) != MI_JUNCTION or not typed.key.startswith(prefix.key) or typed.spaces[1:]:
            continue
        rest = typed.key[len(prefix.key) :]
        # A known word with a wrong ending or a stray می (می‌رفتد, میهستم) is no new verb.
        if any(_is_verb(parser, rest[start:end]) for start, end in _places(len(rest))):
            continue
        for end in range(2, len(rest)):
            if ending_of(rest[:end]) != "C" or rest[:end].endswith(_NEW_PAST):
                continue
            entry = Entry(f"{rest[:end]}{_NEW_PAST}ن", "VERB", present=rest[:end], flags="guessed")
            for stem in verb_stems(entry):
                if stem.junction == MI_JUNCTION and rest.startswith(stem.text):
                    for suffix in stem.state.read(rest[len(stem.text) :]):
                        if not suffix.bits & (stem.blocked | prefix.excluded):
                            weight = _VERB_SHARE * _LETTER_SHARE**end * suffix.weight
                            for pattern in patterns_of(stem, prefix, suffix):
                                if pattern.auxiliary is None:
                                    yield Word(stem, prefix, suffix, weight * pattern.weight, pattern)
