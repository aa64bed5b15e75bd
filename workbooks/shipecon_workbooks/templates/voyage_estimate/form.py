"""The inputs on the Estimate sheet, filled with a Kamsarmax's round voyage to Brazil."""

import datetime as dt
from dataclasses import replace
from typing import Any

from openpyxl.styles import Alignment

from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal import voyage as declared
from shipecon_udfs.internal.parameters import FRACTION, REQUIRED, Choice, Date, Number, Parameter, Text
from shipecon_udfs.internal.speed import CONDITIONS, SETTING, STANDARD_SHIP
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.voyage_estimate.factors import TABLE_ROWS

WIDTHS = [3, 16, 11, 11, 9, 11, 12, 8, 9, 11, 9, 9, 6, 6, 9, 14, 8, 8, 1, 20, 14, 6]
LEGS = 10
START_ROW = 22  # of the rotation; the legs follow it
LOWER_ROW = START_ROW + LEGS + 2
SHORT_DATE = "d mmm yy hh:mm"

_DECLARED = {parameter.name: parameter for parameter in (*declared.ARGUMENTS, *declared.SETTINGS)}
_DECLARED |= {
    "ship_name": Text("ship_name", "", "For the record", default=None),
    "cargo_name": Text("cargo_name", "", "For the record", default=None),
    "standard_ship": STANDARD_SHIP.but(help="Fills in what you leave blank of her size and speed tables", default=None),
    "deadweight": common.DEADWEIGHT.but(default=None),
    "ship_price": common.SHIP_PRICE.but(help="Her value, for the voyage profit rate index", default=None),
    "min_speed": SETTING["min_speed"].but(help="The slowest that the what-ifs may go", low=1),
}
_NEEDED = ("hire", "eca_fuel_price")
_LEG_HEADS = {
    "activity": ("Activity", style.GENERAL),
    "distance": ("Distance, nm", style.WHOLE),
    "eca_distance": ("Of which ECA, nm", style.WHOLE),
    "weather_margin": ("Own margin", "0.0%"),
    "tonnes": ("Tonnes, if not the rest", style.WHOLE),
    "rate": ("Rate, t/day", style.WHOLE),
    "terms": ("Terms", style.GENERAL),
    "turn_hours": ("Turn time, hours", style.ONE),
    "extra_days": ("Extra days", style.TWO),
    "cost": ("Port or canal, $", style.WHOLE),
    "in_eu": ("EU port", style.GENERAL),
    "in_eca": ("ECA port", style.GENERAL),
}
_EXAMPLE_LEGS: list[tuple[Any, ...]] = [
    ("Santos", "load", 5_430, 420, None, None, 8_000, "SSHEX", 12, 2, 65_000, False, False),
    ("Hamburg", "discharge", 5_680, 670, None, None, 15_000, "SHINC", 12, 0.5, 95_000, True, True),
]


class Block:
    """Lines of label, value and unit. The label runs over the columns left of the value."""

    def __init__(self, formulas: Formulas, page: Page, columns: str, row: int, title: str) -> None:
        self.formulas, self.page, self.row = formulas, page, row
        self._label, self._value, self._unit, self._last = list(columns)
        self.heading(title)

    def heading(self, title: str) -> None:
        self.page.heading(f"{self._label}{self.row}:{self._last}{self.row}", title)
        self.row += 1

    def input(self, label: str, name: str, value: Any = None, number_format: str | None = None) -> None:
        parameter = _DECLARED[name]
        # A blank must not stand for a default that the sheet does not show.
        if name in _NEEDED or parameter.default not in (None, 0):
            parameter = parameter.but(default=REQUIRED)
        self.page.input(f"{self._value}{self.row}", parameter, value, number_format, label=label)
        if isinstance(parameter, Text | Choice | Date):
            self.page.sheet.merge_cells(f"{self._value}{self.row}:{self._last}{self.row}")
            self.page.sheet[f"{self._value}{self.row}"].alignment = Alignment("center", "center")
            self.describe(label, None)
        else:
            self.describe(label, None if parameter.unit == FRACTION else parameter.unit or None)

    def particular(self, label: str, name: str, number_format: str) -> None:
        """An input that the standard ship fills in. Her figure then shows in place of the unit."""
        self.input(label, name, None, number_format)
        unit, used = _DECLARED[name].unit, f"{{used_{name}}}"
        shown = f'=IF(AND(N({name})=0,{used}>0),{used},"{unit}")'
        self.formulas.put(self.page, f"{self._unit}{self.row - 1}", shown, f'{number_format}" {unit}"', style.NOTE)

    def result(
        self, label: str, formula: str, unit: str, number_format: str, name: str | None, look: style.Style
    ) -> None:
        cells = f"{self._value}{self.row}" + ("" if unit else f":{self._last}{self.row}")
        look = look if unit else replace(look, align="center")
        self.formulas.put(self.page, cells, formula, number_format, look, name=name)
        self.describe(label, unit.strip() or None, bold=look.bold)

    def describe(self, label: str, unit: str | None, *, bold: bool = False) -> None:
        self.page.put(f"{self._label}{self.row}", label, replace(style.LABEL, bold=bold, align="left", indent=1))
        if unit:
            self.page.put(f"{self._unit}{self.row}", unit, style.NOTE)
        self.row += 1


