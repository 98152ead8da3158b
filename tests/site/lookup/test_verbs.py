from urllib.parse import unquote, urldefrag

import pytest
from django.utils.html import strip_tags

from learner.engine import get_analyzer
from learner.lookup.links import cell_url


def cell(html, cell_id):
    _, found, rest = html.partition(f'id="{cell_id}"')
    assert found, cell_id
    return strip_tags("<td " + rest.partition("</td>")[0]).strip()


@pytest.mark.parametrize(
    ("url", "cell_id", "text"),
    [
        ("/verbs/رفتن/", "present-1SG-formal", "می‌روم"),
        ("/verbs/رفتن/", "present-1SG-colloquial", "می‌رم"),
        ("/verbs/رفتن/?negative=1", "past-1PL-formal", "نرفتیم"),
        ("/verbs/دیدن/?passive=1", "past-3SG-formal", "دیده شد"),
        ("/verbs/نگاه کردن/", "future-1SG-formal", "نگاه خواهم کرد"),
    ],
)
def test_a_cell_holds_its_form(client, url, cell_id, text):
    assert cell(client.get(url).text, cell_id).startswith(text)


@pytest.mark.parametrize("verb", ["رفتن", "بودن", "داشتن", "برگشتن"])
def test_the_page_shows_every_form_and_variant(client, verb):
    pages = {flag: strip_tags(client.get(f"/verbs/{verb}/?negative={flag:d}").text) for flag in (False, True)}
    for form in get_analyzer().conjugate(verb).forms:
        for text in (form.text, *form.variants):
            assert text in pages[form.negative]


@pytest.mark.parametrize(
    ("url", "target"),
    [
        ("/verbs/میرم/", "/verbs/رفتن/"),
        ("/verbs/لایک کردم/", "/verbs/لایک کردن/"),
        ("/verbs/كردن/", "/verbs/کردن/"),
        ("/verbs/میرم/?negative=1", "/verbs/رفتن/?negative=1"),
        ("/verbs/رفتن/?passive=1", "/verbs/رفتن/"),
        ("/verbs/?q=نمیدونستم", "/verbs/دانستن/"),
        ("/verbs/?q=raftan", "/verbs/رفتن/"),
        ("/verbs/?q=nemidoonam", "/verbs/دانستن/"),
    ],
)
def test_any_form_leads_to_its_verb(client, url, target):
    assert unquote(client.get(url).headers["Location"]) == target


def test_what_is_no_verb_is_told_so(client):
    response = client.get("/verbs/کتاب/")
    assert response.status_code == 404
    assert "verb" in response.text.partition('class="notice bad"')[2].partition("</p>")[0]


@pytest.mark.parametrize("word", ["نمی‌رم", "رفته بوده‌ام", "دیده شد", "نخواهم رفت", "بخور", "رفتن", "رفته"])
def test_a_verb_reading_links_to_its_cell(client, word):
    reading = next(reading for reading in get_analyzer().analyze(word) if reading.tense)
    url, cell_id = urldefrag(cell_url(reading))
    assert cell(client.get(url).text, cell_id).startswith(word)


def test_verbs_that_are_spelt_alike_have_a_table_each(client):
    kill, sow = client.get("/verbs/کشتن/").text, client.get("/verbs/کشتن/?sense=2").text
    assert cell(kill, "past-1SG-formal").split() == ["کشتم", "koshtam"]
    assert cell(sow, "past-1SG-formal").split() == ["کشتم", "keshtam"]
    assert "?sense=2" in kill
    assert "?sense=2&amp;negative=1" in sow
    assert "?sense=2#" in cell_url(next(r for r in get_analyzer().analyze("کِشتم") if r.tense))


def test_verbs_are_listed_commonest_first_in_pages(client):
    verbs = get_analyzer().verbs()
    assert list(client.get("/verbs/").context["page"]) == verbs[:60]
    assert list(client.get("/verbs/?page=2").context["page"]) == verbs[60:120]
    assert client.get("/verbs/?page=x").context["page"].number == 1


@pytest.mark.parametrize("query", ["go", "To go"])
def test_a_verb_is_found_by_its_meaning(client, query):
    assert "رفتن" in [verb.lemma for verb in client.get("/verbs/", {"q": query}).context["page"]]


@pytest.mark.parametrize("query", ["miram", "went"])
def test_the_examples_in_latin_letters_lead_to_their_verb(client, query):
    context = client.get("/verbs/", {"q": query}, follow=True).context
    assert (context.get("verb") or context["page"][0]).lemma == "رفتن"


@pytest.mark.parametrize(("query", "cause"), [("ketab", "no verb that sounds"), ("a" * 101, "at most 100")])
def test_latin_letters_that_are_no_verb_are_told_so(client, query, cause):
    assert cause in client.get("/verbs/", {"q": query}).context["error"]


def test_the_stems_have_their_sounds(client):
    assert client.get("/verbs/رفتن/").context["stems"] == [("Present", "رو", "rav"), ("Past", "رفت", "raft")]
    assert client.get("/verbs/برگشتن/").context["stems"][0] == ("Present", "برگرد", "bargard")


def test_a_verb_whose_object_is_not_known_is_not_said_to_take_one(client, lexicon):
    key = lexicon.add(lemma="ژفتن", pos="VERB").key
    page = client.get("/verbs/ژفتن/").text
    assert "direct object" not in page
    assert "show-passive" not in page
    lexicon.edit(key, transitivity="transitive")
    page = client.get("/verbs/ژفتن/").text
    assert "takes a direct object" in page
    assert "show-passive" in page


def test_a_colloquial_verb_links_to_a_table_once_its_formal_verb_is_known(client, lexicon):
    lexicon.add(lemma="ژوندن", pos="VERB", formal="ژاندن")
    assert "See it in the verb table" not in client.get("/", {"q": "ژوندم"}).text
    lexicon.add(lemma="ژاندن", pos="VERB")
    assert "See it in the verb table" in client.get("/", {"q": "ژوندم"}).text
    assert client.get("/verbs/ژاندن/").status_code == 200
