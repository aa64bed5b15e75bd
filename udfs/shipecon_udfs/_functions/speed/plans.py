"""A speed for each leg of a voyage, for the least cost or for the greatest TCE."""

from dataclasses import dataclass
from typing import Any

from shipecon.internal import speed as model
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import NUM, VALUE, Grid, Refusal
from shipecon_udfs._function import Example
from shipecon_udfs._functions.speed.curves import (
    BALLAST_CURVE,
    CONDITIONS,
    LADEN_CURVE,
    SETTING,
    curves_by_condition,
    settings_named,
)
from shipecon_udfs._functions.speed.least_cost import CATEGORY, FUEL_PRICE, MAX_DAYS
from shipecon_udfs._parameters import FRACTION, Choice, Number
from shipecon_udfs._ranges import Table

WEATHER_MARGIN = Number("weather_margin", FRACTION, "Extra time and fuel at sea", 0, 0.5, usual=(0.01, 0.25), default=0)
PORT_DAYS = Number("port_days", "days", "Days in port, waiting included", 0, 365)


@dataclass(frozen=True)
class Legs(Table):
    """A table that keeps the places of its blank rows, as None, so that results line up with it."""

    def convert_range(self, grid: Grid) -> list[Any]:
        if grid.height > self.longest:
            raise Refusal(NUM, f"{self.name} has {grid.height:,} rows. Select at most {self.longest}.")
        rows = {row["row"]: row for row in super().convert_range(grid)}
        return [rows.get(number) for number in range(1, grid.height + 1)]


LEGS = Legs(
    "legs",
    "",
    "A row for each leg: distance, then if wanted condition, extra_daily_cost, max_days, fuel_on_board, min_speed, "
    "max_speed, fuel_price",
    (
        common.DISTANCE,
        Choice("condition", "", "Which curve the leg uses", CONDITIONS, default="laden"),
        common.DAILY_COST.but(
            name="extra_daily_cost",
            help="This leg's own cost a day: generator fuel, cargo that loses value",
            usual=(20, 400_000),
            default=0,
        ),
        MAX_DAYS.but(help="Time allowed for this leg"),
        SETTING["fuel_on_board"].but(help="Fuel that the main engine may burn on this leg"),
        *settings_named("min_speed max_speed"),
        FUEL_PRICE.but(help="This leg's own fuel price", default=None),
    ),
    longest=50,
)
_SHIP = [
    FUEL_PRICE,
    LADEN_CURVE,
    BALLAST_CURVE.but(default=None),
    MAX_DAYS.but(help="The deadline: days at sea over all legs"),
]
_SETTINGS = [
    *settings_named("exponent min_speed max_speed"),
    SETTING["power"].but(help="Engine power at the laden curve's top speed. In ballast it follows consumption"),
    SETTING["max_power"],
    WEATHER_MARGIN,
]
_EARNINGS = Number(
    "earnings", "$", "Net freight less port costs and all else that speed does not change", -1e9, 1e9, usual=(5e3, 1e8)
)
_HEADS = ["leg", "speed", "limit", "days", "fuel", "cost", "full_speed"]
_LAYOUT = "The result has a row of headings, a row for all legs together, then one for each row of `legs`. "


@worksheet_function(
    "SPEED_PLAN",
    category=CATEGORY,
    summary="The speeds of least cost for up to 50 legs under one deadline, with the limit that holds each, the "
    "saving against full speed and what a day more is worth.",
    arguments=[LEGS, common.DAILY_COST, *_SHIP],
    settings=_SETTINGS,
    table=True,
    details=_LAYOUT + f"Its columns are {', '.join(_HEADS)}, saving and day_worth. `day_worth` is the dollars that "
    "more time saves, for each day, at the margin. Source: Asano (1981), eqs. 22 to 37.",
    examples=[
        Example(([[3_000], [3_000]], 15_000, 600, [[14, 30]], None, 20), 12.5, 1e-6, "By hand", at=(3, 2)),
        Example(
            ([[3_360]], 15_000, 600, [[14, 30]], None, 10), 21_000, 0.01, "By hand: 2 x 18,000 - 15,000", at=(2, 9)
        ),
    ],
)
def speed_plan(legs: list[Any], daily_cost: float, max_days: float | None, **ship: Any) -> list[list[Any]]:
    plan = model.least_cost_plan(_passages(legs, **ship), daily_cost, max_days)
    savings = plan.full_speed_costs - plan.costs
    more = {"saving": (savings.sum(), savings), "day_worth": (plan.day_worth, plan.leg_day_worth)}
    return _table(legs, plan, more)


