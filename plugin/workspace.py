"""All that Pipe Route holds of the open project, with or without its panel. Algorithms report to it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QThread

from ..core.feedback import Message
from ..core.results.outputs import Outputs
from ..core.text import tr
from ..processing.outputs.run_record import read_record
from . import memory
from .dialogs import Dialogs
from .entries import read_entry, relocated, write_entry
from .scenarios import store
from .scenarios.follower import Follower
from .scenarios.keeper import Keeper
from .scenarios.result_layers import review_contents, store_record
from .scenarios.runner import Runner
from .scenarios.scenario import Scenario
from .setup import model

_PLACE = "place"


class Workspace(QObject):
    def __init__(self) -> None:
        super().__init__()
        self.memory = memory.Memory()
        self.dialogs = Dialogs(self.memory.remembered_values)
        self.store = store.Store()
        self.setup = model.Setup()
        self.runner = Runner(self.store, self.memory)
        self.follower = Follower(self.store)
        self.keeper = Keeper(lambda: self.store.layer_ids() | store.layers_in(self.setup.values))
        project = QgsProject.instance()
        self._links = [
            (project.cleared, self._forget),
            (project.readProject, self._load),
            (project.writeProject, self._save),
            (project.writeMapLayer, self.keeper.point_at_copy),
            (project.layersAdded, self.store.tidy_soon),
            (project.layersRemoved, self.store.tidy_soon),
            (project.layerTreeRoot().nameChanged, self.store.tidy_soon),
            (self.store.changed, self.keeper.mark),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._load()

    def remove(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        project = QgsProject.instance()
        was_dirty = project.isDirty()
        self.runner.background.abandon()
        self.follower.forget()
        self.store.save()
        self.setup.save()
        self.keeper.release(self.memory.stored().get("COSTS", ""))
        self._forget()
        self.dialogs.remove()
        project.setDirty(was_dirty)

    def _forget(self) -> None:
        self.runner.background.abandon()
        self.follower.forget()
        self.memory.forget_router()
        self.keeper.forget()
        self.store.forget()
        self.setup.forget()

    def _load(self, *_: object) -> None:
        project = QgsProject.instance()
        was_dirty = project.isDirty()
        self.keeper.take_in()
        self._follow_move(read_entry(_PLACE).get("home", ""), project.absolutePath())
        self.memory.load_prices()
        self.store.load()
        self.setup.load()
        project.setDirty(was_dirty)

    def _follow_move(self, old: str, new: str) -> None:
        """QGIS sees to the project's own layers. A run from the toolbox may have read other files."""
        if not old or not new or old == new:
            return
        for key in (memory.ENTRY, store.ENTRY):
            if read_entry(key):
                write_entry(key, relocated(read_entry(key), old, new))
        for layer in QgsProject.instance().mapLayers().values():
            record = read_record(layer) if isinstance(layer, QgsVectorLayer) else {}
            moved = {**record, "parameters": relocated(record.get("parameters"), old, new)}
            if record and moved != record:
                store_record(layer, moved)
        write_entry(_PLACE, {"home": new})

    def _save(self, *_: object) -> None:
        self.store.tidy()
        self.keeper.begin_saving(self.memory.stored().get("COSTS", ""))
        try:
            self.memory.save_prices(self.keeper.copy_of)
        except OSError as error:
            text = tr("The cost table could not be saved in the project ({reason}).")
            self.keeper.failed.emit(text.format(reason=error))
        self.store.save()
        self.setup.save()
        if any(map(read_entry, (memory.ENTRY, store.ENTRY))):
            write_entry(_PLACE, {"home": QgsProject.instance().absolutePath()})

    def run_begins(
        self, named: Sequence[str], given: dict[str, Any], will_load: bool, context: QgsProcessingContext
    ) -> dict[str, list[str]]:
        """Of an algorithm. Returns the prints of its layers, if they are needed and can be taken now."""
        if not _is_ours(context):
            return {}
        self.memory.remember(named, given)
        return self.store.prints.of_parameters(given) if will_load else {}

    def scenario_name(self, layer: QgsVectorLayer, context: QgsProcessingContext) -> str:
        """Of the scenario that the layer belongs to, if any."""
        scenarios = self.store.all() if _is_ours(context) else []
        return next((one.name for one in scenarios if layer.id() in one.layers.values()), "")

    def table_written(self, path: str, context: QgsProcessingContext) -> None:
        """By 'Cost table to fill in'. The next dialog offers it."""
        if _is_ours(context):
            self.memory.store({**self.memory.stored(), "COSTS": path})

    def run_ends(
        self,
        record: dict[str, Any],
        layers: Mapping[str, str],
        outputs: Outputs,
        log: Sequence[Message],
        prints: dict[str, list[str]],
    ) -> None:
        """`layers` has the ids, by output, of those that are or will be in a project."""
        # A free search reads its layers as it goes, and the algorithm has let go of them.
        if outputs.router is not None and outputs.router.is_surveyed:
            self.memory.keep_router(record["run"], outputs.router)
        if outputs.routes and ("OUTPUT" in layers or "ROUTE" in layers):
            scenario = Scenario(record["algorithm"], record["parameters"], record["run"], layers=dict(layers))
            scenario.prices, scenario.prints = record.get("prices"), prints
            scenario.take_results(outputs, log)
            self.store.expect(scenario, review_contents(outputs, record))

    def show_layout(self, layout: Any) -> None:
        if utils.iface is not None:
            utils.iface.openLayoutDesigner(layout)


def _is_ours(context: QgsProcessingContext) -> bool:
    is_main_thread = QThread.currentThread() == QgsApplication.instance().thread()
    return is_main_thread and context.project() is QgsProject.instance()
