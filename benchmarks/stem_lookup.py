"""Exact look-ups of stems: a hash table beside the ternary search tree.

python benchmarks/stem_lookup.py
"""

import time
from collections.abc import Container

from morphapp.lexicon import Lexicon
from morphapp.lexicon.ternary import TernaryTree


def seconds(stems: Container[str], keys: list[str]) -> float:
    start = time.process_time()
    found = sum(key in stems for key in keys)
    assert found == len(keys)
    return time.process_time() - start


def main() -> None:
    table = dict.fromkeys(Lexicon.built_in().by_folded_lemma, 1.0)
    tree, keys = TernaryTree(table), list(table)
    hashed, searched = (min(seconds(stems, keys) for _ in range(5)) for stems in (table, tree))
    print(f"{len(keys):,} stems: the hash table is {searched / hashed:.0f} times as fast as the tree")


if __name__ == "__main__":
    main()
