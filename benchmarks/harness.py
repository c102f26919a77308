"""What the benchmarks share: the jobs, the clock and the rows of the table."""

from __future__ import annotations

import gc
import statistics
import time
from collections.abc import Callable
from typing import Any, NamedTuple

TWO_CLICKS = {"SECTIONS": None, "ORDER_FIELD": None, "POINT_SPACING": None}


class Row(NamedTuple):
    measure: str
    ours: str
    peer: str
    ratio: str
    target: str = ""
    is_met: bool | None = None


def at_most(measure: str, ours: float, peer: float, peer_name: str, target: float) -> Row:
    ratio = ours / peer
    return Row(
        measure, seconds(ours), f"{peer_name}: {seconds(peer)}", f"{ratio:.3g} ×", f"≤ {target:g} ×", ratio <= target
    )


def seconds(value: float) -> str:
    return f"{1000 * value:.3g} ms" if value < 0.1 else f"{value:.3g} s"


def timed(work: Callable[[], Any], repeats: int = 5) -> tuple[float, Any]:
    """The median time, and the last result."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), result


def require(is_right: bool, problem: str) -> None:
    """A fast wrong answer is no result."""
    if not is_right:
        raise SystemExit(f"Wrong answer: {problem}")


def run(algorithm: str, parameters: dict[str, Any], feedback: Any = None, **changes: Any) -> dict[str, Any]:
    """Through Processing, opening every layer from its path."""
    import processing
    from qgis.core import QgsProcessingFeedback

    values = {"OUTPUT": "TEMPORARY_OUTPUT", **parameters, **changes}
    return processing.run(f"piperoute:{algorithm}", values, feedback=feedback or QgsProcessingFeedback(False))


def surveyed(parameters: dict[str, Any]) -> Any:
    """The priced grid of a job, as the review panel holds it."""
    from qgis.core import QgsProcessingContext

    from piperoute.core.feedback import Feedback
    from piperoute.core.inputs.job import Job
    from piperoute.core.jobs.optimal_route import JOB
    from piperoute.core.search.survey import router_for
    from piperoute.processing.reading import read_inputs

    context = QgsProcessingContext()
    inputs = read_inputs(JOB, parameters, context)
    return router_for(Job.read(JOB.given(inputs.values, inputs.projector, Feedback())), Feedback())
