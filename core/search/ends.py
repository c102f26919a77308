"""The sections and the forced points of a job, in the working plane and checked against the ground."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..errors import BlockedError, InputError
from ..feedback import Feedback
from ..geometry.contacts import bounds_of
from ..geometry.corridor import Corridor
from ..geometry.segments import norm
from ..geometry.shapes import POINT
from ..grid import order
from ..grid.read_sections import drawn_sections
from ..grid.section import ON_SECTION, Section
from ..inputs.features import read_features
from ..inputs.frame import DEGREES, Frame, choose_frame, is_on
from ..inputs.job import Job
from ..inputs.sources import Place, find_field, require_crs
from ..terrain.ground import Ground
from ..text import listing, tr

# How far round its ends a route is sought: in lengths of the straight line, and at most.
_FARTHEST, _FARTHEST_METRES = 30, 1e6


def place_in(frame: Frame, place: Place | None) -> np.ndarray | None:
    if place is None:
        return None
    return frame.to_work(place.crs or frame.output_crs, np.array([[place.x, place.y]]), place.name)[0]


def read_sections(job: Job, feedback: Feedback) -> tuple[Frame, list[Section]]:
    """The drawn sections in order, with the inlet and the outlet."""
    if job.course.sections is None:
        raise InputError(tr("Give SECTIONS, or both INLET and OUTLET."))
    field = find_field(job.course.sections, job.course.order_field, "ORDER_FIELD") if job.course.order_field else ""
    features = read_features(job.course.sections, [field] if field else [], feedback)
    require_ends_on_dem(job, features.crs, strictly=False)
    frame = choose_frame(job.projector, features.crs, features.shapes.xy, features.title, feedback)
    drawn = drawn_sections(features.in_frame(frame), field, feedback)
    inlet, outlet = place_in(frame, job.course.inlet), place_in(frame, job.course.outlet)
    if field:
        sections = order.by_field(drawn, feedback)
    else:
        sections = order.by_geometry([section for section, _ in drawn], inlet, outlet, feedback)
    return frame, order.with_ends(sections, inlet, outlet, feedback)


def read_ends(job: Job, feedback: Feedback, on_dem: bool = True) -> tuple[Frame, np.ndarray]:
    """The inlet and the outlet of a job without sections, which works in the DEM's CRS."""
    if job.course.inlet is None or job.course.outlet is None:
        raise InputError(tr("Give SECTIONS, or both INLET and OUTLET."))
    if job.land.elevation is not None:
        require_crs(job.land.elevation)
    crs = job.land.elevation.crs if job.land.elevation is not None else job.course.inlet.crs or job.course.outlet.crs
    if not crs:
        raise InputError(tr("INLET has no coordinate system. Write it as x,y [EPSG:code], or give ELEVATION."))
    require_ends_on_dem(job, crs, strictly=on_dem)
    as_given = Frame(job.projector, crs, 1.0, crs)
    ends = np.array([place_in(as_given, place) for place in (job.course.inlet, job.course.outlet)])
    frame = choose_frame(job.projector, crs, ends, tr("INLET and OUTLET"), feedback)
    ends = frame.to_work(crs, ends, tr("INLET and OUTLET"))
    if norm(ends[1] - ends[0]) <= 100 * ON_SECTION:
        raise InputError(tr("INLET and OUTLET are the same point. Move one of them."))
    return frame, ends


