"""The unit and scale that a heading or a cell names, in the spellings of regulators, estimators and databases."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple, TypeVar, cast

from ..text import tr
from ..units import ATMOSPHERE, BAR, BARREL, DAY, FOOT, GRAVITY, HOUR, INCH, MILE, MONTH, PSI, RANKINE, YEAR, Unit
from .amounts import CURRENCY_WORDS, with_plain_powers

Meaning = TypeVar("Meaning")

_SCALES = {
    "e3|k|thousands?|thous|ths|tsd|tausend|tusen|milliers": 1e3,
    "e6|mm|mn|mln|mio|millions?|millionen|millioner|millones": 1e6,
    "e9|bn|bill|billions?|mrd|milliard(?:en?|er|s)?": 1e9,
}
_RARE_SCALES = {"hundreds?": 100.0, "lakhs?": 1e5, "crores?": 1e7}
_MONEY_SCALES = {**_SCALES, **_RARE_SCALES, "cents?|ct|¢|pence": 0.01}
_OTHER_POWERS = r"x ?10+|10 ?\^ ?\d+|e\d\d?"
# A thousand in the oilfield and in Spanish, and a million elsewhere.
_EITHER_SCALE = "m|mil|mill|miles"
# Standard is 60 °F here, and normal is 0 °C.
_NORMAL = 519.67 * RANKINE / 273.15
_CUBIC_METRES = "m3|cbm|cu m|cubic met(?:er|re)s?|kubikmeter|metros? c[uú]bicos?"
_GAS_VOLUMES = {
    f"(?:n|norm|normal) ?(?:{_CUBIC_METRES})": Unit("Nm³", _NORMAL),
    f"(?:(?:s|std|standard) ?)?(?:{_CUBIC_METRES}|cm)": Unit("Sm³", 1.0),
    "(?:(?:s|std|standard) ?)?(?:cf|ft3|cu ?ft|cubic f(?:ee|oo)t|pies c[uú]bicos)": Unit("scf", FOOT**3),
}
_LIQUID_VOLUMES = {
    f"(?:s|std )?(?:{_CUBIC_METRES})": Unit("m³", 1.0),
    "bbls?|bls|barrels?|barriles|stb": Unit("bbl", BARREL),
    "l(?= /)|lit(?:er|re|ro)s?": Unit("L", 0.001),
    "(?:imp|imperial|uk) ?gal(?:lon)?s?": Unit("imp gal", 0.00454609),
    "(?:us ?)?gal(?:lon)?s?": Unit("US gal", BARREL / 42),
}
_PERIODS = {
    "d|cd|days?|daily|tag|d[ií]a|døgn|dag|jour|j": Unit("d", DAY),
    "mo|mon|mn?th|months?|monthly|monat|mes|mensual|mnd|måned|mois": Unit("month", MONTH),
    "y|yr|a(?= *$)|years?|yearly|annum|ann?ual|jahr|año|år": Unit("year", YEAR),
    "h|hr|hours?|hourly|stunde|hora|(?<=/ )std": Unit("h", HOUR),
    "(?<=/ )min|minutes?": Unit("min", 60.0),
    "s|sec|seconds?": Unit("s", 1.0),
}
_LONG_PERIODS = (
    r"month\w*|mo|mn?th(?:ly)?|monat\w*|mensual\w*|måned\w*|year\w*|yr(?:ly)?|ann?ua\w*|annum|j[aä]hr\w*|årlig"
    r"|quart[ae]\w*|trimestr\w*|week\w*|w[oö]che\w*|semana\w*|hour\w*|st[uü]nd\w*|hora\w*|a?[ck]um\w*|ytd"
)
_FLUIDS = "gas|oil|liquids?|liq|water|condensate|cond|rate|flow|production|prod|volume|vol|q[glo]?|avg|average|mean"
_PRESSURES = {
    "bars?": Unit("bar", BAR),
    "mbar|hpa": Unit("mbar", 100.0),
    "kpa|kilopascals?": Unit("kPa", 1e3),
    "mpa|megapascals?": Unit("MPa", 1e6),
    "pa|pascals?": Unit("Pa", 1.0),
    "psi|lpc|lbf? (?:/ )?in2": Unit("psi", PSI),
    "atm": Unit("atm", ATMOSPHERE),
    "kgf? (?:/ )?cm2|ksc": Unit("kgf/cm²", GRAVITY * 1e4),
}
_GAUGE = r"gauge|gage|ga|man|manom[eé]tric[ao]|rel|relativ\w*|eff|\w*(?:ü|ue)berdruck|overtrykk"
_ABSOLUTE = r"abs|absolut\w*"
_LENGTHS = {
    "m|met(?:er|re)s?|lm|lfm": Unit("m", 1.0),
    "km|kilomet(?:er|re)s?": Unit("km", 1000.0),
    "ft|foot|feet|lf|l f|lft": Unit("ft", FOOT),
    "miles?|mi": Unit("mile", MILE),
    "yds?|yards?": Unit("yd", 3 * FOOT),
    "rods?|rd": Unit("rod", 16.5 * FOOT),
}
BORES = {
    "mm|millimet(?:er|re)s?": Unit("mm", 0.001),
    "cm": Unit("cm", 0.01),
    "m|met(?:er|re)s?": Unit("m", 1.0),
    "in|inch|inches|zoll|pulg|pulgadas": Unit("in", INCH),
}
# Units that need a density, a heating value or a head to convert, and any that is run together with another word.
_OTHER_UNITS = (
    r"\w*(?:mcf|scf|bbl|bopd|m3|boe|btu|psi|kpa|barg|bara)\w*|[kmgt]wh|[mgt]j|therms?|dth|kg|lbs?|tons?|tonnes?|tpd"
    r"|\w*(?:hg|h2o)|wc|torr|psf|ksi|oz|kp|head|acre|ft3?|cf|cm|gal|bar|%"
    r"|\w*(?:ksm|mbd|м3)\w*|\w+prod?(?:mas|mms)|[act]cf[dhm]?|cf[sm]|[kmg]w|tonnen|toneladas?|tonn|pounds?|at[aü]|m+bo|mgd"
)
_OTHER_PERS = (
    r"acres?|ha|hectares?|sq|square|cu|cubic|(?:k?m|ft|yd)[23]|[cs][yf]|tons?|tonnes?|kg|mm|in|inch|days?|years?"
)
_SHORT_FORMS = {
    r"\b(k|m|mm)?pc[es]?d\b": r"\1cf / d",  # pies cúbicos diarios
    r"\b(k|m|mm)pc[es]?\b": r"\1cf",
    r"\bm3 (?:vn|i n|n)\b": "nm3",
    r"\bm3 (/ \w+) (?:vn|i n|n)\b": r"nm3 \1",
    r"\bigp(?=[mhd]\b)": "imp gp",
    r"\b(k|m|mm)?b(?:[olwcfp]?pd|[olw]d| / d)\b": r"\1bbl / d",
    r"\b(k|m|mm)bd\b": r"\1bbl / d",
    r"\bb[olw]pm\b": "bbl / month",
    r"\bbph\b": "bbl / h",
    r"\b([gl])p([mhds])\b": lambda m: f"{'gal' if m[1] == 'g' else 'l'} / {'min' if m[2] == 'm' else m[2]}",
    r"\bl s\b": "l / s",
    r"\bdam3": "e3 m3",
    r"\bb(s?cf|cm)": r"e9 \1",
}


class UnclearUnitError(ValueError):
    """The words name a unit or a scale that cannot be followed. The message says why, as a sentence."""


class Words:
    """A heading or a cell's unit as lower-case words, from which those that are understood are taken."""

    def __init__(self, text: str) -> None:
        self.rest = _plain(text)
        self._in_brackets = _plain(" ".join(re.findall(r"[(\[{]([^)\]}]*)", text))).split()

    def take(self, pattern: str) -> re.Match[str] | None:
        match = re.search(rf"(?<!\S)(?:{pattern})(?!\S)", self.rest)
        if match:
            self.rest = " ".join(f"{self.rest[: match.start()]} {self.rest[match.end() :]}".split())
        return match

    def take_one(self, meanings: Mapping[str, Meaning]) -> Meaning | None:
        return next((meaning for pattern, meaning in meanings.items() if self.take(pattern)), None)

    def refuse(self, pattern: str) -> None:
        if self.take(pattern):
            raise UnclearUnitError(tr("It names a unit or a scale that cannot be converted."))

    def unread(self, is_cell: bool) -> str:
        """What may have been meant as a unit: all that is left of a cell, and of a heading what is in brackets."""
        left = [word for word in self.rest.split() if is_cell or word in self._in_brackets]
        return " ".join(left if is_cell else (x for x in left if not re.fullmatch(r"(19|20)\d\d|in|of|x|or|/", x)))


