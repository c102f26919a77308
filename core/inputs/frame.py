"""The working plane: metres on the ground, whatever the layers' coordinate systems."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..geometry.contacts import bounds_of
from ..text import tr
from .longitudes import near_meridian
from .sources import Projector, RasterSource, VectorSource

DEGREES = "EPSG:4326"
TRUE_SCALE = 0.001
_EQUATORIAL_RADIUS = 6378137.0
_ECCENTRICITY_SQUARED = 0.00669437999014


@dataclass(frozen=True)
class Frame:
    """`meridian` is a longitude as the user writes it, if `output_crs` is in degrees."""

    projector: Projector
    crs: str
    metres_per_unit: float
    output_crs: str
    meridian: float | None = None

    def to_work(self, crs: str, xy: np.ndarray, owner: str) -> np.ndarray:
        # The host knows which datum shifts the user chose for their own systems, but not for a local one.
        if crs != self.crs:
            crs, xy = self.output_crs, _transformed(self.projector, crs, self.output_crs, xy, owner)
        return _transformed(self.projector, crs, self.crs, xy, owner) * self.metres_per_unit

    def from_work(self, crs: str, xy: np.ndarray) -> np.ndarray:
        """Points outside what `crs` can show come back as infinity or NaN."""
        xy = xy / self.metres_per_unit
        for source, target in ((self.crs, self.output_crs), (self.output_crs, crs)):
            xy = xy if source == target else self.projector.transform(source, target, xy)
        return xy

    def to_output(self, xy: np.ndarray) -> np.ndarray:
        """Any third column is carried over."""
        plan = self.from_work(self.output_crs, xy[:, :2])
        return np.column_stack([plan if self.meridian is None else near_meridian(plan, self.meridian), xy[:, 2:]])

    def show(self, point: np.ndarray) -> str:
        """A point's coordinates as the user would find them on the map."""
        x, y = self.to_output(point[None, :2])[0]
        return f"{x:.5f}, {y:.5f}" if max(abs(x), abs(y)) <= 360 else f"{x:.0f}, {y:.0f}"


def choose_frame(projector: Projector, crs: str, xy: np.ndarray, owner: str, feedback: Feedback) -> Frame:
    """Work in `crs` if its scale is true at the points `xy`, else in a local projection."""
    if not len(xy):
        return Frame(projector, crs, 1.0, crs)
    sample = _sample(xy)
    unit = projector.metres_per_unit(crs)
    degrees = sample if crs == DEGREES else projector.transform(crs, DEGREES, sample)
    if unit is not None and not np.isfinite(degrees).any() and not _is_on_earth(projector, crs):
        # A site grid is tied to no datum; it is taken at its word.
        return Frame(projector, crs, unit, crs)
    if not (np.abs(degrees) <= (360, 90)).all():
        raise _outside_crs(owner)
    if unit is not None and _scale_error(projector, crs, unit, sample) <= TRUE_SCALE:
        return Frame(projector, crs, unit, crs)

    errors = {
        local: _scale_error(projector, local, 1.0, projector.transform(DEGREES, local, degrees))
        for local in _local_projections(degrees)
    }
    local = min(errors, key=lambda name: max(errors[name], TRUE_SCALE / 20))
    note = tr("The CRS of {owner} does not give ground distances, so they are measured in a local projection.")
    feedback.info(note.format(owner=owner))
    if errors[local] > TRUE_SCALE:
        warning = tr("The area is so large that distances may be off by {error:.2f} %. Route the line in parts.")
        feedback.warn(warning.format(error=100 * errors[local]))
    return Frame(projector, local, 1.0, crs, float(xy[0, 0]) if unit is None else None)


def frame_of_lines(
    projector: Projector, crs: str, xy: np.ndarray, owner: str, feedback: Feedback, working_crs: str = ""
) -> Frame:
    """The plane in which to price lines with the vertices `xy`.

    Two planes differ by a few parts in a million, so a route keeps its figures only in the plane where it was found.
    That is `working_crs` if the layer records one, or else the one that a search takes from the two ends. Neither is
    taken if its scale is untrue along the lines.
    """
    usual = choose_frame(projector, crs, xy, owner, feedback)
    if not len(xy) or (usual.crs == crs and working_crs in ("", crs)):
        return usual

    def error(frame: Frame) -> float:
        points = _sample(xy) if frame.crs == crs else projector.transform(crs, frame.crs, _sample(xy))
        return _scale_error(projector, frame.crs, frame.metres_per_unit, points)

    unit = projector.metres_per_unit(working_crs) if working_crs else None
    recorded = [replace(usual, crs=working_crs, metres_per_unit=unit)] if unit else []
    from_ends = choose_frame(projector, crs, xy[[0, -1]], owner, Feedback())
    allowed = max(TRUE_SCALE, error(usual))
    return next((frame for frame in (*recorded, from_ends) if error(frame) <= allowed), usual)


def _sample(xy: np.ndarray) -> np.ndarray:
    return xy[np.linspace(0, len(xy) - 1, min(len(xy), 400)).astype(np.intp)]


def cell_size(projector: Projector, raster: RasterSource) -> float:
    """The shorter side, on the ground, of the raster's middle cell."""
    column, row = raster.width / 2, raster.height / 2
    corners = np.array([[column, row, 1], [column + 1, row, 1], [column, row + 1, 1]]) @ raster.affine.T
    degrees = projector.transform(raster.crs, DEGREES, corners)
    on_ground = float(np.linalg.norm(_earth_centred(degrees[1:]) - _earth_centred(degrees[:1]), axis=1).min())
    nominal = float(np.hypot(*raster.affine[:, :2]).min()) * (projector.metres_per_unit(raster.crs) or np.nan)
    size = on_ground if np.isnan(nominal) or abs(on_ground / nominal - 1) > 0.01 else nominal
    if not size > 0:
        raise _outside_crs(f"'{raster.name}'")
    return float(f"{size:.6g}")


