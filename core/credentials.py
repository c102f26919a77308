"""Taking passwords and tokens out of a layer's source, or out of any text that quotes one."""

from __future__ import annotations

import re

_KEYS = r"\w*(?:password|passwd|pwd|secret|token)\w*|http-header:[\w-]+"
# Elsewhere these may be harmless: a database's `key` is a column.
_IN_A_URL = rf"{_KEYS}|pass|sig|signature|auth|[\w-]*key|x-(?:amz|goog)-[\w-]+|header\.[\w-]+|cookie"
_QUOTED = r"""'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\{[^}]*\}"""
_RULES = [
    (re.compile(pattern, re.IGNORECASE), kept)
    for pattern, kept in (
        (r"(://|%3A%2F%2F)(?:(?!%2F)[^/\s])*(?:@|%40)", r"\1"),
        (r"(://)[^/\s:]*:[^/\s]*@", r"\1"),
        (r"\b((?:OCI|ODBC|georaster):[^/,@\s]*)[/,][^@\s]*@", r"\1@"),
        (rf"[ ]?\b(?:{_KEYS})=(?:{_QUOTED})", ""),
        (rf"(?:%26|%3F|(?<=\?))(?:{_IN_A_URL})%3D(?:(?!%26)[^&\s'\"|])*", ""),
        (rf"(?:&|(?<=\?)|^)(?:{_IN_A_URL})=[^&\s'\"|]*", ""),
        (rf"([;,])(?:{_KEYS})=(?:(?!\1)[^|\n])*", ""),
        (rf"\|credential:[^|]*|[ ]?\b(?:{_KEYS})=[^\s|]*", ""),
    )
]


def without_secrets(text: str) -> str:
    """What is left still says where the data are.

    >>> without_secrets("/vsicurl/https://ann@maps.example/dem.tif?v=2&token=abc")
    '/vsicurl/https://maps.example/dem.tif?v=2'
    """
    for pattern, kept in _RULES:
        text = pattern.sub(kept, text)
    return text
