"""Word lists as teachers save them, and the changes that they make to a lexicon."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from morphapp.editing import cells
from morphapp.editing.cells import DISABLED
from morphapp.editing.checks import (
    EntryProblems,
    Problem,
    identity,
    is_simple_verb,
    missing_head,
    revise,
    with_disabled,
    with_key,
)
from morphapp.editing.homographs import which_is_meant
from morphapp.editing.sheets import number_text, read_grid
from morphapp.errors import BadEntry
from morphapp.lexicon import Entry, Lexicon
from morphapp.limits import MAX_LIST_BYTES
from morphapp.script.normalize import clean, fold

FIELDS = tuple(name for name in Entry._fields if name != "fixed_key")
COLUMNS = (*FIELDS, DISABLED, "key")
_COLUMN_NAMES = {
    **{name.replace("_", ""): name for name in COLUMNS},
    **dict.fromkeys(("word", "persian", "headword", "واژه", "کلمه", "لغت"), "lemma"),
    **dict.fromkeys(("partofspeech", "wordclass", "kindofword", "type", "نوع", "نوعکلمه"), "pos"),
    **dict.fromkeys(("meaning", "english", "translation", "معنی", "معنا"), "gloss"),
    **dict.fromkeys(("romanised", "romanisation", "romanization", "pronunciation", "تلفظ"), "romanized"),
    **{"plural": "plurals", "paststem": "past", "presentstem": "present", "fixedkey": "key"},
}


class Row(NamedTuple):
    number: int
    cells: dict[str, str]
    problem: Problem | None = None


class WordList(NamedTuple):
    rows: list[Row]
    ignored_columns: list[str]


class Change(NamedTuple):
    row: int
    old: Entry | None
    new: Entry


def read_word_list(data: bytes) -> WordList:
    """The rows of a CSV, TSV or XLSX file, by column."""
    grid = read_grid(data, lambda row: {"lemma", "pos"} <= set(map(_column, row)))
    if not grid:
        raise BadEntry(
            "We found no header. The file must be CSV or XLSX, with a row that names the columns: "
            "lemma and pos, and others such as gloss if you have them."
        )
    (_, header), *body = grid
    names = _columns(header)
    ignored = [
        title for title, name in zip(map(cells.tidy, header), names, strict=True) if title and not name
    ]
    # Before the first title, such a column only numbers the rows.
    untitled = [at for at, title in enumerate(header) if not cells.tidy(title) and any(names[:at])]
    return WordList([_row(number, row, names, untitled) for number, row in body if row != header], ignored)


def read_file(path: Path) -> bytes:
    """No more of a file than it takes to refuse one that is too large."""
    with path.open("rb") as file:
        return file.read(MAX_LIST_BYTES + 1)


def read_overlay(path: Path) -> list[Entry]:
    """A word list's changes to the built-in lexicon, for `Analyzer(overlay=...)`."""
    return [change.new for change in plan_changes(read_word_list(read_file(path)).rows, Lexicon.built_in())]


def row_of(entry: Entry) -> list[str]:
    """An entry's cells, in the order of `COLUMNS`."""
    values = with_disabled(entry, False)._asdict() | {"frequency": number_text(entry.frequency)}
    return [*(values[name] for name in FIELDS), "yes" * entry.has_flag(DISABLED), entry.key]


def _column(title: str) -> str:
    return _COLUMN_NAMES.get(re.sub(r"[\W_]", "", clean(title[:100]).lower()), "")


def _columns(header: list[str]) -> list[str]:
    names = list(map(_column, header))
    # A column under its own name wins over one under another: `lemma` beside `word`.
    exact = {name for name, title in zip(names, header, strict=True) if title.strip().lower() == name}
    names = [n * (n not in exact or t.strip().lower() == n) for n, t in zip(names, header, strict=True)]
    for name in filter(None, names):
        if names.count(name) > 1:
            raise BadEntry(f"Two columns both hold the {name}. Remove or rename one.")
    return names


def _row(number: int, row: list[str], names: list[str], untitled: list[int]) -> Row:
    values = {name: row[at] if at < len(row) else "" for at, name in enumerate(names) if name}
    if extra := " ".join([*(row[at] for at in untitled if at < len(row)), *row[len(names) :]]).strip():
        cause = "This column has no name. If the cell belongs to the one before, put both in quotation marks."
        return Row(number, values, Problem("", extra, cause, number))
    for name, value in values.items():
        if "\n" in value and re.search("\n[^\n,;\t]*[ء-ی][^\n,;\t]*[,;\t]", value):
            cause = "This cell runs on into the rows below. Is a quotation mark left open?"
            return Row(number, values, Problem(name, value, cause, number))
    return Row(number, values)


