"""Tells apart entries that have one spelling and part of speech."""

import re
from collections.abc import Sequence

from morphapp.lexicon import Entry

_EMPTY_WORDS = frozenset({"a", "an", "the", "to", "of", "be", "and", "or"})


def _share_a_meaning(one: Entry, other: Entry) -> bool:
    words, others = (set(re.findall(r"\w+", entry.gloss.casefold())) for entry in (one, other))
    return bool(words & others - _EMPTY_WORDS)


def which_is_meant(given: Entry, senses: Sequence[Entry]) -> Entry | None:
    """The one sense that the sound and the meaning point to, if there is one."""
    by_sound = {entry for entry in senses if given.romanized and entry.romanized == given.romanized}
    by_meaning = {entry for entry in senses if _share_a_meaning(given, entry)}
    found = by_sound & by_meaning if by_sound and by_meaning else by_sound | by_meaning
    return found.pop() if len(found) == 1 else None


def are_different_words(one: Entry, other: Entry) -> bool:
    """Of two entries that were given one key independently. A shared sense number is only chance."""
    if one.romanized and other.romanized and one.romanized != other.romanized:
        return True
    return bool(one.sense) and not _share_a_meaning(one, other)
