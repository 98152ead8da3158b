"""What every page shares: Persian markup, headers, error pages and the health check."""

import re
from pathlib import Path

import pytest
from django.core.management import call_command
from django.db import OperationalError, connection
from django.test import Client

from learner.templatetags.persian import coloured, fa, mixed, rom
from morphapp import Morpheme


def isolated(text):
    return f'<bdi lang="fa" dir="rtl">{text}</bdi>'


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("Did you mean غذا?", f"Did you mean {isolated('غذا')}?"),
        ("as in نگاه می‌کنم.", f"as in {isolated('نگاه می‌کنم')}."),
        ("را, هم", f"{isolated('را')}, {isolated('هم')}"),
        ("the ending is ـم", f"the ending is {isolated('ـم')}"),
        ("<b>من</b>", f"&lt;b&gt;{isolated('من')}&lt;/b&gt;"),
        (None, ""),
    ],
)
def test_persian_in_english_is_isolated(text, html):
    assert mixed(text) == html


def test_filters_escape_their_text():
    assert "<script>" not in fa("<script>") + rom("<script>") + coloured(
        [Morpheme("<script>", "", "STEM", "")]
    )


def test_an_unknown_romanisation_shows_nothing():
    assert rom(None) == ""


def test_only_the_joiner_stands_between_coloured_parts():
    parts = [Morpheme("می", "می", "IPFV", ""), Morpheme("ر", "رو", "STEM", "", "\u200c")]
    html = coloured([*parts, Morpheme("م", "م", "1SG", "")])
    assert '"m m-prefix">می</span>\u200c<span class="m m-stem">ر</span><span class="m m-ending">م<' in html


def test_the_policy_allows_nothing_inline_or_from_elsewhere(client):
    policy = client.get("/").headers["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy


def test_an_unknown_host_tells_the_operator_what_to_set(client):
    response = client.get("/", headers={"Host": "persian.example.org"})
    assert response.status_code == 400
    assert "MORPHAPP_URL" in response.text


def test_an_expired_form_says_that_nothing_was_saved():
    response = Client(enforce_csrf_checks=True).post("/admin/login/")
    assert response.status_code == 403
    assert "Nothing was saved" in response.text


def test_an_error_page_does_not_tell_a_signed_in_user_to_sign_in(admin_client):
    assert "Sign in" not in admin_client.get("/nowhere/").text


def test_a_crash_is_a_friendly_page_or_the_apis_error(monkeypatch):
    for method in ("search", "report"):
        monkeypatch.setattr(f"morphapp.Analyzer.{method}", lambda *_, **__: 1 / 0)
    client = Client(raise_request_exception=False)
    page, api = client.get("/", {"q": "من"}), client.get("/api/v1/analyses/", {"word": "من"})
    assert page.status_code == api.status_code == 500
    assert "The fault is ours" in page.text
    assert api.json()["code"] == "server_error"


def test_health_follows_the_database(client, db):
    def away(*_):
        raise OperationalError

    with connection.execute_wrapper(away):
        response = client.get("/healthz")
    assert (response.status_code, response.json()["status"]) == (503, "unavailable")
    assert client.get("/healthz").status_code == 200


def test_no_migration_is_missing(db):
    call_command("makemigrations", check=True, dry_run=True, verbosity=0)


def test_the_about_page_says_who_labelled_the_glosses(client):
    assert "model-labelled" in client.get("/about/").text


def test_the_about_page_credits_whatever_the_notice_does(client):
    notice = " ".join((Path(__file__).parents[2] / "NOTICE").read_text("utf-8").split())
    holders = re.findall(r"(?:\(c\) \d{4}|, by|labelled by) ([A-Z]\w+(?: [A-Z]\w+)*)", notice)
    models = re.findall(r"(?:fine-tuned from|a fine-tuned) (\S+)", notice)
    assert holders
    assert models
    about = client.get("/about/").text
    assert [name for name in (*holders, *models) if name not in about] == []


@pytest.mark.parametrize("path", ["/about/", "/nowhere/"])
def test_pages_are_accessible(page, check_accessible, path):
    page.goto(path)
    check_accessible(page)


def test_a_browser_test_acts_only_once_the_scripts_have_run(page):
    def hold_back(route):
        page.wait_for_timeout(700)
        route.continue_()

    page.goto("/about/")
    page.route("**/keyboard.js", hold_back)
    page.locator(".brand").focus()
    page.keyboard.press("Enter")
    toggle = page.get_by_role("button", name="Persian keyboard")
    toggle.click()
    assert toggle.get_attribute("aria-expanded") == "true"
