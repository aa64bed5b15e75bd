"""The inputs on the Speed sheet, filled with a Supramax's voyage."""

from dataclasses import replace
from typing import Any

from shipecon_udfs.internal import emissions
from shipecon_udfs.internal import speed as declared
from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal.parameters import REQUIRED, Parameter
from shipecon_udfs.internal.speed import CONDITIONS, FUEL_PRICE, MAX_DAYS, SETTING, STANDARD_SHIP
from shipecon_udfs.internal.voyage import CARGO, COMMISSION, SETTINGS
from shipecon_workbooks.kit import left_over, style
from shipecon_workbooks.kit.page import Lines, Page
from shipecon_workbooks.xlsx.areas import address, position

WIDTHS = [24, 14, 9, 2, 9, 9, 10, 10, 9, 9, 9, 8, 9, 13, 9, 13]
LEGS, FIRST_LEG_ROW = 6, 7
_SCOPES_ROW = 49
TABLE_ROWS = 5

_VOYAGE = {setting.name: setting for setting in SETTINGS}
_LEG_COLUMNS: list[tuple[str, Parameter, str]] = [
    ("Distance, nm", common.DISTANCE, style.WHOLE),
    ("Condition", declared.LEGS.columns[1].but(help="Blank means laden"), style.GENERAL),
    ("Loss of value, $/day", SETTING["value_loss_per_day"], style.WHOLE),
    ("Days allowed", MAX_DAYS, style.TWO),
    ("Fuel on board, t", SETTING["fuel_on_board"], style.ONE),
    ("Own fuel price, $/t", FUEL_PRICE.but(help="This leg's own fuel price"), style.WHOLE),
    ("EU scope", emissions.SCOPE.but(name="eu_scope", help="100% between EEA ports, 50% into or out of the EEA"), "0%"),
]
_EXAMPLE_LEGS: list[list[Any]] = [[2_400, "ballast"], [6_200, "laden"]]


def lay_out(page: Page) -> None:
    lines = page.lines("A4", notes=False)
    lines.heading("Ship")
    lines.input(
        "Standard ship", STANDARD_SHIP.but(help="Used where a table below is blank", default=None), "Supramax 63"
    )
    lines.input("Least speed", SETTING["min_speed"], None)
    lines.input("Greatest speed", SETTING["max_speed"], None)
    lines.input(
        "Power at top laden speed", SETTING["power"].but(help="At the top of the laden table"), 7_000, style.WHOLE
    )
    lines.input("Power limit", SETTING["max_power"], None, style.WHOLE)
    lines.heading("Time and fuel")
    lines.input("Hire or daily cost", common.DAILY_COST, 15_000, style.WHOLE)
    generators = common.DAILY_COST.but(
        name="generator_cost", help="Generator fuel a day at sea", usual=(20, 15_000), default=0
    )
    lines.input("Generator fuel", generators, 100, style.WHOLE)
    lines.input("Fuel price", FUEL_PRICE, 520)
    lines.input("Weather margin", declared.WEATHER_MARGIN, 0.05)
    lines.input("Deadline, all legs at sea", MAX_DAYS.but(help="Days at sea over all legs"), None)
    lines.heading("Freight (blank: least cost only)")
    lines.input("Cargo", CARGO.but(default=None), 55_000)
    lines.input("Freight", common.FREIGHT.but(default=None), 24)
    lines.input("Commission", COMMISSION.but(default=0), 0.05)
    fixed = common.VOYAGE_COSTS.but(name="port_costs", help="All that speed does not change, port fuel too", default=0)
    lines.input("Port and other costs", fixed, 150_000, style.WHOLE)
    lines.input("Days in port", declared.PORT_DAYS.but(default=None), 12)
    lines.heading("Carbon, for legs with an EU scope")
    lines.input("Fuel", emissions.EU_FUEL_TYPE, "VLSFO")
    lines.input("Year", emissions.YEAR.but(low=2025, default=None), 2027, "0")
    lines.input("EU allowance price", emissions.ALLOWANCE_PRICE.but(default=None), 75)
    lines.input("Euro", _VOYAGE["euro_rate"], 1.15, style.THREE)
    for label, name in (("EU ETS paid by", "ets_paid_by"), ("FuelEU paid by", "fueleu_paid_by")):
        lines.input(label, _VOYAGE[name].but(help="The owner's costs enter both answers", default=REQUIRED), "owner")
    _own_tables(lines)
    _legs(page)
    _other_scopes(page)
    lines.heading("UK ETS, for legs with a UK scope")
    lines.input("UK allowance price", _VOYAGE["uk_allowance_price"], None)
    lines.input("Pound", _VOYAGE["pound_rate"], None, style.THREE)
    lines.input("UK ETS paid by", _VOYAGE["ukets_paid_by"].but(default=REQUIRED), "owner")
    lines.heading("The example")
    lines.input(left_over.SWITCH_LABEL, left_over.SWITCH, True)
    payers = (f"{charge}_paid_by" for charge in ("ets", "fueleu", "ukets"))
    page.template.keep("weather_margin", "commission", "fuel_type", *payers)


