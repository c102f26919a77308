"""The list of flow models. To add one, write its `FlowModel` in a file of this folder and append it to `MODELS`."""

from . import baker, beggs_brill, flanigan, no_fluid, single_phase

MODELS = (
    flanigan.FLANIGAN,
    baker.BAKER,
    single_phase.GAS,
    single_phase.LIQUID,
    no_fluid.GIVEN,
    no_fluid.NO_LIMIT,
    beggs_brill.BEGGS_BRILL,
)
