import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphapp import Analyzer, BadEntry, Entry
from morphapp.editing.advice import doubts, guess_entry, sound_doubts
from morphapp.editing.cells import CLEANERS
from morphapp.editing.checks import STEM_FIELDS, EntryProblems, clean_entry, revise
from morphapp.editing.preview import sample_forms
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.tenses import AUXILIARY_VERBS
from morphapp.lexicon import Lexicon
from morphapp.script.normalize import read_typed

NOUN = Entry("زلمبو", "NOUN")
VERB = Entry("زلمیدن", "VERB")


def test_every_cell_has_a_cleaner():
    assert {*CLEANERS, "frequency"} == set(Entry._fields)


def test_the_checks_accept_every_built_in_entry_and_keep_its_stems(analyzer):
    def stems(entry):
        return [getattr(entry, name) for name in STEM_FIELDS]

    assert [entry.key for entry in analyzer.lexicon if stems(clean_entry(entry)) != stems(entry)] == []


@pytest.mark.parametrize(
    ("entry", "name", "typed", "cleaned"),
    [
        (NOUN, "lemma", " \u200fكِتاب‌‌ي ", "کتاب‌ی"),
        (NOUN, "lemma", "لطفاً", "لطفاً"),
        (NOUN, "pos", " Adjective", "ADJ"),
        (NOUN, "pos", "اسم", "NOUN"),
        (NOUN, "gloss", " a\tsweet\n\x00", "a sweet"),
        (NOUN, "romanized", "Ma’nā", "ma'nâ"),
        (NOUN, "romanized", "ketaab", "ketâb"),
        (NOUN, "register", "Formal", ""),
        (NOUN, "plurals", "ها، گان, كتب : Kotob", "ان کتب:kotob"),
        (NOUN, "sense", "۱", ""),
        (NOUN, "parts", "زلم + بو/NOUN", "زلم+بو/NOUN"),
        (VERB, "colloquial_present", "-ذار:zâr ، ~زار", "-ذار:zâr ~زار"),
    ],
)
def test_cells_as_people_type_them(entry, name, typed, cleaned):
    assert getattr(clean_entry(entry._replace(**{name: typed})), name) == cleaned


@pytest.mark.parametrize(
    ("entry", "name", "value", "cause"),
    [
        (NOUN, "lemma", " ", "empty"),
        (NOUN, "lemma", "book", "“b” is not one"),
        (NOUN, "lemma", "ز?مبو", "lost in saving"),
        (NOUN, "lemma", "ء", "whole word"),
        (NOUN, "lemma", "ب" * 61, "the most is 60"),
        (NOUN, "pos", "thing", "no part of speech"),
        (NOUN, "gloss", None, "must be text"),
        (NOUN, "frequency", float("nan"), "above 0"),
        (NOUN, "flags", "shiny", "no flag"),
        (NOUN, "inflects", "PAST.T", "Write one of"),
        (NOUN, "features", "plural", "Person=1"),
        (NOUN, "plurals", "- ان", "cannot also"),
        (NOUN, "formal", "زلمبو", "the word itself"),
        (NOUN, "present", "رو", "Only a verb"),
        (VERB, "lemma", "زلمید", "infinitive"),
        (VERB, "preverb", "بر:bar", "this preverb"),
        (VERB, "past", "رفت", "زلمید"),
        (VERB, "present", "ز|لم:zalm", "both"),
    ],
)
def test_a_bad_cell_is_named_with_its_cause(entry, name, value, cause):
    with pytest.raises(EntryProblems, match=cause) as raised:
        clean_entry(entry._replace(**{name: value}))
    assert [problem.field for problem in raised.value.problems] == [name]


@pytest.mark.parametrize(
    ("lemma", "romanized", "past", "present"),
    [
        ("زلمیدن", "zalmidan", "زلمید:zalmid", "زلم:zalm"),
        ("زلماندن", "", "زلماند", "زلمان"),
        ("زلاییدن", "", "زلایید", ""),
        ("زلفتن", "zaloftan", "زلفت:zaloft", ""),
    ],
)
def test_only_regular_stems_are_filled_in(lemma, romanized, past, present):
    entry = clean_entry(Entry(lemma, "VERB", romanized=romanized))
    assert (entry.past, entry.present) == (past, present)


def test_stems_that_followed_from_the_infinitive_follow_a_change_to_it():
    entry = revise(clean_entry(VERB), {"lemma": "ظلمیدن", "romanized": "zolmidan"})
    assert (entry.past, entry.present, entry.key) == ("ظلمید:zolmid", "ظلم:zolm", VERB.key)


def test_an_analyzer_refuses_a_bad_overlay_when_it_is_made():
    with pytest.raises(BadEntry, match="pos “THING”"):
        Analyzer([Entry("زلمبو", "THING")])


def test_the_grammar_survives_the_loss_of_its_helping_verbs():
    gone = [Entry(lemma, "VERB", flags="disabled") for lemma in (*AUXILIARY_VERBS, "کردن", "شدن")]
    analyzer = Analyzer(gone)
    assert analyzer.conjugate("دیدن").cell("past", "1SG").text == "دیدم"
    assert analyzer.conjugate("دیدن", passive=True).forms == ()
    assert [token.text for token in analyzer.read("دیده شده بودم").tokens] == ["دیده", "شده", "بودم"]


