"""Weighs readings against what the look-up key leaves out: gaps, آ and vowel marks."""

import re
from collections.abc import Sequence
from typing import TypeVar

from morphapp.inflection.chains import MISSING_GAP
from morphapp.inflection.pieces import pieces_of
from morphapp.inflection.readings import Reading, Word
from morphapp.inflection.sounds import pronounce
from morphapp.script.normalize import HALF_SPACE, TANWIN, VOWEL_MARKS, Typed, fold
from morphapp.script.romanize import fits

_MISSING_MADDA = 0.1
_STRAY_SPACE = 0.05
_UNCHECKED_VOWELS = 0.2
_GAP = re.compile(f"[ {HALF_SPACE}]")
_MARKS = re.compile(f"[{VOWEL_MARKS}]")

R = TypeVar("R", bound=Reading)


def weigh_spelling(words: list[Word], typed: Typed) -> list[Word]:
    """The readings that agree with where the writer put gaps and آ."""
    if typed.maddas:
        words = [word for word in words if _has_maddas(word, typed)]
    else:
        for word in words:
            if word.stem.has_madda and not word.prefix.key and word.stem.text[0] == "آ":
                word.weight *= _MISSING_MADDA
    if not (typed.half_spaces or typed.spaces):
        return words
    agreeing, split_stems = [], []
    for word in words:
        start, end = _stem_span(word, typed)
        stray = {*typed.half_spaces, *typed.spaces} - _boundaries(word, start, end)
        if not stray:
            agreeing.append(word)
        elif all(start < gap < end and gap in typed.half_spaces for gap in stray):
            split_stems.append(word)
        if typed.spaces:
            joined = (
                at
                for at, a in zip(word.suffix.boundaries, word.suffix.allomorphs, strict=False)
                if not a.joiner and a.key
            )
            word.weight *= _STRAY_SPACE ** sum(end + at in typed.spaces for at in joined)
        for gap in word.suffix.gaps:
            if end + gap in typed.half_spaces or end + gap in typed.spaces:
                word.weight /= MISSING_GAP
    # Many compounds are written both solid and with a half-space.
    return agreeing or split_stems


def _stem_span(word: Word, typed: Typed) -> tuple[int, int]:
    return len(word.stem.lead) + len(word.prefix.key), len(typed.key) - len(word.suffix.key)


def _has_maddas(word: Word, typed: Typed) -> bool:
    start, end = _stem_span(word, typed)
    # People also type آ for أ.
    return (word.stem.has_madda or "أ" in word.stem.text) and start <= typed.maddas[0] <= typed.maddas[
        -1
    ] < end


def _boundaries(word: Word, start: int, end: int) -> set[int]:
    boundaries = {0, start, len(word.stem.lead), *(end + at for at in word.suffix.boundaries)}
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
