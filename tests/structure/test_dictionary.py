"""Reading the Link Grammar syntax."""

import pytest

from morphapp.structure.dictionary import BadDictionary, Connector, link_label, read_dictionary


def written(expression):
    """Each disjunct as its connectors, nearest first, and its cost."""
    return {
        " ".join(
            "@" * connector.multiple + connector.name + connector.subscript + sign
            for connectors, sign in ((disjunct.left, "-"), (disjunct.right, "+"))
            for connector in reversed(connectors)
        ): disjunct.cost
        for disjunct in read_dictionary(f"<m>: X+ or Y-; % a comment\nword: {expression};")["word"]
    }


@pytest.mark.parametrize(
    ("expression", "disjuncts"),
    [
        ("A+ & B+ and C-", {"C- A+ B+": 0}),
        ("A+ or Bx*y-", {"A+": 0, "Bx*y-": 0}),
        ("{@A-} & B+", {"@A- B+": 0, "B+": 0}),
        ("(A+ or ()) & B+", {"A+ B+": 0, "B+": 0}),
        ("[A+] or [[B+]] or [C+]0.25 or [()]", {"A+": 1, "B+": 2, "C+": 0.25, "": 1}),
        ("[A+]0.5 & [B+]", {"A+ B+": 1.5}),
        ("[A+] or A+", {"A+": 0}),
        ("<m> & Z+", {"X+ Z+": 0, "Y- Z+": 0}),
    ],
)
def test_an_expression_multiplies_out(expression, disjuncts):
    assert written(expression) == disjuncts


def test_words_share_a_definition_and_macros_are_not_words():
    dictionary = read_dictionary('#define dictionary-locale C;\n<m>: A+;\none two.n "%": <m>;')
    assert list(dictionary) == ["one", "two.n", "%"]


@pytest.mark.parametrize(
    ("one", "other", "label"),
    [("", "s", "Ss"), ("s", "sp", "Ssp"), ("*p", "s", "Ssp"), ("s", "p", None), ("sa", "sb", None)],
)
def test_subscripts_match_letter_by_letter(one, other, label):
    assert link_label(Connector("S", one), Connector("S", other)) == label


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("a: A+;\nb: <m>;", "Line 2 .* macro <m> is not defined"),
        ("a: A+ & B+ or C+;", "need brackets"),
        ("a: (A+;", r"expected \) but found ;"),
        ("a: A+", "end of the file"),
        ("a: A;", "expected a connector"),
        ("a A+;", "expected a word or a colon"),
        ("a: A+; a: B+;", "a is defined twice"),
    ],
)
def test_a_malformed_dictionary_names_its_fault(text, problem):
    with pytest.raises(BadDictionary, match=problem):
        read_dictionary(text)
