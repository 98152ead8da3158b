"""Imports a word list: checked whole, then written whole."""

import hashlib
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from itertools import islice
from typing import Any

from learner.curation import edits, rows
from learner.curation.models import ENTRY_COLUMNS, Entry, entry_from
from learner.engine import get_analyzer
from morphapp import Analyzer
from morphapp.editing.advice import form_doubts, sound_doubts
from morphapp.editing.cells import tidy
from morphapp.editing.checks import EntryProblems, Problem, is_simple_verb
from morphapp.editing.wordlists import Change, WordList

CHANGES_SHOWN = 200
ROWS_NAMED = 20


def _has_new_sound_doubt(change: Change) -> bool:
    return bool(set(sound_doubts(change.new)).difference(sound_doubts(change.old) if change.old else ()))


_ROW_NOTES: dict[str, Callable[[Change], bool]] = {
    "A verb with no present stem gets only its past tenses.": lambda change: (
        is_simple_verb(change.new) and not change.new.present
    ),
    "A pronunciation does not seem to match its word's letters; long a is â or aa.": _has_new_sound_doubt,
}


def _undoing(changes: Sequence[Change]) -> set[Change]:
    """Those that give a cell a value that it had in an earlier version."""
    changed = {change.new.key: (change, change.old) for change in changes if change.old}
    found = set()
    for keys in rows.batches(list(changed)):
        for earlier in map(entry_from, Entry.history.filter(key__in=keys).values_list(*ENTRY_COLUMNS)):
            change, old = changed[earlier.key]
            if any(then == new != now for then, now, new in zip(earlier, old, change.new, strict=True)):
                found.add(change)
    return found


class PlanChanged(Exception):
    """The lexicon was edited after the dry run, in a way that changes what the import would do."""


@dataclass(frozen=True)
class Outcome:
    word_list: WordList
    analyzer: Analyzer
    """As it was before the import."""
    changes: Sequence[Change] = ()
    problems: Sequence[Problem] = ()

    @property
    def summary(self) -> str:
        added = sum(change.old is None for change in self.changes)
        unchanged = len(self.word_list.rows) - len(self.changes)
        return f"{added:,} added, {len(self.changes) - added:,} changed, {unchanged:,} unchanged."

    @property
    def notes(self) -> list[str]:
        notes = []
        if ignored := self.word_list.ignored_columns:
            notes.append(f"We do not know these columns, and leave them out: {', '.join(ignored)}.")
        undoing = _undoing(self.changes)
        checks = _ROW_NOTES | {
            "A new word is already read as a form of another, and may need no entry.": self._is_a_form,
            "A row undoes an edit, as an older export would; see the entry's history.": undoing.__contains__,
        }
        for note, applies in checks.items():
            if numbers := [str(c.row) for c in islice(filter(applies, self.changes), ROWS_NAMED + 1)]:
                more = " …" * (len(numbers) > ROWS_NAMED)
                notes.append(f"{note} See row {', '.join(numbers[:ROWS_NAMED])}{more}.")
        return notes

    def _is_a_form(self, change: Change) -> bool:
        return change.old is None and any(form_doubts(change.new, self.analyzer))

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(repr(self.changes).encode()).hexdigest()


def import_word_list(
    word_list: WordList, file_name: str, *, dry_run: bool, user: Any = None, expected: str = ""
) -> Outcome:
    """`expected` is the fingerprint of a dry run that the user has agreed to."""
    analyzer = get_analyzer()
    with nullcontext() if dry_run else rows.locked():
        try:
            outcome = Outcome(word_list, analyzer, edits.plan(word_list.rows))
        except EntryProblems as error:
            outcome = Outcome(word_list, analyzer, problems=error.problems)
        if expected and (outcome.problems or outcome.fingerprint != expected):
            raise PlanChanged
        if not dry_run:
            edits.write([change.new for change in outcome.changes], user, f"Imported from {tidy(file_name)}")
    return outcome
