"""A list, made ready to run through a workbook."""

from collections.abc import Sequence
from pathlib import Path

from shipecon.internal.dates import serial_date
from shipecon_udfs.internal.lists import Headings, RowReader
from shipecon_udfs.internal.parameters import Date
from shipecon_workbooks.batch.opening import ListOptions, date_hints, open_list
from shipecon_workbooks.batch.runner import Runner
from shipecon_workbooks.batch.workbook_form import form_of
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.errors import WorkbookError


def runner_for(
    calculator: Calculator,
    path: Path,
    sheet: str | None,
    options: ListOptions,
    fixed: Sequence[str],
    results: Sequence[str],
) -> Runner:
    """`fixed` are the inputs that have been set for every row."""
    form = form_of(calculator)
    opened = open_list(path, sheet, Headings(form), options, fixed)
    dates = (calculator.as_read(name) for name in fixed if isinstance(form.inputs[name], Date))
    hints = date_hints([opened], options, (serial_date(date).date() for date in dates if isinstance(date, float)))
    reader = RowReader(form, opened.columns, hints)
    for name in (column.heading for column in opened.columns if column.parameter and column.heading in fixed):
        if any(reader.read(row).values.get(name) != calculator.as_read(name) for row in opened.listing.rows):
            raise WorkbookError(f"{name} is both a column of the list and given with --set. Keep one.")
    return Runner(calculator, opened.listing, opened.columns, reader, results)
