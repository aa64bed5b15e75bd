"""The inputs that drive every other sheet."""

from typing import Any

from shipecon.internal import economics
from shipecon.internal.basis import YEAR
from shipecon.internal.economics import USUAL_SPEEDS
from shipecon_udfs.internal.economics import BASIS, INPUTS
from shipecon_udfs.internal.parameters import REQUIRED, Parameter
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.own_words import quoted_labels
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.xlsx.areas import Area

PER_CENT = "0.0%"
OF_1981_ONLY = "Basis 1981 only, unless her own figures replace them"

# Each section's inputs, with their labels and formats.
SECTIONS: dict[str, dict[str, tuple[str, str]]] = {
    "What you must give": {
        "basis": ("Basis: 2026 or 1981", "0"),
        "distance": ("Distance, one way", style.WHOLE),
        "freight": ("Freight", style.TWO),
        "fuel_price": ("Fuel price", style.WHOLE),
        "deadweight": ("My ship's deadweight", style.WHOLE),
        "speed": ("My ship's speed", style.TWO),
    },
    "The trade (a blank takes the grey figure)": {
        "load_rate": ("Loading rate", style.WHOLE),
        "discharge_rate": ("Discharge rate", style.WHOLE),
        "load_waiting_days": ("Waiting to load", style.ONE),
        "discharge_waiting_days": ("Waiting to discharge", style.ONE),
        "port_costs": ("Port costs, round voyage", style.WHOLE),
        "max_cargo": ("Cargo, at most", style.WHOLE),
        "commission": ("Commission", style.PERCENT),
        "weather_margin": ("Weather margin", PER_CENT),
    },
    "My ship's own figures": {
        "ship_price": ("Ship price at age 1", style.WHOLE),
        "opex_per_day": ("Running cost", style.WHOLE),
        "consumption": ("Laden consumption", style.ONE),
        "at_speed": ("Speed at that consumption", style.TWO),
        "scrap_value": ("Scrap value", style.WHOLE),
    },
    "Limits on the best ships (equal ends fix it)": {
        "min_deadweight": ("Least deadweight", style.WHOLE),
        "max_deadweight": ("Greatest deadweight", style.WHOLE),
        "min_speed": ("Least speed", style.TWO),
        "max_speed": ("Greatest speed", style.TWO),
    },
    "Capital": {
        "interest": ("Interest", style.PERCENT),
        "life": ("Life", style.ONE),
        "age": ("Age (1 is new)", style.ONE),
        "price_factor": ("Ship price factor", style.TWO),
        "end_value_ratio": ("Book value at end of life", PER_CENT),
        "operating_days": ("Operating days a year", style.WHOLE),
    },
    "Fuel and stores": {
        "ballast_fuel_ratio": ("Ballast over laden fuel", PER_CENT),
        "port_consumption": ("Main fuel in port", style.ONE),
        "generator_consumption": ("Generator consumption", style.ONE),
        "generator_fuel_price": ("Generator fuel price", style.WHOLE),
        "fuel_reserve": ("Fuel reserve", PER_CENT),
        "constants": ("Stores, water and crew", style.WHOLE),
        "specific_consumption": ("Specific consumption", style.WHOLE),
        "service_power_ratio": ("Service over installed power", PER_CENT),
    },
    "How her own figures rise: as these powers": {
        "exponent": ("Consumption, of speed", style.TWO),
        "consumption_size_exponent": ("Consumption, of size", style.TWO),
        "price_size_exponent": ("Price, of size", style.TWO),
        "opex_size_exponent": ("Running cost, of size", style.TWO),
        "port_size_exponent": ("Port costs, of size", style.TWO),
    },
    OF_1981_ONLY: {
        "machinery_price_curve": ("Machinery price, square term", "0.0000000"),
        "insurance_rate": ("Hull insurance", style.PERCENT),
        "p_and_i_cost": ("P&I", style.WHOLE),
        "office_cost": ("Office", style.WHOLE),
        "crew_cost": ("Crew", style.WHOLE),
        "sea_margin": ("Sea margin", PER_CENT),
        "bulb_saving": ("Bulbous bow saving", PER_CENT),
        "propulsive_efficiency": ("Propulsive efficiency", PER_CENT),
        "wharfage": ("Wharfage", style.THREE),
        "cargo_dues": ("Dues on cargo", style.TWO),
        "deadweight_dues": ("Dues on deadweight", style.TWO),
        "port_sundries": ("Port sundries", style.WHOLE),
    },
}
LABELS = {name: label for section in SECTIONS.values() for name, (label, _) in section.items()}
LABEL_FOR_NAME = quoted_labels(LABELS | {"own_deadweight": LABELS["deadweight"]})
FORMATS = {name: shown_as for section in SECTIONS.values() for name, (_, shown_as) in section.items()}

