"""A worksheet function: its declaration, and the call that obeys the rules they all share."""

import inspect
from collections.abc import Callable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property, partial
from typing import Any

from shipecon.internal.common import Finding, collecting
from shipecon_udfs._cells import MAX_CELLS, VALUE, Cell, CellError, Grid, Refusal, Result, as_cell, as_grid, lined_up
from shipecon_udfs._faults import error_from
from shipecon_udfs._lifting import Lifted, each_written_out, lift
from shipecon_udfs._parameters import Number, Parameter
from shipecon_udfs._ranges import BASIS, Pairs, SettingsOrYear
from shipecon_udfs._shorthand import Shorthand, takes_shorthand

NOTHING_TO_SAY = "OK"


@dataclass(frozen=True)
class Example:
    """A call, and its answer from a source other than this code."""

    arguments: tuple[Any, ...]
    expected: float | str
    tolerance: float
    source: str
    _: KW_ONLY
    at: tuple[int, int] | None = None  # row and column, from 1, where the result is a table


@dataclass(frozen=True)
class Outcome:
    """A call's result, with what can be said about it."""

    result: Result
    warnings: Sequence[Finding] = ()  # those that concern the whole call
    lifted: Lifted | None = None

    def sentences(self) -> list[str]:
        """Each distinct error, then each distinct warning."""
        rows = self.result if isinstance(self.result, list) else [[self.result]]
        errors = [cell.message or cell.code for row in rows for cell in row if isinstance(cell, CellError)]
        whole = [] if isinstance(self.result, CellError) else [finding.first() for finding in self.warnings]
        return list(dict.fromkeys([*errors, *whole, *(sentence for _, sentence in self._by_element())]))

    def explanation(self) -> Result:
        """The sentences as cells: one for each element of a lifted result, else one for all."""
        if self.lifted is None or not isinstance(self.result, list):
            return " ".join(self.sentences()) or NOTHING_TO_SAY
        height, width = self.lifted.shape
        texts = [" ".join(finding.first() for finding in self.warnings)] * (height * width)
        for index, sentence in self._by_element():
            texts[index] = f"{texts[index]} {sentence}".lstrip()
        for index, error in self.lifted.errors.items():
            texts[index] = error.message
        return [[text or NOTHING_TO_SAY for text in row] for row in Grid(texts, height, width).rows()]

    def _by_element(self) -> Iterator[tuple[int, str]]:
        if self.lifted is not None:
            yield from (pair for pair in self.lifted.warning_sentences() if pair[0] not in self.lifted.errors)


