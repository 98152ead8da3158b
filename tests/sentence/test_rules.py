"""The examples of Nassajian, Shojaei and Bahrani, by their numbers, with model-labelled trees."""

import pytest

from morphapp.sentence.explanations import explain
from morphapp.sentence.rules import place_ezafes
from morphapp.sentence.tree import Word


def tree(description):
    """Words as text/tag/head/relation; a * marks a word that ends in an indefinite ی or a clitic."""
    rows = (word.split("/") for word in description.split())
    return [Word(text.rstrip("*"), pos, int(head), rel, closed="*" in text) for text, pos, head, rel in rows]


EXAMPLES = {
    "1a": ("نهم/ADJ/2/amod دی/NOUN/0/root", {"نهم": "before-noun"}),
    "1a quantifier": ("همه/DET/3/det:predet این/DET/3/det کتاب‌ها/NOUN/0/root", {"همه": "before-noun"}),
    "1a quantifier as the head": ("همه/PRON/0/root مردم/NOUN/1/nmod:poss", {"همه": "before-noun"}),
    "1b quantifier as the head": ("همه/PRON/0/root ما/PRON/1/nmod:poss", {"همه": "before-pronoun"}),
    "1a title": ("خانم/NOUN/0/root احمدی/PROPN/1/flat", {"خانم": "before-noun"}),
    "1a title without ezafe": ("دکتر/NOUN/0/root احمدی/PROPN/1/flat", {}),
    "1a superlative": ("بهترین/ADJ/2/amod کتاب/NOUN/0/root", {}),
    "1b": ("بهترین/ADJ/2/amod آن‌ها/PRON/0/root", {"بهترین": "before-pronoun"}),
    "1b ordinal": ("دومین/ADJ/2/amod آن‌ها/PRON/0/root", {"دومین": "before-pronoun"}),
    "2a": ("استاد/NOUN/3/nsubj بزرگوار/ADJ/1/amod آمدند/VERB/0/root", {"استاد": "noun-modifier"}),
    "2b": (
        "راه/NOUN/4/obj تهران/PROPN/1/nmod:poss را/PART/1/case یافتیم/VERB/0/root",
        {"راه": "noun-modifier"},
    ),
    "2c": ("کتاب/NOUN/0/root علی/PROPN/1/nmod:poss", {"کتاب": "noun-modifier"}),
    "2d": ("من/PRON/0/root دیوانه/ADJ/1/amod", {"من": "noun-modifier"}),
    "3": (
        "او/PRON/7/nsubj راهی*/NOUN/7/obj مناسب/ADJ/2/amod به/ADP/5/case ما/PRON/7/obl "
        "نشان/NOUN/7/compound:lvc داد/VERB/0/root",
        {},
    ),
    "4a": (
        "این/DET/2/det جوان/NOUN/0/root از/ADP/4/case سوئیس/PROPN/5/obl برگشته/VERB/2/acl",
        {"جوان": "noun-modifier"},
    ),
    "4b": (
        "این/DET/2/det جوانی*/NOUN/0/root که/SCONJ/6/mark از/ADP/5/case سوئیس/PROPN/6/obl "
        "برگشته/VERB/2/acl:relcl",
        {},
    ),
    "5a": ("این/DET/2/det اتاق/NOUN/3/nsubj مشرف/ADJ/0/root بر/ADP/5/case باغ/NOUN/3/nmod است/AUX/3/cop", {}),
    "5b": (
        "او/PRON/2/nsubj مخل/ADJ/0/root آسایش/NOUN/2/nmod:poss شما/PRON/3/nmod:poss است/AUX/2/cop",
        {"مخل": "adjective-complement", "آسایش": "noun-modifier"},
    ),
    "5c": (
        "او/PRON/2/nsubj شاهد/ADJ/0/root بود/AUX/2/cop که/SCONJ/8/mark چگونه/ADV/8/advmod مردم/NOUN/8/obj "
        "را/PART/6/case کشتند/VERB/2/ccomp",
        {},
    ),
    "6a": (
        "این/DET/2/det خانه/NOUN/5/nsubj اصلاً/ADV/5/advmod خیلی/ADV/5/advmod قشنگ/ADJ/0/root نیست/AUX/5/cop",
        {},
    ),
    "6b": (
        "رنگ/NOUN/5/nsubj آن/DET/3/det ماشین/NOUN/1/nmod:poss ،/PUNCT/5/punct سبز/ADJ/0/root "
        "متمایل/ADJ/5/amod به/ADP/8/case آبی/ADJ/6/nmod بود/AUX/5/cop",
        {"رنگ": "noun-modifier", "سبز": "adjective-complement"},
    ),
    "7": ("تنها/ADV/4/advmod از/ADP/4/case این/DET/4/det راه/NOUN/0/root", {}),
    "7 open class": ("زیر/ADP/2/case میز/NOUN/0/root", {"زیر": "preposition"}),
    "7 as the head": ("زیر/ADP/0/root میز/NOUN/1/obj", {"زیر": "preposition"}),
    "7 in two words": ("بعد/ADP/3/case از/ADP/1/fixed شام/NOUN/0/root", {}),
    "7 optional, spelt": ("توی/ADP/2/case اتاق/NOUN/0/root", {"توی": "preposition"}),
    "7 optional, not spelt": ("تو/ADP/2/case اتاق/NOUN/0/root", {}),
    "8a": (
        "او/PRON/6/nsubj آرام‌تر/ADV/6/advmod از/ADP/4/case من/PRON/2/obl غذا/NOUN/6/obj می‌خورد/VERB/0/root",
        {},
    ),
    "8b": ("نظیر/ADV/0/root این/DET/3/det کتاب/NOUN/1/nmod", {"نظیر": "adverb-complement"}),
    "8b under its noun": ("نظیر/ADV/2/case او/PRON/0/root", {"نظیر": "adverb-complement"}),
    "9": (
        "کتاب/NOUN/0/root قرمز/ADJ/1/amod بزرگ/ADJ/1/amod مریم/PROPN/1/nmod:poss که/SCONJ/6/mark "
        "گم/ADJ/1/acl:relcl شد/AUX/6/cop",
        {"کتاب": "noun-modifier", "قرمز": "modifier-chain", "بزرگ": "modifier-chain"},
    ),
    "10": (
        "پسر/NOUN/0/root شجاع/ADJ/1/amod مریم/PROPN/1/nmod:poss و/CCONJ/5/cc دختر/NOUN/1/conj "
        "باهوش/ADJ/5/amod مینا/PROPN/5/nmod:poss",
        {"پسر": "noun-modifier", "شجاع": "coordination", "دختر": "noun-modifier", "باهوش": "coordination"},
    ),
    "10 one owner": (
        "پدر/NOUN/0/root و/CCONJ/3/cc مادر/NOUN/1/conj من/PRON/1/nmod:poss",
        {"مادر": "coordination"},
    ),
    "11a": (
        "کپسول/NOUN/0/root ویتامین/NOUN/1/nmod:poss دی/NOUN/2/nmod:poss من/PRON/1/nmod:poss",
        {"کپسول": "noun-modifier", "ویتامین": "noun-modifier", "دی": "nested-phrase"},
    ),
    "11b": (
        "چشمان/NOUN/0/root آبی/ADJ/1/amod کم‌رنگ/ADJ/2/amod مینا/PROPN/1/nmod:poss",
        {"چشمان": "noun-modifier", "آبی": "adjective-complement", "کم‌رنگ": "nested-phrase"},
    ),
}


@pytest.mark.parametrize(("description", "expected"), EXAMPLES.values(), ids=EXAMPLES)
def test_example(description, expected):
    words = tree(description)
    links = place_ezafes(words)
    assert {words[index].text: link.rule for index, link in links.items()} == expected
    for link in links.values():
        assert link.first <= link.carrier < link.last
        assert explain(link.rule, link.kind, "NOUN").startswith("Links ")


def test_each_link_spans_the_phrase_so_far_and_its_modifier():
    links = place_ezafes(tree(EXAMPLES["11a"][0]))
    assert {index: (link.first, link.last) for index, link in links.items()} == {
        0: (0, 2),
        1: (1, 2),
        2: (0, 3),
    }


def test_an_ezafe_reaches_over_a_quotation_mark():
    words = tree("فیلم/NOUN/0/root «/PUNCT/3/punct باران/NOUN/1/nmod:poss »/PUNCT/3/punct")
    assert list(place_ezafes(words)) == [0]


def test_the_explanation_names_what_is_linked():
    link = place_ezafes(tree(EXAMPLES["2a"][0]))[0]
    assert explain(link.rule, link.kind, "NOUN") == "Links the noun to its adjective."
