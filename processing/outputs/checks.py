"""Before any work: each output can be written, and none would destroy what the run did not make."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace

from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsVectorDataProvider, QgsVectorLayer

from ...core.errors import InputError
from ...core.export.parts import is_an_export
from ...core.feedback import Feedback
from ...core.open_files import is_held_elsewhere, locks_kept, require_replaceable
from ...core.staging import StagedFile
from ...core.text import listing, tr
from ..locations import Location
from ..read_errors import gdal_errors, open_dataset
from . import packages
from .destination import Destination, Way
from .format_check import check_format
from .formats import WriteError, vector_driver


def checked(
    destinations: Sequence[Destination],
    inputs: Sequence[tuple[str, Location]],
    context: QgsProcessingContext,
    feedback: Feedback,
) -> list[Destination]:
    """The destinations, each with the way to write it that what is already there calls for."""
    taken, ready = list(inputs), []
    for destination in destinations:
        _require_free(destination, [destination.location], taken)
        places = [destination.location]
        if destination.way is Way.FILE:
            try:
                destination, companions = _checked_file(destination, context, feedback)
            except (WriteError, OSError) as error:
                raise destination.unwritable(error) from error
            _require_free(destination, companions, taken)
            places += companions
        taken += [(destination.name, place) for place in places]
        ready.append(destination)
    return ready


def _require_free(destination: Destination, places: Sequence[Location], taken: Sequence[tuple[str, Location]]) -> None:
    for other, location in taken:
        if any(map(location.overlaps, places)):
            problem = tr("{name} would overwrite {other} ('{path}'). Choose another file.")
            raise InputError(problem.format(name=destination.name, other=other, path=location.file or location.table))


def _checked_file(
    destination: Destination, context: QgsProcessingContext, feedback: Feedback
) -> tuple[Destination, list[Location]]:
    """Also gives the other files that the format writes."""
    file = destination.file
    is_folder = file.is_dir() and file.suffix.lower() != ".gdb"
    if not file.parent.is_dir() or is_folder or (file.exists() and not os.access(file, os.W_OK)):
        raise WriteError(tr("its folder is missing, or it is read-only"))
    with StagedFile(file) as stage:
        names = check_format(destination, stage.new, context)
        companions = [file.with_name(name) for name in names if name != file.name]
    for held in filter(is_held_elsewhere, (file, *companions)):
        problem = tr("{name}: '{path}' is open in another program, such as Excel. Close it, or choose another file.")
        raise InputError(problem.format(name=destination.name, path=held))
    strangers = [other.name for other in companions if other.exists()]
    # All of them together are what is left of an earlier output.
    if strangers and not file.exists() and len(strangers) < len(companions) - 1 + (len(companions) < 3):
        raise WriteError(tr("it would replace {files}").format(files=listing(strangers)))
    holds_tables = destination.is_vector and vector_driver(file) in ("GPKG", "SQLite")
    if destination.appends:
        destination = _checked_append(destination)
    elif destination.names_table and not holds_tables and file.exists():
        raise WriteError(tr("only a GeoPackage or an SQLite file can take a further table"))
    if destination.kind == "table" and vector_driver(file) == "SQLite":
        destination = replace(destination, names_table=True)  # it would not be found otherwise
    if holds_tables and packages.is_package(file):
        return _as_table(destination, feedback), []
    others = _other_layers(destination)
    if others and not destination.appends:
        raise WriteError(tr("it holds {layers}, which would be lost").format(layers=listing(others, 12)))
    require_replaceable(file)
    return destination, [Location(other) for other in companions]


@locks_kept()
def _checked_append(destination: Destination) -> Destination:
    layer = QgsVectorLayer(destination.identifier, "", "ogr")
    if not layer.isValid() or not layer.dataProvider().capabilities() & QgsVectorDataProvider.Capability.AddFeatures:
        raise WriteError(tr("it has no such layer, or none that can be added to"))
    with gdal_errors():
        dataset = open_dataset(destination.file, gdal.OF_VECTOR)
        table = destination.location.table or dataset.GetLayerByIndex(0).GetName()
    return replace(destination, location=replace(destination.location, table=table))


def _as_table(destination: Destination, feedback: Feedback) -> Destination:
    """A file that holds more than an earlier result keeps it, and gets one more table."""
    destination = replace(destination, way=Way.TABLE)
    held = packages.contents(destination.file)
    others = [name for name in held if name.casefold() != destination.table.casefold()]
    if not all(is_table for name, is_table in held.items() if name not in others):
        raise WriteError(tr("it holds {layers}, which would be lost").format(layers=destination.table))
    if destination.names_table or destination.appends or not others:
        return destination
    if len(held) == 1 and others[0] in packages.our_tables(destination.file):
        return replace(destination, superseded=others[0])
    warning = tr("{name}: '{path}' also holds {layers}. They are kept, and the output becomes its layer '{table}'.")
    kept = listing(others, 8)
    feedback.warn(warning.format(name=destination.name, path=destination.file, layers=kept, table=destination.table))
    return replace(destination, names_table=True)


def _other_layers(destination: Destination) -> list[str]:
    """What replacing the file would destroy, beyond the one layer that a file of its name is taken to be."""
    file, names = destination.file, []
    if packages.is_package(file):
        held = packages.contents(file)
        return [name for name, is_table in held.items() if is_table or name != file.stem]
    with gdal_errors():
        dataset = open_dataset(file) if file.exists() else None
        if dataset is not None:
            names = [dataset.GetLayerByIndex(number).GetName() for number in range(dataset.GetLayerCount())]
            names += [name.rpartition(":")[2] for name, _ in dataset.GetSubDatasets() if dataset.RasterCount == 0]
    is_replaced = destination.kind in ("xlsx", "kmz") and is_an_export(names)
    return names if len(names) > 1 and not is_replaced else []
