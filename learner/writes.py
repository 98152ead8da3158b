"""For a write that is incidental to a request, such as a count, and must not hold up its answer."""

import logging
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from django.db import Error, OperationalError, connection

logger = logging.getLogger(__name__)

PATIENCE_MILLISECONDS = 20
_later = ThreadPoolExecutor(1, "later")
_room = threading.Semaphore(1000)


def write_without_waiting(write: Callable[[], None]) -> None:
    """Now if it can be, or else once SQLite's one writer, which may be a long import, has finished."""
    if connection.vendor != "sqlite":
        write()
        return
    try:
        with _impatient():
            write()
    except OperationalError:
        if _room.acquire(blocking=False):
            _later.submit(_write_later, write)


@contextmanager
def _impatient() -> Iterator[None]:
    with connection.cursor() as cursor:
        (usual,) = cursor.execute("PRAGMA busy_timeout").fetchone()
        cursor.execute(f"PRAGMA busy_timeout = {PATIENCE_MILLISECONDS}")
        try:
            yield
        finally:
            cursor.execute(f"PRAGMA busy_timeout = {usual}")


def _write_later(write: Callable[[], None]) -> None:
    try:
        write()
    except Error as error:
        logger.warning("A write that was put off has failed: %s", error)
    finally:
        connection.close()
        _room.release()
