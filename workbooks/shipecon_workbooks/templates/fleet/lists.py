"""The Ships and Cargoes sheets: a list to type or paste, and beside each row how it was read."""

from dataclasses import dataclass, replace
from typing import Any

from shipecon_udfs.internal import fleet as declared
from shipecon_udfs.internal.parameters import FRACTION, Number, Parameter, Text
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.book import Book
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.fleet import example
from shipecon_workbooks.templates.fleet.workings import Found, Tables
from shipecon_workbooks.xlsx.areas import Area, address, column_letters

HEADINGS, FIRST_COLUMN = 6, 2
_READ = replace(style.WORKING_TEXT, colour=style.GREY)
_WIDE = {"name": 20, "remarks": 24, "standard_ship": 14, "message": 110}
_WHOLE_UNITS = ("t", "$", "$/day", "m3", "GT")


@dataclass(frozen=True)
class _List:
    name: str
    columns: tuple[Parameter, ...]
    bands: dict[str, str]  # the column at which each starts, and its title
    readings: tuple[str, ...]
    example: list[dict[str, Any]]
    subtitle: str
    last_printed: str  # all the columns would print too small to read

    def column(self, name: str) -> int:
        return FIRST_COLUMN + [column.name for column in self.columns].index(name)

    @property
    def end(self) -> int:
        return FIRST_COLUMN + len(self.columns)


_PASTE = "Type, or paste as values. Only the first columns print."
_SHIPS = _List(
    "ships",
    declared.SHIPS.columns,
    {"name": "Open ships", "pin": "Your choices", "laden_speed": "Her own figures: blanks are the standard ship's"},
    ("standard_ship", "open_port", "message"),
    example.SHIPS,
    f"{_PASTE} A ship needs a standard ship or a deadweight, and her open port and date.",
    "full_ballast_consumption",
)
_CARGOES = _List(
    "cargoes",
    declared.CARGOES.columns,
    {"name": "Cargoes", "load_terms": "Further terms, if any", "freight_low": "For How safe", "leave_out": ""},
    ("load_port", "discharge_port", "stowage_factor", "laydays", "cancelling", "message"),
    example.CARGOES,
    f"{_PASTE} A cargo needs its two ports and rates. A blank commission is that on Prices.",
    "laycan",
)


def _width(name: str, is_text: bool) -> float:
    return _WIDE.get(name, 15 if is_text else 12)


def pages(template: Template) -> list[Page]:
    return [
        template.page(
            listed.name.title(),
            listed.name.title(),
            listed.subtitle,
            [
                9,
                *(_width(column.name, isinstance(column, Text)) for column in listed.columns),
                *(_width(name, True) + 4 for name in listed.readings),
            ],
        )
        for listed in (_SHIPS, _CARGOES)
    ]


def lay_out_inputs(ships: Page, cargoes: Page, ship_rows: int, cargo_rows: int) -> None:
    for page, listed, rows, what in ((ships, _SHIPS, ship_rows, "ship"), (cargoes, _CARGOES, cargo_rows, "cargo")):
        _inputs(page, listed, rows)
        first = page.area(f"{address((HEADINGS + 1, FIRST_COLUMN))}:{address((HEADINGS + rows, listed.end - 1))}")
        prompt = f"type or paste a {what} ({page.name}, row {HEADINGS + 1})."
        page.template.checks.need(f"There is a {what}", f"COUNTA({first})>0", literal(prompt))


def _inputs(page: Page, listed: _List, rows: int) -> None:
    starts = [*map(listed.column, listed.bands), listed.end]
    for title, start, end in zip(listed.bands.values(), starts, starts[1:], strict=False):
        page.heading(f"{address((HEADINGS - 2, start))}:{address((HEADINGS - 2, end - 1))}", title)
    page.column_heads(address((HEADINGS, FIRST_COLUMN)), [_heading(column.name) for column in listed.columns])
    checks = page.template.checks.inputs
    before = len(checks)
    for at, column in enumerate(listed.columns, FIRST_COLUMN):
        unit = "%" if column.unit == FRACTION else column.unit
        page.put(address((HEADINGS - 1, at)), unit or None, replace(style.NOTE, align="center", indent=0))
        cells = f"{address((HEADINGS + 1, at))}:{address((HEADINGS + rows, at))}"
        whole = isinstance(column, Number) and column.unit in _WHOLE_UNITS
        values = [row.get(column.name) for row in listed.example]
        page.inputs(cells, column, values, style.WHOLE if whole else None, label=_heading(column.name))
        # What may be pasted may be typed: Handy, y, 50k/10%, 31.50 fiost.
        page.sheet.data_validations.dataValidation[-1].showErrorMessage = False
    del checks[before:]  # the add-in judges each row, so that a bad one stops no other
    whole_list = Area(page.name, (HEADINGS, FIRST_COLUMN), (HEADINGS + rows, listed.end - 1))
    page.template.define(listed.name, whole_list)
    page.sheet.freeze_panes = address((HEADINGS + 1, FIRST_COLUMN + 1))
    page.sheet.print_title_rows = f"1:{HEADINGS}"


def _heading(name: str) -> str:
    return "TPC" if name == "tpc" else name.replace("_", " ").capitalize()


def names(template: Book, which: str) -> Area:
    """The column of names in the list of ships or cargoes."""
    whole = template.area_of(which)
    return Area(whole.sheet, (HEADINGS + 1, FIRST_COLUMN), (whole.last[0], FIRST_COLUMN))


def lay_out_readings(ships: Page, cargoes: Page, tables: Tables) -> None:
    _readings(ships, _SHIPS, tables.plan)
    _readings(cargoes, _CARGOES, tables.cargoes)


def _readings(page: Page, listed: _List, found: Found) -> None:
    last = listed.end + len(listed.readings) - 1
    page.status("B3:K3")
    page.sheet.row_dimensions[3].height = 42
    page.heading(f"{address((HEADINGS - 2, listed.end))}:{address((HEADINGS - 2, last))}", "As it is read")
    page.column_heads(address((HEADINGS, listed.end)), list(map(_heading, listed.readings)))
    page.column_heads(f"A{HEADINGS}", ["Check"])
    for place in found.rows:
        row = HEADINGS + place
        for at, name in enumerate(listed.readings, listed.end):
            page.put(
                address((row, at)),
                found.shown(place, name),
                _READ,
                style.DATE if name in declared.DATES else style.GENERAL,
            )
        message, port = address((row, last)), address((row, listed.end + 1))
        page.put(
            f"A{row}",
            f'=IF({message}="","",IF({port}="","Not used",IF(LEFT({message}&".",3)="OK.","OK","Warning")))',
            _READ,
        )
    first = HEADINGS + 1
    for letters in ("A", column_letters(last)):
        page.alarm(f"{letters}{first}:{letters}{row}", f'AND($A{first}<>"",$A{first}<>"OK")')
    page.sheet.print_area = f"A1:{address((row, listed.column(listed.last_printed)))}"
