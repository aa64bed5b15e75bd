"""How much cargo a ship can take, and what stops her taking more."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import caution, require, require_positive
from shipecon.errors import IncompleteError, UnknownNameError
from shipecon.voyage._warnings import FULL_BY_VOLUME, FULL_BY_WEIGHT

SEA_WATER, FRESH_WATER = 1.025, 1.0  # t/m3
MARK_SPACING = 1 / 48  # of the summer draft; it also stands for a fresh water allowance that is not given
LOAD_LINES = {"summer": 0, "winter": -1, "tropical": 1}
HALF_A_TONNE = 0.5  # cargo is typed in whole tonnes, and an intake is not one


@dataclass(frozen=True)
class Intake:
    cargo: FloatArray  # t
    binding: NDArray[np.str_]  # "deadweight", "draft", "grain capacity" or "contract"


def intake(
    deadweight: ArrayLike,
    deductions: ArrayLike,
    *,
    summer_draft: ArrayLike | None = None,
    tpc: ArrayLike | None = None,
    load_line: str = "summer",
    max_draft: ArrayLike | None = None,
    water_density: ArrayLike = SEA_WATER,
    fresh_water_allowance: ArrayLike | None = None,
    grain_capacity: ArrayLike | None = None,
    stowage_factor: ArrayLike | None = None,
    max_cargo: ArrayLike | None = None,
    quantity: ArrayLike | None = None,
    tolerance: ArrayLike = 0,
) -> Intake:
    """The least of what deadweight, draft, holds and contract allow.

    Args:
        deadweight: at the summer mark, t.
        deductions: constants, bunkers and fresh water, t.
        summer_draft: m.
        tpc: tonnes per centimetre of immersion.
        load_line: the mark that applies.
        max_draft: the tightest port or canal, m, in water of `water_density` t/m3.
        water_density: at that place.
        fresh_water_allowance: mm.
        grain_capacity: m3.
        stowage_factor: m3/t.
        max_cargo: the contract's most, t.
        quantity: the contract's quantity, t, more or less `tolerance` at the owner's option.
        tolerance: a fraction of the quantity.
    """
    require_positive(deadweight=deadweight, summer_draft=summer_draft, tpc=tpc, stowage_factor=stowage_factor)
    if load_line not in LOAD_LINES:
        raise UnknownNameError(f'load_line "{load_line}" is not known. Use one of {", ".join(LOAD_LINES)}.')
    at_summer_mark = floats(deadweight) - floats(deductions)
    limits = {"deadweight": at_summer_mark}
    if max_draft is None and np.any(floats(water_density) != SEA_WATER):
        raise IncompleteError("water_density is given, so max_draft is needed too. Give it, or clear the density.")
    if max_draft is not None or load_line != "summer":
        if summer_draft is None or tpc is None:
            raise IncompleteError("A max_draft, or a winter or tropical load_line, needs summer_draft and tpc too.")
        draft, tonnes_a_metre = floats(summer_draft), 100 * floats(tpc)
        if marks := LOAD_LINES[load_line]:
            limits["deadweight"] = at_summer_mark + marks * draft * MARK_SPACING * tonnes_a_metre
        if max_draft is not None:
            in_fresh = draft * MARK_SPACING if fresh_water_allowance is None else floats(fresh_water_allowance) / 1_000
            sinkage = in_fresh * (SEA_WATER - floats(water_density)) / (SEA_WATER - FRESH_WATER)
            limits["draft"] = at_summer_mark - (draft - floats(max_draft) + sinkage) * tonnes_a_metre
    if stowage_factor is not None:
        if grain_capacity is None:
            raise IncompleteError("stowage_factor is given, so grain_capacity is needed too. Give it, or clear both.")
        limits["grain capacity"] = floats(grain_capacity) / floats(stowage_factor)
    if quantity is None and np.any(tolerance):
        raise IncompleteError("tolerance is given, so quantity is needed too. Give it, or clear the tolerance.")
    offered = np.inf if quantity is None else floats(quantity) * (1 + floats(tolerance))
    if max_cargo is not None or quantity is not None:
        limits["contract"] = np.minimum(offered, np.inf if max_cargo is None else max_cargo)
    tonnes = np.stack(np.broadcast_arrays(*limits.values()))
    tonnes[1:][np.isnan(tonnes[1:])] = np.inf  # among many ships, a limit that one of them cannot work out
    found = Intake(tonnes.min(axis=0), np.array(list(limits))[tonnes.argmin(axis=0)])
    require(
        found.cargo > 0,
        "The {binding} limit leaves {cargo:,.0f} t for cargo. Check it, and the constants, bunkers and water.",
        **vars(found),
    )
    by_weight, by_volume = limits["deadweight"], limits.get("grain capacity", floats(np.inf))
    caution(
        (found.cargo < FULL_BY_WEIGHT * by_weight) & (found.cargo < FULL_BY_VOLUME * by_volume),
        "{limit} holds her cargo to {cargo:,.0f} t, where she could lift {full:,.0f} t. Change or clear it, unless a "
        "part cargo is meant.",
        limit=np.where(
            found.binding == "draft", "max_draft", np.where(found.cargo == offered, "quantity", "max_cargo")
        ),
        cargo=found.cargo,
        full=np.minimum(by_weight, by_volume),
    )
    if quantity is not None:
        least = floats(quantity) * (1 - floats(tolerance))
        caution(
            found.cargo < least - HALF_A_TONNE,
            "She lifts {cargo:,.0f} t, and the contract's least is {least:,.0f} t. Check the quantity, its tolerance "
            "and her {binding} limit.",
            least=least,
            **vars(found),
        )
    return found
