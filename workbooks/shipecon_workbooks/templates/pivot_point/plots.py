"""The charts of the user's ship, and the hidden sheet that holds their points."""

from collections.abc import Sequence
from typing import Any

from openpyxl.chart.legend import LegendEntry

from shipecon.internal.pivot import BOW
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.charts import Axis, Curve, line_chart
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.pivot_point.hard_turn import CHART, Track
from shipecon_workbooks.xlsx.areas import Area, address, column_letters

_FORWARD = Axis("Lengths forward of amidships", "0.0", low=0)
_SECONDS = Axis("Seconds since the rudder was put over", style.WHOLE, low=0)
_CONDITIONS = (("laden", "Laden", style.BLUE), ("ballast", "Ballast", style.ORANGE))
_APART = 0.16  # lengths from the middle of the plan to each centreline
# One side of a ship's outline from stern to bow: lengths forward of amidships, and beams from the centreline.
_SIDE = [(-0.5, 0.3), (-0.44, 0.43), (-0.34, 0.5), (0.3, 0.5), (0.38, 0.45), (0.44, 0.32), (0.48, 0.15), (BOW, 0)]


class _Points:
    """Columns of figures on the hidden sheet, each to the right of the last."""

    def __init__(self, page: Page) -> None:
        self.page, self._column = page, 0

    def next_letter(self) -> str:
        return column_letters(self._column + 1)

    def add(self, heading: str, values: Sequence[Any]) -> Area:
        letter = self.next_letter()
        self._column += 1
        self.page.put(f"{letter}4", heading, style.COLUMN_HEAD)
        for row, value in enumerate(values, 5):
            self.page.put(f"{letter}{row}", value, style.WORKING, style.THREE)
        return self.page.area(f"{letter}5:{letter}{4 + len(values)}")

    def numbers(self, heading: str, column: Area, scale: str = "") -> Area:
        """With gaps for what is not a number, which a chart would draw as zero."""
        return self.add(heading, [f"=IF(ISNUMBER({cell}),{cell}{scale},NA())" for cell in _cells(column)])

    def while_sound(self, heading: str, column: Area, judge: Area) -> Area:
        """A column of the turn that rests at its last sound row, since a chart would draw #NUM! as zero."""
        before = ["NA()", *(f"{self.next_letter()}{row}" for row in range(5, 4 + column.shape[0]))]
        rows = zip(_cells(judge), _cells(column), before, strict=True)
        return self.add(heading, [f"=IF(ISNUMBER({test}),{cell},{last})" for test, cell, last in rows])


def lay_out(
    template: Template, front: Page, history: Page, turns: Sequence[dict[str, Area]], circle: Page, track: Track
) -> None:
    page = template.page("Plots", "Plots", "The points of the charts on Ship, Hard turn and Turn.", [20] * 44)
    page.sheet.sheet_state = "hidden"
    points = _Points(page)
    charts = [_against_time(front, points, turns), _plan(front, points), _circle(circle, points, track)]
    for chart in (*charts, *_motion(history, points, turns)):
        chart.visible_cells_only = False


def _cells(column: Area) -> list[str]:
    return [f"{column.sheet}!{address(at)}" for at in column]


def _against_time(front: Page, points: _Points, turns: Sequence[dict[str, Area]]) -> Any:
    curves = [
        Curve(label, turns[0]["seconds"], points.numbers(f"{label} pivot points", turn["pivot_point"]), colour)
        for (_, label, colour), turn in zip(_CONDITIONS, turns, strict=True)
    ]
    span = points.add("Bow, seconds", [0, f"=MAX({turns[0]['seconds']})"])
    curves.append(Curve("Bow", span, points.add("Bow", [BOW, BOW]), style.GREY, dashed=True))
    return line_chart(front, "F11:I26", "Pivot point against time", curves, _SECONDS, _FORWARD)


