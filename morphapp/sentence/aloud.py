"""How a word of a sentence is said, with its ezafe."""

import re
from typing import NamedTuple

from morphapp.inflection.morphemes import AFFIXES, spellings_of
from morphapp.inflection.notation import ending_of
from morphapp.script.normalize import EZAFE_MARK, clean, search_key

from .results import Token

_SPELT_WITH_YE = re.compile("(?:[اوه]\u200c?ی|ه\u0654)$")
_SAID_EZAFE = re.compile("-(y?e)$")
# Some entries, such as برای and مثل, are romanised with the ezafe that they always have.
_OWN_EZAFE = re.compile("(?:(?<=[âeiou])y)?e$")


class Aloud(NamedTuple):
    word: str | None
    """Romanised, without any ezafe; None where it is not known."""
    ezafe: str
    """How an ezafe is said after it: -e or -ye."""
    mark: str
    """What shows an ezafe after it; empty if the spelling shows one."""


def aloud(token: Token) -> Aloud:
    sound, letters = _romanized(token), search_key(token.text)
    if said := _SAID_EZAFE.search(sound):
        return Aloud(sound[: said.start()], said[0], "")
    if token.pos == "ADP" and letters[-1:] != "ه" and (own := _OWN_EZAFE.search(sound)):
        return Aloud(sound[: own.start()], f"-{own[0]}", EZAFE_MARK)
    if token.link and token.link.written and not sound and _SPELT_WITH_YE.search(clean(token.text)):
        return Aloud(None, "-ye", "")
    spelt = spellings_of(AFFIXES["EZ"], ending_of(letters, sound)).formal[0]
    return Aloud(sound or None, spelt.sound, spelt.text)


def _romanized(token: Token) -> str:
    reading = token.analysis
    if reading and token.shared_with:
        words = (reading.romanized or "").split()
        if len(words) == len(token.shared_with):
            return words[token.shared_with.index(token.number)]
        reading = token.readings[0] if token.readings else None
    # A respelling that the sentence does not bear out is likelier a name, of which we know no sound.
    trusted = reading and (token.rewritten or reading.source != "respelled")
    return (reading and trusted and reading.romanized) or ""
