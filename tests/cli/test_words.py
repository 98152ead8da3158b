import json
import os
import pty
import subprocess
import sys

import pytest

from morphapp.cli import main

COMMAND = [sys.executable, "-m", "morphapp.cli"]


def objects(output):
    return [json.loads(line) for line in output.splitlines()]


def test_a_table_for_people(capsys):
    assert main(["analyze", "نمیخوام"]) == 0
    output = capsys.readouterr().out
    assert "خواستن" in output
    assert "ن NEG + می IPFV + خوا STEM + م 1SG" in output


def test_one_object_for_each_line_past_the_bad_ones(tmp_path, capsys):
    path = tmp_path / "words.txt"
    path.write_bytes("\r\n".join(["ميزها", "", "book", "ب" * 101, "مي‌بخورم"]).encode("cp1256"))
    assert main(["analyze", "--json", "--file", str(path)]) == 0
    good, empty, latin, long, broken = objects(capsys.readouterr().out)
    assert good["analyses"][0]["lemma"] == "میز"
    assert "empty" in empty["error"]
    assert "not Persian" in latin["error"]
    assert "at most 100" in long["error"]
    assert broken["analyses"] == []
    assert broken["why_not"][0]["suggestions"] == ["می‌خورم", "بخورم"]


def test_a_bad_argument_fails_with_the_cause(capsys):
    assert main(["conjugate", "پنجره"]) == 1
    assert "is not a verb" in capsys.readouterr().err


def test_a_missing_file_is_named(tmp_path, capsys):
    assert main(["analyze", "--file", str(tmp_path / "absent.txt")]) == 2
    assert "absent.txt" in capsys.readouterr().err


@pytest.mark.parametrize(("options", "form"), [([], "دیدم"), (["--passive"], "دیده شدم")])
def test_conjugate(capsys, options, form):
    assert main(["conjugate", "--json", *options, "می‌بینم"]) == 0
    (paradigm,) = objects(capsys.readouterr().out)
    assert paradigm["lemma"] == "دیدن"
    assert form in [f["text"] for f in paradigm["forms"] if (f["tense"], f["person"]) == ("past", "1SG")]


def test_standard_input_is_answered_line_by_line_in_any_locale():
    environment = {**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "analyze", "--json"], env=environment, **pipes) as process:
        process.stdin.write("میزها\n".encode())
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["word"] == "میزها"


def test_a_long_file_shows_progress_on_a_terminal(tmp_path, monkeypatch, capsys):
    path = tmp_path / "words.txt"
    path.write_text("میز\n" * 3, encoding="utf-8")
    monkeypatch.setattr("morphapp.cli.lines._PROGRESS_INTERVAL", -1)
    screen, terminal = pty.openpty()
    with os.fdopen(terminal, "w") as stderr, monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", stderr)
        main(["analyze", "--json", "--file", str(path)])
        shown = os.read(screen, 1000).decode()
    os.close(screen)
    assert "1 lines (100%)" in shown
    assert len(objects(capsys.readouterr().out)) == 3
