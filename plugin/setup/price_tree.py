"""The list of prices: the pipe, each layer's classes as its legend shows them, and the slopes."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTreeWidget, QTreeWidgetItem

from ...core.geometry.shapes import LINE, POINT, RING
from ...core.inputs.cost_table import fold
from ...core.inputs.starter_marks import PIPE_ITEM
from ...core.text import percent, tr, translate
from ...core.units import Quantity
from ...core.workspace import starter_prices
from ...core.workspace.census import Class
from ...core.workspace.price_sheet import FORBIDDEN, Row, held_by
from ..widgets import OneColumnEditor, number_in, number_text
from .checker import Checker
from .layer_facts import LayerLegend
from .model import Setup

CLASS, SHARE, PRICE, PER, ORIGIN = range(5)


def per_text(per: str) -> str:
    return {"%": "%", "crossing": tr("each"), "": ""}.get(per, f"/{per}")


def cost_in(text: str) -> float | str:
    return FORBIDDEN if fold(text) in (FORBIDDEN, fold(tr("Forbidden"))) else number_in(text)


class PriceTree(QTreeWidget):
    def __init__(self, setup: Setup, checker: Checker) -> None:
        super().__init__()
        self._setup, self._checker = setup, checker
        self.items: dict[Row, QTreeWidgetItem] = {}
        self._titles: list[str] = []
        self._faulty: set[Row] = set()
        self._held: dict[Row, list[Class]] = {}
        self.setHeaderLabels([tr("Class"), tr("Share"), tr("Price"), "", ""])
        self.setIndentation(8)
        self.setMinimumHeight(170)
        self.setItemDelegate(OneColumnEditor(self, PRICE))
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.setEditTriggers(QAbstractItemView.EditTrigger.AnyKeyPressed | QAbstractItemView.EditTrigger.EditKeyPressed)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(10)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(CLASS, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(PRICE, QHeaderView.ResizeMode.Interactive)
        self.setColumnWidth(PRICE, self.fontMetrics().horizontalAdvance(f"{tr('Forbidden')}__"))
        self.itemClicked.connect(
            lambda item, column: self.editItem(item, PRICE) if column == PRICE and item.parent() else None
        )
        self.itemChanged.connect(self._on_edit)

    def chosen(self) -> list[Row]:
        return [row for row, item in self.items.items() if item.isSelected()]

    def _on_edit(self, item: QTreeWidgetItem, column: int) -> None:
        row = next((row for row in self.items if self.items[row] is item), None)
        if row is not None and column == PRICE:
            row.set_price(cost_in(item.text(PRICE)), row.per or self._setup.units.symbol(Quantity.LENGTH))
            self._setup.touch()

    def _groups(self) -> list[tuple[str, list[Row], LayerLegend | None]]:
        setup, known, self._held = self._setup, self._checker.legends, {}
        groups: list[tuple[str, list[Row], LayerLegend | None]] = [(tr("Pipe, laid"), setup.pipe_rows(), None)]
        for item, layer, field in setup.priced_layers():
            every = setup.prices.of(item)
            self._held |= held_by(every, self._checker.classes_of(item))
            rows = [row for row in every if row.cost != "" or row.within or row.label == "*" or self._held[row]]
            title = " · ".join(filter(None, (layer.name(), field, known.get(item))))
            groups.append((title, sorted(rows, key=lambda row: row.label == "*"), LayerLegend(layer, field)))
        for title, item in ((tr("Slope"), "slope"), (tr("Side slope"), "side_slope")):
            groups.append((title, setup.prices.of(item), None))
        return [group for group in groups if group[1]]

    def refresh(self) -> None:
        if self.state() == QAbstractItemView.State.EditingState:
            return
        groups, self._faulty = self._groups(), set(self._checker.faulty_rows)
        self.blockSignals(True)
        titles = [title for title, *_ in groups]
        if [row for _, rows, _ in groups for row in rows] != list(self.items) or self._titles != titles:
            self._rebuild(groups)
        for _, rows, legend in groups:
            for row in rows:
                self._show(row, self.items[row], legend)
        self.blockSignals(False)

    def _rebuild(self, groups: Sequence[tuple[str, list[Row], LayerLegend | None]]) -> None:
        chosen, scrolled = self.chosen(), self.verticalScrollBar().value()
        self.clear()
        self.items, self._titles = {}, [title for title, *_ in groups]
        for title, rows, _ in groups:
            parent = QTreeWidgetItem(self, [title])
            font = parent.font(CLASS)
            font.setBold(True)
            parent.setFont(CLASS, font)
            parent.setFlags(Qt.ItemFlag.ItemIsEnabled)
            parent.setFirstColumnSpanned(True)
            parent.setExpanded(True)
            for row in rows:
                item = self.items[row] = QTreeWidgetItem(parent)
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                item.setSelected(row in chosen)
                for column in (SHARE, PRICE):
                    item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)

    def _show(self, row: Row, item: QTreeWidgetItem, legend: LayerLegend | None) -> None:
        found = self._held.get(row, [])
        name = _name(row, legend, item.parent().childCount() == 1)
        is_assumed = starter_prices.is_unrecognised(row) or (row.starter and row.per == "crossing")
        texts = {
            CLASS: name,
            SHARE: percent(sum(one.share for one in found)) if found else "",
            PRICE: tr("Forbidden") if row.cost == FORBIDDEN else number_text(row.cost),
            PER: "" if row.cost == FORBIDDEN else per_text(row.per),
            ORIGIN: "" if not row.starter else tr("assumed") if is_assumed else tr("starter"),
        }
        for column, text in texts.items():
            item.setText(column, text)
        shape = found[0].shape if found else RING
        shares = {LINE: tr("Of the layer's length near the route"), POINT: tr("Of the layer's points near the route")}
        item.setToolTip(CLASS, name)
        item.setToolTip(SHARE, shares.get(shape, tr("Of the area near the route")))
        item.setToolTip(ORIGIN, row.starter)
        item.setIcon(CLASS, _swatch(legend.colour(row.label)) if legend is not None and row.label != "*" else QIcon())
        is_faulty = row in self._faulty
        item.setIcon(PRICE, QgsApplication.getThemeIcon("/mIconWarning.svg") if is_faulty else QIcon())
        font = item.font(PRICE)
        font.setItalic(bool(row.starter))
        for column in (PRICE, PER, ORIGIN):
            item.setFont(column, font)


def _name(row: Row, legend: LayerLegend | None, is_alone: bool) -> str:
    if row.label == "*":
        name = tr("Any size") if row.item == PIPE_ITEM else tr("All") if is_alone else tr("All others")
    elif legend is None:
        name = row.label if row.item == PIPE_ITEM or ".." not in row.label else f"{_in_signs(row.label)}°"
    else:
        cover = starter_prices.cover_of(row)
        usual = translate(cover.value) if cover is not None and row.label.isdigit() else ""
        name = " · ".join(filter(None, (_in_signs(row.label), legend.name(row.label) or usual)))
    return tr("{name}, within {distance}").format(name=name, distance=row.within) if row.within else name


def _in_signs(label: str) -> str:
    """A range as people write it."""
    low, dots, high = label.partition("..")
    if not dots or label.startswith("'"):
        return label.lstrip("'")
    return f"{low} – {high}" if low and high else f"< {high}" if high else f"≥ {low}"


def _swatch(colour: QColor) -> QIcon:
    if not colour.isValid():
        return QIcon()
    pixmap = QPixmap(12, 12)
    pixmap.fill(colour)
    return QIcon(pixmap)
