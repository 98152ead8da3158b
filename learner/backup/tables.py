"""The tables as a set of migrations leaves them, which need not be as today's models have them."""

from collections.abc import Iterable
from typing import Any

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Field, Model

Migration = tuple[str, str]


def applied_migrations() -> list[Migration]:
    return sorted(MigrationRecorder(connection).applied_migrations())


class Loader(MigrationLoader):
    """Today's migrations as a database that has applied the given ones sees them.

    That decides whether a squashed migration stands in for those that it replaces.
    """

    def __init__(self, applied: Iterable[Migration]) -> None:
        self._applied = dict.fromkeys(applied)
        super().__init__(None)

    @property
    def applied_migrations(self) -> Any:
        return self._applied

    @applied_migrations.setter
    def applied_migrations(self, _: Any) -> None:
        """Without a connection, the base class would empty it."""

    @property
    def applied_nodes(self) -> list[Migration]:
        return [node for node in self._applied if node in self.graph.nodes]


def unknown_migrations(migrations: list[Migration]) -> list[str]:
    nodes = Loader(migrations).graph.nodes
    known = {*nodes, *(name for node in nodes.values() if node for name in node.replaces)}
    return [".".join(migration) for migration in migrations if migration not in known]


def models_after(migrations: list[Migration]) -> dict[str, type[Model]]:
    """By table, those behind many-to-many fields too. Such models send no signals and have no `save` code."""
    loader = Loader(migrations)
    state = loader.graph.make_state(loader.applied_nodes)
    models = state.apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in models if model._meta.managed and not model._meta.proxy}


def stored_fields(model: type[Model]) -> "dict[str, Field[Any, Any]]":
    fields = (field for field in model._meta.local_fields if field.concrete)
    return {field.attname: field for field in fields if not getattr(field, "generated", False)}


def last_id(model: type[Model]) -> int | None:
    """The highest id ever given out. History refers to deleted rows by id, so none may be used again."""
    if model._meta.auto_field is None:
        return None
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT seq FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
        else:
            cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))", _serial(model))
        row = cursor.fetchone()
    return row[0] if row else None


def set_last_id(model: type[Model], value: int) -> None:
    table = model._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [table, value])
        else:
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", [*_serial(model), value])


def _serial(model: type[Model]) -> list[str]:
    return [connection.ops.quote_name(model._meta.db_table), str(model._meta.pk.column)]
