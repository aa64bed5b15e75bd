"""The cost of capital, and measures of a ship's whole life."""

from typing import Any

from shipecon.internal import economics, finance
from shipecon.internal.common import ArrayLike, FloatArray
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._functions.economics.rates import AGE, BASIS, END_VALUE_RATIO, with_reference_default
from shipecon_udfs._functions.finance.warnings import check_amounts
from shipecon_udfs._parameters import Number
from shipecon_udfs._ranges import Series

CATEGORY = "Ship finance"

_TIMING = (
    "The investment is paid at the start. Each year's figure falls at that year's end, and the residual value with "
    "the last. Blanks after the last year are left out, so type 0 for a year with nothing. Up to 100 years. Give "
    "every amount in one unit, such as dollars or millions: amounts too far apart for that are refused."
)


def _by_year(name: str, unit: str, help: str, low: float) -> Series:
    return Series(name, unit, help, Number(name, unit, "", low, 1e10), longest=100)


_INVESTMENT = Number("investment", "$", "What is paid at the start, as a positive amount", 0, 1e10)
_FLOWS = _by_year("flows", "$", "Earnings less costs in year 1, 2 and so on, without the investment", -1e10)
_RESIDUAL_VALUE = Number(
    "residual_value", "$", "What she sells for at the end of the last year", -1e10, 1e10, default=0
)

worksheet_function(
    "CAPITAL_RECOVERY",
    category=CATEGORY,
    summary="Capital recovery factor: the share of an investment to earn each year to repay it with interest.",
    arguments=[common.INTEREST, common.LIFE],
    details="interest / (1 - (1 + interest)^-life), with payments at each year's end. At no interest, 1 / life.",
    examples=[Example((0.12, 8), 0.2013, 0.00005, "Yang, Table 6.1")],
)(finance.capital_recovery_factor)


@worksheet_function(
    "SHIP_BOOK_VALUE",
    category=CATEGORY,
    summary="A ship's book value at the start of a year of her life, in $, written down on a declining balance.",
    arguments=[
        common.SHIP_PRICE,
        AGE.but(help="The year of her life; 1 is new", high=61),
        common.LIFE.but(help=f"{common.LIFE.help}. Blank is 18, or 25 on basis 2026", default=None),
        with_reference_default(END_VALUE_RATIO),
    ],
    settings=[BASIS],
    details="ship_price x end_value_ratio^((age - 1) / life). At an age of life + 1 it is the end value. Source: Yang "
    "(1982), eq. 3.1.20.",
    examples=[Example((1_000_000, 2), 879_900, 50, "Yang, Table 7: 12.01% a year for a life of 18")],
)
def ship_book_value(life: ArrayLike | None, settings: dict[str, Any], **ship: Any) -> FloatArray:
    usual = economics.BASES[settings.get(BASIS.name, BASIS.default)].life
    return finance.book_value(life=usual if life is None else life, **ship)


@worksheet_function(
    "LIFETIME_NPV",
    category=CATEGORY,
    summary="Net present value of a ship, in $: her yearly flows and residual value, discounted, less the investment.",
    arguments=[common.INTEREST, _INVESTMENT, _FLOWS, _RESIDUAL_VALUE],
    details=_TIMING,
    examples=[Example((0.1, 1_000, [[550], [605]], 121), 100, 1e-9, "By hand: 500 + 500 + 100 - 1,000")],
)
def lifetime_npv(
    interest: ArrayLike, investment: ArrayLike, flows: FloatArray, residual_value: ArrayLike
) -> FloatArray:
    check_amounts("flows", flows, investment, residual_value=residual_value)
    return finance.net_present_value(interest, investment, flows, residual_value)


@worksheet_function(
    "LIFETIME_YIELD",
    category=CATEGORY,
    summary="Yield, or internal rate of return: the interest at which a ship's net present value is zero. Flows with "
    "several yields, or none, give #NUM!.",
    arguments=[_INVESTMENT, _FLOWS, _RESIDUAL_VALUE],
    most_results=finance._MOST_YIELDS,
    details="The timing is that of `LIFETIME_NPV`. It needs no guess: every yield above -100% is found, and where "
    "there are several `SHIPECON_WHY` lists them. Ranges give up to 1,000 yields at once.",
    examples=[Example((1_000, [[550], [605]]), 0.1, 1e-12, "By hand: 550 / 1.1 + 605 / 1.21 = 1,000")],
)
def lifetime_yield(investment: ArrayLike, flows: FloatArray, residual_value: ArrayLike) -> FloatArray:
    check_amounts("flows", flows, investment, residual_value=residual_value)
    return finance.lifetime_yield(investment, flows, residual_value)


@worksheet_function(
    "LIFETIME_RFR",
    category=CATEGORY,
    summary="Required freight rate for uneven years: the one $/t at which a ship's net present value is zero, or a "
    "target.",
    arguments=[
        common.INTEREST,
        _INVESTMENT,
        _by_year("costs", "$", "Running and voyage costs in year 1, 2 and so on, as positive amounts", 0),
        _by_year("cargo", "t", "Cargo carried in each of those years, or one figure for them all", 0),
        _RESIDUAL_VALUE,
        Number("target_npv", "$", "The net present value to reach", -1e10, 1e10, default=0),
    ],
    details="The timing is that of `LIFETIME_NPV`. With even years and no residual value it is (capital recovery "
    "factor x investment + yearly cost) / yearly cargo. The life is the number of `costs`. With amounts in millions, "
    "give cargo in millions of tonnes. Source: Kim and Han (1978).",
    examples=[
        Example((0.1, 1_000, [[110], [242]], [[55], [60.5]], 121), 12, 1e-9, "By hand: (1,000 + 300 - 100) / 100")
    ],
)
def lifetime_rfr(
    interest: ArrayLike, investment: ArrayLike, costs: FloatArray, cargo: FloatArray, **ends: ArrayLike
) -> FloatArray:
    check_amounts("costs", costs, investment, **ends)
    return finance.lifetime_rfr(interest, investment, costs, cargo, **ends)
