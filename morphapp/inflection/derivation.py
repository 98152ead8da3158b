"""The derivational affixes of `grammar/derivation.tsv`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from morphapp.script.normalize import HALF_SPACE, fold
from morphapp.tables import read_table

# The endings of endings.tsv that a base can have, and the column that spells a suffix after each.
_COLUMNS = {"C": "spelling", "A": "after_vowel", "U": "after_vowel", "E": "after_he", "I": "after_ye"}
REPLACING_HE = "e"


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

    @property
    def text(self) -> str:
        return self.spellings["C"][0].text


@cache
def affixes() -> Mapping[str, Affix]:
    """Every affix by name, in the table's order."""
    return {row["affix"]: _affix(row) for row in read_table("grammar/derivation.tsv")}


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
    )


def _spellings(cell: str) -> tuple[AffixSpelling, ...]:
    return tuple(_spelling(item) for item in cell.split() if item != "-")


def _spelling(item: str) -> AffixSpelling:
    written, _, sound = item.partition(":")
    text = written.strip("~_").replace("_", HALF_SPACE)
    return AffixSpelling(
        text=text,
        key=fold(text),
        sound=sound.lstrip("<"),
        drops_e=sound.startswith("<"),
        half_space="_" in written,
        taught=not written.startswith("~"),
    )
