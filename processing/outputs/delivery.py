"""Writing all of a run's outputs, or none."""

from __future__ import annotations

import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingUtils
from qgis.PyQt import sip

from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.open_files import copy_file, locks_kept
from ...core.results.table import Raster, Table
from ...core.staging import StagedFile
from ...core.text import tr
from ..locations import files_of
from ..projector import QgisProjector
from . import formats, packages
from .destination import Destination, Way
from .formats import WriteError
from .packages import Change


@dataclass(frozen=True)
class PendingOutput:
    """An output that is built, and yet to be written. `styles` is QML by name, for a format that can keep it."""

    destination: Destination
    content: Table | Raster | bytes
    styles: Mapping[str, str] = field(default_factory=dict)


class Delivery:
    """Writes the outputs of one run to their destinations, so that users get all of them or keep what they had.

    It is a two-phase commit. Everything is first written aside, which can be cancelled. Then come the steps that
    change what users have: first those that can be taken back for certain, then a server's tables, which cannot, and
    last the commits of the GeoPackages that were changed meanwhile. If a step fails, the earlier ones are undone.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        projector: QgisProjector,
    ) -> None:
        self._algorithm, self._parameters, self._context, self._projector = algorithm, parameters, context, projector
        self._identifiers: dict[str, str] = {}
        self._stages: dict[str, StagedFile] = {}
        self._undo: list[tuple[Callable[[], object], StagedFile | None]] = []
        self._replaced: list[Path] = []  # the folders with the earlier states of committed GeoPackages

    @locks_kept()  # also those that drawing the sheets' maps has dropped
    def deliver(self, pending: Sequence[PendingOutput], feedback: Feedback) -> dict[str, str]:
        """The id or path by which Processing knows each output."""
        by_way = {way: [output for output in pending if output.destination.way is way] for way in Way}
        loading = self._context.layersToLoadOnCompletion()
        self._undo.append((partial(self._context.setLayersToLoadOnCompletion, loading), None))
        with ExitStack() as stack:
            try:
                for number, output in enumerate(pending):
                    with _blaming(output.destination):
                        self._prepare(output, stack, feedback.step(number, len(pending)))
                feedback.progress(1)
                self._move_in(by_way[Way.FILE])
                with self._updating(by_way[Way.TABLE]):
                    for output in by_way[Way.DIRECT]:
                        with _blaming(output.destination):
                            self._write_directly(output, Feedback())
            except BaseException:
                self._take_back(stack)
                raise
            for stage in self._stages.values():
                stage.keep()
        for output in pending:
            self._load_later(output.destination)
        return self._identifiers

    def _prepare(self, output: PendingOutput, stack: ExitStack, feedback: Feedback) -> None:
        destination, content = output.destination, output.content
        feedback.progress()
        if destination.way is Way.MEMORY:
            self._write_directly(output, feedback)
        if destination.way not in (Way.FILE, Way.TABLE):
            return
        self._stages[destination.name] = stage = stack.enter_context(StagedFile(destination.file))
        self._identifiers[destination.name] = destination.identifier
        if isinstance(content, bytes):
            stage.path.write_bytes(content)
        elif isinstance(content, Raster):
            formats.write_raster(stage.path, content, self._projector.flat_system(content.crs))
        else:
            if destination.appends and destination.way is Way.FILE:
                for file in [destination.file] if destination.file.is_dir() else files_of(destination.file.resolve()):
                    copy = partial(shutil.copytree, copy_function=copy_file) if file.is_dir() else copy_file
                    copy(file, stage.new / file.name)
            crs = self._projector.flat_system(content.crs)
            formats.write_table(stage.path, destination, content, crs, self._context, feedback)
            if destination.way is Way.FILE and output.styles:
                packages.add_styles(stage.path, destination.table, output.styles)

    def _move_in(self, pending: Sequence[PendingOutput]) -> None:
        for number, output in enumerate(pending):
            destination, stage = output.destination, self._stages[output.destination.name]
            with _blaming(destination):
                # Several tables may share a new file. The first one's is the file, and takes in the others.
                sharing = [other for other in pending if other.destination.file.resolve() == destination.file.resolve()]
                if sharing[0] is pending[number]:
                    if sharing[1:]:
                        packages.update(stage.path, self._changes(sharing[1:]))
                    self._undo.append((stage.take_back, stage))
                    stage.move_in(keeps_types=destination.appends)

    @contextmanager
    def _updating(self, pending: Sequence[PendingOutput]) -> Iterator[None]:
        """A transaction covers one file, so none is committed until all are written, and the block has ended.

        A commit may still fail, as on a full disk. For that case each file but the last and largest is copied first.
        """
        files: dict[Path, list[PendingOutput]] = {}
        for output in sorted(pending, key=lambda output: output.destination.file.stat().st_size):
            files.setdefault(output.destination.file.resolve(), []).append(output)
        with ExitStack() as stack:
            uncommitted = []
            for number, sharing in enumerate(files.values(), start=1):
                destination = sharing[0].destination
                file, folder = destination.file, self._stages[destination.name].old
                with _blaming(destination):
                    if number < len(files):
                        packages.copy_package(file, folder / file.name)
                    update = stack.enter_context(closing(packages.Update(file)))
                    update.bring_in(self._changes(sharing))
                uncommitted.append((destination, update, folder))
            yield
            for destination, update, folder in uncommitted:
                with _blaming(destination):
                    update.commit()
                self._replaced.append(folder)

    def _changes(self, pending: Sequence[PendingOutput]) -> list[Change]:
        return [Change(one.destination, self._stages[one.destination.name].path, one.styles) for one in pending]

    def _write_directly(self, output: PendingOutput, feedback: Feedback) -> None:
        destination, content = output.destination, output.content
        self._identifiers[destination.name] = destination.text
        if isinstance(content, Raster):
            formats.write_raster(Path(destination.text), content, self._projector.flat_system(content.crs))
        elif isinstance(content, bytes):
            raise WriteError(tr("its folder is missing, or it is read-only"))
        else:
            form = formats.qgis_fields(content), formats.wkb_type(content), self._projector.flat_system(content.crs)
            sink, identifier = self._algorithm.parameterAsSink(self._parameters, destination.name, self._context, *form)
            self._identifiers[destination.name] = identifier
            self._undo.append((partial(self._context.temporaryLayerStore().removeMapLayer, identifier), None))
            try:
                formats.add_rows(sink, content, feedback)
            finally:
                sip.delete(sink)

    def _take_back(self, stack: ExitStack) -> None:
        stranded: list[Path | None] = list(self._replaced)
        for undo, stage in reversed(self._undo):
            try:
                undo()
            except (OSError, WriteError):
                stranded.append(None if stage is None else stage.old)
        if stranded:
            stack.pop_all()
            problem = tr("Writing failed, and earlier files could not be put back. They are kept in: {folders}.")
            raise InputError(problem.format(folders=", ".join(map(str, stranded))))

    def _load_later(self, destination: Destination) -> None:
        identifier, definition = self._identifiers[destination.name], destination.definition
        is_layer = destination.is_vector or destination.kind == "raster"
        if is_layer and definition.destinationProject and not self._context.willLoadLayerOnCompletion(identifier):
            label = definition.destinationName or self._algorithm.parameterDefinition(destination.name).description()
            hint = QgsProcessingUtils.LayerHint.Vector if destination.is_vector else QgsProcessingUtils.LayerHint.Raster
            details = QgsProcessingContext.LayerDetails(label, definition.destinationProject, destination.name, hint)
            self._context.addLayerToLoadOnCompletion(identifier, details)


@contextmanager
def _blaming(destination: Destination) -> Iterator[None]:
    try:
        yield
    except (WriteError, OSError, QgsProcessingException) as error:
        raise destination.unwritable(error) from error
