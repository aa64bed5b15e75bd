"""The speed, voyage and emission functions, as a user calls them."""

import numpy as np
import pytest

import shipecon_udfs as udfs
from shipecon_udfs import CellError
from shipecon_udfs._catalogue import catalogue
from shipecon_udfs._faults import OWN_FAULT
from shipecon_udfs._parameters import Number

FUNCTIONS = [function for function in catalogue().values() if function.category in ("Voyage", "Speed", "Emissions")]
FUNCTIONS += [udfs.VOYAGE_TCE, udfs.VOYAGE_GROSS_TCE, udfs.BREAKEVEN_FREIGHT, udfs.VOYAGE_SEA_DAYS, udfs.CII_REQUIRED]
VOYAGE = udfs.VOYAGE_ESTIMATE.examples[0].arguments


def test_break_even_freight_fed_back_gives_the_target():
    draw = np.random.default_rng(0).uniform
    cargo, commission, costs, days, target = (
        draw(*ends, (200, 1)).tolist() for ends in ((2e4, 2e5), (0, 0.1), (1e5, 2e6), (10, 90), (0, 5e4))
    )
    freight = udfs.BREAKEVEN_FREIGHT(cargo, commission, costs, days, target)
    assert np.array(udfs.VOYAGE_TCE(cargo, freight, commission, costs, days)) == pytest.approx(np.array(target))


def test_a_table_of_one_row_is_econ_speed():
    hires, settings = [[5_000.0], [15_000.0], [60_000.0]], {"exponent": 2.6, "max_speed": 15}
    by_table = udfs.SPEED_LEAST_COST(hires, [400, 700], [[14, 30]], None, None, settings)
    assert by_table == udfs.ECON_SPEED(hires, [400, 700], 30, 14, None, None, settings)


def test_a_plan_lines_up_with_its_legs_and_a_ship_name_follows_the_condition():
    table = udfs.SPEED_PLAN([[3_360, "ballast"], [None, None], [3_360, "laden"]], 1e5, 500, "capesize", "Capesize 182")
    assert [row[:5] for row in table[1:]] == [
        ["all", 14, "none", 20, pytest.approx(960)],
        [1, 14, "speed table", 10, pytest.approx(440)],
        [""] * 5,
        [3, 14, "speed table", 10, pytest.approx(520)],
    ]


@pytest.mark.parametrize(
    ("year", "cut"), [(2023, 5), (2025, 9), (2026, 11), (2027, 13.625), (2028, 16.25), (2029, 18.875), (2030, 21.5)]
)
def test_required_cii_follows_the_adopted_factors(year, cut):
    assert udfs.CII_REQUIRED(100_000, year, "tanker") == pytest.approx(5_247 / 100_000**0.61 * (1 - cut / 100))


def test_the_reference_line_changes_with_size():
    assert udfs.CII_REQUIRED(400_000, 2026) == udfs.CII_REQUIRED(279_000, 2026)
    assert udfs.CII_REQUIRED([19_999, 20_000], 2023, "general cargo") == [
        pytest.approx([0.95 * 588 / 19_999**0.3885, 0.95 * 31_948 / 20_000**0.792])
    ]


def test_each_rating_has_its_band_and_a_bad_year_spoils_only_itself():
    at_required = 2.274295 * 180_000 * 50_000 / 3.114e6
    fuel = [at_required * ratio for ratio in (0.859, 0.861, 0.941, 1.061, 1.181)]
    assert udfs.CII_RATING(180_000, 50_000, fuel, "VLSFO", 2026) == [list("ABCDE")]
    [[good, bad]] = udfs.CII_RATING(180_000, 50_000, at_required, "HFO", [2026, 2031])
    assert (good, bad.code) == ("C", "#NUM!")


def test_ets_phases_in_and_counts_all_gases_from_2026():
    assert udfs.EU_ETS_COST(1, "HFO", [2023, 2024, 2025, 2026, 2035], 1, 100) == [
        pytest.approx([0, 124.56, 217.98, 316.31, 316.31])
    ]
    assert udfs.EU_ETS_COST(1, ["LFO", "MGO"], 2026, 1, 100) == [pytest.approx([320.01, 325.51])]


