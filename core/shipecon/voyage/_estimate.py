"""The voyage estimate: from a sailed rotation to what it earns."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import Figure
from shipecon._checks import caution, require
from shipecon.emissions import co2_factor
from shipecon.voyage._charges import Carbon, eu_charges
from shipecon.voyage._earnings import gross_tce
from shipecon.voyage._measures import DAYS_IN_HIRE_MONTH
from shipecon.voyage._rotation import SailedLeg
from shipecon.voyage._slips import warn_if_freight_is_twice


@dataclass(frozen=True, kw_only=True)
class Money:
    freight: Figure
    lump_sum: Figure
    ballast_bonus: Figure
    demurrage: Figure
    despatch: Figure
    address_commission: Figure
    brokerage: Figure
    freight_tax: Figure
    fuel_price: Figure
    eca_fuel_price: Figure
    hold_cleaning: Figure
    cve: Figure  # communications, victualling and entertainment, for 30 days
    other_costs: Figure
    hire: Figure
    hire_commission: Figure
    tc_commission: Figure
    target_tce: Figure | None


@dataclass(frozen=True, kw_only=True)
class Account:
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


def account(sailed: Sequence[SailedLeg], cargo: Figure, money: Money, carbon: Carbon) -> Account:
    spells = [spell for one in sailed for spell in (one.sea, one.port)]
    days = sum(spell.days for spell in spells)
    main_fuel, eca_fuel = sum(spell.main_fuel for spell in spells), sum(spell.eca_fuel for spell in spells)
    ets, fueleu = (charge.sum(axis=-1) for charge in eu_charges(sailed, carbon))
    gross_freight = cargo * money.freight + money.lump_sum
    revenue = gross_freight + money.demurrage + money.ballast_bonus
    commission = money.address_commission + money.brokerage
    net_revenue = revenue * (1 - commission) - gross_freight * money.freight_tax - money.despatch
    costs = {
        "bunker_cost": main_fuel * money.fuel_price + eca_fuel * money.eca_fuel_price,
        "port_costs": sum(one.leg.cost for one in sailed if one.leg.activity != "canal"),
        "canal_costs": sum(one.leg.cost for one in sailed if one.leg.activity == "canal"),
        "ets_cost": ets * (carbon.ets_paid_by == "owner"),
        "fueleu_cost": fueleu * (carbon.fueleu_paid_by == "owner"),
        "sundry_costs": money.hold_cleaning + money.other_costs + money.cve * days / DAYS_IN_HIRE_MONTH,
    }
    voyage_costs, net_hire = sum(costs.values()), money.hire * (1 - money.hire_commission)
    tce = (net_revenue - voyage_costs) / days
    target = net_hire if money.target_tce is None else money.target_tce
    freight_needed = gross_freight + (target - tce) * days / (1 - commission - money.freight_tax)
    # A lump sum beside a rate stays. One that is the whole freight gives way to the rate.
    kept_lump_sum = np.where(money.freight != 0, money.lump_sum, 0)
    warn_if_freight_is_twice(money.lump_sum, cargo * money.freight)
    return Account(
        tce=tce,
        gross_tce=gross_tce(tce, money.tc_commission),
        profit=(tce - net_hire) * days,
        break_even_freight=(freight_needed - kept_lump_sum) / cargo,
        voyage_days=days,
        sea_days=sum(one.sea.days for one in sailed),
        port_days=sum(one.port.days for one in sailed),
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
    )


def check_laycan(sailed: Sequence[SailedLeg], laydays: Figure | None, cancelling: Figure | None) -> None:
    """Warn if she reaches the first load port too late. A date with no time runs to the end of its day."""
    if cancelling is None:
        return
    last_moment = cancelling + (cancelling % 1 == 0)
    require(laydays is None or laydays <= last_moment, "laydays is after cancelling. Check the two dates.")
    late = next(one.sea.end for one in sailed if one.leg.activity == "load") - last_moment
    caution(late > 1e-6, "She misses the cancelling date by {late:.1f} days.", late=late)
