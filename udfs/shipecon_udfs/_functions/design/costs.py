"""What a newbuilding costs to buy and to run, a part at a time."""

from types import SimpleNamespace as Parts
from typing import Any

from shipecon.internal import design
from shipecon.internal.common import require
from shipecon.internal.design import Assumptions
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._functions.design import figures
from shipecon_udfs._functions.design import settings as shared
from shipecon_udfs._functions.design.basis import BASIS, assumed, warn_of_dated_costs
from shipecon_udfs._functions.design.settings import CATEGORY, PRICES
from shipecon_udfs._parameters import Number

_SOURCE = "Park and Choi's print-out"
AS_PRINTED = [["as_printed", "yes"]]


@worksheet_function(
    "DESIGN_PRICE",
    category=CATEGORY,
    summary=f"What a ship costs her owner in dollars, or one line of her building cost. {PRICES}",
    arguments=[
        Number("steel_weight", "t", "Hull steel", 50, 150_000),
        Number("outfit_weight", "t", "Outfit", 10, 20_000),
        shared.POWER,
        figures.result_among(figures.PRICE),
    ],
    settings=[*shared.BUILDING, shared.ACCOMMODATION.but(help="Steel of the houses, charged as material only"), BASIS],
    details="A large Korean yard of 1980, or on basis 2026 the market for bulk carriers, with her size judged by "
    "her steel. Take the weights from `DESIGN_WEIGHT`. Source: Park and Choi.",
    examples=[Example((7_292, 1_281, 12_876, None, [["accommodation_weight", 299]]), 23_425_420, 10_000, _SOURCE)],
)
def design_price(result: str, settings: dict[str, Any], **ship: Any) -> Any:
    cost = design.building_cost(**ship, assumptions=assumed(settings))
    return figures.PRICE[result].of(Parts(building_cost=cost))


_RATES = [parameter for parameter in shared.CREDIT if parameter.name in ("credit_rate", "discount_rate")]


@worksheet_function(
    "DESIGN_PRESENT_WORTH",
    category=CATEGORY,
    summary="What a ship's deferred payments are worth on delivery, less her scrap. The terms are those of 1981 "
    "unless settings is 2026.",
    arguments=[
        Number("ship_price", "$", "Contract price. Give 1 for the worth as a share of it", 1, 2e9),
        *map(shared.by_basis, _RATES),
    ],
    settings=[*(parameter for parameter in shared.CREDIT if parameter not in _RATES), shared.AS_PRINTED, BASIS],
    details="Payments are half-yearly. Those before delivery are carried forward to it, and the rest discounted to it.",
    examples=[
        Example((1,), 0.8, 0.0005, "By hand: the listing's 0.642962, times 1.08 cubed, less 0.01"),
        Example((1, None, None, AS_PRINTED), 0.561591, 1e-6, _SOURCE),
    ],
)
def design_present_worth(ship_price: Any, settings: dict[str, Any], **rates: Any) -> Any:
    return ship_price * design.present_worth(assumed(settings, **rates))


@worksheet_function(
    "DESIGN_OPERATING_COST",
    category=CATEGORY,
    summary=f"A bulk carrier's costs in $ a year, with fuel and ports but not capital; or one line of them. {PRICES}",
    arguments=[
        shared.LENGTH,
        shared.BEAM,
        shared.DEPTH,
        common.DEADWEIGHT,
        common.DEADWEIGHT.but(name="cargo", help="Cargo a voyage", low=100),
        shared.SPEED,
        shared.POWER,
        shared.DISTANCE,
        common.SHIP_PRICE,
        shared.FUEL_PRICE,
        figures.result_among(figures.OPERATING),
    ],
    settings=[
        *shared.RUNNING,
        shared.LABOUR_FACTOR.but(help="Multiplies crew_cost"),
        shared.CONSUMPTION,
        *shared.AT_SEA,
        *shared.BULK_VOYAGE,
        shared.AS_PRINTED,
        shared.AUXILIARIES,
        BASIS,
    ],
    details="Laden out and in ballast back. Port times left blank follow Park and Choi's formula.",
    examples=[
        Example(
            (191.44, 31.907, 16.793, 60_000, 60_000, 15, 12_876, 5_000, 23_425_420, 75, None, AS_PRINTED),
            3_871_927,
            2_000,
            f"{_SOURCE}, less its capital charge",
        )
    ],
)
def design_operating_cost(fuel_price: Any, result: str, settings: dict[str, Any], **given: Any) -> Any:
    ship, assumptions = Parts(**given), assumed(settings, fuel_price=fuel_price)
    require(
        ship.cargo <= ship.deadweight, "cargo is {cargo:,.0f} t. Give no more than the deadweight.", cargo=ship.cargo
    )
    warn_of_dated_costs(assumptions, Assumptions(), whole_ship=False)
    year = design.schedule(ship.cargo, ship.speed, ship.distance, assumptions, ship.deadweight)
    size = ship.length * ship.beam * ship.depth
    cost = design.operating_cost(size, ship.deadweight, ship.cargo, ship.power, ship.ship_price, year, assumptions)
    return figures.OPERATING[result].of(Parts(operating_cost=cost, schedule=year))
