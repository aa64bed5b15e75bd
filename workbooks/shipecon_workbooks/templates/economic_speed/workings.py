"""The Plans sheet: the inputs as the functions take them, and the two plans that they give."""

from dataclasses import dataclass

from shipecon.internal.speed import STANDARD_SHIPS
from shipecon_udfs.internal import speed as declared
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.economic_speed import carbon as carbon_rates
from shipecon_workbooks.templates.economic_speed.form import FIRST_LEG_ROW, LEGS, TABLE_ROWS
from shipecon_workbooks.xlsx.areas import Area, address, column_letters

WIDTHS = [26, *[13] * (2 + 2 * len(STANDARD_SHIPS))]
_LAST = column_letters(len(WIDTHS))
_PLAN_FORMATS = [style.GENERAL, style.TWO, style.GENERAL, style.TWO, style.ONE, style.WHOLE, style.TWO]
_PLAN_FORMATS += [style.WHOLE] * 2
_LEAST_LOAD = 0.5  # of deadweight; low, since a light cargo fills her holds first
_LIMIT_WORDS = {"none": "nothing", "max_days": "days allowed", "fuel_on_board": "fuel on board"}
_LIMIT_WORDS |= {"max_power": "power limit", "min_speed": "least speed", "max_speed": "greatest speed"}
HAS_FREIGHT = 'freight<>""'


@dataclass(frozen=True)
class Workings:
    legs: Area
    curves: dict[str, Area]
    earnings: Area
    plans: dict[str, Area]  # by defined name
    limit_words: Area  # the functions' name for each limit, and this sheet's
    carbon: Area  # $ on a tonne of fuel, by leg


def given(name: object) -> str:
    """An optional input that stays blank, where a plain reference would give zero."""
    return f'IF({name}="","",{name})'


def in_own_words(sentence: str) -> str:
    """A function's advice, with this sheet's inputs in place of its settings."""
    return f'SUBSTITUTE(SUBSTITUTE({sentence},"Set min_speed","Set Least speed"),"Set max_speed","Set Greatest speed")'


def column(table: Area, number: int, skip: int = 0) -> Area:
    at = table.first[1] + number - 1
    return Area(table.sheet, (table.first[0] + skip, at), (table.last[0], at))


def settings(page: Page, row: int, values: dict[str, str]) -> Area:
    for offset, (name, value) in enumerate(values.items()):
        page.put(f"A{row + offset}", name, style.WORKING_TEXT)
        page.put(f"B{row + offset}", f"={value}", style.WORKING)
    return page.area(f"A{row}:B{row + len(values) - 1}")


def lay_out(page: Page, speed: Page) -> Workings:
    page.status("E1:I2")
    lines = page.lines("A24", notes=False)
    lines.heading("Money")
    carbon = carbon_rates.lay_out(page, 68)
    net = f'=IF({HAS_FREIGHT},IF(OR(cargo="",port_days=""),NA(),cargo*freight*(1-N(commission))-N(port_costs)),"")'
    earnings = lines.formula("Net freight less port costs", net, "$", style.WHOLE)
    page.heading("D53:E53", "The limits, as Speed names them")
    for row, pair in enumerate(_LIMIT_WORDS.items(), 54):
        for letter, words in zip("DE", pair, strict=True):
            page.put(f"{letter}{row}", words, style.WORKING_TEXT)
    limit_words = page.area(f"D54:E{53 + len(_LIMIT_WORDS)}")
    found = Workings(_legs(page, speed, 28, carbon), _curves(page, 37), earnings, {}, limit_words, carbon)
    page.heading("A53:B53", "Settings")
    named = settings(page, 54, {setting.name: given(setting.name) for setting in declared.speed_plan.settings})

    checks = page.template.checks
    for condition, curve in found.curves.items():
        needed = "TRUE" if condition == "laden" else f'COUNTIF({column(found.legs, 2)},"ballast")>0'
        checks.add(
            f"There is a {condition} speed table",
            f"OR(NOT({needed}),COUNT({curve})>0)",
            f"The {condition} speed table is empty. Type a row, or choose a standard ship.",
        )
    ship = f"fuel_price,{found.curves['laden']},{found.curves['ballast']},{given('max_days')},{named}"
    for row, title, name, function, own, wanted in (
        (4, "Speeds of least cost", "least_cost_plan", "SPEED_PLAN", "daily_cost", "TRUE"),
        (14, "Speeds of greatest TCE", "best_tce_plan", "SPEED_MAX_TCE", f"{earnings},N(port_days)", HAS_FREIGHT),
    ):
        arguments = f"{found.legs},{own},{ship}"
        call, why = f"{function}({arguments})", f'SHIPECON_WHY("{function}",{arguments})'
        if wanted != "TRUE":
            call, why = f'IF({wanted},{call},"")', f'IF({wanted},{why},"OK")'
        page.heading(f"A{row}:I{row}", title)
        found.plans[name] = page.array(f"A{row + 1}:I{row + 2 + LEGS}", f"={call}", _PLAN_FORMATS, name=name)
        for cell in page.sheet[row + 1][: len(_PLAN_FORMATS)]:
            style.COLUMN_HEAD.apply(cell)
        checks.add_message(title, f"={in_own_words(why)}")
    page.put("A13", "day_worth is what a day more on the deadline saves, in dollars.", style.NOTE)
    _check_cargo(page, found, 61)
    return found


