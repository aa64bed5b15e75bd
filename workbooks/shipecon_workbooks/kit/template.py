"""A whole template: its pages, and the Checks and About sheets that close it."""

import io
import re
from collections.abc import Sequence
from typing import Any

from shipecon_workbooks.kit import blank as blank_start
from shipecon_workbooks.kit import checks, checks_sheet, refresh, style
from shipecon_workbooks.kit.about import About
from shipecon_workbooks.kit.book import Book
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx import package

# A file cannot mark a sheet as not for printing, but it can give it a print area with nothing in it.
NOTHING_TO_PRINT = "$CZ$1"
FONT_ORDER = (
    *("b", "i", "strike", "condense", "extend", "outline", "shadow", "u", "vertAlign"),
    *("sz", "color", "name", "family", "charset", "scheme"),
)


class Template(Book):
    def __init__(self, name: str, title: str, about: About, *, format_version: int = 1) -> None:
        super().__init__(name, format_version)
        self.title, self.about = title, about

    def page(self, name: str, title: str, subtitle: str, widths: Sequence[float], *, landscape: bool = True) -> Page:
        """A new sheet, with a width for each column that prints."""
        return Page(self, name, title, subtitle, widths, landscape)

    def saved(self, *, blank: bool = False) -> bytes:
        """Close the template and give its file, without calculated values."""
        for fill in self.fillers:
            fill()
        if blank:
            blank_start.clear(self)
        subtitle = "Whatever needs mending is listed first. Below that is every check."
        checks_sheet.lay_out(self.checks, self.page(checks.SHEET, "Checks", subtitle, [52, 14, 14, 95]), blank=blank)
        self.about.lay_out(self.page("About", self.title, "A shipecon template", [22, 90], landscape=False))
        if arrays := refresh.arrays_in(self.workbook):
            refresh.lay_out(self.page(refresh.SHEET, refresh.TITLE, refresh.SUBTITLE, [24, 10, 70]), arrays)
        if blank:
            blank_start.calm(self)
        for sheet in self.workbook:
            _fix_general_formats(sheet)
            if sheet.sheet_state != "visible":
                sheet.print_area = None  # or LibreOffice prints it
            elif sheet.title in self.unprinted:
                sheet.print_area, sheet._print_rows = NOTHING_TO_PRINT, None
                sheet.oddFooter.left.text = sheet.oddFooter.right.text = None
        self.workbook.properties.title, self.workbook.properties.creator = self.title, "shipecon"
        buffer = io.BytesIO()
        self.workbook.save(buffer)
        parts = package.unpack(buffer.getvalue(), self.name)
        # Without its clock times, an unchanged template builds to the same bytes.
        core = "docProps/core.xml"
        parts[core] = re.sub(rb"<dcterms:(created|modified).*?</dcterms:\1>", b"", parts[core])
        parts["xl/styles.xml"] = _with_fonts_in_order(parts["xl/styles.xml"])
        return package.pack(parts)


def _with_fonts_in_order(styles: bytes) -> bytes:
    """openpyxl writes a font's parts in an order of its own, which Microsoft's schema refuses."""
    root = package.parse(styles)
    for font in root.iter("{*}font"):
        font[:] = sorted(font, key=lambda part: FONT_ORDER.index(part.tag.rpartition("}")[2]))
    return package.serialise(root)


def _fix_general_formats(sheet: Any) -> None:
    for cell in sheet._cells.values():
        if cell.data_type == "f" and cell.number_format == style.GENERAL:
            cell.number_format = style.FIXED_GENERAL
