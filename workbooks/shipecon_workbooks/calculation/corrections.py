"""What the engine gets wrong or lacks, done here in its own terms: an error is a dict, and a range a list of rows."""

import math
import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import formualizer

from shipecon_udfs.internal.calls import MAX_CELLS
from shipecon_workbooks.calculation.signatures import CONDITIONAL
from shipecon_workbooks.xlsx.areas import Area


def error(kind: str) -> dict[str, str]:
    return {"type": "Error", "kind": kind}


def as_rows(value: Any) -> list[list[Any]]:
    return value if isinstance(value, list) else [[value]]


def element(rows: list[list[Any]], row: int, column: int) -> Any:
    """A cell of an array that is stretched as in Excel: a single row or column repeats, and the rest is #N/A."""
    row, column = (0 if len(rows) == 1 else row), (0 if len(rows[0]) == 1 else column)
    return rows[row][column] if row < len(rows) and column < len(rows[0]) else error("Na")


def new_book(date_system: str) -> formualizer.Workbook:
    """An empty workbook of the engine's, with these corrections."""
    settings = formualizer.EvaluationConfig()
    settings.cycle_detection = "runtime"  # as in Excel, a circle counts only if it is followed
    settings.enable_parallel = False  # threads would only queue for Python
    settings.date_system = date_system
    book = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False))
    book.set_temporal_egress("serial")
    helpers: dict[str, Callable[..., Any]] = {
        "COMPARED": partial(_every, _for_comparing),
        "TEXT": partial(_every, _for_text),
        "PLAIN": partial(_every, _plain_number),
        "NET": _net,
        "MEET": _meet,
        "FIRST": lambda value: as_rows(value)[0][0],
        "EACH": partial(_each, date_system),
    }
    for name, helper in (helpers | WHOLE).items():
        book.register_function(f"SHIPECON_{name}", helper)
    return book


def is_hard_format(code: Any) -> bool:
    """Whether TEXT's format has exponents, fractions, padding, conditions or a locale: the engine has none."""
    bare = re.sub(r'"[^"]*"|\\.', "", code) if isinstance(code, str) else ""
    return re.search(r"E[+-]|[?_*]|\[(?!(h+|m+|s+)])", bare, re.IGNORECASE) is not None


def _every(change: Callable[[Any], Any], value: Any) -> Any:
    return [list(map(change, row)) for row in value] if isinstance(value, list) else change(value)


def _rounded(value: Any) -> Any:
    return float(f"{value:.15g}") if type(value) is float and not value.is_integer() else value


