"""Whether the layers and the cost table that a scenario read are still as they were."""

from __future__ import annotations

from ...core.jobs import JOBS
from ...core.text import listing, tr
from ...processing import frozen_prices
from .fingerprints import Fingerprints
from .scenario import Scenario


def changed_layers(scenario: Scenario, prints: Fingerprints) -> list[str]:
    """The labels of the inputs whose layers have changed, or are gone."""
    now = prints.of_parameters(scenario.parameters)
    changed = [name for name, then in scenario.prints.items() if now.get(name) != then]
    return [JOBS[scenario.algorithm].parameters[name].label for name in changed]


def why_stale(scenario: Scenario, prints: Fingerprints) -> str:
    """Empty if it is not, as far as is known."""
    path = scenario.parameters.get("COSTS")
    has_new_prices = bool(path and scenario.prices and frozen_prices.has_changed(path, scenario.prices))
    changes = [*changed_layers(scenario, prints), *[tr("Prices")] * has_new_prices]
    return tr("Out of date. Changed since the run: {changes}.").format(changes=listing(changes)) if changes else ""
