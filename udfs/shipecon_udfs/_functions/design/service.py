"""Kim and Han's optimiser for a container service: the ship, fleet and sailing interval of greatest yield."""

from contextlib import suppress
from dataclasses import fields, replace
from typing import Any

from shipecon.internal import design
from shipecon.internal.basis import YEAR
from shipecon.internal.common import caution
from shipecon.internal.design import NoYieldError
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._faults import error_from
from shipecon_udfs._function import Example
from shipecon_udfs._functions.design import figures
from shipecon_udfs._functions.design import settings as shared
from shipecon_udfs._functions.design.optimum import (
    FUEL_FACTOR,
    FUEL_PRICE,
    LIMITS,
    PAPERS_CASES,
    PORT_LIMITS,
    QUICK,
    SOLVER,
    both_ends,
    for_types,
    listed,
    repriced,
    sorted_out,
)
from shipecon_udfs._functions.design.searches import Request, searched
from shipecon_udfs._functions.design.settings import CATEGORY, PRICES
from shipecon_udfs._parameters import FRACTION, Number
from shipecon_udfs._ranges import Table

_CONTAINER = ("container",)
_SERVICE_LIMITS = [
    *both_ends(Number("ships", "", "", 1, 500, whole=True), "ships in the fleet"),
    *both_ends(Number("interval", "days", "", 1, 90), "days between sailings"),
    Number("max_load_factor", FRACTION, "Most slots filled on average, which leaves room for the peaks", 0.1, 1),
    Number("min_draft_depth", "", "Least draft over depth", 0.35, 0.9),
]
_BOXES = [
    parameter.but(default=getattr(design.Trade, parameter.name))
    for parameter in (
        Number("container_rate", "TEU/day", "Boxes on or off at each port", 50, 20_000),
        Number("container_fee", "$/TEU", "Handling at both ports, and any other cost for each box", 0, 10_000),
        Number("container_weight", "t/TEU", "Gross weight of the average box", 2, 30),
    )
]
ARGUMENTS = [
    Number("containers", "TEU", "Boxes a year, both ways together", 2_000, 5e6),
    shared.DISTANCE,
    Number("container_freight", "$/TEU", "Freight for each box", 10, 20_000),
    *PORT_LIMITS,
    FUEL_PRICE,
]
_SERVICE_SHIP = [*_SERVICE_LIMITS, *LIMITS, shared.PRESENT_WORTH, shared.WAITING, shared.DECK_TIERS, *shared.ANY_SHIP]
SETTINGS = [SOLVER, *_BOXES, *for_types(_SERVICE_SHIP, _CONTAINER), *shared.LAST]


def _request(given: dict[str, Any]) -> tuple[design.Trade, Request]:
    trade = design.Trade(**{field.name: given.pop(field.name, field.default) for field in fields(design.Trade)})
    request = sorted_out("container", given)
    dated = [
        name for name in ("container_rate", "container_fee") if getattr(trade, name) == getattr(design.Trade, name)
    ]
    caution(
        request[1].basis == YEAR and bool(dated),
        f"Basis {YEAR} has no figures for boxes. Still as in 1978: {', '.join(dated)}. Give your own.",
    )
    return trade, request


@worksheet_function(
    "DESIGN_SERVICE",
    category=CATEGORY,
    summary="The container service of greatest yield: ship, speed, number of ships and sailing interval, as rows of "
    f"name, value and unit. {PRICES}",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    table=True,
    details=f"{len(figures.SERVICE) + 2} rows: `binding`, `yield`, the fleet's figures, and then one ship's. Sister "
    "ships shuttle between two ports with as many boxes each way. The yield is the interest at which revenue less "
    "operating cost repays the fleet over its life. Kim and Han (1978) print no cost model, so each ship is priced and "
    "run as in `DESIGN_SHIP`; the boxes cost only `container_fee`. Freight does not depend on speed or frequency, so "
    "set `min_speed` and `max_interval` to what the shippers need.",
    examples=[
        Example(
            (100_000, 9_000, 700, None, None, None, None, [["min_ships", 6]]),
            70_000_000,
            0,
            "By hand: the revenue of 100,000 boxes at $700",
            at=(8, 2),
        )
    ],
)
def design_service(settings: dict[str, Any], **arguments: Any) -> list[list[Any]]:
    best = searched(design.optimise_service, *_request(arguments | settings))
    head: list[list[Any]] = [
        ["binding", listed(best.binding), figures.NO_UNIT],
        ["yield", best.rate_of_return, figures.NO_UNIT],
    ]
    return [*head, *figures.rows(figures.SERVICE, best.ship)]


