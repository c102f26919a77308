"""Translation of user-facing text, without Qt: the host plugs its translator in."""

from __future__ import annotations

import math
import string
from collections.abc import Iterable
from typing import Any, Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] = str) -> None:
    global _translate
    _translate = translate


class _Numbers(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return number(value, format_spec) if isinstance(value, (int, float)) else format(value, format_spec)


class _Translated(str):
    def format(self, *args: Any, **kwargs: Any) -> str:
        return _Numbers().format(str(self), *args, **kwargs)


def tr(text: str) -> str:
    """Translate a literal string. Call `.format` on the result, never before; it writes numbers the local way."""
    return _Translated(_translate(text))


def later(text: str) -> str:
    """Mark a literal string for the catalogues. `translate` translates it when it is shown."""
    return text


def translate(text: str) -> str:
    return _translate(text)


def number(value: float, spec: str) -> str:
    """A number with the marks of the user's language, since a German reads 11,521 as eleven and a half."""
    sample = tr("1,000.5")
    return format(value, spec).translate({ord(","): sample[1], ord("."): sample[-2]})


def listing(values: Iterable[object], most: int = 40) -> str:
    """Join with commas, saying how many are left out beyond `most`."""
    texts = [str(value) for value in values]
    if len(texts) <= most:
        return ", ".join(texts)
    return tr("{first} and {count} more").format(first=", ".join(texts[:most]), count=len(texts) - most)


def money(amount: float) -> str:
    return number(amount, ",.0f" if abs(amount) >= 1000 or amount == 0 else ",.2f")


def significant(value: float, digits: int) -> str:
    """So many figures, and never a power of ten for a size that an engineer meets.

    >>> significant(0.00003763, 2), significant(1234.56, 3), significant(2.5, 4)
    ('0.000038', '1,235', '2.5')
    """
    if not 1e-9 < abs(value) < 1e15:
        return number(0.0 if abs(value) <= 1e-9 else value, ".3g")
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    return number(value, f",.{len(f'{value:.{decimals}f}'.partition('.')[2].rstrip('0'))}f")


def percent(share: float) -> str:
    """A share that is not nothing never reads as 0."""
    return f"< {number(0.1, 'g')} %" if 0 < share < 0.001 else f"{number(100 * share, '.1f' if share else '.0f')} %"
