"""Finds the greetings and good wishes that the lexicon lists in several words: خسته نباشید، دمت گرم."""

from collections.abc import Iterator

from morphapp.lexicon import Lexicon
from morphapp.script.normalize import search_key

from .setting import Candidate, Setting
from .verb_groups import Group, Lookup


class ExpressionFinder:
    def __init__(self, lexicon: Lexicon, lookup: Lookup) -> None:
        self._lookup = lookup
        self._lengths: dict[str, set[int]] = {}
        for entry in lexicon:
            if entry.pos == "INTJ" and " " in entry.lemma:
                words = entry.lemma.split()
                self._lengths.setdefault(search_key(words[0]), set()).add(len(words))

    def groups(self, setting: Setting) -> Iterator[tuple[Group, Candidate]]:
        """Only a greeting or a name stands before one in its clause: اگر خسته نباشید means what it says."""
        words, may_open = setting.tree.words, True
        for start, word in enumerate(words):
            if may_open and word.pos != "PUNCT":
                for length in sorted(self._lengths.get(search_key(word.text), ()), reverse=True):
                    if found := self._read(setting, tuple(range(start, start + length))):
                        yield found
                        break
            addresses = word.pos == "INTJ" or (word.pos == "NOUN" and setting.has(0, {"INTJ"}))
            may_open = word.pos in ("PUNCT", "SYM") or (may_open and addresses)

    def _read(self, setting: Setting, group: Group) -> tuple[Group, Candidate] | None:
        # Before a verb such as کردن, نوش جان is a part of that verb.
        if group[-1] >= len(setting.tree) or setting.has(group[-1] + 1, {"light"}):
            return None
        found = self._lookup(" ".join(map(setting.text, group)), False)
        return next(((group, reading) for reading in found if reading.kind == "INTJ"), None)
