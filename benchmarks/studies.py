"""The studies and a what-if click against one run, and the paper's tables against the optimum."""

from __future__ import annotations

import itertools
import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from harness import TWO_CLICKS, Row, at_most, require, run, surveyed, timed
from qgis.core import QgsProcessingFeedback

from piperoute.core.feedback import Feedback
from piperoute.core.grid.section import Section
from piperoute.core.jobs.what_if import what_if
from piperoute.core.search.problem import Constraints, Zone
from project import shared_case

CASES = ("wake", "spearfish")


def what_if_click(folder: Path) -> Iterator[Row]:
    for name, changes in (("drawn sections", {}), ("two clicks", TWO_CLICKS)):
        case = {**shared_case("wake"), **changes}
        full, result = timed(partial(run, "optimalroute", case))
        router = surveyed(case)
        line = what_if(router, Constraints(), Feedback()).line
        places = [line[len(line) * n // 6] for n in range(1, 6)]
        clicks = [Constraints(via=[Section.at("point", place + (90, 170))]) for place in places]
        clicks += [Constraints(zones=[Zone([place[None]], 150)]) for place in places]
        runs = [timed(partial(what_if, router, click, Feedback()), 3) for click in clicks]
        require(all(route.is_feasible and route.total_cost > 0.99 * result["TOTAL_COST"] for _, route in runs), name)
        yield at_most(
            f"A what-if click on Wake, {name}",
            statistics.median(t for t, _ in runs),
            full,
            "the full run",
            0.2 if changes else 0.1,
        )


def against_one_run(folder: Path) -> Iterator[Row]:
    for name in CASES:
        case = shared_case(name)
        one, _ = timed(partial(run, "optimalroute", case))
        point = "638000,221900" if name == "wake" else "600100,4922700"
        via = folder / f"{name}-via.geojson"
        crs = f'{{"type": "name", "properties": {{"name": "{case["INLET"].partition("[")[2][:-1]}"}}}}'
        via.write_text(f'{{"type": "Point", "crs": {crs}, "coordinates": [{point}]}}')
        temporary = "TEMPORARY_OUTPUT"
        studies = {
            "VIA": partial(run, "optimalroute", case, VIA=str(via)),
            "free outlet": partial(run, "optimalroute", case, OUTLET=None, END_ROUTES=temporary),
            "corridor": partial(run, "corridor", case, RASTER=temporary),
            "tradeoff": partial(run, "tradeoff", case),
            "alternatives": partial(run, "alternatives", case),
            "sensitivity": partial(run, "sensitivity", case, RASTER=temporary, TABLE=temporary),
            "METHOD 1": partial(run, "optimalroute", case, METHOD=1),
        }
        for study, work in studies.items():
            yield at_most(f"{name.title()}: {study}", timed(work, 3)[0], one, "one run", 10)


def table_method(folder: Path) -> Iterator[Row]:
    for name, skew in itertools.product(CASES, (None, 45)):
        case = {**shared_case(name), "MAX_SKEW": skew}
        exact, cells = run("optimalroute", case)["TOTAL_COST"], []
        for size in (4, 16, 64):
            feedback = QgsProcessingFeedback()
            result = run("optimalroute", case, feedback, METHOD=1, TABLE_SIZE=size)
            require(result["TOTAL_COST"] >= exact - 1e-6 and result["PRESSURE_MARGIN"] >= 0, f"{result}")
            has_none = "hold no feasible route" in feedback.textLog()
            cells.append("none" if has_none else f"+{100 * (result['TOTAL_COST'] / exact - 1):.2f} %")
        yield Row(
            f"{name.title()}, MAX_SKEW {skew}: tables of side 4, 16, 64", ", ".join(cells), f"exact: {exact:,.0f}", ""
        )
