"""Exact arithmetic: the design models against worked examples and the lines of Park and Choi's print-out."""

import numpy as np
import numpy_financial
import pytest

from published_ships import WATSON_SHIPS
from shipecon._checks import collecting
from shipecon.design import Assumptions, Hull
from shipecon.design._capital import building_cost, capital_charge, present_worth
from shipecon.design._freeboard import freeboard
from shipecon.design._hull import hull_form, hull_volume
from shipecon.design._operating import operating_cost, schedule
from shipecon.design._power import HORSEPOWER, power
from shipecon.design._resistance import resistance
from shipecon.design._stability import stability
from shipecon.design._wake import wake
from shipecon.design._weights import weights

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

PRINTED = Assumptions(as_printed=True, accommodation_weight=299)
SAMPLE = Hull(191.44, 191.44 / 6, 191.44 / 11.4, 0.75 * 191.44 / 11.4, 0.8)
PRICE = 23_425_420


def printed(figure):
    """Within 0.2%, or one of its last digits."""
    return pytest.approx(float(figure), rel=0.002, abs=10.0 ** -len(figure.partition(".")[2]))


def test_holtrop_and_mennens_example_of_1982():
    lines = Assumptions(resistance_method="holtrop_1982", waterline_ratio=1.025, lcb=-0.75, stern_shape=10)
    lines = lines.but(midship_coefficient=0.98, waterplane_coefficient=0.75, bulb_area=20, bulb_height=4)
    lines = lines.but(transom_area=16, appendage_area=50)
    form = hull_form(200, 32, 10, 37_500 / 64_000, 25, lines)
    drag, screw = resistance(form, lines), wake(form, 8, lines)
    for ours, theirs in (
        (drag.body.froude, "0.2868"),
        (drag.body.prismatic, "0.5833"),
        (drag.body.run, "81.385"),
        (drag.form_factor, "1.156"),
        (drag.wetted_surface, "7381.45"),
        (drag.friction_coefficient, "0.001390"),
        (drag.friction, "869.63"),
        (drag.appendage, "8.83"),
        (drag.entrance_angle, "12.08"),
        (drag.wave, "557.11"),
        (drag.bulb, "0.049"),
        (drag.transom, "0.00"),
        (drag.correlation_allowance, "0.000352"),
        (drag.correlation, "221.98"),
        (drag.total, "1793.26"),
        (power(form, lines).effective * HORSEPOWER, "23063"),
        (screw.wake_fraction, "0.2584"),
        (screw.thrust_deduction, "0.1747"),
        (screw.thrust, "2172.75"),
        (screw.blade_area_ratio, "0.7393"),
        (screw.rotative_efficiency, "0.9931"),
    ):
        assert ours == printed(theirs)


FAST = Assumptions(waterline_ratio=1, lcb=-4.5, trim=0.2, entrance_angle=25, bulb_area=0, transom_area=10)
FAST = FAST.but(midship_coefficient=0.78, waterplane_coefficient=0.8, appendage_area=50, appendage_factor=3)


def test_holtrops_example_of_1984():
    drag = resistance(hull_form(50, 12, 3.2, 0.46875, [25, 27, 29, 31, 33, 35], FAST), FAST)
    assert drag.total == pytest.approx([662, 715, 756, 807, 864, 925], abs=1)
    assert drag.wave == pytest.approx([475, 512, 539, 564, 590, 618], abs=1)
    assert drag.appendage == pytest.approx([21, 24, 28, 31, 35, 39], abs=1)
    assert drag.transom == pytest.approx([25, 16, 2, 0, 0, 0], abs=1)
    ours = drag.body.prismatic, drag.body.run, drag.wetted_surface, drag.form_factor, drag.correlation_allowance
    assert list(ours) == [printed(figure) for figure in ("0.60096", "14.1728", "584.9", "1.297", "0.00064")]
    screws = wake(hull_form(50, 12, 3.2, 0.46875, 30, FAST), 3.231, FAST, twin_screw=True, pitch_ratio=1.136)
    ours = screws.wake_fraction, screws.thrust_deduction, screws.rotative_efficiency
    assert list(ours) == [printed(figure) for figure in ("0.039", "0.054", "0.980")]


def test_wave_resistance_is_a_straight_line_between_its_two_formulas():
    knots = np.array([0.4 - 1e-9, 0.43, 0.475, 0.55 + 1e-9]) * np.sqrt(9.81 * 50) * 3600 / 1852
    slow, *between, fast = resistance(hull_form(50, 12, 3.2, 0.46875, knots, FAST), FAST).wave
    assert between == pytest.approx([0.8 * slow + 0.2 * fast, (slow + fast) / 2])


@pytest.mark.parametrize(("kind", "metres"), [("B", 5.440), ("B-60", 5.006), ("A", 4.701), ("B-100", 4.716)])
def test_freeboard_by_hand(kind, metres):
    # Tables: B 3,264, A 2,612. Times 1.11075 for fullness, + 1,166.7 depth + 685.6 sheer, - 37.5 (A: 52.4) forecastle.
    found = freeboard(200, 18, 13, 0.82, Assumptions(freeboard_type=kind))
    assert (found.required, found.spare) == pytest.approx((metres, 5 - metres), abs=0.002)
    assert found.bow_height == pytest.approx(56 * 200 * 0.6 / 1.11075 / 1_000, abs=0.001)


