"""A ternary search tree, for partial matches: completions and near misses."""

import heapq
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from itertools import count
from typing import NamedTuple

_AFTER_EVERY_LETTER = "\U0010ffff"


class _Node(NamedTuple):
    letter: str
    lower: "_Node | None"
    equal: "_Node | None"
    higher: "_Node | None"
    word: str | None
    best_weight: float


class TernaryTree:
    """Weighted words. The tree is balanced, since it is built from the median outwards."""

    def __init__(self, weights: Mapping[str, float]) -> None:
        self._weights = weights
        words = sorted(filter(None, weights))
        self._root = self._build(words, 0, len(words), 0)

    def _build(self, words: list[str], start: int, stop: int, depth: int) -> _Node | None:
        if start == stop:
            return None
        prefix = words[(start + stop) // 2][: depth + 1]
        first = bisect_left(words, prefix, start, stop)
        last = bisect_left(words, prefix + _AFTER_EVERY_LETTER, first, stop)
        word = prefix if words[first] == prefix else None
        lower = self._build(words, start, first, depth)
        equal = self._build(words, first + bool(word), last, depth + 1)
        higher = self._build(words, last, stop, depth)
        best = self._weights[word] if word else 0.0
        for child in (lower, equal, higher):
            if child and child.best_weight > best:
                best = child.best_weight
        return _Node(prefix[-1], lower, equal, higher, word, best)

    def _find(self, prefix: str) -> _Node | None:
        node, depth = self._root, 0
        while node and prefix:
            if prefix[depth] != node.letter:
                node = node.lower if prefix[depth] < node.letter else node.higher
            elif depth + 1 == len(prefix):
                return node
            else:
                node, depth = node.equal, depth + 1
        return None

    def __contains__(self, word: object) -> bool:
        node = self._find(word) if isinstance(word, str) else None
        return node is not None and node.word is not None

    def completions(self, prefix: str) -> Iterator[str]:
        """The words that start with `prefix`, heaviest first."""
        top = self._find(prefix)
        if top is None:
            return
        order = count()
        queue: list[tuple[float, int, _Node | str]] = [(0, 0, top._replace(lower=None, higher=None))]
        while queue:
            item = heapq.heappop(queue)[2]
            if isinstance(item, str):
                yield item
                continue
            if item.word:
                heapq.heappush(queue, (-self._weights[item.word], next(order), item.word))
            for child in filter(None, (item.lower, item.equal, item.higher)):
                heapq.heappush(queue, (-child.best_weight, next(order), child))

    def near(self, word: str, max_edits: int) -> Iterator[tuple[str, int]]:
        """Each word within `max_edits` letters added, dropped, changed or swapped, with that count."""
        start = list(range(len(word) + 1))
        stack = [(self._root, "", start, start)]
        while stack:
            node, previous, row, older = stack.pop()
            if node is None:
                continue
            stack += [(node.lower, previous, row, older), (node.higher, previous, row, older)]
            edits = [row[0] + 1]
            for i, letter in enumerate(word):
                cost = min(edits[i] + 1, row[i + 1] + 1, row[i] + (letter != node.letter))
                if letter == previous and i and word[i - 1] == node.letter:
                    cost = min(cost, older[i - 1] + 1)
                edits.append(cost)
            if node.word and edits[-1] <= max_edits:
                yield node.word, edits[-1]
            if min(edits) <= max_edits:
                stack.append((node.equal, node.letter, edits, row))
