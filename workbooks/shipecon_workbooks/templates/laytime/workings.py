"""The Workings sheet: the inputs as the functions take them, and their three tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from shipecon_udfs.internal import laytime as declared
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.own_words import quoted_labels, reworded
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.laytime import form
from shipecon_workbooks.xlsx.areas import Area, address, column_letters

WIDTHS = [22, *[17] * (len(form.PORT_FIELDS) - 1)]
FACT_ROWS, LINES = 80, 200
MOMENT, MONEY = "ddd d mmm hh:mm", style.TWO

ROW_WORDS = quoted_labels({"date_order": form.LABELS["date_order"], "from_time": "From, Time", "to_time": "To, Time"})

_SHEETS_WORDS = quoted_labels(form.LABELS) | ROW_WORDS | {"facts, row": "Facts, row", "of facts": "of Facts"}
_SHEETS_WORDS |= {f": {name} is": f': "{form.LABELS[name]}" is' for name in ("commenced", "laydays")}
_DATES = ("from", "to", "notice", "laytime_starts", "laytime_ends", "completed")


@dataclass(frozen=True)
class Found:
    """A function's table. Its rows count from 1, under the headings."""

    area: Area
    columns: Sequence[str]

    def at(self, row: int, column: str) -> str:
        return f"{self.area.sheet}!{address((self.area.first[0] + row, self.columns.index(column) + 1))}"

    def column(self, column: str, first: int = 1) -> Area:
        at = self.columns.index(column) + 1
        return Area(self.area.sheet, (self.area.first[0] + first, at), (self.area.last[0], at))


@dataclass(frozen=True)
class Tables:
    summary: Found  # the total, then the ports
    time_sheet: Found
    stoppages: Found


def days_hours_minutes(days: str) -> str:
    """As text, since no number format counts days past 31. Blank stays blank."""
    minutes = f"ROUND({days}*1440,0)"
    parts = f'INT({minutes}/1440)&"d "&TEXT(INT(MOD({minutes},1440)/60),"00")&"h "&TEXT(MOD({minutes},60),"00")&"m"'
    return f'IF({days}="","",{parts})'


def lay_out(page: Page) -> Tables:
    page.do_not_print()
    page.column_heads("A4", form.PORT_FIELDS, lines=1)
    for port in form.PORTS:
        for column, name in enumerate(form.PORT_FIELDS, 1):
            page.put(address((4 + port, column)), _passed_on(f"port_{port}_{name}"), style.WORKING)
    ports = f"A4:{address((4 + len(form.PORTS), len(form.PORT_FIELDS)))}"

    facts = page.template.area_of("facts")
    values: dict[str, str | int] = {name: _passed_on(name) for name in form.SETTINGS}
    values |= {"first_row": f"=ROW({Area(facts.sheet, facts.first, facts.first)})", "lines": LINES}
    values["date_system"] = '=IF(DATE(1904,1,2)=1,"from 1904","from 1900")'
    first = row = 6 + len(form.PORTS)
    for name, value in values.items():
        page.put(f"A{row}", name)
        page.put(f"B{row}", value, style.WORKING)
        row += 1
    arguments = f"{page.area(ports)},demurrage_rate,facts,{page.area(f'A{first}:B{row - 1}')}"

    found = []
    for function, columns, height in (
        ("LAYTIME_SUMMARY", declared.SUMMARY_COLUMNS, len(form.PORTS) + 1),
        ("LAYTIME_TIME_SHEET", declared.SHEET_COLUMNS, LINES),
        ("LAYTIME_STOPPAGES", declared.STOPPAGE_COLUMNS, FACT_ROWS),
    ):
        cells = f"A{row + 1}:{column_letters(len(columns))}{row + 1 + height}"
        formats = [style.DATE_TIME if name in _DATES else style.FOUR for name in columns]
        name = function.removeprefix("LAYTIME_").lower()
        found.append(Found(page.array(cells, f"={function}({arguments})", formats, name=name), columns))
        row += height + 2
    # The time sheet can say all that the other two can, and also that it has no room.
    rows = count(row + 1)

    def put(formula: str) -> Area:
        return page.put(f"A{next(rows)}", formula)

    said = reworded(put(f'=SHIPECON_WHY("LAYTIME_TIME_SHEET",{arguments})'), _SHEETS_WORDS, put)
    page.template.checks.add_message("Times and terms", f"={said}")
    return Tables(*found)


def _passed_on(name: str) -> str:
    return f'=IF({name}="","",{name})'
