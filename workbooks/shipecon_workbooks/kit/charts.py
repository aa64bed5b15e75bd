"""Native charts in the house style, anchored to cells so that they print where they were put."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from openpyxl.chart import BarChart, ScatterChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.series import Series, SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties, RegularTextRun

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx.areas import Area


@dataclass(frozen=True)
class Axis:
    title: str  # with the unit
    number_format: str = style.GENERAL
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Curve:
    """A line, or with a `marker` ("circle", "diamond", "square", "triangle") points alone."""

    name: str | Area
    x: Area
    y: Area
    colour: str | None = None
    marker: str | None = None
    dashed: bool = False


def bar_chart(
    page: Page,
    cells: str,
    title: str,
    categories: Area,
    category_title: str,
    series: Sequence[tuple[str | Area, Area]],
    axis: Axis,
    *,
    labels: bool = True,
) -> Any:
    """Horizontal bars, first category on top. Returns the openpyxl chart for finer settings."""
    chart = BarChart(barDir="bar", gapWidth=50)
    for index, (name, values) in enumerate(series):
        bars = Series(idx=index, order=index, tx=_label(name), invertIfNegative=False)
        bars.val = NumDataSource(numRef=NumRef(f=str(values)))
        bars.cat = AxDataSource(strRef=StrRef(f=str(categories)))
        bars.spPr = GraphicalProperties(solidFill=_colour(index))
        if labels:
            hidden = ("showSerName", "showCatName", "showLegendKey", "showPercent", "showBubbleSize")
            bars.dLbls = DataLabelList(showVal=True, txPr=_font(), **dict.fromkeys(hidden, False))
        chart.series.append(bars)
    _axis(chart.x_axis, Axis(category_title), grid=False)
    _axis(chart.y_axis, axis, grid=True)
    chart.x_axis.scaling.orientation, chart.x_axis.axPos = "maxMin", "l"
    chart.y_axis.crosses, chart.y_axis.axPos, chart.y_axis.tickLblPos = "max", "b", "nextTo"
    return _place(page, cells, chart, title, legend=len(series) > 1)


def line_chart(page: Page, cells: str, title: str, curves: Sequence[Curve], x: Axis, y: Axis) -> Any:
    """Lines and points over two number axes. Returns the openpyxl chart for finer settings."""
    chart = ScatterChart(scatterStyle="lineMarker")
    for index, curve in enumerate(curves):
        colour = curve.colour or _colour(index)
        line = XYSeries(idx=index, order=index, tx=_label(curve.name), smooth=False)
        line.xVal = AxDataSource(numRef=NumRef(f=str(curve.x)))
        line.yVal = NumDataSource(numRef=NumRef(f=str(curve.y)))
        line.marker.symbol = curve.marker or "none"
        if curve.marker:
            line.spPr = GraphicalProperties(ln=LineProperties(noFill=True))
            line.marker.size = 9
            line.marker.spPr = GraphicalProperties(solidFill=colour, ln=LineProperties(solidFill=colour))
        else:
            dash = "dash" if curve.dashed else "solid"
            line.spPr = GraphicalProperties(ln=LineProperties(solidFill=colour, w=22_000, prstDash=dash))
        chart.series.append(line)
    _axis(chart.x_axis, x, grid=True)
    _axis(chart.y_axis, y, grid=True)
    chart.x_axis.axPos = "b"
    return _place(page, cells, chart, title, legend=len(curves) > 1)


def _place(page: Page, cells: str, chart: Any, title: str, *, legend: bool) -> Any:
    chart.title, chart.varyColors, chart.roundedCorners = _title(title, 11), False, False
    if legend:
        chart.legend.position, chart.legend.overlay, chart.legend.txPr = "b", False, _font()
    else:
        chart.legend = None
    area = page.area(cells)
    corner = AnchorMarker(row=area.first[0] - 1, col=area.first[1] - 1)
    chart.anchor = TwoCellAnchor(_from=corner, to=AnchorMarker(row=area.last[0], col=area.last[1]))
    page.sheet.add_chart(chart)
    return chart


def _axis(target: Any, axis: Axis, *, grid: bool) -> None:
    target.title, target.txPr = _title(axis.title, 9) if axis.title else None, _font()
    target.delete, target.tickLblPos = False, "low"  # openpyxl's defaults hide the axis in Excel
    target.number_format = axis.number_format
    target.numFmt.sourceLinked = False
    target.scaling.min, target.scaling.max = axis.low, axis.high
    if grid:
        target.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="E3E6EA"))
    else:
        target.majorGridlines = None


def _colour(index: int) -> str:
    return style.SERIES_COLOURS[index % len(style.SERIES_COLOURS)]


def _label(name: str | Area) -> Any:
    return SeriesLabel(v=name) if isinstance(name, str) else SeriesLabel(strRef=StrRef(f=str(name)))


def _font() -> Any:
    return RichText(p=[Paragraph(pPr=ParagraphProperties(defRPr=CharacterProperties(sz=900)), r=[])])


def _title(text: str, size: int) -> Any:
    run = RegularTextRun(t=text, rPr=CharacterProperties(sz=size * 100, b=size > 9, solidFill=style.NAVY))
    return Title(tx=Text(rich=RichText(p=[Paragraph(r=[run])])), overlay=False)
