"""Chains of affixes, and the finite-state table that reads them letter by letter."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache

from morphapp.inflection.matrices import EXCLUDED_BY_AFFIX, EXCLUDED_BY_CLASS, FOLLOWERS
from morphapp.inflection.morphemes import (
    AFFIXES,
    EVERY_AFFIX,
    FINAL_ENDINGS,
    SPELLINGS,
    Affix,
    Allomorph,
    spellings_of,
)
from morphapp.inflection.weights import Event, chain_factor

# A chain's `bits` hold its morphemes, then its first morpheme again, or this bit if it has none.
_FIRST = len(AFFIXES)
_EMPTY = 1 << 2 * _FIRST

_END_PRIOR = 0.7
_SPELLING_PRIORS = {"formal": 0.7, "colloquial": 0.5, "loose": 0.03}
_SUFFIX_KEYS = [a.key for (_, after), spellings in SPELLINGS.items() if after for a in spellings.readable]
_LETTERS = frozenset("".join(_SUFFIX_KEYS))
# What can follow a stem: the first letter of a suffix, or nothing.
SUFFIX_STARTS = frozenset(key[:1] for key in _SUFFIX_KEYS)
# Few people leave out a space, or the half-space after a silent ه.
_MISSING_GAP = 0.1
# Few put a gap where standard spelling has none.
_STRAY_GAP = 0.1


def if_first(bits: int) -> int:
    """What a stem must block if none of these morphemes may come directly after it."""
    return bits << _FIRST


def unless_first(bits: int) -> int:
    """What a stem must block if one of these morphemes has to come directly after it."""
    return _EMPTY | if_first(EVERY_AFFIX & ~bits)


@dataclass(slots=True, eq=False)
class Chain:
    """Affixes in order, after a stem of `word_class` or, for prefixes, after nothing."""

    word_class: str
    ending: str
    excluded: int
    allomorphs: tuple[Allomorph, ...] = ()
    key: str = ""
    bits: int = _EMPTY
    slots: str = ""
    person: str | None = None
    negative: bool = False
    colloquial: bool = False
    events: tuple[Event, ...] = ()
    weight: float = 1.0
    # Where in `key` a gap may be typed, and by how much that changes the weight.
    gap_factors: Mapping[int, float] = field(default_factory=dict)
    needed_gap: int | None = None
    # The class and the ending of the stem.
    origin: tuple[str, str] = ("", "")

    @property
    def affixes(self) -> tuple[Affix, ...]:
        return tuple(allomorph.affix for allomorph in self.allomorphs)

    @property
    def loose(self) -> bool:
        return any(allomorph.status == "loose" for allomorph in self.allomorphs)

    def allows(self, affix: Affix) -> bool:
        return not affix.bit & self.excluded and affix in FOLLOWERS[self.word_class]

    def plus(self, allomorph: Allomorph) -> "Chain":
        affix = allomorph.affix
        use = "loose" if allomorph.status == "loose" else "colloquial" if allomorph.colloquial else "formal"
        events = (
            Event(self._context_of(affix), affix.name, affix.weight),
            Event(f"{affix.name} after {self.ending}", f"{use} {allomorph.text}", _SPELLING_PRIORS[use]),
        )
        gap = allomorph.joiner == " " or bool(allomorph.joiner and self.ending == "E")
        factor = 1 / _MISSING_GAP if gap or allomorph.needs_gap else 1 if allomorph.joiner else _STRAY_GAP
        return Chain(
            word_class=affix.word_class,
            ending=allomorph.ending or self.ending,
            excluded=self.excluded | EXCLUDED_BY_AFFIX[affix.name],
            allomorphs=(*self.allomorphs, allomorph),
            key=self.key + allomorph.key,
            bits=affix.bit | (self.bits if self.allomorphs else affix.bit << _FIRST),
            slots=f"{self.slots} {affix.slot}".strip(),
            person=affix.person or self.person,
            negative=self.negative or affix.tag == "NEG",
            colloquial=self.colloquial or allomorph.colloquial,
            events=self.events + events,
            weight=self.weight * events[0].probability * events[1].probability * (_MISSING_GAP if gap else 1),
            needed_gap=len(self.key) if allomorph.needs_gap else self.needed_gap,
            gap_factors={**self.gap_factors, len(self.key): factor} if allomorph.key else self.gap_factors,
            origin=self.origin,
        )

    def _context_of(self, affix: Affix) -> str:
        """What a morpheme competes with. A listed plural is common on the few words that list it."""
        if affix.listed_as and affix.tag == "PL":
            return "listed plural"
        return f"slot {affix.slot}" if affix.slot else f"after {self.word_class}"

    def finished(self) -> "Chain":
        """This chain as the end of a word, weighed as such."""
        end = Event(f"after {self.word_class}", "end", _END_PRIOR)
        factor = chain_factor(*self.origin, [(a.affix.name, a.text) for a in self.allomorphs])
        return Chain(
            *(self.word_class, self.ending, self.excluded, self.allomorphs, self.key, self.bits),
            *(self.slots, self.person, self.negative, self.colloquial),
            events=(*self.events, end),
            weight=self.weight * end.probability * factor,
            gap_factors=self.gap_factors,
            needed_gap=self.needed_gap,
        )


def empty_chain(word_class: str, ending: str) -> Chain:
    return Chain(word_class, ending, EXCLUDED_BY_CLASS[word_class], origin=(word_class, ending))


@cache
def _followers_by_letter(word_class: str, ending: str) -> dict[str, list[Allomorph]]:
    by_letter: dict[str, list[Allomorph]] = {}
    for affix in FOLLOWERS[word_class]:
        for allomorph in spellings_of(affix, ending).readable:
            by_letter.setdefault(allomorph.key[:1], []).append(allomorph)
    return by_letter


def _readable_after(chain: Chain, letter: str) -> Iterator[Allomorph]:
    for allomorph in _followers_by_letter(chain.word_class, chain.ending).get(letter, ()):
        # Two loose spellings in one word are far more often a chance match than a word.
        if not allomorph.affix.bit & chain.excluded and not (chain.loose and allomorph.status == "loose"):
            yield allomorph


class State(dict[str, "State | None"]):
    """A state of the table: `state[letter]` is the next one, and `chains` may end here.

    Each transition is compiled when it is first needed, so start-up pays for none.
    The matrices allow only finitely many chains, which bounds the table.
    """

    __slots__ = ("_partial", "_whole", "chains")

    def __init__(self, whole: list[Chain], partial: list[tuple[Chain, Allomorph, str]]) -> None:
        for chain in whole:  # Grows as it is read: silent morphemes may follow one another.
            whole += map(chain.plus, _readable_after(chain, ""))
        self._whole = whole
        self._partial = partial
        self.chains = tuple(chain.finished() for chain in whole if chain.ending in FINAL_ENDINGS)

    def __missing__(self, letter: str) -> "State | None":
        if letter not in _LETTERS:
            return None
        steps = [(chain, a, rest[1:]) for chain, a, rest in self._partial if rest[0] == letter]
        steps += [(chain, a, a.key[1:]) for chain in self._whole for a in _readable_after(chain, letter)]
        whole = [chain.plus(allomorph) for chain, allomorph, rest in steps if not rest]
        self[letter] = State(whole, [step for step in steps if step[2]]) if steps else None
        return self[letter]

    def read(self, letters: str) -> tuple[Chain, ...]:
        """The chains that spell exactly these letters."""
        state = self
        for letter in letters:
            following = state[letter]
            if following is None:
                return ()
            state = following
        return state.chains


@cache
def start_state(word_class: str, ending: str) -> State:
    return State([empty_chain(word_class, ending)], [])


def _prefix_chains() -> list[Chain]:
    prefixes = [a for (_, after), spellings in SPELLINGS.items() if not after for a in spellings.readable]
    # A prefix is weighed with its tense, so only the rare ones bring a weight of their own.
    chains = [NO_PREFIX]
    for chain in chains:
        for prefix in prefixes:
            if chain is NO_PREFIX or chain.allows(prefix.affix):
                longer = chain.plus(prefix)
                longer.events, longer.weight = (), chain.weight * prefix.affix.weight
                chains.append(longer)
    return chains


NO_PREFIX = Chain("", "", 0)
PREFIXES = tuple(_prefix_chains())
