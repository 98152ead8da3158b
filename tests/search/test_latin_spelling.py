"""Latin letters against a romanisation."""

import pytest

from morphapp.script.latin import is_latin, plain_latin, sound_key, sounds_like
from morphapp.tables import read_table


@pytest.mark.parametrize(
    ("typed", "romanized"),
    [
        *((typed, "khune") for typed in ("khoone", "xune", "Khouneh", "khone", "xūne", "KHUNE!")),
        ("ketaabhaa", "ketâbhâ"),
        ("qaza", "ghazâ"),
        ("bacheha", "bachchehâ"),
        ("rafteh am", "rafte-am"),
        ("raftam", "raftám"),
        ("miayam", "mi-âyam"),
        ("baad", "ba'd"),
        ("ba’d", "ba'd"),
        ("šab", "shab"),
        ("merci", "mersi"),
        ("salaaaaam", "salâm"),
    ],
)
def test_usual_ways_of_typing(typed, romanized):
    assert sounds_like(typed, romanized)


@pytest.mark.parametrize(
    ("typed", "romanized"),
    [
        ("chande", "khande"),
        ("mire", "miri"),
        ("miri", "mire"),
        ("raftim", "raftam"),
        ("rafti", "rafte-i"),
        ("namiram", "nemiram"),
        ("mikesham", "mikosham"),
        ("mikonam", "mikhunam"),
        ("", "raft"),
        ("رفت", "raft"),
        ("raft رفت", "raft"),
    ],
)
def test_another_form_is_not_accepted(typed, romanized):
    assert not sounds_like(typed, romanized)


def test_only_latin_letters_are_latin():
    assert [is_latin(text) for text in ("salâm 2", "سلام", "salam سلام", "привет", "12", "")] == [True] + [
        False
    ] * 5


def test_the_index_files_every_way_of_typing_a_sound_with_that_sound():
    for row in read_table("grammar/latin.tsv"):
        # A glide comes only after e or i.
        before = "i" if row["sound"] == "-" else "b"
        for typed in f"{row['usual']} {row['loose']}".split():
            assert sound_key(plain_latin(before + typed.strip("0"))) == sound_key(before + row["sound"]), (
                typed
            )


def test_a_glottal_stop_between_like_consonants_may_be_left_out():
    assert sounds_like("jam mikoni", "jam' mikoni")
