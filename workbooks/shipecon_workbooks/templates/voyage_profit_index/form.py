"""The numbered lines of Table 6.1."""

import datetime as dt
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font

from shipecon.internal.economics import DAYS_IN_YEAR
from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal.parameters import FRACTION, Date, Flag, Number, Parameter, Text
from shipecon_udfs.internal.speed import WEATHER_MARGIN
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import left_over, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx.areas import Area, address

HOURS_A_DAY = 24
# Each line of the paper's that a running cost a day replaces.
_BY_LINES = ("insurance_rate", "overhead_rate", "crew", "crew_wage")
_RUNNING_COST = Number(
    "opex_per_day",
    "$/day",
    "Crew, stores, repairs, insurance and management, for each calendar day. It replaces lines 13 to 19",
    0,
    200_000,
    usual=(1_000, 30_000),
    default=None,
)
_CELL_LABEL = replace(style.WORKING_TEXT, wrap=False)
_MARGIN = replace(style.NOTE, ruled=True)


class _Form:
    """Columns: section, line number, item, figure, unit, amount, note."""

    def __init__(self, page: Page) -> None:
        self.page, self.row = page, 5
        self.lines: dict[str, Area] = {}

    @contextmanager
    def section(self, title: str) -> Iterator[None]:
        first = self.row
        yield
        self.page.put(f"A{first}:A{self.row - 1}", title, style.COLUMN_HEAD)
        self.page.sheet[f"A{first}"].alignment = Alignment("center", "center", textRotation=90)

    def input(
        self,
        number: int | None,
        label: str,
        parameter: Parameter,
        value: Any,
        number_format: str | None = None,
        note: str = "",
    ) -> None:
        self._frame(number, label, "" if parameter.unit == FRACTION else parameter.unit, note)
        self.page.input(f"D{self.row}", parameter, value, number_format, label=label.strip())
        if isinstance(parameter, Text):
            self.page.sheet.merge_cells(f"D{self.row}:F{self.row}")
        self.row += 1

    def figure(
        self,
        number: int | None,
        label: str,
        formula: str,
        unit: str,
        number_format: str,
        note: str,
        name: str = "",
    ) -> Area:
        self._frame(number, label, unit, note)
        self.row += 1
        return self.page.put(f"D{self.row - 1}", formula, style.WORKING, number_format, name=name)

    def amount(
        self, number: int | None, label: str, name: str, formula: str, note: str, *, total: bool = False
    ) -> None:
        self._frame(number, label, "", note, bold=True)
        look = style.TOTAL if total else style.WORKING
        self.page.put(f"F{self.row}", self.page.gated(formula), look, style.TWO, name=name)
        self.row += 1

    def repeat(self, number: int, label: str, name: str, note: str) -> None:
        self._frame(number, label, "", note, bold=True)
        self.page.put(f"F{self.row}", f"={name}", style.ANSWER, style.TWO)
        self.page.red_if_loss(f"F{self.row}")
        self.row += 1

    def _frame(self, number: int | None, label: str, unit: str, note: str, *, bold: bool = False) -> None:
        self.page.put(f"B{self.row}", number, replace(_MARGIN, align="center", indent=0), r"\(0\)")
        self.page.put(f"C{self.row}", label, replace(_CELL_LABEL, bold=bold))
        for column, text in zip("DEFG", (None, unit, None, note), strict=True):
            self.page.put(f"{column}{self.row}", text or None, _MARGIN)


def lay_out(page: Page) -> dict[str, Area]:
    """Returns the unnamed workings that the answers need."""
    page.column_heads("A4", ["", "No.", "Item", "Figure", "Unit", "Amount, $", "Note"], lines=1)
    form = _Form(page)
    with form.section("Ship"):
        _particulars(form)
    with form.section("Voyage"):
        _voyage(form)
    with form.section("Freight"):
        form.amount(7, "Freight earned", "freight_revenue", "=cargo*freight", "(8) x (9)", total=True)
        form.input(
            8, "  Cargo loaded", Number("cargo", "t", "Cargo", 100, 600_000), 91_740, note="ALPHA: ore, in long tons"
        )
        form.input(9, "  Freight rate", common.FREIGHT, 6.67)
    with form.section("Ship cost"):
        _ship_cost(form)
    with form.section("Voyage expenses"):
        _voyage_expenses(form)
    with form.section(""):
        form.repeat(34, "Voyage profit", "voyage_profit", "(7) - (21) - (33)")
        form.repeat(35, "Voyage profit rate index", "profit_index", "(34) / days / (11) x 100,000")
    _blank_start(page)
    return form.lines


def _blank_start(page: Page) -> None:
    template = page.template
    template.keep("operating_days")
    template.start_with(page.area(f"G{template.area_of('cargo').first[0]}"), None)  # a note about the example
    template.start_with("rounding", False)
    template.start_with("weather_margin", 0.05)
    for name in ("sea_diesel", "port_diesel", "handling_rate"):  # most ships burn one fuel, and load free of cost
        template.start_with(name, 0)


