"""A piece of a rewritten formula, and how it becomes the kind of value that an argument takes."""

import re
from dataclasses import dataclass, field

from shipecon_workbooks.xlsx.areas import Area


@dataclass(slots=True)
class Term:
    """Shared between formulas, so never changed."""

    text: str
    many: bool = False  # may be more than one value
    area: Area | None = None  # its cells, if they are fixed
    within: Area | None = None  # the cells among which it is found, if it is a reference that moves
    exact: bool = False  # holds no number with more than 15 digits
    is_text: bool = False
    is_number: bool = False  # or an error
    sound: bool = False  # is never an error
    needs_parsing: bool = False  # may be text such as "1,234" or "TRUE", which the engine would not read


@dataclass(slots=True)
class Place:
    """Where in a formula a term stands."""

    sheet: str
    arrays: bool
    value: bool = True  # values are wanted, not the range that holds them
    names: dict[str, Term] = field(default_factory=dict)  # from LET
    open_names: tuple[str, ...] = ()

    def wanting(self, value: bool, *, arrays: bool = False) -> "Place":
        if value == self.value and (self.arrays or not arrays):
            return self
        return Place(self.sheet, self.arrays or arrays, value, self.names, self.open_names)


def operand(term: Term) -> str:
    """For arithmetic, where the engine itself reads plain figures and dates that are stored as text."""
    return f"SHIPECON_NUMBER({term.text})" if term.needs_parsing else term.text


def as_number(term: Term) -> Term:
    """The engine's functions differ in what they make of text, so they are given none."""
    if term.is_number or not term.text:
        return term
    return Term(f"({operand(term)}*1)", term.many, is_number=True)


def as_logical(term: Term) -> Term:
    return Term(f"SHIPECON_LOGICAL({term.text})", term.many) if term.needs_parsing else term


def is_zero(term: Term) -> bool:
    return re.fullmatch(r"(\(?(0|FALSE|FALSE\(\))(\*1\))?)?", term.text) is not None
