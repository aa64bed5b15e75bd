"""What the engine gets wrong or lacks, done here in its own terms (see `values.py`)."""

import datetime as dt
import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any

import formualizer

from shipecon.internal.dates import DAY_ZERO
from shipecon_udfs.internal.calls import DAYS_TO_1904, MAX_CELLS
from shipecon_workbooks.calculation import formats, guards, lookups
from shipecon_workbooks.calculation.signatures import CONDITIONAL
from shipecon_workbooks.calculation.values import (
    Unknown,
    as_logical,
    as_number,
    as_rows,
    element,
    error,
    every,
    first_error,
    flat,
    is_number,
    lifted,
    rounded,
)
from shipecon_workbooks.xlsx.areas import Area, Position

_BEYOND_FIRST_ROWS, _VAST = 70_000, 20_000_000
_FOOT, _GALLON, _POUND = 0.3048, 0.003785411784, 0.45359237  # in m, m3 and kg, by definition
# For CONVERT: time, speed, volume and weight, under Excel's names.
_UNITS = (
    {"sec": 1, "s": 1, "mn": 60, "min": 60, "hr": 3_600, "day": 86_400, "d": 86_400, "yr": 31_557_600},
    {"m/s": 3_600, "m/sec": 3_600, "m/h": 1, "m/hr": 1, "km/h": 1_000, "km/hr": 1_000, "kn": 1_852, "mph": 1_609.344},
    {"m3": 1, "m^3": 1, "l": 1e-3, "L": 1e-3, "lt": 1e-3, "gal": _GALLON, "barrel": 42 * _GALLON}
    | {"ft3": _FOOT**3, "ft^3": _FOOT**3, "GRT": 100 * _FOOT**3, "MTON": 40 * _FOOT**3},
    {"g": 1e-3, "kg": 1, "Mg": 1_000, "lbm": _POUND, "ton": 2_000 * _POUND, "uk_ton": 2_240 * _POUND},
)


def new_book(date_system: str) -> formualizer.Workbook:
    """An empty workbook of the engine's, with these corrections."""
    settings = formualizer.EvaluationConfig()
    settings.cycle_detection = "runtime"  # as in Excel, a circle counts only if it is followed
    settings.enable_parallel = False  # threads would only queue for Python
    settings.date_system = date_system
    book = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False))
    book.set_temporal_egress("serial")
    for name, helper in helpers(date_system).items():
        book.register_function(f"SHIPECON_{name}", helper)
    return book


def add_sheet(book: formualizer.Workbook, name: str, last_cell: Position) -> None:
    """The engine sets memory aside for all above and to the left of the first cell written, and for every row of
    the first 32,768 that comes into use. So it is given A1 first and then, on a vast sheet, a row beyond those."""
    book.add_sheet(name)
    for row in (1, _BEYOND_FIRST_ROWS) if last_cell[0] * last_cell[1] > _VAST else (1,):
        book.set_values_batch(name, row, 1, [[None]])


def helpers(date_system: str) -> dict[str, Callable[..., Any]]:
    """What a rewritten formula may call, each after SHIPECON_. None keeps anything between calls."""
    return WHOLE | {
        "COMPARED": partial(every, _for_comparing),
        "TEXT": partial(every, _for_text),
        "PLAIN": partial(every, lambda value: rounded(as_number(value))),
        "NUMBER": partial(every, as_number),
        "LOGICAL": partial(every, as_logical),
        "COUNTED": lambda value: "" if isinstance(value, dict) else as_number(value),
        "ONLY_NUMBERS": partial(every, lambda value: value if is_number(value) else ""),
        "PAYMENTS": _payments,
        "NET": _net,
        "MEET": _meet,
        "FIRST": lambda value: as_rows(value)[0][0],
        "EACH": partial(_each, date_system),
        "DATE": partial(_date, DAYS_TO_1904 * (date_system == "1904")),
    }


@cache
def unsure(day_offset: int) -> dict[str, Callable[..., Any]]:
    """The functions that may raise `Unknown`."""
    searches: dict[str, Callable[..., Any]] = {"XLOOKUP": lookups.xlookup, "XMATCH": lookups.xmatch}
    return {"TEXT": partial(formats.text, day_offset), "CONVERT": _convert, **searches, **guards.GUARDS}


def _payments(value: Any) -> Any:
    return first_error(flat(value)) or [[cell] for cell in flat(value) if is_number(cell)] or error("Num")


def _convert(value: Any, old: Any, new: Any) -> Any:
    """The engine knows few units, and gives #N/A for the rest, as Excel does only for those that do not exist."""
    if failed := first_error((value, old, new)):
        return failed
    for sizes in _UNITS:
        if old in sizes and new in sizes:
            return value * sizes[old] / sizes[new]
    found = _on_scratch_sheet("1900", "CONVERT", "vvv", (value, old, new))
    if isinstance(found, dict):
        raise Unknown(f'it converts "{old}" to "{new}"')
    return found


