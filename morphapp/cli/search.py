"""`morphapp search`: words from Persian, from Persian in Latin letters, or from English."""

import argparse
from collections.abc import Sequence

from morphapp.analyzer import Analyzer
from morphapp.cli.columns import columns
from morphapp.cli.lines import Subparsers, add_command, answer_lines
from morphapp.search.results import Match, SearchResults

_HEADER = ("matched as", "word", "said", "lemma", "meaning")
_VIA = {"persian": "Persian", "latin": "Latin letters", "english": "English"}


def add_parser(subparsers: Subparsers) -> None:
    summary = "find a word from Persian, from Persian in Latin letters, or from English"
    add_command(subparsers, "search", summary, "QUERY").set_defaults(run=run)


def run(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    return answer_lines(
        arguments,
        answer=analyzer.search,
        as_json=lambda _, results: results.to_dict(),
        as_text=lambda _, results: _as_text(results),
    )


def _as_text(results: SearchResults) -> str:
    if not results.words:
        return _table(results.query, results.matches)
    tables = [_table(word.typed, word.matches) for word in results.words]
    return "".join([*tables, f"as a sentence: {results.sentence}\n" if results.sentence else ""])


def _table(typed: str, matches: Sequence[Match]) -> str:
    return f"{typed}\n{columns([_HEADER, *map(_row, matches)]) if matches else '  nothing found'}\n"


def _row(match: Match) -> tuple[str, ...]:
    analysis = match.analysis
    meaning = match.matched if match.via == "english" else analysis.paraphrase or analysis.gloss
    return _VIA[match.via], analysis.text, analysis.romanized or "", analysis.lemma, meaning or ""
