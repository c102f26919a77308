"""Write dist/piperoute-VERSION.zip, in the form that the QGIS plugin repository asks for."""

from __future__ import annotations

import configparser
import zipfile
from pathlib import Path

from manual import as_html
from project import ROOT
from translations import compile_catalogues

CONTENTS = (
    *("__init__.py", "metadata.txt", "LICENSE", "README.md", "icon.svg"),
    *("core/**/*.py", "processing/**/*.py", "plugin/**/*.py"),
    *("models/*.model3", "i18n/*.qm", "docs/*.md", "docs/images/*.png"),
)


def build_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    compile_catalogues()
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"piperoute-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        contents = {file: file.read_bytes() for pattern in CONTENTS for file in ROOT.glob(pattern)}
        contents |= {page.with_suffix(".html"): as_html(page).encode() for page in ROOT.glob("docs/*.md")}
        for file, content in sorted(contents.items()):
            # A fixed date and mode make the same tree give the same zip.
            entry = zipfile.ZipInfo(f"piperoute/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(build_zip(ROOT / "dist"))
