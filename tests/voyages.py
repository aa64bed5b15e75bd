"""Voyages for the voyage estimate's tests, and the two ways to work them out."""

import datetime as dt

import numpy as np
import pytest

from shipecon.internal.dates import date_serial
from shipecon.internal.emissions import ZONES
from shipecon.speed import STANDARD_SHIPS
from shipecon_udfs import SHIPECON_WHY, VOYAGE_ESTIMATE
from shipecon_workbooks import library
from shipecon_workbooks.calculation.calculator import Calculator

NAME = "voyage-estimate"
COLUMNS = [column.name for column in VOYAGE_ESTIMATE.arguments[0].columns]

HULL = ("deadweight", "summer_draft", "tpc", "grain_capacity")

# A Capesize round voyage from a blank start.
SAILS = dt.date(2027, 1, 4)
FIFTEEN = {
    "standard_ship": "Capesize 182",
    "hire": 22_000,
    "cargo_name": "Iron ore",
    "quantity": 170_000,
    "freight": 23.5,
    "fuel_price": 490,
    "eca_fuel_price": 720,
    "start_port": "Qingdao",
    "start_date": date_serial(SAILS),
    "leg_1_port": "Tubarao",
    "leg_2_port": "Qingdao",
    "leg_1_rate": 60_000,
    "leg_2_rate": 30_000,
    "leg_1_cost": 200_000,
    "leg_2_cost": 150_000,
}


class Sheet:
    """The shipped file in the headless engine. Each call starts again from the example, or the blank."""

    def __init__(self, blank=False):
        self.calculator = calculator = Calculator(library.built_file(NAME, blank=blank).read_bytes(), NAME)
        self.example = {name: calculator.cells(area)[0] for name, area in calculator.input_areas.items()}
        self.inputs = dict(self.example)

    def __call__(self, **changes):
        for name, value in (self.example | changes).items():
            if value != self.inputs[name]:  # as if pasted, past the validation
                area = self.calculator.input_areas[name]
                self.calculator.engine.set(area.sheet, area.first, value)
        self.inputs = self.example | changes
        return self.calculator.results()


def near(value):
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-10, abs=1e-6)


def legs(*rows):
    return {f"leg_{leg}_{column}": None for leg in range(1, 11) for column in ("port", "canal", *COLUMNS)} | {
        f"leg_{leg}_{column}": value for leg, row in enumerate(rows, 1) for column, value in row.items()
    }


def one_point(ballast, laden):
    points = {"ballast": ballast, "laden": laden}
    return {
        name: value
        for condition, (speed, burn) in points.items()
        for name, value in {
            f"{condition}_speed": speed,
            f"{condition}_speed_1": speed,
            f"{condition}_consumption_1": burn,
        }.items()
    }


def by_function(inputs, function=VOYAGE_ESTIMATE):
    """The function's answer for the sheet's inputs."""
    standard = vars(STANDARD_SHIPS[inputs["standard_ship"]]) if inputs["standard_ship"] else {}
    inputs = inputs | {name: standard[name] for name in HULL if standard and not inputs[name]}
    inputs["rotation"] = [[inputs[f"leg_{leg}_{column}"] for column in COLUMNS] for leg in range(1, 11)]
    for condition in ("laden", "ballast"):
        typed = [[inputs[f"{condition}_{what}_{row}"] for what in ("speed", "consumption")] for row in range(1, 6)]
        inputs[f"{condition}_curve"] = typed if any(speed for speed, _ in typed) else standard[condition]
    settings = [[setting.name, inputs[setting.name]] for setting in function.settings]
    rows = function(*(inputs[argument.name] for argument in function.arguments), settings)
    return dict(rows) if function is VOYAGE_ESTIMATE and isinstance(rows, list) else rows


def why(inputs):
    class Explained:
        arguments, settings = VOYAGE_ESTIMATE.arguments, VOYAGE_ESTIMATE.settings

        def __call__(self, *cells):
            return SHIPECON_WHY("VOYAGE_ESTIMATE", *cells)

    return by_function(inputs, Explained())


_CLEARED = """standard_ship constants bunkers_on_board fresh_water hire_commission max_cargo stowage_factor max_draft
address_commission brokerage laydays cancelling weather_margin port_idle_fuel port_working_fuel sea_gas_oil
port_gas_oil hold_cleaning cve start_in_eu start_port cargo_name"""
_NIL = "constants bunkers_on_board port_idle_fuel port_working_fuel"
MEANT = {"warn_of_example": "No"}
BARE = dict.fromkeys(_CLEARED.split()) | dict.fromkeys(_NIL.split(), 0) | legs() | MEANT


def leg(activity, distance, **more):
    return {"activity": activity, "distance": distance, "cost": 0, **more}


