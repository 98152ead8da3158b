"""The best tree with one root, by the Chu-Liu-Edmonds algorithm."""

import numpy as np
from numpy.typing import NDArray

# Charged for every arc from the root: so dear that the best tree has only the one it cannot do without.
_ROOT_COST = 1e7


def best_tree(arcs: NDArray[np.float32]) -> list[int]:
    """`arcs[d, h]` scores word `d + 1` under head `h`, where 0 is the root. Returns each word's head."""
    greedy: list[int] = arcs.argmax(1).tolist()
    if greedy.count(0) == 1 and not _cycle([0, *greedy]):
        return greedy
    scores = np.vstack([np.zeros(arcs.shape[1]), arcs])
    # The best of all trees mostly has one root anyway, and is found in far fewer steps.
    if (free := _arborescence(scores)[1:]).count(0) == 1:
        return free
    scores[:, 0] -= _ROOT_COST
    return _arborescence(scores)[1:]


def _cycle(heads: list[int]) -> list[int]:
    reached_from = [0] * len(heads)
    for start in range(1, len(heads)):
        node = start
        while node and not reached_from[node]:
            reached_from[node], node = start, heads[node]
        if node and reached_from[node] == start:
            cycle = [node]
            while heads[cycle[-1]] != node:
                cycle.append(heads[cycle[-1]])
            return cycle
    return []


def _arborescence(scores: NDArray[np.float64]) -> list[int]:
    np.fill_diagonal(scores, -np.inf)
    heads: list[int] = scores.argmax(1).tolist()
    cycle = _cycle(heads)
    if not cycle:
        return heads
    # Shrink the cycle to one node, solve that, then open the cycle where the solution enters it.
    rest = sorted(set(range(len(heads))) - set(cycle))
    outside = scores[rest]
    as_head = outside[:, cycle]
    as_dependent = scores[cycle][:, rest] - scores[cycle].max(1, keepdims=True)
    shrunk = np.zeros((len(rest) + 1, len(rest) + 1))
    shrunk[:-1, :-1], shrunk[:-1, -1], shrunk[-1, :-1] = outside[:, rest], as_head.max(1), as_dependent.max(0)
    *solved, entry = _arborescence(shrunk)
    for position, head in enumerate(solved):
        heads[rest[position]] = rest[head] if head < len(rest) else cycle[as_head[position].argmax()]
    heads[cycle[as_dependent[:, entry].argmax()]] = rest[entry]
    return heads
