"""A column of numbers, judged as a whole: its decimal mark, and the unit of its heading or its cells."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Callable

from ..errors import InputError
from ..feedback import Feedback
from ..text import listing, tr
from ..units import DAY, MONTH, Unit
from .amounts import Amount, decimal_marks, split_amount
from .cost_table import fold
from .unit_words import UnclearUnitError, Words, no_period

_BLANKS = ("", "-", "--", "–", "—", "null", "<null>", "none", "nan", "na", "n/a", "n.a.", "#n/a", "\\n")


def is_blank(cell: Any) -> bool:
    return cell is None or fold(str(cell)) in _BLANKS


def split_cell(cell: Any) -> tuple[Amount, str] | None:
    """As `split_amount`, for a cell of any type. A true number shows no decimal mark."""
    if isinstance(cell, str):
        return split_amount(cell)
    try:
        return Amount(dict.fromkeys(".,", float(cell)), "", ""), ""
    except (TypeError, ValueError):
        return None


def marks_in(cells: Iterable[Any]) -> set[str]:
    return decimal_marks(parts[0] for parts in map(split_cell, cells) if parts)


def settle(
    amounts: Sequence[Amount],
    is_possible: Callable[[int, float], bool],
    place: str,
    feedback: Feedback,
    marks_beside: Collection[str] = (),
) -> list[float]:
    """The values of a column's numbers. NaN for one that could be read two ways in a column that has both marks.

    `is_possible` says whether the cell at an index could hold so large a value. `marks_beside` are the decimal marks
    of the table's other columns.
    """
    marks = decimal_marks(amounts)
    open_ones = {index: amount for index, amount in enumerate(amounts) if amount.is_ambiguous}
    separators = {amount.separator for amount in open_ones.values()}
    if not marks and len(separators) == 1:
        if not all(is_possible(index, max(amount.readings.values())) for index, amount in open_ones.items()):
            marks = separators
        elif len(marks_beside) == 1:
            marks = set(marks_beside)
        else:
            # Those who write three decimals write them for 900 too.
            has_hundreds = any(len(amount.digits) == 3 and amount.digits.isdigit() for amount in amounts)
            is_round = all(amount.digits.endswith("0") for amount in open_ones.values())
            marks = {","} if separators == {"."} and has_hundreds and is_round else {"."}
            example = next(iter(open_ones.values()))
            warning = tr(
                "{place}: nothing shows which mark is the decimal one, and {text} is read as {value:g}. "
                "If that is wrong, write the numbers without thousands separators and with other than three decimals."
            )
            feedback.warn(warning.format(place=place, text=example.digits, value=example.settled(marks)))
    return [math.nan if value is None else value for value in (amount.settled(marks) for amount in amounts)]


@dataclass(frozen=True)
class Measure:
    """What a column holds. `usual` is the job's unit, and `most` is in SI.

    `unit_in` finds a unit in some words, and takes what they leave unsaid from another. `chosen` is the unit that the
    `parameter` sets, which overrules the heading.
    """

    unit_in: Callable[[Words, Unit], Unit | None]
    usual: Unit
    most: float
    parameter: str = ""
    chosen: Unit | None = None
    is_rate: bool = False

    def named(self, text: str, is_cell: bool) -> tuple[Unit | None, str]:
        """The unit that the text names, and the words that may have been meant as one."""
        words = Words(text)
        unit = self.unit_in(words, self.chosen or self.usual)
        # The job's own volume has always been read as daily.
        if unit and self.lacks_period(unit) and not math.isclose(unit.size, self.usual.size):
            raise no_period()
        return unit, words.unread(is_cell)

    def lacks_period(self, unit: Unit) -> bool:
        return self.is_rate and "/" not in unit.symbol

    def unit_under(self, heading: str) -> Unit:
        return self.chosen or self.named(heading, False)[0] or self.usual


def read_column(
    heading: str,
    cells: Sequence[Any],
    measure: Measure,
    place: str,
    feedback: Feedback,
    marks_beside: Collection[str] = (),
) -> list[float | None]:
    """In SI, with None for a blank and NaN for what cannot be read. A cell's own unit overrules the column's."""
    parts = {row: split_cell(cell) for row, cell in enumerate(cells) if not is_blank(cell)}
    numbers = {row: found for row, found in parts.items() if found and not found[0].currency}
    units = {words: _unit_of_cell(words, measure) for words in {words for _, words in numbers.values()} if words}
    own = sorted({unit.symbol for unit in units.values() if unit})
    if own:
        note = tr("{place}: cells that name a unit are read in it: {units}.")
        feedback.info(note.format(place=place, units=listing(own)))
    if any(not words for _, words in numbers.values()):
        units[""] = _unit_of_column(heading, measure, place, feedback, own)
    if any(unit.symbol.endswith("/month") for unit in units.values() if unit):
        feedback.info(tr("A month is taken as {days:g} days, a twelfth of a year.").format(days=MONTH / DAY))
    read = [(row, amount, unit) for row, (amount, words) in numbers.items() if (unit := units[words])]
    amounts = [amount for _, amount, _ in read]
    values = settle(amounts, lambda n, x: x * read[n][2].size <= measure.most, place, feedback, marks_beside)
    found = {row: value * unit.size + unit.zero for (row, _, unit), value in zip(read, values)}
    return [found.get(row, math.nan) if row in parts else None for row in range(len(cells))]


def _unit_of_cell(words: str, measure: Measure) -> Unit | None:
    try:
        unit, unread = measure.named(words, True)
    except UnclearUnitError:
        return None
    return None if unread or (unit and measure.lacks_period(unit)) else unit


def _unit_of_column(heading: str, measure: Measure, place: str, feedback: Feedback, of_cells: list[str]) -> Unit:
    remedy = tr("Set {parameter}.") if measure.parameter else tr("Rename the field, with a unit such as {unit}.")
    terms = {"place": place, "parameter": measure.parameter, "unit": measure.usual.symbol}
    try:
        unit, unread = measure.named(heading, False)
    except UnclearUnitError as error:
        if measure.chosen is None:
            raise unclear_heading(place, error, remedy.format(**terms)) from error
        unit, unread = None, ""
    used = measure.chosen or unit or measure.usual
    terms["unit"] = used.symbol
    if measure.chosen:
        if (
            unit
            and not measure.lacks_period(unit)
            and not (math.isclose(unit.size, used.size) and unit.zero == used.zero)
        ):
            warning = tr("{place} is read in {unit}, as {parameter} says, though its heading says {other}.")
            feedback.warn(warning.format(other=unit.symbol, **terms))
        else:
            feedback.info(tr("{place} is read in {unit}, as {parameter} says.").format(**terms))
    elif unit and measure.lacks_period(unit):
        warning = tr(
            "{place} names no period, and is read in {unit} a day. If it holds a month's volumes, set {parameter}."
        )
        feedback.warn(warning.format(**terms))
    elif unread:
        warning = tr("{place} is read in {unit}. Check that, since '{words}' in its heading is not understood.")
        feedback.warn(warning.format(words=unread, **terms))
    elif unit:
        feedback.info(tr("{place} is read in {unit}, as its heading says.").format(**terms))
    else:
        say = feedback.warn if set(of_cells) - {used.symbol} else feedback.info
        say(tr("{place}: numbers without a unit are read in the job's, {unit}.").format(**terms))
    return used


def unclear_heading(place: str, reason: UnclearUnitError, remedy: str) -> InputError:
    problem = tr("{place} has a heading that cannot be followed. {reason} {remedy}")
    return InputError(problem.format(place=place, reason=reason, remedy=remedy))


def field_place(parameter: str, field: str) -> str:
    """How messages call a field."""
    return f"{parameter} '{field}'"
