import re
import string
from pathlib import Path

import pytest

from piperoute.plugin.translation import Translation
from project import make_profile, qgis_process
from support import error_of, run
from translations import LANGUAGES, catalogue_path, compile_catalogues, read_catalogue, source_strings


def markers(text):
    """Placeholders, and the names of parameters, which must not be translated."""
    fields = sorted((name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name)
    return fields, sorted(re.findall(r"\b[A-Z]+_[A-Z_]+\b", text)), text.count("\n")


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_catalogue_is_complete(language):
    catalogue = read_catalogue(language)
    assert [text for text in source_strings() if not catalogue.get(text)] == []
    assert set(catalogue) == set(source_strings()) and "Model-translated" in catalogue_path(language).read_text("utf-8")
    assert [text for text, translated in catalogue.items() if markers(text) != markers(translated)] == []


@pytest.mark.parametrize(("language", "heading"), [("de", "Gesamtkosten"), ("es", "Coste total")])
def test_messages_numbers_and_reports_are_translated(demo, tmp_path, language, heading):
    from piperoute.core import text

    english = run("optimalroute", demo)
    compile_catalogues()
    translation = Translation(language)
    try:
        assert {source: text.tr(source) for source in source_strings()} == read_catalogue(language)
        result = run("optimalroute", demo, REPORT=str(tmp_path / "report.html"))
        assert "4,1 bar" in result.log and f"{english['TOTAL_COST']:,.0f}".replace(",", "\u202f") in result.log
        assert heading in Path(result["REPORT"]).read_text("utf-8") and result.totals == english.totals
        assert "feasible" not in error_of("optimalroute", demo, OUTLET_PRESSURE=59)
    finally:
        translation.remove()


def test_qgis_loads_the_language_from_the_zip(tmp_path, plugin_zip):
    make_profile(tmp_path, plugin_zip, "de_DE")
    assert "Optimale Trasse" in qgis_process(tmp_path, "list").stdout
