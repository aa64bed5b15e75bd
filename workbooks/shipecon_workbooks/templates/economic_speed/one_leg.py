"""One leg looked at closely: cost and TCE against its speed, its speed against prices, range and tank."""

from dataclasses import dataclass, replace

from openpyxl.formatting.rule import ColorScaleRule

from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal.parameters import Number
from shipecon_udfs.internal.speed import MAX_DAYS, SETTING
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.economic_speed.answers import COST, DAYS, SPEED, Panel
from shipecon_workbooks.templates.economic_speed.form import LEGS, TABLE_ROWS
from shipecon_workbooks.templates.economic_speed.workings import (
    HAS_FREIGHT,
    Workings,
    column,
    given,
    in_own_words,
    settings,
)
from shipecon_workbooks.xlsx.areas import Area, address

WIDTHS = [30, *[13] * 9]
_POINTS, _STEPS = 31, 7
_GRID_ROW = 37


@dataclass(frozen=True)
class _Leg:
    number: Area
    miles: Area  # with the weather margin
    extra: Area
    price: Area
    carbon: Area
    max_days: Area
    sizing_days: Area  # as typed, or else the leg's days at least cost
    curve: Area
    sound: Area  # TRUE once the leg and its curve work, so that an error can only mean that no speed fits
    settings: dict[str, Area]  # by function


def lay_out(page: Page, speed: Page, found: Workings) -> None:
    speed.put("E20", "Leg in the charts and tables below", style.STRONG_LABEL)
    number = Number("chart_leg", "", "Blank takes the longest leg", 1, LEGS, whole=True, default=None)
    speed.input("I20", number, None, "0", label="Leg in the charts")
    speed.put("J20", "Blank: the longest. Other legs keep their best speeds; curves run past limits.", style.NOTE)
    leg = _chosen(page, found)
    _charts(page, speed, found, leg)
    _against_prices(page, speed, leg)
    _sizing(speed, leg)
    speed.template.keep("hire_step", "fuel_price_step")


def _chosen(page: Page, found: Workings) -> _Leg:
    lines = page.lines("A3", notes=False)
    lines.heading("The leg")
    distances = column(found.legs, 1)
    chosen = lines.formula(
        "Number", f"=IF(N(chart_leg)>0,INT(chart_leg),MATCH(MAX({distances}),{distances},0))", "", "0"
    )

    def of_leg(number: int) -> str:
        return f"INDEX({found.legs},{chosen},{number})"

    page.template.checks.add(
        "The leg in the charts exists",
        f"ISNUMBER({of_leg(1)})",
        "The leg chosen for the charts has no distance. Choose another, or clear it.",
    )
    miles = lines.formula("Distance, with the margin", f"={of_leg(1)}*(1+N(weather_margin))", "nm", style.WHOLE)
    extra = lines.formula("Its own cost a day", f"={of_leg(3)}", "$/day", style.WHOLE)
    price = lines.formula("Fuel, with carbon", f"={of_leg(8)}", "$/t")
    carbon = lines.formula("  of which carbon", f"=INDEX({found.carbon},{chosen})", "$/t")
    max_days = lines.formula("Days allowed", f"={of_leg(4)}", "days")
    lines.heading("Its speed table: kn and t/day")
    for point in range(1, TABLE_ROWS + 1):
        for side in (1, 2):
            laden, ballast = (f"INDEX({curve},{point},{side})" for curve in found.curves.values())
            page.put(lines.cell(side - 1), f'=IF({of_leg(2)}="ballast",{ballast},{laden})', style.WORKING, style.TWO)
        lines.skip()
    curve = page.area(f"A{lines.row - TABLE_ROWS}:B{lines.row - 1}")
    lines.heading("Settings; each function takes the rows it knows")
    power = f'IF(power="","",power*MAX({column(curve, 2)})/MAX({column(found.curves["laden"], 2)}))'
    values = {"fuel_on_board": of_leg(5), "power": power} | {name: given(name) for name in ("max_power", "max_speed")}
    values |= {"exponent": f'IF(COUNT({curve})=2,{given("exponent")},"")', "min_speed": given("min_speed")}
    top = settings(page, lines.row, values).first[0]
    spans = {"cost": (0, 5), "range": (1, 5), "days": (1, 4), "in time": (3, 5), "curve": (4, 4)}
    named = {use: page.area(f"A{top + first}:B{top + last}") for use, (first, last) in spans.items()}
    top_speed = f"MAX({column(curve, 1)})"
    page.put("D15", "Given days", style.WORKING_TEXT)
    planned = f"INDEX(least_cost_plan,{chosen}+2,{DAYS})"
    days = page.put("E15", f'=IF(sizing_days="",{planned},sizing_days)', style.WORKING, style.TWO)
    works = f"=ISNUMBER(SPEED_CONSUMPTION({curve},{top_speed},{named['curve']})*{miles}*{days})"
    sound = page.put(f"A{top + len(values)}", works, style.WORKING)
    return _Leg(chosen, miles, extra, price, carbon, max_days, days, curve, sound, named)


