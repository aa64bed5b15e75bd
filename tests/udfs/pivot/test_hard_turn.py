"""The turn from dimensions, against model tests and a separate integration of the same equations."""

import math

import numpy as np
import pytest

from shipecon_udfs import PIVOT_DERIVATIVES, PIVOT_DIAMETER, PIVOT_HARD_TURN, PIVOT_TURN, PIVOT_XI, SHIPECON_WHY


def hull(length, beam, draft, block_coefficient, rudder_area_ratio=0.017):
    return dict(locals())


KVLCC2, S175 = hull(320, 58, 20.8, 0.81), hull(175, 25.4, 8.5, 0.562, 0.0222)
ESSO, MARINER = hull(304.8, 47.17, 18.46, 0.83), hull(160.93, 23.17, 7.47, 0.598, 0.02)
BALLAST = hull(320, 58, 9.8, 0.76, 0.036)
FIGURES = ("advance", "transfer", "tactical_diameter", "steady_diameter", "speed_ratio", "pivot_point")


def turn(*arguments):
    return dict(PIVOT_HARD_TURN(*arguments))


@pytest.mark.parametrize(
    ("rudder", "figures", "drift"),
    [(None, (2.914, 1.259, 2.766, 1.682, 0.299, 0.320), 22.34), (10, (5.433, 3.261, 6.878, 6.167, 0.726, 0.428), 7.97)],
)
def test_the_tanker_gives_the_figures_of_a_separate_integration(rudder, figures, drift):
    ours = turn(KVLCC2, 15.5, rudder)
    assert [ours[name] for name in FIGURES] == pytest.approx(figures, abs=0.0005)
    assert ours["drift_angle"] == pytest.approx(drift, abs=0.005)
    assert (ours["advance_limit"], ours["tactical_diameter_limit"]) == (4.5, 5)  # MSC.137(76), 5.3.1


@pytest.mark.parametrize(
    ("ship", "speed", "reference"),
    [
        (KVLCC2, 15.5, (3.18, 1.28, 3.21, 2.52, 0.37, 0.45)),  # Yasukawa and Yoshimura 2015, and SIMMAN 2008
        (S175, 24, (3.74, 2.00, 4.38, 3.53, 0.46, 0.38)),  # simulated from Son and Nomoto 1981
        (ESSO, 16, (3.19, 1.32, 3.04, 1.81, 0.28, 0.29)),  # simulated from Van Berlekom and Goddard 1972
    ],
)
def test_full_helm_is_within_the_stated_errors(ship, speed, reference):
    ours = turn(ship, speed)
    # The pivot point is stated to 0.13, in two decimals.
    allowed = [{"rel": share} for share in (0.10, 0.30, 0.15, 0.35)] + [{"abs": 0.2}, {"abs": 0.135}]
    for name, value, error in zip(FIGURES, reference, allowed, strict=True):
        assert ours[name] == pytest.approx(value, **error), name


def test_the_mariner_is_as_far_out_as_the_manual_states():
    ours = turn(MARINER, 15)  # against a simulation from Chislett and Strom-Tejsen 1965
    assert (ours["advance"] / 3.78, ours["tactical_diameter"] / 6.52) == pytest.approx((0.92, 0.65), abs=0.01)


def test_the_diameter_from_dimensions_is_no_longer_a_third_of_the_truth():
    [diameters] = PIVOT_DIAMETER(S175, [[10, 20, 35]])
    assert diameters == pytest.approx([8.75, 5.65, 3.53], rel=0.13)  # simulated from Son and Nomoto 1981