def random_voyage(seed, years=(2024, 2025, 2026, 2029)):
    random = np.random.default_rng(seed)

    def draw(low, high):
        return float(random.uniform(low, high))

    def pick(*choices):
        return choices[random.integers(len(choices))]

    def maybe(low, high):
        return pick(None, draw(low, high))

    def row(activity):
        miles, cargo_work = draw(100, 3_500), activity in ("load", "discharge")
        return leg(activity, miles, eca_distance=pick(None, miles, draw(0, miles)), cost=draw(0, 9e4)) | {
            "weather_margin": pick(None, None, 0.0, 0.1),
            "rate": draw(8e3, 4e4) if cargo_work else None,
            "terms": pick(None, "SHINC", "SHEX", "SSHEX", "FHEX", "SSHINC", "SSHEX EIU"),
            "turn_hours": maybe(0, 24),
            "extra_days": maybe(0, 3),
            "in_eu": pick(None, "Yes", "No"),
            "in_eca": pick(None, "Yes", "No"),
            "zone": pick(None, None, None, *ZONES),
            "canal_dues": pick(None, None, 2e5),
            "canal_days": maybe(0, 2),
            **pick({}, {}, {"stem": draw(50, 900), "stem_price": maybe(400, 700)}),
            **pick({}, {}, {"eca_stem": draw(20, 200), "eca_stem_price": maybe(600, 900)}),
        }

    def stop():
        return pick({}, row("bunker"), row("canal"))

    part = {"tonnes": maybe(5e3, 2e4), "freight": maybe(20, 50)}
    rows = [stop(), row("load"), pick({}, row("load") | part), stop(), row("discharge")]
    rows += [{}, pick({}, row("discharge") | {"tonnes": maybe(5e3, 2e4)}), stop(), {}, pick({}, row("other"))]
    start = date_serial(dt.date(pick(*years), 11, 1)) + draw(0, 60)
    laydays = int(start + (rows[0].get("distance", 0) + rows[1]["distance"]) / draw(240, 340))
    own = {}
    for condition in pick((), ("laden",), ("laden", "ballast")):
        speed, burn = draw(9, 12), draw(12, 25)
        for point in random.permutation(5)[: pick(1, 2, 5)] + 1:
            own |= {f"{condition}_speed_{point}": speed, f"{condition}_consumption_{point}": burn}
            step = draw(1.03, 1.12)
            speed, burn = speed * step, burn * step ** draw(1.5, 4)
    payers = {f"{rule}_paid_by": pick("owner", "owner", "charterer") for rule in ("ets", "fueleu", "ukets")}
    for fuel in ("fuel", "eca_fuel"):
        own |= pick({}, {f"{fuel}_on_board": draw(50, 600), f"{fuel}_on_board_price": maybe(400, 700)})
    own |= pick({}, {"quantity": draw(4.5e4, 8e4), "tolerance": maybe(0.02, 0.1)})
    sums = {name: maybe(0, 5e4) for name in ("lump_sum", "ballast_bonus", "demurrage", "despatch", "other_costs")}
    return (legs(*rows) | own | payers | sums) | {
        "standard_ship": pick(*STANDARD_SHIPS),
        "deadweight": pick(None, None, 70_000.0),
        "ship_type": pick("bulk carrier", "tanker", "general cargo", "combination"),
        "load_line": pick("summer", "winter", "tropical"),
        "max_draft": draw(12, 19),
        "water_density": draw(1, 1.025),
        "max_cargo": maybe(5e4, 2e5),
        "stowage_factor": maybe(0.5, 1.5),
        "freight": draw(10, 60),
        "freight_tax": maybe(0.01, 0.04),
        "fuel_price": draw(300, 800),
        "fuel_type": pick("VLSFO", "LFO", "HFO", "LNG Otto medium"),
        "laden_speed": draw(11, 14),
        "ballast_speed": draw(11, 14),
        "start_date": start,
        "laydays": pick(None, float(laydays)),
        "cancelling": pick(None, laydays + 1.0, laydays + 6.5),
        "start_in_eu": pick("Yes", "No"),
        "turn_in_terms": pick("Yes", "No"),
        "target_tce": maybe(0, 3e4),
        "fueleu_price": pick(None, None, 200.0),
        "earlier_deficits": pick(None, 2.0),
        "gross_tonnage": pick(None, 40_000.0, 40_000.0, 4_000.0, 5_000.0),
        "start_port": None,
        "start_zone": pick(None, *ZONES),
        "next_zone": pick(None, *ZONES),
        "fueleu_eea_date": pick(None, start + draw(0, 60)),
        "cleanest_first": pick("Yes", "No"),
        "uk_allowance_price": 58.0,
        "pound_rate": 1.3,
        "demurrage_rate": maybe(1e4, 3e4),
        "trip_hire": maybe(1e4, 3e4),
        "trip_bonus": maybe(1e5, 6e5),
        "trip_delivery": pick("DOP", "APS", "APS"),
    }
