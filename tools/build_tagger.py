"""Builds the shipped TnT model, morphapp/data/models/tagger.json.

    python -m tools.build_tagger REFERENCE... [--other TREEBANK...] [--test FILE...]

The reference corpora set the scheme of tags; the others are brought into line with it.
With --test, it also trains a model without affixes and reports how both do.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from morphapp import Analyzer
from morphapp.cli.lines import file_lines
from morphapp.sentence.tnt import Tagger, read_tagged
from morphapp.sentence.tnt.clues import word_key
from morphapp.sentence.tnt.corpus import TaggedSentence
from morphapp.sentence.tnt.training import train
from morphapp.tables import DATA

# Seraji has no tag for names or symbols.
RENAMED = {"PROPN": "NOUN", "SYM": "PUNCT"}
WELL_KNOWN = 5
FAR_COMMONER = 5


def read(paths: Iterable[Path]) -> list[TaggedSentence]:
    return [sentence for path in paths for sentence in read_tagged(file_lines(path))]


def tag_counts(corpus: Iterable[TaggedSentence]) -> defaultdict[str, Counter[str]]:
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for word, tag in (pair for sentence in corpus for pair in sentence):
        counts[word_key(word)][tag] += 1
    return counts


def harmonised(
    reference: list[TaggedSentence], other: list[TaggedSentence], tagger: Tagger
) -> Iterator[TaggedSentence]:
    """Where the schemes may differ, a tagger trained on the reference alone decides."""
    usual, own = tag_counts(reference), tag_counts(other)
    scale = sum(map(len, other)) / sum(map(len, reference))
    for key, counts in own.items():
        # A spelling that is far commoner here is another word: the spoken رو is را, not "face".
        if counts.total() > FAR_COMMONER * scale * usual[key].total() and "PROPN" not in counts:
            usual[key].clear()
    for sentence in other:
        guesses = tagger.tag_words(word for word, _ in sentence)
        yield [
            (w, harmonised_tag(t, g, usual[word_key(w)])) for (w, t), g in zip(sentence, guesses, strict=True)
        ]


def harmonised_tag(tag: str, guess: str, usual: Mapping[str, int]) -> str:
    # PerDT calls every word of a name PROPN, and Seraji calls the اسلامی of جمهوری اسلامی an adjective.
    if tag == "PROPN" and usual:
        return guess
    tag, uses = RENAMED.get(tag, tag), sum(usual.values())
    schemes_differ = usual.get(tag, 0) < uses / 5 or {tag, guess} == {"AUX", "VERB"}
    return guess if uses >= WELL_KNOWN and schemes_differ else tag


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("reference", nargs="+", type=Path, metavar="REFERENCE")
    parser.add_argument("--other", nargs="+", type=Path, default=[], metavar="TREEBANK")
    parser.add_argument("--test", nargs="+", type=Path, default=[], metavar="FILE")
    parser.add_argument("--output", type=Path, default=DATA / "models/tagger.json")
    arguments = parser.parse_args()
    analyze = Analyzer().analyze
    reference = read(arguments.reference)
    tagger = Tagger(train(reference, analyze), analyze)
    corpus = reference + [s for path in arguments.other for s in harmonised(reference, read([path]), tagger)]
    models = {"with affixes": train(corpus, analyze)}
    models["with affixes"].save(arguments.output)
    if arguments.test:
        models["without affixes"] = train(corpus, None)
    for path in arguments.test:
        gold = [[(word, RENAMED.get(tag, tag)) for word, tag in sentence] for sentence in read([path])]
        for name, model in models.items():
            print(f"{path.name}, {name}: {Tagger(model, analyze).accuracy(gold)}")


if __name__ == "__main__":
    main()
