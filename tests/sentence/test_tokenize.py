import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphapp.script.tokenize import split_sentences, split_words


def texts(spans):
    return [span.text for span in spans]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("سلام،خوبی؟", "سلام ، خوبی ؟"),
        ("کتابِ قرمزِ خانهٔ ما", "کتابِ قرمزِ خانهٔ ما"),
        ("می‌روم‌ خانه", "می‌روم خانه"),
        ("با iPhone15 زنگ زد", "با iPhone15 زنگ زد"),
        ("فایلPDFرا بده", "فایل PDF را بده"),
        ("عالی😍😍بود:)", "عالی 😍😍 بود :)"),
        ("ببین https://example.com/a?b=1.", "ببین https://example.com/a?b=1 ."),
        ("به ali@example.com یا @ali بگو", "به ali@example.com یا @ali بگو"),
        ("۳٫۵ کیلو ساعت 12:30 و ۲تا", "۳٫۵ کیلو ساعت 12:30 و ۲ تا"),
        ("چی؟! نه...", "چی ؟! نه ..."),
        ("\u200fسلام\u200e \ufeff", "سلام"),
    ],
)
def test_words(text, words):
    assert texts(split_words(text)) == words.split()


def test_pieces_join_only_within_a_line():
    def joins(left, right):
        return right == "ها"

    first, *rest = split_words("کتاب ها و دفتر\nها", joins)
    assert (first.text, first.joined, first.start, first.end) == ("کتاب ها", "کتاب‌ها", 0, 7)
    assert texts(rest) == ["و", "دفتر", "ها"]


@pytest.mark.parametrize(
    "sentences",
    [
        ["آمد.", "رفت؟", "نه!"],
        ["خوب بود! 😍", "تو چطور؟"],
        ["گفت: «بیا. زود باش.»", "من رفتم."],
        ["«کجایی؟» را نوشت."],
        ["سال ۵۰۰ ق. م. بود."],
        ["۱. نان بخر."],
        ["«باز ماند.", "رفتم."],
        ["نمی‌دانم... شاید."],
    ],
)
def test_sentences(sentences):
    text = " ".join(sentences)
    assert [text[words[0].start : words[-1].end] for words in split_sentences(text)] == sentences


def test_a_line_ends_a_sentence():
    assert [texts(words) for words in split_sentences("سلام\r\n\r\nخوبی")] == [["سلام"], ["خوبی"]]


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.text('ابهی‌ِ .،؟«»()\n"a1۲😀@:', max_size=40))
def test_offsets_point_into_the_text_and_no_letter_is_lost(text):
    spans = [span for words in split_sentences(text) for span in words]
    assert all(text[span.start : span.end] == span.text for span in spans)
    assert [c for span in spans for c in span.text if c.isalnum()] == [c for c in text if c.isalnum()]
