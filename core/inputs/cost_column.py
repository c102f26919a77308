"""A cost table's prices, judged as one column: their decimal mark, currency and scale, and what each is for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, cast

from ..feedback import Feedback
from ..text import tr
from .amounts import Amount, currency_sign, decimal_marks, parse_amount, split_amount
from .cost_rows import Row
from .cost_table import CostTable, fold
from .table_file import Sheet
from .unit_words import CROSSING, Per, PriceUnit, UnclearUnitError, Words, price_unit, unit_of_price

PERCENT = Per("%")


class Quote(NamedTuple):
    """A row's price, with any scale applied."""

    amount: float
    per: Per


class _Written(NamedTuple):
    amount: Amount
    scale: float
    currency: str
    per: Per


def read_quotes(
    rows: Sequence[Row], sheet: Sheet, table: CostTable, feedback: Feedback
) -> tuple[dict[int, Quote], set[str], str]:
    """The quotes by row number, the decimal marks that they show, and their currency."""
    written = {row.number: _written(row, table, feedback) for row in rows}
    signed = {number: one.currency for number, one in written.items() if one.currency}
    headed = {}
    for row in {row.headings["cost"]: row for row in rows[::-1]}.values():
        headed[row.number] = _heading(row, table).currency
        _describe_heading(row, table, feedback)
    headed = {number: currency for number, currency in sorted(headed.items()) if currency}
    for currencies in (signed, headed):
        _require_one_currency(currencies, table)
    marks = decimal_marks(one.amount for one in written.values())
    quotes = {}
    for row in rows:
        own = written[row.number]
        value = (
            own.amount.settled(marks) if not _is_a_workbooks_own(row, own.amount, sheet) else own.amount.readings["."]
        )
        value = _guessed(row, own, marks, sheet, table, feedback) if value is None else value
        quotes[row.number] = Quote(value * own.scale, own.per)
    return quotes, marks, next(iter((signed or headed).values()), "")


def per_of(row: Row) -> Per | None:
    """What the row's `per` says, if that is understood."""
    if fold(row["per"]).removeprefix("per ").strip("/. ") in ("%", "percent", "cent", "pct"):
        return PERCENT
    return (unit_of_price(row["per"], is_per=True) or PriceUnit()).per


def heading_scale(row: Row, table: CostTable) -> float:
    return _heading(row, table).scale or 1.0


@lru_cache(maxsize=16)
def _read_heading(heading: str) -> tuple[PriceUnit, str]:
    words = Words(heading)
    return price_unit(words), words.unread(False)


def _heading(row: Row, table: CostTable) -> PriceUnit:
    try:
        return _read_heading(row.headings["cost"])[0]
    except UnclearUnitError as error:
        problem = tr(
            "the heading '{heading}' cannot be followed. {reason} Write it like 'cost ($000)' or 'cost ($/ft)'."
        )
        raise table.error(row.number, problem.format(heading=row.headings["cost"], reason=error)) from error


def _describe_heading(row: Row, table: CostTable, feedback: Feedback) -> None:
    unit, unread = _read_heading(row.headings["cost"])
    terms = {"table": table.name, "heading": row.headings["cost"]}
    if unit.scale:
        note = tr(
            "Cost table '{table}': prices under '{heading}' are multiplied by {scale:,.10g}, but not percentages."
        )
        feedback.info(note.format(scale=unit.scale, **terms))
    if unit.per:
        note = tr("Cost table '{table}': prices under '{heading}' are per {unit}, but for crossings and percentages.")
        feedback.info(note.format(unit=unit.per.symbol, **terms))
    if unread:
        warning = tr(
            "Cost table '{table}': '{words}' in the heading '{heading}' is not understood, and changes no price."
        )
        feedback.warn(warning.format(words=unread, **terms))


