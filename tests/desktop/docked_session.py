"""A run dialog inside a dock, as QGIS has it from 4.2."""

import processing
from driver import *
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QPushButton, QVBoxLayout, QWidget
from qgis.utils import iface


def a_batch_starts_from_a_docked_dialog():
    dialog, found = processing.createAlgorithmDialog("piperoute:gradients", {"DIAMETER": 222}), []
    dock, container = QDockWidget(iface.mainWindow()), QWidget()
    dialog.setWindowFlags(Qt.WindowType.Widget)
    QVBoxLayout(container).addWidget(dialog)
    dock.setWidget(container)
    iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
    settle()
    assert dialog.isVisible() and not dialog.isWindow()

    def in_batch():
        for batch in [w for w in QApplication.topLevelWidgets() if w.isVisible() and "Batch" in w.windowTitle()]:
            if batch.property("piperouteSeen"):
                found.append(batch.mainWidget().valueForParameter(0, "DIAMETER"))
                batch.close()

    timer = QTimer(interval=100, timeout=in_batch)
    timer.start()
    next(button for button in dialog.findChildren(QPushButton) if "Batch" in button.text()).click()
    timer.stop()
    dock.deleteLater()
    settle()
    assert found == [222], found


play(a_batch_starts_from_a_docked_dialog)
