import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import shipecon_udfs
from shipecon_udfs import (
    PIVOT_DERIVATIVES,
    PIVOT_DIAMETER,
    PIVOT_STABILITY,
    PIVOT_TURN,
    PIVOT_XI,
    SHIPECON_WHY,
    CellError,
)
from shipecon_udfs._faults import OWN_FAULT

TANKER = {"length": 320, "beam": 58, "draft": 20.8, "block_coefficient": 0.81}
BALLAST = TANKER | {"draft": 9.8, "block_coefficient": 0.76, "trim": 3, "rudder_area_ratio": 0.036}
# Choi, Table 3-2.
M711 = {"Yv": -0.324, "Nv": -0.104, "Yr": 0.083, "Nr": -0.068, "m": 0.2, "nz": 0.025, "my": 0.4}
M711 |= {"Yd": 0.052, "Nd": -0.025}
OTHER_ARGUMENTS = {"PIVOT_XI": (), "PIVOT_DERIVATIVES": (), "PIVOT_STABILITY": (), "PIVOT_DIAMETER": (10,)}
OTHER_ARGUMENTS |= {"PIVOT_TURN": (12, 10, 320)}
FUNCTIONS = pytest.mark.parametrize(("name", "others"), OTHER_ARGUMENTS.items())


def test_dimensions_are_read_as_people_type_them():
    rows = [["Length", "320 m"], ["beam", 58], ["", ""], ["Draft", "9,8"], ["Block coefficient", 0.76], ["trim", 3]]
    rows += [["rudder area ratio", "3.6%"], ["Yv", ""]]
    assert PIVOT_XI(rows, [[0, 3, None]]) == [pytest.approx([0.125, 0.47879, 0.60030], abs=1e-5)]


@FUNCTIONS
def test_an_estimate_is_marked_even_after_a_round_trip(name, others):
    for hull in (TANKER,) if name == "PIVOT_DIAMETER" else (BALLAST, PIVOT_DERIVATIVES(BALLAST)):
        why = SHIPECON_WHY(name, hull, *others)
        for words in ("estimate", "0.04", "small rudder angles", "deep water", "unvalidated", "Not for navigation"):
            assert words in why
    assert SHIPECON_WHY(name, "M711", *others) == SHIPECON_WHY(name, M711, *others) == "OK"


def test_the_table_of_derivatives_is_a_hull():
    assert dict(PIVOT_DERIVATIVES("M711")) == M711 | {"basis": "measured"}
    assert dict(PIVOT_DERIVATIVES(M711)) == M711 | {"basis": "given"}
    assert dict(PIVOT_DERIVATIVES(M711 | {"my": None, "nz": None})) == M711 | {"basis": "given"}
    assert PIVOT_STABILITY(PIVOT_DERIVATIVES(TANKER)) == PIVOT_STABILITY(TANKER)


def test_stability_by_hand():
    # 0.01 s^2 + 0.0353 s + 0.009864 = 0
    root = math.sqrt(3.53**2 - 4 * 0.9864)
    assert PIVOT_STABILITY("M711") == [
        ["verdict", "stable"],
        ["stability_index", pytest.approx((root - 3.53) / 2)],
        ["fast_root", pytest.approx((-root - 3.53) / 2)],
        ["oscillation", 0],
        ["criterion", pytest.approx(0.009864)],
        ["basis", "measured"],
    ]
    assert [PIVOT_STABILITY(hull)[0][1] for hull in (TANKER, BALLAST)] == ["marginal", "stable"]


def test_diameters_lift_and_only_the_unstable_hull_is_spoilt():
    stable, unstable = PIVOT_DIAMETER([["M211"], ["T80"]], [[10, 20]])
    assert stable == pytest.approx([12.964, 6.482], abs=0.0005)
    assert [(error.code, "not stable" in error.message) for error in unstable] == [("#NUM!", True)] * 2


def test_a_turn_starts_from_a_straight_course():
    heads, start, *rest = PIVOT_TURN(TANKER, 12, 10)
    assert " ".join(heads) == (
        "seconds ship_lengths pivot_point pivot_from_bow drift_angle rate_of_turn heading advance transfer"
    )
    assert (start, len(rest), rest[-1][1]) == (pytest.approx([0, 0, 0.125, 120, 0, 0, 0, 0, 0]), 20, 10)


def test_times_come_in_either_unit_and_any_order():
    in_lengths = PIVOT_TURN("M211", 12, 10, 185.2, [0, 1, 4])  # a length in 30 seconds
    in_seconds = PIVOT_TURN("M211", 12, 10, 185.2, [[120], [0], [30], [None]], "Seconds")
    assert in_seconds[1:] == [pytest.approx(in_lengths[row]) for row in (3, 1, 2)]
    assert [row[0] for row in PIVOT_TURN("M211", 12, 10, 185.2, None, "s")[1:]] == list(range(0, 301, 15))


