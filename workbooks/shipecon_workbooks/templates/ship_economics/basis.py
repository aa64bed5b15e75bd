"""The Basis sheet, and the grey figures on Assumptions that stand for what is left blank."""

from dataclasses import replace

from shipecon.internal import basis
from shipecon.internal.economics import BASES, UNITS, USUAL_SPEEDS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import (
    FORMATS,
    OF_1981_ONLY,
    OPTIONAL,
    SECTIONS,
    show_if_blank,
)
from shipecon_workbooks.templates.ship_economics.parameters import titled
from shipecon_workbooks.xlsx.areas import Area, address, cell_in

_SOURCES = {
    "ship_price": "Firm. Newbuilding prices of 2025 and November 2026, from Xclusiv and Intermodal",
    "opex_per_day": "Fair to Kamsarmax, from listed owners' reports of 2024 and 2025; ours above. No docking",
    "consumption": f"Fair. The Baltic's standard ships, laden at {basis.AT_SPEED} kn. The Newcastlemax is scaled",
    "exponent": "Fair. Fitted to the Baltic's speed tables",
    "ballast_fuel_ratio": "Fair. From the same tables",
    "load_rate": "Weak. Between Tubarao and Port Hedland for the two largest; ours for the rest",
    "discharge_rate": "Fair for the two largest, from the Baltic's ore routes; ours for the rest",
    "port_costs": "Weak. Two ore trades and one grain trade of 2026; ours for the rest",
    "scrap_value": "Weak. South Asian prices of 2024 to 2026, on light ships that were not checked",
}
_WORDS = {
    "max_cargo": "her intake",
    "min_deadweight": "no limit",
    "max_deadweight": "no limit",
}
_NOTE = (
    "Between these ships each figure follows a smooth curve. Cargo rates and port costs belong to the trade more than "
    "to the ship: type your own on Assumptions. The conventions below are ours. Gathered in December 2026."
)


def lay_out(template: Template, front: Page, my_ship: Area) -> None:
    """`my_ship` is her breakdown."""
    subtitle = "What stands for a blank on Assumptions. To use another figure, type it there."
    page = template.page("Basis", "The basis of 2026", subtitle, [34, *[13] * len(basis.CLASSES), 76])
    page.fit_one_page()
    page.column_heads("A4", ["By size", *basis.CLASSES, "How sure, and the source"], lines=1)
    for row, (name, values) in enumerate({"deadweight": basis.DEADWEIGHTS, **basis.BY_SIZE}.items(), 5):
        page.put(f"A{row}", "Deadweight, t" if name == "deadweight" else titled(name))
        for column, value in enumerate(values, 2):
            page.put(address((row, column)), value, style.WORKING, FORMATS[name])
        page.put(f"G{row}", _SOURCES.get(name), style.NOTE)
    page.paragraph(f"A{row + 1}:G{row + 1}", _NOTE, replace(style.PARAGRAPH, size=9))

    for name in basis.BY_SIZE:
        show_if_blank(front, name, str(cell_in(my_ship, list(UNITS).index(name), 1)))
    show_if_blank(front, "at_speed", "speed")
    _conventions(page, front, row + 3)


def _conventions(page: Page, front: Page, row: int) -> None:
    page.column_heads(f"A{row}", ["For every size", *map(str, BASES)], lines=1)
    for name in OPTIONAL:
        if name in _WORDS:
            show_if_blank(front, name, f'"{_WORDS[name]}"', live=True)
        elif name not in (*basis.BY_SIZE, "at_speed"):
            row += 1
            page.put(f"A{row}", titled(name))
            then, today = (
                page.put(f"{column}{row}", value, style.WORKING, FORMATS[name])
                for column, value in zip("BC", _by_year(name), strict=True)
            )
            show_if_blank(front, name, f"IF(basis={basis.YEAR},{today},{then})", live=True)


def _by_year(name: str) -> tuple[object, object]:
    if name in ("min_speed", "max_speed"):
        return USUAL_SPEEDS[name == "max_speed"], basis.SPEEDS[name == "max_speed"]
    then, today = (getattr(basis, name) for basis in BASES.values())
    if name == "generator_fuel_price":
        return then, f"{basis.GAS_OIL_RATIO} x fuel"
    return then, "not used" if name in SECTIONS[OF_1981_ONLY] else "as the basis" if today is None else today
