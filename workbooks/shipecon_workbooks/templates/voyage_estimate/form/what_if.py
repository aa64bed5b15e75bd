"""The What-if sheet."""

from shipecon.internal.emissions import RATINGS
from shipecon_udfs.internal.parameters import Choice, Number
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.keys import at
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.voyage_estimate.sums.money import KEPT_OF_FREIGHT
from shipecon_workbooks.templates.voyage_estimate.sums.money import line as sums
from shipecon_workbooks.templates.voyage_estimate.sums.other_speeds import CII, STEPS, TYPED, tce_at
from shipecon_workbooks.xlsx.areas import address

WIDTHS = [40, 12, 16, 2, 12, *[10] * STEPS]
_CORNER = 5  # the column of each table's row headings
LUMP_SUM_ALONE = "AND(N(freight)=0,N(lump_sum)>0)"
_FLOATING = "({main_floating}+{eca_floating})"  # tonnes that have no price of their own


def gated(formula: object) -> str:
    """#N/A while the inputs are unsound, and nothing for a time-charter trip, which earns no freight."""
    return f'=IF({at.sound},IF({at.has_freight}=1,{formula},""),NA())'


def lay_out(formulas: Formulas, page: Page) -> None:
    page.status("E1:L2")
    _answers(formulas, page)
    _speeds(formulas, page)
    _prices(formulas, page)
    _chart(formulas, page)
    page.template.keep("cii_target", "freight_step", "fuel_price_step")
    page.red_if_loss("B5:B6")


def _answers(formulas: Formulas, page: Page) -> None:
    lines = page.lines("A4", notes=False)

    def line(label: str, name: str | None, formula: str, unit: str, shown: str = style.WHOLE) -> None:
        cell = lines.cell(1)
        lines.formula(label, None, unit)
        formulas.put(page, cell, gated(formula), shown, name=name)

    lines.heading("The estimate")
    line("Net TCE", None, "tce", "$/day")
    line("Profit after hire", None, "profit", "$")
    lines.heading("What a small change is worth")
    line(
        "Ten cents more freight",
        "profit_per_10_cents",
        f"{at.ten_cents}*{sums.main_cargo}*{KEPT_OF_FREIGHT}",
        "$ of profit",
    )
    line("", "tce_per_10_cents", "profit_per_10_cents/voyage_days", "$/day of TCE")
    idle = "SUMPRODUCT({last.all},{delay_cost.all})"
    line("A day's delay at the last port costs", "profit_per_delay_day", f"net_hire+{idle}", "$ of profit")
    line("", "tce_per_delay_day", f"tce-(voyage_earnings-{idle})/(voyage_days+1)", "$/day of TCE")
    lines.heading("Where the voyage stops paying its hire")
    price = f"fuel_price+profit/{_FLOATING}"
    line(
        "Main fuel price (ECA fuel moves too)",
        "break_even_fuel_price",
        f'IF({_FLOATING}<{at.rounding},"none",IF({price}>0,{price},"none"))',
        "$/t",
    )
    delay = 'IF(profit<0,"loses already",IF(profit_per_delay_day>0,profit/profit_per_delay_day,"none"))'
    line("Delay, with no demurrage", "break_even_delay", delay, "days", style.TWO)
    lines.heading("Fastest speed that keeps a CII rating")
    lines.input("Rating to keep", Choice("cii_target", "", "The worst rating that will do", RATINGS[:-1]), "C")
    for label, name, value, unit, shown in (
        ("Ballast speed", "cii_ballast_speed", f"{{case_ballast_speed[{CII}]}}", "kn", style.TWO),
        ("Laden speed", "cii_laden_speed", f"{{case_laden_speed[{CII}]}}", "kn", style.TWO),
        ("TCE at those speeds", "cii_tce", f"{{case_tce[{CII}]}}", "$/day", style.WHOLE),
    ):
        answer = f'IF({{co2_allowed}}=0,NA(),IF({{kept[1]}}=1,{value},"none"))'
        line(label, name, answer, unit, shown)
    lines.heading("Steps in the price table")
    lines.input(
        "Freight", Number("freight_step", "$/t", "Between rows. For a lump sum, times the cargo", 0.01, 100), 0.5
    )
    lines.input("Bunkers", Number("fuel_price_step", "$/t", "Between columns", 1, 1_000), 50, style.WHOLE)


def _frame(page: Page, row: int, title: str, corner: str) -> str:
    """A table's heading and corner. Gives the cells of its body."""
    page.heading(f"{address((row, _CORNER))}:{address((row, _CORNER + STEPS))}", title)
    page.put(address((row + 1, _CORNER)), corner, style.COLUMN_HEAD)
    return f"{address((row + 2, _CORNER + 1))}:{address((row + 1 + STEPS, _CORNER + STEPS))}"


