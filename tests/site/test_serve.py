"""`morphapp-site serve`, as an operator runs it. MORPHAPP_TEST_BIN names another installation to test."""

import json
import os
import re
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import quote

import pytest

BIN = Path(os.environ.get("MORPHAPP_TEST_BIN") or Path(sys.executable).parent)
SETTINGS = ("MORPHAPP_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "EMAIL_", "PYTHONPATH")
BEHIND_PROXY = {"MORPHAPP_URL": "https://persian.example.org", "MORPHAPP_PROXIES": "1"}


def environment(home, **variables):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(SETTINGS)}
    return {**inherited, "MORPHAPP_HOME": str(home), **variables}


def run(home, *arguments, **variables):
    command = [BIN / "morphapp-site", *arguments]
    env = environment(home, **variables)
    return subprocess.run(command, env=env, cwd=home, capture_output=True, text=True, timeout=120)


@contextmanager
def serving(home, **variables):
    """Yields a function that GETs a path from a new server."""
    command = [BIN / "morphapp-site", "serve", "--port", "0", "--workers", "2"]
    env = environment(home, **variables)
    with subprocess.Popen(command, env=env, cwd=home.parent, stdout=subprocess.PIPE, text=True) as server:
        try:
            ports = (
                re.search(r"Serving morphapp at http://127.0.0.1:(\d+)/", line) for line in server.stdout
            )
            port = int(next(filter(None, ports))[1])

            def get(path, **headers):
                with closing(HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
                    connection.request("GET", quote(path, safe="/?=&"), headers=headers)
                    response = connection.getresponse()
                    response.body = response.read()
                    return response

            yield get
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("serve") / "a new home"


@pytest.fixture(scope="module")
def get(home):
    with serving(home) as get:
        yield get


def test_a_first_start_sets_everything_up(get, home):
    assert json.loads(get("/healthz").body) == {"status": "ok"}
    assert (home / "secret-key").stat().st_mode & 0o077 == 0
    with closing(sqlite3.connect(home / "morphapp.sqlite3")) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_it_does_the_main_job(get):
    assert "نمی‌دانستم" in get("/?q=نمیدونستم").body.decode()
    assert json.loads(get("/api/v1/analyses/?word=میرم").body)["analyses"][0]["lemma"] == "رفتن"


@pytest.mark.parametrize("path", ["/", "/verbs/رفتن/", "/about/", "/api/v1/docs/", "/admin/login/"])
def test_static_files_have_hashed_names_and_are_cached_for_good(get, path):
    files = set(re.findall(r'"(/static/[^"#]+)', get(path).body.decode()))
    assert files
    for file in files:
        assert "immutable" in get(file).headers["Cache-Control"], file


def test_debug_is_off(get):
    response = get("/nowhere/")
    assert response.status == 404
    assert b"There is nothing at this address" in response.body


def test_a_pasted_page_gets_the_sites_own_message(get):
    assert b"characters" in get("/?q=" + "کتاب " * 1200).body


def test_behind_a_trusted_proxy_plain_http_is_redirected(get, home):
    key = (home / "secret-key").read_text()
    with serving(home, **BEHIND_PROXY) as proxied:
        assert proxied("/", Host="persian.example.org").headers["Location"] == "https://persian.example.org/"
        secure = proxied("/", **{"Host": "persian.example.org", "X-Forwarded-Proto": "https"})
        assert secure.status == 200
        assert "max-age" in secure.headers["Strict-Transport-Security"]
        assert proxied("/healthz").status == 200
    assert (home / "secret-key").read_text() == key


def test_a_proxy_is_not_trusted_unless_the_operator_says_so(get, home):
    with serving(home, MORPHAPP_URL="https://persian.example.org") as direct:
        assert "Strict-Transport-Security" not in direct("/", **{"X-Forwarded-Proto": "https"}).headers


def test_the_deployment_check_is_clean_behind_a_proxy(tmp_path):
    result = run(tmp_path, "check", "--deploy", "--fail-level", "WARNING", **BEHIND_PROXY)
    assert result.returncode == 0, result.stderr


def test_a_port_in_use_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run(tmp_path, "serve", "--port", str(port))
    assert result.returncode == 1
    assert f"Cannot listen on 127.0.0.1, port {port}" in result.stderr


@pytest.mark.parametrize(
    "name", ["DATABASE_URL", "REDIS_URL", "EMAIL_URL", "MORPHAPP_URL", "MORPHAPP_PROXIES"]
)
def test_a_bad_setting_is_named(tmp_path, name):
    result = run(tmp_path, "check", **{name: "nonsense"})
    assert result.returncode == 1
    assert result.stderr.startswith(f"morphapp-site: {name} must")
