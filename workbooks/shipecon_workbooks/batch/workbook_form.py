"""A workbook's inputs as a list's columns may give them, with those that only a desk's list has."""

from collections import ChainMap
from functools import partial
from typing import Any

from shipecon_udfs.internal import vocabulary
from shipecon_udfs.internal.lists import IN_VOYAGES, ListForm
from shipecon_udfs.internal.parameters import Parameter, Text
from shipecon_udfs.internal.reading import LAYCAN
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_udfs.internal.voyage import COMMISSION, ROTATION
from shipecon_workbooks.calculation.calculator import Calculator

_COSTS = ("leg_1_cost", "leg_2_cost")
_COST = next(column for column in ROTATION.columns if column.name == "cost")
# The columns that the fleet has, and the inputs of the voyage estimate that each stands for.
_OF_A_DESK: dict[Parameter, tuple[str, ...]] = {
    Text(LAYCAN, "", "Laydays and cancelling", default=None): ("laydays", "cancelling"),
    COMMISSION.but(default=None): ("address_commission", "brokerage"),
    _COST.but(name="port_costs", default=None): _COSTS,
    **{
        vocabulary.CONSUMPTION.but(name=f"{condition}_consumption", default=None): (
            f"{condition}_consumption_1",
            f"{condition}_speed_1",
        )
        for condition in CONDITIONS
    },
}


def form_of(calculator: Calculator) -> ListForm:
    areas, ends = calculator.input_areas, calculator.ends
    usable = {
        parameter: inputs
        for parameter, inputs in _OF_A_DESK.items()
        if calculator.template_name == "voyage-estimate"
        and parameter.name not in areas
        and areas.keys() >= set(inputs)
        and (inputs != _COSTS or _COSTS[0].startswith(ends))
    }
    return ListForm(
        ChainMap({parameter.name: parameter for parameter in usable}, calculator.parameters),  # type: ignore[arg-type]
        {parameter.name: inputs for parameter, inputs in usable.items()},
        partial(_as_inputs, calculator) if usable else dict,
        ends,
        calculator.result_areas,
        calculator.labels,
        IN_VOYAGES if usable else {},
        ours=bool(calculator.template_name),
        value=lambda name: calculator.cells(areas[name])[0],
        needs_value=lambda name: name in areas and calculator.takes_blank_for_zero(name),
        holds_clock=lambda name: name in areas and calculator.document.is_clock(areas[name]),
        where_listed=f"`shipecon calc {calculator.document.label} --inputs` lists the names.",
    )


def _as_inputs(calculator: Calculator, values: dict[str, Any]) -> dict[str, Any]:
    """A blank commission keeps the workbook's two, as it does in the fleet. Other blanks empty their inputs."""
    values = dict(values)
    if LAYCAN in values:
        del values[LAYCAN]
        values = {"laydays": None, "cancelling": None} | values
    if (commission := values.pop("commission", None)) is not None:
        values |= {"address_commission": commission, "brokerage": 0.0}
    if "port_costs" in values:
        total = values.pop("port_costs")
        values = dict.fromkeys(_COSTS, total and total / 2) | values
    for condition in (condition for condition in CONDITIONS if f"{condition}_consumption" in values):
        burn, speed = values.pop(f"{condition}_consumption"), f"{condition}_speed"
        at_speed = values[speed] if speed in values else calculator.value(calculator.input_areas[speed])
        values |= {f"{condition}_consumption_1": burn, f"{speed}_1": burn and at_speed}
    return values
