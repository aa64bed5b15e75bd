"""The results on the Laytime sheet, and the bar that shows where the time went."""

from dataclasses import replace

from openpyxl.chart.shapes import GraphicalProperties

from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.laytime.form import PORTS
from shipecon_workbooks.templates.laytime.workings import MONEY, Tables, days_hours_minutes

_BAR = (
    ("Before laytime", "waiting", "B8C0C9"),
    ("Laytime used", "used", style.BLUE),
    ("Weekends, holidays", "excepted", "9CCB9E"),
    ("Stoppages", "stopped", style.ORANGE),
    ("On demurrage", "on_demurrage", style.RED),
)
_MONEY = (("Demurrage", "demurrage"), ("Less commission", "commission"), ("Less despatch", "despatch"))
_TIME = (
    ("Allowed", "allowed", "days_allowed"),
    ("Used", "used", "days_used"),
    ("On demurrage", "on_demurrage", "days_on_demurrage"),
    ("Saved", "saved", "days_saved"),
)
VERDICT = 'IF(net_due>0,"Due to owners",IF(net_due<0,"Due to charterers","Nothing is due"))'


def lay_out(page: Page, tables: Tables) -> None:
    def total(column: str) -> str:
        return page.gated(tables.summary.at(1, column))

    page.status("C1:K2")
    page.sheet.row_dimensions[2].height = 20
    page.heading("H4:K4", "Result, all ports")
    lines = page.lines("H5", notes=False)
    for label, column in _MONEY:
        name = "commission_amount" if column == "commission" else column
        lines.formula(label, total(column), "$", MONEY, name=name)
    net = lines.formula("Net", total("net"), "$", MONEY, name="net_due", look=style.ANSWER)
    page.put(f"J{net.first[0]}:K{net.first[0]}", f'="$, "&LOWER({VERDICT})', replace(style.NOTE, bold=True))
    page.red_if_loss(f"I{net.first[0]}")
    lines.skip(2)
    page.heading("H11:K11", "Time, all ports")
    for row, (label, column, name) in enumerate(_TIME, 12):
        page.put(f"H{row}", label)
        page.put(f"I{row}", f"={days_hours_minutes(name)}", style.WORKING)
        page.put(f"J{row}", total(column), style.WORKING, "0.00000", name=name)
        page.put(f"K{row}", "days", style.NOTE)
    time_bar(page, "H17:K29", tables)

    sheet, counted = tables.time_sheet, "days_used+days_on_demurrage"
    page.template.checks.add(
        "The time sheet adds up to the summary",
        # Rounding to the minute may move each port by half of one. A failed call has its own sentence.
        f"IFERROR(ABS(SUM({sheet.column('counted')})-({counted}))*1440<={len(PORTS)}/2,TRUE)",
        "The time sheet does not add up to the summary. Has a formula been typed over?",
    )


def time_bar(page: Page, cells: str, tables: Tables) -> None:
    series = [(label, tables.summary.column(column, first=2)) for label, column, _ in _BAR]
    ports, axis = tables.summary.column("port", first=2), charts.Axis("Days between notice and completion", low=0)
    chart = charts.bar_chart(page, cells, "Where the time went", ports, "Port", series, axis, labels=False)
    chart.grouping, chart.overlap = "stacked", 100
    for bars, (*_, colour) in zip(chart.series, _BAR, strict=True):
        bars.spPr = GraphicalProperties(solidFill=colour)
