"""The add-in's VBA and ribbon, filled in from the catalogue."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from lxml import etree

from shipecon_addin.asking_why import MOST_CELLS
from shipecon_addin.excel import contract, trial
from shipecon_addin.vba_names import in_vba
from shipecon_udfs.internal import wording
from shipecon_udfs.internal.calls import ERROR_NUMBERS, Function, catalogue
from shipecon_workbooks.internal import library
from shipecon_workbooks.internal.files import Element, serialise, sibling_tag

_HERE = Path(__file__).parent
# The day's jobs first. A template that is not named here follows them.
_TEMPLATES_FIRST = ("voyage-estimate", "sea-distance", "fleet", "economic-speed", "laytime", "voyage-profit-index")
_TEMPLATES_LAST = ("ship-economics", "ship-design", "pivot-point")


def fingerprint() -> str:
    """Changes with any function's name or arguments, so that an add-in can tell if it is out of step."""
    return hashlib.sha256("\n".join(map(wording.signature, catalogue().values())).encode()).hexdigest()[:12]


def modules() -> dict[str, str]:
    """Each VBA module's source, by name."""
    functions = catalogue().values()
    values = {
        "add_in": contract.ADD_IN,
        "command": contract.COMMAND,
        "dll32": contract.dll_name(32),
        "dll64": contract.dll_name(64),
        "dll_folder": contract.DLL_FOLDER,
        "python_folder": contract.PYTHON_FOLDER,
        "registry_key": contract.REGISTRY_KEY,
        "ribbon_module": contract.RIBBON_MODULE,
        "udf_module": contract.UDF_MODULE,
        "most_cells": str(MOST_CELLS),
        "fingerprint": fingerprint(),
        "functions": "".join(map(_wrapper, functions)),
        "descriptions": "".join(map(_description, functions)),
        "describe_calls": _lines(f"Describe_{function.name}" for function in functions),
        "function_cases": _lines(f'    Case "{function.name}": IsOurFunction = True' for function in functions),
        "name_tests": _lines(_name_tests()),
        "trial_cells": trial.CELLS,
        "spill_cell": trial.SPILL_CELL,
        "spill_formula": trial.SPILL.formula,
        "error_cases": _lines(f'    Case "{code}": ErrorNumberOf = {n}' for code, n in ERROR_NUMBERS.items()),
    }
    files = sorted(path for path in (_HERE / "vba").iterdir() if path.suffix in (".bas", ".cls"))
    return {path.stem: _filled(path.name, **values).replace("\n", "\r\n") for path in files}


def _name_tests() -> Iterator[str]:
    for word, names in groupby(sorted(catalogue()), key=lambda name: name.partition("_")[0]):
        yield f'If InStr(upperCaseFormula, "{word}_") > 0 Then'
        yield from (f'    If InStr(upperCaseFormula, "{name}(") > 0 Then MayCallOurs = True' for name in names)
        yield "End If"


def _wrapper(function: Function) -> str:
    names = [in_vba(parameter.name) for parameter in function.parameters]
    return _filled(
        "why.bas.in" if function.name == "SHIPECON_WHY" else "function.bas.in",
        name=function.name,
        summary=wording.literal(function.summary),
        # All are optional to VBA, so that a skipped one reaches Python and gets its sentence.
        parameters=", ".join(f"Optional {name} As Variant" for name in names),
        arguments=", ".join(f"CellsOf({name})" for name in names),
        no_others=" And ".join(f"IsMissing({name})" for name in names[1:]),
    )


def _description(function: Function) -> str:
    texts = [
        f"texts({n}) = {wording.literal(wording.argument_help(parameter))}"
        for n, parameter in enumerate(function.parameters)
    ]
    return _filled(
        "description.bas.in",
        name=function.name,
        summary=wording.literal(function.summary),
        category=wording.literal(f"shipecon: {function.category}"),
        texts=_lines([f"ReDim texts(0 To {len(texts) - 1})", *texts] if texts else []),
    )


def _filled(file_name: str, **values: str) -> str:
    source = (_HERE / "vba" / file_name).read_text(encoding="ascii")
    return re.sub(r"\{\{(\w+)}}", lambda match: values[match[1]], source)


def _lines(lines: Iterable[str]) -> str:
    return "\n".join(f"    {line}" for line in lines)


def _in_order(templates: list[str]) -> list[str]:
    others = [name for name in templates if name not in (*_TEMPLATES_FIRST, *_TEMPLATES_LAST)]
    return [name for name in (*_TEMPLATES_FIRST, *others, *_TEMPLATES_LAST) if name in templates]


def ribbon() -> bytes:
    root = etree.parse(_HERE / "ribbon.xml", etree.XMLParser(remove_comments=True)).getroot()

    def add(parent: Element, kind: str, key: str, label: str, **more: str) -> Element:
        identifier = "shipecon_" + re.sub(r"\W", "_", key)
        return etree.SubElement(parent, sibling_tag(root, kind), {"id": identifier, "label": label, **more})

    def button(parent: Element, tag: str, label: str, **attributes: str) -> None:
        add(parent, "button", tag, label, tag=tag, onAction="ShipeconButton", **attributes)

    menus = {menu.get("id"): menu for menu in root.iter("{*}menu")}
    for name in _in_order(library.blank_names()):
        button(menus["shipeconNew"], f"blank {name}", name.replace("-", " ").capitalize())
    examples = add(menus["shipeconNew"], "menu", "examples", "Examples")
    for name in _in_order(library.names()):
        parent = examples if name in library.blank_names() else menus["shipeconNew"]
        button(parent, f"new {name}", name.replace("-", " ").capitalize())
    with_settings = [function for function in catalogue().values() if function.settings]
    for menu, action, functions in (
        ("shipeconSettings", "settings", with_settings),
        ("shipeconHelp", "help", list(catalogue().values())),
    ):
        for category, group in groupby(functions, key=lambda function: function.category):
            submenu = add(menus[menu], "menu", f"{action} menu {category}", category)
            for function in group:
                button(submenu, f"{action} {function.name}", function.name, supertip=function.summary)
    return serialise(root)
