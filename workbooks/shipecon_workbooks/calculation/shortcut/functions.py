"""The commonest of the engine's functions, for plain values. Each gives ASK where the engine must say.

A cell where a range is wanted comes as a range of one, so a bare value is one that was worked out.
"""

import math
import re
from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import lru_cache, partial
from typing import Any

from shipecon_workbooks.calculation import corrections, lookups
from shipecon_workbooks.calculation.shortcut.asking import Fixed, ask, key, remembering
from shipecon_workbooks.calculation.shortcut.operators import HOLDS
from shipecon_workbooks.calculation.values import error, flat

ASK = object()
_OF_TWO: dict[str, tuple[type, Any]] = {"AND": (bool, min), "OR": (bool, max), "MIN": (float, min), "MAX": (float, max)}
_SEARCHES = ("COUNTIF", "SUMIF", "MATCH", "VLOOKUP")
_CRITERION = re.compile(r"(<=|>=|<>|[<>=]|)(?:(-?[0-9]+(?:\.[0-9]+)?)|([A-Za-z][A-Za-z ]*(?<! )))")


def quick(name: str, count: int) -> Callable[..., Any]:
    """The function of that name and number of arguments, whatever their values."""
    asked = partial(ask, f"{name}({','.join(['{}'] * count)})")
    if name not in QUICK:
        return asked
    function = QUICK[name]

    def call(*arguments: Any) -> Any:
        result = function(*arguments)
        return asked(*arguments) if result is ASK else result

    if name == "N":  # these few are half of all calls
        return lambda value: value if type(value) is float else 0.0 if value is None else call(value)
    if name in corrections.TESTS:
        return function
    if count == 2 and name in _OF_TWO:
        kind, work = _OF_TWO[name]
        return lambda first, other: (
            work(first, other) if type(first) is kind and type(other) is kind else call(first, other)
        )
    return remembering(call) if name in _SEARCHES else call


def _of_numbers(total: Callable[[list[float]], Any], *arguments: Any) -> Any:
    numbers = []
    for argument in arguments:
        if type(argument) is float:
            numbers.append(argument)
        elif isinstance(argument, list):
            for row in argument:
                for cell in row:
                    if type(cell) is float:
                        numbers.append(cell)
                    elif type(cell) is dict:
                        return cell
        else:
            return argument if type(argument) is dict else ASK
    return total(numbers) if numbers else 0.0


def _sum(numbers: list[float]) -> Any:
    total = sum(numbers)
    return total if math.isfinite(total) else ASK


def _ranked(largest: bool, cells: Any, place: Any) -> Any:
    numbers: Any = _of_numbers(partial(sorted, reverse=largest), cells) if isinstance(cells, list) else ASK
    found = type(numbers) is list and type(place) is float and place.is_integer() and 1 <= place <= len(numbers)
    return numbers[int(place) - 1] if found else ASK


def _of_truths(total: Callable[[Any], bool], *arguments: Any) -> Any:
    for argument in arguments:
        if type(argument) is not bool:
            cells = [cell for argument in arguments for cell in flat(argument)]
            if all(type(cell) in (bool, float, dict) for cell in cells):
                return next((cell for cell in cells if type(cell) is dict), None) or total(cells)
            return ASK
    return total(arguments)


def _counted(counts: Callable[[Any], bool], *ranges: Any) -> Any:
    if not all(isinstance(area, list) for area in ranges):
        return ASK
    return float(sum(counts(cell) for area in ranges for row in area for cell in row))


@lru_cache(1_024, typed=True)
def _test(criterion: float | str) -> Callable[[Any], Any] | None:
    """For a number or a plain word. The test itself gives ASK for a cell that it cannot judge."""
    found = _CRITERION.fullmatch(criterion if isinstance(criterion, str) else repr(criterion))
    if found is None:
        return None
    sign, number, word = found[1] or "=", found[2] and float(found[2]), (found[3] or "").lower()
    holds = HOLDS[sign]
    if not word and sign in ("=", "<>"):
        return partial(_equality, holds, number)
    if not word:
        return lambda cell: holds(cell, number) if type(cell) is float else cell not in (None, "") and ASK
    if sign not in ("=", "<>") or word in ("true", "false", "inf", "infinity", "nan"):
        return None
    return lambda cell: holds(cell.lower(), word) if type(cell) is str else ASK if type(cell) is dict else sign == "<>"


