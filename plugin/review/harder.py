"""Searching a scenario's own inputs again at the next effort up, and saying what that saved."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...core.errors import CancelledError, PipeRouteError
from ...core.inputs.job import Effort
from ...core.jobs import JOBS
from ...core.results.outputs import Outputs
from ...core.text import money, tr
from ..scenarios.drafts import with_own_inputs
from ..scenarios.runner import Opened, evaluation
from ..scenarios.scenario import Scenario
from ..scenarios.staleness import why_stale
from ..workspace import Workspace
from .entries import Entry

_NEXT = {Effort.QUICK: Effort.NORMAL, Effort.NORMAL: Effort.THOROUGH}
_SAME = 5e-5  # as a share of the cost; less would read as 0.00 %


class Rival(NamedTuple):
    """The scenario that a harder search set out to beat. It is stored in projects, field by field.

    `cost` is that of its line as it lay, on the inputs of the harder search, and None if it was not feasible on them.
    """

    name: str
    cost: float | None
    is_edited: bool
    is_stale: bool
    found_cost: float | None  # before its edits, if that can still be compared


def why_not_harder(entry: Entry) -> str:
    """Empty if the row can be searched harder."""
    scenario = entry.scenario
    reasons = (
        (not scenario.algorithm, tr("It has no inputs to search with.")),
        (scenario.algorithm.startswith("evaluate"), tr("It was drawn, and not searched for.")),
        ("SECTIONS" in scenario.parameters, tr("On sections the search is exact.")),
        (scenario.is_study, tr("Choose a study's effort when you start it.")),
        (scenario.effort not in _NEXT, tr("Its search was already thorough.")),
        (not entry.can_be_priced, tr("Its line has no price to compare with.")),
    )
    return next((reason for applies, reason in reasons if applies), "")


def offer(entry: Entry) -> str:
    """What a harder search would do, or why there can be none."""
    if reason := why_not_harder(entry):
        return reason
    effort = entry.scenario.effort
    return tr("Effort: from {effort} to {harder}.").format(effort=_in_words(effort), harder=_in_words(_NEXT[effort]))


def search_harder(workspace: Workspace, entry: Entry) -> None:
    """Make a new scenario. The row's own line is priced on the same inputs first, since they may have changed."""
    scenario, runner = entry.scenario, workspace.runner
    draft, is_stale = with_own_inputs(scenario), bool(why_stale(scenario, workspace.store.prints))
    draft.parameters["EFFORT"] = int(_NEXT[scenario.effort])
    found_cost = scenario.found_cost if entry.is_edited and not is_stale and not scenario.is_miss else None
    rival = Rival(scenario.name, None, entry.is_edited, is_stale, found_cost)
    job, work, changes = evaluation(scenario, entry.alignment().layer(rival.name))

    def search(outcome: Outputs | PipeRouteError) -> None:
        if isinstance(outcome, CancelledError):
            runner.report(job, outcome)
            return
        numbers = outcome.numbers if isinstance(outcome, Outputs) else {}
        draft.rival = rival._replace(cost=numbers["TOTAL_COST"] if numbers.get("FEASIBLE") else None)._asdict()
        runner.run(draft, _name(draft, scenario))

    try:
        opened = Opened(job, draft, **changes)
    except PipeRouteError as error:
        runner.report(job, error)
        return
    runner.background.start(tr("Searching"), lambda feedback: opened(work, feedback.part(0, 0)), search)


def _name(draft: Scenario, scenario: Scenario) -> str:
    """What is found from a nearest miss is not called after it."""
    stem = scenario.name.removesuffix(f", {_in_words(scenario.effort)}")
    return "" if scenario.is_miss else f"{stem}, {_in_words(draft.effort)}"


def _in_words(effort: Effort) -> str:
    return JOBS["optimalroute"].parameters["EFFORT"].option(effort).lower()


def saving_in_words(entry: Entry) -> str:
    """What the harder search that made this row came to, before any edit of it."""
    scenario = entry.scenario
    cost = scenario.found_cost or entry.totals.cost
    if not scenario.rival or entry.is_child or math.isnan(cost):
        return ""
    rival = Rival(**scenario.rival)
    if scenario.is_miss:
        return tr("Searching harder than '{name}' found nothing feasible.").format(name=rival.name)
    if rival.cost is None:
        text = tr("Searching harder found a feasible result, which '{name}' is not on these inputs.")
        return text.format(name=rival.name)
    name = (tr("'{name}' as you edited it") if rival.is_edited else "'{name}'").format(name=rival.name)
    sentences = [_against(name, rival.cost, cost)]
    if rival.found_cost:
        text = tr("Against it as found: {change:+,.0f} ({share:+.2f} %).")
        sentences.append(text.format(change=cost - rival.found_cost, share=100 * (cost / rival.found_cost - 1)))
    if rival.is_stale:
        text = tr("That is out of date, and was priced at {cost} on today's inputs.")
        sentences.append(text.format(cost=money(rival.cost)))
    return " ".join(sentences)


def _against(name: str, before: float, cost: float) -> str:
    saving = before - cost
    if saving > _SAME * before:
        text = tr("Searching harder saved {saving} ({share:.2f} %) against {name}.")
    elif -saving > _SAME * before:
        text = tr("Searching harder found nothing cheaper than {name}, which costs {saving} ({share:.2f} %) less.")
    else:
        text = tr("Searching harder found nothing cheaper than {name}.")
    return text.format(name=name, saving=money(abs(saving)), share=100 * abs(saving) / (max(before, cost) or 1.0))
