"""A table and its charts for each of the paper's eight inputs."""

from dataclasses import replace

from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.worksheet.pagebreak import Break

from shipecon.internal.economics import RESULTS, USUAL_SPEEDS
from shipecon_udfs.internal.economics import INPUTS
from shipecon_udfs.internal.parameters import FRACTION
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.charts import Axis, Curve
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import FORMATS, LABELS, PER_CENT, in_use
from shipecon_workbooks.templates.ship_economics.workings import (
    SHIP_COLOURS,
    SHIP_NAMES,
    THOUSANDS,
    Workings,
    cells,
    in_words,
    line_chart,
    or_blank,
)
from shipecon_workbooks.xlsx.areas import Area, cell_in, part_of

_VALUES = {
    "freight": (15, 20, 25, 30, 35, 45, 55),
    "distance": (1_000, 2_000, 3_000, 4_000, 5_000, 6_000, 7_000),
    "load_rate": (1_000, 2_000, 4_000, 7_000, 10_000, 13_000, 16_000),
    "fuel_price": (200, 250, 300, 350, 400, 500, 600),
    "price_factor": (0.6, 0.8, 1, 1.2, 1.4, 1.7, 2),
    "interest": (0.04, 0.06, 0.08, 0.10, 0.14, 0.18, 0.20),
    "life": (10, 12, 15, 18, 20, 22, 25),
    "age": (1, 3, 5, 8, 11, 14, 18),
}
# In the blank workbook, where they differ
_TODAYS_VALUES = {
    "freight": (8, 12, 16, 20, 25, 35, 50),
    "distance": (1_000, 2_000, 3_500, 5_000, 7_000, 9_000, 11_000),
    "load_rate": (5_000, 10_000, 15_000, 25_000, 40_000, 60_000, 80_000),
    "fuel_price": (350, 450, 550, 650, 750, 850, 1_000),
}
_NOTES = {
    "load_rate": ". While it is blank on Assumptions, the first row takes my ship's rate for every size",
    "age": ". The price stays that of a new ship while book value falls, so these are not the rates of a second-hand "
    "buyer",
}
# Each result's heading, format, and the title and format of its chart's axis.
_RESULTS = {
    "deadweight": ("Deadweight, t", style.WHOLE, Axis("Thousand t", THOUSANDS, low=0)),
    "speed": ("Speed, kn", style.TWO, Axis("kn", low=USUAL_SPEEDS[0])),
    "power": ("Power, hp", style.WHOLE, None),
    "rfr": ("Required freight, $/t", style.TWO, Axis("$/t")),
    "profit_rate": ("Profit rate", style.PERCENT, Axis("A year, on book value", PER_CENT)),
}
_FIRST_COLUMNS = {"cost": 2, "profit": 8}  # of each ship's results, from 0
_ROWS_EACH, _CHART_ROWS = 29, 16
_EMU_A_CHARACTER = 7 * 9_525
_LIMIT = replace(style.WORKING_TEXT, size=8, colour=style.RED, wrap=True)


def lay_out(template: Template, workings: Workings) -> None:
    subtitle = "Type other values in the shaded cells. All else is as on Assumptions."
    widths = [9, 11, *[12, 9, 9, 11, 10, 23] * 2]
    page = template.page("Parameters", "The best ships as each input varies", subtitle, widths, landscape=False)
    page.put("A3", "Profit rate is a year's profit after interest and depreciation, over book value.", style.SUBTITLE)
    page.put("I1", "Checks", style.STRONG_LABEL)
    page.status("J1:N2")
    page.sheet.freeze_panes = "A3"
    tables = {name: _table(page, name, 4 + at * _ROWS_EACH) for at, name in enumerate(_VALUES)}
    # One call for each ship tries every input, since each call costs LibreOffice more than its searches.
    tried = [
        [name, value]
        for name, table in tables.items()
        for value in values_to_try(page, workings, part_of(table, 0, 1, table.shape[0]), name, _VALUES[name])
    ]
    cases = workings.block("The values tried on Parameters", tried)
    names, values = (part_of(cases, 0, column, len(tried)) for column in (0, 1))
    sweeps = {
        objective: workings.call(
            f"{title} at each",
            f'=SHIP_SWEEP("{objective}",{names},{values},{workings.best_ships})',
            len(tried) + 1,
            1 + len(RESULTS),
        )
        for objective, title in SHIP_NAMES.items()
    }
    for at, (name, table) in enumerate(tables.items()):
        count = table.shape[0]
        found = {
            parameter: part_of(sweep, 1 + at * count, 1, count, len(RESULTS)) for parameter, sweep in sweeps.items()
        }
        _results(page, workings, name, table, part_of(values, at * count, 0, count), found)
        if at and at % 2 == 0:
            page.sheet.row_breaks.append(Break(id=3 + at * _ROWS_EACH))


