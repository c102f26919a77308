"""Telling whether a layer has changed. A print is of the content, so that it survives moving and copying."""

from __future__ import annotations

import hashlib
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...core.credentials import without_secrets
from ...core.open_files import journals, locks_kept, read_file
from ...processing.layer_sources import FILE_PROVIDERS, named_provider
from ...processing.locations import local_file, locations_of, source_locations
from ...processing.vector_source import plain_value

# Larger data would hold up the window, so their sizes and dates stand for them.
_MOST_FEATURES, _MOST_BYTES = 30_000, 100_000_000
_IGNORED = (".aux.xml", ".ovr", ".qix", ".sbn", ".sbx")
GONE = "gone"


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


def features_print(layer: QgsVectorLayer, fields: list[str] | None = None) -> str:
    """With unsaved edits, and whatever the order of the features."""
    request = QgsFeatureRequest().setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
    total = 0
    for feature in layer.getFeatures(request):
        values = feature.attributes() if fields is None else [feature[name] for name in fields]
        data = bytes(feature.geometry().asWkb()) + repr([plain_value(value) for value in values]).encode()
        total += int.from_bytes(hashlib.sha256(data).digest()[:8], "big")
    return _digest(total)


def shape_of(layer: QgsVectorLayer) -> str:
    """All of a result that its evaluation depends on."""
    return features_print(layer, [name for name in layer.fields().names() if name == "diameter"])


def _stats(files: list[Path]) -> list[tuple[int, int]]:
    logs = [log for file in files for log in journals(file)]
    found = [file.stat() for file in (*files, *logs) if file.is_file()]
    return [(stat.st_size, stat.st_mtime_ns) for stat in found if stat.st_size]


def _files_print(files: list[Path]) -> str:
    if sum(size for size, _ in _stats(files)) > _MOST_BYTES:
        return _digest([(size, time // 2_000_000_000) for size, time in _stats(files)])
    # Edits that were saved to a database stay in its log for as long as anything reads it.
    logs = [log for file in files for log in journals(file) if log.stat().st_size]
    return _digest([hashlib.sha256(read_file(file)).hexdigest() for file in (*files, *logs) if file.is_file()])


class Fingerprints:
    """Asking again is cheap while nothing has changed."""

    def __init__(self) -> None:
        self._known: dict[str, tuple[object, str]] = {}
        self._files: dict[str, list[Path]] = {}
        self._edits: dict[str, int] = {}
        self._links: list[tuple[str, Any]] = []

    def forget(self) -> None:
        for layer_id, slot in self._links:
            layer = QgsProject.instance().mapLayer(layer_id)
            for signal in _signals(layer) if layer is not None else ():
                signal.disconnect(slot)
        self._known, self._files, self._edits, self._links = {}, {}, {}, []

    def of_parameters(self, parameters: dict[str, Any]) -> dict[str, list[str]]:
        listed = {name: value if isinstance(value, list) else [value] for name, value in parameters.items()}
        return {
            name: [self._of_stored(name, stored) for stored in layers]
            for name, layers in listed.items()
            if layers and isinstance(layers[0], dict)
        }

    def _of_stored(self, name: str, stored: dict[str, Any]) -> str:
        layer = QgsProject.instance().mapLayer(stored["id"])
        if layer is None:
            return GONE if stored["is_scratch"] else self._of_path(stored["source"])
        if not layer.isValid():
            return GONE
        # Such a layer is priced under its name, and such a point is the selected one.
        selected = sorted(layer.selectedFeatureIds()) if name in ("INLET_LAYER", "OUTLET_LAYER") else []
        return _digest(self._of_layer(layer), layer.name() * (name == "OTHER_LAYERS"), selected)

    def _of_path(self, source: str) -> str:
        provider, rest = named_provider(source)
        if provider:
            files = sorted({place.file for place in source_locations(provider, rest) if place.file is not None})
            if not files:
                return GONE if provider in FILE_PROVIDERS else _digest(source)
        else:
            file = local_file(source.partition("|")[0])
            if file is None:
                return GONE if Path(source).is_absolute() and not source.startswith("/vsi") else _digest(source)
            files = [file, *(file.with_suffix(suffix) for suffix in (".dbf", ".prj") if file.suffix.lower() == ".shp")]
        if self._known.get(source, (None,))[0] != _stats(files):
            self._known[source] = _stats(files), _files_print(files)
        return self._known[source][1]

    def _of_layer(self, layer: QgsMapLayer) -> str:
        key, source = layer.id(), layer.source()
        if key not in self._edits:
            self._edits[key], slot = 0, partial(self._count_edit, key)
            self._links.append((key, slot))
            for signal in _signals(layer):
                signal.connect(slot)
        if source not in self._files:
            found = [place.file for place in locations_of(layer) if place.file is not None]
            self._files[source] = sorted({file for file in found if not file.name.endswith(_IGNORED)})
        files, known = self._files[source], self._known.get(key)
        if known is not None and known[0][0] != _stats(files) and not layer.isEditable():  # type: ignore[index]
            with locks_kept():
                layer.reload()  # another program has written to it
        state = _stats(files), source, self._edits[key]
        if known is None or known[0] != state:
            self._known[key] = state, self._content(layer, files)
        return _digest(self._known[key][1], layer.crs().authid() or layer.crs().toProj(), _nodata(layer))

    def _content(self, layer: QgsMapLayer, files: list[Path]) -> str:
        is_vector, is_local = isinstance(layer, QgsVectorLayer), bool(files) or layer.providerType() == "memory"
        if is_vector and is_local and 0 <= layer.featureCount() <= _MOST_FEATURES:
            return features_print(layer)
        unsaved = layer.undoStack().index() if is_vector and layer.isModified() else 0
        where = _files_print(files) if files else without_secrets(layer.publicSource()) * (not is_local)
        state = (layer.subsetString(), is_local and layer.featureCount(), unsaved) if is_vector else ()
        return _digest(where, *state)

    def _count_edit(self, key: str) -> None:
        if key in self._edits:
            self._edits[key] += 1


def _signals(layer: QgsMapLayer) -> list[Any]:
    names = ("dataChanged", "layerModified", "afterRollBack", "subsetStringChanged", "updatedFields")
    return [getattr(layer, name) for name in names if hasattr(layer, name)]


def _nodata(layer: QgsMapLayer) -> object:
    if not isinstance(layer, QgsRasterLayer):
        return None
    provider = layer.dataProvider()
    return provider.useSourceNoDataValue(1), [(one.min(), one.max()) for one in provider.userNoDataValues(1)]
