"""Pipes as people list them: inside diameters, nominal sizes such as 4" and NPS 4, and prices with their units."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..errors import InputError
from ..feedback import Feedback
from ..text import listing, tr
from ..units import INCH, Quantity, Unit, Units
from .amounts import Amount, currency_sign
from .columns import is_blank, settle, split_cell, unclear_heading
from .pipe_sizes import NOMINAL_SIZES, inches_for_pricing, size_with_outside, standard_bore
from .unit_words import BORES, CROSSING, PriceUnit, UnclearUnitError, Words, unit_of_price

SAME_BORE = 0.002  # as a share
_WIDEST = 10.0  # metres
_DN: dict[float, float] = {
    25: 1,
    40: 1.5,
    50: 2,
    65: 2.5,
    80: 3,
    **{25 * size: size for size in NOMINAL_SIZES if size >= 4},
}
_INSIDE, _OUTSIDE, _NOMINAL, _METRIC_NOMINAL = "ID", "OD", "NPS", "DN"
_KINDS = {
    "dn": _METRIC_NOMINAL,
    "nps|nom|nominal|nb|nennweite|nenndurchmesser": _NOMINAL,
    r"od|o d|out|outside|outer|ext|external|\w*aussen\w*|exterior|externo": _OUTSIDE,
    r"id|i d|inside|inner|internal|bore|\w*innen\w*|interior|interno": _INSIDE,
}
_MIXED_NUMBER = r"(\d+)(?:[ -]([1357])/([248])(?!\d)|[ -]?([¼½¾⅛⅜⅝⅞]))"
# Up to this size, schedule 40 is the standard weight.
_LAST_SCHEDULE_40 = 10


class Bore(NamedTuple):
    """In metres. `size` is the nominal one, if the pipe was named by it."""

    inside: float
    size: float | None = None


class _Said(NamedTuple):
    kind: str | None = None
    unit: Unit | None = None


class _Cell(NamedTuple):
    amount: Amount
    said: _Said
    is_schedule_40: bool


def _said_in(words: Words) -> _Said:
    # A database runs its words together, as in OUTDIAM and ODMM.
    words.rest = re.sub(r"\b(out|ext|nom)(?=dia)", r"\1 ", words.rest)
    words.rest = re.sub(r"\b(od|id|dia|diam|diameter) ?(mm|in(?:ch)?)s?\b", r"\1 \2", words.rest)
    said = _Said(words.take_one(_KINDS), words.take_one(BORES))
    # In "diameter in mm" the first unit is no unit.
    if said.unit and said.unit.size != INCH:
        words.take("in")
    words.refuse("|".join([*BORES, "ft|feet|foot|radius"]))
    return said


def _as_decimal(mixed: re.Match[str]) -> str:
    """With four places, so that 6.625 is not taken for thousands."""
    part = unicodedata.numeric(mixed[4]) if mixed[4] else int(mixed[2]) / int(mixed[3])
    return f"{int(mixed[1]) + part:.4f}"


def _cell(cell: Any) -> _Cell | None:
    """None if it is not a number with words that are all understood."""
    before = ""
    if isinstance(cell, str):
        text = re.sub(_MIXED_NUMBER, _as_decimal, re.sub("[Øø]", "", cell))
        if re.search(r"\d ?['’′](?!['\d])", text):  # feet
            return None
        before, cell = re.split(r"(?=[-+.,]?\d)|$", unicodedata.normalize("NFKC", text.replace("″", '"')), maxsplit=1)
        cell = cell[1:] if cell.startswith("-") and before.strip() else cell  # NPS-4
    parts = split_cell(cell)
    if parts is None or parts[0].currency:
        return None
    words = Words(f"{before.strip(chr(34))} x {parts[1]}")
    words.take("x")
    is_schedule_40 = bool(words.take("sch(?:ed|edule)? ?40"))
    words.take("std|standard")
    try:
        said = _said_in(words)
    except UnclearUnitError:
        return None
    return None if words.rest else _Cell(parts[0], said, is_schedule_40)


def _written(heading: str, cells: Sequence[Any], place: str, feedback: Feedback) -> dict[int, _Cell]:
    """The cells that are not blank, by row. The heading supplies what a cell leaves unsaid."""
    try:
        headed = _said_in(Words(heading))
    except UnclearUnitError as error:
        advice = tr("Rename the field, with a unit such as {unit}.").format(unit="mm")
        raise unclear_heading(place, error, advice) from error
    if headed.unit:
        note = tr("{place} is read in {unit}, as its heading says.")
        feedback.info(note.format(place=place, unit=headed.unit.symbol))
    written = {}
    for row, cell in enumerate(cells):
        found = None if is_blank(cell) else _cell(cell)
        if found is not None:
            written[row] = found._replace(said=_Said(found.said.kind or headed.kind, found.said.unit or headed.unit))
        elif not is_blank(cell):
            raise _no_pipe(place, cell)
    return written


def read_bores(
    heading: str,
    cells: Sequence[Any],
    units: Units,
    wall: float,
    place: str,
    feedback: Feedback,
    known: Sequence[float] = (),
) -> list[Bore | None]:
    """None for a blank or 0. A nominal size has the `wall`, or else the standard one.

    4" is a nominal size, with a warning, unless it is one of the `known` bores.
    """
    written = _written(heading, cells, place, feedback)
    usual = Quantity.BORE.value[units]
    sizes = [(one.said.unit or usual).size for one in written.values()]
    values = settle([one.amount for one in written.values()], lambda n, x: x * sizes[n] < _WIDEST, place, feedback)
    bores: list[Bore | None] = [None] * len(cells)
    for (row, one), value, unit in zip(written.items(), values, sizes):
        if value == 0:
            continue
        text = f"{value:g}" if not isinstance(cells[row], str) else cells[row].strip()
        is_known = any(math.isclose(value * unit, bore, rel_tol=SAME_BORE) for bore in known)
        size = None if is_known and one.said.kind is None else _nominal(one, value, unit, place, text)
        bore = value * unit if size is None else standard_bore(size, wall)
        if size is not None and (not bore > 0 or (one.is_schedule_40 and size > _LAST_SCHEDULE_40)):
            raise _no_pipe(place, text)
        bores[row] = Bore(bore, size)
        terms = {"place": place, "text": text, "size": size, "bore": units.show(Quantity.BORE, bore, 5)}
        if size is not None and (one.said.kind or one.is_schedule_40):
            feedback.info(tr("{place}: {text} is NPS {size:g}, which is {bore} inside.").format(**terms))
        elif size is not None:
            warning = tr(
                "{place}: {text} is taken as the nominal size NPS {size:g}, which is {bore} inside. "
                "For an inside diameter, write ID after it."
            )
            feedback.warn(warning.format(**terms))
    return bores


def _nominal(cell: _Cell, value: float, unit: float, place: str, text: str) -> float | None:
    """The nominal size that the cell names. None if it is an inside diameter."""
    kind, is_in_inches = cell.said.kind, cell.said.unit is not None and unit == INCH
    if kind == _INSIDE or (kind is None and not is_in_inches and not cell.is_schedule_40):
        return None
    by_outside = size_with_outside(value * unit)
    if kind == _OUTSIDE:
        size = by_outside
    elif kind == _METRIC_NOMINAL or (
        kind == _NOMINAL and not is_in_inches and (cell.said.unit or value > max(NOMINAL_SIZES))
    ):
        size = _DN.get(value)
    else:
        size = value if value in NOMINAL_SIZES else None
    if size is None and kind is None and not cell.is_schedule_40:
        if by_outside is None and re.search(_MIXED_NUMBER, text):  # Trade sizes have fractions, and bores do not.
            raise _no_pipe(place, text)
        if by_outside is None:
            return None
        problem = tr(
            "{place}: '{text}' is the outside diameter of NPS {size:g}. Write NPS {size:g}, or write ID or OD after it."
        )
        raise InputError(problem.format(place=place, text=text, size=by_outside))
    if size is None:
        raise _no_pipe(place, text)
    return size


def _no_pipe(place: str, text: Any) -> InputError:
    problem = tr(
        "{place}: '{text}' is no inside diameter and no standard size. Write it like 102.3 mm, 4.026 in ID, NPS 4 or "
        "DN 100. A schedule needs the inside diameter."
    )
    return InputError(problem.format(place=place, text=text))


def _prices(cells: Sequence[Any], feedback: Feedback) -> dict[int, tuple[float, PriceUnit]]:
    """By row, the cells that are prices by length, with any scale applied."""
    written = {}
    for row, parts in enumerate(map(split_cell, cells)):
        unit = parts and unit_of_price(parts[1])
        if parts and unit and unit.per != CROSSING:
            written[row] = parts[0], unit
    currencies = sorted({currency_sign(amount.currency or unit.currency) for amount, unit in written.values()} - {""})
    if len(currencies) > 1:
        problem = tr("PIPES has prices in {currencies}. Use one currency.")
        raise InputError(problem.format(currencies=listing(currencies)))
    values = settle([amount for amount, _ in written.values()], lambda *_: True, "PIPES", feedback)
    return {row: (x * (unit.scale or 1), unit) for (row, (_, unit)), x in zip(written.items(), values) if x == x}


def with_bare_numbers(cells: Sequence[Any], units: Units) -> list[Any]:
    """The cells of PIPES, with numbers for the texts that are in the job's units. Those with their own stay."""
    found = list(cells)
    bare = {row: one for row, one in enumerate(map(_cell, cells[::2])) if one and one[1:] == (_Said(), False)}
    widest = units.from_si(Quantity.BORE, _WIDEST)
    for row, value in zip(bare, settle([one.amount for one in bare.values()], lambda _, x: x < widest, "", Feedback())):
        found[2 * row] = value if value == value else cells[2 * row]
    for row, (price, unit) in _prices(cells[1::2], Feedback()).items():
        found[2 * row + 1] = cells[2 * row + 1] if unit.per else price
    return found