# The yield is the result here, so the freight is varied in its place. Labour and fuel are as in the paper's Table 1.
USUAL_CASES = [(freight, 1.0, 1.0) for freight in (0.9, 1.0, 1.1)]
USUAL_CASES += [(1.0, labour, fuel) for _, labour, fuel in PAPERS_CASES if (labour, fuel) != (1, 1)]
SENSITIVE = ("ships", "interval", "slots", "speed", "power", "length", "beam", "draft")
_SIX_SHIPS_AT_18 = [["min_ships", 6], ["max_ships", 6], ["min_speed", 18], ["max_speed", 18]]
_CASES = Table(
    "cases",
    "",
    "Up to 10 rows of freight_factor, labour_factor and fuel_factor. Blank gives seven, about your own figures",
    (Number("freight_factor", "", "Multiplies the freight", 0.05, 20, default=1), shared.LABOUR_FACTOR, FUEL_FACTOR),
    longest=10,
    default=None,
)


@worksheet_function(
    "DESIGN_SERVICE_SENSITIVITY",
    category=CATEGORY,
    summary="How the service of DESIGN_SERVICE and its yield change with the freight and the prices of labour and "
    f"fuel: a row of headings, then a row for each case. {PRICES}",
    arguments=[*ARGUMENTS, _CASES],
    settings=SETTINGS,
    later_arguments=[QUICK],
    table=True,
    details=f"{len(SENSITIVE) + 5} columns: the case's three, {', '.join(SENSITIVE)}, yield and binding. The seven "
    "cases are your own, the freight 10% each way, labour 20% each way, and fuel up by 20% and 40%. Each is a search "
    "of its own, and one whose freight does not cover the running costs gives `#NUM!` in its own row.",
    examples=[
        Example(
            (100_000, 9_000, 700, None, None, None, None, [[1, 1, 1.4]], _SIX_SHIPS_AT_18),
            9.273,
            0.001,
            "By hand: the interval is (45 days at sea + 2 waiting) x 365 / (6 x 350 days - 250 working cargo)",
            at=(2, 5),
        )
    ],
)
def design_service_sensitivity(
    cases: list[dict[str, Any]] | None, settings: dict[str, Any], quick: bool, **arguments: Any
) -> list[list[Any]]:
    trade, request = _request(arguments | settings)
    limits, base, solver = request
    hollows: tuple[Any, ...] = ()
    if quick:
        with suppress(NoYieldError):
            hollows = searched(design.optimise_service, trade, request, warn=False).hollows
    names = [column.name for column in _CASES.columns]
    rows: list[list[Any]] = [[*names, *SENSITIVE, "yield", "binding"]]
    for freight, labour, fuel in [[case[name] for name in names] for case in cases] if cases else USUAL_CASES:
        paid = replace(trade, container_freight=trade.container_freight * freight)
        try:
            if freight == labour == fuel == 1:
                best = searched(design.optimise_service, trade, request)
            else:
                best = design.optimise_service_from(hollows, paid, limits, repriced(base, labour, fuel), solver)
        except NoYieldError as error:  # limits that clash do so at any price, and spoil the whole table
            found: list[Any] = [error_from(error)] * (len(SENSITIVE) + 2)
        else:
            found = [figures.SERVICE[name].of(best.ship) for name in SENSITIVE]
            found += [best.rate_of_return, listed(best.binding)]
        rows.append([freight, labour, fuel, *found])
    return rows
