"""Reading a CSV, TSV, XLSX or ODS file into rows of text, however it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .. import limits
from ..errors import InputError
from ..gdal_options import gdal_options
from ..open_files import read_file
from ..packages import require
from ..text import tr

# A file does not say which code page it is in, so its text is tried in each against the layers.
CODE_PAGES = (
    "utf-8",  # with a stray byte elsewhere in the file
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp1258", "cp874"),
    *("cp850", "cp437", "cp852", "cp866", "mac_roman", "cp932", "cp936", "cp949", "cp950"),
)
_UNICODE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")


@dataclass(frozen=True)
class Sheet:
    """Rows with their numbers as a spreadsheet shows them. `delimiter` is empty for a workbook."""

    rows: list[tuple[int, list[str]]]
    delimiter: str = ""
    in_code_page: bool = False
    name: str = ""

    def spellings(self, cell: str) -> list[str]:
        """What a cell may say, most likely first."""
        if not self.in_code_page or cell.isascii():
            return [cell]
        decoded = (cell.encode("latin-1").decode(page, "replace") for page in CODE_PAGES)
        return list(dict.fromkeys(text for text in decoded if "\ufffd" not in text))


def read_sheets(path: Path) -> Iterator[Sheet]:
    """Each sheet of a workbook, or a text file read with each likely delimiter."""
    try:
        remedy = tr("Choose the cost table itself for COSTS.")
        limits.check(path.stat().st_size, limits.COST_TABLE_BYTES, tr("bytes of cost table"), remedy)
        data = read_file(path)
    except OSError as error:
        problem = tr("COSTS: the file '{path}' cannot be read ({reason}). Choose an existing cost table.")
        raise InputError(problem.format(path=path, reason=error.strerror)) from error
    if data.startswith(b"PK\x03\x04"):
        yield from _workbook(path, data)
    elif data.startswith((b"\xd0\xcf\x11\xe0", b"SQLite format 3\0")):
        raise _unreadable(path)
    else:
        yield from _text(path, data)


def _unreadable(path: Path) -> InputError:
    problem = tr("COSTS: '{path}' cannot be read as a table. Save it as CSV, XLSX or ODS, without a password.")
    return InputError(problem.format(path=path.name))


def text_encoding(data: bytes) -> str:
    """Latin-1 stands for any code page. It keeps the bytes, for `Sheet.spellings`."""
    for encoding in _UNICODE:
        if data.startswith("\ufeff".encode(encoding)):
            return encoding
    if data[:400].count(0) > len(data[:400]) / 5:
        return "utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"
    return "utf-8" if data.decode("utf-8", "ignore").encode() == data else "latin-1"


def _text(path: Path, data: bytes) -> Iterator[Sheet]:
    encoding = text_encoding(data)
    try:
        text = data.removeprefix(codecs.BOM_UTF8).decode(encoding)
    except UnicodeDecodeError as error:
        raise _unreadable(path) from error
    text = re.sub("[\ufeff\u200b\x00\x1a]", "", text)
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = list(enumerate(reader, start=1))
        except csv.Error as error:
            raise _unreadable(path) from error
        yield Sheet(rows, delimiter, encoding == "latin-1")


def _workbook(path: Path, data: bytes) -> list[Sheet]:
    try:
        from osgeo import gdal
    except ImportError:
        return _workbook_without_gdal(path)
    # GDAL goes by the extension, which users change, so it gets a copy under the right one.
    copy = (
        f"/vsimem/piperoute-{id(data)}.{'ods' if b'opendocument' in data[:200] or b'content.xml' in data else 'xlsx'}"
    )
    options = {"HEADERS": "DISABLE", "FIELD_TYPES": "STRING"}
    settings = {f"OGR_{driver}_{key}": value for driver in ("XLSX", "ODS") for key, value in options.items()}
    gdal.FileFromMemBuffer(copy, data)
    try:
        with gdal_options(**settings):
            book = gdal.OpenEx(copy, gdal.OF_VECTOR)
            if book is None:
                raise _unreadable(path)
            return [
                Sheet(
                    [(row.GetFID(), [row.GetFieldAsString(i) for i in range(row.GetFieldCount())]) for row in sheet],
                    name=sheet.GetName(),
                )
                for sheet in map(book.GetLayerByIndex, range(book.GetLayerCount()))
            ]
    except RuntimeError as error:
        raise _unreadable(path) from error
    finally:
        gdal.Unlink(copy)


def _workbook_without_gdal(path: Path) -> list[Sheet]:
    try:
        book = require("pandas").read_excel(path, sheet_name=None, header=None, dtype=str, keep_default_na=False)
    except (ImportError, ValueError, KeyError, OSError) as error:
        raise _unreadable(path) from error
    return [Sheet(list(enumerate(sheet.fillna("").values.tolist(), 1)), name=name) for name, sheet in book.items()]


def as_text_cell(text: str) -> str:
    """Text that a spreadsheet will not run as a formula. The leading apostrophe is dropped on reading."""
    is_number = re.fullmatch(r"-\d+(\.\d+)?", text)
    return f"'{text}" if text.lstrip(" ").startswith(tuple("=+-@\t\r\n")) and not is_number else text
