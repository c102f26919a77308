"""Bring the catalogues in i18n/ up to date with the source, and compile them.

The strings are found with `ast`, because pylupdate gives a module-level tr() the wrong context.
"""

from __future__ import annotations

import ast
import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from project import ROOT

LANGUAGES = ("de", "es")


def source_strings() -> list[str]:
    found = {}
    for file in sorted(file for folder in ("core", "processing", "plugin") for file in (ROOT / folder).rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            function = ast.unparse(call.func)
            if function in ("tr", "later"):
                if not isinstance(call.args[0], ast.Constant):
                    raise ValueError(f"{file}:{call.lineno}: {function}() needs a literal string")
                found[str(call.args[0].value)] = True
            elif function.startswith("declare."):
                texts = [text for part in call.args for text in (part.values if isinstance(part, ast.Dict) else [part])]
                found.update({t.value: True for t in texts if isinstance(t, ast.Constant) and isinstance(t.value, str)})
    return list(found)


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"piperoute_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    """Unfinished translations are empty."""
    messages = ElementTree.parse(catalogue_path(language)).iter("message")
    return {
        message.findtext("source", ""): ""
        if message.find("translation[@type]") is not None
        else message.findtext("translation", "")
        for message in messages
    }


def write_catalogue(language: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(" Model-translated. Not reviewed by a native speaker. "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "PipeRoute"
    for source in source_strings():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        text = translations.get(source, "")
        ElementTree.SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    catalogue_path(language).write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")


def compile_catalogues() -> None:
    # Debian's /usr/bin/lrelease is a chooser, which fails unless a default Qt is set.
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or "lrelease"
    for catalogue in sorted((ROOT / "i18n").glob("*.ts")):
        # Tests run side by side, and none may see half a file.
        draft = catalogue.with_suffix(f".{os.getpid()}.tmp")
        subprocess.run([lrelease, "-silent", str(catalogue), "-qm", str(draft)], check=True)
        draft.replace(catalogue.with_suffix(".qm"))


if __name__ == "__main__":
    for code in LANGUAGES:
        write_catalogue(code, read_catalogue(code))
        print(f"{catalogue_path(code).name}: {sum(not text for text in read_catalogue(code).values())} to translate")
    compile_catalogues()
