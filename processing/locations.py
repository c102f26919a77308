"""Where a layer's data really are. One file has many spellings."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterDataProvider,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ..core.open_files import is_address
from .read_errors import gdal_errors, open_dataset

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj")


@dataclass(frozen=True)
class Location:
    """A file, or else a `database`. An empty `table` stands for all that it holds."""

    file: Path | None
    table: str = ""
    database: str = ""

    def overlaps(self, other: Location) -> bool:
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        if self.file is None or other.file is None:
            return bool(self.database) and self.database == other.database
        if self.file.exists() and other.file.exists():
            return self.file.samefile(other.file)
        # Many disks ignore case, and a file that is not there yet cannot be asked.
        return os.path.realpath(self.file).casefold() == os.path.realpath(other.file).casefold()


def locations_of(layer: QgsMapLayer) -> list[Location]:
    """All that the layer reads: companion files, the members of a mosaic or a virtual layer, and joins."""
    joined = [join.joinLayer() for join in layer.vectorJoins()] if isinstance(layer, QgsVectorLayer) else []
    own = source_locations(layer.providerType(), layer.source())
    return own + [location for other in joined if other is not None for location in locations_of(other)]


def plain_sources(provider: str, source: str) -> list[tuple[str, str]]:
    """Its own provider and source, or those of a virtual layer's members."""
    if provider not in ("virtual", "virtualraster"):
        return [(provider, source)]
    return [plain for member in _members(provider, source) for plain in plain_sources(*member)]


def source_locations(provider: str, source: str) -> list[Location]:
    return [location for plain in plain_sources(provider, source) for location in _plain_locations(*plain)]


def _plain_locations(provider: str, source: str) -> list[Location]:
    main = location_of(provider, source)
    if main.file is None or provider not in ("ogr", "gdal"):
        return [main]
    return [main, *(Location(file) for file in files_of(main.file) if not main.overlaps(Location(file)))]


def location_of(provider: str, source: str) -> Location:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    path, table = str(parts.get("path") or ""), str(parts.get("layerName") or "")
    if not path:
        uri = QgsDataSourceUri(source)
        database = f"{uri.service()}/{uri.host()}/{uri.database()}" if uri.table() else ""
        return Location(None, f"{uri.schema() or 'public'}.{uri.table()}", database)
    if provider == "spatialite":
        table = QgsDataSourceUri(source).table()
    return Location(local_file(path), table)


def is_temporary(path: str | Path | None) -> bool:
    return path is not None and Path(QgsProcessingUtils.tempFolder()).resolve() in Path(path).resolve().parents


def local_file(path: str) -> Path | None:
    """The file that a path of GDAL's lies in: `/vsizip/a.zip/b.shp` or `NETCDF:"a.nc":z`."""
    if is_address(path):
        return None
    if "/vsi" in path:
        path = re.sub(r"^(/vsi(zip|gzip|tar|7z|rar)/)+", "", path).replace("{", "").replace("}", "")
    pieces = path.replace('"', "").split(":")
    spans = (":".join(pieces[start:end]) for start in range(len(pieces)) for end in range(len(pieces), start, -1))
    for candidate in map(Path, (path, *spans)):
        found = candidate if candidate.name and os.path.exists(candidate) else None
        found = found or next(filter(os.path.isfile, candidate.parents), None)
        if found is not None:
            return found
    return None


def files_of(file: Path, depth: int = 4) -> list[Path]:
    """Those that GDAL reads for it, as far as they are on disk."""
    names: list[str] = []
    if file.suffix.lower() == ".shp":  # GDAL would spend long on its CRS first
        return [one for one in file.parent.iterdir() if one.stem == file.stem and one.suffix.lower() in _SHAPEFILE]
    with gdal_errors():
        dataset = open_dataset(file)
        names = (dataset and dataset.GetFileList()) or []
    files = [found for found in map(local_file, names) if found is not None]
    nested = [other for other in files if other.suffix.lower() == ".vrt" and other != file and depth]
    return list(dict.fromkeys([file, *files, *(member for other in nested for member in files_of(other, depth - 1))]))


def _members(provider: str, source: str) -> list[tuple[str, str]]:
    if provider == "virtualraster":
        recipe = QgsRasterDataProvider.decodeVirtualRasterProviderUri(source)
        recipe = recipe[0] if isinstance(recipe, tuple) else recipe
        return [(member.provider, member.uri) for member in recipe.rInputLayers]
    definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode()))
    named = [member.reference() for member in definition.sourceLayers() if member.isReferenced()]
    # A query may also name any layer of the project.
    others = [layer for layer in QgsProject.instance().mapLayers().values() if layer.source() != source]
    layers = [layer for layer in others if layer.id() in named or layer.name() in definition.query()]
    embedded = [(one.provider(), one.source()) for one in definition.sourceLayers() if not one.isReferenced()]
    return embedded + [(layer.providerType(), layer.source()) for layer in layers if layer.providerType() != provider]
