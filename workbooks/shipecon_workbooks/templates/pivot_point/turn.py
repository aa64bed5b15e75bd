"""The history of the turn, laden beside ballast."""

from collections.abc import Sequence
from dataclasses import replace

from shipecon.internal.pivot import EARLY_LENGTHS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.pivot_point.notes import WARNING, notes
from shipecon_workbooks.templates.pivot_point.workings import TIMES, Condition
from shipecon_workbooks.xlsx.areas import Area, column_letters

# PIVOT_TURN's columns, with a heading and a format for each.
COLUMNS = {
    "seconds": ("Time, s", style.WHOLE),
    "ship_lengths": ("Time, lengths", style.TWO),
    "pivot_point": ("Pivot point, lengths", style.TWO),
    "pivot_from_bow": ("Pivot, m from bow", style.WHOLE),
    "drift_angle": ("Drift angle, degrees", style.ONE),
    "rate_of_turn": ("Turning, degrees a minute", style.ONE),
    "heading": ("Heading, degrees", style.WHOLE),
    "advance": ("Advance, m", style.WHOLE),
    "transfer": ("Transfer, m", style.WHOLE),
}
_TABLE = 32  # the row of the function's own headings, which ours replace
_LAST = _TABLE + TIMES


def page(template: Template) -> Page:
    subtitle = "The ship on the first sheet, from the moment her rudder is put over."
    turn = template.page("Turn", "The turn", subtitle, [*[9] * len(COLUMNS), 2, *[9] * len(COLUMNS)])
    turn.fit_one_page()
    turn.put("A3:S3", "=caveat", replace(WARNING, size=10, bold=True))
    turn.sheet.row_dimensions[3].height = 28
    turn.live("A3")
    turn.put("K1", "Checks", style.STRONG_LABEL)
    turn.status("L1:S2")
    return turn


def lay_out(page: Page, front: Page, conditions: Sequence[Condition], times: Area) -> list[dict[str, Area]]:
    """Returns the columns of each condition's history."""
    page.sheet.row_dimensions[_TABLE].hidden = True
    turns = []
    for start, condition in zip((1, len(COLUMNS) + 2), conditions, strict=True):
        letters = [column_letters(start + offset) for offset in range(len(COLUMNS))]
        first, last = letters[0], letters[-1]
        arguments = f'{condition.hull},speed,rudder_angle,"",{times}'
        page.heading(f"{first}22:{last}22", condition.label)
        page.put(f"{first}23", "Steady turning diameter, m", style.STRONG_LABEL)
        page.put(
            f"{letters[3]}23:{last}23",
            condition.if_given(_diameter(condition)),
            style.WORKING_TEXT,
            style.WHOLE,
            name=f"{condition.name}_diameter",
        )
        said = condition.if_given(notes(front, condition.label, f'"PIVOT_TURN",{arguments}'))
        page.put(f"{first}24:{last}{_TABLE - 2}", said, WARNING, name=f"{condition.name}_turn_notes")
        page.column_heads(f"{first}{_TABLE - 1}", [heading for heading, _ in COLUMNS.values()], lines=3)
        formats = [number_format for _, number_format in COLUMNS.values()]
        history = condition.if_given(f"=PIVOT_TURN({arguments})")
        page.array(f"{first}{_TABLE}:{last}{_LAST}", history, formats, name=f"{condition.name}_turn")
        motion = f"{letters[4]}{_TABLE + 1}"
        page.alarm(f"{motion}:{last}{_LAST}", f"ISERROR({motion})")
        columns = zip(COLUMNS, letters, strict=True)
        turns.append({name: page.area(f"{letter}{_TABLE + 1}:{letter}{_LAST}") for name, letter in columns})
        page.template.checks.add(
            f"{condition.label}, the turn can be followed",
            f"COUNT({turns[-1]['heading']})=COUNT({turns[-1]['seconds']})",
            f"{condition.label}, the end of the turn is not credible, so Turn leaves it out. Follow the turn for "
            "fewer lengths, or give less rudder.",
        )
    key = f"Time in lengths is counted at the approach speed. In ballast she is followed for {EARLY_LENGTHS} at most."
    page.put(f"A{_LAST + 1}", key, style.SUBTITLE)
    return turns


def _diameter(condition: Condition) -> str:
    return f'=IFERROR(PIVOT_DIAMETER({condition.hull},rudder_angle)*length,"not known: take it from her sea trials")'
