"""The voyage estimate: from a sailed rotation to what it earns."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import Figure, priced
from shipecon._checks import caution, require
from shipecon.emissions import co2_factor
from shipecon.voyage._bunkers import Bunkers, bunker_cost
from shipecon.voyage._charges import Carbon, carbon_charges
from shipecon.voyage._earnings import gross_tce
from shipecon.voyage._intake import HALF_A_TONNE
from shipecon.voyage._measures import DAYS_IN_HIRE_MONTH
from shipecon.voyage._rotation import SailedLeg
from shipecon.voyage._warnings import warn_if_freight_is_twice


@dataclass(frozen=True, kw_only=True)
class Money:
    """Give a new field no default, so that every caller has to say what it is."""

    freight: Figure
    lump_sum: Figure
    ballast_bonus: Figure
    demurrage: Figure
    despatch: Figure
    address_commission: Figure
    brokerage: Figure
    freight_tax: Figure
    bunkers: Bunkers
    hold_cleaning: Figure
    cve: Figure  # communications, victualling and entertainment, for 30 days
    other_costs: Figure
    hire: Figure
    hire_commission: Figure
    tc_commission: Figure
    target_tce: Figure | None
    demurrage_rate: Figure  # $/day, earned by the days that she waits for a berth

    def sundry_costs(self, days: Figure) -> Figure:
        """For so many days on the owner's account. A cost that is added here reaches the trip and the fleet too."""
        return self.hold_cleaning + self.other_costs + self.cve * days / DAYS_IN_HIRE_MONTH


@dataclass(frozen=True, kw_only=True)
class VoyageAccount:
    """Each line of the sum. Where an input is an array, so is each line that it moves."""

    tce: Figure
    gross_tce: Figure
    profit: Figure
    break_even_freight: Figure
    voyage_days: Figure
    sea_days: Figure
    port_days: Figure
    cargo: Figure
    gross_freight: Figure
    net_revenue: Figure
    bunker_cost: Figure
    port_costs: Figure
    canal_costs: Figure
    ets_cost: Figure
    fueleu_cost: Figure
    sundry_costs: Figure
    voyage_costs: Figure
    hire_cost: Figure
    main_fuel_burnt: Figure
    eca_fuel_burnt: Figure
    co2_emitted: Figure
    break_even_lump_sum: Figure
    hire_payable: Figure  # the gross hire that leaves no profit
    demurrage_earned: Figure
    ukets_cost: Figure


def account(sailed: Sequence[SailedLeg], cargo: Figure, money: Money, carbon: Carbon) -> VoyageAccount:
    spells = [spell for leg in sailed for spell in leg.spells]
    days = sum(spell.days for spell in spells)
    main_fuel, eca_fuel = sum(spell.main_fuel for spell in spells), sum(spell.eca_fuel for spell in spells)
    ets, fueleu, ukets = (charge.sum(axis=-1) for charge in vars(carbon_charges(sailed, carbon)).values())
    main_cargo, part_freight = _part_cargoes(sailed, cargo)
    gross_freight = main_cargo * money.freight + part_freight + money.lump_sum
    demurrage = money.demurrage + money.demurrage_rate * sum(leg.demurrage_days for leg in sailed)
    revenue = gross_freight + demurrage + money.ballast_bonus
    commission = money.address_commission + money.brokerage
    net_revenue = revenue * (1 - commission) - gross_freight * money.freight_tax - money.despatch
    costs = {
        "bunker_cost": bunker_cost(sailed, money.bunkers, main_fuel, eca_fuel),
        "port_costs": sum(leg.planned.cost for leg in sailed if leg.planned.activity != "canal"),
        "canal_costs": sum(
            leg.planned.cost * (leg.planned.activity == "canal") + leg.planned.canal_dues for leg in sailed
        ),
        "ets_cost": priced(carbon.ets_paid_by == "owner", ets),
        "fueleu_cost": priced(carbon.fueleu_paid_by == "owner", fueleu),
        "ukets_cost": priced(carbon.ukets_paid_by == "owner", ukets),
        "sundry_costs": money.sundry_costs(days),
    }
    voyage_costs, net_hire = sum(costs.values()), money.hire * (1 - money.hire_commission)
    tce = (net_revenue - voyage_costs) / days
    target = net_hire if money.target_tce is None else money.target_tce
    freight_needed = gross_freight - part_freight + (target - tce) * days / (1 - commission - money.freight_tax)
    # A lump sum beside a rate stays. One that is the whole freight gives way to the rate.
    kept_lump_sum = np.where(money.freight != 0, money.lump_sum, 0)
    warn_if_freight_is_twice(money.lump_sum, main_cargo * money.freight)
    return VoyageAccount(
        tce=tce,
        gross_tce=gross_tce(tce, money.tc_commission),
        profit=(tce - net_hire) * days,
        break_even_freight=(freight_needed - kept_lump_sum) / main_cargo,
        voyage_days=days,
        sea_days=sum(leg.sea_days for leg in sailed),
        port_days=sum(leg.port_days for leg in sailed),
        cargo=cargo,
        gross_freight=gross_freight,
        net_revenue=net_revenue,
        **costs,
        voyage_costs=voyage_costs,
        hire_cost=net_hire * days,
        main_fuel_burnt=main_fuel,
        eca_fuel_burnt=eca_fuel,
        co2_emitted=main_fuel * co2_factor(carbon.fuel_type) + eca_fuel * co2_factor(carbon.eca_fuel_type),
        break_even_lump_sum=freight_needed,
        hire_payable=gross_tce(tce, money.hire_commission),
        demurrage_earned=demurrage,
    )


def _part_cargoes(sailed: Sequence[SailedLeg], cargo: Figure) -> tuple[Figure, Figure]:
    """The tonnes left at the voyage's own freight, and what the part cargoes earn."""
    parts = [
        (leg.planned.activity, leg.tonnes, leg.planned.freight) for leg in sailed if leg.planned.freight is not None
    ]
    require(
        len({activity for activity, *_ in parts}) < 2,
        "Part cargoes have a freight at both a load and a discharge port. Give them all at one end.",
    )
    rest = cargo - sum(tonnes for _, tonnes, _ in parts)
    require(rest > HALF_A_TONNE, "Every part cargo has its own freight. Leave one blank, to take the voyage's.")
    return rest, sum(tonnes * freight for _, tonnes, freight in parts)


def last_moment(cancelling: Figure) -> Figure:
    """A cancelling date with no time runs to the end of its day."""
    return cancelling + (cancelling % 1 == 0)


def check_laycan(sailed: Sequence[SailedLeg], laydays: Figure | None, cancelling: Figure | None) -> None:
    """Warn if she reaches the first load port too late."""
    if cancelling is None:
        return
    last = last_moment(cancelling)
    require(laydays is None or laydays <= last, "laydays is after cancelling. Check the two dates.")
    late = next(leg.sea.end for leg in sailed if leg.planned.activity == "load") - last
    caution(late > 1e-6, "She misses the cancelling date by {late:.1f} days.", late=late)
