"""Lists of ships and cargoes for tests, as the fleet functions take them."""

import datetime as dt

from shipecon.internal.dates import date_serial
from shipecon_udfs import FLEET_MATRIX

DAY = date_serial(dt.date(2027, 1, 4))
PRICES = {"fuel_price": 500, "eca_fuel_price": 700, "allowance_price": 80, "euro_rate": 1.1}
PRICES |= {"uk_allowance_price": 58, "pound_rate": 1.3, "suez_dues": 250_000, "panama_dues": 200_000}
SHIP = {"name": "Ash", "standard_ship": "Kamsarmax", "open_port": "Singapore", "open_date": DAY, "hire": 15_000}
CARGO = {
    **{"name": "Soya", "commodity": "Soya beans", "quantity": 66_000, "tolerance": 0.1},
    **{"load_port": "Santos", "discharge_port": "Qingdao", "laydays": DAY + 20, "cancelling": DAY + 40},
    **{"freight": 42, "commission": 0.05, "load_rate": 8_000, "discharge_rate": 8_000, "port_costs": 130_000},
}
_PORTS = ("Qingdao", "Singapore", "Santos", "Richards Bay", "Newcastle, AU", "Paradip", "Rotterdam")


def listed(*rows):
    """Headings and rows, from a dict for each row."""
    columns = list(dict.fromkeys(name for row in rows for name in row))
    return [columns, *([row.get(name) for name in columns] for row in rows)]


def records(table):
    return [dict(zip(table[0], row, strict=True)) for row in table[1:]]


def one_pair(result, ship=None, cargo=None, **settings):
    lists = listed(SHIP | (ship or {})), listed(CARGO | (cargo or {}))
    return FLEET_MATRIX(*lists, result, PRICES | settings)[1][1]


def random_desk(random, ships, cargoes):
    """Some pairs are late and some lose money. The last ship is from the market, and some cargoes are committed."""
    ship_rows = [
        SHIP
        | {"name": f"S{at}", "open_port": random.choice(_PORTS), "open_date": DAY + random.randint(0, 15)}
        | {"hire": random.uniform(9_000, 22_000), "market": at == ships - 1}
        for at in range(ships)
    ]
    cargo_rows = [
        CARGO
        | dict(zip(("load_port", "discharge_port"), random.sample(_PORTS, 2), strict=True))
        | {"name": f"C{at}", "laydays": DAY + 10, "cancelling": DAY + random.randint(20, 50)}
        | {"freight": random.uniform(15, 45), "committed": random.random() < 0.35}
        for at in range(cargoes)
    ]
    return ship_rows, cargo_rows
