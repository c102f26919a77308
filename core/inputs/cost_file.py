"""From a file's rows of text to a checked cost table."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from .. import limits
from ..errors import InputError
from ..feedback import Feedback
from ..text import listing, tr
from ..units import FOOT, MILE
from .amounts import Amount, decimal_marks, parse_amount
from .cost_table import Charge, ClassKey, CostTable, Price, Scope, class_key, class_label, class_range, fold, item_key
from .starter_marks import PIPE_ITEM, pipe_rows, starter_source
from .table_file import Sheet, read_sheets

COLUMNS = ("item", "class", "cost", "per")
MORE_COLUMNS = ("within", "min_angle", "field", "starter")
METRES_PER = {
    **dict.fromkeys(("m", "metre", "meter", "metres", "meters"), 1.0),
    **dict.fromkeys(("km", "kilometre", "kilometer"), 1000.0),
    **dict.fromkeys(("ft", "foot", "feet"), FOOT),
    **dict.fromkeys(("mile", "miles", "mi"), MILE),
}


@dataclass(frozen=True)
class _Row:
    number: int
    cells: dict[str, list[str]]  # each column's possible spellings

    within_unit: str = ""  # from the heading

    def __getitem__(self, column: str) -> str:
        return self.cells[column][0]

    @property
    def per(self) -> str:
        per = fold(self["per"]).removeprefix("per ").strip("/. ")
        return "%" if per in ("percent", "cent", "pct") or (not per and self["cost"].endswith("%")) else per

    @property
    def is_forbidden(self) -> bool:
        return fold(self["cost"]) == "forbidden"


def read_cost_table(path: Path, feedback: Feedback) -> CostTable:
    table = CostTable(path.name)
    sheet, columns, rows = _find_rows(path, table)
    amounts = {row.number: _amount(row, table) for row in rows if not row.is_forbidden}
    _require_one_currency(amounts, table)
    table = replace(table, currency=_currency(amounts))
    marks = decimal_marks(amounts.values())
    prices = []
    for row in rows:
        price = _classified(row, sheet, table)
        if not row.is_forbidden:
            amount = _value(row, amounts[row.number], marks, sheet, table, feedback)
            price = replace(_charged(price, row, amount, table), starter=starter_source(row["starter"], amount))
        prices.append(_with_angle(_with_distance(price, row, marks, table), row, table))
    pipes = tuple((cost, source) for _, cost, source in pipe_rows(sheet, columns) if source)
    table = replace(table, prices=tuple(prices), starter_pipes=pipes)
    if table.greatest_discount >= 1:
        rows_at_fault = sorted(price.row for price in table.discounts())
        problem = tr("the percentages in rows {rows} could make a length free. Together they must stay above -100.")
        raise table.error(rows_at_fault[-1], problem.format(rows=listing(rows_at_fault)))
    return table


def read_listed(path: Path) -> tuple[CostTable, Sheet, list[str]]:
    """The table with every price taken as 0, so that blank ones do no harm; its sheet; and its columns."""
    table = CostTable(path.name)
    sheet, columns, rows = _find_rows(path, table)
    # Only that a row has a distance matters here, and each row's is its own, so that none conflict.
    prices = [
        replace(
            _classified(row, sheet, table),
            charge=Charge.LENGTH,
            is_blank=True,
            within=1e-6 * row.number * bool(row["within"]),
        )
        for row in rows
    ]
    return replace(table, prices=tuple(prices)), sheet, columns


def read_cells(path: Path, feedback: Feedback, known: Collection[ClassKey]) -> tuple[list[tuple[Any, ...]], str]:
    """For an editor: each row's COLUMNS and MORE_COLUMNS, spelt one way, and the currency. Prices may be blank."""
    table = CostTable(path.name)
    sheet, columns, rows = _find_rows(path, table)
    amounts = {row.number: _amount(row, table) for row in rows if row["cost"] and not row.is_forbidden}
    _require_one_currency(amounts, table)
    marks, found = decimal_marks(amounts.values()), []
    for row in rows:
        price, cost, source = _classified(row, sheet, table), "forbidden" if row.is_forbidden else "", ""
        if row.number in amounts:
            cost = _value(row, amounts[row.number], marks, sheet, table, feedback)  # type: ignore[assignment]
            price, source = _charged(price, row, float(cost), table), starter_source(row["starter"], float(cost))
            price = _with_angle(price, row, table)
        price = _with_distance(price, row, marks, table)
        label = next((one for one in row.cells["class"] if class_key(one) in known), price.label)
        if price.scope is Scope.VALUE and class_key(label) not in known:
            numbers = sorted(key for key in price.keys if isinstance(key, float) and key != class_key(label))
            label = class_label(numbers[0]) if numbers else re.sub(r'^="(.*)"$', r"\1", label)
        unit = next((name for name in ("m", "km", "ft", "mile") if METRES_PER[name] == METRES_PER.get(row.per)), "")
        per = unit or ("crossing" if row.per.startswith("crossing") else row.per)
        is_plain = re.fullmatch(r"(\d+(\.\d\d?)? ?[a-z]+)?", row["within"])
        within = row["within"] if is_plain else f"{price.within:.4f}".removesuffix(".0000") + " m"
        found.append((price.item, label, cost, per, within, row["min_angle"], "".join(price.fields[:1]), source))
    pipes = [(PIPE_ITEM, size, cost, "m", "", "", "", source) for size, cost, source in pipe_rows(sheet, columns)]
    return [*found, *pipes], _currency(amounts)


