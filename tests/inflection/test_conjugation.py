"""Verb tables, as a teacher would check them. The answers are model-labelled."""

import random

import pytest

from morphapp import BadInput, Cell, NotAVerb
from tools.round_trip import failures

# verb, "tense person [colloquial] [negative] [passive]", the spelling to teach and then its variants
CELLS = [
    ("خوردن", "present 2PL colloquial", "می‌خورین", "می‌خورید"),
    ("خوردن", "perfect 3PL negative", "نخورده‌اند"),
    ("خوردن", "perfect 1SG colloquial", "خوردم", "خورده‌م"),
    ("خوردن", "remote-perfect 1PL", "خورده بوده‌ایم"),
    ("خوردن", "past-subjunctive 3SG colloquial negative", "نخورده باشه"),
    ("خوردن", "past-progressive 2PL colloquial", "داشتین می‌خوردین", "داشتید می‌خوردید"),
    ("خوردن", "future 3SG negative passive", "خورده نخواهد شد"),
    ("خوردن", "subjunctive 3SG passive", "خورده شود", "خورده بشود"),
    ("انتخاب کردن", "past 3PL passive", "انتخاب شدند"),
    ("انجام دادن", "present 3SG passive", "انجام داده می‌شود"),
    ("آوردن", "present 1PL colloquial negative", "نمیاریم"),
    ("آوردن", "imperative 2SG", "بیاور"),
    ("آوردن", "imperative 2SG colloquial", "بیار"),
    ("انداختن", "subjunctive 1SG colloquial", "بندازم"),
    ("ایستادن", "past 1SG negative", "نایستادم"),
    ("ایستادن", "imperative 2SG colloquial", "وایسا", "وایستا", "بایست"),
    ("شدن", "imperative 2SG colloquial", "بشو", "شو"),
    ("شستن", "present 1SG", "می‌شویم"),
    ("فرمودن", "imperative 2PL colloquial", "بفرمایین", "بفرمایید"),
    ("گذاشتن", "past 2SG colloquial negative", "نذاشتی"),
    ("بودن", "present 3SG", "است", "هست"),
    ("بودن", "present 3PL colloquial negative", "نیستن"),
    ("بایستن", "present 3SG colloquial negative", "نباید"),
    ("گرفتن", "subjunctive 2SG", "بگیری"),
    ("تصمیم گرفتن", "subjunctive 3SG", "تصمیم بگیرد", "تصمیم گیرد"),
    ("شستن", "imperative 2SG", "بشوی", "بشو"),
    ("آمدن", "present-progressive 1SG colloquial", "دارم میام"),
    ("افشا شدن", "past 3SG", "افشا شد"),
    ("بلد بودن", "subjunctive 2SG", "بلد باشی"),
    ("داشتن", "subjunctive 3PL negative", "نداشته باشند"),
    ("لازم داشتن", "present 1SG negative", "لازم ندارم"),
    ("نگه داشتن", "imperative 2SG", "نگه دار"),
    ("برداشتن", "future 1SG negative", "برنخواهم داشت"),
    ("درآوردن", "imperative 2SG colloquial", "دربیار"),
    ("حرف زدن", "subjunctive 1SG", "حرف بزنم"),
    ("صبر کردن", "imperative 2SG", "صبر کن", "صبر بکن"),
    ("نشان دادن", "present 1SG colloquial", "نشون می‌دم", "نشان می‌دم"),
    ("لایک کردن", "present-progressive 3SG colloquial", "داره لایک می‌کنه"),
    ("برانداختن", "subjunctive 3SG", "براندازد"),
    ("برآوردن", "imperative 2SG", "برآور"),
    ("برگماشتن", "subjunctive 1SG", "برگمارم"),
    ("درآمیختن", "imperative 2PL", "درآمیزید"),
    ("واگذاشتن", "imperative 2SG", "واگذار"),
    ("فروبستن", "imperative 2SG", "فروبند"),
    ("خواندن", "present 1SG colloquial", "می‌خونم"),
    ("خواندن", "imperative 2SG colloquial", "بخون"),
    ("آمدن", "present 1PL colloquial", "میایم"),
    ("آمدن", "past-progressive 3SG colloquial", "داشت می‌اومد"),
]
LACKING = [
    ("خوردن", "future 1SG colloquial"),
    ("خوردن", "simple-present 1SG colloquial"),
    ("خوردن", "past-progressive 1SG negative"),
    ("خوردن", "imperative 1SG"),
    ("خوردن", "imperative 2SG passive"),
    ("بودن", "pluperfect 1SG"),
    ("داشتن", "imperfect 1SG"),
    ("دوست داشتن", "past-progressive 1SG"),
    ("توانستن", "imperative 2SG"),
    ("دانستن", "present-progressive 1SG"),
    ("بایستن", "present 1SG"),
    ("افزودن", "present 3SG colloquial"),
]


def cell(analyzer, verb, name):
    tense, person, *options = name.split()
    register = "colloquial" if "colloquial" in options else "formal"
    return analyzer.form(verb, tense, person, register, "negative" in options, "passive" in options)


@pytest.mark.parametrize("row", CELLS, ids=lambda row: f"{row[0]} {row[1]}")
def test_cell(analyzer, row):
    verb, name, *spellings = row
    form = cell(analyzer, verb, name)
    assert [form.text, *form.variants] == spellings


@pytest.mark.parametrize(("verb", "name"), LACKING)
def test_form_that_persian_lacks(analyzer, verb, name):
    assert cell(analyzer, verb, name) is None


