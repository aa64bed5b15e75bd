"""The two contour charts, each with its best ship and my ship marked."""

from openpyxl.chart.legend import LegendEntry

from shipecon.internal.economics import ENCLOSED, USUAL_SPEEDS
from shipecon_udfs.internal.economics import PIECES
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.charts import Axis, Curve
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.ship_economics.workings import (
    SHIP_COLOURS,
    SHIP_NAMES,
    SIZE_LIMITS,
    THOUSANDS,
    Workings,
    line_chart,
)
from shipecon_workbooks.xlsx.areas import cell_in, part_of

_BEST_TO_WORST = ("08234F", "15519C", "2F86C7", "5FB3D6", "9CC9D6", "C3CBD1")
_POINTS = 30  # on each piece. LibreOffice takes longer to fetch a point than the model to find it
_CHARTS = {
    "cost": ("E24:G41", "Required freight rate, $/t", 'ROUND({},6)&""'),
    "profit": ("H24:J41", "Profit rate", 'ROUND(100*{},6)&"%"'),
}


def lay_out(front: Page, workings: Workings) -> None:
    limits = []
    for name in SIZE_LIMITS:
        ends = workings.block(
            f"The line at {name}",
            [[f'=IF({name}="",NA(),{label})' for label in (name, speed)] for speed in USUAL_SPEEDS],
        )
        limits.append(Curve(name, part_of(ends, 0, 0, 2), part_of(ends, 0, 1, 2), "000000"))
    mine = _mark(workings, "My ship", "my_ship", style.RED, "diamond")

    for objective, (where, title, label) in _CHARTS.items():
        levels, height = len(ENCLOSED), len(ENCLOSED) * PIECES * (1 + _POINTS)
        formula = f'=SHIP_CONTOURS("{objective}",{workings.any_ship},"",{_POINTS},"yes")'
        table = workings.call(f"Contours of {objective}", formula, height, 2)
        tops = range(0, height, 1 + _POINTS)
        labels = [[f'=IFERROR({label.format(cell_in(table, top))},"-")'] for top in tops[:levels]]
        names = workings.legend(labels)
        pieces = [
            Curve(
                cell_in(names, at % levels),
                part_of(table, top + 1, 0, _POINTS),
                part_of(table, top + 1, 1, _POINTS),
                _BEST_TO_WORST[at % levels],
            )
            for at, top in enumerate(tops)
        ]
        best = _mark(workings, SHIP_NAMES[objective], f"{objective}_ship", SHIP_COLOURS[objective], "circle")
        curves = [*pieces, *limits, best, mine]
        x, y = Axis("Deadweight, thousand t", THOUSANDS), Axis("Speed, kn", "0", *USUAL_SPEEDS)
        chart = line_chart(front, where, title, curves, x, y)
        # A level's pieces share one entry.
        unlisted = range(levels, len(pieces) + len(limits))
        chart.legend.position, chart.legend.legendEntry = "r", [LegendEntry(idx=at, delete=True) for at in unlisted]


def _mark(workings: Workings, title: str, prefix: str, colour: str, marker: str) -> Curve:
    point = workings.block(
        f"{title}, marked", [[f"=IFERROR({prefix}_{name},NA())" for name in ("deadweight", "speed")]]
    )
    return Curve(title, cell_in(point, 0), cell_in(point, 0, 1), colour, marker)
