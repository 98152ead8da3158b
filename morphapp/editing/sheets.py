"""Reads and writes the grid of cells in a CSV or XLSX file."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from morphapp.errors import BadEntry, InputTooLong
from morphapp.limits import MAX_LIST_BYTES, MAX_LIST_ROWS
from morphapp.script.decoding import decode

# Rows with their numbers as a spreadsheet shows them.
Grid = list[tuple[int, list[str]]]
IsHeader = Callable[[Sequence[str]], bool]

_ROWS_ABOVE_HEADER = 50
_MAX_COLUMNS = 200
_SHEET_ROWS = 1_048_576
_MAX_UNPACKED_BYTES = 15 * MAX_LIST_BYTES
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
# A spreadsheet would run such a cell. An apostrophe makes it text, and so has to be escaped in turn.
_FORMULA = re.compile("'*[-=+@]")


def check_size(size: int) -> None:
    if size > MAX_LIST_BYTES:
        raise InputTooLong(f"The file is over the limit of {MAX_LIST_BYTES // 2**20} MB. Split it.")


def read_grid(data: bytes, is_header: IsHeader) -> Grid:
    """The header and the rows below it that are not blank; nothing if there is no header."""
    check_size(len(data))
    if data.startswith(_OLD_EXCEL):
        raise BadEntry("This is an old Excel file, or one with a password. Save it as XLSX or CSV.")
    if data.startswith(b"PK\x03\x04"):
        return _read_workbook(data, is_header)
    text = decode(data)
    for delimiter in ",;\t،؛":
        if grid := _from_header(_csv_rows(text, delimiter), is_header):
            return grid
    return []


def _from_header(rows: Iterable[list[str]], is_header: IsHeader) -> Grid:
    filled = ((number, row) for number, row in enumerate(rows, 1) if "".join(row).strip())
    header = next((found for found in islice(filled, _ROWS_ABOVE_HEADER) if is_header(found[1])), None)
    if header is None:
        return []
    below = list(islice(filled, MAX_LIST_ROWS + 1))
    if len(below) > MAX_LIST_ROWS:
        raise InputTooLong(f"The file is over the limit of {MAX_LIST_ROWS:,} rows. Split it.")
    return [header, *below]


def _csv_rows(text: str, delimiter: str) -> Iterator[list[str]]:
    number = 0
    try:
        for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True):
            number += 1
            yield [cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell for cell in row]
    except csv.Error as error:
        raise BadEntry(f"Row {number + 1} cannot be read. Is a quotation mark left open there?") from error


def _read_workbook(data: bytes, is_header: IsHeader) -> Grid:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED_BYTES:
                raise InputTooLong(
                    "The workbook holds far more than a word list. Copy the list to a new one."
                )
        with warnings.catch_warnings(action="ignore"):
            grid = _first_list(data, is_header, computed=False)
            if any(cell.startswith("=") for _, row in grid for cell in row):
                _fill_in_results(grid, dict(_first_list(data, is_header, computed=True)))
            return grid
    except (BadEntry, InputTooLong):
        raise
    except Exception as error:  # A damaged workbook fails in openpyxl, zlib or the XML parser, in many ways.
        raise BadEntry("The file is damaged, or is not an XLSX workbook. Save it as XLSX or CSV.") from error


def _first_list(data: bytes, is_header: IsHeader, computed: bool) -> Grid:
    from openpyxl import load_workbook  # Slow to import, and most runs never need it.

    sheet: Any
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=computed).worksheets:
        sheet.reset_dimensions()
        rows = islice(sheet.iter_rows(values_only=True), _SHEET_ROWS)
        if grid := _from_header((list(map(_text, row[:_MAX_COLUMNS])) for row in rows), is_header):
            return grid
    return []


def _fill_in_results(grid: Grid, computed: dict[int, list[str]]) -> None:
    """A formula counts as its saved result, and as its own text where it has none."""
    for number, row in grid:
        for column, result in enumerate(computed.get(number, ())):
            if result and not result.startswith("#"):
                row[column] = result


def _text(value: object) -> str:
    return "" if value is None else number_text(value) if isinstance(value, float) else str(value)


def number_text(number: float) -> str:
    return repr(number).removesuffix(".0")


def write_csv(rows: Iterable[Sequence[str]]) -> bytes:
    """With a byte-order mark, without which Excel does not take it for UTF-8."""
    out = io.StringIO()
    csv.writer(out).writerows([f"'{cell}" if _FORMULA.match(cell) else cell for cell in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")


def write_xlsx(rows: Iterable[Sequence[str]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Lexicon")
    sheet.freeze_panes = "A2"
    for column in "ACD":
        sheet.column_dimensions[column].width = 26

    def as_text(value: str) -> Any:
        if not (_FORMULA.match(value) or value.startswith("#")):
            return value or None
        cell = WriteOnlyCell(sheet, value)
        cell.data_type, cell.quotePrefix = "s", True
        return cell

    for row in rows:
        sheet.append([as_text(value) for value in row])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
