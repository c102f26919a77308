"""How a cost table marks starter prices, and keeps those of pipe."""

from __future__ import annotations

from .cost_table import class_key
from .table_file import Sheet

# To a job this row is a remark. It keeps the price of a pipe size, per metre, with the other prices.
PIPE_ITEM = "#pipe"


def starter_cell(cost: float, source: str) -> str:
    """The mark repeats its price, so that it lapses when the price is changed in a spreadsheet."""
    return f"{cost:.12g}: {source}" if source else ""


def starter_source(cell: str, cost: float) -> str:
    marked, _, source = cell.lstrip("'").partition(": ")
    return source if class_key(marked) == float(f"{cost:.12g}") else ""


def pipe_rows(sheet: Sheet, columns: list[str]) -> list[tuple[str, float, str]]:
    """The size, cost per metre and starter source in each remark that keeps a pipe's price."""
    rows = [{name: sheet.spellings(cell)[0].strip() for name, cell in zip(columns, cells)} for _, cells in sheet.rows]
    pipes = [(row, class_key(row.get("cost", "").replace(",", "."))) for row in rows if row.get("item") == PIPE_ITEM]
    return [
        (row.get("class", ""), cost, starter_source(row.get("starter", ""), cost))
        for row, cost in pipes
        if isinstance(cost, float)
    ]
