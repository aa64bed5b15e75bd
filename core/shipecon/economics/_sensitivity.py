"""Which inputs move the best result most."""

from typing import Any

import numpy as np

from shipecon._arrays import floats
from shipecon._checks import caution, collecting, require
from shipecon.economics import _own as own
from shipecon.economics import _study
from shipecon.economics._optimum import Optimum, optimum
from shipecon.economics._study import Study

COLUMNS = ("input", "value", "low_value", "high_value", "result", "low_result", "high_result", "swing")
USUAL_CHANGE = 0.1

# These choose the ship, or say which ship her figures are for. They are not uncertain.
_NOT_RANKED = {*_study.LIMITS, "own_deadweight", "at_speed"}
_FLOORS = {"age": 1}
_CEILINGS = {"operating_days": 366, "propulsive_efficiency": 1, "service_power_ratio": 1, "end_value_ratio": 1}


def sensitivity(study: Study, change: float = USUAL_CHANGE) -> list[tuple[Any, ...]]:
    """Rows of `COLUMNS`, greatest swing first: each input is lowered and raised alone, and the ship chosen anew."""
    _study.require_one_case(study)
    require(0 < change < 1, "change is {change:g}, and must lie between 0 and 1.", change=change)
    best = optimum(study)
    result = float(_result(study, best))
    inputs = {name: float(floats(value)) for name, value in _study.inputs_of(study).items()}
    # What follows her size is moved by a factor, and shown as the best ship's figure.
    scales = {}
    for name in own.looked_up(study.assumptions):
        factor = inputs.setdefault(name + _study.FACTOR, 1)
        scales[name + _study.FACTOR] = float(own.figure(name, best.deadweight, study.assumptions)) / factor
    left_out = _left_out(study)
    inputs = {name: value for name, value in inputs.items() if name not in left_out}
    lows = [max(value * (1 - change), _FLOORS.get(name, -np.inf)) for name, value in inputs.items()]
    highs = [min(value * (1 + change), _CEILINGS.get(name, np.inf)) for name, value in inputs.items()]

    # Case (i, 0) lowers input i, and case (i, 1) raises it.
    changed, positions = np.transpose([lows, highs]), np.arange(len(inputs))[:, None]
    cases = {name: np.where(positions == at, changed, value) for at, (name, value) in enumerate(inputs.items())}
    with collecting() as findings:
        results = _result(study, optimum(study.but(**cases)))
    results = np.where(findings.spoilt(changed.shape), np.nan, results)
    caution(np.isnan(results).any(), "With some inputs changed, no ship can make the voyage. Try a smaller change.")

    swings = np.abs(results[:, 1] - results[:, 0])
    rows = [
        (
            name.removesuffix(_study.FACTOR),
            *(scales.get(name, 1) * np.r_[value, changed[at]]).tolist(),
            result,
            *results[at].tolist(),
            float(swings[at]),
        )
        for at, (name, value) in enumerate(inputs.items())
    ]
    # Rounded, so that inputs of equal effect keep their order on every processor. One that stops the voyage leads.
    return sorted(rows, key=lambda row: -np.inf if np.isnan(row[-1]) else -round(row[-1], 9))


def _result(study: Study, best: Optimum) -> Any:
    return best.rfr if study.objective == "cost" else best.profit_rate


def _left_out(study: Study) -> set[str]:
    names = _NOT_RANKED | own.idle_inputs(study.assumptions).keys()
    if study.objective == "cost":
        names.add("freight")
    if not own.is_fitted("ship_price", study.assumptions):
        names.add("price_factor")  # it would only repeat ship_price
    return names
