"""Everyday sentences whose reading grammar settles. Each has its opposite, which must be left alone."""

import pytest

from morphapp.sentence import choosing
from morphapp.sentence.certainties import settle
from morphapp.sentence.setting import CONTEXT_CLASSES, TREEBANK_TAGS, Candidate, Setting
from morphapp.sentence.tree import Tree, Word

TAGS = {tag for shares in TREEBANK_TAGS.values() for tag in shares}


def token(analyzer, text, word):
    return next(token for token in analyzer.read(text).tokens if token.text == word)


def setting_of(analyzer, text):
    """What a model would give that is sure of every `word/TAG`, and has no tree or ezafe to offer."""
    pairs = [word.split("/") for word in text.split()]
    return Setting(
        Tree([Word(word, tag, 0, "dep") for word, tag in pairs]),
        [{other: float(other == tag) for other in TAGS} for _, tag in pairs],
        [0.0] * len(pairs),
        [[Candidate.of(reading) for reading in analyzer.analyze(word)] for word, _ in pairs],
        {"یاد": True},
    )


@pytest.mark.parametrize(
    ("text", "index", "lemma", "tags"),
    [
        ("لیوان/NOUN رو/PART میزه/NOUN", 1, "روی", ()),
        ("گربه/NOUN رو/PART ماشین/NOUN نشست/VERB", 1, "روی", ()),
        ("انداخت/VERB رو/PART زمین/NOUN", 1, "روی", ()),
        ("نامه/NOUN رو/PART رو/PART میز/NOUN گذاشتم/VERB", 2, "روی", ()),
        ("رو/PART صندلی/NOUN بشین/VERB", 0, "روی", ()),
        ("تو/ADP بخور/VERB", 0, "تو", ()),
        ("اخلاقت/NOUN بده/VERB", 1, "بد", ("COP.3SG",)),
        ("این/DET رستوران/NOUN بده/VERB", 2, "بد", ("COP.3SG",)),
        ("بهتره/ADJ بخوابی/VERB", 0, "بهتر", ("COP.3SG",)),
        ("درو/NOUN ببند/VERB", 0, "در", ("ACC",)),
        ("منو/PRON مریم/NOUN رفتیم/VERB", 0, "من", ("CONJ",)),
        ("مامانو/NOUN بابا/NOUN رفتن/VERB", 0, "مادر", ("CONJ",)),
        ("من/PRON و/CCONJ علی/NOUN برادریم/NOUN", 3, "برادر", ("COP.1PL",)),
        ("سی/NUM سالمه/ADJ", 1, "سال", ("PRON.1SG", "COP.3SG")),
        ("سلام/INTJ خوبی/NOUN", 1, "خوب", ("COP.2SG",)),
    ],
)
def test_grammar_overrules_a_model_that_is_sure_and_wrong(analyzer, text, index, lemma, tags):
    setting = setting_of(analyzer, text)
    reading = choosing.by_fit(setting, index, settle(setting, index))[0].analysis
    assert (reading.lemma, reading.tags) == (lemma, tags)


@pytest.mark.parametrize(
    ("text", "index"),
    [
        ("کتابی/NOUN که/SCONJ خریدم/VERB رو/PART مامان/NOUN برداشت/VERB", 3),
        ("اسمش/NOUN رو/PART یادم/NOUN نیست/VERB", 1),
        ("تابستون/NOUN رو/PART شمال/NOUN بودیم/VERB", 1),
        ("کتاب/NOUN رو/PART بابا/NOUN خریده/VERB بود/AUX", 1),
        ("تمریناتشون/NOUN رو/PART آغاز/NOUN کردن/VERB", 1),
        ("خدا/NOUN رو/PART شکر/NOUN", 1),
        ("یادم/NOUN بده/VERB", 1),
        ("به/ADP این/DET بچه/NOUN بده/VERB", 3),
        ("باید/AUX داداشم/NOUN بده/VERB", 2),
        ("گندم/NOUN را/PART درو/NOUN کردیم/VERB", 2),
        ("عموم/NOUN چنین/ADV می‌پندارند/VERB", 0),
        ("این/DET حالت/NOUN خوبه/ADJ", 1),
        ("منو/PRON علی/NOUN دید/VERB", 0),
        ("این/DET ساعت/NOUN نه/ADV", 2),
        ("کجا/ADV رفتی/VERB تو/NOUN بابا/NOUN", 2),
        ("اثر/NOUN «/PUNCT سعدی/NOUN »/PUNCT باشه/AUX", 4),
        ("چشم/NOUN گشودم/VERB", 0),
    ],
)
def test_grammar_is_silent_where_the_other_reading_is_good_persian(analyzer, text, index):
    assert settle(setting_of(analyzer, text), index) == []


