"""A function for each algorithm.

The keywords are the algorithm's parameters, in any letter case. A layer is a path or, for vectors, a GeoDataFrame.
A point is (x, y) or (x, y, crs). `other_layers` and `no_go` are lists, or dicts by name. `progress` gets the fraction
done and returns True to cancel. Anything that the caller can mend raises a PipeRouteError.
"""

from __future__ import annotations

from typing import Any, Callable, Optional

from .host import run, with_keywords
from .result import Result, RouteResult

Progress = Optional[Callable[[float], object]]


@with_keywords
def optimal_route(*, progress: Progress = None, **parameters: Any) -> RouteResult:
    """Find the cheapest route within the available pressure.

    >>> from piperoute.core import example_inputs
    >>> result = optimal_route(**example_inputs(optimal_route))
    >>> result.feasible, len(result.crossings)
    (True, 3)
    """
    return run("optimalroute", RouteResult, parameters, progress)


@with_keywords
def evaluate_route(*, progress: Progress = None, **parameters: Any) -> Result:
    """Price the routes in `lines`, and check them against every limit. The numbers are those of the first.

    >>> from piperoute.core import example_inputs
    >>> found = optimal_route(**example_inputs(optimal_route))
    >>> again = evaluate_route(**example_inputs(evaluate_route), lines=found.output)
    >>> round(again.total_cost) == round(found.total_cost)
    True
    """
    return run("evaluateroute", Result, parameters, progress)


@with_keywords
def create_sections(*, progress: Progress = None, **parameters: Any) -> Result:
    """Lay section lines along a centreline, or between two points.

    >>> ends = {"inlet": (500_000, 6_000_000, "EPSG:32612"), "outlet": (504_000, 6_000_000)}
    >>> create_sections(**ends, section_spacing=1000).output["section"].tolist()
    [1, 2, 3, 4, 5]
    """
    return run("createsections", Result, parameters, progress)


@with_keywords
def cost_table(*, progress: Progress = None, **parameters: Any) -> Result:
    """List the classes that need a price, as CSV text in `output`. The rows of `costs` are kept.

    >>> from piperoute.core import example_inputs
    >>> cost_table(**{**example_inputs(cost_table), "costs": None}).output.split()[:2]
    ['item,class,cost,per,within,min_angle', 'soil,loam,,m,,']
    """
    return run("costtable", Result, parameters, progress)


@with_keywords
def gradients(*, progress: Progress = None, **parameters: Any) -> Result:
    """Compute the pressure that a flow loses for each length of pipe and each height climbed.

    >>> water = {"liquid_rate": 5000, "liquid_density": 1000, "liquid_viscosity": 1}
    >>> result = gradients(flow_model=3, diameter=200, inlet_pressure=20, outlet_pressure=5, **water)
    >>> round(result.hills_gradient, 4)
    0.0981
    """
    return run("gradients", Result, parameters, progress)


@with_keywords
def diameters(*, progress: Progress = None, **parameters: Any) -> Result:
    """Find the best route for each row of `pipes`, an inside diameter and a cost per length.

    >>> from piperoute.core import example_inputs
    >>> diameters(**example_inputs(diameters), pipes=[(250, 160), (330, 208)]).best_diameter
    330.0
    """
    return run("diameters", Result, parameters, progress)


@with_keywords
def tradeoff(*, progress: Progress = None, **parameters: Any) -> Result:
    """Give routes from the least pressure drop to the least cost.

    >>> from piperoute.core import example_inputs
    >>> tradeoff(**example_inputs(tradeoff), count=3).output["feasible"].tolist()
    [True, True, False]
    """
    return run("tradeoff", Result, parameters, progress)


@with_keywords
def alternatives(*, progress: Progress = None, **parameters: Any) -> Result:
    """Rank feasible routes that really differ.

    >>> from piperoute.core import example_inputs
    >>> alternatives(**example_inputs(alternatives), count=2, separation=100).output["rank"].tolist()
    [1, 2]
    """
    return run("alternatives", Result, parameters, progress)


@with_keywords
def corridor(*, progress: Progress = None, **parameters: Any) -> Result:
    """Give each place the extra cost of the cheapest feasible route through it.

    >>> from piperoute.core import example_inputs
    >>> bool(corridor(**example_inputs(corridor), tolerance=2).output["extra_pct"].max() <= 2)
    True
    """
    return run("corridor", Result, parameters, progress)


@with_keywords
def sensitivity(*, progress: Progress = None, **parameters: Any) -> Result:
    """Vary each price, each gradient and the available pressure, and solve again.

    >>> from piperoute.core import example_inputs
    >>> result = sensitivity(**example_inputs(sensitivity), variation=5, runs=10)
    >>> result.p10 < result.p90 and "PIPE_COST" in set(result.table["input"])
    True
    """
    return run("sensitivity", Result, parameters, progress)


@with_keywords
def network(*, progress: Progress = None, **parameters: Any) -> Result:
    """Design a tree from `sources` to an outlet, with a route and a pipe for each link.

    >>> from piperoute.core import example_inputs
    >>> result = network(**example_inputs(network), pipes=[(102, 105), (154, 135), (203, 165)])
    >>> result.feasible, sorted(set(result.nodes["kind"]))
    (True, ['junction', 'outlet', 'source'])
    """
    return run("network", Result, parameters, progress)


@with_keywords
def evaluate_network(*, progress: Progress = None, **parameters: Any) -> Result:
    """Price and check the network in `lines`, and size the links that have no diameter.

    >>> from piperoute.core import example_inputs
    >>> inputs = dict(example_inputs(network), pipes=[(203, 165)], flow_model=5)
    >>> found = network(**inputs)
    >>> round(evaluate_network(**inputs, lines=found.output).total_cost) == round(found.total_cost)
    True
    """
    return run("evaluatenetwork", Result, parameters, progress)
