"""Networks as people draw them, against the trees that they were drawn from."""

import json
import math
import re
from types import SimpleNamespace

import numpy as np
import pytest
from shapely.geometry import LineString, Point
from shapely.ops import substring
from test_network import field_job

from piperoute import core
from piperoute.core.errors import InputError
from piperoute.core.feedback import Feedback
from piperoute.core.gathering.read_network.drawn_tree import drawn_plan
from piperoute.core.gathering.read_network.pieces import DrawnLine
from piperoute.core.units import Units
from project import SHARED
from support import error_of, lines, needs_shared, run, saved, vector

TRUNK = [(300, 1000), (2800, 1000)]


def sketch(seed, snap):
    """A tree as wells, lines from each to the line that it joins, and the length of each well's way to (0, 0).

    Half of the branches come in at 1° to 6°. Away from its join, each keeps clear of the other lines.
    """
    random, size = np.random.default_rng(seed), 400 * snap
    paths = [LineString([(3 * size, 0), (1.5 * size, random.uniform(-0.2, 0.2) * size), (0, 0)])]
    ways, joins = [paths[0].length], [Point(0, 0)]
    while len(paths) < 6:
        parent = int(random.integers(len(paths)))
        at = random.uniform(0.1, 0.6) * paths[parent].length
        join, behind = (np.array(paths[parent].interpolate(x).coords[0]) for x in (at, at - 1))
        angle = math.radians(random.uniform(1, 6) if random.random() < 0.5 else random.uniform(20, 160))
        side = random.choice([-1, 1])
        bearing = math.atan2(*(behind - join)[::-1]) + side * angle
        bend = join + random.uniform(0.1, 0.3) * size * np.array([math.cos(bearing), math.sin(bearing)])
        bearing += side * random.uniform(0.4, 1.2)
        path = LineString([bend + size * np.array([math.cos(bearing), math.sin(bearing)]), bend, join])
        others = [other for number, other in enumerate(paths) if number != parent]
        is_clear = all(path.distance(other) > 5 * snap for other in [*others, *joins])
        if is_clear and substring(path, 0, size - 20 * snap).distance(paths[parent]) > 5 * snap:
            ways.append(path.length + ways[parent] - at)
            paths.append(path)
            joins.append(Point(join))
    return paths, ways


def digitised(paths, seed, snap, error):
    """Cut anywhere, also just before the joins; each end off by up to `error`; in any order and direction."""
    random, pieces = np.random.default_rng(seed), []
    for path in paths:
        near_end = path.length - snap * random.uniform(0.2, [2, 10, 40])[random.random(3) < 0.6]
        cuts = sorted([0, *random.uniform(0, path.length, 2), *near_end, path.length])
        for start, end in zip(cuts, cuts[1:]):
            xy = np.array(substring(path, start, end).coords)
            for tip in (0, -1):
                turn = random.uniform(0, 2 * math.pi)
                xy[tip] += error * random.choice([0, random.random()]) * np.array([math.cos(turn), math.sin(turn)])
            pieces.append(xy[:: random.choice([1, -1])])
    return [pieces[number] for number in random.permutation(len(pieces))]


def planned(wells, pieces, snap):
    problem = SimpleNamespace(
        wells=[SimpleNamespace(point=np.array(point), name=str(n)) for n, point in enumerate(wells)],
        pads=[(number,) for number in range(len(wells))],
        outlets=[SimpleNamespace(line=np.zeros((1, 2)))],
        frame=SimpleNamespace(show=str),
        job=SimpleNamespace(units=Units.METRIC),
    )
    drawn = [DrawnLine(number, piece, None) for number, piece in enumerate(pieces)]
    return drawn_plan(problem, drawn, snap, "lines", Feedback())[0]


def ways_in(plan):
    at = {well: number for number, node in plan.nodes.items() for well in node.wells}
    return [sum(LineString(plan.lines[link]).length for link in plan.way_down(at[n])[:-1]) for n in sorted(at)]


@pytest.mark.parametrize("snap", [1, 25])
@pytest.mark.parametrize("error", [0, 0.45])
def test_a_tree_is_a_tree_however_it_was_digitised(snap, error):
    for seed in range(15):
        paths, ways = sketch(seed, snap)
        plan = planned([path.coords[0] for path in paths], digitised(paths, seed, snap, error * snap), snap)
        assert ways_in(plan) == pytest.approx(ways, abs=0.2 + 12 * error * snap), seed
        # Where a shallow join is within the joining distance of its line, either may be taken for the pipe.
        total, found = sum(path.length for path in paths), sum(LineString(one).length for one in plan.lines.values())
        assert total - 5 * (3 + 120 * error * snap) <= found <= total + 0.2 + 20 * error * snap, seed
        assert all(plan.nodes[node].wells for node in set(plan.down) - set(plan.down.values())), seed