@worksheet_function(
    "SPEED_MAX_TCE",
    category=CATEGORY,
    summary="The speeds of greatest daily earnings, laden and ballast, for an owner paid by the voyage. Hire plays "
    "no part. Gives each leg's speed and limit, and the TCE.",
    arguments=[
        LEGS,
        _EARNINGS,
        PORT_DAYS,
        *_SHIP,
    ],
    settings=_SETTINGS,
    table=True,
    details=_LAYOUT + f"Its columns are {', '.join(_HEADS)}, tce and full_speed_tce; the last two belong to the "
    "whole voyage. `cost` leaves hire out.",
    examples=[
        Example(([[3_360]], 540_000, 0, 600, [[14, 30]]), 14, 1e-6, "By hand: fuel is a third of earnings", at=(3, 2))
    ],
)
def speed_max_tce(
    legs: list[Any], earnings: float, port_days: float, max_days: float | None, **ship: Any
) -> list[list[Any]]:
    plan = model.greatest_tce_plan(_passages(legs, **ship), earnings, port_days, max_days)
    whole = {"tce": plan.tce(earnings, port_days), "full_speed_tce": plan.full_speed_tce(earnings, port_days)}
    return _table(legs, plan, {head: (value, [""] * len(plan.speeds)) for head, value in whole.items()})


def _passages(
    legs: list[Any], fuel_price: float, laden_curve: Any, ballast_curve: Any, settings: dict[str, Any]
) -> list[model.Passage]:
    curves = curves_by_condition(settings["exponent"], laden_curve, ballast_curve)

    def top_burn(condition: str) -> float:
        return float(curves[condition].consumption(curves[condition].full_speed))

    def passage(leg: dict[str, Any]) -> model.Passage:
        if curves[leg["condition"]] is None:
            raise Refusal(VALUE, f"Leg {leg['row']} is in ballast, so ballast_curve is needed. Give it.")
        return model.Passage(
            name=f"Leg {leg['row']}",
            distance=leg["distance"] * (1 + settings["weather_margin"]),
            curve=curves[leg["condition"]],
            fuel_price=leg["fuel_price"] or fuel_price,
            extra_daily_cost=leg["extra_daily_cost"],
            max_days=leg["max_days"],
            fuel_on_board=leg["fuel_on_board"],
            min_speed=max(filter(None, (leg["min_speed"], settings["min_speed"])), default=None),
            max_speed=min(filter(None, (leg["max_speed"], settings["max_speed"])), default=None),
            power=settings["power"] and settings["power"] * top_burn(leg["condition"]) / top_burn("laden"),
            max_power=settings["max_power"],
        )

    return [passage(leg) for leg in legs if leg]


def _table(legs: list[Any], plan: model.SpeedPlan, more: dict[str, tuple[Any, Any]]) -> list[list[Any]]:
    daily_miles = (plan.speeds * plan.days).sum()
    columns = [
        ("all", [leg["row"] for leg in legs if leg]),
        (daily_miles / plan.days.sum(), plan.speeds),
        ("deadline" if plan.day_worth else "none", plan.binding),
        *((column.sum(), column) for column in (plan.days, plan.fuel, plan.costs)),
        (daily_miles / plan.full_speed_days.sum(), plan.full_speeds),
        *more.values(),
    ]
    by_leg = zip(*(each for _, each in columns), strict=True)
    rows = [list(next(by_leg)) if leg else [""] * len(columns) for leg in legs]
    return [[*_HEADS, *more], [whole for whole, _ in columns], *rows]
