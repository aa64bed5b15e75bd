"""The About sheet."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx import identity

_COLOUR_KEY = (
    (style.INPUT, "Input", "Type here. Select the cell for a tip; its name shows in the Name Box."),
    (style.WORKING, "Working", "A formula. To change one, choose Unprotect Sheet; there is no password."),
    (style.ANSWER, "Answer", "A main result. It shows an error while an input is missing or unsound."),
)


@dataclass(frozen=True, kw_only=True)
class About:
    """Each field is a few short paragraphs."""

    purpose: Sequence[str]
    sources: Sequence[str]
    limits: Sequence[str]

    def lay_out(self, page: Page) -> None:
        row = 4
        for heading, paragraphs in (
            ("Purpose", self.purpose),
            ("Sources", self.sources),
            ("Limits", self.limits),
        ):
            page.heading(f"A{row}:B{row}", heading)
            for paragraph in paragraphs:
                row += 1
                page.paragraph(f"A{row}:B{row}", paragraph)
            row += 2
        page.heading(f"A{row}:B{row}", "Colour key")
        for look, sample, meaning in _COLOUR_KEY:
            row += 1
            page.put(f"A{row}", sample, replace(look, locked=True, align="center"))
            page.put(f"B{row}", meaning)
        row += 2
        page.heading(f"A{row}:B{row}", "This file")
        for label, value, name in (
            ("Template", page.template.name, identity.TEMPLATE_NAME),
            ("Format version", page.template.format_version, identity.FORMAT_VERSION),
        ):
            row += 1
            page.put(f"A{row}", label)
            page.put(f"B{row}", value, style.Style(align="left"), name=name)