def _charts(page: Page, speed: Page, found: Workings, leg: _Leg) -> None:
    speeds = column(leg.curve, 1)
    best = [f"INDEX({plan},{leg.number}+2,{SPEED})" for plan in ("least_cost_plan", "best_tce_plan")]
    both = f"{best[0]},IF({HAS_FREIGHT},{best[1]},{best[0]})"
    lines = page.lines("A24", notes=False)
    lines.heading("Span of the charts")
    low = lines.formula("From", f"=MAX(1,MIN({both},IF(COUNT({speeds})=1,MAX({speeds})/2,MIN({speeds}))))", "kn")
    high = lines.formula("To", f"=MAX({both},{speeds})", "kn")
    first, last = 32, 31 + _POINTS
    page.column_heads(f"A{first - 1}", ["kn", "t/day", "Days", "Fuel and own cost", "Cost at sea", "TCE"], lines=1)
    page.array(
        f"B{first}:B{last}", f"=SPEED_CONSUMPTION({leg.curve},A{first}:A{last},{leg.settings['curve']})", style.TWO
    )

    def others(plan: str, number: int) -> str:
        return f"INDEX({plan},2,{number})-INDEX({plan},{leg.number}+2,{number})"

    for step, row in enumerate(range(first, last + 1)):
        earned = f"({found.earnings}-({others('best_tce_plan', COST)})-D{row})"
        tce = f"IF({HAS_FREIGHT},{earned}/(port_days+{others('best_tce_plan', DAYS)}+C{row}),NA())"
        for letter, formula in (
            ("A", f"{low}+({high}-{low})*{step}/{_POINTS - 1}"),
            ("C", f"{leg.miles}/(24*A{row})"),
            ("D", f"C{row}*({leg.extra}+{leg.price}*B{row})"),
            ("E", f"{others('least_cost_plan', COST)}+D{row}+daily_cost*C{row}"),
            ("F", tce),
        ):
            page.put(f"{letter}{row}", f"={formula}", style.WORKING, style.TWO)
    for row, letter, cells, what, unit, answer, at in (
        (28, "E", "E21:J35", "Cost at sea", "$", "least_cost", best[0]),
        (29, "F", "K21:P35", "Net TCE", "$/day", "best_tce", best[1]),
    ):
        page.put(f"A{row}", f"{what}: the optimum")
        x = page.put(f"B{row}", f'=IF({at}="",NA(),{at})', style.WORKING, style.TWO)
        y = page.put(f"C{row}", f'=IF({answer}="",NA(),{answer})', style.WORKING, style.TWO)
        line = charts.Curve(what, page.area(f"A{first}:A{last}"), page.area(f"{letter}{first}:{letter}{last}"))
        curves = [line, charts.Curve("Optimum", x, y, marker="diamond")]
        axes = charts.Axis("Speed on that leg, kn", style.ONE), charts.Axis(f"{what}, {unit}", style.WHOLE)
        chart = charts.line_chart(speed, cells, f"{what} against speed, the optimum marked", curves, *axes)
        chart.legend, chart.visible_cells_only, chart.display_blanks = None, False, "gap"


