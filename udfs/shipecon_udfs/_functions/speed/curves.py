"""Speed tables and standard ships, and the questions about one passage that take them."""

from dataclasses import dataclass
from typing import Any

from shipecon.internal import speed as model
from shipecon.internal.common import ArrayLike, FloatArray, caution
from shipecon.internal.speed import CUBE, warn_if_swapped, warn_outside_table
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import VALUE, Grid, Refusal
from shipecon_udfs._function import Example
from shipecon_udfs._functions.speed.least_cost import ARGUMENTS, CATEGORY, MAX_DAYS, POWER, SETTINGS
from shipecon_udfs._parameters import REQUIRED, NameOnRecord, Parameter
from shipecon_udfs._ranges import Table

CONDITIONS = ("laden", "ballast")
STANDARD_SHIP = NameOnRecord(
    "standard_ship", "", "A Baltic Exchange standard ship", tuple(model.STANDARD_SHIPS), aliases=model.ship_names()
)
_CURVES = {
    f"{name} {condition}": getattr(ship, condition)
    for name, ship in model.STANDARD_SHIPS.items()
    for condition in CONDITIONS
}


@dataclass(frozen=True)
class Curve(Table):
    """Rows of speed and consumption, or a standard ship's name. Either is read into rows of two numbers."""

    condition: str = ""  # what a ship's name means with no condition after it

    def wanted(self) -> str:
        return 'rows of speed and consumption, such as {14,30;12,20}, or a name such as "Capesize 182 laden"'

    def convert_range(self, grid: Grid) -> Any:
        if len(grid.cells) > 1:
            rows = [(row["speed"], row["consumption"]) for row in super().convert_range(grid)]
            model.FuelCurve.through(rows)  # a bad table is refused here, not element by element
            return rows
        if not isinstance(grid.cells[0], str):
            raise self.unreadable(grid.cells[0])
        aliases = {
            f"{word}{said}": f"{name} {said or self.condition}"
            for word, name in STANDARD_SHIP.aliases.items()
            for said in (*CONDITIONS, *[""] * bool(self.condition))
        }
        name = NameOnRecord(self.name, "", "", tuple(_CURVES), aliases=aliases).convert(grid.cells[0])
        if not name.endswith(self.condition):
            sentence = f'{self.name} is "{name}". Give the laden curve first, then the ballast curve.'
            if self.condition == "laden":  # the other way round errs on the safe side, and may be meant
                raise Refusal(VALUE, sentence)
            caution(True, sentence)
        return _CURVES[name]


CURVE = Curve(
    "fuel_curve",
    "",
    'Rows of knots and t/day, or a standard ship such as "Capesize 182 laden". One row makes a power law',
    (common.SPEED, common.CONSUMPTION.but(help="Main-engine fuel a day at that speed")),
    longest=30,
)
LADEN_CURVE, BALLAST_CURVE = (
    CURVE.but(
        name=f"{condition}_curve",
        condition=condition,
        help=f"Rows of knots and t/day, {condition}, or a standard ship's name",
    )
    for condition in CONDITIONS
)
_OWN_WORDS: dict[str, Parameter] = {
    "exponent": common.EXPONENT.but(
        help="For a curve of one row: consumption rises as speed to this power. If blank, 3", default=None
    ),
    "power": POWER.but(help="Engine power at the curve's top speed"),
}
SETTING = {setting.name: setting for setting in SETTINGS} | _OWN_WORDS


def settings_named(names: str) -> list[Parameter]:
    return [SETTING[name] for name in names.split()]


def fuel_curves(exponent: float | None, *tables: Any) -> list[Any]:
    """The model's curve for each table that is given."""
    if exponent is not None and all(rows is None or len(rows) > 1 for rows in tables):
        raise Refusal(VALUE, f"exponent is {exponent:g}, but a speed table sets its own. Leave exponent blank.")
    return [rows and model.FuelCurve.through(rows, exponent or CUBE) for rows in tables]


def curves_by_condition(exponent: float | None, laden: Any, ballast: Any) -> dict[str, Any]:
    curves = dict(zip(CONDITIONS, fuel_curves(exponent, laden, ballast), strict=True))
    if ballast:
        warn_if_swapped(**curves)
    ships = standard_ships_in(laden, ballast)
    caution(len(ships) > 1, "The two curves are of different ships, {ships}. Check them.", ships=" and ".join(ships))
    return curves


def standard_ships_in(*tables: Any) -> list[str]:
    """The standard ships whose tables these are."""
    ships = model.STANDARD_SHIPS.items()
    return [name for name, ship in ships if any(tuple(rows or ()) in (ship.laden, ship.ballast) for rows in tables)]


def _split(rows: Any, settings: dict[str, Any]) -> tuple[model.FuelCurve, dict[str, Any]]:
    """The curve, and the settings that are not about its shape."""
    others = {name: value for name, value in settings.items() if name != "exponent"}
    return fuel_curves(settings["exponent"], rows)[0], others


