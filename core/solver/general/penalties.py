"""Lagrangian paths under several resource constraints, by penalising the arcs where one is broken."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field, replace

import numpy as np

from ..path import Path
from ..resources import ResourceConstraint, demand
from .chains import Chains
from .digraph import Digraph
from .lagrangian import LagrangianPaths, MultiplierBracket, take_or_zero

# Rounds of penalties for each multiplier. Each costs one tree, and gets a path round one more summit or valley.
_ROUNDS = 8
# Mixes of two rates' losses that are tried. Each costs a whole bracket.
_MIXES = 4
# An overdraft of this many Pa raises an arc's penalty by two thirds.
_OVERDRAFT = 1e4


@dataclass
class PenalisedPaths(LagrangianPaths):
    """Lagrangian paths that also keep to limits along the way. A path's `drop` is its demand.

    A multiplier only weighs the total drop. So where the best path overdraws `room` before its end, every arc that
    the best path to it cannot pass is charged `penalty` times its weight, or more, and the tree is grown again.
    The first of the `resources` belong to the flow rates, and `losses` has the loss at each of those.
    """

    resources: Sequence[ResourceConstraint] = ()
    losses: Sequence[np.ndarray] = ()
    room: float = np.inf
    penalty: float = 1000.0
    _weights: dict[float, np.ndarray] = field(default_factory=dict, init=False)

    def _demand(self, arcs: np.ndarray) -> float:
        return demand(self.resources, arcs)

    def _weight(self, multiplier: float) -> np.ndarray:
        if multiplier not in self._weights:
            plain = weight = super()._weight(multiplier)
            arcs = np.empty(0)
            for _ in range(_ROUNDS):
                tree = self.graph.tree(weight, self.start, self.feedback)
                arcs, before = tree.arcs(self.end), arcs
                broken = [one for one in self.resources if len(arcs) and self._breaks_on_the_way(one, arcs)]
                if not broken or np.array_equal(arcs, before):  # there is then no way round
                    self._trees[multiplier, False] = tree
                    break
                self.is_penalised = True
                for resource, used in zip(broken, tree.sums(*(one.use for one in broken))):
                    over = np.nan_to_num(used.take(self.graph.tail) + resource.peak - self.room, posinf=0.0)
                    severity = np.where(over > 0, 1 + np.log1p(np.maximum(over, 0) / _OVERDRAFT), 0)
                    weight = np.maximum(weight, plain * (1 + self.penalty * severity))
            self._weights[multiplier] = weight
        return self._weights[multiplier]

    def _breaks_on_the_way(self, resource: ResourceConstraint, arcs: np.ndarray) -> bool:
        """Whether a path is furthest over the limit before its end. A lack at the end is left to the multiplier."""
        total = resource.use[arcs].sum()
        return bool(resource.levels(arcs).max() > max(self.room, total + 1e-6 * abs(total)))

    def bracket(self, budget: float, min_multiplier: float, guess: float, steps: int = 2) -> MultiplierBracket | None:
        """With two rates, the multiplier is put on a mix of their losses. Bisection finds the best mix.

        From then on, `loss`, `drop` and all trees and paths are those of that mix.
        """
        if len(self.losses) == 1:
            return super().bracket(budget, min_multiplier, guess, steps)
        tried, low, high, share = [], 0.0, 1.0, 0.0
        for _ in range(_MIXES):
            self.loss, self.drop = (
                one + share * (other - one) for one, other in (self.losses, [x.use for x in self.resources[:2]])
            )
            self._trees, self._paths, self._weights = {}, {}, {}
            bracket = super().bracket(budget, min_multiplier, guess, steps)
            if bracket is None:
                return None
            over, best = self.path(bracket.over), self.path(bracket.within)
            tried.append(((best.drop > budget, best.drop if best.drop > budget else best.cost), bracket, copy(self)))
            wants_second = demand(self.resources[1:2], over.arcs) > demand(self.resources[:1], over.arcs)
            if over.drop <= budget or share == (1.0 if wants_second else 0.0):
                break
            low, high = (share, high) if wants_second else (low, share)
            share = 1.0 if len(tried) == 1 else (low + high) / 2
        _, bracket, chosen = min(tried, key=lambda trial: trial[0])
        vars(self).update(vars(chosen), is_penalised=self.is_penalised)
        return bracket

    def best_splice(self, bracket: MultiplierBracket, budget: float) -> Path:
        spliced = super().best_splice(bracket, budget)
        return spliced if spliced.drop <= budget else self.path(bracket.within)

    def carried(self, graph: Digraph, start: int, end: int, arcs: np.ndarray, extra: np.ndarray) -> LagrangianPaths:
        resources = [ResourceConstraint(take_or_zero(x.use, arcs), take_or_zero(x.peak, arcs)) for x in self.resources]
        losses = [take_or_zero(loss, arcs) for loss in self.losses]
        return replace(super().carried(graph, start, end, arcs, extra), resources=resources, losses=losses)  # type: ignore[call-arg]

    def with_chains(self, chains: Chains) -> LagrangianPaths:
        resources = [
            ResourceConstraint(*map(np.append, (x.use, x.peak), chains.totals(x.use, x.peak))) for x in self.resources
        ]
        losses = [np.append(loss, chains.totals(loss)[0]) for loss in self.losses]
        return replace(super().with_chains(chains), resources=resources, losses=losses)  # type: ignore[call-arg]
