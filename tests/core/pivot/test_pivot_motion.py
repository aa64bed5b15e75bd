"""The closed form against integration of Choi's eq. 2-4, on hulls of every kind."""

from dataclasses import asdict, astuple, replace
from decimal import MAX_EMAX, MIN_EMIN, Decimal, localcontext

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from shipecon.errors import ImpossibleError
from shipecon.pivot import MEASURED_HULLS, Derivatives, course_stability, pivot_point, turn_history, turning_diameter

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

M211 = MEASURED_HULLS["M211"].derivatives
TIMES = np.logspace(-9, 6, 31)
VERDICTS = {"stable": "stable", "unstable": "unstable", "neutral": "neutral", "complex": "stable", "equal": "stable"}
KINDS = pytest.mark.parametrize("kind", VERDICTS)


def random_hulls(kind, count, spread=2.0):
    """M211 with each figure scaled by up to `spread` either way, and Nv then set to give the kind of roots."""
    random = np.random.default_rng([7, list(VERDICTS).index(kind)])
    for _ in range(count):
        figures = {name: value * spread ** random.uniform(-1, 1) for name, value in asdict(M211).items()}
        hull = Derivatives(**figures | {"estimated": False})
        sway, yaw = hull.force_per_sway / hull.sway_inertia, hull.moment_per_yaw / hull.yaw_inertia
        neutral, equal = sway * yaw, -((sway - yaw) ** 2) / 4
        coupling = {
            "stable": random.uniform(equal, neutral),
            "unstable": neutral * random.uniform(1.01, 4),
            "neutral": neutral,
            "complex": equal - neutral * random.uniform(0.01, 9),
            "equal": equal,
        }[kind]
        inertia = hull.sway_inertia * hull.yaw_inertia
        yield replace(hull, moment_per_sway=coupling * inertia / (hull.force_per_yaw - hull.mass))


def system(hull, number=float):
    """The rates of sway, yaw and rudder angle."""
    y_v, n_v, y_r, n_r, mass, n_z, m_y, y_d, n_d = map(number, astuple(hull)[:9])
    return np.array([[y_v / m_y, (y_r - mass) / m_y, y_d / m_y], [n_v / n_z, n_r / n_z, n_d / n_z], [number(0)] * 3])


def integrated(hull, times):
    """By LSODA. Any growth is taken out of the whole state as it goes, which leaves the ratio alone."""
    matrix = system(hull)
    matrix -= np.eye(3) * np.linalg.eigvals(matrix).real.max()
    options = {"rtol": 1e-11, "atol": 1e-24, "jac": lambda *_: matrix}
    sway, yaw, _ = solve_ivp(lambda _, state: matrix @ state, (0, times[-1]), [0, 0, 1], "LSODA", times, **options).y
    return -sway / yaw


def stepped(hull):
    """Times that double from 1e-9 to past 1e6, by one tiny Taylor step squared over and over in 60 digits."""
    with localcontext(prec=60, Emax=MAX_EMAX, Emin=MIN_EMIN):
        step = system(hull, Decimal) * Decimal("1e-9")
        term = advance = np.eye(3, dtype=int).astype(object)
        for power in range(1, 12):
            term = term @ step / power
            advance = advance + term
        points = []
        for _ in range(51):
            points.append(float(-advance[0, 2] / advance[1, 2]))
            advance = advance @ advance
    return 1e-9 * 2.0 ** np.arange(51), points


@KINDS
def test_the_random_hulls_are_of_their_kind(kind):
    for hull in random_hulls(kind, 30):
        stability, roots = course_stability(hull), np.sort_complex(np.linalg.eigvals(system(hull)[:2, :2]))
        assert stability.verdict == VERDICTS[kind]
        assert (stability.oscillation > 1e-6) == (kind == "complex")
        ours = (stability.fast_root, stability.stability_index, stability.oscillation)
        assert ours == pytest.approx((*roots.real, abs(roots[0].imag)), abs=1e-6)


@KINDS
def test_the_closed_form_matches_integration(kind):
    for hull in random_hulls(kind, 6):
        assert pivot_point(hull, TIMES) == pytest.approx(integrated(hull, TIMES), rel=1e-7)


@pytest.mark.parametrize("name", MEASURED_HULLS)
def test_it_does_so_for_the_measured_hulls(name):
    hull = MEASURED_HULLS[name].derivatives
    assert pivot_point(hull, TIMES) == pytest.approx(integrated(hull, TIMES), rel=1e-7)


@KINDS
def test_it_keeps_its_digits_on_wild_hulls_and_beside_the_special_cases(kind):
    for hull in random_hulls(kind, 20, spread=10):
        for nudge in (0, 1e-14, -1e-14, 1e-8, -1e-8):
            near = replace(hull, moment_per_sway=hull.moment_per_sway * (1 + nudge))
            times, points = stepped(near)
            assert pivot_point(near, times) == pytest.approx(points, rel=1e-9, abs=1e-12)


