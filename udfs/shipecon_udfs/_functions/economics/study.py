"""Yang's study: the best ship, one ship line by line, contours and the ranking of inputs."""

from typing import Any

from shipecon.internal import economics
from shipecon.internal.common import caution
from shipecon.internal.economics import OBJECTIVES, RESULTS
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import NA, CellError
from shipecon_udfs._function import Example
from shipecon_udfs._functions.economics.rates import CATEGORY, DISTANCE, FUEL_PRICE, PRICES, SETTINGS, assumed
from shipecon_udfs._parameters import FRACTION, Choice, Flag, Number
from shipecon_udfs._ranges import Series

PIECES = 4  # a line can cross each corner of the chart
NO_FREIGHT = CellError(NA, "freight is blank, so there is no profit to show. Give the freight in $/t to see it.")
_NO_PIECE = CellError(NA, "#N/A fills the rows of the pieces that a contour does not need. Charts leave them out.")


OBJECTIVE = Choice(
    "objective",
    "",
    '"cost" for the least required freight rate, or "profit" for the greatest profit rate',
    OBJECTIVES,
    aliases={"rfr": "cost", "least cost": "cost", "profit rate": "profit"},
)
FREIGHT = common.FREIGHT.but(help="Freight rate; only profit needs it", default=None)
TRADE = [DISTANCE, FREIGHT, FUEL_PRICE]
LIMITS = [
    parameter.but(default=None)
    for parameter in (
        common.DEADWEIGHT.but(help="Fixes the size, as for an existing ship"),
        common.SPEED.but(help="Fixes the speed"),
        common.DEADWEIGHT.but(name="min_deadweight", help="Least size"),
        common.DEADWEIGHT.but(name="max_deadweight", help="Greatest size, such as a port's limit"),
        common.SPEED.but(name="min_speed", help="Least speed, in place of 6 kn, or 9 on basis 2026"),
        common.SPEED.but(name="max_speed", help="Greatest speed, in place of 20 kn, or 15 on basis 2026"),
    )
]
STUDY_SETTINGS = [*LIMITS, *SETTINGS]
CHANGE = Number(
    "change", FRACTION, "How far each input is lowered and raised", 0.001, 0.5, default=economics.USUAL_CHANGE
)


def study_of(
    objective: str, distance: float, freight: float | None, fuel_price: float | None, settings: dict[str, Any]
) -> economics.Study:
    others = dict(settings)
    limits = {limit.name: others.pop(limit.name, None) for limit in LIMITS}
    return economics.Study(objective, distance, freight, assumed(others, fuel_price=fuel_price), **limits)


def lacks_freight(study: economics.Study, result: str) -> bool:
    return result == "profit_rate" and study.freight is None


@worksheet_function(
    "SHIP_OPTIMUM",
    category=CATEGORY,
    summary="The bulk carrier of least cost or greatest profit rate: rows of deadweight, speed, power, rfr, "
    f"profit_rate and limit (any bound or edge that she lies on). {PRICES}",
    arguments=[OBJECTIVE, *TRADE],
    settings=STUDY_SETTINGS,
    table=True,
    details="Six rows by two columns, for the ship and trade of `SHIP_RFR`. The search covers 15,000 to 192,730 dwt "
    "and 6 to 20 kn, or 25,000 to 210,000 dwt and 9 to 15 kn on basis 2026, and gives the best of all, not the "
    "nearest. Power is the horsepower to install. Your own "
    "`ship_price`, `opex_per_day`, `consumption` and `port_costs` are for one ship, so with any of them either fix "
    "`deadweight`, to find her best speed, or give `own_deadweight`, to scale them from half to twice her size. "
    "[Best ship size and speed](../ship-economics.md) has the rule, and the meaning of each `limit`.",
    examples=[
        Example(("profit", 5_000, 35), 0.243, 0.0035, "Yang, Table 5.1", at=(5, 2)),
        Example(("cost", 1_000), 10.6, 0.1, "Yang, section 4.1", at=(2, 2)),
        Example(("cost", 5_000, None, None, [["max_deadweight", 82_000]]), 82_000, 0, "The limit holds her", at=(1, 2)),
    ],
)
def ship_optimum(**arguments: Any) -> list[list[Any]]:
    study = study_of(**arguments)
    best = economics.optimum(study)
    return [[name, NO_FREIGHT if lacks_freight(study, name) else getattr(best, name)] for name in RESULTS]


