"""The data behind the fits, to look up."""

from collections.abc import Sequence
from typing import Any

from openpyxl.worksheet.pagebreak import Break

from shipecon.internal import economics
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import in_use
from shipecon_workbooks.templates.ship_economics.workings import Workings, cells
from shipecon_workbooks.xlsx.areas import Area, cell_in, part_of

_SIZES = {"Ship": style.GENERAL, "Deadweight, t": style.WHOLE, "Displacement, t": style.WHOLE}
_SHIPS = _SIZES | {"Gross tonnage": style.WHOLE}
_SHIPS |= dict.fromkeys(("Length, m", "Beam, m", "Depth, m", "Draft, m"), style.TWO)
_SHIPS |= {"Power, hp": style.WHOLE, "Speed, kn": style.ONE}
_PRICES = _SIZES | dict.fromkeys(("Power, hp", "Hull, $", "Machinery, $", "Ship, $"), style.WHOLE)
_DEPRECIATION = {
    "Life, years": "0",
    "Printed, to 10% of price": style.PERCENT,
    "To the assumed end value": style.PERCENT,
}
_REPAIRS = {"Age, years": "0"} | dict.fromkeys(("Hull, printed", "Machinery, printed"), style.THREE)
_REPAIRS |= dict.fromkeys(("Hull, by the fit", "Machinery, by the fit"), style.THREE)
_REPAIRS |= {"My ship, 1981 $/year": style.WHOLE}


def lay_out(template: Template, workings: Workings) -> None:
    subtitle = "From the appendices of Yang (1982). Our copy is a damaged scan; the notes mark what had to be mended."
    page = template.page("Reference", "The data behind the fits", subtitle, [*[13.5] * 10, 44])
    page.do_not_print()
    ships = _table(
        page, "A4", "Table 1: the 18 sample ships, from the register of 1978", _SHIPS, economics.SAMPLE_SHIPS
    )
    title = "Table 6: eight Korean newbuildings, in dollars of 1981"
    prices = _table(page, "A25", title, _PRICES, economics.NEWBUILDINGS)

    printed = [
        (life, round(rate / 100, 4), None) for life, rate in zip(economics.LIVES, economics.DEPRECIATION, strict=True)
    ]
    rates = _table(page, "A36", "Table 7: written off each year", _DEPRECIATION, printed)
    end_value = in_use(workings.front, "end_value_ratio")
    for row in range(len(printed)):
        rate = workings.front.gated(f"1-{end_value}^(1/{cells(cell_in(rates, row))})")
        page.put(cells(cell_in(rates, row, 2)), rate, style.WORKING, style.PERCENT)

    page.sheet.row_breaks.append(Break(id=35))
    for name, area in (("sample_ships", ships), ("newbuildings", prices), ("depreciation_by_life", rates)):
        template.define(name, area)
    template.define("repairs_by_age", _repairs(page))


def _repairs(page: Page) -> Area:
    heads = {"Part": style.GENERAL, "$/year at age 5": style.ONE} | dict.fromkeys(
        ("For each", "Power of size", "Power of wear"), style.GENERAL
    )
    rows = [("Hull, by dwt", *economics.HULL_REPAIRS), ("Engine, by hp", *economics.MACHINERY_REPAIRS)]
    fits = _table(page, "E57", "The repair fits. Wear is age - 4, or 1 / (6 - age) before age 5", heads, rows)
    printed = [(age, *ratios, None, None, None) for age, ratios in enumerate(economics.REPAIR_RATIOS, 1)]
    table = _table(page, "E36", "Tables 12 and 13: repairs by age, over those at age 5", _REPAIRS, printed)
    for row in range(len(printed)):
        age, costs = cells(cell_in(table, row)), []
        for at, size in enumerate(("my_ship_deadweight", "my_ship_power")):
            dollars, unit, size_power, wear_power = (cell_in(fits, at, column) for column in range(1, 5))
            ratio = cells(cell_in(table, row, 3 + at))
            page.put(ratio, f"=(MAX({age}-4,1)/MAX(6-{age},1))^{wear_power}", style.WORKING, style.THREE)
            costs.append(f"{dollars}*({size}/{unit})^{size_power}*{ratio}")
        page.put(cells(cell_in(table, row, 5)), "=" + "+".join(costs), style.WORKING, style.WHOLE)
    return table


def _table(page: Page, corner: str, title: str, columns: dict[str, str], rows: Sequence[Sequence[Any]]) -> Area:
    """A heading, column heads and rows. A row's value past the last column is its note."""
    body = part_of(page.area(corner), 2, 0, len(rows), len(columns))
    page.heading(cells(part_of(body, -2, 0, 1, len(columns))), title)
    page.column_heads(cells(cell_in(body, -1)), list(columns))
    for row, values in enumerate(rows):
        for column, (value, shown_as) in enumerate(zip(values, columns.values(), strict=False)):
            page.put(cells(cell_in(body, row, column)), value, style.WORKING, shown_as)
        for note in filter(None, values[len(columns) :]):
            page.put(cells(cell_in(body, row, len(columns))), note, style.NOTE)
    return body
