"""The How safe sheet: where the plan changes, and each fixture's range of profit."""

from dataclasses import replace

from shipecon_udfs.internal import fleet as declared
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.fleet import fixtures, prices
from shipecon_workbooks.templates.fleet.workings import Tables

WIDTHS = [30, 29, *[14] * 6]
SUBTITLE = "Each cargo's own lows and highs, for freight and waiting, go on Cargoes."
_SWITCHES = (
    ("Main fuel rises to", "$/t", "switch_fuel_price_up"),
    ("Main fuel falls to", "$/t", "switch_fuel_price_down"),
    ("Each call there waits longer by", "days", "switch_delay"),
)
_RISK: list[fixtures.Column] = [
    ("ship", "Ship", ""),
    ("cargo", "Cargo", ""),
    ("profit", "Profit as typed, $", style.WHOLE),
    ("worst", "Worst, $", style.WHOLE),
    ("low", "1 in 10 is under, $", style.WHOLE),
    ("high", "1 in 10 is over, $", style.WHOLE),
    ("best", "Best, $", style.WHOLE),
    ("chance_of_loss", "Chance of a loss", '[<0.005]"under 1%";0%'),
]


def lay_out_inputs(page: Page) -> None:
    page.heading("A4:H4", "What may go otherwise")
    lines = page.lines("A5")
    prices.setting(lines, "delay_at", "Delay at", "A port or a country")
    prices.setting(lines, "fuel_price_low", "Main fuel, low", "Every fuel moves by the same dollars")
    prices.setting(lines, "fuel_price_high", "Main fuel, high")


def lay_out(page: Page, tables: Tables) -> None:
    page.fit_one_page()
    page.status("A3:H3")
    page.sheet.row_dimensions[3].height = 30
    page.heading("A9:H9", "The plan changes when")
    lines, found = page.lines("A10", notes=False), tables.switches
    for place, (_, (label, unit, name)) in enumerate(zip(declared.SWITCH_ROWS, _SWITCHES, strict=True), 1):
        page.put(f"D{lines.row}:H{lines.row}", found.shown(place, "what_changes"), replace(style.PARAGRAPH, size=9))
        page.sheet.row_dimensions[lines.row].height = 27
        lines.formula(label, f"={found.at(place, 'switch_over')}", unit, style.ONE, name=name, look=style.ANSWER)
    fixtures.table(page, 14, "What each fixture may make", tables.risk, _RISK)