@pytest.mark.parametrize(("bridge", "share"), [(False, 0.10), (True, 0.127)])
def test_freeboard_of_a_short_fine_ship_with_sheer_by_hand(bridge, share):
    # Table B at 85 m is 978, and she is too fine and too shallow for those corrections.
    deck = Assumptions(superstructure_ratio=0.2, sheer_ratio=1, detached_bridge=bridge)
    assert freeboard(85, 5.5, 4.5, 0.6, deck).required * 1_000 == pytest.approx(978 + 7.5 * 15 * 0.15 - share * 860)


def test_the_samples_form():
    form = hull_form(SAMPLE.length, SAMPLE.beam, SAMPLE.draft, 0.8, 15, PRINTED)
    ours = form.midship_coefficient, form.prismatic_coefficient, form.waterplane_coefficient, form.froude_number
    assert ours == pytest.approx((0.990, 0.808, 0.885, 0.176), abs=0.001)


def test_hull_volumes_are_watsons():
    _, *dimensions, volumes, _ = zip(*WATSON_SHIPS, strict=True)
    assert hull_volume(Hull(*dimensions)) == pytest.approx(volumes, rel=1e-4)


def test_weights_and_stability_by_hand():
    hull, assumptions = Hull(140, 20, 12.5, 10, 0.7), Assumptions(waterplane_coefficient=0.8)
    found = weights(hull, 0.9 * 5_000 / HORSEPOWER, assumptions)
    # Numeral 4,200 + 297.5 + 250; at 80% of her depth she is at her draft, so fullness adds nothing.
    groups = 0.031 * 4_747.5**1.36, 0.235 * 2_800, 0.72 * 5_000**0.78
    assert (found.steel, found.outfit, found.machinery) == pytest.approx(groups)
    assert found.deadweight == pytest.approx(1.030125 * 19_600 - 1.03 * sum(groups))
    upright = stability(hull, hull_form(140, 20, 10, 0.7, 14, assumptions), assumptions)
    assert (upright.kb, upright.bm, upright.kg) == pytest.approx((5.4167, 3.1433, 7.5), abs=1e-4)
    assert upright.roll_period == pytest.approx(2 * 0.35748 * 20 / 1.06**0.5, abs=0.001)


def test_the_samples_building_cost_line_by_line():
    lines = [8_875_002, 7_007_193, 4_576_226, 295_000, 1_556_507, 22_309_930, 1_115_496, PRICE]
    assert list(vars(building_cost(7_292, 1_281, 12_876, PRINTED)).values()) == pytest.approx(lines, rel=0.001)


def sample_year(assumptions, distance=5_000, cargo=60_000):
    year = schedule(cargo, 15, distance, assumptions)
    size = SAMPLE.length * SAMPLE.beam * SAMPLE.depth
    cost = operating_cost(size, cargo, cargo, 12_876, PRICE, year, assumptions)
    return year, cost, (cost.total + capital_charge(PRICE, PRINTED)) / (year.voyages * cargo)


def test_the_samples_yearly_costs_line_by_line():
    year, cost, rfr = sample_year(PRINTED)
    lines = [550_545, 192_886, 89_212, 3_514, 24_658, 317_329, 107_924, 132_000, 1_091_768, 116_455, 47_792]
    assert list(vars(cost).values()) == pytest.approx([*lines, 19_857, 1_177_985], rel=0.001)
    assert capital_charge(PRICE, PRINTED) == pytest.approx(1_986_297, rel=0.001)
    assert present_worth(PRINTED) == pytest.approx(0.561591, abs=1e-6)
    assert year.voyages == pytest.approx(5.60945, abs=1e-4)
    assert rfr == pytest.approx(17.405, abs=0.005)


@pytest.mark.parametrize(
    ("distance", "cargo", "rfr"), [(5_000, 60_000, 10.786), (10_000, 60_000, 17.570), (10_000, 51_540, 19.804)]
)
def test_the_sample_with_her_speed_in_knots(distance, cargo, rfr):
    # The listing's operating routine, worked again with knots where it has m/s.
    assert sample_year(Assumptions(), distance, cargo)[2] == pytest.approx(rfr, abs=0.005)


def test_present_worth_is_the_payments_carried_to_delivery():
    payments = [5] * 4 + [3.2] * 4 + [80 / 12 + 3.2 * (21 - n) / 12 for n in range(9, 21)]
    assert present_worth(Assumptions()) == pytest.approx(numpy_financial.npv(0.08, payments) * 1.08**3 / 100 - 0.01)


def test_credit_at_the_market_rate_is_worth_its_face_on_any_terms():
    draw = np.random.default_rng(0)
    rate, grace, years = draw.uniform(0, 0.3, 50), draw.integers(0, 9, 50) / 2, draw.integers(1, 40, 50) / 2
    terms = {"credit_rate": rate, "discount_rate": rate, "grace_years": grace, "repayment_years": years}
    assert present_worth(Assumptions(down_payment=0, scrap_worth=0, **terms)) == pytest.approx(np.ones(50))


def test_the_waterplane_has_no_step_and_keeps_near_the_listing():
    with collecting():
        form = hull_form(200, 32, 12, np.linspace(0.6, 0.86, 2_000), 14, Assumptions())
    prismatic = form.prismatic_coefficient
    listing = np.where(prismatic > 0.8, 0.6 * prismatic + 0.4, 0.878 * prismatic + 0.164)
    assert np.diff(form.waterplane_coefficient).max() < 2e-4
    assert np.abs(form.waterplane_coefficient - listing).max() < 0.0137
    assert np.array_equal(form.waterplane_coefficient[prismatic < 0.74], listing[prismatic < 0.74])
