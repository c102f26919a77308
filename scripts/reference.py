"""Write docs/algorithms.md from the declarations. A test fails when it is out of date."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from project import ROOT, import_package

PAGE = ROOT / "docs" / "algorithms.md"
_HEAD = """# Algorithms

<!-- Written by `make reference`. Change the declarations, not this page. -->

Where two units are shown, the first is metric and the second US oilfield; `UNITS` chooses.
[Outputs](outputs.md) lists the fields of each layer.

    qgis_process run piperoute:optimalroute -- ELEVATION=dem.tif PIPE_COST=200 FLOW_MODEL=5 \\
        INLET="591000,4922500 [EPSG:26713]" OUTLET="608000,4919000 [EPSG:26713]" OUTPUT=route.gpkg

Run `qgis_process plugins enable piperoute` once first. On Debian 12, call `qgis_process.bin`.
"""


def _row(*cells: object) -> str:
    return "| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |"


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _parameter(parameter: Any) -> str:
    default, meaning = parameter.shown_default, f"{parameter.label_with_units}. {parameter.help}"
    if parameter.options:
        meaning += " " + "; ".join(f"{int(number)} {option}" for number, option in parameter.options.items()) + "."
    shown = f"{default:g}" if isinstance(default, (int, float)) and parameter.name != "COUNT" else ""
    return _row(f"`{parameter.name}`", parameter.kind.value, shown, meaning)


def reference() -> str:
    from piperoute.core.jobs import JOBS

    main = JOBS["optimalroute"].parameters
    lines = [_HEAD]
    for job in JOBS.values():
        own = job.parameters
        lines += [f"## {job.title}: `piperoute:{job.key}`", "", job.help.replace("\n", "\n\n"), ""]
        if own is not main and len(own) > len(main) / 2:
            added, dropped = [name for name in own if name not in main], [name for name in main if name not in own]
            lines.append(f"- Takes {_names(added)}, and the parameters of `optimalroute` except {_names(dropped)}.")
        else:
            lines.append(
                f"- Takes {_names(own) if own is not main else 'the parameters down to `FAIL_IF_INFEASIBLE`'}."
            )
        lines += [f"- Always needs {_names(job.required)}."] if job.required else []
        lines += [f"- `COUNT` is {own['COUNT'].default} by default."] if "COUNT" in own else []
        outputs = {**{output.name: output.label for output in job.products}, **job.numbers}
        lines += [f"- Gives {'; '.join(f'`{name}` ({label})' for name, label in outputs.items())}.", ""]
    lines += ["## Parameters", "", _row("Name", "Type", "Default", "Meaning"), "|---|---|---|---|"]
    lines += map(_parameter, {name: one for job in JOBS.values() for name, one in job.parameters.items()}.values())
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    import_package()
    PAGE.write_text(reference(), encoding="utf-8")
