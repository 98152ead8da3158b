"""Formal rewriting, a word at a time, from the reading that fits."""

import re

from morphapp.script.normalize import HALF_SPACE, TANWIN, VOWEL_MARKS, clean, is_persian, search_key

from .setting import SHORT_SENTENCE, Candidate, Setting

_STRETCHED = re.compile(r"(.)\1\1")
_TYPED_MARK = re.compile(f"[{VOWEL_MARKS.replace(TANWIN, '')}]")


def is_trusted(setting: Setting, index: int, reading: Candidate) -> bool:
    """Whether a reading may change its word. An unknown noun is likelier a name than a slip."""
    analysis, word = reading.analysis, setting.tree[index]
    if analysis.source == "respelled":
        if "EZ" in reading.affixes and len(setting.tree) < SHORT_SENTENCE:
            return True
        is_open = word.pos in ("NOUN", "ADJ", "X") and "EZ" not in reading.affixes
        return bool(_STRETCHED.search(word.text)) or (setting.colloquial and not is_open)
    if analysis.source == "guessed" and " " not in analysis.lemma:
        return setting.colloquial and reading.colloquial and reading.kind == "finite"
    return setting.colloquial or not reading.colloquial or len(setting.tree) < SHORT_SENTENCE


def formal_word(typed: str, formal: str | None) -> str:
    """The reading's formal spelling, unless there is none or the word as typed says more."""
    if not is_persian(typed):
        return typed
    own = clean(typed).replace(" ", HALF_SPACE)
    # Vowel marks are the writer's own, and a standard spelling has none.
    if not formal or (_TYPED_MARK.search(own) and search_key(own) == search_key(formal)):
        return own
    return formal
