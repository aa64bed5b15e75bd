import numpy as np
import pytest

from shipecon.economics import Assumptions, Study, evaluate, optimum, tables
from shipecon.errors import IncompleteError, UnknownNameError

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

PROFIT, COST = Study("profit", 5_000, 35), Study("cost", 5_000)
OWN = Assumptions(ship_price=73e6, opex_per_day=6_000, consumption=48, at_speed=12.5, port_costs=200_000, interest=0)


def test_a_breakdown_of_a_ship_beyond_the_fits_matches_the_hand_figures():
    lines = tables.breakdown(210_000, 12.5, 3_000, 20, OWN)["value"]
    cargo = 210_000 - 1.1 * 827.52 - 2 * (24 + 210_000 * 11 / 24_000) - 300
    days = 24 + cargo * 11 / 24_000
    costs, yearly = 827.52 * 315 + 2 * days * 400 + 200_000, 73e6 / 18 + 2_190_000
    profit = 20 * cargo - costs - yearly * days / 350
    expected = {"service_power": 12_500, "sea_days": 20, "waiting_days": 4, "main_fuel": 827.52, "cargo": cargo}
    expected |= {"crew": 0, "own_opex": 2_190_000, "yearly_cost": yearly, "wharfage": 0, "voyage_costs": costs}
    expected |= {"tce": (20 * cargo - costs) / days, "voyage_profit": profit, "profit_index": profit / days / 730}
    assert lines[list(expected)].to_dict() == pytest.approx(expected)
    assert np.isfinite(lines).all()


@pytest.mark.parametrize("assumptions", [Assumptions(age=7), OWN])
def test_the_lines_of_a_breakdown_add_up(assumptions):
    lines = tables.breakdown(124_200, 12.8, 5_000, 35, assumptions)["value"]
    assert lines["capital_cost":"own_opex"].sum() == pytest.approx(lines.yearly_cost)
    assert lines["main_fuel_cost":"own_port_costs"].sum() == pytest.approx(lines.voyage_costs)
    assert lines.voyage_costs + lines.voyage_ship_cost == pytest.approx(lines.rfr * lines.cargo)
    assert lines.yearly_profit / lines.book_value == pytest.approx(lines.profit_rate)
    assert lines.profit_index == pytest.approx(1_000 * (100 * lines.profit_rate) / 350)  # eq. 6.2, with its factor


def test_each_cell_of_a_two_way_table_is_an_optimum_of_its_own():
    fuel, freight = np.linspace(200, 700, 21), np.linspace(20, 50, 11)  # more cases than one batch holds
    table = tables.two_way(PROFIT, "power", "fuel_price", fuel, "freight", freight)
    for price, rate in ((200, 20), (450, 29), (700, 50)):
        assert table.loc[price, rate] == pytest.approx(optimum(PROFIT.but(fuel_price=price, freight=rate)).power)
    assert (np.diff(table, axis=0) < 0).all() and (np.diff(table, axis=1) > 0).all()


@pytest.mark.parametrize("study", [COST, PROFIT, PROFIT.but(distance=2_350, load_rate=20_000, discharge_rate=8_000)])
def test_every_point_of_a_contour_has_its_level(study):
    points = tables.contours(study)
    ship = evaluate(points.deadweight, points.speed, study.distance, study.assumptions)
    found = ship.rfr if study.objective == "cost" else ship.profit_rate(35)
    assert points.level.nunique() == 6
    assert found == pytest.approx(points.level.to_numpy(), abs=np.abs(np.diff(points.level.unique())).min() / 20)


def test_the_closest_contour_is_a_ring_round_the_optimum():
    ring, best = tables.contours(COST, [17.7]), optimum(COST)
    assert set(ring.piece) == {1} and ring.iloc[0].tolist() == pytest.approx(ring.iloc[-1].tolist())
    assert ring.deadweight.min() < best.deadweight < ring.deadweight.max()
    assert ring.speed.min() < best.speed < ring.speed.max()


def test_the_ranking_equals_one_search_for_each_change():
    ranking = tables.sensitivity(PROFIT, 0.2)
    assert ranking.index[0] == "freight" and ranking.swing.round(9).is_monotonic_decreasing
    for name, row in ranking.iterrows():
        alone = optimum(PROFIT.but(**{name: [row.low_value, row.high_value]})).profit_rate
        assert [row.low_result, row.high_result] == pytest.approx(alone), name
    ends = ranking.loc[["distance", "age", "operating_days"], ["low_value", "high_value"]]
    assert ends.to_numpy().tolist() == [[4_000, 6_000], [1, 1.2], [280, 366]]


def test_the_ranking_holds_her_own_figures_and_not_what_they_replace():
    ranking = tables.sensitivity(Study("cost", 3_000, 20, OWN, deadweight=210_000, speed=12.5))
    assert not {"freight", "crew_cost", "wharfage", "sea_margin", "price_factor", "speed"} & set(ranking.index)
    assert ranking.swing["port_costs"] == pytest.approx(40_000 / evaluate(210_000, 12.5, 3_000, OWN).cargo)
    assert len(ranking) >= 20


def test_the_reference_tables_agree_with_the_paper():
    rates, repairs, published = tables.depreciation(), tables.repairs(), tables.published()
    assert rates.rate.tolist() == pytest.approx(rates.printed_rate.tolist(), abs=0.0001)
    for part in ("hull", "machinery"):
        assert repairs[part].tolist() == pytest.approx(repairs[f"printed_{part}"].tolist(), abs=0.001)
    assert (len(tables.sample_ships()), len(tables.newbuildings()), len(published)) == (18, 8, 24)
    assert (published.profit_rate - published.printed_profit_rate).drop("5.4").abs().max() < 0.01
    assert tables.best_ships(PROFIT).index.tolist() == ["cost", "profit"]


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: tables.sweep(COST, "fuel", [300]), UnknownNameError),
        (lambda: tables.sweep(COST.but(life=[10, 20]), "interest", [0.1, 0.2]), IncompleteError),
        (lambda: tables.two_way(COST, "power", "life", [10], "life", [20]), IncompleteError),
        (lambda: tables.contours(COST.but(speed=12)), IncompleteError),
        (lambda: tables.breakdown([5e4, 6e4], 12, 5_000), IncompleteError),
    ],
)
def test_a_table_that_cannot_be_made_raises(call, error):
    with pytest.raises(error):
        call()
