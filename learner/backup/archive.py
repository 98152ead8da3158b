"""The backup file: gzipped lines of JSON.

A header; for each table an object that names it, then an array for each row; last, a checksum of the rest.
"""

import gzip
import hashlib
import json
import os
import tempfile
import zlib
from base64 import b64encode
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import date, time, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any
from uuid import UUID

from django.utils.duration import duration_iso_string

FORMAT = "morphapp-backup"
VERSION = 1
_OPENING = f'{{"format": "{FORMAT}"'.encode()


class BackupError(Exception):
    """Its message is for the operator."""


@dataclass(frozen=True)
class Header:
    release: str
    created: str
    migrations: list[list[str]]
    """The app and name of each one applied: they say what the tables looked like."""
    secret_key: str | None
    """It signs sessions. None where the operator keeps it in the environment."""
    secret_key_digest: str


@contextmanager
def writing(path: Path, header: Header) -> Iterator[Callable[[object], None]]:
    """Yields a function that adds a line. The file, private to its owner, gets its name only when whole."""
    digest = hashlib.sha256()
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(handle, "wb") as file:
            with gzip.GzipFile("", "wb", compresslevel=6, fileobj=file) as packed:

                def add(record: object) -> None:
                    line = _ENCODER.encode(record).encode(errors="surrogatepass") + b"\n"
                    digest.update(line)
                    packed.write(line)

                add({"format": FORMAT, "version": VERSION, **asdict(header)})
                yield add
                add({"sha256": digest.hexdigest()})
            file.flush()
            os.fsync(handle)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def is_backup(path: Path) -> bool:
    """Whether the file begins as a backup does, whatever the state of the rest."""
    with path.open("rb") as file:
        start = file.read(4096)
    try:
        return zlib.decompressobj(wbits=31).decompress(start, len(_OPENING)) == _OPENING
    except zlib.error:
        return False


def unverified_header(path: Path) -> Header | None:
    """None where the file is missing, or damaged even there."""
    try:
        with gzip.open(path) as lines:
            return _header(json.loads(next(lines)))
    except (OSError, EOFError, StopIteration, zlib.error, ValueError, KeyError):
        return None


def _header(line: dict[str, Any]) -> Header:
    return Header(**{name: line[name] for name in Header.__dataclass_fields__})


def verify(path: Path) -> Header:
    """Read the whole file, and return its header only if every byte is as it was written."""
    if not is_backup(path):
        raise BackupError(f"{path} is not a morphapp backup, or its beginning is damaged.")
    digest = hashlib.sha256()
    try:
        with gzip.open(path) as lines:
            last = next(lines)
            header = json.loads(last)
            if header["version"] != VERSION:
                raise BackupError(
                    f"{path} is in a newer format, {header['version']}. Upgrade morphapp first."
                )
            for line in lines:
                digest.update(last)
                last = line
        if json.loads(last) != {"sha256": digest.hexdigest()}:
            raise BackupError(f"{path} is damaged: its checksum does not match.")
        return _header(header)
    except EOFError:
        raise BackupError(f"{path} is damaged: it ends too soon.") from None
    except (gzip.BadGzipFile, zlib.error, ValueError, KeyError) as error:
        raise BackupError(f"{path} is damaged: {error}.") from error


def records(path: Path) -> Iterator[Any]:
    """The lines between the header and the checksum."""
    with gzip.open(path) as lines:
        next(lines)
        previous = next(lines)
        for line in lines:
            yield json.loads(previous)
            previous = line


def _as_text(value: object) -> str:
    """What `Field.to_python` reads back. Django's own encoder would cut times to the millisecond."""
    match value:
        case date() | time():
            return value.isoformat()
        case timedelta():
            return duration_iso_string(value)
        case bytes() | memoryview():
            return b64encode(value).decode()
        case Decimal() | UUID():
            return str(value)
    raise TypeError(f"A backup cannot hold a {type(value).__name__}.")


_ENCODER = json.JSONEncoder(ensure_ascii=False, default=_as_text)