def has_prices(path: Path) -> bool:
    """Whether the file is a cost table that somebody has begun to fill in."""
    try:
        return any(row["cost"] for row in _find_rows(path, CostTable(path.name), strict=False)[2])
    except InputError:
        return False


def _column_names(cells: list[str]) -> list[str]:
    # "Cost (USD)" is the cost column.
    names = [re.sub(r"\s*[(\[].*[)\]]$", "", fold(cell.replace("\xa0", " ")).strip('#": ')) for cell in cells]
    names = [re.sub(r"^min[ .-]+angle$", "min_angle", name) for name in names]
    return [
        "within" if re.sub(r"^within[ _]+", "", name) in METRES_PER and "within" in name else name for name in names
    ]


def _find_rows(path: Path, table: CostTable, strict: bool = True) -> tuple[Sheet, list[str], list[_Row]]:
    found = []
    nearest: set[str] = set()
    for sheet in read_sheets(path):
        for position, (_, cells) in enumerate(sheet.rows):
            present = set(COLUMNS).intersection(_column_names(cells))
            nearest = max(nearest, present, key=len)
            if len(present) == len(COLUMNS):
                found.append((sheet, position))
                break
    if not found:
        raise InputError(
            tr(
                "Cost table '{table}' needs a header row with the columns item, class, cost and per. "
                "Missing: {missing}."
            ).format(table=table.name, missing=listing(name for name in COLUMNS if name not in nearest))
        )
    sheet, position = found[0]
    if strict and len(found) > 1 and not sheet.delimiter:
        problem = tr("Cost table '{table}' has prices on several sheets: {sheets}. Keep them on one.")
        raise InputError(problem.format(table=table.name, sheets=listing(sheet.name for sheet, _ in found)))
    limits.check(len(sheet.rows), limits.COST_TABLE_ROWS, tr("cost table rows"), tr("Price classes by ranges."))
    return sheet, _column_names(sheet.rows[position][1]), _body(sheet, position, table, strict)