def _particulars(form: _Form) -> None:
    def text(name: str, help: str) -> Text:
        return Text(name, "", help, default=None)

    def record(name: str, unit: str, help: str) -> Number:
        return Number(name, unit, f"{help}, for the record", 1, 500_000, usual=(100, 500_000), default=None)

    form.input(None, "Ship", text("ship_name", "The ship's name"), "M/S ALPHA")
    form.input(None, "Voyage number", text("voyage_number", "Your reference"), "19")
    form.input(None, "Date", Date("voyage_date", "", "For the record", default=None), dt.date(1980, 8, 9))
    form.input(None, "Gross tonnage", record("gross_tonnage", "GT", "Gross tonnage"), 56_809.10)
    form.input(None, "Deadweight", common.DEADWEIGHT, 95_926)
    form.input(None, "Main engine", record("engine_power", "hp", "Engine power"), 20_700, style.WHOLE)
    for label, name, day in (
        ("Built", "built", dt.date(1968, 8, 1)),
        ("Bought", "bought", dt.date(1978, 10, 1)),
    ):
        form.input(
            None, label, Date(f"date_{name}", "", "For the record", default=None, of_spread="first"), day, "mmm yyyy"
        )
    form.input(None, "Life left when bought", common.LIFE, 8, style.ONE, "years to repay her price")


def _voyage(form: _Form) -> None:
    form.input(None, "Load port", Text("load_port", "", "For the record", default=None), "Dampier")
    form.input(None, "Discharge port", Text("discharge_port", "", "For the record", default=None), "Pohang")
    rounding = Flag("rounding", "", "Yes rounds lines 3, 6 and 12 as the paper does. Use No for your own voyages")
    form.input(None, "Round as the paper does", rounding, True, note="lines (3), (6) and (12)")
    form.input(None, left_over.SWITCH_LABEL, left_over.SWITCH, True, note="left in another ship or trade")
    form.input(1, "Average speed", common.SPEED, 14.5)
    daily_run = form.figure(None, "  Day's run", f"=speed*{HOURS_A_DAY}", "nm/day", style.WHOLE, "")
    form.input(2, "Distance between ports", common.DISTANCE, 3_580, style.WHOLE, "one way")
    form.input(None, "  Weather margin", WEATHER_MARGIN, 0, "0.0%", "time and fuel; 5% is usual")
    both_ways = f"=2*distance/{daily_run}*(1+N(weather_margin))"
    exact = form.figure(None, "  Out and back", both_ways, "days", style.TWO, "2 x (2) / day's run, + margin")
    form.lines["exact_sea_days"] = exact
    gated = form.page.gated
    form.figure(3, "Days at sea", gated(_rounded(exact, 0)), "days", style.TWO, "", "sea_days")
    form.input(4, "Days in port", Number("port_days", "days", "At both ports together", 0, 365), 7.5)
    form.input(5, "Operating days a year", common.OPERATING_DAYS, 350, style.WHOLE)
    voyages = gated(_rounded("operating_days/voyage_days", 0))
    form.figure(6, "Voyages a year", voyages, "", style.TWO, "(5) / ((3) + (4))", "voyages_per_year")


def _ship_cost(form: _Form) -> None:
    form.amount(10, "Depreciation and interest", "capital_cost", "=ship_price*capital_rate", "(11) x (12), a year")
    form.input(11, "  Purchase price", common.SHIP_PRICE, 5_085_168)
    form.input(None, "  Interest", common.INTEREST, 0.12)
    rate = form.page.gated(_rounded("PMT(interest,life,-1)", 4))
    form.figure(12, "  Capital rate", rate, "", style.FOUR, "repays (11) over her life", "capital_rate")
    _running_cost(form)
    yearly = "=capital_cost+running_cost"
    form.amount(20, "Ship cost a year", "yearly_ship_cost", yearly, "(10) + running cost a year", total=True)
    share = "=yearly_ship_cost/voyages_per_year"
    form.amount(21, "Ship cost, this voyage", "voyage_ship_cost", share, "(20) / (6)", total=True)


