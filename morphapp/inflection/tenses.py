"""Tenses and persons, and how each kind of verb builds them."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from morphapp.inflection.weights import Event
from morphapp.tables import parse_features, read_table

_RARE_PRIOR = 0.05
_SECOND_CHOICE_PRIOR = 0.5
_NEGATIVE_PRIOR = 0.12
_STEM_SLOTS = ("PRES", "PAST", "EXIST")


@dataclass(frozen=True, slots=True)
class Tense:
    name: str
    title: str
    use: str
    rare: bool
    weight: float
    features: dict[str, str]


@dataclass(frozen=True, slots=True)
class Person:
    name: str
    english: str
    pronoun: str
    features: dict[str, str]


class Auxiliary(NamedTuple):
    """A helping verb in a tense, and its `place`: a column of conjugations.tsv."""

    place: str
    lemma: str
    tense: str


class Shape(NamedTuple):
    """The slots of a verb word, which with its auxiliary tell the tense."""

    prefixes: str
    stem: str
    suffixes: str
    negative: bool


@dataclass(frozen=True, slots=True)
class Pattern:
    """One way to build a tense in one polarity."""

    tense: str
    negative: bool
    shape: Shape
    auxiliary: Auxiliary | None
    formal_only: bool
    taught: bool
    event: Event
    weight: float
    note: str | None
    accepted: bool


TENSES = {
    r["tense"]: Tense(
        r["tense"], r["title"], r["use"], bool(r["rare"]), float(r["weight"]), parse_features(r["features"])
    )
    for r in read_table("grammar/tenses.tsv")
}
PERSONS = {
    r["person"]: Person(r["person"], r["english"], r["pronoun"], parse_features(r["features"]))
    for r in read_table("grammar/persons.tsv")
}
_ROWS = read_table("grammar/conjugations.tsv")
TRAITS = tuple(dict.fromkeys(row["trait"] for row in _ROWS))


class Conjugation:
    """The patterns of the verbs that share some traits."""

    def __init__(self, traits: frozenset[str]) -> None:
        self.traits = traits
        self._name = " ".join(trait for trait in TRAITS if trait in traits or trait == "regular")
        self.patterns = {
            (tense, negative): self._patterns(tense, negative)
            for tense in TENSES
            for negative in (False, True)
        }
        self.by_shape: dict[Shape, list[Pattern]] = {}
        for patterns in self.patterns.values():
            for pattern in patterns:
                self.by_shape.setdefault(pattern.shape, []).append(pattern)

    def _rows(self, tense: str) -> list[dict[str, str]]:
        for trait in self._name.split():
            for name in (tense, "*"):
                if rows := [row for row in _ROWS if (row["trait"], row["tense"]) == (trait, name)]:
                    return [row for row in rows if row["verb"] != "-"]
        return []

    def _patterns(self, tense: str, negative: bool) -> tuple[Pattern, ...]:
        patterns: dict[tuple[Shape, Auxiliary | None], Pattern] = {}
        for row in self._rows(tense):
            limits = row["limits"].split()
            if negative and "affirmative" in limits:
                continue
            auxiliary = _auxiliary(row)
            shape = _shape(row["verb"], negative and not row["before"])
            prior = TENSES[tense].weight * (_NEGATIVE_PRIOR if negative else 1)
            prior *= _RARE_PRIOR if "rare" in limits else _SECOND_CHOICE_PRIOR if patterns else 1
            event = Event(f"verb {self._name}", f"{'negative ' * negative}{tense} {row['verb']}", prior)
            # Counts come from single words, so they say nothing of a tense with an auxiliary.
            weight = prior if auxiliary else event.probability
            formal_only, taught = "formal" in limits, "rare" not in limits
            note, accepted = row["note"] or None, taught or "right" in limits
            pattern = Pattern(
                tense, negative, shape, auxiliary, formal_only, taught, event, weight, note, accepted
            )
            patterns.setdefault((shape, auxiliary), pattern)
        return tuple(patterns.values())


def _auxiliary(row: dict[str, str]) -> Auxiliary | None:
    for place in ("lead", "before", "after"):
        if row[place]:
            return Auxiliary(place, *row[place].split(":"))
    return None


def _shape(cell: str, negative: bool) -> Shape:
    slots = [slot for slot in cell.split() if not (negative and slot == "SBJV")]  # ن takes the place of ب.
    at = next(i for i, slot in enumerate(slots) if slot in _STEM_SLOTS)
    return Shape(" ".join(slots[:at]), slots[at], " ".join(slots[at + 1 :]), negative)


@cache
def _conjugation(traits: frozenset[str]) -> Conjugation:
    return Conjugation(traits)


def conjugation_for(flags: frozenset[str]) -> Conjugation:
    return _conjugation(flags.intersection(TRAITS))


AUXILIARY_VERBS = frozenset(auxiliary.lemma for auxiliary in map(_auxiliary, _ROWS) if auxiliary)
