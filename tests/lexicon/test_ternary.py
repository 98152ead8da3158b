from hypothesis import given
from hypothesis import strategies as st

from morphapp.lexicon.ternary import TernaryTree

WORDS = st.text("ابپ", min_size=1, max_size=5)
WEIGHTS = st.dictionaries(WORDS, st.floats(0.1, 100), max_size=30)


def one_edit_from(word):
    cuts = [(word[:at], word[at:]) for at in range(len(word) + 1)]
    return (
        {left + right[1:] for left, right in cuts}
        | {left + letter + right[skip:] for left, right in cuts for letter in "ابپ" for skip in (0, 1)}
        | {left + right[1] + right[0] + right[2:] for left, right in cuts if len(right) > 1}
    )


@given(WEIGHTS, WORDS)
def test_completions_are_the_words_with_the_prefix_heaviest_first(weights, prefix):
    found = list(TernaryTree(weights).completions(prefix))
    assert (prefix in TernaryTree(weights)) == (prefix in weights)
    assert sorted(found) == sorted(word for word in weights if word.startswith(prefix))
    assert [weights[word] for word in found] == sorted((weights[word] for word in found), reverse=True)


@given(WEIGHTS, WORDS)
def test_near_words_are_those_one_edit_away(weights, word):
    expected = {other: int(other != word) for other in one_edit_from(word) & weights.keys()}
    assert dict(TernaryTree(weights).near(word, 1)) == expected
