"""Writes a backup of one moment, while the site goes on writing."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path

from django.conf import settings
from django.db import connection, transaction
from django.db.models import Max
from django.utils import timezone

from learner import environment
from learner.backup import archive, tables


def save(path: Path) -> int:
    """Returns the number of rows."""
    if path.exists() and (not path.is_file() or (path.stat().st_size and not archive.is_backup(path))):
        raise archive.BackupError(f"{path} exists and is not a backup. Choose another name.")
    rows = 0
    with _snapshot():
        migrations = tables.applied_migrations()
        if unknown := tables.unknown_migrations(migrations):
            raise archive.BackupError(f"The database is from a newer morphapp: it has {unknown[0]}.")
        header = _header(migrations)
        if (earlier := archive.unverified_header(path)) and not _may_replace(header, earlier):
            raise archive.BackupError(
                f"{path} is the backup of another site, and was left as it is. Check DATABASE_URL, "
                f"MORPHAPP_SECRET_KEY and MORPHAPP_HOME, which is {settings.MORPHAPP_HOME}. "
                "If they are right, move that file away or choose another name."
            )
        with archive.writing(path, header) as add:
            for table, model in sorted(tables.models_after(migrations).items()):
                columns, stored = list(tables.stored_fields(model)), model._base_manager.order_by("pk")
                last_id = tables.last_id(model) or 0
                if model._meta.auto_field:
                    # PostgreSQL's counter does not see a row that was given its id.
                    last_id = max(last_id, stored.aggregate(last=Max("pk"))["last"] or 0)
                add({"table": table, "columns": columns, "last_id": last_id})
                for row in stored.values_list(*columns).iterator():
                    add(row)
                    rows += 1
    return rows


def _may_replace(new: archive.Header, earlier: archive.Header) -> bool:
    """A command that is run without the site's settings finds another key, or an unused database."""
    if not earlier.migrations:
        return True
    return bool(new.migrations) and new.secret_key_digest == earlier.secret_key_digest


def key_digest(key: str) -> str:
    return hashlib.sha256(f"morphapp-backup:{key}".encode()).hexdigest()


def _header(migrations: list[tables.Migration]) -> archive.Header:
    return archive.Header(
        release=version("morphapp"),
        created=timezone.now().isoformat(timespec="seconds"),
        migrations=[list(migration) for migration in migrations],
        secret_key=None if environment.text("MORPHAPP_SECRET_KEY") else settings.SECRET_KEY,
        secret_key_digest=key_digest(settings.SECRET_KEY),
    )


@contextmanager
def _snapshot() -> Iterator[None]:
    """A transaction that sees one state of every table and holds up no writer."""
    if connection.vendor == "sqlite":
        # Not `atomic`, which the settings make take the write lock.
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                connection.rollback()
    else:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
