"""Knows a word that was typed with a space in it: می روم، کتاب ها، خانه ی، رفته ام."""

from collections.abc import Callable
from functools import lru_cache

from morphapp.inflection.analysis import Analysis
from morphapp.inflection.morphemes import SPELLINGS
from morphapp.limits import MAX_WORD_LENGTH
from morphapp.script.normalize import EZAFE_MARK, HALF_SPACE, search_key
from morphapp.script.tokenize import Joins

Analyze = Callable[[str, bool], list[Analysis]]
"""`Analyzer.analyze`."""

_ALLOMORPHS = [allomorph for spellings in SPELLINGS.values() for allomorph in spellings.readable]
# People type a space where standard spelling has a half-space.
_SUFFIXES = tuple({a.key.rstrip(EZAFE_MARK) for a in _ALLOMORPHS if a.joiner == HALF_SPACE})
_PLURALS = tuple({a.key for a in _ALLOMORPHS if a.joiner == HALF_SPACE and a.affix.name == "PL"})
_PREFIXES = tuple({a.key for a in _ALLOMORPHS if a.affix.name == "IPFV"})
_NEGATED_PREFIXES = tuple({a.key + key for a in _ALLOMORPHS if a.affix.name == "NEG" for key in _PREFIXES})
_FUNCTION_WORDS = frozenset({"PRON", "DET", "ADP", "CCONJ", "SCONJ", "PART", "NUM"})
_key = lru_cache(maxsize=20_000)(search_key)


def detached_affixes(analyze: Analyze, is_word: Callable[[str], bool] | None = None) -> Joins:
    """The tokenizer's test of whether two pieces are one word.

    `is_word` says whether the lexicon reads a piece, for a caller that remembers readings itself.
    """

    @lru_cache(maxsize=20_000)
    def may_be_suffix(piece: str) -> bool:
        key = _key(piece)
        if not key.startswith(_SUFFIXES) or piece.startswith("آ") or len(piece) > MAX_WORD_LENGTH:
            return False
        if key in _SUFFIXES or key.startswith(_PLURALS):
            return True
        return not (is_word(piece) if is_word else analyze(piece, False))

    @lru_cache(maxsize=5_000)
    def has_suffix(left: str, right: str) -> bool:
        # A plural follows any noun, known or not.
        is_plural = _key(right).startswith(_PLURALS)
        # این and تا stay words of their own, but a lone ی after ه is the ezafe.
        only_ezafe = not is_plural and is_function_word(right)
        if only_ezafe and not _key(left).endswith("ه"):
            return False
        readings = analyze(left + HALF_SPACE + right, is_plural)[:3]
        return any(_key(right) in _endings(r) for r in readings if not only_ezafe or "EZ" in r.tags)

    @lru_cache(maxsize=100)
    def is_function_word(piece: str) -> bool:
        return any(reading.pos in _FUNCTION_WORDS for reading in analyze(piece, False))

    @lru_cache(maxsize=5_000)
    def has_prefix(left: str, right: str) -> bool:
        readings = analyze(left + HALF_SPACE + right, _key(left) in _PREFIXES + _NEGATED_PREFIXES)
        return any("IPFV" in reading.tags and " " not in reading.lemma for reading in readings)

    def joins(left: str, right: str) -> bool:
        if len(left) + len(right) >= MAX_WORD_LENGTH:
            return False
        if _key(left).endswith(_PREFIXES) and has_prefix(left, right):
            return True
        return may_be_suffix(right) and has_suffix(left, right)

    return joins


def _endings(reading: Analysis) -> set[str]:
    """Each run of suffixes that ends the word. The ezafe after ه is typed as ی."""
    endings, ending = set(), ""
    for morpheme in reversed(reading.morphemes):
        if morpheme.tag in ("STEM", "EMPH"):
            break
        ending = (_key(morpheme.text) or "ی" * (morpheme.text != EZAFE_MARK)) + ending
        endings.add(ending)
    return endings
