"""The inflectional morphemes and their spellings, read from the tables."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from morphapp.inflection.notation import Spelt, Status, ending_of, parse_spellings
from morphapp.script.normalize import EZAFE_MARK, fold
from morphapp.tables import parse_features, read_table


@dataclass(frozen=True, slots=True, eq=False)
class Affix:
    """A row of morphemes.tsv. `bit` stands for it in sets of morphemes."""

    name: str
    tag: str
    word_class: str
    label: str
    weight: float
    stressed: bool
    slot: str
    person: str | None
    listed_as: str
    not_with: tuple[str, ...]
    features: dict[str, str]
    bit: int


@dataclass(frozen=True, slots=True, eq=False)
class Allomorph:
    """One spelling of a morpheme. An empty `ending` leaves the word's ending as it was."""

    affix: Affix
    joiner: str
    text: str
    key: str
    sound: str
    spoken_sound: str
    ending: str
    colloquial: bool
    status: Status
    needs_gap: bool


class Spellings(NamedTuple):
    """A morpheme's spellings after one ending: to write in each register, and to read."""

    formal: tuple[Allomorph, ...] = ()
    colloquial: tuple[Allomorph, ...] = ()
    readable: tuple[Allomorph, ...] = ()


class WordClass(NamedTuple):
    default_class: str
    label: str


def _allomorph(affix: Affix, spelt: Spelt, colloquial: bool) -> Allomorph:
    key = fold(spelt.text) + EZAFE_MARK * spelt.text.endswith((EZAFE_MARK, "\u0654"))
    ending = spelt.ending or (spelt.text and ending_of(spelt.text, spelt.sound))
    return Allomorph(
        affix,
        spelt.joiner,
        spelt.text,
        key,
        spelt.sound,
        spelt.sound,
        ending,
        colloquial,
        spelt.status,
        "=" in spelt.marks,
    )


def _spellings(affix: Affix, row: dict[str, str]) -> Spellings:
    formal = [_allomorph(affix, spelt, False) for spelt in parse_spellings(row["formal"])]
    colloquial = [_allomorph(affix, spelt, True) for spelt in parse_spellings(row["colloquial"])]
    # A spelling in both columns is one neutral allomorph, which may sound different in speech.
    for i, written in enumerate(formal):
        for j, spoken in enumerate(colloquial):
            if written.status == "taught" and (written.text, written.ending) == (spoken.text, spoken.ending):
                formal[i] = colloquial[j] = replace(written, spoken_sound=spoken.sound)
    return Spellings(
        formal=tuple(a for a in formal if a.status != "loose"),
        colloquial=tuple(a for a in colloquial or formal if a.status == "taught"),
        readable=tuple(a for a in dict.fromkeys(formal + colloquial) if a.status != "fallback"),
    )


AFFIXES = {
    row["morpheme"]: Affix(
        name=row["morpheme"],
        tag=row["tag"],
        word_class=row["class"],
        label=row["label"],
        weight=float(row["weight"]),
        stressed=bool(row["stress"]),
        slot=row["slot"],
        person=row["person"] or None,
        listed_as=row["listed_as"],
        not_with=tuple(row["not_with"].split()),
        features=parse_features(row["features"]),
        bit=1 << position,
    )
    for position, row in enumerate(read_table("grammar/morphemes.tsv"))
}
EVERY_AFFIX = (1 << len(AFFIXES)) - 1

# By morpheme and the ending before it. A prefix has no ending before it.
SPELLINGS = {
    (row["morpheme"], ending): _spellings(AFFIXES[row["morpheme"]], row)
    for row in read_table("grammar/spellings.tsv")
    for ending in row["after"].split() or [""]
}
ENDINGS = {row["ending"]: row["description"] for row in read_table("grammar/endings.tsv")}
FINAL_ENDINGS = frozenset(r["ending"] for r in read_table("grammar/endings.tsv") if r["final"] == "yes")
PARTS_OF_SPEECH = {
    row["pos"]: WordClass(row["class"], row["label"]) for row in read_table("grammar/word-classes.tsv")
}


def spellings_of(affix: Affix, ending: str) -> Spellings:
    return SPELLINGS.get((affix.name, ending)) or Spellings()


def bits_of(*names: str) -> int:
    """The set of the morphemes that have one of these names or classes."""
    return sum(a.bit for a in AFFIXES.values() if a.name in names or a.word_class in names)
