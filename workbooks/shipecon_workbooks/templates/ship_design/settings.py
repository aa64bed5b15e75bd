"""The prices and coefficients behind the ships."""

from collections.abc import Sequence
from dataclasses import dataclass

from shipecon_udfs.internal import design as declared
from shipecon_udfs.internal.parameters import FRACTION, Number, Parameter
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.ship_design.workings import short_status

WIDTHS = [26, 14, 12, 84]

_EVERY_SHEET = {
    "Building prices": declared.BUILDING,
    "Running costs": [declared.LIFE, *declared.RUNNING, *declared.AT_SEA, *declared.STORES],
    "Power": [*declared.RESISTANCE, *(one for one in declared.PROPULSION if one != declared.CONSUMPTION)],
    "Weights and deck": [*declared.WEIGHTS, *declared.DECK],
}
_NOT_CONTAINERS = [declared.HOLD_RATIO, declared.KG_RATIO]
_BALLAST = next(one for one in declared.BULK_VOYAGE if one.name == "ballast_speed_ratio")


@dataclass(frozen=True)
class Settings:
    """The names of the inputs that each model takes."""

    sizing: list[str]
    optimiser: list[str]
    service: list[str]


def lay_out(page: Page) -> Settings:
    lines = page.lines("A4")

    def section(title: str, parameters: Sequence[Parameter]) -> list[str]:
        lines.heading(title)
        for one in parameters:
            label = one.name.replace("_", " ").capitalize().replace("Lcb", "LCB").replace("Kg", "KG")
            lines.input(label, one, one.default, _shown(one), one.help)
        lines.skip()
        return [one.name for one in parameters]

    every = [name for title, group in _EVERY_SHEET.items() for name in section(title, group)]
    full = section("Holds (not for Containers)", _NOT_CONTAINERS)
    sizing = section(
        "Yard credit and engine (for Design and Studies only)", [*declared.CREDIT, declared.CONSUMPTION, _BALLAST]
    )
    short_status(page, "D1")
    return Settings([*every, *full, *sizing], [*every, *full], every)


def _shown(parameter: Parameter) -> str | None:
    if not isinstance(parameter, Number):
        return None
    if parameter.unit == FRACTION:
        return "0.0##%"
    return style.WHOLE if parameter.high >= 3_000 else "#,##0.0####"
