"""`backup` and `restore`, as an operator runs them."""

import json
import shutil
from dataclasses import replace

import pytest

from learner.backup import archive
from tests.site.processes import Site
from tests.site.service.conftest import ACCOUNTS
from tests.site.service.people import Pupil, add_word, answering, knows, stored_answers

# Through today's models, so that it shares no mistake with the backup's historical ones.
EVERYTHING = """
import json
from django.apps import apps
def text(value):
    return bytes(value).hex() if isinstance(value, bytes | memoryview) else str(value)
encode = json.JSONEncoder(default=text, sort_keys=True).encode
models = apps.get_models(include_auto_created=True)
rows = ([model._meta.label_lower, *row] for model in models for row in model._base_manager.values_list())
print(*map(encode, rows), sep="\\n")
"""
A_TERM_OF_USE = """
lesson = Lesson.objects.create(title="=Ours", slug="ours", explanation="دو\\r\\nخط 🙂 \\\\ ' %s")
print(Lesson.objects.create(title="Deleted", slug="deleted").pk)
Lesson.objects.filter(slug="deleted").delete()
Lesson.objects.order_by("pk").first().delete()
Upload.objects.create(data=bytes(range(256)))
Report.objects.create(word="من", reading={"text": "من", "note": None})
"""


def everything(site, after=""):
    return sorted(site.python(after + EVERYTHING).splitlines())


def assert_same(found, expected):
    # Comparing the lists themselves would have pytest work out a difference for minutes.
    assert sorted(set(found) ^ set(expected))[:4] == []


@pytest.fixture(scope="module")
def school(first_home, tmp_path_factory):
    """A site that has been used, with the whole built-in lexicon, and its backup."""
    site = Site(tmp_path_factory.mktemp("school") / "home")
    shutil.copytree(first_home / "static", site.home / "static")
    with site.serve(workers=1) as server:
        site.python(ACCOUNTS)
        add_word(server)
        site.guest, learner = Pupil(server), Pupil(server)
        learner.sign_in("sara")
        for pupil in (site.guest, learner):
            pupil.answer()
    site.deleted_lesson = int(site.python(A_TERM_OF_USE))
    site.backup, site.rows = site.home.parent / "school.backup", everything(site)
    site.run("backup", site.backup)
    return site


def test_from_sqlite_to_postgresql_and_back_into_an_empty_home(school, postgresql, first_home, tmp_path):
    assert {"auth.user", "curation.historicalentry", "drills.skill", "sessions.session"} <= {
        json.loads(row)[0] for row in school.rows
    }
    moved = Site(tmp_path / "moved", DATABASE_URL=postgresql.new_database())
    moved.run("restore", school.backup)
    assert_same(everything(moved), school.rows)

    moved.run("backup", tmp_path / "again.backup")
    back = Site(tmp_path / "back")
    back.run("restore", tmp_path / "again.backup")
    assert_same(everything(back), school.rows)

    for site in (moved, back):
        shutil.copytree(first_home / "static", site.home / "static", dirs_exist_ok=True)
        with site.serve(workers=1) as school.guest.server:
            assert knows(school.guest.server)
            assert school.guest.get(school.guest.round).ok
            add_word(school.guest.server, "ژاکولک")
        # A start does not bring back the starter lesson that a teacher deleted, and no id is used twice.
        lessons = site.python("print(Lesson.objects.count(), Lesson.objects.create(slug='new').pk)").split()
        assert int(lessons[0]) == sum('"drills.lesson"' in row for row in school.rows)
        assert int(lessons[1]) == school.deleted_lesson + 1


def rewritten(source, path, change, **header):
    """A backup that is whole, but whose lines are as `change` gives them."""
    with archive.writing(path, replace(archive.verify(source), **header)) as add:
        table = None
        for record in archive.records(source):
            table = record["table"] if isinstance(record, dict) else table
            if (changed := change(table, record)) is not None:
                add(changed)
    return path


def test_a_used_database_is_replaced_whole_or_not_at_all(site, tmp_path):
    backup, rows = tmp_path / "school.backup", everything(site)
    site.run("backup", backup)
    before = everything(site, after="User.objects.create_user('later'); Lesson.objects.all().delete()")

    def without_users(table, record):
        return None if table == "auth_user" and isinstance(record, list) else record

    orphans = rewritten(backup, tmp_path / "orphans.backup", without_users)
    for file, options, typed in [
        (backup, [], "no\n"),
        (orphans, ["--noinput"], ""),
    ]:
        refused = site.run("restore", file, *options, typed=typed, check=False)
        assert refused.returncode == 1
        assert "Nothing was changed" in refused.stderr
    assert_same(everything(site), before)

    site.run("restore", backup, typed="yes\n")
    assert_same(everything(site), rows)


