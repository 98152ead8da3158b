"""What everyday words mean first."""

import pytest

from morphapp.inflection.evidence import USUAL_READINGS
from morphapp.tables import read_table


@pytest.mark.parametrize(
    ("word", "formal", "tags"),
    [
        ("توام", "تو هم", "ADD"),
        ("باهاتم", "با توام", "PRON.2SG COP.1SG"),
        ("منتظرتم", "منتظرتم", "PRON.2SG COP.1SG"),
        ("شرمندم", "شرمنده‌ام", "COP.1SG"),
        ("میاین", "می‌آیید", "IPFV 2PL"),
        ("کیه", "کیست", "COP.3SG"),
        ("چته", "چه‌ات است", "PRON.2SG COP.3SG"),
        ("رفتش", "رفت", "3SG SUBJ.3SG"),
        ("وایس", "بایست", "2SG"),
        ("امیدواریم", "امیدواریم", "COP.1PL"),
        ("دمت گرم", "دمت گرم", ""),
    ],
)
def test_first_reading(analyzer, word, formal, tags):
    first = analyzer.analyze(word)[0]
    assert (first.formal, first.tags) == (formal, tuple(tags.split()))


@pytest.mark.parametrize(("word", "formal"), [("رو", "روی"), ("روش", "رویش"), ("رویمان", "رویمان")])
def test_the_formal_of_on(analyzer, word, formal):
    assert {reading.formal for reading in analyzer.analyze(word) if reading.pos == "ADP"} == {formal}


@pytest.mark.parametrize("row", USUAL_READINGS.values(), ids=lambda row: row["word"])
def test_each_usual_reading_is_one_that_the_word_has(analyzer, row):
    assert analyzer.analyze(row["word"])[0].entry.key == row["entry"]


@pytest.mark.parametrize("row", read_table("grammar/chain-factors.tsv"), ids=lambda row: row["morphemes"])
def test_each_chain_factor_is_for_a_chain_that_its_example_has(analyzer, row):
    tags = tuple(name.partition(":")[0] for name in row["morphemes"].split())
    assert tags in [reading.tags[-len(tags) :] for reading in analyzer.analyze(row["example"].split()[0])]


def test_a_typed_kasra_shows_the_clitic_of_i_love_you(analyzer):
    assert analyzer.analyze("دوسِت دارم")[0].formal == "دوستت دارم"
    assert "دوستت دارم" not in [reading.formal for reading in analyzer.analyze("دوست دارم")]
