"""The single sums of a voyage estimate: TCE, break-even freight, days and intake."""

from typing import Any

from shipecon.internal import voyage
from shipecon.internal.common import FloatArray
from shipecon.internal.voyage import LOAD_LINES, SEA_WATER, TERMS_FACTORS
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._functions.speed.plans import WEATHER_MARGIN
from shipecon_udfs._functions.voyage.measures import CATEGORY
from shipecon_udfs._parameters import FRACTION, Choice, Flag, LaytimeTerms, Number

CARGO = Number("cargo", "t", "Cargo loaded", 100, 600_000, usual=(500, 450_000))
COMMISSION = Number("commission", FRACTION, "Address commission and brokerage, added", 0, 0.3, usual=(0.005, 0.1))
TARGET_TCE = Number("target_tce", "$/day", "The net TCE to earn", -1e5, 1e6, usual=(1_000, 400_000))
RATE = Number("rate", "t/day", "Load or discharge rate", 100, 500_000, usual=(300, 250_000))
TERMS = LaytimeTerms("terms", "", "Which days count as laytime", tuple(TERMS_FACTORS), default="SHINC")
TURN_HOURS = Number("turn_hours", "hours", "Turn time", 0, 240, default=0)
PORT_SETTINGS = [
    Number(
        "shex_factor",
        "",
        "Days in port for each day that counts under SHEX or FHEX",
        1,
        3,
        default=TERMS_FACTORS["SHEX"],
    ),
    Flag("turn_in_terms", "", "Whether the terms stretch turn time too", default=True),
]
INTAKE_SETTINGS = [
    Number("summer_draft", "m", "Draft at the summer mark, in sea water", 1, 35, default=None),
    Number("tpc", "t/cm", "Tonnes per centimetre of immersion", 1, 300, default=None),
    Choice("load_line", "", "The mark that applies", tuple(LOAD_LINES), default="summer"),
    Number("max_draft", "m", "Draft allowed at the tightest port or canal", 1, 35, default=None),
    Number("water_density", "t/m3", "Density of the water at that place", 0.99, 1.04, default=SEA_WATER),
    Number("fresh_water_allowance", "mm", "Blank takes 1/48 of the summer draft", 10, 1_000, default=None),
    Number("grain_capacity", "m3", "Volume of the holds", 500, 700_000, default=None),
    Number(
        "stowage_factor", "m3/t", "Room for a tonne. Divide ft3/t by 35.3147", 0.1, 10, usual=(0.2, 3.5), default=None
    ),
    CARGO.but(name="max_cargo", help="The most that the contract allows", default=None),
]
QUANTITY_SETTINGS = [
    CARGO.but(name="quantity", help="The contract's tonnes, all cargoes together. Blank fills her", default=None),
    Number("tolerance", FRACTION, "More or less, at the owner's option", 0, 0.5, usual=(0.01, 0.25), default=0),
]
_COSTS = common.VOYAGE_COSTS.but(help="Bunkers, ports, canals and other voyage costs; no hire or running costs")
_PANAMAX = "HandyBulk's Panamax estimate, which drops the cents"

worksheet_function(
    "VOYAGE_TCE",
    category=CATEGORY,
    summary="Net time charter equivalent: what a voyage earns in $/day, before hire or running costs.",
    arguments=[CARGO, common.FREIGHT, COMMISSION, _COSTS, common.VOYAGE_DAYS],
    details="(cargo x freight x (1 - commission) - voyage_costs) / voyage_days.",
    examples=[Example((63_050, 16, 0.05, 303_625, 63.5), 10_310, 1, _PANAMAX)],
)(voyage.tce)

worksheet_function(
    "VOYAGE_GROSS_TCE",
    category=CATEGORY,
    summary="Gross time charter equivalent: the hire in $/day that leaves net_tce after commission.",
    arguments=[TARGET_TCE.but(name="net_tce", help="Net TCE"), COMMISSION.but(help="Commission on hire")],
    details="net_tce / (1 - commission).",
    examples=[Example((10_310, 0.05), 10_852, 1, _PANAMAX)],
)(voyage.gross_tce)

