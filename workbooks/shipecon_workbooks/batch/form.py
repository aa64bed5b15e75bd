"""What a list is read against: the inputs that its columns may give."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from shipecon_udfs.internal.calls import Cell
from shipecon_udfs.internal.parameters import Parameter


@dataclass(frozen=True)
class Form:
    """For a list that no workbook stands behind, `Form(parameters, parameters.__getitem__)` is enough."""

    inputs: Collection[str]
    parameter: Callable[[str], Parameter]
    results: Collection[str] = ()
    labels: Mapping[str, str] = field(default_factory=dict)  # other headings for the inputs
    ours: bool = True  # the names are our own, so a desk's word for one can be trusted and not only offered
    value: Callable[[str], Cell] = lambda name: None  # what an input is where it has no column
    needs_value: Callable[[str], bool] = lambda name: False  # a blank would pass for zero
    holds_clock: Callable[[str], bool] = lambda name: False  # its own cell shows hours and minutes
    where_listed: str = ""  # a sentence on how to see the names
