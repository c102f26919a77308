"""One file for each public algorithm. Processing and the Python API are two hosts of these."""

_FILES = (
    *("optimal_route", "evaluate_route", "create_sections", "cost_table", "gradients"),
    *("diameters", "tradeoff", "alternatives", "corridor", "sensitivity"),
    *("network", "evaluate_network", "export"),
)
# QGIS would not see `importlib` import them, and so not unload them with the plugin.
JOBS = {job.key: job for job in (__import__(f"{__package__}.{name}", fromlist=["JOB"]).JOB for name in _FILES)}
