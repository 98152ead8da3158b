from itertools import product

import numpy as np
import pytest

from morphapp.sentence.decoding import best_tree


def is_tree(heads):
    def reaches_root(word):
        for _ in heads:
            word = heads[word - 1] if word else 0
        return word == 0

    return list(heads).count(0) == 1 and all(map(reaches_root, range(1, len(heads) + 1)))


@pytest.mark.parametrize("size", [1, 2, 3, 4])
def test_the_tree_is_the_best_of_all_trees_with_one_root(size):
    trees = [heads for heads in product(range(size + 1), repeat=size) if is_tree(heads)]
    for arcs in np.random.default_rng(size).normal(size=(60, size, size + 1)).astype(np.float32):
        assert tuple(best_tree(arcs)) == max(trees, key=lambda heads: arcs[range(size), heads].sum())


def test_a_long_random_sentence_gets_a_tree():
    assert is_tree(best_tree(np.random.default_rng(0).normal(size=(160, 161)).astype(np.float32)))
