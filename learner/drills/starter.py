"""Loads starter data once, so that no later start undoes what a teacher changed or deleted."""

from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.db import connections, transaction

from learner.drills.models import LoadedFixture

COURSE = "course.json"


def load_once(name: str, using: str) -> None:
    """Load `fixtures/<name>` unless this database has ever had it."""
    if LoadedFixture._meta.db_table not in connections[using].introspection.table_names():
        return
    with transaction.atomic(using):
        _, is_new = LoadedFixture.objects.using(using).get_or_create(name=name)
        if is_new:
            call_command("loaddata", settings.CONTENT_DIR / "fixtures" / name, database=using, verbosity=0)


def load_course(using: str, **signal: Any) -> None:
    load_once(COURSE, using)
