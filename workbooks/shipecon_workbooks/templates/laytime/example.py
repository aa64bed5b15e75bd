"""The example: a Supramax with soya beans, which earns despatch at Santos and goes on demurrage at Chattogram."""

from typing import Any

CHARTER: dict[str, Any] = {
    "vessel": "MV Example Trader",
    "owners": "Example Shipping",
    "charterers": "Example Grain",
    "charter_party": "12 Feb 2027",
    "demurrage_rate": 18_650,
    "despatch_on": "working time saved",
    "reversible": False,
    "turn_time_on_demurrage": False,
    "round_to_minute": False,
}
PORTS: list[dict[str, Any]] = [
    {
        "name": "Santos",
        "cargo": 55_080,
        "rate": 9_180,
        "terms": "SSHEX UU",
        "turn_hours": 12,
        "notice": "17/03/27",
        "notice_time": "0830",
        "completed": "24/03/27",
        "completed_time": "1640",
        "weekend_from": "Fri 17:00",
        "weekend_to": "Mon 08:00",
    },
    {
        "name": "Chattogram",
        "cargo": 55_080,
        "rate": 6_885,
        "terms": "FHEX EIU",
        "turn_hours": 24,
        "notice": "27 Apr 2027 1015 LT",
        "completed": "11 May 2027 1830 LT",
    },
]
FACTS: list[list[Any]] = [
    ["Santos", "18/03/27", "0210", None, "0545", None, "Rain"],
    [None, None, "1400", None, "1530", None, "Shifting to berth"],
    [None, "20/03/27", "0700", None, "1900", None, "Loading", "worked"],
    [None, "22/03/27", "2200", "23/03/27", "0330", None, "Rain"],
    ["Chattogram", "29 Apr 2027", "13.00", None, "24:00", 0.75, "One of four cranes down", "ship fault"],
    [None, "1 May 2027", None, None, None, None, "May Day", "holiday"],
    [None, "4 May 2027", "0600", None, "2000", None, "Swell, no lighters"],
    [None, None, "1500", None, "2230", None, "Rain"],
    [None, "10 May 2027", "0900", None, "1300", None, "Rain"],
    [None, "11 May 2027", "0200", None, "0500", None, "Generator failure", "ship fault"],
]
