"""The eleven measured hulls, and how near the estimate comes to each."""

from shipecon.internal import pivot
from shipecon.internal.common import collecting
from shipecon_udfs.internal.pivot import DERIVATIVES
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.pivot_point.notes import ASIDE
from shipecon_workbooks.xlsx.areas import Area, column_letters

# Each proportion of a measured hull, with its heading and format.
PROPORTIONS = {
    "block_coefficient": ("Block coefficient", style.TWO),
    "length_beam_ratio": ("Length / beam", style.ONE),
    "length_draft_ratio": ("Length / draft", style.TWO),
    "rudder_area_ratio": ("Rudder area ratio", "0.0%"),
}
LONG_RUN = "Long run"
_TIMES = (0, 0.5, 1, 3, 10)
_FIRST = 6
_LAST = _FIRST + len(pivot.MEASURED_HULLS) - 1


def lay_out(template: Template) -> dict[object, Area]:
    """Returns the pivot points of all the hulls at each time."""
    subtitle = (
        "Models measured at the Davidson Laboratory. T80 is normalised by length squared, the rest by length x draft."
    )
    page = template.page("Hulls", "The eleven measured hulls", subtitle, [8, *[11] * 13])
    page.fit_one_page()
    page.live()
    _pivot_points(page)
    top = _LAST + 4
    page.heading(f"A{top}:N{top}", "Proportions and derivatives (Choi, Tables 3-1 and 3-2)")
    heads = [
        "Hull",
        *(heading for heading, _ in PROPORTIONS.values()),
        *(parameter.name for parameter in DERIVATIVES.values()),
    ]
    page.column_heads(f"A{top + 1}", heads)
    for row, (name, hull) in enumerate(pivot.MEASURED_HULLS.items(), top + 2):
        page.put(f"A{row}", name, style.WORKING_TEXT)
        figures = [(getattr(hull, field), shown) for field, (_, shown) in PROPORTIONS.items()]
        figures += [(getattr(hull.derivatives, field), "0.000##") for field in DERIVATIVES]
        for column, (value, shown) in enumerate(figures, 2):
            page.put(f"{column_letters(column)}{row}", value, style.WORKING, shown)
    columns = zip((*_TIMES, LONG_RUN), "BCDEFG", strict=True)
    return {time: page.area(f"{column}{_FIRST}:{column}{_LAST}") for time, column in columns}


def _pivot_points(page: Page) -> None:
    page.heading("A4:I4", "Pivot point, in lengths forward of the centre of gravity, after so many lengths run")
    page.column_heads("A5", ["Hull", *[""] * len(_TIMES), LONG_RUN, "Course stability", "Stability index"])
    for column, time in zip("BCDEF", _TIMES, strict=True):
        page.put(f"{column}5", time, style.COLUMN_HEAD, '"After "0.0')
    page.array(f"B{_FIRST}:F{_LAST}", f"=PIVOT_XI(A{_FIRST}:A{_LAST},B5:F5)", style.THREE)
    page.array(f"G{_FIRST}:G{_LAST}", f"=PIVOT_XI(A{_FIRST}:A{_LAST})", style.THREE)
    page.heading("K4:N4", "The estimate, from proportions alone")
    page.column_heads("K5", ["Long run", "Error"])
    note = (
        "The estimates are stored figures. To check one, type its proportions on Ship at any length. These are "
        "eleven of the sixteen hulls behind the error that Ship states."
    )
    page.put(f"M5:N{_LAST}", note, ASIDE)
    for row, (name, hull) in enumerate(pivot.MEASURED_HULLS.items(), _FIRST):
        page.put(f"A{row}", name, style.WORKING_TEXT)
        page.put(f"H{row}", f'=IF(I{row}<0,"stable","unstable")', style.WORKING)
        page.put(f"I{row}", f"=INDEX(PIVOT_STABILITY(A{row}),2,2)", style.WORKING, "+0.000;-0.000")
        page.put(f"K{row}", _estimated_limit(hull), style.WORKING, style.THREE)
        page.put(f"L{row}", f"=K{row}-G{row}", style.WORKING, "+0.000;-0.000")
    errors = f"L{_FIRST}:L{_LAST}"
    for row, label, formula in (
        (_LAST + 1, "RMS", f"=SQRT(SUMPRODUCT({errors},{errors})/ROWS({errors}))"),
        (_LAST + 2, "Worst", f"=MAX(MAX({errors}),-MIN({errors}))"),
    ):
        page.put(f"K{row}", label, style.TOTAL)
        page.put(f"L{row}", formula, style.TOTAL, style.THREE)


def _estimated_limit(hull: pivot.MeasuredHull) -> float:
    """Worked out here and not on the sheet, where its warnings would be taken for the user's ship's."""
    with collecting(carry_on=False):
        estimate = pivot.estimate_derivatives(
            length=1,
            beam=1 / hull.length_beam_ratio,
            draft=1 / hull.length_draft_ratio,
            block_coefficient=hull.block_coefficient,
            rudder_area_ratio=hull.rudder_area_ratio,
        )
        return round(float(pivot.pivot_point(estimate)), 4)