def _equality(holds: Callable[[Any, Any], bool], number: Any, cell: Any) -> Any:
    clear = cell is None or (type(cell) is float and not 0 < abs(cell - number) < abs(number) * 1e-9 + 1e-9)
    return holds(cell, number) if clear else ASK


def _meeting(*conditions: Any) -> Any:
    """Whether each cell meets all the conditions."""
    meets: list[Any] = []
    for cells, criterion in zip(conditions[::2], conditions[1::2], strict=True):
        test = _test(criterion) if type(criterion) in (float, str) and isinstance(cells, list) else None
        if test is None or len(cells) != len(conditions[0]) or len(cells[0]) != len(conditions[0][0]):
            return ASK
        these = [test(cell) for row in cells for cell in row]
        if ASK in these:
            return ASK
        meets = list(map(min, meets, these)) if meets else these
    return meets


def _countifs(*conditions: Any) -> Any:
    meets = _meeting(*conditions)
    return ASK if meets is ASK else float(sum(meets))


def _sumifs(added: Any, *conditions: Any) -> Any:
    meets, cells = _meeting(*conditions), flat(added)
    if meets is ASK or len(meets) != len(cells) or any(type(cell) not in (float, type(None)) for cell in cells):
        return ASK
    return _sum([0.0, *(cell for cell, met in zip(cells, meets, strict=True) if met and cell)])


def _index(cells: Any, row: Any, column: Any = ASK) -> Any:
    if not isinstance(cells, list):
        return ASK
    if column is ASK:
        if len(cells) > 1 and len(cells[0]) > 1:
            return ASK
        row, column = (1.0, row) if len(cells) == 1 else (row, 1.0)
    if type(row) is float and type(column) is float:
        inside = 1 <= row <= len(cells) and 1 <= column <= len(cells[0])
        return cells[int(row) - 1][int(column) - 1] if inside else ASK
    return row if type(row) is dict else column if type(column) is dict and type(row) is float else ASK


def _is_plain_key(wanted: Any) -> bool:
    return type(wanted) is float or (type(wanted) is str and wanted.isascii() and not re.search("[*?~]|^$", wanted))


def _match(wanted: Any, keys: Any, mode: Any) -> Any:
    """Only the search for the very key comes here. The others are `lookups.py`'s already."""
    if type(wanted) is dict:
        return wanted
    if not (_is_plain_key(wanted) and isinstance(keys, list) and 1 in (len(keys), len(keys[0]))):
        return ASK
    if type(wanted) is float and not isinstance(keys, Fixed):
        near = abs(wanted) * 1e-9 + 1e-9  # the engine lets a number be a little off
        for at, cell in enumerate(flat(keys), 1):
            if type(cell) is float and -near < cell - wanted < near:
                return float(at) if cell == wanted else ASK
        return error("Na")
    found = keys.places.get(key(wanted), -1) + 1.0 if isinstance(keys, Fixed) else lookups.match(wanted, keys, mode)
    if isinstance(found, float) and found:
        return found
    return error("Na") if type(wanted) is str else ASK


def _vlookup(wanted: Any, table: Any, column: Any, nearest: Any) -> Any:
    found = lookups.vlookup(wanted, table, column, nearest) if _is_plain_key(wanted) else ASK
    return ASK if type(found) is dict or found is None else found


def _on_a_number(work: Callable[[float], Any], value: Any) -> Any:
    try:
        return float(work(value)) if type(value) is float else value if type(value) is dict else ASK
    except (ValueError, OverflowError):
        return ASK


def _mod(value: Any, step: Any) -> Any:
    whole = type(value) is float and type(step) is float and value.is_integer() and step.is_integer()
    return value % step if whole and 0 <= value < 1e9 and step > 0 else ASK


def _round(way: str, value: Any, places: Any) -> Any:
    if not (type(value) is float and type(places) is float and abs(value) < 1e9 and places in range(-6, 7)):
        return value if type(value) is dict else ASK
    return float(Decimal(f"{value:.15g}").quantize(Decimal(1).scaleb(-int(places)), way))