def test_a_backup_made_while_learners_answer_is_of_one_moment(site, tmp_path):
    with site.serve() as server, answering(server) as acknowledged:
        before = set(acknowledged())
        site.run("backup", tmp_path / "live.backup")
        assert len(acknowledged()) > len(before)
    restored = Site(tmp_path / "restored")
    restored.run("restore", tmp_path / "live.backup")
    assert before <= stored_answers(restored)
    # An answer stamps its learner's row in the same transaction, and that table is read first.
    torn = "Question.objects.filter(answered__gt=models.F('learner__last_active'))"
    assert restored.python(f"from django.db import models; print({torn}.count())") == "0"


def test_a_backup_from_an_earlier_release_is_migrated(postgresql, tmp_path):
    old = Site(tmp_path / "old")
    old.python(
        "from django.db import connection; from django.db.migrations.executor import MigrationExecutor; "
        "MigrationExecutor(connection).migrate([('auth', '0001_initial')]); "
        "connection.cursor().execute('''INSERT INTO auth_user VALUES "
        "(7, '', '2020-01-01 00:00', 0, 'early', '', '', '', 0, 1, '2020-01-01 00:00')''')"
    )
    old.run("backup", tmp_path / "old.backup")
    for new in (Site(tmp_path / "new"), Site(tmp_path / "new", DATABASE_URL=postgresql.new_database())):
        new.run("restore", tmp_path / "old.backup")
        assert new.python("print(User.objects.get(pk=7), Lesson.objects.exists())") == "early True"


def test_a_key_kept_in_the_environment_stays_there_and_is_missed(sqlite_site, tmp_path):
    sqlite_site.having(MORPHAPP_SECRET_KEY="the operator's own").run("backup", tmp_path / "file")
    assert archive.verify(tmp_path / "file").secret_key is None
    assert "another secret key" in sqlite_site.run("restore", tmp_path / "file", "--noinput").stderr


@pytest.mark.parametrize(
    ("name", "cause"), [("morphapp.sqlite3", "is not a backup"), ("no/folder", "Cannot write")]
)
def test_a_bad_place_for_a_backup_is_named(sqlite_site, name, cause):
    assert cause in sqlite_site.run("backup", sqlite_site.home / name, check=False).stderr


def test_with_no_one_to_ask_it_says_how_to_go_on(school, sqlite_site):
    assert "add --noinput" in sqlite_site.run("restore", school.backup, check=False).stderr


def test_a_corrupt_database_is_named_with_the_way_out(school, sqlite_site):
    for file in sqlite_site.home.glob("morphapp.sqlite3*"):
        file.write_bytes(b"garbage" * 1000)
    assert "away and try again" in sqlite_site.run("restore", school.backup, "--noinput", check=False).stderr


def test_the_wrong_settings_never_replace_a_sites_backup(sqlite_site, tmp_path):
    file = tmp_path / "night.backup"
    for _ in range(2):
        sqlite_site.run("backup", file)
    before, key = file.read_bytes(), archive.verify(file).secret_key
    unused = Site(tmp_path / "unused", MORPHAPP_SECRET_KEY=key)
    assert "No site has used" in unused.run("backup", tmp_path / "empty.backup").stderr
    for wrong in (unused, sqlite_site.having(MORPHAPP_SECRET_KEY="another")):
        refused = wrong.run("backup", file, check=False)
        assert (refused.returncode, file.read_bytes()) == (1, before)
        assert "backup of another site" in refused.stderr
    unused.run("restore", tmp_path / "empty.backup")


SQUASHED = """
from django.contrib.auth import migrations as package
from django.db import migrations
from importlib import import_module
names = ["0001_initial", "0002_alter_permission_name_max_length"]
class Migration(migrations.Migration):
    replaces = [("auth", name) for name in names]
    parts = [import_module(f"{package.__name__}.{name}").Migration for name in names]
    dependencies = parts[0].dependencies
    operations = parts[0].operations + parts[1].operations
"""


@pytest.mark.parametrize("last", ["0001_initial", "0002_alter_permission_name_max_length"])
def test_a_release_that_squashes_migrations_reads_older_backups_and_makes_its_own(tmp_path, last):
    old, new, file = Site(tmp_path / "old"), Site(tmp_path / "new"), str(tmp_path / "file")
    old.python(
        "from django.db import connection; from django.db.migrations.executor import MigrationExecutor; "
        f"MigrationExecutor(connection).migrate([('auth', '{last}')]); Group.objects.create(name='Early')"
    )
    old.run("backup", file)
    (package := tmp_path / "later").mkdir()
    (package / "__init__.py").write_text("import django.contrib.auth.migrations as m; __path__ += m.__path__")
    (package / "0001_squashed.py").write_text(SQUASHED)
    printed = new.python(
        "import sys; from django.conf import settings; from django.core.management import call_command; "
        f"sys.path.append({str(tmp_path)!r}); settings.MIGRATION_MODULES = {{'auth': 'later'}}; "
        f"call_command('restore', {file!r}); "
        f"call_command('backup', {file + '2'!r}); print(Group.objects.order_by('pk').first())"
    )
    assert printed.endswith("Early")
    assert ["auth", "0001_squashed"] in archive.verify(tmp_path / "file2").migrations
