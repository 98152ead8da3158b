"""An entry's cells in a teacher's words."""

from typing import NamedTuple

import morphapp
from learner.curation.models import POS_LABELS, Entry
from morphapp.editing.wordlists import COLUMNS, row_of

COMPOUND = "COMPOUND"
VERBS = ("VERB", COMPOUND)
WORDS = tuple(pos for pos in POS_LABELS if pos != "VERB")
KINDS = (*WORDS, *VERBS)


class Flag(NamedTuple):
    label: str
    kinds: tuple[str, ...]


# The flags that the form offers. An entry keeps any others that it has.
FLAGS = {
    "vulgar": Flag("Vulgar or offensive", KINDS),
    "mass": Flag("Its English meaning has no plural (water, information)", ("NOUN",)),
    "vocative": Flag("Can be called out to with ا (خدایا)", ("NOUN", "ADJ", "PROPN")),
    "opaque": Flag("All one piece, though it looks built from parts (داستان)", ("NOUN", "ADJ", "ADV")),
    "stative": Flag("Takes no می, as داشتن “to have”", VERBS),
    "never-be": Flag("Never takes ب (بردار)", VERBS),
    "optional-be": Flag("May go without ب", VERBS),
    "no-progressive": Flag("Has no progressive (دانستن)", VERBS),
    "rare-progressive": Flag("Seldom used in the progressive", VERBS),
    "no-imperative": Flag("Has no command form (توانستن)", VERBS),
    "rare-imperative": Flag("Seldom used as a command", VERBS),
    "no-passive": Flag("Takes an object, but nobody uses its passive", VERBS),
    "third-person": Flag("Said of things and events, in the third person (باریدن)", VERBS),
    "person-first": Flag("The person is an ending on the first word (یادم رفت, “I forgot”)", (COMPOUND,)),
    "usual": Flag("In speech, this colloquial form is the usual one (تموم کردن)", (COMPOUND,)),
}


class Difference(NamedTuple):
    label: str
    old: str
    new: str


def kind_of(entry: morphapp.Entry) -> str:
    return COMPOUND if entry.is_compound_verb else entry.pos


def differences(old: morphapp.Entry | None, new: morphapp.Entry) -> list[Difference]:
    cells = zip(COLUMNS, row_of(old or morphapp.Entry("", "")), row_of(new), strict=True)
    return [
        Difference(_label(name), _worded(name, before), _worded(name, after))
        for name, before, after in cells
        if before != after and name != "key"
    ]


def _label(name: str) -> str:
    return str(getattr(Entry._meta.get_field(name), "verbose_name", name))


def _worded(name: str, cell: str) -> str:
    if name == "flags":
        return "; ".join(FLAGS[flag].label if flag in FLAGS else flag for flag in cell.split())
    if name == "parts":
        return cell.replace("+", "، ")
    if name == "disabled":
        return cell or "no"
    return POS_LABELS.get(cell, cell) if name == "pos" else cell
