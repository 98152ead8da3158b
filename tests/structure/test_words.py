"""The structure of real words."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphapp import Analyzer, Entry, InputTooLong
from morphapp.inflection.derivation import affixes
from morphapp.inflection.segmenter import Segmenter
from morphapp.script.normalize import fold
from morphapp.structure.arcs import draw


def splits(analyzer, word):
    return ["+".join(linkage.morphemes) for linkage in analyzer.structure(word).linkages]


def first(analyzer, word):
    return analyzer.structure(word).linkages[0]


@pytest.mark.parametrize(
    ("word", "split", "pos"),
    [
        ("کتاب", "کتاب", "NOUN"),
        ("دانشگاه‌ها", "دان+ش+گاه+ها", "NOUN"),
        ("دانشجویان", "دان+ش+جو+یان", "NOUN"),
        ("نویسندگان", "نویس+ند+گان", "NOUN"),
        ("خستگی", "خست+گی", "NOUN"),
        ("دلبستگی", "دل+بست+گی", "NOUN"),
        ("کتابخانه", "کتاب+خانه", "NOUN"),
        ("آشپزخانه", "آش+پز+خانه", "NOUN"),
        ("گوش‌پاک‌کن", "گوش+پاک‌کن", "NOUN"),
        ("کتاب‌فروشی", "کتاب+فروش+ی", "NOUN"),
        ("گفت‌وگو", "گفت+و+گو", "NOUN"),
        ("نوشیدنی", "نوش+ید+ن+ی", "NOUN"),
        ("هنرمندترین", "هنر+مند+ترین", "ADJ"),
        ("غیرقانونی", "غیر+قانون+ی", "ADJ"),
        ("انتخابات", "انتخاب+ات", "NOUN"),
        ("نمی‌توان", "ن+می+توان", "VERB"),
        ("واقعاً", "واقع+اً", "ADV"),
        ("کتابامونو", "کتاب+ا+مون+و", "NOUN"),
        ("رفتم", "رفت+م", "VERB"),
        ("نمی‌رساندند", "ن+می+رس+ان+د+ند", "VERB"),
        ("نمیدونستم", "ن+می+دون+ست+م", "VERB"),
        ("برنمی‌گردم", "بر+ن+می+گرد+م", "VERB"),
        ("نگاه کردم", "نگاه+کرد+م", "VERB"),
        ("خریده‌ام", "خر+ید+ه+ام", "VERB"),
        ("بی‌اینترنتی‌هامون", "بی+اینترنت+ی+ها+مون", "NOUN"),
    ],
)
def test_the_cheapest_linkage(analyzer, word, split, pos):
    assert (splits(analyzer, word)[0], first(analyzer, word).pos) == (split, pos)


@pytest.mark.parametrize(
    "word", ["داستان", "ایران", "قهرمان", "زمستان", "برادر", "حساب", "جوراب", "کشاورز", "فردا", "سونامی"]
)
def test_a_word_that_only_looks_derived_is_one_piece(analyzer, word):
    assert set(splits(analyzer, word)) == {word}


@pytest.mark.parametrize(
    ("word", "at", "said"), [("روسری", 1, "sar"), ("دوشنبه", 0, "do"), ("آبجو", 1, "jow")]
)
def test_of_two_stems_that_are_spelt_alike_the_one_that_sounds_right_is_used(analyzer, word, at, said):
    assert first(analyzer, word).parts[at].romanized == said


def test_an_opaque_stem_stays_whole_inside_other_words(analyzer):
    assert splits(analyzer, "داستان‌نویسی")[0] == "داستان+نویس+ی"


@pytest.mark.parametrize(
    ("word", "tag"),
    [("دوستی", "I.NOUN"), ("تهرانی", "I.ADJ"), ("دیدنی", "I.ABLE"), ("نمکدان", "DAN"), ("حقوقدان", "STEM")],
)
def test_a_last_part_that_is_spelt_alike_is_told_apart(analyzer, word, tag):
    derived = next(linkage for linkage in analyzer.structure(word).linkages if linkage.is_derived)
    assert derived.parts[-1].tag == tag


def test_each_affix_heads_the_word_that_it_makes(analyzer):
    links = {(link.left, link.right, link.label) for link in first(analyzer, "بی‌ادبی‌ها").links}
    assert links == {(1, 2, "PRn"), (1, 3, "SUj"), (0, 3, "Wn"), (3, 4, "PL"), (0, 4, "Fl")}


@pytest.mark.parametrize(
    "word", ["نمی‌دیدمش", "رفت", "بخور", "نیستم", "کتاب‌هایمان را", "بزرگ‌ترین", "رفته‌اند", "کتب"]
)
def test_the_links_to_the_wall_give_the_features_that_analysis_does(analyzer, word):
    assert first(analyzer, word).features == analyzer.analyze(word)[0].features


def test_every_one_word_form_of_a_verb_links(analyzer):
    for verb in ("خوردن", "برگشتن", "آمدن", "بودن", "داشتن"):
        for form in analyzer.conjugate(verb).forms:
            if " " not in form.text and analyzer.analyze(form.text)[0].tense:
                assert any(linkage.pos == "VERB" for linkage in analyzer.structure(form.text).linkages), (
                    form.text
                )


@pytest.mark.parametrize("affix", affixes().values(), ids=list(affixes()))
def test_each_affix_is_found_in_its_own_example(analyzer, affix):
    linkages = analyzer.structure(affix.example).linkages
    assert affix.name in {part.tag for linkage in linkages for part in linkage.parts}


def test_the_parts_that_the_lexicon_lists_all_link_and_spell_their_word(analyzer):
    listed = [entry for entry in analyzer.lexicon if entry.parts and not entry.has_flag("opaque")]
    assert listed
    for entry in listed:
        linkages = analyzer.structure(entry.lemma).linkages
        spelt = {"".join(p.joiner + p.text for p in one.parts) for one in linkages if len(one.parts) > 1}
        assert analyzer._structures.entries.of(entry), entry.key
        assert fold(entry.lemma) in map(fold, spelt), entry.key


@pytest.mark.parametrize(
    ("entry", "split"),
    [
        (Entry("پیتزاکده", "NOUN"), "پیتزا+کده"),
        (Entry("پیتزاکده", "NOUN", flags="opaque"), "پیتزاکده"),
        (Entry("پیتزاکده", "NOUN", romanized="pitzâkode"), "پیتزاکده"),
        (Entry("پیتزاکده", "NOUN", parts="پی+تزاکده"), "پیتزاکده"),
        (Entry("دفترک", "NOUN"), "دفترک"),
        (Entry("دفترک", "NOUN", parts="دفتر+ک"), "دفتر+ک"),
    ],
)
def test_a_teachers_entry_decides_its_structure(entry, split):
    assert splits(Analyzer([entry]), entry.lemma)[0] == split


@pytest.mark.parametrize(
    ("cells", "source"),
    [({}, "guessed"), ({"romanized": "ketâbkade"}, "lexicon"), ({"parts": "کتاب+کده"}, "lexicon")],
)
def test_a_split_that_nothing_vouches_for_is_a_guess(cells, source):
    linkage = first(Analyzer([Entry("کتابکده", "NOUN", **cells)]), "کتابکده")
    assert (linkage.morphemes, linkage.source) == (("کتاب", "کده"), source)


def test_a_stem_of_unknown_sound_does_not_split_a_word_of_known_sound():
    analyzer = Analyzer([Entry("زلمب", "NOUN"), Entry("زلمبستان", "NOUN", romanized="zalambestân")])
    assert splits(analyzer, "زلمبستان")[0] == "زلمبستان"


def test_a_stem_that_comes_twice_has_one_family(analyzer):
    assert [family.part.kind for family in analyzer.families(first(analyzer, "گفت‌وگو"))] == ["stem", "infix"]


def test_a_teachers_entry_is_a_stem_for_other_words():
    assert splits(Analyzer([Entry("زلمبو", "NOUN")]), "بی‌زلمبو") == ["بی+زلمبو"]


def test_an_unknown_word_with_an_unproductive_affix_is_a_guess(analyzer):
    linkage = first(analyzer, "پلنگ‌وش")
    assert (linkage.morphemes, linkage.source) == (("پلنگ", "وش"), "guessed")


def test_a_foreign_name_is_not_guessed_to_be_a_compound(analyzer):
    assert not any(linkage.is_derived for linkage in analyzer.structure("سالوادور").linkages)


@pytest.mark.parametrize("typed", ["دانشگاهها", "دانشگاه ها", " دانشگـاه‌ها\u200f"])
def test_loose_typing_gives_the_same_linkages(analyzer, typed):
    assert first(analyzer, typed) == first(analyzer, "دانشگاه‌ها")


def test_a_family_has_the_same_stem_or_affix_but_not_the_word(analyzer):
    stem, affix = analyzer.families(first(analyzer, "هنرمندان"))
    assert (stem.part.lemma, affix.part.tag) == ("هنر", "MAND")
    assert "هنری" in {entry.lemma for entry in stem.entries}
    assert "دانشمند" in {entry.lemma for entry in affix.entries}
    assert "هنرمند" not in {entry.lemma for entry in stem.entries + affix.entries}


def test_a_family_leaves_out_words_that_only_share_letters(analyzer):
    lemmas = {e.lemma for family in analyzer.families(first(analyzer, "کوهستان")) for e in family.entries}
    assert "بیمارستان" in lemmas
    assert not {"داستان", "زمستان", "شکوه"} & lemmas


@pytest.mark.parametrize("word", ["بی" * 50, "ناکار" + "ی" * 95, "کار" * 33, "دان" + "شمندانگی" * 12])
def test_a_hundred_letters_of_affixes_are_cut_in_no_more_ways_than_fifty(analyzer, word):
    cuts = Segmenter(analyzer._inflector.index).starts
    assert list(cuts(word)) == list(cuts(word[:50]))
    assert analyzer.structure(word).linkages == ()


def test_too_long_a_word_is_refused(analyzer):
    with pytest.raises(InputTooLong):
        analyzer.structure("ی" * 101)


PIECES = re.split(",", "بی,نا,هم,می,ن,ب,کار,دان,خور,خسته,رفت,ش,مند,ی,گی,ها,ه,و,ان,ا,\u200c, ")


@given(st.lists(st.sampled_from(PIECES), max_size=6).map("".join))
@settings(max_examples=300, derandomize=True, deadline=None)
def test_any_linkage_is_whole_and_can_be_drawn(analyzer, word):
    linkages = analyzer.structure(word).linkages
    assert [linkage.cost for linkage in linkages] == sorted(linkage.cost for linkage in linkages)
    for linkage in linkages:
        assert all(linkage.morphemes)
        assert {end for link in linkage.links for end in (link.left, link.right)} == set(
            range(len(linkage.parts) + 1)
        )
        assert all(link.label in draw(linkage) for link in linkage.links)
