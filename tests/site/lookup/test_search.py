from types import SimpleNamespace

import pytest
from django.template.loader import render_to_string
from django.utils.html import strip_tags

from learner.engine import get_analyzer
from learner.lookup.search import EXAMPLES, split_by_likelihood

HTMX = {"HX-Request": "true"}


def results(client, query):
    response = client.get("/", {"q": query}, headers=HTMX)
    assert response.status_code == 200
    return strip_tags(response.text)


def test_a_reading_shows_its_parts_lemma_register_and_formal_counterpart(client):
    text = results(client, "کتابامونو")
    labels = [part.label for part in get_analyzer().analyze("کتابامونو")[0].morphemes]
    assert len(labels) == 4
    for expected in ["کتاب‌هایمان را", "colloquial", "noun", "book", *labels]:
        assert expected in text


@pytest.mark.parametrize("word", [word for word, _ in EXAMPLES])
def test_every_example_is_in_the_lexicon(word):
    assert get_analyzer().analyze(word, guess=False)


def test_htmx_gets_a_fragment_and_caches_are_told(client):
    page, fragment = client.get("/", {"q": "میرم"}), client.get("/", {"q": "میرم"}, headers=HTMX)
    assert "<html" in page.text
    assert "<html" not in fragment.text
    assert "HX-Request" in page.headers["Vary"]


def test_a_written_ezafe_is_pointed_out(client):
    assert "The ezafe is written here" in results(client, "خانهٔ")
    assert "The ezafe is written here" not in results(client, "رفتم")


@pytest.mark.parametrize(
    ("scores", "shown"),
    [([], 0), ([1], 1), ([0.6, 0.4], 2), ([0.98, 0.02], 1), ([0.2] * 5, 3)],
)
def test_unlikely_readings_fold_away(scores, shown):
    likely, unlikely = split_by_likelihood([SimpleNamespace(score=score) for score in scores])
    assert (len(likely), len(unlikely)) == (shown, len(scores) - shown)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("respelled", "Did you mean غذا?"),
        ("guessed", "A guess: we don't know this stem"),
        ("derived", "built from a word"),
    ],
)
def test_a_later_stage_says_so_in_words(source, words):
    fields = get_analyzer().analyze("غذا")[0].to_dict() | {
        "morphemes": (),
        "source": source,
        "note": "A note.",
        "description": "noun",
    }
    text = strip_tags(render_to_string("lookup/reading.html", {"reading": SimpleNamespace(**fields)}))
    assert words in text
    assert "A note." in text


def test_an_unknown_word_gets_near_misses(client):
    assert "دانشگاه" in results(client, "دانشگپه")


@pytest.mark.parametrize(
    ("query", "cause"), [("", "word"), ("  ", "word"), ("Привет", "Persian"), ("ب" * 101, "100")]
)
def test_bad_input_names_its_cause(client, query, cause):
    html = client.get("/", {"q": query}).text
    assert cause in html.partition('class="notice bad"')[2].partition("</p>")[0]


@pytest.mark.parametrize(
    "query", ["<script>من</script>", '"><script>', "من\x00", "\u200c", "ـ", "؟", "من/تو", "😀"]
)
@pytest.mark.parametrize("path", ["/", "/complete/", "/verbs/"])
def test_odd_input_stays_text(client, path, query):
    response = client.get(path, {"q": query}, follow=True)
    assert response.status_code == 200
    assert "<script>" not in response.text
