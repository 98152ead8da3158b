"""Cuts words into the encoder's pieces. Training uses this same code, so the two cannot drift apart."""

import math
import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from morphapp.script.normalize import HALF_SPACE, clean

START, PADDING, END, UNKNOWN = range(4)
WORD_START = "▁"
MAX_WORD_PIECES = 8
# The encoder knows Persian only. These stand in for whatever else a text holds.
FOREIGN_WORD = "Google"
SYMBOL = "!"

_FOLD = str.maketrans("?,;“”„" + HALF_SPACE, '؟،؛""" ')
_STRETCHED = re.compile(r"(\D)\1{2,}")
_PERSIAN = re.compile("[\u0621-\u06d3]")


# The ezafe rules ask again about the words that the encoder has just seen.
@lru_cache(maxsize=1_000)
def model_spelling(word: str) -> str:
    """The word as the encoder sees it: no vowel marks, so that it never leans on a written ezafe."""
    folded = clean(word).translate(_FOLD)
    bare = folded
    if not folded.isalpha():
        bare = "".join(c for c in folded if unicodedata.category(c) not in ("Mn", "Cf"))
    if not _PERSIAN.search(bare):
        if any(c.isalpha() for c in bare):
            return FOREIGN_WORD
        if any(unicodedata.category(c) == "So" for c in bare):
            return SYMBOL
    return _STRETCHED.sub(r"\1\1\1" if "." in bare else r"\1", bare).strip() or SYMBOL


class Vocabulary:
    """A unigram model: a word is cut into its likeliest run of pieces."""

    def __init__(self, pieces: Sequence[tuple[str, float]]) -> None:
        self._pieces = {text: (index, score) for index, (text, score) in enumerate(pieces) if index > UNKNOWN}
        self._longest = max(map(len, self._pieces))
        self._unknown = (UNKNOWN, min(score for _, score in pieces) - 10)
        self.encode = lru_cache(maxsize=20_000)(self._encode)

    @classmethod
    def load(cls, path: Path) -> "Vocabulary":
        rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines())
        return cls([(row[0], float(row[1])) for row in rows])

    def encode_sentence(self, words: Sequence[str]) -> tuple[list[int], list[int], list[int]]:
        """The sentence's pieces, and where each word's first and last piece stand among them."""
        pieces, firsts, lasts = [START], [], []
        for word in words:
            firsts.append(len(pieces))
            pieces += self.encode(word)
            lasts.append(len(pieces) - 1)
        return [*pieces, END], firsts, lasts

    def _encode(self, word: str) -> tuple[int, ...]:
        pieces = [piece for part in model_spelling(word).split() for piece in self._cut(WORD_START + part)]
        if len(pieces) > MAX_WORD_PIECES:
            # A word's stem and its endings say the most, so the middle goes.
            del pieces[MAX_WORD_PIECES // 2 : -MAX_WORD_PIECES // 2]
        return tuple(pieces)

    def _cut(self, text: str) -> list[int]:
        best = [(0.0, 0, UNKNOWN)] + [(-math.inf, 0, UNKNOWN)] * len(text)
        for end in range(1, len(text) + 1):
            for start in range(max(0, end - self._longest), end):
                piece = self._pieces.get(text[start:end], self._unknown if end - start == 1 else None)
                if piece and best[start][0] + piece[1] > best[end][0]:
                    best[end] = (best[start][0] + piece[1], start, piece[0])
        pieces, end = [], len(text)
        while end:
            _, end, index = best[end]
            pieces.append(index)
        return pieces[::-1]
