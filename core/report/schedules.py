"""The tables of the report that lines and networks share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..results.layers import schedules_of
from ..results.quantities import bill_of_quantities
from ..results.route import Route
from ..results.table import Column
from ..text import tr
from .markup import paragraph, table_of


def schedules(routes: Sequence[Route], part: str) -> dict[str, str]:
    """By heading. With a name for a `part`, the rows say which one they are of."""

    def listed(columns: list[Column]) -> str:
        kept = [column for column in columns[1:] if column.name not in ("station", "distance") and any(column.values)]
        return table_of([replace(columns[0], alias=part)] * bool(part) + kept) if kept else paragraph(tr("None."))

    bill = bill_of_quantities(routes)
    total = {"item": tr("Total cost"), "cost": sum(route.total_cost for route in routes)}
    return {
        tr("Bill of quantities"): table_of(replace(one, values=[*one.values, total.get(one.name, "")]) for one in bill),
        **{label: listed(columns) for label, columns in schedules_of(routes).items()},
    }
