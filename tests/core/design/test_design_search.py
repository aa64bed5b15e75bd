"""The solvers, on the published benchmark and against slower methods."""

import numpy as np
import numpy_financial
import pytest
from scipy.optimize import differential_evolution

from published_ships import PARSONS_SCOTT
from shipecon import design
from shipecon.design import Assumptions, Trade
from shipecon.design._optimum import least_rfr_design
from shipecon.design._search import SOLVERS, Problem, minimise
from shipecon.errors import ImpossibleError

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

PANAMAX = np.array([(150, 274.32), (20, 32.31), (10, 25), (8, 11.71), (0.63, 0.75), (14, 18)]).T
OPEN_SEA = np.array([(150, 274.32), (20, 50), (10, 30), (8, 20), (0.63, 0.75), (14, 18)]).T


def bulk_carrier(length, beam, depth, draft, block, speed):
    """Sen and Yang's (1998) model: cost a tonne, light ship and cargo a year; and its constraints as ratios."""
    displacement, froude = 1.025 * length * beam * draft * block, 0.5144 * speed / np.sqrt(9.8065 * length)
    admiralty = np.polyval([4977.06, -8105.61, 4456.51], block) + froude * np.polyval(
        [-10847.2, 12817, -6960.32], block
    )
    power = displacement ** (2 / 3) * speed**3 / admiralty
    steel = 0.034 * length**1.7 * beam**0.7 * depth**0.4 * block**0.5
    outfit = length**0.8 * beam**0.6 * depth**0.3 * block**0.1
    light = steel + outfit + 0.17 * power**0.9
    deadweight, burn, days = displacement - light, 0.19 * 24 * power / 1_000 + 0.2, 5_000 / (24 * speed)
    cargo = deadweight - burn * (days + 5) - 2 * np.sqrt(deadweight)
    voyages = 350 / (days + 2 * (cargo / 8_000 + 0.5))
    cost = 0.26 * (2_000 * steel**0.85 + 3_500 * outfit + 2_400 * power**0.8) + 40_000 * deadweight**0.3
    cost += voyages * (105 * burn * days + 6.3 * deadweight**0.8)
    gm = 0.53 * draft + (0.085 * block - 0.002) * beam**2 / (draft * block) - 1 - 0.52 * depth
    ratios = [6 * beam / length, length / depth / 15, length / draft / 19, draft / (0.45 * deadweight**0.31)]
    ratios += [draft / (0.7 * depth + 0.7), 25_000 / deadweight, deadweight / 5e5, froude / 0.32, 1.07 - gm / beam]
    return (cost / (voyages * cargo), light, voyages * cargo), np.array(ratios) - 1


def benchmark(measure, box):
    def model(points):
        measures, constraints = bulk_carrier(*points)
        return np.vstack([measures[measure] * (-1 if measure == 2 else 1), constraints])

    return Problem(model, *box)


def test_the_benchmark_model_gives_the_published_designs_their_figures():
    for row in PARSONS_SCOTT:
        assert bulk_carrier(*row[:6])[0] == pytest.approx(row[6:], rel=0.001)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize(("measure", "best"), [(0, 8.3769), (1, 5240.34), (2, 700_553)])
def test_each_solver_reaches_the_panamax_optima_from_ten_random_starts(solver, measure, best):
    for start in np.random.default_rng(measure).uniform(*PANAMAX, (10, 6)):
        found = minimise(benchmark(measure, PANAMAX), [start], solver)
        assert abs(found.objective) == pytest.approx(best, rel=1e-4)
        assert found.point == pytest.approx(PARSONS_SCOTT[measure][:6], rel=0.005)
        assert found.feasible


@pytest.mark.parametrize("solver", SOLVERS)
def test_each_solver_reaches_the_flat_optimum_without_canal_limits(solver):
    found = minimise(benchmark(0, OPEN_SEA), [OPEN_SEA.mean(axis=0)], solver)
    assert found.feasible and found.objective == pytest.approx(7.973, rel=2e-4)