letters = st.text("اآویهءئبرن \u200cً", max_size=4)
sounds = st.text("aâeybn' -", max_size=5)
stems = st.builds("{}{}:{}".format, st.sampled_from(["", "-", "~", "!", "و|"]), letters, sounds)
words = st.builds(
    Entry,
    letters,
    st.sampled_from(["NOUN", "ADJ", "PRON", "NUM", "ADP"]),
    romanized=sounds,
    formal=letters,
    variants=letters,
    plurals=st.sampled_from(["", "ان ات", "-", "ه:", "ای:â"]),
    final=st.sampled_from(["", "vowel", "consonant", "E", "X"]),
    inflects=st.sampled_from(["", "PLACE", "PERSONAL"]),
)
verbs = st.builds(Entry, letters.map("{}دن".format), st.just("VERB"), romanized=sounds, present=stems)


@settings(max_examples=300)
@given(words | verbs)
def test_whatever_passes_the_checks_can_be_spelt_and_read(analyzer, entry):
    try:
        entry = clean_entry(entry)
    except BadEntry:
        return
    assert clean_entry(entry) == entry
    inflector = Inflector(Lexicon([entry]))
    for sample in sample_forms(entry, analyzer.lexicon):
        for reading in inflector.rank(inflector.read(read_typed((sample.formal or sample.colloquial).text))):
            assert reading.to_dict()["lemma"]


def test_the_preview_agrees_with_the_verb_table_and_the_analyzer(analyzer):
    go, house = (analyzer.lexicon.get(key) for key in ("رفتن|VERB", "خانه|NOUN"))
    present = sample_forms(go, analyzer.lexicon)[0]
    assert (present.formal, present.colloquial) == (("می‌روم", "miravam"), ("می‌رم", "miram"))
    forms = [sample.formal.text for sample in sample_forms(house, analyzer.lexicon)]
    assert {"خانه‌ها", "خانهٔ", "خانه‌ای"} <= set(forms)
    assert all("خانه" in [reading.lemma for reading in analyzer.analyze(form.split()[0])] for form in forms)


def test_disabling_a_helping_verb_is_warned_of(analyzer):
    entry = revise(analyzer.lexicon.get("داشتن|VERB"), {"disabled": True})
    messages = " ".join(doubt.message for doubt in doubts(entry, analyzer, entry.key))
    assert "Compound verbs that end in داشتن" in messages
    assert "Every verb will lose" in messages


@pytest.mark.parametrize(
    ("word", "lemma", "pos"), [("ژیمبک‌هامون", "ژیمبک", "NOUN"), ("نمی‌ژیمبکیدیم", "ژیمبکیدن", "VERB")]
)
def test_a_guess_takes_the_endings_off(analyzer, word, lemma, pos):
    assert guess_entry(word, analyzer)[:2] == (lemma, pos)


def added(lemma, **cells):
    return revise(None, {"lemma": lemma, "pos": "VERB", **cells})


@pytest.mark.parametrize(
    ("lemma", "cells", "formal", "colloquial"),
    [
        ("واچرخیدن", {}, "وامی‌چرخم", "وامی‌چرخم"),
        ("واچرخیدن", {"preverb": "وا", "romanized": "vaacharkhidan"}, "وامی‌چرخم", "وامی‌چرخم"),
        ("فراساختن", {}, "فرامی‌سازم", "فرامی‌سازم"),
        ("فراساختن", {"present": "ساز"}, "فرامی‌سازم", "فرامی‌سازم"),
        ("واترساندن", {}, "وامی‌ترسانم", "وامی‌ترسونم"),
        ("واچرخیدن", {"present": "واچرخ"}, "می‌واچرخم", "می‌واچرخم"),
        ("برزلمیدن", {}, "می‌برزلمم", "می‌برزلمم"),
        ("زلماندن", {}, "می‌زلمانم", "می‌زلمونم"),
        ("زلماندن", {"register": "literary"}, "می‌زلمانم", "می‌زلمانم"),
    ],
)
def test_a_new_verb_gets_the_preverb_and_stems_that_it_implies(analyzer, lemma, cells, formal, colloquial):
    present = sample_forms(added(lemma, **cells), analyzer.lexicon)[0]
    assert (present.formal.text, present.colloquial.text) == (formal, colloquial)


def test_no_built_in_verb_is_taken_for_a_prefix_verb(analyzer):
    plain = [e for e in analyzer.lexicon if e.pos == "VERB" and not (e.preverb or e.is_compound_verb)]
    assert [entry.lemma for entry in plain if added(entry.lemma).preverb] == []


def test_spoken_stems_follow_a_change_to_the_infinitive():
    entry = revise(added("زلماندن"), {"lemma": "ظلماندن", "romanized": "zolmândan"})
    assert (entry.colloquial_past, entry.colloquial_present) == ("ظلموند:zolmund", "ظلمون:zolmun")


def test_a_preverb_that_was_left_out_is_warned_of(analyzer):
    (doubt,) = doubts(added("واچرخیدن", present="واچرخ"), analyzer)
    assert "the preverb وا" in doubt.message


@pytest.mark.parametrize(
    ("lemma", "romanized", "warning"),
    [
        ("زلمابها", "zalmâb", "does not seem to match"),
        ("زلمابه", "zalmâb", "does not seem to match"),
        ("زلماب", "zalmb", "does not seem to match"),
        ("زلماب", "zalmab", "long a"),
        ("زلمابه", "zalmâbe", None),
        ("ازلم", "azlam", None),
        ("ایزلم", "izlam", None),
        ("زلماً", "zalman", None),
    ],
)
def test_a_pronunciation_is_checked_against_the_letters(lemma, romanized, warning):
    messages = [doubt.message for doubt in sound_doubts(Entry(lemma, "NOUN", romanized=romanized))]
    assert [warning in message for message in messages] == [True] * bool(warning)