def plan_changes(rows: Sequence[Row], entries: Iterable[Entry]) -> list[Change]:
    """What the rows add and alter. If any is bad, `EntryProblems` names each one."""
    planner = _Planner(entries)
    problems: list[Problem] = []
    # Rows that name their entry go first, so that one respelt there is known by its new spelling below.
    for row in sorted(rows, key=lambda row: not row.cells.get("key")):
        try:
            planner.add(row)
        except EntryProblems as error:
            problems += (problem._replace(row=row.number) for problem in error.problems)
    problems += planner.missing_heads()
    if problems:
        raise EntryProblems(sorted(problems, key=lambda problem: problem.row or 0))
    return sorted((c for c in planner.planned.values() if c.new != c.old), key=lambda change: change.row)


def free_key(entry: Entry, is_taken: Callable[[str], bool]) -> str:
    """The key for a new entry. Its own may be held by one that has since been respelt."""
    key, number = entry.key, 1
    while is_taken(key):
        key, number = f"{entry.key}|+{number}", number + 1
    return key


class _Planner:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self.before = {entry.key: entry for entry in entries}
        self.planned: dict[str, Change] = {}
        self.keys = {identity(entry): key for key, entry in self.before.items()}
        self.senses: dict[tuple[str, str], list[Entry]] = {}
        for entry in self.before.values():
            self.senses.setdefault(identity(entry)[:2], []).append(entry)

    def add(self, row: Row) -> None:
        if row.problem:
            raise EntryProblems([row.problem])
        key, values = self._locate(row)
        old = self.before.get(key)
        new = revise(old, values, is_whole=bool(cells.tidy(row.cells.get("key", ""))))
        key = key or free_key(new, lambda key: key in self.before or key in self.planned)
        new = with_key(new, key)
        if earlier := self.planned.get(key):
            if earlier.new != new:
                cause = (
                    f"Row {earlier.row} gives this entry differently. Merge the two rows, "
                    "or for another word of the same spelling add a sense column with 2 in it."
                )
                raise EntryProblems([Problem("lemma", new.lemma, cause)])
            return
        if old is None or identity(old) != identity(new):
            if self.keys.setdefault(identity(new), key) != key:
                cause = "Another entry is already this word. Empty this row's key to change that one."
                raise EntryProblems([Problem("lemma", new.lemma, cause)])
            if old:
                self.keys.pop(identity(old), None)
        self.planned[key] = Change(row.number, old, new)

    def _locate(self, row: Row) -> tuple[str, dict[str, Any]]:
        """The key of the row's entry, if it has one yet, and the cells to apply to it."""
        values: dict[str, Any] = dict(row.cells)
        key = _cleaned("key", values.pop("key", ""), cells.key)
        if key not in self.before and clean(key) != key:
            # A file that lost its Persian ی lost it in the keys too.
            word, bar, rest = key.partition("|")
            key = clean(word) + bar + rest
        if not key:
            # Only an exported row is known to be whole; in any other, a blank cell says nothing.
            values = {name: value for name, value in values.items() if cells.tidy(value)}
        if DISABLED in values:
            values[DISABLED] = _cleaned(DISABLED, values[DISABLED], cells.yes_or_no)
        if "frequency" in values:
            values["frequency"] = _cleaned("frequency", values["frequency"], cells.frequency)
        if not key and (key := self._find(values)) in self.before:
            del values["lemma"]  # The lexicon's spelling stands, with its half-spaces.
        return key, values

    def _find(self, values: dict[str, Any]) -> str:
        try:
            lemma, pos, gloss, sound, sense = (
                cells.CLEANERS[name](values[name]) if name in values else ""
                for name in ("lemma", "pos", "gloss", "romanized", "sense")
            )
        except BadEntry:
            return ""  # `revise` names these problems with the row's others.
        given = Entry(lemma, pos, gloss, sound, sense=sense)
        senses = self.senses.get(identity(given)[:2], [])
        if "sense" in values or len(senses) < 2 or values.keys() == {"lemma", "pos"}:
            return self.keys.get(identity(given), "")
        if meant := which_is_meant(given, senses):
            return meant.key
        listed = "; ".join(sorted(f"{e.sense or 1} is {e.romanized} “{e.gloss}”" for e in senses))
        cause = f"Several words are spelt this way: {listed}. Give its number in a sense column."
        raise EntryProblems([Problem("lemma", lemma, cause)])

    def missing_heads(self) -> Iterator[Problem]:
        after = self.before | {key: change.new for key, change in self.planned.items()}
        verbs = {fold(entry.lemma) for entry in after.values() if is_simple_verb(entry)}
        for change in self.planned.values():
            if problem := missing_head(change.new, lambda head: fold(head) in verbs):
                yield problem._replace(row=change.row)


def _cleaned(name: str, value: str, cleaner: Callable[[str], Any]) -> Any:
    try:
        return cleaner(value)
    except BadEntry as error:
        raise EntryProblems([Problem(name, value, str(error))]) from error