def _plain(text: str) -> str:
    text = re.sub(r'["”″]|\'\'', " in ", with_plain_powers(text).strip().removeprefix('"'))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", unicodedata.normalize("NFKC", text)).casefold()
    for pattern, plain in (
        (r"\^(?=[23])", ""),
        (r"(?<!\d)(?<!\d[,.])x?(?:1[,. ']?)?000[,. ']?000(?:'?s\b)?(?!\d)", " e6 "),
        (r"(?<!\d)(?<!\d[,.])x?(?:1[,. ']?)?000(?:'?s\b)?(?!\d)|\bmiles de\b", " e3 "),
        (r"[\s_\-–.,:;*×·#'’`()\[\]{}]+", " "),
        (r"\b(?:10?)?e\+?0?([369])(?!\d)", r"e\1 "),
        (r"\b(gas|oil|liq|whp|thp)(?=e[36]|[km]*s?(?:cf|m3)|bbl|bopd|psi|[km]pa|bar)", r"\1 "),
        (r"\b(?:per|pro|por|je)\b|/", " / "),
    ):
        text = re.sub(pattern, plain, text)
    return " ".join("".join(f" {x} " if unicodedata.category(x) == "Sc" else x for x in text).split())


def _any(*tables: Mapping[str, object]) -> str:
    return "|".join(pattern for table in tables for pattern in table)


