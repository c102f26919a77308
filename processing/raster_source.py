"""QGIS's raster layers as sources for `core`: what GDAL can open through GDAL, the rest through their provider."""

from __future__ import annotations

import threading
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsProviderRegistry,
    QgsRaster,
    QgsRasterBlock,
    QgsRasterLayer,
    QgsRectangle,
)

from ..core.gdal_options import gdal_options
from ..core.inputs.height_unit import vertical_axis
from ..core.inputs.raster_file import finished, unreadable_raster
from ..core.inputs.sources import RasterSource, picture_error, require_no_picture
from ..core.open_files import locks_kept
from .projector import QgisProjector
from .read_errors import gdal_errors, logged_errors, open_dataset

_NUMPY_TYPES = {
    getattr(Qgis.DataType, name): "uint8" if name == "Byte" else name.lower()
    for name in ("Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Float32", "Float64")
    if hasattr(Qgis.DataType, name)
}


def open_raster(layer: QgsRasterLayer, name: str, projector: QgisProjector) -> RasterSource:
    """The layer's own CRS and nodata settings overrule the file's."""
    provider = layer.dataProvider()
    if provider.dataType(1) not in _NUMPY_TYPES or not provider.xSize():
        raise picture_error(name)
    nodata = [(span.min(), span.max()) for span in provider.userNoDataValues(1)]
    trusts_nodata = provider.useSourceNoDataValue(1) or not provider.sourceHasNoDataValue(1)
    dataset = _with_whole_crs(layer.source()) if layer.providerType() == "gdal" else None
    # Without a transform the file is placed by control points, and the provider warps it as the map does.
    is_placed = dataset is not None and dataset.GetGeoTransform(can_return_null=True) is not None
    raster = GdalRaster(dataset, layer.source()) if is_placed else ProviderRaster(layer)
    raster.name, raster.crs = name, projector.name(layer.crs())
    raster.nodata, raster.trusts_nodata = nodata, trusts_nodata
    raster.definition = layer.crs().toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    if dataset is not None:
        _read_declarations(raster, dataset)
    return raster


def _with_whole_crs(path: str) -> Any:
    dataset = None
    # An older GeoTIFF keeps its vertical CRS to itself unless it is asked.
    with gdal_options(GTIFF_REPORT_COMPD_CS="YES"), gdal_errors():
        dataset = open_dataset(path, gdal.OF_RASTER)
        if dataset is not None:
            dataset.GetProjection()
    return dataset


def _read_declarations(raster: RasterSource, dataset: gdal.Dataset) -> None:
    bands = [dataset.GetRasterBand(number + 1) for number in range(min(dataset.RasterCount, 4))]
    colours = [gdal.GetColorInterpretationName(band.GetColorInterpretation()) for band in bands]
    require_no_picture(raster.name, colours, gdal.GetDataTypeName(bands[0].DataType))
    if vertical_axis(raster.definition) is None:
        raster.definition = dataset.GetProjection() or dataset.GetGCPProjection()
    raster.declare(bands[0].GetUnitType(), bands[0].GetMetadata(), colours[0], bands[0].DataType == gdal.GDT_Byte)


class _LayerRaster(RasterSource):
    """Holds its file open only from a read to the next `close`."""

    nodata: list[tuple[float, float]]
    trusts_nodata: bool

    def __init__(self) -> None:
        self._handle: Any = None
        self._lock = threading.Lock()

    def close(self) -> None:
        with self._lock:
            self._handle = None


class GdalRaster(_LayerRaster):
    """The file's own cells. QGIS's provider would resample a rotated or south-up file."""

    def __init__(self, dataset: gdal.Dataset, path: str) -> None:
        super().__init__()
        self._path = path
        self.width, self.height = dataset.RasterXSize, dataset.RasterYSize
        self.affine = np.array(dataset.GetGeoTransform()).reshape(2, 3)[:, [1, 2, 0]]
        band = dataset.GetRasterBand(1)
        self.scale, self.offset = band.GetScale() or 1.0, band.GetOffset() or 0.0

    def read(self, row: int, column: int, rows: int, columns: int) -> np.ndarray:
        window, data, mask = (column, row, columns, rows), None, None
        with self._lock, gdal_errors() as errors:
            self._handle = self._handle or open_dataset(self._path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
            if self._handle is not None:
                band = self._handle.GetRasterBand(1)
                data = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
                if self.trusts_nodata and band.GetMaskFlags() != gdal.GMF_ALL_VALID:
                    mask = band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
        # A mosaic that has lost a tile reports it, and still returns data.
        if errors or data is None:
            raise unreadable_raster(self.name, errors[0] if errors else self._path)
        values = np.frombuffer(data, float).copy()
        if mask is not None:
            values[np.frombuffer(mask, np.uint8) == 0] = np.nan
        return finished(values.reshape(rows, columns), self.scale, self.offset, self.nodata)


class ProviderRaster(_LayerRaster):
    def __init__(self, layer: QgsRasterLayer) -> None:
        super().__init__()
        provider = layer.dataProvider()
        self._address = layer.providerType(), layer.source()
        self.width, self.height = provider.xSize(), provider.ySize()
        self.scale, self.offset = provider.bandScale(1) or 1.0, provider.bandOffset(1)
        box = provider.extent()
        cell_width, cell_height = box.width() / self.width, box.height() / self.height
        self.affine = np.array([[cell_width, 0, box.xMinimum()], [0, -cell_height, box.yMaximum()]])
        last = provider.bandCount()
        is_alpha = provider.colorInterpretation(last) == QgsRaster.ColorInterpretation.AlphaBand
        self._mask_band = last if last > 1 and is_alpha else None

    def read(self, row: int, column: int, rows: int, columns: int) -> np.ndarray:
        corners = np.array([[column, row + rows, 1], [column + columns, row, 1]]) @ self.affine.T
        box = QgsRectangle(*corners.ravel().tolist())
        with self._lock, logged_errors() as errors:
            provider = self._provider()
            values = self._values(provider.block(1, box, columns, rows))
            if self._mask_band is not None:
                values[self._values(provider.block(self._mask_band, box, columns, rows)) == 0] = np.nan
        # A server that fails gives a block of nodata.
        if errors:
            raise unreadable_raster(self.name, errors[0])
        # The provider has applied the scale and the offset.
        return finished(values, 1.0, 0.0, self.nodata)

    def _provider(self) -> Any:
        if self._handle is None:
            with locks_kept():
                options = QgsDataProvider.ProviderOptions()
                provider = QgsProviderRegistry.instance().createProvider(*self._address, options)
            if provider is None or not provider.isValid():
                raise unreadable_raster(self.name, self._address[1])
            provider.setUseSourceNoDataValue(1, self.trusts_nodata)
            self._handle = provider
        return self._handle

    def _values(self, block: QgsRasterBlock) -> np.ndarray:
        if not block.isValid() or block.isEmpty():
            raise unreadable_raster(self.name, block.error().summary())
        stored = np.frombuffer(bytes(block.data()), _NUMPY_TYPES[block.dataType()])
        values = stored.astype(float)
        if block.hasNoDataValue():
            with np.errstate(over="ignore"):
                marker = np.float32(block.noDataValue()) if stored.dtype == np.float32 else block.noDataValue()
            values[stored == marker] = np.nan
        elif block.hasNoData():
            values[[block.isNoData(index) for index in range(len(values))]] = np.nan
        return values.reshape(block.height(), block.width())