def lay_out(formulas: Formulas, page: Page) -> None:
    _ship(Block(formulas, page, "ACDD", 4, "Ship"))
    _cargo(Block(formulas, page, "EGHH", 4, "Cargo and freight"))
    _bunkers(Block(formulas, page, "IKLL", 4, "Speed, bunkers and carbon"))
    _rotation(formulas, page)
    _speed_tables(formulas, page)
    _smaller_lines(Block(formulas, page, "EGHH", LOWER_ROW, "Smaller lines"))
    _conventions(Block(formulas, page, "IKLL", LOWER_ROW, "Conventions"))


def _ship(block: Block) -> None:
    block.input("Name", "ship_name", "Example")
    block.input("Standard ship", "standard_ship", "Kamsarmax 82")
    block.particular("Deadweight", "deadweight", style.WHOLE)
    block.particular("Summer draft", "summer_draft", "0.00")
    block.particular("TPC", "tpc", "0.0")
    block.particular("Grain capacity", "grain_capacity", style.WHOLE)
    block.input("Constants", "constants", 400, style.WHOLE)
    block.input("Bunkers on board", "bunkers_on_board", 1_200, style.WHOLE)
    block.input("Fresh water", "fresh_water", 200, style.WHOLE)
    block.input("Hire or daily cost", "hire", 15_000, style.WHOLE)
    block.input("Hire commission", "hire_commission", 0.0375)
    block.input("Ship's value", "ship_price", 32_000_000)
    block.input("Type, for CII", "ship_type", "bulk carrier")
    block.input("Gross tonnage", "gross_tonnage")


def _cargo(block: Block) -> None:
    block.input("Cargo", "cargo_name", "Soya beans")
    block.input("Contract maximum", "max_cargo", 72_600)
    block.input("Stowage factor", "stowage_factor", 1.35)
    block.input("Draft limit", "max_draft", 13.3)
    block.input("Water density there", "water_density", 1.025, style.THREE)
    block.input("Load line", "load_line", "summer")
    block.input("Freight", "freight", 27.5)
    block.input("Lump sum", "lump_sum", None, style.WHOLE)
    block.input("Address commission", "address_commission", 0.0375)
    block.input("Brokerage", "brokerage", 0.0125)
    block.input("Laydays", "laydays", dt.date(2027, 1, 20))
    block.input("Cancelling", "cancelling", dt.date(2027, 1, 29))
    block.input("Own target TCE", "target_tce", None, style.WHOLE)
    block.input("Gross-up for TCE", "tc_commission", 0.05)


def _bunkers(block: Block) -> None:
    block.input("Ballast speed", "ballast_speed", 13)
    block.input("Laden speed", "laden_speed", 12.5)
    block.input("Weather margin", "weather_margin", 0.05)
    block.input("Main fuel", "fuel_type", "VLSFO")
    block.input("Main fuel price", "fuel_price", 520)
    block.input("ECA fuel and gas oil", "eca_fuel_type", "MGO")
    block.input("ECA fuel price", "eca_fuel_price", 740)
    block.input("In port, idle", "port_idle_fuel", 3)
    block.input("In port, working", "port_working_fuel", 3.5)
    block.input("Gas oil at sea", "sea_gas_oil", 0.1)
    block.input("Gas oil in port", "port_gas_oil", 0.1)
    block.input("EU allowance price", "allowance_price", 75)
    block.input("EU ETS paid by", "ets_paid_by", "owner")
    block.input("FuelEU paid by", "fueleu_paid_by", "owner")