def _meaning(word: str | None, meanings: Mapping[str, Meaning]) -> Meaning | None:
    """What surrounds the word has been matched already, so the patterns' conditions on that are left out."""
    bare = {re.sub(r"\(\?<?=[^)]*\)", "", pattern): meaning for pattern, meaning in meanings.items()}
    return next((meaning for pattern, meaning in bare.items() if re.fullmatch(pattern, word or "")), None)


def _unit(word: str, units: Mapping[str, Unit]) -> Unit:
    """The unit of a word that one of their patterns has matched."""
    return cast(Unit, _meaning(word, units))


def _either_scale() -> UnclearUnitError:
    return UnclearUnitError(tr("Its M may mean a thousand or a million."))


def rate_unit(words: Words, is_gas: bool) -> Unit | None:
    """None if no unit is named. A volume that names no period has no '/' in its symbol, and is sized for a day.

    >>> [rate_unit(Words(text), True).symbol for text in ("Gas (10³m³/d)", "gas_mcfd", "Monthly gas, MMcf", "GAS_MCF")]
    ['10³ Sm³/d', 'Mscf/d', 'MMscf/month', 'Mscf']
    """
    for pattern, plain in _SHORT_FORMS.items():
        words.rest = re.sub(pattern, plain, words.rest)  # type: ignore[call-overload]
    volumes = _GAS_VOLUMES if is_gas else _LIQUID_VOLUMES
    scaled = rf"(?:({_any(_SCALES)}|{_EITHER_SCALE}) ?(?:of )?)??({_any(volumes)})"
    match = words.take(rf"{scaled}(?:(?: / | |p)?({_any(_PERIODS)})|( / \S*| /))?")
    if match is None:
        words.refuse(f"{_OTHER_UNITS}|{_OTHER_POWERS}|{_any(_SCALES, _RARE_SCALES, _GAS_VOLUMES, _LIQUID_VOLUMES)}")
        words.take(rf"(?:^|(?:{_FLUIDS}) )(?:/ )?(?:d|day)|daily")
        words.refuse(rf"{_LONG_PERIODS}|(?:/|[^\s\d]{{1,2}}) (?:{_any(_PERIODS)})")
        return None
    volume, period = _unit(match[2], volumes), _meaning(match[3], _PERIODS)
    is_oilfield = volume.symbol in ("scf", "bbl")
    scale = _meaning(match[1], _SCALES) or (1e3 if match[1] else words.take_one(_SCALES) or 1.0)
    if match[1] and not _meaning(match[1], _SCALES) and not (is_oilfield and match[1] == "m"):
        raise _either_scale()
    words.refuse(f"{_any(_SCALES, _RARE_SCALES, volumes)}|{_OTHER_POWERS}|100|10 [2-9]")
    if words.take(_EITHER_SCALE):
        raise _either_scale()
    if period is None:
        # "Monthly average (Mcf)" may be of a month or of a day.
        named = _meaning((words.take("daily|monthly|yearly|annual") or [""])[0], _PERIODS)
        period = None if named and named.size > DAY and words.take("avg|average|mean") else named
        if match[4] or named != period or words.take(rf"{_LONG_PERIODS}|/ (?!d|tag)(?:{_any(_PERIODS)})"):
            raise no_period()
    prefix = {1.0: ("", ""), 1e3: ("10³ ", "M"), 1e6: ("10⁶ ", "MM"), 1e9: ("10⁹ ", "10⁹ ")}[scale][is_oilfield]
    symbol = prefix + volume.symbol + (f"/{period.symbol}" if period else "")
    return Unit(symbol, scale * volume.size / (period.size if period else DAY))


