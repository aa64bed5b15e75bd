"""The voyage estimate against published ones."""

import datetime as dt

import pytest

from shipecon.internal.dates import date_serial
from shipecon_workbooks import library
from voyages import BARE, NAME, Sheet, by_function, leg, legs, one_point


def port_fuel(main, gas_oil):
    return {"port_idle_fuel": main, "port_working_fuel": main, "sea_gas_oil": gas_oil, "port_gas_oil": gas_oil}


def burning(miles, tonnes, year, **more):
    """One laden leg at 12 kn that burns these tonnes, from New Year's Day."""
    return (
        one_point((12, 1), (12, tonnes / (miles / 288)))
        | legs(leg("load", 0, extra_days=1), leg("discharge", miles, extra_days=1, **more))
        | {"start_date": dt.date(year, 1, 1), "deadweight": 180_000, "fuel_type": "HFO", "euro_rate": 1}
    )


def a_year_of(miles, tonnes):
    rotation = legs(*(leg(activity, miles / 4, extra_days=1) for activity in ("other", "load", "other", "discharge")))
    return burning(miles, tonnes, 2026) | one_point(*[(12, tonnes / (miles / 288))] * 2) | rotation


# Inputs, then each result with its tolerance. Sources are in docs/voyage-estimate.md and docs/emissions.md.
PUBLISHED = {
    # Cargill's sheet counts three items twice and times the ports on cargo that is not loaded. Its cargo and net
    # revenue are as published; the rest is its own sum without those faults.
    "cargill": (
        {"deadweight": 62_000, "grain_capacity": 70_000, "stowage_factor": 1.33, "max_cargo": 60_500, "freight": 22}
        | {"address_commission": 0.0375, "brokerage": 0.0125, "hire": 12_000, "hire_commission": 0.0375}
        | {"fuel_price": 440, "eca_fuel_price": 850, "hold_cleaning": 5_000, "other_costs": 1_500}
        | one_point((14, 23), (12, 18.5))
        | port_fuel(5.5, 0.1)
        | legs(
            leg("bunker", 1_000, extra_days=1, cost=1_500),
            leg("load", 2_000, rate=8_000, turn_hours=12, extra_days=0.5, cost=20_000),
            leg("discharge", 3_000, rate=11_000, turn_hours=12, cost=20_000),
        ),
        {"cargo": (52_631.578947, 1e-4), "net_revenue": (1_100_000, 1e-4), "voyage_days": (33.208874, 1e-6)}
        | {"bunker_cost": (211_521.5639, 1e-4), "profit": (456_915.9361, 1e-4), "tce": (25_308.8504, 1e-4)}
        | {"break_even_freight": (12.861681, 1e-6)},
    ),
    # The source gives days and fuel as totals, so the legs here are made up to match them.
    "panamax": (
        {"deadweight": 64_650, "max_cargo": 63_050, "freight": 16, "brokerage": 0.05, "tc_commission": 0.05}
        | {"hire": 4_500, "fuel_price": 166.36, "eca_fuel_price": 195}
        | one_point((12.5, 20), (12.5, 20))
        | port_fuel(0, 2)
        | legs(
            leg("canal", 3_000, cost=2_500),
            leg("load", 3_000, extra_days=6.5, cost=50_000),
            leg("discharge", 9_000, extra_days=7, cost=60_000),
        ),
        {"net_revenue": (958_360, 0.01), "voyage_costs": (303_625, 0.01), "tce": (10_310, 1)}
        | {"gross_tce": (10_852, 1.5), "profit": (5_810 * 63.5, 63.5), "tce_per_10_cents": (94.3268, 1e-4)},
    ),
    # The source rounds its legs to 9.01 and 8.95 days, and these distances do the same.
    "handysize": (
        {"deadweight": 23_000, "max_cargo": 20_000, "freight": 15, "brokerage": 0.05, "hire": 948_750 / 345}
        | {"fuel_price": 312, "eca_fuel_price": 487, "other_costs": 25_500}
        | one_point((14.25, 25), (13.75, 25))
        | port_fuel(0, 1.5)
        | legs(leg("load", 9.01 * 342, extra_days=6), leg("discharge", 8.95 * 330, extra_days=3)),
        {"voyage_costs": (185_282.28, 0.011), "tce": (948.73 + 2_750, 0.011)},
    ),
    "td3c": (
        {"deadweight": 270_000, "weather_margin": 0.05}
        | one_point((12.5, 53), (13, 70))
        | legs(leg("load", 5_897, extra_days=2), leg("discharge", 5_897, extra_days=4)),
        {"voyage_days": (46.4852, 1e-4), "sea_days": (19.8457 + 20.6395, 1e-4), "main_fuel_burnt": (2_483.09, 0.01)},
    ),
    "itacoatiara": (
        burning(3_000, 716, 2027)
        | {"deadweight": 56_838, "summer_draft": 12.82, "tpc": 58.8, "max_draft": 11.5, "water_density": 1}
        | {"fresh_water_allowance": 280, "bunkers_on_board": 787.6, "fresh_water": 465, "constants": 400},
        {"cargo": (45_777.4, 0.05), "cargo_limit": ("draft", 0)},
    ),
    "veson": (
        burning(3_000, 300, 2027)
        | {"deadweight": 82_000, "max_cargo": 80_000}
        | legs(leg("load", 0, rate=20_000, terms="SHEX"), leg("discharge", 3_000, rate=80_000, terms="SSHEX")),
        {"port_days": (5.09 + 1.4, 0.005)},
    ),
    "cii b": (a_year_of(64_677, 7_637), {"attained_cii": (2.04, 0.0051), "cii_grade": ("B", 0)}),
    "cii c": (a_year_of(69_112, 9_546), {"attained_cii": (2.39, 0.0051), "cii_grade": ("C", 0)}),
    # The source prints 184,646, which its own rounded figures do not give.
    "ets 2025": (
        burning(11_520, 2_200, 2025, in_eu="Yes") | {"allowance_price": 77},
        {"co2_emitted": (6_851, 0.5), "ets_cost": (184_629.06, 0.01)},
    ),
    "fueleu": (
        burning(28_800, 13_400, 2025, in_eu="Yes", eca_distance=28_800 * 14 / 134) | {"leg_1_in_eu": "Yes"},
        {"fueleu_cost": (802_011, 3)},
    ),
}


def test_published_estimates_reproduce_in_libreoffice_and_by_function(libreoffice):
    sheet = Sheet()
    libreoffice.open(library.built_file(NAME), recalculate=False)
    typed = dict(sheet.example)
    for case, (inputs, expected) in PUBLISHED.items():
        inputs = sheet.example | BARE | inputs
        inputs["start_date"] = date_serial(day) if isinstance(day := inputs["start_date"], dt.date) else day
        for name in (name for name in inputs if inputs[name] != typed[name]):
            libreoffice.set(name, inputs[name])
        typed, function = inputs, by_function(inputs)
        assert libreoffice.get("checks") == "OK", case
        for name, (value, tolerance) in expected.items():
            wanted = value if isinstance(value, str) else pytest.approx(value, abs=tolerance)
            assert (libreoffice.get(name), function.get(name, wanted)) == (wanted, wanted), (case, name)
