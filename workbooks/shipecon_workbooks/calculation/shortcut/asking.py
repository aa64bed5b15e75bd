"""One step of a formula, put to the engine."""

from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any

from shipecon_workbooks.calculation import corrections
from shipecon_workbooks.calculation.values import as_rows, every, flat, rounded
from shipecon_workbooks.xlsx.areas import Area

_ERRORS = ("Null", "Div", "Value", "Ref", "Name", "Num", "Na")
_REMEMBERED, _LONGEST_REMEMBERED = 8_192, 2_000


class TooHard(Exception):
    """This needs the whole engine."""


class Fixed(list[list[Any]]):
    """A range that no input moves, so that what is found in it can be remembered."""

    def __hash__(self) -> int:  # type: ignore[override]
        return id(self)

    @cached_property
    def places(self) -> dict[tuple[type, Any], int]:
        """Where each value first stands."""
        return {key(value): at for at, value in reversed(list(enumerate(flat(self)))) if not isinstance(value, dict)}


_arrays: dict[str, Fixed] = {}


def fixed(rows: list[list[Any]]) -> Fixed:
    """The same object for the same values, so that what follows from it is remembered too."""
    if len(_arrays) > 256:
        _arrays.clear()
    return _arrays.setdefault(repr(rows), Fixed(rows))


def key(value: Any) -> tuple[type, Any]:
    return type(value), value.lower() if isinstance(value, str) else rounded(value)


def plain(value: Any) -> Any:
    """A value from the engine or one of our functions, with every number a float."""
    if isinstance(value, list):
        return every(plain, value)
    if isinstance(value, dict) and value["kind"] in _ERRORS:
        return value
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, int | float):
        return float(value)
    raise TooHard


def remembering(function: Callable[..., Any]) -> Callable[..., Any]:
    cached = lru_cache(_REMEMBERED, typed=True)(function)

    def call(*arguments: Any) -> Any:
        try:
            return cached(*arguments)
        except TypeError:  # an error or a range that moves is no key
            return function(*arguments)

    return call


_answers: dict[tuple[Any, ...], Any] = {}


def ask(formula: str, *arguments: Any) -> Any:
    """What the engine gives for a formula with {} in place of each argument."""
    asked = (formula, *((argument,) if isinstance(argument, str | Fixed) else repr(argument) for argument in arguments))
    if asked in _answers:
        return _answers[asked]
    shapes = tuple((len(argument), len(argument[0])) if isinstance(argument, list) else None for argument in arguments)
    answer = _question(formula, shapes).answer(arguments)
    if len(_answers) >= _REMEMBERED:
        _answers.clear()
    if sum(len(part) for part in asked if isinstance(part, str)) < _LONGEST_REMEMBERED:
        _answers[asked] = answer
    return answer


class _Question:
    def __init__(self, formula: str, shapes: tuple[tuple[int, int] | None, ...]) -> None:
        self._book = corrections.new_book("1900")
        self._kept: list[Any] = []
        self._count = 0.0
        self._last: dict[int, Any] = {}
        self._book.register_function("SHIPECON_KEEP", lambda _, value: self._kept.append(value))
        written = []
        for at, shape in enumerate(shapes):
            self._book.add_sheet(f"Argument{at}_")
            cells = Area(f"Argument{at}_", (1, 1), shape or (1, 1))
            written.append(str(cells) if shape else f"SHIPECON_FIRST({cells})")  # SUM takes "1", but not from a cell
        self._book.add_sheet("Answer")
        self._book.set_formula("Answer", 1, 1, f"=SHIPECON_KEEP(B1,{formula.format(*written)})")

    def answer(self, arguments: tuple[Any, ...]) -> Any:
        self._kept.clear()
        self._count += 1
        self._book.set_value("Answer", 1, 2, self._count)
        for at, argument in enumerate(arguments):
            if isinstance(argument, Fixed) and self._last.get(at) is argument:
                continue
            self._last[at] = argument
            for row, cells in enumerate(as_rows(argument), 1):
                for column, value in enumerate(cells, 1):
                    self._book.set_value(f"Argument{at}_", row, column, value)
        self._book.evaluate_all()
        answer = plain(self._kept[-1] if self._kept else self._book.get_value("Answer", 1, 1))
        return answer[0][0] if isinstance(answer, list) and len(answer) * len(answer[0]) == 1 else answer


_question = lru_cache(128)(_Question)
