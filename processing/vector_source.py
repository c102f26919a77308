"""QGIS's vector layers as sources for `core`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ..core.errors import InputError
from ..core.gdal_options import gdal_options, has_thread_options
from ..core.inputs.sources import Record
from ..core.text import tr
from .projector import QgisProjector
from .read_errors import ProviderErrors, gdal_errors, logged_errors

# The second byte of little-endian WKB for flat points, lines, polygons and their multiples.
_PLAIN_TYPES = {bytes([code, 0, 0, 0]) for code in range(1, 7)}
_DOWNLOADING, _ARCGIS = ("WFS", "OAPIF"), "arcgisfeatureserver"
_MOST_COUNTED = 20_000
_BATCH = 1024


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QVariant) and value.isNull())


def plain_value(value: Any) -> Any:
    if isinstance(value, (str, int, float)):
        return value
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return None if is_null(value) else value


def flat_wkb(geometry: QgsGeometry) -> bytes:
    """Without Z, M or curves."""
    wkb = geometry.asWkb().data()
    if not wkb or wkb[1:5] in _PLAIN_TYPES:
        return wkb
    shape = geometry.constGet()
    is_curved = shape.hasCurvedSegments() or QgsWkbTypes.isCurvedType(shape.wkbType())
    shape = shape.segmentize() if is_curved else shape.clone()
    shape.dropZValue()
    shape.dropMValue()
    return bytes(shape.asWkb())


def without_crs_lookup() -> AbstractContextManager[None]:
    """It only saves time, which is not worth taking the look-up away from other threads."""
    return gdal_options(USE_OSR_FIND_MATCHES="NO") if has_thread_options() else nullcontext()


class QgisVector:
    """Made on the main thread and read on any. It sees unsaved edits, filters, and the selection of `limited`."""

    def __init__(
        self,
        layer: QgsVectorLayer,
        name: str,
        projector: QgisProjector,
        limited: QgsProcessingFeatureSource | None = None,
    ) -> None:
        self.name = name
        self.crs = projector.name(layer.crs())
        self.working_crs = ""  # the plane in which these lines were found, if a run is stored with them
        self.fields = layer.fields().names()
        self.selected = list(layer.selectedFeatureIds())
        box = layer.extent() if layer.crs().isGeographic() else QgsRectangle()
        corners = [[box.xMinimum(), box.yMinimum()], [box.xMaximum(), box.yMaximum()]]
        self.extent = None if box.isNull() else np.array(corners)
        self._download_errors = None
        if layer.providerType() in _DOWNLOADING:
            # These would answer from a download that failed earlier, for the map or for another run.
            layer.dataProvider().reloadData()
            self._download_errors = ProviderErrors(layer.dataProvider())
        # This provider drops a page that the server refuses without a word, so its features are counted.
        count = (layer if limited is None else limited).featureCount() if layer.providerType() == _ARCGIS else -1
        self._count = count if 0 <= count <= _MOST_COUNTED else None
        self._source = QgsVectorLayerFeatureSource(layer) if limited is None else limited

    def close(self) -> None:
        """The layer may be deleted after the run."""
        self._source = self._download_errors = None

    def read(self, bounds: np.ndarray | None, fields: Sequence[str]) -> Iterator[Record]:
        columns = [self.fields.index(name) for name in fields]
        request = QgsFeatureRequest().setSubsetOfAttributes(columns)
        if bounds is not None and self._count is None:
            request.setFilterRect(QgsRectangle(*bounds.ravel().tolist()))
        with self._watched():
            if isinstance(self._source, QgsProcessingFeatureSource):
                # Invalid polygons are measured as they are drawn, so Processing must neither drop nor refuse them.
                unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
                features = self._source.getFeatures(request, unchecked)
            else:
                features = self._source.getFeatures(request)
        count, feature = 0, QgsFeature()  # filling one feature again and again is much faster than making each
        while True:
            batch: list[Record] = []
            with self._watched():
                while len(batch) < _BATCH and features.nextFeature(feature):
                    values = [plain_value(feature.attribute(column)) for column in columns] if columns else ()
                    batch.append(Record(feature.id(), flat_wkb(feature.geometry()), values))
            yield from batch
            count += len(batch)
            if len(batch) < _BATCH:
                break
        if self._download_errors is not None:
            self._require_none(self._download_errors.so_far())
        if count < (self._count or 0):
            self._require_none([tr("{count} of {total} features arrived").format(count=count, total=self._count)])

    @contextmanager
    def _watched(self) -> Iterator[None]:
        # QGIS opens a file again to read it. Looking up its CRS once more would take longer than the reading.
        with without_crs_lookup(), logged_errors() as logged, gdal_errors() as from_gdal:
            yield
        self._require_none([*from_gdal, *logged])

    def _require_none(self, errors: Sequence[str]) -> None:
        if errors:
            problem = tr(
                "Layer '{layer}' could not be read whole ({reason}). Check its file or its server and run again, "
                "or save the part that you need to a file."
            )
            raise InputError(problem.format(layer=self.name, reason=errors[0].strip()))
