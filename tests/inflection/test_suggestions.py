import pytest


@pytest.mark.parametrize(
    ("typed", "lemma"), [("دانشگ", "دانشگاه"), ("كتا", "کتاب"), ("نمیدون", "دانستن"), ("یاد گر", "یاد گرفتن")]
)
def test_completion_puts_the_commonest_first(analyzer, typed, lemma):
    assert analyzer.complete(typed)[0].lemma == lemma


def test_completion_keeps_to_its_limit_and_repeats_no_lemma(analyzer):
    assert len({entry.lemma for entry in analyzer.complete("م", 7)}) == 7
    assert analyzer.complete("") == []


@pytest.mark.parametrize(
    ("typed", "lemma"),
    [("مدرصه", "مدرسه"), ("دانشگها", "دانشگاه"), ("پنجزه‌هامون", "پنجره"), ("میخوزم", "خوردن")],
)
def test_near_misses(analyzer, typed, lemma):
    assert lemma in [entry.lemma for entry in analyzer.near_misses(typed)]


def test_nothing_vulgar_is_suggested(analyzer):
    for entry in (entry for entry in analyzer.lexicon if entry.vulgar):
        assert entry not in analyzer.complete(entry.lemma)
    assert not any(entry.vulgar for entry in analyzer.verbs())
