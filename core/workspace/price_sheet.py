"""The cost table while it is edited: rows of text, which become a file for each run."""

from __future__ import annotations

import csv
import io
import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..feedback import Feedback
from ..geometry.shapes import LINE, RING
from ..inputs.cost_file import COLUMNS, METRES_PER, MORE_COLUMNS, read_cells
from ..inputs.cost_table import ClassKey, class_key, class_range, fold, item_key
from ..inputs.parameters.land import SLOPE_ITEMS
from ..inputs.starter_marks import PIPE_ITEM, starter_cell
from ..inputs.table_draft import class_cell
from ..inputs.table_file import as_text_cell
from ..units import Quantity, Units
from .census import Class

FORBIDDEN = "forbidden"
TABLE = "prices.csv"  # as a run knows it
_SWAPS = {Units.METRIC: {"ft": "m", "mile": "km"}, Units.US: {"m": "ft", "km": "mile"}}


@dataclass(eq=False)
class Row:
    """`cost` is a number, FORBIDDEN, blank, or whatever else was typed. `starter` is a starter price's source."""

    item: str
    label: str
    cost: float | str = ""
    per: str = ""
    within: str = ""
    min_angle: str = ""
    field: str = ""
    starter: str = ""

    @property
    def per_metre(self) -> float:
        """NaN unless it is a price by length."""
        return math.nan if isinstance(self.cost, str) else self.cost / METRES_PER.get(self.per, math.nan)

    def set_price(self, cost: float | str, per: str, starter: str = "") -> None:
        if (cost, per) != (self.cost, self.per) or starter:
            self.cost, self.per, self.starter = cost, per, starter

    def terms(self) -> list[str]:
        """What a run depends on, the same in any unit."""
        price = f"{self.cost} {self.per}" if math.isnan(self.per_metre) else f"{self.per_metre:.8g} m"
        return [item_key(self.item), self.label, self.field, self.within, f"{price} {self.min_angle}"]


def held_by(rows: Sequence[Row], classes: Sequence[Class]) -> dict[Row, list[Class]]:
    """The classes that each row is for. `*` is for NULL, and a range of classes is held by any that overlaps it."""
    by_key: dict[ClassKey, list[Class]] = defaultdict(list)
    spans = []
    for one in classes:
        key = class_key(one.label)
        by_key[key].append(one)
        ends = class_range(one.label) if one.is_range else None
        if ends is not None:
            spans.append((one, *ends))
        elif isinstance(key, float):
            spans.append((one, key, math.nextafter(key, math.inf)))

    def held(label: str) -> list[Class]:
        ends = class_range(label)
        if ends is not None:
            return [one for one, low, high in spans if low < ends[1] and ends[0] < high]
        return [] if label.casefold() == "nodata" else by_key.get(None if label == "*" else class_key(label), [])

    return {row: held(row.label) for row in rows}


@dataclass
class PriceSheet:
    rows: list[Row] = field(default_factory=list)
    currency: str = ""  # that a file's prices were written in

    @classmethod
    def read(cls, path: Path, feedback: Feedback, known: Collection[ClassKey] = ()) -> PriceSheet:
        """Prices may be blank. `known` classes settle a file's code page."""
        rows, currency = read_cells(path, feedback, known)
        return cls([Row(*cells) for cells in rows], currency)

    def of(self, item: str) -> list[Row]:
        return [row for row in self.rows if item_key(row.item) == item_key(item)]

    def pipe(self, size: str) -> Row | None:
        return next((row for row in self.of(PIPE_ITEM) if row.label == size), None)

    def list_classes(self, item: str, classes: Sequence[Class], field: str, units: Units) -> list[Row]:
        """Give each class without a row a blank one, and `*` too. Returns the new rows."""
        others = Class("", 0, LINE if any(one.shape == LINE for one in classes) else RING)
        classes = [*(one for one in classes if one.label), others]
        listed = {one for found in held_by(self.of(item), classes).values() for one in found}
        added = [
            Row(
                item,
                one.label if one.is_range else class_cell(one.label),
                per="crossing" if one.shape == LINE else units.symbol(Quantity.LENGTH),
                field=field if one.label else "",
            )
            for one in classes
            if one not in listed
        ]
        self.rows += added
        return added

    def lacking(self, item: str, classes: Sequence[Class]) -> list[Row]:
        """The blank rows of the classes that no other row prices."""
        held = held_by(self.of(item), classes)
        if any(row.cost != "" and fold(row.label) in ("*", "value") for row in held):
            return []
        priced = {one for row, found in held.items() if row.cost != "" for one in found}
        return [row for row, found in held.items() if row.cost == "" and not priced.issuperset(found)]

    def used(self, items: Iterable[str], sizes: Collection[str]) -> list[Row]:
        """The rows that a run on these layers and pipe sizes reads."""
        wanted = {*map(item_key, items), *SLOPE_ITEMS}
        return [
            row
            for row in self.rows
            if row.cost != "" and (row.label in sizes if row.item == PIPE_ITEM else item_key(row.item) in wanted)
        ]

    def convert(self, units: Units) -> None:
        for row in self.rows:
            per = _SWAPS[units].get(row.per)
            if per is not None:
                row.cost, row.per = row.cost if isinstance(row.cost, str) else row.per_metre * METRES_PER[per], per


def as_csv(rows: Iterable[Row]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([*COLUMNS, *MORE_COLUMNS])
    for row in rows:
        cost, per = (row.per_metre, "") if row.item == PIPE_ITEM else (row.cost, row.per)
        mark = "" if isinstance(cost, str) else starter_cell(cost, row.starter)
        shown = as_text_cell(cost) if isinstance(cost, str) else f"{cost:.12g}"
        item, label, class_field = map(as_text_cell, (row.item, row.label, row.field))
        label = row.label if class_range(row.label) else label
        writer.writerow([item, label, shown, per, row.within, row.min_angle, class_field, as_text_cell(mark)])
    return text.getvalue().encode("utf-8-sig")
