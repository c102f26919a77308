"""From a job to the router that searches its ground."""

from __future__ import annotations

from ..feedback import Feedback
from ..flow.checks import require_sound_pressures
from ..flow.hydraulics import Hydraulics, hydraulics_of
from ..inputs.job import Job
from .lattice.router import LatticeRouter
from .router import Router
from .sections.router import SectionRouter


def check_flow(job: Job) -> Hydraulics:
    """Refuse an impossible flow before any terrain is read."""
    require_sound_pressures(job.flow, job.most_boost, job.units)
    return hydraulics_of(job.flow)


def router_for(job: Job, feedback: Feedback, itemised: bool = False) -> Router:
    """With sections, this reads the layers and prices every segment. Without them, that waits for a search.

    An `itemised` router keeps each segment's quantities, so that prices can be varied later.
    """
    return (LatticeRouter if job.course.sections is None else SectionRouter)(job, feedback, itemised)
