"""The notation that the tables and the lexicon share for a spelling with its sound."""

import re
from typing import Literal, NamedTuple

from morphapp.script.normalize import HALF_SPACE, TANWIN

Status = Literal["taught", "loose", "fallback"]

_NOTATION = re.compile(
    r"(?P<marks>[-~>!=]*)(?P<joiner>[_+]?)(?P<text>[^:/]*):?(?P<sound>[^/]*)/?(?P<ending>.*)"
)
_JOINERS = {"": "", "_": HALF_SPACE, "+": " "}
_VOWEL_LETTERS = {"ا": "A", "آ": "A", "و": "U", "ه": "E", "ی": "I"}
_CONSONANT_SOUNDS = {"و": "v", "ه": "h", "ی": "y"}


class Spelt(NamedTuple):
    marks: str
    joiner: str
    text: str
    sound: str
    ending: str

    @property
    def status(self) -> Status:
        return "loose" if "~" in self.marks else "fallback" if ">" in self.marks else "taught"


def parse_spellings(cell: str) -> list[Spelt]:
    matches = filter(None, map(_NOTATION.fullmatch, cell.split()))
    return [
        Spelt(m["marks"], _JOINERS[m["joiner"]], m["text"].strip("0"), m["sound"], m["ending"])
        for m in matches
    ]


def ending_of(text: str, sound: str = "", final: str = "") -> str:
    """The row of endings.tsv for a spelling. An entry's `final` decides first, then the sound."""
    letter = text[-1:]
    if final not in ("", "vowel"):
        return "C" if final == "consonant" else final
    if letter not in _VOWEL_LETTERS or letter == TANWIN:
        return "C"
    if not final and letter in _CONSONANT_SOUNDS:
        if letter == "ی" and sound.endswith("â"):
            return "A"
        after_vowel = text[-2:-1] in (("ا", "آ", "و") if letter != "و" else ("ا",))
        if sound.endswith(_CONSONANT_SOUNDS[letter]) if sound else after_vowel and text[-2:] != "وی":
            return "C"
    return _VOWEL_LETTERS[letter]
