import numpy as np
import pytest

from shipecon.economics import Study, tables
from shipecon_udfs import (
    LIFETIME_NPV,
    LIFETIME_RFR,
    LIFETIME_YIELD,
    SHIP_BOOK_VALUE,
    SHIP_BREAKDOWN,
    SHIP_CONTOURS,
    SHIP_OPTIMUM,
    SHIP_PROFIT_RATE,
    SHIP_RFR,
    SHIP_SENSITIVITY,
    SHIP_SWEEP,
    SHIP_TWO_WAY,
    SHIPECON_WHY,
    CellError,
)
from shipecon_udfs._faults import OWN_FAULT

OWN = {"ship_price": 73e6, "opex_per_day": 6_000, "consumption": 48, "at_speed": 12.5, "port_costs": 200_000}
PROFIT = Study("profit", 5_000, 35)


def cells(result):
    return [cell for row in result for cell in row] if isinstance(result, list) else [result]


def test_the_optimum_has_its_fixed_rows_and_agrees_with_the_single_ship_functions():
    best = dict(SHIP_OPTIMUM("Profit", 4_000, 30, 400, {"life": 20}))
    assert list(best) == ["deadweight", "speed", "power", "rfr", "profit_rate", "limit"]
    ship = best["deadweight"], best["speed"], 4_000
    assert best["rfr"] == SHIP_RFR(*ship, 400, {"life": 20})
    assert best["profit_rate"] == SHIP_PROFIT_RATE(*ship, 30, 400, {"life": 20})


def test_without_a_freight_only_the_profit_is_missing():
    best = dict(SHIP_OPTIMUM("cost", 5_000))
    assert [name for name, value in best.items() if isinstance(value, CellError)] == ["profit_rate"]
    assert best["profit_rate"].code == "#N/A"
    assert SHIP_OPTIMUM("profit", 5_000).code == "#VALUE!"
    assert next(row[0] for row in SHIP_BREAKDOWN(6e4, 12, 5_000) if isinstance(row[1], CellError)) == "revenue"


def test_a_ship_of_210_000_tonnes_gets_every_table():
    fixed, scaled = OWN | {"deadweight": 210_000}, OWN | {"own_deadweight": 210_000}
    for table in (
        SHIP_BREAKDOWN(210_000, 12.5, 3_600, 12, 500, OWN),
        SHIP_OPTIMUM("profit", 3_600, 12, 500, fixed),
        SHIP_SENSITIVITY("profit", 3_600, 12, 500, fixed),
        SHIP_SWEEP("cost", "deadweight", [180_000, 250_000], 3_600, 12, 500, scaled),
        SHIP_TWO_WAY("profit", "power", "fuel_price", [400, 600], "freight", [10, 14], 3_600, None, None, fixed),
        SHIP_CONTOURS("cost", 3_600, None, 500, scaled)[:51],
    ):
        assert not [cell for cell in cells(table) if isinstance(cell, CellError)]
    assert "own_deadweight" in SHIP_OPTIMUM("cost", 3_600, None, 500, OWN).message


def test_a_bad_value_spoils_only_its_own_row_of_a_sweep():
    rows = SHIP_SWEEP("cost", "Max Deadweight", [["82,000"], [None], [82.0], [12_000], ["big"], [5e4]], 5_000, 35)
    assert [getattr(row[1], "code", row[1]) for row in rows] == [
        *("deadweight", 82_000, "#N/A", "#NUM!", "#NUM!", "#VALUE!", 50_000)
    ]
    assert "Did you mean 82,000?" in rows[3][1].message
    assert rows[4][1].message.startswith("With max_deadweight 12,000: min_deadweight and max_deadweight leave none")


def test_a_sweep_says_which_value_meets_an_edge():
    why = SHIPECON_WHY("SHIP_SWEEP", "profit", "distance", [5_000, 9_000], 5_000, 35)
    assert why.startswith("With distance 9,000: The best size, 192,730 t, lies at the edge")


