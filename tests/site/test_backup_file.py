"""A file that cannot be restored is refused with its cause. No test here may use the database."""

import gzip
from dataclasses import replace
from datetime import UTC, datetime

import pytest
from django.core.management import CommandError, call_command

from learner.backup import archive

HEADER = archive.Header("0.1.0", "2026-01-01T00:00:00+00:00", [["sessions", "0001_initial"]], "key", "digest")
ROWS = [[number, "می‌رم\n\u2028", None] for number in range(20)]


def write(path, header=HEADER):
    with archive.writing(path, header) as add:
        for row in ROWS:
            add(row)
    return path


@pytest.fixture
def file(tmp_path):
    return write(tmp_path / "school.backup")


def refusal(path):
    with pytest.raises(CommandError, match="Nothing was changed") as caught:
        call_command("restore", path, interactive=False, skip_checks=True)
    return str(caught.value)


def edited(old, new):
    return lambda packed: gzip.compress(gzip.decompress(packed).replace(old, new))


def test_a_whole_file_is_private_and_reads_back(file, capsys):
    assert (archive.verify(file), list(archive.records(file))) == (HEADER, ROWS)
    assert file.stat().st_mode & 0o077 == 0
    call_command("restore", file, check=True)
    assert "is whole" in capsys.readouterr().out


def test_times_keep_their_microseconds(tmp_path):
    with archive.writing(tmp_path / "file", HEADER) as add:
        add([datetime(2026, 1, 2, 3, 4, 5, 678_901, UTC)])
    assert list(archive.records(tmp_path / "file")) == [["2026-01-02T03:04:05.678901+00:00"]]


def test_a_file_cut_at_any_byte_is_refused(file):
    whole = file.read_bytes()
    for length in range(len(whole)):
        file.write_bytes(whole[:length])
        assert "damaged" in refusal(file)


def test_a_change_to_any_byte_of_the_content_is_refused(file):
    whole = file.read_bytes()
    # Bytes 4 to 9 of a gzip file say only when and where it was packed.
    for place in [0, 1, 2, 3, *range(10, len(whole))]:
        file.write_bytes(whole[:place] + bytes([whole[place] ^ 0xFF]) + whole[place + 1 :])
        assert "damaged" in refusal(file)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda _: b"lemma,pos\n", "not a morphapp backup"),
        (lambda _: gzip.compress(b"[]"), "not a morphapp backup"),
        (lambda packed: packed + b"more", "damaged"),
        (lambda packed: packed * 2, "checksum"),
        (edited(b"[7,", b"[8,"), "checksum"),
        (edited(b'"version": 1', b'"version": 2'), "newer format"),
    ],
)
def test_the_cause_is_named(file, damage, cause):
    file.write_bytes(damage(file.read_bytes()))
    assert cause in refusal(file)


def test_a_later_releases_backup_asks_for_an_upgrade(tmp_path):
    later = replace(HEADER, release="9.0", migrations=[["drills", "9999_future"]])
    assert "made by morphapp 9.0" in refusal(write(tmp_path / "file", later))


def test_a_missing_file_is_named(tmp_path):
    assert f"Cannot read {tmp_path / 'none'}" in refusal(tmp_path / "none")


def test_a_failed_backup_leaves_the_last_one_as_it_was(file):
    before = file.read_bytes()
    with pytest.raises(TypeError), archive.writing(file, HEADER) as add:
        add([object()])
    assert [path.read_bytes() for path in file.parent.iterdir()] == [before]
