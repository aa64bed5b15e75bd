"""Runs a model once over whole ranges, keeping each element's error and warnings to itself."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shipecon.internal.common import Finding, collecting
from shipecon_udfs._cells import MAX_CELLS, NUM, VALUE, Cell, CellError, Grid, Refusal, Refused, as_cell
from shipecon_udfs._faults import error_from
from shipecon_udfs._parameters import Number, Parameter
from shipecon_udfs._shorthand import Shorthand

_Indices = NDArray[np.intp]
_PLAIN = frozenset((str, float, int, bool, type(None)))  # cells that can be keys


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A new list for each of 100,000 rows would have Python search the whole heap for garbage, over and over."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@dataclass
class Lifted:
    """The results of one call, row after row."""

    shape: tuple[int, int]
    cells: NDArray[Any]
    errors: dict[int, CellError] = field(default_factory=dict)
    # Sentences are made only when someone asks, so each finding waits here with the elements it saw.
    warnings: list[tuple[_Indices, Finding]] = field(default_factory=list)

    def rows(self) -> list[list[Cell]]:
        with _collector_paused():
            rows: list[list[Cell]] = self.cells.reshape(self.shape).tolist()
        for index, error in self.errors.items():
            row, column = divmod(index, self.shape[1])
            rows[row][column] = error
        return rows

    def warning_sentences(self) -> Iterator[tuple[int, str]]:
        for indices, finding in self.warnings:
            for position, sentence in finding.sentences(indices.shape):
                yield int(indices[position]), sentence


@dataclass(frozen=True)
class _Column:
    """One argument, read. Cells of one kind share an entry of `kinds`: a name, None for a number left
    out, `_NUMBER` for the cell's own number, or an error."""

    parameter: Parameter
    kind_of: _Indices
    kinds: list[Any]
    numbers: NDArray[np.float64] | None = None


_NUMBER = object()
_BLOCK = 12_000  # elements at a time, so that a model's many working arrays stay in the processor's cache


def lift(model: Callable[..., Any], ranges: list[tuple[Parameter, Grid]], most_results: int) -> Lifted:
    """Call the model for each mix of names and blanks, with arrays for its numbers."""
    shape = _common_shape(ranges, most_results)
    size = shape[0] * shape[1]
    columns = [_read(parameter, grid) for parameter, grid in ranges]
    lifted = Lifted(shape, np.zeros(size))

    def spread(cells: NDArray[Any]) -> NDArray[Any]:
        return np.broadcast_to(cells, shape).ravel()

    numbers = [
        None
        if column.numbers is None
        else column.numbers.item()
        if column.numbers.size == 1
        else spread(column.numbers)
        for column in columns
    ]
    for group, kinds in _groups(columns, spread, size, lifted.errors):
        for start in range(0, group.size, _BLOCK):
            indices, values = group[start : start + _BLOCK], {}
            for column, kind, own in zip(columns, kinds, numbers, strict=True):
                if kind is _NUMBER:
                    kind = own[indices] if isinstance(own, np.ndarray) else own
                values[column.parameter.name] = kind
            _run(model, columns, values, indices, lifted)
    return lifted


def each_written_out(shorthand: Shorthand, grids: dict[str, Grid]) -> dict[str, Grid]:
    """Ranges with the shorthand of each element written out. One that is refused spoils only that element."""
    height, width = _common_shape([(shorthand.inputs[name], grid) for name, grid in grids.items()], MAX_CELLS)
    stretched = [np.broadcast_to(np.array(grid.rows(), object), (height, width)).flat for grid in grids.values()]

    @lru_cache(None, typed=True)  # or TRUE would pass for 1
    def written(*cells: Any) -> dict[str, Any]:
        try:
            return shorthand.written_out(dict(zip(grids, cells, strict=True)))
        except Refusal as refusal:
            return dict.fromkeys(grids, Refused(refusal.error.code, refusal.error.message))

    def element(*cells: Any) -> dict[str, Any]:
        return (written if _PLAIN.issuperset(map(type, cells)) else written.__wrapped__)(*cells)

    elements = list(map(element, *stretched))
    return {name: Grid([cells[name] for cells in elements], height, width) for name in grids}


def _common_shape(ranges: list[tuple[Parameter, Grid]], most_results: int) -> tuple[int, int]:
    shape = []
    for axis, word in enumerate(("rows", "columns")):
        lengths = {grid.shape[axis]: parameter.name for parameter, grid in ranges if grid.shape[axis] > 1}
        if len(lengths) > 1:
            sizes = " and ".join(f"{name} has {length:,} {word}" for length, name in lengths.items())
            raise Refusal(VALUE, f"The ranges do not line up: {sizes}. Select ranges of one size.")
        shape.append(max(lengths, default=1))
    if shape[0] * shape[1] > most_results:
        raise Refusal(NUM, f"The result would be {shape[0]:,} by {shape[1]:,}. Keep it to {most_results:,} cells.")
    return shape[0], shape[1]