def _written(row: Row, table: CostTable, feedback: Feedback) -> _Written:
    """What a cell says of scale overrules its `per`, and that overrules the heading."""
    if not row["cost"]:
        problem = tr("{item} '{label}' has no price. Enter a number (0 if it is free), or 'forbidden'.")
        raise table.error(row.number, problem.format(item=row["item"], label=row["class"]))
    heading, per = _heading(row, table), per_of(row)
    per = PERCENT if not row["per"] and row["cost"].endswith("%") else per
    cells = [cell.removesuffix("%") if per == PERCENT else cell for cell in row.cells["cost"]]
    found = next(filter(None, map(_price_in, cells)), None)
    if found is None or (per == PERCENT and (found[1].scale or found[1].per)):
        problem = tr("the price '{price}' is not a number. Enter a number, or 'forbidden'.")
        raise table.error(row.number, problem.format(price=row["cost"]))
    amount, own = found
    if min(amount.readings.values()) < 0 and per != PERCENT:
        problem = tr("the price {price} is negative. Enter 0 or more, or give a percentage of the pipe's cost.")
        raise table.error(row.number, problem.format(price=row["cost"]))
    if re.fullmatch("[-–—]+", row["cost"]):
        feedback.warn(
            str(table.error(row.number, tr("the dash is read as 0. For ground to keep out of, write 'forbidden'.")))
        )
    if per == PERCENT:
        return _Written(amount, 1.0, amount.currency, PERCENT)
    beside = unit_of_price(row["per"], is_per=True) or PriceUnit()
    if per is None and (row["per"] or not (own.per or heading.per)):
        problem = tr("'{per}' is not a known unit for 'per'. Use m, km, ft, yd, rod, mile, inch-mile, % or crossing.")
        raise table.error(row.number, problem.format(per=row["per"]))
    per = _agreed(per, own.per, row, table)
    # A crossing among prices by length is no contradiction.
    per = per if per == CROSSING or (per and heading.per == CROSSING) else _agreed(per, heading.per, row, table)
    scale = own.scale or beside.scale or heading.scale or 1.0
    return _Written(amount, scale, amount.currency or own.currency or beside.currency, cast(Per, per))


def _price_in(cell: str) -> tuple[Amount, PriceUnit] | None:
    # A spreadsheet's accounting format writes 0 as a dash.
    nothing = None if re.search(r"\d", cell) else parse_amount(re.sub("[-–—−]+", "0", cell, count=1))
    amount, words = (nothing, "") if nothing else split_amount(cell) or (None, "")
    unit = unit_of_price(words) if words else PriceUnit()
    return (amount, unit) if amount is not None and unit is not None else None


def _agreed(one: Per | None, other: Per | None, row: Row, table: CostTable) -> Per | None:
    """Under the heading $/inch-mile, a row per mile is per inch-mile."""
    if one is None or other is None:
        return one or other
    if one.metres != other.metres or one.is_by_inch > other.is_by_inch:
        problem = tr("the price is said to be per {one} and per {other}. Mend 'per', the price or its heading.")
        raise table.error(row.number, problem.format(one=one.symbol, other=other.symbol))
    return other


def _require_one_currency(currencies: dict[int, str], table: CostTable) -> None:
    signed = [(row, currency_sign(currency)) for row, currency in currencies.items()]
    for row, currency in signed:
        if currency != signed[0][1]:
            problem = tr("the price is in {currency}, but row {row} is in {other}. Use one currency.")
            raise table.error(row, problem.format(currency=currency, row=signed[0][0], other=signed[0][1]))


def _is_a_workbooks_own(row: Row, amount: Amount, sheet: Sheet) -> bool:
    """A true number, which reaches us as text with a decimal point."""
    return not sheet.delimiter and amount.separator == "." and amount.digits == row["cost"] and row["cost"][-1] != "0"


def _guessed(row: Row, own: _Written, marks: set[str], sheet: Sheet, table: CostTable, feedback: Feedback) -> float:
    """Settle by the kind of file what 1,234 or 1.234 means, where the other prices do not show it."""
    amount = own.amount
    is_round = amount.digits.endswith("00")
    is_large_unit = own.scale == 1 and not 0 < own.per.metres < 1000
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
