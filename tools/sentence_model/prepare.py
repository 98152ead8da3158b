"""Gathers the labelled corpora into one file of examples."""

import argparse
from collections import Counter, defaultdict
from pathlib import Path

from .corpora import key, overlay, read_tagged, read_vowelled, rule_out
from .examples import save
from .treebanks import read_treebank


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("--treebank", type=Path, nargs="+", required=True, help="CoNLL-U in Seraji's scheme")
    parser.add_argument(
        "--other-treebank", type=Path, nargs="*", default=[], help="CoNLL-U in another scheme"
    )
    parser.add_argument("--tagged", type=Path, nargs="*", default=[], help="word and tag, in Seraji's scheme")
    parser.add_argument("--vowelled", type=Path, nargs="*", default=[], help="the same text with vowel marks")
    args = parser.parse_args()

    tagged = [example for path in args.tagged for example in read_tagged(path)]
    vowelled = [example for path in args.vowelled for example in read_vowelled(path)]
    trees = [example for path in args.treebank for example in read_treebank(path, False, {})]
    usual_tags: dict[str, Counter[str]] = defaultdict(Counter)
    for word in (word for example in tagged or trees for word in example.words if word.tag):
        usual_tags[word.text.replace("\u200c", "")][word.tag or ""] += 1
    others = [example for path in args.other_treebank for example in read_treebank(path, True, usual_tags)]

    # A tagged corpus may have lost its half-spaces; the other corpora know where they stood.
    spellings = Counter(word.text for example in vowelled + others for word in example.words)
    usual_spelling = {text.replace("\u200c", ""): text for text, _ in spellings.most_common()[::-1]}
    for word in (word for example in tagged for word in example.words):
        word.text = usual_spelling.get(word.text, word.text)
    for word, same in overlay(trees, tagged):
        word.tag = same.tag
    in_trees = {"".join(key(word.text) for word in example.words) for example in trees}
    tagged = [
        example for example in tagged if "".join(key(word.text) for word in example.words) not in in_trees
    ]
    for word, same in overlay(trees + tagged, vowelled):
        if same.ezafe is not None:
            word.ezafe = same.ezafe
    for example in tagged:
        rule_out(example)

    examples = trees + tagged + others
    save(examples, args.output)
    print(len(examples), "sentences; ezafe labels:", Counter(w.ezafe for e in examples for w in e.words))


if __name__ == "__main__":
    main()
