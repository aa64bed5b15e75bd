"""The worked example: five ships of our own and two from the market, against eight cargoes. All of it is invented."""

import datetime as dt
from typing import Any


def _day(day: int, month: int = 1) -> dt.date:
    return dt.date(2027, month, day)


def _rows(columns: str, *rows: tuple[Any, ...]) -> list[dict[str, Any]]:
    return [dict(zip(columns.split(), row[:-1], strict=True)) | row[-1] for row in rows]


SHIPS = _rows(
    "name standard_ship open_port open_date hire",
    ("Example Alder", "Kamsarmax 82", "Qingdao", _day(4), 14_500, {}),
    ("Example Birch", "Kamsarmax 82", "Singapore", _day(9), 15_250, {}),
    ("Example Cedar", "Kamsarmax 82", "Rotterdam", _day(12), 16_000, {}),
    ("Example Hazel", "Supramax 63", "Chittagong", _day(7), 13_250, {}),
    ("Example Larch", "Supramax 63", "Houston", _day(15), 14_750, {}),
    ("Market Maple", "Kamsarmax 82", "Kaohsiung", _day(10), 16_750, {"market": True}),
    ("Market Rowan", "Kamsarmax 82", "Busan", _day(8), None, {"market": True}),
)
_TERMS = "name commodity quantity tolerance load_port discharge_port laydays cancelling freight"
_CARGOES = _rows(
    f"{_TERMS} load_rate discharge_rate port_costs",
    (
        *("Santos soya", "Soya beans", 66_000, 0.1, "Santos", "Qingdao", _day(1, 2), _day(14, 2), 38.5),
        *(8_000, 8_000, 135_000, {"load_terms": "SSHEX", "load_waiting": 4, "waiting_high": 15, "max_draft": 13.3}),
    ),
    (
        *("Newcastle coal", "Coal", 75_000, 0.1, "Newcastle, AU", "Kaohsiung", _day(18), _day(28), 16.25),
        *(25_000, 20_000, 145_000, {"committed": True, "load_waiting": 2}),
    ),
    (
        *("Indo coal", "Coal", 75_000, 0.1, "Samarinda", "Guangzhou", _day(13), _day(20), 8.6),
        *(15_000, 20_000, 75_000, {"discharge_waiting": 1}),
    ),
    (
        *("Kamsar bauxite", "Bauxite", 75_000, 0.1, "Kamsar", "Aughinish", _day(20), _day(30), 15.5),
        *(20_000, 18_000, 160_000, {}),
    ),
    (
        *("Gulf corn", "Maize", 55_000, 0.1, "New Orleans", "Kashima", _day(16), _day(25), 42),
        *(10_000, 8_000, 230_000, {"load_terms": "SSHEX", "load_waiting": 2}),
    ),
    (
        *("Paradip ore", "Iron ore", 55_000, 0.1, "Paradip", "Rizhao", _day(8), _day(15), 13.75),
        *(15_000, 20_000, 110_000, {"discharge_waiting": 2}),
    ),
    (
        *("NoPac wheat", "Wheat", 66_000, 0.1, "Vancouver, CA", "Incheon", _day(20), _day(27), 22.5),
        *(10_000, 8_000, 150_000, {}),
    ),
    (
        *("RBCT coal", "Coal", 75_000, 0.1, "Richards Bay", "Mundra", _day(25), _day(5, 2), None),
        *(30_000, 25_000, 120_000, {}),
    ),
)
# A dollar either way, and up to six days of waiting, where the cargo does not say otherwise.
CARGOES = [
    {"freight_low": row["freight"] - 1, "freight_high": row["freight"] + 1, "waiting_low": 0, "waiting_high": 6} | row
    if row["freight"]
    else row
    for row in _CARGOES
]
PRICES = {
    "fuel_price": 512,
    "eca_fuel_price": 735,
    "suez_dues": 230_000,
    "panama_dues": 210_000,
    "allowance_price": 76,
    "euro_rate": 1.15,
    "delay_at": "China",
    "fuel_price_low": 460,
    "fuel_price_high": 600,
}
PAIRS = [("Example Alder", None), ("Example Birch", None), ("Example Alder", "Santos soya")]
