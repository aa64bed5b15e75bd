"""The Prices sheet: what holds for every pair."""

from shipecon.internal import voyage
from shipecon_udfs.internal import fleet as declared
from shipecon_udfs.internal.parameters import REQUIRED, Number
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import left_over, style
from shipecon_workbooks.kit.page import Lines, Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.fleet import example, lists
from shipecon_workbooks.templates.voyage_estimate.example import CONVENTIONS as OF_THE_ESTIMATE

WIDTHS = [30, 14, 9, 58]
SUBTITLE = "These hold for every ship and cargo. The conventions are those of the voyage estimate."

_SETTING = {parameter.name: parameter for parameter in declared.SETTINGS}
_CONVENTIONS = {name: value for name, value in OF_THE_ESTIMATE.items() if name in _SETTING}
_CONVENTIONS["canal_days"] = voyage.CANAL_DAYS
_NEEDED = ("fuel_price", "eca_fuel_price")
_GROUPS = {
    "Bunkers": {
        "fuel_price": ("Fuel price", "The main fuel"),
        "eca_fuel_price": ("ECA fuel price", "Burnt in an ECA, and as gas oil"),
        "hsfo_price": ("HSFO price", "For ships with a scrubber"),
    },
    "The worth of a day": {
        "market_rate": ("Market rate", "In place of each ship's hire. A market ship keeps hers"),
        "target_tce": ("Target TCE", "For the freight to quote. Blank takes her net hire"),
    },
    "Canals": {
        "suez_dues": ("Suez dues", "One transit. A ship's own dues go on Ships"),
        "panama_dues": ("Panama dues", ""),
        "avoid": ("Avoid", "Such as Suez, Panama or Red Sea, with commas between"),
    },
    "Carbon": {
        "allowance_price": ("Allowance price, EU", "Needed once a ship or cargo calls in the EU"),
        "euro_rate": ("Euro rate", ""),
        "fueleu_price": ("FuelEU pool price", "Blank takes the penalty"),
        "uk_allowance_price": ("UK allowance price", "Needed once a cargo calls in the UK"),
        "pound_rate": ("Pound rate", ""),
    },
    "Dates": {"as_of": ("As of", "Today's date, if a list says spot or ppt")},
    "On every voyage": {"hold_cleaning": ("Hold cleaning", ""), "cve": ("CVE", "")},
    "Conventions": {
        "address_commission": ("Address commission", "With brokerage, for a cargo whose commission is blank"),
        "brokerage": ("Brokerage", ""),
        "hire_commission": ("Commission on hire", "Comes off each hire, and off the market rate"),
        "weather_margin": ("Weather margin", "Extra time and fuel at sea"),
        "canal_days": ("Lost to a canal", ""),
        "shex_factor": ("SHEX factor", "Days in port for each day that counts"),
        "turn_in_terms": ("Terms stretch turn time", ""),
        "fuel_type": ("Main fuel type", ""),
        "eca_fuel_type": ("ECA fuel type", ""),
        "ets_paid_by": ("EU ETS paid by", "Only what the owner pays is a cost"),
        "fueleu_paid_by": ("FuelEU paid by", ""),
        "ukets_paid_by": ("UK ETS paid by", ""),
    },
}


def lay_out(page: Page) -> None:
    page.status("A3:D3")
    page.sheet.row_dimensions[3].height = 42
    lines = page.lines("A4")
    for title, group in _GROUPS.items():
        lines.heading(title)
        for name, (label, note) in group.items():
            setting(lines, name, label, note)
    lines.input(left_over.SWITCH_LABEL, left_over.SWITCH, True)
    page.template.start_with(left_over.SWITCH.name, False)


def setting(lines: Lines, name: str, label: str, note: str = "") -> None:
    rule = _SETTING[name].but(default=REQUIRED if name in (*_NEEDED, *_CONVENTIONS) else None)
    whole = isinstance(rule, Number) and rule.high > 1e5
    shown = style.FOUR if name == "shex_factor" else style.WHOLE if whole else None
    lines.input(label, rule, (_CONVENTIONS | example.PRICES).get(name), shown, note)
    if name in _CONVENTIONS:
        lines.page.template.keep(name)


def warn_of_example(template: Template) -> None:
    """A list pasted over the first columns leaves the example's prices, and its figures further to the right."""
    others = []
    for which, rows in (("ships", example.SHIPS), ("cargoes", example.CARGOES)):
        names = lists.names(template, which)
        others.append(f"COUNTA({names})>" + "+".join(f"COUNTIF({names},{literal(row['name'])})" for row in rows))
    template.checks.add(
        "Nothing is left from the example",
        f'OR({left_over.SWITCH.name}<>"Yes",NOT(OR({",".join(others)})))',
        "This is the example: its prices, and any of its rows and further columns, count with yours. Start from the "
        f"blank workbook, or check them and set {left_over.SWITCH_LABEL} to No on Prices.",
    )
