"""The laden turning circle at full helm, against IMO's limits."""

from dataclasses import dataclass, fields, replace

from shipecon.internal.pivot import ERRORS, FULL_HELM, IMO_LIMITS, SCALE_EFFECT, HardTurn
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.pivot_point.notes import ASIDE, WARNING, notes
from shipecon_workbooks.templates.pivot_point.turn import COLUMNS
from shipecon_workbooks.templates.pivot_point.workings import Condition
from shipecon_workbooks.xlsx.areas import Area, column_letters

CHART = "H4:N37"
_ROWS = [*(field.name for field in fields(HardTurn)), *(f"{name}_limit" for name in IMO_LIMITS)]
_POINTS = 49
_NOT_KNOWN = '"not known"'
# Label, PIVOT_HARD_TURN's row, unit and format.
_MORE = (
    ("Time to turn 90 degrees", "seconds_to_90", "seconds", style.WHOLE),
    ("Time to turn 180 degrees", "seconds_to_180", "seconds", style.WHOLE),
    ("Transfer", "transfer", "lengths across, at 90 degrees", style.ONE),
    ("Steady diameter", "steady_diameter", "lengths", style.ONE),
    ("Speed in the steady turn", "speed_ratio", "of the approach speed", "0%"),
    ("Drift angle in it", "drift_angle", "degrees", style.WHOLE),
    ("Pivot point in it", "pivot_point", "lengths forward of amidships", style.TWO),
)


@dataclass(frozen=True)
class Track:
    """Her track is in metres, and the limits in lengths."""

    seconds: Area
    advance: Area
    transfer: Area
    limits: dict[str, Area]


def page(template: Template) -> Page:
    subtitle = f"The ship on the first sheet, laden, with {FULL_HELM} degrees of rudder. Not for navigation."
    circle = template.page("Hard turn", "Hard turn", subtitle, [24, 11, 11, 11, 11, 16, 2, *[10] * 7])
    circle.fit_one_page()
    circle.area(CHART)  # so that all of it prints
    return circle


def lay_out(template: Template, page: Page, front: Page, laden: Condition) -> Track:
    workings = template.page("Circle", "Workings of the hard turn", "What the add-in gives.", [26, 12, 9, *[14] * 9])
    workings.do_not_print()
    side = workings.lines("A18", notes=False)
    helm = side.formula("Full helm", FULL_HELM, "degrees", style.WHOLE)
    wider = side.formula("A ship turns wider by up to", SCALE_EFFECT, "", "0%")
    errors = {name: side.formula(f"Error of {_words(name)}", error, "", "0%") for name, error in ERRORS.items()}
    limits = {name: side.formula(f"Limit of {_words(name)}", limit, "lengths") for name, limit in IMO_LIMITS.items()}
    arguments = f"{laden.hull},speed,{helm}"
    workings.array(f"A4:B{3 + len(_ROWS)}", f"=PIVOT_HARD_TURN({arguments})", style.THREE)
    found = {name: workings.area(f"B{row}") for row, name in enumerate(_ROWS, 4)}

    page.heading("A4:F4", "Against IMO's limits, in ship lengths")
    page.column_heads("A5", ["", "Estimate", "In metres", "Allow up to", "IMO limit", "Verdict"])
    for row, name in enumerate(IMO_LIMITS, 6):
        value, most, limit = f"B{row}", f"D{row}", f"E{row}"
        least = f"{value}/(1+{errors[name]})"
        page.put(f"A{row}", _words(name).capitalize(), replace(style.WORKING_TEXT, bold=True))
        page.put(value, f"=IFERROR({found[name]},{_NOT_KNOWN})", style.ANSWER, style.ONE, name=name)
        page.put(limit, f"={limits[name]}", style.WORKING, style.ONE)
        verdict = f'IF({most}<={limit},"within",IF({least}>{limit},"over","too close to call"))'
        for column, formula, shown, defined in (
            ("C", f"{value}*length", style.WHOLE, f"{name}_metres"),
            ("D", f"{value}/(1-{errors[name]})*(1+{wider})", style.ONE, None),
            ("F", verdict, style.GENERAL, f"{name}_verdict"),
        ):
            known = f"=IF(ISNUMBER({value}),{formula},{_NOT_KNOWN})"
            page.put(f"{column}{row}", known, style.WORKING, shown, name=defined)
    page.alarm("B6:F7", '$F6<>"within"')
    meaning = (
        "Advance is how far she runs on before she has turned 90 degrees, and tactical diameter how far she moves "
        "aside in turning 180. The verdict allows for the estimate's error, and for a ship turning wider than a model."
    )
    page.put("A8:F10", meaning, ASIDE)

    page.heading("A12:F12", "More of the turn, and less sure")
    lines = page.lines("A13")
    for label, name, unit, shown in _MORE:
        lines.formula(label, f"=IFERROR({found[name]},{_NOT_KNOWN})", unit, shown, name=f"hard_turn_{name}")
    page.put("A21:F27", notes(front, "Laden", f'"PIVOT_HARD_TURN",{arguments}'), WARNING, name="hard_turn_notes")
    page.put("A28", "Checks", style.STRONG_LABEL)
    page.status("B28:F31")
    template.checks.add(
        "Her hard turn can be estimated",
        "ISNUMBER(advance)",
        "Her hard turn cannot be estimated. The Hard turn sheet says why.",
    )
    return Track(*_track(workings, arguments, found["seconds_to_360"]), limits)


def _words(name: str) -> str:
    return name.replace("_", " ")


def _track(page: Page, arguments: str, full_circle: Area) -> tuple[Area, Area, Area]:
    first, last = 27, 26 + _POINTS
    page.put(f"B{first - 1}", "Seconds", style.COLUMN_HEAD)
    for row in range(first, last + 1):
        share = f"(ROW()-ROW(B${first}))/(ROW(B${last})-ROW(B${first}))"
        page.put(f"B{row}", f"={full_circle}*{share}", style.WORKING, style.WHOLE)
    letters = {name: column_letters(at) for at, name in enumerate(COLUMNS, 4)}
    history = f'=PIVOT_TURN({arguments},"",B{first}:B{last},"seconds")'
    page.array(f"D{first - 1}:{letters['transfer']}{last}", history, style.TWO)
    advance, transfer = (page.area(f"{letters[name]}{first}:{letters[name]}{last}") for name in ("advance", "transfer"))
    return page.area(f"B{first}:B{last}"), advance, transfer