@pytest.mark.parametrize("snap", [1, 25])
@pytest.mark.parametrize("error", [0, 0.45])
def test_a_true_loop_is_refused_however_it_was_digitised(snap, error):
    # In 43 and 76 the last gap of the loop is beside a shallow join.
    for seed in (*range(6), 43, 76):
        paths, _ = sketch(seed, snap)
        across = LineString([paths[-1].interpolate(100 * snap), paths[0].interpolate(20 * snap)])
        with pytest.raises(InputError, match="make a loop"):
            planned([path.coords[0] for path in paths], digitised([*paths, across], seed, snap, error * snap), snap)


@pytest.fixture
def job(scene):
    rows = [(300, 1000, 2e5, 10, 60), (1800, 1800, 1e5, 5, 60)]
    return field_job(scene, rows, 100.0, DIAMETER_FIELD="class")


def evaluated(job, *paths, values=None, **changes):
    return run("evaluatenetwork", job, LINES=lines(*paths, values=values), **changes)


def flows(result):
    return sorted((round(row["length"]), round(row["gas_rate"])) for row in result.rows())


def test_the_joining_distance_is_a_parameter_everywhere(scene, job):
    paths = [(300, 1012), (2790, 1000)], [(1800, 1800), (1800, 1020)]
    message = error_of("evaluatenetwork", job, LINES=lines(*paths))
    assert "narrowest gap is 10 m, at (502790, 5501000)" in message and "SNAP" in message
    assert "narrowest gap is 20 m" in error_of("evaluatenetwork", job, LINES=lines(*paths), SNAP=13)
    result = evaluated(job, *paths, SNAP=16)
    assert flows(result) == [(795, 100_000), (1000, 300_000), (1500, 200_000)]
    assert "within SNAP: 3. The widest is 15.2 m" in result.log
    exported = run("export", job, LINES=lines(*paths), SNAP=16, KMZ=str(scene.path(".kmz")))
    files = {
        name: saved(layer, scene.path(".gpkg"))
        for name, layer in dict(lines=lines(*paths), sources=job["SOURCES"]).items()
    }
    plain = {name.lower(): x for name, x in job.items() if x != "TEMPORARY_OUTPUT"}
    by_python = core.evaluate_network(**{**plain, **files}, snap=16)
    assert [exported["TOTAL_COST"], by_python.total_cost] == pytest.approx([result["TOTAL_COST"]] * 2)


def test_a_greater_joining_distance_is_advised_only_if_one_is_allowed(scene):
    job = field_job(scene, [(300, 1000, 2e5, 10, 60)], 100.0)
    within, beyond = (lines([(300, 1000), (2800 - gap, 1000)]) for gap in (990, 1010))
    assert "raise SNAP" in error_of("evaluatenetwork", job, LINES=within)
    assert run("evaluatenetwork", job, LINES=within, SNAP=991)["FEASIBLE"]
    message = error_of("evaluatenetwork", job, LINES=beyond)
    assert "too wide for SNAP" in message and "raise SNAP" not in message
    assert error_of("evaluatenetwork", job, LINES=beyond, SNAP=1011).startswith("SNAP")


def test_the_joining_distance_is_in_the_jobs_unit_and_1_m_in_both(job):
    job, paths = {**job, "UNITS": 1, "FLOW_MODEL": 5, "PIPES": [4, 30]}, (TRUNK, [(1800, 1800), (1800, 1000.8)])
    assert len(evaluated(job, *paths).rows()) == len(evaluated(job, *paths, SNAP=3).rows()) == 3
    for snap in (0, 2):
        assert "narrowest gap is 2.62 ft" in error_of("evaluatenetwork", job, LINES=lines(*paths), SNAP=snap)


def test_a_well_beside_a_line_does_not_bend_it_and_its_result_can_be_exported(scene):
    job = field_job(scene, [(300, 1000, 2e5, 10, 60), (1800, 1020, 1e5, 5, 60)], 100.0, BEND_COST=1000)
    result = run("evaluatenetwork", job, LINES=lines(TRUNK), SNAP=25)
    assert flows(result) == [(1000, 300_000), (1500, 200_000)] and not result.rows("BENDS")
    job["SOURCES"] = saved(job["SOURCES"], scene.path(".gpkg"))
    stored = run("evaluatenetwork", job, LINES=lines(TRUNK), SNAP=25, OUTPUT=str(scene.path(".gpkg")))["OUTPUT"]
    exported = run("export", {"LINES": stored, "KMZ": str(scene.path(".kmz"))})
    assert exported["TOTAL_COST"] == pytest.approx(result["TOTAL_COST"])


@pytest.mark.parametrize("last", [(2500, 1000), (2501, 1000.5)])
def test_a_shallow_tie_in_is_one_tie_in(job, last):
    job = {**job, "OUTLET": None, "OUTLETS": vector([LineString([(2000, 1000), (2900, 1000)])]), "TIE_IN_COST": 7000}
    paths = [(300, 1000), (1800, 1800), (2400, 1000.9)], [(2400, 1000.9), (2490, 1000)], [(2490, 1000), last]
    result = evaluated(job, *paths)
    assert sum(result.column("c_tie_in")) == 7000 and result["TOTAL_LENGTH"] == pytest.approx(2789.3, abs=0.1)


