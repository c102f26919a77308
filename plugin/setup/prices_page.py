"""The third step: a price for the pipe, and for each class near the route."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QFileDialog, QGridLayout, QLabel, QLineEdit, QWidget

from ...core.errors import PipeRouteError
from ...core.feedback import Feedback
from ...core.geometry.shapes import RING
from ...core.inputs.cost_table import class_key, item_key
from ...core.inputs.parameters.land import SLOPE_ITEMS
from ...core.inputs.starter_marks import PIPE_ITEM
from ...core.staging import StagedFile, move_all_in
from ...core.text import listing, tr, translate
from ...core.workspace import starter_prices
from ...core.workspace.legends import Cover
from ...core.workspace.price_sheet import FORBIDDEN, PriceSheet, Row, as_csv, held_by
from ...processing.parameters import table_filter
from ..widgets import Choice, Note, button, confirmed, row_of
from .checker import PRICES, Checker
from .layer_facts import shape_of
from .model import Setup
from .page import Page
from .price_tree import PriceTree

_MORE = (
    *("CURRENCY", "BEND_COST", "JUNCTION_COST", "TIE_IN_COST", "ANNUAL_COST", "INTEREST_RATE", "LIFE"),
    *("MAX_BOOST", "BOOST_FIXED_COST", "BOOST_CAPITAL_COST", "BOOST_ANNUAL_COST", "TITLE"),
)


class PricesPage(Page):
    def __init__(self, setup: Setup, checker: Checker) -> None:
        super().__init__(setup, checker, tr("Prices"))
        self.names.append(PRICES)
        self.tree = PriceTree(setup, checker)
        self.tree.itemSelectionChanged.connect(self._show_chosen)
        tip = tr("Fill every blank with a published price, for a first look. Your own prices stay.")
        self.starters = button(tr("Starter prices"), checker.fill_in_starter_prices, tip)
        self.region = Choice(self._on_region)
        self.region.setToolTip(tr("The region of the starter price for pipe"))
        self.load = button(tr("Import a cost table…"), self._import, icon="/mActionFileOpen.svg")
        self.save = button(tr("Export the cost table…"), self._export, icon="/mActionFileSave.svg")
        self.cover, self.per = Choice(self._on_cover), Choice(self._on_per)
        self.within, self.angle = QLineEdit(placeholderText=tr("such as 15 m")), QLineEdit(placeholderText="°")
        self.within.textEdited.connect(lambda text: self._change(within=text.strip()))
        self.angle.textEdited.connect(lambda text: self._change(min_angle=text.strip()))
        self.add = button(
            tr("Add a price for the ground near this class"), self._add_distance, icon="/symbologyAdd.svg"
        )
        self.remove = button(tr("Clear these rows"), self._remove, icon="/symbologyRemove.svg")
        self._details = QWidget()
        grid = QGridLayout(self._details)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        cells = (
            (QLabel(tr("Kind")), self.cover, QLabel(tr("Priced")), self.per, self.remove),
            (QLabel(tr("Within")), self.within, QLabel(tr("Least angle")), self.angle, self.add),
        )
        for row, widgets in enumerate(cells):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
        self.problem, self.sources, self.outcome = Note(), Note(), Note()
        self._more = self.more_options(_MORE)
        tools = row_of(self.starters, self.region, self.load, self.save, stretched=self.region)
        self.lay_out(
            tools, self.problem, self.outcome, self.tree, self._details, self.sources, self._more, stretched=self.tree
        )

    def refresh(self) -> None:
        setup, checker = self.setup, self.checker
        self.region.offer([(int(key), translate(name)) for key, name in starter_prices.REGIONS.items()], setup.region)
        self.tree.refresh()
        self._show_chosen()
        used = setup.used_rows()
        doubts = starter_prices.doubts_about(used)
        self.problem.show_problem(checker.problems.get(PRICES))
        if checker.census is None:
            hint = tr("The classes appear once the ends and the DEM are set.")
            self.problem.say(tr("Reading the layers…") if checker.is_busy else hint)
        elif doubts and PRICES not in checker.problems:
            self.problem.say(doubts, is_warning=True)
        sources = dict.fromkeys(row.starter for row in used if row.starter and not starter_prices.is_unrecognised(row))
        self.sources.say(f"{tr('Starter prices')}: {'. '.join(sources)}." * bool(sources))
        self.sources.setStyleSheet("font-size: 8pt")
        self._more.refresh(setup.job.parameters, checker.problems)

    def _show_chosen(self) -> None:
        rows = self.tree.chosen()
        self._details.setEnabled(bool(rows))
        first = rows[0] if rows else Row("", "")
        shapes = {item_key(item): shape_of(layer) for item, layer, _ in self.setup.priced_layers()}
        is_ground = bool(rows) and all(item_key(row.item) in shapes for row in rows)
        is_vector = is_ground and all(shapes[item_key(row.item)] != "raster" for row in rows)
        pers = [(per, tr("per {unit}").format(unit=per)) for per in ("m", "km", "ft", "mile")]
        if all(row.item != PIPE_ITEM for row in rows):
            pers += [
                ("inch-mile", tr("per {unit}").format(unit="inch-mile")),
                ("%", tr("% of the pipe")),
                *[("crossing", tr("per crossing"))] * is_vector,
                (FORBIDDEN, tr("Forbidden")),
            ]
        self.per.offer(pers, FORBIDDEN if first.cost == FORBIDDEN else first.per)
        self.cover.offer([(cover, translate(cover.value)) for cover in Cover], starter_prices.cover_of(first))
        self.cover.setEnabled(is_ground)
        self.within.setEnabled(is_vector and first.per != "crossing")
        self.angle.setEnabled(first.per == "crossing")
        self.add.setEnabled(is_vector)
        for edit, text in ((self.within, first.within), (self.angle, first.min_angle)):
            if edit.text().strip() != text:
                edit.setText(text)

    def _change(self, **changes: str) -> None:
        for row in self.tree.chosen():
            vars(row).update(changes)
        self.setup.touch()

    def _on_region(self, region: int) -> None:
        self.setup.region = region
        self.checker.price_pipes([row for row in self.setup.prices.of(PIPE_ITEM) if row.starter])
        self.setup.touch()

    def _on_cover(self, cover: Cover) -> None:
        for row in self.tree.chosen():
            classes = self.checker.classes_of(row.item)
            shapes = [one.shape for one in held_by([row], classes)[row] or classes]
            starter_prices.price_cover(row, cover, min(shapes, default=RING))
        self.setup.touch()

    def _on_per(self, per: str) -> None:
        """A starter price means nothing in another unit, so it is cleared."""
        for row in self.tree.chosen():
            if per == FORBIDDEN:
                row.set_price(FORBIDDEN, row.per)
            elif per != row.per or row.cost == FORBIDDEN:
                row.set_price("" if row.cost == FORBIDDEN or row.starter else row.cost, per)
            row.within, row.min_angle = row.within * (per != "crossing"), row.min_angle * (per == "crossing")
        self.setup.touch()

    def _add_distance(self) -> None:
        rows = self.setup.prices.rows
        for row in self.tree.chosen():
            within = "15 m" if not self.setup.units else "50 ft"
            rows.insert(rows.index(row) + 1, replace(row, cost="", per="%", within=within, min_angle="", starter=""))
        self.setup.touch()

    def _remove(self) -> None:
        for row in self.tree.chosen():
            if row.within or row.item in SLOPE_ITEMS or ".." in row.label:
                self.setup.prices.rows.remove(row)
            else:
                row.set_price("", row.per)
        self.setup.touch()

    def _import(self) -> None:
        path = QFileDialog.getOpenFileName(self, self.load.text(), QgsProject.instance().homePath(), table_filter())[0]
        if not path:
            return
        setup, feedback = self.setup, Feedback()
        known = {class_key(one.label) for item, _, _ in setup.priced_layers() for one in self.checker.classes_of(item)}
        try:
            sheet = PriceSheet.read(Path(path), feedback, known)
        except PipeRouteError as error:
            self.outcome.say(setup.job.in_words(str(error)), is_error=True)
            return
        kept = [row for row in setup.prices.of(PIPE_ITEM) if sheet.pipe(row.label) is None]
        new = [row.terms() for row in sheet.rows]
        own = [row for row in setup.prices.rows if row.cost != "" and not row.starter]
        lost = [row for row in own if row not in kept and row.terms() not in new]
        question = tr(
            "The table takes the place of the prices here. Prices of your own that it lacks or changes: {count}. Go on?"
        )
        if lost and not confirmed(self, question.format(count=len(lost))):
            return
        setup.prices.rows, setup.uses_starters = [*kept, *sheet.rows], False
        setup.name_fields()
        setup.set("CURRENCY", sheet.currency or setup.get("CURRENCY"))
        items = {PIPE_ITEM, *SLOPE_ITEMS, *(item_key(item) for item, _, _ in setup.priced_layers())}
        idle = dict.fromkeys(row.item for row in sheet.rows if item_key(row.item) not in items)
        notes = [message.text for message in feedback.messages]
        if idle:
            notes.append(tr("No priced layer has these items of the table: {items}.").format(items=listing(idle)))
        self.outcome.say(" ".join(notes), is_warning=True)

    def _export(self) -> None:
        start = str(Path(QgsProject.instance().homePath(), "costs.csv"))
        dialog = QFileDialog(self, self.save.text(), start, "CSV (*.csv)", defaultSuffix="csv")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        if path is None:
            return
        pipes, lacking = self.setup.pipe_rows(), set(self.checker.faulty_rows)
        rows = [row for row in self.setup.prices.rows if row.item != PIPE_ITEM and (row.cost != "" or row in lacking)]
        rows += [row for row in self.setup.prices.of(PIPE_ITEM) if row.cost != "" and (row in pipes or not row.starter)]
        try:
            with StagedFile(path) as stage:
                stage.path.write_bytes(as_csv(rows))
                move_all_in([stage])
        except OSError as error:
            problem = tr("'{path}' cannot be written ({reason}). Close it, or choose another place.")
            self.outcome.say(problem.format(path=path, reason=error.strerror), is_error=True)
        else:
            self.outcome.say(tr("Written: {files}").format(files=path))