def _read(parameter: Parameter, grid: Grid) -> _Column:
    size = len(grid.cells)
    kind_of = np.zeros(size, dtype=np.intp)
    numbers, unread = None, range(size)
    if isinstance(parameter, Number):
        numbers, unread = _plain_numbers(parameter, grid)
    positions: dict[Any, int] = {_NUMBER: 0} if numbers is not None else {}
    known: dict[Any, Any] = {}  # whole columns are mostly one blank over and over
    for index in unread:
        cell = grid.cells[index]
        memo = cell if cell is None or isinstance(cell, str) else (index,)
        if memo not in known:
            try:
                known[memo] = parameter.read_cell(cell)
            except Refusal as refusal:
                known[memo] = refusal.error
        value = known[memo]
        if numbers is not None and isinstance(value, int | float):
            numbers[index] = value
        else:
            kind_of[index] = positions.setdefault(value, len(positions))
    shaped = None if numbers is None else numbers.reshape(grid.shape)
    return _Column(parameter, kind_of.reshape(grid.shape), list(positions), shaped)


def _plain_numbers(parameter: Number, grid: Grid) -> tuple[NDArray[np.float64], Any]:
    """Take in one step the cells that are good numbers already, and list the others."""
    cells = grid.cells
    if set(map(type, cells)) != {float}:
        plain = (cell if type(cell) is float or _is_small_int(cell) else np.nan for cell in cells)
        cells = list(plain)
    numbers = np.array(cells, dtype=np.float64)
    with np.errstate(invalid="ignore"):
        return numbers, np.flatnonzero(~parameter.allows(numbers)).tolist()


def _is_small_int(cell: Any) -> bool:
    return type(cell) is int and abs(cell) < 2**63


def _groups(
    columns: list[_Column], spread: Callable[[_Indices], _Indices], size: int, errors: dict[int, CellError]
) -> Iterator[tuple[_Indices, list[Any]]]:
    """The sound elements, grouped by their kinds. The others get their leftmost error."""
    if all(len(column.kinds) == 1 and not isinstance(column.kinds[0], CellError) for column in columns):
        yield np.arange(size), [column.kinds[0] for column in columns]
        return
    kinds_of = [spread(column.kind_of) for column in columns]
    sound = np.ones(size, dtype=bool)
    for column, kind_of in zip(columns, kinds_of, strict=True):
        spoilt = sound & np.array([isinstance(kind, CellError) for kind in column.kinds])[kind_of]
        pairs = zip(np.flatnonzero(spoilt).tolist(), kind_of[spoilt].tolist(), strict=True)
        errors.update((index, column.kinds[kind]) for index, kind in pairs)
        sound &= ~spoilt
    indices = np.flatnonzero(sound)
    mixes = np.stack(kinds_of)[:, indices]
    order = np.lexsort(mixes)
    starts = np.flatnonzero(np.diff(mixes[:, order]).any(axis=0)) + 1
    for group in np.split(indices[order], starts) if indices.size else ():
        yield group, [column.kinds[of[group[0]]] for column, of in zip(columns, kinds_of, strict=True)]


def _run(
    model: Callable[..., Any],
    columns: list[_Column],
    values: dict[str, Any],
    indices: _Indices,
    lifted: Lifted,
) -> None:
    with collecting() as findings:
        try:
            for column in columns:
                if isinstance(column.parameter, Number):
                    column.parameter.warn_if_unusual(values[column.parameter.name])
            results = np.broadcast_to(model(**values), indices.shape)
            failure = None
        except Exception as fault:
            results, failure = np.full(indices.shape, np.nan), error_from(fault)
    for finding in findings.errors:
        # A check on a whole-range argument has no one element to blame, so it spoils them all.
        fits = finding.where.shape in ((), (1,), indices.shape)
        whole = ((position, finding.first()) for position in range(indices.size))
        for position, sentence in finding.sentences(indices.shape) if fits else whole:
            lifted.errors.setdefault(int(indices[position]), CellError(NUM, sentence))
    lifted.warnings += [(indices, finding) for finding in findings.warnings]
    if results.dtype.kind in "fiu":
        for index in indices[~np.isfinite(results)].tolist():
            if index not in lifted.errors:
                lifted.errors[index] = failure or _NOT_FINITE
        results = results.astype(np.float64)
    else:
        lifted.cells = lifted.cells.astype(object)
    lifted.cells[indices] = results


_NOT_FINITE: Any = as_cell(np.nan)
