"""The two ways to do a scenario again: with its own inputs, or with those of the set-up. They are never mixed."""

from __future__ import annotations

import math
from pathlib import Path

from ...core.feedback import Feedback
from ...core.inputs.parameters.convert import converted, system_of
from ...core.inputs.starter_marks import PIPE_ITEM
from ...core.jobs import JOBS
from ...core.units import Quantity
from ...core.workspace.price_sheet import TABLE, PriceSheet, as_csv
from ...core.workspace.sizes import size_with_bore
from ...processing import frozen_prices
from ..setup.model import Setup
from .runner import derived
from .scenario import Scenario


def with_own_inputs(scenario: Scenario) -> Scenario:
    """A draft of the same run. Its layers, and the file of its cost table, are read as they now are."""
    draft, path = derived(scenario), scenario.parameters.get("COSTS")
    draft.prices = (path and frozen_prices.frozen_file(path)) or scenario.prices
    return draft


def fits_setup(scenario: Scenario, setup: Setup) -> bool:
    """Whether the user has made a set-up, and one of the scenario's kind: a line or a network."""
    return bool(scenario.algorithm) and setup.is_begun and scenario.is_network == setup.is_network


def with_setup(scenario: Scenario, setup: Setup) -> Scenario:
    """A draft of the same algorithm on the set-up.

    Only what the set-up has no place for stays the scenario's: what-if points, a study's own values, given lines.
    """
    draft, parameters = setup.draft(), JOBS[scenario.algorithm].parameters
    systems = system_of(scenario.parameters), system_of(draft.parameters)
    own = {
        name: converted(parameters[name], value, *systems)
        for name, value in scenario.parameters.items()
        if name in parameters and name not in setup.job.parameters
    }
    draft = derived(draft, scenario.algorithm, own)
    draft.marks = list(scenario.marks)
    if "PIPES" in own:
        _price_compared_pipes(draft, scenario, setup)
    return draft


def with_own_course(draft: Scenario, scenario: Scenario) -> Scenario:
    """For pricing the scenario's line. Its ends, and all else that only steers a search, stay its own."""
    parameters, priced_by = JOBS[scenario.algorithm].parameters, JOBS["evaluateroute"].parameters
    systems = system_of(scenario.parameters), system_of(draft.parameters)
    own = {name: scenario.parameters.get(name) for name in parameters if name not in priced_by}
    return derived(draft, changes={name: x and converted(parameters[name], x, *systems) for name, x in own.items()})


def _price_compared_pipes(draft: Scenario, study: Scenario, setup: Setup) -> None:
    """The set-up prices one of the sizes that a study compares. The others keep their prices and starter marks."""
    units, cells = draft.units, draft.parameters["PIPES"]
    prices = {row.label: row.per_metre for row in setup.pipe_rows() if not math.isnan(row.per_metre)}
    for place, bore in enumerate(cells[::2]):
        size = size_with_bore(units.to_si(Quantity.BORE, bore)) if isinstance(bore, (int, float)) else bore
        if size in prices:
            cells[2 * place + 1] = units.from_si(Quantity.PER_LENGTH, prices[size])
    if study.prices and "COSTS" not in study.parameters:
        before = PriceSheet.read(Path(frozen_prices.thawed(study.prices)), Feedback()).of(PIPE_ITEM)
        others = [row for row in before if row.label not in prices and row.starter]
        draft.prices = frozen_prices.freeze(TABLE, as_csv([*setup.used_rows(), *others]))
