"""The part of rewriting a formula that deals with its references, and keeps account of what it reads."""

import re
from abc import ABC, abstractmethod
from typing import Any

import formualizer

from shipecon_udfs.internal.calls import catalogue
from shipecon_workbooks.calculation.formula_text import prepare
from shipecon_workbooks.calculation.references import Named, References, Unsupported
from shipecon_workbooks.calculation.terms import Place, Term
from shipecon_workbooks.xlsx.areas import LAST_CELL, Area
from shipecon_workbooks.xlsx.sheet import Formula

MAX_RANGE_CELLS = 5_000_000
Node = Any  # the engine's syntax tree


class Ranges(ABC):
    def __init__(self, formula: Formula, number: int, references: References | None) -> None:
        self._formula, self._number, self._references = formula, number, references
        self.reads: list[Area] = []
        self.speaks = False  # whether it calls what may have something to say about this formula
        self._cut = self._cut_and_numbered = 0  # whole columns or rows that end where the sheet is filled

    @abstractmethod
    def _term(self, node: Node, place: Place) -> Term:
        """Any piece of a formula, since a name may stand for one."""

    def _reference(self, text: str, place: Place) -> Term:
        if text.casefold() in place.names:
            return place.names[text.casefold()]
        if self._references is None:
            raise Unsupported(f"{text} means nothing without a sheet; give a number, or put text in double quotes")
        key = (text, place.sheet, bool(place.open_names))
        term: Term | None = self._references.known.get(key)
        if term is None:
            definition = self._references.resolve(text, place.sheet, self._formula.area)
            term = self._resolved(text, definition, place)
            # A name of plain cells means the same in every formula. A table's row, or a name of a formula, may not.
            if "[" not in text and term.area and (isinstance(definition, Area) or Area.parse(definition.formula)):
                self._references.known[key] = term
        elif term.area:
            self.reads.append(term.area)
        return term

    def _resolved(self, text: str, found: Area | Named, place: Place) -> Term:
        if isinstance(found, Named):
            if text in place.open_names:
                raise Unsupported(f"the name {text} refers to itself")
            inside = Place(found.sheet, arrays=True, value=False, open_names=(*place.open_names, text))
            return self._term(parse(found.formula), inside)
        if place.open_names and re.search(r"(^|[!:])(\$?[A-Za-z]{1,3}[0-9]|[A-Za-z]{1,3}(\$|:|$))[^!]*$", text):
            raise Unsupported(f"the name {place.open_names[-1]} moves with the cell that uses it")
        self.reads.append(found)
        return self._fixed(found)

    def _fixed(self, area: Area) -> Term:
        assert self._references is not None
        if self._references.used_part(area).size > MAX_RANGE_CELLS:
            raise Unsupported(f"it uses a range of over {MAX_RANGE_CELLS:,} cells")
        typed_in = not self._references.document.is_calculated(area)
        text = str(area)
        # The engine is quick with whole columns and rows only when they are so written.
        if area.shape[0] == LAST_CELL[0]:
            text = re.sub(r"\$[0-9]+(?=(:\$[A-Z]+\$[0-9]+)?$)", "", text)
        elif area.shape[1] == LAST_CELL[1]:
            text = re.sub(r"\$A(\$[0-9]+:)\$XFD(\$[0-9]+)$", r"\1\2", text)
        odd = self._references.is_odd(area)
        return Term(text, many=area.size > 1, area=area, exact=typed_in, sound=typed_in and not odd, needs_parsing=odd)

    def _used(self, term: Term) -> Term:
        if not (term.many and term.area and self._references):
            return term
        used = self._references.used_part(term.area)
        self._cut += used != term.area
        return term if used == term.area else self._fixed(used)

    def _values(self, term: Term, place: Place) -> Term:
        """Outside an array formula, a range stands for its cell in the formula's own row or column."""
        if not term.many or place.arrays:
            return self._used(term) if term.many else term
        own = self._formula.area.first
        if term.area:
            spans = zip(own, term.area.first, term.area.shape, strict=True)
            row, column = (start if length == 1 else mine for mine, start, length in spans)
            at = (row, column)
            return self._fixed(Area(term.area.sheet, at, at)) if at in term.area else Term("#VALUE!")
        return self._single(term) if term.within else term

    def _single(self, term: Term) -> Term:
        self.speaks = True
        return Term(f"SHIPECON_ONE({self._number},{term.text})", needs_parsing=term.needs_parsing)

    def _span(self, first: Term, last: Term) -> Term:
        ends = [end for term in (first, last) if (end := term.area or term.within)]
        if len(ends) != 2 or ends[0].sheet != ends[1].sheet:
            raise Unsupported("the ends of one of its ranges cannot be found")
        rows, columns = zip(*(corner for end in ends for corner in (end.first, end.last)), strict=True)
        around = Area(ends[0].sheet, (min(rows), min(columns)), (max(rows), max(columns)))
        self.reads.append(around)
        if first.area and last.area:
            return self._fixed(around)
        return Term(f"({first.text}):{last.text}", many=True, within=around)


def parse(formula: str) -> Node:
    called = re.findall(r"(\w+)\(", formula.upper())
    try:
        ours = any(name in catalogue() for name in called)
        return formualizer.parse(f"={prepare(formula, catalogue()).text if ours else formula}")
    except formualizer.ParserError:
        raise Unsupported(
            "it cannot be read; check its brackets and quotes, and put commas between arguments"
        ) from None
