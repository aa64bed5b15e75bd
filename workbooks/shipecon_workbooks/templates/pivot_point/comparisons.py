"""Choi's figures, drawn afresh: all eleven hulls, four comparisons of them, and one of rudder angles."""

from dataclasses import replace

from shipecon.internal.pivot import MEASURED_HULLS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.charts import Axis, Curve, line_chart
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.pivot_point.hulls import PROPORTIONS
from shipecon_workbooks.templates.pivot_point.notes import ASIDE
from shipecon_workbooks.xlsx.areas import Area, column_letters

# The proportion that varies, its hulls, Choi's figure and the chart's place.
_COMPARISONS = (
    ("block_coefficient", ("M211", "M711", "M811"), "4-1", "A4:E17"),
    ("length_beam_ratio", ("M311", "M211", "M111", "M411"), "4-2", "F4:J17"),
    ("length_draft_ratio", ("M611", "M211", "M511"), "4-3", "A18:E31"),
    ("rudder_area_ratio", ("M213", "M211", "M212"), "4-4", "F18:J31"),
)
_TIMES = (0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15)
_ANGLES = (10, 15, 20, 25, 30, 35)
_HEADS = 55
_LAST = _HEADS + len(_TIMES)
_PIVOT = Axis("Pivot point, lengths", "0.0", 0.1, 0.6)


def lay_out(template: Template) -> None:
    subtitle = (
        "The pivot point lies further forward in a fuller, beamier or shallower hull. Rudder area hardly moves it, "
        "and rudder angle only changes the size of the turn."
    )
    page = template.page("Comparisons", "Choi's comparisons", subtitle, [*[10.5] * 12, 2, 13, 13, 13], landscape=False)
    page.fit_one_page()
    page.live()
    names = list(MEASURED_HULLS)
    columns = {name: column_letters(at) for at, name in enumerate(names, 2)}
    last = columns[names[-1]]
    page.heading(f"A{_HEADS - 1}:{last}{_HEADS - 1}", "Pivot point, in lengths forward of the centre of gravity")
    page.column_heads(f"A{_HEADS}", ["Lengths run", *names])
    for row, time in enumerate(_TIMES, _HEADS + 1):
        page.put(f"A{row}", time, style.WORKING, style.TWO)
    times = page.area(f"A{_HEADS + 1}:A{_LAST}")
    page.array(f"B{_HEADS + 1}:{last}{_LAST}", f"=PIVOT_XI(B{_HEADS}:{last}{_HEADS},{times})", style.THREE)
    for field, hulls, figure, cells in _COMPARISONS:
        curves = [
            Curve(
                f"{getattr(MEASURED_HULLS[name], field):g} ({name})",
                times,
                page.area(f"{columns[name]}{_HEADS + 1}:{columns[name]}{_LAST}"),
            )
            for name in hulls
        ]
        title = f"{PROPORTIONS[field][0]} (Fig. {figure})"
        line_chart(page, cells, title, curves, Axis("Ship lengths run", "0", 0, _TIMES[-1]), _PIVOT)
    _all_hulls(page, times, columns)
    _rudder_angles(page)


def _all_hulls(page: Page, times: Area, columns: dict[str, str]) -> None:
    curves = [  # the colours run out, so the last hulls are dashed
        Curve(name, times, page.area(f"{column}{_HEADS + 1}:{column}{_LAST}"), dashed=at >= len(style.SERIES_COLOURS))
        for at, (name, column) in enumerate(columns.items())
    ]
    line_chart(
        page, "A32:P52", "All eleven hulls (Fig. 3-2)", curves, Axis("Ship lengths run", "0", 0, _TIMES[-1]), _PIVOT
    )


def _rudder_angles(page: Page) -> None:
    page.heading(f"N{_HEADS - 1}:P{_HEADS - 1}", "M211 after 3 lengths, by rudder angle")
    page.column_heads(f"N{_HEADS}", ["Rudder, degrees", "Pivot point, lengths", "Steady diameter, lengths"], lines=3)
    first, last = _HEADS + 1, _HEADS + len(_ANGLES)
    at_three = f"=C{first + _TIMES.index(3)}"
    for row, angle in enumerate(_ANGLES, first):
        page.put(f"N{row}", angle, style.WORKING, style.WHOLE)
        page.put(f"O{row}", at_three, style.WORKING, style.THREE)
        # Scaled from the first, since a call at each large angle would add warnings that are not the user's.
        diameter = f'=PIVOT_DIAMETER("M211",N{row})' if row == first else f"=P${first}*N${first}/N{row}"
        page.put(f"P{row}", diameter, style.WORKING, style.TWO)
    note = (
        "In linear theory sway and yaw both grow in proportion to the rudder angle. So their ratio, the pivot point, "
        "stays put, and the diameter shrinks in proportion. In a real hard turn the pivot point lies further aft."
    )
    page.put(f"N{last + 2}:P{last + 8}", note, ASIDE)
    angles, points, diameters = (page.area(f"{column}{first}:{column}{last}") for column in "NOP")
    rudder = Axis("Rudder angle on M211, degrees", "0", _ANGLES[0], _ANGLES[-1])
    after = replace(_PIVOT, title="Pivot point after 3 lengths")
    line_chart(page, "K4:P17", "Rudder angle (Fig. 3-1 b)", [Curve("M211", angles, points)], rudder, after)
    size = Axis("Diameter, lengths", "0", low=0)
    line_chart(page, "K18:P31", "Steady turn (Fig. 3-1 c)", [Curve("M211", angles, diameters)], rudder, size)
