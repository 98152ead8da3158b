"""Formal rewriting, a word at a time, from the reading that fits."""

import re

from morphapp.inflection.analysis import Analysis
from morphapp.script.normalize import HALF_SPACE, TANWIN, VOWEL_MARKS, clean, is_persian, search_key

_TYPED_MARK = re.compile(f"[{VOWEL_MARKS.replace(TANWIN, '')}]")


def is_trusted(reading: Analysis, colloquial: bool) -> bool:
    """Whether a reading may change its word. In formal text, an unknown word is likelier a name than a slip."""
    if reading.source == "guessed":
        return " " in reading.lemma or (
            colloquial and reading.register == "colloquial" and "PL" not in reading.tags
        )
    return colloquial or reading.source != "respelled"


def formal_word(typed: str, formal: str | None) -> str:
    """The reading's formal spelling, unless there is none or the word as typed says more."""
    if not is_persian(typed):
        return typed
    own = clean(typed).replace(" ", HALF_SPACE)
    # Vowel marks are the writer's own, and a standard spelling has none.
    if not formal or (_TYPED_MARK.search(own) and search_key(own) == search_key(formal)):
        return own
    return formal
