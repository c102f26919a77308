"""The pieces of an HTML page that prints well. All text is escaped here, where it is put in."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from ..results.table import Column
from ..text import number, significant, tr

_STYLE = """
body { font: 10.5pt/1.45 system-ui, sans-serif; color: #1c1c1c; max-width: 190mm; margin: 2em auto; padding: 0 1em }
h1 { font-size: 19pt; margin: 0 0 .5em } h2 { font-size: 13pt; margin: 1.5em 0 .4em; break-after: avoid }
svg { width: 100%; height: auto } figure { margin: 0; break-inside: avoid }
table { border-collapse: collapse; width: 100%; font-size: 9pt } tr { break-inside: avoid }
th, td { padding: .2em .5em; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top }
th { border-bottom: 1.5px solid #555; vertical-align: bottom } td.long { overflow-wrap: anywhere }
.n { text-align: right; font-variant-numeric: tabular-nums } td.n { white-space: nowrap }
dl { margin: 0 } dl div { display: inline-block; margin: 0 1.6em .4em 0 } dt { color: #555; font-size: 9pt }
dd { margin: 0; font-size: 12pt; font-weight: 600 }
.warnings { border-left: 4px solid #d55e00; padding: .2em 1em .2em 2em; background: #fdf3ec }
@page { margin: 15mm } @media print { body { margin: 0; padding: 0; max-width: none } }
"""


def document(title: str, parts: Sequence[str]) -> str:
    head = f'<meta charset="utf-8"><title>Pipe Route: {escape(title)}</title><style>{_STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n" + "\n".join(parts) + "\n</body></html>\n"


def svg(figure: Any) -> str:
    text = io.StringIO()
    figure.savefig(text, format="svg", dpi=150, metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
    drawing = text.getvalue()
    return re.sub(r"<!--.*?-->", "", drawing[drawing.index("<svg") :], flags=re.DOTALL)


def heading(text: str) -> str:
    return f"<h2>{escape(text)}</h2>"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def bullets(items: Sequence[str], kind: str) -> str:
    return f'<ul class="{kind}">' + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>"


def _cells(column: Column) -> list[str]:
    if column.kind is bool:
        return [tr("yes") if value else tr("no") for value in column.values]
    if column.kind is not float:
        return ["" if value is None else str(value) for value in column.values]
    # One number of decimals for the column, so that its figures line up.
    largest = max((abs(value) for value in column.values if value not in (None, "")), default=0)
    decimals = 0 if largest >= 10_000 else 1 if largest >= 100 else 2
    decimals = {"degrees": 6, "coordinate": 1}.get(column.name, decimals)

    def cell(value: Any) -> str:
        if value == "" or value is None or value != value:
            return "" if value == "" else "–"
        # Rates and quantities differ too much in size to share their decimals.
        if column.name in ("rate", "quantity"):
            return significant(value, 4)
        return number(round(value, decimals) + 0.0, f",.{decimals}f")

    return list(map(cell, column.values))


def table_of(columns: Iterable[Column]) -> str:
    columns = list(columns)
    kinds = [' class="n"' if column.kind in (int, float) else "" for column in columns]

    def row(tag: str, cells: Iterable[str]) -> str:
        marked = ((kind or (' class="long"' if len(cell) > 30 else ""), cell) for kind, cell in zip(kinds, cells))
        return "<tr>" + "".join(f"<{tag}{kind}>{escape(cell)}</{tag}>" for kind, cell in marked) + "</tr>"

    body = "\n".join(row("td", cells) for cells in zip(*map(_cells, columns)))
    return f"<table><thead>{row('th', (column.alias for column in columns))}</thead><tbody>{body}</tbody></table>"


def figures(shown: Sequence[tuple[str, str]]) -> str:
    return "<dl>" + "".join(f"<div><dt>{escape(a)}</dt><dd>{escape(b)}</dd></div>" for a, b in shown) + "</dl>"
