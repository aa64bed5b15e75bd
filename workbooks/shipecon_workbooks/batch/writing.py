"""The finished table as CSV or as a workbook. Text stays text in both."""

import csv
import datetime as dt
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

from shipecon.internal.dates import date_text
from shipecon_udfs.internal.calls import CellError
from shipecon_workbooks.xlsx.areas import column_letters
from shipecon_workbooks.xlsx.sheet import xml_text

SUMMARY = "Summary"
_WIDEST_COLUMN = 60


def as_csv(rows: Iterable[Sequence[Any]], line_end: str = "\r\n") -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator=line_end).writerows(map(_field, row) for row in rows)
    return text.getvalue()


def _field(value: Any) -> str:
    if isinstance(value, str):
        # A spreadsheet would run such text as a formula, and CSV has no other way to mark it.
        like_formula = re.match(r"\s*[=+\-@]", value) and not re.fullmatch(r"[+-]?[0-9.,]*%?", value)
        return f"'{value}" if like_formula else value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, dt.datetime):
        return date_text(value)
    return "" if value is None else f"{value + 0:.15g}"


def as_workbook(rows: Sequence[Sequence[Any]], formats: Sequence[str], summary: Sequence[int] = ()) -> bytes:
    """The first row is the headings. It opens at a sheet of the `summary` columns, which stands second so that
    programs find the whole table where they expect it."""
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    whole = workbook.create_sheet("Results")
    if summary:
        short = workbook.create_sheet(SUMMARY)
        whole.sheet_view.tabSelected, short.sheet_view.tabSelected, workbook.active = False, True, 1
        _fill(short, [[row[at] for at in summary] for row in rows], [formats[at] for at in summary])
    _fill(whole, rows, formats)
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


def _fill(sheet: Any, rows: Sequence[Sequence[Any]], formats: Sequence[str]) -> None:
    from openpyxl.cell import WriteOnlyCell

    from shipecon_workbooks.kit import style

    if sheet.title == SUMMARY:
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{column_letters(len(formats))}{len(rows)}"
    for index, column in enumerate(zip(*rows, strict=True), 1):
        # The filter's button takes room from a heading.
        sheet.column_dimensions[column_letters(index)].width = min(max(map(_width, column)) + 4, _WIDEST_COLUMN)

    def cell(value: Any, number_format: str) -> Any:
        made = WriteOnlyCell(
            sheet, value.code if isinstance(value, CellError) else None if isinstance(value, str) else value
        )
        if isinstance(value, str) and value:
            made.value = xml_text(value)
            made.data_type = "s"
        elif isinstance(value, dt.datetime):
            made.number_format = "yyyy-mm-dd hh:mm" if value.time() != dt.time() else "yyyy-mm-dd"
        elif isinstance(value, float) and number_format not in ("", "@"):
            made.number_format = number_format
        return made

    heads = [cell(heading, "") for heading in rows[0]]
    for head in heads:
        style.COLUMN_HEAD.apply(head)
    sheet.append(heads)
    for row in rows[1:]:
        sheet.append([cell(value, number_format) for value, number_format in zip(row, formats, strict=True)])


def _width(value: Any) -> int:
    return len(f"{value:,.2f}" if isinstance(value, float) else _field(value))
