"""The same rotation as a time-charter trip: from delivery the charterer pays for fuel, ports, canals and carbon."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import Figure
from shipecon.voyage._bunkers import bunker_cost
from shipecon.voyage._charges import Carbon, by_spell, carbon_charges
from shipecon.voyage._estimate import Money, VoyageAccount
from shipecon.voyage._rotation import SailedLeg

AT_THE_START, AT_THE_LOAD_PORT = DELIVERIES = ("DOP", "APS")  # dropping the outward pilot, arrival pilot station


@dataclass(frozen=True, kw_only=True)
class Trip:
    trip_hire: Figure  # $/day, gross
    trip_bonus: Figure  # gross ballast bonus
    trip_commission: Figure  # on both
    trip_delivery: str


@dataclass(frozen=True, kw_only=True)
class TripAccount:
    trip_tce: Figure  # over all days, as the voyage's is
    trip_profit: Figure
    trip_days: Figure  # on hire
    equal_trip_hire: Figure  # at which it earns what the voyage does


def trip_account(
    sailed: Sequence[SailedLeg], voyage: VoyageAccount, money: Money, carbon: Carbon, trip: Trip
) -> TripAccount:
    days, before = _before_delivery(sailed, money, carbon) if trip.trip_delivery == AT_THE_LOAD_PORT else (0, 0)
    costs = before + money.sundry_costs(days)
    on_hire, kept = voyage.voyage_days - days, 1 - trip.trip_commission
    earnings = (trip.trip_hire * on_hire + trip.trip_bonus) * kept - costs
    return TripAccount(
        trip_tce=earnings / voyage.voyage_days,
        trip_profit=earnings - voyage.hire_cost,
        trip_days=on_hire,
        equal_trip_hire=((voyage.tce * voyage.voyage_days + costs) / kept - trip.trip_bonus) / on_hire,
    )


def _before_delivery(sailed: Sequence[SailedLeg], money: Money, carbon: Carbon) -> tuple[Figure, Figure]:
    """Days and cost until she is at the first load port and laydays have begun."""
    *stops, first = sailed[: 1 + [leg.planned.activity for leg in sailed].index("load")]
    spells = [spell for leg in sailed for spell in leg.spells]
    early = first.days_to_laydays / np.where(first.wait.days > 0, first.wait.days, 1)
    shares: list[Figure] = [*(1 for leg in stops for _ in leg.spells), 1, early]
    own = by_spell([*shares, *[0] * (len(spells) - len(shares))])
    days, main_fuel, eca_fuel = (
        (own * by_spell(getattr(spell, what) for spell in spells)).sum(-1) for what in ("days", "main_fuel", "eca_fuel")
    )
    charges = sum((own * charge).sum(-1) for charge in vars(carbon_charges(sailed, carbon)).values())
    dues = first.planned.canal_dues + sum(leg.planned.cost + leg.planned.canal_dues for leg in stops)
    return days, bunker_cost(sailed, money.bunkers, main_fuel, eca_fuel) + dues + charges
