"""One self-contained HTML file that prints well. All text is escaped here, where it is put in."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any, Callable

import numpy as np

from ..feedback import Feedback
from ..inputs.cost_table import Charge
from ..inputs.job import Job
from ..jobs.job_type import JobType
from ..results.cost_items import cost_items
from ..results.outputs import Outputs
from ..results.pressure_remarks import pressure_remarks
from ..results.remarks import problems
from ..results.route import Route
from ..results.route_tables import crossing_table
from ..results.table import Column, Table, integers, measured, plain
from ..text import money, number, tr, translate
from ..units import Quantity
from . import charts
from .map import draw_map
from .view import view_of

_STYLE = """
body { font: 10.5pt/1.45 system-ui, sans-serif; color: #1c1c1c; max-width: 190mm; margin: 2em auto; padding: 0 1em }
h1 { font-size: 19pt; margin: 0 0 .5em } h2 { font-size: 13pt; margin: 1.5em 0 .4em; break-after: avoid }
svg { width: 100%; height: auto } figure { margin: 0; break-inside: avoid }
table { border-collapse: collapse; width: 100%; font-size: 9pt } tr { break-inside: avoid }
th, td { padding: .2em .5em; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top }
th { border-bottom: 1.5px solid #555; vertical-align: bottom } td.long { overflow-wrap: anywhere }
.n { text-align: right; font-variant-numeric: tabular-nums } td.n { white-space: nowrap }
dl { margin: 0 } dl div { display: inline-block; margin: 0 1.6em .4em 0 } dt { color: #555; font-size: 9pt }
dd { margin: 0; font-size: 12pt; font-weight: 600 }
.warnings { border-left: 4px solid #d55e00; padding: .2em 1em .2em 2em; background: #fdf3ec }
@page { margin: 15mm } @media print { body { margin: 0; padding: 0; max-width: none } }
"""
_MOST_CHARTED = 12
# Each study's chart, and the fields of its table.
_STUDIES: dict[str, tuple[Callable[[Any, Table], None] | None, tuple[str, ...]]] = {
    "evaluateroute": (None, ("route", "cost", "length", "ups", "drop", "feasible", "problems")),
    "diameters": (charts.draw_diameters, ("diameter", "pipe_cost", "cost", "drop", "shortfall", "feasible", "best")),
    "tradeoff": (charts.draw_tradeoff, ("route", "cost", "length", "ups", "drop", "feasible")),
    "alternatives": (None, ("rank", "cost", "extra_cost", "length", "ups", "drop")),
    "sensitivity": (charts.draw_tornado, ("input", "change", "cost", "d_cost", "d_cost_pct", "shift", "feasible")),
}


def report_page(job: JobType, outputs: Outputs, inputs: Sequence[tuple[str, str, str]], feedback: Feedback) -> str:
    """`inputs` holds the label, the name and the value of each parameter."""
    title, study = translate(job.title), job.key
    name, route = next(iter(outputs.routes.items()))
    views = [view_of(*named) for named in list(outputs.routes.items())[:4]]

    def figure(height: float, draw: Callable[..., object], *arguments: Any) -> str:
        feedback.progress()
        canvas = charts.new_figure(7.4, height)
        draw(canvas, *arguments)
        return f"<figure>{_svg(canvas)}</figure>"

    warnings = [message.text for message in feedback.messages if message.is_warning]
    # A study has a chief route. Evaluated routes are all equal.
    detailed = outputs.routes if study == "evaluateroute" else {name: route}
    if len(detailed) > 1:
        parts = [f"<h1>{escape(title)}</h1>", _tally(list(detailed.values()))]
    else:
        parts = [f"<h1>{escape(_about(title, name, outputs))}</h1>", _headline(route, outputs.numbers)]
    parts += [_heading(tr("Warnings")), _list(warnings, "warnings") if warnings else _paragraph(tr("None."))]
    if outputs.ground is not None:
        overlay: Any = outputs.layers["RASTER"]() if study == "corridor" else None
        parts += [_heading(tr("Map")), figure(4, draw_map, outputs, outputs.ground, overlay, feedback)]
    if study in _STUDIES:
        draw, fields = _STUDIES[study]
        table: Any = outputs.layers["ROUTE" if study == "evaluateroute" else "OUTPUT"]()
        parts += [_heading(tr("Comparison")), figure(3, draw, table) if draw else "", _table(map(table.column, fields))]
    if len(detailed) == 1:
        parts += [_heading(tr("Ground and pressure")), figure(4, charts.draw_profile, views)]
        parts += [figure(3.5, charts.draw_profile, views[:1])] if len(views) > 1 and views[0].curves else []
    for position, (name, one) in enumerate(detailed.items()):
        feedback.progress()
        view = [view_of(name, one)] if position < _MOST_CHARTED else []
        sections = {
            tr("Ground and pressure"): figure(3, charts.draw_profile, view) if view and len(detailed) > 1 else "",
            tr("Pressure constraint"): _constraint(one),
            tr("Cost by item"): (figure(2.2, charts.draw_costs, view) if view else "") + _costs(one),
            tr("Crossings"): _crossings(one),
            tr("Route table"): _route_table(one),
        }
        parts += [_heading(_about(heading, name, outputs)) + body for heading, body in sections.items() if body]
    columns = zip((tr("Input"), tr("Parameter"), tr("Value")), zip(*inputs))
    parts += [_heading(tr("Inputs")), _table(Column("", label, str, values) for label, values in columns)]
    parts += [_heading(tr("Cost table")), _prices(route.job)] if route.job.land.table.prices else []
    parts += [_heading(tr("Log")), _list([m.text for m in feedback.messages if not m.is_warning], "log")]
    head = f'<meta charset="utf-8"><title>Pipe Route: {escape(title)}</title><style>{_STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n" + "\n".join(parts) + "\n</body></html>\n"


def _about(heading: str, name: str, outputs: Outputs) -> str:
    return f"{heading}: {name}" if len(outputs.routes) > 1 else heading


def _svg(figure: Any) -> str:
    text = io.StringIO()
    figure.savefig(text, format="svg", dpi=150, metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
    drawing = text.getvalue()
    return re.sub(r"<!--.*?-->", "", drawing[drawing.index("<svg") :], flags=re.DOTALL)


def _heading(text: str) -> str:
    return f"<h2>{escape(text)}</h2>"


def _paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def _list(items: Sequence[str], kind: str) -> str:
    return f'<ul class="{kind}">' + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>"


def _cells(column: Column) -> list[str]:
    if column.kind is bool:
        return [tr("yes") if value else tr("no") for value in column.values]
    if column.kind is not float:
        return ["" if value is None else str(value) for value in column.values]
    # One number of decimals for the column, so that its figures line up.
    largest = max((abs(value) for value in column.values if value is not None), default=0)
    decimals = 0 if largest >= 10_000 else 1 if largest >= 100 else 2
    decimals = {"degrees": 6, "coordinate": 1}.get(column.name, decimals)
    return ["–" if value is None else number(round(value, decimals) + 0.0, f",.{decimals}f") for value in column.values]


def _table(columns: Iterable[Column]) -> str:
    columns = list(columns)
    kinds = [' class="n"' if column.kind in (int, float) else "" for column in columns]

    def row(tag: str, cells: Iterable[str]) -> str:
        marked = ((kind or (' class="long"' if len(cell) > 30 else ""), cell) for kind, cell in zip(kinds, cells))
        return "<tr>" + "".join(f"<{tag}{kind}>{escape(cell)}</{tag}>" for kind, cell in marked) + "</tr>"

    body = "\n".join(row("td", cells) for cells in zip(*map(_cells, columns)))
    return f"<table><thead>{row('th', (column.alias for column in columns))}</thead><tbody>{body}</tbody></table>"


def _headline(route: Route, numbers: dict[str, Any]) -> str:
    figures = [
        (tr("Total length"), Quantity.LENGTH, route.length.sum()),
        (tr("Total ups"), Quantity.LENGTH, route.ups.sum()),
        (tr("Pressure drop"), Quantity.DROP, route.drop),
        (tr("Pressure margin"), Quantity.DROP, route.margin),
        (tr("Greatest pressure"), route.job.flow.pressure_kind, route.greatest_pressures.max()),
        (tr("Boost"), Quantity.DROP, route.state.boost or math.nan),
    ]
    shown = [
        (tr("Total cost"), "–" if math.isnan(route.total_cost) else money(route.total_cost)),
        *((label, route.job.units.show(kind, value)) for label, kind, value in figures if not math.isnan(value)),
        (tr("Feasible"), tr("yes") if route.is_feasible else tr("no")),
        *((name, money(numbers[name])) for name in ("P10", "P50", "P90") if numbers.get(name) is not None),
    ]
    return _figures(shown)


def _tally(routes: Sequence[Route]) -> str:
    feasible = sum(route.is_feasible for route in routes)
    counts = {tr("Routes"): len(routes), tr("Feasible"): feasible, tr("Not feasible"): len(routes) - feasible}
    return _figures([(label, str(count)) for label, count in counts.items()])


def _figures(shown: Sequence[tuple[str, str]]) -> str:
    return "<dl>" + "".join(f"<div><dt>{escape(a)}</dt><dd>{escape(b)}</dd></div>" for a, b in shown) + "</dl>"


def _constraint(route: Route) -> str:
    state, show = route.state, route.job.units.show
    lines = [] if state.is_limited else [tr("No pressure limit")]
    if not math.isnan(route.drop) and not state.is_linear:
        friction, hills = (show(Quantity.DROP, drop.sum(), 5) for drop in (route.friction_drop, route.hills_drop))
        lines += [
            tr("friction + hills ≤ available drop, marched step by step"),
            f"{friction} + {hills} = {show(Quantity.DROP, route.drop, 5)} {'>' if route.margin < 0 else '≤'} "
            f"{show(Quantity.DROP, state.available, 5)}",
        ]
    elif not math.isnan(route.drop):
        height = float(route.z[-1] - route.z[0] if state.gradients.recovers else route.ups.sum())
        lines += [
            tr("friction gradient × length + hills gradient × height ≤ available drop"),
            f"{show(Quantity.FRICTION_GRADIENT, state.gradients.friction, 5)} × "
            f"{show(Quantity.DISTANCE, route.length.sum(), 5)} + "
            f"{show(Quantity.HILLS_GRADIENT, state.gradients.hills, 5)} × {show(Quantity.LENGTH, height, 5)} = "
            f"{show(Quantity.DROP, route.drop, 5)} {'>' if route.margin < 0 else '≤'} "
            f"{show(Quantity.DROP, state.available, 5)}",
        ]
    lines += pressure_remarks(route)[0] if state.is_limited and not math.isnan(route.drop) else []
    lines += [f"{tr('Not feasible')}: {problem}" for problem in problems(route)]
    return "".join(map(_paragraph, lines))


def _costs(route: Route) -> str:
    items = [(item.label, float(item.cost.sum())) for item in cost_items(route) if item.cost.sum() > 0]
    labels, costs = zip(*items, (tr("Total cost"), route.total_cost))
    shares = [cost / (route.total_cost or math.nan) for cost in costs]
    return _table(
        [
            Column("", tr("Item"), str, labels),
            plain("", tr("Cost"), costs),
            measured("", tr("Share"), Quantity.PERCENT, route.job.units, shares),
        ]
    )


def _crossings(route: Route) -> str:
    shown = map(crossing_table([route]).column, ("distance", "item", "class", "name", "angle", "cost"))
    return _table(shown) if route.crossings else _paragraph(tr("None."))


def _prices(job: Job) -> str:
    """The prices as they were read, so that a reader can check them against the file."""
    rows = []
    for price in job.land.table.prices:
        is_by_length = price.charge is Charge.LENGTH
        amount = job.units.from_si(Quantity.PER_LENGTH, price.amount) if is_by_length else price.amount
        cost = price.charge.value if price.charge is Charge.FORBIDDEN else number(amount, ",.8g")
        per = {Charge.LENGTH: job.units.symbol(Quantity.LENGTH), Charge.CROSSING: "crossing"}.get(price.charge, "")
        cost, per = (cost, per) if price.share is None else (number(100 * price.share, "g"), "%")
        within = job.units.show(Quantity.LENGTH, price.within) if price.within else ""
        angle = job.units.show(Quantity.ANGLE, price.min_angle) if price.min_angle else ""
        rows.append((price.row, price.item, price.label, cost, per, within, angle))
    labels = (tr("Row of the cost table"), tr("Item"), tr("Class"), tr("Cost"), "per", "within", "min_angle")
    return _table(Column("", label, str, values) for label, values in zip(labels, zip(*rows)) if any(values))


def _route_table(route: Route) -> str:
    """The paper's Table 2, with the pressure added."""
    units, (x, y) = route.job.units, route.frame.to_output(route.line).T
    kind = "degrees" if route.job.projector.metres_per_unit(route.frame.output_crs) is None else "coordinate"
    pressure = route.pressure_profile[route.profile.vertices]
    return _table(
        [
            integers("", tr("Point"), range(1, len(x) + 1)),
            plain(kind, "X", x),
            plain(kind, "Y", y),
            measured("", tr("Elevation"), Quantity.LENGTH, units, route.z),
            measured("", tr("Length so far"), Quantity.LENGTH, units, np.append(0, np.cumsum(route.length))),
            plain("", tr("Cost so far"), np.append(0, np.cumsum(route.cost))),
            measured("", tr("Pressure"), route.job.flow.pressure_kind, units, pressure),
        ]
    )
