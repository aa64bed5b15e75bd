"""The results and the chart beside the form."""

from dataclasses import dataclass

from shipecon.internal.voyage import DAYS_IN_HIRE_MONTH, INDEX_CAPITAL
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx.areas import Area

BASE_UNIT = "$/dwt/30 days"


@dataclass(frozen=True)
class Units:
    """The cells that define the measures."""

    index_capital: Area
    month: Area


def lay_out(page: Page, workings: Page, lines: dict[str, Area]) -> Units:
    units, unrounded_profit, unrounded_days = _workings(workings, lines)
    side = page.lines("I4")
    side.heading("Result")
    index = f"=voyage_profit/(voyage_days*ship_price)*{units.index_capital}"
    side.formula(
        "Voyage profit rate index",
        index,
        "$/day per $100,000 of ship",
        name="profit_index",
        look=style.ANSWER,
    )
    profit = "=freight_revenue-voyage_ship_cost-voyage_expenses"
    side.formula("Voyage profit", profit, "$", name="voyage_profit", look=style.ANSWER)
    earned = "=(freight_revenue-voyage_expenses)/voyage_days"
    tce = side.formula("TCE", earned, "$/day: the charter base a day", style.WHOLE, name="tce", look=style.ANSWER)
    page.template.define("charter_base_per_day", tce)
    needed = "=yearly_ship_cost/operating_days"
    side.formula("TCE to break even", needed, "$/day: the hire base a day", style.WHOLE, name="hire_base_per_day")
    exact = f"={unrounded_profit}/({unrounded_days}*ship_price)*{units.index_capital}"
    side.formula("Index with no rounding", exact, "the fairer figure to compare", name="profit_index_unrounded")
    side.formula("Days, at sea and in port", "=sea_days+port_days", "days", name="voyage_days")
    side.formula(
        "Charter base",
        f"=tce/deadweight*{units.month}",
        BASE_UNIT,
        style.THREE,
        name="charter_base_per_dwt",
    )
    side.formula(
        "Hire base",
        f"=hire_base_per_day/deadweight*{units.month}",
        BASE_UNIT,
        style.THREE,
        name="hire_base_per_dwt",
    )
    page.red_if_loss("J5:J12")
    page.put("I14", "Checks", style.STRONG_LABEL)
    page.status("I15:L22")
    shares = _where_the_freight_goes(page)

    checks = page.template.checks
    checks.add("The cargo fits", "cargo<=deadweight", "The cargo is more than the ship's deadweight.")
    checks.add(
        "Rounding leaves a voyage",
        "AND(sea_days>0,voyages_per_year>0)",
        "Rounding leaves no days at sea or no voyage in a year. Set Round as the paper does to No.",
    )
    checks.add(
        "The shares add up to the freight",
        f"ROUND(SUM({shares})-freight_revenue,2)=0",
        "Costs and profit do not add up to the freight: a formula has been changed.",
    )
    return units


def _where_the_freight_goes(page: Page) -> Area:
    side = page.lines("I41")
    side.heading("Where the freight goes")
    first = side.row
    for label, formula in (
        ("Capital", "=capital_cost/voyages_per_year"),
        ("Running cost", "=running_cost/voyages_per_year"),
        ("Fuel", "=fuel_cost"),
        ("Cargo handling", "=handling_cost"),
        ("Brokerage", "=brokerage_cost"),
        ("Port charges", "=port_costs"),
        ("Profit", "=voyage_profit"),
    ):
        page.put(side.cell(3), f'=IF(freight_revenue=0,"",J{side.row}/freight_revenue)', style.WORKING, "0.0%")
        side.formula(label, formula, "$", style.WHOLE)
    labels, shares = (page.area(f"{column}{first}:{column}{side.row - 1}") for column in "IJ")
    page.red_if_loss(f"J{side.row - 1}:L{side.row - 1}")
    axis = charts.Axis("$ this voyage", style.WHOLE)
    charts.bar_chart(page, "I24:L39", "Where the freight goes", labels, "", [("$", shares)], axis, labels=False)
    return shares


def _workings(page: Page, lines: dict[str, Area]) -> tuple[Units, Area, Area]:
    side = page.lines("A4", notes=False)
    side.heading("The same voyage with no rounding")
    sea_days = lines["exact_sea_days"]
    days = side.formula("Days", f"={sea_days}+port_days", "days")
    yearly = side.formula("Ship cost a year", "=yearly_ship_cost-capital_cost+PMT(interest,life,-ship_price)", "$")
    ship_cost = side.formula("Ship cost, this voyage", f"={yearly}*{days}/operating_days", "$")
    expenses = f"=voyage_expenses+({sea_days}-sea_days)*{lines['fuel_a_sea_day']}"
    expenses_cell = side.formula("Voyage expenses", expenses, "$")
    profit = side.formula(
        "Voyage profit", f"=freight_revenue-{ship_cost}-{expenses_cell}", "$", name="voyage_profit_unrounded"
    )
    side.skip()
    side.heading("Units of the measures")
    capital = side.formula("The index is for each", INDEX_CAPITAL, "$ of ship", style.WHOLE)
    month = side.formula("The bases are for each", DAYS_IN_HIRE_MONTH, "days", style.WHOLE)
    return Units(capital, month), profit, days
