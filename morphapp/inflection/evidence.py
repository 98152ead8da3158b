"""Weighs readings by the word as it was typed: its gaps, آ and vowel marks, and what it usually means."""

import re
from collections.abc import Sequence
from typing import TypeVar

from morphapp.inflection.pieces import pieces_of
from morphapp.inflection.readings import Reading, Word
from morphapp.inflection.sounds import pronounce
from morphapp.script.normalize import HALF_SPACE, TANWIN, VOWEL_MARKS, Typed, fold
from morphapp.script.romanize import fits
from morphapp.tables import read_table

_WRONG_SIGN = 0.1
_UNCHECKED_VOWELS = 0.2
_HAMZA = re.compile("[ءأؤئ]")
_GAP = re.compile(f"[ {HALF_SPACE}]")
_MARKS = re.compile(f"[{VOWEL_MARKS}]")
_USUAL_LEAD = 2
USUAL_READINGS = {fold(row["word"]): row for row in read_table("grammar/usual-readings.tsv")}

R = TypeVar("R", bound=Reading)


def weigh_spelling(words: list[Word], typed: Typed) -> list[Word]:
    """The readings that agree with where the writer put gaps, آ and hamza."""
    if not words:
        return words
    if typed.maddas:
        words = [word for word in words if _has_maddas(word, typed)]
    has_hamza = typed.text is not typed.key and _HAMZA.search(typed.text)
    if has_hamza:
        words = [word for word in words if _HAMZA.search(word.stem.text)] or words
    for word in words:
        text = word.stem.text
        if typed.maddas:
            word.weight *= 1 if "آ" in text else _WRONG_SIGN
        elif (text[0] == "آ" and not word.prefix.key) or (text[-1] == "ء" and not has_hamza):
            word.weight *= _WRONG_SIGN
    if not (typed.half_spaces or typed.spaces):
        return [word for word in words if word.suffix.needed_gap is None]
    agreeing: list[Word] = []
    split_stems: list[Word] = []
    for word in words:
        start, end = _stem_span(word, typed)
        gaps, factors, needed = (
            typed.half_spaces + typed.spaces,
            word.suffix.gap_factors,
            word.suffix.needed_gap,
        )
        possible, splits_stem = needed is None or end + needed in gaps, False
        for gap in gaps:
            if gap >= end:
                factor = factors.get(gap - end, 0)
                word.weight *= factor
                # One-letter affixes after a space spell a word of their own: مال من.
                is_own_word = gap in typed.spaces and gap - end + 1 in factors and typed.key[gap] not in "اه"
                possible = possible and factor > 0 and not is_own_word
            elif gap != start and gap not in _inner_boundaries(word, start):
                possible = possible and gap > start and gap in typed.half_spaces
                splits_stem = True
        if possible:
            (split_stems if splits_stem else agreeing).append(word)
    # Many compounds are written both solid and with a half-space.
    return agreeing or split_stems


def favour_usual(words: list[Word], key: str) -> None:
    """Puts first the reading that usual-readings.tsv gives for the key."""
    usual, best = USUAL_READINGS[key], max((word.weight for word in words), default=0.0)
    for word in words:
        affixes = " ".join(affix.name for affix in word.prefix.affixes + word.suffix.affixes)
        if (word.entry.key, affixes) == (usual["entry"], usual["affixes"]) and word.weight < best:
            word.weight = best * _USUAL_LEAD


def _stem_span(word: Word, typed: Typed) -> tuple[int, int]:
    return len(word.stem.lead) + len(word.prefix.key), len(typed.key) - len(word.suffix.key)


def _has_maddas(word: Word, typed: Typed) -> bool:
    start, end = _stem_span(word, typed)
    if not start <= typed.maddas[0] <= typed.maddas[-1] < end:
        return False
    # Inside a noun, people also type آ for ا or أ: فرآیند, تآثیر.
    return word.stem.has_madda or (typed.maddas[0] > start and word.stem.conjugation is None)


def _inner_boundaries(word: Word, start: int) -> set[int]:
    boundaries = {0, len(word.stem.lead)}
    if word.prefix.negative:
        boundaries.add(len(word.stem.lead) + 1)
    for part in _GAP.split(word.stem.text)[:-1]:
        start += len(fold(part))
        boundaries.add(start)
    return boundaries


def weigh_vowel_marks(readings: Sequence[R], typed: Typed) -> list[R]:
    """The readings that can be said as marked, or all of them if the marks fit none."""
    if TANWIN in typed.text:
        marked = [r for r in readings if any(TANWIN in part.word.stem.text for part in r.parts)]
        readings = marked or readings
    unmarked = _MARKS.sub("", typed.text)
    kept = []
    for reading in readings:
        said = pronounce(pieces_of(reading)).text
        if said is None or not fits(unmarked, said.removesuffix("-e").removesuffix("-ye")):
            reading.weight *= _UNCHECKED_VOWELS
        elif not fits(typed.text, said.removesuffix("-e").removesuffix("-ye")):
            continue
        kept.append(reading)
    return kept or list(readings)
