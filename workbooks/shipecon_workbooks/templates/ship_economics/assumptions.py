"""The inputs that drive every other sheet."""

from typing import Any

from shipecon.internal import economics
from shipecon.internal.economics import USUAL_SPEEDS
from shipecon_udfs.internal.economics import INPUTS
from shipecon_udfs.internal.parameters import REQUIRED, Parameter
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template

PER_CENT = "0.0%"

# Each section's inputs, with their labels and formats.
_SECTIONS: dict[str, dict[str, tuple[str, str]]] = {
    "Trade": {
        "distance": ("Distance, one way", style.WHOLE),
        "freight": ("Freight", style.TWO),
        "fuel_price": ("Fuel price", style.WHOLE),
        "generator_fuel_price": ("Generator fuel price", style.WHOLE),
        "load_rate": ("Loading rate", style.WHOLE),
        "discharge_rate": ("Discharge rate", style.WHOLE),
    },
    "Capital": {
        "interest": ("Interest", style.PERCENT),
        "life": ("Life", style.ONE),
        "age": ("Age (1 is new)", style.ONE),
        "price_factor": ("Ship price factor", style.TWO),
    },
    "My ship": {"deadweight": ("Deadweight", style.WHOLE), "speed": ("Speed", style.TWO)},
    "Her own figures (blank: those of 1981)": {
        "ship_price": ("Ship price at age 1", style.WHOLE),
        "opex_per_day": ("Running cost", style.WHOLE),
        "consumption": ("Laden consumption", style.ONE),
        "at_speed": ("Speed at that consumption", style.TWO),
        "port_costs": ("Port costs, round voyage", style.WHOLE),
    },
    "Limits on the best ships (equal ends fix it)": {
        "min_deadweight": ("Least deadweight", style.WHOLE),
        "max_deadweight": ("Greatest deadweight", style.WHOLE),
        "min_speed": ("Least speed", style.TWO),
        "max_speed": ("Greatest speed", style.TWO),
    },
    "Voyage": {
        "load_waiting_days": ("Waiting to load", style.ONE),
        "discharge_waiting_days": ("Waiting to discharge", style.ONE),
        "operating_days": ("Operating days a year", style.WHOLE),
        "generator_consumption": ("Generator consumption", style.ONE),
        "ballast_fuel_ratio": ("Ballast over laden fuel", PER_CENT),
        "fuel_reserve": ("Fuel reserve", PER_CENT),
        "constants": ("Stores, water and crew", style.WHOLE),
        "specific_consumption": ("Specific consumption", style.WHOLE),
        "service_power_ratio": ("Service over installed power", PER_CENT),
        "end_value_ratio": ("Book value at end of life", PER_CENT),
    },
    "Her own figures go as these powers": {
        "exponent": ("Consumption, of speed", style.TWO),
        "consumption_size_exponent": ("Consumption, of size", style.TWO),
        "price_size_exponent": ("Price, of size", style.TWO),
        "opex_size_exponent": ("Running cost, of size", style.TWO),
        "port_size_exponent": ("Port costs, of size", style.TWO),
    },
    "Figures of 1981 that her own replace": {
        "machinery_price_curve": ("Machinery price, square term", "0.0000000"),
        "insurance_rate": ("Hull insurance", style.PERCENT),
        "p_and_i_cost": ("P&I", style.WHOLE),
        "office_cost": ("Office", style.WHOLE),
        "crew_cost": ("Crew", style.WHOLE),
        "sea_margin": ("Sea margin", PER_CENT),
        "bulb_saving": ("Bulbous bow saving", PER_CENT),
        "propulsive_efficiency": ("Propulsive efficiency", PER_CENT),
        "wharfage": ("Wharfage", style.TWO),
        "cargo_dues": ("Dues on cargo", style.TWO),
        "deadweight_dues": ("Dues on deadweight", style.TWO),
        "port_sundries": ("Port sundries", style.WHOLE),
    },
}
LABELS = {name: label for section in _SECTIONS.values() for name, (label, _) in section.items()}
FORMATS = {name: shown_as for section in _SECTIONS.values() for name, (_, shown_as) in section.items()}

# The paper's reference trade, and M/S ALPHA of its Table 6.1.
_EXAMPLE = {"distance": economics.DISTANCE, "freight": economics.FREIGHT, "deadweight": 95_926, "speed": 14.5}
_OWN_WORDING: dict[str, dict[str, Any]] = {
    "deadweight": {"help": "My ship's summer deadweight. Her own figures are for this size"},
    "speed": {"help": "My ship's speed, laden and in ballast"},
    "freight": {"help": "Freight rate, net of commission and cargo handling"},
}


def lay_out(template: Template) -> Page:
    page = template.page(
        "Assumptions",
        "Best ship size and speed",
        "After Yang (1982). Type in the shaded cells. Prices are those of 1981 until you give your own.",
        [26, 12, 11, 2, 25, 17, 17, 17, 17, 25],
    )
    page.fit_one_page()
    lines = page.lines("A4", notes=False)
    for heading, section in _SECTIONS.items():
        lines.heading(heading)
        for name, (label, shown_as) in section.items():
            value = _EXAMPLE.get(name, INPUTS[name].default)
            lines.input(label, _parameter(name, value), value, shown_as)
    return page


def _parameter(name: str, value: float | None) -> Parameter:
    parameter = INPUTS[name].but(**_OWN_WORDING.get(name, {}))
    if name in ("speed", "min_speed", "max_speed"):  # so that every ship is on the contour charts
        parameter = parameter.but(low=USUAL_SPEEDS[0], high=USUAL_SPEEDS[1])
    # A cleared cell must not fall back, unseen, on a figure of 1981.
    return parameter if value is None else parameter.but(default=REQUIRED)
