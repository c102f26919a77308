"""Solving a route again, in the background, with points to pass and circles to avoid."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingContext,
    QgsProject,
    QgsTask,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.errors import InputError, PipeRouteError
from ..core.feedback import Feedback
from ..core.grid.section import Section
from ..core.inputs.job import Job
from ..core.jobs.optimal_route import JOB
from ..core.jobs.what_if import what_if
from ..core.results.route import Route
from ..core.search.open_site import OpenSite
from ..core.search.site import Site, survey
from ..core.search.terms import Constraints, Zone
from ..core.text import listing, tr
from ..processing.reading import read_inputs
from ..processing.stored import parameter_value
from .memory import Memory, lost_layers


@dataclass(frozen=True)
class Step:
    constraints: Constraints
    route: Route
    warnings: list[str]


class _Task(QgsTask):
    def __init__(self, work: Callable[[Feedback], Any]) -> None:
        super().__init__(tr("Pipe Route: what if"))
        self._work = work
        self.outcome: Any = PipeRouteError(tr("The run was cancelled."))

    def run(self) -> bool:
        def on_progress(fraction: float) -> bool:
            self.setProgress(100 * fraction)
            return self.isCanceled()

        try:
            self.outcome = self._work(Feedback(on_progress, explained=JOB.explained))
        except Exception as error:  # An exception must not cross into Qt's thread pool; it is raised again later.
            self.outcome = error
        return True


class WhatIf(QObject):
    """The changes tried on one run of `optimalroute`, newest last. `cost` is that run's, to check it still holds."""

    changed = pyqtSignal()

    def __init__(self, record: dict[str, Any], cost: float, memory: Memory) -> None:
        super().__init__()
        self.run_id, self._parameters, self._cost, self._memory = record["run"], record["parameters"], cost, memory
        self.steps: list[Step] = []
        self.error = ""
        self._task: _Task | None = None
        self._site = memory.site_of(self.run_id)

    @property
    def is_busy(self) -> bool:
        return self._task is not None

    def add(self, point: QgsPointXY, crs: QgsCoordinateReferenceSystem, radius: float | None) -> None:
        """Pass through a point or, with a radius in metres, keep out of a circle round it."""
        if self.is_busy:
            return
        self.error = ""
        try:
            site, before = self._site, self.steps[-1].constraints if self.steps else Constraints()
            job = self._stored_job() if site is None else site.job
        except PipeRouteError as error:
            self.error = JOB.explained(str(error))
        else:
            projector: Any = job.projector
            place = projector.name(crs), np.array([[point.x(), point.y()]])
            self._task = task = _Task(lambda feedback: self._solve(site, job, before, *place, radius, feedback))
            task.taskCompleted.connect(self._finish)
            task.taskTerminated.connect(self._finish)
            QgsApplication.taskManager().addTask(task)
        self.changed.emit()

    def _stored_job(self) -> Job:
        project = QgsProject.instance()
        lost = lost_layers(self._parameters, project)
        if lost:
            problem = tr("The scratch layers of {names} are gone. Run 'Optimal route' again.")
            raise InputError(problem.format(names=listing(lost)))
        self._context = QgsProcessingContext()
        self._context.setProject(project)
        values = {name: parameter_value(stored, project) for name, stored in self._parameters.items()}
        inputs = read_inputs(JOB, values, self._context)
        return Job.read(JOB.given(inputs.values, inputs.projector, Feedback()))

    def _solve(
        self,
        site: Site | OpenSite | None,
        job: Job,
        before: Constraints,
        crs: str,
        xy: np.ndarray,
        radius: float | None,
        feedback: Feedback,
    ) -> Step:
        if site is None:
            site = survey(job, feedback.part(0, 0.8).muted())
            if not math.isclose(
                what_if(site, Constraints(), feedback.part(0.8, 0.9).muted()).total_cost, self._cost, rel_tol=1e-6
            ):
                raise InputError(tr("The inputs have changed since this route was found. Run 'Optimal route' again."))
            self._site, feedback = site, feedback.part(0.9, 1)
        name = tr("The point")
        point = site.frame.to_work(crs or site.frame.output_crs, xy, name)[0]
        if radius is None:
            constraints = replace(before, via=[*before.via, Section.at(name, point)])
        else:
            constraints = replace(before, zones=[*before.zones, Zone([point[None]], radius)])
        try:
            route = what_if(site, constraints, feedback)
        finally:
            for raster in job.land.rasters:
                raster.close()
        return Step(constraints, route, [message.text for message in feedback.messages if message.is_warning])

    def _finish(self) -> None:
        if self._task is None:
            return
        outcome, self._task = self._task.outcome, None
        if self._site is not None:
            self._memory.keep_site(self.run_id, self._site)
        if isinstance(outcome, Step):
            self.steps.append(outcome)
        else:
            self.error = JOB.explained(str(outcome))
        self.changed.emit()
        if not isinstance(outcome, (Step, PipeRouteError)):
            raise outcome

    def undo(self) -> None:
        self.error = ""
        del self.steps[-1:]
        self.changed.emit()

    def stop(self) -> None:
        task, self._task = self._task, None
        if task is not None and not sip.isdeleted(task):
            task.taskCompleted.disconnect(self._finish)
            task.taskTerminated.disconnect(self._finish)
            task.cancel()
            task.waitForFinished(5000)
