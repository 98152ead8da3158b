"""`morphapp-site`, which is `manage.py` as an installed command."""

import os
import sys

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "learner.settings"
    if sys.argv[1:2] == ["runserver"]:
        os.environ.setdefault("MORPHAPP_DEBUG", "1")
    try:
        # Django would hide a bad setting behind "Unknown command".
        settings.INSTALLED_APPS  # noqa: B018
    except ImproperlyConfigured as error:
        sys.exit(f"morphapp-site: {error}")
    execute_from_command_line(sys.argv)
