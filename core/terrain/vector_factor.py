"""A vector layer, priced by length inside, by length nearby and by crossing."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..geometry.arrays import expand, key_of, pairs, run_starts
from ..geometry.contacts import ShapeIndex, Spans
from ..geometry.corridor import Corridor
from ..geometry.segments import Segments
from ..geometry.shapes import LINE, POINT, RING, Shapes
from ..inputs.cost_table import Charge, CostTable
from ..inputs.features import Features
from ..inputs.parameters.land import Terrain
from ..text import tr
from .bill import Bill, Tariff
from .factor import Cover, Crossing, forbidden_by_table, main_classes
from .feature_prices import FeaturePrices
from .zones import Zones

# Metres. Crossings this close are one, as where two features meet end to end.
_SAME_PLACE = 0.001


class VectorFactor:
    def __init__(
        self,
        item: str,
        features: Features,
        prices: FeaturePrices,
        table: CostTable,
        terrain: Terrain,
        bounds: np.ndarray,
    ) -> None:
        self.item = item
        self.name, self.shapes = features.name, _without_scraps(features.shapes)
        self.prices, self._terrain = prices, terrain
        self._values = features.values
        prices.judge_numbers(features.values)
        self._matches = (
            list(map(prices.match, features.values)) if prices.fields else [prices.match(())] * len(features.ids)
        )
        # Equal classes share one match, and a layer has few.
        distinct = list({id(match): match for match in self._matches}.values())
        numbers = {id(match): number for number, match in enumerate(distinct)}
        kind = np.array([numbers[id(match)] for match in self._matches], np.intp)
        choices = {choice: number for number, choice in enumerate({match.prices: 0 for match in distinct})}
        self._choice = np.array([choices[match.prices] for match in distinct], np.intp)[kind]
        self._lacks_price = np.array([not match.is_priced for match in distinct], bool)[kind]
        self.zones = Zones(self.shapes, [match.zones for match in distinct], kind, bounds)
        self._by_length, self._by_crossing = (
            Tariff(item, [frozenset(price for price in choice if price.charge is charge) for choice in choices])
            for charge in (Charge.LENGTH, Charge.CROSSING)
        )
        self._with_zones = Tariff(item, [*self._by_length.choices, *(frozenset([row]) for row in self.zones.rows)])
        angles = [max((price.min_angle for price in choice), default=0.0) for choice in choices]
        self._min_angle = np.array(angles, float)[self._choice]
        self._nodata = Tariff(item, [frozenset([prices.nodata] if prices.nodata else [])])
        self._is_crossed = np.array([bool(choice) for choice in self._by_crossing.choices], bool)[self._choice]
        self._all = Tariff(item, list(choices))
        self._is_forbidden = self._all.is_forbidden[self._choice]

        self._is_area = np.bincount(self.shapes.feature[self.shapes.kind == RING], minlength=len(self._choice)) > 0
        self._has_areas = bool(self._is_area.any()) or (not len(self.shapes) and not self._is_crossed.any())
        self.charges_entries = bool((self._is_area & self._is_crossed).any())
        self._check_kinds(prices, table)
        self._index = ShapeIndex(self.shapes.subset(self.shapes.kind != POINT), bounds)

    def _check_kinds(self, prices: FeaturePrices, table: CostTable) -> None:
        shapes, name = self.shapes, self.name
        for choice in np.unique(self._choice[shapes.feature[shapes.kind == POINT]]):
            for price in (one for one in self._all.choices[choice] if not one.is_blank):
                problem = tr("layer '{layer}' holds points, which need a distance. Enter one under 'within'.")
                raise table.error(price.row, problem.format(layer=name))
        for choice in np.unique(self._choice[shapes.feature[shapes.kind == LINE]]):
            for price in self._by_length.choices[choice]:
                if price.amount or price.share:
                    problem = tr(
                        "layer '{layer}' holds lines. Price them per crossing, or enter a distance under 'within'."
                    )
                    raise table.error(price.row, problem.format(layer=name))
        nodata = prices.nodata
        if nodata is None or not (nodata.amount or nodata.charge is Charge.FORBIDDEN):
            return
        if nodata.charge is Charge.CROSSING or not self._has_areas:
            problem = tr("'nodata' is the ground outside polygons. It is priced per length, and not for lines.")
            raise table.error(nodata.row, problem)

    def unpriced_classes(self, corridor: Corridor) -> list[tuple[str, int]]:
        """Each class in the corridor that has no price, and its kind of shape."""
        if not self._lacks_price.any():
            return []
        features = corridor.features_in(self.shapes.subset(self._lacks_price[self.shapes.feature]))
        kind = np.zeros(len(self._choice), np.intp)
        kind[self.shapes.feature] = self.shapes.kind
        return sorted({(self._matches[feature].label, int(kind[feature])) for feature in features})

    def hazards(self) -> tuple[Shapes, Shapes]:
        """The lines that it costs something to touch, and the polygons that are forbidden."""
        is_dear = (self._by_crossing.amount[self._choice] > 0) | self._is_forbidden
        lines = self.shapes.subset((self.shapes.kind == LINE) & is_dear[self.shapes.feature])
        return lines, self.shapes.subset((self.shapes.kind == RING) & self._is_forbidden[self.shapes.feature])

    def unpriced(self, corridor: Corridor, feedback: Feedback) -> list[str]:
        labels = sorted({label for label, _ in self.unpriced_classes(corridor)})
        if labels and (self.shapes.kind == POINT).any() and not self.prices.zone_rows:
            problem = tr(
                "Layer '{layer}' holds points. Give it a row with a distance under 'within', or use it as NO_GO."
            )
            raise InputError(problem.format(layer=self.name))
        if labels:
            self.prices.require_field()
        return labels

    def forbid_unpriced(self, corridor: Corridor, feedback: Feedback) -> list[str]:
        labels = sorted({label for label, _ in self.unpriced_classes(corridor)})
        self._is_forbidden |= self._lacks_price & bool(labels)
        return labels

    def charge(self, segments: Segments, length: np.ndarray, bill: Bill) -> None:
        if self._min_angle.any():
            spans, touching, angle = self._index.angled(segments)
            is_flat = angle < self._min_angle[touching.feature] - 1e-9
            reason = tr("a crossing of '{item}' flatter than its min_angle").format(item=self.item)
            bill.forbid(reason, np.bincount(touching.segment[is_flat], minlength=len(segments)) > 0)
        else:
            spans = self._index.spans(segments)
        if self.zones.rows:
            self._charge_zones(segments, spans, length, bill)
        if self._is_forbidden.any():
            met = np.bincount(spans.segment[self._is_forbidden[spans.feature]], minlength=len(segments)) > 0
            bill.forbid(forbidden_by_table(self.item), met)
        if self._has_areas:
            self._charge_areas(segments, spans, length, bill)
        if self._is_crossed.any():
            entries, is_new = self._crossings(segments, spans)
            segment, place = entries.segment[is_new], np.cumsum(is_new) - 1
            bill.add_contested(self._by_crossing, segment, np.ones(len(segment)), place, self._choice[entries.feature])

    def _charge_zones(self, segments: Segments, spans: Spans, length: np.ndarray, bill: Bill) -> None:
        """The item's priced polygons compete with its zones, and both are measured exactly."""
        near, tariff = self.zones.spans(segments, bill.blur), self._with_zones
        near = replace(near, feature=near.feature + len(self._by_length.choices))
        is_closed = tariff.is_forbidden[near.feature]
        reason = tr("the ground near '{item}' that the cost table forbids").format(item=self.item)
        bill.forbid(reason, np.bincount(near.segment[is_closed], minlength=len(segments)) > 0)
        is_priced = np.array([bool(choice) for choice in self._by_length.choices], bool)[self._choice] & self._is_area
        inside = spans[np.flatnonzero(is_priced[spans.feature])]
        both = near[np.flatnonzero(~is_closed)] + replace(inside, feature=self._choice[inside.feature])
        segment, share, piece, choice = _cut(segments, both)
        bill.add_contested(tariff, segment, share * length[segment], piece, choice)

    def _charge_areas(self, segments: Segments, spans: Spans, length: np.ndarray, bill: Bill) -> None:
        segment, share, piece, feature = self._pieces(segments, spans, self._terrain)
        if not self.zones.rows:
            bill.add_contested(self._by_length, segment, share * length[segment], piece, self._choice[feature])
        if self._nodata.amount[0]:
            uncovered = _uncovered(len(segments), segment, share, piece)[None]
            bill.add_block(self._nodata, np.arange(len(segments)), np.zeros(uncovered.shape, int), uncovered, length)
        if self._nodata.is_forbidden[0]:
            segment, share, piece, _ = self._pieces(segments, spans, Terrain.PROFILE)
            outside = _uncovered(len(segments), segment, share, piece) * np.maximum(segments.length, 1)
            bill.forbid(forbidden_by_table(self.item), outside > _SAME_PLACE)

    def _pieces(
        self, segments: Segments, spans: Spans, terrain: Terrain
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Each piece's segment and share of it; then (piece, feature) for each polygon that covers a piece."""
        spans = spans[np.flatnonzero(self._is_area[spans.feature])]
        length = segments.length[spans.segment]
        if terrain is Terrain.GRID_POINTS:
            at_tail, at_head = spans[spans.start == 0], spans[spans.end == length]
            piece = np.concatenate([at_tail.segment, at_head.segment + len(segments)])
            halves = np.tile(np.arange(len(segments)), 2)
            return halves, np.full(len(halves), 0.5), piece, np.concatenate([at_tail.feature, at_head.feature])
        return _cut(segments, spans)

    def _crossings(self, segments: Segments, spans: Spans) -> tuple[Spans, np.ndarray]:
        """Where segments arrive at a feature, in order, and True at each that is a new place."""
        spans = spans[np.flatnonzero(self._is_crossed[spans.feature])]
        spans = spans.merged(key_of(spans.segment, spans.feature, len(self._choice)))
        if self._has_areas:
            # Overlapping polygons at one price are one area; neighbours that only abut are entered one by one.
            group = key_of(spans.segment, self._choice[spans.feature], len(self._by_crossing.choices))
            spans, is_new = spans.places(group, gap=-_SAME_PLACE)
            spans = spans[is_new]
        # What touches a segment's first point was counted by the segment before.
        spans = spans[np.flatnonzero((spans.start > 0) | segments.opens[spans.segment])]
        spans = spans[np.argsort(pairs(spans.segment, spans.start), kind="stable")]
        is_new = run_starts(spans.segment)
        is_new[1:] |= np.diff(spans.start) > _SAME_PLACE
        return spans, is_new

    def _lines_at(self, point: np.ndarray, features: list[int]) -> list[list[int]]:
        """The features of each line that is crossed at a point. Those of one name that end there are one line."""
        if len(features) == 1:
            return [features]
        lines: dict[int | str, list[int]] = {}
        for feature in features:
            paths = np.flatnonzero((self.shapes.feature == feature) & (self.shapes.kind == LINE))
            tips = [tip for path in paths.tolist() for tip in self.shapes.path(path)[[0, -1]]]
            is_end = sum(math.dist(tip, point) <= _SAME_PLACE for tip in tips) == 1
            lines.setdefault(self.prices.name(self._values[feature]) if is_end else feature, []).append(feature)
        return list(lines.values())

    def cover(self, segments: Segments) -> Cover:
        spans, touching, angle = self._index.angled(segments)
        entries, is_new = self._crossings(segments, spans)
        before = np.append(0.0, np.cumsum(segments.length))
        contacts = before[touching.segment] + touching.start

        cost, crossings = self._by_crossing.amount[self._choice[entries.feature]], []
        for place in np.split(np.arange(len(entries)), np.flatnonzero(is_new))[1:]:
            dearest_first = place[np.argsort(-cost[place], kind="stable")]
            at, along = int(entries.segment[dearest_first[0]]), float(entries.start[dearest_first[0]])
            is_there = np.abs(contacts - before[at] - along) <= _SAME_PLACE
            point = segments.at(np.array([at]), np.array([along / (segments.length[at] or 1)]))[0]
            for number, line in enumerate(self._lines_at(point, entries.feature[dearest_first].tolist())):
                flattest = float(np.fmin.reduce(angle[is_there & np.isin(touching.feature, line)], initial=np.nan))
                label, name = self._matches[line[0]].label, self.prices.name(self._values[line[0]])
                # A place is paid for once, at the dearest price.
                paid = 0.0 if number else float(cost[dearest_first[0]])
                crossings.append(Crossing(self.item, label, at, along, paid, flattest, name))
        if not self._has_areas:
            return Cover([""] * len(segments), None, crossings)
        segment, share, piece, feature = self._pieces(segments, spans, self._terrain)
        uncovered = _uncovered(len(segments), segment, share, piece)
        winner = _dearest_of_each(piece, self._by_length.amount[self._choice[feature]])
        main = main_classes(
            len(segments),
            np.append(segment[piece[winner]], np.arange(len(segments))),
            [self._matches[number].label for number in feature[winner]] + [""] * len(segments),
            np.append(share[piece[winner]], uncovered),
        )
        is_by_length = any(self._by_length.choices) or bool(self._nodata.choices[0]) or not len(self.shapes)
        return Cover(main, uncovered if is_by_length else None, crossings)


def _cut(segments: Segments, spans: Spans) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """The segments cut at the ends of all spans, as `_pieces` gives them."""
    length = segments.length[spans.segment]
    # Where a boundary is merely crossed, the stretch on it is too short to matter.
    kept = np.flatnonzero((spans.end - spans.start > 1e-4) | (length <= 1e-4))
    spans, length = spans[kept], length[kept]
    is_point = length == 0
    ends = np.concatenate([spans.start, spans.end + is_point]) / np.tile(length + is_point, 2)
    cuts, number = np.unique(pairs(np.tile(spans.segment, 2), ends), return_inverse=True)
    first, last = number[: len(spans)], number[len(spans) :]
    span, piece = expand(first, last - first)
    return cuts.real[:-1].astype(np.intp), np.diff(cuts.imag), piece, spans.feature[span]


def _without_scraps(shapes: Shapes) -> Shapes:
    """Repair tools leave stray lines and points in a polygon's collection; only its largest kind counts."""
    if not len(shapes):
        return shapes
    is_first = run_starts(shapes.feature)
    largest = np.maximum.reduceat(shapes.kind, np.flatnonzero(is_first))
    return shapes.subset(shapes.kind == largest[np.cumsum(is_first) - 1])


def _uncovered(size: int, segment: np.ndarray, share: np.ndarray, covered_pieces: np.ndarray) -> np.ndarray:
    covered = np.unique(covered_pieces)
    uncovered = 1 - np.bincount(segment[covered], share[covered], size)
    return np.where(uncovered > 1e-9, uncovered, 0.0)


def _dearest_of_each(group: np.ndarray, cost: np.ndarray) -> np.ndarray:
    order = np.lexsort((-cost, group))
    return order[run_starts(group[order])]
