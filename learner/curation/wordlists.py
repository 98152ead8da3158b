"""Imports a word list: checked whole, then written whole."""

import hashlib
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Any

from learner.curation import edits, rows
from morphapp.editing.advice import sound_doubts
from morphapp.editing.cells import tidy
from morphapp.editing.checks import EntryProblems, Problem, is_simple_verb
from morphapp.editing.wordlists import Change, WordList

CHANGES_SHOWN = 200


def _has_new_sound_doubt(change: Change) -> bool:
    return bool(set(sound_doubts(change.new)).difference(sound_doubts(change.old) if change.old else ()))


_ROW_NOTES: dict[str, Callable[[Change], bool]] = {
    "A verb with no present stem gets only its past tenses.": lambda change: (
        is_simple_verb(change.new) and not change.new.present
    ),
    "A pronunciation does not seem to match its word's letters; long a is â or aa.": _has_new_sound_doubt,
}


class PlanChanged(Exception):
    """The lexicon was edited after the dry run, in a way that changes what the import would do."""


@dataclass(frozen=True)
class Outcome:
    word_list: WordList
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
        for note, applies in _ROW_NOTES.items():
            if numbers := [str(change.row) for change in self.changes if applies(change)]:
                notes.append(f"{note} See row {', '.join(numbers[:20])}{' …' * (len(numbers) > 20)}.")
        return notes

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(repr(self.changes).encode()).hexdigest()


def import_word_list(
    word_list: WordList, file_name: str, *, dry_run: bool, user: Any = None, expected: str = ""
) -> Outcome:
    """`expected` is the fingerprint of a dry run that the user has agreed to."""
    with nullcontext() if dry_run else rows.locked():
        try:
            outcome = Outcome(word_list, edits.plan(word_list.rows))
        except EntryProblems as error:
            outcome = Outcome(word_list, problems=error.problems)
        if expected and (outcome.problems or outcome.fingerprint != expected):
            raise PlanChanged
        if not dry_run:
            edits.write([change.new for change in outcome.changes], user, f"Imported from {tidy(file_name)}")
    return outcome