def _body(sheet: Sheet, position: int, table: CostTable, strict: bool) -> list[_Row]:
    header_row, header = sheet.rows[position]
    names = _column_names(header)
    heading = fold(header[names.index("within")]) if "within" in names else ""
    within_unit = heading.replace("within", "").strip('#":_ ()[]\xa0')
    for name in (*COLUMNS, *MORE_COLUMNS):
        if strict and names.count(name) > 1:
            raise table.error(header_row, tr("there are two '{column}' columns. Rename one.").format(column=name))
    rows = []
    for number, cells in sheet.rows[position + 1 :]:
        texts = dict(zip(names, cells))
        spelt = {name: [s.strip() for s in sheet.spellings(texts.get(name, ""))] for name in (*COLUMNS, *MORE_COLUMNS)}
        row = _Row(number, spelt, within_unit)
        is_empty = not any(row[name] for name in COLUMNS)
        is_remark = row["item"].startswith("#") and not (row["per"] and row["cost"])
        if is_empty or is_remark or _column_names(cells) == names:
            continue
        if strict:
            _require_whole_cells(row, cells, names, sheet, table)
        rows.append(row)
    return rows


def _require_whole_cells(row: _Row, cells: list[str], names: list[str], sheet: Sheet, table: CostTable) -> None:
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


def _amount(row: _Row, table: CostTable) -> Amount:
    if not row["cost"]:
        problem = tr("{item} '{label}' has no price. Enter a number (0 if it is free), or 'forbidden'.")
        raise table.error(row.number, problem.format(item=row["item"], label=row["class"]))
    cells = [cell.removesuffix("%") if row.per == "%" else cell for cell in row.cells["cost"]]
    amount = next(filter(None, map(parse_amount, cells)), None)
    if amount is None:
        problem = tr("the price '{price}' is not a number. Enter a number, or 'forbidden'.")
        raise table.error(row.number, problem.format(price=row["cost"]))
    if min(amount.readings.values()) < 0 and row.per != "%":
        problem = tr("the price {price} is negative. Enter 0 or more, or give a percentage of the pipe's cost.")
        raise table.error(row.number, problem.format(price=row["cost"]))
    return amount


def _currency(amounts: dict[int, Amount]) -> str:
    return next((amount.currency for amount in amounts.values() if amount.currency), "")


def _require_one_currency(amounts: dict[int, Amount], table: CostTable) -> None:
    same = {"USD": "$", "EUR": "€", "GBP": "£"}
    signed = [(row, same.get(a.currency, a.currency)) for row, a in amounts.items() if a.currency]
    for row, currency in signed:
        if currency != signed[0][1]:
            problem = tr("the price is in {currency}, but row {row} is in {other}. Use one currency.")
            raise table.error(row, problem.format(currency=currency, row=signed[0][0], other=signed[0][1]))


def _value(row: _Row, amount: Amount, marks: set[str], sheet: Sheet, table: CostTable, feedback: Feedback) -> float:
    """Settle what 1,234 or 1.234 means: by the other prices, else by the kind of file."""
    if not amount.is_ambiguous:
        return next(iter(amount.readings.values()))
    if not sheet.delimiter and amount.separator == "." and amount.digits == row["cost"] and row["cost"][-1] != "0":
        return amount.readings["."]  # a workbook's own number
    if len(marks) == 1:
        return amount.readings[next(iter(marks))]
    is_round = amount.digits.endswith("00")
    is_large_unit = METRES_PER.get(row.per, math.inf) > 1
    if not marks and sheet.delimiter == ",":
        value, is_sure = amount.readings["."], amount.separator == "," or not is_round
    elif not marks and is_round and is_large_unit and (sheet.delimiter, amount.separator) != (";", ","):
        value, is_sure = max(amount.readings.values()), False
    else:
        problem = tr("the price {price} could mean {small:g} or {large:g}. Write it without a thousands separator.")
        small, large = sorted(amount.readings.values())
        raise table.error(row.number, problem.format(price=row["cost"], small=small, large=large))
    if not is_sure:
        warning = tr("Cost table '{table}', row {row}: the price {price} is read as {value:g}.")
        feedback.warn(warning.format(table=table.name, row=row.number, price=row["cost"], value=value))
    return value


def _charged(price: Price, row: _Row, amount: float, table: CostTable) -> Price:
    per = row.per
    if per in ("crossing", "crossings"):
        return replace(price, charge=Charge.CROSSING, amount=amount)
    if per == "%":
        return replace(price, charge=Charge.LENGTH, share=amount / 100)
    if per not in METRES_PER:
        problem = tr("'{per}' is not a known unit for 'per'. Use m, km, ft, mile, % or crossing.")
        raise table.error(row.number, problem.format(per=row["per"]))
    return replace(price, charge=Charge.LENGTH, amount=amount / METRES_PER[per])