def _speeds(formulas: Formulas, page: Page) -> None:
    body = _frame(page, 4, "Net TCE, $/day: ballast speed down, laden speed across. Red misses cancelling", "kn")
    for step in range(1, STEPS + 1):
        across, down = address((5, _CORNER + step)), address((5 + step, _CORNER))
        formulas.put(page, across, gated(f"{{case_laden_speed[{step}]}}"), style.TWO, style.COLUMN_HEAD)
        formulas.put(page, down, gated(f"{{case_ballast_speed[{step}]}}"), style.TWO, style.COLUMN_HEAD)
        for other in range(1, STEPS + 1):
            formulas.put(page, address((5 + step, _CORNER + other)), gated(tce_at(step, other)), style.WHOLE)
    page.template.define("tce_by_speed", page.area(f"E5:{body.partition(':')[2]}"))
    page.put(f"E{6 + STEPS}", "Ballast speed needed for cancelling, kn", style.SUBTITLE)
    formulas.put(page, f"I{6 + STEPS}", gated("{needed}"), '0.00;;"any"', name="laycan_speed")
    page.alarm(body, f"$E6<$I${6 + STEPS}")


def _prices(formulas: Formulas, page: Page) -> None:
    top = STEPS + 8
    title = (
        f'="Net TCE, $/day: "&IF({LUMP_SUM_ALONE},"lump sum","freight")&" down, main fuel price across. Red is below '
        'the net hire"'
    )
    body = _frame(page, top, title, f'=IF({LUMP_SUM_ALONE},"$ and $/t","$/t")')
    offer = f"IF({LUMP_SUM_ALONE},lump_sum,N(freight))"
    offer_step = f"IF({LUMP_SUM_ALONE},MAX(1000,ROUND(freight_step*{sums.main_cargo},-3)),freight_step)"
    for step in range(1, STEPS + 1):
        away = step - (STEPS + 1) // 2
        across, down = address((top + 1, _CORNER + step)), address((top + 1 + step, _CORNER))
        for cell, value, shown in (
            (across, f"fuel_price{away:+}*fuel_price_step", style.TWO),
            (down, f"{offer}{away:+}*{offer_step}", f"[>1000]{style.WHOLE};{style.TWO}"),
        ):
            formulas.put(page, cell, page.gated(gated(f'IF({value}<0,"",{value})')), shown, style.COLUMN_HEAD)
        for other in range(1, STEPS + 1):
            price, rate = address((top + 1, _CORNER + other)), f"${down}"
            more = f"({rate}-{offer})*IF({LUMP_SUM_ALONE},1,{sums.main_cargo})*{KEPT_OF_FREIGHT}"
            dearer = f"({price}-fuel_price)*{_FLOATING}"
            formula = f'=IF(OR({price}="",{rate}=""),"",tce+({more}-{dearer})/voyage_days)'
            formulas.put(page, address((top + 1 + step, _CORNER + other)), formula, style.WHOLE)
    page.template.define("tce_by_price", page.area(f"E{top + 1}:{body.partition(':')[2]}"))
    page.alarm(body, f"{body.partition(':')[0]}<net_hire")


def _chart(formulas: Formulas, page: Page) -> None:
    top = 2 * STEPS + 11
    page.heading(f"E{top}:L{top}", "Net TCE, $/day, with one speed changed and the other as typed")
    curves = []
    for offset, condition in enumerate(("ballast", "laden")):
        row = top + 1 + 2 * offset
        page.put(f"E{row}", f"{condition.title()}, kn", style.COLUMN_HEAD)
        page.put(f"E{row + 1}", "TCE", style.COLUMN_HEAD)
        for step in range(1, STEPS + 1):
            speed, tce = f"{{case_{condition}_speed[{step}]}}", tce_at(*((TYPED, step) if offset else (step, TYPED)))
            formulas.put(page, address((row, _CORNER + step)), gated(speed), style.TWO, style.TOTAL)
            formulas.put(page, address((row + 1, _CORNER + step)), gated(tce), style.WHOLE)
        curves.append(charts.Curve(condition.title(), page.area(f"F{row}:L{row}"), page.area(f"F{row + 1}:L{row + 1}")))
    x, y = charts.Axis("Speed, kn", style.ONE), charts.Axis("Net TCE, $/day", style.WHOLE)
    charts.line_chart(page, "A24:C39", "TCE against speed", curves, x, y)
