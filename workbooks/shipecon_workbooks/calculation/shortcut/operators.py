"""Arithmetic, comparison and joining. Each tries the commonest case first, as these are most of a row's time."""

import math
import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from shipecon_workbooks.calculation import corrections
from shipecon_workbooks.calculation.shortcut.asking import Fixed, TooHard, ask, fixed
from shipecon_workbooks.calculation.values import error, lifted

Binary = Callable[[Any, Any], Any]

_LARGEST_KEPT = 1_000  # cells
_AS_NUMBERS = (float, bool, type(None))
_KINDS = {float: 0, str: 1, bool: 2}  # in the order in which they compare
_EMPTY = {float: 0.0, str: "", bool: False, type(None): 0.0}
_for_comparing = corrections.helpers("1900")["COMPARED"]


def _over(work: Binary, left: Any, right: Any) -> Any:
    """Over arrays. A search of a table makes the same few arrays of TRUE and FALSE row after row, so each is kept."""
    large = any(isinstance(code, list) and len(code) * len(code[0]) > _LARGEST_KEPT for code in (left, right))
    if large or type(left) in (list, dict) or type(right) in (list, dict):
        return _cell_by_cell(work, left, right)
    return _over_fixed(work, left, right)


@lru_cache(1_024, typed=True)
def _over_fixed(work: Binary, left: Any, right: Any) -> Any:
    if isinstance(left, Fixed) and not isinstance(right, list):  # most of a table's rows are often empty
        empty = work(None, right)
        return fixed([[empty if cell is None else work(cell, right) for cell in row] for row in left])
    return fixed(_cell_by_cell(work, left, right))


def _cell_by_cell(work: Binary, left: Any, right: Any) -> Any:
    if not isinstance(right, list):
        return [[work(cell, right) for cell in row] for row in left]
    if not isinstance(left, list):
        return [[work(left, cell) for cell in row] for row in right]
    if (len(left), len(left[0])) == (len(right), len(right[0])):
        return [list(map(work, *rows)) for rows in zip(left, right, strict=True)]
    return lifted(work, "vv", left, right)


def _arithmetic(sign: str, work: Binary) -> Binary:
    def calculate(left: Any, right: Any) -> Any:
        if type(left) is float and type(right) is float:
            try:
                result = work(left, right)
            except (ArithmeticError, ValueError):
                return error("Div") if sign == "/" else ask(f"{{}}{sign}{{}}", left, right)
            return result if result - result == 0 else error("Num")
        if type(left) in _AS_NUMBERS and type(right) in _AS_NUMBERS:
            return calculate(float(left or 0), float(right or 0))
        if isinstance(left, list) or isinstance(right, list):
            return _over(calculate, left, right)
        if type(left) is dict or (type(right) is dict and type(left) is not str):
            return left if type(left) is dict else right
        return ask(f"{{}}{sign}{{}}", left, right)

    return calculate


def _comparison(sign: str, holds: Binary) -> Binary:
    def compare(left: Any, right: Any) -> Any:
        kind, other = type(left), type(right)
        if kind is other:
            if kind is float or kind is bool:
                return holds(left, right)
            if kind is str and sign in ("=", "<>") and (left == right or left.isascii() or right.isascii()):
                return holds(left.lower(), right.lower())
        if isinstance(left, list) or isinstance(right, list):
            return _over(compare, left, right)
        if kind is dict or other is dict:
            return left if kind is dict else right
        if left is None or right is None:
            return compare(_EMPTY[other] if left is None else left, _EMPTY[kind] if right is None else right)
        return holds(_KINDS[kind], _KINDS[other]) if kind is not other else ask(f"{{}}{sign}{{}}", left, right)

    return compare


def _to_15_digits(holds: Binary, compare: Binary) -> Binary:
    def loosely(left: Any, right: Any) -> Any:
        if type(left) is float and type(right) is float and (left == right or abs(left - right) > abs(left) * 1e-13):
            return holds(left, right)  # rounding cannot change it
        if type(left) is str and type(right) is str:
            return compare(left.lower(), right.lower())
        if isinstance(left, list) or isinstance(right, list):
            return _over(loosely, left, right)
        return compare(_for_comparing(left), _for_comparing(right))

    return loosely


def _join(left: Any, right: Any) -> Any:
    if type(left) is str and type(right) is str:
        return left + right
    if isinstance(left, list) or isinstance(right, list):
        return _over(_join, left, right)
    if type(left) is dict or type(right) is dict:
        return left if type(left) is dict else right
    words = as_text(left), as_text(right)
    return ask("{}&{}", left, right) if None in words else f"{words[0]}{words[1]}"


def as_text(value: Any) -> str | None:
    """None where the engine must say."""
    if type(value) is float and (1e-4 <= abs(value) < 1e15 or repr(value) == "0.0"):
        return repr(value).removesuffix(".0")
    return value if type(value) is str else "" if value is None else None


def negative(value: Any) -> Any:
    if isinstance(value, list):
        return _over(_negated, value, None)
    return -value if type(value) is float else float(-value) if type(value) is bool else ask("-{}", value)


def _negated(value: Any, _: Any) -> Any:
    return negative(value)


def truth(value: Any) -> Any:
    """IF's condition as TRUE, FALSE or an error."""
    if isinstance(value, list):
        raise TooHard
    if type(value) in _AS_NUMBERS:
        return bool(value)
    return value if type(value) is dict else ask("IF({},TRUE,FALSE)", value)


_WORK = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow}
HOLDS = {"=": operator.eq, "<>": operator.ne, "<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}
BINARY = {"&": _join} | {sign: _arithmetic(sign, work) for sign, work in _WORK.items()}
BINARY |= {sign: _comparison(sign, holds) for sign, holds in HOLDS.items()}
TO_15_DIGITS = {sign: _to_15_digits(holds, BINARY[sign]) for sign, holds in HOLDS.items()}
