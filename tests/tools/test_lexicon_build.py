"""The lexicon's build, on tiny packages and corpora."""

import json
import zipfile

import pytest

from morphapp.lexicon import Entry
from morphapp.lexicon.files import read_entries, write_entries
from tools.lexicon.__main__ import main
from tools.lexicon.candidates import gather
from tools.lexicon.corpora import Label, read_corpus
from tools.lexicon.estimate import Estimate
from tools.lexicon.frequencies import frequencies
from tools.lexicon.packages import WordLists
from tools.lexicon.review import Review, read_review
from tools.lexicon.weeding import Weeder, extended_entries, final_of

CURATED = [
    Entry("کتاب", "NOUN", "book", "ketâb", 500),
    Entry("کوهستان", "NOUN", "mountains", "kuhestân"),
    Entry("صابون", "NOUN", "soap", "sâbun", 50),
    Entry("دوست", "NOUN", "friend", "dust", 500),
    Entry("گل", "NOUN", "flower", "gol"),
    Entry("گل", "NOUN", "mud", "gel", sense="2"),
    Entry("مرد", "NOUN", "man", "mard"),
    Entry("مردم", "NOUN", "people", "mardom"),
    Entry("از", "ADP", "from", "az", 9000),
    Entry("داشتن", "VERB", "to have", "dâshtan", past="داشت:dâsht", present="دار:dâr", flags="stative"),
    Entry("دوست داشتن", "VERB", "to like", "dust dâshtan", flags="stative"),
    Entry("کتاب داشتن", "VERB", "to have a book", "ketâb dâshtan", flags="stative"),
]
MY_MAN = """\
1-2	مردم	_	_	_	_	_	_	_	_
1	مرد	مرد	NOUN	_	Number=Sing	0	root	_	_
2	م	من	PRON	_	Number=Sing|Person=1	1	nmod	_	_

"""
PEOPLE = "1	مردم	مردم	NOUN	_	Number=Sing	0	root	_	_\n\n"