def cells_of(projector: Projector, raster: RasterSource, xy: np.ndarray) -> np.ndarray:
    """The column and row of points in the raster's CRS. A cell's corners are at whole numbers."""
    if projector.metres_per_unit(raster.crs) is None:
        xy = near_meridian(xy, raster.affine[0] @ (raster.width / 2, raster.height / 2, 1))
    with np.errstate(invalid="ignore"):
        return (xy - raster.affine[:, 2]) @ np.linalg.inv(raster.affine[:, :2]).T


def is_on(projector: Projector, raster: RasterSource, xy: np.ndarray) -> np.ndarray:
    """True for each point, in the raster's CRS, that is within its edges."""
    cells = cells_of(projector, raster, xy)
    return ((cells >= -1e-6) & (cells <= (raster.width + 1e-6, raster.height + 1e-6))).all(axis=1)


def lattice(bounds: np.ndarray, columns: int, rows: int | None = None) -> np.ndarray:
    (west, south), (east, north) = bounds
    x, y = np.meshgrid(np.linspace(west, east, columns), np.linspace(south, north, rows or columns))
    return np.column_stack([x.ravel(), y.ravel()])


def layer_boxes(frame: Frame, source: VectorSource, bounds: np.ndarray) -> list[np.ndarray | None]:
    """Boxes in the layer's CRS that hold the working box. None stands for everywhere."""
    points = frame.from_work(source.crs, lattice(bounds, 9))
    if not np.isfinite(points).all():
        return [None]
    is_in_degrees = frame.projector.metres_per_unit(source.crs) is None
    points = near_meridian(points, points[len(points) // 2, 0]) if is_in_degrees else points
    box = bounds_of(points, 0.01 * float(np.ptp(points, axis=0).max()))
    if not is_in_degrees or source.extent is None:
        return [box]
    (west, _), (east, _) = source.extent
    turned = [box + (turn, 0) for turn in (-360, 360)]
    return [box, *(other for other in turned if other[0, 0] <= east and other[1, 0] >= west)]


def _is_on_earth(projector: Projector, crs: str) -> bool:
    return bool(np.isfinite(projector.transform(DEGREES, crs, lattice(np.array([[-170, -80], [170, 80]]), 7))).any())


def _transformed(projector: Projector, source: str, target: str, xy: np.ndarray, owner: str) -> np.ndarray:
    moved = xy if source == target or not len(xy) else projector.transform(source, target, xy)
    if not np.isfinite(moved).all():
        raise _outside_crs(owner)
    return moved


def _outside_crs(owner: str) -> InputError:
    problem = tr(
        "The coordinates of {owner} cannot be placed on the ground near the corridor. "
        "Check that its CRS is the right one, or clip it to the area."
    )
    return InputError(problem.format(owner=owner))


def _earth_centred(degrees: np.ndarray) -> np.ndarray:
    with np.errstate(invalid="ignore"):
        longitude, latitude = np.radians(degrees).T
        radius = _EQUATORIAL_RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
        ring = radius * np.cos(latitude)
        height = radius * (1 - _ECCENTRICITY_SQUARED) * np.sin(latitude)
        return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), height])


def _scale_error(projector: Projector, crs: str, unit: float, xy: np.ndarray) -> float:
    """The largest relative error of a short distance, in any direction, at the points."""
    metres = 1000.0
    steps = np.array([[0, 0], [1, 0], [0, 1]]) * metres / unit
    moved = projector.transform(crs, DEGREES, (xy[:, None] + steps).reshape(-1, 2))
    ground = _earth_centred(moved).reshape(-1, 3, 3)
    if not np.isfinite(ground).all():
        return np.inf
    scales = np.linalg.svd((ground[:, 1:] - ground[:, :1]) / metres, compute_uv=False)
    # The 98th percentile passes over the odd pair that straddles two datum shifts.
    return float(np.percentile(np.abs(scales - 1).max(axis=1), 98))


def _local_projections(degrees: np.ndarray) -> list[str]:
    """Transverse Mercator, then an oblique one along the corridor, which stays true over any length."""
    ground = _earth_centred(degrees)
    centre = ground.mean(axis=0)
    longitude = np.arctan2(centre[1], centre[0])
    latitude = np.arctan2(centre[2], np.hypot(*centre[:2]) * (1 - _ECCENTRICITY_SQUARED))
    east = np.array([-np.sin(longitude), np.cos(longitude), 0])
    north = np.cross(centre / np.linalg.norm(centre), east)
    axis = np.linalg.svd(ground - centre, full_matrices=False)[2][0]
    azimuth = (np.degrees(np.arctan2(axis @ east, axis @ north)) + 90) % 180 - 90
    azimuth = np.copysign(np.clip(abs(azimuth), 0.1, 89.9), azimuth)
    origin = f"+lat_0={np.degrees(latitude):.4f} +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m +no_defs"
    return [
        f"+proj=tmerc +lon_0={np.degrees(longitude):.4f} {origin}",
        f"+proj=omerc +lonc={np.degrees(longitude):.4f} +alpha={azimuth:.2f} +gamma={azimuth:.2f} {origin}",
    ]
