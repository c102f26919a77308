"""A cost table that is being filled in: which classes it lists, and adding rows without touching the others."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError
from ..open_files import read_file
from ..text import tr
from .cost_file import COLUMNS, MORE_COLUMNS, has_prices, read_listed
from .cost_table import CostTable
from .table_file import CODE_PAGES, as_text_cell, text_encoding

_NEW_COLUMNS = (*COLUMNS, *MORE_COLUMNS[:2])


@dataclass(frozen=True)
class Draft:
    """`data` is the file so far. `listed` prices every class that has a row, filled in or not, at nothing."""

    data: bytes = (",".join(_NEW_COLUMNS) + "\r\n").encode()
    encoding: str = "utf-8"
    delimiter: str = ","
    columns: Sequence[str] = _NEW_COLUMNS
    listed: CostTable = field(default_factory=CostTable)

    @classmethod
    def read(cls, path: Path) -> Draft:
        """A workbook's sheet becomes CSV."""
        listed, sheet, columns = read_listed(path)
        if sheet.delimiter:
            data = read_file(path)
            return cls(data, text_encoding(data), sheet.delimiter, columns, listed)
        text = io.StringIO()
        csv.writer(text).writerows(cells for _, cells in sheet.rows)
        return cls(text.getvalue().encode("utf-8-sig"), "utf-8", ",", columns, listed)

    def with_rows(self, rows: Sequence[Mapping[str, str]]) -> bytes:
        if not rows:
            return self.data
        before = self.data.decode(self.encoding)
        ending = "\r\n" if "\r\n" in before else "\r" if "\r" in before else "\n"
        text = io.StringIO()
        text.write("" if before.endswith(("\r", "\n")) else ending)
        writer = csv.writer(text, delimiter=self.delimiter, lineterminator=ending)
        writer.writerows([row.get(column, "") for column in self.columns] for row in rows)
        added = text.getvalue()
        if self.encoding == "latin-1":  # some code page; each cell is matched to the layers in all of them
            page = next(
                (page for page in CODE_PAGES[1:] if added.encode(page, "ignore").decode(page) == added), "utf-8"
            )
            return self.data + added.encode(page)
        # The byte-order mark tells a spreadsheet that the text is UTF-8.
        needs_mark = self.encoding == "utf-8" and self.data.isascii() and not added.isascii()
        return codecs.BOM_UTF8 * needs_mark + self.data + added.encode(self.encoding)


def class_cell(label: str) -> str:
    """NULL is priced by `*`. A class that looks like one of the table's own words is marked as text."""
    if not label:
        return "*"
    is_reserved = label.casefold() in ("*", "nodata") or re.search(r"\.\.|…", label)
    return f"'{label}" if is_reserved else as_text_cell(label)


def draft_for(output: Path | None, given: Path | None) -> Draft:
    """What to build on, so that writing `output` loses no price."""
    if output is None:
        return Draft.read(given) if given else Draft()
    holds_prices = has_prices(output)
    if output.suffix.lower() in (".xlsx", ".xls", ".ods") or (holds_prices and read_file(output).startswith(b"PK")):
        problem = tr("OUTPUT: '{path}' must be a CSV file. To add to a workbook's rows, give the workbook as COSTS.")
        raise InputError(problem.format(path=output))
    if holds_prices and given is not None and not (given.exists() and given.samefile(output)):
        problem = tr("OUTPUT: '{path}' already holds prices, which would be lost. Choose another file, or clear COSTS.")
        raise InputError(problem.format(path=output))
    return Draft.read(given or output) if given or holds_prices else Draft()
