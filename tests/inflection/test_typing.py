"""Text as people type it gives the readings of clean text."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

ZWNJ = "\u200c"


def readings(analyzer, word):
    return [(a.lemma, a.pos, a.tense, a.tags, a.text, a.formal) for a in analyzer.analyze(word, guess=False)]


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("كيفهايشان", "کیف‌هایشان"),
        ("ﻣﯿﺰﻫﺎ", "میزها"),
        ("مدرسة", "مدرسه"),
        ("مـــدرسه", "مدرسه"),
        ("\u200fمدر\u200eسه\u202c", "مدرسه"),
        ("نمی خورم", "نمی‌خورم"),
        ("نمیخورم", "نمی‌خورم"),
        (f"نمی{ZWNJ}{ZWNJ}خورم", "نمی‌خورم"),
        (f"نمی {ZWNJ}خورم", "نمی‌خورم"),
        ("نمی\u00a0خورم", "نمی‌خورم"),
        ("نمی¬خورم", "نمی‌خورم"),
        ("دانش آموزان", "دانش‌آموزان"),
        ("کتاب ها", "کتاب‌ها"),
        ("کتابها", "کتاب‌ها"),
        ("خورده ایم", "خورده‌ایم"),
        ("بر می گردیم", "برمی‌گردیم"),
        ("مدرسۀ", "مدرسهٔ"),
        ("مدرسهء", "مدرسهٔ"),
        ("مدرسهِ", "مدرسهٔ"),
        ("مسأله", "مسئله"),
        ("مساله", "مسئله"),
        ("مسؤول", "مسئول"),
        ("جرأت", "جرئت"),
        ("تاثیر", "تأثیر"),
        ("سئوال", "سؤال"),
        ("اعضاء", "اعضا"),
        ("ا\u0653سمان", "آسمان"),
        ("12تا", "۱۲تا"),
        ("١٢تا", "۱۲تا"),
        ("«مدرسه»،", "مدرسه"),
        ("خوردیم؟!😀", "خوردیم"),
        ("  رفته   بودیم. ", "رفته بودیم"),
        ("دَفْتَر", "دفتر"),
    ],
)
def test_same_readings_as_clean_text(analyzer, typed, clean):
    assert readings(analyzer, typed) == readings(analyzer, clean) != []


@pytest.mark.parametrize("typed", ["مدرسه‌ی", "مدرسه ی", "مدرسه‌یِ"])
def test_ezafe_written_as_ye(analyzer, typed):
    assert readings(analyzer, typed)[0] == readings(analyzer, "مدرسهٔ")[0]


@pytest.mark.parametrize(
    ("marked", "lemma", "not_lemma"),
    [("مَرد", "مرد", "مردن"), ("مُرد", "مردن", "مرد"), ("می‌کُشم", "کشتن", "کشیدن"), ("می‌کِشم", "کشیدن", "کشتن")],
)
def test_vowel_marks_choose_between_words_spelt_alike(analyzer, marked, lemma, not_lemma):
    lemmas = [a.lemma for a in analyzer.analyze(marked)]
    assert lemmas[0] == lemma
    assert not_lemma not in lemmas


def test_a_half_space_tells_where_the_stem_ends(analyzer):
    assert analyzer.analyze("نامه‌ای")[0].lemma == "نامه"
    assert analyzer.analyze("نام‌های")[0].lemma == "نام"


def test_a_final_kasra_may_be_the_words_own_vowel(analyzer):
    assert analyzer.analyze("برایِ")[0].lemma == "برای"


LETTERS = "ابپتخدرسشکگمنوهیآئ" + ZWNJ + " \u0650\u0654"
PARTS = [
    "ن",
    "می",
    "ب",
    "بر",
    "رفت",
    "گو",
    "آ",
    "خانه",
    "ه",
    "ها",
    "ی",
    "ش",
    "مون",
    "و",
    " ",
    ZWNJ,
    "بود",
    "خواه",
]
WORDS = (
    st.text(max_size=30)
    | st.text(LETTERS, max_size=12)
    | st.lists(st.sampled_from(PARTS), max_size=6).map("".join)
)


@given(WORDS)
def test_any_text_gets_well_formed_readings(analyzer, text):
    for reading in analyzer.analyze(text):
        assert "".join(m.joiner + m.text for m in reading.morphemes) == reading.text
        assert 0 < json.loads(json.dumps(reading.to_dict()))["score"] <= 1
    for why in analyzer.why_not(text):
        assert why.suggestions


@given(st.lists(st.sampled_from(PARTS), min_size=1, max_size=5).map("".join))
def test_standard_spelling_and_formal_counterpart_read_back(analyzer, text):
    for reading in analyzer.analyze(text, guess=False):
        assert reading.lemma in [a.lemma for a in analyzer.analyze(reading.text, guess=False)]
        if " " not in reading.formal:
            assert reading.lemma in [a.lemma for a in analyzer.analyze(reading.formal, guess=False)]
