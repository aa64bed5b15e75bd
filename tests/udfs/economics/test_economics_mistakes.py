"""Slips of unit and of meaning that would give a wrong number that looks right."""

import re

import numpy as np
import pytest

import shipecon_udfs as cells
from shipecon_udfs import SHIPECON_WHY

SHIP = (82_000, 12, 5_000)
OFFER = (225.5, 32.26, 20.05, 14.45, 0.87, 13.5, 5_000, 550)
MIXED_ALONE = r"This mixes decades\. Still as in 1981: [^.]*\. [^.]*\."
ELEVEN_KNOTS = {"min_speed": 11, "max_speed": 11}


@pytest.mark.parametrize(
    ("name", "arguments", "words"),
    [
        ("LIFETIME_NPV", (0.08, 35, [4e6] * 5, 25e6), "Did you mean 35,000,000?"),
        ("LIFETIME_NPV", (0.08, 35, [300_000] * 5), "Did you mean 35,000,000?"),
        ("LIFETIME_NPV", (0.08, 35e6, [4] * 5, 25e6), "Did you mean 4,000,000?"),
        ("LIFETIME_NPV", (0.08, 35e6, [4e6] * 5, 25), "Did you mean 25,000,000?"),
        ("LIFETIME_NPV", (0.08, 35e6, [4e6] * 5, 25_000), "Did you mean 25,000,000?"),
        ("LIFETIME_YIELD", (35e6, [4e6] * 5, -2), "Did you mean -2,000,000?"),
        ("LIFETIME_RFR", (0.08, 35, [6e6] * 2, 450_000, 25), "Did you mean 35,000,000?"),
        ("LIFETIME_RFR", (0.08, 35e6, [6e6] * 2, 450_000, 0, 5), "target_npv is 5"),
        ("SHIP_RFR", (*SHIP, 550, {"crew_cost": 3_500}), "did you mean 1,277,500?"),
        ("SHIP_RFR", (*SHIP, 550, {"p_and_i_cost": 400}), "did you mean 146,000?"),
        ("SHIP_RFR", (*SHIP, 550, {"office_cost": 1_000}), "did you mean 365,000?"),
        ("DESIGN_APPRAISE", (*OFFER, "", {"crew_cost": 3_500}), "did you mean 1,277,500?"),
        ("DESIGN_APPRAISE", (*OFFER, "", {"cargo_stowage": 1.3}), "in m3/t, did you mean 46.64?"),
        ("DESIGN_OPTIMUM", ("bulk", 5_000, 52), "in feet, did you mean 15.85?"),
        ("DESIGN_OPTIMUM", ("bulk", 5_000, 12, 106), "in feet, did you mean 32.31?"),
    ],
)
def test_a_slip_of_unit_is_refused_with_what_was_meant(name, arguments, words):
    error = getattr(cells, name)(*arguments)
    assert (error.code, words in error.message) == ("#NUM!", True), error


@pytest.mark.parametrize(
    ("name", "arguments", "words"),
    [
        ("LIFETIME_NPV", (0.08, 35e6, [-35e6, 4e6, 4e6]), "counted twice"),
        ("LIFETIME_RFR", (0.08, 35e6, [35e6, 4e6, 4e6], 450_000), "counted twice"),
        ("LIFETIME_RFR", (0.08, 76e6, 12e6, 2e6), "one year"),
        ("LIFETIME_YIELD", (35e6, 4e6), "one year"),
        ("LIFETIME_NPV", (0.08, 35e6, [12_000] * 5), "one unit"),
        ("LIFETIME_NPV", (0.08, 35e6, [4e6, 4, 4e6]), "from 4 to 4,000,000"),
        ("SHIP_RFR", (*SHIP, 550, {"crew_cost": 105_000}), "outside the usual"),
        ("SHIP_RFR", (*SHIP, 550, {"opex_per_day": 195_000}), "outside the usual"),
        ("SHIP_PROFIT_RATE", (*SHIP, 35, 550, {"ship_price": 2e7, "age": 12}), "second-hand"),
        ("SHIP_OPTIMUM", ("profit", 5_000, 35, 550, {"ship_price": 2e7, "age": 2, "deadweight": 82e3}), "second-hand"),
        ("DESIGN_OPTIMUM", ("bulk", 5_000, 16, "", "", 0.08, 550, ELEVEN_KNOTS), "Lower min_speed_length"),
        ("DESIGN_SENSITIVITY", ("bulk", 3_000, 13, "", "", "", "", [[0.08, 1, 6]]), "Lower min_speed_length"),
        ("DESIGN_SERVICE", (1e5, 9_000, 1_000, "", "", "", 550, {"max_speed": 10}), "Lower min_speed_length"),
        ("DESIGN_OPTIMUM", ("tanker", 5_000, 16, 50, 275, 0.08, 550), "steamship"),
        ("DESIGN_SENSITIVITY", ("tanker", 5_000, 16, "", "", "", "", [[0.08, 1, 6]]), "steamship"),
        ("DESIGN_APPRAISE", (*OFFER, "", {"ship_price": 37e6}), "only 80% of ship_price"),
        ("DESIGN_APPRAISE", (*OFFER, "", {"ship_price": 37e6, "price_factor": 1.3}), "price_factor has no effect"),
        ("DESIGN_APPRAISE", (*OFFER, "", {"consumption": 2.5}), "is far from"),
    ],
)
def test_a_doubtful_input_keeps_its_answer_and_draws_a_warning(name, arguments, words):
    assert not isinstance(getattr(cells, name)(*arguments), cells.CellError)
    assert words in SHIPECON_WHY(name, *arguments)