@pytest.mark.parametrize(
    ("text", "formal"),
    [
        ("کتاب رو میزه.", "کتاب روی میز است."),
        ("نامه رو رو میز گذاشتم.", "نامه را روی میز گذاشتم."),
        ("هوا خیلی بده.", "هوا خیلی بد است."),
        ("حالم بده.", "حالم بد است."),
        ("پولمو بده.", "پولم را بده."),
        ("درو باز کن.", "در را باز کن."),
        ("منو تو باهم میریم.", "من و تو باهم می‌رویم."),
        ("من خونم.", "من خانه‌ام."),
        ("عموم تو تهران زندگی می‌کنه.", "عمویم در تهران زندگی می‌کند."),
        ("هیچی نگفت و رفت.", "هیچ‌چیز نگفت و رفت."),
        ("این کتاب رو بهتره بخونی.", "این کتاب را بهتر است بخوانی."),
    ],
)
def test_everyday_rewriting(analyzer, text, formal):
    assert analyzer.read(text).formal == formal


@pytest.mark.parametrize(
    "text",
    [
        "من و تو دوستیم.",
        "علی و من هم‌کلاسیم.",
        "گندم را درو کردند.",
        "عموم معتقدند که چنین نیست.",
        "از این رو دولت تصمیم گرفت.",
        "رو به دیوار ایستاد.",
    ],
)
def test_formal_text_is_not_rewritten(analyzer, text):
    assert analyzer.read(text).formal == text


@pytest.mark.parametrize(
    ("text", "word", "lemma", "pos"),
    [
        ("کتاب رو میزه.", "رو", "روی", "ADP"),
        ("این فیلم بده.", "بده", "بد", "ADJ"),
        ("باشه، فردا میبینمت", "باشه", "باشه", "INTJ"),
        ("چشم، الان میام.", "چشم", "چشم", "INTJ"),
        ("من بیست سالمه.", "سالمه", "سال", "NOUN"),
        ("حالت چطوره؟", "حالت", "حال", "NOUN"),
        ("نه نفر بودیم.", "نه", "نه", "NUM"),
        ("بیا تو.", "تو", "تو", "ADV"),
    ],
)
def test_a_settled_reading_brings_its_own_tag(analyzer, text, word, lemma, pos):
    found = token(analyzer, text, word)
    assert (found.lemma, found.analysis.pos, found.pos) == (lemma, pos, pos)
    assert found.readings[0] == found.analysis


def test_the_hour_follows_an_ezafe_and_makes_no_verb(analyzer):
    clock, hour, verb, _ = analyzer.read("ساعت نه میام.").tokens
    assert (clock.ezafe, hour.analysis.romanized, verb.lemma) == (True, "noh", "آمدن")


def test_a_question_after_a_greeting_has_no_ezafe(analyzer):
    passage = analyzer.read("سلام علی خوبی؟")
    assert (passage.marked, passage.tokens[2].analysis.tags) == (passage.text, ("COP.2SG",))


def test_a_measured_noun_is_no_part_of_the_verb(analyzer):
    assert token(analyzer, "یه لیوان آب بده.", "بده").lemma == "دادن"


def test_the_words_of_a_set_expression_share_one_reading(analyzer):
    tokens = analyzer.read("سلام، خسته نباشید.").tokens[2:4]
    assert [(token.lemma, token.shared_with) for token in tokens] == [("خسته نباشید", (3, 4))] * 2
    assert [token.formal for token in tokens] == ["خسته", "نباشید"]


def test_a_set_expression_in_a_condition_means_what_it_says(analyzer):
    assert token(analyzer, "اگر خسته نباشید می‌رویم.", "نباشید").analysis.tense is not None


def test_every_context_word_is_a_lemma_of_the_lexicon(analyzer):
    lemmas = {(entry.formal or entry.lemma, entry.pos) for entry in analyzer.lexicon}
    assert set(CONTEXT_CLASSES) - lemmas == set()


@pytest.mark.parametrize(
    ("text", "words"), [("خیلی دلم تنگ شده", (2, 3, 4)), ("دلم برای مادرم تنگ شده", (1, 4, 5))]
)
def test_the_word_with_the_person_belongs_to_its_verb(analyzer, text, words):
    last = analyzer.read(text).tokens[-1]
    assert (last.lemma, last.shared_with) == ("دل تنگ شدن", words)
