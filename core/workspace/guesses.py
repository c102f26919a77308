"""First guesses at what a layer or a field is for. The user sees each, and can change it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..inputs.cost_table import class_key, fold
from ..inputs.unit_words import Words

_DEM = r"(?<![a-z])(dem|dtm|dgm|mde|mdt|mnt|ned|srtm|alos|lidar)(?![a-z])|elev|height|höhe|hoehe|terrain|relief|bathy"
_NO_DEM = r"hillshade|shade|slope|aspect|canopy|cover|soil|use\b|ortho|cost"
_LINE_ROLES = {
    "RAILWAYS": r"rail|bahn|gleis|ferro",
    "RIVERS": r"river|stream|creek|waterway|hydro|flowline|canal|fluss|flüsse|gewässer|\br[ií]os?\b",
    "ROADS": r"road|street|highway|stra(ss|ß)e|wege|carretera|camino",
}
_AREA_ROLES = {
    "SOIL": r"soil|geolog|ssurgo|boden|suelo",
    "TREES": r"land.?(use|cover)|world.?cover|nlcd|corine|clc|lulc|tree|forest|veget|nutzung|bedeckung|wald|cobertura",
}
_CLASS_FIELD = (
    r"(f_?)?(class|type|kind|klasse|art|typ|clase|tipo)|code_\d\d|highway|waterway|railway|landuse|musym",
    r".*(class|type|klasse|clase|tipo).*",
)
_WELL_FIELDS = {
    "GAS_RATE_FIELD": r"gas|q_?g\b|mcf|mscf|e3m3",
    "LIQUID_RATE_FIELD": r"liq|oil|flüss|öl|q_?[lo]\b|b[ol]pd",
    "PRESSURE_FIELD": r"press|druck|presi|whp|thp|psi[ag]?\b|kpa|bar[ag]\b",
}
# These hold a word of those, and something else.
_NO_WELL_VALUE = (
    r"ratio\b|gravity|densi|dichte|visco|visko|api\b|cut\b|lift|inj|flare|vent|fuel|price|preis|precio|type|typ\b|tipo"
    r"|name|field|feld|soil|compress|casing|shut|reservoir|bottom|\b(gor|cgr|sg|bhp|id|no)\b"
)
# An operator's or a field's name would make the wells of a pad look like the months of one well.
_WELL_NAMES = (
    r"(well(bore)?|wlb wellbore|bohrung|brønn|pozo) ?(name|navn)?|nombre (del )?pozo",
    r"uwi|api ?(well)? ?(no|num|number|1[024])?|(well|pozo) ?(id|no|num|number)|id ?pozo",
    r"(pad |source |site )?(name|nom|nombre|nome|naam|navn|ref)",
)
_MOST_CLASSES = 60


def dem_score(name: str, is_float: bool) -> int:
    """Of a raster with one band and no colour table. Above 0, it is likely a DEM."""
    text = fold(name)
    return 2 * bool(re.search(_DEM, text)) + is_float - 3 * bool(re.search(_NO_DEM, text))


def roles_for(shape: str) -> list[str]:
    """The parameters that can take a raster, or a layer of point, line or polygon."""
    return [
        *(_AREA_ROLES if shape in ("raster", "polygon") else ()),
        *(_LINE_ROLES if shape in ("line", "polygon") else ()),
    ]


def role_named(name: str, shape: str) -> str:
    """Empty for a layer that is priced under its own name."""
    words = {**_AREA_ROLES, **_LINE_ROLES}
    return next((role for role in roles_for(shape) if re.search(words[role], fold(name))), "")


def class_field(samples: Mapping[str, Sequence[Any]]) -> str:
    """From the values of some features: a field named like a class, else the best-filled text with few values."""
    keys = {name: [class_key(value) for value in values] for name, values in samples.items()}
    counts = {name: len(set(values) - {None}) for name, values in keys.items()}
    for pattern in _CLASS_FIELD:
        for name in samples:
            if re.fullmatch(pattern, fold(name)) and counts[name]:
                return name
    texts = [
        name
        for name, values in keys.items()
        if 1 < counts[name] <= _MOST_CLASSES and any(isinstance(key, str) for key in values)
    ]
    texts = [name for name in texts if len(keys[name]) <= 10 or counts[name] <= 0.8 * len(keys[name])]  # not names
    return min(texts, key=lambda name: (keys[name].count(None), counts[name]), default="")


def well_fields(fields: Sequence[str]) -> dict[str, str]:
    """A field is guessed only where one alone fits, since a wrong rate would look plausible."""
    fitting = {key: [name for name in fields if re.search(words, fold(name))] for key, words in _WELL_FIELDS.items()}
    words = {name: Words(name).rest for name in fields}
    alone = {key: names[0] for key, names in fitting.items() if len(names) == 1}
    found = {key: name for key, name in alone.items() if not re.search(_NO_WELL_VALUE, words[name])}
    named = [name for pattern in _WELL_NAMES for name in fields if re.fullmatch(pattern, words[name])]
    return {**found, "NAME_FIELD": named[0]} if named else found
