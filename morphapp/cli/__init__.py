"""The `morphapp` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from morphapp.analyzer import Analyzer
from morphapp.cli import analyze, conjugate, ezafe, read, search, structure, tag
from morphapp.editing.wordlists import read_overlay
from morphapp.errors import MorphappError

# Each module has `add_parser(subparsers)`, which sets `run(analyzer, arguments) -> exit status`.
COMMANDS = (analyze, search, conjugate, structure, read, tag, ezafe)


class _ShowVersion(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        print(f"morphapp {version('morphapp')}")
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="morphapp", description="See how Persian words and sentences are built."
    )
    parser.add_argument("--version", action=_ShowVersion, nargs=0, help="show the version and exit")
    subparsers = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    for command in COMMANDS:
        command.add_parser(subparsers)
    for accepting in (parser, *subparsers.choices.values()):
        accepting.add_argument(
            "--lexicon",
            type=Path,
            default=argparse.SUPPRESS,
            metavar="FILE",
            help="edit the built-in lexicon with this word list, CSV or XLSX",
        )
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = build_parser().parse_args(argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        overlay = read_overlay(arguments.lexicon) if "lexicon" in arguments else []
        status: int = arguments.run(Analyzer(overlay), arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has gone, as `head` does; without this Python complains again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (MorphappError, OSError) as error:
        named = isinstance(error, OSError) and error.filename and f"{error.filename}: {error.strerror}"
        print(f"morphapp: {named or error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return status
