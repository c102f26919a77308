"""The cost table while it is edited: rows of text, which become a file for each run."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..feedback import Feedback
from ..geometry.shapes import LINE
from ..inputs.cost_file import COLUMNS, METRES_PER, MORE_COLUMNS, PIPE_ITEM, read_cells, starter_cell
from ..inputs.cost_table import ClassKey, class_key, fold, item_key
from ..inputs.parameters.land import SLOPE_ITEMS
from ..inputs.table_draft import class_cell
from ..inputs.table_file import as_text_cell
from ..units import Quantity, Units
from .census import Class

FORBIDDEN = "forbidden"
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

    def holds(self, label: str) -> bool:
        """Whether the row is for this class. A range of the census is held by any that overlaps it."""
        if self.label == class_cell(label):
            return True
        ends, key = _range(self.label), class_key(label)
        if ends is None:
            return key is not None and class_key(self.label) == key and fold(label) not in ("*", "nodata")
        inner = _range(label)
        if inner is not None:
            return inner[0] < ends[1] and ends[0] < inner[1]
        return isinstance(key, float) and ends[0] <= key < ends[1]

    def terms(self) -> list[str]:
        """What a run depends on, the same in any unit."""
        price = f"{self.cost} {self.per}" if math.isnan(self.per_metre) else f"{self.per_metre:.8g} m"
        return [item_key(self.item), self.label, self.field, self.within, f"{price} {self.min_angle}"]


def _range(label: str) -> tuple[float, float] | None:
    ends = [class_key(end.replace(",", ".")) for end in re.split(r"\.{2,3}|…", label)]
    if len(ends) != 2 or ends == [None, None] or label.startswith("'") or any(isinstance(x, str) for x in ends):
        return None
    low, high = (end if isinstance(end, float) else side * math.inf for end, side in zip(ends, (-1, 1)))
    return low, high


@dataclass
class PriceSheet:
    rows: list[Row] = field(default_factory=list)

    @classmethod
    def read(cls, path: Path, feedback: Feedback, known: Collection[ClassKey] = ()) -> PriceSheet:
        """Prices may be blank. `known` classes settle a file's code page."""
        return cls([Row(*cells) for cells in read_cells(path, feedback, known)])

    def of(self, item: str) -> list[Row]:
        return [row for row in self.rows if item_key(row.item) == item_key(item)]

    def pipe(self, size: str) -> Row | None:
        return next((row for row in self.of(PIPE_ITEM) if row.label == size), None)

    def list_classes(self, item: str, classes: Sequence[Class], field: str, units: Units) -> list[Row]:
        """Give each class without a row a blank one, and `*` too. Returns the new rows."""
        per_length = units.symbol(Quantity.LENGTH)
        is_lines = any(one.shape == LINE for one in classes)
        rows, added = self.of(item), []
        for one in (*classes, Class("", 0, LINE if is_lines else -1)):
            if not any(row.holds(one.label) for row in rows):
                label = one.label if one.is_range else class_cell(one.label)
                per = "crossing" if one.shape == LINE else per_length
                added.append(Row(item, label, per=per, field=field if one.label else ""))
                rows += added[-1:] * (label == "*")
        self.rows += added
        return added

    def lacking(self, item: str, classes: Sequence[Class]) -> list[Row]:
        """The blank rows of the classes that no other row prices."""
        rows = self.of(item)
        priced = [row for row in rows if row.cost != ""]
        if any(row.label == "*" or fold(row.label) == "value" for row in priced):
            return []
        unpriced = [one.label for one in classes if not any(row.holds(one.label) for row in priced)]
        return [row for row in rows if row.cost == "" and any(map(row.holds, unpriced))]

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
        label = row.label if _range(row.label) else label
        writer.writerow([item, label, shown, per, row.within, row.min_angle, class_field, as_text_cell(mark)])
    return text.getvalue().encode("utf-8-sig")


def has_changed(then: Sequence[Sequence[str]], now: Sequence[Sequence[str]]) -> bool:
    """Between two lists of `Row.terms`. A new class counts only if it was priced otherwise before, by `*`."""
    old, new = set(map(tuple, then)), set(map(tuple, now))
    others = {item: price for item, label, _, within, price in old if label == "*" and not within}
    return bool(old - new) or any(
        within or item in SLOPE_ITEMS or label in ("*", "nodata") or others.get(item, price) != price
        for item, label, _, within, price in new - old
    )
