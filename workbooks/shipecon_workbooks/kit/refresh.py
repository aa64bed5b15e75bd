"""A hidden sheet that keeps LibreOffice from showing old results after the first edit.

LibreOffice loads array formulas uncalculated. Until one has been calculated, a change to its inputs does not
reach the cells that read it. A chart is the one thing that reads cells while a file loads, so a chart here
reads a count of each array, itself an array formula.
"""

from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.worksheet.formula import ArrayFormula

from shipecon_workbooks.kit import charts
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx.areas import Area

SHEET, TITLE = "Refresh", "Keep this sheet"
SUBTITLE = "Its chart makes LibreOffice calculate every table on opening, so that no result lags behind an edit."


def arrays_in(workbook: Workbook) -> list[Area]:
    # Not iter_rows, which would fill every gap with an empty cell.
    cells = (cell for sheet in workbook for cell in sheet._cells.values())
    return [Area.on(cell.parent.title, cell.value.ref) for cell in cells if isinstance(cell.value, ArrayFormula)]


def lay_out(page: Page, arrays: Sequence[Area]) -> None:
    for row, area in enumerate(arrays, 4):
        page.put(f"A{row}", area.sheet)
        page.array(f"B{row}:B{row}", f"=COUNT({area})")
    sheets, counts = (page.area(f"{column}4:{column}{3 + len(arrays)}") for column in "AB")
    charts.bar_chart(
        page, "C4:C20", "Numbers in each table", sheets, "Sheet", [("Count", counts)], charts.Axis("Count")
    )
    page.sheet.sheet_state = "hidden"
