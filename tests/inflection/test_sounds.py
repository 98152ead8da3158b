"""How inflected forms are said."""

import pytest

SOUNDS = {
    "نمی‌روم": "nemiravam",
    "نرفتم": "naraftam",
    "بیا": "biyâ",
    "برو": "boro",
    "بده": "bede",
    "خانهٔ": "khâne-ye",
    "نمیدونستم": "nemidunestam",
    "می‌آیم": "mi-âyam",
    "می‌اومد": "miyumad",
    "خونه‌مون": "khunamun",
    "راهروش": "râhrosh",
    "بانوان": "bânovân",
    "دیده شد": "dide shod",
    "وقتی": "vaghti",
}


@pytest.mark.parametrize(("word", "sound"), SOUNDS.items())
def test_a_form_is_said_from_its_parts(analyzer, word, sound):
    assert sound in [reading.romanized for reading in analyzer.analyze(word)]


def test_stress_tells_the_past_from_the_spoken_perfect(analyzer):
    said = {
        reading.tense: reading.romanized for reading in analyzer.analyze("رفتم") if reading.person == "1SG"
    }
    assert (said["past"], said["perfect"]) == ("ráftam", "raftám")


@pytest.mark.parametrize(
    ("word", "sound"),
    [
        ("مُرد", "mord"),
        ("مَرد", "mard"),
        ("گُل", "gol"),
        ("گِل", "gel"),
        ("کِرْم", "kerm"),
        ("کِرِم", "kerem"),
        ("می‌کُشم", "mikosham"),
        ("می‌کِشم", "mikesham"),
    ],
)
def test_vowel_marks_choose_between_words_spelt_alike(analyzer, word, sound):
    assert {reading.romanized for reading in analyzer.analyze(word) if reading.score > 0.01} == {sound}
