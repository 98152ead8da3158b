"""Two servers, each with a home of its own, on one PostgreSQL and one Redis."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from tests.site.processes import Site, Visitor, wait_until
from tests.site.service.conftest import ACCOUNTS
from tests.site.service.people import NEW_WORD, Pupil, add_word, knows, stored_answers

WORD = "/api/v1/analyses/?word=من"


@pytest.fixture(scope="module")
def servers(tmp_path_factory, first_home, postgresql, redis):
    """Started at the same moment, on an empty database."""
    shared = {
        "DATABASE_URL": postgresql.new_database(),
        # On a busy machine Redis may be slower than the site's own patience, and the counts would part.
        "REDIS_URL": f"{redis.url}?socket_timeout=30&socket_connect_timeout=30",
        "MORPHAPP_SECRET_KEY": "the same on both",
        "MORPHAPP_PROXIES": "1",
        "MORPHAPP_THROTTLE": "4/hour",
    }
    homes = [tmp_path_factory.mktemp("server") for _ in range(2)]
    for home in homes:
        shutil.copytree(first_home / "static", home / "static")
    with ExitStack() as stack, ThreadPoolExecutor() as threads:
        servers = list(threads.map(lambda home: stack.enter_context(Site(home, **shared).serve(1)), homes))
        servers[0].site.python(ACCOUNTS)
        yield servers


def statuses(servers, address):
    return [server.get(WORD, **{"X-Forwarded-For": address}).status_code for server in servers]


def test_an_edit_on_one_shows_on_the_other(servers):
    first, second = servers
    reader = Visitor(second, token="sara")
    assert not knows(second)
    add_word(first)
    wait_until(lambda: reader.get(f"/api/v1/analyses/?word={NEW_WORD}هامون&guess=false").json()["analyses"])


def test_a_sign_in_and_a_round_begun_on_one_go_on_on_the_other(servers):
    pupil = Pupil(servers[0])
    pupil.answer()
    pupil.sign_in("sara")
    pupil.server = servers[1]
    assert "sara" in pupil.get("/account/").text
    pupil.answer()
    assert stored_answers(servers[0].site) == set(pupil.acknowledged)

    cookies = pupil.cookies.copy()
    pupil.submit("/account/sign-out/", {})
    pupil.server, pupil.cookies = servers[0], cookies
    assert pupil.get(pupil.round).status_code == 404


def test_failed_sign_ins_are_counted_together(servers):
    pupil, answers = Pupil(servers[0]), []
    for attempt in range(12):
        pupil.server = servers[attempt % 2]
        answers.append(pupil.submit("/account/sign-in/", {"username": "teacher", "password": "a guess"}))
        if answers[-1].status_code == 429:
            break
    assert len(answers) == 5
    assert int(answers[-1].headers["Retry-After"]) > 0


def test_they_share_one_rate_limit_and_outlive_redis(servers, redis):
    assert statuses(servers * 3, "192.0.2.1") == [200] * 4 + [429] * 2
    assert 3500 < int(servers[0].get(WORD, **{"X-Forwarded-For": "192.0.2.1"}).headers["Retry-After"]) <= 3600

    redis.stop()
    assert statuses(servers * 5, "192.0.2.2") == [200] * 8 + [429] * 2
    assert {server.get("/healthz").status_code for server in servers} == {200}

    redis.start()
    addresses = (f"198.51.100.{n}" for n in range(256))
    wait_until(lambda: statuses(servers * 3, next(addresses)) == [200] * 4 + [429] * 2, pause=0.5)
