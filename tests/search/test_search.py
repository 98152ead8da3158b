"""`Analyzer.search`, completion and the command."""

import json
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphapp import TENSES, Analyzer, BadInput, Entry, InputTooLong, MorphappError
from morphapp.cli import main


def found(analyzer, query, via):
    return [match.analysis.text for match in analyzer.search(query).matches if match.via == via]


LATIN = {
    "nemidoonam": "نمی‌دونم",
    "nemidunam": "نمی‌دونم",
    "khoone": "خونه",
    "xune": "خونه",
    "ketaabhaa": "کتاب‌ها",
    "ketabha": "کتاب‌ها",
    "ketab ha": "کتاب‌ها",
    "ketabamoono": "کتابامونو",
    "kitab": "کتاب",
    "ghaza": "غذا",
    "qaza": "غذا",
    "Salam!": "سلام",
    "boro": "برو",
    "nist": "نیست",
    "mishnasamesh": "می‌شناسمش",
    "khoda hafez": "خداحافظ",
    "rafte budam": "رفته بودم",
    "dar nazar begir": "در نظر بگیر",
    "daram miram": "دارم می‌رم",
    "be donya amadam": "به دنیا آمدم",
    "dooset daram": "دوستت دارم",
}
ENGLISH = {
    "window": "پنجره",
    "to go": "رفتن",
    "go": "رفتن",
    "went": "رفت",
    "books": "کتاب‌ها",
    "my books": "کتاب‌هایم",
    "bigger": "بزرگ‌تر",
    "excuse me": "ببخشید",
    "Color": "رنگ",
    "they": "آن‌ها",
    "I didn’t know": "نمی‌دانستم",
    "i can't": "نمی‌توانم",
    "I love you": "دوستت دارم",
}


@pytest.mark.parametrize(("query", "word"), LATIN.items())
def test_persian_in_latin_letters(analyzer, query, word):
    assert found(analyzer, query, "latin")[0] == word


@pytest.mark.parametrize(("query", "word"), ENGLISH.items())
def test_english(analyzer, query, word):
    assert word in found(analyzer, query, "english")[:2]


@pytest.mark.parametrize(("query", "latin", "english"), [("man", "من", "مرد"), ("bad", "باد", "بد")])
def test_a_query_that_could_be_either_shows_both(analyzer, query, latin, english):
    assert latin in found(analyzer, query, "latin")
    assert english in found(analyzer, query, "english")


def test_persian_is_analysed(analyzer):
    matches = analyzer.search("نمیدونستم").matches
    assert [(m.via, m.analysis) for m in matches] == [("persian", a) for a in analyzer.analyze("نمیدونستم")]


def test_analysis_still_takes_persian_only(analyzer):
    assert analyzer.analyze("salam") == []


@pytest.mark.parametrize(
    ("query", "words", "sentence"),
    [
        ("mikham beram", ["mikham", "beram"], "می‌خوام برم"),
        ("be ma bede", ["be", "ma", "bede"], "به ما بده"),
        ("man dirooz rafte budam.", ["man", "dirooz", "rafte budam"], "من دیروز رفته بودم"),
        ("mikham beram zzz", ["mikham", "beram", "zzz"], None),
        ("ketab chande", ["ketab", "chande"], "کتاب چنده"),
        ("ye ketab daram", ["ye", "ketab", "daram"], "یه کتاب دارم"),
        ("red window", ["red", "window"], None),
    ],
)
def test_several_words(analyzer, query, words, sentence):
    results = analyzer.search(query)
    assert ([word.typed for word in results.words], results.sentence) == (words, sentence)


@pytest.mark.parametrize("verb", ["رفتن", "آمدن", "برگشتن", "کار کردن"])
def test_every_form_of_a_verb_is_found_from_its_sound(analyzer, verb):
    def cells(form):
        typed = form.romanized.replace("â", "a").replace("u", "oo").replace("-", "")
        return {
            (m.analysis.lemma, m.analysis.tense, m.analysis.person) for m in analyzer.search(typed).matches
        }

    forms = [
        form
        for form in analyzer.conjugate(verb).forms
        if form.person in ("1SG", "2PL") and not TENSES[form.tense].rare
    ]
    assert [form.romanized for form in forms if (verb, form.tense, form.person) not in cells(form)] == []


def test_obscenities_need_asking_for():
    rude = Entry("ژیمبل", "NOUN", "window; frobnicator", "kun", frequency=1e5, flags="vulgar")
    analyzer = Analyzer([rude])
    for innocent in ("window", "kon", "windows"):
        matches = analyzer.search(innocent).matches
        assert matches
        assert not any(match.analysis.vulgar for match in matches)
    assert rude not in analyzer.complete("frob") + analyzer.complete("ku")
    assert found(analyzer, "frobnicator", "english") == ["ژیمبل"]
    assert "ژیمبل" in found(analyzer, "koon", "latin")


@pytest.mark.parametrize(
    ("prefix", "lemma"), [("keta", "کتاب"), ("nemidoo", "دانستن"), ("windo", "پنجره"), ("to g", "رفتن")]
)
def test_completion(analyzer, prefix, lemma):
    assert lemma in [entry.lemma for entry in analyzer.complete(prefix)]


@pytest.mark.parametrize(
    ("query", "error"),
    [
        ("", BadInput),
        ("?!", BadInput),
        ("привет", BadInput),
        ("a" * 101, InputTooLong),
        ("a " * 21, InputTooLong),
    ],
)
def test_bad_queries_are_refused(analyzer, query, error):
    with pytest.raises(error):
        analyzer.search(query)


@settings(max_examples=150)
@given(st.text("aeiouyhkmnbdrstâæß'’-/ .2{", max_size=24) | st.text(max_size=6))
def test_any_text_is_answered_or_refused(analyzer, query):
    assert len(analyzer.complete(query, 5)) <= 5
    try:
        results = analyzer.search(query)
    except MorphappError:
        return
    assert results.to_dict()["query"] == query


def test_analysis_reads_no_english_table_until_asked():
    code = (
        "import morphapp; from morphapp.english.tables import rows;"
        "a = morphapp.Analyzer(); a.analyze('رفتم');"
        "print(rows.cache_info().currsize, '_searcher' in vars(a))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["0", "False"]


def test_the_command(analyzer, capsys):
    assert main(["search", "went", "mikham beram"]) == 0
    output = capsys.readouterr().out
    assert "he/she went" in output
    assert "as a sentence: می‌خوام برم" in output
    assert main(["search", "--json", "khoone"]) == 0
    assert json.loads(capsys.readouterr().out) == analyzer.search("khoone").to_dict()
