"""A reading, as analysis finds it and generation builds it: one word, or a verb in several."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from morphapp.inflection.chains import Chain
from morphapp.inflection.stems import Stem
from morphapp.inflection.tenses import Pattern
from morphapp.inflection.weights import Event
from morphapp.lexicon import Entry

Source = Literal["lexicon", "derived", "respelled", "guessed"]
# `before` is an auxiliary that stands between the main verb's preverb and its stem.
Role = Literal["main", "nonverbal", "auxiliary", "before"]


@dataclass(slots=True, eq=False)
class Word:
    stem: Stem
    prefix: Chain
    suffix: Chain
    weight: float = 1.0
    pattern: Pattern | None = None
    source: Source = "lexicon"
    note: str | None = None

    @property
    def entry(self) -> Entry:
        return self.stem.entry

    @property
    def parts(self) -> tuple["Part", ...]:
        return (Part("main", self),)

    @property
    def person(self) -> str | None:
        return self.suffix.person

    @property
    def passive(self) -> bool:
        return False

    @property
    def colloquial(self) -> bool:
        return self.stem.colloquial or self.suffix.colloquial

    @property
    def events(self) -> tuple[Event, ...]:
        """The choices that `weight` multiplies with the stem's own, for counting in a corpus."""
        return (self.pattern.event, *self.suffix.events) if self.pattern else self.suffix.events


class Part(NamedTuple):
    role: Role
    word: Word


@dataclass(slots=True, eq=False)
class Phrase:
    """A verb in several words, or two words that were run together."""

    entry: Entry
    parts: tuple[Part, ...]
    pattern: Pattern | None
    person: str | None
    passive: bool = False
    weight: float = 1.0
    source: Source = "lexicon"
    note: str | None = None

    @property
    def colloquial(self) -> bool:
        return any(part.word.colloquial for part in self.parts)


Reading = Word | Phrase


def arrange(before: list[Part], verb: Part, auxiliary: Word | None, place: str) -> tuple[Part, ...]:
    """A verb's words in order, with its auxiliary at one of the places of conjugations.tsv."""
    parts = [*before, verb]
    if auxiliary:
        at = {"lead": 0, "before": len(before), "after": len(parts)}[place]
        parts.insert(at, Part("before" if place == "before" else "auxiliary", auxiliary))
    return tuple(parts)
