"""The rules that place ezafe on a dependency tree.

They are those of Nassajian, Shojaei and Bahrani, "The ezafe construction in Persian: a corpus-based study",
restated for Universal Dependencies, in which a preposition hangs from its noun.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from .phrases import (
    NOUNS,
    OPENING_MARKS,
    Attachment,
    attachments,
    can_carry,
    modifier_kind,
    phrase_end,
    relation,
)
from .tree import Tree, Word
from .word_classes import classes_of


@dataclass(frozen=True, slots=True)
class Link:
    """An ezafe on `carrier`, which joins the words from `first` up to it to those after it, up to `last`."""

    rule: str
    kind: str
    carrier: int
    first: int
    last: int


def _phrase_follows(tree: Tree, index: int) -> bool:
    after = tree[index + 1]
    if after.pos == "PUNCT":
        return after.text in OPENING_MARKS
    joins = after.pos in ("CCONJ", "SCONJ", "PART")
    return not joins and not (after.pos == "ADP" and "true-preposition" in classes_of(after.text))


def _leaning_forward(tree: Tree, index: int) -> int | None:
    """The head that a word stands before, if the next word can belong to that head's phrase."""
    head = tree.head(index)
    return head if head is not None and head > index and _phrase_follows(tree, index) else None


def _prenominal_kind(word: Word) -> str | None:
    if not (classes := classes_of(word.text)):
        return None
    return next((kind for kind in ("quantifier", "title", "ordinal") if kind in classes), None)


def _nominal_after(tree: Tree, index: int) -> int | None:
    """The noun or pronoun whose phrase starts at the next word, in trees that hang it from this one."""
    nominals = (other for other in tree.after(index) if tree[other].pos in NOUNS)
    bare = (other for other in nominals if modifier_kind(tree, other) and tree.first(other) == index + 1)
    return next(bare, None)


def before_noun(tree: Tree, index: int) -> tuple[str, int] | None:
    """1a. A quantifier, a title or an ordinal in م before its noun: همهٔ کتاب‌ها، نهمِ دی."""
    word = tree[index]
    if not (kind := _prenominal_kind(word)):
        return None
    head = _leaning_forward(tree, index)
    if head is not None and tree[head].pos in ("NOUN", "PROPN") and relation(tree, index) in _PRENOMINAL:
        return kind, head
    if kind == "quantifier" and (measured := _nominal_after(tree, index)) is not None:
        return (kind, measured) if tree[measured].pos != "PRON" else None
    # Treebanks make a title the head of its name.
    named = index + 1 in tree.dependents[index] and relation(tree, index + 1) == "flat"
    return (kind, index + 1) if kind == "title" and named and not word.text.endswith("ا") else None


def before_pronoun(tree: Tree, index: int) -> tuple[str, int] | None:
    """1b. A quantifier, a superlative or an ordinal in مین before a pronoun: بهترینِ آن‌ها."""
    word = tree[index]
    measured = _nominal_after(tree, index) if "quantifier" in classes_of(word.text) else None
    if measured is not None and tree[measured].pos == "PRON":
        return "quantifier", measured
    if not word.head or tree[word.head - 1].pos != "PRON" or relation(tree, index) not in _PRENOMINAL:
        return None
    if (head := _leaning_forward(tree, index)) is None:
        return None
    if "quantifier" in classes_of(word.text):
        return "quantifier", head
    return ("selection", head) if word.pos in ("ADJ", "NUM") and word.text.endswith(("ترین", "مین")) else None


def preposition(tree: Tree, index: int) -> tuple[str, int] | None:
    """4. A preposition that began as a noun, before its noun or pronoun: زیرِ میز, but not در خانه."""
    word = tree[index]
    if classes_of(word.text) & {"true-preposition", "optional-preposition", "never"}:
        return None
    if word.pos not in ("ADP", "NOUN", "ADJ") or not _phrase_follows(tree, index):
        return None
    if "approximation" in classes_of(word.text) and tree[index + 1].pos == "NUM":
        return "preposition", max(index + 1, tree[index + 1].head - 1)
    # In به خاطرِ تو it is the first word that hangs from the noun.
    marker = word.head - 1 if word.relation == "fixed" and 0 < word.head <= index else index
    if relation(tree, marker) == "case" and tree[marker].head > index + 1:
        return "preposition", tree[marker].head - 1
    # Some trees make the preposition the head, as the paper does.
    objects = [
        other for other in tree.after(index) if tree[other].pos in NOUNS and tree.first(other) == index + 1
    ]
    return ("preposition", objects[0]) if word.pos == "ADP" and objects else None


