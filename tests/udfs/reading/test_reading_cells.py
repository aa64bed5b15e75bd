import datetime as dt
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shipecon_udfs import _vocabulary as common
from shipecon_udfs._cells import CellError, Grid, Refusal
from shipecon_udfs._parameters import Date, Flag, Number
from shipecon_udfs._ranges import Series, Table

MONEY = Number("profit", "$", "", -1e9, 1e9)
DAY = Date("day", "", "")


def refusal(parameter, cell):
    with pytest.raises(Refusal) as caught:
        parameter.read(cell if isinstance(cell, Grid) else Grid([cell]))
    return caught.value.error


@pytest.mark.parametrize(
    ("parameter", "cell", "value"),
    [
        *((common.SPEED, cell, 13.5) for cell in (" 13.5 ", "13,5", "１３．５", "13.5 kn", "13.5kts", "\u00a013.500")),
        *((common.SPEED, cell, 13.5) for cell in (Decimal("13.5000"), np.float32(13.5), "+13.5", "1.35e1")),
        *((common.INTEREST, cell, 0.0375) for cell in ("3.75% ", "3,75 %", "３．７５％", ".0375")),
        *((MONEY, cell, 1250.5) for cell in ("$1,250.50", "1.250,50", "USD 1 250,5", "1'250.5", "1250.50 $")),
        *((MONEY, cell, -1250.5) for cell in ("-$1,250.50", "$-1250.5", "(1,250.50)", "−1250.5")),
        *((common.DEADWEIGHT, cell, 82_000) for cell in ("82,000", "82.000", "82 000", "82,000 dwt")),
        (MONEY, "1,234,567", 1_234_567),
        (MONEY, "0,125", 0.125),
        (common.DAILY_COST, "15,000", 15_000),
        *((DAY, cell, 46461) for cell in ("2027-03-15", "15/03/2027", "3/15/2027", "15 Mar 2027", "2027年3月15日")),
        (DAY, dt.datetime(2027, 3, 15, 18), 46461.75),
        *((Flag("on", "", ""), cell, True) for cell in (True, 1.0, " Yes")),
    ],
)
def test_loose_typing_is_read(parameter, cell, value):
    assert parameter.read_cell(cell) == pytest.approx(value, rel=1e-15)


@pytest.mark.parametrize(
    ("parameter", "cell", "code", "words"),
    [
        (MONEY, "82,000", "#VALUE!", "could be 82000 or 82"),
        (DAY, "01/02/2027", "#VALUE!", "2 Jan 2027 or 1 Feb 2027"),
        (common.DEADWEIGHT, 180.803, "#NUM!", "deadweight is 180.803. Did you mean 180,803?"),
        (common.INTEREST, 12, "#NUM!", "interest is 12. Did you mean 12% (0.12)?"),
        (common.SHIP_PRICE, 35.5, "#NUM!", "Did you mean 35,500,000?"),
        (common.SPEED, None, "#VALUE!", "speed is blank"),
        (common.SPEED, "  ", "#VALUE!", "speed is blank"),
        (common.SPEED, True, "#VALUE!", "speed is TRUE"),
        (common.SPEED, dt.date(2026, 5, 13), "#VALUE!", "the date 2026-05-13"),
        (common.SPEED, CellError("#REF!"), "#REF!", "speed is #REF!"),
        *((common.SPEED, cell, "#NUM!", "from 1 to 50 kn") for cell in (float("nan"), float("inf"), 10**400, "1e999")),
        *(
            (common.SPEED, cell, "#VALUE!", "cannot be read")
            for cell in ("nan", "13%", "$13", "13 km/h", "1_3", "12 13")
        ),
        *((MONEY, cell, "#VALUE!", "cannot be read") for cell in ("€500", "35m", "1,23,4", "1.2.3", "--5", "10-12")),
        (common.SPEED, "2²", "#VALUE!", "cannot be read"),
        (common.SPEED, "12½", "#VALUE!", "cannot be read"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(parameter, cell, code, words):
    error = refusal(parameter, cell)
    assert error.code == code
    assert words in error.message


@given(st.integers(-(10**10), 10**10), st.sampled_from([(",", "."), (".", ","), (" ", ","), ("'", "."), ("", ",")]))
def test_money_in_any_convention_reads_back(cents, marks):
    text = f"{cents / 100:,.2f}".translate(dict(zip(map(ord, ",."), marks, strict=True)))
    assert MONEY.read_cell(text) == cents / 100


def test_a_series_drops_blanks_at_its_end_but_not_inside():
    flows = Series("flows", "$", "", MONEY)
    assert flows.read(Grid([1, "2,5", None], 3, 1)).tolist() == [1, 2.5]
    assert "flows, value 2: profit is blank" in refusal(flows, Grid([1, None, 3], 3, 1)).message


def test_a_table_skips_blank_rows_and_names_a_bad_one():
    legs = Table("legs", "", "", (common.DISTANCE, common.SPEED.but(default=12)))
    assert legs.read(Grid([None, 100], 2, 1)) == [{"row": 2, "distance": 100, "speed": 12}]
    assert "legs, row 2: speed is 99" in refusal(legs, Grid([100, 12, 200, 99], 2, 2)).message
