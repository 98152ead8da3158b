"""Words and the readings that they must, and must not, have. The answers are model-labelled."""

import pytest

from morphapp import InputTooLong


def summary(analysis):
    """Such as "رفتن past NEG 1SG": the lemma, the tense and the affixes."""
    return " ".join(filter(None, (analysis.lemma, analysis.tense, *analysis.tags)))


# word, its likeliest reading, its formal counterpart
LIKELIEST = [
    ("دفترهایم", "دفتر PL PRON.1SG", "دفترهایم"),
    ("دفترامونو", "دفتر PL PRON.1PL ACC", "دفترهایمان را"),
    ("ستارگان", "ستاره PL", "ستارگان"),
    ("دانایان", "دانا PL", "دانایان"),
    ("بانوان", "بانو PL", "بانوان"),
    ("کلمات", "کلمه PL", "کلمات"),
    ("مدارس", "مدرسه", "مدارس"),
    ("خونه‌ش", "خانه PRON.3SG", "خانه‌اش"),
    ("پنجره‌ای", "پنجره INDF", "پنجره‌ای"),
    ("دانشجویی", "دانشجویی", "دانشجویی"),
    ("صدایش", "صدا PRON.3SG", "صدایش"),
    ("صندلیمون", "صندلی PRON.1PL", "صندلی‌مان"),
    ("قشنگ‌تره", "قشنگ CMPR COP.3SG", "قشنگ‌تر است"),
    ("ارزون‌ترینش", "ارزان SPRL PRON.3SG", "ارزان‌ترینش"),
    ("کجاست", "کجا COP.3SG", "کجاست"),
    ("خسته‌س", "خسته COP.3SG", "خسته است"),
    ("چیه", "چه COP.3SG", "چیست"),
    ("اونا", "آن PL", "آن‌ها"),
    ("روسها", "روس PL", "روس‌ها"),
    ("کسایی", "کس PL INDF", "کسانی"),
    ("دراره", "درآوردن subjunctive 3SG", "دربیاورد"),
    ("کتاب‌ام", "کتاب PRON.1SG", "کتابم"),
    ("کتابام", "کتاب PL PRON.1SG", "کتاب‌هایم"),
    ("کجایی", "کجا COP.2SG", "کجایی"),
    ("ممنونم", "ممنون COP.1SG", "ممنونم"),
    ("برش دار", "برداشتن imperative PRON.3SG 2SG", "برش دار"),
    ("درش بیارین", "درآوردن imperative PRON.3SG SBJV 2PL", "درش بیاورید"),
    ("خونمون", "خانه PRON.1PL", "خانه‌مان"),
    ("ازشون", "از PRON.3PL", "از آن‌ها"),
    ("بهت", "به PRON.2SG", "به تو"),
    ("باهاش", "با PRON.3SG", "با او"),
    ("برام", "برای PRON.1SG", "برایم"),
    ("چهلمین", "چهل ORD", "چهلمین"),
    ("هشت‌تا", "هشت CLF", "هشت‌تا"),
    ("نمیتونستیم", "توانستن imperfect NEG IPFV 1PL", "نمی‌توانستیم"),
    ("میخوادش", "خواستن present IPFV 3SG OBJ.3SG", "می‌خواهدش"),
    ("می‌زنتت", "زدن present IPFV 3SG OBJ.2SG", "می‌زندت"),
    ("نیفتاد", "افتادن past NEG 3SG", "نیفتاد"),
    ("میفتم", "افتادن present IPFV 1SG", "می‌افتم"),
    ("میزارم", "گذاشتن present IPFV 1SG", "می‌گذارم"),
    ("وایمیسم", "ایستادن present IPFV 1SG", "می‌ایستم"),
    ("نیستن", "بودن present NEG 3PL", "نیستند"),
    ("نباید", "بایستن present NEG 3SG", "نباید"),
    ("می‌توان", "توانستن present IPFV", "می‌توان"),
    ("برنداشتم", "برداشتن past NEG 1SG", "برنداشتم"),
    ("نخورده بودین", "خوردن pluperfect NEG PTCP 2PL", "نخورده بودید"),
    ("دیده بوده‌ام", "دیدن remote-perfect PTCP PTCP 1SG", "دیده بوده‌ام"),
    ("داشتم می‌خوندم", "خواندن past-progressive 1SG IPFV 1SG", "داشتم می‌خواندم"),
    ("برخواهم داشت", "برداشتن future 1SG", "برخواهم داشت"),
    ("نشون میدم", "نشان دادن present IPFV 1SG", "نشان می‌دهم"),
    ("دوستت دارم", "دوست داشتن present PRON.2SG 1SG", "دوستت دارم"),
    ("داره کار میکنه", "کار کردن present-progressive 3SG IPFV 3SG", "دارد کار می‌کند"),
    ("از دست دادیم", "از دست دادن past 1PL", "از دست دادیم"),
]

ALSO_READ = [
    ("سوم", "سه ORD", "سوم"),
    ("پسره", "پسر DEF", "پسر"),
    ("دخترم", "دختر ADD", "دختر هم"),
    ("دخترم", "دختر COP.1SG", "دخترم"),
    ("آبو", "آب CONJ", "آب و"),
    ("اینارم", "این PL ACC ADD", "این‌ها را هم"),
    ("رفتش", "رفتن past 3SG SUBJ.3SG", "رفت"),
    ("گفتما", "گفتن past 1SG EMPH", "گفتم‌ها"),
    ("دیدم", "دیدن perfect PTCP 1SG", "دیده‌ام"),
    ("بردتش", "بردن perfect PTCP 3SG OBJ.3SG", "برده‌اش"),
    ("برسونید", "رساندن imperative SBJV 2PL", "برسانید"),
    ("مرو", "رفتن imperative NEG 2SG", "مرو"),
    ("خداوندا", "خداوند VOC", "خداوندا"),
    ("چته", "چه PRON.2SG COP.3SG", "چه‌ات است"),
]

