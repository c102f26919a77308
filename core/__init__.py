"""The engine. It imports neither qgis nor Qt.

    geometry → inputs → terrain → solver → grid → search → gathering → results → export → jobs → report → api
                      ↘ flow ───────────────────↗

The names below are the public Python API; the subpackages are internal.
"""

from .api.functions import (
    alternatives,
    corridor,
    cost_table,
    create_sections,
    diameters,
    evaluate_network,
    evaluate_route,
    gradients,
    network,
    optimal_route,
    sensitivity,
    tradeoff,
)
from .api.host import example_inputs
from .api.result import Result, RouteResult
from .errors import (
    BlockedError,
    CancelledError,
    InfeasibleError,
    InputError,
    LimitError,
    MissingPackageError,
    NoRouteError,
    PipeRouteError,
)

__all__ = [
    "BlockedError",
    "CancelledError",
    "InfeasibleError",
    "InputError",
    "LimitError",
    "MissingPackageError",
    "NoRouteError",
    "PipeRouteError",
    "Result",
    "RouteResult",
    "alternatives",
    "corridor",
    "cost_table",
    "create_sections",
    "diameters",
    "evaluate_network",
    "evaluate_route",
    "example_inputs",
    "gradients",
    "network",
    "optimal_route",
    "sensitivity",
    "tradeoff",
]