def _running_cost(form: _Form) -> None:
    """A desk knows one figure a day. The paper builds it from three lines, which count only while that is blank."""

    def line(number: int, label: str, name: str, first: str, second: str, note: str) -> None:
        form.amount(number, label, name, f"=IF(ISNUMBER(opex_per_day),0,{_given(first)}*{_given(second)})", note)

    def rate(name: str, most: float) -> Number:
        return Number(name, FRACTION, "A year, on the price", 0, most, default=None)

    form.input(None, "Running cost a day", _RUNNING_COST, None, style.WHOLE, "or fill in (14) to (19)")
    first = form.row
    line(13, "Hull and P&I insurance", "insurance_cost", "ship_price", "insurance_rate", "(11) x (14), a year")
    form.input(14, "  Insurance rate", rate("insurance_rate", 0.2), 0.03)
    line(15, "Overhead and sundries", "overhead_cost", "ship_price", "overhead_rate", "(11) x (16), a year")
    form.input(16, "  Overhead rate", rate("overhead_rate", 0.9), 0.24)
    line(17, "Crew", "crew_cost", "crew", "crew_wage", "(18) x (19), a year")
    form.input(18, "  Number of crew", Number("crew", "", "People on board", 0, 200, default=None), 30, style.WHOLE)
    wage = Number("crew_wage", "$/year", "Average for one person", 0, 1e6, usual=(1_000, 1e6), default=None)
    form.input(19, "  Average wage", wage, 11_460, style.WHOLE)
    unused = FormulaRule(formula=["ISNUMBER(opex_per_day)"], font=Font(color="A0A0A0", strike=True))
    form.page.sheet.conditional_formatting.add(f"C{first}:G{form.row - 1}", unused)
    given = f"OR(ISNUMBER(opex_per_day),COUNT({','.join(_BY_LINES)})={len(_BY_LINES)})"
    _need(form, "opex_per_day", "Running cost a day, in $/day, or all of lines 14 to 19", given)
    yearly = f"=IF(ISNUMBER(opex_per_day),opex_per_day*{DAYS_IN_YEAR},insurance_cost+overhead_cost+crew_cost)"
    form.amount(None, "Running cost a year", "running_cost", yearly, f"{DAYS_IN_YEAR} days, or (13) + (15) + (17)")


def _voyage_expenses(form: _Form) -> None:
    def burn(name: str) -> Number:
        return Number(name, "t/day", "Burnt a day", 0, 600)

    def daily_cost(number: int | None, where: str) -> Area:
        formula = f"={where}_fuel_oil*fuel_oil_price+IF({where}_diesel=0,0,{where}_diesel*{_given('diesel_price')})"
        label = "  Fuel a day " + ("at sea" if where == "sea" else "in port")
        return form.figure(number, label, formula, "$/day", style.TWO, "at the prices of (24)")

    diesel = common.FUEL_PRICE.but(name="diesel_price", help="Diesel or gas oil", default=None)
    fuel_row = form.row
    form.row += 1
    form.input(23, "  At sea, fuel oil", burn("sea_fuel_oil"), 59.5)
    form.input(None, "  At sea, diesel", burn("sea_diesel"), 1.12)
    form.input(24, "  Fuel oil price", common.FUEL_PRICE.but(name="fuel_oil_price", help="Fuel oil"), 211.34)
    form.input(None, "  Diesel price", diesel, 250.07, note="if she burns any")
    _need(form, "diesel_price", "Diesel price, in $/t", "OR(ISNUMBER(diesel_price),N(sea_diesel)+N(port_diesel)=0)")
    at_sea = form.lines["fuel_a_sea_day"] = daily_cost(None, "sea")
    form.input(25, "  In port, fuel oil", burn("port_fuel_oil"), 8.0)
    form.input(None, "  In port, diesel", burn("port_diesel"), 1.12)
    in_port = daily_cost(26, "port")
    next_row, form.row = form.row, fuel_row  # the total heads its lines, but needs their cells
    form.amount(22, "Fuel", "fuel_cost", f"={at_sea}*sea_days+{in_port}*port_days", "over (3) and (4)")
    form.row = next_row

    form.amount(27, "Cargo handling", "handling_cost", "=cargo*handling_rate", "(28) x (29)")
    form.figure(28, "  Cargo loaded", "=cargo", "t", style.WHOLE, "(8)")
    form.input(29, "  Handling rate", Number("handling_rate", "$/t", "Paid by the ship", 0, 200), 0.08)
    form.amount(30, "Brokerage", "brokerage_cost", "=freight_revenue*brokerage_rate", "(7) x (31)")
    form.input(31, "  Brokerage rate", Number("brokerage_rate", FRACTION, "All commissions", 0, 0.2), 0)
    form.amount(32, "Port charges", "port_costs", "=load_port_cost+discharge_port_cost", "")
    for label, name, value in (
        ("Load port", "load_port_cost", 35_000),
        ("Discharge port", "discharge_port_cost", 21_100),
    ):
        form.input(None, f"  {label} charges", common.VOYAGE_COSTS.but(name=name, help=label), value, style.WHOLE)
    expenses = "=fuel_cost+handling_cost+brokerage_cost+port_costs"
    form.amount(33, "Voyage expenses", "voyage_expenses", expenses, "(22) + (27) + (30) + (32)", total=True)


def _given(name: str) -> str:
    """An input that is not always needed, but is never taken for zero where it is."""
    return f"IF(ISNUMBER({name}),{name},NA())"


def _need(form: _Form, name: str, words: str, given: str) -> None:
    where = f"{form.page.name}, {address(form.page.template.area_of(name).first)}"
    form.page.template.checks.need(f"{form.page.name}: {words}", given, literal(f"Type {words} ({where})."))


def _rounded(value: object, places: int) -> str:
    return f'=IF(rounding="Yes",ROUND({value},{places}),{value})'
