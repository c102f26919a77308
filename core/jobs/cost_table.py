"""The cost table to fill in: a row for each class that a search can meet."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..geometry.contacts import bounds_of
from ..geometry.corridor import Corridor
from ..geometry.shapes import LINE, POINT
from ..grid.order import natural_key
from ..inputs.cost_table import class_key
from ..inputs.frame import Frame, choose_frame
from ..inputs.job import Job
from ..inputs.parameters.course import ENDS, Course
from ..inputs.parameters.given import Given
from ..inputs.parameters.land import CLASS_FIELDS, CLASS_LAYERS, Land
from ..inputs.table_draft import class_cell, draft_for
from ..inputs.table_file import as_text_cell
from ..results.output_type import OutputType
from ..results.outputs import Outputs
from ..search.ends import corridor_of, read_ends, read_sections, search_bounds
from ..terrain.ground import open_factor
from ..terrain.raster_factor import RasterFactor, classes_of
from ..terrain.vector_factor import VectorFactor
from ..text import later, tr
from ..units import Quantity
from .job_type import JobType


def _run(given: Given, feedback: Feedback) -> Outputs:
    output, costs = (given.get(name) and Path(given.get(name)) for name in ("OUTPUT", "COSTS"))
    draft = draft_for(output, costs)
    job = Job.read(replace(given, values={**given.values, "COSTS": None}))
    if not job.land.layers:
        raise InputError(tr("Give at least one layer to price: SOIL, TREES, RIVERS, ROADS, RAILWAYS or OTHER_LAYERS."))
    job = replace(job, land=replace(job.land, table=draft.listed))
    frame, corridor = _corridor(job, feedback.part(0, 0.1))
    per_length = job.units.symbol(Quantity.LENGTH)
    added = []
    for number, layer in enumerate(job.land.layers):
        progress = feedback.part(0.1, 1).step(number, len(job.land.layers))
        factor = open_factor(layer, job.land, frame, bounds_of(corridor.bounds, 1.0), progress)
        is_begun, field = bool(draft.listed.for_item(layer.item)), ""
        if isinstance(factor, RasterFactor):
            rows = [(label, per_length) for label in _raster_classes(factor, corridor, is_begun, progress)]
        else:
            rows = _vector_classes(factor, corridor, per_length)
            field = "" if layer.field else next(iter(factor.prices.fields), "")
            if rows and (factor.shapes.kind == POINT).any():
                note = tr("'{item}' holds points: give its rows a distance under 'within'.")
                feedback.info(note.format(item=layer.item))
            if rows and not factor.prices.fields and layer.field_parameter:
                text = tr("{parameter} is empty, so '{item}' gets one row for all its features.")
                feedback.info(text.format(parameter=layer.field_parameter, item=layer.item))
        item = as_text_cell(layer.item)
        added += [{"item": item, "class": label, "per": per, "field": as_text_cell(field)} for label, per in rows]
        feedback.info(tr("Rows added for '{item}': {count}.").format(item=layer.item, count=len(rows)))
    return Outputs({}, {"OUTPUT": lambda: draft.with_rows(added)})


def _corridor(job: Job, feedback: Feedback) -> tuple[Frame, Corridor]:
    if job.course.sections is not None:
        frame, sections = read_sections(job, feedback)
        return frame, corridor_of([section.vertices for section in sections])
    if job.course.inlet is None and job.course.outlet is None and job.land.elevation is not None:
        dem = job.land.dem
        outline = dem.outline()
        frame = choose_frame(job.projector, dem.crs, outline, f"'{dem.name}'", feedback)
        return frame, Corridor.box(bounds_of(frame.to_work(dem.crs, outline, f"'{dem.name}'")))
    frame, ends = read_ends(job, feedback, on_dem=False)
    return frame, Corridor.box(search_bounds(job, frame, ends))


def _raster_classes(factor: RasterFactor, corridor: Corridor, is_begun: bool, feedback: Feedback) -> list[str]:
    values = factor.unpriced_values(corridor, feedback)
    labels, _ = classes_of(values)
    if len(labels) == len(values):
        return labels
    if is_begun:
        return ["*"]  # new ranges might overlap the rows that are there
    feedback.info(tr("'{item}' has too many values to list, so it gets ranges.").format(item=factor.item))
    return labels


def _vector_classes(factor: VectorFactor, corridor: Corridor, per_length: str) -> list[tuple[str, str]]:
    found: dict[object, tuple[str, str]] = {}
    for label, kind in factor.unpriced_classes(corridor):
        per = "crossing" if kind == LINE else per_length
        if class_key(label) not in found or kind == LINE:
            found[class_key(label)] = label, per
    rows = sorted(found.values(), key=lambda row: (not row[0], natural_key(row[0])))
    return [(class_cell(label), per) for label, per in rows]


JOB = JobType(
    "costtable",
    later("Cost table to fill in"),
    later(
        "Writes a CSV file with a row for each class that a search can meet. Enter a price, or "
        "the word 'forbidden', in each row, and give the file to the other algorithms.\n"
        "It covers the corridor of the sections, or else the DEM round the inlet and the outlet. "
        "If the output already holds prices, or a cost table is given, its rows are kept and the missing "
        "ones are added."
    ),
    _run,
    (Course, Land),
    [OutputType("OUTPUT", later("Cost table"), "csv", continues="COSTS")],
    only=("SECTIONS", "ORDER_FIELD", *ENDS, "ELEVATION", *CLASS_LAYERS, *CLASS_FIELDS, "OTHER_LAYERS", "COSTS"),
    required=(),
    toolbox_group="prepare",
)
