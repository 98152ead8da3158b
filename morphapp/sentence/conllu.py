"""Reads and writes CoNLL-U, and sees a treebank's sentence as written words."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from morphapp.errors import BadInput

from .tree import Word

COLUMNS = 10
_ID = re.compile(r"[1-9]\d{0,5}(-\d{1,6})?|\d{1,6}\.\d{1,6}")


@dataclass(frozen=True, slots=True)
class Row:
    id: str
    form: str
    lemma: str = "_"
    upos: str = "_"
    xpos: str = "_"
    feats: str = "_"
    head: str = "_"
    deprel: str = "_"
    deps: str = "_"
    misc: str = "_"

    def with_misc(self, **values: str | None) -> "Row":
        """Sets these MISC keys, or removes those given as None, and keeps the others."""
        kept = [item for item in self.misc.split("|") if item != "_" and item.split("=")[0] not in values]
        added = [f"{key}={value}" for key, value in values.items() if value is not None]
        return replace(self, misc="|".join(sorted(kept + added)) or "_")

    def __str__(self) -> str:
        return "\t".join(getattr(self, column) or "_" for column in self.__slots__)


@dataclass(frozen=True, slots=True)
class Block:
    """One sentence of a file."""

    comments: tuple[str, ...]
    rows: tuple[Row, ...]

    def __str__(self) -> str:
        return "".join(f"{line}\n" for line in (*self.comments, *self.rows)) + "\n"

    def written_words(self) -> list[tuple[str, list[Row]]]:
        """Each written word with its rows: a host and its clitics, or parts typed with a space."""
        words: list[tuple[str, list[Row]]] = []
        covered = 0
        for row in self.rows:
            if "-" in row.id:
                covered = int(row.id.split("-")[1])
                words.append((row.form, []))
            elif "." in row.id:
                continue
            elif int(row.id) <= covered:
                words[-1][1].append(row)
            else:
                words.append((row.form, [row]))
        joined: list[tuple[str, list[Row]]] = []
        for form, rows in words:
            if joined and rows and rows[0].deprel == "goeswith":
                before, earlier = joined.pop()
                joined.append((before.rstrip("\u200c") + "\u200c" + form.lstrip("\u200c"), earlier + rows))
            elif rows:
                joined.append((form, rows))
        return joined

    def tree(self) -> list[Word]:
        """The tree over written words. A word has its host's tag."""
        written = self.written_words()
        position = {row.id: index for index, (_, rows) in enumerate(written, 1) for row in rows} | {"0": 0}
        words = []
        for index, (form, rows) in enumerate(written, 1):
            host = rows[0]
            top = next((row for row in rows if position.get(row.head) != index), host)
            if top.head not in position:
                raise BadInput(
                    f"the word {form} has the head {top.head}, which is not a word of its sentence"
                )
            closed = len(rows) > 1 and rows[-1].upos not in ("NOUN", "ADJ", "X")
            words.append(Word(form, host.upos, position[top.head], top.deprel, host.lemma, closed))
        return words


def read_conllu(lines: Iterable[str]) -> Iterator[Block]:
    """Yields one sentence at a time, so a file may be of any length."""
    comments: list[str] = []
    rows: list[Row] = []
    for number, raw in enumerate(lines, 1):
        line = raw.lstrip("\ufeff").rstrip("\r\n")
        if line.startswith("#"):
            comments.append(line)
        elif line.strip():
            rows.append(_row(line, number))
        elif rows:
            yield Block(tuple(comments), tuple(rows))
            comments, rows = [], []
    if rows:
        yield Block(tuple(comments), tuple(rows))


def _row(line: str, number: int) -> Row:
    cells = line.strip().split("\t")
    if len(cells) != COLUMNS:
        raise BadInput(f"line {number}: CoNLL-U has {COLUMNS} columns separated by tabs, not {len(cells)}")
    if not _ID.fullmatch(cells[0]):
        raise BadInput(f"line {number}: {cells[0]!r} is not a word number")
    return Row(*cells)
