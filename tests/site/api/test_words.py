"""/api/v1/analyses/ and /api/v1/conjugations/."""

import json

import pytest
from django.core.management import call_command
from playwright.sync_api import expect

from learner.api import examples
from learner.api.results import ParadigmSerializer, WordAnalysesSerializer
from learner.engine import get_analyzer

ANALYSES = "/api/v1/analyses/"
CONJUGATIONS = "/api/v1/conjugations/"


def post(client, body):
    return client.post(ANALYSES, body if isinstance(body, bytes) else json.dumps(body), "application/json")


def assert_fits(serializer, data):
    """The data is valid by the schema's serializer, which lacks none of its keys."""

    def keys(value):
        if isinstance(value, dict):
            return {key: keys(inner) for key, inner in value.items()}
        return [keys(inner) for inner in value] if isinstance(value, list) else None

    checked = serializer(data=data)
    assert checked.is_valid(), checked.errors
    assert keys(checked.validated_data) == keys(data)


def test_a_word_gets_the_librarys_readings(client):
    body = client.get(ANALYSES, {"word": "نمیدونستم"}).json()
    assert body == {
        "word": "نمیدونستم",
        "analyses": [a.to_dict() for a in get_analyzer().analyze("نمیدونستم")],
    }
    assert body["analyses"][0]["formal"] == "نمی‌دانستم"


def test_a_batch_is_answered_in_order(client):
    results = post(client, {"words": ["میرم", "ژپچگژ", "کتب"], "guess": False}).json()["results"]
    assert [[a["lemma"] for a in result["analyses"]][:1] for result in results] == [["رفتن"], [], ["کتاب"]]


def test_the_largest_batch_is_accepted(client):
    assert len(post(client, {"words": ["من"] * 1000}).json()["results"]) == 1000


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({}, "words: This field is required"),
        ([], "Expected a dictionary"),
        (None, "No data"),
        ({"words": "من"}, "a list of strings"),
        ({"words": []}, "between 1 and 1,000"),
        ({"words": [7] * 1001}, "not 1,001"),
        ({"words": ["من", 7]}, "words.1: This must be a string"),
        ({"words": [None]}, "words.0: This must be a string"),
        ({"words": ["Привет"]}, "Persian"),
        ({"words": ["ب" * 101]}, "100"),
        ({"words": ["من\ud800"]}, "words.0"),
        ({"words": ["\ud800"]}, "words.0"),
        ({"words": ["من"], "guess": []}, "guess"),
        (b"{", "JSON parse error"),
        (b"\xff", "JSON parse error"),
        pytest.param(b"[" * 100_000, "nested too deeply", id="deep"),
    ],
)
def test_a_bad_batch_names_its_cause(client, body, cause):
    response = post(client, body)
    assert response.status_code == 400
    assert cause in response.json()["error"]


@pytest.mark.parametrize(
    ("method", "url", "status", "code"),
    [
        ("get", ANALYSES, 400, "invalid"),
        ("get", f"{ANALYSES}?word=", 400, "invalid"),
        ("get", f"{CONJUGATIONS}?verb=کتاب", 400, "not_a_verb"),
        ("get", f"{CONJUGATIONS}?verb=رفتن&passive=maybe", 400, "invalid"),
        ("get", "/api/v1/nowhere/", 404, "not_found"),
        ("delete", ANALYSES, 405, "method_not_allowed"),
        ("post", ANALYSES, 415, "unsupported_media_type"),
    ],
)
def test_errors_have_one_format(client, method, url, status, code):
    response = getattr(client, method)(url)
    assert (response.status_code, response.json()["code"]) == (status, code)
    assert response.json()["error"].strip()


@pytest.mark.parametrize(("query", "text"), [("verb=میرم", "رفت"), ("verb=دیدن&passive=true", "دیده شد")])
def test_any_form_is_conjugated(client, query, text):
    forms = client.get(f"{CONJUGATIONS}?{query}").json()["forms"]
    cells = {(f["tense"], f["person"], f["register"], f["negative"]): f["text"] for f in forms}
    assert cells["past", "3SG", "formal", False] == text


def test_other_sites_may_read_the_public_routes_only(client):
    origin = {"Origin": "https://example.org"}
    assert client.get(ANALYSES, {"word": "من"}, headers=origin).headers["Access-Control-Allow-Origin"] == "*"
    assert "Access-Control-Allow-Origin" not in client.get("/", headers=origin).headers


def test_the_schema_is_valid_and_complete(tmp_path):
    call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema.yaml")
    assert ANALYSES in (tmp_path / "schema.yaml").read_text("utf-8")


@pytest.mark.parametrize("word", ["کتابامونو", "مردم", "رفتن", "دیده شد", "پسره", "خانهٔ"])
def test_readings_fit_the_schema(client, word):
    assert_fits(WordAnalysesSerializer, client.get(ANALYSES, {"word": word}).json())


@pytest.mark.parametrize("verb", ["بودن", "لایک کردن"])
def test_tables_fit_the_schema(client, verb):
    assert_fits(ParadigmSerializer, client.get(CONJUGATIONS, {"verb": verb}).json())


def test_the_examples_fit_the_schema():
    assert_fits(WordAnalysesSerializer, examples.ANALYSES)
    assert_fits(ParadigmSerializer, examples.PARADIGM)


def test_the_docs_page_can_try_a_route(page, check_accessible):
    page.goto("/api/v1/docs/")
    page.get_by_text("Every reading of a word").click()
    # Swagger UI fills the example in after it has drawn the button.
    expect(page.locator('[data-param-name="word"] input')).not_to_have_value("")
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("می‌روم")
    # Swagger UI brings a second <main>, to which docs.js gives another role.
    check_accessible(page, except_rules=["aria-allowed-role"])


@pytest.mark.parametrize(("route", "body"), [("analyses", {"words": ["من"]}), ("sentences", {"text": "من"})])
def test_a_misspelt_field_is_refused(client, route, body):
    response = client.post(f"/api/v1/{route}/", body | {"gues": False}, "application/json")
    assert (response.status_code, response.json()["error"]) == (400, "gues: There is no such field.")


def test_a_post_without_the_last_slash_stays_a_post(client):
    response = client.post("/api/v1/analyses", {"words": ["من"]}, "application/json", follow=True)
    assert response.json()["results"][0]["word"] == "من"


def test_search_may_be_called_from_any_site(client):
    response = client.get("/api/v1/search/", {"q": "man"}, headers={"Origin": "https://example.org"})
    assert response["Access-Control-Allow-Origin"] == "*"
