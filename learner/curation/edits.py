"""Every change to the lexicon goes through here, from the admin, the API or a word list."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db import connection
from django.utils import timezone

import morphapp
from learner.curation import rows
from learner.curation.models import Entry, Origin
from morphapp.editing import checks
from morphapp.editing.checks import EntryProblems, Problem
from morphapp.editing.wordlists import Change, Row, free_key, plan_changes
from morphapp.lexicon import Lexicon
from morphapp.script.normalize import fold

AS_RELEASED = "The built-in entry"
_NOT_IN_HISTORY = ("spellings", "released")


class Duplicate(EntryProblems):
    def __init__(self, problem: Problem, key: str) -> None:
        super().__init__([problem])
        self.key = key


def built_in() -> Lexicon:
    return Lexicon.built_in()


def check(old: morphapp.Entry | None, changes: Mapping[str, Any]) -> morphapp.Entry:
    """The entry as it would be saved, or `EntryProblems`."""
    new = checks.revise(old, changes)
    if twin := _twin(new, old):
        cause = "The lexicon already has this word" + " (it is disabled)" * twin.disabled
        cause += (
            ". Change that entry, or if this is another word of the same spelling give it a sense number."
        )
        raise Duplicate(Problem("lemma", new.lemma, cause), twin.key)
    if problem := checks.missing_head(new, _is_simple_verb):
        raise EntryProblems([problem])
    return (
        new if old else checks.with_key(new, free_key(new, lambda key: Entry.objects.filter(pk=key).exists()))
    )


def _twin(new: morphapp.Entry, old: morphapp.Entry | None) -> Entry | None:
    """Another entry that is already this word."""
    if old and checks.identity(old) == checks.identity(new):
        return None
    alike = Entry.objects.filter(spellings__startswith=f"|{fold(new.lemma)}|", pos=new.pos).order_by()
    return next((row for row in alike if checks.identity(row.entry) == checks.identity(new)), None)


def _is_simple_verb(lemma: str) -> bool:
    verbs = Entry.objects.filter(spellings=f"|{fold(lemma)}|", pos="VERB").exclude(lemma__contains=" ")
    return verbs.exists()


def save(entry: morphapp.Entry, user: Any, reason: str = "") -> Entry:
    """Stores an entry from `check`. Hold `rows.locked()` from before the check."""
    stored = Entry.objects.filter(pk=entry.key).first()
    if stored is None or stored.entry != entry:
        write([entry], user, reason)
    return Entry.objects.get(pk=entry.key)


def plan(word_list: Sequence[Row]) -> list[Change]:
    return plan_changes(word_list, Entry.objects.order_by().entries())


def write(entries: Sequence[morphapp.Entry], user: Any, reason: str) -> None:
    """Stores entries with their history, all or none, and tells the workers."""
    if not entries:
        return
    lexicon = built_in()
    with rows.locked():
        for batch in rows.batches(entries):
            stored = Entry.objects.filter(pk__in=[entry.key for entry in batch]).order_by()
            versions = dict(stored.values_list("key", "version"))
            _record_releases(list(stored.filter(origin=Origin.BUILT_IN)))
            new = [rows.values_of(e, lexicon.get(e.key), versions.get(e.key, 0) + 1) for e in batch]
            rows.upsert(new)
            _record([row for row in new if row["key"] not in versions], "+", user, reason)
            _record([row for row in new if row["key"] in versions], "~", user, reason)
        rows.announce_change()


def _record_releases(unedited: list[Entry]) -> None:
    """A built-in entry has no history until it is edited, and then needs a version to go back to."""
    recorded = set(Entry.history.filter(key__in=[row.key for row in unedited]).values_list("key", "version"))
    unrecorded = [(row.entry, row.version) for row in unedited if (row.key, row.version) not in recorded]
    _record([rows.values_of(entry, entry, version) for entry, version in unrecorded], "~", None, AS_RELEASED)


def _record(values: list[rows.Values], kind: str, user: Any, reason: str) -> None:
    record = {
        "history_type": kind,
        "history_date": connection.ops.adapt_datetimefield_value(timezone.now()),
        "history_user_id": user and user.pk,
        "history_username": user.get_username() if user else "",
        "history_change_reason": reason,
    }
    kept = ({name: value for name, value in row.items() if name not in _NOT_IN_HISTORY} for row in values)
    rows.insert(Entry.history.model._meta.db_table, [row | record for row in kept])