def adverb_before(tree: Tree, index: int) -> tuple[str, int] | None:
    """5, where the treebank hangs the adverb from its noun as it does a preposition: مثلِ او."""
    if tree[index].pos != "ADV" or relation(tree, index) != "case" or not can_carry(tree, index):
        return None
    head = _leaning_forward(tree, index)
    return None if head is None else ("preposition", head)


def noun_modifier(tree: Tree, found: Attachment) -> bool:
    """2. A noun or pronoun before its adjective, number, owner, other noun or reduced relative: کتابِ علی."""
    return not found.path and tree[found.head].pos in NOUNS


def adjective_complement(tree: Tree, found: Attachment) -> bool:
    """3. An adjective before its noun or its own adjective: مخلِ آسایش، سبزِ روشن."""
    return not found.path and tree[found.head].pos == "ADJ" and found.kind not in ("number", "name")


def adverb_complement(tree: Tree, found: Attachment) -> bool:
    """5. An adverb before its noun or pronoun: نظیرِ این کتاب."""
    return not found.path and tree[found.head].pos == "ADV" and found.kind in ("noun", "owner")


def _takes_modifiers(tree: Tree, head: int) -> bool:
    return tree[head].pos in NOUNS or tree[head].pos == "ADJ"


def _is_coordinated(tree: Tree, found: Attachment) -> bool:
    around = (found.head, *found.path, *tree.after(found.head))
    return any(relation(tree, index) == "conj" and tree[index].pos in NOUNS | {"ADJ"} for index in around)


def modifier_chain(tree: Tree, found: Attachment) -> bool:
    """6. Every modifier of a noun or adjective but the last: کتابِ قرمزِ بزرگِ مریم."""
    return len(found.path) == 1 and _is_linked(tree, found) and not _is_coordinated(tree, found)


def coordination(tree: Tree, found: Attachment) -> bool:
    """7. The same in joined phrases, but never just before the و: پسرِ شجاعِ مریم و دخترِ باهوشِ مینا."""
    if not found.path or not _is_linked(tree, found):
        return False
    return _is_coordinated(tree, found) if len(found.path) == 1 else relation(tree, found.carrier) == "conj"


def nested_phrase(tree: Tree, found: Attachment) -> bool:
    """8. The last word of a modifier that is a phrase itself, before a further one: کپسولِ ویتامینِ دیِ من."""
    return len(found.path) > 1 and _is_linked(tree, found)


def _is_linked(tree: Tree, found: Attachment) -> bool:
    """The chain holds only if it starts at the head, which an indefinite ی prevents."""
    steps = {relation(tree, index) for index in found.path}
    return _takes_modifiers(tree, found.head) and not tree[found.head].closed and steps <= _CHAINED


_PRENOMINAL = frozenset({"det", "amod", "nummod", "nmod", "compound", "flat"})
_CHAINED = frozenset({"amod", "nmod", "nummod", "flat", "conj", "compound"})

# Where two rules place the same ezafe, the earlier one explains it.
BEFORE_THE_HEAD: tuple[tuple[str, Callable[[Tree, int], tuple[str, int] | None]], ...] = (
    ("before-noun", before_noun),
    ("before-pronoun", before_pronoun),
    ("preposition", preposition),
    ("adverb-complement", adverb_before),
)
AFTER_THE_HEAD: tuple[tuple[str, Callable[[Tree, Attachment], bool]], ...] = (
    ("noun-modifier", noun_modifier),
    ("adjective-complement", adjective_complement),
    ("adverb-complement", adverb_complement),
    ("modifier-chain", modifier_chain),
    ("coordination", coordination),
    ("nested-phrase", nested_phrase),
)


def _links(tree: Tree) -> Iterator[Link]:
    for index in range(len(tree) - 1):
        if not tree[index].closed and tree[index].pos not in ("VERB", "AUX", "PUNCT", "CCONJ"):
            for name, before in BEFORE_THE_HEAD:
                if placed := before(tree, index):
                    yield Link(name, placed[0], index, index, phrase_end(tree, placed[1]))
    for found in attachments(tree):
        for name, after in AFTER_THE_HEAD:
            if after(tree, found):
                yield Link(name, found.kind, found.carrier, found.head, phrase_end(tree, found.modifier))


def place_ezafes(words: Sequence[Word]) -> dict[int, Link]:
    """The ezafes that the rules find, by the position of their word."""
    links: dict[int, Link] = {}
    for link in _links(Tree(words)):
        links.setdefault(link.carrier, link)
    return links
