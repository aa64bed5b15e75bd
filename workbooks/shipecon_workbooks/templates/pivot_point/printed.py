"""The values that Choi prints, beside ours."""

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.pivot_point.hulls import LONG_RUN
from shipecon_workbooks.xlsx.areas import Area

# Section, hull, ship lengths run and the printed pivot point.
_SINGLE = [
    *(("3", "M211", 0, 0.128), ("3", "M211", 4, 0.44), ("3", "M211", 6.5, 0.45)),
    *(("4.1", "M211", 9.5, 0.45), ("4.1", "M711", 11, 0.48)),
    *(("4.1", "M811", 5, 0.46), ("4.1", "M811", 10, 0.49), ("4.1", "M811", 15, 0.50)),
    *(("4.2", "M311", 0, 0.125), ("4.2", "M111", 0, 0.131), ("4.2", "M411", 0, 0.127)),
    *(("4.3", "M611", 0, 0.120), ("4.3", "M611", 6, 0.38)),
]
# Section 3, over all hulls: ship lengths run, and the printed least and greatest.
_SPANS = [(0, 0.119, 0.135), (0.5, 0.22, 0.25), (1, 0.28, 0.33), (LONG_RUN, 0.38, 0.53)]
_AGREEMENT = 0.01
_FIRST = 5


def lay_out(template: Template, all_hulls: dict[object, Area]) -> None:
    subtitle = "Pivot point in ship lengths forward of the centre of gravity."
    page = template.page("Printed", "Choi's printed values beside ours", subtitle, [10, 20, *[12] * 4], landscape=False)
    page.live()
    page.column_heads("A4", ["Section", "Hull", "Lengths run", "Printed", "Ours", "Difference"], lines=1)
    for row, line in enumerate(_SINGLE, _FIRST):
        _line(page, row, *line)
    page.array(f"E{_FIRST}:E{row}", f"=PIVOT_XI(B{_FIRST}:B{row},C{_FIRST}:C{row})", style.THREE)
    for time, least, greatest in _SPANS:
        for label, function, value in (("Least of all", "MIN", least), ("Greatest of all", "MAX", greatest)):
            row += 1
            _line(page, row, "3", label, time, value)
            page.put(f"E{row}", f"={function}({all_hulls[time]})", style.WORKING, style.THREE)
    differences = f"F{_FIRST}:F{row}"
    for at, label in ((row + 2, "Largest difference"), (row + 3, "The paper mostly prints to")):
        page.put(f"D{at}:E{at}", label, style.STRONG_LABEL)
    largest = page.put(f"F{row + 2}", f"=MAX(MAX({differences}),-MIN({differences}))", style.TOTAL, style.THREE)
    allowed = page.put(f"F{row + 3}", _AGREEMENT, style.WORKING, style.TWO)
    template.checks.add(
        "Choi's printed values reproduce",
        f"{largest}<={allowed}",
        "The values on Printed are missing or differ from the paper. Is the shipecon add-in installed?",
    )


def _line(page: Page, row: int, section: str, hull: str, time: object, value: float) -> None:
    page.put(f"A{row}", f"§ {section}", style.WORKING_TEXT)
    page.put(f"B{row}", hull, style.WORKING_TEXT)
    page.put(f"C{row}", time, style.WORKING, style.ONE)
    page.put(f"D{row}", value, style.WORKING, style.THREE if time == 0 else style.TWO)
    page.put(f"F{row}", f"=ROUND(E{row}-D{row},3)", style.WORKING, "+0.000;-0.000;0.000")
