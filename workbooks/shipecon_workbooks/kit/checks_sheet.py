"""The Checks sheet: a line for each input and each cross-check, rolled up into the name `checks`."""

from dataclasses import replace

from shipecon_udfs.internal.parameters import FRACTION, Date, Parameter
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style, validation
from shipecon_workbooks.kit.checks import FIRST_GATE_ROW, Checks, Input
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx.areas import address

_ROOM_FOR_SENTENCES = 42  # points


def lay_out(checks: Checks, page: Page) -> None:
    row = head_row = FIRST_GATE_ROW + len(checks.gates) + 1
    page.column_heads(f"A{row}", ["Check", "Lowest", "Highest", "Result", "First failure so far"], lines=1)
    rows_of: dict[str, list[int]] = {}
    for one in sorted(checks.inputs, key=lambda one: page.template.workbook.sheetnames.index(one.area.sheet)):
        row += 1
        rows_of.setdefault(one.area.sheet, []).append(row)
        for column, end in zip("BC", validation.limits(one.parameter) or (None, None), strict=True):
            page.put(f"{column}{row}", end, style.WORKING, _limit_format(one.parameter, end))
        _line(page, row, head_row, f"{one.area.sheet}: {one.label}", _input_formula(one, row))
    last_input_row = row
    for label, formula in checks.others:
        row += 1
        _line(page, row, head_row, label, formula)
        page.sheet.row_dimensions[row].height = _ROOM_FOR_SENTENCES
    page.alarm(f"D{head_row + 1}:D{row}", f'D{head_row + 1}<>"OK"')

    page.put("A4", "All checks", style.STRONG_LABEL)
    page.put("D4", _roll_up(head_row + 1, last_input_row, row), style.STATUS, name="checks")
    page.sheet.row_dimensions[4].height = _ROOM_FOR_SENTENCES
    page.sheet.column_dimensions["E"].hidden = True
    page.alarm("D4", 'D4<>"OK"')
    for gate_row, name in enumerate(checks.gates, FIRST_GATE_ROW):
        results = f"D{rows_of[name][0]}:D{rows_of[name][-1]}"
        page.put(f"A{gate_row}", f"Inputs on {name} are sound")
        page.put(f"D{gate_row}", f'=COUNTIF({results},"OK")=ROWS({results})', style.WORKING_TEXT)


def _line(page: Page, row: int, head_row: int, label: str, formula: str) -> None:
    page.put(f"A{row}", label, replace(style.WORKING_TEXT, wrap=True))
    page.put(f"D{row}", formula, replace(style.WORKING_TEXT, wrap=True, indent=1))
    so_far = f"=D{row}" if row == head_row + 1 else f'=IF(E{row - 1}="OK",D{row},E{row - 1})'
    page.put(f"E{row}", so_far, style.NOTE)


def _roll_up(first_row: int, last_input_row: int, last_row: int) -> str:
    """The first failure, and a word if there are more: a warning that the user accepts must not hide the next."""

    def failures(end_row: int) -> str:
        return f'ROWS(D{first_row}:D{end_row})-COUNTIF(D{first_row}:D{end_row},"OK")'

    count = failures(last_row)
    if last_input_row >= first_row:  # cross-checks that fail after a bad input only follow from it
        count = f'IF(E{last_input_row}="OK",{count},{failures(last_input_row)})'
    return f'=E{last_row}&IF({count}>1," More on the Checks sheet.","")'


def _limit_format(parameter: Parameter, limit: float | None) -> str:
    if isinstance(parameter, Date):
        return style.DATE
    if parameter.unit == FRACTION:
        return "0.0%"
    return style.WHOLE if limit and abs(limit) >= 10_000 else style.GENERAL


def _input_formula(one: Input, row: int) -> str:
    cells = str(one.area)
    sound = validation.sound_count(one.parameter, cells, f"B{row}", f"C{row}")
    # COUNTBLANK also counts a formula's "", which COUNTA would take for an entry.
    expected = f"ROWS({cells})*COLUMNS({cells})" + ("" if one.required else f"-COUNTBLANK({cells})")
    if one.required and one.area.shape == (1, 1):
        expected = "1"
    where = ":".join(dict.fromkeys(map(address, (one.area.first, one.area.last))))
    sentence = f"{one.label} ({one.area.sheet}, {where}) needs {validation.wanted(one.parameter)}."
    return f'=IF({sound}={expected},"OK",{literal(sentence[:255])})'
