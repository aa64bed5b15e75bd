"""Independent comparisons: published coefficients, fitted to nothing here, against the papers and real ships."""

import numpy as np
import pytest

from published_ships import YANG_NEWBUILDINGS, YANG_SHIPS
from shipecon import design
from shipecon.design import Assumptions, Hull
from shipecon.design._capital import building_cost
from shipecon.design._hull import container_slots
from shipecon.design._ship import build
from shipecon.design._weights import weights
from shipecon_udfs import DESIGN_SENSITIVITY
from shipecon_workbooks.templates.ship_design.published import BULK_CARRIERS, CONTAINER_SHIP, SAMPLE, TANKER

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

GENERAL = Assumptions()
DIMENSIONS = ("length", "beam", "depth", "draft", "block_coefficient")


def test_the_sample_ship_from_her_requirements():
    ship = design.size_by_volume(60_000, 15, 5_000, 6, 1.9, 0.75, 0.8, Assumptions(as_printed=True))
    for name, ours, tolerance in (
        ("length", ship.hull.length, 0.02),
        ("power", ship.power.service, 0.10),
        ("steel_weight", ship.weights.steel, 0.12),
        ("light_ship", ship.weights.light_ship, 0.06),
        ("outfit_weight", ship.weights.outfit, 0.10),
        ("machinery_weight", ship.weights.machinery, 0.12),
        ("hull_volume", ship.hull_volume, 0.06),
        ("ship_price", ship.building_cost.ship_price, 0.06),
        ("rfr", ship.rfr, 0.05),
    ):
        assert ours == pytest.approx(SAMPLE[name], rel=tolerance), name


def test_park_and_chois_directions():
    def sized(deadweight=60_000, length_beam=6, beam_draft=2.5):
        return design.size_by_deadweight(deadweight, 15, 5_000, length_beam, beam_draft, 0.8, GENERAL)

    assert (np.diff(sized(deadweight=np.linspace(3_000, 60_000, 20)).rfr) < 0).all()
    assert (np.diff(sized(beam_draft=np.linspace(2.1, 2.9, 5)).rfr) > 0).all()
    longer = sized(length_beam=np.linspace(5, 8, 7))
    assert (np.diff([longer.building_cost.ship_price, longer.weights.steel]) > 0).all()
    assert longer.power.service[-1] < longer.power.service[0]


def test_park_and_chois_best_speeds():
    speeds, dearer = np.arange(9, 17, 0.05), Assumptions(as_printed=True, fuel_price=np.array([[75], [150]]))
    best = speeds[design.size_by_deadweight(60_000, speeds, 5_000, 6, 2.1, 0.8, dearer).rfr.argmin(axis=1)]
    assert best == pytest.approx([13, 11.2], abs=0.7) and best[0] > best[1]


def test_stowage_rises_with_length_and_with_beam_over_depth_as_in_their_table_2():
    beam_depth = np.linspace(1.8, 2.2, 5)[:, None]
    stowage = design.size_by_volume(60_000, 15, 5_000, [5, 6, 7, 8], beam_depth, 0.7, 0.8, GENERAL).stowage_factor
    assert (np.diff(stowage, axis=0) > 0).all() and (np.diff(stowage, axis=1) > 0).all()


def test_kim_and_hans_ships_at_their_printed_dimensions():
    *_, speed, power, length, beam, depth, deadweight, _ = np.transpose(BULK_CARRIERS)
    bulk = build(Hull(length, beam, depth, 13, 0.8), speed, GENERAL)
    assert bulk.weights.deadweight == pytest.approx(deadweight, rel=0.05)
    assert bulk.power.service == pytest.approx(power, rel=0.12)
    tanker = build(Hull(*map(TANKER.get, DIMENSIONS)), TANKER["speed"], Assumptions(ship_type="tanker"))
    assert tanker.weights.deadweight == pytest.approx(TANKER["deadweight"], rel=0.05)
    assert tanker.power.service == pytest.approx(TANKER["power"], rel=0.12)
    boxes = build(Hull(*map(CONTAINER_SHIP.get, DIMENSIONS)), 23.6, Assumptions(ship_type="container"))
    assert boxes.power.installed == pytest.approx(CONTAINER_SHIP["installed_power"], rel=0.12)
    assert sum(container_slots(boxes.hull, GENERAL)) == pytest.approx(CONTAINER_SHIP["slots"], rel=0.2)


def test_the_best_speed_rises_with_yield_and_labour_and_falls_with_fuel():
    speeds = np.array([row[3] for row in DESIGN_SENSITIVITY("bulk", 3_000, 13)[1:]])
    for rising in ([0, 1, 2, 3, 4], [5, 2, 6], [8, 7, 2]):
        assert (np.diff(speeds[rising]) >= 0).all() and speeds[rising[0]] < speeds[rising[-1]]


def test_eighteen_real_bulk_carriers():
    names, *columns = zip(*YANG_SHIPS, strict=True)
    displacement, deadweight, length, beam, depth, draft, engine, speed = np.array(columns)
    block = displacement / (1.030125 * length * beam * draft)
    ships = build(Hull(length, beam, depth, draft, block), speed, GENERAL)
    assert ships.weights.deadweight == pytest.approx(deadweight, rel=0.07)
    light = ships.weights.light_ship / (displacement - deadweight) - 1
    assert abs(np.median(light)) < 0.10 and (abs(light) < 0.15).sum() >= 15
    power = ships.power.service / engine - 1
    # The engines listed for these three are far too small for their speeds.
    assert abs(np.median(power)) < 0.10 and (abs(power[~np.isin(names, ["A", "E", "Q"])]) < 0.30).all()
    assert abs(np.median(ships.freeboard.spare)) < 0.3 and (abs(ships.freeboard.spare) < 1.1).all()


def test_the_prices_of_eight_real_newbuildings():
    displacement, engine, length, beam, depth, price = np.transpose(YANG_NEWBUILDINGS)
    draft = 0.72 * depth  # not printed
    hull = Hull(length, beam, depth, draft, displacement / (1.030125 * length * beam * draft))
    masses = weights(hull, 0.9 * engine, GENERAL)
    error = building_cost(masses.steel, masses.outfit, 0.9 * engine, GENERAL).yard_price / price - 1
    assert abs(error.mean()) < 0.10 and (abs(error) < 0.25).all()
