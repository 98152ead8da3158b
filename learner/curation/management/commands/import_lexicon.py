from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from learner.curation import releases
from learner.curation.wording import differences
from learner.curation.wordlists import CHANGES_SHOWN, import_word_list
from learner.startup import prepare_database
from morphapp import MorphappError
from morphapp.editing.wordlists import Change, read_file, read_word_list


class Command(BaseCommand):
    help = "Add and update entries from a CSV or XLSX word list. If any row is bad, nothing is written."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="its columns begin lemma, pos, gloss")
        parser.add_argument("--dry-run", action="store_true", help="say what would change, and write nothing")

    def handle(self, *args: Any, file: Path, dry_run: bool, **options: Any) -> None:
        try:
            word_list = read_word_list(read_file(file))
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from error
        except MorphappError as error:
            raise CommandError(f"Nothing was imported. {error}") from error
        prepare_database()
        releases.sync()
        outcome = import_word_list(word_list, file.name, dry_run=dry_run)
        if outcome.problems:
            raise CommandError("\n".join(["Nothing was imported.", *map(str, outcome.problems)]))
        for note in outcome.notes:
            self.stderr.write(note)
        if dry_run:
            for change in outcome.changes[:CHANGES_SHOWN]:
                self.stdout.write(_described(change))
            if hidden := outcome.changes[CHANGES_SHOWN:]:
                self.stdout.write(f"And {len(hidden):,} more.")
        self.stdout.write(f"{'Dry run, nothing written: ' * dry_run}{outcome.summary}")


def _described(change: Change) -> str:
    if change.old is None:
        return f"Row {change.row} adds {change.new.lemma}"
    cells = (f"{d.label} “{d.old}” → “{d.new}”" for d in differences(change.old, change.new))
    return f"Row {change.row} changes {change.old.lemma}: {', '.join(cells)}"