@dataclass(frozen=True, kw_only=True, eq=False)
class Function:
    """One entry of the catalogue. Calling it is calling the worksheet function."""

    name: str
    category: str
    summary: str  # the wizard's help: what it gives, in which unit
    arguments: Sequence[Parameter]
    settings: Sequence[Parameter] = ()
    # Arguments added after a release that had settings, which must therefore follow them.
    later_arguments: Sequence[Parameter] = ()
    table: bool = False  # gives rows of its own, so its arguments do not lift
    most_results: int = MAX_CELLS  # from ranges; lower it for a model that is slow on each element
    details: str = ""  # for the reference page: method, limits and source
    examples: Sequence[Example]
    model: Callable[..., Any] = field(repr=False)

    @cached_property
    def has_basis(self) -> bool:
        """If so, the defaults depend on it, and the model gets only the settings that were given."""
        return any(setting.name == BASIS for setting in self.settings)

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        """Everything between the brackets, in order."""
        kind, or_year = (SettingsOrYear, ", or 2026 alone for today's figures") if self.has_basis else (Pairs, "")
        settings = kind(
            "settings",
            "",
            f'Two columns of name and value{or_year}. =SHIPECON_SETTINGS("{self.name}") lists them with their defaults',
            tuple(self.settings),
            default={},
        )
        return (*self.arguments, *([settings] if self.settings else []), *self.later_arguments)

    @cached_property
    def __signature__(self) -> inspect.Signature:
        kind, empty = inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.empty
        return inspect.Signature(
            [inspect.Parameter(p.name, kind, default=empty if p.required else None) for p in self.parameters]
        )

    def __call__(self, *cells: Any, **named: Any) -> Result:
        if named:
            given = self.__signature__.bind_partial(*cells, **named).arguments
            cells = tuple(given.get(parameter.name) for parameter in self.parameters)
        return self.evaluate(cells).result

    def evaluate(self, cells: Sequence[Any]) -> Outcome:
        with collecting(carry_on=False) as findings:
            try:
                result, lifted = self._calculate(cells)
            except Exception as fault:
                result, lifted = error_from(fault), None
        return Outcome(result, findings.warnings, lifted)

    def _calculate(self, cells: Sequence[Any]) -> tuple[Result, Lifted | None]:
        spare = len(self.parameters) - len(cells)
        if spare < 0:
            raise Refusal(VALUE, f"{self.name} takes {len(self.parameters)} arguments, not {len(cells)}.")
        values: dict[str, Any] = {}
        ranges: list[tuple[Parameter, Grid]] = []
        given = zip(self.parameters, [*(cells if self.table else lined_up(cells)), *[None] * spare], strict=True)
        grids = self._written_out({parameter.name: as_grid(cell, parameter.name) for parameter, cell in given})
        for parameter in self.parameters:
            grid = grids[parameter.name]
            if not self.table and parameter.lifts_over(grid):
                ranges.append((parameter, grid))
                continue
            values[parameter.name] = parameter.read(grid)
            if isinstance(parameter, Number):
                parameter.warn_if_unusual(values[parameter.name])
        if self.settings:
            stated = values["settings"]
            wanted = [setting for setting in self.settings if setting.name in stated or not self.has_basis]
            values["settings"] = {setting.name: stated.get(setting.name, setting.default) for setting in wanted}
        if not ranges:
            return _as_result(self.model(**values)), None
        lifted = lift(partial(self.model, **values), ranges, self.most_results)
        rows = lifted.rows()
        return (rows[0][0] if lifted.shape == (1, 1) else rows), lifted

    @cached_property
    def _shorthand(self) -> Shorthand:
        return Shorthand({parameter.name: parameter for parameter in (*self.settings, *self.parameters)})

    @cached_property
    def _in_shorthand(self) -> list[str]:
        """The arguments that may hold shorthand, or take a part of another's."""
        return [p.name for p in self.parameters if takes_shorthand(p) or p.name == "turn_hours"]

    def _written_out(self, grids: dict[str, Grid]) -> dict[str, Grid]:
        """With a rate's terms, a laycan's last day and the like in their own arguments and settings."""
        own, settings = {name: grids[name] for name in self._in_shorthand}, grids.get("settings", Grid([None]))
        if not any(str in set(map(type, cells)) for cells in (settings.cells[1::2], *(g.cells for g in own.values()))):
            return grids
        if all(len(grid.cells) == 1 for grid in own.values()):
            pairs = self._shorthand.inputs.get("settings")
            cells = pairs.cells(settings) if isinstance(pairs, Pairs) and not settings.is_blank() else {}
            cells = self._shorthand.written_out(cells | {name: grid.cells[0] for name, grid in own.items()})
            written = {name: Grid([cells.pop(name)]) for name in own}
            return grids | written | ({"settings": as_grid(cells, "settings")} if cells else {})
        return grids | each_written_out(Shorthand({name: self._shorthand.inputs[name] for name in own}), own)


def _as_result(output: Any) -> Result:
    if hasattr(output, "tolist"):
        output = output.tolist()
    if not isinstance(output, list | tuple):
        return as_cell(output)
    rows: list[list[Cell]] = [[as_cell(value) for value in row] for row in output]
    if len({len(row) for row in rows}) != 1:
        raise ValueError("a table must be a rectangle with at least one cell")
    return rows