def _plan(front: Page, points: _Points) -> Any:
    outline = [*_SIDE, *((along, -across) for along, across in reversed(_SIDE[:-1])), _SIDE[0]]
    along = points.add("Outline, lengths", [along for along, _ in outline])
    beams = points.add("Outline, beams", [across for _, across in outline])
    hulls, marks = [], []
    # A hull for each condition, since on one hull the two early points would hide each other.
    for (name, label, colour), offset in zip(_CONDITIONS, (_APART, -_APART), strict=True):
        centreline = points.add(f"{label} centreline", [offset])
        sides = [f"=IF(ISNUMBER({name}_pivot),{centreline}+{cell}*beam/length,NA())" for cell in _cells(beams)]
        hulls.append(Curve(label, along, points.add(f"{label} outline", sides), colour))
        for ending, heading, marker in (("", "I6", "circle"), ("_long_run", "K6", "diamond")):
            legend = points.add("Legend", [f'="{label}, "&LOWER({front.area(heading)})'])
            point = points.add(
                f"{label} pivot point", [f"=IF(ISNUMBER({name}_pivot{ending}),{name}_pivot{ending},NA())"]
            )
            # A point that lacks only its x would still be drawn, at 1.
            abeam = points.add("Abeam", [f"=IF(ISNUMBER({point}),{centreline},NA())"])
            marks.append(Curve(legend, point, abeam, colour, marker))
    lengthwise, sideways = Axis(_FORWARD.title, "0.0", low=-0.6), Axis("Ballast | Laden", ";;;", -0.32, 0.32)
    chart = line_chart(front, "J11:N26", "Plan, bow to the right", [*hulls, *marks], lengthwise, sideways)
    chart.x_axis.majorUnit, chart.y_axis.majorUnit = 0.2, _APART
    chart.legend.legendEntry = [LegendEntry(idx=index, delete=True) for index in range(len(hulls))]
    return chart


def _circle(page: Page, points: _Points, track: Track) -> Any:
    """Both axes have one span and the chart is about square, so that a circle looks like one."""
    low, high = -1, 6
    across, ahead = (
        points.numbers("Track, lengths", distances, "/length") for distances in (track.transfer, track.advance)
    )
    span = points.add("Span", [low, high])
    advance, diameter = (points.add("Limit", [f"={limit}"] * 2) for limit in track.limits.values())
    curves = [
        Curve("Track of amidships", across, ahead, style.BLUE),
        Curve("IMO limit of advance", span, advance, style.RED, dashed=True),
        Curve("IMO limit of tactical diameter", diameter, span, style.ORANGE, dashed=True),
    ]
    # The half circle falls between two of the track's points.
    before = points.add("Point before 180 degrees", [f"=MATCH(hard_turn_seconds_to_180,{track.seconds})"])
    share = f"hard_turn_seconds_to_180/INDEX({track.seconds},2)+1-{before}"
    between = f"INDEX({ahead},{before})+({share})*(INDEX({ahead},{before}+1)-INDEX({ahead},{before}))"
    for label, place, colour in (
        ("Turned 90 degrees", ("hard_turn_transfer", "advance"), style.RED),
        ("Turned 180 degrees", ("tactical_diameter", between), style.ORANGE),
    ):
        x, y = (points.add(label, [f"=IF(ISNUMBER(advance),{figure},NA())"]) for figure in place)
        curves.append(Curve(label, x, y, colour, "circle"))
    x_axis, y_axis = (Axis(f"Ship lengths {way} the first course", "0", low, high) for way in ("across", "along"))
    chart = line_chart(page, CHART, "Turning circle at full helm", curves, x_axis, y_axis)
    chart.x_axis.majorUnit = chart.y_axis.majorUnit = 1
    return chart


def _motion(history: Page, points: _Points, turns: Sequence[dict[str, Area]]) -> list[Any]:
    plotted = ("seconds", "rate_of_turn", "drift_angle", "advance", "transfer")
    sound = [{name: points.while_sound(name, turn[name], turn["heading"]) for name in plotted} for turn in turns]

    def curves(x: str, y: str) -> list[Curve]:
        pairs = zip(_CONDITIONS, sound, strict=True)
        return [Curve(label, turn[x], turn[y], colour) for (_, label, colour), turn in pairs]

    advance, transfer = Axis("Advance, m", style.WHOLE), Axis("Transfer, m", style.WHOLE)
    rate, drift = curves("seconds", "rate_of_turn"), curves("seconds", "drift_angle")
    return [
        line_chart(history, "A5:F20", "Track (not to scale)", curves("advance", "transfer"), advance, transfer),
        line_chart(history, "G5:M20", "Rate of turn", rate, _SECONDS, Axis("Degrees a minute")),
        line_chart(history, "N5:S20", "Drift angle", drift, _SECONDS, Axis("Degrees")),
    ]
