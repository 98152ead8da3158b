"""A training sentence, in which any label may be unknown."""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path

TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PUNCT SCONJ VERB X".split()  # noqa: SIM905
RELATIONS = (  # noqa: SIM905
    "acl acl:relcl advcl advmod amod appos aux aux:pass case cc cc:preconj ccomp compound compound:lvc "
    "compound:prt conj cop dep det det:predet discourse dislocated fixed flat mark nmod nmod:poss nsubj "
    "nummod obj obl parataxis punct root vocative xcomp"
).split()


@dataclass
class Label:
    text: str
    tag: str | None = None
    head: int | None = None
    relation: str | None = None
    ezafe: float | None = None


@dataclass
class Example:
    words: list[Label]
    other_scheme: bool = False
    """Its tree follows another treebank's conventions, which the network learns to keep apart."""


def load(path: Path) -> list[Example]:
    with path.open(encoding="utf-8") as lines:
        return [
            Example([Label(**word) for word in row["words"]], row["other_scheme"])
            for row in map(json.loads, lines)
        ]


def save(examples: Iterable[Example], path: Path) -> None:
    with path.open("w", encoding="utf-8") as file:
        for example in examples:
            print(json.dumps(asdict(example), ensure_ascii=False), file=file, flush=True)
