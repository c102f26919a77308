"""The real desktop under Xvfb. The steps and their assertions are in desktop/."""

import subprocess
from pathlib import Path

from project import make_profile, qgis_environment

SESSIONS = Path(__file__).parent / "desktop"


def play(session, folder, plugin_zip, locale="en_US", theme="default", window="1400x900"):
    make_profile(folder, plugin_zip, locale)
    with open(folder / "profiles/default/QGIS/QGIS3.ini", "a") as settings:
        settings.write(f"[UI]\nUITheme={theme}\n")
    steps, script = folder / "steps.txt", folder / "start.py"
    script.write_text(f"import sys\nsys.path.append({str(SESSIONS)!r})\nimport {session}\n")
    screen = ["xvfb-run", "--auto-servernum", f"--server-args=-screen 0 {window}x24", "timeout", "-k", "5", "280"]
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", script]
    own = {"QT_QPA_PLATFORM": "xcb", "STEPS": str(steps), "WINDOW": window, "PYTHONFAULTHANDLER": "1"}
    environment = {**qgis_environment(folder), **own}
    process = subprocess.run([*screen, *qgis], env=environment, cwd=folder, capture_output=True, text=True)
    (folder / "output.txt").write_text(process.stdout + process.stderr)
    report = (steps.read_text() if steps.exists() else "") + process.stderr[-2500:]
    assert "\nfinished\n" in report and process.returncode == 0, f"exit {process.returncode}\n{report}"


def test_the_toolbox_dialogs(tmp_path, plugin_zip):
    play("dialogs_session", tmp_path, plugin_zip)