@pytest.mark.parametrize(
    ("fuel", "intensity"),  # from the defaults of Regulation (EU) 2023/1805, Annex II
    [
        ("HFO", 91.744),
        ("LFO", 91.392),
        ("MGO", 90.767),
        ("LNG Otto medium", 89.203),
        ("LNG lean burn", 86.940),
        ("LNG Otto slow", 82.868),
        ("LNG diesel", 76.081),
    ],
)
def test_fueleu_intensities(fuel, intensity):
    assert dict(udfs.FUELEU_SUMMARY([[1, fuel]], 2026))["intensity"] == pytest.approx(intensity, abs=5e-4)


def test_fueleu_example_of_the_european_sustainable_shipping_forum():
    found = dict(udfs.FUELEU_SUMMARY([[12_000, "HFO"], [1_400, "MGO"]], 2025))
    assert (found["energy"], found["target"]) == pytest.approx((545_780_000, 89.3368))
    assert found["intensity"] == pytest.approx(91.63722, abs=1e-5)  # it rounds to five places twice
    assert found["balance"] == pytest.approx(-1_255.5232276, abs=545.78e-5)


def test_the_fueleu_penalty_rises_with_earlier_deficits_and_a_surplus_earns_nothing():
    assert udfs.FUELEU_PENALTY(1, "HFO", 2027, 0.5, 2) == pytest.approx(62.21 * 0.5 * 1.2, abs=0.005)
    assert udfs.FUELEU_PENALTY(1, "LNG diesel", 2027, 1) == udfs.FUELEU_PENALTY(1, "HFO", 2024, 1) == 0


@pytest.mark.parametrize(
    ("settings", "cargo", "limit"),
    [
        ({}, 78_000, "deadweight"),
        ({"load_line": "winter"}, 78_000 - 30 * 70, "deadweight"),
        ({"load_line": "tropical", "max_draft": 14.5}, 78_000 + 10 * 70, "draft"),
        ({"max_draft": 13.4, "water_density": 1.015}, 78_000 - 112 * 70, "draft"),
        ({"grain_capacity": 90_000, "stowage_factor": 1.5}, 60_000, "grain capacity"),
        ({"max_cargo": 66_000}, 66_000, "contract"),
    ],
)
def test_intake_by_hand(settings, cargo, limit):
    ship = (80_000, 2_000, {"summer_draft": 14.4, "tpc": 70} | settings)
    assert (udfs.VOYAGE_INTAKE(*ship), udfs.VOYAGE_INTAKE_LIMIT(*ship)) == (pytest.approx(cargo), limit)


def test_turn_time_lies_inside_or_outside_the_terms():
    assert udfs.VOYAGE_PORT_DAYS(50_000, 10_000, "sshex", 12) == pytest.approx(7.7)
    assert udfs.VOYAGE_PORT_DAYS(50_000, 10_000, "sshex", 12, {"turn_in_terms": "no"}) == pytest.approx(7.5)


def test_the_estimate_has_the_rows_that_its_help_says():
    assert f"has {len(udfs.VOYAGE_ESTIMATE(*VOYAGE))} rows" in udfs.VOYAGE_ESTIMATE.details


