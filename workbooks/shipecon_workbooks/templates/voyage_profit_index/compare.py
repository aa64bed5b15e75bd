"""Ranks voyages or ships by index, beside their ranking by charter base."""

from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal.parameters import Number, Parameter, Text
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_profit_index.answers import BASE_UNIT, Units

_COUNT = 10
_FIRST = 6  # the row that follows the Voyage sheet
_LAST = _FIRST + _COUNT - 1
_RANKED = _LAST + 4

_YEARLY_COST = Number("yearly_ship_cost", "$/year", "Capital and running costs", 1_000, 1e9)
_REVENUE = Number("freight_revenue", "$", "The whole freight", 0, 1e9)
# Heading, what it takes, its format, and the Voyage sheet's figure for it.
_COLUMNS: list[tuple[str, Parameter, str, str]] = [
    (
        "Ship or voyage",
        Text("name", "", "Any label"),
        style.TEXT,
        '=IF(ship_name="","Voyage sheet",ship_name)',
    ),
    ("Deadweight, t", common.DEADWEIGHT, style.WHOLE, "=deadweight"),
    ("Ship price, $", common.SHIP_PRICE, style.WHOLE, "=ship_price"),
    ("Ship cost, $/year", _YEARLY_COST, style.WHOLE, "=yearly_ship_cost"),
    ("Operating days a year", common.OPERATING_DAYS, style.WHOLE, "=operating_days"),
    ("Voyage days", common.VOYAGE_DAYS, style.TWO, "=voyage_days"),
    ("Freight earned, $", _REVENUE, style.WHOLE, "=freight_revenue"),
    ("Voyage expenses, $", common.VOYAGE_COSTS, style.WHOLE, "=voyage_expenses"),
]
_EXAMPLES = [
    ("Example: new Panamax", 64_000, 24_000_000, 4_500_000, 350, 35, 900_000, 380_000),
    ("Example: old Handysize", 27_000, 3_000_000, 1_400_000, 350, 28, 310_000, 160_000),
    ("Example: Capesize", 125_000, 36_000_000, 6_300_000, 350, 42, 1_300_000, 580_000),
]


def page(template: Template) -> Page:
    compare = template.page(
        "Compare",
        "Voyages and ships compared",
        "The first row follows the Voyage sheet, with its rounding. Type others below it; they are not rounded.",
        [25, 11, 12, 12, 10, 9, 12, 12, 2, 11, 9, 9, 12, 12, 7, 8],
    )
    compare.fit_one_page()
    compare.sheet.column_dimensions.group("Q", "R", hidden=True, outline_level=0)  # they only sort the list
    return compare


def lay_out(page: Page, units: Units) -> None:
    _figures(page)
    _measures(page, units)
    _ranking(page)
    page.put("J1", "Checks", style.STRONG_LABEL)
    page.status("K1:P3")
    page.sheet.row_dimensions[3].height = 40


def _figures(page: Page) -> None:
    page.heading("A4:H4", "Figures")
    page.column_heads("A5", [heading for heading, *_ in _COLUMNS], lines=3)
    for index, (heading, parameter, number_format, formula) in enumerate(_COLUMNS):
        column = "ABCDEFGH"[index]
        look, shown_as = (style.WORKING, number_format) if index else (style.WORKING_TEXT, style.GENERAL)
        page.put(f"{column}{_FIRST}", formula, look, shown_as)
        values = [example[index] for example in _EXAMPLES]
        page.inputs(f"{column}{_FIRST + 1}:{column}{_LAST}", parameter, values, number_format, label=heading)
    page.template.define("compare_figures", page.area(f"A{_FIRST + 1}:H{_LAST}"))


def _measures(page: Page, units: Units) -> None:
    page.heading("J4:P4", "Measures")
    heads = ["Voyage profit, $", "Index", "TCE, $/day", f"Charter base, {BASE_UNIT}", f"Hire base, {BASE_UNIT}"]
    page.column_heads("J5", [*heads, "Rank by index", "Rank by charter base", "Order"], lines=3)
    for row in range(_FIRST, _LAST + 1):
        figures = f"B{row}:H{row}"
        profit = page.gated(f"G{row}-H{row}-D{row}*F{row}/E{row}").removeprefix("=")
        # A row that is half filled in is left out of the ranking, and says so.
        typed = f'=IF(COUNT({figures})=COLUMNS({figures}),{profit},IF(COUNTA({figures})=0,"","incomplete"))'
        page.put(f"J{row}", "=voyage_profit" if row == _FIRST else typed, style.WORKING, style.WHOLE)
        for column, formula, number_format in (
            ("K", f"J{row}/(F{row}*C{row})*{units.index_capital}", style.TWO),
            ("L", f"(G{row}-H{row})/F{row}", style.WHOLE),
            ("M", f"L{row}/B{row}*{units.month}", style.THREE),
            ("N", f"D{row}/(B{row}*E{row})*{units.month}", style.THREE),
            ("O", f"RANK(K{row},K${_FIRST}:K${_LAST})", "0"),
            ("P", f"RANK(M{row},M${_FIRST}:M${_LAST})", "0"),
            ("Q", f"O{row}+COUNTIF(O${_FIRST - 1}:O{row - 1},O{row})", "0"),  # ties keep their order
        ):
            page.put(f"{column}{row}", f'=IF(ISNUMBER(J{row}),{formula},"")', style.WORKING, number_format)
    profits = page.area(f"J{_FIRST}:J{_LAST}")
    page.alarm(f"J{_FIRST}:J{_LAST}", f'J{_FIRST}="incomplete"')
    page.red_if_loss(f"J{_FIRST}:M{_LAST}")
    page.template.checks.add(
        "Rows on Compare are whole",
        f'COUNTIF({profits},"incomplete")=0',
        "A row on Compare lacks a figure, so it is not ranked. Fill it in or clear it.",
    )


def _ranking(page: Page) -> None:
    page.heading(f"A{_RANKED - 2}:E{_RANKED - 2}", "Best first")
    heads = [
        "Ship or voyage",
        "Index",
        "Rank by index",
        f"Charter base, {BASE_UNIT}",
        "Rank by charter base",
    ]
    page.column_heads(f"A{_RANKED - 1}", heads, lines=3)
    last = _RANKED + _COUNT - 1
    for row in range(_RANKED, last + 1):
        place = f'=IFERROR(MATCH(ROW()-ROW(R${_RANKED - 1}),Q${_FIRST}:Q${_LAST},0),"")'
        page.put(f"R{row}", place, style.WORKING, "0")
        for column, source, number_format in zip(
            "ABCDE", "AKOMP", ("General", style.TWO, "0", style.THREE, "0"), strict=True
        ):
            picked = f"INDEX({source}${_FIRST}:{source}${_LAST},R{row})" + ('&""' if column == "A" else "")
            look = style.WORKING_TEXT if column == "A" else style.WORKING
            page.put(f"{column}{row}", f'=IF(R{row}="","",{picked})', look, number_format)
    page.red_if_loss(f"B{_RANKED}:D{last}")
    page.template.define("ranking", page.area(f"A{_RANKED}:E{last}"))
    names, indexes = (page.area(f"{column}{_RANKED}:{column}{last}") for column in "AB")
    axis = charts.Axis("Index, $/day per $100,000 of ship", style.WHOLE)
    title = "Voyage profit rate index, best first"
    charts.bar_chart(
        page,
        f"G{_RANKED - 2}:P{last + 3}",
        title,
        names,
        "Ship or voyage",
        [("Index", indexes)],
        axis,
        labels=False,
    )
