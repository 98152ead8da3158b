"""A release with a new built-in lexicon leaves every teacher's change in force."""

import morphapp
from learner.curation.models import Entry
from learner.curation.wordlists import import_word_list
from learner.engine import get_analyzer
from morphapp.editing.wordlists import FIELDS, read_word_list
from morphapp.lexicon import Lexicon

BOOK = "کتاب|NOUN"


def test_the_table_has_every_cell_of_an_entry():
    assert set(FIELDS) <= {field.name for field in Entry._meta.fields}


def test_no_two_built_in_entries_share_a_key():
    keys = [entry.key for entry in Lexicon.built_in()]
    assert len(set(keys)) == len(keys)


def test_unedited_entries_follow_the_release(lexicon):
    new = morphapp.Entry("زلمبو", "NOUN")
    lexicon.release(new, lexicon.built_in[BOOK]._replace(gloss="tome"), without=["اتاق|NOUN"])
    assert Entry.objects.get(pk=new.key).origin == "built-in"
    assert Entry.objects.get(pk=BOOK).gloss == "tome"
    assert not Entry.objects.filter(pk="اتاق|NOUN").exists()
    assert not Entry.history.exists()


def test_a_teachers_cells_stay_and_the_others_follow_the_release(lexicon):
    lexicon.edit(BOOK, gloss="tome", flags="opaque")
    for frequency in (7.0, 8.0):
        lexicon.release(lexicon.built_in[BOOK]._replace(gloss="volume", frequency=frequency, flags="mass"))
        entry = get_analyzer().lexicon.get(BOOK)
        assert (entry.gloss, entry.frequency, entry.flags) == ("tome", frequency, "mass opaque")


def test_a_disabled_entry_stays_disabled_when_a_release_respells_it(lexicon):
    lexicon.edit(BOOK, disabled=True)
    lexicon.release(lexicon.built_in[BOOK]._replace(lemma="کطاب", fixed_key=BOOK))
    row = Entry.objects.get(pk=BOOK)
    assert (row.lemma, row.disabled) == ("کطاب", True)
    assert get_analyzer().lexicon.get(BOOK) is None


def test_an_edited_entry_outlives_its_built_in_one(lexicon):
    lexicon.edit(BOOK, gloss="tome")
    lexicon.release(without=[BOOK])
    row = Entry.objects.get(pk=BOOK)
    assert (row.gloss, row.origin) == ("tome", "added")


def test_a_teachers_word_wins_over_the_same_word_in_a_release(lexicon):
    lexicon.add(lemma="زلمبو", pos="NOUN", gloss="ours")
    lexicon.release(morphapp.Entry("زلمبو", "NOUN", "theirs", "zalambu"))
    row = Entry.objects.get(lemma="زلمبو")
    assert (row.gloss, row.romanized, row.origin) == ("ours", "zalambu", "changed")


def test_a_release_that_does_not_fit_an_edit_leaves_the_entry_whole(lexicon):
    edited = lexicon.edit("بزرگ|ADJ", lemma="بزرگیدن", pos="VERB", plurals="", parts="").entry
    lexicon.release(lexicon.built_in["بزرگ|ADJ"]._replace(variants="بذرگ"))
    assert Entry.objects.get(pk="بزرگ|ADJ").entry == edited


def test_an_import_changes_only_the_cells_that_it_gives(lexicon):
    import_word_list(read_word_list("lemma,pos,gloss\nکتاب,noun,tome".encode()), "a.csv", dry_run=False)
    lexicon.release(lexicon.built_in[BOOK]._replace(romanized="kitâb"))
    row = Entry.objects.get(pk=BOOK)
    assert (row.gloss, row.romanized) == ("tome", "kitâb")


def test_a_teachers_word_takes_nothing_from_another_that_a_release_gives_its_key(lexicon):
    ours = lexicon.add(lemma="گل", pos="NOUN", sense="7", gloss="goal").entry
    for plurals in ("ات", "ان"):
        lexicon.release(morphapp.Entry("گل", "NOUN", "ember", "gal", sense="7", plurals=plurals))
        assert Entry.objects.get(pk=ours.key).entry == ours
