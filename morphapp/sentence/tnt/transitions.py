"""The second-order Markov model over states, and the search for the likeliest path through it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import log
from typing import Any

from .model import BOUNDARY

BEAM = 1000
"""A path this many times less likely than the best is dropped."""

Choices = Sequence[tuple[int, float]]
"""The states that a word may have, each with the logarithm of its emission."""


class Transitions(dict[tuple[int, int, int], float]):
    """The logarithm of P(third | first, second), worked out when first asked for."""

    def __init__(self, trigrams: Iterable[Sequence[int]]) -> None:
        self._trigrams = {(first, second, third): count for first, second, third, count in trigrams}
        self._bigrams: Counter[tuple[int, int]] = Counter()
        self._pairs_before: Counter[tuple[int, int]] = Counter()
        self._states_before: Counter[int] = Counter()
        self.unigrams: Counter[int] = Counter()
        for (first, second, third), count in self._trigrams.items():
            self._bigrams[second, third] += count
            self._pairs_before[first, second] += count
            self._states_before[second] += count
            self.unigrams[third] += count
        self._total = self.unigrams.total()
        self.weights = self._deleted_interpolation()

    def __missing__(self, states: tuple[int, int, int]) -> float:
        estimates = self._estimates(*states, deleted=0)
        self[states] = found = log(sum(w * p for w, p in zip(self.weights, estimates, strict=True)))
        return found

    def _estimates(self, first: int, second: int, third: int, deleted: int) -> list[float]:
        """By unigram, bigram and trigram, with `deleted` occurrences left out of the corpus."""
        fractions = (
            (self.unigrams[third], self._total),
            (self._bigrams[second, third], self._states_before[second]),
            (self._trigrams.get((first, second, third), 0), self._pairs_before[first, second]),
        )
        return [(part - deleted) / (whole - deleted) if whole > deleted else 0 for part, whole in fractions]

    def _deleted_interpolation(self) -> list[float]:
        """Each trigram votes for the order that predicts it best from the rest of the corpus."""
        # One vote to start with, so that no sequence is impossible however small the corpus.
        votes = [1, 0, 0]
        for states, count in self._trigrams.items():
            estimates = self._estimates(*states, deleted=1)
            votes[estimates.index(max(estimates))] += count
        return [vote / sum(votes) for vote in votes]

    def best_path(self, words: Iterable[Choices], beam: float = BEAM) -> list[int]:
        """Viterbi's search. A path is its score, its last two states, and the path that it grew from."""
        width = log(beam)
        paths: list[tuple[float, int, int, Any]] = [(0.0, BOUNDARY, BOUNDARY, None)]
        for choices in (*words, ((BOUNDARY, 0.0),)):
            if len(paths) == 1 == len(choices):
                path, state = paths[0], choices[0][0]
                paths = [(0.0, path[2], state, path)]
                continue
            grown: dict[tuple[int, int], tuple[float, int, int, Any]] = {}
            best = float("-inf")
            for path in paths:
                so_far, first, second, _ = path
                for state, emission in choices:
                    score = so_far + emission + self[first, second, state]
                    rival = grown.get((second, state))
                    if rival is None or score > rival[0]:
                        grown[second, state] = (score, second, state, path)
                        if score > best:
                            best = score
            paths = [path for path in grown.values() if path[0] >= best - width]
        states, path = [], max(paths, key=lambda path: path[0])[3]
        while path[3]:
            states.append(path[2])
            path = path[3]
        return states[::-1]
