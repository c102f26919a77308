import re
import zipfile

from qgis.core import QgsApplication

from piperoute.core.jobs import JOBS
from piperoute.processing import help
from support import error_of


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"piperoute:{name}")


def test_the_form_says_which_optional_fields_a_run_will_ask_for():
    asked = re.findall(r"[A-Z_]{5,}", error_of("gradients", {}).partition("[")[0])
    labels = {one.name(): one.description() for one in algorithm("optimalroute").parameterDefinitions()}
    assert len(asked) == 8 and {name for name, label in labels.items() if "needed with" in label} == set(asked)
    assert labels["GAS_GRAVITY"].endswith("needed with gas") and labels["LIQUID_RATE"].endswith("needed with liquid")
    text = algorithm("optimalroute").shortHelpString()
    assert "<b>Given gradients</b>: Inlet pressure, Outlet pressure, Friction gradient, Hills gradient." in text
    assert "Needed by: Baker" in algorithm("optimalroute").parameterDefinition("SURFACE_TENSION").toolTip()


def test_help_leads_to_the_algorithms_section_of_the_installed_manual(plugin_zip, tmp_path, monkeypatch):
    zipfile.ZipFile(plugin_zip).extractall(tmp_path)
    manual = tmp_path / "piperoute" / "docs"
    monkeypatch.setattr(help, "MANUAL", manual)
    page = (manual / "algorithms.html").read_text("utf-8")
    for name in JOBS:
        assert algorithm(name).helpUrl() == f"{(manual / 'algorithms.html').as_uri()}#{name}"
        assert f'id="{name}"' in page
    links = [
        link for one in manual.glob("*.html") for link in re.findall(r'(?:href|src)="([^"#:]+)["#]', one.read_text())
    ]
    assert len(links) > 15 and [link for link in links if not (manual / link).exists()] == []
