"""Decisions on single candidates, which override the rules."""

from pathlib import Path
from typing import NamedTuple

from morphapp.script.normalize import fold

_HERE = Path(__file__).parent


class Review(NamedTuple):
    """By folded spelling: the candidates to leave out, and the part of speech of those to keep."""

    rejected: frozenset[str] = frozenset()
    classes: dict[str, str] = {}


def _lines(name: str) -> list[str]:
    lines = (_HERE / name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def read_review() -> Review:
    rows = (line.split("\t") for line in _lines("accepted.tsv"))
    return Review(frozenset(map(fold, _lines("rejected.txt"))), {fold(word): pos for word, pos in rows})
