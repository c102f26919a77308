"""Telling the kind of ground from a class: by a land-cover product's codes, or by the words of its name."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum

from ..inputs.cost_table import class_key, fold
from ..text import later


class Cover(Enum):
    """The kinds of ground that have a published cost factor."""

    OPEN = later("Open ground")
    CROPS = later("Crops, arid land")
    WETLAND = later("Wetland")
    FOREST = later("Forest")
    BUILT = later("Built up")
    WATER = later("Water")
    PROTECTED = later("Protected")
    CORRIDOR = later("Along an existing line")


@dataclass(frozen=True)
class Legend:
    """`hint` matches the names of its layers and fields. Ice has no kind."""

    name: str
    hint: str
    covers: Mapping[int, Cover | None]
    needs_hint: bool = False


def _covers(**codes: Sequence[int]) -> dict[int, Cover | None]:
    return {code: Cover.__members__.get(kind) for kind, listed in codes.items() for code in listed}


_CORINE = _covers(
    BUILT=(111, 112, 121, 122, 123, 124, 131, 132, 133, 141, 142),
    CROPS=(211, 212, 213, 221, 222, 223, 241, 242, 243, 244, 331, 332, 333, 334),
    OPEN=(231, 321, 322, 323, 324),
    FOREST=(311, 312, 313),
    ICE=(335,),
    WETLAND=(411, 412, 421, 422, 423),
    WATER=(511, 512, 521, 522, 523),
)
_CORINE_HINT = r"corine|clc|code_\d\d"
LEGENDS = (
    Legend(
        "ESA WorldCover",
        r"world.?cover|\besa\b",
        _covers(
            FOREST=(10,), OPEN=(20, 30, 100), CROPS=(40, 60), BUILT=(50,), ICE=(70,), WATER=(80,), WETLAND=(90, 95)
        ),
    ),
    Legend(
        "NLCD",
        "nlcd",
        _covers(
            WATER=(11,),
            ICE=(12,),
            BUILT=(21, 22, 23, 24),
            CROPS=(31, 82),
            FOREST=(41, 42, 43),
            OPEN=(51, 52, 71, 72, 73, 74, 81),
            WETLAND=(90, 95),
        ),
    ),
    Legend("CORINE", _CORINE_HINT, _CORINE),
    # Its rasters number the classes from 1, as most home-made maps do too.
    Legend("CORINE", _CORINE_HINT, {n: _CORINE[code] for n, code in enumerate(sorted(_CORINE), start=1)}, True),
)
_NO_DATA = {0, 48, 127, 128, 250, 255, 990, 995, 999, -128}
# The first match counts, so that "woody wetlands" is no forest.
_WORDS = {
    Cover.PROTECTED: r"protected|reserve\b|national park|schutzgebiet|protegid",
    Cover.WETLAND: r"wetland|marsh|swamp|\bbogs?\b|muskeg|mangrove|sumpf|feucht|humedal|pantano",
    Cover.WATER: r"\bwater\b|\blakes?\b|reservoir|\bponds?\b|\bsea\b|wasser|\bsee\b|\bagua|\blagos?\b",
    Cover.BUILT: r"developed|urban|built|residential|industrial|commercial|building|siedlung|bebau|edific",
    Cover.FOREST: r"forest|\bwood(s|land)?\b|\btrees?\b|wald\b|forst|bosque|arbolado",
    Cover.CROPS: r"crop|agric|agríc|farmland|arable|cultiv|orchard|vineyard|barren|\bbare\b|desert|acker",
    Cover.OPEN: r"grass|meadow|pasture|herbaceous|shrub|scrub|heath|tundra|wiese|grünland|pradera|matorral",
    Cover.CORRIDOR: r"pipeline|corridor|right of way|leitung|ducto",
}


def legend_of(labels: Sequence[str], names: str, is_land_cover: bool) -> Legend | None:
    """The product whose codes hold all the classes. Codes alone decide only for land cover with several classes."""
    codes = {class_key(label) for label in labels} - {None, *_NO_DATA}
    for legend in LEGENDS:
        is_likely = re.search(legend.hint, fold(names)) or (is_land_cover and len(codes) > 1 and not legend.needs_hint)
        if codes and is_likely and codes <= set(legend.covers):
            return legend
    return None


def cover_named(name: str) -> Cover | None:
    """None if the name says nothing, or denies what it says.

    >>> cover_named("Woody Wetlands").name, cover_named("Non-forest"), cover_named("CZfg")
    ('WETLAND', None, None)
    """
    text = fold(name).replace("_", " ")
    if re.search(r"\b(non|no|not|kein|nicht|sin)\b|\b(non|un|de)(forest|developed|protected|built|cultiv)", text):
        return None
    return next((cover for cover, words in _WORDS.items() if re.search(words, text)), None)
