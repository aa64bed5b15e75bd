"""The By ship and By cargo sheets: the plan in full, with the reason for each ship and cargo that it leaves."""

from collections.abc import Sequence
from dataclasses import replace

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.fleet.workings import Found, Tables
from shipecon_workbooks.xlsx.areas import address

SHIP_WIDTHS, CARGO_WIDTHS = [20, 29, 11, 9, 9, 9, 8, 8, 7, 8, 7, 28, 28, 95], [29, 20, 11, 9, 10, 20, 115]
SHIP_SUBTITLE = "Each ship's voyage, or why she is left out."
CARGO_SUBTITLE = (
    "Each cargo's ship, or why it has none. A break-even is at her hire or your target, whatever she gives up."
)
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
    ("break_even_freight", "Break-even, $/t", style.TWO),
    ("break_even_ship", "With", _WORDS),
    ("note", "Note", _WORDS),
]


def lay_out(by_ship: Page, by_cargo: Page, tables: Tables) -> None:
    for page, title, found, columns in (
        (by_ship, "Ships", tables.plan, _SHIPS),
        (by_cargo, "Cargoes", tables.cargoes, _CARGOES),
    ):
        page.status(f"A3:{address((3, len(columns)))}")
        page.sheet.row_dimensions[3].height = 30
        table(page, 4, title, found, columns)
        page.sheet.freeze_panes = "B6"


def table(page: Page, row: int, title: str, found: Found, columns: Sequence[Column]) -> None:
    page.heading(f"A{row}:{address((row, len(columns)))}", title)
    page.column_heads(f"A{row + 1}", [heading for _, heading, _ in columns], lines=3)
    for at, (name, _, shown) in enumerate(columns, 1):
        look = replace(style.WORKING, ruled=False) if shown else style.Style(align="left", indent=int(at > 1))
        look = replace(look, size=9) if name.endswith(("route", "note")) else look
        for place in found.rows:
            page.put(address((row + 1 + place, at)), found.shown(place, name), look, shown or style.GENERAL)
        if name in ("profit", "worst", "low", "high", "best"):
            page.red_if_loss(f"{address((row + 2, at))}:{address((row + 1 + place, at))}")
