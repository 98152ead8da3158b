"""Sites of their own, each with a real server and database."""

import os
import shutil

import pytest

from tests.site.processes import NotInstalledError, PostgreSQL, Redis, Site

PASSWORD = "a long password"
ACCOUNTS = f"""
from django.contrib.auth.models import Group, User
from rest_framework.authtoken.models import Token
for name in ("teacher", "sara"):
    Token.objects.create(user=User.objects.create_user(name, password="{PASSWORD}"), key=name)
User.objects.filter(username="teacher").update(is_staff=True)
User.objects.get(username="teacher").groups.add(Group.objects.get(name="Teachers"))
"""
# The analyzer keeps them all, and the database is much quicker to copy.
FEW_ENTRIES = "Entry.objects.filter(frequency__lt=50)._raw_delete('default')"


def started(service):
    try:
        return service()
    except NotInstalledError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


@pytest.fixture(scope="session")
def postgresql():
    with started(PostgreSQL) as cluster:
        yield cluster


@pytest.fixture(scope="module")
def redis():
    with started(Redis) as server:
        yield server


@pytest.fixture(scope="session")
def first_home(tmp_path_factory):
    """A home after its first start, with a teacher and a learner. Tests take copies, which start sooner."""
    site = Site(tmp_path_factory.mktemp("first") / "home")
    with site.serve(workers=1):
        site.python(ACCOUNTS + FEW_ENTRIES)
    return site.home


@pytest.fixture(scope="session")
def first_database(postgresql, first_home):
    site = Site(first_home, DATABASE_URL=postgresql.new_database())
    with site.serve(workers=1):
        site.python(ACCOUNTS + FEW_ENTRIES)
    return site.variables["DATABASE_URL"]


@pytest.fixture
def sqlite_site(first_home, tmp_path):
    return Site(shutil.copytree(first_home, tmp_path / "home"))


@pytest.fixture
def postgresql_site(sqlite_site, postgresql, first_database):
    return sqlite_site.having(DATABASE_URL=postgresql.new_database(like=first_database))


@pytest.fixture(params=["sqlite", "postgresql"])
def site(request):
    return request.getfixturevalue(f"{request.param}_site")
