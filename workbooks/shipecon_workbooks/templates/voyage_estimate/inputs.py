"""The estimate's inputs: the function's, and those that only the sheet has, for what it looks up."""

from shipecon.internal.common import folded
from shipecon.internal.voyage import CANALS, COMMODITY_NAMES, STOWAGE_FACTORS
from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal import voyage as declared
from shipecon_udfs.internal.parameters import Choice, Flag, Number, Parameter, Text
from shipecon_udfs.internal.speed import SETTING, STANDARD_SHIP
from shipecon_workbooks.kit import left_over
from shipecon_workbooks.kit.listed import Listed
from shipecon_workbooks.templates.voyage_estimate.listed_ports import listed_name

LEGS = 10
TABLE_ROWS = 5  # of a speed table
CANAL_CHOICES = (*CANALS, "Cape", "no Suez", "no Panama")
SHORT_DATE = "d mmm yy hh:mm"


def _commodity(name: str) -> str | None:
    return name if name.casefold() in map(str.casefold, STOWAGE_FACTORS) else COMMODITY_NAMES.get(folded(name))


_PORT = Listed("port", "", "Its name, from the list or from My ports", listed_name, default=None)
_OF_THE_FUNCTION = {parameter.name: parameter for parameter in (*declared.ARGUMENTS, *declared.SETTINGS)}
# Blank is allowed in these: it is looked up, or the status asks for it.
_MAY_BE_BLANK = ("deadweight", "freight", "start_date", "laden_speed", "ballast_speed")
_OF_THE_SHEET: list[Parameter] = [
    Text("ship_name", "", "For the record", default=None),
    Text("prepared_by", "", "For the printed page", default=None),
    Listed("cargo_name", "", "It sets the stowage factor", _commodity, default=None),
    _PORT.but(name="start_port", help="Where she is open"),
    Listed(
        "standard_ship", "", "A standard ship, or one from My ships", STANDARD_SHIP.find, labels_row=False, default=None
    ),
    Number("beam", "m", "With her draft, it decides which passages she can use", 5, 90, default=None),
    Flag("scrubber", "", "Yes if she may burn the main fuel in an ECA: a scrubber, or LNG", default=False),
    Flag("look_up", "", "With No, blanks count as nil for as long as every leg's miles are typed"),
    left_over.SWITCH,
    _OF_THE_FUNCTION["demurrage_rate"].but(help="Earned by the days under Waiting"),
    _OF_THE_FUNCTION["max_draft"].but(help="At the tightest port. Ports' limits are not looked up"),
    _OF_THE_FUNCTION["bunkers_on_board"].but(help="On sailing loaded. It cuts the cargo, and is not a cost"),
    common.SHIP_PRICE.but(help="Her value, for the voyage profit rate index", default=None),
    SETTING["min_speed"].but(help="The slowest that the what-ifs may go", low=1),
    *(_OF_THE_FUNCTION[name].but(low=0, default=None) for name in ("fuel_price", "eca_fuel_price")),
]
INPUTS = _OF_THE_FUNCTION | {name: _OF_THE_FUNCTION[name].but(default=None) for name in _MAY_BE_BLANK}
INPUTS |= {parameter.name: parameter for parameter in _OF_THE_SHEET}
_COLUMNS = {column.name: column for column in declared.ROTATION.columns}
LEG_INPUTS = _COLUMNS | {
    "port": _PORT,
    "terms": _COLUMNS["terms"].but(help="Blank is SHINC. SSHEX takes 1.4 times as long, and SHEX as on Details"),
    "extra_days": _COLUMNS["extra_days"].but(help="For the berth. With no rate, the whole stay"),
    "canal": Choice("canal", "", "Blank takes the shortest way that she fits. Cape takes neither canal", CANAL_CHOICES),
}
