"""The four rules that every linkage obeys, and the ranking by cost."""

import pytest

from morphapp.structure.dictionary import read_dictionary
from morphapp.structure.linker import link


def linkages(rules, sentence, **options):
    return link(read_dictionary(rules), [{word: 0} for word in sentence.split()], **options)


@pytest.mark.parametrize(
    ("rule", "good", "bad"),
    [
        ("planarity", "a: W- & B+ & A+; b: B-; c: A-;", "a: W- & A+; b: B+; c: A-; d: B-;"),
        ("connectivity", "a: W- & A+; b: A- & B+; c: B-;", "a: W-; b: B+; c: B-;"),
        ("ordering", "a: W- & A+ & B+; b: A-; c: B-;", "a: W- & B+ & A+; b: A-; c: B-;"),
        ("exclusion", "a: W- & A+; b: A-;", "a: W- & A+ & B+; b: B- & A-;"),
    ],
)
def test_a_linkage_that_breaks_a_rule_is_not_found(rule, good, bad):
    def found(rules):
        return linkages(f"LEFT-WALL: W+; {rules}", " ".join(read_dictionary(rules)))

    assert len(found(good)) == 1
    assert found(bad) == []


def test_a_multiple_connector_takes_one_link_or_more():
    rules = "LEFT-WALL: W+; n: @A- & W-; a: A+;"
    assert [len(linkages(rules, sentence)) for sentence in ("n", "a n", "a a a n")] == [0, 1, 1]


def test_the_cheapest_choice_of_word_comes_first():
    dictionary = read_dictionary("LEFT-WALL: W+; a: [Wa-]; b: Wb-;")
    found = link(dictionary, [{"a": 0, "b": 2}])
    assert [(one.cost, one.words) for one in found] == [(1, ((1, "a"),)), (2, ((1, "b"),))]


def test_a_link_that_is_not_allowed_is_not_made():
    rules = "LEFT-WALL: W+; a: (W- or A-) & {@A+};"
    assert len(linkages(rules, "a a a")) == 2
    (chain,) = linkages(rules, "a a a", allowed=lambda left, right, label: right == left + 1)
    assert [(one.left, one.right) for one in chain.links] == [(0, 1), (1, 2), (2, 3)]


def test_the_work_is_polynomial_though_the_linkages_are_not():
    tried = []

    def count(length):
        tried.clear()
        rules = "LEFT-WALL: W+; a: (W- or A-) & {@A+};"
        assert len(linkages(rules, "a " * length, limit=3, allowed=lambda *link: not tried.append(link))) == 3
        return len(tried)

    # Thirty words have about 10**15 linkages.
    assert count(30) < 10 * count(15)
