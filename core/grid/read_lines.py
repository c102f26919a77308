"""The routes in a layer of lines: one for each feature, or features joined end to end."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..geometry.chains import Chain, chains, meetings
from ..geometry.segments import chainage, norm
from ..inputs.cost_table import class_key
from ..inputs.features import read_features
from ..inputs.frame import Frame, frame_of_lines
from ..inputs.sources import Projector, VectorSource
from ..text import listing, tr
from ..units import Quantity, Units
from .order import natural_key
from .read_sections import lines_by_feature
from .section import ON_SECTION

_SEGMENT_FIELDS = {"seq", "cum_cost", "dp_fric"}
# Of two lines' joint length. Ends closer than this are a gap in one route; farther apart, they are two routes.
_LARGEST_GAP = 0.2


@dataclass(frozen=True)
class Piece:
    """A feature. `seq` and `route` are set in our own segment layers."""

    id: int
    line: np.ndarray
    seq: Any = None
    route: Any = None


def is_segment_layer(source: VectorSource) -> bool:
    return {name.lower() for name in source.fields} >= _SEGMENT_FIELDS


def read_pieces(
    source: VectorSource, parameter: str, projector: Projector, feedback: Feedback
) -> tuple[Frame, list[Piece]]:
    spelling = {name.lower(): name for name in source.fields} if is_segment_layer(source) else {}
    features = read_features(source, [spelling[name] for name in ("seq", "route") if name in spelling], feedback)
    working_crs = getattr(source, "working_crs", "")  # known to a host that stores runs with their layers
    frame = frame_of_lines(projector, features.crs, features.shapes.xy, features.title, feedback, working_crs)
    pieces = []
    for number, parts in lines_by_feature(features.in_frame(frame), parameter, feedback).items():
        line = joined(parts)
        if line is None:
            problem = tr(
                "{parameter}: feature {id} of layer '{layer}' has parts that do not join end to end. "
                "Close the gaps, or split it with 'Multipart to singleparts'."
            )
            raise InputError(problem.format(parameter=parameter, id=features.ids[number], layer=features.name))
        pieces.append(Piece(features.ids[number], line, *map(class_key, features.values[number])))
    return frame, pieces


def joined(parts: Sequence[np.ndarray]) -> np.ndarray | None:
    """One line in the direction of the first part, or None if the parts make no single chain."""
    if len(parts) == 1:
        return parts[0]
    found = chains(range(len(parts)), [ends for ends in meetings(parts, ON_SECTION) if len(ends) == 2])
    if len(found) != 1 or len(found[0].members) < len(parts):
        return None
    chain = found[0]
    return (chain.reversed() if chain.backwards[chain.members.index(0)] else chain).line(parts)


@dataclass(frozen=True)
class Joiner:
    layer: str
    frame: Frame
    units: Units
    feedback: Feedback

    def separate(self, pieces: list[Piece]) -> list[Piece]:
        """Each feature is a route. Pieces of one route would each look feasible, so that is pointed out."""
        for ends in meetings([piece.line for piece in pieces], ON_SECTION):
            if len({side for _, side in ends}) == 2 and len({number for number, _ in ends}) > 1:
                warning = tr(
                    "Features {features} of '{layer}' continue one another, but each is priced as a route of its "
                    "own. If they are one route, set JOIN."
                )
                self.feedback.warn(warning.format(features=listing(pieces[n].id for n, _ in ends), layer=self.layer))
                break
        return pieces

    def by_route(self, pieces: list[Piece]) -> list[Piece]:
        """Our own segments: each value of `route` must make one line."""
        numbers = sorted({piece.route for piece in pieces} - {None}, key=natural_key)
        strays = [piece.id for piece in pieces if piece.route is None]
        if len(numbers) > 1 and strays:
            problem = tr("LINES: these features of '{layer}' have no 'route': {features}. Fill it in.")
            raise InputError(problem.format(layer=self.layer, features=listing(strays)))
        groups = [[piece for piece in pieces if piece.route == n] for n in numbers] if len(numbers) > 1 else [pieces]
        return [route for group in groups for route in self.by_contact(group, is_one_route=True)]

    def by_contact(self, pieces: list[Piece], is_one_route: bool = False) -> list[Piece]:
        """Each route has the id of its first feature."""
        found = [self._downstream(chain, pieces) for chain in self._chains(pieces)]
        found.sort(key=lambda chain: min(chain.members))
        lines = [chain.line([piece.line for piece in pieces]) for chain in found]
        if len(found) > 1:
            ids = [(pieces[chain.members[0]].id, pieces[chain.members[-1]].id) for chain in found]
            self._name_gap(lines, ids, is_one_route)
        if len(found) < len(pieces):
            text = tr("{count} features of '{layer}' are joined end to end. Routes: {routes}.")
            self.feedback.info(text.format(count=len(pieces), layer=self.layer, routes=len(found)))
        return [Piece(pieces[chain.members[0]].id, line) for chain, line in zip(found, lines)]

    def _chains(self, pieces: list[Piece]) -> list[Chain]:
        groups = meetings([piece.line for piece in pieces], ON_SECTION)
        for ends in groups:
            # Several routes may share an inlet or an outlet.
            if len(ends) > 2 and len({side for _, side in ends}) == 2:
                problem = tr(
                    "LINES: features {features} of '{layer}' branch at ({place}), so they make no single route. "
                    "Delete the spare one, or select one route."
                )
                place = self.frame.show(pieces[ends[0][0]].line[-ends[0][1]])
                features = listing(pieces[number].id for number, _ in ends)
                raise InputError(problem.format(features=features, layer=self.layer, place=place))
        joints = [ends for ends in groups if len(ends) == 2]
        found = chains(range(len(pieces)), joints)
        # A ring is two routes between the same ends, if it is drawn so.
        ring = sorted(set(range(len(pieces))).difference(*(chain.members for chain in found)))
        found += chains(ring, [(one, other) for one, other in joints if one[1] != other[1]])
        closed = sorted(set(ring).difference(*(chain.members for chain in found)))
        if closed:
            problem = tr("LINES: features {features} of '{layer}' close a loop, which has no inlet. Open it.")
            raise InputError(problem.format(features=listing((pieces[n].id for n in closed), 12), layer=self.layer))
        return found

    def _downstream(self, chain: Chain, pieces: list[Piece]) -> Chain:
        """As the features were drawn. Where they disagree, by `seq`, or else as most of the length was drawn."""
        order = [pieces[number].seq for number in chain.members if isinstance(pieces[number].seq, float)]
        if len(set(chain.backwards)) == 2 and order and order[0] != order[-1]:
            return chain.reversed() if order[0] > order[-1] else chain
        chain = chain.reversed() if chain.is_mostly_backwards([piece.line for piece in pieces]) else chain
        against = [pieces[number].id for number, backwards in zip(chain.members, chain.backwards) if backwards]
        if against:
            warning = tr(
                "Features {features} of '{layer}' are drawn against the rest. The flow is taken to start at "
                "({place}). If that is wrong, reverse the lines."
            )
            inlet = self.frame.show(pieces[chain.members[0]].line[-chain.backwards[0]])
            self.feedback.warn(warning.format(features=listing(against, 12), layer=self.layer, place=inlet))
        return chain

    def _name_gap(self, lines: list[np.ndarray], ids: list[tuple[int, int]], is_one_route: bool) -> None:
        """The shortest way from the end of one line to the start of another; in one route, between any two ends."""
        tips = np.array([line[[0, -1]] for line in lines])
        lengths = np.array([chainage(line)[-1] for line in lines])
        sides = [(1, 0), (0, 0), (1, 1)] if is_one_route else [(1, 0)]
        gaps = []
        for one in range(len(lines)):
            self.feedback.progress()
            for here, there in sides:
                distance = norm(tips[:, there] - tips[one, here])
                distance[one] = np.inf
                gaps.append((float(distance.min()), one, here, int(distance.argmin()), there))
        gap, one, here, other, there = min(gaps)
        width, place = self.units.show(Quantity.LENGTH, gap), self.frame.show(tips[one, here])
        text = tr("There is a gap of {gap} between features {one} and {other} of '{layer}', at ({place}).")
        text = text.format(gap=width, one=ids[one][here], other=ids[other][there], layer=self.layer, place=place)
        if is_one_route or gap <= _LARGEST_GAP * (lengths[one] + lengths[other]):
            raise InputError(f"LINES: {text} {tr('Close it, with snapping turned on.')}")
        self.feedback.warn(f"{text} {tr('It is so wide that they are taken for separate routes.')}")
