import numpy as np
import numpy_financial
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shipecon.errors import ImpossibleError, IncompleteError
from shipecon.finance import book_value, capital_recovery_factor, lifetime_rfr, lifetime_yield, net_present_value


@given(st.floats(0.001, 0.6), st.floats(1, 60))
def test_capital_recovery_is_the_payment_on_a_loan_of_one(interest, life):
    assert capital_recovery_factor(interest, life) == pytest.approx(numpy_financial.pmt(interest, life, -1), rel=1e-10)


@pytest.mark.parametrize("interest", [0, 1e-300, 1e-18, 1e-12])
def test_with_no_interest_the_price_is_spread_evenly(interest):
    assert capital_recovery_factor(interest, 20) == pytest.approx(0.05, rel=1e-10)


def test_an_array_with_one_bad_life_raises_and_names_it():
    with pytest.raises(ImpossibleError, match="life is -3"):
        capital_recovery_factor(0.1, [10, -3])


@given(st.floats(0, 0.6), st.lists(st.floats(-2e7, 2e7), min_size=1, max_size=60), st.floats(0, 1e7))
def test_net_present_value_equals_numpy_financials(interest, flows, residual):
    expected = numpy_financial.npv(interest, [-3e7, *flows[:-1], flows[-1] + residual])
    assert net_present_value(interest, 3e7, flows, residual) == pytest.approx(expected, abs=1e-4)


@given(st.lists(st.floats(1e4, 9e7), min_size=1, max_size=60), st.floats(0, 1e7))
def test_the_yield_equals_numpy_financials(flows, residual):
    expected = numpy_financial.irr([-3e7, *flows[:-1], flows[-1] + residual])
    assert lifetime_yield(3e7, flows, residual) == pytest.approx(expected, abs=1e-9)


def test_years_of_loss_at_dry_docking_leave_one_yield():
    flows = [5e6, 5e6, 5e6, 5e6, -1e6] * 4
    assert lifetime_yield(3e7, flows, 6e6) == pytest.approx(numpy_financial.irr([-3e7, *flows[:-1], 5e6]))


@given(st.lists(st.integers(-50, 90), min_size=2, max_size=4, unique=True))
def test_flows_built_to_have_several_yields_name_them_all(per_cents):
    first, *flows = -np.poly([1 + per_cent / 100 for per_cent in per_cents])
    with pytest.raises(ImpossibleError, match=f"have {len(per_cents)} yields") as raised:
        lifetime_yield(-first, flows)
    assert ", ".join(f"{rate:.2f}%" for rate in sorted(per_cents)) in str(raised.value)


@pytest.mark.parametrize(("investment", "flows"), [(100, [-5, -5]), (0, [5, 5]), (0, [0]), (100, [200, -150])])
def test_flows_with_no_yield_say_so(investment, flows):
    with pytest.raises(ImpossibleError, match="no yield"):
        lifetime_yield(investment, flows)


@given(st.floats(0, 0.4), st.lists(st.tuples(st.floats(0, 9e6), st.floats(1e5, 2e6)), min_size=1, max_size=30))
def test_at_the_lifetime_rfr_the_present_value_is_the_target(interest, years):
    costs, cargo = np.transpose(years)
    flows = lifetime_rfr(interest, 3e7, costs, cargo, 4e6, 1e6) * cargo - costs
    assert numpy_financial.npv(interest, [-3e7, *flows[:-1], flows[-1] + 4e6]) == pytest.approx(1e6)


def test_with_even_years_the_lifetime_rfr_is_the_capital_recovery_formula():
    expected = (numpy_financial.pmt(0.12, 18, -3e7) + 5e6) / 6e5
    assert lifetime_rfr(0.12, 3e7, [5e6] * 18, 6e5) == pytest.approx(expected)


def test_costs_and_cargo_must_cover_the_same_years():
    with pytest.raises(IncompleteError, match="costs has 3 years and cargo has 2"):
        lifetime_rfr(0.1, 100, [1, 2, 3], [4, 5])


def test_book_value_runs_from_the_price_to_the_end_value():
    assert book_value(100, [1, 2, 11], 10, 0.1) == pytest.approx([100, 100 - 20.56, 10], abs=0.01)  # Yang, Table 7
