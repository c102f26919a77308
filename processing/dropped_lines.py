"""Finding the lines of a text file that QGIS's loader left out of a layer. It tells only its log, once, on loading."""

from __future__ import annotations

import re
from functools import lru_cache

from qgis.core import QgsDataProvider, QgsFeatureRequest, QgsMapLayer, QgsProviderRegistry
from qgis.PyQt.QtCore import QCoreApplication

from ..core.feedback import Feedback
from ..core.text import listing, tr
from .locations import location_of, plain_sources
from .read_errors import logged_errors

_PROVIDER = "delimitedtext"
_CHOICES = ("subset", "subsetIndex", "spatialIndex", "watchFile", "quiet")
_GEOMETRY = ("xField", "yField", "zField", "mField", "wktField", "geomType")


def warn_of_dropped_lines(parameter: str, layer: QgsMapLayer, title: str, feedback: Feedback) -> None:
    for provider, source in plain_sources(layer.providerType(), layer.source()):
        file = location_of(provider, source).file if provider == _PROVIDER else None
        lines = () if file is None else _dropped_lines(source, file.stat().st_size, file.stat().st_mtime_ns)
        if file is not None and lines:
            warning = tr(
                "{parameter}: layer '{layer}' lacks these lines of '{file}', because QGIS cannot read their "
                "coordinates or quotation marks: {lines}. Correct them in the file."
            )
            feedback.warn(warning.format(parameter=parameter, layer=title, file=file.name, lines=listing(lines)))


@lru_cache(maxsize=32)
def _dropped_lines(source: str, *_stamp: int) -> tuple[int, ...]:
    """The file is read with and without its geometry. The log alone would not do, since it names only fifty lines."""
    with logged_errors() as logged:
        every = _lines(source, (*_CHOICES, *_GEOMETRY), "geomType=none")
    form = QCoreApplication.translate("QgsDelimitedTextProvider", "Invalid record format at line %1")
    broken = (re.fullmatch(re.escape(form).replace("%1", r"(\d+)"), text) for text in logged)
    return tuple(sorted({int(match[1]) for match in broken if match} | (every - _lines(source, _CHOICES))))


def _lines(source: str, without: tuple[str, ...], *more: str) -> set[int]:
    """A feature's id is the number of its line."""
    address, _, query = source.partition("?")
    options = [option for option in query.split("&") if option.partition("=")[0] not in without]
    source = f"{address}?{'&'.join([*options, *more, 'quiet=yes'])}"
    provider = QgsProviderRegistry.instance().createProvider(_PROVIDER, source, QgsDataProvider.ProviderOptions())
    return {feature.id() for feature in provider.getFeatures(QgsFeatureRequest().setNoAttributes())}
