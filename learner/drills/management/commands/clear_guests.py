from argparse import ArgumentParser
from datetime import timedelta
from typing import Any

from django.core.management import BaseCommand, CommandError, call_command
from django.db import transaction
from django.utils import timezone

from learner.drills.learners import GUEST_LIFETIME
from learner.drills.models import Learner
from learner.startup import prepare_database

_BATCH = 50
_MOST_DAYS = 36_500


class Command(BaseCommand):
    help = "Delete the progress of guests who have not practised for a while, and expired sessions."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--days", type=int, default=GUEST_LIFETIME.days, help="how long idle (default: %(default)s)"
        )
        parser.add_argument("--dry-run", action="store_true", help="count them, and delete nothing")

    def handle(self, *arguments: Any, days: int, dry_run: bool, **options: Any) -> None:
        if not 1 <= days <= _MOST_DAYS:
            raise CommandError(f"--days must be between 1 and {_MOST_DAYS}, not {days}.")
        prepare_database()
        idle = Learner.objects.filter(user=None, last_active__lt=timezone.now() - timedelta(days=days))
        if dry_run:
            self.stdout.write(f"Guests idle for over {days} days: {idle.count()}. Nothing was deleted.")
            return
        cleared = 0
        # In batches, so that learners' answers never wait long for the database.
        while idle.exists():
            with transaction.atomic():
                batch = list(idle.select_for_update().values_list("pk", flat=True)[:_BATCH])
                Learner.objects.filter(pk__in=batch).delete()
            cleared += len(batch)
        call_command("clearsessions")
        self.stdout.write(f"Guests idle for over {days} days: {cleared} deleted.")
