"""The best ship as one input varies, or two."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shipecon.internal import economics
from shipecon.internal.common import caution, collecting
from shipecon.internal.economics import RESULTS
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import NA, NUM, VALUE, CellError, Grid, Refusal, is_blank
from shipecon_udfs._function import Example
from shipecon_udfs._functions.economics.rates import BASIS, CATEGORY, PRICES
from shipecon_udfs._functions.economics.study import (
    NO_FREIGHT,
    OBJECTIVE,
    STUDY_SETTINGS,
    TRADE,
    lacks_freight,
    study_of,
)
from shipecon_udfs._parameters import Choice
from shipecon_udfs._ranges import Whole, read_value

INPUTS = {parameter.name: parameter for parameter in (*TRADE, *STUDY_SETTINGS) if parameter != BASIS}
_MOST_VALUES = 500


class _InputName(Choice):
    def wanted(self) -> str:
        return '"distance", "freight", "fuel_price" or the name of a setting'


@dataclass(frozen=True)
class _Values(Whole):
    """A row or column, unread: what its cells may hold depends on the input that they are for."""

    longest: int

    def wanted(self) -> str:
        return f"a row or column of up to {self.longest} values"

    def convert_range(self, grid: Grid) -> Sequence[Any]:
        if min(grid.shape) > 1 or len(grid.cells) > self.longest:
            code = VALUE if min(grid.shape) > 1 else NUM
            raise Refusal(code, f"{self.name} is {grid.height:,} by {grid.width:,}. Give {self.wanted()}.")
        return grid.cells


def _input_name(name: str, help: str) -> Choice:
    return _InputName(name, "", f"{help}: distance, freight, fuel_price or any setting, in quotes", tuple(INPUTS))


@dataclass(frozen=True)
class _InputNames(Whole):
    """One input's name, or a row or column with a name for each value."""

    names: Choice

    def wanted(self) -> str:
        return f"{self.names.wanted()}; or a row or column of them, one for each value"

    def convert_range(self, grid: Grid) -> list[str]:
        if min(grid.shape) > 1 or len(grid.cells) > _MOST_VALUES:
            raise Refusal(VALUE, f"{self.name} is {grid.height:,} by {grid.width:,}. Give {self.wanted()}.")
        return [self.names.read_cell(cell) for cell in grid.cells]


def _study_varying(varied: Sequence[str], **arguments: Any) -> economics.Study:
    if arguments["fuel_price"] is None and "fuel_price" in varied:
        arguments["fuel_price"] = np.nan  # every case replaces it, so no basis need ask for it
    return study_of(**arguments)


def _read(name: str, cells: Sequence[Any]) -> list[float | CellError]:
    """Each cell as a value of this input, or as the error that spoils its own row."""
    values: list[float | CellError] = []
    for cell in cells:
        try:
            blank = CellError(NA, f"A value of {name} is blank, so it has no result.")
            values.append(blank if is_blank(cell) else read_value(INPUTS[name], cell))
        except Refusal as refusal:
            values.append(refusal.error)
    return values


def _best_ships(
    study: economics.Study, grids: dict[str, NDArray[Any]], varied: Sequence[str] = ()
) -> dict[str, NDArray[Any]]:
    """Each result as cells, in the shape of the inputs' grids. A case that fails spoils only itself. `varied` names
    the one input that each case changes, where they differ."""
    errors = np.full(next(iter(grids.values())).shape, None)
    for grid in reversed(grids.values()):
        errors = np.where(np.vectorize(isinstance)(grid, CellError), grid, errors)
    sound = np.flatnonzero(~errors.astype(bool))
    results = {name: errors.copy() for name in RESULTS}
    if not sound.size:
        return results

    cases = {name: grid.flat[sound].astype(float) for name, grid in grids.items()}
    study = study.but(**cases)
    with collecting() as findings:
        best = economics.optimum(study)
    for name, cells in results.items():
        cells.flat[sound] = NO_FREIGHT if lacks_freight(study, name) else getattr(best, name)

    def which(case: int) -> str:
        names = [varied[sound[case]]] if varied else cases
        return "With " + " and ".join(f"{name} {cases[name][case]:,.10g}" for name in names)

    for finding in reversed(findings.errors):  # so that the first fault is the one that stays
        for case, sentence in finding.sentences(sound.shape):
            for cells in results.values():
                cells.flat[sound[case]] = CellError(NUM, f"{which(case)}: {sentence}")
    spoilt = findings.spoilt(sound.shape)
    for finding in findings.warnings:
        # The first case stands for the rest, which the limit column shows.
        for case, sentence in finding.sentences(sound.shape):
            if not spoilt[case]:
                caution(True, "{case}: {sentence}", case=which(case), sentence=sentence)
                break
    return results


