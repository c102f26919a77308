"""Finding the lines of a text file that QGIS's loader left out of a layer. It tells only its log, once, on loading."""

from __future__ import annotations

import re
import tempfile
from functools import lru_cache
from pathlib import Path

from qgis.core import QgsDataProvider, QgsFeatureRequest, QgsMapLayer, QgsProviderRegistry
from qgis.PyQt.QtCore import QCoreApplication, QUrl

from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.open_files import read_file
from ..core.text import listing, tr
from .locations import location_of, plain_sources
from .read_errors import logged_errors

_PROVIDER = "delimitedtext"
_LINE_END = rb"\r\n|\n|\r"
_CHOICES = ("subset", "subsetIndex", "spatialIndex", "watchFile", "quiet")
_GEOMETRY = ("xField", "yField", "zField", "mField", "wktField", "geomType")


def warn_of_dropped_lines(parameter: str, layer: QgsMapLayer, title: str, feedback: Feedback) -> None:
    for provider, source in plain_sources(layer.providerType(), layer.source()):
        file = location_of(provider, source).file if provider == _PROVIDER else None
        if file is None:
            continue
        stamp = file.stat().st_size, file.stat().st_mtime_ns
        if _joins_lines(source, file, *stamp):
            problem = tr(
                "{parameter}: QGIS misses rows of '{file}', because its lines end in different ways. "
                "Save the file again in a spreadsheet or a text editor."
            )
            raise InputError(problem.format(parameter=parameter, file=file.name))
        lines = _dropped_lines(source, *stamp)
        if lines:
            warning = tr(
                "{parameter}: layer '{layer}' lacks these lines of '{file}', because QGIS cannot read their "
                "coordinates or quotation marks: {lines}. Correct them in the file."
            )
            feedback.warn(warning.format(parameter=parameter, layer=title, file=file.name, lines=listing(lines)))


@lru_cache(maxsize=32)
def _joins_lines(source: str, file: Path, *_stamp: int) -> bool:
    """The loader takes the first line's ending for that of all, and so reads some lines as one."""
    content = read_file(file)
    if len(set(re.findall(_LINE_END, content))) < 2 or b"\0" in content[:4]:
        return False
    with tempfile.TemporaryDirectory(prefix="piperoute") as folder:
        copy = Path(folder, "uniform.csv")
        copy.write_bytes(re.sub(_LINE_END, b"\n", content))
        uniform = f"{QUrl.fromLocalFile(str(copy)).toString()}?{source.partition('?')[2]}"
        counts = [len(_lines(one, (*_CHOICES, *_GEOMETRY), "geomType=none")) for one in (source, uniform)]
    return counts[0] < counts[1]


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
