"""`morphapp ezafe`: the ezafe rules alone, on a treebank's own trees."""

import argparse
from pathlib import Path

from morphapp.analyzer import Analyzer
from morphapp.cli.lines import Subparsers, file_lines
from morphapp.errors import BadInput
from morphapp.sentence.annotate import with_rule_ezafes
from morphapp.sentence.conllu import read_conllu


def add_parser(subparsers: Subparsers) -> None:
    summary = "add ezafe to the MISC column of a treebank, by the rules alone"
    parser = subparsers.add_parser("ezafe", help=summary, description=summary)
    parser.add_argument("file", type=Path, metavar="FILE", help="a CoNLL-U file with heads and relations")
    parser.set_defaults(run=run)


def run(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    number = 0
    for number, block in enumerate(read_conllu(file_lines(arguments.file)), 1):
        try:
            print(with_rule_ezafes(block, analyzer.analyze), end="")
        except BadInput as error:
            raise BadInput(f"sentence {number}: {error}") from error
    if not number:
        raise BadInput(f"{arguments.file} holds no sentence.")
    return 0
