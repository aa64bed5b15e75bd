"""A port's facts."""

from typing import Any

from shipecon.internal import sea
from shipecon.internal.dates import date_serial, serial_date
from shipecon.internal.emissions import ZONES
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import NA, VALUE, Refusal
from shipecon_udfs._day_zero import to_workbook
from shipecon_udfs._function import Example
from shipecon_udfs._parameters import Choice, Date, PortName

CATEGORY = "Sea distances"


PORT = PortName("port", "", "The port")
DATE = Date("date", "", "The day of the voyage, which decides the ECAs in force", default=None)
_FACT = Choice(
    "fact",
    "",
    "What to give",
    ("name", "country", "latitude", "longitude", "zone", "in_eca", "eca", "eca_from", "locode", "source"),
    aliases={"lat": "latitude", "lon": "longitude", "carbon zone": "zone", "unlocode": "locode"},
    default="name",
)


@worksheet_function(
    "SEA_PORT",
    category=CATEGORY,
    summary="A fact about a port: the name as understood, country, position, carbon zone, or whether it is in an "
    "ECA. A column of ports against a row of facts gives a table.",
    arguments=[PORT, _FACT, DATE.but(name="call_date", help="The day of the call; only in_eca needs it")],
    most_results=100_000,
    details=f"`zone` is one of {', '.join(ZONES)}. `in_eca` is TRUE if the 0.10% sulphur limit of an ECA applies "
    "there on `call_date`. `eca` names the area, whether or not it is yet in force, and `eca_from` is its first day. "
    "`source` says where the position comes from.",
    examples=[
        Example(("Las Palmas", "zone"), "EU outermost", 0, "Article 349 of the EU treaty names the Canary Islands"),
        Example(("BRSSZ",), "Santos, BR", 0, "UN/LOCODE"),
    ],
)
def sea_port(port: str, fact: str, call_date: float | None) -> Any:
    found = sea.find_port(port)
    if fact == "in_eca":
        if call_date is None:
            raise Refusal(VALUE, "call_date is blank, and in_eca depends on it. Give the day of the call.")
        day = sea.ECA_DATES[sea.eca_period(serial_date(call_date).date())]
        return found.eca_from is not None and found.eca_from <= day
    if fact == "eca_from":
        if found.eca_from is None:
            raise Refusal(NA, f"{found.name} is in no ECA, present or adopted, so it has no eca_from.")
        return to_workbook(date_serial(found.eca_from))
    if fact == "locode":
        if not found.locodes:
            raise Refusal(NA, f"{found.name} has no UN/LOCODE on record.")
        return found.locodes[0]
    return {"name": found.label, "eca": found.eca or "none"}.get(fact) or getattr(found, fact)