_VARY = _input_name("vary", "The input to vary")


@worksheet_function(
    "SHIP_SWEEP",
    category=CATEGORY,
    summary="The best bulk carrier for each value of one input: a heading, then rows of that value, deadweight, "
    f"speed, power, rfr, profit_rate and limit. {PRICES}",
    arguments=[
        OBJECTIVE,
        _InputNames("vary", "", _VARY.help, _VARY),
        _Values("values", "", "Its values, in a row or column", _MOST_VALUES),
        *TRADE,
    ],
    settings=STUDY_SETTINGS,
    table=True,
    details="Each row is `SHIP_OPTIMUM` with that value in place of the input's own. A blank or bad value spoils only "
    "its own row. Vary `deadweight` for the best speed at each size, or `speed` for the best size at each speed. To "
    "try several inputs in one call, give `vary` a name for each value.",
    examples=[
        Example(("profit", "fuel_price", [[250], [400]], 5_000, 35), 0.228, 0.0035, "Yang, Table 5.5", at=(3, 6))
    ],
)
def ship_sweep(vary: list[str], values: Sequence[Any], **arguments: Any) -> list[list[Any]]:
    if len(vary) not in (1, len(values)):
        raise Refusal(
            VALUE, f"vary has {len(vary)} names and values has {len(values)}. Give one name, or one for each."
        )
    names = vary * (len(values) // len(vary))
    study = _study_varying(vary if len(set(vary)) == 1 else (), **arguments)
    own = economics.inputs_of(study)
    # Inputs that have a value to go back to share one search. A blank one cannot stand in another's cases.
    groups = [[name for name in dict.fromkeys(vary) if name in own], *([name] for name in {*vary} - own.keys())]
    rows: dict[int, list[Any]] = {}
    for group in sorted(filter(None, groups)):
        places = [at for at, name in enumerate(names) if name in group]
        varied, read = [names[at] for at in places], [_read(names[at], [values[at]])[0] for at in places]
        grids = {
            name: np.array(
                [value if parameter == name else own[name] for parameter, value in zip(varied, read, strict=True)],
                object,
            )
            for name in group
        }
        results = _best_ships(study, grids, varied)
        rows |= dict(zip(places, map(list, zip(read, *results.values(), strict=True)), strict=True))
    return [[vary[0] if len(set(vary)) == 1 else "value", *RESULTS], *(rows[at] for at in range(len(values)))]


@worksheet_function(
    "SHIP_TWO_WAY",
    category=CATEGORY,
    summary="One result of the best bulk carrier for each pair of values of two inputs, such as engine power by fuel "
    f"price and freight. The values head the rows and columns. {PRICES}",
    arguments=[
        OBJECTIVE,
        Choice("result", "", f"The result to show: {', '.join(RESULTS)}", RESULTS),
        _input_name("row_input", "The input that varies down the rows"),
        _Values("row_values", "", "Its values, in a row or column", 50),
        _input_name("column_input", "The input that varies across the columns"),
        _Values("column_values", "", "Its values, in a row or column", 50),
        *TRADE,
    ],
    settings=STUDY_SETTINGS,
    table=True,
    details='Each cell is `SHIP_OPTIMUM` with those two values in place of the inputs\' own. The result "limit" shows '
    "which cells lie on a bound or an edge.",
    examples=[
        Example(
            ("profit", "speed", "fuel_price", [[315], [400]], "freight", [[35, 45]], 5_000),
            13.8,
            0.1,
            "Yang, Table 5.1",
            at=(2, 3),
        )
    ],
)
def ship_two_way(
    result: str,
    row_input: str,
    row_values: Sequence[Any],
    column_input: str,
    column_values: Sequence[Any],
    **arguments: Any,
) -> list[list[Any]]:
    if row_input == column_input:
        raise Refusal(VALUE, f"row_input and column_input are both {row_input}. Give two different inputs.")
    rows, columns = _read(row_input, row_values), _read(column_input, column_values)
    study = _study_varying([row_input, column_input], **arguments)
    down, across = np.meshgrid(np.array(rows, object), np.array(columns, object), indexing="ij")
    cells = _best_ships(study, {row_input: down, column_input: across})[result]
    heading = [f"{result} by {row_input} and {column_input}", *columns]
    return [heading, *([value, *row] for value, row in zip(rows, cells, strict=True))]
