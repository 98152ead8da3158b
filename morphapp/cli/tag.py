"""`morphapp tag` and `morphapp train-tagger`: the fast tagger, and training it on a corpus of one's own."""

import argparse
from collections.abc import Iterable, Iterator
from pathlib import Path

from morphapp.analyzer import Analyzer
from morphapp.cli.lines import Subparsers, add_command, answer_lines, file_lines
from morphapp.errors import BadInput
from morphapp.sentence.tnt import TaggedText, TaggerModel, read_tagged
from morphapp.sentence.tnt.corpus import TaggedSentence


def add_parser(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "tag", "give each word its part of speech, fast", "TEXT")
    parser.add_argument("--model", type=Path, help="a model from train-tagger, in place of the built-in one")
    parser.set_defaults(run=run)

    summary = "train the tagger on your own corpus"
    parser = subparsers.add_parser("train-tagger", help=summary, description=summary)
    formats = "CoNLL-U, a word and its tag on each line, or sentences of word/TAG"
    parser.add_argument("corpora", nargs="+", type=Path, metavar="CORPUS", help=formats)
    parser.add_argument("--output", "-o", type=Path, required=True, metavar="MODEL", help="the file to write")
    parser.add_argument("--test", type=Path, metavar="CORPUS", help="report accuracy on this other corpus")
    parser.add_argument("--xpos", action="store_true", help="learn CoNLL-U's XPOS column, not UPOS")
    parser.add_argument("--no-affixes", action="store_true", help="tag unseen words by last letters alone")
    parser.set_defaults(run=run_training)


def run(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    tagger = analyzer.tagger(TaggerModel.load(arguments.model) if arguments.model else None)
    return answer_lines(arguments, tagger.tag, lambda _, tagged: tagged.to_dict(), _as_text)


def _as_text(_: str, tagged: TaggedText) -> str:
    """The form that `train-tagger` reads, so that corrected output can be learnt from."""
    return "\n".join("".join(f"{t.text}\t{t.pos}\n" for t in sentence) for sentence in tagged.sentences)


def run_training(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    output: Path = arguments.output
    if output.resolve() in (path.resolve() for path in (*arguments.corpora, arguments.test) if path):
        raise BadInput(f"The model would overwrite the corpus {output}; choose another --output.")
    if output.is_dir() or not output.parent.is_dir():
        raise BadInput(f"--output must name a file in a folder that exists, and {output} does not.")
    corpus = list(_sentences(arguments.corpora, arguments.xpos))
    test = list(_sentences([arguments.test], arguments.xpos)) if arguments.test else []
    model = analyzer.train_tagger(corpus, affixes=not arguments.no_affixes)
    model.save(output)
    print(f"Learnt {len(model.tags)} tags from {sum(map(len, corpus)):,} words in {len(corpus):,} sentences.")
    if test:
        print(f"Right: {analyzer.tagger(model).accuracy(test)}")
    return 0


def _sentences(paths: Iterable[Path], xpos: bool) -> Iterator[TaggedSentence]:
    for path in paths:
        try:
            sentences = list(read_tagged(file_lines(path), xpos))
        except BadInput as error:
            raise BadInput(f"{path}: {error}") from error
        if not sentences:
            raise BadInput(f"{path} holds no tagged word.")
        yield from sentences
