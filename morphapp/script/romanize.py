"""Checks a romanisation against a Persian spelling, vowel marks included."""

import re
import unicodedata
from functools import lru_cache

from morphapp.tables import read_table

_LETTERS = read_table("grammar/letters.tsv")
_SOUNDS = {row["letter"]: row["sounds"] for row in _LETTERS}
_SILENT_ONLY = {
    row["letter"]: (row["after"].split(), row["before"].split())
    for row in _LETTERS
    if row["after"] or row["before"]
}
_VOWEL_AFTER = {"\u064e": ["a"], "\u0650": ["e"], "\u064f": ["o", "ow"], "\u0652": [""]}
_LETTER = re.compile("([^\u064b-\u0655\u0670])([\u064b-\u0655\u0670]*)")
_STRESS = "\u0301"


def with_stress(sound: str, vowel_index: int) -> str:
    """The romanisation with an acute accent on the letter at `vowel_index`."""
    return unicodedata.normalize("NFC", sound[: vowel_index + 1] + _STRESS + sound[vowel_index + 1 :])


def without_stress(sound: str) -> str:
    return unicodedata.normalize("NFC", unicodedata.normalize("NFD", sound).replace(_STRESS, ""))


def fits(spelling: str, romanized: str) -> bool:
    """Whether a clean spelling can be said this way: its letters, and any vowel marks it has."""
    sounds = re.sub("[ -]", "", without_stress(romanized))
    # Keeping the set of places reached stays linear, where one long regex would backtrack.
    reached = {0}
    for match in _LETTER.finditer(spelling):
        letter, marks = match.groups()
        if letter in _SOUNDS:
            following = spelling[match.end() : match.end() + 1]
            reached = {
                at + len(reading)
                for at in reached
                for reading in _readings(letter, marks)
                if sounds.startswith(reading, at)
                and (reading or _may_be_silent(letter, sounds[:at][-1:], following))
            }
    return len(sounds) in reached


def _may_be_silent(letter: str, last_sound: str, following: str) -> bool:
    if letter not in _SILENT_ONLY:
        return True
    after, before = _SILENT_ONLY[letter]
    return last_sound in after or following in before


@lru_cache(maxsize=512)
def _readings(letter: str, marks: str) -> frozenset[str]:
    sounds = [sound.strip("0") for sound in _SOUNDS[letter].split()]
    sounds += [sound * 2 for sound in sounds if sound and sound[0] not in "aâeiou"]
    vowels = ["", "a", "e", "o", "ow"]
    if "\u064b" in marks:
        return frozenset(f"{sound}{an}" for sound in ("", "'", "t") for an in ("an", "n"))
    for mark in marks:
        if mark in _VOWEL_AFTER:
            vowels = _VOWEL_AFTER[mark]
    return frozenset(sound + vowel for sound in sounds for vowel in vowels)
