"""A voyage's EU charges, by leg and calendar year."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import Figure, FloatArray, floats
from shipecon._checks import require
from shipecon.emissions import ets_allowances, fueleu_balance
from shipecon.emissions._eu import LEAST_GROSS_TONNAGE
from shipecon.errors import IncompleteError
from shipecon.voyage._rotation import SailedLeg

PAYERS = ("owner", "charterer")
_DAY_ZERO, _EPOCH_YEAR = np.datetime64("1899-12-30"), 1970
_FUELS = ("main_fuel", "eca_fuel")


@dataclass(frozen=True, kw_only=True)
class Carbon:
    fuel_type: str
    eca_fuel_type: str
    gross_tonnage: Figure | None
    allowance_price: Figure | None  # euros
    euro_rate: Figure | None  # $ for a euro
    fueleu_price: Figure | None  # euros for a tonne of deficit, in place of the penalty
    earlier_deficits: Figure
    ets_paid_by: str
    fueleu_paid_by: str


def year_of(serial_date: Figure) -> FloatArray:
    days = np.floor(np.nan_to_num(serial_date)).astype("timedelta64[D]")
    return floats((_DAY_ZERO + days).astype("datetime64[Y]").astype(int) + _EPOCH_YEAR)


def _new_year(year: FloatArray) -> FloatArray:
    return floats((year - _EPOCH_YEAR).astype("datetime64[Y]").astype("datetime64[D]") - _DAY_ZERO)


def eu_charges(sailed: Sequence[SailedLeg], carbon: Carbon) -> tuple[FloatArray, FloatArray]:
    """ETS and FuelEU cost in dollars, whoever pays. The last axis runs over the legs."""
    first_year = year_of(sailed[0].sea.start)
    new_year = _new_year(first_year + 1)
    in_time = sailed[-1].port.end <= _new_year(first_year + 2)
    require(in_time, "The voyage runs into a third calendar year. Check its days.")
    applies = True if carbon.gross_tonnage is None else carbon.gross_tonnage >= LEAST_GROSS_TONNAGE
    years = [
        [_by_leg([_in_scope(one, fuel, new_year, later) * applies for one in sailed]) for fuel in _FUELS]
        for later in (False, True)
    ]
    ets = fueleu = np.zeros_like(years[0][0])
    if not any(tonnes.any() for year in years for tonnes in year):
        return ets, fueleu
    if carbon.allowance_price is None or carbon.euro_rate is None:
        raise IncompleteError("The voyage calls in the EU, so allowance_price and euro_rate are needed. Give both.")
    for later, tonnes in enumerate(years):
        year, deficits = _each_leg(first_year + later), _each_leg(carbon.earlier_deficits)
        fuels = list(zip(tonnes, (carbon.fuel_type, carbon.eca_fuel_type), strict=True))
        ets = ets + sum(ets_allowances(burnt, kind, year) for burnt, kind in fuels) * _each_leg(carbon.allowance_price)
        whole = fueleu_balance([(burnt.sum(-1, keepdims=True), kind) for burnt, kind in fuels], year, deficits)
        price = whole.penalty_rate if carbon.fueleu_price is None else _each_leg(carbon.fueleu_price)
        fueleu = fueleu - np.where(whole.balance < 0, fueleu_balance(fuels, year).balance * price, 0)
    return ets * _each_leg(carbon.euro_rate), fueleu * _each_leg(carbon.euro_rate)


def _by_leg(figures: Sequence[Figure]) -> FloatArray:
    return np.stack(np.broadcast_arrays(*figures), axis=-1)


def _each_leg(figure: Figure) -> FloatArray:
    return floats(figure)[..., np.newaxis]


def _in_scope(one: SailedLeg, fuel: str, new_year: Figure, later: bool) -> FloatArray:
    """Tonnes in the first year or the later. A spell that spans New Year is split by time."""
    tonnes = floats(0)
    for spell in (one.sea, one.port):
        late = np.clip((spell.end - new_year) / np.where(spell.days > 0, spell.days, np.inf), 0, 1)
        tonnes = tonnes + (late if later else 1 - late) * getattr(spell, fuel) * spell.eu_scope
    return tonnes
