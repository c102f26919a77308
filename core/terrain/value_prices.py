"""Prices for arrays of numbers: raster values and slopes."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..inputs.cost_table import Charge, ClassPrices, CostTable, Scope, only_price
from ..text import listing, tr
from .bill import Tariff

NODATA, UNPRICED = 0, 1
# A single-precision 0.7 is a little under 0.7, yet it is the class "0.7".
_SINGLE_PRECISION = 1.2e-7
_MOST_CLASSES, _MOST_FRACTIONS = 100, 20


def unpriced_message(item: str, classes: list[str], is_raster: bool = False) -> str:
    if is_raster and (len(classes) > _MOST_CLASSES or sum("." in label for label in classes) > _MOST_FRACTIONS):
        problem = tr(
            "'{item}' has continuous values, from {low} to {high}, with no price. Price them by ranges such as "
            "10..40, or use the class 'value' to multiply a price by each cell's value."
        )
        return problem.format(item=item, low=classes[0], high=classes[-1])
    text = tr("These classes of '{item}' are in the corridor and have no price: {classes}.")
    return text.format(item=item, classes=listing(classes, 200))


def unpriced_error(messages: list[str]) -> InputError:
    remedy = tr("Give each a row in the cost table (COSTS), or add a row with class * for all the rest.")
    return InputError(" ".join([*messages, remedy]))


class ValuePrices:
    def __init__(self, item: str, table: CostTable, is_raster: bool = False) -> None:
        prices = table.for_item(item)
        by_value = [price for price in prices if price.keys == {"value"} and is_raster]
        for price in prices:
            if price.charge is Charge.CROSSING:
                problem = tr("'{item}' has no lines or polygons to cross. Price it per m, km, ft or mile.")
                raise table.error(price.row, problem.format(item=item))
            if price.within and not price.is_blank:
                problem = tr("'{item}' has no features to keep a distance from. Clear 'within', or use a vector layer.")
                raise table.error(price.row, problem.format(item=item))
            if price in by_value and (price.charge is Charge.FORBIDDEN or (price.share or 0) < 0):
                raise table.error(price.row, tr("the class 'value' multiplies a price. Enter one of 0 or more."))
            has_number = any(isinstance(key, float) for key in price.keys)
            if price not in by_value and price.scope is Scope.VALUE and not has_number:
                problem = tr("the classes of '{item}' are numbers, so '{label}' matches nothing. Enter the value.")
                raise table.error(price.row, problem.format(item=item, label=price.label))
        classes = ClassPrices(prices, table)
        nodata, others = (only_price(prices, scope, table) for scope in (Scope.NODATA, Scope.OTHERS))
        if by_value and others:
            problem = tr("'value' already prices every class that is not listed. Delete it, or the * in row {row}.")
            raise table.error(by_value[0].row, problem.format(row=others.row))
        self.by_value, self._table = by_value[0] if by_value else None, table
        others = others or self.by_value
        number = {price: index for index, price in enumerate(prices, start=2)}
        choices = [frozenset([nodata] if nodata else []), frozenset(), *(frozenset([price]) for price in prices)]
        self.tariff = Tariff(item, choices)
        self._others = number[others] if others else UNPRICED
        self.is_complete = others is not None
        exact = sorted(classes.numbers.items(), key=lambda pair: pair[0])
        self._values = np.array([value for value, _ in exact] + [np.inf])
        self._value_choice = np.array([number[price] for _, price in exact] + [self._others])
        self._lows = np.array([-np.inf] + [price.low for price in classes.ranges])
        self._highs = np.array([-np.inf] + [price.high for price in classes.ranges])
        self._range_choice = np.array([self._others] + [number[price] for price in classes.ranges])
        self._dtype = np.min_scalar_type(len(choices))
        self._of_bytes = self._search(np.append(np.arange(256.0), np.nan))

    def choices(self, values: np.ndarray) -> np.ndarray:
        """The number in `tariff` of each value's price."""
        as_bytes = np.fmin(np.abs(values), 256).astype(np.intp)
        choice = self._of_bytes.take(as_bytes)
        # Most class rasters hold bytes, which a table settles far sooner than a search.
        other = ((as_bytes != values) | (as_bytes == 256)) & (values == values)
        if other.any():
            choice[other] = self._search(values[other])
        return choice

    def weights(self, values: np.ndarray) -> np.ndarray:
        """What each value's price is multiplied by: itself under the row 'value', and otherwise 1."""
        weights = np.where(self.choices(values) == self._others, values, 1.0)
        is_bad = ~(weights >= 0) | np.isinf(weights)
        if self.by_value is not None and is_bad.any():
            problem = tr(
                "'{item}' holds the value {value:g}, which cannot be a price. Declare it as nodata, or give the "
                "range ..0 a row."
            )
            raise self._table.error(self.by_value.row, problem.format(item=self.tariff.item, value=weights[is_bad][0]))
        return weights

    def _search(self, values: np.ndarray) -> np.ndarray:
        slack = np.where(values == np.round(values), 0, np.abs(values) * _SINGLE_PRECISION)
        band = np.searchsorted(self._lows, values + slack, side="right") - 1
        choice = np.where(values + slack < self._highs[band], self._range_choice[band], self._others)
        nearest = np.minimum(np.searchsorted(self._values, values - slack), len(self._values) - 1)
        choice = np.where(self._values[nearest] <= values + slack, self._value_choice[nearest], choice)
        return np.where(np.isnan(values), NODATA, choice).astype(self._dtype)