@KINDS
def test_the_start_and_the_long_run_are_the_limits(kind):
    for hull in random_hulls(kind, 30):
        start = -(hull.force_per_rudder / hull.sway_inertia) / (hull.moment_per_rudder / hull.yaw_inertia)
        assert pivot_point(hull, [0, 5e-324, 1e-200]) == pytest.approx([start] * 3)
        # A neutral hull closes on her limit only as 1 / time.
        assert pivot_point(hull) == pytest.approx(stepped(hull)[1][-1], rel=1e-4 if kind == "neutral" else 1e-9)
        assert pivot_point(hull) == pytest.approx(pivot_point(hull, 1e9), rel=1e-7)


def test_a_hull_neutral_to_rounding_has_a_limit_and_no_steady_turn():
    # 0.3 x 0.07 = 0.21 x 0.1. At zero growth the limit is (m - Yr) / -Yv.
    hull = replace(M211, force_per_sway=-0.3, moment_per_sway=-0.21, mass=0.19)
    assert pivot_point(hull) == pytest.approx(1 / 3)
    with pytest.raises(ImpossibleError, match=r"no steady turn.*\+0\.000"):
        turning_diameter(hull, 10)


@KINDS
def test_the_normalisation_and_the_sign_of_the_rudder_do_not_matter(kind):
    for hull in random_hulls(kind, 5):
        for factor in (1 / 18.75, 1e5):
            other = Derivatives(**{name: value * factor for name, value in asdict(hull).items() if value})
            other = replace(other, force_per_rudder=-other.force_per_rudder, moment_per_rudder=-other.moment_per_rudder)
            assert pivot_point(other, TIMES) == pytest.approx(pivot_point(hull, TIMES), rel=1e-9)
            first, second = (turn_history(item, 1, length=200, speed=12, rudder_angle=5) for item in (hull, other))
            assert np.array(astuple(first)) == pytest.approx(np.array(astuple(second)))


@pytest.mark.parametrize("rudder_angle", [1, 10, 35])
def test_the_motion_at_any_rudder_angle_has_the_same_pivot_point(rudder_angle):
    turn = turn_history(M211, [0.5, 3, 10], length=185.2, speed=12, rudder_angle=rudder_angle)
    sideways, turning = 12 * 1852 / 60 * np.sin(np.radians(turn.drift_angle)), np.radians(turn.rate_of_turn)
    assert sideways / turning / 185.2 == pytest.approx(integrated(M211, [0.5, 3, 10]))


@KINDS
def test_heading_and_track_match_integration(kind):
    times = np.array([0.01, 0.5, 1.5] if kind == "unstable" else [0.01, 0.5, 3, 12])
    for hull in random_hulls(kind, 4):
        matrix = system(hull)

        def rates(_, state, matrix=matrix):
            sway, yaw, _, heading = state[:4]
            surge, cos, sin = np.sqrt(1 - sway**2), np.cos(heading), np.sin(heading)
            return [*matrix @ state[:3], yaw, surge * cos - sway * sin, surge * sin + sway * cos]

        start = [0, 0, np.radians(-2), 0, 0, 0]
        _, yaw, _, heading, *track = solve_ivp(rates, (0, times[-1]), start, "DOP853", times, rtol=1e-11, atol=1e-13).y
        turn = turn_history(hull, times, length=185.2, speed=12, rudder_angle=2)  # a length in 30 seconds
        assert turn.seconds == pytest.approx(30 * times)
        assert np.array([turn.rate_of_turn / 2, turn.heading]) == pytest.approx(np.degrees([yaw, heading]))
        assert np.array([turn.advance, turn.transfer]) == pytest.approx(185.2 * np.array(track), abs=1e-5)


def test_the_track_settles_on_the_steady_circle():
    turn = turn_history(M211, np.linspace(50, 100, 1000), length=200, speed=12, rudder_angle=10)
    diameter = 200 * turning_diameter(M211, 10)
    assert [np.ptp(turn.advance), np.ptp(turn.transfer)] == pytest.approx([diameter] * 2, rel=1e-4)


def test_a_runaway_turn_keeps_its_pivot_point_and_its_early_rows():
    for hull in random_hulls("unstable", 10, spread=10):
        short, long = (turn_history(hull, [0.01, end], length=200, speed=12, rudder_angle=10) for end in (0.02, 100))
        assert np.isfinite(long.pivot_point).all() and np.isnan([long.heading[1], long.drift_angle[1]]).all()
        assert np.array(astuple(long))[:, 0] == pytest.approx(np.array(astuple(short))[:, 0])
