"""piperoute:evaluateroute"""

from __future__ import annotations

from ...core.feedback import Feedback
from ...core.inputs.numbers import Parameters
from ...core.studies.evaluate import evaluate_routes
from ...core.studies.outputs import Outputs, evaluation_outputs
from ...core.text import tr
from ..algorithm import BOOST_TOTALS, TOTALS, Algorithm, Product, report_product
from ..parameters import BOOST, PRICING


class EvaluateRoute(Algorithm):
    key = "evaluateroute"
    inputs = ("LINES", "JOIN", *PRICING, *BOOST)
    required = ("LINES", *Algorithm.required)
    numbers = (*TOTALS, *BOOST_TOTALS, "INLET", "OUTLET")

    def displayName(self) -> str:
        return tr("Evaluate route")

    def shortHelpString(self) -> str:
        return tr(
            "Prices existing or hand-drawn routes by the rules of 'Optimal route', from vertex to vertex in the "
            "direction drawn. The segments of a route that Pipe Route wrote are joined again, also after editing.\n"
            "A route that needs too much pressure, touches forbidden ground, or breaks a slope or bend limit is "
            "flagged in the fields 'feasible' and 'problems'. The numeric outputs are those of the first route."
        )

    def products(self) -> list[Product]:
        return [
            Product("OUTPUT", tr("Evaluated segments"), "line", "segments"),
            Product("ROUTE", tr("Evaluated routes"), "line", "feasibility"),
            Product("CROSSINGS", tr("Crossings"), "point", "crossings", by_default=False),
            report_product(),
        ]

    def compute(self, given: Parameters, feedback: Feedback) -> Outputs:
        return evaluation_outputs(evaluate_routes(self.job(given), given.get("LINES"), given.get("JOIN"), feedback))
