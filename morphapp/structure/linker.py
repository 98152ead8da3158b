"""Finds the cheapest linkages of a sequence of words, by Sleator and Temperley's recursion.

A region between two words is solved once for each pair of connector lists that reach into it, so the
time is cubic in the number of words. Splitting a region at the word that its outermost connector
reaches is what makes every result planar, connected, ordered and free of doubled links.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from heapq import nsmallest
from typing import NamedTuple

from morphapp.structure.dictionary import WALL, Connector, Dictionary, Disjunct, link_label

Connectors = tuple[Connector, ...]
Choices = Mapping[str, float]
"""The dictionary words that may stand in one position, and what each costs."""


class RawLink(NamedTuple):
    """Positions count from the wall, which is 0."""

    left: int
    right: int
    label: str


class RawLinkage(NamedTuple):
    """`words` says which dictionary word was chosen in each position after the wall."""

    cost: float
    links: tuple[RawLink, ...] = ()
    words: tuple[tuple[int, str], ...] = ()


_Options = list[tuple[str, Disjunct]]


def link(
    dictionary: Dictionary,
    positions: Sequence[Choices],
    limit: int = 10,
    allowed: Callable[[int, int, str], bool] | None = None,
) -> list[RawLinkage]:
    """The `limit` cheapest linkages, using only the links that `allowed` accepts."""
    options = [
        [
            (word, disjunct._replace(cost=disjunct.cost + cost) if cost else disjunct)
            for word, cost in choices.items()
            for disjunct in dictionary[word]
        ]
        for choices in ({WALL: 0.0}, *positions)
    ]
    if not positions or not _prune(options):
        return []
    regions = _Regions(options, limit, allowed)
    found = [
        RawLinkage(round(inner.cost + wall.cost, 6), tuple(sorted(inner.links)), tuple(sorted(inner.words)))
        for _, wall in options[0]
        for inner in regions.solve(0, len(options), wall.right, ())
    ]
    return nsmallest(limit, set(found))


def _prune(options: list[_Options]) -> bool:
    """Drops disjuncts with a connector that nothing on that side matches. False if a word has none left."""
    count = len(options)
    for order, looking, offering in 2 * ((range(count), 0, 1), (range(count - 1, -1, -1), 1, 0)):
        offered: dict[str, set[Connector]] = {}
        for position in order:
            wanted = {
                connector for _, disjunct in options[position] for connector in _side(disjunct, looking)
            }
            met = {
                one for one in wanted if any(link_label(one, other) for other in offered.get(one.name, ()))
            }
            options[position] = [
                pair for pair in options[position] if met.issuperset(_side(pair[1], looking))
            ]
            if not options[position]:
                return False
            for _, disjunct in options[position]:
                for connector in _side(disjunct, offering):
                    offered.setdefault(connector.name, set()).add(connector)
    return True


def _side(disjunct: Disjunct, right: int) -> Connectors:
    return disjunct.right if right else disjunct.left


def _remainders(connectors: Connectors) -> Iterable[Connectors]:
    """What is left to satisfy once the first connector has a link."""
    return (connectors[1:], connectors) if connectors[0].multiple else (connectors[1:],)


class _Regions:
    def __init__(
        self, options: list[_Options], limit: int, allowed: Callable[[int, int, str], bool] | None
    ) -> None:
        self._options = options
        self._limit = limit
        self._allowed = allowed
        self._solved: dict[tuple[int, int, Connectors, Connectors], list[RawLinkage]] = {}

    def solve(self, left: int, right: int, from_left: Connectors, from_right: Connectors) -> list[RawLinkage]:
        """The cheapest ways to link the words between two others to those two's connectors."""
        if right == left + 1:
            return [] if from_left or from_right else [RawLinkage(0.0)]
        if not from_left and not from_right:
            return []
        key = left, right, from_left, from_right
        if key not in self._solved:
            self._solved[key] = nsmallest(self._limit, set(self._splits(*key)))
        return self._solved[key]

    def _splits(
        self, left: int, right: int, from_left: Connectors, from_right: Connectors
    ) -> Iterable[RawLinkage]:
        for middle in range(left + 1, right):
            for word, disjunct in self._options[middle]:
                if from_left:
                    before = self._linked(left, middle, from_left, disjunct.left)
                    if not before:
                        continue
                    after = self._linked(middle, right, disjunct.right, from_right)
                    after += self.solve(middle, right, disjunct.right, from_right)
                else:
                    after = self._linked(middle, right, disjunct.right, from_right)
                    before = self.solve(left, middle, (), disjunct.left) if after else []
                for one in before:
                    for other in after:
                        yield RawLinkage(
                            one.cost + disjunct.cost + other.cost,
                            one.links + other.links,
                            (*one.words, (middle, word), *other.words),
                        )

    def _linked(
        self, left: int, right: int, from_left: Connectors, from_right: Connectors
    ) -> list[RawLinkage]:
        """As `solve`, where the two outermost connectors link to each other."""
        if not from_left or not from_right:
            return []
        label = link_label(from_left[0], from_right[0])
        if not label or (self._allowed and not self._allowed(left, right, label)):
            return []
        outermost = RawLink(left, right, label)
        return [
            inner._replace(links=(outermost, *inner.links))
            for rest_left in _remainders(from_left)
            for rest_right in _remainders(from_right)
            for inner in self.solve(left, right, rest_left, rest_right)
        ]
