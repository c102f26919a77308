"""piperoute:createsections"""

from __future__ import annotations

from ...core.feedback import Feedback
from ...core.inputs.numbers import Parameters
from ...core.results.grid_tables import section_table
from ...core.studies.new_sections import create_sections
from ...core.studies.outputs import Outputs
from ...core.text import tr
from ..algorithm import Algorithm, Product
from ..parameters import DEM, ENDS


class CreateSections(Algorithm):
    key = "createsections"
    group_key = "prepare"
    inputs = ("CENTERLINE", *ENDS, "WIDTH", "SECTION_SPACING", *DEM)
    required = ()

    def displayName(self) -> str:
        return tr("Create sections")

    def shortHelpString(self) -> str:
        return tr(
            "Lays section lines along a centreline, or between two points, numbered in the field 'section'. "
            "Edit them as you wish, then give them to 'Optimal route'.\n"
            "They are cut short where they would cross on the inside of a bend, and at the edge of the DEM."
        )

    def products(self) -> list[Product]:
        return [Product("OUTPUT", tr("Sections"), "line", "sections")]

    def compute(self, given: Parameters, feedback: Feedback) -> Outputs:
        sizes = given.number("WIDTH"), given.number("SECTION_SPACING")
        frame, tips = create_sections(self.job(given), given.get("CENTERLINE"), *sizes, feedback)
        return Outputs({}, {"OUTPUT": lambda: section_table(frame, tips)})
