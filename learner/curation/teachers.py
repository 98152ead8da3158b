"""The Teachers group: it may curate the lexicon and write lessons, and sees no user or learner's progress."""

import os
import shlex
import shutil
import sys
from typing import Any

from django.apps import apps
from django.contrib.auth import get_user_model
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import Group, Permission
from django.db import connections
from django.db.models import Q

GROUP = "Teachers"
_EVERYTHING = ("view", "add", "change", "delete")
PERMISSIONS = {
    "curation.entry": ("view", "add", "change"),
    "curation.unknownword": ("view", "change", "delete"),
    "curation.report": ("view", "change", "delete"),
    "drills.lesson": _EVERYTHING,
    "reader.ezafesentence": _EVERYTHING,
}


def prepare_group(using: str = "default", **signal: Any) -> None:
    """Makes the group and gives it what it lacks. What an operator has added to it stays."""
    if not _has_tables(using):
        return
    wanted = Q()
    for model, actions in PERMISSIONS.items():
        app, _, name = model.partition(".")
        wanted |= Q(content_type__app_label=app, codename__in=[f"{action}_{name}" for action in actions])
    # Django makes each app's permissions in its own turn, which may come after this one's.
    for config in apps.get_app_configs():
        if any(model.startswith(f"{config.label}.") for model in PERMISSIONS):
            create_permissions(config, verbosity=0, using=using)
    group, _ = Group.objects.using(using).get_or_create(name=GROUP)
    group.permissions.add(*Permission.objects.using(using).filter(wanted))


def _has_tables(using: str) -> bool:
    """False after a migration of only some apps."""
    return Group._meta.db_table in connections[using].introspection.table_names()


def say_how_to_add_one(stdout: Any, url: str, **signal: Any) -> None:
    if not get_user_model().objects.filter(is_staff=True, is_active=True).exists():
        stdout.write(f"There is no teacher yet. To make one, who signs in at {url}admin/, run:")
        stdout.write(f"    {_command()} add_teacher NAME")


def _command() -> str:
    """The command as this operator would have to type it, with the home that this site uses."""
    home = os.environ.get("MORPHAPP_HOME")
    program = "morphapp-site" if shutil.which("morphapp-site") == sys.argv[0] else sys.argv[0]
    return (f"MORPHAPP_HOME={shlex.quote(home)} " if home else "") + shlex.quote(program)
