"""Numbers as people write them: currency signs, thousands separators, decimal commas, and a unit beside them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterable
from dataclasses import dataclass

CURRENCY_WORDS = re.compile(
    r"(?:[A-Z]{1,2}(?=\$)|USD|EUR|GBP|CHF|CAD|AUD|NZD|NOK|SEK|DKK|PLN|CZK|HUF|RON|RUB|UAH|TRY|BRL|MXN|ARS|COP|CLP|PEN"
    r"|INR|CNY|JPY|KRW|IDR|MYR|ZAR|NGN|AED|SAR|ILS|euros?|kr\.?|zł|Kč|Ft(?!\w)|Fr\.?|Rs\.?|руб\.?|lei)",
    re.IGNORECASE,
)
# Those letters are no country's, as the C of C$ is.
_SCALED_DOLLAR = re.compile(r"(?<![a-z])(?:k|t|mm?|mn|bn)\$", re.IGNORECASE)
_GROUPED = r"[1-9]\d{0,2}(?:%s\d{2,3})*%s\d{3}"
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_WITH_WORDS = re.compile(r"([^\d(]*?)([.,]?\d(?:[\d.,'’\s]*\d)?(?:[eE][+-]?\d{1,2}(?!\w))?)(.*)", re.DOTALL)


@dataclass(frozen=True)
class Amount:
    """`readings` holds the value with "." as the decimal mark, with ",", or both."""

    readings: dict[str, float]
    currency: str
    digits: str

    @property
    def is_ambiguous(self) -> bool:
        return len(set(self.readings.values())) > 1

    @property
    def separator(self) -> str:
        match = _EITHER_WAY.fullmatch(self.digits)
        return match[1] if match else ""

    def settled(self, marks: Collection[str]) -> float | None:
        """Its value among numbers that show these decimal marks. None if it could still be read two ways."""
        if not self.is_ambiguous:
            return next(iter(self.readings.values()))
        return self.readings[next(iter(marks))] if len(marks) == 1 else None


def parse_amount(cell: str) -> Amount | None:
    """None if the cell is not a number.

    >>> parse_amount("1.234,50 €").readings
    {',': 1234.5}
    >>> parse_amount("$1,234").readings
    {'.': 1234.0, ',': 1.234}
    """
    text = unicodedata.normalize("NFKC", cell).replace("\u2212", "-").strip().lstrip("'")
    text = re.sub(r'^="(.*)"$', r"\1", text)
    if _SCALED_DOLLAR.search(text):
        return None
    currency = "".join(CURRENCY_WORDS.findall(text)).upper()
    text = CURRENCY_WORDS.sub("", text)
    signs = "".join(letter for letter in text if unicodedata.category(letter) == "Sc")
    text = "".join(letter for letter in text if letter not in signs).strip()
    text = re.sub(r"(?<=\.\d{3}),[-–]{1,2}$", ",00", text)  # 1.250,- shows its decimal mark
    text = re.sub(r"(?<=\d)[.,][-–]{1,2}$", "", text)  # 25,- for a whole amount
    is_negative = bool(re.fullmatch(r"-.+|\(.+\)|.+-", text))
    digits = text.strip("+-() ")
    readings = {}
    for decimal, group in ((".", "[, '’]"), (",", "[. '’]")):
        whole = rf"(?:\d+|{_GROUPED % (group, group)})"
        mark = re.escape(decimal)
        if re.fullmatch(rf"(?:{whole}(?:{mark}\d*)?|{mark}\d+)(?:[eE][+-]?\d{{1,2}})?", digits):
            value = float(re.sub(group, "", digits).replace(decimal, "."))
            readings[decimal] = -value if is_negative else value
    return Amount(readings, signs or currency, digits) if readings else None


def currency_sign(currency: str) -> str:
    """One spelling for a currency's code and its sign."""
    return {"USD": "$", "EUR": "€", "GBP": "£"}.get(currency, currency)


def with_plain_powers(text: str) -> str:
    """Powers of ten as e3, e6 and so on, since 10³ would otherwise be normalised to 103."""
    text = re.sub("Â(?=[³²])", "", text)  # UTF-8 that was read in a Windows code page
    power = r"(?<![\d.,])10(?:\s*(?:\^|\*\*?)\s*(\d)(?!\d)|([²³⁴⁵⁶⁷⁸⁹])|([36])(?=[Ss]?[Mm][3³]))"
    return re.sub(power, lambda match: f" e{unicodedata.digit(match[match.lastindex or 0])} ", text)


def split_amount(cell: str) -> tuple[Amount, str] | None:
    """A number, and the words that follow it. None if the cell does not start with a number.

    >>> [(amount.readings["."], words) for amount, words in map(split_amount, ["$12.5/ft", "85.5 e3m3/d"])]
    [(12.5, '/ft'), (85.5, 'e3m3/d')]
    """
    whole = parse_amount(cell)
    if whole is not None:
        return whole, ""
    match = _WITH_WORDS.fullmatch(with_plain_powers(cell).strip())
    amount = parse_amount(match[1] + match[2]) if match else None
    return (amount, match[3].strip()) if match and amount else None


def decimal_marks(amounts: Iterable[Amount]) -> set[str]:
    """The decimal marks shown by the amounts that can be read only one way."""
    return {next(iter(amount.readings)) for amount in amounts if len(amount.readings) == 1}
