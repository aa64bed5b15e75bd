"""Choi's measured hulls, against what he prints."""

from dataclasses import replace

import numpy as np
import pytest

from shipecon.errors import ImpossibleError, ValidityWarning
from shipecon.pivot import MEASURED_HULLS, course_stability, pivot_point, turning_diameter

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

M211 = MEASURED_HULLS["M211"].derivatives
# Choi's text: hull, time, pivot point as printed.
PRINTED = [
    *(("M211", 0, 0.128), ("M311", 0, 0.125), ("M111", 0, 0.131), ("M411", 0, 0.127), ("M611", 0, 0.120)),
    *(("M211", 4, 0.44), ("M211", 6.5, 0.45), ("M211", 9.5, 0.45), ("M611", 6, 0.38), ("M711", 11, 0.48)),
    *(("M811", 5, 0.46), ("M811", 10, 0.49), ("M811", 15, 0.50), ("T80", None, 0.53)),
]


def points(names, time=None):
    return [float(pivot_point(MEASURED_HULLS[name].derivatives, time)) for name in names]


@pytest.mark.parametrize(("hull", "time", "printed"), PRINTED)
def test_the_printed_values_reproduce(hull, time, printed):
    last_digit = 0.001 if time == 0 else 0.01
    assert points([hull], time) == pytest.approx([printed], abs=last_digit)


@pytest.mark.parametrize(
    ("time", "least", "greatest"), [(0, 0.119, 0.135), (0.5, 0.22, 0.25), (1, 0.28, 0.33), (None, 0.38, 0.53)]
)
def test_the_printed_spans_over_all_hulls_reproduce(time, least, greatest):
    ours = points(MEASURED_HULLS, time)
    assert (min(ours), max(ours)) == pytest.approx((least, greatest), abs=0.01)


@pytest.mark.parametrize(
    "hulls",
    ["M211 M711 M811", "M411 M111 M211 M311", "M611 M211 M511"],
    ids=["fuller", "beamier", "shallower"],
)
def test_the_pivot_point_moves_forward_as_choi_finds(hulls):
    assert (np.diff(points(hulls.split())) > 0).all()


def test_rudder_area_has_a_small_effect_and_no_regular_one():
    small, middle, large = points(["M213", "M211", "M212"])
    assert middle < min(small, large) and max(small, large) - middle < 0.03


def test_only_the_tanker_is_unstable():
    verdicts = {name: course_stability(hull.derivatives).verdict for name, hull in MEASURED_HULLS.items()}
    assert verdicts == dict.fromkeys(MEASURED_HULLS, "stable") | {"T80": "unstable"}


@pytest.mark.parametrize("name", [name for name in MEASURED_HULLS if name != "T80"])
def test_the_steady_turn_is_that_of_equation_2_8(name):
    hull, angles = MEASURED_HULLS[name].derivatives, np.array([10, 20, 35])
    criterion = hull.force_per_sway * hull.moment_per_yaw - hull.moment_per_sway * (hull.force_per_yaw - hull.mass)
    yaw = (hull.force_per_rudder * hull.moment_per_sway - hull.force_per_sway * hull.moment_per_rudder) / criterion
    assert course_stability(hull).criterion == pytest.approx(criterion)
    assert turning_diameter(hull, angles) == pytest.approx(2 / np.abs(yaw * np.radians(angles)))


def test_an_unstable_hull_is_warned_of_and_has_no_steady_turn():
    tanker = MEASURED_HULLS["T80"].derivatives
    with pytest.warns(ValidityWarning, match="T80 is not stable"):
        pivot_point(tanker, 2)
    with pytest.raises(ImpossibleError, match=r"no steady turn.*T80 is not stable.*\+0\.071"):
        turning_diameter(tanker, 10)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"force_per_sway": 0.305}, r"Yv is 0\.305.*drift angle"),
        ({"moment_per_rudder": 0.024}, "opposite signs"),
        ({"moment_per_sway": np.nan}, "not a finite number"),
    ],
)
def test_impossible_derivatives_are_refused(change, words):
    with pytest.raises(ImpossibleError, match=words):
        replace(M211, **change)


@pytest.mark.parametrize("time", [-1, np.nan, np.inf])
def test_an_impossible_time_is_refused(time):
    with pytest.raises(ImpossibleError, match="time is"):
        pivot_point(M211, time)
