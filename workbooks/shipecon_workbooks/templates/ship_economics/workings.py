"""The hidden sheet that holds the add-in calls and the points of the charts."""

from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl.worksheet.formula import ArrayFormula

from shipecon.internal.economics import NO_LIMIT, SIZE_EXPONENTS
from shipecon_udfs.internal.economics import SETTINGS
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.own_words import reworded
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import LABEL_FOR_NAME, LABELS
from shipecon_workbooks.xlsx.areas import Area, address

SIZE_LIMITS, SPEED_LIMITS = ("min_deadweight", "max_deadweight"), ("min_speed", "max_speed")
SHIP_NAMES = {"cost": "Least-cost ship", "profit": "Best-profit ship"}
SHIP_COLOURS = {"cost": style.GREEN, "profit": style.ORANGE}
SEE_CHECKS = "See the checks above."
THOUSANDS = "#,##0,"
_SHEETS_WORDS = LABEL_FOR_NAME | {
    "exponent": f'"{LABELS["exponent"]}"',
    " as settings": " on Assumptions",
}


def cells(area: Area) -> str:
    """An area as a page takes it."""
    return ":".join(dict.fromkeys(map(address, (area.first, area.last))))


def or_blank(source: object) -> str:
    """A blank that stays one; a bare reference would turn it into zero."""
    return f'=IF({source}="","",{source})'


def in_words(limit: object) -> str:
    """A formula, without its equals sign, for a limit as the sheets word it."""
    words = f'SUBSTITUTE(SUBSTITUTE({limit},"min_","least "),"max_","greatest ")'
    return f'IF({limit}="{NO_LIMIT}","",SUBSTITUTE({words},"at_speed","her stated speed"))'


def line_chart(
    page: Page, where: str, title: str, curves: Sequence[charts.Curve], x: charts.Axis, y: charts.Axis
) -> Any:
    chart = charts.line_chart(page, where, title, curves, x, y)
    chart.visible_cells_only = False
    return chart


class Workings:
    """Blocks laid one below the other, each under a heading. They are too many to style, which takes seconds."""

    def __init__(self, template: Template, front: Page) -> None:
        subtitle = "The add-in calls behind the other sheets. #N/A marks a gap in a chart."
        self.page = template.page("Workings", "Workings", subtitle, [28, *[14] * 9])
        self.front, self._row = front, 3
        # Every call takes the distance, so none gives a number while an input is unsound.
        self._distance = self.block("Distance, while the assumptions are sound", [[front.gated("=distance")]])
        own_size = f'=IF(COUNT({",".join(SIZE_EXPONENTS)})+N(scrap_value)=0,"",deadweight)'
        # The functions take a consumption and its speed only together. Here a blank speed is my ship's.
        at_speed = '=IF(consumption="","",IF(at_speed="",speed,at_speed))'
        self._shared = {parameter.name: or_blank(parameter.name) for parameter in SETTINGS}
        self._shared |= {"own_deadweight": own_size, "at_speed": at_speed}
        template.checks.add(
            "A speed at that consumption has its consumption",
            'OR(at_speed="",consumption<>"")',
            f'"{LABELS["at_speed"]}" has no effect until you type "{LABELS["consumption"]}". Type that, or clear it.',
        )
        self.any_ship = self.trade("Settings for any ship")
        self.best_ships = self.trade("Settings for the best ships", (*SIZE_LIMITS, *SPEED_LIMITS))

    def trade(self, heading: str, inputs: Iterable[str] = (), **formulas: str) -> str:
        """The arguments from distance to settings, with the shared settings and these others."""
        settings = {name: or_blank(name) for name in inputs} | self._shared | formulas
        return f"{self._distance},freight,fuel_price,{self.block(heading, list(settings.items()))}"

    def why(self, function: str, arguments: str) -> str:
        """A formula, without its equals sign, for what a call has to say. An unsound input is the checks' to name."""
        return f'IF(ISNUMBER({self._distance}),SHIPECON_WHY("{function}",{arguments}),"{SEE_CHECKS}")'

    def said(self, formula: str) -> Area:
        """The cell that has a message with the labels of Assumptions in place of the settings' names."""
        message = self.block("What there is to say of her", [[f"={formula}"]])
        return reworded(message, _SHEETS_WORDS, lambda step: self.block("The same, with the sheet's labels", [[step]]))

    def call(self, heading: str, formula: str, height: int, width: int) -> Area:
        area = self._room(heading, height, width)
        self.page.sheet.cell(*area.first).value = ArrayFormula(cells(area), formula)
        return area

    def block(self, heading: str, rows: Sequence[Sequence[Any]]) -> Area:
        area = self._room(heading, len(rows), len(rows[0]))
        for at, value in zip(area, (value for row in rows for value in row), strict=True):
            self.page.sheet.cell(*at).value = value
        return area

    def legend(self, labels: Sequence[Sequence[str]]) -> Area:
        """The names of a chart's lines. They are never empty, or LibreOffice would name the lines by column."""
        area = self.block("Their labels", labels)
        self.page.live(cells(area))
        return area

    def in_rising_order(self, heading: str, values: Area, columns: Sequence[Area]) -> Area:
        """The values, then each column, sorted by value so that a chart's line does not double back."""
        first_row, rows = self._row + 2, []
        for rank in range(1, values.shape[0] + 1):
            found = f"MATCH($A{first_row + rank - 1},{values},0)"
            picked = [f"SMALL({values},{rank})", *(f"INDEX({column},{found})" for column in columns)]
            rows.append([f"=IFERROR({formula},NA())" for formula in picked])
        return self.block(heading, rows)

    def hide(self) -> None:
        workbook = self.page.template.workbook
        workbook.move_sheet(self.page.sheet, len(workbook.sheetnames) - 1 - workbook.index(self.page.sheet))
        self.page.sheet.sheet_state = "hidden"

    def _room(self, heading: str, height: int, width: int) -> Area:
        top = self._row + 2
        self.page.put(f"A{top - 1}", heading, style.STRONG_LABEL)
        self._row = top + height
        return Area(self.page.name, (top, 1), (top + height - 1, width))