def titled(name: str) -> str:
    unit = INPUTS[name].unit
    return LABELS[name] + ("" if unit in ("", FRACTION) else f", {unit}")


def values_to_try(page: Page, workings: Workings, where: Area, name: str, values: tuple[float, ...]) -> list[str]:
    """The assumed value and then the user's, along a row or column. Returns a formula for each."""
    assumed, *others = (Area(page.name, at, at) for at in where)
    page.put(cells(assumed), workings.front.gated(in_use(workings.front, name)), style.TOTAL, FORMATS[name])
    typed = Area(page.name, others[0].first, where.last)
    page.inputs(cells(typed), INPUTS[name].but(default=None), values, FORMATS[name], label=f"{LABELS[name]} to try")
    for cell, value in zip(others, _TODAYS_VALUES.get(name, values), strict=False):
        page.template.start_with(cell, value)
    return [or_blank(parameter) for parameter in (assumed, *others)]


def _table(page: Page, name: str, top: int) -> Area:
    count = len(_VALUES[name])
    page.heading(f"A{top}:N{top}", titled(name) + _NOTES.get(name, ""))
    page.put(f"C{top + 1}:H{top + 1}", SHIP_NAMES["cost"], style.COLUMN_HEAD)
    page.put(f"I{top + 1}:N{top + 1}", SHIP_NAMES["profit"], style.COLUMN_HEAD)
    heads = [*(head for head, _, _ in _RESULTS.values()), "Stopped by a limit"]
    page.column_heads(f"A{top + 2}", ["", "Value", *heads, *heads])
    page.put(f"A{top + 3}", "Assumed", style.STRONG_LABEL)
    table = page.area(f"A{top + 3}:N{top + 3 + count}")
    page.template.define(f"{name}_values", part_of(table, 1, 1, count))
    page.template.define(f"by_{name}", part_of(table, 0, 2, count + 1, 2 * len(RESULTS)))
    return table


def _results(page: Page, workings: Workings, name: str, table: Area, values: Area, found: dict[str, Area]) -> None:
    count = len(_VALUES[name])
    curves: dict[str, list[Curve]] = {result: [] for result, (_, _, axis) in _RESULTS.items() if axis}
    for objective, column in _FIRST_COLUMNS.items():
        sweep = found[objective]
        page.red_if_loss(cells(part_of(table, 0, column + RESULTS.index("profit_rate"), count + 1)))
        _show(page, part_of(table, 0, column, count + 1, len(RESULTS)), values, sweep)
        columns = [part_of(sweep, 0, RESULTS.index(result), count + 1) for result in curves]
        points = workings.in_rising_order(f"{SHIP_NAMES[objective]} by {name}, to chart", values, columns)
        for at, lines in enumerate(curves.values(), 1):
            x, y = (part_of(points, 0, column, count + 1) for column in (0, at))
            lines.append(Curve(SHIP_NAMES[objective], x, y, SHIP_COLOURS[objective]))
    _charts(page, name, part_of(table, count + 2, 0, _CHART_ROWS), curves)


def _show(page: Page, target: Area, values: Area, sweep: Area) -> None:
    for row in range(target.shape[0]):
        page.sheet.row_dimensions[target.first[0] + row].height = 21  # two lines of limits
        for column, result in enumerate(RESULTS):
            source = cell_in(sweep, row, column)
            if result == "limit":
                formula, look, shown_as = f'IFERROR({in_words(source)},"no answer")', _LIMIT, style.GENERAL
            else:
                formula, look, shown_as = str(source), style.WORKING if row else style.TOTAL, _RESULTS[result][1]
            page.put(
                cells(cell_in(target, row, column)), f'=IF({cell_in(values, row)}="","",{formula})', look, shown_as
            )


def _charts(page: Page, name: str, room: Area, curves: dict[str, list[Curve]]) -> None:
    x = Axis(titled(name), PER_CENT if INPUTS[name].unit == FRACTION else style.GENERAL)
    for at, (result, lines) in enumerate(curves.items()):
        heading, _, y = _RESULTS[result]
        chart = line_chart(page, cells(room), heading.partition(",")[0], lines, x, y or Axis(heading))
        corner = _marker(page, at / len(curves), room.first[0] - 1)
        chart.anchor = TwoCellAnchor(_from=corner, to=_marker(page, (at + 1) / len(curves), room.last[0]))


def _marker(page: Page, share: float, row: int) -> AnchorMarker:
    """A point this share of the way across the page, since the columns do not divide it evenly."""
    column, rest = 0, share * sum(page.widths)
    while column < len(page.widths) and rest >= page.widths[column]:
        column, rest = column + 1, rest - page.widths[column]
    return AnchorMarker(row=row, col=column, colOff=round(rest * _EMU_A_CHARACTER))
