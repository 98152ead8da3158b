"""What a beginner types: search gives the everyday Persian, and invents none."""

import pytest

from morphapp import Analyzer, Entry
from morphapp.english.glosses import senses
from morphapp.english.tables import rows


def texts(analyzer, query):
    return [match.analysis.text for match in analyzer.search(query).matches]


FIRST = {
    "can": "توانستن",
    "must": "باید",
    "my": "کتابم",
    "she": "او",
    "are": "هستی",
    "speak": "صحبت کردن",
    "people": "مردم",
    "yes": "بله",
    "it's mine": "مالِ منه",
    "good morning": "صبح بخیر",
    "Good night!": "شب بخیر",
    "thank you": "متشکرم",
    "how are you?": "چطوری",
    "I'm hungry": "گرسنه‌ام",
    "I'm cold": "سردم است",
    "I am old": "پیرم",
    "it's old": "قدیمی است",
    "I wasn't tired": "خسته نبودم",
    "are you ready": "آماده‌ای",
    "it broke": "شکست",
    "I knew": "می‌دانستم",
    "did you go": "رفتی",
    "let's eat": "بخوریم",
    "I can't come": "نمی‌توانم بیایم",
    "do you want to eat": "می‌خواهی بخوری",
    "we must not wait": "نباید صبر کنیم",
    "higher": "بالاتر",
    "inshallah": "ان‌شاءالله",
    "tarof": "تعارف",
    "sobh bekheir": "صبح بخیر",
}
ONLY = {
    "I want": ["می‌خواهم", "دلم می‌خواهد"],
    "I am going": ["دارم می‌روم", "می‌روم"],
    "I am sitting": ["نشسته‌ام"],
    "I am sitting down": ["دارم می‌نشینم", "می‌نشینم"],
    "I was born": ["به دنیا آمدم", "متولد شدم"],
    "I miss you": ["دلم برات تنگ شده"],
    "I know you": ["می‌شناسمت", "می‌شناسمتان"],
    "you're welcome": ["خواهش می‌کنم"],
    "better": ["بهتر"],
    "later": ["بعداً", "دیرتر"],
    "my mother": ["مادرم"],
    "on it": ["رویش"],
    "the": ["کتاب"],
    "I don't have to go": [],
    "I rain": [],
}


@pytest.mark.parametrize(("query", "word"), FIRST.items())
def test_the_everyday_word_is_first(analyzer, query, word):
    assert texts(analyzer, query)[0] == word


@pytest.mark.parametrize(("query", "words"), ONLY.items())
def test_nothing_is_invented(analyzer, query, words):
    assert texts(analyzer, query) == words


@pytest.mark.parametrize("query", ["I know", "I like", "I remember", "I understand"])
def test_a_plain_present_is_no_progressive(analyzer, query):
    assert {match.analysis.tense for match in analyzer.search(query).matches} == {"present"}


def test_an_unusual_cell_is_not_offered():
    analyzer = Analyzer([Entry("ژیمبل شدن", "VERB", "to frob", flags="third-person")])
    assert texts(analyzer, "it frobs") == ["ژیمبل می‌شود"]
    assert texts(analyzer, "we frob") == []


@pytest.mark.parametrize("row", rows("phrasebook"), ids=lambda row: row["english"])
def test_the_phrasebook_is_shown_as_it_is_written(analyzer, row):
    assert row["persian"] in texts(analyzer, senses(row["english"])[0].words)


def test_a_phrase_has_its_meaning_sound_and_parts(analyzer):
    (match,) = analyzer.search("it's mine").matches
    phrase = match.analysis.to_dict()
    assert (phrase["paraphrase"], phrase["romanized"]) == ("it's mine", "mâl-e mane")
    assert [morpheme["tag"] for morpheme in phrase["morphemes"]] == ["STEM", "EZ", "STEM", "COP.3SG"]


@pytest.mark.parametrize(("query", "meanings"), [("lotfan", {"please"}), ("mikham", {"I want"})])
def test_no_far_fetched_reading(analyzer, query, meanings):
    assert {match.analysis.paraphrase for match in analyzer.search(query).matches} == meanings


def test_completion_puts_everyday_words_before_names(analyzer):
    entries = analyzer.complete("kho", 8)
    assert "خوب" in [entry.lemma for entry in entries]
    assert "PROPN" not in [entry.pos for entry in entries]
    assert analyzer.complete("tehra")[0].lemma == "تهران"


def test_an_edit_changes_what_its_own_analyzer_finds_and_no_other(analyzer):
    window, book = (analyzer.lexicon.get(key) for key in ("پنجره|NOUN", "کتاب|NOUN"))
    edited = Analyzer(
        [window._replace(gloss="frobnicator", romanized="zhimbal"), book._replace(flags="disabled")]
    )
    for query in ("frobnicator", "frobnicators", "zhimbal"):
        assert texts(edited, query)[0].startswith("پنجره")
        assert texts(analyzer, query) == []
    for query, word in (("window", "پنجره"), ("panjere", "پنجره"), ("ketab", "کتاب"), ("the", "کتاب")):
        assert word not in texts(edited, query)
        assert word in texts(analyzer, query)
    assert [entry.lemma for entry in edited.complete("zhimb")] == ["پنجره"]
    assert book not in edited.complete("keta") + edited.complete("boo")
