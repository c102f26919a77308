"""A layer's source as it is stored: one text from which Processing can open the layer again, from any folder."""

from __future__ import annotations

import os
import re
from typing import Callable

from qgis.core import QgsMapLayer, QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl

from ..core.credentials import without_secrets
from .locations import local_file

# Processing tries these by itself, or cannot open them again at all.
_UNNAMED = ("ogr", "gdal", "memory")
# Version 1.1.0 stored no provider, so it is told from the form of the source.
_FORMS = {
    "delimitedtext": r"^file:.*[?&](xField|wktField)=",
    "gpx": r"\?type=(waypoint|route|track)$",
    "virtual": r"^\?.*\b(query|layer|layer_ref)=",
    "spatialite": r"^dbname='.*\.(sqlite3?|db|spatialite)'",
    "postgres": r"^(dbname|service)=.*\btable=",
    "WFS": r"\btypename='",
    "wcs": r"(^|&)identifier=",
    "arcgisfeatureserver": r"\burl='.*/(Feature|Map)Server/\d",
}
# Where the path stands in a source that holds one.
_PATHS = {
    "delimitedtext": r"^(file:[^?]*)",
    "gpx": r"^(.*)\?type=",
    "spatialite": r"\bdbname='((?:\\.|[^'\\])*)'",
    "": r'^GPKG:"?(.*?)"?:[^:]*$|^(?:/vsi(?:zip|gzip|tar)/)?([^|]*)',
}
FILE_PROVIDERS = tuple(filter(None, _PATHS))


def stored_source(layer: QgsMapLayer) -> str:
    """`provider://source`, unless GDAL reads it. Paths are absolute, and passwords are left out."""
    provider, source = layer.providerType(), without_secrets(layer.publicSource())
    if provider == "delimitedtext" and layer.crs().authid():
        # A text file has no CRS of its own, and the layer's may have been set since it was loaded.
        source = re.sub(r"&crs=[^&]*|(?<=\?)crs=[^&]*&", "", source) + f"&crs={layer.crs().authid()}"
    source = source if provider in _UNNAMED else f"{provider}://{source}"
    return source if provider == "memory" else with_path(source, _absolute)


def _absolute(path: str) -> str:
    is_plain = not os.path.isabs(path) and ":" not in path and local_file(path) is not None
    return os.path.abspath(path) if is_plain else path


def named_provider(source: str) -> tuple[str, str]:
    """The provider, empty if the source names none, and the rest."""
    provider, mark, rest = source.partition("://")
    return (provider, rest) if mark and provider in QgsProviderRegistry.instance().providerList() else ("", source)


def with_provider(source: str) -> str:
    """A source of version 1.1.0 in today's form. Any other stays as it is."""
    found = [provider for provider, form in _FORMS.items() if re.search(form, source)]
    return f"{found[0]}://{source}" if found and not named_provider(source)[0] else source


def with_path(source: str, change: Callable[[str], str]) -> str:
    """With the path of its file changed, if it has one."""
    provider, rest = named_provider(with_provider(source))
    match = re.search(_PATHS[provider], rest) if provider in _PATHS else None
    if match is None:
        return source
    start, end = match.span(match.lastindex or 0)
    path = rest[start:end]
    if provider == "delimitedtext":
        # A Windows path is read elsewhere with a slash before its drive.
        path = re.sub(r"^/(?=[A-Za-z]:)", "", QUrl.fromEncoded(path.encode()).toLocalFile())
    elif provider == "spatialite":
        path = re.sub(r"\\(.)", r"\1", path)
    new = change(path) if path else path
    if new == path:
        return source
    if provider == "delimitedtext":
        new = bytes(QUrl.fromLocalFile(new).toEncoded()).decode()
    elif provider == "spatialite":
        new = re.sub(r"([\\'])", r"\\\1", new)
    return f"{provider}://" * bool(provider) + rest[:start] + new + rest[end:]
