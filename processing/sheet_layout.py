"""Alignment sheets as a QGIS layout, and as a PDF."""

from __future__ import annotations

import base64
import itertools
import math
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from qgis.core import (
    Qgis,
    QgsBilinearRasterResampler,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF, QPageLayout, QPageSize, QPainter, QPdfWriter
from qgis.PyQt.QtSvg import QSvgRenderer

from ..core.colours import GREY, LINE_COLOURS, VERMILION
from ..core.export.bands import BANDS_END, Part, Text, as_svg, drawing_of
from ..core.export.sheets import LEFT, MAP_HEIGHT, PAGE, TOP, WIDTH, Sheet, Sheets
from ..core.feedback import Feedback
from ..core.results.callouts import round_step
from ..core.results.verdict import verdict
from ..core.text import number, tr
from ..core.units import Quantity, Units
from .outputs.styles import line, marker
from .projector import QgisProjector

_DPI = 150
_SVG = QgsLayoutItemPicture.Format.FormatSVG
_BLOCK_TOP, _BLOCK_HEIGHT = BANDS_END + 4, 23.0


def map_layers(project: QgsProject, inputs: Mapping[str, Sequence[QgsMapLayer]]) -> list[QgsMapLayer]:
    """The layers that the project shows. Without any, copies of the inputs over the shaded DEM."""
    root = project.layerTreeRoot()
    shown = [layer for layer in root.layerOrder() if layer in root.checkedLayers() and layer.isSpatial()]
    if shown:
        return shown
    copies = []
    for name in ("SOURCES", "OUTLETS", "NO_GO", "RAILWAYS", "ROADS", "RIVERS", "OTHER_LAYERS", "ELEVATION"):
        for layer in inputs.get(name, ()):
            if isinstance(layer, QgsVectorLayer):
                copies.append(layer.clone())
                colour = VERMILION if name == "NO_GO" else LINE_COLOURS.get(name.lower(), GREY)
                copies[-1].setRenderer(QgsSingleSymbolRenderer(_symbol(layer, colour)))
            elif name == "ELEVATION" and isinstance(layer, QgsRasterLayer):
                copies.append(layer.clone())
                shade = QgsHillshadeRenderer(copies[-1].dataProvider(), 1, 315, 45)
                shade.setZFactor(2e-5 if layer.crs().isGeographic() else 2)
                shade.setOpacity(0.4)
                copies[-1].setRenderer(shade)
                copies[-1].resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    return copies


def _symbol(layer: QgsVectorLayer, colour: str) -> Any:
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        return QgsFillSymbol.createSimple({"color": colour, "style": "b_diagonal", "outline_color": colour})
    is_line = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
    return line(colour, 0.3, cased=False) if is_line else marker(colour, 1.6)


class SheetLayout:
    def __init__(
        self,
        sheets: Sheets,
        project: QgsProject,
        layers: list[QgsMapLayer],
        projector: QgisProjector,
        feedback: Feedback,
    ) -> None:
        self._sheets, self._layers, self._projector = sheets, layers, projector
        self._drawings: list[QgsLayoutItemPicture] = []
        self.layout = QgsPrintLayout(project)
        self.layout.setName(sheets.export.title)
        self.layout.undoStack().blockCommands(True)
        pages = self.layout.pageCollection()
        for _ in sheets.sheets:
            page = QgsLayoutItemPage(self.layout)
            page.setPageSize(QgsLayoutSize(*PAGE))
            pages.addPage(page)
        for count, sheet in enumerate(sheets.sheets):
            feedback.progress(count / len(sheets.sheets))
            self._fill(count, sheet)
        self.layout.undoStack().blockCommands(False)

    def _place(self, item: Any, page: int, left: float, top: float, width: float, height: float) -> None:
        self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(width, height))
        item.attemptMove(QgsLayoutPoint(left, top), page=page)

    def _fill(self, page: int, sheet: Sheet) -> None:
        frame, strip_map = sheet.strip.route.frame, QgsLayoutItemMap(self.layout)
        self._place(strip_map, page, LEFT, TOP, WIDTH, MAP_HEIGHT)
        strip_map.setCrs(self._projector.flat_system(frame.crs))
        strip_map.setLayers(self._layers)
        strip_map.setKeepLayerSet(True)
        strip_map.setFrameEnabled(True)
        (x, y), half = sheet.centre / frame.metres_per_unit, sheet.scale / 2000 / frame.metres_per_unit
        extent = QgsRectangle(x - half * WIDTH, y - half * MAP_HEIGHT, x + half * WIDTH, y + half * MAP_HEIGHT)
        strip_map.zoomToExtent(extent)
        strip_map.setMapRotation(math.degrees(math.atan2(sheet.axis[1], sheet.axis[0])))

        drawing = QgsLayoutItemPicture(self.layout)
        drawing.setPicturePath("base64:" + base64.b64encode(as_svg(drawing_of(sheet)).encode()).decode(), _SVG)
        self._place(drawing, page, 0, 0, *PAGE)
        drawing.setId(tr("Line and bands"))
        drawing.setLocked(True)
        self._drawings.append(drawing)
        self._title_block(page, sheet)

        arrow = QgsLayoutItemPicture(self.layout)
        arrow.setPicturePath(":/images/north_arrows/layout_default_north_arrow.svg", _SVG)
        arrow.setLinkedMap(strip_map)
        self._place(arrow, page, 11, TOP + 4, 18, 18)
        self._scale_bar(page, sheet, strip_map)

    def _title_block(self, page: int, sheet: Sheet) -> None:
        export, units = self._sheets.export, sheet.strip.route.job.units
        stretch = f"{sheet.strip.name}\n{units.station(sheet.start)} – {units.station(sheet.end)}"
        count = tr("Sheet {number} of {count}").format(number=page + 1, count=len(self._sheets.sheets))
        scale = tr("1:{scale} on A3").format(scale=number(sheet.scale, ",.0f"))
        for text, left, width, size in (
            (export.title, LEFT, 85, 13),
            (" ".join(verdict(export.outputs, sheet.strip.name)), LEFT + 85, 105, 8),
            (stretch, LEFT + 190, 48, 10),
            ("", LEFT + 238, 92, 8),
            (f"{count}\n{scale}\n{date.today().isoformat()}", LEFT + 330, WIDTH - 330, 9),
        ):
            label, font = QgsLayoutItemLabel(self.layout), QFont("Arial", size)
            font.setBold(size > 10)
            label.setText(text.replace("[%", "[ %"))  # it would be run as an expression
            label.setFont(font)
            label.setMargin(2)
            label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
            label.setFrameEnabled(True)
            self._place(label, page, left, _BLOCK_TOP, width, _BLOCK_HEIGHT)
        sources = sheet.strip.route.job.land.table.starters
        if sources:
            label = QgsLayoutItemLabel(self.layout)
            label.setText(f"{tr('Starter prices')}: {'. '.join(sources)}.".replace("[%", "[ %"))
            label.setFont(QFont("Arial", 6))
            self._place(label, page, LEFT, _BLOCK_TOP + _BLOCK_HEIGHT + 0.5, WIDTH, 6)

    def _scale_bar(self, page: int, sheet: Sheet, strip_map: QgsLayoutItemMap) -> None:
        units, bar, kinds = sheet.strip.route.job.units, QgsLayoutItemScaleBar(self.layout), QgsUnitTypes.DistanceUnit
        bar.setLinkedMap(strip_map)
        bar.setUnits(kinds.DistanceMeters if units is Units.METRIC else kinds.DistanceFeet)
        bar.setUnitLabel(units.symbol(Quantity.LENGTH))
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(2)
        bar.setUnitsPerSegment(round_step(units.from_si(Quantity.LENGTH, 0.012 * sheet.scale)))
        text = bar.textFormat()
        text.setSize(8)
        bar.setTextFormat(text)
        bar.setHeight(2)
        self._place(bar, page, LEFT + 242, _BLOCK_TOP + 6, 80, 10)

    def pdf(self, feedback: Feedback) -> bytes:
        """A page at a time, so that it can be cancelled."""
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        a3 = QPageSize(QPageSize.PageSizeId.A3)
        writer.setPageLayout(QPageLayout(a3, QPageLayout.Orientation.Landscape, QMarginsF()))
        writer.setResolution(_DPI)
        writer.setTitle(self._sheets.export.title)
        writer.setCreator("Pipe Route")
        context = self.layout.renderContext()
        context.setDpi(_DPI)
        context.setFlag(context.Flag.FlagForceVectorOutput, True)
        context.setFlag(context.Flag.FlagUseAdvancedEffects, False)
        context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
        painter, exporter, count = QPainter(writer), QgsLayoutExporter(self.layout), len(self._sheets.sheets)
        self._hide_drawings(True)
        try:
            for page in range(count):
                feedback.progress(page / count)
                if page:
                    writer.newPage()
                exporter.renderPage(painter, page)
                _paint(painter, drawing_of(self._sheets.sheets[page]), writer.width() / PAGE[0])
        finally:
            painter.end()
            self._hide_drawings(False)
        return bytes(buffer.data())

    def _hide_drawings(self, is_hidden: bool) -> None:
        for drawing in self._drawings:
            drawing.setExcludeFromExports(is_hidden)

    def keep_in(self, project: QgsProject) -> QgsPrintLayout:
        """Under a name that no other layout has."""
        manager, title = project.layoutManager(), self._sheets.export.title
        names = (title if count == 1 else f"{title} ({count})" for count in itertools.count(1))
        self.layout.setName(next(name for name in names if manager.layoutByName(name) is None))
        project.addMapLayers([layer for layer in self._layers if layer.project() is None])
        manager.addLayout(self.layout)
        return self.layout


def _paint(painter: QPainter, parts: Sequence[Part], per_millimetre: float) -> None:
    """Qt would turn an SVG's text into outlines, and stations and names should be searchable."""
    shapes = as_svg(part for part in parts if isinstance(part, str))
    QSvgRenderer(QByteArray(shapes.encode())).render(painter, QRectF(0, 0, *(per_millimetre * side for side in PAGE)))
    font = QFont("Arial")
    font.setPixelSize(100)
    for text in (part for part in parts if isinstance(part, Text)):
        painter.save()
        painter.setFont(font)
        painter.setPen(Qt.GlobalColor.black)
        painter.translate(per_millimetre * text.x, per_millimetre * text.y)
        painter.rotate(text.turn)
        painter.scale(*[per_millimetre * text.size / 100] * 2)
        width = QFontMetricsF(font).horizontalAdvance(text.text)
        painter.drawText(QPointF(-width * {"start": 0, "middle": 0.5, "end": 1}[text.anchor], 0), text.text)
        painter.restore()
