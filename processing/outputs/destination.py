"""Reading where an output is to go."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...core.errors import InputError
from ...core.results.output_type import OutputType
from ...core.text import tr
from ..locations import Location, local_file, location_of


class Way(Enum):
    MEMORY = "a scratch layer"
    FILE = "a file, written beside its place and then moved there"
    TABLE = "a table, put into an existing GeoPackage or SQLite file in one transaction"
    DIRECT = "a server or a virtual file, which only QGIS can write to"


@dataclass(frozen=True)
class Destination:
    """`definition` holds the dialog's further choices.

    `names_table` says that the output is known as `file|layername=table`, and not by its file alone.
    """

    output_type: OutputType
    text: str
    way: Way
    location: Location
    definition: QgsProcessingOutputLayerDefinition
    names_table: bool = False
    superseded: str = ""  # a table that goes when this one comes

    @property
    def name(self) -> str:
        return self.output_type.name

    @property
    def kind(self) -> str:
        return self.output_type.kind

    @property
    def file(self) -> Path:
        return Path(self.location.file or self.text)

    @property
    def table(self) -> str:
        return self.location.table or self.file.stem

    @property
    def is_vector(self) -> bool:
        return self.kind in ("line", "point", "table")

    @property
    def appends(self) -> bool:
        return bool(self.definition.useRemapping())

    @property
    def identifier(self) -> str:
        return f"{self.file}|layername={self.table}" if self.names_table else str(self.file)

    def unwritable(self, reason: object) -> InputError:
        problem = tr("{name}: '{path}' cannot be written ({reason}). Choose another place or format.")
        reason = getattr(reason, "strerror", None) or str(reason).strip()
        reason = re.sub(r"\.piperoute-\w+[/\\]new[/\\]", "", reason)
        return InputError(problem.format(name=self.name, path=self.file, reason=reason))


def read_destination(
    algorithm: QgsProcessingAlgorithm,
    output_type: OutputType,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
) -> Destination | None:
    """None if the output is not wanted."""
    name, kind = output_type.name, output_type.kind
    # Asking QGIS marks the layer for loading, which must wait until it is written.
    scratch = QgsProcessingContext()
    scratch.setExpressionContext(context.expressionContext())
    ask = algorithm.parameterAsFileOutput if output_type.is_file else algorithm.parameterAsOutputLayer
    text, given = ask(parameters, name, scratch), parameters.get(name)
    if not text:
        return None
    definition = (
        given if isinstance(given, QgsProcessingOutputLayerDefinition) else QgsProcessingOutputLayerDefinition()
    )
    if kind not in ("line", "point", "table"):
        way = Way.DIRECT if text.startswith("/vsi") else Way.FILE
        return Destination(output_type, text, way, Location(_file(text)), definition)
    # Newer QGIS takes a table's name for part of the file's, and adds an extension to it.
    asked = definition.sink.valueAsString(context.expressionContext())[0] if definition is given else given
    text = asked if isinstance(asked, str) and "|" in asked else text
    way, location = _vector_place(text)
    return Destination(output_type, text, way, location, definition, names_table=bool(location.table))


def _file(path: str) -> Path | None:
    return local_file(path) if path.startswith("/vsi") else Path(os.path.abspath(path))


def _vector_place(text: str) -> tuple[Way, Location]:
    provider, _, address = text.partition(":")
    provider = "postgres" if provider == "postgis" else provider
    if provider == "memory":
        return Way.MEMORY, Location(None)
    if provider in ("ogr", "spatialite"):
        text = address
    elif provider in QgsProviderRegistry.instance().providerList():
        return Way.DIRECT, location_of(provider, address.removeprefix("//"))
    # The path ends at the last quote before the table, since people do not escape apostrophes.
    database = re.match(r"""(?://)?\s*dbname=(['"]?)(.*)\1\s+(.*\btable=.*)""", text)
    if database:
        path, table = re.sub(r"""\\([\\'"])""", r"\1", database[2]), QgsDataSourceUri(database[3]).table()
    else:
        path, *options = text.split("|")
        table = next((option[10:] for option in options if option.startswith("layername=")), "")
    if path.startswith("/vsi"):
        return Way.DIRECT, Location(_file(path), table)
    is_known = QgsVectorFileWriter.driverForExtension(Path(path).suffix[1:]) if Path(path).suffix else ""
    endings = tuple(f".{extension}" for extension in QgsVectorFileWriter.supportedFormatExtensions())
    is_known = is_known or path.lower().endswith(endings)
    return Way.FILE, Location(_file(path if is_known else f"{path}.gpkg"), table)
