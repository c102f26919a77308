"""Each effort against the best line that any effort, or the mirrored job, finds; and slow mixes of options."""

from __future__ import annotations

import math
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from hard_ground import hard_jobs
from harness import TWO_CLICKS, Row, at_most, require, run, timed
from seeded_jobs import seeded_job

from project import shared_case

NORMAL, QUICK, THOROUGH = range(3)
_SEEDS = range(44)
# Another line across the Wake data.
_ACROSS = {"INLET": "631000,226500 [EPSG:32119]", "OUTLET": "643500,217000 [EPSG:32119]", "OUTLET_PRESSURE": 53.2}


def _cost_and_time(job: dict[str, Any], effort: int) -> tuple[float, float]:
    """Without straightening, whose tolerance would hide what the search missed."""
    start = time.perf_counter()
    result = run("optimalroute", job, EFFORT=effort, STRAIGHTEN=0, FAIL_IF_INFEASIBLE=False)
    return result["TOTAL_COST"] if result["FEASIBLE"] else math.inf, time.perf_counter() - start


def quality(folder: Path) -> Iterator[Row]:
    wake = {**shared_case("wake"), **TWO_CLICKS}
    shared = [wake, {**wake, **_ACROSS}, {**shared_case("spearfish"), **TWO_CLICKS}]
    groups = {
        "shared jobs on gentle ground": [(job, None) for job in shared],
        "seeded jobs": [(seeded_job(seed, folder), seeded_job(seed, folder, mirrored=True)) for seed in _SEEDS],
        "shared jobs on hard ground": [(job, None) for job, _ in hard_jobs()],
    }
    for name, jobs in groups.items():
        excess, times, is_gentle = [], [], []
        for job, mirrored in jobs:
            costs, spent = np.array([_cost_and_time(job, effort) for effort in (NORMAL, QUICK, THOROUGH)]).T
            best = min(*costs, math.inf if mirrored is None else _cost_and_time(mirrored, NORMAL)[0])
            require(costs[THOROUGH] <= costs[NORMAL] * (1 + 1e-9), f"thorough is dearer than normal: {job}")
            if math.isfinite(best):
                excess.append(100 * (costs / best - 1))
                times.append(spent[THOROUGH] / spent[NORMAL])
                is_gentle.append("hard" not in name and not {"MAX_SLOPE", "MAX_SIDE_SLOPE"} & job.keys())
        yield from _rows(f"{len(excess)} {name}", np.array(excess), np.array(times), np.array(is_gentle))


def _rows(title: str, excess: np.ndarray, times: np.ndarray, is_gentle: np.ndarray) -> Iterator[Row]:
    def over(values: np.ndarray) -> str:
        return f"{values.mean():.2f} % over in the mean, {values.max():.2f} % at most"

    normal, quick, best = excess[:, NORMAL], excess[is_gentle, QUICK], "the best known"
    yield Row(
        f"{title}: normal", over(normal), best, "", "≤ 0.2 %, ≤ 1 %", bool(normal.mean() <= 0.2 and normal.max() <= 1)
    )
    if len(quick):
        yield Row(
            f"… quick, on the {len(quick)} with no slope limit", over(quick), best, "", "≤ 1 %", bool(quick.max() <= 1)
        )
    if not is_gentle.all():
        yield Row("… quick, on the others", over(excess[~is_gentle, QUICK]), best, "")
    ratio = f"{np.median(times):.1f} × normal's time, {times.max():.1f} × at most"
    yield Row("… thorough", over(excess[:, THOROUGH]), best, ratio, "≤ 10 ×", bool(np.median(times) <= 10))


def mixes(folder: Path) -> Iterator[Row]:
    wake = {**shared_case("wake"), **TWO_CLICKS}
    plain, _ = timed(partial(run, "optimalroute", wake), 3)
    fluid = {"FLOW_MODEL": 6, "LIQUID_VISCOSITY": 1, "GAS_VISCOSITY": 0.013, "SURFACE_TENSION": 20}
    boost = {**fluid, "OUTLET_PRESSURE": 57.5, "MAX_BOOST": 5, "BOOST_CAPITAL_COST": 50_000}
    bends = {"MAX_BEND": 30, "MIN_STRAIGHT": 200, "BEND_COST": 100}
    jobs = {
        "Beggs-Brill with a boost": partial(run, "optimalroute", {**wake, **boost}),
        "all the rules on bends": partial(run, "optimalroute", {**wake, **bends}),
        "both, turndown and a slope limit": partial(
            run, "optimalroute", wake | boost | bends, TURNDOWN=70, MAX_SLOPE=10
        ),
        "three alternatives": partial(run, "alternatives", wake),
    }
    for name, work in jobs.items():
        yield at_most(f"Wake: {name}", timed(work, 1)[0], plain, "the plain job", 10)
