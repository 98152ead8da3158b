from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphapp import MISTAKES, PERSONS, BadInput, Cell, InputTooLong
from morphapp.script.normalize import search_key


def cell(name):
    tense, person, *marks = name.split()
    register = "colloquial" if "spoken" in marks else "formal"
    return Cell(tense, person, register, "not" in marks, next((m for m in marks if m in PERSONS), None))


@pytest.mark.parametrize(
    ("verb", "name", "answer", "note"),
    [
        ("رفتن", "past 1SG", "رفتم", ""),
        ("رفتن", "past 1SG", " رَفتَم. ", ""),
        ("رفتن", "past 1SG", "من رفتم", ""),
        ("دانستن", "present 3PL spoken", "اونا می‌دونن", ""),
        ("رفتن", "present 1SG", "ميروم", "The standard spelling is می‌روم."),
        ("رفتن", "present 1SG", "می روم", "The standard spelling is می‌روم."),
        ("آمدن", "past 1SG", "امدم", "The standard spelling is آمدم."),
        ("برگشتن", "present 1SG", "بر می گردم", "The standard spelling is برمی‌گردم."),
        ("رفتن", "present 2PL spoken", "می‌رید", ""),
        ("کار کردن", "subjunctive 1SG", "کار بکنم", ""),
        ("بودن", "present 3SG", "هست", ""),
        ("بودن", "present 3SG spoken", "هستش", "The usual way to write it is هست."),
        ("رفتن", "perfect 1SG spoken", "رفتم", ""),
        ("دیدن", "present 1SG spoken 2SG", "می‌بینمت", ""),
        ("دوست داشتن", "present 1SG spoken 2SG", "دوست دارمت", "The usual way to write it is دوستت دارم."),
    ],
)
def test_a_right_answer_is_accepted(analyzer, verb, name, answer, note):
    diagnosis = analyzer.diagnose(analyzer.target(verb, cell(name)), answer)
    assert (diagnosis.mistake, diagnosis.message) == (None, note)


@pytest.mark.parametrize(
    ("verb", "name", "answer", "mistake", "words"),
    [
        ("رفتن", "past 1SG", "رفتیم", "person", "That is “we went”; you need “I went”: the ending is ـم."),
        ("رفتن", "past 3SG", "رفتم", "person", "no ending"),
        ("رفتن", "future 1SG", "خواهی رفت", "person", "the ending is ـم"),
        ("رفتن", "past 1SG", "نرفتم", "polarity", "ن makes it negative"),
        ("رفتن", "subjunctive 1SG not", "بروم", "polarity", "ن takes the place of ب"),
        ("رفتن", "past 1SG", "می‌رفتم", "tense", "the past stem رفت + ـم"),
        ("رفتن", "present-progressive 1SG spoken", "می‌رم", "tense", "دارم + می + the present stem ر + ـم"),
        (
            "رفتن",
            "present 1SG spoken",
            "می‌روم",
            "register",
            "Right, but formal. In speech, the stem رو is ر.",
        ),
        ("رفتن", "present 3SG", "میره", "register", "Right, but colloquial."),
        ("دانستن", "present 3PL spoken", "می‌دانن", "register", "Right, but partly formal."),
        ("رفتن", "perfect 1SG spoken", "رفته‌ام", "register", "Right, but formal."),
        ("رفتن", "present 3SG", "می‌رفتد", "stem", "You used the past stem; the present stem of رفتن is رو."),
        ("رفتن", "present 1SG spoken", "می‌رفتم", "stem", "the imperfect"),
        ("رفتن", "past 1SG", "رفتنم", "stem", "You used the infinitive"),
        ("رفتن", "future 1SG", "خواهم رو", "stem", "You used the present stem"),
        ("آمدن", "past 1SG not", "نآمدم", "spelling", "After ن, آ becomes یا"),
        ("گفتن", "present 1SG", "می‌گوم", "spelling", "After the vowel و"),
        ("خواستن", "present 1SG", "می‌خاهم", "spelling", "it is spelt می‌خواهم"),
        ("رفتن", "present 1SG", "روم", "prefix", "You left out می"),
        ("رفتن", "subjunctive 1SG not", "نبروم", "prefix", "ن and ب never go together"),
        ("داشتن", "present 1SG", "می‌دارم", "prefix", "داشتن has دارم here"),
        ("برگشتن", "present 1SG", "می‌برگردم", "prefix", "comes after the preverb"),
        ("برگشتن", "present 1SG", "می‌گردم", "prefix", "You left out بر"),
        ("کار کردن", "present 1SG not", "نکار میکنم", "prefix", "not their order"),
        ("کار کردن", "present 1SG not", "کار مینکنم", "prefix", "ن comes before می"),
        ("رفتن", "pluperfect 1SG", "رفت بودم", "ending", "You left out ـه"),
        ("دیدن", "present 1SG spoken 2SG", "می‌بینمش", "object", "the object is the ending ـت"),
        ("رفتن", "perfect 1SG", "رفتم", "tense", "Only in speech are the two spelt alike."),
        ("رفتن", "perfect 3SG", "رفته", "register", "Right, but colloquial."),
        ("رفتن", "simple-present 1SG", "رویم", "person", "the ending is ـم"),
        ("رفتن", "future 1SG", "روم", "tense", "the literary present"),
        ("رفتن", "past 1SG", "خوردم", "verb", "That is from خوردن"),
        ("رفتن", "past 1SG", "کتاب", "other", "the past stem رفت + ـم"),
        ("رفتن", "past 1SG", "ما رفتم", "other", "the past stem رفت + ـم"),
        ("قرار دادن", "imperative 2PL", "قرار دهید", None, "قرار بدهید"),
        ("آمدن", "present 2SG spoken", "میایی", None, "میای"),
        ("آمدن", "present 2SG spoken", "می‌یای", None, "میای"),
        ("آمدن", "present 2SG spoken", "می آیی", "register", "Right, but formal."),
        ("خواستن", "past 1SG", "خاستم", "spelling", "spelt خواستم"),
        ("رفتن", "perfect 1SG", "رفته‌م", "register", "Right, but colloquial."),
        ("رفتن", "future 1SG", "خواهم رفتم", "other", "something extra"),
        ("بودن", "present 1SG not", "نهستم", "stem", "irregular form نیستم"),
    ],
)
def test_an_answer_is_judged_and_explained(analyzer, verb, name, answer, mistake, words):
    diagnosis = analyzer.diagnose(analyzer.target(verb, cell(name)), answer)
    assert diagnosis.mistake == mistake, diagnosis.message
    assert words in diagnosis.message


