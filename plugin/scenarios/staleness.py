"""Whether a scenario's layers and prices are still today's, and the same run on today's."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from ...core.feedback import Feedback
from ...core.inputs.starter_marks import PIPE_ITEM
from ...core.jobs import JOBS
from ...core.text import listing, tr
from ...core.units import Quantity
from ...core.workspace.price_sheet import TABLE, PriceSheet, Row, as_csv, has_changed
from ...core.workspace.sizes import size_with_bore
from ...processing import frozen_prices
from ..setup.model import GROUND, Setup
from .fingerprints import Fingerprints
from .runner import derived
from .scenario import Scenario


def _identity(value: Any) -> Any:
    if isinstance(value, list):
        return sorted(map(_identity, value))
    return value["id"] if isinstance(value, dict) else value


def _rows_today(scenario: Scenario, setup: Setup) -> list[Row]:
    sizes = [label for item, label, *_ in scenario.terms or () if item == PIPE_ITEM]
    return setup.prices.used([item for item, _, _ in setup.priced_layers()], sizes)


def _follows(scenario: Scenario, setup: Setup) -> bool:
    """The ground and the prices of the set-up are the project's. The ends and the fluid are each scenario's own."""
    return scenario.terms is not None and setup.is_begun


def changed_layers(scenario: Scenario, prints: Fingerprints) -> list[str]:
    now = prints.of_parameters(scenario.parameters)
    return [name for name, then in scenario.prints.items() if now.get(name) != then]


def why_stale(scenario: Scenario, setup: Setup, prints: Fingerprints) -> str:
    """Empty if it is not, as far as is known."""
    if not scenario.algorithm:
        return ""
    names, path = changed_layers(scenario, prints), scenario.parameters.get("COSTS")
    if _follows(scenario, setup):
        names += [name for name in GROUND if _identity(scenario.parameters.get(name)) != _identity(setup.get(name))]
        has_new_prices = has_changed(scenario.terms or [], [row.terms() for row in _rows_today(scenario, setup)])
    else:
        has_new_prices = bool(path and scenario.prices and frozen_prices.has_changed(path, scenario.prices))
    labels = [JOBS[scenario.algorithm].parameters[name].label for name in dict.fromkeys(names)]
    changes = [*labels, *[tr("Prices")] * has_new_prices]
    return tr("Out of date. Changed since the run: {changes}.").format(changes=listing(changes)) if changes else ""


def refreshed(scenario: Scenario, setup: Setup) -> Scenario:
    """A draft of the same run on today's layers and prices."""
    if not _follows(scenario, setup):
        draft, path = derived(scenario), scenario.parameters.get("COSTS")
        draft.prices = (path and frozen_prices.frozen_file(path)) or scenario.prices
        return draft
    rows, changes, units = _rows_today(scenario, setup), {name: setup.get(name) for name in GROUND}, scenario.units
    pipes = {row.label: units.from_si(Quantity.PER_LENGTH, row.per_metre) for row in rows if row.item == PIPE_ITEM}
    pipes = {size: cost for size, cost in pipes.items() if not math.isnan(cost)}
    cells = scenario.parameters.get("PIPES")
    if cells:
        sizes = [size_with_bore(units.to_si(Quantity.BORE, bore)) for bore in cells[::2]]
        changes["PIPES"] = [
            x for size, bore, cost in zip(sizes, cells[::2], cells[1::2]) for x in (bore, pipes.get(size, cost))
        ]
    elif pipes:
        (changes["PIPE_COST"],) = pipes.values()
    # A study may have given other sizes starter prices, whose marks must stay.
    before = PriceSheet.read(Path(frozen_prices.thawed(scenario.prices or {})), Feedback()).of(PIPE_ITEM)
    others = [row for row in before if row.label not in pipes and row.starter]
    draft = derived(scenario, changes=changes)
    draft.prices, draft.terms = frozen_prices.freeze(TABLE, as_csv([*rows, *others])), [row.terms() for row in rows]
    return draft
