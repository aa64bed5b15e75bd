"""The part of a workbook that lies between some inputs and some results, as one Python function."""

import copy
import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cache
from graphlib import TopologicalSorter
from types import CodeType
from typing import Any

from shipecon_udfs.internal.calls import Cell
from shipecon_workbooks.calculation.dependents import Dependents
from shipecon_workbooks.calculation.engine import Engine, from_engine, to_engine
from shipecon_workbooks.calculation.shortcut.asking import TooHard, remembering
from shipecon_workbooks.calculation.shortcut.code import LARGE, Code, certain
from shipecon_workbooks.calculation.shortcut.source import Source
from shipecon_workbooks.calculation.values import Unknown
from shipecon_workbooks.xlsx.areas import Area, Position

_LARGEST_RANGE = 200_000
_CALLS_WORTH_REMEMBERING, _MOST_KEYS = 4, 40
Where = tuple[str, Position]
_MAY_STOP = re.compile(r"SHIPECON_(UNSURE|ONE|ADDRESS)\(")


class Program:
    """Made from an engine that has just calculated without a failure, whose values serve for all that cannot move.

    With `listen`, every call of our functions is made, so that `sentences` is whole.
    """

    def __init__(self, engine: Engine, inputs: Sequence[Area], wanted: Sequence[Area], *, listen: bool) -> None:
        self._engine, self._inputs, self._wanted = engine.apart(), inputs, wanted
        self._formulas, self._texts, self._reads = engine.rewritten()
        areas = [formula.area for formula in self._formulas]
        moving = Dependents([*areas, *inputs], self._reads).of(range(len(areas), len(areas) + len(inputs)))
        self._moving = {(areas[number].sheet, at): number for number in moving for at in areas[number]}
        speaking = {number for number in moving if "SHIPECON_BEGIN(" in self._texts[number]}
        self._always_called = {number for number in speaking if listen or self._may_stop(number)}
        self._calls_all = self._always_called == speaking
        if listen:
            self._in_order(list(moving))  # a circle that some row follows must be told, wherever it is
        last = [*self._always_called, *(number for area in wanted for number in self._moving_in(area))]
        self._order = self._in_order(last)
        self._write({}, {})

    def assuming(self, steady: Mapping[Where, Any], kinds: Mapping[Where, type | None]) -> "Program":
        """A quicker one, for rows in which these cells have these values, and those are numbers or logicals.

        It checks that, and declines other rows.
        """
        program = copy.copy(self)
        program._write(steady, kinds)
        return program

    def run(self, values: Sequence[Cell]) -> list[Cell] | None:
        """The wanted cells for these inputs, or None if it cannot calculate them."""
        try:
            results, self._variables = self._run(*map(to_engine, values))
        except (TooHard, ArithmeticError, Unknown):  # the engine has the answer or the reason
            return None
        return None if results is None or self._engine.is_stopped() else list(map(from_engine, results))

    def cells(self) -> dict[Where, Any]:
        """The value of each cell that the last run worked out."""
        return {
            where: self._variables[code.text] for where, code in self._codes.items() if code.text in self._variables
        }

    @property
    def sentences(self) -> list[str] | None:
        """What our functions said in the last run, or None if some were passed over."""
        return self._engine.sentences if self._calls_all else None

    def gives(self, values: Sequence[Cell], expected: Sequence[Cell]) -> bool:
        """Sums may differ from the engine's in their last digits."""
        results = self.run(values)
        return results is not None and all(
            math.isclose(ours, theirs, rel_tol=1e-12, abs_tol=1e-9)
            if isinstance(ours, float) and isinstance(theirs, float)
            else ours == theirs
            for ours, theirs in zip(results, expected, strict=True)
        )

    def _may_stop(self, number: int) -> bool:
        return self._formulas[number].kind == "dynamic" or _MAY_STOP.search(self._texts[number]) is not None

    def _moving_in(self, area: Area) -> Collection[int]:
        return {self._moving[area.sheet, at] for at in self._filled(area) if (area.sheet, at) in self._moving}

    def _filled(self, area: Area) -> Area:
        area = self._engine.references.used_part(area) if area.first != area.last else area
        if area.size > _LARGEST_RANGE:
            raise TooHard
        return area

    def _in_order(self, last: list[int]) -> list[int]:
        """These formulas and all that they read, each after those that it reads."""
        before: dict[int, Collection[int]] = {}
        moving_in = cache(self._moving_in)
        for number in last:
            if number not in before:
                before[number] = {read for area in self._reads[number] for read in moving_in(area)}
                last += before[number]
        return list(TopologicalSorter(before).static_order())

    def _write(self, steady: Mapping[Where, Any], kinds: Mapping[Where, type | None]) -> None:
        self._steady, self._kinds = steady, kinds
        self._source = Source(cache(self._reference), self._engine.functions())
        self._codes: dict[Where, Code] = {}
        self._lines: dict[str, str] = {}  # by the variable that each sets, in order
        self._ranges: dict[str, str] = {}  # those of them that gather cells
        self._always: list[str] = []  # the variables that are set even if no wanted cell reads them
        for place, area in enumerate(self._inputs):
            self._set((area.sheet, area.first), Code(f"v{place}"))
        for number in self._order:
            area = self._formulas[number].area
            for at in area:
                first = Area(area.sheet, area.first, area.first)
                offsets = f"{at[0] - area.first[0]},{at[1] - area.first[1]}"
                text = self._texts[number] if at == area.first else f"SHIPECON_PICK({first},{number},{offsets})"
                code = self._source.formula(text)
                if self._kinds and "SHIPECON_BEGIN(" not in text and at == area.first:
                    code = self._remembered(code)
                whole = code.is_number or code.is_filled
                self._set((area.sheet, at), code if whole else self._source.call(_stored, code))
            if number in self._always_called:
                self._always.append(self._cell(area.sheet, area.first).text)
        self._run = self._compiled("None" if kinds else "locals()")

    def _remembered(self, code: Code) -> Code:
        """Ships and ports come again down a list, so a long formula keeps its result for the cells that it read."""
        if len(re.findall(r"k[0-9]+\(", code.text)) < _CALLS_WORTH_REMEMBERING:
            return code
        body = re.sub("w[0-9]+", lambda found: self._ranges.get(found[0], found[0]), code.text)
        cells = ",".join(dict.fromkeys(re.findall("w[0-9]+", body)))
        if cells.count(",") >= _MOST_KEYS:
            return code
        function = remembering(eval(_compile(f"lambda {cells}: {body}", "eval"), self._source.names))
        return code._replace(text=f"{self._source.name(function)}({cells})")

    def _set(self, where: Where, code: Code) -> None:
        if not code.known:
            proven, code = code.certain, self._variable(code)
            if where in self._steady:
                name, code = code.text, self._source.known(self._steady[where])
                differs = f"{name} != {code.text} or type({name}) is not type({code.text})"
                self._lines[name] += f"\n if {differs}: return None, None"
                self._always.append(name)
            elif kind := self._kinds.get(where):
                fits = f"type({code.text}) is {kind.__name__}" if proven is not kind else "True"
                fits += f" and {-LARGE}<{code.text}<{LARGE}" * (kind is float)
                self._lines[code.text] += f"\n if not ({fits}): return None, None"
                code = certain(code.text, kind)
        self._codes[where] = code

    def _variable(self, code: Code) -> Code:
        name = f"w{len(self._lines)}"
        self._lines[name] = code.text
        return code._replace(text=name, certain=None)

    def _cell(self, sheet: str, at: Position) -> Code:
        if (sheet, at) not in self._codes:
            if (sheet, at) in self._moving:
                raise TooHard
            self._codes[sheet, at] = self._source.known(to_engine(self._engine.get(sheet, at)))
        return self._codes[sheet, at]

    def _reference(self, text: str, whole: bool) -> Code:
        area = Area.parse(text) or self._engine.references.resolve(text, "", self._wanted[0])
        if not isinstance(area, Area):
            raise TooHard
        if area.first == area.last and not whole:
            return self._cell(area.sheet, area.first)
        if self._filled(area) != area:  # INDEX and COUNTBLANK would see where it ends
            raise TooHard
        rows = [[self._cell(area.sheet, at) for at in row] for row in area.rows()]
        if all(code.known for row in rows for code in row):
            return self._source.known([[code.value for code in row] for row in rows])
        written = (
            self._source.name([code.value for code in row])
            if all(code.known for code in row)
            else f"[{','.join(code.text for code in row)}]"
            for row in rows
        )
        code = self._variable(Code(f"[{','.join(written)}]"))
        self._ranges[code.text] = self._lines[code.text]
        return code

    def _compiled(self, variables: str) -> Callable[..., Any]:
        results = ",".join(self._cell(area.sheet, area.first).text for area in self._wanted)
        lines, used = [f" return [{results}], {variables}"], {*self._always, *results.split(",")}
        for name, line in reversed(self._lines.items()):
            if name in used:
                used.update(re.findall("w[0-9]+", line))
                lines.append(f" {name}={line}")
        head = f"def run({','.join(f'v{at}' for at in range(len(self._inputs)))}):"
        scope = dict(self._source.names)
        exec(_compile("\n".join([head, *reversed(lines)]), "exec"), scope)
        run: Callable[..., Any] = scope["run"]
        return run


def _compile(text: str, mode: str) -> CodeType:
    try:
        code: CodeType = compile(text, "<workbook>", mode)
    except (SyntaxError, MemoryError) as fault:  # Python's parser takes 200 brackets, one inside another
        if isinstance(fault, MemoryError) or "too many nested" in str(fault):
            raise TooHard from None
        raise
    return code


def _stored(value: Any) -> Any:
    """A formula that gives an empty cell shows 0."""
    if isinstance(value, list):
        raise TooHard
    return 0.0 if value is None else value
