"""Which prices differ between two cost tables, whatever their units."""

from __future__ import annotations

from collections.abc import Iterable

from ..inputs.parameters.land import SLOPE_ITEMS
from .price_sheet import Row


def changed_prices(before: Iterable[Row], after: Iterable[Row]) -> list[tuple[Row | None, Row | None]]:
    """Each row that differs, as it is in both tables. None stands for a row that a table lacks.

    A class that only `after` lists was either priced by `*` or never met. It counts only if `*` priced it otherwise.
    """
    old, new = ({tuple(row.terms()[:-1]): row for row in rows} for rows in (before, after))

    def price(row: Row | None) -> str | None:
        return None if row is None else row.terms()[-1]

    def matters(item: str, label: str, field: str, within: str) -> bool:
        if (item, label, field, within) in old or within or item in SLOPE_ITEMS or label in ("*", "nodata"):
            return True
        others = [row for (of, name, _, near), row in old.items() if (of, name, near) == (item, "*", "")]
        return any(price(row) != price(new[item, label, field, within]) for row in others)

    differing = [key for key in {**old, **new} if price(old.get(key)) != price(new.get(key))]
    return [(old.get(key), new.get(key)) for key in differing if matters(*key)]
