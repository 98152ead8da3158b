"""What each link means, from `structure/links.tsv`."""

from functools import cache
from typing import NamedTuple

from morphapp.structure.linker import RawLink, RawLinkage
from morphapp.tables import read_table


class LinkType(NamedTuple):
    link: str
    meaning: str
    pos: str
    tense: str
    person: str


_TYPES = [LinkType(**row) for row in read_table("structure/links.tsv")]


@cache
def link_type(label: str) -> LinkType:
    return max((row for row in _TYPES if label.startswith(row.link)), key=lambda row: len(row.link))


@cache
def word_kinds(pos: str, tense: str | None = None) -> frozenset[LinkType]:
    """The links from the wall that such a word may have. A participle may be an adjective."""
    kinds = {(pos, tense or ""), *((("ADJ", ""),) if tense == "participle" else ())}
    return frozenset(row for row in _TYPES if (row.pos, row.tense) in kinds)


def head_link(linkage: RawLinkage) -> RawLink:
    """The link from the wall that says what the whole word is."""
    return next(link for link in linkage.links if link_type(link.label).pos)
