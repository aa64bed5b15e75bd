"""The prices and coefficients behind the ships."""

from collections.abc import Sequence
from dataclasses import dataclass

from shipecon.internal.design import BASES
from shipecon_udfs.internal import design as declared
from shipecon_udfs.internal.parameters import FRACTION, Number, Parameter
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.ship_design.workings import by_basis, short_status, written

WIDTHS = [26, 14, 12, 13, 84]

_NEWER = [declared.POWER_FACTOR, declared.AUXILIARIES]  # not in the papers, so blank in their example
_EVERY_SHEET = {
    "Building prices": declared.BUILDING,
    "Running costs": [declared.LIFE, *declared.RUNNING, *declared.AT_SEA, *declared.STORES],
    "Power": [
        *declared.RESISTANCE,
        *(parameter for parameter in declared.PROPULSION if parameter != declared.CONSUMPTION),
        *_NEWER,
    ],
    "Weights and deck": [*declared.WEIGHTS, *declared.DECK],
}
_NOT_CONTAINERS = [declared.HOLD_RATIO, declared.KG_RATIO]
_BALLAST = next(parameter for parameter in declared.BULK_VOYAGE if parameter.name == "ballast_speed_ratio")


@dataclass(frozen=True)
class Settings:
    """The names of the inputs that each model takes."""

    sizing: list[str]
    optimiser: list[str]
    service: list[str]


def lay_out(page: Page) -> Settings:
    lines = page.lines("A4", notes=False)

    def section(title: str, parameters: Sequence[Parameter]) -> list[str]:
        page.heading(f"A{lines.row}:E{lines.row}", title)
        lines.skip()
        for setting in parameters:
            label = setting.name.replace("_", " ").capitalize().replace("Lcb", "LCB").replace("Kg", "KG")
            plain = setting.but(help=setting.help.partition(". On basis")[0])
            unset = "by her size" if setting.name == "deadweight_dues" else "see the note"
            words = by_basis(*(written(setting, getattr(basis, setting.name), unset) for basis in BASES.values()))
            page.put(lines.cell(3), f'=IF({setting.name}="",{words},"")', style.NOTE)
            page.live(lines.cell(3))
            page.put(lines.cell(4), plain.help, style.NOTE)
            lines.input(label, plain, None if setting in _NEWER else setting.default, _shown(setting))
        lines.skip()
        return [parameter.name for parameter in parameters]

    every = [name for title, group in _EVERY_SHEET.items() for name in section(title, group)]
    every.append(declared.BASIS.name)  # on Design
    full = section("Holds (not for Containers)", _NOT_CONTAINERS)
    sizing = section(
        "Yard credit and engine (for Design and Studies only)", [*declared.CREDIT, declared.CONSUMPTION, _BALLAST]
    )
    short_status(page, "E1")
    return Settings([*every, *full, *sizing], [*every, *full], every)


def _shown(parameter: Parameter) -> str | None:
    if not isinstance(parameter, Number):
        return None
    if parameter.unit == FRACTION:
        return "0.0##%"
    return style.WHOLE if parameter.high >= 3_000 else "#,##0.0####"
