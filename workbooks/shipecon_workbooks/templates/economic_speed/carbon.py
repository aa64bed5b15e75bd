"""What carbon adds to a tonne of fuel on each leg."""

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.economic_speed.form import LEGS
from shipecon_workbooks.xlsx.areas import Area


def in_scope(*scopes: str) -> str:
    """A condition: some leg has one of these scopes."""
    return "SUM(" + ",".join(f"leg_{leg}_{scope}_scope" for scope in scopes for leg in range(1, LEGS + 1)) + ")>0"


def lay_out(page: Page, top: int) -> Area:
    """Gives the column of dollars a tonne, by leg."""
    lines, eu = page.lines(f"A{top}", notes=False), in_scope("eu", "fueleu")
    lines.heading("The owner's carbon, on a tonne wholly in scope")
    rates = []
    for label, charge, due, needs, cost in (
        (
            "EU ETS",
            "ets",
            eu,
            "year,allowance_price,euro_rate",
            "EU_ETS_COST(1,fuel_type,year,1,allowance_price)*euro_rate",
        ),
        ("FuelEU", "fueleu", eu, "year,euro_rate", "FUELEU_PENALTY(1,fuel_type,year,1)*euro_rate"),
        (
            "UK ETS",
            "ukets",
            in_scope("uk"),
            "year,uk_allowance_price,pound_rate",
            'UK_ETS_COST(1,fuel_type,year&"-12-31",1,uk_allowance_price)*pound_rate',
        ),
    ):
        given = f"COUNT({needs})={needs.count(',') + 1}"
        rates.append(lines.formula(label, f'=IF(AND({due},{charge}_paid_by="owner"),IF({given},{cost},NA()),0)', "$/t"))
    ets, fueleu, uk = rates
    lines.heading("By leg")
    for leg in range(1, LEGS + 1):
        own = f"leg_{leg}_"
        share = f'IF({own}fueleu_scope="",N({own}eu_scope),{own}fueleu_scope)'
        lines.formula(f"Leg {leg}", f"=N({own}eu_scope)*{ets}+{share}*{fueleu}+N({own}uk_scope)*{uk}", "$/t", style.TWO)
    return page.area(f"B{lines.row - LEGS}:B{lines.row - 1}")
