from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from learner.curation import releases
from learner.curation.models import Entry
from learner.startup import prepare_database
from morphapp.editing.sheets import write_csv, write_xlsx
from morphapp.editing.wordlists import COLUMNS, row_of
from morphapp.limits import MAX_LIST_ROWS

WRITERS = {".csv": write_csv, ".xlsx": write_xlsx}


class Command(BaseCommand):
    help = "Write the entries that teachers have added, changed or disabled to a CSV or XLSX word list."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="its name ends in .csv or .xlsx")
        parser.add_argument("--all", action="store_true", help="the built-in entries too")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        write = WRITERS.get(file.suffix.lower() or ".csv")
        if write is None:
            raise CommandError(f"Give the file a name that ends in .csv or .xlsx, not {file.suffix}.")
        prepare_database()
        releases.sync()
        entries = sorted((Entry.objects.all() if options["all"] else Entry.objects.edited()).entries())
        # Each file stays small enough to import again.
        for number, start in enumerate(range(0, len(entries) or 1, MAX_LIST_ROWS), 1):
            path = file if number == 1 else file.with_stem(f"{file.stem}-{number}")
            part = entries[start : start + MAX_LIST_ROWS]
            try:
                path.write_bytes(write([COLUMNS, *map(row_of, part)]))
            except OSError as error:
                raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
            self.stdout.write(f"Wrote {len(part):,} {'entry' if len(part) == 1 else 'entries'} to {path}")
        if not entries:
            self.stdout.write("No teacher has changed anything yet; --all exports the built-in entries.")