def _with_distance(price: Price, row: _Row, marks: set[str], table: CostTable) -> Price:
    if not row["within"]:
        return price
    digits, unit = re.split(r"(?<=[\d.,])\s*(?=[^\d\s.,])|$", fold(row["within"]), maxsplit=1)
    amount, unit = parse_amount(digits), (unit or row.within_unit).strip(". ")
    readings = set() if amount is None else {amount.readings[mark] for mark in marks & set(amount.readings)}
    readings = readings or set(amount.readings.values() if amount else ())
    if len(readings) != 1 or unit not in METRES_PER or not 0 < min(readings) * METRES_PER[unit] <= limits.WITHIN:
        problem = tr(
            "'within' is '{value}'. Enter a distance above 0 and up to 50 km with its unit, such as 15 m or 1500 ft, "
            "and no thousands separator."
        )
        raise table.error(row.number, problem.format(value=row["within"]))
    if price.charge is Charge.CROSSING or price.scope is Scope.NODATA:
        problem = tr("'within' prices the length near features. Give a crossing or 'nodata' a row of its own.")
        raise table.error(row.number, problem)
    return replace(price, within=readings.pop() * METRES_PER[unit])


def _with_angle(price: Price, row: _Row, table: CostTable) -> Price:
    if not row["min_angle"]:
        return price
    angle = class_key(re.sub(r"\s*(°|o|deg\w*)$", "", fold(row["min_angle"])).replace(",", "."))
    if not isinstance(angle, float) or not 0 <= angle < 90:
        problem = tr("'min_angle' is '{value}'. Enter degrees from 0 to under 90: no crossing is exactly square.")
        raise table.error(row.number, problem.format(value=row["min_angle"]))
    if angle and price.charge is not Charge.CROSSING:
        raise table.error(row.number, tr("'min_angle' belongs in a row that is priced per crossing. Move it there."))
    return replace(price, min_angle=angle)


def _classified(row: _Row, sheet: Sheet, table: CostTable) -> Price:
    """The row's item and class, forbidden until it is given its price."""
    label = row["class"]
    if not row["item"]:
        raise table.error(row.number, tr("the item is blank. Name the layer that the row prices."))
    if not label:
        raise table.error(row.number, tr("the class is blank. Enter a class, or * for all that are not listed."))
    price = Price(
        row=row.number,
        item=row["item"].lstrip("'"),
        label=label,
        scope=Scope.VALUE,
        charge=Charge.FORBIDDEN,
        amount=0.0,
        items=frozenset(map(item_key, row.cells["item"])),
        fields=tuple(name.lstrip("'") for name in row.cells["field"] if name),
        spelling_unsure=len(row.cells["class"]) > 1,
    )
    if label.casefold() in ("*", "nodata"):
        return replace(price, scope=Scope(label.casefold()))
    ends = class_range(label)
    if ends is not None:
        if re.search(r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d)", label):
            problem = tr("the range {label} is ambiguous. Write it without thousands separators.")
            raise table.error(row.number, problem.format(label=label))
        low, high = ends
        if low >= high:
            problem = tr("the range {label} is empty. Put the lower number first.")
            raise table.error(row.number, problem.format(label=label))
        return replace(price, scope=Scope.RANGE, low=low, high=high)
    keys = {class_key(re.sub(r'^="(.*)"$', r"\1", spelling)) for spelling in row.cells["class"]}
    number = parse_amount(label) if re.fullmatch(r"-?\d[\d,. \xa0]*", label) else None
    if number is not None and not label.replace(".", "", 1).lstrip("-").isdigit():
        keys.add(number.readings.get("." if sheet.delimiter == "," else ",", max(number.readings.values())))
    return replace(price, keys=frozenset(keys))
