"""The part of a workbook that lies between some inputs and some results, as one Python function."""

import math
import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from functools import cache
from graphlib import TopologicalSorter
from typing import Any

from shipecon_udfs.internal.calls import Cell
from shipecon_workbooks.calculation.dependents import Dependents
from shipecon_workbooks.calculation.engine import Engine, from_engine, to_engine
from shipecon_workbooks.calculation.shortcut.asking import TooHard
from shipecon_workbooks.calculation.shortcut.operators import single
from shipecon_workbooks.calculation.shortcut.source import Code, Source
from shipecon_workbooks.xlsx.areas import Area, Position

_LARGEST_RANGE = 200_000
_READERS_OF_A_SWITCH = 20
_MAY_STOP = re.compile(r"SHIPECON_(UNSURE|ONE|ADDRESS)\(")


class Program:
    """Made from an engine that has just calculated without a failure, whose values serve for all that cannot move.

    A switch is a TRUE or FALSE that many formulas read, such as whether the inputs are sound. With `assume`, each is
    taken to stay as it is, which settles much more beforehand, and `run` declines a row for which one does not.
    With `listen`, every call of our functions is made, so that `sentences` is whole.
    """

    def __init__(self, engine: Engine, inputs: Sequence[Area], wanted: Sequence[Area], *, assume: bool, listen: bool):
        self._engine, self._wanted = engine.apart(), wanted
        self._formulas, self._texts, self._reads = engine.rewritten()
        self._source = Source(cache(self._reference), self._engine.functions())
        self._codes = {(area.sheet, area.first): Code(f"v{at}") for at, area in enumerate(inputs)}
        self._lines: dict[str, str] = {}  # by the variable that each sets, in order
        self._always: list[str] = []
        self.assumes = False

        areas = [formula.area for formula in self._formulas]
        moving = Dependents([*areas, *inputs], self._reads).of(range(len(areas), len(areas) + len(inputs)))
        self._moving = {(areas[number].sheet, at): number for number in moving for at in areas[number]}
        speaking = {number for number in moving if "SHIPECON_BEGIN(" in self._texts[number]}
        heard = {number for number in speaking if listen or self._may_stop(number)}
        self._hears_all = heard == speaking
        if listen:
            self._in_order(list(moving))  # a circle that some row follows must be told, wherever it is
        order = self._in_order([*heard, *(number for area in wanted for number in self._moving_in(area))])
        readers = Counter(area for number in order for area in set(self._reads[number]))
        for number in order:
            self._write(number, is_switch=assume and readers[areas[number]] >= _READERS_OF_A_SWITCH)
            if number in heard:
                self._always.append(self._cell(areas[number].sheet, areas[number].first).text)
        self._run = self._compiled(len(inputs))

    def run(self, values: Sequence[Cell]) -> list[Cell] | None:
        """The wanted cells for these inputs, or None if the engine must calculate them."""
        try:
            results = self._run(*map(to_engine, values))
        except Exception:  # whatever went wrong, the engine has the answer or the reason
            results = None
        return None if results is None or self._engine.is_stopped() else list(map(from_engine, results))

    @property
    def sentences(self) -> list[str] | None:
        """What our functions said in the last run, or None if some were passed over."""
        return self._engine.sentences if self._hears_all else None

    def agrees(self, engine: Engine, values: Sequence[Cell]) -> bool:
        """Whether it gives what the engine has just given for these inputs. Sums may differ in their last digits."""
        results = self.run(values)
        return results is not None and all(
            math.isclose(ours, theirs, rel_tol=1e-12, abs_tol=1e-9)
            if isinstance(ours, float) and isinstance(theirs, float)
            else ours == theirs
            for ours, theirs in zip(results, (engine.get(one.sheet, one.first) for one in self._wanted), strict=True)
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
                before[number] = {one for area in self._reads[number] for one in moving_in(area)}
                last += before[number]
        return list(TopologicalSorter(before).static_order())

    def _write(self, number: int, *, is_switch: bool) -> None:
        area = self._formulas[number].area
        for at in area:
            first = Area(area.sheet, area.first, area.first)
            offsets = f"{at[0] - area.first[0]},{at[1] - area.first[1]}"
            text = self._texts[number] if at == area.first else f"SHIPECON_PICK({first},{number},{offsets})"
            code = self._source.formula(text)
            code = code if code.is_number else self._source.call(_stored, code)
            if not code.known:
                code = self._variable(code)
                if is_switch and isinstance(now := self._engine.get(area.sheet, at), bool):
                    self._lines[code.text] += f"\n if {code.text} is not {now}: return None"
                    self._always.append(code.text)
                    code, self.assumes = self._source.known(now), True
            self._codes[area.sheet, at] = code

    def _variable(self, code: Code) -> Code:
        name = f"w{len(self._lines)}"
        self._lines[name] = code.text
        return Code(name, is_number=code.is_number)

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
        if area.size == 1 and not whole:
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
        return self._variable(Code(f"[{','.join(written)}]"))

    def _compiled(self, inputs: int) -> Callable[..., list[Any] | None]:
        results = ",".join(self._cell(area.sheet, area.first).text for area in self._wanted)
        lines, used = [f" return [{results}]"], {*self._always, *results.split(",")}
        for name, line in reversed(self._lines.items()):
            if name in used:
                used.update(re.findall("w[0-9]+", line))
                lines.append(f" {name}={line}")
        head = f"def run({','.join(f'v{at}' for at in range(inputs))}):"
        scope = dict(self._source.names)
        exec("\n".join([head, *reversed(lines)]), scope)
        run: Callable[..., list[Any] | None] = scope["run"]
        return run


def _stored(value: Any) -> Any:
    """A formula that gives an empty cell shows 0."""
    return 0.0 if value is None else single(value)
