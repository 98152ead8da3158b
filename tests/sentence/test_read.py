"""`Analyzer.read` with the shipped model."""

import dataclasses
import json
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st


def token(analyzer, text, word):
    return next(token for token in analyzer.read(text).tokens if token.text == word)


def assert_is_tree(sentence):
    heads = {token.number: token.head for token in sentence.tokens}
    assert [token.relation for token in sentence.tokens if not token.head] == ["root"]
    for number in heads:
        for _ in heads:
            if not (number := heads[number]):
                break
        assert number == 0


@pytest.mark.parametrize(
    "marked",
    [
        "کیفِ سیاهِ خواهرم زیرِ تخت است.",
        "خانهٔ بزرگِ عمویم را فروختند.",
        "ماشینِ بابام خراب شده",
        "چای داغ است.",
        "مردی مهربان به ما کمک کرد.",
    ],
)
def test_ezafes_are_drawn_into_the_text(analyzer, marked):
    assert analyzer.read(marked.replace("\u0650", "").replace("\u0654", "")).marked == marked


def test_an_ezafe_has_its_rule_its_reason_and_its_phrase(analyzer):
    text = "دیروز لباس سفید خریدم."
    link = token(analyzer, text, "لباس").link
    assert (link.rule, link.explanation) == ("noun-modifier", "Links the noun to its adjective.")
    assert (text[link.start : link.end], link.sure, link.written) == ("لباس سفید", True, False)


@pytest.mark.parametrize("word", ["هواِ", "خانهٔ", "خانۀ", "خانه‌ی", "خانه ی", "کتاب‌های"])
def test_a_written_ezafe_is_kept_even_where_none_is_likely(analyzer, word):
    link = token(analyzer, f"{word} سرد است.", word).link
    assert (link.written, link.confidence, link.mark) == (True, 1, "")


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("کتابم قرمز بزرگ مریم", "کتابم"),
        ("خانه‌ای بزرگ خریدیم.", "خانه‌ای"),
        ("می‌روم خانه دوستم.", "می‌روم"),
        ("کتاب قرمز", "قرمز"),
        ("بهِ او گفتم.", "بهِ"),
    ],
)
def test_a_forbidden_ezafe_is_not_given(analyzer, text, word):
    assert not token(analyzer, text, word).ezafe


@pytest.mark.parametrize(
    ("text", "word", "lemma", "tags"),
    [
        ("مردم این روستا کشاورزند.", "مردم", "مردم", ()),
        ("من دیروز از خنده مردم.", "مردم", "مردن", ("1SG",)),
        ("تو چه می‌خوری؟", "تو", "تو", ()),
        ("کفشام تو کمده.", "تو", "در", ()),
        ("این دفتر منه.", "منه", "من", ("COP.3SG",)),
        ("منم گرسنه‌ام.", "منم", "من", ("ADD",)),
        ("مردی که آمد پدرم بود.", "مردی", "مرد", ("INDF",)),
        ("من خیلی خوشحالم.", "خوشحالم", "خوشحال", ("COP.1SG",)),
        ("برادرم آمد.", "برادرم", "برادر", ("PRON.1SG",)),
    ],
)
def test_the_reading_fits_the_sentence(analyzer, text, word, lemma, tags):
    reading = token(analyzer, text, word).analysis
    assert (reading.lemma, reading.tags) == (lemma, tags)


@pytest.mark.parametrize(
    ("text", "words", "lemma", "tense"),
    [
        ("به آسمان نگاه کردم.", "نگاه کردم", "نگاه کردن", "past"),
        ("او به خانه رفته بود.", "رفته بود", "رفتن", "pluperfect"),
        ("فردا نامه را خواهم نوشت.", "خواهم نوشت", "نوشتن", "future"),
        ("دارم یه نامه می‌نویسم.", "دارم می‌نویسم", "نوشتن", "present-progressive"),
        ("این پل پارسال ساخته شده است.", "ساخته شده است", "ساختن", "perfect"),
    ],
)
def test_the_words_of_a_verb_share_one_reading(analyzer, text, words, lemma, tense):
    shared = [token for token in analyzer.read(text).tokens if token.shared_with]
    assert [token.text for token in shared] == words.split()
    assert {(token.lemma, token.analysis.tense) for token in shared} == {(lemma, tense)}


