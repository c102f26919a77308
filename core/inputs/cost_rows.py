"""Finding the rows of prices in a file, among its titles, headings, sections and totals."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from .. import limits
from ..errors import InputError
from ..feedback import Feedback
from ..text import listing, tr
from .cost_table import CostTable, fold
from .table_file import Sheet, read_sheets
from .unit_words import UnclearUnitError, Words, length_unit, names_a_scale, price_unit

COLUMNS = ("item", "class", "cost", "per")
MORE_COLUMNS = ("within", "min_angle", "field", "starter")
_TOTAL = r"(?:sub|grand)?[ -]?total(?:s|es)?|sum|suma|(?:zwischen|gesamt)?summe|gesamt"


@dataclass(frozen=True)
class Row:
    number: int
    cells: dict[str, list[str]]  # each column's possible spellings
    headings: dict[str, str]  # of the nearest header above it

    def __getitem__(self, column: str) -> str:
        return self.cells[column][0]

    @property
    def is_forbidden(self) -> bool:
        return fold(self["cost"]) == "forbidden"


def find_rows(
    path: Path, table: CostTable, feedback: Feedback, strict: bool = True
) -> tuple[Sheet, list[str], list[Row]]:
    """The sheet, its columns and its rows of prices. Unless it is `strict`, only a missing header is an error."""
    found = []
    nearest: set[str] = set()
    for sheet in read_sheets(path):
        for position, (_, cells) in enumerate(sheet.rows):
            present = set(COLUMNS).intersection(_column_names(cells, sheet))
            nearest = max(nearest, present, key=len)
            if len(present) == len(COLUMNS):
                found.append((sheet, position))
                break
    if not found:
        missing = listing(name for name in COLUMNS if name not in nearest)
        problem = tr(
            "Cost table '{table}' needs a header row with the columns item, class, cost and per. Missing: {missing}."
        )
        raise InputError(problem.format(table=table.name, missing=missing))
    sheet, position = found[0]
    if strict and len(found) > 1 and not sheet.delimiter:
        problem = tr("Cost table '{table}' has prices on several sheets: {sheets}. Keep them on one.")
        raise InputError(problem.format(table=table.name, sheets=listing(sheet.name for sheet, _ in found)))
    limits.check(len(sheet.rows), limits.COST_TABLE_ROWS, tr("cost table rows"), tr("Price classes by ranges."))
    header_row, header = sheet.rows[position]
    names = _column_names(header, sheet)
    for name in (*COLUMNS, *MORE_COLUMNS):
        if strict and names.count(name) > 1:
            raise table.error(header_row, tr("there are two '{column}' columns. Rename one.").format(column=name))
    return sheet, names, _body(sheet, position, table, strict, feedback)


def _column_names(cells: list[str], sheet: Sheet) -> list[str]:
    # "Cost (USD)" is the cost column.
    names = [re.sub(r"\s*[(\[].*[)\]]$", "", fold(cell.replace("\xa0", " ")).strip('#": ')) for cell in cells]
    names = [re.sub(r"^min[ .-]+angle$", "min_angle", name) for name in names]
    names = ["within" if name.startswith("within") and length_unit(name[6:]) else name for name in names]
    if "item" in names and "cost" not in names:
        return ["cost" if _is_cost(sheet.spellings(cell)[0]) else name for cell, name in zip(cells, names)]
    return names


def _is_cost(heading: str) -> bool:
    """Such as cost_usd_per_ft or "Unit cost $000", but not "Total cost"."""
    words = Words(heading)
    if not (re.match(r"(unit )?cost\b", words.rest) and words.take("(?:unit )?cost")):
        return False
    try:
        price_unit(words)
    except UnclearUnitError:
        return True  # It is refused, with the reason, when the prices are read.
    return words.rest in ("", "in", "x")


def _body(sheet: Sheet, position: int, table: CostTable, strict: bool, feedback: Feedback) -> list[Row]:
    def headings_in(cells: list[str]) -> dict[str, str]:
        return {name: sheet.spellings(cell)[0].strip() for name, cell in zip(names, cells)}

    header = sheet.rows[position][1]
    names = _column_names(header, sheet)
    rows, passed_over, headings = [], [], headings_in(header)
    notes = list(sheet.rows[:position])
    for number, cells in sheet.rows[position + 1 :]:
        texts = dict(zip(names, cells))
        spelt = {name: [s.strip() for s in sheet.spellings(texts.get(name, ""))] for name in (*COLUMNS, *MORE_COLUMNS)}
        row = Row(number, spelt, headings)
        if _column_names(cells, sheet) == names:
            headings = headings_in(cells)
        elif not any(row[name] for name in COLUMNS) or (
            row["item"].startswith("#") and not (row["per"] and row["cost"])
        ):
            notes.append((number, cells))
        elif _is_total(row, cells):
            passed_over.append(number)
        elif _is_section(row):
            passed_over.append(number)
            notes.append((number, cells))
        else:
            if strict:
                _require_whole_cells(row, cells, names, sheet, table)
            rows.append(row)
    if passed_over:
        note = tr("Cost table '{table}': these rows are sections or totals, and are passed over: {rows}.")
        feedback.info(note.format(table=table.name, rows=listing(passed_over)))
    if not names_a_scale(headings["cost"]):
        _check_scales(notes, passed_over if strict else [], sheet, table, feedback)
    return rows


def _check_scales(
    notes: list[tuple[int, list[str]]], refused: list[int], sheet: Sheet, table: CostTable, feedback: Feedback
) -> None:
    """Warn of each note that names a scale, such as "in thousands". In one of the `refused` rows it is an error."""
    problem = tr("it names a scale, which counts only in the heading of the prices. If it applies, write it there.")
    for number, cells in notes:
        if any(names_a_scale(sheet.spellings(cell)[0]) for cell in cells):
            if number in refused:
                raise table.error(number, problem)
            feedback.warn(str(table.error(number, problem)))


def _is_total(row: Row, cells: list[str]) -> bool:
    """A class may be called "total loss", so a row with an item, a class and a unit is never one."""
    if row.is_forbidden:
        return False
    if row["item"] and row["class"]:
        return not (row["per"] or row["cost"].endswith("%")) and any(
            re.fullmatch(rf"({_TOTAL}):?", fold(row[name])) for name in ("item", "class")
        )
    label = row["item"] or row["class"]
    return not (row["class"] and row["per"]) and bool(re.search(rf"\b({_TOTAL})\b", fold(label or " ".join(cells))))


def _is_section(row: Row) -> bool:
    """A title under `item` alone. A whole row that has landed in that cell is none."""
    is_alone = not any(row[name] for name in (*COLUMNS[1:], *MORE_COLUMNS))
    return is_alone and not any(row["item"].count(mark) >= len(COLUMNS) - 1 for mark in ",;\t|")


def _require_whole_cells(row: Row, cells: list[str], names: list[str], sheet: Sheet, table: CostTable) -> None:
    """Catch an unquoted 25,000 or 2,5 that spilled into the next column, and a quote left open."""
    after = names.index("cost") + 1
    spill = cells[after].strip() if after < len(cells) else ""
    name = names[after] if after < len(names) else ""
    has_spilled = name in ("", "per") or len(cells) > len(names) or (name not in COLUMNS and spill.startswith("00"))
    if sheet.delimiter == "," and re.fullmatch(r"\d[\d.]*", spill) and has_spilled and row["cost"][-1:].isdigit():
        problem = tr("the price seems to be split at a comma ({price}). Write it without commas, or in quotes.")
        raise table.error(row.number, problem.format(price=f"{row['cost']},{spill}"))
    if sheet.delimiter and any(cell.partition("\n")[2].count(sheet.delimiter) >= len(names) - 1 for cell in cells):
        raise table.error(row.number, tr("a quotation mark is left open and hides the rows below. Close it."))
