import io
import json

import openpyxl
import pytest

from morphapp import BadEntry, Entry, InputTooLong
from morphapp.cli import main
from morphapp.editing.checks import EntryProblems, clean_entry
from morphapp.editing.sheets import write_csv, write_xlsx
from morphapp.editing.wordlists import COLUMNS, plan_changes, read_word_list, row_of

CLEAN = 'lemma,pos,gloss\nزیمبک,NOUN,"sweet, sticky"\nبی‌زلم,ADJ,plain\n'
EXPECTED = [Entry("زیمبک", "NOUN", "sweet, sticky"), Entry("بی‌زلم", "ADJ", "plain")]
STUDENT = Entry("دانش‌آموز", "NOUN", "pupil", "dâneshâmuz", plurals="ان")


def imported(data, into=()):
    rows = read_word_list(data.encode() if isinstance(data, str) else data).rows
    return [change.new for change in plan_changes(rows, into)]


def workbook(*sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


AS_SAVED = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "Windows-1256": CLEAN.replace("ی", "ي").encode("cp1256"),
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "semicolons": "sep=;\nlemma;pos;gloss\nزیمبک;NOUN;sweet, sticky\nبی‌زلم;ADJ;plain",
    "tabs": "lemma\tpos\tgloss\nزیمبک\tNOUN\tsweet, sticky\t\nبی‌زلم\tADJ\tplain\n",
    "title and empty rows": "Week 3, words\n\n" + CLEAN.replace("\n", "\n,,\n"),
    "order and case": 'Meaning , POS,notes,LEMMA\n "sweet, sticky" , noun ,x, زيمبك \nplain,Adj,,بي‌زلم',
    "plain titles": CLEAN.replace("lemma,pos,gloss", "Word,Type,English"),
    "a row twice": CLEAN + CLEAN,
    "workbook": workbook(
        [["Notes"]], [["Week 3"], [], [None, *COLUMNS[:3]], *([None, *e[:3]] for e in EXPECTED)]
    ),
}


@pytest.mark.parametrize("name", AS_SAVED)
def test_a_file_as_teachers_save_it(name):
    assert imported(AS_SAVED[name]) == EXPECTED


def test_each_bad_row_is_named_by_its_number_in_the_spreadsheet():
    text = "Title\nlemma,pos,gloss\n\nbook,noun\nزلم,thing\nزلم,noun,a,b\n"
    text += "زیم,noun,a\nزیم,noun,b\nزلم زدن,verb\n,noun"
    with pytest.raises(EntryProblems) as raised:
        imported(text)
    found = [(problem.row, problem.value) for problem in raised.value.problems]
    assert found == [(4, "book"), (5, "thing"), (6, "b"), (8, "زیم"), (9, "زلم زدن"), (10, "")]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "no header"),
        ("زلم,noun", "no header"),
        ("lemma,pos,gloss,Gloss\n", "Two columns"),
        ('lemma,pos,gloss\nزلم,noun,"open\nزیم,noun,b\n', "quotation mark"),
        ('lemma,pos,frequency\nزلم,noun,"1,234"', "thousands or decimals"),
        ("lemma;pos;frequency\nزلم;noun;1.200", "thousands or decimals"),
        ("lemma,pos,gloss\nزلم,noun,caf\ufffd", "lost in saving"),
        (b"\xd0\xcf\x11\xe0 old", "old Excel"),
        (workbook([["lemma", "pos"]])[:-50], "damaged"),
    ],
    ids=range(9),
)
def test_a_file_that_cannot_be_trusted_is_refused(data, cause):
    with pytest.raises(BadEntry, match=cause):
        imported(data)


def test_limits():
    assert len(read_word_list(b"lemma,pos\n" + b"a,b\n\n" * 50_000).rows) == 50_000
    with pytest.raises(InputTooLong, match="50,000 rows"):
        read_word_list(b"lemma,pos\n" + b"a,b\n" * 50_001)
    with pytest.raises(InputTooLong, match="10 MB"):
        read_word_list(b" " * (10 * 2**20 + 1))


def test_a_blank_cell_keeps_what_the_entry_has_unless_the_row_was_exported():
    assert imported("lemma,pos,gloss\nدانش آموز,noun,", [STUDENT]) == []
    assert imported(f"lemma,pos,gloss,key\nدانش‌آموز,noun,,{STUDENT.key}", [STUDENT]) == [
        STUDENT._replace(gloss="")
    ]