def no_period() -> UnclearUnitError:
    return UnclearUnitError(tr("It does not say whether the volume is that of a day or of a month."))


def pressure_unit(words: Words, usual: Unit) -> Unit | None:
    """None if no unit is named. What is left unsaid, the size or the basis, is that of `usual`.

    >>> [pressure_unit(Words(text), Unit("bar", BAR)).symbol for text in ("WHP_PSIG", "p [kPa]", "bar(g)")]
    ['psig', 'kPa(a)', 'barg']
    """
    match = words.take(rf"({_any(_PRESSURES)}) ?(?:(g|ü|ue|o|{_GAUGE})|(a|{_ABSOLUTE}))?")
    is_gauge = bool(words.take(_GAUGE) or (match and match[2]))
    is_absolute = bool(words.take(_ABSOLUTE) or (match and match[3]))
    words.refuse(f"{_OTHER_UNITS}|{_any(_SCALES, _PRESSURES)}|{_OTHER_POWERS}|100|/ (?:m2|mm2|cm2|in2|sq)")
    if is_gauge and is_absolute:
        raise UnclearUnitError(tr("It says both gauge and absolute."))
    if not (match or is_gauge or is_absolute):
        return None
    unit = _unit(match[1], _PRESSURES) if match else next(x for x in _PRESSURES.values() if x.size == usual.size)
    is_gauge = is_gauge or (not is_absolute and bool(usual.zero))
    basis = "g" if is_gauge else "a"
    return Unit(
        unit.symbol + (basis if unit.symbol in ("bar", "psi") else f"({basis})"), unit.size, ATMOSPHERE * is_gauge
    )


def length_unit(text: str) -> Unit | None:
    """None unless the text is a unit of length, and no more."""
    return _meaning(_plain(text), _LENGTHS)


class Per(NamedTuple):
    """What a price is for: so many metres, perhaps for each inch of the pipe's size; or with no metres, a crossing."""

    symbol: str
    metres: float = 0.0
    is_by_inch: bool = False


CROSSING = Per("crossing")


