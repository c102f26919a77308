"""Published unit costs for a first look. They are second-hand, and each price carries its source and year."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np

from ..geometry.shapes import LINE, POINT
from ..inputs.cost_table import class_key
from ..text import later, listing, tr, translate
from ..units import INCH, MILE, Quantity, Units
from .census import Class
from .legends import LEGENDS, Cover, Legend, cover_named, legend_of
from .price_sheet import PriceSheet, Row, held_by
from .sizes import bore_of, nominal_of

CURRENCY = "USD"


class Region(IntEnum):
    PLAINS = 0
    SOUTH_EAST = 1
    MID_ATLANTIC = 2


REGIONS = {
    Region.PLAINS: later("US Great Plains, Rockies"),
    Region.SOUTH_EAST: later("US South-east, Pacific North-west"),
    Region.MID_ATLANTIC: later("US Mid-Atlantic"),
}
# Brown, Reddi and Elgowainy (2022, doi 10.1016/j.ijhydene.2022.07.270): thousands of 2018 USD per inch and mile.
_INCHES = (4, 8, 12, 24)
_PER_INCH_MILE = {
    Region.PLAINS: (28, 32, 35, 41),
    Region.SOUTH_EAST: (51, 55, 58, 64),
    Region.MID_ATLANTIC: (66, 72, 76, 83),
}
_FROM_2018_TO_2025 = 1.34
# The COMET project (doi 10.1016/j.egypro.2013.06.200): per cent over the cost on open ground.
_EXTRA = {
    Cover.OPEN: 0.0,
    Cover.CROPS: 10.0,
    Cover.WETLAND: 20.0,
    Cover.FOREST: 30.0,
    Cover.BUILT: 80.0,
    Cover.WATER: 300.0,
    Cover.PROTECTED: 900.0,
    Cover.CORRIDOR: -10.0,
}
_EXTRA_FROM_GRADE = {0.0: 0.0, 0.1: 10.0, 0.2: 20.0, 0.3: 200.0, 0.7: 800.0}
# No published price was found for these.
_CROSSINGS = {"roads": 25_000.0, "railways": 100_000.0}
_OTHER_CROSSING, _NEAR = 10_000.0, "30 m"


def _ground_source() -> str:
    return tr("Ground factors of the COMET project (2013), second-hand")


def is_in_dollars(row: Row) -> bool:
    return bool(row.starter) and row.per != "%"


def price_pipe(row: Row, region: Region, units: Units) -> None:
    """Between the published sizes the rate is interpolated, and beyond them held. Without a size there is none.

    >>> row = Row("#pipe", "NPS 12")
    >>> price_pipe(row, Region.PLAINS, Units.METRIC)
    >>> row.cost
    350.0
    """
    inches = nominal_of(row.label) or bore_of(row.label) / INCH
    if math.isnan(inches):
        return
    per_metre = 1000 * float(np.interp(inches, _INCHES, _PER_INCH_MILE[region])) * inches / MILE * _FROM_2018_TO_2025
    source = tr("Pipe after Brown, Reddi and Elgowainy (2022), second-hand: gas lines, {region}, in USD of 2025")
    source = source.format(region=translate(REGIONS[region]))
    if not _INCHES[0] <= inches <= _INCHES[-1]:
        source += tr(", extrapolated in size")
    row.set_price(units.from_si(Quantity.PER_LENGTH, float(round(per_metre))), units.symbol(Quantity.LENGTH), source)


def price_cover(row: Row, cover: Cover, shape: int) -> None:
    """Lines and points have no area, so the price holds near them."""
    source = _ground_source()
    if shape in (LINE, POINT) and not row.within:
        row.within = _NEAR
        source = tr("Ground factors of the COMET project (2013), second-hand, at an assumed distance")
    row.min_angle = ""
    row.set_price(_EXTRA[cover], "%", source)


def price_slopes(sheet: PriceSheet) -> None:
    if not sheet.of("slope"):
        cuts = ["", *(f"{math.degrees(math.atan(grade)):.1f}" for grade in list(_EXTRA_FROM_GRADE)[1:]), ""]
        for low, high, extra in zip(cuts, cuts[1:], _EXTRA_FROM_GRADE.values()):
            sheet.rows.append(Row("slope", f"{low}..{high}", extra, "%", starter=_ground_source()))


def _unrecognised() -> str:
    return tr("Classes that were not recognised are assumed to be open ground")


def is_unrecognised(row: Row) -> bool:
    return row.starter == _unrecognised()


def _guessed_source(legend: Legend) -> str:
    source = tr("Ground factors of the COMET project (2013), second-hand, for classes guessed to be those of {product}")
    return source.format(product=legend.name)


def doubts_about(rows: Sequence[Row]) -> str:
    """What the user should check: kinds that were guessed from codes, and classes without a kind. Empty if nothing."""
    sources, unknown = {row.starter for row in rows}, sum(map(is_unrecognised, rows))
    products = dict.fromkeys(legend.name for legend in LEGENDS if _guessed_source(legend) in sources)
    guessed = tr("The land cover's codes look like those of {product}, which is a guess. Check each class's kind.")
    unrecognised = tr(
        "Classes not recognised, and so priced as open ground: {count}. Select them to choose their kind."
    )
    texts = [
        guessed.format(product=listing(products)) * bool(products),
        unrecognised.format(count=unknown) * bool(unknown),
    ]
    return " ".join(filter(None, texts))


def cover_of(row: Row) -> Cover | None:
    """The kind of ground whose starter price the row has."""
    is_ground = row.starter and row.per == "%" and row.item != "slope" and not is_unrecognised(row)
    return next((cover for cover, extra in _EXTRA.items() if extra == row.cost), None) if is_ground else None


def price_classes(rows: Sequence[Row], classes: Sequence[Class], names: Mapping[str, str], title: str) -> Legend | None:
    """Fill in the rows of one layer that are blank, guessed or unrecognised. A class's name goes before its code.

    `names` are the layer's own, by class; `title` has its name and its field's. Returns the product that codes were
    read as, under the name to show.
    """
    item = rows[0].item if rows else ""
    legend = legend_of([one.label for one in classes], title, item == "trees", names)
    has_lines = any(one.shape == LINE for one in classes)
    doubtful = {_unrecognised(), *map(_guessed_source, LEGENDS)}
    for row, held in held_by([row for row in rows if row.cost == "" or row.starter in doubtful], classes).items():
        found = next(iter(held), None)
        if found is None and not (row.label == "*" and has_lines):
            continue  # farther out, unpriced ground is kept off
        label, shape = (found.label, found.shape) if found else ("", LINE)
        code = class_key(label)
        if row.starter in doubtful and row.within == _NEAR:
            row.within = ""  # it is assumed again below, with its mark
        cover, guess = cover_named(names.get(label, "") or label) if label else cover_named(title), None
        if cover is None and legend is not None and isinstance(code, float):
            cover, guess = legend.covers.get(int(code)), legend if legend.is_guess else None
        if shape == LINE and not (cover is Cover.CORRIDOR and not re.fullmatch("rivers|roads|railways", item)):
            price = _CROSSINGS.get(item, _OTHER_CROSSING)
            row.set_price(price, "crossing", tr("Crossings are an assumption, in USD of 2025, and no published price"))
        elif cover is not None or item == "rivers":
            price_cover(row, cover or Cover.WATER, shape)
            row.starter = row.starter if guess is None else _guessed_source(guess)
        else:
            row.within = row.within or _NEAR * (shape == POINT)
            row.set_price(0.0, "%", _unrecognised())
    if legend is not None and legend.is_guess:
        return replace(legend, name=tr("{product}, guessed").format(product=legend.name))
    return legend