def test_the_sheet_tables_are_the_data_frames():
    def same(rows, frame):
        assert rows[1:] == [pytest.approx(row) for row in frame.reset_index().to_numpy().tolist()]

    same(SHIP_SWEEP("profit", "life", [15, 20], 5_000, 35), tables.sweep(PROFIT, "life", [15, 20]))
    same(SHIP_SENSITIVITY("profit", 5_000, 35), tables.sensitivity(PROFIT))
    axes = "power", "fuel_price", [250, 300, 350], "freight", [30, 40]
    same(SHIP_TWO_WAY("profit", *axes, 5_000), tables.two_way(PROFIT, *axes))
    drawn = [row for row in SHIP_CONTOURS("profit", 5_000, 35)[1:] if not isinstance(row[2], CellError)]
    assert drawn == tables.contours(PROFIT).to_numpy().tolist()


def test_a_contour_table_keeps_its_size_when_a_level_has_no_line():
    arguments = "cost", 5_000, None, None, None, [10, 19], 10
    assert len(SHIP_CONTOURS(*arguments)) == 1 + 2 * 4 * 10
    assert "level 10, so it has no line" in SHIPECON_WHY("SHIP_CONTOURS", *arguments)


@pytest.mark.parametrize(
    ("result", "words"),
    [
        (lambda: SHIP_SWEEP("cost", "life", [20] * 501, 5_000), "up to 500"),
        (lambda: SHIP_SWEEP("cost", "fuel", [300], 5_000), "Did you mean"),
        (lambda: SHIP_TWO_WAY("cost", "rfr", "life", [20] * 51, "age", [1], 5_000), "up to 50"),
        (lambda: SHIP_TWO_WAY("cost", "rfr", "life", [20], "life", [9], 5_000), "two different"),
        (lambda: LIFETIME_YIELD(100, [230, -132]), "2 yields: 10.00%, 20.00%"),
        (lambda: LIFETIME_YIELD([[100]] * 1_001, [120]), "Keep it to 1,000"),
        (lambda: LIFETIME_NPV(0.1, 100, [50, None, 50]), "flows, value 2"),
        (lambda: LIFETIME_RFR(0.1, 100, [5, 5], 0), "cargo is zero"),
    ],
)
def test_refusals_say_why(result, words):
    assert words in result().message


def test_lifetime_measures_lift():
    assert LIFETIME_NPV([0, 0.1], 100, [55, 60.5]) == [pytest.approx([15.5, 0])]
    found, none = LIFETIME_YIELD([100, 0], [55, 60.5])[0]
    assert (found, none.code) == (pytest.approx(0.1), "#NUM!")
    assert SHIP_BOOK_VALUE(1e6, [1, 19]) == [pytest.approx([1e6, 1e5])]


@pytest.mark.parametrize("seed", range(80))
def test_settings_at_the_ends_of_their_ranges_give_a_value_or_a_sentence(seed):
    random = np.random.default_rng(seed)
    chosen = random.choice(SHIP_OPTIMUM.settings, 5, replace=False)
    settings = dict(OWN, own_deadweight=82_000) if seed % 2 else {}
    settings |= {item.name: float(random.choice([item.low, item.high])) for item in chosen}
    trade = [float(random.choice(ends)) for ends in ([20, 5e3, 5e4], [0, 35, 1e3], [10, 315, 1e4])]
    objective = ("cost", "profit")[seed // 2 % 2]
    for result in (
        SHIP_OPTIMUM(objective, *trade, settings),
        SHIP_CONTOURS(objective, *trade, settings, None, 5),
        SHIP_SENSITIVITY(objective, *trade, settings),
        SHIP_SWEEP(objective, chosen[0].name, [chosen[0].low, chosen[0].high], *trade, settings),
    ):
        for error in {cell for cell in cells(result) if isinstance(cell, CellError)}:
            assert error.message and OWN_FAULT not in error.message and "nan" not in error.message.split()