@pytest.mark.parametrize(
    "traced",
    [
        [[(1800, 1800), (1800, 1000), (2800, 1000)]],
        [[(2800, 1000), (2300, 1000), (2100, 1000.02), (1800, 1000), (1800, 1800)]],
        [[(1800, 1800), (1800, 1000)], [(1800, 1000), (2800, 1000)]],
    ],
)
def test_lines_traced_over_one_trunk_are_one_pipe_with_both_flows(job, traced):
    once = evaluated(job, TRUNK, [(1800, 1800), (1800, 1000)], JUNCTION_COST=900)
    result = evaluated(job, TRUNK, *traced, JUNCTION_COST=900)
    assert flows(result) == [(800, 100_000), (1000, 300_000), (1500, 200_000)] and "run over" not in once.warnings
    assert [result[key] for key in ("TOTAL_COST", "PRESSURE_MARGIN")] == pytest.approx(
        [once["TOTAL_COST"], once["PRESSURE_MARGIN"]], rel=1e-5
    )
    assert f"run over one another: 1, {len(traced) + 1} for 1,000 m" in result.warnings
    assert all(text in result.warnings for text in ("(501800, 5501000)", "(502800, 5501000)", "priced once"))


@pytest.mark.parametrize("values", [["154.1", "77.9"], ["77.9", "154.1"], [None, "154.1"]])
def test_a_shared_trunk_has_the_largest_diameter_given(job, values):
    result = evaluated(job, TRUNK, [(1800, 1800), (1800, 1000), (2800, 1000)], values=values)
    assert result.rows()[0]["diameter"] == 154.1 and result.rows()[0]["gas_rate"] == pytest.approx(3e5)


@pytest.mark.parametrize("copy", [TRUNK, [(300, 1000.3), (1500, 999.6), (2800, 1000.2)]])
def test_a_line_that_was_drawn_twice_is_priced_once(job, copy):
    result = evaluated(job, TRUNK, [(1800, 1800), (1800, 1000)], copy)
    assert result["TOTAL_LENGTH"] == pytest.approx(3300, abs=1) and re.search(r"3 for 2,500 m", result.warnings)


def test_one_line_that_goes_out_to_a_well_and_back_is_a_branch(job):
    result = evaluated(job, [TRUNK[0], (1800, 1000), (1800, 1800), (1800, 1000), TRUNK[1]])
    assert flows(result) == [(800, 100_000), (1000, 300_000), (1500, 200_000)] and "1 for 800 m" in result.warnings


@pytest.mark.parametrize(
    ("path", "length"),
    [
        ([(1800, 1800), (1800, 1000.5), (2800, 1000.4)], 1000),
        ([(1800, 1800), (1800, 1000), (2300, 1000), (2500, 800), (2800, 1000)], 500),
    ],
)
def test_lines_that_keep_apart_or_part_again_are_two_pipes_and_are_named(job, path, length):
    result = evaluated(job, TRUNK, path)
    assert flows(result) == sorted([(2500, 200_000), (round(LineString(path).length), 100_000)])
    said = re.search(r"side by side: 1, 2 for ([\d,.]+) m.*separate pipes", result.warnings)
    assert float(said[1].replace(",", "")) == pytest.approx(length, abs=5)


@pytest.mark.parametrize("snap", [0, 60])
def test_a_designed_network_keeps_its_cost_at_any_joining_distance(scene, snap):
    rows = [(x, y, 2e5, 10, 50) for x, y in ((300, 300), (300.6, 300), (320, 310), (1200, 1700), (2799.5, 1000))]
    job = field_job(scene, rows, JUNCTION_COST=100)
    found = run("network", job)
    again = run("evaluatenetwork", job, LINES=found.layer(), DIAMETER_FIELD="diameter", SNAP=snap)
    assert again["TOTAL_COST"] == pytest.approx(found["TOTAL_COST"]) and flows(again) == flows(found)


def fault(name):
    folder = SHARED / "faults" / "wells" / name
    inputs = json.loads((folder / "case.json").read_text())["inputs"]
    return run(
        "evaluatenetwork", inputs, **{key: str(folder / inputs[key]) for key in ("ELEVATION", "LINES", "SOURCES")}
    )


@needs_shared
def test_the_shared_faults():
    shallow, traced = fault("false-loop-shallow-join"), fault("lines-share-a-trunk")
    assert shallow["TOTAL_LENGTH"] == pytest.approx(2855, abs=2) and "These features" not in shallow.warnings
    assert traced["TOTAL_LENGTH"] == pytest.approx(2800, abs=2) and max(traced.column("gas_rate")) == pytest.approx(
        15e4
    )
    assert re.search(r"0, 1 for 1,000 m, between \(601000, 3540000\) and \(600000, 3540000\).*once", traced.warnings)
