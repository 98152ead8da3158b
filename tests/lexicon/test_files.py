"""The built-in lexicon's files are well formed, and agree with one another."""

from collections import Counter

import pytest

from morphapp.inflection.morphemes import PARTS_OF_SPEECH
from morphapp.inflection.notation import parse_spellings
from morphapp.lexicon import Entry, Lexicon
from morphapp.lexicon.files import BUILT_IN, read_entries, write_entries
from morphapp.script.normalize import clean, fold, is_persian
from morphapp.script.romanize import fits

FILES = sorted(BUILT_IN.glob("*.tsv"))
LEXICON = Lexicon.built_in()
# These have a vowel that is not written as it is said, as has every word with الله in it.
IRREGULAR_SOUNDS = {
    *("اله", "الهه", "الهی", "الهیات", "لکن", "عبدالرحمن", "الحمدلله", "الان", "دایره‌المعارف"),
    *("چهار", "چهارده", "چهارصد", "بلوتوث", "کوالالامپور"),
}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_rows_fit_the_header(path):
    header, *rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines())
    assert header[:2] == ["lemma", "pos"]
    assert set(header) <= set(Entry._fields)
    assert [row for row in rows if not 2 <= len(row) <= len(header)] == []
    assert [row for row in rows if any(cell != " ".join(cell.split()) for cell in row)] == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_writing_loses_nothing(path, tmp_path):
    entries = read_entries(path)
    write_entries(tmp_path / "copy.tsv", entries)
    assert Counter(read_entries(tmp_path / "copy.tsv")) == Counter(entries)


def test_no_key_comes_twice():
    assert [key for key, count in Counter(entry.key for entry in LEXICON).items() if count > 1] == []


@pytest.mark.parametrize(
    "holds",
    [
        pytest.param(lambda e: is_persian(e.lemma) and clean(e.lemma) == e.lemma, id="clean lemma"),
        pytest.param(lambda e: e.pos in PARTS_OF_SPEECH, id="part of speech"),
        pytest.param(lambda e: 0 < e.frequency < 1e5, id="frequency"),
        pytest.param(lambda e: e.register in ("", "colloquial", "literary"), id="register"),
        pytest.param(lambda e: not e.sense or LEXICON.get(f"{e.lemma}|{e.pos}"), id="first sense"),
        pytest.param(lambda e: not e.formal or " " in e.formal or LEXICON.find(e.formal), id="formal word"),
        pytest.param(lambda e: e.pos != "VERB" or e.lemma.endswith(("دن", "تن")), id="infinitive"),
        pytest.param(
            lambda e: not e.is_compound_verb or LEXICON.find(e.lemma.split()[-1], "VERB"), id="head"
        ),
    ],
)
def test_every_entry_has(holds):
    assert [entry.key for entry in LEXICON if not holds(entry)] == []


def test_romanisations_fit_their_spellings():
    pairs = [(entry.lemma, entry.romanized) for entry in LEXICON]
    pairs += [plural for entry in LEXICON for plural in entry.broken_plurals]
    cells = (c for e in LEXICON for c in (e.past, e.present, e.colloquial_past, e.colloquial_present))
    stems = (stem for cell in cells for stem in parse_spellings(cell.replace("|", "")))
    pairs += [(stem.text, stem.sound) for stem in stems if stem.status == "taught"]
    misfits = {text for text, sound in pairs if sound and "الله" not in text and not fits(text, sound)}
    assert misfits <= IRREGULAR_SOUNDS


def test_extended_entries_repeat_no_curated_word():
    curated = {fold(e.lemma) for path in FILES if path.name != "extended.tsv" for e in read_entries(path)}
    assert [e.lemma for e in read_entries(BUILT_IN / "extended.tsv") if fold(e.lemma) in curated] == []


@pytest.mark.parametrize(
    ("word", "lemma", "tags"),
    [
        ("کتابا", "کتاب", ("PL",)),
        ("کتابی", "کتاب", ("INDF",)),
        ("خوبه", "خوب", ("COP.3SG",)),
        ("دستم", "دست", ("PRON.1SG",)),
        ("منم", "من", ("ADD",)),
        ("فکری", "فکری", ()),
        ("سوی", "سو", ("EZ",)),
    ],
)
def test_the_usual_one_of_two_readings_that_are_spelt_alike_is_first(analyzer, word, lemma, tags):
    first = analyzer.analyze(word)[0]
    assert (first.lemma, first.tags) == (lemma, tags)


def test_a_vulgar_sense_is_no_likely_reading_of_a_common_word(analyzer):
    assert sum(reading.score for reading in analyzer.analyze("کسی") if reading.vulgar) < 0.005


def test_the_verbs_that_learners_need_come_first(analyzer):
    first = {entry.lemma for entry in analyzer.verbs()[:60]}
    assert {"بودن", "رفتن", "خوردن", "دوست داشتن", "فکر کردن"} <= first
