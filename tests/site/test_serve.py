"""`morphapp-site serve`, as an operator runs it."""

import json
import re
import signal
import socket
import sqlite3
from contextlib import ExitStack, closing

import pytest

from tests.site.processes import Site, Visitor

BEHIND_PROXY = {"MORPHAPP_URL": "https://persian.example.org", "MORPHAPP_PROXIES": "1"}
ANALYSES = "/api/v1/analyses/"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return Site(tmp_path_factory.mktemp("serve") / "a new home")


@pytest.fixture(scope="module")
def server(site):
    with site.serve() as server:
        yield server


def test_a_first_start_sets_everything_up(server, site):
    assert server.get("/healthz").json() == {"status": "ok"}
    assert (site.home / "secret-key").stat().st_mode & 0o077 == 0
    with closing(sqlite3.connect(site.home / "morphapp.sqlite3")) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_it_does_the_main_job(server):
    assert "نمی‌دانستم" in server.get("/?q=نمیدونستم").text
    assert server.get(f"{ANALYSES}?word=میرم").json()["analyses"][0]["lemma"] == "رفتن"


@pytest.mark.parametrize("path", ["/", "/verbs/رفتن/", "/about/", "/api/v1/docs/", "/admin/login/"])
def test_static_files_have_hashed_names_and_are_cached_for_good(server, path):
    files = set(re.findall(r'"(/static/[^"#]+)', server.get(path).text))
    assert files
    for file in files:
        assert "immutable" in server.get(file).headers["Cache-Control"], file


def test_debug_is_off(server):
    response = server.get("/nowhere/")
    assert response.status_code == 404
    assert "There is nothing at this address" in response.text


def test_a_pasted_page_gets_the_sites_own_message(server):
    assert "characters" in server.get("/?q=" + "کتاب " * 1200).text


def test_htmx_works_on_a_page_with_a_long_address(server):
    address = f"{server.url}/read/?text=" + "%D8%A8" * 5000
    assert server.get("/complete/?q=من", **{"HX-Current-URL": address}).status_code == 200


def test_a_body_sent_in_chunks_is_read_and_limited(server):
    def post(*chunks):
        with Visitor(server) as visitor:
            return visitor.post(ANALYSES, data=iter(chunks), headers={"Content-Type": "application/json"})

    assert post(b'{"words": ', json.dumps(["کتب"]).encode(), b"}").json()["results"][0]["word"] == "کتب"
    assert post(b" " * 2**20, b"{}").json()["code"] == "too_large"


def test_a_large_body_is_refused_before_it_is_sent(server):
    with socket.create_connection(("127.0.0.1", server.port), timeout=60) as connection:
        connection.sendall(
            f"POST {ANALYSES} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {10**9}\r\n\r\n".encode()
        )
        assert connection.recv(12) == b"HTTP/1.1 413"


def test_whoever_sends_a_large_file_all_the_same_gets_the_message(server):
    with Visitor(server) as visitor:
        response = visitor.post("/admin/login/", files={"file": b"x" * 30_000_000})
    assert response.status_code == 413
    assert "the limit is 10 MB" in response.text


@pytest.mark.parametrize("size", [100, 10_000], ids=["writes", "long texts"])
def test_a_search_does_not_wait_for_other_kinds_of_request(server, size):
    head = f"POST {ANALYSES} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    with ExitStack() as stack:
        # Each holds its thread for as long as its body is awaited.
        for _ in range(40):
            connection = stack.enter_context(socket.create_connection(("127.0.0.1", server.port)))
            connection.sendall(f"{head}Content-Length: {size}\r\n\r\n".encode())
        assert [server.get("/?q=میرم").status_code for _ in range(4)] == [200] * 4


def test_behind_a_trusted_proxy_plain_http_is_redirected(server, site):
    key = (site.home / "secret-key").read_text()
    with site.having(**BEHIND_PROXY).serve() as proxied:
        plain = proxied.get("/", Host="persian.example.org")
        assert plain.headers["Location"] == "https://persian.example.org/"
        secure = proxied.get("/", **{"Host": "persian.example.org", "X-Forwarded-Proto": "https"})
        assert secure.status_code == 200
        assert "max-age" in secure.headers["Strict-Transport-Security"]
        assert proxied.get("/healthz").status_code == 200
        proxied.process.send_signal(signal.SIGINT)
        assert proxied.process.wait(60) == 0
    assert (site.home / "secret-key").read_text() == key


def test_a_proxy_is_not_trusted_unless_the_operator_says_so(server, site):
    with site.having(
        MORPHAPP_URL="https://persian.example.org", MORPHAPP_THROTTLE="20/hour"
    ).serve() as direct:
        assert "Strict-Transport-Security" not in direct.get("/", **{"X-Forwarded-Proto": "https"}).headers
        # The limit is the server's, whichever worker answers.
        answers = [
            direct.get(f"{ANALYSES}?word=من", **{"X-Forwarded-For": f"192.0.2.{n}"}) for n in range(30)
        ]
        assert [answer.status_code for answer in answers] == [200] * 20 + [429] * 10


def test_the_deployment_check_is_clean_behind_a_proxy(tmp_path):
    result = Site(tmp_path, **BEHIND_PROXY).run("check", "--deploy", "--fail-level", "WARNING")
    assert "no issues" in result.stdout


def test_a_port_in_use_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = Site(tmp_path).run("serve", "--port", port, check=False)
    assert result.returncode == 1
    assert f"Cannot listen on 127.0.0.1, port {port}" in result.stderr


@pytest.mark.parametrize(
    "name",
    ["DATABASE_URL", "REDIS_URL", "EMAIL_URL", "MORPHAPP_URL", "MORPHAPP_PROXIES", "MORPHAPP_THROTTLE"],
)
def test_a_bad_setting_is_named(tmp_path, name):
    result = Site(tmp_path, **{name: "nonsense"}).run("check", check=False)
    assert result.returncode == 1
    assert result.stderr.startswith(f"morphapp-site: {name} must")