@pytest.fixture
def corpus(tmp_path):
    def make(text, name="text.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return read_corpus(tmp_path / name)

    return make


def rates(*corpora):
    return frequencies(CURATED, corpora, Estimate(CURATED, corpora, {}).run())


def test_a_treebank_word_keeps_its_clitics(corpus):
    (token,) = corpus(MY_MAN, "a.conllu").words()
    assert token == ("مردم", Label(("NOUN", "PROPN"), "مرد", ("PRON.1SG",), plural=False))


def test_text_is_cleaned_and_tells_where_a_word_stands(corpus):
    words = corpus("\ufeff# note\r\nكتاب+ مرد ۱۲ دارم.\r\n").words()
    assert [(text, label.place) for text, label in words] == [
        ("کتاب", "ezafe"),
        ("مرد", ""),
        ("دارم", "last"),
    ]


@pytest.mark.parametrize(("treebank", "more", "less"), [(MY_MAN, "مرد", "مردم"), (PEOPLE, "مردم", "مرد")])
def test_unlabelled_words_follow_the_labelled_ones(corpus, treebank, more, less):
    found = rates(corpus(treebank * 20, "a.conllu"), corpus("مردم\n" * 200))
    assert found[f"{more}|NOUN"] > 10 * found[f"{less}|NOUN"]


def test_senses_keep_their_order(corpus):
    found = rates(corpus("گل\nکتاب\n" * 50))
    assert found["گل|NOUN"] > 5 * found["گل|NOUN|2"]
    assert found["گل|NOUN"] + found["گل|NOUN|2"] == pytest.approx(500_000, rel=0.02)


def test_a_compound_is_counted_with_or_without_a_clitic(corpus):
    found = rates(corpus("دوست دارم\nدوستت دارم\nکتاب ، دارم\nمرد مرد مرد مرد\n"))
    assert found["دوست داشتن|VERB"] == 200_000
    assert found["کتاب داشتن|VERB"] < 1


@pytest.mark.parametrize(
    ("word", "fault"),
    [
        ("کتاب", "known"),
        ("کتاب‌هایم", "inflected"),
        ("داشتند", "inflected"),
        ("دوستان", "plural"),
        ("سابون", "misspelt"),
        ("کوهستون", "spoken"),
        ("گلللل", "misspelt"),
        ("ازکتاب", "run together"),
        ("کتابخانه", ""),
    ],
)
def test_faults(word, fault):
    lists = WordLists(per_million={word: 1.0})
    (candidate,) = gather([], lists).values()
    assert Weeder(CURATED, lists, Review()).fault(candidate) == fault


def test_extended_entries(corpus):
    lists = WordLists(
        per_million=dict.fromkeys(["آهنگر", "آهنگران", "آهنگرها", "پفیوز", "قلقلک", "زربافت", "ژولپ"], 1.0),
        tags=dict.fromkeys(["آهنگر", "آهنگرها", "پفیوز", "قلقلک", "دهفشه"], ("NOUN",)),
        offensive={"پفیوز"},
    )
    review = Review(frozenset({"قلقلک"}), {"زربافت": "ADJ"})
    candidates = gather([corpus("تبریز\tPROPN\nتبریز\tPROPN\n", "tags.tsv")], lists)
    found = extended_entries(CURATED, candidates, lists, review)
    assert {(e.lemma, e.pos, e.plurals, e.flags) for e in found} == {
        ("آهنگر", "NOUN", "ان", ""),
        ("پفیوز", "NOUN", "", "vulgar"),
        ("زربافت", "ADJ", "", ""),
        ("تبریز", "PROPN", "", ""),
    }


@pytest.mark.parametrize(
    ("word", "final"),
    [
        ("سهو", "consonant"),
        ("بی‌توجه", "consonant"),
        ("گیوه", "vowel"),
        ("مکروه", ""),
        ("زوجه", ""),
        ("ماریو", ""),
    ],
)
def test_final(word, final):
    assert final_of(word) == final


def test_no_reviewed_word_is_both_kept_and_rejected():
    review = read_review()
    assert review.rejected
    assert review.rejected.isdisjoint(review.classes)


@pytest.fixture
def arguments(tmp_path):
    stems = {"formal Persian past stem": "داشت", "formal Persian present stem": ["دار"]}
    wheel = tmp_path / "lists.whl"
    with zipfile.ZipFile(wheel, "w") as files:
        files.writestr("hazm/data/words.dat", "آهنگر\t900\tN,NUM\nدهفشه\t0\t0\n")
        files.writestr("hazm/data/verbs.dat", "رفت#رو\n")
        files.writestr("shekar/data/files/vocab.csv", "کتاب,90\nآهنگر,10\n")
        files.writestr("shekar/data/files/offensive_words.csv", "پفیوز\n")
        files.writestr("shekar/data/files/verbs.csv", "رو,رفت,,\n")
        files.writestr("CPVI/data/irregulars.json", json.dumps({"داشتن": stems}))
    for folder in ("lexicon", "grammar"):
        (tmp_path / folder).mkdir()
    write_entries(tmp_path / "lexicon/words.tsv", CURATED)
    (tmp_path / "text.txt").write_text("کتاب‌ها دارم.\nمی‌روم.\n", encoding="utf-8")
    packages = [f"--{name}={wheel}" for name in ("hazm", "shekar", "cpvi")]
    return [*packages, f"--data={tmp_path}", "--corpus", str(tmp_path / "text.txt"), "1"]


def test_the_build_writes_every_file_and_the_same_again(arguments, tmp_path):
    main([*arguments, f"--gaps={tmp_path / 'gaps.txt'}"])
    assert [entry.key for entry in read_entries(tmp_path / "lexicon/extended.tsv")] == ["آهنگر|NOUN"]
    assert max(read_entries(tmp_path / "lexicon/words.tsv"), key=lambda e: e.frequency).lemma == "کتاب"
    assert "slot PERSON\t1SG\t1\n" in (tmp_path / "grammar/counts.tsv").read_text(encoding="utf-8")
    assert "verb\tرفتن\tمی‌روم\n" in (tmp_path / "gaps.txt").read_text(encoding="utf-8")
    before = {path: path.read_bytes() for path in tmp_path.glob("*/*.tsv")}
    main(arguments)
    assert {path: path.read_bytes() for path in before} == before


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        (["--hazm", "text.txt"], "is not a wheel or folder that holds hazm/data/words.dat"),
        (["--corpus", "missing.txt", "1"], "missing.txt"),
        (["--corpus", "text.txt", "0"], "a weight above 0"),
        (["--data", "grammar"], "holds no lexicon files"),
    ],
)
def test_bad_arguments_are_named(arguments, wrong, message, capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(SystemExit):
        main([*arguments, *wrong])
    assert message in capsys.readouterr().err
