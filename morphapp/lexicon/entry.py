"""A dictionary entry."""

from typing import NamedTuple

DEFAULT_FREQUENCY = 1.0


class Entry(NamedTuple):
    """One row of the lexicon. Each field is a cell as docs/lexicon.md describes it."""

    lemma: str
    pos: str
    gloss: str = ""
    romanized: str = ""
    frequency: float = DEFAULT_FREQUENCY
    register: str = ""
    formal: str = ""
    plurals: str = ""
    final: str = ""
    variants: str = ""
    flags: str = ""
    sense: str = ""
    parts: str = ""
    inflects: str = ""
    features: str = ""
    transitivity: str = ""
    preverb: str = ""
    past: str = ""
    present: str = ""
    colloquial_past: str = ""
    colloquial_present: str = ""
    fixed_key: str = ""

    @property
    def key(self) -> str:
        """Names the entry across releases. An entry that is respelt keeps it in `fixed_key`."""
        return self.fixed_key or f"{self.lemma}|{self.pos}{self.sense and '|'}{self.sense}"

    @property
    def vulgar(self) -> bool:
        return self.has_flag("vulgar")

    @property
    def colloquial(self) -> bool:
        return bool(self.formal) or self.register == "colloquial"

    @property
    def transitive(self) -> bool:
        return self.transitivity != "intransitive"

    @property
    def is_compound_verb(self) -> bool:
        return self.pos == "VERB" and " " in self.lemma

    @property
    def broken_plurals(self) -> list[tuple[str, str]]:
        """Each irregular plural's spelling and romanisation, which may be empty."""
        pairs = (plural.partition(":") for plural in self.plurals.split())
        return [(spelling, sound) for spelling, colon, sound in pairs if colon]

    def has_flag(self, flag: str) -> bool:
        return flag in self.flags.split()
