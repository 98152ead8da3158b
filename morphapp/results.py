"""Plain, immutable results. `Analysis`, which works lazily, is in `inflection.analysis`."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any


@dataclass(frozen=True, slots=True)
class Morpheme:
    """One part of a word. Each `joiner + text`, in order, spells the word."""

    text: str
    formal: str
    tag: str
    label: str
    joiner: str = ""
    romanized: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return {
            "text": self.text,
            "formal": self.formal,
            "tag": self.tag,
            "label": self.label,
            "joiner": self.joiner,
            "romanized": self.romanized,
        }


@dataclass(frozen=True, slots=True)
class Form:
    """One cell of a verb's table: the spelling to teach, and the other right ones."""

    tense: str
    person: str | None
    register: str
    negative: bool
    text: str
    variants: tuple[str, ...]
    romanized: str | None
    morphemes: tuple[Morpheme, ...]
    paraphrase: str | None = None
    # Well built, but seldom wanted: `Paradigm.usage` says why.
    unusual: bool = False

    def to_dict(self) -> dict[str, Any]:
        return {
            "tense": self.tense,
            "person": self.person,
            "register": self.register,
            "negative": self.negative,
            "text": self.text,
            "variants": list(self.variants),
            "romanized": self.romanized,
            "paraphrase": self.paraphrase,
            "unusual": self.unusual,
        }


@dataclass(frozen=True)
class Paradigm:
    """A verb's table in one voice. `known` is false for a compound that the lexicon lacks."""

    lemma: str
    gloss: str | None
    romanized: str | None
    known: bool
    transitive: bool
    has_passive: bool
    passive: bool
    past_stem: str
    present_stem: str
    forms: tuple[Form, ...]
    vulgar: bool = False
    usage: tuple[str, ...] = ()

    @cached_property
    def _cells(self) -> dict[tuple[str, str | None, str, bool], Form]:
        return {(f.tense, f.person, f.register, f.negative): f for f in self.forms}

    def cell(
        self, tense: str, person: str | None, register: str = "formal", negative: bool = False
    ) -> Form | None:
        """One form, or None where Persian lacks it."""
        return self._cells.get((tense, person, register, negative))

    def to_dict(self) -> dict[str, Any]:
        return {
            "lemma": self.lemma,
            "gloss": self.gloss,
            "romanized": self.romanized,
            "known": self.known,
            "transitive": self.transitive,
            "has_passive": self.has_passive,
            "passive": self.passive,
            "past_stem": self.past_stem,
            "present_stem": self.present_stem,
            "usage": list(self.usage),
            "forms": [form.to_dict() for form in self.forms],
        }
