"""A whole template: its pages, and the Checks and About sheets that close it."""

import io
import re
from collections.abc import Sequence

from shipecon_workbooks.kit import checks, checks_sheet, refresh
from shipecon_workbooks.kit.about import About
from shipecon_workbooks.kit.book import Book
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx import package


class Template(Book):
    def __init__(self, name: str, title: str, about: About, *, format_version: int = 1) -> None:
        super().__init__(name, format_version)
        self.title, self.about = title, about

    def page(self, name: str, title: str, subtitle: str, widths: Sequence[float], *, landscape: bool = True) -> Page:
        """A new sheet, with a width for each column that prints."""
        return Page(self, name, title, subtitle, widths, landscape)

    def saved(self) -> bytes:
        """Close the template and give its file, without calculated values."""
        subtitle = "Each line says OK or what to mend. The first failure also shows beside the results."
        checks_sheet.lay_out(self.checks, self.page(checks.SHEET, "Checks", subtitle, [52, 14, 14, 95, 18]))
        self.about.lay_out(self.page("About", self.title, "A shipecon template", [22, 90], landscape=False))
        if arrays := refresh.arrays_in(self.workbook):
            refresh.lay_out(self.page(refresh.SHEET, refresh.TITLE, refresh.SUBTITLE, [24, 10, 70]), arrays)
        for sheet in self.workbook:
            if sheet.sheet_state != "visible":
                sheet.print_area = None  # or LibreOffice prints it
        self.workbook.properties.title, self.workbook.properties.creator = self.title, "shipecon"
        buffer = io.BytesIO()
        self.workbook.save(buffer)
        parts = package.unpack(buffer.getvalue(), self.name)
        # Without its clock times, an unchanged template builds to the same bytes.
        core = "docProps/core.xml"
        parts[core] = re.sub(rb"<dcterms:(created|modified).*?</dcterms:\1>", b"", parts[core])
        return package.pack(parts)