def test_what_the_user_chose_draws_no_warning():
    chosen = ELEVEN_KNOTS | {"min_speed_length": 0.45, "specific_consumption": 210}
    tanker = ("tanker", 5_000, 16, "", "", 0.08, 550, chosen)
    assert "min_speed_length" in cells.DESIGN_OPTIMUM(*tanker)[0][1]
    assert not any(words in SHIPECON_WHY("DESIGN_OPTIMUM", *tanker) for words in ("steam", "floor"))
    assert "steam" not in SHIPECON_WHY("DESIGN_OPTIMUM", "tanker", 5_000, 13)
    for settings in ({"age": 12}, {"ship_price": 2e7, "life": 13}, {"crew_cost": 0}, {"crew_cost": 1_277_500}):
        assert re.fullmatch(MIXED_ALONE, SHIPECON_WHY("SHIP_PROFIT_RATE", *SHIP, 35, 550, settings))


def test_amounts_in_any_one_unit_give_the_same_answer():
    draw = np.random.default_rng(0).uniform
    for _ in range(50):
        price, flows = draw(5, 250), draw(0.03, 0.3, 10)
        in_millions = (price, (price * flows).tolist(), price * draw(0.05, 1.5))
        for unit in (1, 1e3, 1e6):
            amounts = [np.multiply(amount, unit).tolist() for amount in in_millions]
            assert cells.LIFETIME_NPV(0.08, *amounts) == pytest.approx(unit * cells.LIFETIME_NPV(0.08, *in_millions))
            assert SHIPECON_WHY("LIFETIME_YIELD", *amounts) == "OK"


def test_a_slip_in_a_range_spoils_only_its_own_cell():
    ((slipped, sound, free),) = cells.LIFETIME_NPV(0, [35, 35e6, 0], [4e6] * 5, 25e6)
    assert (slipped.code, sound, free) == ("#NUM!", 10e6, 45e6)


def test_an_offer_is_costed_on_her_own_price_and_consumption():
    own = {"ship_price": 37e6, "consumption": 26, "down_payment": 1, "discount_rate": 0, "scrap_worth": 0}
    own |= {"interest": 0, "weather_margin": 0}

    def figure(name):
        return cells.DESIGN_APPRAISE(*OFFER, name, own)

    burnt = 26 * 10_000 / (24 * 13.5)
    expected = {"ship_price": 37e6, "yard_price": 37e6 / 1.05, "capital_charge": 37e6 / 20, "consumption": 26}
    expected |= {"bunkers": 1.1 * burnt, "fuel_cost": 550 * burnt * figure("voyages_per_year")}
    assert {name: figure(name) for name in expected} == pytest.approx(expected)


def test_the_settings_of_a_search_give_its_figures_again_for_one_ship():
    own = {"ship_price": 36e6, "opex_per_day": 6_000, "own_deadweight": 82_000, "price_size_exponent": 0.6}
    best = dict(cells.SHIP_OPTIMUM("profit", 5_000, 35, 550, own))
    ship = best["deadweight"], best["speed"], 5_000
    assert cells.SHIP_RFR(*ship, 550, own) == pytest.approx(best["rfr"])
    assert cells.SHIP_PROFIT_RATE(*ship, 35, 550, own) == pytest.approx(best["profit_rate"])
