import getpass
import sys
from argparse import ArgumentParser
from typing import Any

from django.contrib.auth import get_user_model
from django.contrib.auth.models import Group
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError
from django.db import transaction
from django.utils.crypto import get_random_string
from rest_framework.authtoken.models import Token

from learner.accounts.names import find_user, standard_name
from learner.curation.teachers import GROUP
from learner.startup import prepare_database


class Command(BaseCommand):
    help = (
        "Make a teacher's account. It asks for a password; with no terminal, it makes one up and prints it."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the name to sign in with")
        parser.add_argument("--email", default="")
        parser.add_argument("--existing", action="store_true", help="promote an account; its password stays")
        parser.add_argument("--token", action="store_true", help="also print the teacher's API token")

    def handle(self, *args: Any, name: str, email: str, existing: bool, token: bool, **options: Any) -> None:
        prepare_database()
        users = get_user_model()
        user = find_user(name)
        if user and not existing:
            raise CommandError(f"“{name}” has an account. If it is the right person's, add --existing.")
        if existing and not user:
            raise CommandError(f"There is no account named “{name}”.")
        made_up = ""
        if user is None:
            user = users(username=standard_name(name), email=email)
            made_up = "" if sys.stdin.isatty() else get_random_string(20)
            try:
                user.full_clean(exclude=["password"])
                user.set_password(made_up or self.ask_password(user))
            except ValidationError as error:
                raise CommandError(" ".join(error.messages)) from error
        with transaction.atomic():
            user.is_staff = True
            user.save()
            user.groups.add(Group.objects.get(name=GROUP))
        self.stdout.write(f"{user.username} is a teacher, and signs in at /admin/.")
        if made_up:
            self.stdout.write(f"Password: {made_up}")
        if token:
            self.stdout.write(f"API token: {Token.objects.get_or_create(user=user)[0].key}")

    def ask_password(self, user: Any) -> str:
        password = getpass.getpass("Password: ")
        validate_password(password, user)
        if getpass.getpass("Password again: ") != password:
            raise CommandError("The two passwords differ. Nothing was saved.")
        return password
