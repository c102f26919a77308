"""Hearing of failures that QGIS and GDAL do not raise. A layer whose source fails just seems to end early."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import Qgis, QgsApplication, QgsVectorDataProvider
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ..core.open_files import locks_kept
from ..core.text import tr

_PATIENCE = 30.0  # seconds


@contextmanager
def gdal_errors() -> Iterator[list[str]]:
    """GDAL's errors in this thread. They are not raised, even if another plugin has turned its exceptions on."""
    errors: list[str] = []

    def hear(level: int, _: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            errors.append(text)

    gdal.PushErrorHandler(hear)
    try:
        yield errors
    except RuntimeError as error:
        errors.append(str(error))
    finally:
        gdal.PopErrorHandler()


def open_dataset(source: str | Path, flags: int = 0, options: Sequence[str] = ()) -> Any:
    """None if GDAL cannot open it. Every file that may be a user's database is opened here."""
    with locks_kept():
        return gdal.OpenEx(str(source), flags, open_options=list(options))


class _LogListener(QObject):
    """Other threads' messages reach it by its queue: to call Python from one that QGIS is waiting for would hang."""

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self._is_queued = False
        message = QCoreApplication.translate("QObject", "%1: The download limit has been reached.")
        self._limit = message.replace("%1", "")

    def event(self, event: QEvent) -> bool:
        self._is_queued = True
        try:
            return super().event(event)
        finally:
            self._is_queued = False

    @pyqtSlot(str, str, Qgis.MessageLevel)
    def hear(self, text: str, _: str, level: Any) -> None:
        is_grave = level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical)
        if (is_grave and not self._is_queued) or self._limit in text:
            self.errors.append(text)


@contextmanager
def logged_errors() -> Iterator[list[str]]:
    """The warnings that this thread writes to QGIS's log, and any word that a server's download limit was reached."""
    listener, log = _LogListener(), QgsApplication.messageLog()
    # QGIS 4 still has the older signal, but emits only the newer.
    getattr(log, "messageReceivedWithFormat", log.messageReceived).connect(listener.hear)
    try:
        yield listener.errors
        QCoreApplication.sendPostedEvents(listener, QEvent.Type.MetaCall)
    finally:
        sip.delete(listener)


class ProviderErrors(QObject):
    """A provider's errors. Those of a download wait in the queue of the provider's own thread."""

    _asked = pyqtSignal()

    def __init__(self, provider: QgsVectorDataProvider) -> None:
        super().__init__()
        self._errors: list[str] = []
        self._answered = threading.Event()
        self.moveToThread(provider.thread())
        provider.raiseError.connect(self._hear)
        self._asked.connect(self._answer, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(str)
    def _hear(self, text: str) -> None:
        self._errors.append(text)

    @pyqtSlot()
    def _answer(self) -> None:
        self._answered.set()

    def so_far(self) -> list[str]:
        """The question joins that queue, so the answer comes after every earlier error."""
        self._answered.clear()
        self._asked.emit()
        if QThread.currentThread() == self.thread():
            QCoreApplication.sendPostedEvents(None, QEvent.Type.MetaCall)
        return self._errors if self._answered.wait(_PATIENCE) else [tr("QGIS is too busy to confirm the download")]
