"""Derivatives from dimensions: worked by hand, and scored against the measured hulls."""

import warnings
from dataclasses import astuple, replace

import numpy as np
import pytest

from shipecon.pivot import (
    MEASURED_HULLS,
    course_stability,
    estimate_derivatives,
    pivot_point,
    turn_history,
    turning_diameter,
)

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

LADEN = {"length": 320, "beam": 58, "draft": 20.8, "block_coefficient": 0.81}
BALLAST = LADEN | {"draft": 9.8, "block_coefficient": 0.76, "trim": 3, "rudder_area_ratio": 0.036}


def estimate_of(hull):
    return estimate_derivatives(
        length=1,
        beam=1 / hull.length_beam_ratio,
        draft=1 / hull.length_draft_ratio,
        block_coefficient=hull.block_coefficient,
        rudder_area_ratio=hull.rudder_area_ratio,
    )


@pytest.mark.parametrize(
    ("ship", "derivatives", "index", "after_three", "limit"),
    [  # Yv, Nv, Yr, Nr and m, worked separately from the formulas in docs/pivot-point.md
        (LADEN, (-0.42504, -0.12235, 0.08106, -0.05713, 0.29363), 0.03462, 0.39267, 0.47728),
        (BALLAST, (-0.38045, -0.02116, 0.10194, -0.04012, 0.27550), -0.42790, 0.47879, 0.60030),
    ],
)
def test_a_tanker_gives_her_worked_figures(ship, derivatives, index, after_three, limit):
    hull = estimate_derivatives(**ship)
    ours = (*astuple(hull)[:5], course_stability(hull).stability_index, pivot_point(hull, 3), pivot_point(hull))
    assert ours == pytest.approx((*derivatives, index, after_three, limit), abs=1e-5)


def test_the_error_on_the_measured_hulls_is_within_what_the_warning_states():
    errors = np.array(
        [pivot_point(estimate_of(hull)) - pivot_point(hull.derivatives) for hull in MEASURED_HULLS.values()]
    )
    assert np.sqrt(np.mean(errors**2)) < 0.04 and np.abs(errors).max() < 0.08


def test_the_diameter_is_as_near_the_measured_hulls_as_the_manual_states():
    stable = [hull for name, hull in MEASURED_HULLS.items() if name != "T80"]
    shares = [turning_diameter(estimate_of(hull), 10) / turning_diameter(hull.derivatives, 10) for hull in stable]
    assert (min(shares), max(shares)) == pytest.approx((0.53, 1.31), abs=0.005)


def test_the_start_of_a_linear_estimates_turn_is_as_far_out_as_its_warning_states():
    def heading(hull):
        return turn_history(hull, [1, 3, 5], length=200, speed=12, rudder_angle=10).heading

    # A copy has lost her dimensions, so it is turned by the linear model.
    shares = [heading(replace(estimate_of(hull))) / heading(hull.derivatives) for hull in MEASURED_HULLS.values()]
    assert 2 < np.max(shares) < 3


def test_an_estimate_gives_no_measured_hull_the_wrong_verdict():
    for hull in MEASURED_HULLS.values():
        assert course_stability(estimate_of(hull)).verdict in ("marginal", course_stability(hull.derivatives).verdict)


def test_only_proportions_matter_and_every_ship_gets_a_finite_answer():
    random = np.random.default_rng(7)
    for _ in range(200):
        beam = random.uniform(0.05, 0.99)
        draft = min(beam, 0.25) * random.uniform(0.05, 1)
        sizes = {"length": 1, "beam": beam, "draft": draft, "trim": draft * random.uniform(-1, 1)}
        shape = {"block_coefficient": random.uniform(0.3, 1), "rudder_area_ratio": random.uniform(0.002, 0.2)}
        model = estimate_derivatives(**sizes, **shape)
        ship = estimate_derivatives(**{name: 250 * size for name, size in sizes.items()}, **shape)
        points = pivot_point(ship, [0, 1, 1e6])
        assert points == pytest.approx(pivot_point(model, [0, 1, 1e6])) and (points > 0).all()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({}, []),
        ({"block_coefficient": 0.85}, ["Her block_coefficient of 0.85 is outside the 0.52 to 0.84"]),
        ({"length": 464}, ["Her length / beam of 8 is outside"]),
        ({"draft": 10, "trim": 6}, ["Her beam / draft of 5.8 is outside", "Her trim of 6 m is over 50%"]),
    ],
)
def test_every_estimate_is_marked_and_says_where_it_leaves_the_fit(change, words):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        estimate_derivatives(**LADEN | change)
    for warning, start in zip(caught, ["This is an estimate", *words], strict=True):
        assert str(warning.message).startswith(start)
