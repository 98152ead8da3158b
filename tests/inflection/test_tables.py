"""The grammar's tables agree with one another."""

from itertools import product

from morphapp.inflection.matrices import MAY_COOCCUR, MAY_FOLLOW
from morphapp.inflection.morphemes import AFFIXES, ENDINGS, PARTS_OF_SPEECH, SPELLINGS
from morphapp.lexicon import Lexicon
from morphapp.tables import read_table


def test_the_matrices_have_a_row_for_every_class():
    classes = {affix.word_class for affix in AFFIXES.values()}
    classes |= {pos.default_class for pos in PARTS_OF_SPEECH.values()}
    classes |= {entry.inflects for entry in Lexicon.built_in()}
    assert classes - {""} <= MAY_FOLLOW.keys() == MAY_COOCCUR.keys()


def test_cooccurrence_is_symmetric():
    pairs = product(MAY_COOCCUR, repeat=2)
    assert [(a, b) for a, b in pairs if b in MAY_COOCCUR[a] and a not in MAY_COOCCUR[b]] == []


def test_no_class_occurs_twice_in_a_word_so_chains_are_finite():
    assert [name for name, others in MAY_COOCCUR.items() if name in others] == []


def test_every_morpheme_is_spelt_and_every_ending_is_defined():
    assert {name for name, _ in SPELLINGS} == AFFIXES.keys()
    left = {allomorph.ending for spellings in SPELLINGS.values() for allomorph in spellings.readable}
    assert (left | {after for _, after in SPELLINGS}) - {""} <= ENDINGS.keys()


def test_every_irregular_stem_has_its_entry():
    keys = {row["entry"] for row in read_table("grammar/irregular-stems.tsv")}
    assert [key for key in keys if Lexicon.built_in().get(key) is None] == []
