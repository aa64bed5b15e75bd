import numpy as np
import pytest

from shipecon.errors import ImpossibleError, IncompleteError
from shipecon.speed import economic_speed

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")
SHIP = (15_000, 600, 30, 14)


def test_at_the_economic_speed_fuel_costs_half_of_time():
    speed = economic_speed(*SHIP).speed  # Asano, eq. 7
    assert 600 * 30 * (speed / 14) ** 3 == pytest.approx(15_000 / 2)


@pytest.mark.parametrize(
    ("limits", "speed", "binding"),
    [
        ({"distance": 3_000, "max_days": 10}, 12.5, "max_days"),
        ({"min_speed": 11}, 11, "min_speed"),
        ({"max_speed": 9}, 9, "max_speed"),
        ({"power": 8_000, "max_power": 1_000}, 7, "max_power"),
        # 3,360 nm is 10 days and 300 t at 14 kn, and a quarter of the fuel allows half the speed.
        ({"distance": 3_360, "fuel_on_board": 75}, 7, "fuel_on_board"),
        ({"value_loss_per_day": 21_000}, 14, "none"),
        ({"distance": 3_360, "max_days": 20, "fuel_on_board": 75}, 7, "fuel_on_board"),
    ],
)
def test_each_limit_gives_its_speed_by_hand(limits, speed, binding):
    found = economic_speed(*SHIP, **limits)
    assert (float(found.speed), str(found.binding)) == (pytest.approx(speed), binding)


@pytest.mark.parametrize("seed", range(40))
def test_the_speed_matches_a_brute_force_search(seed):
    draw = np.random.default_rng(seed).uniform
    daily, price, burn, exponent, distance = draw(0, 6e4), draw(200, 900), draw(15, 60), draw(2, 4), draw(500, 9e3)
    days, fuel = distance / 24 / draw(6, 13), burn * distance / 336 * draw(0.4, 1.5)
    most_power, loss = draw(4e3, 12e3), draw(0, 5e3)
    speeds = np.linspace(1, 30, 290_001)
    sea_days, load = distance / 24 / speeds, (speeds / 14) ** exponent
    allowed = (sea_days <= days) & (burn * load * sea_days <= fuel) & (9_000 * load <= most_power)
    cost = np.where(allowed, sea_days * (daily + loss + price * burn * load), np.inf)
    limits = {"distance": distance, "max_days": days, "fuel_on_board": fuel, "power": 9_000, "max_power": most_power}
    limits |= {"exponent": exponent, "value_loss_per_day": loss}
    if allowed.any():
        assert economic_speed(daily, price, burn, 14, **limits).speed == pytest.approx(speeds[cost.argmin()], abs=2e-4)
    else:
        with pytest.raises(ImpossibleError, match="clash: max_days"):
            economic_speed(daily, price, burn, 14, **limits)


def test_a_day_trip_goes_as_slowly_as_it_may():
    assert economic_speed(0, 600, 2, 10, distance=48, max_days=0.25).speed == 8
    with pytest.raises(ImpossibleError, match="slower is always cheaper"):
        economic_speed(0, 600, 2, 10)


@pytest.mark.parametrize(
    ("limit", "needs"), [("max_days", "distance"), ("fuel_on_board", "distance"), ("max_power", "power")]
)
def test_a_limit_is_never_silently_ignored(limit, needs):
    with pytest.raises(IncompleteError, match=f"{limit} is given, so {needs}"):
        economic_speed(*SHIP, **{limit: 10})