@pytest.mark.parametrize(
    ("name", "arguments", "code", "words"),
    [
        ("CII_RATING", (8e4, 5e3, 400, "coal", 2026), "#N/A", '"coal" is not known'),
        ("CII_RATING", (8e4, 5e3, 400, "HFO", 2031), "#NUM!", "no CII reduction factor"),
        ("EU_ETS_COST", (400, "LNG", 2026, 1, 70), "#N/A", "LNG Otto"),
        ("SPEED_LEAST_COST", (1e4, 500, "Capesize 182 laden", 5e3, 10), "#NUM!", "max_days needs"),
        ("SPEED_LEAST_COST", (1e4, 500, "Capesize 182"), "#N/A", "Capesize 182 laden"),
        ("SPEED_CONSUMPTION", ("Capesize 182 laden", 12, {"exponent": 3}), "#VALUE!", "Leave exponent blank"),
        ("SPEED_PLAN", ([[3e3, "ballast"]], 1e4, 500, [[14, 30]]), "#VALUE!", "ballast_curve is needed"),
        ("SPEED_PLAN", ([[3e3]], 1e4, 500, "Supramax 63 ballast", "Supramax 63 laden"), "#VALUE!", "laden curve first"),
        ("SPEED_LEAST_DAYS", ([[14, 30]], 3e3), "#VALUE!", "Nothing limits"),
        ("VOYAGE_INTAKE", (8e4, 2e3, {"max_draft": 12}), "#VALUE!", "summer_draft and tpc"),
        ("VOYAGE_ESTIMATE", ([["load", 100, 200]], *VOYAGE[1:]), "#NUM!", "200 ECA miles but is only 100"),
        ("VOYAGE_ESTIMATE", (*VOYAGE, {"start_in_eu": "yes"}), "#VALUE!", "allowance_price"),
        ("VOYAGE_ESTIMATE", (*VOYAGE, {"sea_gas_oil": 1}), "#VALUE!", "eca_fuel_price"),
    ],
)
def test_errors_name_the_cause(name, arguments, code, words):
    error = getattr(udfs, name)(*arguments)
    assert (error.code, words in error.message) == (code, True), error


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (("VOYAGE_TCE", 170_000, 24.5, 0.05, 1_700, 94), "voyage_costs 1,700 is only $18 for each day"),
        (("BREAKEVEN_FREIGHT", 170_000, 0.05, 1_700, 94, 20_000), "not thousands"),
        (("CHARTER_BASE", 4_165, 1_700_000, 182_000, 94), "revenue 4,165 is only"),
        (("ECON_SPEED", 15_000, 52, 30, 14), "fuel_price 52 is outside"),
        (("SPEED_PLAN", [[3e3]], 6_000, 520, [[12.5, 25]]), "7.7 kn is far below"),
        (("SPEED_MAX_TCE", [[6_200]], 1_104, 12, 520, "Supramax 63"), "earnings 1,104 is outside"),
        (("SPEED_PLAN", [[3e3]], 15_000, 520, [[14, 25]], [[14, 29]]), "not swapped"),
        (("SPEED_PLAN", [[3e3]], 15_000, 520, "Supramax", "Supramax laden"), "laden curve first"),
        (("SPEED_PLAN", [[3e3]], 15_000, 520, "Capesize", "Supramax"), "different ships"),
        (("VOYAGE_INTAKE", 182_000, 1_800, {"max_cargo": 72_600}), "max_cargo holds her cargo"),
        (("VOYAGE_TCE", 170_000, 24.5, 0.05, 1_700_000, 94), "OK"),
        (("VOYAGE_TCE", 3_000, 22, 0.025, 18_000, 9), "OK"),  # a coaster
        *((("SPEED_PLAN", [[3e3]], 15_000, 520, ship, ship), "OK") for ship in ("Capesize", "Kamsarmax", "Supramax")),
    ],
)
def test_a_slip_draws_a_warning_and_an_ordinary_call_none(call, words):
    assert words in udfs.SHIPECON_WHY(*call)


def extremes(parameter):
    ends = [parameter.low, parameter.high] if isinstance(parameter, Number) else getattr(parameter, "choices", [])
    return [*ends, None, 0, -1, 1e300, "x", True, [[1, 2], [3, 40]], [[1, 0.01], [50, 600]], "2199-12-30"]


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda item: item.name)
def test_any_cell_anywhere_gives_a_value_or_a_sentence(function):
    given = dict(
        zip((parameter.name for parameter in function.parameters), function.examples[0].arguments, strict=False)
    )
    calls = [given | {parameter.name: cell} for parameter in function.parameters for cell in extremes(parameter)]
    own = dict(given.get("settings", []))
    calls += [
        given | {"settings": own | {parameter.name: cell}}
        for parameter in function.settings
        for cell in extremes(parameter)[:2]
    ]
    for call in calls:
        result = function(**call)
        for cell in (cell for row in (result if isinstance(result, list) else [[result]]) for cell in row):
            assert not isinstance(cell, CellError) or (cell.message and OWN_FAULT not in cell.message), (call, cell)
