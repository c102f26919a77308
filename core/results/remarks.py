"""What the log says about a finished route."""

from __future__ import annotations

import numpy as np

from ..feedback import Feedback
from ..flow.checks import describe_flow
from ..geometry.segments import Segments
from ..text import listing, money, percent, tr
from ..units import Quantity
from .fragile import fragile_places
from .pressure_remarks import pressure_problems, pressure_remarks
from .route import Route


def totals_in_words(route: Route) -> str:
    show = route.job.units.show
    length, ups = show(Quantity.LENGTH, route.length.sum()), show(Quantity.LENGTH, route.ups.sum())
    return tr("Cost {cost}, length {length}, ups {ups}.").format(cost=money(route.total_cost), length=length, ups=ups)


def summary(route: Route) -> str:
    show, text = route.job.units.show, totals_in_words(route)
    if not route.hydraulics.is_known:
        return text
    drop, available = show(Quantity.DROP, route.drop), show(Quantity.DROP, route.hydraulics.available)
    pressure = tr("Pressure drop {drop} of {available} available.").format(drop=drop, available=available)
    return f"{text} {pressure}"


def remark_on(route: Route, feedback: Feedback, name: str = "") -> None:
    """Log the flow, the totals and every warning. `name` tells one of several routes from the others."""
    job, hydraulics = route.job, route.hydraulics
    describe_flow(job.flow, hydraulics, job.units, feedback)
    notes = [summary(route)]
    warnings: list[str] = []
    if job.boost.most:
        boost, cost = job.units.show(Quantity.DROP, hydraulics.boost), money(job.boost.cost(hydraulics.boost))
        notes.append(tr("Boost at the inlet: {boost}, at a cost of {cost}.").format(boost=boost, cost=cost))
    plan = Segments.along(route.line).length
    for item, cover in route.covers.items():
        share = 0.0 if cover.uncovered is None else float(cover.uncovered @ plan / plan.sum())
        if share > 1e-6:
            text = tr("'{item}' does not cover {share} of the route; that ground has the 'nodata' price.")
            notes.append(text.format(item=item, share=percent(share)))
    if hydraulics.is_limited:
        more_notes, warnings = pressure_remarks(route)
        notes += more_notes
    warnings += map(" ".join, fragile_places(route, job.pipe.pipe_cost))
    prefix = f"{name}: " if name else ""
    for note in notes:
        feedback.info(prefix + note)
    for warning in warnings:
        feedback.warn(prefix + warning)


def problems(route: Route) -> list[str]:
    """Each constraint that a route breaks."""
    found = [
        tr("{reason}, on segments {segments}").format(reason=reason, segments=listing(np.flatnonzero(where) + 1, 8))
        for reason, where in route.obstacles.items()
    ]
    return pressure_problems(route) + found
