"""Settings, lifting, errors and warnings, seen through the three first functions."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import shipecon_udfs
from shipecon_udfs import ECON_SPEED, PIVOT_XI, SHIP_PROFIT_RATE, SHIP_RFR, SHIPECON_WHY, CellError

M211 = {
    "Yv": -0.305,
    "Nv": -0.095,
    "Yr": 0.09,
    "Nr": -0.07,
    "m": 0.171,
    "nz": 0.021,
    "my": 0.342,
    "Yd": 0.05,
    "Nd": -0.024,
}


def test_setting_names_are_loose_and_blanks_are_defaults():
    loose = [[" Value Loss_per-Day", "$21,000"], [None, None], ["EXPONENT", None], ["", ""]]
    assert ECON_SPEED(15_000, 600, 30, 14, None, "", loose) == pytest.approx(14)  # 14 x (36,000 / 36,000)^(1/3)


@pytest.mark.parametrize(
    ("settings", "code", "words"),
    [
        ([["intrest", 0.08]], "#N/A", "Did you mean interest?"),
        ([["opex", None]], "#N/A", "Did you mean opex_per_day?"),
        ([["life", 20], ["Life ", None]], "#VALUE!", "life twice"),
        ([[None, 20]], "#VALUE!", "no name"),
        ([["interest"], [0.08]], "#VALUE!", "1 column wide"),
        (0.08, "#VALUE!", "two columns"),
        ([["interest", 8]], "#NUM!", "8% (0.08)"),
        ([["interest", CellError("#DIV/0!")]], "#DIV/0!", "interest is #DIV/0!"),
        (CellError("#REF!"), "#REF!", "settings is #REF!"),
        ([["consumption", 30]], "#VALUE!", "at_speed"),
    ],
)
def test_bad_settings_are_errors(settings, code, words):
    error = SHIP_RFR(124_200, 12.8, 5_000, None, settings)
    assert error.code == code
    assert words in error.message


@pytest.mark.parametrize("setting", SHIP_RFR.settings, ids=lambda setting: setting.name)
def test_every_ship_setting_moves_the_answer(setting):
    own = {"consumption": 40, "at_speed": 14} if setting.name in ("consumption", "at_speed", "exponent") else {}
    if setting.name == "own_deadweight" or setting.name.endswith("_size_exponent"):
        own = {"ship_price": 3e7, "opex_per_day": 6_000, "consumption": 40, "at_speed": 14, "port_costs": 2e5}
        own["own_deadweight"] = 100_000
    base = {"age": 3} | own
    usual = {"ship_price": 3e7, "commission": 0.05, "weather_margin": 0.05, "port_consumption": 3}
    value = 1.02 * (base.get(setting.name) or setting.default or usual.get(setting.name, 8_000))
    value = 2026 if setting.name == "basis" else value
    before, after = (SHIP_RFR(124_200, 12.8, 5_000, 315, item) for item in (base, base | {setting.name: value}))
    assert isinstance(after, float)
    assert after != before


def test_the_profit_rate_is_zero_at_the_required_freight():
    assert SHIP_PROFIT_RATE(60_000, 13, 4_000, SHIP_RFR(60_000, 13, 4_000, 500), 500) == pytest.approx(0, abs=1e-12)


def test_a_row_against_a_column_gives_a_table():
    # By hand: eight times the ratio of time cost to fuel cost doubles the speed.
    table = ECON_SPEED([[4_500], [36_000]], [[600, 4_800]], 30, 14)
    assert np.array(table) == pytest.approx(np.array([[7, 3.5], [14, 7]]))


def test_python_sequences_are_ranges():
    for speeds in ([14, 7], (14, 7), np.array([14, 7]), pd.Series([14, 7])):
        assert ECON_SPEED(36_000, 600, 30, speeds) == [pytest.approx([14, 7])]


def test_ranges_that_do_not_line_up_are_refused():
    error = SHIP_RFR([[6e4], [7e4], [8e4]], [[12], [13]], 5_000)
    assert (error.code, "deadweight has 3 rows and speed has 2 rows" in error.message) == ("#VALUE!", True)


def test_a_table_too_large_is_refused_at_once():
    assert SHIP_RFR([[6e4]] * 2_000, [[12.0] * 2_000], 5_000).code == "#NUM!"


def column(*choices):
    return st.lists(st.sampled_from([*choices, None, "x", -1.0, True, CellError("#SPILL!")]), min_size=6, max_size=6)


@given(column(0.0, 15e3, "9,000", 6e4), column(3e3, 9e3), column(5.0, 12, 40.0))
def test_each_element_of_a_range_is_what_it_would_be_alone(daily_costs, distances, days):
    settings = [["max_speed", 15]]
    ranges = ([[cell] for cell in daily_costs], 600, 30, 14, [[cell] for cell in distances], [days], settings)
    table, sentences = ECON_SPEED(*ranges), SHIPECON_WHY("ECON_SPEED", *ranges)
    for row, (daily_cost, distance) in enumerate(zip(daily_costs, distances, strict=True)):
        for at, max_days in enumerate(days):
            cells = (daily_cost, 600, 30, 14, distance, max_days, settings)
            alone = ECON_SPEED(*cells)
            assert table[row][at] == (alone if isinstance(alone, CellError) else pytest.approx(alone))
            assert sentences[row][at] == SHIPECON_WHY("ECON_SPEED", *cells)


def test_hull_names_lift_and_a_blank_time_is_the_limit():
    (start, limit), unknown = PIVOT_XI([["m 211"], ["M999"]], [[0, None]])
    assert (start, limit) == pytest.approx((0.128, 0.451), abs=0.0005)
    assert [error.code for error in unknown] == ["#N/A", "#N/A"]


def test_typed_derivatives_equal_the_measured_hull():
    assert PIVOT_XI(list(M211.items()), [0, 2]) == PIVOT_XI("M211", [0, 2])


def test_missing_derivatives_are_named():
    error = PIVOT_XI([row for row in M211.items() if row[0] not in ("Nr", "Yd")])
    assert (error.code, "lacks Nr, Yd" in error.message) == ("#VALUE!", True)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (("SHIP_RFR", 200_000, 12, 5_000), "200,000 t is outside the 15,000 to 192,730 t"),
        (("SHIP_RFR", 80_000, 12, 5_000, None, [["interest", 0.5]]), "interest 50% is outside the usual"),
        (("ECON_SPEED", 60_000, 600, 30, 14), "16.6 kn is above at_speed 14 kn"),
        (("ECON_SPEED", 15, 600, 30, 14), "daily_cost 15 is outside the usual"),
        (("PIVOT_XI", "T80"), "not stable"),
    ],
)
def test_a_warning_leaves_the_number_and_can_be_read(call, words):
    assert isinstance(getattr(shipecon_udfs, call[0])(*call[1:]), float)
    assert words in SHIPECON_WHY(*call)


def test_why_suggests_the_function_that_was_meant():
    assert "Did you mean SHIP_RFR?" in SHIPECON_WHY("SHIPRFRR").message


def test_a_long_range_keeps_each_result_and_sentence_in_its_row():
    hires = [[4_500.0], [36_000.0], [None]] * 14_000
    hires[-1] = [0.0]
    speeds, sentences = ECON_SPEED(hires, 600, 30, 14), SHIPECON_WHY("ECON_SPEED", hires, 600, 30, 14)
    assert np.array(speeds[0::3] + speeds[1::3]).ravel() == pytest.approx([7] * 14_000 + [14] * 14_000)
    assert [row[0].code for row in speeds[2::3]] == ["#VALUE!"] * 13_999 + ["#NUM!"]
    assert "daily_cost is 0" in sentences[-1][0] and sentences[-2] == ["OK"]


def test_a_series_lines_up_with_a_frame_of_one_column():
    together = SHIP_RFR(pd.Series([60_000, 120_000]), pd.DataFrame({"speed": [12, 14]}), 5_000)
    assert np.ravel(together).tolist() == pytest.approx([SHIP_RFR(60_000, 12, 5_000), SHIP_RFR(120_000, 14, 5_000)])
