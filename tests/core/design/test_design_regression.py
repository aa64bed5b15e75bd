"""Regression checks. Each rests on figures fitted to the papers or chosen with them in view, so it guards against
a change but validates nothing."""

import numpy as np
import pytest

from published_ships import OPTBULK_TABLE_1, WATSON_SHIPS
from shipecon import design
from shipecon.design import Assumptions, Hull
from shipecon.design._hull import hold_volume
from shipecon_udfs import DESIGN_SENSITIVITY
from shipecon_workbooks.templates.ship_design.published import BULK_CARRIERS, SAMPLE, TANKER

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

# Fitted to the one ship that Park and Choi print out.
FITTED = Assumptions(as_printed=True, lcb=3, sea_margin=0.2, friction_line="hughes", hold_ratio=0.71146, kg_ratio=0.57)
FITTED = FITTED.but(steel_coefficient=0.02817, erection_area=0, accommodation_weight=299, outfit_factor=1.0436)
FITTED = FITTED.but(machinery_factor=1.1257, weight_margin=0.025, extra_weight=378)


def test_the_sample_ship_with_the_fitted_coefficients():
    ship = design.size_by_volume(60_000, 15, 5_000, 6, 1.9, 0.75, 0.8, FITTED)
    assert ship.hull.length == pytest.approx(SAMPLE["length"], rel=0.002)
    assert ship.power.effective == pytest.approx(6_912, rel=0.04)
    assert ship.power.service == pytest.approx(SAMPLE["power"], rel=0.02)
    assert ship.rfr == pytest.approx(SAMPLE["rfr"], rel=0.005)


def test_dear_fuel_wants_a_longer_ship_and_the_papers_length_is_nearly_as_good():
    def rfr(length_beam):
        dearer = FITTED.but(fuel_price=np.array([[150], [225], [300]]))
        return design.size_by_deadweight(60_000, 15, 5_000, length_beam, 2.1, 0.8, dearer).rfr

    study = rfr(np.arange(5, 8, 0.02))
    assert (np.diff(study.argmin(axis=1)) > 0).all()
    assert rfr([[5.85], [6.20], [6.50]]).ravel() == pytest.approx(study.min(axis=1), rel=0.002)


def test_their_table_1_as_the_listing_really_swept_it():
    # The listing keeps the draft at 0.70 of the depth, and varies the depth in its place.
    volume, printed_ratio, deadweight = np.transpose(OPTBULK_TABLE_1)
    ships = design.size_by_volume(volume, 15, 5_000, 6, 1.4 / printed_ratio, 0.7, 0.8, FITTED)
    their_bunkers = 1.0103 * 0.000144 * ships.power.service * 10_000 / 15
    assert ships.weights.deadweight - their_bunkers == pytest.approx(deadweight, rel=0.05)


def test_holds_are_near_those_of_the_ships_that_gave_the_ratio():
    for kind, *dimensions, _, cargo_volume in WATSON_SHIPS:
        assert hold_volume(Hull(*dimensions), Assumptions(ship_type=kind)) == pytest.approx(cargo_volume, rel=0.08)


@pytest.mark.parametrize("solver", ["slsqp", "hooke_jeeves"])
def test_kim_and_hans_bulk_carrier(solver):
    best = design.optimise(3_000, {"max_draft": 13}, Assumptions.for_optimiser(), solver)
    ship, hull = best.ship, best.ship.hull
    assert {"max_block_coefficient", "max_draft", "min_length_beam", "max_length_depth"} <= set(best.binding)
    assert (hull.block_coefficient, hull.draft, hull.length_beam, hull.length_depth) == pytest.approx(
        (0.8, 13, 6.25, 14), rel=0.001
    )
    assert hull.length == pytest.approx(252.7, rel=0.03)
    assert ship.weights.deadweight == pytest.approx(88_050, rel=0.05)
    assert ship.form.speed == pytest.approx(13.61, abs=0.6)
    assert ship.rfr == pytest.approx(5.868, rel=0.20)


def test_their_freight_moves_with_yield_labour_and_fuel_as_ours_does():
    ours, theirs = np.array([row[:-1] for row in DESIGN_SENSITIVITY("bulk", 3_000, 13)[1:]]), np.array(BULK_CARRIERS)
    assert ours[:, :3] == pytest.approx(theirs[:, :3])
    assert ours[:, -1] / ours[2, -1] == pytest.approx(theirs[:, -1] / theirs[2, -1], rel=0.03)


def test_kim_and_hans_tanker():
    best = design.optimise(6_500, {"max_draft": 15.24}, Assumptions.for_optimiser("tanker"))
    assert {"max_block_coefficient", "max_draft", "min_length_beam"} <= set(best.binding)
    assert best.ship.hull.length == pytest.approx(TANKER["length"], rel=0.05)
    assert best.ship.form.speed == pytest.approx(TANKER["speed"], abs=0.6)
    assert best.ship.weights.deadweight == pytest.approx(TANKER["deadweight"], rel=0.10)
    assert best.ship.rfr == pytest.approx(TANKER["rfr"], rel=0.25)
