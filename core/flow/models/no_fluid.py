"""The two models that need no fluid: gradients that the user gives, and no pressure limit at all."""

from math import nan

from ...text import later
from ..model import PRESSURES, FlowModel, Gradients

GIVEN = FlowModel(
    4,
    later("Given gradients"),
    needs=(*PRESSURES, "FRICTION_GRADIENT", "HILLS_GRADIENT"),
    gradients=lambda flow: Gradients(flow.friction_gradient, flow.hills_gradient),
)
NO_LIMIT = FlowModel(5, later("No pressure limit"), needs=(), gradients=lambda flow: Gradients(nan, nan))
