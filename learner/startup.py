"""Sets up whatever a start finds missing. Each step is quick when there is nothing to do."""

import fcntl
import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command
from django.db import connection
from django.dispatch import Signal

# Sent by `serve` once the database is ready, with `stdout` and `url`: for notes to the operator.
site_starting = Signal()

UNUSED_STATIC_FILES = ["redoc", "rest_framework"]
MIGRATION_LOCK = int.from_bytes(b"morph")


def prepare_database() -> None:
    """Migrate. Every run sends `post_migrate`, which is where an app loads its starter data."""
    with alone():
        call_command("migrate", interactive=False, verbosity=0)


def prepare_static_files() -> None:
    stamp = Path(settings.STATIC_ROOT) / ".fingerprint"
    fingerprint = _static_fingerprint()
    with alone():
        if not stamp.exists() or stamp.read_text() != fingerprint:
            call_command("collectstatic", interactive=False, verbosity=0, ignore_patterns=UNUSED_STATIC_FILES)
            stamp.write_text(fingerprint)


def _static_fingerprint() -> str:
    digest = hashlib.sha256()
    for finder in get_finders():
        for name, storage in finder.list(UNUSED_STATIC_FILES):
            digest.update(name.encode() + Path(storage.path(name)).read_bytes())
    return digest.hexdigest()


@contextmanager
def alone() -> Iterator[None]:
    """Make processes that start together, on one home or on one PostgreSQL, take turns."""
    with (settings.MORPHAPP_HOME / "setup.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if connection.vendor != "postgresql":
            yield
            return
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [MIGRATION_LOCK])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [MIGRATION_LOCK])
