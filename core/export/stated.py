"""Holding an export to the figures that its layer states, so that the two never differ in silence."""

from __future__ import annotations

import math

from ..feedback import Feedback
from ..inputs.sources import VectorSource
from ..results.outputs import Outputs
from ..text import money, tr
from ..units import Quantity, Units

# Shares by which two figures may differ and still be the same. A line that is draped on the ground is priced again in
# shorter segments than it was found in, and a class is priced by its share of each segment.
SAME_COST, _DRAPED = 1e-7, 1e-4
_SAME_DROP = 100.0  # Pa


def warn_of_other_figures(lines: VectorSource, outputs: Outputs, feedback: Feedback) -> None:
    """Warn if `outputs` have another cost or pressure drop than the fields that Pipe Route wrote into `lines`."""
    wanted = [name for name in ("units", "cost", "dp_fric", "dp_hills", "p_in", "p_out") if name in lines.fields]
    if wanted[:2] != ["units", "cost"]:
        return
    rows = [dict(zip(wanted, record.values)) for record in lines.read(None, wanted)]

    def stated(name: str) -> float:
        return sum(row[name] if isinstance(row.get(name), (int, float)) else math.nan for row in rows)

    routes, changes = list(outputs.routes.values()), []
    tolerance = _DRAPED if "p_inlet" in lines.fields else SAME_COST
    cost = sum(route.total_cost for route in routes)
    if abs(cost - stated("cost")) > tolerance * abs(cost):
        changes.append(tr("a cost of {now} against {then}").format(now=money(cost), then=money(stated("cost"))))
    units, show = Units.US if rows[0]["units"] == "us" else Units.METRIC, routes[0].job.units.show
    if outputs.network is None:
        drop, then = sum(route.drop for route in routes), stated("dp_fric") + stated("dp_hills")
        text = tr("a pressure drop of {now} against {then}")
    else:
        pressures = outputs.network.sized.pressures
        drop = sum(pressures[link.upper] - pressures[link.lower] for link in outputs.network.links)
        then, text = stated("p_in") - stated("p_out"), tr("a pressure drop, over all links, of {now} against {then}")
    then = units.to_si(Quantity.DROP, then)
    if abs(drop - then) > max(_SAME_DROP, tolerance * abs(drop)):
        changes.append(text.format(now=show(Quantity.DROP, drop, 5), then=show(Quantity.DROP, then, 5)))
    if changes:
        warning = tr(
            "These files differ from the result that layer '{layer}' holds: {changes}. They are worked out anew, and "
            "the line, an input layer or a value has changed since that result."
        )
        feedback.warn(warning.format(layer=lines.name, changes="; ".join(changes)))
