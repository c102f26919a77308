"""Each study's result under its public output names. Layers are built only when they are asked for."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Callable

from ..feedback import Feedback
from ..results.grid_tables import extra_cost_table, grid_table
from ..results.rasters import extra_cost_raster, usage_raster
from ..results.route import Route
from ..results.route_tables import (
    boost_totals,
    crossing_table,
    evaluated_segment_table,
    route_table,
    segment_table,
    totals,
)
from ..results.table import Column, Raster, Table, flags, integers, measured, number_out, plain, texts
from ..terrain.ground import Ground
from ..text import tr
from ..units import Quantity
from .baseline import Baseline
from .diameters import Diameters
from .evaluate import Evaluation
from .free_ends import end_choices
from .near_optimal import NearOptimal
from .optimal import Optimum
from .sensitivity import Sensitivity
from .site import Site
from .tradeoff import RouteSet


@dataclass(frozen=True)
class Outputs:
    """`routes` are the routes to show by name, the chief one first; `site` lets the job be solved again."""

    numbers: dict[str, Any]
    layers: dict[str, Callable[[], Table | Raster | bytes]] = field(default_factory=dict)
    routes: dict[str, Route] = field(default_factory=dict)
    ground: Ground | None = None
    site: Site | None = None


def _numbers(route: Route) -> dict[str, Any]:
    return {**totals(route), **boost_totals(route), "FEASIBLE": route.is_feasible}


def optimum_outputs(optimum: Optimum, feedback: Feedback) -> Outputs:
    route = optimum.route

    def ends() -> Table:
        choices = end_choices(optimum, feedback)
        leading = [
            texts("free_end", tr("Free end"), (choice.end for choice in choices)),
            integers("point", tr("Point"), (choice.point for choice in choices)),
            plain("extra_cost", tr("Extra cost"), (choice.extra_cost for choice in choices)),
        ]
        return route_table([choice.route for choice in choices], route, leading)

    return Outputs(
        {**_numbers(route), "VIA_COST": number_out(route.job.units, Quantity.PLAIN, optimum.via_cost)},
        {
            "OUTPUT": lambda: segment_table(route),
            "ROUTE": lambda: route_table([route], route),
            "CROSSINGS": lambda: crossing_table([route]),
            "GRID": lambda: grid_table(optimum.search.priced),
            "END_ROUTES": ends,
        },
        {tr("Route"): route},
        optimum.found.priced.ground,
        optimum.site,
    )


def evaluation_outputs(evaluation: Evaluation) -> Outputs:
    routes = evaluation.routes
    leading = [
        integers("route", tr("Route"), range(1, len(routes) + 1)),
        integers("feature_id", tr("Feature"), evaluation.feature_ids),
    ]
    frame = routes[0].frame
    code = f" [{frame.output_crs}]" if re.fullmatch(r"\w+:\d+", frame.output_crs) else ""
    inlet, outlet = (f"{x!r},{y!r}{code}" for x, y in frame.to_output(routes[0].line[[0, -1]]).tolist())
    return Outputs(
        {**_numbers(routes[0]), "INLET": inlet, "OUTLET": outlet},
        {
            "OUTPUT": lambda: evaluated_segment_table(routes),
            "ROUTE": lambda: route_table(routes, routes[0], leading),
            "CROSSINGS": lambda: crossing_table(routes),
        },
        {tr("Route {number}").format(number=number): route for number, route in enumerate(routes, start=1)},
        evaluation.ground,
    )


def diameter_outputs(study: Diameters) -> Outputs:
    routes, units = study.routes, study.site.job.units
    bores = [pipe.diameter for pipe in study.pipes]
    prices = [pipe.cost_per_metre for pipe in study.pipes]
    leading = [
        measured("diameter", tr("Inside diameter"), Quantity.BORE, units, bores),
        measured("pipe_cost", tr("Pipe cost"), Quantity.PER_LENGTH, units, prices),
        flags("best", tr("Best"), (number == study.best for number in range(len(routes)))),
        measured("shortfall", tr("Pressure shortfall"), Quantity.DROP, units, (max(-r.margin, 0) for r in routes)),
    ]
    numbers: dict[str, Any] = {"FEASIBLE": False, "BEST_DIAMETER": None}
    if study.best is not None:
        numbers = {**_numbers(routes[study.best]), "BEST_DIAMETER": round(leading[0].values[study.best], 9)}
    order = sorted(range(len(routes)), key=lambda number: (number != study.best, not routes[number].is_feasible))
    names = [units.show(Quantity.BORE, bore, 6) for bore in bores]
    named = {names[n] if names.count(names[n]) == 1 else f"{names[n]} ({n + 1})": routes[n] for n in order}
    layers: dict[str, Callable[[], Any]] = {"OUTPUT": lambda: route_table(routes, routes[0], leading)}
    return Outputs(numbers, layers, named, study.site.grids[0].ground)


def _study_outputs(
    base: Baseline, layers: dict[str, Callable[[], Any]], routes: dict[str, Route] | None = None, **numbers: Any
) -> Outputs:
    shown = routes or {tr("Route"): base.route}
    return Outputs({**_numbers(base.route), **numbers}, layers, shown, base.search.priced.ground)


def tradeoff_outputs(study: RouteSet) -> Outputs:
    routes = study.routes
    leading = [integers("route", tr("Route"), range(1, len(routes) + 1))]
    numbered = sorted(enumerate(routes, start=1), key=lambda pair: (not pair[1].is_feasible, pair[1].total_cost))
    named = {tr("Route {number}").format(number=number): route for number, route in numbered}
    return _study_outputs(study.base, {"OUTPUT": lambda: route_table(routes, routes[0], leading)}, named)


def alternative_outputs(study: RouteSet) -> Outputs:
    routes = study.routes
    leading = [
        integers("rank", tr("Rank"), range(1, len(routes) + 1)),
        plain("extra_cost", tr("Extra cost"), (route.total_cost - routes[0].total_cost for route in routes)),
    ]
    named = {tr("Rank {number}").format(number=number): route for number, route in enumerate(routes, start=1)}
    return _study_outputs(study.base, {"OUTPUT": lambda: route_table(routes, routes[0], leading)}, named)


def near_optimal_outputs(study: NearOptimal, feedback: Feedback) -> Outputs:
    priced = study.base.search.priced
    return _study_outputs(
        study.base,
        {
            "OUTPUT": lambda: extra_cost_table(priced, study.extra_cost, study.base.found.cost),
            "RASTER": cache(lambda: extra_cost_raster(priced, study.extra_cost, feedback)),
        },
    )


def _scenario_columns(study: Sensitivity) -> Sequence[Column]:
    scenarios, base = study.scenarios, study.base.route
    units, changes = base.job.units, [scenario.cost - base.total_cost for scenario in study.scenarios]
    rows = [None if scenario.input.price is None else scenario.input.price.row for scenario in scenarios]
    return [
        texts("input", tr("Input"), (scenario.input.name for scenario in scenarios)),
        Column("table_row", tr("Row of the cost table"), int, rows),
        measured("change", tr("Change"), Quantity.PERCENT, units, (scenario.change for scenario in scenarios)),
        plain("d_cost", tr("Change in cost"), changes),
        measured(
            "d_cost_pct",
            tr("Change in cost"),
            Quantity.PERCENT,
            units,
            (c / (base.total_cost or math.nan) for c in changes),
        ),
        measured("shift", tr("Largest shift"), Quantity.LENGTH, units, (scenario.shift for scenario in scenarios)),
    ]


def sensitivity_outputs(study: Sensitivity, feedback: Feedback) -> Outputs:
    base, scenarios, leading = study.base, study.scenarios, _scenario_columns(study)
    results = [
        flags("feasible", tr("Feasible"), (scenario.route is not None for scenario in scenarios)),
        plain("cost", tr("Cost"), (scenario.cost for scenario in scenarios)),
    ]
    # Without random runs, the map shows where the scenarios go.
    lines = [run[1] for run in study.sampled if run is not None]
    lines = lines if study.sampled else [scenario.route.line for scenario in scenarios if scenario.route is not None]
    units = base.route.job.units
    moved = {f"{s.input.name} {100 * s.change:+g} %": s.route for s in scenarios if s.route is not None and s.shift > 0}
    return _study_outputs(
        base,
        {
            "OUTPUT": lambda: route_table([scenario.route for scenario in scenarios], base.route, leading),
            "TABLE": lambda: Table("NoGeometry", "", [None] * len(scenarios), [*leading, *results]),
            "RASTER": lambda: usage_raster(base.search.priced, lines, feedback),
        },
        {tr("Base case"): base.route, **moved},
        **{
            name: number_out(units, Quantity.PLAIN, cost)
            for name, cost in zip(("P10", "P50", "P90"), study.percentiles)
        },
        INFEASIBLE_SHARE=number_out(units, Quantity.PERCENT, study.infeasible_share),
    )