def require_ends_on_dem(job: Job, usual_crs: str, strictly: bool) -> None:
    """Name an end that is off the DEM, and how it was probably meant. Unless `strictly`, only if that is known."""
    if job.land.elevation is None:
        return
    dem = job.land.dem

    def fits(x: float, y: float, crs: str) -> bool:
        xy = np.array([[x, y]])
        if job.projector.metres_per_unit(crs) is None and (np.abs(xy) > (360, 90)).any():
            return False
        return bool(is_on(job.projector, dem, xy if crs == dem.crs else job.projector.transform(crs, dem.crs, xy))[0])

    for end in (job.course.inlet, job.course.outlet):
        if end is None or fits(end.x, end.y, end.crs or usual_crs):
            continue
        x, y = f"{end.x:.10g}", f"{end.y:.10g}"
        readings = [
            (end.y, end.x, end.crs or usual_crs, tr("It fits with x and y swapped: {y},{x}.")),
            (end.x, end.y, DEGREES, tr("It fits as longitude and latitude: write {x},{y} [EPSG:4326].")),
            (end.y, end.x, DEGREES, tr("It fits as latitude and longitude: write {y},{x} [EPSG:4326].")),
            (end.x, end.y, end.crs or dem.crs, tr("It fits in the CRS of the DEM: give it that CRS.")),
        ]
        hint = next((text.format(x=x, y=y) for east, north, crs, text in readings if fits(east, north, crs)), "")
        if hint or strictly:
            raise _outside_dem(end.name, f"{x}, {y}", dem.name, hint)


def _outside_dem(name: str, place: str, dem: str, hint: str = "") -> InputError:
    problem = tr("{name} ({place}) is outside DEM '{layer}'.").format(name=name, place=place, layer=dem)
    return InputError(f"{problem} {hint or tr('Move it, or check its CRS.')}")


def search_bounds(job: Job, frame: Frame, ends: np.ndarray) -> np.ndarray:
    """The box that a search without sections stays in: the DEM, up to a limit round the ends."""
    bounds = bounds_of(ends, min(_FARTHEST * float(norm(ends[1] - ends[0])), _FARTHEST_METRES))
    if job.land.elevation is None:
        return bounds
    outline = job.land.elevation.outline()
    if job.projector.metres_per_unit(job.land.elevation.crs) is None and np.ptp(outline[:, 0]) > 90:
        return bounds  # So much of the world has no bounds in a local projection.
    try:
        dem = bounds_of(np.concatenate([frame.to_work(job.land.elevation.crs, outline, ""), ends]))
    except InputError:
        return bounds
    return np.array([np.maximum(bounds[0], dem[0]), np.minimum(bounds[1], dem[1])])


def corridor_of(outlines: Sequence[np.ndarray]) -> Corridor:
    """`outlines` holds the vertices of each section."""
    return Corridor.around([np.concatenate(pair) for pair in zip(outlines, outlines[1:])])


def read_via(job: Job, frame: Frame, feedback: Feedback) -> list[Section]:
    if job.course.via is None:
        return []
    features = read_features(job.course.via, [], feedback).in_frame(frame)
    shapes = features.shapes
    if (shapes.kind != POINT).any():
        problem = tr("{parameter}: layer '{layer}' must hold points only.")
        raise InputError(problem.format(parameter="VIA", layer=features.name))
    if not len(shapes):
        feedback.warn(tr("VIA: layer '{layer}' has no points, so the route is free.").format(layer=features.name))
    name = tr("VIA feature {id}")
    return [Section.at(name.format(id=features.ids[n]), point) for n, point in zip(shapes.feature, shapes.xy)]


def require_dem(ground: Ground, points: np.ndarray) -> None:
    parts = np.array_split(points, len(points) // 2000 + 1)
    if all(np.isnan(ground.elevation.at(part)).all() for part in parts):
        raise ground.elevation.misses_corridor()


def require_open(ground: Ground, forced: Sequence[Section]) -> None:
    """Name any forced point that no route could pass."""
    for section in forced:
        name, place = section.name, ground.frame.show(section.middle)
        if not ground.corridor.contains(section.vertices)[0]:
            problem = tr("{name} ({place}) is outside the corridor. Move it, or lengthen the sections.")
            raise InputError(problem.format(name=name, place=place))
        obstacles = ground.probe(section.vertices).obstacles
        if obstacles:
            problem = tr("{name} ({place}) lies on {obstacles}. Move it, or change that layer.")
            raise BlockedError(problem.format(name=name, place=place, obstacles=listing(ground.explained(obstacles))))


def require_within_dem(job: Job, frame: Frame, section: Section) -> None:
    dem = job.land.dem
    if not is_on(job.projector, dem, frame.from_work(dem.crs, section.vertices))[0]:
        raise _outside_dem(section.name, frame.show(section.middle), dem.name)
