"""Telling the kind of ground from a class: by a land-cover product's codes, or by the words of its name."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from enum import Enum
from types import MappingProxyType
from typing import Any

from ..inputs.cost_table import ClassKey, class_key, fold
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
    """`hint` matches the names of its layers and fields. Ice has no kind.

    Without a hint it takes `least` classes, two of them `telling`: codes that a home-made map would hardly have.
    """

    name: str
    hint: str
    covers: Mapping[int, Cover | None]
    telling: Collection[int] = ()
    least: int = 3
    is_guess: bool = False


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
_CLC_PLUS_HINT = r"(clc|corine).?(plus|\+)|backbone"
_CORINE_HINT = rf"^(?!.*({_CLC_PLUS_HINT})).*(corine|clc|code \d\d)"
# Its rasters number the classes from 1, as most home-made maps do too. One that stops at 11 would be all town.
_CORINE_RASTER = Legend("CORINE", _CORINE_HINT, {n: _CORINE[code] for n, code in enumerate(sorted(_CORINE), start=1)})
_LAST_BUILT = 11
LEGENDS = (
    Legend(
        "ESA WorldCover",
        r"world.?cover",
        _covers(
            FOREST=(10,), OPEN=(20, 30, 100), CROPS=(40, 60), BUILT=(50,), ICE=(70,), WATER=(80,), WETLAND=(90, 95)
        ),
        telling=(80, 90, 95, 100),
        least=5,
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
        telling=(43, 71, 81, 82, 90, 95),
    ),
    Legend("CORINE", _CORINE_HINT, _CORINE, telling=[code for code in _CORINE if code > 230]),
    _CORINE_RASTER,
    Legend(
        "CLCplus Backbone",
        _CLC_PLUS_HINT,
        _covers(BUILT=(1,), FOREST=(2, 3, 4), OPEN=(5, 6, 8), CROPS=(7, 9), WATER=(10, 253), ICE=(11,)),
    ),
)
# Layers whose codes look like those above and mean something else: other products, and maps that were recoded.
_OTHER_CODES = r"globe?.?(land|cover)|(?<![a-z])(cci|glc|cgls|lccs)(?![a-z])|lc100|re[ck]las|recod|umkod"
_NAMING = r"name|label|descr|legend|class|categor|cover|klasse|bezeichn|nombre|clase"
_NO_DATA = {0, 48, 127, 128, 250, 254, 255, 990, 995, 999, -128}
# The first match counts, so that "woody wetlands" is no forest.
_WORDS = {
    Cover.PROTECTED: r"protected|reserve\b|national park|schutzgebiet|protegid",
    Cover.WETLAND: r"wetland|marsh|swamp|\bbogs?\b|muskeg|mangrove|sumpf|feucht|humedal|pantano",
    Cover.WATER: r"\bwater\b|\blakes?\b|reservoir|\bponds?\b|\bsea\b|ocean|wasser|gewässer|\bsee\b|\bagua|\blagos?\b",
    Cover.BUILT: (
        r"developed|urban|built|residential|industrial|commercial|building|settlement|sealed|impervious|artificial"
        r"|siedlung|bebau|versiegelt|edific"
    ),
    Cover.FOREST: r"(?<!agro.)(?<!agro)forest|\bwood(s|land)?\b(?!.shrub)|\btrees?\b|wald\b|forst|bosque|arbolado",
    Cover.CROPS: (
        r"crop|agric|agríc|agro|farmland|arable|cultiv|orchard|vineyard|periodically herb|barren|\bbare\b|desert|acker"
    ),
    Cover.OPEN: (
        r"grass|meadow|pasture|herbaceous|shrub|scrub|heath|tundra|wiese|grünland|pradera|matorral"
        r"|lichen|low.growing"
    ),
    Cover.CORRIDOR: r"pipeline|corridor|right of way|leitung|ducto",
}


def legend_of(
    labels: Sequence[str], title: str, is_land_cover: bool, names: Mapping[str, str] = MappingProxyType({})
) -> Legend | None:
    """The product whose codes hold all the classes, unless the layer's own `names` for them say otherwise.

    It must be named in the `title`. Failing that, land cover with telling codes gives a guess.
    """
    codes = {key for key in map(class_key, labels) if key is not None and key not in _NO_DATA}
    named = {class_key(label): cover_named(name) for label, name in names.items() if name and class_key(label) in codes}
    text = fold(title).replace("_", " ")
    if not codes or re.search(_OTHER_CODES, text):
        return None
    hinted = [legend for legend in LEGENDS if re.search(legend.hint, text)]
    for legend in (one for one in hinted or LEGENDS if codes <= set(one.covers)):
        agree = [cover is legend.covers[code] for code, cover in named.items() if cover is not None]  # type: ignore[index]
        # Products draw some lines otherwise than the words do, so a few may differ.
        if sum(agree) < 3 * (len(agree) - sum(agree)):
            continue
        if hinted and (legend is not _CORINE_RASTER or max(codes) > _LAST_BUILT):  # type: ignore[operator]
            return legend
        if not hinted and is_land_cover and _is_telling(legend, codes) and (any(agree) or not named):
            return replace(legend, is_guess=True)
    return None


def _is_telling(legend: Legend, codes: Set[ClassKey]) -> bool:
    counts_in_tens = codes == set(range(10, 10 * len(codes) + 1, 10))
    return len(codes) >= legend.least and len(codes & set(legend.telling)) >= 2 and not counts_in_tens


def names_in(codes: Sequence[Any], columns: Mapping[str, Sequence[Any]]) -> dict[ClassKey, str]:
    """The name of each code, from the column of a table that best names the classes. Empty if none does.

    >>> names_in([1, 2, 1], {"owner": ["Lake", "Ash", "Oak"], "meaning": ["Water", "Urban", "Water"]})
    {1.0: 'Water', 2.0: 'Urban'}
    """
    found = []
    for heading, values in columns.items():
        pairs = {(class_key(code), x.strip()) for code, x in zip(codes, values) if isinstance(x, str)}
        pairs = {(code, name) for code, name in pairs if code is not None and isinstance(class_key(name), str)}
        known = sum(cover_named(name) is not None for _, name in pairs)
        if pairs and len(dict(pairs)) == len(pairs) and (2 * known > len(pairs) or re.search(_NAMING, fold(heading))):
            found.append((known, len(set(dict(pairs).values())), dict(pairs)))
    return dict(sorted(max(found, key=lambda one: one[:2])[2].items(), key=str)) if found else {}


def cover_named(name: str) -> Cover | None:
    """None if the name says nothing, or denies what it says.

    >>> cover_named("Woody Wetlands").name, cover_named("Non-forest"), cover_named("CZfg")
    ('WETLAND', None, None)
    """
    text = fold(name).replace("_", " ")
    if re.search(
        r"\b(non|no|not|kein|nicht|sin)\b|\b(non|un|de)(forest|developed|protected|built|cultiv|sealed|versiegelt)",
        text,
    ):
        return None
    return next((cover for cover, words in _WORDS.items() if re.search(words, text)), None)
