"""What the steps on the demo share."""

from pathlib import Path

from driver import *
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices


class Browser(QObject):
    opened = []

    @pyqtSlot(QUrl)
    def show(self, url):
        self.opened.append(url.toLocalFile())


browser, failures = Browser(), []
QDesktopServices.setUrlHandler("file", browser.show)


def review():
    return panel().review


def more(text):
    choose_in(review().actions_bar.more.menu(), text)
    calm()


def names():
    return [one.name for one in desktop().workspace.store.all()]


def cost(name):
    return shown(name).totals[0]


def report():
    click(review().actions_bar.report)
    calm()
    return Path(browser.opened.pop()).read_text("utf-8")


def hover(share):
    chart = review().profile
    box = chart.axes[0].get_position()
    place = QPoint(round(chart.width() * (box.x0 + share * box.width)), 60)
    move_mouse(chart, place)
    return place
