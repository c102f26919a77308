"""One file for each public algorithm. Processing and the Python API are two hosts of these."""

from . import (
    alternatives,
    corridor,
    cost_table,
    create_sections,
    diameters,
    evaluate_route,
    gradients,
    optimal_route,
    sensitivity,
    tradeoff,
)

_MODULES = (
    *(optimal_route, evaluate_route),
    *(create_sections, cost_table, gradients),
    *(diameters, tradeoff, alternatives, corridor, sensitivity),
)
JOBS = {module.JOB.key: module.JOB for module in _MODULES}
