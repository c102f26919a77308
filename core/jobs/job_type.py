"""What each job states about itself, and what all do alike."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Callable

from ..errors import NoRouteError, PipeRouteError
from ..feedback import Feedback
from ..inputs.job import Solving
from ..inputs.parameters.declare import Group, Kind, Parameter
from ..inputs.parameters.given import General, Given, missing_error
from ..inputs.sources import Projector
from ..results.outputs import Outputs
from ..text import later, tr, translate


@dataclass(frozen=True)
class Product:
    """An output file or layer. `kind` is line, point, table, raster, csv or html; `style` names a look."""

    name: str
    english: str
    kind: str
    style: str = ""
    by_default: bool = True
    has_blanks: bool = False  # rows without geometry
    continues: str = ""  # an input that it may replace, since it keeps all of it

    @property
    def label(self) -> str:
        return translate(self.english)


REPORT = Product("REPORT", later("Report"), "html", by_default=False)
TOTALS = {
    "TOTAL_COST": later("Total cost"),
    "TOTAL_LENGTH": later("Total length"),
    "TOTAL_UPS": later("Total ups"),
    "PRESSURE_DROP": later("Pressure drop"),
    "PRESSURE_MARGIN": later("Pressure margin"),
    "LEAST_PRESSURE": later("Lowest pressure"),
    "GREATEST_PRESSURE": later("Greatest pressure"),
    "LOWEST_RATE": later("Lowest rate that flows (%)"),
    "FEASIBLE": later("Feasible"),
}
BOOST_TOTALS = {"BOOST": later("Boost"), "BOOST_COST": later("Cost of the boost")}


@dataclass(frozen=True)
class JobType:
    """It takes the parameters of `groups`: all but `without`, or those in `only`. Texts are in English."""

    key: str
    title: str
    help: str
    run: Callable[[Given, Feedback], Outputs]
    groups: Sequence[type[Group]]
    products: Sequence[Product] = ()
    numbers: Mapping[str, str] = field(default_factory=dict)
    without: Sequence[str] = ()
    only: Sequence[str] = ()
    required: Sequence[str] = ("ELEVATION", "PIPE_COST")
    unchecked: Sequence[str] = ()  # the job itself says when these are needed
    shelf: str = "studies"  # in the toolbox

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        groups: list[type[Group]] = [General, *self.groups]
        every = [parameter for group in groups for parameter in group.declared().values()]
        chosen = [one for one in every if one.name in ("UNITS", *self.only) or not self.only]
        return {one.name: one for one in chosen if one.name not in self.without}

    def given(self, values: Mapping[str, Any], projector: Projector, feedback: Feedback) -> Given:
        """Names, in one error, all that is needed and lacking."""
        given = Given(values, list(self.parameters), projector, feedback)
        needed = [name for name in self.required if given.get(name) is None]
        needed += [name for group in self.groups for name in given.plain(group).needs()]
        missing = [name for name in dict.fromkeys(needed) if name in self.parameters and given.get(name) is None]
        missing = [name for name in missing if name not in self.unchecked]
        if missing:
            raise missing_error(sorted(missing, key=lambda name: self.parameters[name].is_advanced))
        return given

    def execute(self, values: Mapping[str, Any], projector: Projector, feedback: Feedback) -> Outputs:
        """Every number is there, None if it is unknown. Without a route there are no layers."""
        given = self.given(values, projector, feedback)
        try:
            outputs = self.run(given, feedback)
        except NoRouteError as error:
            if given.plain(Solving).fail_if_infeasible:
                raise
            feedback.warn(str(error))
            outputs = Outputs({"FEASIBLE": False})
        return replace(outputs, numbers={name: outputs.numbers.get(name) for name in self.numbers})

    def shown(self, values: Mapping[str, Any], texts: Mapping[str, str]) -> list[tuple[str, str, str]]:
        """The label, name and value of each parameter that has one. The host gives `texts` for layers and points."""
        pairs = [(one, values.get(name, one.shown_default)) for name, one in self.parameters.items()]
        shown = [(one, texts.get(one.name) or _text(one, value)) for one, value in pairs if value is not None]
        return [(one.label, one.name, text) for one, text in shown if text not in ("", "()")]

    def explained(self, message: str) -> str:
        """The message, with the dialog's label for each parameter that it names by its code."""
        labels = {name: one.label for name, one in self.parameters.items()} | {p.name: p.label for p in self.products}
        codes = dict.fromkeys(re.findall(r"(?<![\w'/\\.])[A-Z][A-Z_]+(?![\w'/\\])", message))
        legend = [f"{code}: {labels[code]}" for code in codes if labels.get(code, code).upper() != code]
        ending = f" [{'; '.join(legend)}]"
        return message + ending if legend and not message.endswith(ending) else message

    @contextmanager
    def explaining(self) -> Iterator[None]:
        try:
            yield
        except PipeRouteError as error:
            error.args = (self.explained(str(error)),)
            raise


def _text(parameter: Parameter, value: Any) -> str:
    if parameter.kind is Kind.CHOICE:
        return parameter.option(int(value))
    if parameter.kind is Kind.SWITCH:
        return tr("yes") if value else tr("no")
    if parameter.kind is Kind.MATRIX:
        return "; ".join(", ".join(map(str, row)) for row in zip(*[iter(value)] * len(parameter.columns)))
    return f"{value:.12g}" if isinstance(value, float) else str(value)