def test_forms_that_are_seldom_wanted_are_marked(analyzer):
    paradigm = analyzer.conjugate("اتفاق افتادن")
    assert paradigm.cell("past", "1SG").unusual
    assert not paradigm.cell("past", "3SG").unusual
    assert "third person" in paradigm.usage[0]


@pytest.mark.parametrize("verb", ["شروع شدن", "تمام شدن", "باز شدن", "پیش آمدن"])
def test_what_only_things_do_is_unusual_in_the_first_person(analyzer, verb):
    assert cell(analyzer, verb, "present 1SG").unusual
    assert not cell(analyzer, verb, "present 3SG").unusual


@pytest.mark.parametrize("verb", ["وجود داشتن", "حق داشتن", "باعث شدن", "برآمدن", "برخوردن"])
def test_a_command_that_nobody_gives_is_unusual(analyzer, verb):
    assert cell(analyzer, verb, "imperative 2SG").unusual
    assert not cell(analyzer, verb, "past 2SG").unusual


def test_to_lose_has_no_passive(analyzer):
    assert not analyzer.conjugate("از دست دادن").has_passive


@pytest.mark.parametrize(("verb", "answer"), [("آوردن", "نیوردم"), ("درآوردن", "درنیوردم")])
def test_the_texted_past_of_to_bring_is_right_but_not_taught(analyzer, verb, answer):
    target = analyzer.target(verb, Cell("past", "1SG", "colloquial", negative=True))
    assert answer not in target.spellings
    assert analyzer.diagnose(target, answer).correct


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("میرم", "رفتن"),
        ("نیومدن", "آمدن"),
        ("تموم کردیم", "تمام کردن"),
        ("بر نمی گردم", "برگشتن"),
        ("كردن", "کردن"),
    ],
)
def test_any_form_finds_its_verb(analyzer, form, lemma):
    assert analyzer.conjugate(form).lemma == lemma


def test_vowel_marks_choose_between_infinitives_spelt_alike(analyzer):
    assert analyzer.conjugate("کُشتن").present_stem == "کش"
    assert analyzer.conjugate("کِشتن").present_stem == "کار"


def test_the_stems_cited_are_those_to_teach(analyzer):
    paradigm = analyzer.conjugate("رفتن")
    assert (paradigm.past_stem, paradigm.present_stem) == ("رفت", "رو")


def test_a_new_compound_is_flagged(analyzer):
    assert analyzer.conjugate("کار کردن").known
    assert not analyzer.conjugate("لایک کردن").known


@pytest.mark.parametrize("word", ["پنجره", "ژچپگیدن", "من رفتم"])
def test_what_is_no_verb(analyzer, word):
    with pytest.raises(NotAVerb, match="is not a verb"):
        analyzer.conjugate(word)


def test_an_intransitive_verb_has_no_passive(analyzer):
    with pytest.raises(NotAVerb, match="takes no direct object"):
        analyzer.conjugate("رفتن", passive=True)


def test_every_form_of_the_common_verbs_reads_back_to_its_cell(analyzer):
    assert [failure for verb in analyzer.verbs()[:50] for failure in failures(analyzer, verb)] == []


def test_every_form_of_a_sample_of_other_verbs_reads_back_to_its_cell(analyzer):
    sample = [*random.Random(3).sample(analyzer.verbs()[50:], 40), "لایک کردن", "برانگیزاندن"]
    assert [failure for verb in sample for failure in failures(analyzer, verb)] == []


@pytest.mark.parametrize(
    ("verb", "name", "text", "english"),
    [
        ("یاد رفتن", "past 1SG", "یادم رفت", "I forgot"),
        ("دل خواستن", "present 3PL colloquial", "دلشون می‌خواد", "they want"),
        ("خوش آمدن", "present 2SG negative", "خوشت نمی‌آید", "you don't like"),
        ("خواب بردن", "present-progressive 1SG colloquial", "داره خوابم می‌بره", "I am falling asleep"),
    ],
)
def test_a_verb_whose_person_is_on_its_first_word(analyzer, verb, name, text, english):
    form = cell(analyzer, verb, name)
    assert form.text == text
    assert form.paraphrase.startswith(english)
    reading = analyzer.analyze(text)[0]
    assert (reading.lemma, reading.person, reading.features["Person"]) == (verb, form.person, "3")


def test_such_a_verb_takes_no_personal_ending(analyzer):
    assert analyzer.analyze("یاد رفتم") == []
    assert analyzer.analyze("خوش آمدید")[0].paraphrase.startswith("welcome")
    diagnosis = analyzer.diagnose(analyzer.target("یاد رفتن", Cell("past", "1SG")), "یادت رفت")
    assert "the first word takes ـم" in diagnosis.message


def test_the_spoken_past_of_to_bring_has_its_own_vowel(analyzer):
    assert cell(analyzer, "آوردن", "imperfect 1SG colloquial").romanized == "miyâvordam"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("pst", "1SG"), "tense “pst”"),
        (("past", "1sg"), "person “1sg”"),
        (("past", "1SG", "slang"), "register"),
    ],
)
def test_an_unknown_cell_is_refused_by_name(analyzer, arguments, cause):
    with pytest.raises(BadInput, match=cause):
        analyzer.form("رفتن", *arguments)


def test_the_person_goes_on_the_first_of_several_words(analyzer):
    assert cell(analyzer, "دل تنگ شدن", "perfect 1SG colloquial").text == "دلم تنگ شده"
    assert cell(analyzer, "حوصله سر رفتن", "past 1PL").text == "حوصله‌مان سر رفت"
