import re
from dataclasses import replace

import pytest

from learner.reader.passage import Opened, Page
from learner.reader.texts import is_sentence
from learner.reader.tree import lay_out
from morphapp.sentence.aloud import aloud

SENTENCE = "کتاب قرمز مریم گم شد."


def shown(response):
    return response.content.decode()


@pytest.mark.parametrize(
    "query",
    [
        SENTENCE,
        "کتاب من",
        "دست تو",
        "معلم ماست",
        "شستن این",
        "عموی من",
        "سلام،خوبی",
        "نان خوردم",
        "قذا خوردم",
        "ساندویج خوردم",
        "اسکرول کردم",
        "من Python بلدم",
        "من آمدم " * 20,
    ],
)
def test_a_sentence_is_read(analyzer, query):
    assert is_sentence(analyzer, query)


@pytest.mark.parametrize(
    "query",
    [
        "کتاب",
        "کتاب ها",
        "می بخورم",
        "این را",
        "بر می گردم",
        "می روم",
        "رفته بودم.",
        "دارم می رم",
        "نگاه کردم",
        "to go",
        "ب" * 101,
        "",
    ],
)
def test_one_word_or_one_verb_stays_a_word_search(analyzer, query):
    assert not is_sentence(analyzer, query)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("کتاب من", "ketâb-e"),
        ("خانه من", "khâne-ye"),
        ("خانهٔ من", "khâne-ye"),
        ("کلاه من", "kolâh-e"),
        ("صندلی من", "sandali-ye"),
        ("کتاب‌های من", "ketâbhâ-ye"),
        ("برای من", "barâ-ye"),
        ("روی میز", "ru-ye"),
        ("بدون من", "bedun-e"),
        ("درباره من", "darbâre-ye"),
    ],
)
def test_an_ezafe_is_said_once(analyzer, text, said):
    word, ezafe, _ = aloud(analyzer.read(text).tokens[0])
    assert word + ezafe == said


def test_a_written_ye_is_said_ye_where_the_word_has_no_romanisation(analyzer):
    token = analyzer.read("کتاب‌های من").tokens[0]
    assert aloud(replace(token, analysis=None)) == (None, "-ye", "")


def test_the_words_of_a_verb_have_their_own_sounds_and_one_meaning(analyzer):
    words = Page(analyzer.read("او رفته بود"), Opened()).lines[0].words[1:]
    assert [word.said.word for word in words] == ["rafte", "bud"]
    assert [bool(word.meaning) for word in words] == [False, True]


def test_latin_words_keep_their_order(analyzer):
    runs = Page(analyzer.read("به New York رفتم."), Opened()).lines[0].runs
    assert [(way, [word.token.text for word in run]) for way, run in runs] == [
        ("rtl", ["به"]),
        ("ltr", ["New", "York"]),
        ("rtl", ["رفتم", "."]),
    ]


def test_a_tree_runs_from_right_to_left_without_punctuation(analyzer):
    arcs = lay_out(analyzer.read("من کتاب قرمز را خواندم.").tokens).arcs
    assert [(arc.role, arc.head) for arc in arcs[:3]] == [
        ("subject", "خواندم"),
        ("object", "خواندم"),
        ("adjective", "کتاب"),
    ]
    assert [arc.x for arc in arcs] == sorted((arc.x for arc in arcs), reverse=True)
    assert arcs[-1].role == "main word"
    assert arcs[0].label_y < arcs[1].label_y < arcs[2].label_y


def test_only_changes_are_marked_in_the_formal_version(client):
    assert re.findall("<mark>(.*?)</mark>", shown(client.get("/read/", {"text": "من نون میخوام."}))) == [
        "نان",
        "می‌خواهم",
    ]
    assert "<mark>" not in shown(client.get("/read/", {"text": "كتاب علي را خواندم."}))


def test_the_longest_text_gets_an_address(client):
    text = ("کتاب من اینجاست.\n" * 300)[:5000]
    response = client.post("/read/", {"text": text.replace("\n", "\r\n")}, follow=True)
    assert response.redirect_chain[0][1] == 303
    assert response.context["page"].passage.text == text


@pytest.mark.parametrize(
    ("text", "message"), [("من " * 1667, "at most 5,000"), ("  ", "is empty"), ("hello there", "not Persian")]
)
def test_a_refused_text_stays_in_the_box(client, monkeypatch, text, message):
    monkeypatch.delattr("morphapp.Analyzer.read")
    response = client.post("/read/", {"text": text + "و" * (len(text) > 99)})
    assert response.status_code == 400
    assert message in shown(response)
    assert f">{text.strip()}" in shown(response)


def test_the_search_box_and_a_tap_have_the_same_limit(client):
    assert "at most 5,000" in shown(client.get("/", {"q": "من " * 1700}))
    assert client.get("/read/sentence/", {"text": "من " * 1700}).status_code == 400


@pytest.mark.parametrize("kind", ["word", "ezafe", "tree"])
@pytest.mark.parametrize("at", ["0", "3", "-1", "²", "9" * 5000, ""])
def test_text_stays_text_whatever_is_opened(client, kind, at):
    response = client.get("/read/", {"text": 'کتاب <b>"من"</b> </textarea><script>', kind: at})
    assert response.status_code == 200
    assert "<b>" not in shown(response)
    assert "<script>" not in shown(response)


def test_the_api_gives_what_the_library_does(client, analyzer):
    text = f" {SENTENCE}\r\n"
    body = client.post("/api/v1/sentences/", {"text": text}, "application/json").json()
    assert body == analyzer.read(text).to_dict()
    assert [token["text"] for token in body["tokens"] if token["ezafe"]] == ["کتاب", "قرمز"]
    schemas = client.get("/api/v1/schema/", {"format": "json"}).json()["components"]["schemas"]
    token = body["tokens"][0]
    for name, value in (("Passage", body), ("Token", token), ("Ezafe", token["link"])):
        assert set(schemas[name]["required"]) == set(value)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ({}, "required"),
        ({"text": 5}, "must be a string"),
        ({"text": None}, "must be a string"),
        ({"text": ""}, "empty"),
        ({"text": "hello"}, "not Persian"),
        ({"text": "من\0"}, "Null characters"),
        ({"text": "ب" * 5001}, "at most 5,000"),
    ],
)
def test_the_api_names_what_is_wrong(client, body, message):
    response = client.post("/api/v1/sentences/", body, "application/json")
    assert response.status_code == 400
    assert message in response.json()["error"]


@pytest.mark.django_db
def test_an_ezafe_misspelt_as_he_is_named_without_a_tap(client):
    html = shown(client.get("/", {"q": "کتابه من"}))
    assert "A common mistake" in html
    assert "would write it the same way" not in html
    assert "A common mistake" not in shown(client.get("/", {"q": "خانه من"}))


@pytest.mark.django_db
def test_latin_letters_are_sent_on_to_the_search_box(client):
    assert 'href="/?q=mikham%20beram"' in shown(client.post("/read/", {"text": "mikham beram"}))
    assert "look it up" not in shown(client.post("/read/", {"text": "Привет"}))
