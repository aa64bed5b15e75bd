"""The three sheets on which users keep their own ships, ports and distances."""

from dataclasses import replace

from shipecon.internal.voyage import CANALS
from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal.parameters import Choice, Number, Parameter, Text
from shipecon_udfs.internal.speed import CONDITIONS, STANDARD_SHIP
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.keys import at
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate.inputs import INPUTS, LEG_INPUTS
from shipecon_workbooks.xlsx.areas import address

SHIPS, PORTS, DISTANCES = 30, 40, 100  # rows
SPEED_ROWS = 2
_HEAD_ROW = 4
_Column = tuple[str, str, Parameter, float]  # key, heading, rule, width

_NAME = Text("name", "", "As you will type it on Estimate")
SHIP_FIGURES = {
    "deadweight": "Deadweight, t",
    "summer_draft": "Summer draft, m",
    "beam": "Beam, m",
    "tpc": "TPC",
    "grain_capacity": "Grain, m3",
    "constants": "Constants, t",
    "bunkers_on_board": "Bunkers, t",
    "fresh_water": "Fresh water, t",
    "port_idle_fuel": "Port, idle, t/day",
    "port_working_fuel": "Port, working, t/day",
    "sea_gas_oil": "Gas oil at sea, t/day",
    "port_gas_oil": "Gas oil in port, t/day",
}


def _speeds(point: int) -> list[_Column]:
    which = "" if point == 1 else "Other "
    return [
        (f"{condition}_{rule.name}_{point}", f"{which}{condition}, {rule.unit}".capitalize(), rule, 9)
        for condition in reversed(CONDITIONS)
        for rule in (
            common.SPEED.but(help="She is estimated at this speed" if point == 1 else "A second row for the what-ifs"),
            common.CONSUMPTION.but(help="Main fuel a day at the speed to the left"),
        )
    ]


def lay_out(formulas: Formulas, template: Template) -> None:
    like = STANDARD_SHIP.but(help="Fills in what you leave blank")
    figures: list[_Column] = [(name, head, INPUTS[name], 10.5) for name, head in SHIP_FIGURES.items()]
    ships = [("name", "Name", _NAME, 22), ("class", "Like", like, 14), *figures[:5], *_speeds(1), *figures[5:]]
    subtitle = "Choose one by name on Estimate. What you leave blank comes from the standard ship that she is like."
    _sheet(formulas, template, "My ships", subtitle, "own_ship", SHIPS, [*ships, *_speeds(2)])
    ports: list[_Column] = [
        ("name", "Name", _NAME, 26),
        ("near", "Miles as for", Text("near", "", "The nearest port on the Ports sheet"), 26),
        ("extra", "Miles more", Number("extra", "nm", "Added to each passage to or from it", -1_000, 3_000), 12),
        ("zone", "Carbon zone", LEG_INPUTS["zone"].but(help="Blank takes that port's"), 18),
        ("eca", "ECA port", LEG_INPUTS["in_eca"].but(help="Blank takes that port's"), 12),
    ]
    subtitle = (
        "A port that the list lacks, or your own word on one that it has. Name a listed port near it for the miles."
    )
    _sheet(formulas, template, "My ports", subtitle, "own_port", PORTS, ports)
    distances: list[_Column] = [
        ("from", "Between", _NAME, 26),
        ("to", "And", _NAME, 26),
        ("miles", "Miles", LEG_INPUTS["distance"], 12),
        ("eca", "Of which ECA", LEG_INPUTS["eca_distance"].but(help="Blank takes the list's, if it has the pair"), 14),
        ("canal", "Canal", Choice("canal", "", "The canal that these miles go through", CANALS), 14),
    ]
    subtitle = "These come before the list's, in either direction. Give a pair a row for each way that she may go."
    _sheet(formulas, template, "My distances", subtitle, "own_distance", DISTANCES, distances)


def _sheet(
    formulas: Formulas, template: Template, title: str, subtitle: str, family: str, rows: int, columns: list[_Column]
) -> None:
    page = template.page(title, title, subtitle, [4, *(width for *_, width in columns)])
    page.do_not_print()
    page.sheet.freeze_panes = f"C{_HEAD_ROW + 1}"
    page.column_heads(f"A{_HEAD_ROW}", ["", *(head for _, head, *_ in columns)], lines=3)
    first, last = _HEAD_ROW + 1, _HEAD_ROW + rows
    for number in range(1, rows + 1):
        page.put(f"A{_HEAD_ROW + number}", number, replace(style.SUBTITLE, align="center"))
    formulas.key(at(family, "number"), page.area(f"A{first}:A{last}"))
    for column, (key, head, rule, _) in enumerate(columns, 2):
        cells = f"{address((first, column))}:{address((last, column))}"
        shown = style.TEXT if isinstance(rule, Text) else style.GENERAL
        formulas.key(at(family, key), page.inputs(cells, rule.but(default=None), [], shown, label=head))
        if isinstance(rule, Text) and key != "near":
            template.own_names.append(page.area(cells))
