"""From a file's rows of text to a checked cost table."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

from .. import limits
from ..errors import InputError
from ..feedback import Feedback
from ..text import listing, tr
from ..units import FOOT, MILE
from .amounts import parse_amount
from .cost_column import PERCENT, Quote, heading_scale, per_of, read_quotes
from .cost_rows import COLUMNS, MORE_COLUMNS, Row, find_rows
from .cost_table import Charge, ClassKey, CostTable, Price, Scope, class_key, class_label, class_range, fold, item_key
from .starter_marks import PIPE_ITEM, pipe_rows, starter_source
from .table_file import Sheet
from .unit_words import CROSSING, Per, length_unit

__all__ = ["COLUMNS", "METRES_PER", "MORE_COLUMNS", "has_prices", "read_cells", "read_cost_table", "read_listed"]

# The lengths that an editor shows.
METRES_PER = {"m": 1.0, "km": 1000.0, "ft": FOOT, "mile": MILE}


def read_cost_table(path: Path, feedback: Feedback) -> CostTable:
    table = CostTable(path.name)
    sheet, columns, rows = find_rows(path, table, feedback)
    quotes, marks, currency = read_quotes([row for row in rows if not row.is_forbidden], sheet, table, feedback)
    prices = []
    for row in rows:
        price = _classified(row, sheet, table)
        if not row.is_forbidden:
            quote = quotes[row.number]
            price = replace(_charged(price, quote), starter=starter_source(row["starter"], quote.amount))
        prices.append(_with_angle(_with_distance(price, row, marks, table), row, table))
    pipes = tuple((cost, source) for _, cost, source in pipe_rows(sheet, columns) if source)
    table = replace(table, prices=tuple(prices), currency=currency, starter_pipes=pipes)
    if table.greatest_discount >= 1:
        rows_at_fault = sorted(price.row for price in table.discounts())
        problem = tr("the percentages in rows {rows} could make a length free. Together they must stay above -100.")
        raise table.error(rows_at_fault[-1], problem.format(rows=listing(rows_at_fault)))
    return table


def read_listed(path: Path) -> tuple[CostTable, Sheet, list[str]]:
    """The table with every price taken as 0, so that blank ones do no harm; its sheet; and its columns."""
    table = CostTable(path.name)
    sheet, columns, rows = find_rows(path, table, Feedback())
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
    table, found = CostTable(path.name), []
    sheet, columns, rows = find_rows(path, table, feedback)
    priced = [row for row in rows if row["cost"] and not row.is_forbidden]
    quotes, marks, currency = read_quotes(priced, sheet, table, feedback)
    for row in rows:
        price, quote, source = _classified(row, sheet, table), quotes.get(row.number), ""
        cost: float | str = "forbidden" if row.is_forbidden else ""
        own = quote.per if quote else per_of(row)
        per, factor = _in_an_editor(own) if own else (fold(row["per"]), 1.0)
        if quote:
            cost, source = quote.amount * factor, starter_source(row["starter"], quote.amount)
            price = _with_angle(_charged(price, quote), row, table)
        price = _with_distance(price, row, marks, table)
        label = next((one for one in row.cells["class"] if class_key(one) in known), price.label)
        if price.scope is Scope.VALUE and class_key(label) not in known:
            numbers = sorted(key for key in price.keys if isinstance(key, float) and key != class_key(label))
            label = class_label(numbers[0]) if numbers else re.sub(r'^="(.*)"$', r"\1", label)
        is_plain = re.fullmatch(r"(\d+(\.\d\d?)? ?[a-z]+)?", row["within"])
        within = row["within"] if is_plain else f"{price.within:.4f}".removesuffix(".0000") + " m"
        found.append((price.item, label, cost, per, within, row["min_angle"], "".join(price.fields[:1]), source))
    scale = heading_scale(rows[0], table) if rows else 1.0
    pipes = [(PIPE_ITEM, size, scale * x, "m", "", "", "", source) for size, x, source in pipe_rows(sheet, columns)]
    return [*found, *pipes], currency


def _in_an_editor(per: Per) -> tuple[str, float]:
    """The unit that an editor shows in place of this one, and what the price is then multiplied by."""
    if per.is_by_inch:
        return "inch-mile", MILE / per.metres
    if not per.metres or per.symbol in METRES_PER:
        return per.symbol, 1.0
    name = "m" if per.symbol.endswith("m") else "ft"
    return name, METRES_PER[name] / per.metres


def has_prices(path: Path) -> bool:
    """Whether the file is a cost table that somebody has begun to fill in."""
    try:
        return any(row["cost"] for row in find_rows(path, CostTable(path.name), Feedback(), strict=False)[2])
    except InputError:
        return False


def _charged(price: Price, quote: Quote) -> Price:
    if quote.per == CROSSING:
        return replace(price, charge=Charge.CROSSING, amount=quote.amount)
    if quote.per == PERCENT:
        return replace(price, charge=Charge.LENGTH, share=quote.amount / 100)
    amount = quote.amount / quote.per.metres
    return replace(price, charge=Charge.LENGTH, amount=amount, per_inch=amount * quote.per.is_by_inch)


def _with_distance(price: Price, row: Row, marks: set[str], table: CostTable) -> Price:
    if not row["within"]:
        return price
    digits, unit = re.split(r"(?<=[\d.,])\s*(?=[^\d\s.,])|$", fold(row["within"]), maxsplit=1)
    amount = parse_amount(digits)
    length = length_unit(unit or fold(row.headings["within"]).replace("within", "").strip('"'))
    readings = set() if amount is None else {amount.readings[mark] for mark in marks & set(amount.readings)}
    readings = readings or set(amount.readings.values() if amount else ())
    if len(readings) != 1 or length is None or not 0 < min(readings) * length.size <= limits.WITHIN:
        problem = tr(
            "'within' is '{value}'. Enter a distance above 0 and up to 50 km with its unit, such as 15 m or 1500 ft, "
            "and no thousands separator."
        )
        raise table.error(row.number, problem.format(value=row["within"]))
    if price.charge is Charge.CROSSING or price.scope is Scope.NODATA:
        problem = tr("'within' prices the length near features. Give a crossing or 'nodata' a row of its own.")
        raise table.error(row.number, problem)
    return replace(price, within=readings.pop() * length.size)


def _with_angle(price: Price, row: Row, table: CostTable) -> Price:
    if not row["min_angle"]:
        return price
    angle = class_key(re.sub(r"\s*(°|o|deg\w*)$", "", fold(row["min_angle"])).replace(",", "."))
    is_in_degrees = not re.search(r"[(\[]\s*(rad|gon|grads|%)", fold(row.headings["min_angle"]))
    if not isinstance(angle, float) or not 0 <= angle < 90 or not is_in_degrees:
        problem = tr("'min_angle' is '{value}'. Enter degrees from 0 to under 90: no crossing is exactly square.")
        raise table.error(row.number, problem.format(value=row["min_angle"]))
    if angle and price.charge is not Charge.CROSSING:
        raise table.error(row.number, tr("'min_angle' belongs in a row that is priced per crossing. Move it there."))
    return replace(price, min_angle=angle)


def _classified(row: Row, sheet: Sheet, table: CostTable) -> Price:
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
