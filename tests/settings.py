"""The site's settings, in a home that is thrown away."""

import atexit
import os
import shutil
import tempfile

os.environ["MORPHAPP_HOME"] = _home = tempfile.mkdtemp(prefix="morphapp-test-")
atexit.register(shutil.rmtree, _home, ignore_errors=True)

from learner.settings import *  # noqa: E402, F403
from learner.settings import DATABASES, STORAGES  # noqa: E402

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, as in production: the live server's threads cannot safely share a database in memory.
    DATABASES["default"]["TEST"] = {"NAME": f"{_home}/test.sqlite3"}
DATABASES["default"]["CONN_MAX_AGE"] = 0

STORAGES["staticfiles"] = {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}
# So that a test needs no database unless it is about edits; those ask for the `lexicon` fixture.
LEXICON_POLL_SECONDS = None
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
