"""`morphapp structure`."""

import json

from morphapp.cli import main


def test_the_arcs_are_drawn_down_the_left(capsys):
    assert main(["structure", "هنرمندها"]) == 0
    drawn = [line.partition("\u200e")[0] for line in capsys.readouterr().out.splitlines()[2:9]]
    assert drawn == [
        "┌────┬───────── (wall)",
        "│    │",
        "│    │    ┌──── هنر",
        "│    │Wn  │SUn",
        "│    └────┼──── مند",
        "│Fl       │PL",
        "└─────────┴──── ها",
    ]


def test_json_has_one_object_for_each_word_even_a_bad_one(capsys):
    assert main(["structure", "--json", "book", "دانشمند"]) == 1
    bad, good = map(json.loads, capsys.readouterr().out.splitlines())
    assert "not Persian" in bad["error"]
    assert good["linkages"][0]["morphemes"] == ["دان", "ش", "مند"]