class PriceUnit(NamedTuple):
    """Each is empty if it is not named."""

    scale: float | None = None
    currency: str = ""
    per: Per | None = None


def price_unit(words: Words) -> PriceUnit:
    """
    >>> price_unit(Words("Cost ($000/inch-mile)"))
    PriceUnit(scale=1000.0, currency='$', per=Per(symbol='inch-mile', metres=1609.344, is_by_inch=True))
    """
    code = CURRENCY_WORDS.pattern.replace(r"[A-Z]{1,2}(?=\$)|", "").casefold()
    words.rest = re.sub(rf"\b(k|t|mm?)?({code})(k|mm?)?\b", _apart, words.rest)
    words.rest = re.sub(rf"\bt (?=€|(?:{code})(?!\S))", "k ", words.rest)  # German and Nordic for thousand
    pers = set()
    while (per := _per(words)) is not None:
        pers.add(per)
    words.take("/ (?:unit|einheit|unidad)")
    scale = words.take_one(_MONEY_SCALES)
    if words.take(_EITHER_SCALE):
        raise _either_scale()
    signs = "|".join(re.escape(x) for x in words.rest if unicodedata.category(x) == "Sc") or code
    sign, named = words.take(rf"(?:(?:us|ca?|au?|nz|r) )?({signs})"), words.take(code)
    while words.take(f"{code}|{signs}"):
        pass
    # The slash of "labour/material" is no "per".
    words.refuse(rf"{_any(_MONEY_SCALES)}|{_OTHER_POWERS}|(?:^|(?:cost|\d+) )/ [^\s/]+|/ (?:{_OTHER_PERS})")
    # With several lengths, as in "$/m or $/km", each row must say which.
    lengths = pers - {CROSSING}
    per = next(iter(lengths or pers), None) if len(lengths) < 2 else None
    return PriceUnit(scale, named[0].upper() if named else sign[1].upper() if sign else "", per)


@lru_cache(maxsize=256)
def unit_of_price(text: str, is_per: bool = False) -> PriceUnit | None:
    """Of the words in a cell; None unless all are understood. A `per` cell needs no slash."""
    words = Words(text)
    words.rest = f"/ {words.rest.strip('/ ')}" if is_per and "/" not in words.rest.strip("/ ") else words.rest
    try:
        unit = price_unit(words)
    except UnclearUnitError:
        return None
    return None if words.rest else unit


def names_a_scale(text: str) -> bool:
    """Whether a title or a heading says that amounts of money are in thousands or millions."""
    money, scale = r"[$€£]|usd|eur|cad|dollars|euros", _any(_SCALES)
    pattern = rf"(?:{money}) (?:x |in )?(?:{scale})|(?<!\d )(?:{scale})(?: of)? ?(?:{money})|in (?:{scale})|teur|t €"
    return Words(text).take(pattern) is not None


def _apart(match: re.Match[str]) -> str:
    return " ".join(filter(None, match.groups()))


def _per(words: Words) -> Per | None:
    if words.take("(?:/ )?(?:crossings?|each|ea)"):
        return CROSSING
    inch = r"(?:dia(?:meter)? )?(?:in|inch)(?: dia(?:meter)?)?(?: /)? ?"
    match = words.take(rf"/ (?:(100|e3) ?)?({inch})?(?:lin(?:ear|eal)? )?({_any(_LENGTHS)})( / (?:in|inch))?")
    # A database's heading has lost its slash. Alone, Ft is the forint and M a scale.
    has_currency = re.search(r"\$|€|£|usd|cad|eur", words.rest)
    match = match or words.take(rf"()(inch )?(km|mile|lf|foot|rod|yard|yd|met(?:er|re){'|ft' * bool(has_currency)})()")
    if match is None:
        return None
    length, count = _unit(match[3], _LENGTHS), {"100": 100, "e3": 1000}.get(match[1], 1)
    is_by_inch = bool(match[2] or match[4])
    return Per(f"{count} " * (count > 1) + "inch-" * is_by_inch + length.symbol, count * length.size, is_by_inch)
