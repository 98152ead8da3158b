"""Measures the shipped model: ezafe and its confidence, attachment, and the rules alone on gold trees."""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from morphapp import Analyzer, Token
from morphapp.sentence.annotate import rule_links
from morphapp.sentence.conllu import Block, read_conllu
from morphapp.sentence.encoder import shipped_encoder

from .corpora import overlay
from .examples import Example, Label


def read_labelled(path: Path) -> list[Example]:
    """Lines of word/1, word/0, or word/? where the ezafe is unknown."""
    lines = [
        line for line in path.read_text(encoding="utf-8").splitlines() if line.strip() and line[0] != "#"
    ]
    pairs = [[word.rsplit("/", 1) for word in line.split()] for line in lines]
    return [Example([Label(text, ezafe={"1": 1, "0": 0}.get(mark)) for text, mark in row]) for row in pairs]


def tokens_ending(analyzer: Analyzer, words: Sequence[str]) -> Iterator[Token | None]:
    """Reads the words as raw text, and gives the token that ends with each."""
    by_end = {token.end: token for token in analyzer.read(" ".join(words)).tokens}
    start = 0
    for word in words:
        yield by_end.get(start + len(word.rstrip("\u200c")))
        start += len(word) + 1


def f1(counts: Counter[tuple[bool, bool]]) -> str:
    hits, missed, extra = counts[True, True], counts[True, False], counts[False, True]
    return (
        f"F1 {200 * hits / (2 * hits + missed + extra):.1f} "
        f"(precision {hits / (hits + extra):.1%}, recall {hits / (hits + missed):.1%})"
    )


def ezafe_figures(analyzer: Analyzer, examples: list[Example]) -> str:
    counts: Counter[tuple[bool, bool]] = Counter()
    sure, explained = [], 0
    for example in examples:
        tokens = tokens_ending(analyzer, [word.text for word in example.words])
        for word, token in zip(example.words, tokens, strict=True):
            if word.ezafe is not None:
                link = token and token.link
                counts[bool(word.ezafe), bool(link)] += 1
                explained += bool(link and link.rule)
                if link and link.sure:
                    sure.append(word.ezafe)
    given = counts[True, True] + counts[False, True]
    return (
        f"{f1(counts)}; {len(sure) / given:.1%} are sure, and {sum(sure) / len(sure):.1%} of those right; "
        f"{explained / given:.1%} have a rule"
    )


def attachment_figures(blocks: list[Block]) -> str:
    """On the treebank's own written words, punctuation included."""
    words = heads = labelled = 0
    for tree in (block.tree() for block in blocks):
        for word, found in zip(tree, shipped_encoder().predict([word.text for word in tree]), strict=True):
            words += 1
            heads += word.head == found.head
            labelled += (
                word.head == found.head and word.relation.split(":")[0] == found.relation.split(":")[0]
            )
    return f"UAS {heads / words:.1%}, LAS {labelled / words:.1%} over {words} words"


def rule_figures(analyzer: Analyzer, blocks: list[Block], examples: list[Example]) -> str:
    placed = []
    for block in blocks:
        links = rule_links(block, analyzer.analyze)
        placed.append(Example([Label(word.text, ezafe=at in links) for at, word in enumerate(block.tree())]))
    pairs = {
        id(gold): (bool(gold.ezafe), bool(ours.ezafe))
        for ours, gold in overlay(placed, examples)
        if gold.ezafe is not None
    }
    return f"{f1(Counter(pairs.values()))} over {len(pairs)} words"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ezafe", type=Path, nargs="*", default=[], help="lines of word/1, word/0, word/?")
    parser.add_argument("--treebank", type=Path, help="CoNLL-U with the sentences of the first --ezafe file")
    args = parser.parse_args()
    analyzer = Analyzer()
    for path in args.ezafe:
        print(f"{path.name}: {ezafe_figures(analyzer, read_labelled(path))}")
    if args.treebank:
        blocks = list(read_conllu(args.treebank.read_text(encoding="utf-8").split("\n")))
        print(f"{args.treebank.name}: {attachment_figures(blocks)}")
        if args.ezafe:
            print(f"rules on its trees: {rule_figures(analyzer, blocks, read_labelled(args.ezafe[0]))}")


if __name__ == "__main__":
    main()
