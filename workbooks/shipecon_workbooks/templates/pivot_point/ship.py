"""The first sheet: the user's ship and where she pivots."""

from collections.abc import Sequence
from dataclasses import replace

from shipecon.internal.pivot import CAVEAT
from shipecon_udfs.internal import pivot as declared
from shipecon_udfs.internal.parameters import Text
from shipecon_udfs.internal.pivot import RUDDER_ANGLE, SPEED, TIME
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import left_over, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.pivot_point.notes import WARNING, notes
from shipecon_workbooks.templates.pivot_point.workings import Condition

_MOMENTS = (  # the name's ending, the heading, and PIVOT_XI's time
    ("_start", "As the rudder goes over", ",0"),
    ("", '=IFERROR("After "&ROUND(pivot_after,2)&IF(pivot_after=1," length"," lengths"),"After")', ",pivot_after"),
    ("_long_run", "In the long run", ""),
)


def page_with_inputs(template: Template) -> Page:
    subtitle = "Where she pivots once the rudder is put over, laden and in ballast. Type in the shaded cells."
    page = template.page("Ship", "Pivot point", subtitle, [23, 10, 12, 23, 2, 12, *[11] * 8])
    page.fit_one_page()
    page.put("A3:N3", f"={literal(CAVEAT)}", replace(WARNING, size=10, bold=True), name="caveat")
    page.sheet.row_dimensions[3].height = 28

    form = page.lines("A5")
    form.heading("Ship")
    form.input("Name", Text("ship_name", "", "The ship's name, for the record", default=None), "Example VLCC")
    page.sheet.merge_cells("B6:D6")
    form.input("Length", declared.LENGTH, 320, note="between perpendiculars")
    form.input("Beam", declared.BEAM, 58)
    rudder = declared.RUDDER_AREA_RATIO.but(help="Rudder area over length x laden draft", high=0.06)
    form.input("Rudder area ratio", rudder, rudder.default, note="of length x laden draft")
    form.heading("Laden")
    form.input("Laden mean draft", declared.DRAFT.but(name="laden_draft"), 20.8)
    form.input(
        "Laden block coefficient", declared.BLOCK_COEFFICIENT.but(name="laden_block_coefficient"), 0.81, style.THREE
    )
    form.input("Laden trim by the stern", declared.TRIM.but(name="laden_trim"), 0, note="blank: even keel")
    form.heading("In ballast")
    form.input(
        "Ballast mean draft", declared.DRAFT.but(name="ballast_draft", default=None), 9.8, note="blank: laden only"
    )
    block = declared.BLOCK_COEFFICIENT.but(name="ballast_block_coefficient", default=None)
    form.input("Ballast block coefficient", block, None, style.THREE, "blank: from the laden one")
    form.input("Ballast trim by the stern", declared.TRIM.but(name="ballast_trim"), 3, note="blank: even keel")
    form.heading("Turn")
    form.input("Speed", SPEED, 12, style.ONE, "on the approach")
    form.input("Rudder angle", RUDDER_ANGLE, 10, style.ONE, "for the Turn sheet")
    form.input("Pivot point after", TIME.but(name="pivot_after", high=100), 1, note="0.5 to 1 in harbour")
    followed = TIME.but(name="turn_lengths", help="How far the charts and the Turn sheet follow her", low=0.5, high=30)
    form.input("Follow the turn for", followed, 5)
    form.input(left_over.SWITCH_LABEL, left_over.SWITCH, True, note="left in another ship")
    page.put("A24", "Checks", style.STRONG_LABEL)
    page.status("B24:D26")
    for row in (24, 25, 26):
        page.sheet.row_dimensions[row].height = 19
    template.keep("rudder_area_ratio", "rudder_angle", "pivot_after", "turn_lengths")
    page.live("A3:N6")
    return page


def answers(page: Page, conditions: Sequence[Condition]) -> None:
    page.heading("F5:N5", "Estimated pivot point: ship lengths forward of amidships, and metres aft of the bow")
    for left, right, (_, heading, _) in zip("GIK", "HJL", _MOMENTS, strict=True):
        page.put(f"{left}6:{right}6", heading, style.COLUMN_HEAD)
    page.put("F6:F7", None, style.COLUMN_HEAD)
    page.put("M6:N6", "Course stability", style.COLUMN_HEAD)
    page.column_heads("G7", [*["lengths", "m from bow"] * 3, "verdict", "index"], lines=1)
    for row, notes_row, condition in zip((8, 9), (27, 30), conditions, strict=True):
        page.put(f"F{row}", condition.label, replace(style.WORKING_TEXT, bold=True))
        for left, right, (ending, _, time) in zip("GIK", "HJL", _MOMENTS, strict=True):
            name = f"{condition.name}_pivot{ending}"
            point = condition.if_given(page.gated(f"PIVOT_XI({condition.hull}{time})"))
            page.put(f"{left}{row}", point, style.ANSWER, style.TWO, name=name)
            from_bow = condition.if_given(f"=({condition.bow}-{name})*length")
            page.put(f"{right}{row}", from_bow, style.ANSWER, style.WHOLE, name=f"{name}_from_bow")
        page.put(
            f"M{row}",
            condition.if_given(f"=INDEX({condition.stability},1,2)"),
            style.WORKING,
            name=f"{condition.name}_stability",
        )
        index = condition.if_given(f"=INDEX({condition.stability},2,2)")
        page.put(f"N{row}", index, style.WORKING, "+0.00;-0.00;0.00", name=f"{condition.name}_stability_index")
        said = condition.if_given(notes(page, condition.label, f'"PIVOT_XI",{condition.hull}'))
        page.put(f"A{notes_row}:N{notes_row + 2}", said, WARNING, name=f"{condition.name}_notes")
    page.put(
        "F10",
        "Negative metres lie ahead of the bow. She is stable on course if the index is below zero.",
        style.SUBTITLE,
    )