def test_a_runaway_turn_loses_only_its_motion():
    _, early, late = PIVOT_TURN("T80", 12, 10, 320, [1, 100])
    assert [type(cell) for cell in early + late] == [float] * 13 + [CellError] * 5
    assert "smaller rudder_angle" in late[-1].message


@FUNCTIONS
@pytest.mark.parametrize(
    ("hull", "code", "words"),
    [
        (TANKER | {"Nv": -0.1}, "#VALUE!", "dimensions (length, beam, draft, block_coefficient) with derivatives (Nv)"),
        (M711 | {"trim": 0}, "#VALUE!", "mixes dimensions (trim)"),
        (M711 | {"Nr": None, "Yd": None}, "#VALUE!", "lacks Nr, Yd"),
        ({"length": 320, "draft": 20}, "#VALUE!", "lacks beam, block_coefficient"),
        (TANKER | {"length": 58, "beam": 320}, "#NUM!", "beam is 320 m and length is 58 m"),
        (TANKER | {"beam": 20.8, "draft": 32}, "#NUM!", "draft is 32 m and beam is 20.8 m"),
        (TANKER | {"length": 60}, "#NUM!", "quarter of the length"),
        (BALLAST | {"trim": -10}, "#NUM!", "trim is -10 m"),
        (TANKER | {"block_coefficient": 81}, "#NUM!", "block_coefficient is 81"),
        (TANKER | {"rudder_area_ratio": 1.7}, "#NUM!", "Did you mean 1.7%"),
        (TANKER | {"draught": 20}, "#N/A", "Did you mean draft?"),
    ],
)
def test_an_unsound_hull_gets_a_clear_error(name, others, hull, code, words):
    error = getattr(shipecon_udfs, name)(hull, *others)
    assert error.code == code and words in error.message


@pytest.mark.parametrize(
    ("function", "arguments", "words"),
    [
        (PIVOT_XI, ("M211", -1), "time is -1"),
        (PIVOT_TURN, (TANKER, 12, 10, None, [0, -1]), "times, value 2: time is -1"),
        (PIVOT_TURN, (TANKER, 12, 10, None, 300), 'give time_unit "seconds"'),
        (PIVOT_TURN, (TANKER, 12, 10, None, [1] * 1001), "at most 1,000"),
        (PIVOT_TURN, ("M211", 12, 10), "length is blank"),
        (PIVOT_TURN, (TANKER, 12, 10, 200), "length is 200 m, but hull gives 320 m"),
        (PIVOT_DIAMETER, ("M211", 0), "rudder_angle is 0"),
        (PIVOT_DIAMETER, (M711 | {"Nv": -0.185}, 10), "more tightly than any ship"),
    ],
)
def test_other_bad_input_gets_a_clear_error(function, arguments, words):
    assert words in function(*arguments).message


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (("PIVOT_DIAMETER", "M211", 35), "rudder_angle 35 on hull M211 is above the 10 degrees"),
        (("PIVOT_TURN", BALLAST, 12, 5), "Do not rely on the size"),
        (("PIVOT_TURN", "T80", 12, 10, 320), "drift angle of hull T80 passes 10 degrees"),
        (("PIVOT_XI", TANKER), "cannot tell whether she is stable"),
        (("PIVOT_XI", M711 | {"nz": 0.025 * 18.75}, 0), "share one normalisation"),
    ],
)
def test_a_doubtful_result_is_warned_of(call, words):
    assert words in SHIPECON_WHY(*call)


SIZES = st.sampled_from([5e-324, 1e-160, 1e-9, 0.003, 0.1, 1, 70, 1e5])
INERTIAS = st.sampled_from([1e-9, 0.02, 0.3, 1e5])
NEGATIVE = SIZES.map(lambda size: -size)
EITHER = SIZES | NEGATIVE | st.just(0)
EXTREME_HULLS = st.fixed_dictionaries(
    {"Yv": NEGATIVE, "Nv": EITHER, "Yr": EITHER, "Nr": NEGATIVE, "Yd": SIZES, "Nd": NEGATIVE}
    | dict.fromkeys(("m", "my", "nz"), INERTIAS)
)


@given(hull=EXTREME_HULLS, time=st.sampled_from([0, 5e-324, 1e-9, 1, 100]))
def test_extreme_derivatives_give_numbers_or_sentences(hull, time):
    tables = [PIVOT_XI(hull, [time, 1e9, None]), PIVOT_STABILITY(hull), PIVOT_TURN(hull, 50, 45, 20, [0, time])]
    for result in (*tables, PIVOT_DIAMETER(hull, 10)):
        for cell in (cell for row in result for cell in row) if isinstance(result, list) else [result]:
            if isinstance(cell, CellError):
                assert cell.message and OWN_FAULT not in cell.message
            else:
                assert isinstance(cell, str) or math.isfinite(cell)