def _for_comparing(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else _rounded(value)


def _for_text(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).upper()
    if type(value) is float and value and not 1e-9 <= abs(value) < 1e21:
        return f"{value:.15G}"
    return _rounded(value)


def _plain_number(value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"\s*-?\$?([0-9]{1,3}(,[0-9]{3})+|[0-9]+)(\.[0-9]*)?\s*", value):
        return re.sub("[$,]", "", value)
    return _rounded(value)


def _net(first: Any, second: Any) -> Any:
    """A formula's last sum is zero where its terms cancel to their last digits."""
    if failed := next((term for term in (first, second) if isinstance(term, dict)), None):
        return failed
    total = first + second
    return error("Num") if math.isinf(total) else 0.0 if abs(total) < abs(first) * 2**-50 else total


def _meet(value: Any, down: float, across: float) -> Any:
    rows = as_rows(value)
    row, column = (0 if len(rows) == 1 else int(down)), (0 if len(rows[0]) == 1 else int(across))
    return rows[row][column] if 0 <= row < len(rows) and 0 <= column < len(rows[0]) else error("Value")


def _change_case(change: Callable[[str], str], value: Any) -> Any:
    if isinstance(value, dict):
        return value
    text = f"{value:.15G}" if _is_number(value) else value or ""
    return "".join(change(letter) if len(change(letter)) == 1 else letter for letter in text)


def _floor(value: Any, step: Any, towards_zero: bool = False) -> Any:
    if failed := next((term for term in (value, step) if isinstance(term, dict)), None):
        return failed
    value, step = float(value or 0), float(step or 0)  # raising gives #VALUE!
    if not value or not step:
        return error("Div") if value else 0.0
    if step < 0 < value:
        return error("Num")
    return _rounded((math.trunc if towards_zero else math.floor)(_rounded(value / step)) * step)


def _floor_math(value: Any, step: Any = 1.0, mode: Any = 0.0) -> Any:
    return 0.0 if step == 0 else _floor(value, abs(step) if _is_number(step) else step, bool(mode))


def _lookup(wanted: Any, keys: Any, results: Any = None) -> Any:
    """Passes over errors and values of another type, as LOOKUP(2,1/(...),...) relies on."""
    if failed := next((term for term in (wanted, keys) if isinstance(term, dict)), None):
        return failed
    keys = as_rows(keys)
    lines = keys if len(keys[0]) > len(keys) else list(zip(*keys, strict=True))
    answers = lines[-1] if results is None else [cell for row in as_rows(results) for cell in row]

    def rank(value: Any) -> Any:
        return value.casefold() if isinstance(value, str) else float(value) if _is_number(value) else value

    wanted = rank(wanted if wanted is not None else 0.0)
    alike = [(key, at) for at, key in enumerate(map(rank, lines[0])) if type(key) is type(wanted)]
    found = bisect_right(alike, wanted, key=lambda pair: pair[0])
    return answers[alike[found - 1][1]] if found and alike[found - 1][1] < len(answers) else error("Na")


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


# These take the place of the engine's own.
WHOLE: dict[str, Callable[..., Any]] = {
    "UPPER": partial(_change_case, str.upper),
    "LOWER": partial(_change_case, str.lower),
    "FLOOR": _floor,
    "FLOOR.MATH": _floor_math,
    "LOOKUP": _lookup,
    "ROWS": lambda value: value if isinstance(value, dict) else len(as_rows(value)),
    "COLUMNS": lambda value: value if isinstance(value, dict) else len(as_rows(value)[0]),
}
# The commonest functions over ranges, which are quicker here than on a sheet of their own.
_TESTS: dict[str, Callable[[Any], bool]] = {
    "ISNUMBER": _is_number,
    "ISTEXT": lambda value: isinstance(value, str),
    "ISBLANK": lambda value: value is None,
    "ISERROR": lambda value: isinstance(value, dict),
}


def _each(date_system: str, function: str, pattern: str, *arguments: Any) -> Any:
    """A function of single values, over arrays: one formula for each element, on a scratch sheet.

    The pattern has "v" for an argument to take cell by cell, "r" for one to take whole, and "-" for one left out.
    """
    if function in _TESTS:
        return _every(_TESTS[function], *arguments)
    results = _on_scratch_sheet(date_system, function, pattern, arguments)
    if function not in CONDITIONAL or function.startswith("COUNT") or len(arguments) < 3:
        return results
    # An error among the values that meet the conditions is the answer, so find the first.
    added, *conditions = arguments if function.endswith("S") else (arguments[2], *arguments[:2])
    errors: list[Any] = []

    def numbered(value: Any) -> float | None:
        if not isinstance(value, dict):
            return None
        errors.append(value)
        return float(len(errors))

    numbers = _every(numbered, added)
    if not errors:
        return results
    firsts = _on_scratch_sheet(date_system, "MINIFS", "r" + "rv" * (len(conditions) // 2), [numbers, *conditions])
    in_turn = (first for row in as_rows(firsts) for first in row)
    return _every(lambda result: errors[int(at) - 1] if _is_number(at := next(in_turn)) and at else result, results)


def _on_scratch_sheet(date_system: str, function: str, pattern: str, arguments: Sequence[Any]) -> Any:
    arrays = {at: as_rows(one) for at, one in enumerate(arguments) if pattern[at] == "v"}
    height, width = max(map(len, arrays.values())), max(len(rows[0]) for rows in arrays.values())
    if height * width > MAX_CELLS:
        return error("NImpl")
    book = new_book(date_system)
    book.add_sheet("Each")
    written = [""] * len(arguments)
    for at, argument in enumerate(arguments):
        sheet, rows = f"Argument{at}_", as_rows(argument)
        book.add_sheet(sheet)
        if pattern[at] == "v" and len(rows) * len(rows[0]) > 1:
            rows = [[element(rows, row, column)] for row in range(height) for column in range(width)]
            written[at] = f"{sheet}!A{{0}}"
        elif pattern[at] != "-":
            written[at] = str(Area(sheet, (1, 1), (len(rows), len(rows[0]))))
        book.set_values_batch(sheet, 1, 1, rows)
    call = f"{'SHIPECON_' * (function in WHOLE)}{function}({','.join(written)})"
    kept: dict[float, Any] = {}
    book.register_function("SHIPECON_KEEP", kept.__setitem__)
    numbers = range(1, height * width + 1)
    book.set_formulas_batch("Each", 1, 1, [[f"=SHIPECON_KEEP({{0}},{call})".format(number)] for number in numbers])
    book.evaluate_all()
    results = [kept[number] if number in kept else book.get_value("Each", number, 1) for number in numbers]
    if len(results) == 1:
        return results[0]
    return [[as_rows(one)[0][0] for one in results[start : start + width]] for start in range(0, len(results), width)]
