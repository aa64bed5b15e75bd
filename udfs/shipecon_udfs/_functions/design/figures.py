"""The figures that the design functions give. Their order is that of the print-outs, so add only at the end."""

from collections.abc import Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

from shipecon_udfs._parameters import REQUIRED, Choice

NO_UNIT = "-"


@dataclass(frozen=True)
class Figure:
    label: str
    unit: str
    places: int
    path: str  # from the model's result

    def of(self, result: Any) -> Any:
        return attrgetter(self.path)(result)


def _under(path: str, unit: str, places: int, **labels: str) -> dict[str, Figure]:
    """Figures that have the name of their field."""
    return {name: Figure(label, unit, places, f"{path}.{name}".lstrip(".")) for name, label in labels.items()}


def _suffixed(path: str, unit: str, suffix: str, **labels: str) -> dict[str, Figure]:
    return {f"{name}_{suffix}": figure for name, figure in _under(path, unit, 0, **labels).items()}


_DIMENSIONS = {
    **_under("hull", "m", 2, length="Length", beam="Beam", depth="Depth", draft="Draft"),
    **_under("hull", NO_UNIT, 3, block_coefficient="Block coefficient"),
    **_under("form", "kn", 2, speed="Speed"),
    **_under("hull", NO_UNIT, 2, length_beam="Length / beam", length_depth="Length / depth"),
    **_under("hull", NO_UNIT, 2, beam_draft="Beam / draft", beam_depth="Beam / depth", draft_depth="Draft / depth"),
}
_FORM = {
    **_under("form", "m", 2, waterline_length="Waterline length"),
    **_under("form", NO_UNIT, 3, froude_number="Froude number", speed_length="Knots / root of feet"),
    **_under("form", NO_UNIT, 3, midship_coefficient="Midship coefficient"),
    **_under("form", NO_UNIT, 3, prismatic_coefficient="Prismatic coefficient"),
    **_under("form", NO_UNIT, 3, waterplane_coefficient="Waterplane coefficient"),
    **_under("form", "% of length", 2, lcb="Centre of buoyancy"),
}
WEIGHTS = {
    **_under("weights", "t", 0, light_ship="Light ship"),
    **_suffixed(
        "weights", "t", "weight", steel="Steel", outfit="Outfit", machinery="Machinery", other="Margin and other"
    ),
    **_under("hull", "t", 0, displacement="Displacement"),
    **_under("weights", "t", 0, deadweight="Deadweight"),
}
RESISTANCE = {
    "resistance": Figure("Resistance", "kN", 1, "power.resistance.total"),
    **_suffixed("power.resistance", "kN", "resistance", viscous="Viscous", wave="Waves", correlation="Correlation"),
    **_suffixed("power.resistance", "kN", "resistance", bulb="Bulb", transom="Transom", appendage="Appendages"),
    **_under("power.resistance", "m2", 0, wetted_surface="Wetted surface"),
    **_under("power.resistance", NO_UNIT, 3, form_factor="Form factor"),
}
POWER = {
    "power": Figure("Service power", "hp", 0, "power.service"),
    "effective_power": Figure("Effective power", "hp", 0, "power.effective"),
    "installed_power": Figure("Installed power", "hp", 0, "power.installed"),
    "propulsive_efficiency": Figure("Propulsive efficiency", NO_UNIT, 3, "power.efficiency"),
    **_under("power", NO_UNIT, 3, sea_margin="Sea margin"),
    **_under("power", "t/day", 1, consumption="Fuel at sea"),
}
FREEBOARD = {
    "freeboard": Figure("Freeboard required", "m", 3, "freeboard.required"),
    "tabular_freeboard": Figure("Tabular freeboard", "m", 3, "freeboard.tabular"),
    "spare_freeboard": Figure("Freeboard to spare", "m", 3, "freeboard.spare"),
    **_under("freeboard", "m", 3, bow_height="Least bow height"),
}
STABILITY = {
    **_under("stability", "m", 2, gm="GM", kb="KB", bm="BM", kg="KG"),
    **_under("stability", "s", 1, roll_period="Roll period"),
}
PRICE = {
    **_under("building_cost", "$", 0, ship_price="Price to the owner"),
    **_suffixed(
        "building_cost", "$", "cost", steel="Steel", outfit="Outfit", machinery="Machinery", electrical="Electrical"
    ),
    "yard_margin": Figure("Yard's profit", "$", 0, "building_cost.profit"),
    **_under("building_cost", "$", 0, yard_price="Yard price"),
    **_suffixed("building_cost", "$", "cost", owner_supply="Owner's supply"),
}
_SCHEDULE = {
    **_under("schedule", "days", 2, sea_days="At sea, a round voyage", port_days="In port, a round voyage"),
    "voyages_per_year": Figure("Round voyages", "a year", 2, "schedule.voyages"),
}
OPERATING = {
    "operating_cost": Figure("Operating cost", "$/year", 0, "operating_cost.total"),
    **_suffixed(
        "operating_cost",
        "$/year",
        "cost",
        crew="Crew",
        hull_insurance="Hull insurance",
        machinery_insurance="Machinery insurance",
        war_insurance="War insurance",
        p_and_i="P&I",
        hull_maintenance="Hull maintenance",
        machinery_maintenance="Machinery maintenance",
        overhead="Overhead",
        fuel="Main fuel",
        generator_fuel="Generator fuel",
        lubricant="Lubricant",
        port_dues="Port dues",
        handling="Cargo handling",
    ),
    **_SCHEDULE,
}