@pytest.mark.parametrize("seed", range(4))
def test_the_optimum_keeps_its_limits_and_differential_evolution_finds_none_better(seed):
    draw = np.random.default_rng(seed).uniform
    limits = {
        "max_draft": draw(8, 18),
        "max_beam": draw(25, 50),
        "max_length": draw(170, 300),
        "min_speed": draw(9, 15),
    }
    assumptions = Assumptions.for_optimiser(("bulk", "tanker")[seed % 2]).but(fuel_price=draw(60, 600))
    distance = draw(500, 10_000)
    ship = design.optimise(distance, limits, assumptions).ship
    for size in ("draft", "beam", "length"):
        assert getattr(ship.hull, size) <= limits[f"max_{size}"] + 0.0005
    assert ship.form.speed >= limits["min_speed"] - 0.0005 and ship.freeboard.spare > -0.002
    assert ship.stability.gm >= 0.0499 * ship.hull.beam and ship.stability.roll_period > 9.99
    problem = least_rfr_design(distance, limits, assumptions).problem

    def penalised(points):
        values = problem.at(points.T)
        return values[0] + 50 * np.maximum(values[1:], 0).sum(axis=0)

    rival = differential_evolution(
        penalised, [(0, 1)] * 6, vectorized=True, updating="deferred", seed=seed, tol=1e-5, polish=False
    )
    assert ship.rfr <= np.exp(rival.fun) * 1.0001


def test_a_speed_that_is_fixed_is_kept():
    limits = {"max_draft": 13, "min_speed": 15, "max_speed": 15}
    assert design.optimise(3_000, limits, Assumptions.for_optimiser()).ship.form.speed == 15


@pytest.mark.parametrize(
    ("limits", "named", "innocent"),
    [
        ({"min_speed": 16, "max_speed": 14, "max_draft": 13}, ["min_speed 16", "max_speed 14"], "draft"),
        ({"max_draft": 9, "min_deadweight": 150_000, "min_speed": 12}, ["max_draft 9", "min_deadweight"], "speed"),
        ({"max_length": 120, "min_speed": 20}, ["max_length 120", "min_speed 20", "max_speed_length"], "beam"),
        ({"max_length": 90}, ["max_length 90", "freeboard_type B"], "beam"),
    ],
)
def test_limits_that_clash_are_named_and_the_others_are_not(limits, named, innocent):
    with pytest.raises(ImpossibleError) as refusal:
        design.optimise(3_000, limits, Assumptions.for_optimiser())
    assert all(words in str(refusal.value) for words in named) and innocent not in str(refusal.value)


TRADE, LINER = Trade(containers=100_000, distance=9_000, container_freight=700), Assumptions.for_optimiser("container")


def test_a_service_carries_its_boxes_on_time_and_its_yield_is_the_cash_flows():
    best = design.optimise_service(TRADE, {"max_interval": 11}, LINER)
    ship = best.ship
    boxes = ship.slots * ship.load_factor
    assert 2 * boxes * 365 / ship.interval == pytest.approx(100_000)
    round_voyage = 1.08 * 18_000 / (24 * ship.form.speed) + 4 * boxes / 800 + 2
    assert ship.ships * ship.interval * 350 / 365 == pytest.approx(round_voyage)
    assert ship.interval < 11.001 and ship.load_factor < 0.7501 and ship.ships == round(float(ship.ships))
    assert 12 * boxes < ship.weights.deadweight and ship.freeboard.spare > -0.002
    flows = [-ship.ships * ship.building_cost.ship_price, *[70e6 - ship.operating_cost] * 20]
    assert best.rate_of_return == pytest.approx(numpy_financial.irr(flows))


def test_no_other_fleet_yields_more():
    best = design.optimise_service(TRADE, {}, LINER)
    fleets = {
        ships: design.optimise_service(TRADE, {"min_ships": ships, "max_ships": ships}, LINER).rate_of_return
        for ships in range(4, 10)
    }
    assert best.ship.ships == max(fleets, key=fleets.get)
    assert best.rate_of_return == pytest.approx(max(fleets.values()), abs=1e-4)


def test_the_two_solvers_plan_the_same_service():
    ours, theirs = (design.optimise_service(TRADE, {"min_ships": 7}, LINER, solver) for solver in SOLVERS)
    assert ours.ship.ships == theirs.ship.ships == 7 and "min_ships" in ours.binding
    assert ours.rate_of_return == pytest.approx(theirs.rate_of_return, abs=0.001)


def test_a_service_that_cannot_be_run_says_why():
    with pytest.raises(ImpossibleError, match=r"max_interval 7.*max_ships 3|max_ships 3.*max_interval 7"):
        design.optimise_service(TRADE, {"max_ships": 3, "max_interval": 7}, LINER)
    with pytest.raises(ImpossibleError, match="Raise the freight"):
        design.optimise_service(Trade(containers=100_000, distance=9_000, container_freight=250), {}, LINER)
