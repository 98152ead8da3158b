"""Respelled and guessed readings, and why a word has none."""

import pytest

from morphapp import Analyzer, Entry


@pytest.mark.parametrize(
    ("typed", "lemma", "text", "formal"),
    [
        ("صندلییییی", "صندلی", "صندلی", "صندلی"),
        ("خیییییلی", "خیلی", "خیلی", "خیلی"),
        ("مریظ", "مریض", "مریض", "مریض"),
        ("سابونش", "صابون", "صابونش", "صابونش"),
        ("می‌رقسیم", "رقصیدن", "می‌رقصیم", "می‌رقصیم"),
        ("خاهرم", "خواهر", "خواهرم", "خواهرم"),
        ("کارمیکنیم", "کار کردن", "کار می‌کنیم", "کار می‌کنیم"),
        ("خواهندرفت", "رفتن", "خواهند رفت", "خواهند رفت"),
        ("ازمدرسه", "مدرسه", "از مدرسه", "از مدرسه"),
        ("دراین", "این", "در این", "در این"),
        ("میشع", "شدن", "می‌شه", "می‌شود"),
        ("کار خانه", "کارخانه", "کارخانه", "کارخانه"),
        ("برایه", "برای", "برای", "برای"),
    ],
)
def test_respelled(analyzer, typed, lemma, text, formal):
    first = analyzer.analyze(typed)[0]
    assert (first.lemma, first.text, first.formal) == (lemma, text, formal)
    assert first.source == "respelled"


def test_a_sound_change_makes_the_word_colloquial(analyzer):
    first = analyzer.analyze("کوهستونا")[0]
    assert (first.lemma, first.source, first.register) == ("کوهستان", "respelled", "colloquial")
    assert first.formal == "کوهستان‌ها"


def test_ezafe_misspelt_as_he_is_named_but_not_first(analyzer):
    first, *others = analyzer.analyze("دفتره")
    (misspelt,) = (reading for reading in others if reading.tags == ("EZ",))
    assert first.source == "lexicon"
    assert (misspelt.source, misspelt.text) == ("respelled", "دفترِ")
    assert "common mistake" in misspelt.note


def test_a_rare_word_of_the_lexicon_stays_ahead_of_a_derived_one():
    first = Analyzer([Entry("زلمبو", "NOUN")]).analyze("زلمبوهامون")[0]
    assert (first.lemma, first.source) == ("زلمبو", "lexicon")


def test_a_he_of_the_stem_is_no_misspelt_ezafe(analyzer):
    assert {reading.source for reading in analyzer.analyze("خانه")} == {"lexicon"}


@pytest.mark.parametrize(
    ("typed", "lemma", "tags"),
    [
        ("ژاکوبسن‌هامون", "ژاکوبسن", ("PL", "PRON.1PL")),
        ("می‌ریتوییتم", "ریتوییتیدن", ("IPFV", "1SG")),
        ("ریتوییت کردیم", "ریتوییت کردن", ("1PL",)),
        ("لایکش کردیم", "لایک کردن", ("PRON.3SG", "1PL")),
    ],
)
def test_guessed(analyzer, typed, lemma, tags):
    first = analyzer.analyze(typed)[0]
    assert (first.lemma, first.tags, first.source, first.gloss) == (lemma, tags, "guessed", None)
    assert analyzer.analyze(typed, guess=False) == []


@pytest.mark.parametrize("typed", ["ژچپگژچ", "من رفتم", "می‌بخورم", "می‌رفتد", "مال من"])
def test_no_guess_where_it_would_mislead(analyzer, typed):
    assert analyzer.analyze(typed) == []


@pytest.mark.parametrize(
    ("word", "rule", "message"),
    [
        ("می‌بخورم", "cooccurrence", "می and ب never go together: می‌خورم or بخورم."),
        ("مینخورم", "order", "ن comes before می: نمی‌خورم."),
        ("بگفتیم", "cooccurrence", "ب never goes with the past stem گفت: گفتیم."),
        ("اومدیمش", "cooccurrence", "آمدن takes no object, so it cannot have ش (“him, her, it”): اومدیم."),
        ("میبرگردم", "order", "می comes after the preverb بر: برمی‌گردم."),
        ("نآمدم", "spelling", "After ن, آ becomes یا: نیامدم."),
        ("دانشجوان", "spelling", "After the vowel و, the ending for “plural” is not spelt ان: دانشجویان."),
        ("ذاشتی", "stem", "ذاشت is used only after a prefix: گذاشتی."),
        ("بگ", "stem", "The present stem گ needs an ending: بگو."),
        ("کتابون", "stem", "We know no plural of کتاب in ون: کتاب‌ها."),
        ("خواهم رفتم", "auxiliary", "The future is built as خواهم + the past stem رفت: خواهم رفت."),
        ("رفتم بودم", "auxiliary", "The past perfect is built as the past stem رفت + ـه + بودم: رفته بودم."),
        ("نویسیدم", "stem", "The past stem of نوشتن is نوشت: نوشتم."),
        ("نپزیدیم", "stem", "The past stem of پختن is پخت: نپختیم."),
        ("پزیدم", "stem", "The past stem of پختن is پخت: پختم."),
        ("دارم نمیرم", "auxiliary", "The present progressive has no negative: نمی‌رم."),
    ],
)
def test_why_not(analyzer, word, rule, message):
    why = analyzer.why_not(word)[0]
    assert (why.rule, why.message) == (rule, message)


@pytest.mark.parametrize(
    "word",
    [
        "می‌خورم",
        "میدان",
        "دفترامونو",
        "رفته بودم",
        "دوستان",
        "مریضین",
        "میکردن",
        "نیستش",
        "دیدتش",
        "بریدم",
        "می‌بینیدم",
    ],
)
def test_a_right_word_needs_no_explanation(analyzer, word):
    assert analyzer.why_not(word) == []


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("خواهم رفتم", "خواهم رفت"),
        ("خواهم نرفت", "نخواهم رفت"),
        ("خواهم برگشت", "برخواهم گشت"),
        ("رفته نبودم", "نرفته بودم"),
        ("دارم میری", "دارم می‌رم"),
        ("داشتم میرم", "داشتم می‌رفتم"),
    ],
)
def test_a_misbuilt_tense_is_corrected_and_is_no_new_compound(analyzer, typed, meant):
    assert analyzer.analyze(typed) == []
    assert analyzer.why_not(typed)[0].suggestions == (meant,)


@pytest.mark.parametrize("words", ["گفت باشه", "داشتم رفت", "مرد بودم", "نمیخوام برم", "خسته هستم"])
def test_two_right_words_are_no_misbuilt_tense(analyzer, words):
    assert analyzer.why_not(words) == []


def test_a_chance_reading_does_not_hide_the_broken_rule_in_a_report(analyzer):
    report = analyzer.report("نبرو").to_dict()
    assert report["analyses"]
    assert report["why_not"][0]["suggestions"] == ["نرو", "برو"]


def test_a_far_fetched_verb_makes_no_new_compound(analyzer):
    assert analyzer.analyze("مال منه") == []