def _check_cargo(page: Page, found: Workings, top: int) -> None:
    """The standard ship's laden table says nothing of a ship that lifts far more, or far less."""
    page.heading(f"A{top}:B{top}", "Standard ships' deadweight, t")
    sizes = settings(page, top + 1, {name: str(ship.deadweight) for name, ship in STANDARD_SHIPS.items()})
    size = f"INDEX({column(sizes, 2)},MATCH(standard_ship,{column(sizes, 1)},0))"
    row, left = found.curves["laden"].first
    source = page.area(address((row, left + 2)))
    fits = f"AND(cargo<={size},cargo>={_LEAST_LOAD}*{size})"
    sentence = (
        f'"A cargo of "&FIXED(cargo,0)&" t does not suit the "&standard_ship&", of "&FIXED({size},0)&" t deadweight. '
        'Check the cargo, choose another ship, or type her own speed tables."'
    )
    unused = f'OR(freight="",N(cargo)=0,standard_ship="",{source}<>"standard")'
    page.template.checks.add_message(
        "The cargo suits the standard ship",
        f'=IF({unused},"OK",IF({fits},"OK",{sentence}))',
        "The cargo could not be checked against the standard ship.",
    )


def _legs(page: Page, speed: Page, top: int, carbon: Area) -> Area:
    page.heading(f"A{top}:H{top}", "Legs, with generators and carbon added")
    page.column_heads(f"A{top + 1}", [column.name for column in declared.LEGS.columns], lines=1)
    for leg in range(1, LEGS + 1):
        typed = speed.area(f"F{FIRST_LEG_ROW + leg - 1}:L{FIRST_LEG_ROW + leg - 1}")
        own = f"leg_{leg}_"
        price = f'IF({own}fuel_price="",fuel_price,{own}fuel_price)+INDEX({carbon},{leg})'
        condition = f'IF({own}condition="","laden",{own}condition)'
        extra = f"N(generator_cost)+N({own}value_loss_per_day)"
        values = [given(f"{own}distance"), condition, extra, given(f"{own}max_days"), given(f"{own}fuel_on_board")]
        for offset, value in enumerate([*values, None, None, price], 1):
            formula = value and speed.gated(f'IF(COUNTBLANK({typed})=COLUMNS({typed}),"",{value})')
            page.put(address((top + 1 + leg, offset)), formula, style.WORKING, style.TWO)
    return page.area(f"A{top + 2}:H{top + 1 + LEGS}")


def _curves(page: Page, top: int) -> dict[str, Area]:
    """Each table in use, beside the standard ships' tables."""
    curves = {}
    for side, condition in enumerate(CONDITIONS):
        head = top + side * (TABLE_ROWS + 3)
        page.heading(f"A{head}:{_LAST}{head}", f"{condition.title()} speed table in use, and the standard ships'")
        page.column_heads(
            f"A{head + 1}", ["kn", "t/day", "", *(name for name in STANDARD_SHIPS for _ in "ab")], lines=1
        )
        points = range(1, TABLE_ROWS + 1)
        typed = "+".join(f"N({condition}_{what}_{point})" for what in ("speed", "consumption") for point in points)
        source = page.put(f"C{head + 2}", f'=IF({typed}>0,"her own","standard")', style.NOTE)
        for point in points:
            row = head + 1 + point
            for index, ship in enumerate(STANDARD_SHIPS.values()):
                for offset, value in enumerate(dict(enumerate(getattr(ship, condition), 1)).get(point, ())):
                    page.put(address((row, 4 + 2 * index + offset)), value, style.WORKING, style.ONE)
            for offset, what in enumerate(("speed", "consumption")):
                picked = (
                    f"INDEX($D{row}:${_LAST}{row},MATCH(standard_ship,$D${head + 1}:${_LAST}${head + 1},0)+{offset})"
                )
                own = given(f"{condition}_{what}_{point}")
                formula = f'=IF({source}="her own",{own},IF(standard_ship="","",{given(picked)}))'
                page.put(address((row, 1 + offset)), formula, style.WORKING, style.TWO)
        curves[condition] = page.area(f"A{head + 2}:B{head + 1 + TABLE_ROWS}")
    return curves
