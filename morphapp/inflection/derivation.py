"""The derivational affixes of `grammar/derivation.tsv`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from morphapp.inflection.morphemes import AFFIXES, spellings_of
from morphapp.inflection.notation import Spelt, parse_spellings
from morphapp.script.normalize import HALF_SPACE, fold
from morphapp.tables import read_table

# The endings of endings.tsv that a base can have, and the column that spells a suffix after each.
_COLUMNS = {"C": "spelling", "A": "after_vowel", "U": "after_vowel", "E": "after_he", "I": "after_ye"}
REPLACING_HE = "e"
# Inflections that can stand inside a derived word, as in خوردنی and برتری: what each takes and makes.
_INNER_ENDINGS = {
    "INF": ("PAST", "INF NOUN"),
    "PTCP": ("PAST", "ADJ PTCP NOUN"),
    "CMPR": ("ADJ ADV", "ADJ"),
    "SPRL": ("ADJ", "ADJ"),
    "ORD": ("NUM", "ORD"),
    "ORD.IN": ("NUM", "ORD"),
    "PL.AT": ("NOUN", "NOUN"),
}


@dataclass(frozen=True, slots=True)
class AffixSpelling:
    """`key` is the folded text. `drops_e` says that the sound takes the place of the base's last e."""

    text: str
    key: str
    sound: str
    drops_e: bool
    half_space: bool
    taught: bool


@dataclass(frozen=True, slots=True, eq=False)
class Affix:
    """One meaning of an affix. `spellings` goes by how the base ends; a prefix's are all alike."""

    name: str
    kind: str
    takes: tuple[str, ...]
    makes: tuple[str, ...]
    productive: tuple[str, ...]
    spellings: Mapping[str, tuple[AffixSpelling, ...]]
    label: str
    meaning: str
    example: str
    by_chance: bool = False

    @property
    def text(self) -> str:
        return self.spellings["C"][0].text


@cache
def affixes() -> Mapping[str, Affix]:
    """Every affix by name, in the table's order."""
    return {row["affix"]: _affix(row) for row in read_table("grammar/derivation.tsv")}


@cache
def inner_endings() -> tuple[Affix, ...]:
    """Those inflections as affixes of the kind `inflection`, spelt as spellings.tsv has them."""
    endings = []
    for name, (takes, makes) in _INNER_ENDINGS.items():
        spellings = {
            ending: tuple(
                _spelling(Spelt("", written.joiner, written.text, written.sound, ""))
                for written in spellings_of(AFFIXES[name], ending).formal
                if written.text
            )
            for ending in (*_COLUMNS, REPLACING_HE)
        }
        bases, label = tuple(takes.split()), AFFIXES[name].label
        productive = bases if name in ("INF", "PTCP", "ORD") else ()
        endings.append(
            Affix(name, "inflection", bases, tuple(makes.split()), productive, spellings, label, "", "")
        )
    return tuple(endings)


def _affix(row: dict[str, str]) -> Affix:
    spellings = {ending: _spellings(row[column] or row["spelling"]) for ending, column in _COLUMNS.items()}
    spellings[REPLACING_HE] = _spellings(row["replacing_he"])
    return Affix(
        name=row["affix"],
        kind=row["kind"],
        takes=tuple(row["takes"].split()),
        makes=tuple(row["makes"].split()),
        productive=tuple(row["productive"].split()),
        spellings=spellings,
        label=row["label"],
        meaning=row["meaning"],
        example=row["example"],
        by_chance=bool(row["by_chance"]),
    )


def _spellings(cell: str) -> tuple[AffixSpelling, ...]:
    return tuple(_spelling(spelt) for spelt in parse_spellings(cell) if spelt.text)


def _spelling(spelt: Spelt) -> AffixSpelling:
    return AffixSpelling(
        text=spelt.text.rstrip("_"),
        key=fold(spelt.text.rstrip("_")),
        sound=spelt.sound.lstrip("<"),
        drops_e=spelt.sound.startswith("<"),
        half_space=spelt.joiner == HALF_SPACE or spelt.text.endswith("_"),
        taught=spelt.status == "taught",
    )
