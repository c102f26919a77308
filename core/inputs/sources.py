"""What `core` asks of its host's layers. QGIS and the file API each implement these."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..text import listing, tr

_NAME_FIELDS = ("name", "gnis_name", "fullname", "full_name", "nom", "nombre", "nome", "naam", "navn", "nam", "ref")


class Record(NamedTuple):
    """A feature: its id, its geometry as flat WKB without curves, and attributes with None for NULL."""

    id: int
    wkb: bytes
    values: Sequence[Any]


class VectorSource(Protocol):
    name: str
    crs: str
    fields: list[str]
    extent: np.ndarray | None  # needed only of a layer in degrees
    selected: list[int]

    def read(self, bounds: np.ndarray | None, fields: Sequence[str]) -> Iterable[Record]:
        """At least the features that reach into `bounds`, which is in the layer's CRS.

        A layer that cannot be read whole raises an InputError.
        """


class Together:
    """The geometry of several layers in one CRS, as one layer."""

    def __init__(self, name: str, layers: Sequence[VectorSource]) -> None:
        self.name, self.crs, self._layers = name, layers[0].crs, layers
        self.fields: list[str] = []
        self.selected: list[int] = []
        corners = [layer.extent for layer in layers if layer.extent is not None]
        self.extent = np.array([np.min(corners, axis=(0, 1)), np.max(corners, axis=(0, 1))]) if corners else None

    def read(self, bounds: np.ndarray | None, fields: Sequence[str]) -> Iterable[Record]:
        for number, layer in enumerate(self._layers):
            for record in layer.read(bounds, fields):
                yield record._replace(id=record.id * len(self._layers) + number)


def name_field(fields: Sequence[str]) -> str:
    """The field that most likely holds a feature's name; empty if none does."""
    known = {name.casefold(): name for name in fields}
    likely = [*_NAME_FIELDS, *(name for name in known if "name" in name and "file" not in name)]
    return next((known[name] for name in likely if name in known), "")


def whole_file(name: str, layers: Sequence[VectorSource], feedback: Feedback) -> list[VectorSource]:
    """The layers of one file, as one layer for each CRS among them."""
    text = tr("NO_GO: all layers of '{file}' are read: {layers}.")
    feedback.info(text.format(file=name, layers=listing(layer.name for layer in layers)))
    for layer in layers:
        require_crs(layer)
    systems = dict.fromkeys(layer.crs for layer in layers)
    return [Together(name, [layer for layer in layers if layer.crs == crs]) for crs in systems]


def warn_of_other_layers(parameter: str, name: str, layers: Sequence[str], feedback: Feedback) -> None:
    warning = tr(
        "{parameter}: '{file}' holds the layers {layers}. Only '{first}' is read. "
        "To choose, add |layername= and the name to the path."
    )
    feedback.warn(warning.format(parameter=parameter, file=name, layers=listing(layers), first=layers[0]))


class RasterSource:
    """The first band of a raster.

    `affine` is 2 x 3 and takes (column, row, 1) of a cell's corner to x, y. `definition` is the CRS as WKT,
    with any vertical part.
    """

    name: str
    crs: str
    width: int
    height: int
    affine: np.ndarray
    scale: float = 1.0
    offset: float = 0.0
    definition: str = ""
    unit: str = ""
    counts_down: bool = False
    has_palette: bool = False

    def declare(self, unit: str | None, tags: Mapping[str, str], colour: str, is_byte: bool) -> None:
        """Take in what the band says of itself. The tags are those of netCDF's conventions."""
        self.unit = unit or tags.get("units", "")
        self.counts_down = tags.get("positive", "").lower() == "down"
        self.has_palette = is_byte and colour.lower() == "palette"

    def read(self, row: int, column: int, rows: int, columns: int) -> np.ndarray:
        """A window inside the raster as float64, scale and offset applied, with NaN for nodata."""
        raise NotImplementedError

    def outline(self) -> np.ndarray:
        """Points round the raster's edge, in its CRS."""
        along, edge = np.tile(np.linspace(0, 1, 17), 2), np.repeat([0, 1], 17)
        column, row = np.append(along, edge) * self.width, np.append(edge, along) * self.height
        return np.column_stack([column, row, np.ones(len(row))]) @ self.affine.T

    def close(self) -> None:
        """Let go of the file. A later read opens it again."""


class Projector(Protocol):
    """A CRS is any text that the host understands, such as WKT or a PROJ string."""

    def transform(self, source: str, target: str, xy: np.ndarray) -> np.ndarray:
        """Points that cannot be transformed come back as infinity or NaN."""

    def metres_per_unit(self, crs: str) -> float | None:
        """None for a CRS in degrees."""


@dataclass(frozen=True)
class Place:
    """A point given as a parameter. An empty `crs` means that of the sections, or else of the DEM."""

    name: str
    x: float
    y: float
    crs: str = ""


def require_crs(source: VectorSource | RasterSource) -> None:
    # A GeoPackage cannot leave the CRS out, and has these names for none.
    if not source.crs or re.match(r'\w+\["Undefined (geographic |Cartesian )?SRS', source.crs, re.IGNORECASE):
        problem = tr("Layer '{layer}' has no coordinate system. Set its CRS in the layer's properties.")
        raise InputError(problem.format(layer=source.name))


def picture_error(name: str) -> InputError:
    problem = tr(
        "Raster '{layer}' is a picture, not a grid of values. Use the data that it was drawn from, "
        "or decode its colours to one band with the raster calculator."
    )
    return InputError(problem.format(layer=name))


def require_no_picture(name: str, colours: Sequence[str], number_type: str) -> None:
    """`colours` has GDAL's word for what each band shows."""
    is_colour = colours[0].lower() in ("red", "green", "blue", "cyan", "hue", "y", "ycbcr_y")
    if is_colour and len(colours) >= 3 and not number_type.lower().startswith("float"):
        raise picture_error(name)


def find_field(source: VectorSource, wanted: str, asked_by: str) -> str:
    """The layer's own spelling of a field name."""
    for same in (str.__eq__, lambda a, b: a.casefold() == b.strip().casefold()):
        for name in source.fields:
            if same(name, wanted):
                return name
    problem = tr("{asked_by}: layer '{layer}' has no field '{field}'. Choose one of: {fields}.")
    raise InputError(problem.format(asked_by=asked_by, layer=source.name, field=wanted, fields=listing(source.fields)))
