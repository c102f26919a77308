"""Saving temporary layers inside the project.

While QGIS runs they are scratch layers. Each save writes them to the project's attachments, and points the saved
project there, so that it opens whole anywhere, also without the plugin.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import QgsDataProvider, QgsFeature, QgsMapLayer, QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.open_files import copy_file, journals
from ...core.text import tr
from ...processing.locations import files_of, is_temporary, location_of
from ...processing.outputs.formats import WriteError
from ...processing.outputs.packages import copy_package
from ...processing.read_errors import open_dataset
from .result_layers import into_memory, own_fields

_SNAPSHOT, _FID, _TABLE = "piperoute.gpkg", "piperoute_fid", "kept"
_NO_WARNING = "skipMemoryLayersCheck"
_MOST_BYTES = 200_000_000


def attachment_name(path: str) -> str:
    """As a layer's source has it. QGIS's own `attachmentIdentifier` gives a form that layers cannot open."""
    return f"attachment:{Path(path).name}"


def attachment_path(name: str) -> str:
    return next((path for path in QgsProject.instance().attachedFiles() if attachment_name(path) == name), "")


def _file_of(layer: QgsMapLayer) -> Path | None:
    return location_of(layer.providerType(), layer.source()).file


def _is_whole_file(layer: QgsMapLayer) -> bool:
    """Whether its source begins with the path. An attachment cannot stand in the middle of `GPKG:file:table`."""
    return Path(layer.source().partition("|")[0]) == _file_of(layer)


def _is_snapshot(layer: QgsMapLayer) -> bool:
    return layer.isValid() and layer.providerType() == "ogr" and layer.source().partition("|")[0].endswith(_SNAPSHOT)


class Keeper(QObject):
    """`wanted` gives the ids of the layers that scenarios and the set-up use."""

    failed = pyqtSignal(str)

    def __init__(self, wanted: Callable[[], Collection[str]]) -> None:
        super().__init__()
        self._wanted = wanted
        self._marked: set[str] = set()
        self._sources: dict[str, tuple[str, str]] = {}  # the provider and source to save, by layer
        self._copies: dict[Path, str] = {}

    def forget(self) -> None:
        self._marked, self._sources, self._copies = set(), {}, {}

    def _layers(self) -> list[QgsMapLayer]:
        """A layer that was once kept stays so, since its user has come to rely on that."""
        layers = map(QgsProject.instance().mapLayer, {*self._wanted(), *self._marked})
        return [layer for layer in layers if layer is not None and layer.isValid()]

    def mark(self, *more: QgsMapLayer) -> None:
        """Stop QGIS from warning that they will be lost, and let their edits count as the project's."""
        for layer in (*self._layers(), *more):
            if layer.providerType() == "memory" and layer.id() not in self._marked:
                self._marked.add(layer.id())
                layer.setCustomProperty(_NO_WARNING, 1)
                layer.styleManager().currentStyleChanged.connect(self._mark_again)
                layer.afterCommitChanges.connect(self._set_dirty)

    def _mark_again(self) -> None:
        self.sender().layer().setCustomProperty(_NO_WARNING, 1)

    def _set_dirty(self) -> None:
        QgsProject.instance().setDirty(True)

    def copy_of(self, file: Path) -> str:
        """Call it during a save. The file's name in the saved project, where layers on it are pointed too."""
        project = QgsProject.instance()
        if file not in self._copies:
            self._copies[file] = project.createAttachedFile(f"piperoute_{file.name}")
            (copy_package if journals(file) else copy_file)(file, Path(self._copies[file]))
        name = attachment_name(self._copies[file])
        for layer in project.mapLayers().values():
            if layer.providerType() in ("ogr", "gdal") and _file_of(layer) == file and _is_whole_file(layer):
                self._sources[layer.id()] = layer.providerType(), name + "".join(layer.source().partition("|")[1:])
        return name

    def begin_saving(self, needed: str) -> None:
        """Our attachments that no layer reads are dropped, but for the `needed` path."""
        project = QgsProject.instance()
        in_use = " ".join([needed, *(layer.source() for layer in project.mapLayers().values())])
        for path in project.attachedFiles():
            if re.match(r"\w+_piperoute[._]", Path(path).name) and Path(path).name not in in_use:
                project.removeAttachedFile(path)
        self._sources, self._copies = {}, {}
        self.mark()
        for layer in self._layers():
            try:
                if layer.providerType() == "memory" or is_temporary(_file_of(layer)):
                    self._keep(layer)
            except (OSError, RuntimeError, WriteError) as error:
                layer.removeCustomProperty(_NO_WARNING)
                problem = tr("Layer '{layer}' could not be saved in the project ({reason}). Export it to a file.")
                self.failed.emit(problem.format(layer=layer.name(), reason=error))

    def _keep(self, layer: QgsMapLayer) -> None:
        project, file = QgsProject.instance(), _file_of(layer)
        if isinstance(layer, QgsVectorLayer):
            path = project.createAttachedFile(_SNAPSHOT)
            _write_snapshot(layer, path)
            subset = f"|subset={layer.subsetString()}" * bool(layer.subsetString())
            self._sources[layer.id()] = "ogr", f"{attachment_name(path)}|layername={_TABLE}{subset}"
        elif file is not None:
            files = [one for one in files_of(file) if not one.name.endswith((".aux.xml", ".ovr"))]
            if sum(one.stat().st_size for one in files) > _MOST_BYTES:
                raise OSError(tr("it is a temporary file of over 200 MB"))
            if len(files) == 1 and _is_whole_file(layer):
                self.copy_of(file)
                return
            path = project.createAttachedFile(f"piperoute_{file.stem}.tif")
            source = open_dataset(layer.source(), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
            options = ["COMPRESS=DEFLATE"]
            if source is None or gdal.Translate(path, source, format="GTiff", creationOptions=options) is None:
                raise OSError(gdal.GetLastErrorMsg())
            self._sources[layer.id()] = "gdal", attachment_name(path)

    def point_at_copy(self, layer: QgsMapLayer, element: Any, document: Any) -> None:
        """In the XML that is being saved."""
        for tag, text in zip(("provider", "datasource"), self._sources.get(layer.id(), ())):
            node = element.firstChildElement(tag)
            node.replaceChild(document.createTextNode(text), node.firstChild())

    def take_in(self) -> None:
        """After a project is read, its snapshots become scratch layers again."""
        project = QgsProject.instance()
        for layer in filter(_is_snapshot, project.mapLayers().values()):
            path, subset = layer.source().partition("|")[0], layer.subsetString()
            if Path(path).name not in (Path(one).name for one in project.attachedFiles()):
                continue
            layer.setSubsetString("")
            into_memory(layer, own_fields(layer, _FID), list(layer.getFeatures()))
            layer.setSubsetString(subset)
            self.mark(layer)

    def release(self, needed: str) -> None:
        """Without the plugin nothing would save the scratch layers, so they move to the attachments now."""
        self.begin_saving(needed)
        for layer in self._layers():
            provider, source = self._sources.get(layer.id(), ("", ""))
            if layer.id() in self._marked:
                layer.styleManager().currentStyleChanged.disconnect(self._mark_again)
                layer.afterCommitChanges.disconnect(self._set_dirty)
                layer.removeCustomProperty(_NO_WARNING)
            if source and not layer.isEditable():
                name, bar, options = source.partition("|")
                path, crs = attachment_path(name), layer.crs()
                layer.setDataSource(path + bar + options, layer.name(), provider, QgsDataProvider.ProviderOptions())
                layer.setCrs(crs)
        self.forget()


def _all_features(layer: QgsVectorLayer) -> Iterator[QgsFeature]:
    """With unsaved edits, and those that a filter hides."""
    yield from layer.getFeatures()
    if layer.subsetString():
        shown, whole = {feature.id() for feature in layer.dataProvider().getFeatures()}, layer.clone()
        whole.setSubsetString("")
        yield from (feature for feature in whole.getFeatures() if feature.id() not in shown)


def _write_snapshot(layer: QgsVectorLayer, path: str) -> None:
    options, fields = QgsVectorFileWriter.SaveVectorOptions(), own_fields(layer, _FID)
    options.driverName, options.layerName = "GPKG", _TABLE
    options.layerOptions = [f"FID={_FID}", "SPATIAL_INDEX=NO"]
    writer = QgsVectorFileWriter.create(path, fields, layer.wkbType(), layer.crs(), layer.transformContext(), options)
    try:
        for feature in _all_features(layer):
            copy, known = QgsFeature(fields), feature.fields().names()
            copy.setGeometry(feature.geometry())
            copy.setAttributes([feature[name] if name in known else None for name in fields.names()])
            if writer.hasError() or not writer.addFeature(copy):
                break
        if writer.hasError() or not writer.flushBuffer():
            raise OSError(writer.errorMessage())
    finally:
        sip.delete(writer)