def _fixed(value: Any, places: Any = 2.0, no_commas: Any = False) -> Any:
    number = _round(ROUND_HALF_UP, value, places)
    if type(number) is not float or not number or type(no_commas) is not bool:
        return ASK
    if abs(abs(value - number) * 10**places - 0.5) < 1e-4:  # a tie, or all but
        return ASK
    return f"{number:{'' if no_commas else ','}.{max(int(places), 0)}f}"


def _on_text(work: Callable[..., Any], texts: int, *arguments: Any) -> Any:
    """The first arguments are text, and the rest counts of letters."""
    for at, argument in enumerate(arguments):
        if type(argument) is dict:
            return argument
        # The engine counts a letter beyond the first 65,536 as two.
        if at < texts and not (
            type(argument) is str and (argument.isascii() or len(argument.encode("utf-16-le")) == 2 * len(argument))
        ):
            return ASK
        if at >= texts and not (type(argument) is float and argument >= 0 and argument.is_integer()):
            return ASK
    return work(*arguments[:texts], *map(int, arguments[texts:]))


def _find(wanted: str, text: str, start: int = 1) -> Any:
    return (text.find(wanted, start - 1) + 1.0 or error("Value")) if wanted and start else ASK


def _value(value: Any) -> Any:
    if type(value) is str and re.fullmatch(r"-?[0-9]{1,15}(\.[0-9]+)?", value):
        return float(value)
    return value if type(value) in (float, dict) else ASK


QUICK: dict[str, Callable[..., Any]] = {
    **corrections.TESTS,
    "N": lambda value: value if type(value) in (float, dict) else 0.0 if value is None or type(value) is str else ASK,
    "NOT": lambda value: not value if type(value) in (bool, float) else ASK,
    "ISNA": lambda value: type(value) is dict and value["kind"] == "Na",
    "AND": partial(_of_truths, all),
    "OR": partial(_of_truths, any),
    "SUM": partial(_of_numbers, _sum),
    "MAX": partial(_of_numbers, max),
    "MIN": partial(_of_numbers, min),
    "LARGE": partial(_ranked, True),
    "SMALL": partial(_ranked, False),
    "COUNT": partial(_counted, lambda cell: type(cell) is float),
    "COUNTA": partial(_counted, lambda cell: cell is not None),
    "COUNTBLANK": partial(_counted, lambda cell: cell is None or cell == ""),
    "COUNTIF": _countifs,
    "COUNTIFS": _countifs,
    "SUMIF": lambda cells, criterion, *added: _sumifs(*(added or [cells]), cells, criterion),
    "SUMIFS": _sumifs,
    "INDEX": _index,
    "MATCH": _match,
    "VLOOKUP": _vlookup,
    "ABS": partial(_on_a_number, abs),
    "EXP": partial(_on_a_number, math.exp),
    "INT": partial(_on_a_number, math.floor),
    "LN": partial(_on_a_number, math.log),
    "SQRT": partial(_on_a_number, math.sqrt),
    "MOD": _mod,
    "ROUND": partial(_round, ROUND_HALF_UP),
    "ROUNDDOWN": partial(_round, ROUND_DOWN),
    "ROUNDUP": partial(_round, ROUND_UP),
    "FIXED": _fixed,
    "VALUE": _value,
    "LEN": partial(_on_text, lambda text: float(len(text)), 1),
    "TRIM": partial(_on_text, lambda text: " ".join(filter(None, text.split(" "))) if text.isprintable() else ASK, 1),
    "LEFT": partial(_on_text, lambda text, count=1: text[:count], 1),
    "RIGHT": partial(_on_text, lambda text, count=1: text[max(len(text) - count, 0) :], 1),
    "MID": partial(_on_text, lambda text, start, count: text[start - 1 : start - 1 + count] if start else ASK, 1),
    "FIND": partial(_on_text, _find, 2),
    "SUBSTITUTE": partial(_on_text, lambda text, old, new, *nth: text.replace(old, new) if old and not nth else ASK, 3),
}