def test_a_compound_may_come_before_its_verb():
    assert len(imported("lemma,pos\nزیم زلمیدن,verb\nزلمیدن,verb")) == 2


@pytest.mark.parametrize("write", [write_csv, write_xlsx])
def test_cells_that_look_like_formulas_come_back_as_they_were(write):
    glosses = ["=1+1", "+x", "-ing", "@home", "'=quoted", "'tis", "007", "#N/A"]
    entries = [Entry("زلم" + "ب" * n, "NOUN", gloss, plurals="-") for n, gloss in enumerate(glosses)]
    assert imported(write([COLUMNS, *map(row_of, entries)])) == entries


def test_exported_cells_are_text_to_a_spreadsheet():
    assert write_csv([["=1+1", "-", "زلم"]]) == "\ufeff'=1+1,'-,زلم\r\n".encode()
    cell = openpyxl.load_workbook(io.BytesIO(write_xlsx([["=1+1"]]))).active["A1"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_an_export_saved_again_as_windows_1256_changes_nothing():
    entries = [clean_entry(Entry("زلمیدن", "VERB", romanized="zâlmidan")), STUDENT]
    text = write_csv([COLUMNS, *map(row_of, entries)]).decode("utf-8-sig")
    assert imported(text.replace("ی", "ي").encode("cp1256"), entries) == []


def test_every_built_in_entry_imports_from_its_export_unchanged(analyzer):
    entries = analyzer.lexicon.entries[::20] + tuple(entry for entry in analyzer.lexicon if entry.past)
    assert imported(write_csv([COLUMNS, *map(row_of, entries)]), analyzer.lexicon) == []


def test_the_command_reads_a_word_list(tmp_path, capsys):
    path = tmp_path / "words.csv"
    path.write_text(CLEAN, encoding="utf-16")
    for arguments in (["--lexicon", str(path), "analyze"], ["analyze", "--lexicon", str(path)]):
        assert main([*arguments, "--json", "زیمبکها"]) == 0
        assert json.loads(capsys.readouterr().out)["analyses"][0]["gloss"] == "sweet, sticky"
    path.write_text("lemma,pos\nزلم,thing", encoding="utf-8")
    assert main(["--lexicon", str(path), "analyze", "زلم"]) == 2
    assert "Row 2, pos “thing”" in capsys.readouterr().err


def test_a_list_whose_stems_were_filled_in_changes_nothing_the_second_time():
    rows = (
        "lemma,pos,preverb,romanized\nواچرخیدن,verb,وا,vaacharkhidan\nفراساختن,verb\nزلماندن,verb,,zalmaandan"
    )
    first = imported(rows)
    assert [entry.preverb for entry in first] == ["وا:vâ", "فرا:farâ", ""]
    assert imported(rows, first) == []


def test_an_exported_verb_is_given_no_stems_that_it_lacked():
    entry = clean_entry(Entry("زلماندن", "VERB"))
    assert imported(write_csv([COLUMNS, row_of(entry)])) == [entry]


FLOWER, MUD = Entry("گل", "NOUN", "flower; goal", "gol"), Entry("گل", "NOUN", "mud", "gel", sense="2")


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("wet mud,,", MUD._replace(gloss="wet mud")),
        ("clay,gel,", MUD._replace(gloss="clay")),
        ("a flower,,", FLOWER._replace(gloss="a flower")),
        ("rose,,1", FLOWER._replace(gloss="rose")),
    ],
)
def test_a_row_changes_the_homograph_that_it_means(cells, expected):
    assert imported(f"lemma,pos,gloss,romanized,sense\nگل,noun,{cells}", [FLOWER, MUD]) == [expected]


@pytest.mark.parametrize("cells", ["clay,", "flower,gel"])
def test_a_row_that_could_be_either_homograph_is_refused(cells):
    with pytest.raises(EntryProblems, match="1 is gol “flower; goal”; 2 is gel “mud”"):
        imported(f"lemma,pos,gloss,romanized\nگل,noun,{cells}", [FLOWER, MUD])


def test_text_under_no_title_is_refused_unless_it_numbers_the_rows():
    with pytest.raises(EntryProblems, match="pastry"):
        imported("lemma,pos,gloss,,\nزولبیاک,noun,sweet, pastry,")
    assert imported(",lemma,pos,,gloss\n1,زلم,noun,,sweet") == [Entry("زلم", "NOUN", "sweet")]
