from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError, connection

from learner import startup
from learner.backup import restoring, tables
from learner.backup.archive import BackupError, Header


class Command(BaseCommand):
    help = "Replace everything in the database with a backup. A damaged file changes nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--noinput", "--no-input", action="store_false", dest="interactive", help="do not ask first"
        )
        parser.add_argument("--check", action="store_true", help="only check that the file is whole")

    def handle(self, *args: Any, file: Path, interactive: bool, check: bool, **options: Any) -> None:
        file = Path(file).expanduser()
        try:
            header = restoring.check(file)
            if check:
                self.stdout.write(f"{file} is whole: made {header.created} by morphapp {header.release}.")
                return
            if interactive and tables.applied_migrations():
                self.confirm(header)
            rows = restoring.restore(file, header)
        except BackupError as error:
            raise CommandError(f"{error} Nothing was changed.") from error
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}. Nothing was changed.") from error
        except DatabaseError as error:
            raise CommandError(
                f"Cannot restore: {error}. Nothing was changed.{self.advice(error)}"
            ) from error
        if not restoring.restore_secret_key(header):
            self.stderr.write(
                "The backup's site had another secret key, so everyone must sign in again and guests lose "
                "their progress. To avoid that, set MORPHAPP_SECRET_KEY to that site's key."
            )
        startup.prepare_database()
        self.stdout.write(
            f"Restored {rows:,} rows, as of {header.created}. Restart any server that is running."
        )

    def confirm(self, header: Header) -> None:
        database = connection.settings_dict["NAME"]
        self.stdout.write(f"This replaces everything in {database} with the backup of {header.created}.")
        try:
            answer = input("Type yes to go on: ")
        except EOFError:
            raise BackupError("There is no one to ask: add --noinput to go on without asking.") from None
        if answer.strip().lower() not in {"yes", "y"}:
            raise BackupError("Cancelled.")

    def advice(self, error: DatabaseError) -> str:
        # SQLite reports a corrupt file with the base class, and all else with its subclasses.
        if connection.vendor == "sqlite" and type(error) is DatabaseError:
            return f" If the database itself is damaged, move {settings.MORPHAPP_HOME} away and try again."
        return ""
