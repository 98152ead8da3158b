"""`morphapp structure`: how each word is built, with its links drawn as arcs."""

import argparse

from morphapp.analyzer import Analyzer
from morphapp.cli.lines import Subparsers, add_command, answer_lines
from morphapp.script.normalize import check_word
from morphapp.structure.arcs import draw
from morphapp.structure.results import Linkage, Structure


def add_parser(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "structure", "show how a word is built from stems and affixes", "WORD")
    parser.set_defaults(run=run)


def run(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    def answer(word: str) -> Structure:
        check_word(word)
        return analyzer.structure(word)

    return answer_lines(arguments, answer, lambda _, structure: structure.to_dict(), _as_text)


def _as_text(word: str, structure: Structure) -> str:
    linkages = "\n\n".join(map(_linkage, structure.linkages))
    return f"{word}\n{linkages or '  no structure'}\n"


def _linkage(linkage: Linkage) -> str:
    features = (f"{name}={value}" for name, value in linkage.features.items())
    source = "" if linkage.source == "lexicon" else f", {linkage.source}"
    return f"{' '.join((linkage.pos, *features))} (cost {linkage.cost:g}{source})\n{draw(linkage)}"
