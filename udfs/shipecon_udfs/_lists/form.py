"""What a list is read against: the inputs that its columns may give."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from shipecon_udfs._cells import Cell
from shipecon_udfs._parameters import Parameter


@dataclass(frozen=True, eq=False)
class ListForm:
    inputs: Mapping[str, Parameter]
    # Some of them are no inputs of the workbook or function, but stand for these. `combine` turns them into those.
    stand_for: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    combine: Callable[[dict[str, Any]], dict[str, Any]] = dict
    ends: tuple[str, str] = ("load_", "discharge_")  # how the names of the inputs for the two ports begin
    results: Collection[str] = ()
    labels: Mapping[str, str] = field(default_factory=dict)  # other headings for the inputs
    own_words: Mapping[str, str] = field(default_factory=dict)  # desks' words that have one meaning in this list
    ours: bool = True  # the names are our own, so a desk's word for one can be trusted and not only offered
    value: Callable[[str], Cell] = lambda name: None  # what an input is where it has no column
    needs_value: Callable[[str], bool] = lambda name: False  # a blank would pass for zero
    holds_clock: Callable[[str], bool] = lambda name: False  # its own cell shows hours and minutes
    where_listed: str = ""  # a sentence on how to see the names
