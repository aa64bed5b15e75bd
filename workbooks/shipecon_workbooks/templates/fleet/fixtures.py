"""The Fixtures sheet: the plan in full, with the reason for each ship and cargo that it leaves."""

from collections.abc import Sequence
from dataclasses import replace

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.fleet.workings import Found, Tables
from shipecon_workbooks.xlsx.areas import address

WIDTHS = [20, 20, 11, 9, 11, 9, 9, 9, 9, 9, 9, 26, 26, 70]
SUBTITLE = "Each ship's voyage, and why a ship or a cargo is left. The cargoes are below the ships."
_WORDS, _DAY = "", "d mmm"
Column = tuple[str, str, str]  # name in the function's table, heading, and number format

_SHIPS: list[Column] = [
    ("ship", "Ship", _WORDS),
    ("cargo", "Cargo", _WORDS),
    ("profit", "Profit, $", '#,##0;-#,##0;"-"'),
    ("tonnes", "Lifts, t", style.WHOLE),
    ("break_even_freight", "Break-even, $/t", style.TWO),
    ("hire_payable", "Hire payable, $/day", style.WHOLE),
    ("ballast_speed", "Ballast speed, kn", style.TWO),
    ("load_arrival", "Arrives to load", _DAY),
    ("laycan_margin", "Days in hand", style.ONE),
    ("end_date", "Open again", _DAY),
    ("voyage_days", "Days", style.ONE),
    ("ballast_route", "In ballast by", _WORDS),
    ("laden_route", "Laden by", _WORDS),
    ("note", "Note", _WORDS),
]
_CARGOES: list[Column] = [
    ("cargo", "Cargo", _WORDS),
    ("ship", "Ship", _WORDS),
    ("profit", "Profit, $", style.WHOLE),
    ("ships_able", "Ships that can", "0"),
    ("break_even_freight", "Least to quote, $/t", style.TWO),
    ("break_even_ship", "  with", _WORDS),
    ("note", "Note", _WORDS),
]


def lay_out(page: Page, tables: Tables) -> None:
    page.status("A3:M3")
    page.sheet.row_dimensions[3].height = 30
    row = table(page, 4, "Ships", tables.plan, _SHIPS)
    table(page, row + 2, "Cargoes", tables.cargoes, _CARGOES, spans={"break_even_ship": 2, "note": 7})


def table(
    page: Page, row: int, title: str, found: Found, columns: Sequence[Column], spans: dict[str, int] | None = None
) -> int:
    """Gives its last row."""
    left = 1
    for name, heading, shown in columns:
        right = left + (spans or {}).get(name, 1) - 1
        page.put(f"{address((row + 1, left))}:{address((row + 1, right))}", heading.strip(), style.COLUMN_HEAD)
        look = replace(style.WORKING, ruled=False) if shown else style.Style(align="left", indent=int(left > 1))
        for place in found.rows:
            cells = f"{address((row + 1 + place, left))}:{address((row + 1 + place, right))}"
            small = replace(look, size=8) if name.endswith("route") or name == "note" else look
            page.put(cells, found.shown(place, name), small, shown or style.GENERAL)
        if name in ("profit", "worst", "low", "high", "best"):
            page.red_if_loss(f"{address((row + 2, left))}:{address((row + 1 + place, left))}")
        left = right + 1
    page.heading(f"A{row}:{address((row, left - 1))}", title)
    page.sheet.row_dimensions[row + 1].height = 42
    return row + 1 + place
