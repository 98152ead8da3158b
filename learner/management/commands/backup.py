from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError

from learner.backup import saving, tables
from learner.backup.archive import BackupError


class Command(BaseCommand):
    help = "Write everything that users stored to one file. The site can go on running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "file", type=Path, help="such as school.backup; this site's earlier one is replaced"
        )

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        file = Path(file).expanduser().resolve()
        try:
            if not tables.applied_migrations():
                self.stderr.write(
                    f"No site has used this database yet. If that is unexpected, check DATABASE_URL and "
                    f"MORPHAPP_HOME, which is {settings.MORPHAPP_HOME}."
                )
            rows = saving.save(file)
        except BackupError as error:
            raise CommandError(error) from error
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.") from error
        except DatabaseError as error:
            raise CommandError(f"Cannot read the database: {error}") from error
        self.stdout.write(
            f"Saved {rows:,} rows to {file}. It holds passwords' hashes and tokens: keep it private."
        )
