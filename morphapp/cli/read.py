"""`morphapp read`: each word of a text in its sentence, with the ezafes and the formal version."""

import argparse

from morphapp.analyzer import Analyzer
from morphapp.cli.columns import columns
from morphapp.cli.lines import Subparsers, add_command, answer_lines, input_lines
from morphapp.errors import BadInput
from morphapp.sentence.annotate import blocks_of
from morphapp.sentence.results import Passage, Sentence, Token

_HEADER = ("", "word", "tag", "head", "relation", "lemma", "meaning", "ezafe")


def add_parser(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "read", "show a text's ezafes, its words and its formal version", "TEXT")
    parser.add_argument("--conllu", action="store_true", help="print CoNLL-U, with ezafe in MISC")
    parser.set_defaults(run=run)


def run(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    if not arguments.conllu:
        return answer_lines(arguments, analyzer.read, lambda _, passage: passage.to_dict(), _as_text)
    if arguments.json:
        raise BadInput("Choose one of --json and --conllu.")
    blocks = (block for line in input_lines(arguments) for block in blocks_of(analyzer.read(line)))
    for number, block in enumerate(blocks, 1):
        print(f"# sent_id = {number}\n{block}", end="", flush=True)
    return 0


def _as_text(_: str, passage: Passage) -> str:
    return "\n".join(map(_sentence, passage.sentences))


def _sentence(sentence: Sentence) -> str:
    formal = f"formal: {sentence.formal}\n" if any(token.changed for token in sentence.tokens) else ""
    return f"{sentence.marked}\n{formal}{columns([_HEADER, *map(_row, sentence.tokens)])}\n"


def _row(token: Token) -> tuple[str, ...]:
    reading, link = token.analysis, token.link
    meaning = (reading.paraphrase or reading.gloss or "") if reading else ""
    ezafe = f"{'' if link.sure else '(unsure) '}{link.explanation}" if link else ""
    return (
        str(token.number),
        token.text,
        token.pos,
        str(token.head),
        token.relation,
        token.lemma,
        meaning,
        ezafe,
    )
