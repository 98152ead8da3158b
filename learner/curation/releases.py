"""Copies the built-in lexicon into the database, for the admin to list, and carries edits across upgrades."""

import hashlib
from typing import Any

import morphapp
from learner.curation import edits, rows
from learner.curation.models import ENTRY_COLUMNS, Entry, LexiconState, Origin, entry_from
from morphapp.editing.checks import clean_entry, with_key
from morphapp.editing.homographs import are_different_words
from morphapp.lexicon.files import BUILT_IN

UPGRADED = "A new release changed cells that no teacher had changed"


def built_in_digest() -> str:
    files = sorted(BUILT_IN.glob("*.tsv"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()


def sync_at_start(**signal: Any) -> None:
    sync()


def sync_if_empty() -> None:
    """For a site that `serve` did not start. It never upgrades: two releases may share a database briefly."""
    if not LexiconState.objects.exclude(built_in_digest="").exists():
        sync()


def sync() -> None:
    digest = built_in_digest()
    if LexiconState.objects.filter(built_in_digest=digest).exists():
        return
    with rows.locked() as state:
        if state.built_in_digest != digest:
            _copy_unedited()
            _carry_edits()
            LexiconState.objects.update(built_in_digest=digest)


def _copy_unedited() -> None:
    unedited = Entry.objects.filter(origin=Origin.BUILT_IN).order_by().values_list("version", *ENTRY_COLUMNS)
    stored = {values[0]: (version, entry_from(values)) for version, *values in unedited}
    edited = set(Entry.objects.edited().order_by().values_list("key", flat=True))
    new = []
    for key, entry in {entry.key: entry for entry in edits.built_in()}.items():
        version, old = stored.pop(key, (0, None))
        if key not in edited and old != entry:
            new.append(rows.values_of(entry, entry, version + 1))
    for batch in rows.batches(new):
        rows.upsert(batch)
    for dropped in rows.batches(list(stored)):
        # Without signals: a release's own changes are no part of the teachers' history.
        gone = Entry.objects.filter(pk__in=dropped)
        gone._raw_delete(gone.db)


def _carry_edits() -> None:
    lexicon = edits.built_in()
    merged, kept = [], []
    for row in Entry.objects.edited().order_by():
        release = lexicon.get(row.key)
        entry = _merge(row, release) if release and not _only_shares_its_key(row, release) else row.entry
        if entry != row.entry:
            merged.append(entry)
        elif release or row.released:
            kept.append(rows.values_of(entry, release, row.version))
    rows.upsert(kept)
    edits.write(merged, None, UPGRADED)
    rows.announce_change()


def _only_shares_its_key(row: Entry, release: morphapp.Entry) -> bool:
    """A teacher and a release may each have added a word of their own under one key."""
    return are_different_words(row.entry, release) and row.history.filter(history_type="+").exists()


def _merge(row: Entry, release: morphapp.Entry) -> morphapp.Entry:
    """The teacher's cells where they changed any, and the release's elsewhere."""
    ours, theirs = rows.cells_of(row.entry), rows.cells_of(release)
    base = row.released or rows.cells_of(morphapp.Entry("", ""))
    taken = {name: theirs[name] for name in ours if ours[name] == base.get(name, "") and name != "flags"}
    # Each flag is a choice of its own.
    before, chosen = base["flags"].split(), row.entry.flags.split()
    flags = [flag for flag in chosen if flag not in before or release.has_flag(flag)]
    flags = [flag for flag in release.flags.split() if flag not in before + chosen] + flags
    merged = with_key(row.entry._replace(**taken, flags=" ".join(flags)), row.key)
    try:
        clean_entry(merged)
    except morphapp.BadEntry:
        return row.entry
    return merged
