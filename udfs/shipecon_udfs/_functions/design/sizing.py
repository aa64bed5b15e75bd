"""Park and Choi's OPTBULK: from an owner's requirements to a ship and her freight."""

from typing import Any

from shipecon.internal import design
from shipecon.internal.basis import YEAR
from shipecon.internal.common import caution
from shipecon.internal.design import present_worth
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import VALUE, Refusal
from shipecon_udfs._function import Example
from shipecon_udfs._functions.design import figures
from shipecon_udfs._functions.design import settings as shared
from shipecon_udfs._functions.design.basis import PAPERS_YEAR, assumed, warn_of_dated_costs, warn_of_size
from shipecon_udfs._functions.design.costs import AS_PRINTED
from shipecon_udfs._functions.design.settings import CATEGORY, PRICES
from shipecon_udfs._parameters import Choice, Number, Parameter

# The proportions that fix each kind of carrier, with the figure taken for a blank.
PROPORTIONS = {"deadweight": {"beam_draft": 2.5}, "capacity": {"beam_depth": 1.9, "draft_depth": 0.68}}
BLOCK_COEFFICIENTS = {PAPERS_YEAR: 0.8, YEAR: 0.85}  # for a blank, by basis

REQUIREMENTS = [
    Choice(
        "carrier",
        "",
        "deadweight for dense cargo, sized by weight; capacity for light cargo, sized by hold volume",
        tuple(PROPORTIONS),
        aliases={"dwt": "deadweight", "volume": "capacity"},
    ),
    Number("size", "t or m3", "Her deadweight, or a capacity carrier's hold volume", 1_000, 600_000),
    shared.SPEED,
    shared.DISTANCE,
    Number("length_beam", "", "Length over beam", 4, 10, default=6),
    Number("beam_draft", "", "Beam over draft, for a deadweight carrier only; blank is 2.5", 1.8, 5, default=None),
    Number("beam_depth", "", "Beam over depth, for a capacity carrier only; blank is 1.9", 1.2, 3, default=None),
    Number("draft_depth", "", "Draft over depth, for a capacity carrier only; blank is 0.68", 0.4, 0.9, default=None),
    shared.BLOCK.but(
        low=0.5, high=0.88, default=None, help=f"{shared.BLOCK.help}. Blank is 0.8, or 0.85 on basis 2026"
    ),
    shared.FUEL_PRICE,
]
_COSTED = [shared.FULL_TYPE, shared.INTEREST, *shared.CREDIT, *shared.FULL_SHIP, *shared.ANY_SHIP]
SETTINGS = [*_COSTED, shared.AS_PRINTED, *shared.LAST]

MOST_SHIPS = 50_000  # in one call

_SAMPLE = ("capacity", 60_000, 15, 5_000, 6, None, 1.9, 0.75, 0.8, 75, AS_PRINTED)


def _sized(carrier: str, size: Any, fuel_price: Any, settings: dict[str, Any], **given: Any) -> design.Ship:
    for kind, proportions in PROPORTIONS.items():
        for name, usual in proportions.items():
            value = given.pop(name)
            if kind == carrier:
                given[name] = usual if value is None else value
            elif value is not None:
                wanted = " and ".join(PROPORTIONS[carrier])
                raise Refusal(VALUE, f"{name} is given, but a {carrier} carrier is shaped by {wanted}. Leave it blank.")
    assumptions = assumed(settings, fuel_price=fuel_price)
    warn_of_dated_costs(assumptions, design.Assumptions())
    if given["block_coefficient"] is None:
        given["block_coefficient"] = BLOCK_COEFFICIENTS[assumptions.basis]
    sizing = design.size_by_deadweight if carrier == "deadweight" else design.size_by_volume
    ship = sizing(size, **given, assumptions=assumptions)
    warn_of_size(assumptions, ship.weights.deadweight)
    return ship


