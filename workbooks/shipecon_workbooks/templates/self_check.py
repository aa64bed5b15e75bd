"""Every function's examples, live beside their expected values: a tour, and the proof of an installation."""

from dataclasses import replace
from math import ceil

from shipecon_udfs.internal import wording
from shipecon_udfs.internal.calls import Example, Function, catalogue
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.about import About
from shipecon_workbooks.kit.page import LINE_HEIGHT, Page
from shipecon_workbooks.kit.template import Template

_WIDTHS = [70, 16, 16, 12, 8, 46]
_WRAPPED = replace(style.WORKING_TEXT, wrap=True)
_ABOUT = About(
    purpose=[
        "Calculates an example of every shipecon function on this computer, and compares each with a figure that "
        "did not come from shipecon. PASS means that the add-in is installed and gives the right numbers.",
        "It is also a tour. Copy any formula into a sheet of your own and change its figures.",
    ],
    sources=["Each line names the source of its expected figure: a paper, a regulation or a calculation by hand."],
    limits=[
        "In Protected View or a mail preview nothing calculates, so you see the values that the file was saved "
        "with. Click Enable Editing first.",
        "On FAIL, run the doctor: doctor.cmd on Windows, or shipecon doctor in a terminal.",
    ],
)


def lay_out() -> Template:
    template = Template("self-check", "Self-check", _ABOUT, format_version=2)
    subtitle = "Click Enable Editing if it is offered: until then these are saved values, and prove nothing."
    page = template.page("Self-check", "Does shipecon work on this computer?", subtitle, _WIDTHS)
    page.column_heads("A9", ["Formula", "Gives", "Should give", "Allowed error", "Result", "Source"], lines=1)
    row, category = 10, ""
    for function in catalogue().values():
        if function.category != category:
            category = function.category
            page.heading(f"A{row}:F{row}", category)
            row += 1
        if function.examples:
            page.paragraph(
                f"A{row}:F{row}",
                f"{function.name}: {function.summary}",
                replace(style.TOTAL, align="left", bold=False),
            )
            row += 1
        for example in function.examples:
            _example(page, row, function, example)
            row += 1
    results = f"E10:E{row - 1}"
    page.alarm(results, 'E10="FAIL"')

    _asking_why(page, row + 1)

    top = page.lines("A4", notes=False)
    verdict = '=IF(AND(examples_failed=0,ISTEXT(installed_version)),"PASS","FAIL")'
    top.formula("The add-in on this computer", verdict, name="self_check", look=style.ANSWER)
    top.formula("Examples that pass", f'=COUNTIF({results},"PASS")', "", "0", name="examples_passed")
    top.formula("Examples that fail", f'=COUNTIF({results},"FAIL")', "", "0", name="examples_failed")
    # NOW makes every spreadsheet ask again on opening, so a saved PASS cannot outlive the add-in.
    top.formula("Version that answered", "=IF(NOW()>0,SHIPECON_VERSION())", name="installed_version")
    page.alarm("B6", "B6>0")
    page.alarm("B4", 'B4<>"PASS"')
    template.checks.add(
        "Every example passes", 'self_check="PASS"', "An example fails. Run doctor.cmd, or shipecon doctor."
    )
    return template


def _asking_why(page: Page, row: int) -> None:
    """Shown and not counted, since the sentence is its own proof."""
    page.heading(f"A{row}:F{row}", "Asking why: this speed has a warning, because speed and consumption are swapped")
    for at, formula in enumerate(("=ECON_SPEED(24000,490,13,44)", f"=SHIPECON_WHY(B{row + 1})"), row + 1):
        page.put(f"A{at}", formula, _WRAPPED, style.TEXT)
        page.sheet[f"A{at}"].data_type = "s"
        page.put(f"B{at}:F{at}", formula, _WRAPPED, style.ONE)
    page.sheet.row_dimensions[at].height = 3 * LINE_HEIGHT


def _example(page: Page, row: int, function: Function, example: Example) -> None:
    formula = wording.example_formula(function, example)
    page.put(f"A{row}", formula, _WRAPPED, style.TEXT)
    page.sheet[f"A{row}"].data_type = "s"  # shown, not calculated
    is_text = isinstance(example.expected, str)
    number_format = style.GENERAL if is_text else "#,##0.0000" if abs(float(example.expected)) < 1_000 else style.TWO
    page.put(f"B{row}", formula, style.WORKING, number_format)
    page.put(f"C{row}", example.expected, style.WORKING, number_format)
    page.put(f"D{row}", None if is_text else example.tolerance, style.WORKING)
    agrees = f"B{row}=C{row}" if is_text else f"ABS(B{row}-C{row})<=D{row}"
    page.put(f"E{row}", f'=IF(IFERROR({agrees},FALSE),"PASS","FAIL")', replace(style.STATUS, align="center"))
    page.put(f"F{row}", example.source, _WRAPPED)
    # Formulas are mostly capitals and digits, which are wider than running text, and break early at a brace.
    lines = max(ceil(len(formula) * 1.1 / _WIDTHS[0]) + ("{" in formula), ceil(len(example.source) / _WIDTHS[5]))
    page.sheet.row_dimensions[row].height = LINE_HEIGHT * lines
