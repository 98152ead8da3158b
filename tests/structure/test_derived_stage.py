"""Analysis of words that are not in the lexicon, but are built from one that is."""

import pytest


@pytest.mark.parametrize(
    ("word", "lemma", "pos", "formal", "romanized"),
    [
        ("بی‌اینترنتی‌هامون", "بی‌اینترنتی", "NOUN", "بی‌اینترنتی‌هایمان", "bi-internetihâmun"),
        ("بی اینترنت", "بی‌اینترنت", "ADJ", "بی‌اینترنت", "bi-internet"),
        ("بیاینترنت", "بی‌اینترنت", "ADJ", "بی‌اینترنت", "bi-internet"),
        ("غیرگیاهی", "غیرگیاهی", "ADJ", "غیرگیاهی", "gheyregiyâhi"),
        ("پرتقال‌شناس‌ها", "پرتقال‌شناس", "ADJ", "پرتقال‌شناس‌ها", "porteghâlshenâshâ"),
        ("رقصندگان", "رقصنده", "NOUN", "رقصندگان", "raghsandegân"),
        ("بی‌دندون", "بی‌دندان", "ADJ", "بی‌دندان", "bidandun"),
    ],
)
def test_a_derived_word_is_inflected_as_usual(analyzer, word, lemma, pos, formal, romanized):
    reading = analyzer.analyze(word)[0]
    assert (reading.lemma, reading.pos, reading.formal, reading.romanized) == (lemma, pos, formal, romanized)
    assert (reading.source, reading.gloss) == ("derived", None)
    assert analyzer.analyze(word, guess=False) == []


def test_its_note_names_the_parts(analyzer):
    assert analyzer.analyze("بی‌اینترنت")[0].note == "Built from بی (without) + اینترنت (internet)."


@pytest.mark.parametrize("word", ["دانشمند", "کتاب‌ها", "پلنگ‌لاخ", "بخورمند", "کتاب گاه", "بی‌این‌ترنت"])
def test_known_words_unproductive_affixes_and_wrong_bases_are_not_derived(analyzer, word):
    assert "derived" not in {reading.source for reading in analyzer.analyze(word)}
