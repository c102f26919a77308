"""Matching the features of a vector layer to the rows of the cost table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..feedback import Feedback
from ..inputs.amounts import parse_amount
from ..inputs.columns import marks_in
from ..inputs.cost_table import Charge, ClassPrices, CostTable, Price, Scope, class_key, class_label, fold, only_price
from ..inputs.parameters.land import CostLayer
from ..inputs.sources import VectorSource, find_field, name_field
from ..text import listing, tr


@dataclass(frozen=True)
class Match:
    """A feature's class, and its rows: one for each field that a row matches, or else the `*` row.

    `zones` are its rows with a distance, which are matched on their own.
    """

    label: str
    prices: frozenset[Price]
    zones: frozenset[Price]

    @property
    def is_priced(self) -> bool:
        return bool(self.prices or self.zones)


class FeaturePrices:
    def __init__(self, layer: CostLayer, source: VectorSource, table: CostTable) -> None:
        self._item, self._table = layer.item, table
        self._rows = table.for_item(layer.item)
        self.zone_rows = [price for price in self._rows if price.within]
        distances = sorted({0.0, *(price.within for price in self.zone_rows)})
        self._others = [only_price([p for p in self._rows if p.within == d], Scope.OTHERS, table) for d in distances]
        self.nodata = only_price(self._rows, Scope.NODATA, table)
        own = find_field(source, layer.field, layer.field_parameter) if layer.field else ""
        by_field: dict[str, list[Price]] = {own: []} if own else {}
        for price in self._rows:
            if price.scope in (Scope.VALUE, Scope.RANGE):
                by_field.setdefault(self._field_of(price, own, layer, source), []).append(price)
        self.fields = list(by_field)
        self._classes = [
            [
                ClassPrices([price for price in prices if price.within == distance], table)
                for prices in by_field.values()
            ]
            for distance in distances
        ]
        self.reach = distances[-1]
        is_crossed = any(price.charge is Charge.CROSSING for price in self._rows)
        self._name_field = name_field(source.fields) if is_crossed else ""
        self.wanted_fields = list(dict.fromkeys([*self.fields, *filter(None, [self._name_field])]))
        self._layer, self._source = layer, source
        self._seen: dict[tuple[str, ...], Match] = {}
        self._marks: list[set[str]] = [set() for _ in self.fields]

    def _field_of(self, price: Price, own: str, layer: CostLayer, source: VectorSource) -> str:
        if price.fields:
            known = {fold(name) for name in source.fields}
            wanted = next((name for name in price.fields if fold(name) in known), price.fields[0])
            asked_by = tr("Cost table '{table}', row {row}").format(table=self._table.name, row=price.row)
            return find_field(source, wanted, asked_by)
        if own:
            return own
        if layer.field_parameter:
            problem = tr("nothing says which field of '{layer}' holds the class '{label}'. Set {parameter}.")
        else:
            problem = tr("nothing says which field of '{layer}' holds the class '{label}'. Add a 'field' column.")
        raise self._table.error(
            price.row, problem.format(layer=source.name, label=price.label, parameter=layer.field_parameter)
        )

    def require_field(self) -> None:
        """For when some feature has no price: without a field, none of them has a class."""
        if self.fields:
            return
        if self._layer.field_parameter:
            problem = tr(
                "{parameter} is empty, so the features of '{layer}' have no class. Set it to one of: {fields}."
            )
        else:
            problem = tr("No row of the cost table has a 'field' for '{layer}'. Its fields are: {fields}.")
        remedy = tr("For one price throughout, give '{item}' a row with class * in the cost table (COSTS).")
        text = problem.format(
            parameter=self._layer.field_parameter, layer=self._source.name, fields=listing(self._source.fields)
        )
        raise InputError(f"{text if self._source.fields else ''} {remedy.format(item=self._item)}".strip())

    def judge_numbers(self, rows: Sequence[Sequence[Any]]) -> None:
        """Note the decimal mark of each text field that is priced by ranges, before any feature is matched."""
        for column in range(len(self.fields)):
            if any(classes[column].ranges for classes in self._classes):
                self._marks[column] = marks_in({row[column] for row in rows if isinstance(row[column], str)})

    def _price_of(self, classes: ClassPrices, column: int, value: Any) -> Price | None:
        """Text such as 1.250,5 lies in a range as its number does."""
        key, found = class_key(value), classes.match(class_key(value))
        is_listed = found is not None and found.scope is Scope.VALUE
        amount = parse_amount(value) if isinstance(value, str) and classes.ranges and not is_listed else None
        if amount is None or amount.currency.isalpha():  # FR 12 is a road, and no price
            return found
        number = amount.settled(self._marks[column])
        if number is None and not isinstance(key, float):
            problem = tr(
                "Layer '{layer}': '{text}' in field '{field}' could be read two ways, so its range is not known. "
                "Make it a field of numbers."
            )
            raise InputError(problem.format(layer=self._source.name, text=value, field=self.fields[column]))
        return found if number is None else classes.match(number)

    def match(self, values: Sequence[Any]) -> Match:
        values = values[: len(self.fields)]
        key = tuple(map(repr, values))
        if key not in self._seen:
            self._seen[key] = self._match(values)
        return self._seen[key]

    def name(self, values: Sequence[Any]) -> str:
        return class_label(values[self.wanted_fields.index(self._name_field)]) if self._name_field else ""

    def _match(self, values: Sequence[Any]) -> Match:
        def listed(by_distance: list[list[ClassPrices]]) -> dict[Price, Any]:
            found = [
                (self._price_of(classes, column, value), value)
                for own in by_distance
                for column, (classes, value) in enumerate(zip(own, values))
            ]
            return {price: value for price, value in found if price is not None}

        matched, zones = listed(self._classes[:1]), listed(self._classes[1:])
        label = next(filter(None, map(class_label, values)), "")
        label = class_label(matched[max(matched, key=lambda price: price.amount)]) if matched else label
        return Match(
            label,
            frozenset(matched or filter(None, self._others[:1])),
            frozenset(zones or filter(None, self._others[1:])),
        )

    def report_unmatched(self, feedback: Feedback) -> None:
        """A misspelt class would silently fall to the `*` row, so say which rows found nothing."""
        used = frozenset().union(*(match.prices | match.zones for match in self._seen.values()))
        listed = [price for price in self._rows if price.scope in (Scope.VALUE, Scope.RANGE)]
        found = {(price.keys, price.low, price.high) for price in used}
        unused = [price for price in listed if (price.keys, price.low, price.high) not in found]
        if not unused or not self._seen:
            return
        message = tr("No feature of '{item}' near the corridor has these classes of the cost table: {classes}.")
        text = message.format(item=self._item, classes=listing(price.label for price in unused))
        if any(price.spelling_unsure for price in unused):
            feedback.warn(f"{text} {tr('The file does not say its encoding; save it as UTF-8.')}")
        elif len(unused) == len(listed):
            feedback.warn(f"{text} {tr('Check the class field.')}")
        else:
            feedback.info(text)
