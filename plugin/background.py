"""Work off the main thread, with progress and cancel."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.errors import CancelledError, LimitError, PipeRouteError
from ..core.feedback import Feedback
from ..core.text import tr


class _Task(QgsTask):
    def __init__(self, title: str, work: Callable[[Feedback], Any], is_quiet: bool) -> None:
        flags = QgsTask.Flag.CanCancel
        for name in ("Silent", *("Hidden", "CancelWithoutPrompt") * is_quiet):
            flags |= getattr(QgsTask.Flag, name, flags)
        super().__init__(f"Pipe Route: {title}", flags)
        self._work = work
        self.outcome: Any = CancelledError(tr("The run was cancelled."))

    def run(self) -> bool:
        def on_progress(fraction: float) -> bool:
            if 100 * fraction >= self.progress() + 0.5:
                self.setProgress(100 * fraction)
            return self.isCanceled()

        try:
            self.outcome = self._work(Feedback(on_progress))
        except MemoryError:
            text = tr("The computer ran out of memory. Raise POINT_SPACING, or set a lower MAX_SKEW.")
            self.outcome = LimitError(text)
        except Exception as error:  # An exception must not cross into Qt's thread pool; it is raised again later.
            self.outcome = error
        return True


class Background(QObject):
    """One piece of work at a time. A `quiet` one is not shown among QGIS's tasks."""

    changed = pyqtSignal()
    progressed = pyqtSignal(float)

    def __init__(self, is_quiet: bool = False) -> None:
        super().__init__()
        self._is_quiet = is_quiet
        self._current: _Task | None = None
        self._running: dict[_Task, Callable[[Any], object]] = {}
        self.title = ""

    @property
    def is_busy(self) -> bool:
        return self._current is not None

    def start(self, title: str, work: Callable[[Feedback], Any], done: Callable[[Any], object]) -> None:
        """`done` gets the result or the PipeRouteError, on the main thread, unless other work has begun since."""
        self.cancel()
        self._current, self.title = _Task(title, work, self._is_quiet), title
        self._running[self._current] = done
        self._current.progressChanged.connect(self.progressed)
        self._current.taskCompleted.connect(self._finish)
        self._current.taskTerminated.connect(self._finish)
        QgsApplication.taskManager().addTask(self._current)
        self.changed.emit()

    def _finish(self) -> None:
        task = self.sender()
        done = self._running.pop(task, None)
        if done is None or task is not self._current:
            return
        self._current, outcome = None, task.outcome
        is_fault = isinstance(outcome, Exception) and not isinstance(outcome, PipeRouteError)
        try:
            done(PipeRouteError(repr(outcome)) if is_fault else outcome)
        finally:
            self.changed.emit()
        if is_fault:
            raise outcome

    def cancel(self) -> None:
        if self._current is not None and not sip.isdeleted(self._current):
            self._current.cancel()

    def abandon(self) -> None:
        """Cancel and wait. Nobody is told of the outcome."""
        self._current = None
        for task in [task for task in self._running if not sip.isdeleted(task)]:
            task.cancel()
            if task.status() == QgsTask.TaskStatus.Running:
                task.waitForFinished(10_000)
        self.changed.emit()