def test_the_history_the_diameter_and_the_hard_turn_agree_on_any_laden_ship():
    random = np.random.default_rng(16)
    for _ in range(12):
        length, speed, rudder = random.uniform(100, 330), random.uniform(8, 22), random.uniform(10, 35)
        beam = length / random.uniform(5.5, 6.9)
        ship = hull(length, beam, beam / random.uniform(2.4, 3), random.uniform(0.55, 0.82))
        ours, a_length = turn(ship, speed, rudder), length / (speed * 1852 / 3600)
        times = [ours["seconds_to_90"], ours["seconds_to_180"], 99 * a_length]
        heads, *rows = PIVOT_TURN(ship, speed, rudder, None, times, "seconds")
        quarter, half, late = (dict(zip(heads, row, strict=True)) for row in rows)
        assert (quarter["heading"], half["heading"]) == pytest.approx((90, 180), rel=1e-4)
        assert (quarter["advance"] / length, half["transfer"] / length) == pytest.approx(
            (ours["advance"], ours["tactical_diameter"]), rel=1e-4
        )
        # The steady turn is solved for, and the history is integrated: diameter = 2 x speed / rate of turn.
        yaw = math.radians(late["rate_of_turn"]) / 60 * a_length
        assert PIVOT_DIAMETER(ship, rudder) == pytest.approx(2 * ours["speed_ratio"] / yaw, rel=1e-4)
        assert late["drift_angle"] == pytest.approx(ours["drift_angle"], rel=1e-4)
        assert late["pivot_point"] == pytest.approx(PIVOT_XI(ship, 99))
        assert (np.diff(PIVOT_DIAMETER(ship, [[0.01, 1, 5, 10, 20, 35]])) < 0).all()


def test_each_setting_moves_the_turn_as_it_should():
    usual = turn(KVLCC2, 15.5)

    def share(name, **settings):
        return turn(KVLCC2, 15.5, None, settings)[name] / usual[name]

    # The first is from the separate integration.
    assert 1.135 < share("tactical_diameter", resistance_coefficient=0.011) < 1.185
    assert share("tactical_diameter", thrust_deduction=0.27) < 1  # more thrust is needed, and it washes the rudder
    assert share("advance", rudder_rate=5) < 1 and share("steady_diameter", rudder_rate=5) == pytest.approx(1)
    assert 0 < abs(share("tactical_diameter", rudder_aspect_ratio=2.2) - 1) < 0.02


@pytest.mark.parametrize(
    ("ship", "words"),
    [
        (BALLAST, "under 30 degrees of drift"),
        (hull(200, 200 / 6, 200 / 6 / 3.4, 0.84), "very full and shallow"),
        (hull(200, 200 / 4.5, 200 / 4.5 / 4.1, 0.88), "not credible"),
        (hull(100, 90, 20, 0.4), "not credible"),
        (KVLCC2 | {"trim": 3}, "on an even keel"),
        (PIVOT_DERIVATIVES(KVLCC2), "needs her dimensions"),
    ],
)
def test_a_ship_that_the_model_cannot_turn_gets_no_size(ship, words):
    for error in (PIVOT_HARD_TURN(ship, 14), PIVOT_DIAMETER(ship, 10)):
        assert error.code == "#NUM!" and words in error.message


def test_a_measured_hull_has_no_dimensions_to_turn():
    assert "needs her dimensions" in PIVOT_HARD_TURN("M211", 14).message


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((KVLCC2, 14), "allow 10% on advance, 15% on tactical diameter"),
        ((hull(225.5, 32.26, 14.45, 0.88), 14), "block_coefficient of 0.88 is outside"),
        ((KVLCC2 | {"trim": 1}, 14), "trim of 1 m is left out"),
        ((KVLCC2, 14, 10), "factor of two"),
        ((KVLCC2, 14, 45), "may stall"),
    ],
)
def test_a_doubtful_turn_is_warned_of(arguments, words):
    why = SHIPECON_WHY("PIVOT_HARD_TURN", *arguments)
    assert words in why and "small rudder angles" not in why


@pytest.mark.parametrize("rudder", [5, 10, 35, 45])
@pytest.mark.parametrize(
    ("ship", "most_drift", "last_time"),
    [(KVLCC2, 30, 100), ("T80", 30, 100), (BALLAST, 15, 5), (PIVOT_DERIVATIVES(KVLCC2), 15, 5)],
)
def test_a_history_shows_no_motion_that_is_not_credible(ship, most_drift, last_time, rudder):
    _, *rows = PIVOT_TURN(ship, 12, rudder, 320, np.linspace(0, 100, 201))
    shown = [row for row in rows if isinstance(row[4], float)]
    assert len(shown) > 1 and shown == rows[: len(shown)]
    assert max(row[4] for row in shown) <= most_drift and shown[-1][1] <= last_time
    assert all(isinstance(row[2], float) for row in rows)
