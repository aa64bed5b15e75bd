"""The EU's two charges on a ship's fuel. Sources: Directive (EU) 2023/959 (emissions trading)
and Regulation (EU) 2023/1805 (FuelEU Maritime)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import require_not_negative
from shipecon.emissions._cii import GRAMS_A_TONNE
from shipecon.emissions._fuels import eu_fuel

LEAST_GROSS_TONNAGE = 5_000  # emissions trading applies from it, and FuelEU above it

# Each figure holds from its year on.
ETS_SHARES = {2024: 0.4, 2025: 0.7, 2026: 1.0}
ETS_ALL_GASES_FROM = 2026
ETS_POTENTIALS = (28, 265)  # methane, nitrous oxide

FUELEU_CUTS = {2025: 0.02, 2030: 0.06, 2035: 0.145, 2040: 0.31, 2045: 0.62, 2050: 0.8}
FUELEU_REFERENCE = 91.16  # g CO2e/MJ
FUELEU_POTENTIALS = (25, 298)
PENALTY_A_TONNE = 2_400  # euros for the energy of a tonne of VLSFO
PENALTY_TONNE_ENERGY = 41_000  # MJ
PENALTY_RISE = 0.1  # for each earlier year in a row in deficit


@dataclass(frozen=True, kw_only=True)
class FuelEuBalance:
    energy: FloatArray  # MJ in scope
    intensity: FloatArray  # g CO2e/MJ, well to wake
    target: FloatArray
    balance: FloatArray  # t CO2e; a deficit is negative
    penalty_rate: FloatArray  # euros for each tonne of deficit
    penalty: FloatArray  # euros


def ets_allowances(fuel: ArrayLike, fuel_type: str, year: ArrayLike, scope: ArrayLike = 1) -> FloatArray:
    """Allowances to give up for tonnes of fuel burnt in `year`, of which the share `scope` counts.

    >>> round(float(ets_allowances(1, "HFO", 2026)), 4)
    3.1631
    """
    require_not_negative(fuel=fuel, scope=scope)
    kind = eu_fuel(fuel_type)
    factor = np.where(floats(year) >= ETS_ALL_GASES_FROM, kind.co2_equivalent(*ETS_POTENTIALS), kind.co2)
    return floats(fuel) * floats(scope) * factor * _in_force(ETS_SHARES, year)


def fueleu_balance(
    fuels: Iterable[tuple[ArrayLike, str]], year: ArrayLike, earlier_deficits: ArrayLike = 0
) -> FuelEuBalance:
    """The balance of a mix of fuels, given as tonnes in scope and type. Before 2025 it is zero.

    >>> round(float(fueleu_balance([(1, "HFO")], 2026).penalty), 2)
    62.21
    """
    energy = grams = floats(0)
    for tonnes, fuel_type in fuels:
        require_not_negative(fuel=tonnes)
        burnt = fuel_energy(tonnes, fuel_type)
        energy, grams = energy + burnt, grams + burnt * _intensity(fuel_type)
    target = FUELEU_REFERENCE * (1 - _in_force(FUELEU_CUTS, year))
    intensity = np.where(energy > 0, grams / np.where(energy > 0, energy, 1), target)
    balance = np.where(floats(year) >= min(FUELEU_CUTS), (target - intensity) * energy / GRAMS_A_TONNE, 0)
    rise = 1 + PENALTY_RISE * floats(earlier_deficits)
    rate = GRAMS_A_TONNE / (intensity * PENALTY_TONNE_ENERGY) * PENALTY_A_TONNE * rise
    penalty = np.where(balance < 0, -balance * rate, 0)
    return FuelEuBalance(
        energy=energy, intensity=intensity, target=target, balance=balance, penalty_rate=rate, penalty=penalty
    )


def cleanest_first(fuels: Sequence[tuple[ArrayLike, str]], energy: ArrayLike) -> list[FloatArray]:
    """The share of each fuel that FuelEU counts when `energy` MJ is filled from the lowest intensity up.

    Args:
        fuels: tonnes and type of all that is burnt on passages which count in part.
        energy: what is in scope of them.
    """
    shares, left = {}, floats(energy)
    for index in sorted(range(len(fuels)), key=lambda index: _intensity(fuels[index][1])):
        tonnes, fuel_type = fuels[index]
        burnt = fuel_energy(tonnes, fuel_type)
        taken = np.minimum(left, burnt)
        shares[index], left = taken / np.where(burnt > 0, burnt, 1), left - taken
    return [shares[index] for index in range(len(fuels))]


def fuel_energy(tonnes: ArrayLike, fuel_type: str) -> FloatArray:
    """MJ."""
    return floats(tonnes) * GRAMS_A_TONNE * eu_fuel(fuel_type).energy


def _intensity(fuel_type: str) -> float:
    kind = eu_fuel(fuel_type)
    return kind.well_to_tank + kind.co2_equivalent(*FUELEU_POTENTIALS) / kind.energy


def _in_force(figures: dict[int, float], year: ArrayLike) -> FloatArray:
    return floats(np.array([0, *figures.values()])[np.searchsorted(list(figures), floats(year), side="right")])