def test_a_word_that_determines_a_noun_is_no_adverb(analyzer):
    assert token(analyzer, "او هیچ مشکلی ندارد.", "هیچ").pos == "DET"


def test_the_noun_of_a_compound_verb_keeps_its_tag(analyzer):
    assert token(analyzer, "به آسمان نگاه کردم.", "نگاه").pos == "NOUN"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("من می روم", ["من", "می روم"]),
        ("نمی دونم کتاب هاشون کجاست", ["نمی دونم", "کتاب هاشون", "کجاست"]),
        ("به خانه ی بزرگ تر رفته ام", ["به", "خانه ی", "بزرگ تر", "رفته ام"]),
        ("کمی رفت", ["کمی", "رفت"]),
        ("گفته این خوب است", ["گفته", "این", "خوب", "است"]),
        ("او مانند ماه است", ["او", "مانند", "ماه", "است"]),
    ],
)
def test_detached_affixes_join_their_word(analyzer, text, words):
    assert [token.text for token in analyzer.read(text).tokens] == words


@pytest.mark.parametrize(
    ("text", "formal"),
    [
        ("نمیدونم کتابامو کجا گذاشتم", "نمی‌دانم کتاب‌هایم را کجا گذاشتم"),
        ("هوا خیلی سرده، بریم خونه 😍", "هوا خیلی سرد است، برویم خانه 😍"),
        ("فردا بر می گردم", "فردا برمی‌گردم"),
        ("كتاب ها را مي خوانم.", "کتاب‌ها را می‌خوانم."),
        ("کتابِ خوب را  در Google دیدم.\nعالی بود!", "کتابِ خوب را  در Google دیدم.\nعالی بود!"),
        (
            "ژان ژاک روسو در قرن هجدهم کتاب‌های مهمی دربارهٔ تربیت کودکان نوشته است.",
            "ژان ژاک روسو در قرن هجدهم کتاب‌های مهمی دربارهٔ تربیت کودکان نوشته است.",
        ),
    ],
)
def test_formal_rewriting(analyzer, text, formal):
    assert analyzer.read(text).formal == formal


def test_only_a_change_of_register_counts_as_a_change(analyzer):
    assert [token.text for token in analyzer.read("کتاب ها رو می خونم").tokens if token.changed] == [
        "رو",
        "می خونم",
    ]


def test_heads_count_through_the_whole_text(analyzer):
    passage = analyzer.read("علی آمد. مریم رفت.")
    assert [sentence.text for sentence in passage.sentences] == ["علی آمد.", "مریم رفت."]
    assert [token.head for token in passage.tokens] == [2, 0, 2, 5, 0, 5]


def test_a_very_long_sentence_is_read_to_its_end(analyzer):
    (sentence,) = analyzer.read(" و ".join(["پسر همسایه آمد"] * 150)).sentences
    assert len(sentence.tokens) == 599
    assert [token.ezafe for token in sentence.tokens[-3:]] == [True, False, False]
    assert_is_tree(sentence)


def test_an_overlong_word_is_kept_without_a_reading(analyzer):
    (word,) = analyzer.read("کتاب" * 100).tokens
    assert (word.analysis, word.formal) == (None, "کتاب" * 100)


def test_results_are_immutable(analyzer):
    with pytest.raises(dataclasses.FrozenInstanceError):
        analyzer.read("سلام").tokens[0].pos = "X"


def test_looking_up_a_word_does_not_load_the_model():
    code = "import sys, morphapp; morphapp.Analyzer().analyze('کتاب'); sys.exit('onnxruntime' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


PIECES = [
    "کتاب",
    "ها",
    "می",
    "رفته",
    "است",
    "ی",
    "را",
    " ",
    " ",
    "\u200c",
    "ِ",
    "ٔ",
    ".",
    "«",
    "\n",
    "a",
    "۲",
    "😀",
    "ء",
]


@settings(max_examples=60)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_trees_and_true_offsets(analyzer, text):
    passage = analyzer.read(text)
    for sentence in passage.sentences:
        assert_is_tree(sentence)
    for found in json.loads(json.dumps(passage.to_dict()))["tokens"]:
        assert text[found["start"] : found["end"]] == found["text"]
        assert found["formal"]


def test_an_ezafe_misspelt_as_he_is_corrected_in_a_short_sentence(analyzer):
    assert analyzer.read("کتابه من کجاست؟").formal == "کتابِ من کجاست؟"
