"""What an unseen word shows of its tag: its readings, its affixes and its last letters."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from math import exp

from morphapp.inflection.analysis import Analysis
from morphapp.inflection.derivation import affixes
from morphapp.limits import MAX_WORD_LENGTH
from morphapp.script.normalize import HALF_SPACE, clean, fold, search_key
from morphapp.script.tokenize import split_words

from ..detached import Analyze
from .model import ByTag

# A noun with one of these keeps other company than the rest: it has an ezafe, or is indefinite.
_TELLING_ENDINGS = ("های", "ی")
_LONGEST_ENDING = 5
_SHORTEST_BASE = 2
_DIGITS = re.compile(r"\d+")


def word_key(word: str) -> str:
    """One key for every typing of a word, and for all numbers of one shape."""
    return _DIGITS.sub("۰", search_key(word)).lower() or word


def shared_state(key: str) -> str:
    """What names the state of a word that has none of its own. No word's key has a space."""
    return " " + next((ending for ending in _TELLING_ENDINGS if key.endswith(ending)), "")


def guess(weights: Mapping[str, ByTag], clues: Sequence[str]) -> dict[str, float]:
    """P(tag | clues), by a log-linear model. The clue "" is in every word."""
    scores = dict(weights[""])
    for clue in clues:
        if clue in weights:
            for tag, weight in weights[clue].items():
                scores[tag] += weight
    best = max(scores.values())
    odds = {tag: exp(score - best) for tag, score in scores.items()}
    total = sum(odds.values())
    return {tag: value / total for tag, value in odds.items()}


def clues_of(word: str, analyze: Analyze | None) -> list[str]:
    """Without an analyzer, the last letters are all there is to go by, as in Brants's TnT."""
    spans = split_words(word)
    kind = spans[0].kind if spans else "punctuation"
    key = word_key(word)
    if kind != "word":
        return [f"kind {kind}", f"{kind} {key[-1]}"]
    clues = [f"ends {key[-size:]}" for size in range(1, min(_LONGEST_ENDING, len(key) - 1) + 1)]
    if analyze and len(word) <= MAX_WORD_LENGTH:
        clues += _morphology(word, key, analyze)
    return list(dict.fromkeys(clues))


def _morphology(word: str, key: str, analyze: Analyze) -> Iterator[str]:
    readings = analyze(word, False)
    best = _shape(readings[0]) if readings else "unknown"
    yield from (f"best {best}", f"best {best} {key[-1]}", f"starts {key[:2]}", f"length {min(len(key), 9)}")
    total = sum(reading.score for reading in readings)
    yield "classes " + " ".join(sorted({_class(r) for r in readings if r.score > total * 0.01}))
    for reading in readings[:4]:
        share = (
            "likely" if reading.score > total * 0.7 else "possible" if reading.score > total * 0.1 else "rare"
        )
        yield from (f"{share} {_class(reading)}", f"reading {_shape(reading)}")
    if readings:
        yield f"lemma {fold(readings[0].lemma)}"
        # An entry with a gloss has been checked; the others' classes were inferred.
        yield f"{'glossed' if readings[0].gloss else 'bare'} {best}"
        yield from (f"affix {tag.partition('.')[0]}" for tag in readings[0].tags)
    known = "known" if readings else "unknown"
    for affix, base in _derivations(key):
        found = analyze(base, False)
        yield from (affix, f"{known} {affix} on {_class(found[0]) if found else 'unknown'}")
        if len(key) - len(base) == 1:
            # What a final ی or ه makes depends on the suffix before it: فروشگاهی, but آهنگری.
            yield from (f"{inner} before {affix}" for inner, _ in _derivations(base))
    if not readings or not readings[0].gloss:
        yield from _compound(clean(word), key, analyze)


def _compound(word: str, key: str, analyze: Analyze) -> Iterator[str]:
    """The two parts of a word that has no checked entry: at its half-space, or wherever both are words."""
    before, gap, after = word.rpartition(HALF_SPACE)
    cuts = [(before, after)] if gap else []
    cuts += [(key[:at], key[at:]) for at in range(3, min(len(key) - 2, 9))]
    for start, end in cuts:
        if (first := analyze(start, False)) and (last := analyze(end, False)):
            yield from (f"compound {_class(first[0])} {_class(last[0])}", f"head {_shape(last[0])}")
            yield from (f"first {fold(start)}", f"last {fold(end)}")
            return


def _class(reading: Analysis) -> str:
    if reading.tense is None:
        return reading.pos
    return "finite" if reading.person else reading.tense


def _shape(reading: Analysis) -> str:
    return "+".join((_class(reading), *(tag.partition(".")[0].lstrip("123") for tag in reading.tags)))


def _derivations(key: str) -> Iterator[tuple[str, str]]:
    """Each derivational affix that the word could start or end with, and the base that it would leave."""
    prefixes, suffixes = _spellings("prefix"), _spellings("suffix")
    for size in range(1, min(5, len(key) - _SHORTEST_BASE) + 1):
        if size > 1 and key[:size] in prefixes:
            yield f"prefix {key[:size]}", key[size:]
        if key[-size:] in suffixes:
            yield f"suffix {key[-size:]}", key[:-size]


@cache
def _spellings(kind: str) -> frozenset[str]:
    return frozenset(
        spelling.key
        for affix in affixes().values()
        if affix.kind == kind
        for spellings in affix.spellings.values()
        for spelling in spellings
    )
