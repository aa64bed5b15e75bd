"""A voyage's carbon charges, spell by spell."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import Figure, FloatArray, floats, priced
from shipecon._checks import require
from shipecon._dates import DAY_ZERO
from shipecon.emissions import ets_allowances, fueleu_balance
from shipecon.emissions._eu import LEAST_GROSS_TONNAGE, cleanest_first, fuel_energy
from shipecon.emissions._scope import HALF, Scope
from shipecon.emissions._uk import UK_ETS_FROM, uk_allowances
from shipecon.errors import IncompleteError
from shipecon.voyage._rotation import SailedLeg

PAYERS = ("owner", "charterer")
_DAY_ZERO, _EPOCH_YEAR = np.datetime64(DAY_ZERO.date()), 1970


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
    fueleu_eea_date: float | None = None  # when Norway and Iceland join FuelEU
    cleanest_first: bool = False
    uk_allowance_price: Figure | None = None  # pounds
    pound_rate: Figure | None = None  # $ for a pound
    ukets_paid_by: str = "owner"


@dataclass(frozen=True)
class Charges:
    """Dollars, whoever pays. The last axis runs over the spells of each leg in turn."""

    ets: FloatArray
    fueleu: FloatArray
    ukets: FloatArray


def year_of(serial_date: Figure) -> FloatArray:
    days = np.floor(np.nan_to_num(serial_date)).astype("timedelta64[D]")
    return floats((_DAY_ZERO + days).astype("datetime64[Y]").astype(int) + _EPOCH_YEAR)


def _new_year(year: FloatArray) -> FloatArray:
    return floats((year - _EPOCH_YEAR).astype("datetime64[Y]").astype("datetime64[D]") - _DAY_ZERO)


def by_spell(figures: Iterable[Figure]) -> FloatArray:
    return floats(np.stack(np.broadcast_arrays(*figures), axis=-1))


def _each(figure: Figure) -> FloatArray:
    return floats(figure)[..., np.newaxis]


class _Spells:
    """The spells side by side."""

    def __init__(self, sailed: Sequence[SailedLeg], carbon: Carbon) -> None:
        spells = [spell for leg in sailed for spell in leg.spells]
        self._end, self._days = by_spell(spell.end for spell in spells), by_spell(spell.days for spell in spells)
        self.scope = Scope(*map(by_spell, zip(*(vars(spell.scope).values() for spell in spells), strict=True)))
        self.fuels = [
            (by_spell(spell.main_fuel for spell in spells), carbon.fuel_type),
            (by_spell(spell.eca_fuel for spell in spells), carbon.eca_fuel_type),
        ]
        self.first_year = _each(year_of(sailed[0].sea.start))
        self.late = self.share_after(_new_year(self.first_year + 1))

    def share_after(self, moment: Figure) -> FloatArray:
        """A spell that spans a change of rule is split by time."""
        return floats(np.clip((self._end - moment) / np.where(self._days > 0, self._days, np.inf), 0, 1))

    def burn_any(self, share: FloatArray) -> bool:
        return any((tonnes * share).any() for tonnes, _ in self.fuels)


def carbon_charges(sailed: Sequence[SailedLeg], carbon: Carbon) -> Charges:
    in_time = sailed[-1].port.end <= _new_year(year_of(sailed[0].sea.start) + 2)
    require(in_time, "The voyage runs into a third calendar year. Check its days.")
    spells, tonnage = _Spells(sailed, carbon), _each(np.inf if carbon.gross_tonnage is None else carbon.gross_tonnage)
    trades = tonnage >= LEAST_GROSS_TONNAGE
    ets = fueleu = ukets = np.zeros_like(spells.late)
    if spells.burn_any(share := spells.scope.ets * trades):
        if carbon.allowance_price is None or carbon.euro_rate is None:
            raise IncompleteError("The voyage calls in the EU, so allowance_price and euro_rate are needed. Give both.")
        for later, part in enumerate((1 - spells.late, spells.late)):
            ets = ets + sum(ets_allowances(*fuel, spells.first_year + later, share * part) for fuel in spells.fuels)
        ets = priced(ets, _each(carbon.allowance_price * carbon.euro_rate))
        fueleu = priced(_fueleu(spells, carbon) * (tonnage > LEAST_GROSS_TONNAGE), _each(carbon.euro_rate))
    if spells.burn_any(share := spells.scope.uk * spells.share_after(UK_ETS_FROM) * trades):
        if carbon.uk_allowance_price is None or carbon.pound_rate is None:
            raise IncompleteError(
                "The voyage calls in the UK, so uk_allowance_price and pound_rate are needed. Give both."
            )
        price = _each(carbon.uk_allowance_price * carbon.pound_rate)
        ukets = priced(sum(uk_allowances(*fuel, share) for fuel in spells.fuels), price)
    return Charges(ets, fueleu, ukets)


def _fueleu(spells: _Spells, carbon: Carbon) -> FloatArray:
    """Euros. Each year's mix of fuels sets the price of its deficit, and a surplus earns nothing."""
    late, scope, cost = spells.late, spells.scope, floats(0)
    joined = floats(0) if carbon.fueleu_eea_date is None else spells.share_after(carbon.fueleu_eea_date)
    for later, (part, after) in enumerate(((1 - late, np.maximum(0, joined - late)), (late, np.minimum(joined, late)))):
        full, half = ((part - after) * (scope.fueleu == at) + after * (scope.fueleu_joined == at) for at in (1, HALF))
        counted: Sequence[Figure] = [HALF] * len(spells.fuels)
        if carbon.cleanest_first:
            pool = [((tonnes * half).sum(-1, keepdims=True), kind) for tonnes, kind in spells.fuels]
            counted = cleanest_first(pool, HALF * sum(fuel_energy(*fuel) for fuel in pool))
        pairs = zip(spells.fuels, counted, strict=True)
        fuels = [(tonnes * np.maximum(0, full + half * share), kind) for (tonnes, kind), share in pairs]
        year, totals = spells.first_year + later, [(tonnes.sum(-1, keepdims=True), kind) for tonnes, kind in fuels]
        whole = fueleu_balance(totals, year, _each(carbon.earlier_deficits))
        price = whole.penalty_rate if carbon.fueleu_price is None else _each(carbon.fueleu_price)
        cost = cost - np.where(whole.balance < 0, fueleu_balance(fuels, year).balance * price, 0)
    return cost
