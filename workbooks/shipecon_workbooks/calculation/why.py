"""SHIPECON_WHY(B26): what our functions said when that cell was calculated."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from shipecon_udfs.internal.calls import NOTHING_TO_SAY, Cell, CellError, Outcome, catalogue
from shipecon_udfs.internal.help import is_call_by_name
from shipecon_workbooks.calculation.formula_text import prepare
from shipecon_workbooks.xlsx.areas import Area, Position, address
from shipecon_workbooks.xlsx.sheet import Formula

_MOST_SENTENCES = 8  # a formula over a long range may have thousands


def about_a_cell(name: str, areas: Sequence[Area | None], by_name: str) -> str:
    """The engine's text for a call of ours, given each argument's cells and the call as it would otherwise be."""
    area = areas[0] if name == "SHIPECON_WHY" and len(areas) == 1 else None
    if area is None or area.size > 1:
        return by_name
    # The cell is passed as well as its place, so that it is calculated first and followed afterwards.
    sheet = area.sheet.replace('"', '""')
    said = f'SHIPECON_EXPLAIN({area},"{sheet}",{area.first[0]},{area.first[1]})'
    return f'IF({said}="",{by_name},{said})'


@dataclass(frozen=True)
class Explainer:
    """Looks into the engine's own records, which go by a formula's number."""

    formulas: Sequence[Formula]
    outcomes: Mapping[int, Sequence[tuple[str, Outcome]]]
    as_cell: Callable[[Any], Cell]

    def explain(self, value: Any, sheet: str, row: float, column: float) -> str:
        """The sentences, or nothing if the cell only holds a function's name."""
        at, cell = (int(row), int(column)), self.as_cell(value)
        holders = (n for n, formula in enumerate(self.formulas) if formula.area.sheet == sheet and at in formula.area)
        number = next(holders, None)
        calls_ours = number is not None and prepare(self.formulas[number].text, catalogue()).calls_ours
        if is_call_by_name(cell, calls_ours=calls_ours):
            return ""
        if number is None or not calls_ours:
            return (
                f"{address(at)} calls no shipecon function. Ask about the cell that it takes its value from, or see "
                "a template's Checks sheet."
            )
        sentences = _sentences(self.formulas[number], self.outcomes.get(number, ()), at)
        if not sentences and isinstance(cell, CellError):
            return f"The {cell.code} in {address(at)} comes from the rest of its formula, not from a shipecon function."
        more = len(sentences) - _MOST_SENTENCES
        return " ".join(sentences[:_MOST_SENTENCES] + [f"There are {more:,} more."] * (more > 0)) or NOTHING_TO_SAY


def _sentences(formula: Formula, calls: Sequence[tuple[str, Outcome]], at: Position) -> list[str]:
    """One cell of a range of results has only its own, unless another function may have moved them about."""
    row, column = (mine - first for mine, first in zip(at, formula.area.first, strict=True))
    in_place = prepare(formula.text, catalogue()).other_functions <= {"IF", "IFERROR", "ROUND"}
    several = len({name for name, _ in calls}) > 1
    found = []
    for name, outcome in calls:
        said, each = outcome.sentences(), outcome.explanation()
        if in_place and not several and isinstance(each, list) and row < len(each) and column < len(each[0]):
            said = [str(each[row][column])] if each[row][column] != NOTHING_TO_SAY else []
        found += [f"{name}: {sentence}" if several else sentence for sentence in said]
    return list(dict.fromkeys(found))
