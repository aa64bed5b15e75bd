"""Warns of an example's figures that are left in once the user has moved to another ship or trade."""

from collections.abc import Mapping
from typing import Any

from shipecon_udfs.internal.parameters import Flag
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.book import Book
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx.areas import address, position

SWITCH = Flag("warn_of_example", "", "Choose No once every figure that matches the example's is right for your ship")
SWITCH_LABEL = "Warn of example figures"


def example_value(template: Book, name: str) -> Any:
    area = template.area_of(name)
    return template.workbook[area.sheet].cell(*area.first).value


def changed(template: Book, *names: str) -> str:
    """A condition: any of these inputs is no longer the example's."""
    return f"OR({','.join(f'{name}<>{literal(example_value(template, name))}' for name in names)})"


def warn(page: Page, first_cell: str, figures: Mapping[str, tuple[str, str]], opening: str) -> None:
    """Lay out the table and add the check. Each input has its words, and the condition under which it is foreign.

    The template gives SWITCH a cell. A blank workbook has no example in it, so there the switch starts off.
    """
    template, (top, left) = page.template, position(first_cell)
    template.start_with(SWITCH.name, False)
    page.column_heads(first_cell, ["The example's figures", "Was", "Left in"], lines=1)
    marks = []
    for row, (name, (words, foreign)) in enumerate(figures.items(), top + 1):
        label = page.put(address((row, left)), words, style.WORKING_TEXT)
        was = page.put(address((row, left + 1)), example_value(template, name), style.WORKING)
        left_in = f'=IF(AND({SWITCH.name}="Yes",{foreign},ISNUMBER({name}),{name}={was}),"Yes","No")'
        marks.append(f'IF({page.put(address((row, left + 2)), left_in, style.WORKING)}="Yes",", "&{label},"")')
    below = f"{address((row + 1, left))}:{address((row + 3, left + 2))}"
    listed = page.put(below, f'=SUBSTITUTE({"&".join(marks)},", ","",1)', style.PARAGRAPH)
    cure = f". Replace them, or set {SWITCH_LABEL} to No."
    template.checks.add_message(
        "Nothing is left from the example",
        f'=IF({listed}="","OK",{literal(opening + " ")}&{listed}&{literal(cure)})',
        "The example's figures could not be compared with yours.",
    )
