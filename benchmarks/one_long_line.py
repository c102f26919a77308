"""Run the job given as JSON, and print its time, its peak memory and how many raster cells it read."""

from __future__ import annotations

import json
import re
import sys
import tempfile
from pathlib import Path
from typing import Any

from harness import run, timed

from project import start_qgis


def main(job: dict[str, Any]) -> None:
    from qgis.core import QgsProcessingFeedback

    from piperoute.processing.raster_source import GdalRaster

    cells, read = [], GdalRaster.read

    def counted(self: GdalRaster, row: int, column: int, rows: int, columns: int) -> Any:
        cells.append(rows * columns)
        return read(self, row, column, rows, columns)

    GdalRaster.read = counted  # type: ignore[method-assign]
    feedback = QgsProcessingFeedback()
    spent, result = timed(lambda: run("optimalroute", job, feedback), 1)
    log, status = feedback.textLog(), Path("/proc/self/status").read_text()
    figures = {
        "time": spent,
        "peak": 1024 * int(re.findall(r"VmHWM:\s+(\d+)", status)[0]),
        "cells": sum(cells),
        "segments": re.findall(r"([\d,]+) segments", log)[0],
        "gap": "".join(re.findall(r"it may cost up to .*? more than the best", log)),
        "margin": result["PRESSURE_MARGIN"],
        "length": result["TOTAL_LENGTH"],
    }
    print(json.dumps(figures))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(Path(profile))
        main(json.loads(sys.argv[1]))
