"""What `Analyzer.structure` returns."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Part:
    """One morpheme, explained. Each `joiner + text`, in order, spells the word.

    `kind` is stem, prefix, suffix, infix or inflection. A stem has the `lemma` and `entry_key` of its
    entry. The `tag` of a derivational affix is its name in derivation.tsv; `meaning` is a sentence about it.
    """

    text: str
    kind: str
    tag: str
    label: str
    joiner: str = ""
    romanized: str | None = None
    lemma: str | None = None
    meaning: str | None = None
    entry_key: str | None = None


@dataclass(frozen=True, slots=True)
class Link:
    """`left` and `right` count morphemes from 1; 0 is the wall that stands before the word."""

    left: int
    right: int
    label: str
    meaning: str


@dataclass(frozen=True, slots=True)
class Linkage:
    """One way that a word is built. `source` is lexicon, derived or guessed, as for an analysis."""

    parts: tuple[Part, ...]
    links: tuple[Link, ...]
    pos: str
    features: Mapping[str, str]
    cost: float
    source: str

    @property
    def morphemes(self) -> tuple[str, ...]:
        return tuple(part.text for part in self.parts)

    @property
    def is_derived(self) -> bool:
        """Whether there is more to it than one stem and its inflection."""
        return sum(part.kind != "inflection" for part in self.parts) > 1

    def to_dict(self) -> dict[str, Any]:
        return {
            "morphemes": list(self.morphemes),
            "parts": [asdict(part) for part in self.parts],
            "links": [asdict(link) for link in self.links],
            "pos": self.pos,
            "features": dict(self.features),
            "cost": self.cost,
            "source": self.source,
        }


@dataclass(frozen=True, slots=True)
class Structure:
    """A word's linkages, cheapest first. There are none for a word that cannot be read."""

    word: str
    linkages: tuple[Linkage, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"word": self.word, "linkages": [linkage.to_dict() for linkage in self.linkages]}
