"""piperoute:costtable"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingContext

from ...core.feedback import Feedback
from ...core.inputs.numbers import Parameters
from ...core.inputs.table_draft import draft_for
from ...core.studies.class_list import table_to_fill_in
from ...core.studies.outputs import Outputs
from ...core.text import tr
from ..algorithm import Algorithm, Product
from ..outputs.destination import Destination
from ..parameters import CORRIDOR, PRICED_LAYERS


class CostTable(Algorithm):
    key = "costtable"
    group_key = "prepare"
    inputs = (*CORRIDOR, "ELEVATION", *PRICED_LAYERS, "COSTS")
    required = ()

    def displayName(self) -> str:
        return tr("Cost table to fill in")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a CSV file with a row for each class that a search can meet. Enter a price, or "
            "the word 'forbidden', in each row, and give the file to the other algorithms.\n"
            "It covers the corridor of the sections, or else the DEM round the inlet and the outlet. "
            "If the output already holds prices, or a cost table is given, its rows are kept and the missing "
            "ones are added."
        )

    def products(self) -> list[Product]:
        return [Product("OUTPUT", tr("Cost table"), "csv")]

    def checked(
        self, destinations: list[Destination], context: QgsProcessingContext, feedback: Feedback
    ) -> list[Destination]:
        given = self._inputs.values.get("COSTS")
        self._draft = draft_for(destinations[0].file, given and Path(given))
        self._inputs.locations = [pair for pair in self._inputs.locations if pair[0] != "COSTS"]
        return super().checked(destinations, context, feedback)

    def compute(self, given: Parameters, feedback: Feedback) -> Outputs:
        job = self.job(replace(given, values={**given.values, "COSTS": None}))
        data = table_to_fill_in(job, self._draft, feedback)
        return Outputs({}, {"OUTPUT": lambda: data})
