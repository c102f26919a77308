"""One file for each public algorithm. Processing and the Python API are two hosts of these."""

from importlib import import_module

_FILES = (
    *("optimal_route", "evaluate_route", "create_sections", "cost_table", "gradients"),
    *("diameters", "tradeoff", "alternatives", "corridor", "sensitivity"),
)
JOBS = {job.key: job for job in (import_module(f"{__name__}.{name}").JOB for name in _FILES)}
