"""The Ports sheet, and the hidden table of routes between them. `data/` is written from the router by a tool.

A cell for each route would make the file slow to open and to calculate, so routes are packed as text. A port's row
has a few cells, each of which reads "|17:RRR|25:RR|": the other port's number, then a record of fixed width for each
route. A pair stands in the row of only one of its ports.
"""

import csv
import datetime as dt
import lzma
from collections import defaultdict
from functools import partial
from typing import Any

from shipecon.internal import sea
from shipecon.internal.voyage import STOWAGE_FACTORS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate.listed_ports import DATA, neighbours, ports, spellings
from shipecon_workbooks.templates.voyage_estimate.lookups.passages import PASSAGES
from shipecon_workbooks.xlsx.areas import Area

ECA_DATES = (dt.date(1950, 1, 1), *sea.ECA_DATES[1:])  # the first areas serve any earlier date too
MILES_WIDTH, ECA_WIDTH = 5, 4
FLAGS_AFTER = MILES_WIDTH + ECA_WIDTH * len(ECA_DATES)  # then a 0 or 1 for each passage
RECORD_WIDTH = FLAGS_AFTER + len(PASSAGES)
MOST_ROUTES = 8  # between two ports
CELLS_A_PORT = 5
_FIRST_ROW = 5


def lay_out(formulas: Formulas, template: Template) -> None:
    subtitle = "What is looked up by name. Add your own ports on My ports. Not for navigation."
    page = template.page(
        "Ports", "Ports and commodities", subtitle, [24, 22, 18, 14, 2, 28, 8, 2, 24, 14, 2, 26, 24], landscape=False
    )
    page.do_not_print()
    page.sheet.freeze_panes = f"A{_FIRST_ROW}"
    page.column_heads("A4", ["Port", "Country", "Carbon zone", "In an ECA from"], lines=1)
    page.column_heads("F4", ["Every spelling", "Port no."], lines=1)
    listed = [
        (
            port["name"],
            port["country"],
            port["zone"],
            dt.date.fromisoformat(port["eca_from"]) if port["eca_from"] else None,
        )
        for port in ports()
    ]
    _columns(formulas, page, 1, ("port_names", "port_countries", "port_zones", "port_eca_dates"), listed)
    _columns(formulas, page, 6, ("spellings", "spelling_places"), spellings())
    page.column_heads("I4", ["Commodity", "Stowage, m3/t"], lines=1)
    _columns(formulas, page, 9, ("commodities", "stowage_factors"), list(STOWAGE_FACTORS.items()))
    page.column_heads("L4", ["Not listed", "The nearest that is"], lines=1)
    _columns(formulas, page, 12, ("unlisted", "nearest_listed"), neighbours())
    table = template.page("Route table", "Route table", "Every route between two listed ports, packed.", [30] * 5)
    table.sheet.sheet_state = "hidden"
    area = Area(table.name, (_FIRST_ROW, 1), (_FIRST_ROW + len(ports()) - 1, CELLS_A_PORT))
    formulas.key("route_table", area)
    template.fillers.append(partial(_fill, table, area))


def _columns(formulas: Formulas, page: Page, left: int, keys: tuple[str, ...], rows: list[Any]) -> None:
    def fill() -> None:
        for number, row in enumerate(rows, _FIRST_ROW):
            for column, value in enumerate(row, left):
                shown = style.DATE if isinstance(value, dt.date) else style.GENERAL
                style.WORKING_TEXT.apply(page.sheet.cell(number, column, value), shown)

    page.template.fillers.append(fill)
    for column, key in enumerate(keys, left):
        formulas.key(key, Area(page.name, (_FIRST_ROW, column), (_FIRST_ROW + len(rows) - 1, column)))


def _fill(page: Page, area: Area) -> None:
    number = {port["name"]: index for index, port in enumerate(ports(), 1)}
    pairs: dict[tuple[int, int], list[str]] = defaultdict(list)
    with lzma.open(DATA / "routes.csv.xz", "rt", encoding="utf-8", newline="") as file:
        for route in csv.DictReader(file):
            low, high = sorted((number[route["from"]], number[route["to"]]))
            pairs[(high, low) if (low + high) % 2 else (low, high)].append(_record(route))
    cells: dict[tuple[int, int], str] = defaultdict(lambda: "|")
    for (row, other), records in sorted(pairs.items()):
        if len(records) > MOST_ROUTES:
            raise ValueError(f"Ports {row} and {other} have {len(records)} routes, more than the sheet weighs")
        cells[row, other % CELLS_A_PORT] += f"{other}:{''.join(sorted(records))}|"
    for (row, column), text in cells.items():
        page.sheet.cell(area.first[0] + row - 1, 1 + column, text)


def _record(route: dict[str, str]) -> str:
    used = route["passages"].split(";")
    eca = "".join(route[f"eca_{era}"].zfill(ECA_WIDTH) for era in range(1, len(ECA_DATES) + 1))
    record = route["miles"].zfill(MILES_WIDTH) + eca + "".join(str(int(name in used)) for name in PASSAGES)
    if len(record) != RECORD_WIDTH:
        raise ValueError(f"This route does not fit a record: {route}")
    return record