def as_numbers(cells: Sequence[Any], units: Units, wall: float, feedback: Feedback) -> list[Any]:
    """The cells of PIPES as numbers in the job's units. A blank, and a price that cannot be read, stay as they are."""
    found = list(cells)
    bores = read_bores("", cells[::2], units, wall, "PIPES", feedback)
    for row, bore in enumerate(bores):
        if bore is not None and bore.inside == bore.inside and isinstance(cells[2 * row], str):
            found[2 * row] = float(f"{units.from_si(Quantity.BORE, bore.inside):.14g}")
    for row, (price, unit) in _prices(cells[1::2], feedback).items():
        bore, place = bores[row], tr("{name}, row {row}").format(name="PIPES", row=row + 1)
        if unit.per is None:
            found[2 * row + 1] = price
        elif bore is not None and bore.inside > 0:
            inches = (bore.size or inches_for_pricing(bore.inside, wall, units, feedback)) if unit.per.is_by_inch else 1
            if math.isnan(inches):
                problem = tr("{place}: a price per inch needs a nominal size. Write the pipe like NPS 4.")
                raise InputError(problem.format(place=place))
            per_metre = price * inches / unit.per.metres
            found[2 * row + 1] = units.from_si(Quantity.PER_LENGTH, per_metre)
            shown = units.show(Quantity.PER_LENGTH, per_metre, 5)
            note = tr("{place}: the price {text} is {price}.")
            feedback.info(note.format(place=place, text=cells[2 * row + 1], price=shown))
    return found


def nominal_size_in(text: Any) -> Any:
    """Of PIPE_SIZE. What is no nominal size in words is left as it is."""
    cell = _cell(text) if isinstance(text, str) else None
    if cell is None or cell.amount.is_ambiguous or cell.said.kind in (_INSIDE, _OUTSIDE) or cell.is_schedule_40:
        return text
    value, unit = min(cell.amount.readings.values()), cell.said.unit
    return _DN.get(value, text) if cell.said.kind == _METRIC_NOMINAL or (unit and unit.size != INCH) else value
