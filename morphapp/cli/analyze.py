"""`morphapp analyze`: every reading of each word."""

import argparse
from typing import Any

from morphapp.analyzer import Analyzer
from morphapp.cli.columns import columns
from morphapp.cli.lines import Subparsers, add_command, answer_lines
from morphapp.inflection.analysis import Analysis
from morphapp.script.normalize import check_word

_HEADER = ("score", "lemma", "kind", "parts", "register", "formal", "said", "meaning")


def add_parser(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "analyze", "show every reading of a word, likeliest first", "WORD")
    parser.add_argument("--no-guess", action="store_true", help="give only the readings that the lexicon has")
    parser.set_defaults(run=run)


def run(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    def answer(word: str) -> list[Analysis]:
        check_word(word)
        return analyzer.analyze(word, guess=not arguments.no_guess)

    return answer_lines(arguments, answer, _as_json, _as_text)


def _as_json(word: str, analyses: list[Analysis]) -> dict[str, Any]:
    return {"word": word, "analyses": [analysis.to_dict() for analysis in analyses]}


def _as_text(word: str, analyses: list[Analysis]) -> str:
    if not analyses:
        return f"{word}\n  no reading\n"
    return f"{word}\n{columns([_HEADER, *map(_row, analyses)])}\n"


def _row(analysis: Analysis) -> tuple[str, ...]:
    source = "" if analysis.source == "lexicon" else f" ({analysis.source})"
    return (
        f"{analysis.score:.2f}",
        analysis.lemma,
        analysis.description + source,
        " + ".join(f"{morpheme.text} {morpheme.tag}" for morpheme in analysis.morphemes),
        analysis.register,
        analysis.formal,
        analysis.romanized or "",
        analysis.paraphrase or analysis.gloss or "",
    )
