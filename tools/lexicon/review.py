"""Decisions on single candidates, which override the rules."""

from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from morphapp.script.normalize import fold

from .candidates import Candidate

_HERE = Path(__file__).parent


class Review(NamedTuple):
    """By folded spelling: the candidates to leave out, and the part of speech of those to keep."""

    rejected: frozenset[str] = frozenset()
    classes: Mapping[str, str] = MappingProxyType({})

    def unrejected(self, candidates: Mapping[str, Candidate]) -> dict[str, Candidate]:
        return {key: candidate for key, candidate in candidates.items() if key not in self.rejected}


def _lines(name: str) -> list[str]:
    lines = (_HERE / name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def read_review() -> Review:
    rows = (line.split("\t") for line in _lines("accepted.tsv"))
    return Review(frozenset(map(fold, _lines("rejected.txt"))), {fold(word): pos for word, pos in rows})