SHIP_SECTIONS = {
    "Result": {
        **_under("", "$/t", 2, rfr="Required freight rate"),
        **_under("", "t", 0, cargo="Cargo a voyage", bunkers="Bunkers"),
        **_under("", "t/year", 0, yearly_cargo="Cargo a year"),
        **_under("", "$/year", 0, yearly_cost="All costs", capital_charge="Capital charge"),
    },
    "Dimensions": _DIMENSIONS,
    "Form": _FORM,
    "Weights": WEIGHTS,
    "Space": {
        **_under("", "m3", 0, hold_volume="Holds", hull_volume="Hull"),
        **_under("", "ft3/long ton", 1, stowage_factor="Stowage factor"),
    },
    "Resistance": RESISTANCE,
    "Power": POWER,
    "Load line": FREEBOARD,
    "Stability": STABILITY,
    "Building cost": PRICE,
    "Operation": OPERATING,
}
SHIP = {name: figure for section in SHIP_SECTIONS.values() for name, figure in section.items()}
CARGO_RATES = _under("schedule", "t/day", 0, load_rate="Loading rate", discharge_rate="Discharge rate")
SERVICE = {
    **_under("", NO_UNIT, 0, ships="Ships"),
    **_under("", "days", 1, interval="Sailing interval"),
    **_under("", "TEU", 0, slots="Slots in each ship"),
    **_under("", NO_UNIT, 2, load_factor="Load factor"),
    **_under("", "$", 0, fleet_price="Price of the fleet"),
    **_under("", "$/year", 0, revenue="Revenue", operating_cost="Operating cost", handling_cost="Of it, handling"),
    **_SCHEDULE,
    **_DIMENSIONS,
    **WEIGHTS,
    **POWER,
    **FREEBOARD,
    **STABILITY,
    **PRICE,
}


def rows(figures: Mapping[str, Figure], result: Any) -> list[list[Any]]:
    return [[name, figure.of(result), figure.unit] for name, figure in figures.items()]


def result_among(names: Mapping[str, Any], *, required: bool = False) -> Choice:
    """The argument that picks one figure, by default the first."""
    first, *others = names
    listed = ", ".join(names) if len(others) < 9 else f"{first}, {', '.join(others[:2])}, or another in the reference"
    return Choice("result", "", f"Which figure: {listed}", tuple(names), default=REQUIRED if required else first)
