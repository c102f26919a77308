"""The cost table: which price applies to which class of which item."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, Union

from ..errors import InputError
from ..text import tr

ClassKey = Union[float, str, None]
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?")


class Charge(Enum):
    LENGTH = "length"
    CROSSING = "crossing"
    FORBIDDEN = "forbidden"


class Scope(Enum):
    VALUE = "value"
    RANGE = "range"
    OTHERS = "*"
    NODATA = "nodata"


def fold(text: str) -> str:
    """Text without regard to case, outer spaces or the apostrophe that marks text in a spreadsheet."""
    return unicodedata.normalize("NFKC", text).strip().lstrip("'").strip().casefold()


def class_key(value: Any) -> ClassKey:
    """What a class is compared by. NULL, NaN and blank text are all None.

    >>> class_key(5) == class_key("5.0") == class_key(" 5")
    True
    """
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return None
    text = fold(str(value))
    if not _NUMBER.fullmatch(text):
        return text or None
    # Long codes would collide as floats.
    return text if text.isdigit() and len(text) > 15 else float(text)


def class_range(label: str) -> tuple[float, float] | None:
    """The ends of a class such as 10..40, or None if it is no range.

    >>> class_range("..2,5"), class_range("'1..2"), class_range("a..b")
    ((-inf, 2.5), None, None)
    """
    # Word processors and spreadsheets turn dots into an ellipsis.
    ends = [class_key(end.replace(",", ".")) for end in re.split(r"\.{2,3}|…", label)]
    if len(ends) != 2 or ends == [None, None] or label.startswith("'") or any(isinstance(end, str) for end in ends):
        return None
    low, high = (end if isinstance(end, float) else side * math.inf for end, side in zip(ends, (-1, 1)))
    return low, high


def class_label(value: Any) -> str:
    """A class as it is written in a table: 5, not 5.0."""
    if class_key(value) is None:
        return ""
    return f"{value:.15g}" if isinstance(value, float) else str(value).strip()


@dataclass(frozen=True, eq=False)
class Price:
    """One row. `amount` is per metre or per crossing. `items` and `keys` hold each possible spelling.

    With a `share` of the pipe's cost, `amount` follows from that, and with a price `per_inch` from the pipe's nominal
    size. With `within`, the row is about the ground near the class's features.
    """

    row: int
    item: str
    label: str
    scope: Scope
    charge: Charge
    amount: float
    items: frozenset[str]
    keys: frozenset[ClassKey] = frozenset()
    low: float = -math.inf
    high: float = math.inf
    fields: tuple[str, ...] = ()
    spelling_unsure: bool = False
    is_blank: bool = False  # of a table that is being filled in
    share: float | None = None
    per_inch: float = 0.0  # for each metre
    within: float = 0.0
    min_angle: float = 0.0  # degrees
    starter: str = ""  # where the price is from, if the user has not set it


@dataclass(frozen=True)
class CostTable:
    """`starter_pipes` holds the cost per metre and the source of each starter price for pipe."""

    name: str = ""
    prices: tuple[Price, ...] = ()
    currency: str = ""
    starter_pipes: tuple[tuple[float, str], ...] = ()
    starters: tuple[str, ...] = ()  # the sources of the starter prices that a job uses

    def for_item(self, item: str) -> list[Price]:
        wanted = item_key(item)
        return [price for price in self.prices if wanted in price.items]

    def used_for(self, items: set[str], pipe_costs: list[float]) -> CostTable:
        pipes = [
            source
            for cost, source in self.starter_pipes
            if any(math.isclose(cost, x, rel_tol=1e-6) for x in pipe_costs)
        ]
        ground = [price.starter for price in self.prices if price.starter and price.items & items]
        return replace(self, starters=tuple(dict.fromkeys(pipes + ground)))

    def for_pipe(self, pipe_cost: float) -> CostTable:
        """With the percentages turned into prices."""
        prices = (one if one.share is None else replace(one, amount=one.share * pipe_cost) for one in self.prices)
        return replace(self, prices=tuple(prices))

    def for_size(self, inches: float) -> CostTable:
        """With the prices per inch of nominal size turned into those of this pipe."""
        prices = (replace(one, amount=one.per_inch * inches) if one.per_inch else one for one in self.prices)
        return replace(self, prices=tuple(prices))

    @property
    def has_shares(self) -> bool:
        return any(price.share for price in self.prices)

    def discounts(self) -> list[Price]:
        """The row of each item that lowers the price most."""
        rows = sorted((price for price in self.prices if (price.share or 0) < 0), key=lambda price: price.share or 0)
        return list({item_key(price.item): price for price in rows[::-1]}.values())

    @property
    def greatest_discount(self) -> float:
        """As a share of the pipe's cost."""
        return -sum(price.share or 0.0 for price in self.discounts())

    def error(self, row: int, problem: str) -> InputError:
        text = tr("Cost table '{table}', row {row}: {problem}")
        return InputError(text.format(table=self.name, row=row, problem=problem))


def item_key(name: str) -> str:
    key = fold(name)
    return "side_slope" if key in ("side slope", "side-slope") else key


class ClassPrices:
    """The rows that classify one field, or a raster's values. Rows that contradict each other are an error."""

    def __init__(self, prices: list[Price], table: CostTable) -> None:
        self._by_key: dict[ClassKey, Price] = {}
        self.ranges: list[Price] = []
        for price in sorted((p for p in prices if p.scope is Scope.RANGE), key=lambda p: (p.low, p.row)):
            before = self.ranges[-1] if self.ranges else None
            if before is None or price.low >= before.high:
                self.ranges.append(price)
            elif (price.low, price.high) == (before.low, before.high):
                require_same(before, price, table)
            else:
                raise _overlap(before, price, table)
        for price in prices:
            for key in price.keys:
                require_same(self._by_key.get(key) or self._in_range(key) or price, price, table)
                self._by_key.setdefault(key, price)

    @property
    def numbers(self) -> dict[float, Price]:
        return {key: price for key, price in self._by_key.items() if isinstance(key, float)}

    def match(self, key: ClassKey) -> Price | None:
        return self._by_key.get(key) or self._in_range(key)

    def _in_range(self, key: ClassKey) -> Price | None:
        if isinstance(key, float):
            return next((price for price in self.ranges if price.low <= key < price.high), None)
        return None


def only_price(prices: list[Price], scope: Scope, table: CostTable) -> Price | None:
    """An item's `*` or `nodata` row."""
    found = [price for price in prices if price.scope is scope]
    for price in found[1:]:
        require_same(found[0], price, table)
    return found[0] if found else None


def require_same(one: Price, other: Price, table: CostTable) -> None:
    terms = [(price.charge, price.share, bool(price.per_inch), price.min_angle) for price in (one, other)]
    if terms[0] != terms[1] or not math.isclose(one.amount, other.amount, rel_tol=1e-12):
        first, second = sorted((one, other), key=lambda price: price.row)
        problem = tr("it conflicts with row {row}, which also prices {item} '{label}'. Keep one of the two.")
        raise table.error(second.row, problem.format(row=first.row, item=second.item, label=second.label))


def _overlap(one: Price, other: Price, table: CostTable) -> InputError:
    first, second = sorted((one, other), key=lambda price: price.row)
    problem = tr("the range {label} overlaps {other} in row {row}. Let one end where the other starts.")
    return table.error(second.row, problem.format(label=second.label, other=first.label, row=first.row))