worksheet_function(
    "BREAKEVEN_FREIGHT",
    category=CATEGORY,
    summary="The freight in $/t at which one voyage earns a target TCE. For a ship's whole life, see SHIP_RFR.",
    arguments=[CARGO, COMMISSION, _COSTS, common.VOYAGE_DAYS, TARGET_TCE],
    details="(voyage_costs + target_tce x voyage_days) / (cargo x (1 - commission)).",
    examples=[Example((50_000, 0.05, 350_000, 40, 15_000), 20, 1e-9, "By hand: 950,000 / 47,500")],
)(voyage.breakeven_freight)

worksheet_function(
    "VOYAGE_SEA_DAYS",
    category=CATEGORY,
    summary="Days at sea for a distance, with a weather margin on the time.",
    arguments=[common.DISTANCE, common.SPEED, WEATHER_MARGIN],
    details="distance x (1 + weather_margin) / (24 x speed).",
    examples=[Example((5_897, 13, 0.05), 19.8457, 0.00005, "The Baltic Exchange's TD3C example of 2017, laden")],
)(voyage.sea_days)


@worksheet_function(
    "VOYAGE_PORT_DAYS",
    category=CATEGORY,
    summary="Days in port to load or discharge, from the rate, the terms and the turn time.",
    arguments=[CARGO, RATE, TERMS, TURN_HOURS],
    settings=PORT_SETTINGS,
    details="(cargo / rate + turn time) x the factor of the terms: SHINC, SSHINC and FHINC 1; SSHEX, "
    "TFHEX and FSHEX 1.4; SHEX and FHEX as set. EIU and UU change nothing.",
    examples=[Example((80_000, 20_000, "SHEX"), 5.09, 0.005, "Veson's help on estimated port days")],
)
def voyage_port_days(terms: str, settings: dict[str, Any], **arguments: Any) -> FloatArray:
    factor = voyage.terms_factor(terms, settings["shex_factor"])
    return voyage.port_days(**arguments, factor=factor, turn_in_terms=settings["turn_in_terms"])


_DEDUCTIONS = Number("deductions", "t", "Constants, bunkers and fresh water on board", 0, 50_000, usual=(20, 15_000))
_INTAKE = [common.DEADWEIGHT, _DEDUCTIONS]
_RIVER = [["summer_draft", 12.82], ["tpc", 58.8], ["max_draft", 11.5], ["water_density", 1]]
_AT_ITACOATIARA = (56_838, 1_652.6, [*_RIVER, ["fresh_water_allowance", 280]])


@worksheet_function(
    "VOYAGE_INTAKE",
    category=CATEGORY,
    summary="Tonnes of cargo that a ship can load: the least that deadweight, draft, holds and contract allow.",
    arguments=_INTAKE,
    settings=[*INTAKE_SETTINGS, *QUANTITY_SETTINGS],
    details="TPC is taken as the same at every draft, so check a deep cut against the deadweight scale.",
    examples=[Example(_AT_ITACOATIARA, 45_777.4, 0.05, "A published intake at Itacoatiara, with its 280 mm")],
)
def voyage_intake(settings: dict[str, Any], **ship: Any) -> FloatArray:
    return voyage.intake(**ship, **settings).cargo


@worksheet_function(
    "VOYAGE_INTAKE_LIMIT",
    category=CATEGORY,
    summary="Which limit sets VOYAGE_INTAKE for the same arguments: deadweight, draft, grain capacity or contract.",
    arguments=_INTAKE,
    settings=[*INTAKE_SETTINGS, *QUANTITY_SETTINGS],
    examples=[Example(_AT_ITACOATIARA, "draft", 0, "The same intake")],
)
def voyage_intake_limit(settings: dict[str, Any], **ship: Any) -> Any:
    return voyage.intake(**ship, **settings).binding
