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


def warn_of_1980(page: Page) -> None:
    """The example's conventions must not pass unseen into a voyage of today."""
    side = page.lines("I56")
    side.heading("For the warnings")
    printed = side.formula("The paper's index", 24.40, "only it needs the rounding")
    overhead = side.formula("Overhead is unusual above", 3_000_000, "$/year", style.WHOLE)
    checks = page.template.checks
    checks.add(
        "Rounding is only for the paper's voyage",
        f'OR(rounding="No",ROUND(profit_index-{printed},2)=0)',
        "Rounding is on, and can turn a loss into a profit. Set Round as the paper does to No.",
    )
    checks.add(
        "The overhead is of a usual size",
        f"overhead_cost<={overhead}",
        "The overhead is more than a ship usually costs to run. The example's rates are of 1980: give your own.",
    )


def lay_out(page: Page, lines: dict[str, Area]) -> Units:
    units, unrounded_profit, unrounded_days = _workings(page, lines)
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
    exact = f"={unrounded_profit}/({unrounded_days}*ship_price)*{units.index_capital}"
    side.formula("Index with no rounding", exact, "the fairer figure to compare", name="profit_index_unrounded")
    side.formula("Days, at sea and in port", "=sea_days+port_days", "days", name="voyage_days")
    earned = "=(freight_revenue-voyage_expenses)/voyage_days"
    side.formula(
        "Charter base",
        f"=charter_base_per_day/deadweight*{units.month}",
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
    side.formula("Charter base a day", earned, "$/day earned", style.WHOLE, name="charter_base_per_day")
    side.formula(
        "Hire base a day",
        "=yearly_ship_cost/operating_days",
        "$/day needed",
        style.WHOLE,
        name="hire_base_per_day",
    )
    page.put("I13", "Checks", style.STRONG_LABEL)
    page.status("J13:L15")
    shares = _where_the_freight_goes(page)

    checks = page.template.checks
    checks.add("The cargo fits", "cargo<=deadweight", "The cargo is more than the ship's deadweight.")
    checks.add(
        "Rounding leaves a voyage",
        "AND(sea_days>0,voyages_per_year>0)",
        "Rounding leaves no days at sea or no voyage in a year. Set rounding to No.",
    )
    checks.add(
        "The shares add up to the freight",
        f"ROUND(SUM({shares})-freight_revenue,2)=0",
        "Costs and profit do not add up to the freight: a formula has been changed.",
    )
    return units


def _where_the_freight_goes(page: Page) -> Area:
    side = page.lines("I34")
    side.heading("Where the freight goes")
    first = side.row
    for label, formula in (
        ("Capital", "=capital_cost/voyages_per_year"),
        ("Insurance", "=insurance_cost/voyages_per_year"),
        ("Overhead", "=overhead_cost/voyages_per_year"),
        ("Crew", "=crew_cost/voyages_per_year"),
        ("Fuel", "=fuel_cost"),
        ("Cargo handling", "=handling_cost"),
        ("Brokerage", "=brokerage_cost"),
        ("Port charges", "=port_costs"),
        ("Profit", "=voyage_profit"),
    ):
        page.put(side.cell(3), f'=IF(freight_revenue=0,"",J{side.row}/freight_revenue)', style.WORKING, "0.0%")
        side.formula(label, formula, "$", style.WHOLE)
    labels, shares = (page.area(f"{column}{first}:{column}{side.row - 1}") for column in "IJ")
    axis = charts.Axis("$ this voyage", style.WHOLE)
    charts.bar_chart(page, "I17:L32", "Where the freight goes", labels, "", [("$", shares)], axis, labels=False)
    return shares


def _workings(page: Page, lines: dict[str, Area]) -> tuple[Units, Area, Area]:
    side = page.lines("I45")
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
