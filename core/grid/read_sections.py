"""From the features that a user drew to clean sections: whole, distinct and not crossing."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from .. import limits
from ..errors import InputError
from ..feedback import Feedback
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.segments import norm, unit, without_repeats
from ..geometry.shapes import LINE, Shapes
from ..inputs.cost_table import class_key, class_label
from ..inputs.features import Features
from ..text import listing, tr
from .section import ON_SECTION, Section


def lines_by_feature(features: Features, parameter: str, feedback: Feedback) -> dict[int, list[np.ndarray]]:
    """Each feature's lines, by its number. Features without any length are left out, with a warning."""
    shapes = features.shapes
    if (shapes.kind != LINE).any():
        problem = tr("{parameter}: layer '{layer}' must hold lines only. Choose a line layer.")
        raise InputError(problem.format(parameter=parameter, layer=features.name))
    lines = defaultdict(list)
    for path, feature in enumerate(shapes.feature.tolist()):
        line = without_repeats(shapes.path(path))
        if len(line) > 1:
            lines[feature].append(line)
    if not lines:
        problem = tr("{parameter}: layer '{layer}' has no lines. Draw some, or check its filter and selection.")
        raise InputError(problem.format(parameter=parameter, layer=features.name))
    empty = [feature_id for number, feature_id in enumerate(features.ids) if number not in lines]
    if empty:
        warning = tr("Layer '{layer}': these features have no length and are left out: {features}.")
        feedback.warn(warning.format(layer=features.name, features=listing(empty)))
    return lines


def drawn_sections(features: Features, order_field: str, feedback: Feedback) -> list[tuple[Section, Any]]:
    """Each section with its value of the order field, in the order of the features."""
    groups: dict[Any, list[tuple[int, np.ndarray]]] = defaultdict(list)
    seen: dict[bytes, int] = {}
    for number, lines in lines_by_feature(features, "SECTIONS", feedback).items():
        key = class_key(features.values[number][0]) if order_field else number
        for line in lines:
            twin = seen.get(_fingerprint(line))
            if twin is None:
                seen[_fingerprint(line)] = number
                groups[key].append((number, line))
            elif twin != number:
                warning = tr("Layer '{layer}': feature {copy} repeats feature {first} and is left out.")
                feedback.warn(warning.format(layer=features.name, copy=features.ids[number], first=features.ids[twin]))
    if None in groups:
        blank = listing(features.ids[n] for n, _ in groups[None])
        problem = tr("Layer '{layer}': these features have no '{field}': {features}. Fill it in, or clear ORDER_FIELD.")
        raise InputError(problem.format(layer=features.name, field=order_field, features=blank))
    limits.check(len(groups), limits.SECTIONS, tr("sections"), tr("Draw the sections farther apart."))

    sections = []
    for members in groups.values():
        number = members[0][0]
        value = features.values[number][0] if order_field else None
        name = class_label(value) if order_field else tr("feature {id}").format(id=features.ids[number])
        rows = _rows([line for _, line in members])
        if len(rows) > 1 and order_field:
            problem = tr(
                "Layer '{layer}': several sections have '{field}' = {value} (features {features}). "
                "Give each its own value, or clear ORDER_FIELD."
            )
            alike = listing(dict.fromkeys(features.ids[n] for n, _ in members))
            raise InputError(problem.format(layer=features.name, field=order_field, value=name, features=alike))
        for part, row in enumerate(rows, start=1):
            sections.append((Section(name if len(rows) == 1 else f"{name}/{part}", row), value))
    _require_no_crossing([section for section, _ in sections], features.name)
    return sections


def _fingerprint(line: np.ndarray) -> bytes:
    """The same for a line in either direction."""
    whole = np.round(line / 0.001).astype(np.int64)
    return min(whole.tobytes(), whole[::-1].tobytes())


def _rows(lines: list[np.ndarray]) -> list[tuple[np.ndarray, ...]]:
    """Parts that continue one another make one section; parts side by side are sections of their own."""
    if len(lines) == 1:
        return [(lines[0],)]
    chords = np.array([line[-1] - line[0] for line in lines])
    axis = unit(chords[norm(chords).argmax()])
    lines = sorted(
        (line if (line[-1] - line[0]) @ axis >= 0 else line[::-1] for line in lines), key=lambda x: x[0] @ axis
    )
    row = [lines[0]]
    for line in lines[1:]:
        gap = line[0] - row[-1][-1]
        if norm(gap) <= ON_SECTION:
            row[-1] = np.concatenate([row[-1], line[1:]])
        elif gap @ axis > 0.5 * norm(gap):
            row.append(line)
        else:
            return [(line,) for line in lines]
    return [tuple(row)]


def _require_no_crossing(sections: list[Section], layer: str) -> None:
    """Sections may meet at their ends, as in a fan round a bend."""
    owner = np.array([number for number, section in enumerate(sections) for _ in section.lines])
    shapes = Shapes.from_paths([line for section in sections for line in section.lines], LINE)
    edges, path = shapes.edges
    spans = ShapeIndex(shapes, bounds_of(shapes.xy)).spans(edges)
    spans = spans[owner[path[spans.segment]] < owner[spans.feature]]
    both = np.array([owner[path[spans.segment]], owner[spans.feature]])
    place = edges.at(spans.segment, (spans.start + spans.end) / 2 / edges.length[spans.segment])
    tips = np.array([section.vertices[[0, -1]] for section in sections])
    is_at_tip = (norm(tips[both] - place[:, None]) <= ON_SECTION).any(axis=(0, 2))
    crossing = np.unique(both.T[~is_at_tip], axis=0)
    if len(crossing):
        pairs = listing((f"{sections[a].name} × {sections[b].name}" for a, b in crossing), 12)
        problem = tr("Layer '{layer}': these sections cross each other: {pairs}. Shorten or turn them.")
        raise InputError(problem.format(layer=layer, pairs=pairs))
