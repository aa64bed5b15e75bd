"""The Baltic Exchange's standard ships, from a transcription of its Guide to Market Benchmarks, version 8.8.

The Handysize is from one extract of that Guide, with her 14 kn rows unconfirmed. Lengths and beams are those usual
for each class. Port fuel, constants, bunkers and water are our own round figures: the Baltic gives none. The choice
of speeds is ours too.
"""

from dataclasses import dataclass

from shipecon._spelling import folded

LIKENESS = 0.2  # of deadweight: how far a ship may be from the standard ship that she borrows from


@dataclass(frozen=True)
class StandardShip:
    """All that we know of a class. To add one, add its record at the end of STANDARD_SHIPS."""

    deadweight: float  # t
    summer_draft: float  # m
    tpc: float  # t/cm
    grain_capacity: float  # m3
    laden: tuple[tuple[float, float], ...]  # kn and t/day
    ballast: tuple[tuple[float, float], ...]
    length: float  # m, overall
    beam: float  # m
    port_idle_fuel: float  # t/day
    port_working_fuel: float
    gas_oil: float  # t/day, at sea and in port
    constants: float  # t
    bunkers_on_board: float  # t, at the deepest point
    fresh_water: float  # t
    laden_speed: float  # kn: the economical speeds at which she is estimated
    ballast_speed: float
    nicknames: tuple[str, ...] = ()  # a name that an earlier ship has stays hers
    # Whether she stands in for a ship given by deadweight alone. A later class must not, or saved results would move.
    found_by_deadweight: bool = False

    @property
    def sea_gas_oil(self) -> float:
        return self.gas_oil

    @property
    def port_gas_oil(self) -> float:
        return self.gas_oil


STANDARD_SHIPS = {
    "Capesize 182": StandardShip(
        182_000,
        18.2,
        123,
        199_500,
        ((11, 29), (12, 36), (13, 44), (14, 52)),
        ((11, 23), (12, 29), (13, 36), (14, 44)),
        length=292,
        beam=45,
        port_idle_fuel=3,
        port_working_fuel=3.5,
        gas_oil=0,
        constants=500,
        bunkers_on_board=3_000,
        fresh_water=300,
        laden_speed=12,
        ballast_speed=13,
        nicknames=("Capesize", "Cape", "Capes", "Capesizer"),
        found_by_deadweight=True,
    ),
    "Kamsarmax 82": StandardShip(
        82_500,
        14.43,
        70.5,
        97_000,
        ((11.5, 22), (13.5, 33)),
        ((12.5, 23), (14, 31)),
        length=229,
        beam=32.25,
        port_idle_fuel=3,
        port_working_fuel=3.5,
        gas_oil=0.1,
        constants=400,
        bunkers_on_board=1_200,
        fresh_water=200,
        laden_speed=11.5,
        ballast_speed=12.5,
        nicknames=("Kamsarmax", "Kmax", "Kamsar", "Kmx"),
        found_by_deadweight=True,
    ),
    "Supramax 63": StandardShip(
        63_500,
        13.418,
        61.4,
        80_500,
        ((11, 16.5), (12, 20), (13, 24), (14, 29)),
        ((11, 14), (12, 17), (13, 21), (14, 25)),
        length=200,
        beam=32.24,
        port_idle_fuel=2.5,
        port_working_fuel=5,
        gas_oil=0.1,
        constants=350,
        bunkers_on_board=1_000,
        fresh_water=200,
        laden_speed=12,
        ballast_speed=13,
        nicknames=("Supramax", "Ultramax", "Supra", "Ultra", "Smax", "Umax", "Smx", "Umx", "Ultramax 63"),
        found_by_deadweight=True,
    ),
    "Handysize 38": StandardShip(
        38_200,
        10.538,
        49,
        47_125,
        ((12, 18), (14, 26)),
        ((12, 17), (14, 24)),
        length=180,
        beam=29.8,
        port_idle_fuel=2.5,
        port_working_fuel=4,
        gas_oil=0.1,
        constants=300,
        bunkers_on_board=700,
        fresh_water=150,
        laden_speed=12,
        ballast_speed=12,
        nicknames=("Handysize", "Handy", "Hsize", "Hdy"),
        found_by_deadweight=True,
    ),
}


def ship_names() -> dict[str, str]:
    """Each folded name and nickname, with the standard ship that it means."""
    latest_first = reversed(STANDARD_SHIPS.items())
    return {folded(spelling): name for name, ship in latest_first for spelling in (*ship.nicknames, name)}


def nearest_standard_ship(deadweight: float) -> str | None:
    """The class that fills the blanks of a ship of this deadweight, if one is near enough."""
    ships = ((name, ship) for name, ship in STANDARD_SHIPS.items() if ship.found_by_deadweight)
    gap, name = min((abs(deadweight / ship.deadweight - 1), name) for name, ship in ships)
    return name if gap <= LIKENESS else None
