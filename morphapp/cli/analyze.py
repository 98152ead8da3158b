"""`morphapp analyze`: every reading of each word."""

import argparse

from morphapp.analyzer import Analyzer
from morphapp.cli.columns import columns
from morphapp.cli.lines import Subparsers, add_command, answer_lines
from morphapp.inflection.analysis import Analysis
from morphapp.inflection.report import WordReport

_HEADER = ("score", "lemma", "kind", "parts", "register", "formal", "said", "meaning")


def add_parser(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "analyze", "show every reading of a word, likeliest first", "WORD")
    parser.add_argument("--no-guess", action="store_true", help="give only the readings that the lexicon has")
    parser.set_defaults(run=run)


def run(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    return answer_lines(
        arguments,
        answer=lambda word: analyzer.report(word, guess=not arguments.no_guess),
        as_json=lambda _, report: report.to_dict(),
        as_text=lambda _, report: _as_text(report),
    )


def _as_text(report: WordReport) -> str:
    remarks = [why.message for why in report.why_not]
    if report.analyses:
        return "\n  ".join([report.word, *remarks]) + f"\n{columns([_HEADER, *map(_row, report.analyses)])}\n"
    if not remarks and len(report.word.split()) > 1:
        remarks = ["For a sentence, use `morphapp read`."]
    return "\n  ".join([report.word, "no reading", *remarks]) + "\n"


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
