from html import unescape
from types import SimpleNamespace

import pytest
from django.template.loader import render_to_string
from django.utils.html import strip_tags

from learner.engine import get_analyzer
from learner.lookup.search import EXAMPLES, MORE_EXAMPLES, split_by_likelihood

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


@pytest.mark.parametrize("query", [*dict(EXAMPLES), *MORE_EXAMPLES])
def test_every_example_finds_what_we_know(client, query):
    text = results(client, query)
    assert "Try one" not in text
    assert "We don't know" not in text
    assert "A guess" not in text


def test_the_first_examples_show_latin_letters_english_and_a_sentence(client):
    cards = client.get("/").text.partition('class="grid word-grid"')[2].partition("</ul>")[0]
    for kind in ("Persian in Latin letters", "English", "A whole sentence"):
        assert f">{kind}<" in cards
    assert '"rtl">khoone' not in cards


def test_the_dictionary_form_has_its_sound(client):
    assert "دانستن dânestan" in results(client, "نمیدونستم")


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
    ("word", "words"),
    [("قذا", "Did you mean غذا?"), ("زلمبوها", "A guess."), ("بی‌اینترنتی‌هامون", "built from a word")],
)
def test_a_later_stage_says_so_in_one_notice(word, words):
    reading = get_analyzer().analyze(word)[0]
    html = render_to_string("lookup/reading.html", {"reading": reading})
    assert words in strip_tags(html)
    assert reading.note in unescape(strip_tags(html))
    assert html.count('class="notice') == 1


def test_an_unknown_word_gets_near_misses_before_any_guess(client):
    text = results(client, "دانشگپه")
    assert text.index("دانشگاه") < text.index("A guess")


@pytest.mark.parametrize(
    ("phrase", "lemma"),
    [
        ("خدا حافظ", "خداحافظ"),
        ("اسکرول کردم", "اسکرول کردن"),
        ("قذا خوردم", None),
        ("نان خوردم", None),
        ("کتاب من", None),
        ("من آمدم " * 20, None),
    ],
)
def test_a_phrase_is_read_and_offered_as_one_word_where_it_may_be_one(client, phrase, lemma):
    context = client.get("/", {"q": phrase}).context
    assert context["page"]
    assert (context["as_one_word"] and context["as_one_word"].lemma) == lemma


def test_a_broken_rule_folds_the_guesses_away(client):
    shown = client.get("/", {"q": "می بخورم"}).text.partition('id="unlikely"')[0]
    assert "never go together" in shown
    assert "A guess" not in shown


@pytest.mark.parametrize(
    ("query", "cause"),
    [("", "word"), ("  ", "word"), ("Привет", "in Latin letters or in English"), ("ب" * 101, "100")],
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


def test_a_misbuilt_tense_is_explained_and_not_read_as_a_sentence(client):
    page = client.get("/", {"q": "رفتم بودم"})
    assert [why.suggestions for why in page.context["why_not"]] == [("رفته بودم",)]
