"""Telling an earlier export, which may be replaced, from a file that somebody has added to."""

from __future__ import annotations

from collections.abc import Iterable

from ..results.layers import DERIVED_LAYERS
from ..text import tr


def is_an_export(parts: Iterable[str]) -> bool:
    """`parts` are a workbook's sheets, or a KMZ's folders."""
    found = {name.replace("_", " ") for name in parts}
    sheets = {tr("Summary"), tr("Links"), tr("Nodes"), tr("Profile"), tr("Inputs")}
    folders = {tr("Route"), tr("Network links"), tr("Network nodes")}
    layers = [one.label for one in DERIVED_LAYERS if one.schedule or one.callouts]
    return any(
        telling[:31] in found and found <= {name[:31] for name in (telling, *layers, *others)}
        for telling, others in ((tr("Bill of quantities"), sheets), (tr("Distance markers"), folders))
    )
