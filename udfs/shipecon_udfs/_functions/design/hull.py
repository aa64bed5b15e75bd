"""The naval architecture of a newbuilding, a part at a time."""

from types import SimpleNamespace as Parts
from typing import Any

from shipecon.internal import design
from shipecon.internal.common import caution, require
from shipecon.internal.design import Hull
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._functions.design import figures
from shipecon_udfs._functions.design import settings as shared
from shipecon_udfs._functions.design.basis import BASIS, assumed
from shipecon_udfs._functions.design.settings import CATEGORY
from shipecon_udfs._parameters import Flag, Number

_UNDER_WAY = [shared.LENGTH, shared.BEAM, shared.DRAFT, shared.BLOCK, shared.SPEED]
_TYPE_FOR_WARNINGS = shared.ANY_TYPE.but(help="bulk, tanker or container: whose proportions the warnings go by")
_RESISTANCE = [_TYPE_FOR_WARNINGS, *shared.RESISTANCE, *shared.LINES]

_HOLTROP = (200, 32, 10, 0.5859375, 25)
_HOLTROP_LINES = [
    ["resistance_method", "holtrop_1982"],
    ["ship_type", "container"],
    ["waterline_ratio", 1.025],
    ["midship_coefficient", 0.98],
    ["waterplane_coefficient", 0.75],
    ["lcb", -0.75],
    ["stern_shape", 10],
    ["bulb_area", 20],
    ["transom_area", 16],
    ["appendage_area", 50],
]
_HOLTROP_SOURCE = "Holtrop and Mennen (1982), worked example"
_SAMPLE, _SAMPLE_SOURCE = (191.44, 31.91, 16.79, 12.59, 0.8), "Park and Choi's sample ship"


@worksheet_function(
    "DESIGN_RESISTANCE",
    category=CATEGORY,
    summary="Calm-water resistance of a hull in kN, or one of its parts, by Holtrop's method.",
    arguments=[*_UNDER_WAY, figures.result_among(figures.RESISTANCE)],
    settings=[*_RESISTANCE, BASIS],
    details="Proportions outside those of Holtrop's models draw a warning.",
    examples=[Example((*_HOLTROP, None, _HOLTROP_LINES), 1793.26, 1, _HOLTROP_SOURCE)],
)
def design_resistance(result: str, settings: dict[str, Any], **ship: Any) -> Any:
    assumptions = assumed(settings)
    drag = design.resistance(design.hull_form(**ship, assumptions=assumptions), assumptions)
    return figures.RESISTANCE[result].of(Parts(power=Parts(resistance=drag)))


@worksheet_function(
    "DESIGN_POWER",
    category=CATEGORY,
    summary="Service power of a single-screw ship in metric horsepower (0.7355 kW), with the sea margin; or her "
    "installed power or fuel a day. The engine and propeller are of 1980 unless settings is 2026.",
    arguments=[*_UNDER_WAY, figures.result_among(figures.POWER)],
    settings=[*shared.PROPULSION, *_RESISTANCE, *shared.LAST],
    details="The resistance of `DESIGN_RESISTANCE`, over the propulsive and shaft efficiencies.",
    examples=[Example((*_HOLTROP, "effective_power", _HOLTROP_LINES), 31_357, 20, f"{_HOLTROP_SOURCE}: 23,063 kW")],
)
def design_power(result: str, settings: dict[str, Any], **ship: Any) -> Any:
    assumptions = assumed(settings)
    power = design.power(design.hull_form(**ship, assumptions=assumptions), assumptions)
    return figures.POWER[result].of(Parts(power=power))


_WAKE = ("wake_fraction", "thrust_deduction", "hull_efficiency", "rotative_efficiency", "thrust", "blade_area_ratio")
_PROPELLER = [
    Flag("twin_screw", "", "Two propellers", default=False),
    Number("blades", "", "Blades on a propeller", 2, 7, whole=True, default=4),
    Number("pitch_ratio", "", "Pitch over diameter; it counts for twin screws only", 0.4, 2, default=1),
    Number("keel_clearance", "m", "Blade tips above the keel", 0, 3, default=0.2),
]


@worksheet_function(
    "DESIGN_WAKE",
    category=CATEGORY,
    summary="Wake fraction by Holtrop's method, or another figure for choosing a propeller. Thrust is in kN.",
    arguments=[
        *_UNDER_WAY,
        Number("propeller_diameter", "m", "Propeller diameter", 0.5, 15),
        figures.result_among(dict.fromkeys(_WAKE)),
    ],
    settings=[*_PROPELLER, *_RESISTANCE, BASIS],
    details="Open-water, hull and rotative efficiency multiply to the `propulsive_efficiency` of `DESIGN_POWER`.",
    examples=[Example((*_HOLTROP, 8, None, _HOLTROP_LINES), 0.2584, 0.0001, _HOLTROP_SOURCE)],
)
def design_wake(propeller_diameter: Any, result: str, settings: dict[str, Any], **ship: Any) -> Any:
    lines = dict(settings)
    propeller = {parameter.name: lines.pop(parameter.name, parameter.default) for parameter in _PROPELLER}
    caution(
        propeller["pitch_ratio"] != 1 and not propeller["twin_screw"],
        "pitch_ratio has no effect on a single screw. Remove it, or set twin_screw.",
    )
    assumptions = assumed(lines)
    form = design.hull_form(**ship, assumptions=assumptions)
    return getattr(design.wake(form, propeller_diameter, assumptions, **propeller), result)


