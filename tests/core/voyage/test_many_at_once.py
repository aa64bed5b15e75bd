"""The one voyage model takes arrays, so that a fleet needs no second copy of it."""

import numpy as np
import pytest

from plain_voyage import nil_but
from shipecon.internal.voyage import Bunkers, Carbon, Leg, Money, Steaming, account, sail
from shipecon.speed import FuelCurve

SHIPS, CARGOES = 3, 4


def zone(in_eu):
    return np.where(in_eu, "EU", "none")


def estimate(start, speed, burn, hire, from_eu, cargo, miles, freight, laydays, to_eu):
    curve = FuelCurve.power_law(burn, 14)
    legs = [
        Leg(number=1, activity="load", distance=miles, rate=10_000, cost=50_000),
        Leg(
            number=2,
            activity="discharge",
            distance=3_360,
            eca_distance=336,
            rate=10_000,
            zone=zone(to_eu),
            in_eca=to_eu,
        ),
    ]
    ship = {"laden_speed": speed, "ballast_speed": speed, "laden_curve": curve, "ballast_curve": curve}
    how = nil_but(
        Steaming,
        **ship,
        start_date=start,
        start_zone=zone(from_eu),
        next_zone="none",
        laydays=laydays,
        port_idle_fuel=3,
    )
    money = nil_but(
        Money, freight=freight, bunkers=Bunkers(fuel_price=500, eca_fuel_price=700), hire=hire, target_tce=None
    )
    fuels = {"fuel_type": "VLSFO", "eca_fuel_type": "MGO", "ets_paid_by": "owner", "fueleu_paid_by": "owner"}
    carbon = nil_but(Carbon, **fuels, gross_tonnage=None, allowance_price=80, euro_rate=1.1, fueleu_price=None)
    return account(sail(legs, cargo, how), cargo, money, carbon)


def test_two_freights_by_hand():
    # 20 days at sea and 10 in port; 570 t at 500, 30 t at 700 and the port make $356,000.
    found = estimate(46_000, 14, 30, 0, False, 50_000, 3_360, np.array([20.0, 26.0]), None, False)
    assert found.tce == pytest.approx([644_000 / 30, 944_000 / 30])


@pytest.mark.parametrize("seed", range(5))
def test_ships_down_and_cargoes_across_equal_each_pair_alone(seed):
    random = np.random.default_rng(seed)
    ships = [random.uniform(*ends, (SHIPS, 1)) for ends in ((45_980, 46_040), (11, 14), (20, 40), (9e3, 3e4))]
    cargoes = [random.uniform(*ends, CARGOES) for ends in ((3e4, 9e4), (500, 9e3), (10, 40), (46_000, 46_060))]
    inputs = [*ships, random.random((SHIPS, 1)) < 0.5, *cargoes, random.random(CARGOES) < 0.5]
    together = vars(estimate(*inputs))
    for pair in np.ndindex(SHIPS, CARGOES):
        alone = vars(estimate(*(np.broadcast_to(item, (SHIPS, CARGOES))[pair].item() for item in inputs)))
        for name, figure in together.items():
            assert np.broadcast_to(figure, (SHIPS, CARGOES))[pair] == pytest.approx(alone[name], rel=1e-12), name
