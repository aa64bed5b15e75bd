"""What the fuel burnt costs, first in and first out, and whether it lasts."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import Figure, priced
from shipecon._checks import caution, require
from shipecon.voyage._intake import HALF_A_TONNE
from shipecon.voyage._rotation import SailedLeg

Lot = tuple[Figure, Figure | None]  # tonnes, and their own price if they have one


@dataclass(frozen=True, kw_only=True)
class Bunkers:
    """Fuel with no price of its own, and any that she burns beyond her lots, is at the voyage's price."""

    fuel_price: Figure
    eca_fuel_price: Figure
    fuel_on_board: Figure | None = None  # at the start
    fuel_on_board_price: Figure | None = None
    eca_fuel_on_board: Figure | None = None
    eca_fuel_on_board_price: Figure | None = None


def _lots(sailed: Sequence[SailedLeg], bunkers: Bunkers) -> tuple[list[Lot], list[Lot]]:
    """Main and ECA fuel, in the order in which they come on board."""
    main: list[Lot] = [(_or_nil(bunkers.fuel_on_board), bunkers.fuel_on_board_price)]
    eca: list[Lot] = [(_or_nil(bunkers.eca_fuel_on_board), bunkers.eca_fuel_on_board_price)]
    main += [(leg.planned.stem, leg.planned.stem_price) for leg in sailed]
    eca += [(leg.planned.eca_stem, leg.planned.eca_stem_price) for leg in sailed]
    return main, eca


def _or_nil(tonnes: Figure | None) -> Figure:
    return 0 if tonnes is None else tonnes


def bunker_cost(sailed: Sequence[SailedLeg], bunkers: Bunkers, main_fuel: Figure, eca_fuel: Figure) -> Figure:
    """The cost of the first so many tonnes of each fuel."""
    cost: Figure = 0
    prices = bunkers.fuel_price, bunkers.eca_fuel_price
    for left, price, lots in zip((main_fuel, eca_fuel), prices, _lots(sailed, bunkers), strict=True):
        cost = cost + priced(left, price)
        for tonnes, own_price in lots:
            burnt = np.minimum(left, tonnes)
            left = left - burnt
            if own_price is not None:
                require(tonnes > 0, "A stem, or the fuel on board, has a price and no tonnes. Give its tonnes.")
                cost = cost + burnt * (own_price - price)
    return cost


def warn_if_fuel_runs_out(sailed: Sequence[SailedLeg], bunkers: Bunkers, bunkers_on_board: Figure) -> None:
    """Only what is given is judged. At a bunker call with no stem she is taken to buy what she needs."""
    is_open = np.cumsum([False, *(_takes_what_she_needs(leg) for leg in sailed)]) > 0
    stocks = {"main fuel": ("main_fuel", bunkers.fuel_on_board), "ECA fuel": ("eca_fuel", bunkers.eca_fuel_on_board)}
    spare = bunkers_on_board
    for (words, (fuel, at_start)), lots in zip(stocks.items(), _lots(sailed, bunkers), strict=True):
        left, short = _or_nil(at_start), np.zeros(())
        for index, (sailed_leg, (stem, _)) in enumerate(zip(sailed, lots[1:], strict=True)):
            sea, wait, port = (getattr(spell, fuel) for spell in sailed_leg.spells)
            # She must reach the port on what she has, and its stem then serves the stay.
            short = np.maximum(short, (sea - left) * ~is_open[index])
            left = left + stem - sea - wait - port
            short = np.maximum(short, -left * ~is_open[index + 1])
        spare = spare + left
        if at_start is not None:
            sentence = f"She runs {{short:,.0f}} t short of {words}. Give more on board, or a stem in time."
            caution(short > HALF_A_TONNE, sentence, short=short)
    if bunkers.fuel_on_board is None and not is_open[-1]:
        caution(
            (bunkers_on_board > 0) & (spare < -HALF_A_TONNE),
            "She burns {short:,.0f} t more than she has or takes. Give more bunkers on board, a stem or a bunker call.",
            short=-spare,
        )


def _takes_what_she_needs(leg: SailedLeg) -> bool:
    return leg.planned.activity == "bunker" and not np.any(leg.planned.stem + leg.planned.eca_stem)