def test_the_differing_letters_are_marked_but_no_half_space(analyzer):
    diagnosis = analyzer.diagnose(analyzer.target("رفتن", cell("present 1SG")), "میرویم")
    assert diagnosis.given == (("میرو", False), ("ی", True), ("م", False))
    assert diagnosis.expected == (("می‌روم", False),)


@pytest.mark.parametrize(
    ("name", "answer", "mistake"),
    [
        ("present 1SG spoken", "Mikhaam", None),
        ("present 1SG spoken", "man mixam", None),
        ("present 2PL spoken", "mikhayd", None),
        ("present 1SG spoken", "mikhaham", "register"),
        ("past 1SG", "khastim", "person"),
        ("past 1SG", "want", "other"),
    ],
)
def test_latin_letters(analyzer, name, answer, mistake):
    assert analyzer.diagnose(analyzer.target("خواستن", cell(name)), answer, latin=True).mistake == mistake


@pytest.mark.parametrize(
    ("answer", "error"), [("", BadInput), ("raftam", BadInput), ("?!", BadInput), ("ر" * 101, InputTooLong)]
)
def test_what_is_no_answer_is_refused(analyzer, answer, error):
    with pytest.raises(error):
        analyzer.diagnose(analyzer.target("رفتن", cell("past 1SG")), answer)


@pytest.mark.parametrize(
    ("tense", "person", "mistake"),
    [
        ("past", "3PL", None),
        ("perfect", "3PL", None),
        ("infinitive", None, None),
        ("present", "3PL", "tense"),
        ("past", "1PL", "person"),
    ],
)
def test_every_meaning_of_a_form_is_right(analyzer, tense, person, mistake):
    target = analyzer.target("رفتن", cell("past 3PL spoken"))
    assert analyzer.diagnose_choice(target, "رفتن|VERB", tense, person).mistake == mistake


def test_a_clitic_makes_no_second_meaning(analyzer):
    """رفتم can be read as "he went too", which would make any person a right answer."""
    target = analyzer.target("رفتن", cell("past 1SG"))
    assert analyzer.diagnose_choice(target, "رفتن|VERB", "past", "3SG").mistake == "person"


@pytest.mark.parametrize(
    ("verb", "name", "text"),
    [
        ("دیدن", "past 1SG spoken 3SG", "دیدمش"),
        ("دیدن", "past 2SG spoken 3PL", "دیدیشون"),
        ("دیدن", "present 3SG spoken 3SG", "می‌بینتش"),
        ("دیدن", "past 1SG 3PL", "دیدمشان"),
        ("دوست داشتن", "present 1SG spoken not 2SG", "دوستت ندارم"),
        ("پیدا کردن", "past 1PL spoken 3SG", "پیداش کردیم"),
        ("دیدن", "past 1SG spoken 1SG", None),
        ("رفتن", "past 1SG spoken 3SG", None),
    ],
)
def test_object_endings(analyzer, verb, name, text):
    target = analyzer.target(verb, cell(name))
    assert (target and target.form.text) == text


@pytest.mark.parametrize("verb", ["بودن", "داشتن", "آمدن", "ایستادن", "برگشتن", "کار کردن"])
def test_a_cell_accepts_its_own_spellings_and_no_other_cell(analyzer, verb):
    tenses = ("present", "past", "subjunctive", "imperative", "perfect")
    cells = product(tenses, ("1SG", "2SG", "3SG", "2PL"), ("formal", "colloquial"))
    targets = [target for place in cells if (target := analyzer.target(verb, Cell(*place)))]
    texts = {text for target in targets for text in target.spellings}
    for target in targets:
        accepted = {search_key(text) for text in texts if analyzer.diagnose(target, text).correct}
        assert accepted == set(map(search_key, target.spellings)), target.cell


@settings(max_examples=150)
@given(
    st.text("منیبرفتهدشآاو \u200cِ", min_size=1, max_size=12),
    st.sampled_from(["present 1SG", "perfect 3SG spoken"]),
)
def test_any_letters_get_a_verdict_and_come_back_whole(analyzer, letters, name):
    target = analyzer.target("رفتن", cell(name))
    diagnosis = analyzer.diagnose(target, "ر" + letters)
    assert diagnosis.correct or (diagnosis.mistake in MISTAKES and diagnosis.message)
    assert "".join(segment.text for segment in diagnosis.expected) == target.form.text