# The paper's reference trade, and M/S ALPHA of its Table 6.1.
_EXAMPLE: dict[str, Any] = {"distance": economics.DISTANCE, "freight": economics.FREIGHT, "deadweight": 95_926}
_EXAMPLE |= {"speed": 14.5, "basis": BASIS.default, "fuel_price": economics.Assumptions.fuel_price}
_OWN_WORDING: dict[str, dict[str, Any]] = {
    "deadweight": {"help": "My ship's summer deadweight. Her own figures are for this size"},
    "speed": {"help": "My ship's speed, laden and in ballast"},
    "consumption": {"help": "Her laden main-engine fuel at the speed below, in place of the estimate"},
    "at_speed": {"help": "The speed at which she burns the consumption above. Blank means my ship's speed"},
    "freight": {"help": "Freight rate, before commission and without cargo handling"},
    "fuel_price": {"help": "Price of the main fuel"},
}
OPTIONAL = [name for name in LABELS if name not in _EXAMPLE]


def lay_out(template: Template) -> Page:
    page = template.page(
        "Assumptions",
        "Best ship size and speed",
        "After Yang (1982). Type in the shaded cells. The basis is the year of the prices, ports and engines.",
        [26, 12, 10, 14, 25, 17, 17, 17, 17, 25],
    )
    page.fit_one_page()
    lines = page.lines("A4", notes=False)
    for heading, section in SECTIONS.items():
        page.heading(f"A{lines.row}:C{lines.row}", heading)
        lines.skip()
        for name, (label, shown_as) in section.items():
            # What the paper leaves out is blank in its example, and so follows the basis.
            value = _EXAMPLE[name] if name in _EXAMPLE else INPUTS[name].default or None
            lines.input(label, _parameter(name), value, shown_as)
    template.start_with("basis", YEAR)
    return page


def _parameter(name: str) -> Parameter:
    parameter = (BASIS if name == BASIS.name else INPUTS[name]).but(**_OWN_WORDING.get(name, {}))
    if name in ("speed", "min_speed", "max_speed"):  # so that every ship is on the contour charts
        parameter = parameter.but(low=USUAL_SPEEDS[0], high=USUAL_SPEEDS[1])
    tip = parameter.help.partition(". On basis")[0]
    for other, label in LABEL_FOR_NAME.items():
        tip = tip.replace(other, label)
    return parameter.but(default=REQUIRED if name in _EXAMPLE else None, help=tip)


def grey_cell(page: Page, name: str) -> Area:
    """Where the figure that stands for a blank input is shown."""
    return page.area(f"D{page.template.area_of(name).first[0]}")


def show_if_blank(page: Page, name: str, formula: str, *, live: bool = False) -> None:
    cell = f"D{grey_cell(page, name).first[0]}"
    page.put(cell, f'=IF({name}="",IFERROR({formula},""),"")', style.NOTE, FORMATS[name])
    if live:
        page.live(cell)


def in_use(page: Page, name: str) -> str:
    """A formula, without its equals sign, for what is typed or else what stands for it."""
    return f'IF({name}="",{grey_cell(page, name)},{name})' if name in OPTIONAL else name