def _part_of_payment(interest: bool, *arguments: Any) -> Any:
    """IPMT and PPMT. The engine charges interest a period too long on payments in advance."""
    if failed := first_error(arguments):
        return failed
    rate, period, periods, present, future, in_advance = (value or 0.0 for value in (*arguments, 0, 0)[:6])
    if not 1 <= period <= periods or rate <= -1 or periods * math.log1p(rate) > 700:
        return error("Num")
    if not rate:
        return 0.0 if interest else -(present + future) / periods
    early, growth, so_far = 1 + rate * bool(in_advance), (1 + rate) ** periods, (1 + rate) ** (period - 1)
    payment = -(present * growth + future) * rate / (growth - 1) / early
    owed = present * so_far + payment * early * (so_far - 1) / rate
    charged = 0.0 if in_advance and period == 1 else -owed * rate / early
    return charged if interest else payment - charged


def _for_comparing(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else rounded(value)


def _for_text(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).upper()
    if type(value) is float and value and not 1e-9 <= abs(value) < 1e21:
        return f"{value:.15G}"
    return rounded(value)


def _net(first: Any, second: Any) -> Any:
    """A formula's last sum is zero where its terms cancel to their last digits."""
    if type(first) is dict or type(second) is dict:
        return first_error((first, second))
    total = first + second
    return error("Num") if math.isinf(total) else 0.0 if abs(total) < abs(first) * 2**-50 else total


def _meet(value: Any, down: float, across: float) -> Any:
    if not isinstance(value, list):
        return value
    row, column = (0 if len(value) == 1 else int(down)), (0 if len(value[0]) == 1 else int(across))
    return value[row][column] if 0 <= row < len(value) and 0 <= column < len(value[0]) else error("Value")


def _change_case(change: Callable[[str], str], value: Any) -> Any:
    if isinstance(value, dict):
        return value
    text = f"{value:.15G}" if is_number(value) else value or ""
    if text.isascii():
        return change(text)
    return "".join(change(letter) if len(change(letter)) == 1 else letter for letter in text)


def _to_step(direction: Callable[[float], int], value: Any, step: Any) -> Any:
    """FLOOR and CEILING. Only FLOOR objects to a step of zero."""
    if failed := first_error((value, step)):
        return failed
    if not value or not step:
        return error("Div") if value and direction is math.floor else 0.0
    if step < 0 < value:
        return error("Num")
    return rounded(direction(rounded(value / step)) * float(step))


def _to_step_math(direction: Callable[[float], int], value: Any, step: Any = 1.0, mode: Any = 0.0) -> Any:
    """The step's sign does not count. With a mode, a negative number goes as its size would."""
    if failed := first_error((value, step, mode)):
        return failed
    size = abs(step) * (-1 if mode and value < 0 else 1)
    return _to_step(direction, value, size) if step else 0.0


def _date(day_offset: int, year: Any, month: Any, day: Any) -> Any:
    if failed := first_error((year, month, day)):
        return failed
    years, month = divmod(math.floor(month) - 1, 12)
    full_year = int(year) + 1900 * (year < 1900) + years
    if not (0 <= year < 10_000 and 1 <= full_year < 10_000):
        return error("Num")
    first = (dt.date(full_year, month + 1, 1) - DAY_ZERO.date()).days
    serial = first - (first < 61) + math.floor(day) - 1  # Excel counts a 29 February 1900
    return float(serial - day_offset) if day_offset <= serial < 2_958_466 else error("Num")


def _mode(*arguments: Any) -> Any:
    """The first of those that tie."""
    for argument in arguments:
        if failed := first_error(flat(argument)):
            return failed
        if not (isinstance(argument, list) or is_number(argument)):
            return error("Value")
    commonest = Counter(filter(is_number, (cell for argument in arguments for cell in flat(argument)))).most_common(1)
    return commonest[0][0] if commonest and commonest[0][1] > 1 else error("Na")


def _sumproduct(*arguments: Any) -> Any:
    """The engine would stretch a single value or row to fit, and read text as a number."""
    if not all(isinstance(argument, list) for argument in arguments):
        if failed := first_error(arguments):
            return failed
        if any(isinstance(argument, str) or argument is None for argument in arguments):
            return error("Value")
    if len({(len(rows), len(rows[0])) for rows in map(as_rows, arguments)}) > 1:
        return error("Value")
    lines = [flat(argument) for argument in arguments]
    for at, line in enumerate(lines):
        if set(map(type, line)) != {float}:
            if failed := first_error(line):
                return failed
            lines[at] = [cell if is_number(cell) else 0.0 for cell in line]
    total = float(sum(map(math.prod, zip(*lines, strict=True))))
    return total if math.isfinite(total) else error("Num")


# These take the place of the engine's own.
WHOLE: dict[str, Callable[..., Any]] = {
    "UPPER": partial(_change_case, str.upper),
    "LOWER": partial(_change_case, str.lower),
    "FLOOR": partial(_to_step, math.floor),
    "CEILING": partial(_to_step, math.ceil),
    "FLOOR.MATH": partial(_to_step_math, math.floor),
    "CEILING.MATH": partial(_to_step_math, math.ceil),
    "DATE": partial(_date, 0),
    "IPMT": partial(_part_of_payment, True),
    "PPMT": partial(_part_of_payment, False),
    "MODE": _mode,
    "SUMPRODUCT": _sumproduct,
    "LOOKUP": lookups.lookup,
    "MATCH": lookups.match,
    "VLOOKUP": lookups.vlookup,
    "HLOOKUP": lookups.hlookup,
    "ROWS": lambda value: value if isinstance(value, dict) else float(len(as_rows(value))),
    "COLUMNS": lambda value: value if isinstance(value, dict) else float(len(as_rows(value)[0])),
}
# The commonest functions over ranges, which are quicker here than on a sheet of their own.
TESTS: dict[str, Callable[[Any], bool]] = {
    "ISNUMBER": is_number,
    "ISTEXT": lambda value: isinstance(value, str),
    "ISBLANK": lambda value: value is None,
    "ISERROR": lambda value: isinstance(value, dict),
}


def _each(date_system: str, function: str, pattern: str, *arguments: Any) -> Any:
    """`lifted`, for the engine's functions too: one formula for each element, on a scratch sheet."""
    if function in TESTS:
        return every(TESTS[function], *arguments)
    if function in WHOLE and not (function.endswith(("MATCH", "VLOOKUP", "HLOOKUP")) and _is_exact(arguments)):
        return lifted(helpers(date_system)[function], pattern.replace("-", "v"), *arguments)
    if function not in CONDITIONAL:
        return _on_scratch_sheet(date_system, function, pattern, arguments)
    if len(arguments) == 2 and not function.startswith("COUNT"):
        pattern, arguments = "rvr", (*arguments, arguments[0])
    arguments = _errors_as_criteria(pattern, arguments)
    results = _on_scratch_sheet(date_system, function, pattern, arguments)
    if function.startswith("COUNT"):
        return results
    # An error among the values that meet the conditions is the answer, so find the first.
    added, *conditions = arguments if function.endswith("S") else (arguments[2], *arguments[:2])
    errors: list[Any] = []

    def numbered(value: Any) -> float | None:
        if not isinstance(value, dict):
            return None
        errors.append(value)
        return float(len(errors))

    numbers = every(numbered, added)
    if not errors:
        return results
    firsts = _on_scratch_sheet(date_system, "MINIFS", "r" + "rv" * (len(conditions) // 2), [numbers, *conditions])
    in_turn = iter(flat(firsts))
    return every(lambda result: errors[int(at) - 1] if is_number(at := next(in_turn)) and at else result, results)


def _is_exact(arguments: Sequence[Any]) -> bool:
    """Whether a lookup's last argument asks for the very key, which the engine finds faster."""
    return len(arguments) > 2 and arguments[-1] == 0


def _errors_as_criteria(pattern: str, arguments: Sequence[Any]) -> tuple[Any, ...]:
    """An error as a criterion picks the cells with the same error, so both become a word that no cell holds."""

    def word(value: Any) -> Any:
        return f"shipecon\ue000{value['kind']}" if isinstance(value, dict) else value

    changed = list(arguments)
    for at, letter in enumerate(pattern):
        if letter == "v" and first_error(flat(arguments[at])):
            changed[at - 1 : at + 1] = every(word, arguments[at - 1]), every(word, arguments[at])
    return tuple(changed)


def _on_scratch_sheet(date_system: str, function: str, pattern: str, arguments: Sequence[Any]) -> Any:
    arrays = {at: as_rows(argument) for at, argument in enumerate(arguments) if pattern[at] == "v"}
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
    call = f"{function}({','.join(written)})"
    kept: dict[float, Any] = {}
    book.register_function("SHIPECON_KEEP", kept.__setitem__)
    numbers = range(1, height * width + 1)
    book.set_formulas_batch("Each", 1, 1, [[f"=SHIPECON_KEEP({{0}},{call})".format(number)] for number in numbers])
    book.evaluate_all()
    results = [kept[number] if number in kept else book.get_value("Each", number, 1) for number in numbers]
    if len(results) == 1:
        return results[0]
    return [
        [as_rows(result)[0][0] for result in results[start : start + width]] for start in range(0, len(results), width)
    ]