NEVER_READ = [
    ("خوابیدمش", "خوابیدن past 1SG OBJ.3SG"),
    ("دیدمم", "دیدن past 1SG OBJ.1SG"),
    ("می‌بینتش", "دیدن present IPFV 3SG SUBJ.3SG"),
    ("میزان", "میز PL"),
    ("مدارس‌ها", "مدرسه PL"),
    ("سوء", "سو"),
    ("میزا", "میز VOC"),
    ("دوست", "دوست PRON.2SG"),
    ("برد", "رفتن subjunctive SBJV 3SG"),
    ("کار کردمش", "کار کردن past 1SG OBJ.3SG"),
    ("دارم می‌روی", "رفتن present-progressive 1SG IPFV 2SG"),
    ("دارم نمی‌روم", "رفتن present-progressive 1SG NEG IPFV 1SG"),
    ("به من", "بهمن"),
    ("می‌دانی", "میدان INDF"),
    ("نآمدم", "نامیدن simple-present 3SG OBJ.1SG"),
]


@pytest.mark.parametrize(("word", "reading", "formal"), LIKELIEST)
def test_likeliest_reading(analyzer, word, reading, formal):
    first = analyzer.analyze(word)[0]
    assert (summary(first), first.formal, first.source) == (reading, formal, "lexicon")


@pytest.mark.parametrize(("word", "reading", "formal"), ALSO_READ)
def test_further_reading(analyzer, word, reading, formal):
    assert (reading, formal) in [(summary(a), a.formal) for a in analyzer.analyze(word, guess=False)]


@pytest.mark.parametrize(("word", "reading"), NEVER_READ)
def test_reading_that_persian_lacks(analyzer, word, reading):
    assert reading not in map(summary, analyzer.analyze(word, guess=False))


@pytest.mark.parametrize(
    "word",
    ["می‌بخورم", "نبخورم", "ذاشتی", "دانشجوان", "میزتر", "بهترتر", "میرفم", "مال من", "بگ", "", "…", "book"],
)
def test_word_that_persian_lacks(analyzer, word):
    assert analyzer.analyze(word, guess=False) == []


def test_every_field_of_a_reading(analyzer):
    reading = analyzer.analyze("نمیخوندیم")[0]
    assert (reading.lemma, reading.pos, reading.register) == ("خواندن", "VERB", "colloquial")
    assert (reading.tense, reading.person, reading.negative) == ("imperfect", "1PL", True)
    assert (reading.text, reading.formal) == ("نمی‌خوندیم", "نمی‌خواندیم")
    assert reading.romanized == "nemikhundim"
    assert reading.features == {
        "Tense": "Past",
        "Aspect": "Imp",
        "Polarity": "Neg",
        "Person": "1",
        "Number": "Plur",
    }
    assert [(m.text, m.formal, m.tag) for m in reading.morphemes] == [
        ("ن", "ن", "NEG"),
        ("می", "می", "IPFV"),
        ("خوند", "خواند", "STEM"),
        ("یم", "یم", "1PL"),
    ]


def test_broken_plural_is_plural_without_a_plural_morpheme(analyzer):
    reading = analyzer.analyze("مدارس")[0]
    assert reading.features["Number"] == "Plur"
    assert [m.tag for m in reading.morphemes] == ["STEM"]


def test_stem_that_a_prefix_respells_is_cited_as_dictionaries_have_it(analyzer):
    stem = analyzer.analyze("بیفتد")[0].morphemes[1]
    assert (stem.text, stem.formal) == ("یفت", "افت")


def test_mi_on_have_is_read_with_a_warning(analyzer):
    assert "takes no می" in analyzer.analyze("می‌دارم")[0].note
    assert analyzer.analyze("نگه می‌دارم")[0].note is None


def test_an_object_clitic_after_i_has_no_vowel(analyzer):
    assert analyzer.analyze("دیدیش")[0].romanized.replace("í", "i") == "didish"


def test_passive(analyzer):
    reading = analyzer.analyze("خورده نشد")[0]
    assert (reading.lemma, reading.tense, reading.negative) == ("خوردن", "past", True)
    assert reading.features["Voice"] == "Pass"


def test_scores_fall_and_sum_to_one(analyzer):
    scores = [reading.score for reading in analyzer.analyze("مردم")]
    assert len(scores) > 3
    assert scores == sorted(scores, reverse=True)
    assert sum(scores) == pytest.approx(1)


def test_results_are_immutable_and_compare_by_value(analyzer):
    reading = analyzer.analyze("کتابم")[0]
    with pytest.raises(AttributeError):
        reading.lemma = "میز"
    assert {reading} == {analyzer.analyze("كتابم")[0]}
    assert reading != analyzer.analyze("کتابت")[0]


def test_only_input_past_the_limit_raises(analyzer):
    assert analyzer.analyze("ژ" * 100, guess=False) == []
    with pytest.raises(InputTooLong, match="101 characters"):
        analyzer.analyze("ژ" * 101)
