"""The tab that lists what a scenario was run with, beside the set-up or another scenario."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtWidgets import QTextBrowser

from ...core.text import tr
from ..scenarios.inputs import Difference, inputs_of
from .entries import Entry


class InputsView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self._page = ""

    def show_inputs(self, entry: Entry | None, other: str, found: Sequence[Difference]) -> None:
        """`found` are the entry's differences from the run that is called `other`."""
        page = "" if entry is None or not entry.scenario.algorithm else _page(entry, other, found)
        if page != self._page:  # Setting it again would scroll to the top.
            self._page = page
            self.setHtml(page)


def _page(entry: Entry, other: str, found: Sequence[Difference]) -> str:
    scenario = entry.scenario
    page = _table((tr("Differs in"), entry.name, other), found) if found else ""
    if scenario.line_from:
        origin = tr("No search was run. The line is that of '{name}'.").format(name=scenario.line_from)
        page += f"<p>{html.escape(origin)}</p>"
    inputs = inputs_of(entry.draft() if entry.is_child else scenario)
    return page + _table((tr("It was run with"), ""), inputs)


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    head = "".join(f'<th align="left">{html.escape(text)}</th>' for text in headings)
    body = "".join(f"<tr>{''.join(f'<td>{html.escape(text)}</td>' for text in row)}</tr>" for row in rows)
    return f'<table width="100%" cellspacing="0" cellpadding="2"><tr>{head}</tr>{body}</table><br>'
