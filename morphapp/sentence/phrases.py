"""What the ezafe rules need to know about a phrase: its modifiers, their kind and its extent."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from .tree import Tree
from .word_classes import classes_of

Kind = Literal["adjective", "owner", "noun", "number", "name", "clause"]

NOUNS = frozenset({"NOUN", "PROPN", "PRON"})
CARRIERS = NOUNS | {"ADJ", "ADV", "NUM", "X"}
OPENING_MARKS = frozenset('«"“([')
_NOMINAL_RELATIONS = frozenset({"nmod", "obl"})
_WITHIN_PHRASE = frozenset({"amod", "nmod", "nummod", "flat", "fixed", "compound"})


@dataclass(frozen=True, slots=True)
class Attachment:
    """A modifier that follows its head, and the word just before it, which would carry the ezafe."""

    head: int
    modifier: int
    kind: Kind
    carrier: int
    path: tuple[int, ...]
    """From the carrier up to the head's own dependent; empty when the carrier is the head."""


def relation(tree: Tree, index: int) -> str:
    return tree.relations[index]


def has_preposition(tree: Tree, index: int) -> bool:
    return tree[index].pos == "ADP" or any(relation(tree, other) == "case" for other in tree.before(index))


def modifier_kind(tree: Tree, index: int) -> Kind | None:
    """None for what no ezafe introduces: appositions, finite clauses and phrases with a preposition."""
    word, name = tree[index], relation(tree, index)
    if name in ("acl", "amod") and _is_reduced_relative(tree, index):
        return "clause"
    if has_preposition(tree, index) or word.pos in ("VERB", "AUX", "PUNCT"):
        return None
    if name == "amod":
        return "adjective"
    if name == "nummod" or (name == "nmod" and word.pos == "NUM"):
        return "number"
    if name in _NOMINAL_RELATIONS:
        return {"PRON": "owner", "ADJ": "adjective"}.get(word.pos, "noun")  # type: ignore[return-value]
    return "name" if name == "flat" and word.pos in NOUNS and word.relation != "flat:num" else None


def _is_reduced_relative(tree: Tree, index: int) -> bool:
    """A participle with a phrase of its own before it, and no که or auxiliary: از سوئیس برگشته."""
    around = {relation(tree, other) for other in tree.dependents[index]}
    is_participle = tree[index].pos in ("ADJ", "VERB") and tree[index].text.endswith("ه")
    return (
        is_participle
        and bool(around & _NOMINAL_RELATIONS)
        and not around & {"mark", "aux", "cop", "nsubj", "case"}
    )


def attachments(tree: Tree) -> Iterator[Attachment]:
    for modifier, word in enumerate(tree.words):
        head = word.head - 1
        if not 0 <= head < modifier or not (kind := modifier_kind(tree, modifier)):
            continue
        carrier = tree.first(modifier) - 1
        while carrier > head and tree[carrier].text in OPENING_MARKS:
            carrier -= 1
        path = tuple(tree.path_up(carrier, head))
        if carrier < head or (carrier > head and not path) or not can_carry(tree, carrier):
            continue
        if kind != "name" or _name_takes_ezafe(tree, carrier):
            yield Attachment(head, modifier, kind, carrier, path)


def can_carry(tree: Tree, index: int) -> bool:
    return (
        tree[index].pos in CARRIERS and not tree[index].closed and "never" not in classes_of(tree[index].text)
    )


def _name_takes_ezafe(tree: Tree, carrier: int) -> bool:
    """A first name takes it before the family name, unless it ends in a vowel. Most titles do not."""
    text = tree[carrier].text
    return "bare-title" not in classes_of(text) and not text.endswith(("ا", "و", "ی"))


def phrase_end(tree: Tree, head: int) -> int:
    """The last word that hangs closely on this one, leaving out clauses and phrases with a preposition."""
    while close := [index for index in tree.after(head) if _is_close(tree, head, index)]:
        head = close[-1]
    return head


def _is_close(tree: Tree, head: int, index: int) -> bool:
    if relation(tree, index) == "conj":
        return relation(tree, head) in _WITHIN_PHRASE and tree[index].pos == tree[head].pos
    return relation(tree, index) in _WITHIN_PHRASE and not has_preposition(tree, index)