@worksheet_function(
    "DESIGN_SHIP",
    category=CATEGORY,
    summary="Sizes a bulk carrier or tanker from the owner's requirements, and prints her out: rows of name, value "
    f"and unit, with the required freight rate first. {PRICES}",
    arguments=REQUIREMENTS,
    settings=SETTINGS,
    table=True,
    details=f"{len(figures.SHIP) + 3} rows. A deadweight carrier is as deep as her load line needs. A capacity carrier "
    "keeps your proportions, and draws a warning if they leave her short of freeboard. She sails laden out and in "
    "ballast back. Port times left blank follow the paper's formula, or her size on [basis 2026](../basis-2026.md). "
    "Source: Park and Choi, whose voyage of 10,000 nm is a `distance` of 5,000.",
    examples=[Example(_SAMPLE, 17.405, 0.87, "Park and Choi's print-out, to 5%: our hull is not theirs", at=(1, 2))],
)
def design_ship(settings: dict[str, Any], **requirements: Any) -> list[list[Any]]:
    calculation = "as printed, with the errors of OPTBULK" if settings.get("as_printed") else "corrected"
    ship = _sized(settings=settings, **requirements)
    rates = figures.rows(figures.CARGO_RATES, ship)
    return [*figures.rows(figures.SHIP, ship), ["calculation", calculation, figures.NO_UNIT], *rates]


@worksheet_function(
    "DESIGN_STUDY",
    category=CATEGORY,
    summary="One figure of the ship that DESIGN_SHIP would size. Give a range for a parametric study, or a row and a "
    f"column for a two-way table. {PRICES}",
    arguments=[figures.result_among(figures.SHIP, required=True), *REQUIREMENTS],
    settings=SETTINGS,
    most_results=MOST_SHIPS,
    details=f"Each cell is a ship sized afresh, so that all meet the same requirement. Up to {MOST_SHIPS:,} ships.",
    examples=[Example(("length", *_SAMPLE), 191.44, 3.8, "Park and Choi's print-out, to 2%")],
)
def design_study(result: str, **requirements: Any) -> Any:
    return figures.SHIP[result].of(_sized(**requirements))


_OWN_FIGURES = [
    common.SHIP_PRICE.but(help="Her quoted price with the owner's extras, in place of the estimate", default=None),
    common.CONSUMPTION.but(help="Her laden main-engine fuel at this speed, in place of the estimate", default=None),
]
_REPLACED: dict[str, list[Parameter]] = {
    "ship_price": [parameter for parameter in shared.BUILDING if parameter != shared.LABOUR_FACTOR],
    "consumption": [shared.CONSUMPTION],
}


def _warn_of_own_figures(own: dict[str, Any], assumptions: design.Assumptions) -> None:
    for name, replaced in _REPLACED.items():
        for parameter in replaced:
            idle = own[name] is not None and getattr(assumptions, parameter.name) != getattr(
                type(assumptions), parameter.name
            )
            caution(idle, f"{parameter.name} has no effect on her costs, because {name} replaces it.")
    if own["ship_price"] is not None and assumptions.discount_rate == design.Assumptions.discount_rate:
        worth = present_worth(assumptions)
        caution(
            worth < 1,
            "At the discount_rate of 1981, the yard's credit leaves only {worth:.0%} of ship_price to repay. Set "
            "discount_rate and credit_rate to today's.",
            worth=worth,
        )


@worksheet_function(
    "DESIGN_APPRAISE",
    most_results=MOST_SHIPS,
    category=CATEGORY,
    summary="Required freight rate in $/t of a bulk carrier or tanker whose dimensions you know, or any other figure "
    f"of her print-out. {PRICES}",
    arguments=[
        *shared.DIMENSIONS,
        shared.SPEED,
        shared.DISTANCE,
        shared.FUEL_PRICE,
        figures.result_among(figures.SHIP),
    ],
    settings=[*_OWN_FIGURES, *_COSTED, *shared.LINES, *shared.LAST],
    details="The model and the defaults of `DESIGN_SHIP`, for a yard's offer or an existing ship. Her own `ship_price` "
    "and `consumption` replace the estimates. The price is shared among the lines of building cost as the estimate "
    "is, and her power and weights stay as estimated.",
    examples=[
        Example((191, 32.2, 17.8, 12.425, 0.801, 15.3, 5_000, None, "deadweight"), 51_672, 500, "Yang, Table 1, ship G")
    ],
)
def design_appraise(
    speed: Any, distance: Any, fuel_price: Any, result: str, settings: dict[str, Any], **dimensions: Any
) -> Any:
    others = dict(settings)
    own = {parameter.name: others.pop(parameter.name, None) for parameter in _OWN_FIGURES}
    assumptions = assumed(others, fuel_price=fuel_price)
    warn_of_dated_costs(assumptions, design.Assumptions(), **own)
    _warn_of_own_figures(own, assumptions)
    ship = design.evaluate(design.Hull(**dimensions), speed, distance, assumptions, **own)
    warn_of_size(assumptions, ship.weights.deadweight)
    return figures.SHIP[result].of(ship)
