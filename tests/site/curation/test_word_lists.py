from io import StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from learner.curation import rows
from learner.curation.admin import transfer
from learner.curation.management.commands import export_lexicon, import_lexicon
from learner.curation.models import Entry, Upload
from learner.curation.wordlists import import_word_list
from morphapp import Analyzer
from morphapp.editing.wordlists import read_overlay, read_word_list

ADMIN = "/admin/curation/entry/"
WORDS = "lemma,pos,gloss\nزلمبو,noun,=sweet\nزلمیدن,verb,to zalm\nکتاب,noun,<b>tome</b>\n"


@pytest.fixture
def command(lexicon, monkeypatch):
    for module in (import_lexicon, export_lexicon):
        monkeypatch.setattr(module, "prepare_database", lambda: None)

    def command(*arguments):
        out = StringIO()
        call_command(*map(str, arguments), stdout=out)
        return out.getvalue().strip()

    return command


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "words.csv"
    path.write_text(WORDS, encoding="utf-8")
    return path


def upload(client, data):
    file = SimpleUploadedFile("words.csv", data.encode() if isinstance(data, str) else data)
    return client.post(f"{ADMIN}import/", {"format": 0, "resource": 0, "import_file": file})


def confirm(client, dry_run):
    return client.post(f"{ADMIN}process_import/", dry_run.context["confirm_form"].initial, follow=True)


def test_importing_twice_changes_nothing(command, file, lemmas):
    assert command("import_lexicon", file) == "2 added, 1 changed, 0 unchanged."
    assert lemmas("نمیزلمم") == ["زلمیدن"]
    recorded = Entry.history.count()
    assert command("import_lexicon", file) == "0 added, 0 changed, 3 unchanged."
    assert Entry.history.count() == recorded


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_export_imports_unchanged_and_is_the_commands_overlay(command, file, lexicon, suffix):
    command("import_lexicon", file)
    lexicon.edit("رفتن|VERB", disabled=True)
    lexicon.edit("اتاق|NOUN", lemma="عتاق")
    path = file.with_name(f"out{suffix}")
    command("export_lexicon", path)
    assert set(read_overlay(path)) == set(Entry.objects.edited().entries())
    assert Analyzer(read_overlay(path)).analyze("زلمبو")[0].gloss == "=sweet"
    command("export_lexicon", path, "--all")
    assert command("import_lexicon", path) == f"0 added, 0 changed, {Entry.objects.count()} unchanged."


def test_a_long_export_comes_in_files_that_can_be_imported(command, tmp_path, monkeypatch):
    monkeypatch.setattr(export_lexicon, "MAX_LIST_ROWS", 15)
    command("export_lexicon", tmp_path / "all.csv", "--all")
    sizes = [len(read_word_list((tmp_path / name).read_bytes()).rows) for name in ("all.csv", "all-2.csv")]
    assert sizes == [15, Entry.objects.count() - 15]


def test_one_bad_row_means_nothing_is_written(command, file):
    file.write_text(WORDS + "زیمبو,thing,\n", encoding="utf-8")
    with pytest.raises(CommandError, match="Row 5, pos “thing”: This is no part of speech"):
        command("import_lexicon", file)
    assert not Entry.objects.edited().exists()


