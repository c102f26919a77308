"""The manual as HTML, for the zip: a browser shows Markdown as plain text."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import markdown  # type: ignore[import-untyped]

_STYLE = (
    "body{font:16px/1.5 sans-serif;max-width:60em;margin:2em auto;padding:0 1em}img{max-width:100%}"
    "table{border-collapse:collapse}td,th{border:1px solid #ccc;padding:.2em .6em;text-align:left}pre{overflow:auto}"
)


def _anchor(heading: str, separator: str) -> str:
    """An algorithm's section is found by its id."""
    return re.sub(r"\W+", separator, heading.rpartition("piperoute:")[2].lower()).strip(separator)


def as_html(page: Path) -> str:
    text = page.read_text("utf-8")
    settings: Any = {"toc": {"slugify": _anchor}}
    body = markdown.markdown(text, extensions=["tables", "toc"], extension_configs=settings)
    body = re.sub(r'(href="[\w-]+)\.md', r"\1.html", body)
    title = text.partition("\n")[0].lstrip("# ")
    return f'<!DOCTYPE html>\n<meta charset="utf-8"><title>Pipe Route: {title}</title><style>{_STYLE}</style>\n{body}\n'
