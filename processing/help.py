"""What the toolbox says beyond the declarations: which flow fields each model needs, and where the manual is."""

from __future__ import annotations

from pathlib import Path

from ..core.flow.model import GAS_PHASE, LIQUID_PHASE
from ..core.flow.models import MODELS
from ..core.jobs.job_type import JobType
from ..core.text import listing, tr, translate

MANUAL = Path(__file__).parents[1] / "docs"


def manual_url(page: str, anchor: str = "") -> str:
    """The zip has the manual as HTML. A clone has its source only."""
    built = MANUAL / f"{page}.html"
    if not built.exists():
        return built.with_suffix(".md").as_uri()
    return built.as_uri() + f"#{anchor}" * bool(anchor)


def algorithm_help(job: JobType) -> str:
    if "FLOW_MODEL" not in job.parameters or job.own:
        return translate(job.help)
    lines = [translate(job.help), tr("The form calls the flow fields optional, but each flow model needs its own:")]
    for model in MODELS:
        labels = [job.parameters[name].label for name in model.needs if name in job.parameters]
        lines += [f"<b>{model.name}</b>: {listing(labels)}."] if labels else []
    return "\n".join(lines)


def needed_by(name: str) -> str:
    """Empty for a parameter that no flow model needs."""
    models = [model.name for model in MODELS if name in model.needs]
    return tr("Needed by: {models}.").format(models=listing(models)) if models else ""


def needed_when(name: str) -> str:
    """A few words for the label of a field that the default model needs."""
    if name not in MODELS[0].needs:
        return ""
    if name in GAS_PHASE:
        return tr("needed with gas")
    return tr("needed with liquid") if name in LIQUID_PHASE else tr("needed with a pressure limit")
