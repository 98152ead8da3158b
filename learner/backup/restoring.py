"""Replaces the database with a backup, in one transaction.

The tables are rebuilt as they were when the backup was made, filled, and migrated to the present. So a
backup from an earlier release is upgraded just as its database would have been.
"""

from collections.abc import Iterable, Iterator
from itertools import groupby, islice
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Field, JSONField, Model

from learner import environment, startup
from learner.backup import archive, tables
from learner.backup.saving import key_digest

BATCH_ROWS = 2000


def check(path: Path) -> archive.Header:
    """Refuse a file that cannot be restored, without touching the database."""
    header = archive.verify(path)
    if unknown := tables.unknown_migrations(_migrations(header)):
        raise archive.BackupError(
            f"{path} was made by morphapp {header.release}, and this installation lacks its migration "
            f"{unknown[0]}. Upgrade morphapp first."
        )
    return header


def restore(path: Path, header: archive.Header) -> int:
    """Returns the number of rows."""
    migrations = _migrations(header)
    # SQLite alters tables only with foreign keys off, and turns them off only between transactions.
    with startup.alone(), connection.constraint_checks_disabled(), transaction.atomic():
        _drop_tables()
        _migrate(migrations)
        rows = _fill(tables.models_after(migrations), archive.records(path))
        _migrate(None)
    return rows


def restore_secret_key(header: archive.Header) -> bool:
    """Whether the site now has the key that signed the backup's sessions."""
    if header.secret_key and not environment.text("MORPHAPP_SECRET_KEY"):
        environment.keep_secret_key(settings.MORPHAPP_HOME, header.secret_key)
        return True
    return key_digest(settings.SECRET_KEY) == header.secret_key_digest


def _migrations(header: archive.Header) -> list[tables.Migration]:
    return [(app, name) for app, name in header.migrations]


def _drop_tables() -> None:
    applied = tables.applied_migrations()
    if unknown := tables.unknown_migrations(applied):
        raise archive.BackupError(f"The database is from a newer morphapp: it has {unknown[0]}.")
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for table in [*tables.models_after(applied), "django_migrations"]:
            cursor.execute(f"DROP TABLE IF EXISTS {connection.ops.quote_name(table)}{cascade}")


def _migrate(wanted: list[tables.Migration] | None) -> None:
    """Apply these migrations, or all. Unlike the `migrate` command, this loads no starter data."""
    executor = MigrationExecutor(connection)
    if wanted is not None:
        then = tables.Loader(wanted)
        executor.loader.graph, wanted = then.graph, then.applied_nodes
    plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
    steps = [step for step in plan if wanted is None or (step[0].app_label, step[0].name) in wanted]
    executor.migrate([], plan=steps)


def _fill(models: dict[str, type[Model]], records: Iterable[Any]) -> int:
    # A migration may have made rows of its own; the backup has those too.
    connection.check_constraints()
    connection.ops.execute_sql_flush(connection.ops.sql_flush(no_style(), list(models)))
    unfilled, count = dict(models), 0
    for heading, rows in _tables(records):
        table = heading["table"]
        model = unfilled.pop(table, None)
        if model is None or sorted(heading["columns"]) != sorted(tables.stored_fields(model)):
            raise archive.BackupError(f"The backup's table {table} is not as its migrations describe it.")
        try:
            count += _insert(model, heading["columns"], rows)
        except (DataError, IntegrityError, ValidationError, ValueError) as error:
            raise archive.BackupError(f"This database refuses a row of {table}: {error}") from error
        if heading["last_id"]:
            tables.set_last_id(model, heading["last_id"])
    if unfilled:
        raise archive.BackupError(f"The backup lacks the table {min(unfilled)}.")
    connection.check_constraints()
    return count


def _tables(records: Iterable[Any]) -> Iterator[tuple[dict[str, Any], Iterator[list[Any]]]]:
    heading: dict[str, Any] = {}

    def heading_above(record: Any) -> dict[str, Any]:
        nonlocal heading
        if isinstance(record, dict):
            heading = record
        return heading

    for key, group in groupby(records, heading_above):
        yield key, islice(group, 1, None)


def _insert(model: type[Model], columns: list[str], rows: Iterator[list[Any]]) -> int:
    """Plain SQL, because `bulk_create` would stamp `auto_now` fields with the present time."""
    by_name, quote = tables.stored_fields(model), connection.ops.quote_name
    fields = [by_name[column] for column in columns]
    names = ", ".join(quote(str(field.column)) for field in fields)
    sql = f"INSERT INTO {quote(model._meta.db_table)} ({names}) VALUES ({', '.join(['%s'] * len(fields))})"
    count = 0
    with connection.cursor() as cursor:
        while batch := list(islice(rows, BATCH_ROWS)):
            values = [[_prepare(*cell, cursor.db) for cell in zip(fields, row, strict=True)] for row in batch]
            cursor.executemany(sql, values)
            count += len(batch)
    return count


def _prepare(field: "Field[Any, Any]", value: Any, database: Any) -> Any:
    if value is None and (field.null or not isinstance(field, JSONField)):
        return None
    return field.get_db_prep_value(field.to_python(value), database)