def _own_tables(lines: Lines) -> None:
    page = lines.page
    lines.heading("Her own speed tables; in use, in grey")
    for condition in CONDITIONS:
        page.column_heads(lines.cell(0), [condition.title(), "kn", "t/day"], lines=1)
        for point in range(1, TABLE_ROWS + 1):
            lines.skip()
            rules = (common.SPEED, common.CONSUMPTION.but(help="Main-engine fuel a day at the speed to the left"))
            for offset, rule in enumerate(rules, 1):
                named = rule.but(name=f"{condition}_{rule.name}_{point}", default=None)
                page.input(lines.cell(offset), named, None, label=f"{condition.title()} {rule.name} {point}")
        lines.skip()
    lines.input("Exponent (one row)", SETTING["exponent"], None)


def tall_heads(page: Page, first_cell: str, heads: list[str]) -> None:
    """Over two rows, so that the inputs beside them keep their height."""
    row, left = position(first_cell)
    for column, head in enumerate(heads, left):
        page.put(f"{address((row, column))}:{address((row + 1, column))}", head, style.COLUMN_HEAD)


def _other_scopes(page: Page) -> None:
    page.heading(f"E{_SCOPES_ROW}:L{_SCOPES_ROW}", "Legs to or from Norway, Iceland or the UK")
    page.column_heads(f"F{_SCOPES_ROW + 1}", [f"Leg {leg}" for leg in range(1, LEGS + 1)], lines=1)
    for row, what, title, meaning in (
        (2, "fueleu_scope", "FuelEU", "If not the EU scope. Norway and Iceland count as foreign until they join it"),
        (3, "uk_scope", "UK ETS", "100% between UK ports, 50% between Great Britain and Northern Ireland"),
    ):
        page.put(f"E{_SCOPES_ROW + row}", title, style.WORKING_TEXT)
        for leg in range(1, LEGS + 1):
            rule = emissions.SCOPE.but(name=f"leg_{leg}_{what}", help=meaning, default=None)
            page.input(address((_SCOPES_ROW + row, 5 + leg)), rule, None, "0%", label=f"Leg {leg} {title} scope")


def _legs(page: Page) -> None:
    page.heading("E4:L4", "Legs")
    tall_heads(page, "E5", ["Leg", *(head for head, *_ in _LEG_COLUMNS)])
    for leg in range(1, LEGS + 1):
        row = FIRST_LEG_ROW + leg - 1
        page.put(f"E{row}", leg, replace(style.WORKING, align="center"))
        example = dict(enumerate(_EXAMPLE_LEGS[leg - 1])) if leg <= len(_EXAMPLE_LEGS) else {}
        for index, (_, rule, number_format) in enumerate(_LEG_COLUMNS):
            named = rule.but(name=f"leg_{leg}_{rule.name}", default=None)
            label = f"Leg {leg} {rule.name.replace('_', ' ')}"
            page.input(f"{'FGHIJKL'[index]}{row}", named, example.get(index), number_format, label=label)
