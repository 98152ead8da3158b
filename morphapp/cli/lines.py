"""What the commands share: input a line at a time, and one answer for each line."""

import argparse
import io
import json
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeAlias, TypeVar, cast

from morphapp.errors import MorphappError
from morphapp.script.decoding import read_lines

Subparsers: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
Result = TypeVar("Result")

_PROGRESS_INTERVAL = 0.5


def add_command(subparsers: Subparsers, name: str, summary: str, item: str) -> argparse.ArgumentParser:
    """A command that takes each `item` as an argument, a line of a file or a line of standard input."""
    parser = subparsers.add_parser(name, help=summary, description=summary)
    source = parser.add_mutually_exclusive_group()
    source.add_argument(
        "inputs", nargs="*", default=[], metavar=item, help="by default, each line of standard input"
    )
    source.add_argument("--file", type=Path, help="read lines from this file: UTF-8, UTF-16 or Windows-1256")
    parser.add_argument("--json", action="store_true", help="print one JSON object for each input line")
    return parser


def input_lines(arguments: argparse.Namespace) -> Iterator[str]:
    if arguments.inputs:
        yield from arguments.inputs
    elif arguments.file:
        yield from file_lines(arguments.file)
    else:
        yield from _with_progress(cast(io.BufferedReader, sys.stdin.buffer), size=0)


def file_lines(path: Path) -> Iterator[str]:
    with path.open("rb") as stream:
        yield from _with_progress(stream, path.stat().st_size)


def _with_progress(stream: io.BufferedReader, size: int) -> Iterator[str]:
    # Where answers or input share the terminal, they show the progress themselves.
    wanted = sys.stderr.isatty() and not sys.stdout.isatty() and not stream.isatty()
    due, shown = time.monotonic() + _PROGRESS_INTERVAL, False
    for number, line in enumerate(read_lines(stream), 1):
        if wanted and time.monotonic() > due:
            share = f" ({stream.tell() / size:.0%})" if size else ""
            print(f"\r{number:,} lines{share}", end="", file=sys.stderr, flush=True)
            due, shown = time.monotonic() + _PROGRESS_INTERVAL, True
        yield line
    if shown:
        print("\r\x1b[K", end="", file=sys.stderr, flush=True)


def answer_lines(
    arguments: argparse.Namespace,
    answer: Callable[[str], Result],
    as_json: Callable[[str, Result], dict[str, Any]],
    as_text: Callable[[str, Result], str],
) -> int:
    """Prints an answer for each line, and goes on past the lines that it cannot handle.

    The exit status is 1 if one of the command's own arguments was such a line.
    """
    failed = False
    for number, line in enumerate(input_lines(arguments), 1):
        try:
            result = answer(line)
        except MorphappError as error:
            failed = True
            if arguments.json:
                print(json.dumps({"error": str(error)}, ensure_ascii=False), flush=True)
            elif arguments.inputs or line.strip():
                print(f"morphapp: {'' if arguments.inputs else f'line {number}: '}{error}", file=sys.stderr)
            continue
        output = (
            json.dumps(as_json(line, result), ensure_ascii=False) if arguments.json else as_text(line, result)
        )
        print(output, flush=True)
    return int(failed and bool(arguments.inputs))