def _smaller_lines(block: Block) -> None:
    block.input("Ballast bonus", "ballast_bonus", None, style.WHOLE)
    block.input("Demurrage", "demurrage", None, style.WHOLE)
    block.input("Despatch", "despatch", None, style.WHOLE)
    block.input("Freight tax", "freight_tax")
    block.input("Hold cleaning", "hold_cleaning", 5_000, style.WHOLE)
    block.input("CVE", "cve", 1_500, style.WHOLE)
    block.input("Other costs", "other_costs", None, style.WHOLE)


def _conventions(block: Block) -> None:
    block.input("Euro", "euro_rate", 1.15, style.THREE)
    block.input("SHEX factor", "shex_factor", _DECLARED["shex_factor"].default, style.FOUR)
    block.input("Terms on turn time", "turn_in_terms", True)
    block.input("Fresh water allow.", "fresh_water_allowance", None, style.WHOLE)
    block.input("FuelEU pool price", "fueleu_price", None, style.WHOLE)
    block.input("Earlier deficit years", "earlier_deficits", None, "0")
    block.input("Own CII reduction", "cii_reduction", None, "0.000%")


def _rotation(formulas: Formulas, page: Page) -> None:
    title = "Rotation: each row is a passage and the stay at its end. She is laden while cargo is on board"
    page.heading(f"A{START_ROW - 2}:R{START_ROW - 2}", title)
    heads = ["", "Port", *(head for head, _ in _LEG_HEADS.values())]
    page.column_heads(f"A{START_ROW - 1}", [*heads, "Condition", "Arrives", "Sea days", "Port days"])
    port = Text("start_port", "", "For the record", default=None)
    page.input(f"B{START_ROW}", port, "Rotterdam")
    page.put(f"C{START_ROW}", "Where she starts, whether her last port of call was in the EU, and when", style.NOTE)
    page.input(f"M{START_ROW}", _DECLARED["start_in_eu"], True, label="Start in the EU")
    page.put(f"O{START_ROW}", "sails", style.WORKING)
    page.input(f"P{START_ROW}", _DECLARED["start_date"], dt.date(2027, 1, 4), SHORT_DATE, label="Start date")
    for leg in range(1, LEGS + 1):
        row = START_ROW + leg
        page.put(f"A{row}", leg, replace(style.SUBTITLE, align="center"))
        values = _EXAMPLE_LEGS[leg - 1] if leg <= len(_EXAMPLE_LEGS) else [None] * len(heads[1:])
        columns: list[Parameter] = [port.but(name="port"), *declared.ROTATION.columns]
        for letter, column, value in zip("BCDEFGHIJKLMN", columns, values, strict=True):
            named = column.but(name=f"leg_{leg}_{column.name}", default=None)
            label = f"Leg {leg} {column.name.replace('_', ' ')}"
            page.input(f"{letter}{row}", named, value, _LEG_HEADS.get(column.name, ("", None))[1], label=label)
        formulas.key(f"typed_leg_{leg}", page.area(f"B{row}:N{row}"))


def _speed_tables(formulas: Formulas, page: Page) -> None:
    block = Block(formulas, page, "ACDD", LOWER_ROW, "Speed tables (blank: the standard ship's)")
    for condition in reversed(CONDITIONS):
        page.put(f"A{block.row}:B{block.row}", f"{condition.title()} (in use, in grey)", style.COLUMN_HEAD)
        page.column_heads(f"C{block.row}", ["kn", "t/day"], lines=1)
        for point in range(1, TABLE_ROWS + 1):
            row = block.row + point
            pair = f'{{{condition}_speeds[{point}]}}&" kn on "&{{{condition}_burns[{point}]}}&" t/day"'
            in_use = f'=IFERROR(IF({point}>{{{condition}_count}},"",{pair}),"")'
            formulas.put(page, f"A{row}:B{row}", in_use, look=style.NOTE)
            rules: tuple[tuple[str, str, Number], ...] = (
                ("C", "speed", common.SPEED.but(help=f"A speed in her {condition} table")),
                ("D", "consumption", common.CONSUMPTION.but(help="Main fuel a day at the speed to the left")),
            )
            for letter, what, rule in rules:
                named = rule.but(name=f"{condition}_{what}_{point}", default=None)
                page.input(f"{letter}{row}", named, None, label=f"{condition.title()} {what} {point}")
        block.row += TABLE_ROWS + 1
    block.input("Exponent (one row)", "exponent")
    block.input("Least speed", "min_speed")