def test_a_failure_halfway_leaves_nothing(command, file, monkeypatch):
    monkeypatch.setattr(rows, "announce_change", lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        command("import_lexicon", file)
    assert not Entry.objects.edited().exists()
    assert not Entry.history.exists()


def test_a_dry_run_writes_nothing(command, file):
    assert "2 added" in command("import_lexicon", file, "--dry-run")
    assert not Entry.objects.edited().exists()


def test_files_that_cannot_be_used_are_named(command, tmp_path):
    with pytest.raises(CommandError, match="Cannot read"):
        command("import_lexicon", tmp_path / "absent.csv")
    with pytest.raises(CommandError, match="Cannot write"):
        command("export_lexicon", tmp_path / "absent" / "out.csv")


def test_the_admin_shows_a_dry_run_and_then_imports_once(staff, teacher):
    dry_run = upload(staff, WORDS.encode("utf-16"))
    assert "2 added, 1 changed" in dry_run.text
    assert "&lt;b&gt;tome" in dry_run.text
    assert not Entry.objects.edited().exists()
    assert "Imported: 2 added" in confirm(staff, dry_run).text
    record = Entry.history.get(key="زلمبو|NOUN")
    assert (record.history_user, record.history_change_reason) == (teacher, "Imported from words.csv")
    assert not Upload.objects.exists()
    assert "imported already" in confirm(staff, dry_run).text


def test_an_edit_after_the_dry_run_is_not_overwritten(staff, lexicon):
    dry_run = upload(staff, WORDS)
    lexicon.edit("کتاب|NOUN", gloss="volume")
    assert "changed since the dry run" in confirm(staff, dry_run).text
    assert Entry.objects.edited().get().gloss == "volume"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (WORDS + "<i>,noun\n", "&lt;i&gt;"),
        ("no header", "We found no header"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b" " * (10 * 2**20 + 1), "limit of 10 MB"),
    ],
    ids=["row", "header", "damaged", "size"],
)
def test_the_admin_explains_a_bad_file(staff, data, message):
    response = upload(staff, data)
    assert message in response.text
    assert "Confirm import" not in response.text


@pytest.mark.parametrize("file_format", [0, 1])
def test_the_admin_exports_the_list_as_it_is_filtered(staff, lexicon, file_format):
    lexicon.add(lemma="زلمبو", pos="NOUN", gloss="@home")
    assert "the 1 entry" in staff.get(f"{ADMIN}export/?origin=teachers").text
    response = staff.post(f"{ADMIN}export/?origin=teachers", {"format": file_format})
    assert [row.cells["gloss"] for row in read_word_list(response.content).rows] == ["@home"]


def test_the_admin_exports_a_long_list_in_parts(staff, monkeypatch):
    monkeypatch.setattr(transfer, "MAX_LIST_ROWS", 15)
    assert "part 2 of 2" in staff.get(f"{ADMIN}export/").text
    parts = [staff.post(f"{ADMIN}export/", {"format": 1, "part": part}).content for part in (1, 2)]
    keys = [row.cells["key"] for part in parts for row in read_word_list(part).rows]
    assert keys == list(Entry.objects.values_list("key", flat=True))


def test_the_commands_dry_run_says_what_would_change(command, tmp_path):
    (tmp_path / "words.csv").write_text(WORDS, encoding="utf-8")
    lines = command("import_lexicon", tmp_path / "words.csv", "--dry-run").splitlines()
    assert lines[0] == "Row 2 adds زلمبو"
    assert lines[2] == "Row 4 changes کتاب: meaning “book” → “<b>tome</b>”"


def test_an_import_names_the_rows_whose_pronunciation_is_doubtful(lexicon):
    words = read_word_list("lemma,pos,romanized\nزلمبو,noun,zalambu\nزلماب,noun,zalmab".encode())
    (note,) = import_word_list(words, "words.csv", dry_run=True).notes
    assert note.endswith("long a is â or aa. See row 3.")


def test_an_import_names_the_rows_that_are_forms_of_other_words(lexicon):
    words = read_word_list("lemma,pos\nکتاب‌ها,noun\nزلمبو,noun\nرفتم,noun".encode())
    (note,) = import_word_list(words, "words.csv", dry_run=False).notes
    assert note.endswith("may need no entry. See row 2, 4.")


def test_an_older_export_is_said_to_undo_a_later_edit(staff, lexicon):
    export = staff.post(f"{ADMIN}export/", {"format": 1}).content
    lexicon.edit("کتاب|NOUN", gloss="tome")
    assert "undoes an edit" in upload(staff, export).text
    assert "undoes an edit" not in upload(staff, "lemma,pos,gloss\nکتاب,noun,volume").text


@pytest.mark.parametrize("query", ["frequency=abc", "pos__x=1"])
def test_an_export_names_a_filter_that_does_not_exist(staff, query):
    assert "no such filter" in staff.get(f"{ADMIN}export/?{query}", follow=True).text


@pytest.mark.parametrize("changed", [{"format": 7}, {"resource": 9}])
def test_a_confirmation_that_was_tampered_with_imports_nothing(staff, changed):
    form = upload(staff, WORDS).context["confirm_form"].initial
    assert "Nothing was imported" in staff.post(f"{ADMIN}process_import/", form | changed, follow=True).text
    assert not Entry.objects.edited().exists()
