"""English inflection."""

import pytest

from morphapp.english.glosses import Sense, senses
from morphapp.english.words import compared, ordinal, plural, verb_forms, with_article


@pytest.mark.parametrize(
    "forms",
    [
        "go, goes, went, gone, going",
        "look at, looks at, looked at, looked at, looking at",
        "stop, stops, stopped, stopped, stopping",
        "visit, visits, visited, visited, visiting",
        "prefer, prefers, preferred, preferred, preferring",
        "travel, travels, travelled, travelled, travelling",
        "try, tries, tried, tried, trying",
        "play, plays, played, played, playing",
        "die, dies, died, died, dying",
        "agree, agrees, agreed, agreed, agreeing",
        "fix, fixes, fixed, fixed, fixing",
        "ski, skis, skied, skied, skiing",
        "mimic, mimics, mimicked, mimicked, mimicking",
        "lie, lies, lied, lied, lying",
        "lie down, lies down, lay down, lain down, lying down",
        "come and go, comes and goes, came and went, come and gone, coming and going",
    ],
)
def test_verb_forms(forms):
    expected = tuple(forms.split(", "))
    assert verb_forms(expected[0]) == expected


@pytest.mark.parametrize(
    ("one", "several"),
    [
        ("book", "books"),
        ("city", "cities"),
        ("bus", "buses"),
        ("sheep", "sheep"),
        ("old woman", "old women"),
        ("human", "humans"),
        ("grandchild", "grandchildren"),
        ("stomach", "stomachs"),
        ("lens", "lenses"),
        ("people", "people"),
        ("scissors", "scissors"),
        ("pair of trousers", "pairs of trousers"),
        ("sister-in-law", "sisters-in-law"),
        ("thing held in trust", "things held in trust"),
        ("nephew or niece", "nephews or nieces"),
    ],
)
def test_plurals(one, several):
    assert plural(one) == several


@pytest.mark.parametrize("phrase", ["a book", "an apple", "an hour", "a university", "an uncle", "a euro"])
def test_articles(phrase):
    assert with_article(phrase.split()[1]) == phrase


@pytest.mark.parametrize(
    "forms",
    ["big bigger biggest", "happy happier happiest", "good better best", "large larger largest"],
)
def test_short_adjectives_take_endings(forms):
    plain, comparative, superlative = forms.split()
    assert (compared(plain), compared(plain, superlative=True)) == (comparative, superlative)


def test_other_adjectives_take_more_and_most():
    assert (compared("tired"), compared("tired", superlative=True)) == ("more tired", "most tired")


def test_ordinals():
    assert [ordinal(number) for number in ("two", "six", "thirty", "two hundred")] == [
        "second",
        "sixth",
        "thirtieth",
        "two hundredth",
    ]


def test_a_remark_may_hold_a_comma():
    assert senses("he, she (polite, formal); they") == [
        Sense("he", ()),
        Sense("she", ("polite, formal",)),
        Sense("they", ()),
    ]
