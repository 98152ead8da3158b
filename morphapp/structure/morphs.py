"""A morpheme on its way to the linker, and the sequences that are already bracketed."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from morphapp.inflection.derivation import Affix
from morphapp.lexicon import Entry
from morphapp.structure.dictionary import persian_dictionary
from morphapp.structure.labels import LinkType, link_type
from morphapp.structure.linker import Choices, RawLinkage, link

_LATER_CHOICE_COST = 0.05
_LINKAGES_KEPT = 6
_SHAPES_KEPT = 4096


class Morph(NamedTuple):
    """A stem has an `entry` and its class as `role`; an affix has its name as `role`.

    `letters` counts the letters of the word's key that it covers, which may lack the silent ه of `text`.
    """

    text: str
    letters: int
    sound: str
    role: str
    choices: Choices
    entry: Entry | None = None
    affix: Affix | None = None


class Bracket(NamedTuple):
    """Morphs from `first` to `last` make a word, which only its `head` links out of. They count from 0."""

    first: int
    last: int
    head: int


class Built(NamedTuple):
    """`is_guess` says that some split in it rests on spelling alone."""

    morphs: tuple[Morph, ...]
    brackets: tuple[Bracket, ...] = ()
    is_guess: bool = False

    @property
    def head(self) -> int:
        return self.brackets[-1].head if self.brackets else 0


def word_for(name: str) -> str:
    """The dictionary's word for a class of stems or an inflectional morpheme."""
    return name.lower().replace(".", "-")


def choices_for(affix: Affix) -> Choices:
    if affix.kind == "inflection":
        return {word_for(affix.name): 0.0}
    return {
        word_for(f"{affix.kind}-{base}-{made}"): _LATER_CHOICE_COST * (base_rank + made_rank)
        for base_rank, base in enumerate(affix.takes)
        for made_rank, made in enumerate(affix.makes)
    }


def joined(words: Sequence[Built], head: int | None = None) -> Built:
    """Words side by side; with `head`, bracketed as one word that is headed by that one."""
    morphs: list[Morph] = []
    brackets: list[Bracket] = []
    heads = []
    for word in words:
        brackets += (Bracket(*(at + len(morphs) for at in bracket)) for bracket in word.brackets)
        heads.append(len(morphs) + word.head)
        morphs += word.morphs
    if head is not None:
        brackets.append(Bracket(0, len(morphs) - 1, heads[head]))
    return Built(tuple(morphs), tuple(brackets), any(word.is_guess for word in words))


def linkages_of(built: Built, wanted: frozenset[LinkType]) -> tuple[RawLinkage, ...]:
    """The cheapest linkages that keep to the brackets, and make a kind of word that is wanted."""
    return _linkages(tuple(tuple(morph.choices.items()) for morph in built.morphs), built.brackets, wanted)


# Thousands of words share a few hundred shapes.
@lru_cache(_SHAPES_KEPT)
def _linkages(
    positions: tuple[tuple[tuple[str, float], ...], ...],
    brackets: tuple[Bracket, ...],
    wanted: frozenset[LinkType],
) -> tuple[RawLinkage, ...]:
    def allowed(left: int, right: int, label: str) -> bool:
        if left == 0 and link_type(label).pos and link_type(label) not in wanted:
            return False
        for first, last, head in brackets:
            inside = [at for at in (left - 1, right - 1) if first <= at <= last]
            if len(inside) == 1 and inside[0] != head:
                return False
        return True

    return tuple(
        link(persian_dictionary(), [dict(choices) for choices in positions], _LINKAGES_KEPT, allowed)
    )