@worksheet_function(
    "DESIGN_FREEBOARD",
    category=CATEGORY,
    summary="Summer freeboard in metres under the Load Line Convention of 1966: type A, B, B-60 or B-100.",
    arguments=[
        shared.LENGTH.but(low=24, high=365),
        shared.DEPTH,
        shared.DRAFT,
        shared.BLOCK,
        shared.FREEBOARD_TYPE.but(help="A (tankers), B, B-60 or B-100", default="B"),
        figures.result_among(figures.FREEBOARD),
    ],
    settings=[*shared.DECK, BASIS],
    details="For preliminary design: the convention as first adopted, without its amendments, and with the length "
    "between perpendiculars for the rule length. B-60 and B-100 also need a flooding standard, which is not checked.",
    examples=[Example((200, 18, 13, 0.82), 5.44, 0.002, "By hand: 3,264 x 1.11075 + 1,166.7 - 37.5 + 685.6 mm")],
)
def design_freeboard(freeboard_type: str, result: str, settings: dict[str, Any], **ship: Any) -> Any:
    assumptions = assumed(settings, freeboard_type=freeboard_type)
    return figures.FREEBOARD[result].of(Parts(freeboard=design.freeboard(**ship, assumptions=assumptions)))


@worksheet_function(
    "DESIGN_WEIGHT",
    category=CATEGORY,
    summary="Light ship in tonnes, or her steel, outfit, machinery, displacement or deadweight.",
    arguments=[*shared.DIMENSIONS, shared.POWER, figures.result_among(figures.WEIGHTS)],
    settings=[shared.ANY_TYPE, *shared.WEIGHTS, shared.SERVICE_RATIO, BASIS],
    details="Steel by Watson and Gilfillan (1977), outfit after Schneekluth and Bertram (1998), and a slow diesel.",
    examples=[Example((*_SAMPLE, 12_876), 10_610, 640, f"{_SAMPLE_SOURCE}, less her bunkers")],
)
def design_weight(power: Any, result: str, settings: dict[str, Any], **dimensions: Any) -> Any:
    hull = Hull(**dimensions)
    weights = design.weights(hull, power, assumed(settings))
    require(
        weights.deadweight > 0,
        "She weighs {light:,.0f} t empty, more than she displaces. Check the dimensions and the power.",
        light=weights.light_ship,
    )
    return figures.WEIGHTS[result].of(Parts(hull=hull, weights=weights))


@worksheet_function(
    "DESIGN_VOLUME",
    category=CATEGORY,
    summary="Hold volume of a bulk carrier or tanker in cubic metres; or the hull's volume, or its slots in TEU.",
    arguments=[*shared.DIMENSIONS, figures.result_among(dict.fromkeys(("hold_volume", "hull_volume", "slots")))],
    settings=[shared.FULL_TYPE, shared.HOLD_RATIO, shared.DECK_TIERS, BASIS],
    details="Source: Watson (1998). Holds are good to about 7%, and slots to about 20%.",
    examples=[Example((215.02, 32.2, 18.3, 13.201, 0.828, "hull_volume"), 107_716, 11, "Watson (1998), the Achilles")],
)
def design_volume(result: str, settings: dict[str, Any], **dimensions: Any) -> Any:
    hull, assumptions = Hull(**dimensions), assumed(settings)
    if result == "slots":
        return sum(design.container_slots(hull, assumptions))
    return design.hull_volume(hull) if result == "hull_volume" else design.hold_volume(hull, assumptions)


worksheet_function(
    "DESIGN_STOWAGE",
    category=CATEGORY,
    summary="Stowage factor, in cubic feet per long ton, of the cargo that just fills the holds.",
    arguments=[
        Number("hold_volume", "m3", "Volume of the holds", 100, 1e6),
        common.DEADWEIGHT.but(name="cargo", help="Cargo at her marks", low=100),
    ],
    details="A lighter cargo fills her before she reaches her marks. Divide by 35.878 for cubic metres a tonne.",
    examples=[Example((60_004, 51_540), 42, 0.5, _SAMPLE_SOURCE)],
)(design.stowage_factor)


@worksheet_function(
    "DESIGN_STABILITY",
    category=CATEGORY,
    summary="Metacentric height GM of a laden ship in metres, or her roll period in seconds.",
    arguments=[
        *shared.DIMENSIONS,
        shared.SPEED.but(help="Design speed, which sets the shape of her sections"),
        Number(
            "kg", "m", "Centre of gravity above the keel. Blank is 52% of the depth plus 1 m", 0.5, 50, default=None
        ),
        figures.result_among(figures.STABILITY),
    ],
    settings=[shared.WATERLINE, *shared.SECTIONS, BASIS],
    details="Give `kg` for a ship with deck cargo. Free surfaces are left out. The roll period is that of the IMO "
    "Intact Stability Code.",
    examples=[Example((*_SAMPLE, 15, 9.573), 3.82, 0.02, "By hand: KB 6.70 + BM 6.70 - KG 9.573")],
)
def design_stability(speed: Any, kg: Any, result: str, settings: dict[str, Any], **dimensions: Any) -> Any:
    hull, assumptions = Hull(**dimensions), assumed(settings)
    form = design.hull_form(hull.length, hull.beam, hull.draft, hull.block_coefficient, speed, assumptions)
    stability = design.stability(hull, form, assumptions, kg)
    if result == "roll_period":
        require(stability.gm > 0, "GM is {gm:.2f} m, so she has no roll period. Lower kg or add beam.", gm=stability.gm)
    return figures.STABILITY[result].of(Parts(stability=stability))