@worksheet_function(
    "SHIP_BREAKDOWN",
    category=CATEGORY,
    summary="One bulk carrier line by line, as name, value and unit: power, days, fuel, cargo, each yearly and voyage "
    f"cost, RFR, TCE, profit rate and index. {PRICES}",
    arguments=[common.DEADWEIGHT, common.SPEED, *TRADE],
    settings=SETTINGS,
    table=True,
    details=f"{len(economics.UNITS)} rows by three columns: {', '.join(f'`{name}`' for name in economics.UNITS)}. "
    "A line that your own figure replaces is zero, and yours is in `own_opex` or `own_port_costs`, as is that "
    "of basis 2026. `revenue` is before commission, and `exponent` is zero for the 1981 fit. With your own "
    "`consumption`, power is worked back from it through `specific_consumption`. Profit is after the capital "
    "charge; the rate and the index are on book value.",
    examples=[Example((124_200, 12.5, 6_000), 40, 1e-9, "By hand: 12,000 nm at 300 nm a day", at=(6, 2))],
)
def ship_breakdown(fuel_price: float, settings: dict[str, Any], **ship: Any) -> list[list[Any]]:
    lines = economics.breakdown(**ship, assumptions=assumed(settings, fuel_price=fuel_price))
    return [[name, NO_FREIGHT if value is None else value, economics.UNITS[name]] for name, value in lines.items()]


@worksheet_function(
    "SHIP_CONTOURS",
    category=CATEGORY,
    summary="Lines of equal RFR or profit rate over size and speed, for a scatter chart: a heading, then rows of "
    f"level, piece, deadweight and speed. {PRICES}",
    arguments=[OBJECTIVE, *TRADE],
    settings=STUDY_SETTINGS,
    later_arguments=[
        Series(
            "levels",
            "",
            "Up to 20 values of $/t or of profit rate to draw; blank gives six round ones near the best",
            Number("level", "", "", -1e4, 1e4),
            longest=20,
            default=None,
        ),
        Number("points", "", "Points on each piece of a line", 5, 200, whole=True, default=economics.USUAL_POINTS),
        Flag("compact", "", "TRUE gives a smaller table, which is quicker in LibreOffice", default=False),
    ],
    table=True,
    details="The lines cover the sizes and speeds that `SHIP_OPTIMUM` searches, and the `min_` and `max_` settings "
    f"narrow them. The chart's sides can cut a line, so each level has {PIECES} blocks of `points` rows, one for each "
    "piece; blocks not needed hold #N/A. Chart the last two columns as dots, or each block as a line. `compact` "
    "gives two columns, in blocks of `points` + 1 rows: level and piece, and then each point's deadweight and speed. "
    "Every level's first piece comes first, then every second piece, and the table ends with the last that is needed.",
    examples=[Example(("cost", 5_000, None, None, None, 19), 19, 0, "The level that was asked for", at=(2, 1))],
)
def ship_contours(levels: Any, points: float, compact: bool, **arguments: Any) -> list[list[Any]]:
    blocks: list[tuple[float, int, list[Any]]] = []
    unused = [[_NO_PIECE] * 2] * int(points)
    for contour in economics.contours(study_of(**arguments), levels, int(points)):
        caution(
            len(contour.pieces) > PIECES,
            f"Level {{level:g}} falls into more than {PIECES} pieces, and the shortest are left out. Narrow the range.",
            level=contour.level,
        )
        pieces = [piece.tolist() for piece in contour.pieces] + [unused] * PIECES
        blocks += [(contour.level, number, piece) for number, piece in enumerate(pieces[:PIECES], 1)]
    if not compact:
        rows = [[level, number, *point] for level, number, piece in blocks for point in piece]
        return [list(economics.CONTOURS_COLUMNS), *rows]
    blocks.sort(key=lambda block: block[1])
    while blocks[-1][1] > 1 and blocks[-1][2] is unused:
        blocks.pop()
    return [row for level, number, piece in blocks for row in ([level, number], *piece)]


@worksheet_function(
    "SHIP_SENSITIVITY",
    category=CATEGORY,
    summary="The inputs ranked by how far they move the best RFR or profit rate: a heading, then input, value, "
    f"low_value, high_value, result, low_result, high_result and swing. {PRICES}",
    arguments=[OBJECTIVE, *TRADE],
    settings=STUDY_SETTINGS,
    later_arguments=[
        CHANGE,
        Number("top", "", "How many inputs to list; blank lists all", 1, 100, whole=True, default=None),
    ],
    table=True,
    details="Each input is lowered and raised alone, and the best ship found anew. Fix `deadweight` and `speed` to "
    "rank them for one ship. There is a row for each input in use, so at least 20; those that your own figures "
    "replace are left out. A figure that follows her size on basis 2026 is moved for every size, and the best ship's "
    "is shown. Age stays at 1 or more, operating days at 366 or fewer, and ratios at 100% or less.",
    examples=[
        Example(("profit", 5_000, 35), "freight", 0, "Yang, Tables 5.1 to 5.6: freight moves it most", at=(2, 1))
    ],
)
def ship_sensitivity(change: float, top: float | None, **arguments: Any) -> list[Any]:
    rows = economics.sensitivity(study_of(**arguments), change)
    return [economics.SENSITIVITY_COLUMNS, *rows[: None if top is None else int(top)]]
