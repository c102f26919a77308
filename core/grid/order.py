"""Putting drawn sections in order from inlet to outlet, all running from left to right."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.segments import Segments, chainage, cross, distance_to_segment, norm, unit
from ..geometry.shapes import LINE, RING, Shapes
from ..inputs.cost_table import class_key
from ..text import listing, tr
from .section import ON_SECTION, Section, strip_outline


def natural_key(value: Any) -> list[tuple[int, Any]]:
    """Numbers by size, also inside text.

    >>> sorted(["S10", "s2", "S2b"], key=natural_key)
    ['s2', 'S2b', 'S10']
    """
    key = class_key(value)
    if isinstance(key, float):
        return [(0, key)]
    return [(0, float(part)) if part.isdecimal() else (1, part) for part in re.split(r"(\d+)", key or "") if part]


def by_field(sections: list[tuple[Section, Any]], feedback: Feedback) -> list[Section]:
    ordered = [section for section, _ in sorted(sections, key=lambda pair: natural_key(pair[1]))]
    jumped = _jumped(ordered)
    if jumped:
        warning = tr("In the order of ORDER_FIELD the corridor doubles back across these sections: {names}.")
        feedback.warn(warning.format(names=listing(jumped)))
    return ordered


def by_geometry(
    sections: list[Section], inlet: np.ndarray | None, outlet: np.ndarray | None, feedback: Feedback
) -> list[Section]:
    chords = np.array([section.vertices[[0, -1]] for section in sections])
    ends = [point for point in (inlet, outlet) if point is not None]
    # A walk from neighbour to neighbour stops at an end of the corridor, so that is a place to start another.
    starts = {
        _walk(chords, 0, feedback)[-1],
        *(int(distance_to_segment(p, chords[:, 0], chords[:, 1]).argmin()) for p in ends),
    }
    orders = [*(_walk(chords, start, feedback) for start in sorted(starts)), list(range(len(sections)))]
    candidates = [[sections[number] for number in order] for order in orders]
    doubts = [_jumped(candidate) or _turned_back(candidate) for candidate in candidates]
    if all(doubts):
        problem = tr("The order of the sections is not clear near {names}. Number them and set ORDER_FIELD.")
        raise InputError(problem.format(names=listing(doubts[0], 6)))

    def length(ordered: list[Section]) -> float:
        to_ends = (min(section.distance(point[None])[0] for section in (ordered[0], ordered[-1])) for point in ends)
        return chainage(np.array([section.middle for section in ordered]))[-1] + sum(to_ends)

    ordered = min((candidate for candidate, doubt in zip(candidates, doubts) if not doubt), key=length)
    lean = end_preference(ordered, inlet, outlet)
    if lean < 0 or (lean == 0 and sections.index(ordered[0]) > sections.index(ordered[-1])):
        ordered.reverse()
    feedback.info(tr("Sections from inlet to outlet: {names}.").format(names=listing((s.name for s in ordered), 100)))
    if lean == 0:
        warning = tr(
            "Nothing says which way the line flows, so it starts at the end that was drawn first ({name}). "
            "Set INLET or ORDER_FIELD to choose."
        )
        feedback.warn(warning.format(name=ordered[0].name))
    return ordered


def _walk(chords: np.ndarray, start: int, feedback: Feedback) -> list[int]:
    samples = chords[:, :1] + np.array([0.1, 0.5, 0.9])[:, None] * (chords[:, 1:] - chords[:, :1])
    along = unit(chords[:, 1] - chords[:, 0])
    order, left = [start], np.delete(np.arange(len(chords)), start)
    while len(left):
        feedback.progress()
        here = order[-1]
        to_them = distance_to_segment(samples[here], chords[left, :1], chords[left, 1:]).mean(axis=1)
        to_me = distance_to_segment(samples[left], *chords[here]).mean(axis=1)
        # Sections end to end are on two legs of a U-turn, and no neighbours however near.
        step = unit(samples[left, 1] - samples[here, 1])
        is_in_line = np.maximum(np.abs(cross(step, along[here])), np.abs(cross(step, along[left]))) < 0.25
        nearest = int((np.minimum(to_them, to_me) * np.where(is_in_line, 5, 1)).argmin())
        order.append(int(left[nearest]))
        left = np.delete(left, nearest)
    return order


def _jumped(ordered: list[Section]) -> list[str]:
    """The sections that the way from one middle to the next passes over."""
    if len(ordered) < 3:
        return []
    shapes = Shapes.from_paths([section.vertices for section in ordered], LINE)
    spans = ShapeIndex(shapes, bounds_of(shapes.xy)).spans(Segments.along(np.array([s.middle for s in ordered])))
    others = spans.feature[(spans.feature < spans.segment) | (spans.feature > spans.segment + 1)]
    return [ordered[number].name for number in np.unique(others)]


def _turned_back(ordered: list[Section]) -> list[str]:
    """The sections that do not have their two neighbours on opposite sides."""
    return [
        section.name
        for before, section, after in zip(ordered, ordered[1:], ordered[2:])
        if cross(section.chord, np.array([before.middle, after.middle]) - section.middle).prod() >= 0
    ]


def end_preference(ordered: list[Section], inlet: np.ndarray | None, outlet: np.ndarray | None) -> float:
    """Positive if the given ends suit this direction better than the reverse."""
    return sum(
        sign * float(ordered[-1].distance(point[None])[0] - ordered[0].distance(point[None])[0])
        for point, sign in ((inlet, 1), (outlet, -1))
        if point is not None
    )


def left_to_right(sections: list[Section]) -> list[Section]:
    """So that the direction in which a section was drawn changes nothing."""
    flow = np.gradient(np.array([section.middle for section in sections]), axis=0)
    return [s.reversed() if cross(heading, s.chord) > 0 else s for s, heading in zip(sections, flow)]


def strips_holding(sections: list[Section], point: np.ndarray) -> list[int]:
    outlines = Shapes.from_paths([strip_outline(a, b) for a, b in zip(sections, sections[1:])], RING)
    return np.unique(ShapeIndex(outlines, bounds_of(point[None], 1.0)).at_points(point[None])[1]).tolist()


def with_ends(
    sections: list[Section], inlet: np.ndarray | None, outlet: np.ndarray | None, feedback: Feedback
) -> list[Section]:
    """Add the inlet and the outlet as sections of one point."""
    if len(sections) > 1:
        if end_preference(sections, inlet, outlet) < 0:
            problem = tr(
                "ORDER_FIELD runs from {first} to {last}, against the direction of INLET and OUTLET. "
                "Swap the ends, or renumber the sections."
            )
            raise InputError(problem.format(first=sections[0].name, last=sections[-1].name))
        sections = left_to_right(sections)
    if inlet is not None:
        sections = _starting_at(sections, Section.at("INLET", inlet), feedback)
    if outlet is not None:
        sections = _starting_at(sections[::-1], Section.at("OUTLET", outlet), feedback)[::-1]
    if len(sections) < 2:
        raise InputError(tr("A route needs at least two sections. Draw another, or give INLET and OUTLET."))
    return left_to_right(sections)


def _starting_at(sections: list[Section], end: Section, feedback: Feedback) -> list[Section]:
    point = end.vertices
    distance = np.array([section.distance(point)[0] for section in sections])
    nearest = int(distance.argmin())
    if distance[nearest] <= ON_SECTION:
        passed, behind = nearest + 1, sections[:nearest]
    else:
        strips = strips_holding(sections, point[0]) if len(sections) > 1 else []
        passed = strips[0] + 1 if strips else 0
        behind = sections[:passed]
    if passed == len(sections) and sections[-1].is_point:
        raise InputError(tr("INLET and OUTLET are the same point. Move one of them."))
    if behind:
        warning = tr("{end} lies inside the corridor, so the sections beyond it are left out: {names}.")
        feedback.warn(warning.format(end=end.name, names=listing(section.name for section in behind)))
    if not passed and nearest > 0 and _is_beside(sections[0], sections[1], point[0]):
        problem = tr(
            "{end} lies beside section {near}, not beyond section {first}, so the route would have to turn back. "
            "Move it, or lengthen or delete sections."
        )
        raise InputError(problem.format(end=end.name, near=sections[nearest].name, first=sections[0].name))
    return [end, *sections[passed:]]


def _is_beside(first: Section, second: Section, point: np.ndarray) -> bool:
    sides = cross(first.chord, np.array([point, second.middle]) - first.middle)
    return bool(sides[0] * sides[1] > 0 and norm(first.chord) > 0)
