"""The Facts sheet: the rows that are typed or pasted, and beside each how it was read and what it is worth."""

from dataclasses import replace

from shipecon_udfs.internal import laytime as declared
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.own_words import substituted
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.laytime import example
from shipecon_workbooks.templates.laytime.form import as_typed
from shipecon_workbooks.templates.laytime.workings import FACT_ROWS, MONEY, ROW_WORDS, Tables, days_hours_minutes

WIDTHS = [12, 17, 10, 17, 7, 7, 26, 10, 12, 21, 21, 11, 11, 36]
SUBTITLE = "Type or paste as values, in local time."
_HEADS = ["Port", "From", "Time", "To", "Time", "Counts", "Remark", "Kind"]
_FIRST, _LAST = 6, 5 + FACT_ROWS
_UNREAD, _MOMENT = "Cannot be read", f"ddd {style.DATE_TIME}"
_READ = replace(style.WORKING, colour=style.GREY)


def lay_out_inputs(page: Page) -> None:
    page.paragraph(
        "A3:M3",
        "Date and time go in one cell or two; 17/11 and 0900-1200 will do. List what stops time, holidays, and under "
        "unless used the hours worked. A blank port or date is that of the row above. A row with no kind is a "
        "stoppage; none of it counts unless you give a share. Worth is how much more the owners would be due without "
        "that row alone, so hours that overlap are in neither row's worth.",
        style.SUBTITLE,
    )
    page.heading("A4:H4", "As the agent wrote it")
    page.column_heads("A5", _HEADS, lines=1)
    for at, (column, rule) in enumerate(zip("ABCDEFGH", declared.FACTS.columns, strict=True)):
        values = [row[at] if at < len(row) else None for row in example.FACTS]
        shown = "0%" if rule.name == "counts" else None
        label = rule.name.replace("_", " ").capitalize()
        page.inputs(f"{column}{_FIRST}:{column}{_LAST}", as_typed(rule), values, shown, label=label)
    page.template.define("facts", page.area(f"A{_FIRST}:H{_LAST}"))
    page.sheet.freeze_panes = f"A{_FIRST}"
    page.sheet.print_title_rows = "1:5"


def lay_out_readings(page: Page, tables: Tables) -> None:
    page.status("D1:M2")
    page.heading("I4:N4", "As it is read")
    page.column_heads("I5", ["Port", "From", "To", "Length", "Worth, $", "Note"], lines=1)
    for place, row in enumerate(range(_FIRST, _LAST + 1), 1):
        found = {name: tables.stoppages.at(place, name) for name in declared.STOPPAGE_COLUMNS}
        unread = f'IF(ISERROR({found["note"]}),"","{_UNREAD}")'
        for column, formula, look, shown in (
            ("I", found["port"], _READ, style.GENERAL),
            ("J", f"IFERROR({found['from']},{unread})", _READ, _MOMENT),
            ("K", found["to"], _READ, _MOMENT),
            ("L", days_hours_minutes(found["length"]), _READ, style.GENERAL),
            ("M", found["worth"], style.TOTAL, MONEY),
            ("N", substituted(found["note"], ROW_WORDS), style.NOTE, style.GENERAL),
        ):
            page.put(f"{column}{row}", f'=IFERROR({formula},"")', look, shown)
    page.alarm(f"I{_FIRST}:N{_LAST}", f'$J{_FIRST}="{_UNREAD}"')
