"""numpy 1.x on Windows makes 32-bit integers by default. Here `core` is given a numpy that does the same."""

import re
import sys

import numpy as np
import pytest
from shapely.geometry import box

from piperoute.core.geometry.arrays import key_of
from piperoute.core.geometry.contacts import ShapeIndex, bounds_of
from piperoute.core.geometry.segments import Segments
from piperoute.core.geometry.shapes import RING, Shapes
from project import ROOT
from support import run


class WindowsNumpy:
    def __getattr__(self, name):
        function = getattr(np, name)
        if name not in ("arange", "cumsum", "full", "array", "zeros"):
            return function

        def narrow(*arguments, **options):
            values = function(*arguments, **options)
            given = [*arguments, *options.values()]
            is_named = any(a is np.intp or a is np.int64 or getattr(a, "dtype", None) == np.int64 for a in given)
            is_default = values.dtype == np.int64 and (not is_named or name == "arange" and "dtype" not in options)
            return values.astype(np.int32) if is_default else values

        return narrow


@pytest.fixture
def on_windows(monkeypatch):
    def switch():
        for name, module in list(sys.modules.items()):
            if name.startswith("piperoute.core") and hasattr(module, "np"):
                monkeypatch.setattr(module, "np", WindowsNumpy())

    return switch


def test_segments_that_start_inside_60000_polygons(on_windows):
    on_windows()
    corners = 10.0 * np.column_stack(np.divmod(np.arange(60_000), 250))
    shapes = Shapes.from_paths(list(corners[:, None] + np.array(box(0, 0, 8, 8).exterior.coords)), RING)
    spans = ShapeIndex(shapes, bounds_of(shapes.xy)).spans(Segments.between(corners + 1, corners + (5, 4)))
    assert spans.segment.tolist() == spans.feature.tolist() == list(range(60_000))
    assert np.allclose(spans.end - spans.start, 5)


def test_a_whole_run_is_the_same(demo, on_windows):
    job = {**demo, "SECTIONS": None, "ORDER_FIELD": None}
    expected = run("optimalroute", job).totals
    on_windows()
    assert run("optimalroute", job).totals == expected


def test_keys_are_wide_and_no_cast_leaves_the_width_to_numpy():
    assert key_of(np.int32([60_000]), np.int32([7]), 60_000).tolist() == [3_600_000_007]
    assert [path for path in (ROOT / "core").rglob("*.py") if re.search(r"astype\(\s*int\s*\)", path.read_text())] == []
