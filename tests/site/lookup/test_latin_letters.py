"""Search without a Persian keyboard: the box and /api/v1/search/."""

import pytest
from playwright.sync_api import expect

from learner.api.search import SearchResultsSerializer
from learner.engine import get_analyzer

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("query", ["khoone", "man", "mikham beram", "went", "خانه", "zzzz"])
def test_the_api_returns_the_librarys_results_as_its_schema_says(client, query):
    body = client.get("/api/v1/search/", {"q": query}).json()
    assert body == get_analyzer().search(query).to_dict()
    checked = SearchResultsSerializer(data=body)
    assert checked.is_valid(), checked.errors
    assert checked.validated_data.keys() == body.keys()


@pytest.mark.parametrize(
    ("query", "cause"),
    [("", "blank"), ("привет", "Latin letters"), ("a" * 101, "100"), ("a " * 21, "at most 20")],
)
def test_the_api_names_what_is_wrong(client, query, cause):
    response = client.get("/api/v1/search/", {"q": query})
    assert response.status_code == 400
    assert cause in response.json()["error"]


def test_a_query_stays_text(client):
    html = client.get("/", {"q": "<b>salam</b> man"}).content.decode()
    assert "<b>salam" not in html
    assert "&lt;b&gt;salam" in html


def test_an_unknown_query_says_what_was_tried(client):
    assert "We tried it as Persian in Latin letters and as English" in client.get("/", {"q": "zzzz"}).text


def search(page, query):
    page.get_by_role("combobox").fill(query)
    page.keyboard.press("Enter")
    expect(page.locator(".result-count").first).to_contain_text(query)


def test_a_learner_with_no_persian_keyboard(page, check_accessible):
    page.goto("/")
    search(page, "nemidoonam")
    expect(page.locator(".paraphrase").first).to_have_text("I don't know")

    search(page, "man")
    expect(page.locator("#as-latin .reading-word").first).to_contain_text("من")
    check_accessible(page)
    page.locator("#as-english").get_by_role("link", name="مرد").first.click()
    expect(page.get_by_role("combobox")).to_have_value("مرد")

    search(page, "mikham beram")
    check_accessible(page)
    page.get_by_role("link", name="Read it as a sentence").click()
    expect(page.get_by_role("combobox")).to_have_value("می‌خوام برم")

    page.get_by_role("combobox").fill("windo")
    page.get_by_role("option", name="پنجره").first.click()
    expect(page.locator(".paraphrase").first).to_have_text("window")


def test_a_phrase_lends_its_meaning_to_none_of_its_words(client, db):
    page = client.get("/", {"q": "sobh bekheir"}).text
    assert '<span class="chip">phrase</span>' in page
    assert "noun: good morning" not in page


def test_an_example_of_a_word_that_persian_lacks_is_called_one(client, db):
    assert "my: the ezafe and" in client.get("/", {"q": "my"}).text
