"""Lets a trained network label text for a smaller one to learn from. Labels already known are kept."""

import argparse
import random
from collections.abc import Iterator
from pathlib import Path

import torch

from morphapp.sentence.pieces import Vocabulary

from . import batches
from .corpora import read_marked, read_plain
from .examples import RELATIONS, TAGS, Example, load, save
from .network import Network

CHUNK, BATCH_PIECES = 1000, 1500


@torch.inference_mode()
def labelled(network: Network, examples: list[Example], vocabulary: Vocabulary) -> Iterator[Example]:
    for start in range(0, len(examples), CHUNK):
        for batch in batches.group(examples[start : start + CHUNK], vocabulary, BATCH_PIECES):
            with torch.autocast("cpu", torch.bfloat16):
                ezafes, tags, arcs, relations = network(*batches.inputs(batch, vocabulary))
            for row, example in enumerate(batch):
                best = [TAGS[index] for index in tags[row].argmax(-1).tolist()]
                # A tree built on the wrong tag is worse than none.
                misread = sum(
                    word.tag not in (None, tag) for word, tag in zip(example.words, best, strict=False)
                )
                for at, word in enumerate(example.words):
                    if word.ezafe is None:
                        word.ezafe = round(float(ezafes[row, at].sigmoid()), 3)
                    word.tag = word.tag or best[at]
                    if word.head is None and misread * 10 <= len(example.words):
                        word.head = int(arcs[row, at].argmax())
                        word.relation = RELATIONS[int(relations[row, at, word.head].argmax())]
            yield from batch


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkpoint", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--vocabulary", type=Path, required=True)
    parser.add_argument("--plain", type=Path, nargs="*", default=[], help="a sentence on each line")
    parser.add_argument("--marked", type=Path, nargs="*", default=[], help="the same, with + for ezafe")
    parser.add_argument("--examples", type=Path, nargs="*", default=[], help="examples with gaps to fill")
    args = parser.parse_args()
    readers = ((read_plain, args.plain), (read_marked, args.marked), (load, args.examples))
    examples = [example for read, paths in readers for path in paths for example in read(path)]
    random.Random(0).shuffle(examples)
    network = Network.load(args.checkpoint, args.vocabulary).eval()
    save(labelled(network, examples, Vocabulary.load(args.vocabulary)), args.output)


if __name__ == "__main__":
    main()
