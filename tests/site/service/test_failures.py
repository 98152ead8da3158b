"""What is lost when something dies: nothing that was acknowledged."""

import re
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import psycopg
import requests

from tests.site.processes import Visitor, wait_until
from tests.site.service.conftest import PASSWORD
from tests.site.service.people import Pupil, add_word, answering, knows, stored_answers, word_list

ROWS = 6000
IMPORTED = "print(*(rows.filter(gloss='a listed word').count() for rows in (Entry.objects, Entry.history)))"


def import_watcher(site):
    """A function that says whether an import has written rows that it has not yet committed."""
    if url := site.variables.get("DATABASE_URL"):

        def ask(query):
            with psycopg.connect(url) as connection:
                return connection.execute(query).fetchone()[0]

        def size():
            return ask("SELECT pg_relation_size('curation_historicalentry')")

        margin = 100_000
    else:
        database = site.home / "morphapp.sqlite3"

        def size():
            # Rows that outgrow SQLite's cache go to the log before they are committed.
            return sum(path.stat().st_size for path in site.home.glob("*-wal"))

        with closing(sqlite3.connect(database, timeout=60)) as connection:
            assert connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0] == 0
        margin = 1_000_000
    before = size()
    return lambda: size() > before + margin


def dry_run(server):
    """A teacher who has uploaded a word list, and the form that confirms it."""
    teacher = Visitor(server)
    teacher.get("/admin/login/")
    teacher.submit("/admin/login/", {"username": "teacher", "password": PASSWORD, "next": "/admin/"})
    files = {"import_file": ("words.csv", word_list(ROWS))}
    page = teacher.submit("/admin/curation/entry/import/", {"format": 0}, files=files).text
    return teacher, dict(re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', page))


def test_sigkill_loses_no_answer_and_leaves_no_import_half_done(site):
    with site.serve() as server, ThreadPoolExecutor() as background:
        teacher, form = dry_run(server)
        add_word(server)
        with answering(server) as acknowledged:
            is_importing = import_watcher(site)
            confirmed = background.submit(teacher.post, "/admin/curation/entry/process_import/", data=form)
            wait_until(is_importing, pause=0.005)
            server.kill()
        # On a busy machine the import may be over before the kill lands.
        with suppress(requests.ConnectionError):
            confirmed.result()

    assert set(acknowledged()) <= stored_answers(site)
    assert site.python(IMPORTED) in {"0 0", f"{ROWS} {ROWS}"}
    with site.serve() as teacher.server:
        assert knows(teacher.server)
        Pupil(teacher.server).answer()
        assert teacher.post("/admin/curation/entry/process_import/", data=form).ok
    assert site.python(IMPORTED) == f"{ROWS} {ROWS}"


def test_the_site_says_when_postgresql_is_away_and_recovers(postgresql_site, postgresql):
    with postgresql_site.serve() as server:
        pupil = Pupil(server)
        pupil.answer()
        add_word(server)
        wait_until(lambda: all(knows(server) for _ in range(10)))
        postgresql.stop()
        try:
            health, page, api = (pupil.get(path) for path in ("/healthz", pupil.round, "/api/v1/entries/"))
            assert {(r.status_code, r.headers["Retry-After"]) for r in (health, page, api)} == {(503, "5")}
            assert health.json()["status"] == api.json()["code"] == "unavailable"
            assert "cannot reach its database" in page.text
            assert knows(server)
        finally:
            postgresql.start()
        # At once, on every thread of every worker, though each held a connection that is now dead.
        assert {server.get("/healthz").status_code for _ in range(30)} == {200}
        pupil.answer()
    assert stored_answers(postgresql_site) == set(pupil.acknowledged)


def test_the_site_says_when_the_sqlite_file_is_away_and_recovers(sqlite_site):
    with sqlite_site.serve() as server:
        pupil = Pupil(server)
        pupil.answer()
        away = sqlite_site.home.rename(sqlite_site.home.with_name("away"))
        assert {server.get("/healthz").status_code for _ in range(10)} == {503}
        away.rename(sqlite_site.home)
        assert {server.get("/healthz").status_code for _ in range(10)} == {200}
        pupil.answer()
    assert stored_answers(sqlite_site) == set(pupil.acknowledged)


def test_searches_go_on_while_sqlite_is_being_written(sqlite_site):
    with sqlite_site.serve(workers=1) as server, Visitor(server) as visitor:
        with closing(sqlite3.connect(sqlite_site.home / "morphapp.sqlite3")) as writer:
            writer.execute("BEGIN IMMEDIATE")
            # An unknown word is counted, which is a write. Waiting for the lock would take 30 seconds.
            assert visitor.get("/?q=ژپچگژ", timeout=20).ok
            assert visitor.get("/healthz", timeout=20).ok
        wait_until(lambda: sqlite_site.python("print(*UnknownWord.objects.all())") == "ژپچگژ")
