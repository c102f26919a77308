"""Several rows for one well, as regulators publish them: one for each month."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..text import listing, tr
from .cost_table import fold
from .parameters.gathering import Repeats
from .wells import Well


def without_repeated_rows(rows: list[Well], repeats: Repeats, same_place: float, feedback: Feedback) -> list[Well]:
    """`rows` are in the working plane. Rows that are added stay apart, since their pad adds them."""
    groups = _by_name_and_place(rows, same_place, feedback)
    unnamed = [row.name for group in groups if len(group) > 1 and not group[0].is_named for row in group]
    repeated = [f"{group[0].name} ({len(group)})" for group in groups if len(group) > 1 and group[0].is_named]
    spread = Counter(group[0].name for group in groups)
    if max(spread.values()) > 1:
        warning = tr("These names are at several places, and count as a source at each: {names}.")
        feedback.warn(warning.format(names=listing(name for name, count in spread.items() if count > 1)))
    if repeats is Repeats.ADDED:
        if repeated:
            warning = tr(
                "These have several rows at one place, whose rates are added: {names}. "
                "If the rows are months of one well, set REPEATS."
            )
            feedback.warn(warning.format(names=listing(repeated)))
        if unnamed:
            warning = tr(
                "These share a place and have no name, and their rates are added: {names}. "
                "If they are months of one well, set NAME_FIELD and REPEATS."
            )
            feedback.warn(warning.format(names=listing(unnamed)))
        return rows
    if unnamed:
        problem = tr(
            "REPEATS needs names to tell the months of a well from the wells of a pad. "
            "Set NAME_FIELD, and name these: {names}."
        )
        raise InputError(problem.format(names=listing(unnamed)))
    # One month under a misspelt name would count as another well.
    firsts = [replace(group[0], is_named=False) for group in groups]
    pads = [
        " + ".join(well.name for well in pad) for pad in _by_name_and_place(firsts, same_place, feedback) if pad[1:]
    ]
    if pads:
        warning = tr(
            "These share a place under different names, and their rates are added: {names}. "
            "Check that they are different wells."
        )
        feedback.warn(warning.format(names=listing(pads)))
    if repeated:
        note = (
            tr("These have several rows, and get their mean rates and their mean pressure while flowing: {names}.")
            if repeats is Repeats.MEAN
            else tr("These have several rows, and get their greatest rates and their least pressure: {names}.")
        )
        feedback.info(note.format(names=listing(repeated)))
    return [_as_one(group, repeats) for group in groups]


def _by_name_and_place(rows: list[Well], same_place: float, feedback: Feedback) -> list[list[Well]]:
    groups: list[list[Well]] = []
    # By name and by square of the plane, so that a state's whole table is not compared row with row.
    near: dict[tuple[str, int, int], list[list[Well]]] = defaultdict(list)
    for row in rows:
        feedback.progress()
        name = " ".join(fold(row.name).replace("\0", "").split()) * row.is_named
        x, y = (int(value // same_place) for value in row.point)
        around = (group for i in (-1, 0, 1) for j in (-1, 0, 1) for group in near.get((name, x + i, y + j), ()))
        own = next((group for group in around if math.dist(group[0].point, row.point) <= same_place), None)
        if own is None:
            own = []
            groups.append(own)
            near[name, x, y].append(own)
        own.append(row)
    return groups


def _as_one(rows: list[Well], repeats: Repeats) -> Well:
    rates = np.array([row.rates for row in rows])
    pressures = [row.pressure for row in rows if math.isfinite(row.pressure)] or [math.inf]
    if repeats is Repeats.MEAN:
        return replace(rows[0], rates=rates.mean(axis=0), pressure=sum(pressures) / len(pressures))
    return replace(rows[0], rates=rates.max(axis=0), pressure=min(pressures))
