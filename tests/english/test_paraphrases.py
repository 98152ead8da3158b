"""What readings and conjugated forms mean."""

import pytest

from morphapp import Analyzer, Entry
from morphapp.english.clauses import Clause, paraphrase_verb
from morphapp.english.tables import rows

MEANINGS = {
    "نمیدونستم": "I didn't know",
    "می‌رفتیم": "we were going",
    "نرو": "don't go!",
    "نخواهد آمد": "he/she won't come",
    "دارم می‌رم": "I am going (right now)",
    "رفته باشید": "you may have gone (plural or polite)",
    "نیستم": "I am not",
    "به دنیا آمدم": "I was born",
    "دیده شد": "he/she/it was seen",
    "دیده می‌شدند": "they were being seen",
    "می‌تونم": "I can",
    "نمی‌تونستم": "I couldn't",
    "می‌توان": "one can",
    "نباید": "must not",
    "باران می‌آید": "it rains",
    "مسواک زدم": "I brushed my teeth",
    "دوستت دارم": "I love you",
    "دیدمت": "I saw you",
    "برداشتمش": "I picked him/her/it up",
    "نگاهم کن": "look at me!",
    "یادم رفت": "I forgot",
    "رفتنم": "my going",
    "کتابامونو": "our books (as the object)",
    "کتب": "books",
    "بچه‌هاشون": "their children",
    "سیبی": "an apple",
    "آبی": "some water",
    "آب‌ها": "water (plural)",
    "خانهٔ": "house of …",
    "دانشجوییم": "we are university students",
    "مالمه": "it's mine",
    "منه": "it's me",
    "منم": "I too",
    "مرا": "me (as the object)",
    "او": "he; she",
    "او هم": "he/she too",
    "اینا": "these",
    "خودمون": "ourselves",
    "همه‌شون": "all of them",
    "باهات": "with you",
    "کجایی": "where are you?",
    "سردمه": "I am cold",
    "بزرگتره": "it's bigger",
    "بزرگ‌ترین‌ها": "the biggest ones",
    "دومین": "second",
    "دوتاشون": "two of them",
    "خدایا": "O God!",
    "گفتمش": "I told him/her/it",
    "میرسونمت": "I drop you off",
    "کارت دارم": "I need you",
    "تموم شد": "it ended",
    "شکست": "he/she/it broke",
    "خراب شد": "he/she/it broke down",
    "سالمه": "I am … years old",
    "سالشه": "he/she is … years old",
    "یادمه": "I remember",
    "یادشه": "he/she remembers",
    "یادم نیست": "I don't remember",
    "خندم گرفت": "I started to laugh",
    "چنده": "how much is it?",
    "بفرما": "here you are; go ahead; come in (polite)",
    "فرمودید": "you said (plural or polite)",
    "شمایید": "it's you (plural or polite)",
    "خیلیا": "many people",
    "امشبو": "tonight (as the object)",
    "شنبه‌ست": "it's Saturday",
    "حروف": "letters (of the alphabet)",
    "حرف‌ها": "words",
    "عاشقتم": "I am in love with you",
    "منتظرتم": "I am waiting for you",
    "پیشم": "with me",
    "بسه": "that's enough",
    "خونه‌ام": "I am at home",
    "خونه‌ست": "it's a house",
    "مریضه": "he/she/it is ill",
    "دستمه": "it's my hand",
    "سه‌تاش": "three of them",
    "بزرگترم": "my bigger one",
    "کسیو": "someone (as the object)",
    "نشسته‌ام": "I have sat (also “I am sitting”)",
}


@pytest.mark.parametrize(("word", "meaning"), MEANINGS.items())
def test_a_reading_in_english(analyzer, word, meaning):
    assert meaning in [reading.paraphrase for reading in analyzer.analyze(word)]


def test_a_table_has_them_too(analyzer):
    assert analyzer.conjugate("رفتن").cell("past", "1PL", "colloquial", True).paraphrase == "we didn't go"
    assert analyzer.form("نوشتن", "perfect", "3PL", passive=True).paraphrase == "they have been written"


def test_nothing_is_made_up_without_a_gloss():
    analyzer = Analyzer([Entry("ژیمبل", "NOUN"), Entry("ژیمبل کردن", "VERB")])
    assert analyzer.analyze("ژیمبل‌ها")[0].paraphrase is None
    assert analyzer.form("ژیمبل کردن", "past", "1SG").paraphrase is None


@pytest.mark.parametrize("gloss", ["to", "to ", ";", "()", "go", "to {0} {x}", "(rare)"])
def test_an_odd_gloss_breaks_nothing(gloss):
    analyzer = Analyzer(
        [Entry("ژیمبل", pos, gloss) for pos in ("NOUN", "ADJ")] + [Entry("ژیمبل کردن", "VERB", gloss)]
    )
    readings = analyzer.analyze("ژیمبل‌هامونه") + analyzer.analyze("ژیمبلش کردم")
    assert len([reading.to_dict() for reading in readings]) >= 3
    assert analyzer.search("book").matches


def test_every_verb_of_the_lexicon_can_be_said(analyzer):
    verbs = [entry for entry in analyzer.lexicon if entry.pos == "VERB" and entry.gloss]
    assert len(verbs) > 2000
    assert [entry.gloss for entry in verbs if not paraphrase_verb(entry, Clause("perfect", "1SG"))] == []


@pytest.mark.parametrize("row", rows("set-phrases"), ids=lambda row: row["persian"])
def test_a_set_phrase_says_what_people_mean_by_it(analyzer, row):
    assert any((r.paraphrase or "").startswith(row["english"]) for r in analyzer.analyze(row["persian"]))


@pytest.mark.parametrize(
    ("word", "wrong"), [("امشبو", "the tonight"), ("بسه", "very"), ("پیشم", "am ago"), ("درسته", "correctly")]
)
def test_no_reading_is_put_into_bad_english(analyzer, word, wrong):
    assert [r.paraphrase for r in analyzer.analyze(word) if wrong in (r.paraphrase or "")] == []


def test_an_idiom_belongs_to_one_part_of_speech(analyzer):
    assert {r.pos for r in analyzer.analyze("گرممه") if r.paraphrase == "I am hot"} == {"ADJ"}


def test_the_tables_name_words_of_the_lexicon(analyzer):
    named = [(row["lemma"], row["pos"]) for row in rows("idioms") + rows("people")]
    named += [(lemma, None) for row in rows("search-limits") for lemma in row["lemmas"].split()]
    assert [word for word in named if not analyzer.lexicon.find(*word)] == []