@worksheet_function(
    "SPEED_CONSUMPTION",
    category=CATEGORY,
    summary="Main-engine tonnes a day at any speed, from a speed table or a standard ship.",
    arguments=[CURVE, common.SPEED],
    settings=settings_named("exponent"),
    details="It passes through every row, and follows a power law from each to the next. Beyond the table the "
    "nearest law carries on, with a warning.",
    examples=[
        Example(("Capesize 182 laden", 13), 44, 1e-9, "The Baltic Exchange's description"),
        Example(([[10, 10], [20, 40]], 15), 22.5, 1e-9, "By hand: a square law"),
    ],
)
def speed_consumption(fuel_curve: Any, speed: ArrayLike, settings: dict[str, Any]) -> FloatArray:
    curve, _ = _split(fuel_curve, settings)
    warn_outside_table(curve, speed)
    return curve.consumption(speed)


@worksheet_function(
    "SPEED_LEAST_COST",
    category=CATEGORY,
    summary="ECON_SPEED for a speed table or a standard ship: the knots at which a passage costs least.",
    arguments=[*ARGUMENTS[:2], CURVE, *ARGUMENTS[4:]],
    settings=list(SETTING.values()),
    details="The answer stays inside the table. `SPEED_PLAN` also names the limit that holds it.",
    examples=[Example((12_000, 600, [[10, 10], [20, 40]]), 14.1421, 0.00005, "By hand: a square law, so 20 t/day")],
)
def speed_least_cost(fuel_curve: Any, settings: dict[str, Any], **arguments: Any) -> FloatArray:
    curve, limits = _split(fuel_curve, settings)
    return model.least_cost_speed(curve=curve, **arguments, **limits).speed


@worksheet_function(
    "SPEED_RANGE",
    category=CATEGORY,
    summary="The most nautical miles that a ship can cover on her fuel and within the days allowed.",
    arguments=[CURVE, SETTING["fuel_on_board"].but(default=REQUIRED), MAX_DAYS],
    settings=settings_named("exponent min_speed max_speed power max_power"),
    details="Source: Asano (1981), eq. 17, read backwards.",
    examples=[Example(([[14, 32]], 80, 20), 3_360, 1e-6, "By hand: 4 t/day gives 7 kn, for 480 hours")],
)
def speed_range(fuel_curve: Any, settings: dict[str, Any], **arguments: Any) -> FloatArray:
    curve, limits = _split(fuel_curve, settings)
    return model.greatest_range(curve, **arguments, **limits)


@worksheet_function(
    "SPEED_LEAST_DAYS",
    category=CATEGORY,
    summary="The fewest days at sea that a ship's speed, power and fuel allow.",
    arguments=[CURVE, common.DISTANCE],
    settings=settings_named("exponent max_speed fuel_on_board power max_power"),
    examples=[Example(("Capesize 182 laden", 3_360), 10, 1e-9, "By hand: 14 kn, the top of her table")],
)
def speed_least_days(fuel_curve: Any, distance: ArrayLike, settings: dict[str, Any]) -> FloatArray:
    curve, limits = _split(fuel_curve, settings)
    return model.least_days(curve, distance, **limits)


_IN_TIME = [CURVE, common.DISTANCE, MAX_DAYS.but(default=REQUIRED)]


@worksheet_function(
    "SPEED_LEAST_FUEL",
    category=CATEGORY,
    summary="The smallest tank: tonnes of main-engine fuel to cover a distance in the days allowed, with no reserve.",
    arguments=_IN_TIME,
    settings=settings_named("exponent min_speed max_speed"),
    examples=[Example(([[14, 32]], 3_360, 20), 80, 1e-9, "By hand: 7 kn burns 4 t/day")],
)
def speed_least_fuel(fuel_curve: Any, settings: dict[str, Any], **arguments: Any) -> FloatArray:
    curve, limits = _split(fuel_curve, settings)
    return model.least_fuel(curve, **arguments, **limits)


@worksheet_function(
    "SPEED_LEAST_POWER",
    category=CATEGORY,
    summary="The smallest engine that covers a distance in the days allowed, in the unit of power.",
    arguments=[*_IN_TIME, SETTING["power"].but(default=REQUIRED)],
    settings=settings_named("exponent min_speed max_speed"),
    details="Power is taken to follow consumption.",
    examples=[Example(([[14, 32]], 3_360, 20, 8_000), 1_000, 1e-9, "By hand: half the speed, an eighth of the power")],
)
def speed_least_power(fuel_curve: Any, settings: dict[str, Any], **arguments: Any) -> FloatArray:
    curve, limits = _split(fuel_curve, settings)
    return model.least_power(curve, **arguments, **limits)


@worksheet_function(
    "SPEED_STANDARD_SHIP",
    category=CATEGORY,
    summary="A Baltic Exchange standard ship's deadweight, summer draft, TPC and grain capacity, as rows of name and "
    "value.",
    arguments=[STANDARD_SHIP],
    table=True,
    details="From a transcription of the Baltic Exchange's Guide to Market Benchmarks, version 8.8.",
    examples=[Example(("Capesize 182",), 182_000, 0, "The Baltic Exchange's description", at=(1, 2))],
)
def speed_standard_ship(standard_ship: str) -> list[tuple[str, Any]]:
    ship = model.STANDARD_SHIPS[standard_ship]
    return [(name, getattr(ship, name)) for name in ("deadweight", "summer_draft", "tpc", "grain_capacity")]