def _against_prices(page: Page, speed: Page, leg: _Leg) -> None:
    top, left, last = _GRID_ROW + 1, 5, _GRID_ROW + 1 + _STEPS
    speed.heading(f"E{_GRID_ROW}:L{_GRID_ROW}", "Speed of least cost, kn: hire down, fuel price across")
    speed.put(f"E{top}", "$", style.COLUMN_HEAD)
    panel = Panel(speed, "EHIL", last + 1, "Steps; the table keeps the leg's own limits, but not the deadline")
    speed.input(
        panel.cell("Hire", "$/day"), Number("hire_step", "$/day", "Between rows", 1, 100_000), 2_500, style.WHOLE
    )
    step = Number("fuel_price_step", "$/t", "Between columns", 1, 1_000)
    speed.input(panel.cell("Fuel price", "$/t"), step, 75, style.WHOLE)

    def start(value: str, step: str, least: float) -> str:
        """Up to half the table below today's figure, as far as that stays possible."""
        return speed.gated(f"{value}-{step}*MAX(0,MIN({_STEPS // 2},INT(({value}-{least:g})/{step})))")

    page.heading("D4:J4", "Fuel prices with carbon, and hires with the leg's own cost")
    for index in range(_STEPS):
        across, down = (top, left + 1 + index), (top + 1 + index, left)
        price = f"={address((top, left + index))}+fuel_price_step"
        hire = f"={address((top + index, left))}+hire_step"
        if not index:
            price = start(f"ROUND({leg.price}-{leg.carbon},6)", "fuel_price_step", common.FUEL_PRICE.low)
            hire = start("IF(daily_cost=0,hire_step,daily_cost)", "hire_step", 1)
        price_cell = speed.put(address(across), price, style.COLUMN_HEAD, style.WHOLE)
        hire_cell = speed.put(address(down), hire, style.COLUMN_HEAD, style.WHOLE)
        page.put(address((5, 4 + index)), f"={price_cell}+{leg.carbon}", style.WORKING, style.TWO)
        page.put(f"D{6 + index}", f"={hire_cell}+{leg.extra}", style.WORKING, style.WHOLE)
    hires, prices = page.area(f"D6:D{5 + _STEPS}"), page.area("D5:J5")
    call = f"=SPEED_LEAST_COST({hires},{prices},{leg.curve},{leg.miles},{leg.max_days},{leg.settings['cost']})"
    body = f"F{top + 1}:L{last}"
    speed.array(body, call, style.TWO)
    page.template.define("speed_by_price", speed.area(f"E{top}:L{last}"))
    shades = ColorScaleRule(start_type="min", start_color="FFFFFF", end_type="max", end_color="9DC3E6")
    speed.sheet.conditional_formatting.add(body, shades)


def _sizing(speed: Page, leg: _Leg) -> None:
    panel = Panel(speed, "MOPP", _GRID_ROW, "Range, tank and power for that leg")
    days = MAX_DAYS.but(name="sizing_days", help="Days at sea, for the figures below. Blank takes those of least cost")
    speed.input(panel.cell("Given days", ""), days, None, label="Given days")
    in_use = f'=IF(sizing_days="",IFERROR({leg.sizing_days},"days"),"days")'
    speed.put(f"P{panel.row - 1}", in_use, style.NOTE, '0.0" as planned"')
    fuel = SETTING["fuel_on_board"].but(name="sizing_fuel", help="Fuel, for the range below")
    speed.input(panel.cell("Given fuel", "t"), fuel, 500, style.ONE, label="Given fuel")
    in_time = f"{leg.curve},{leg.miles},{leg.sizing_days}"
    at_top = f"INDEX({leg.settings['range']},1,2)"
    power = f'IF(power="","no power",SPEED_LEAST_POWER({in_time},{at_top},{leg.settings["in time"]}))'
    furthest = f"SPEED_RANGE({leg.curve},sizing_fuel,{leg.sizing_days},{leg.settings['range']})/(1+N(weather_margin))"
    for label, name, call, unit, shown in (
        ("Range on both", "greatest_range", f'IF(sizing_fuel="","no fuel",{furthest})', "nm", style.WHOLE),
        ("Least tank, in time", "least_fuel", f"SPEED_LEAST_FUEL({in_time},{leg.settings['in time']})", "t", style.ONE),
        ("Least power, in time", "least_power", power, "kW or hp", style.WHOLE),
        (
            "Least days for the leg",
            "least_days",
            f"SPEED_LEAST_DAYS({leg.curve},{leg.miles},{leg.settings['days']})",
            "days",
            style.TWO,
        ),
    ):
        panel.line(label, name, f'IF({leg.sound},IFERROR({call},"none"),NA())', unit, shown)
    why = f'SHIPECON_WHY("SPEED_LEAST_FUEL",{in_time},{leg.settings["in time"]})'
    why = f'SUBSTITUTE(SUBSTITUTE({why},"max_days","Given days"),"Two limits","For these figures only, two limits")'
    endless = f'AND(COUNT({leg.curve})=2,OR(min_speed="",AND(max_speed="",max_power="")))'
    unbounded = "One row has no ends, so the table to the left may show speeds that she cannot make. "
    note = f'=IF({leg.sound},IF({endless},"{unbounded}","")&SUBSTITUTE({in_own_words(why)},"OK",""),"")'
    speed.put(f"M{panel.row}:P{panel.row + 4}", note, replace(style.NOTE, wrap=True, colour=style.RED))
