"""Where everything stands in the SVG of a sentence's tree, which runs from right to left."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from morphapp import Token
from morphapp.inflection.morphemes import PARTS_OF_SPEECH

ROLES = {
    "acl": "describes",
    "advcl": "when, why, if",
    "advmod": "how, when",
    "amod": "adjective",
    "appos": "renames",
    "aux": "helper verb",
    "case": "marks role",
    "cc": "joins",
    "ccomp": "clause",
    "compound": "part of",
    "compound:lvc": "part of verb",
    "compound:prt": "part of verb",
    "conj": "joined",
    "cop": "“to be”",
    "det": "which",
    "discourse": "aside",
    "dislocated": "topic",
    "fixed": "set phrase",
    "flat": "goes with",
    "mark": "opens clause",
    "nmod": "about",
    "nmod:poss": "of",
    "nsubj": "subject",
    "nummod": "how many",
    "obj": "object",
    "obl": "circumstance",
    "parataxis": "next clause",
    "root": "main word",
    "vocative": "addressed",
    "xcomp": "completes",
}
NARROWEST_COLUMN = 92
LETTER_WIDTH = 12
LEVEL_HEIGHT = 26
MARGIN = 16
CORNER = 8
# An arc leaves its head this far from the middle, where the head's own arrow lands.
FOOT = 9
TEXT_HEIGHT = 62
ARROW = "l-4 -7h8z"


@dataclass(frozen=True, slots=True)
class Arc:
    token: Token
    head: str
    role: str
    path: str
    arrow: str
    x: int
    label_x: int
    label_y: int

    @property
    def tag(self) -> str:
        known = PARTS_OF_SPEECH.get(self.token.pos)
        return known.label if known else ""


@dataclass(frozen=True, slots=True)
class Diagram:
    width: int
    height: int
    ground: int
    arcs: tuple[Arc, ...]


def role_of(relation: str) -> str:
    return ROLES.get(relation) or ROLES.get(relation.partition(":")[0], "linked")


def lay_out(sentence: Sequence[Token]) -> Diagram:
    """One arc to each word from its head. Punctuation would only add clutter."""
    heads = {token.head for token in sentence}
    tokens = [token for token in sentence if token.pos != "PUNCT" or token.number in heads or not token.head]
    columns = [max(NARROWEST_COLUMN, LETTER_WIDTH * (len(token.text) + 1)) for token in tokens]
    width = sum(columns)
    centres = [width - end + column // 2 for end, column in zip(accumulate(columns), columns, strict=True)]
    place = {token.number: index for index, token in enumerate(tokens)}
    levels = _levels({index: place[token.head] for index, token in enumerate(tokens) if token.head})
    ground = MARGIN + LEVEL_HEIGHT * (max(levels.values(), default=0) + 1)
    arcs = []
    for index, (token, x) in enumerate(zip(tokens, centres, strict=True)):
        if token.head:
            top, head_x = ground - LEVEL_HEIGHT * levels[index], centres[place[token.head]]
            way = 1 if x > head_x else -1
            start, bend = head_x + way * FOOT, way * CORNER
            path = (
                f"M{start} {ground}V{top + CORNER}q0 -{CORNER} {bend} -{CORNER}"
                f"H{x - bend}q{bend} 0 {bend} {CORNER}V{ground - 2}"
            )
            label_x = x - way * NARROWEST_COLUMN // 2 + way * FOOT // 2
        else:
            top, path, label_x = MARGIN, f"M{x} {MARGIN + 2}V{ground - 2}", x
        head = tokens[place[token.head]].text if token.head else ""
        arcs.append(Arc(token, head, role_of(token.relation), path, f"M{x} {ground}{ARROW}", x, label_x, top))
    return Diagram(width, ground + TEXT_HEIGHT, ground, tuple(arcs))


def _levels(heads: dict[int, int]) -> dict[int, int]:
    """Each arc stands one above the highest of the shorter arcs that it passes over."""
    skyline = [0] * (len(heads) + 1 + max(heads.values(), default=0))
    levels = {}
    for word, head in sorted(heads.items(), key=lambda arc: abs(arc[0] - arc[1])):
        first, last = sorted((word, head))
        levels[word] = max(skyline[first:last], default=0) + 1
        skyline[first:last] = [levels[word]] * (last - first)
    return levels
