"""Calculates a workbook's formulas with formualizer, with our functions plugged in."""

import copy
import signal
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, partial
from itertools import groupby
from typing import Any

import formualizer

from shipecon_udfs.internal.calls import (
    NA,
    VALUE,
    Cell,
    CellError,
    Function,
    Outcome,
    Result,
    as_cell,
    catalogue,
    counting_from,
)
from shipecon_workbooks.calculation import corrections
from shipecon_workbooks.calculation.dependents import Dependents
from shipecon_workbooks.calculation.references import Named, References, Unsupported
from shipecon_workbooks.calculation.translation import Translation
from shipecon_workbooks.calculation.values import Unknown, as_rows, element, error, lifted
from shipecon_workbooks.calculation.why import Explainer
from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.xlsx.areas import Area, Position, address
from shipecon_workbooks.xlsx.document import Document
from shipecon_workbooks.xlsx.sheet import Formula

NOT_CALCULATED = CellError("#NAME?")  # as a spreadsheet shows a function that it lacks
_CODES = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": VALUE,
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": NA,
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
}
_KINDS = {code: kind for kind, code in _CODES.items()}
_FAILURES = {
    "Circ": "it refers to itself in a circle, or to a cell that does",
    "NImpl": "it uses a form that only a spreadsheet knows",
}


class Engine:
    """Formulas go by number. After an input changes, only those that follow from it are calculated again, so
    what each last gave and said is kept until then."""

    def __init__(self, document: Document | None = None) -> None:
        self._formulas: list[Formula] = []
        self._texts: dict[int, str] = {}
        self._reads: dict[int, list[Area]] = {}
        self._arrays: dict[int, list[list[Any]]] = {}
        self._outcomes: dict[int, list[tuple[str, Outcome]]] = {}
        self._unsupported: dict[int, str] = {}  # why, for the formulas that never can be calculated
        self._stopped: dict[int, str] = {}  # and for those that cannot with these inputs
        self._reasons: dict[int, str] = {}
        self._followers: dict[int, int] = {}
        self._uncalculated: set[tuple[str, Position]] = set()
        self._fresh = False
        self._references = References(document) if document else None
        self._day_offset = document.day_offset if document else 0
        self._book = corrections.new_book("1904" if self._day_offset else "1900")
        for name, function in self.functions().items():
            self._book.register_function(name, function)
        if document:
            self._load(document)

    def functions(self) -> dict[str, Callable[..., Any]]:
        """What a rewritten formula may call, besides `corrections.helpers`. These keep records."""
        helpers: dict[str, Callable[..., Any]] = {
            "BEGIN": self._begin,
            "END": self._end,
            "PICK": self._pick,
            "ONE": self._one,
            "UNSURE": self._unsure,
            "ADDRESS": self._address,
            "EXPLAIN": Explainer(self._formulas, self._outcomes, from_engine).explain,
        }
        ours = {name: partial(self._call, function) for name, function in catalogue().items()}
        return {f"SHIPECON_{name}": helper for name, helper in helpers.items()} | ours

    def set(self, sheet: str, at: Position, value: Cell) -> None:
        self._book.set_value(sheet, *at, to_engine(value))
        self._fresh = False

    def run(self) -> None:
        if self._fresh:
            return
        try:
            with _interruptible(self._book.cancel):
                self._book.evaluate_all()
        except (RuntimeError, formualizer.ExcelEvaluationError, formualizer.FormualizerHostError) as fault:
            raise WorkbookError(f"The workbook cannot be calculated here: {fault}.") from None
        self._fresh = True
        reasons = {}
        for number, formula in enumerate(self._formulas):
            value = self._book.get_value(formula.area.sheet, *formula.area.first)
            if isinstance(value, dict) and value["kind"] not in _CODES:
                reasons[number] = _FAILURES.get(value["kind"], "the calculation failed")
        reasons |= self._stopped | self._unsupported
        if reasons != self._reasons:
            self._reasons, self._followers = reasons, self._dependents.of(reasons) if reasons else {}
            areas = (self._formulas[number].area for number in (*reasons, *self._followers))
            self._uncalculated = {(area.sheet, at) for area in areas for at in area}

    def get(self, sheet: str, at: Position) -> Cell:
        """A cell's value. What was not calculated is an error, and so is all that reads it, even through IFERROR."""
        if (sheet, at) in self._uncalculated:
            return NOT_CALCULATED
        cell: Cell = from_engine(self._book.get_value(sheet, *at))
        return cell

    def failures(self) -> list[str]:
        """A sentence for each formula that could not be calculated."""
        followers, sentences = Counter(self._followers.values()), []
        for number, why in sorted(self._reasons.items()):
            area, count = self._formulas[number].area, followers[number]
            others = "the formula that depends" if count == 1 else f"the {count:,} formulas that depend"
            also = f" Nor {'was' if count == 1 else 'were'} {others} on it." if count else ""
            sentences.append(f"{area.sheet}!{address(area.first)} was not calculated: {why}.{also}")
        return sentences

    @property
    def sentences(self) -> list[str]:
        """What our functions have to say about the present results, in order and once each."""
        first_said: dict[str, str] = {}
        for number in sorted(self._outcomes.keys() - self._followers.keys()):
            area = self._formulas[number].area
            where = f" in {area.sheet}!{address(area.first)}" if self._references else ""
            for name, outcome in self._outcomes[number]:
                for said in outcome.sentences():
                    first_said.setdefault(said, f"{name}{where}: {said}")
        return list(first_said.values())

    def evaluate(self, formula: str) -> Result:
        """One formula that stands alone."""
        area, number = Area("Formula", (1, 1), (1, 1)), len(self._formulas)
        if area.sheet not in self._book.sheet_names:
            self._book.add_sheet(area.sheet)
        self._add(Formula(formula, area, "array"))
        self._fresh = False
        self.run()
        if number in self._reasons:
            raise WorkbookError(f"The formula cannot be calculated: {self._reasons[number]}.")
        rows = self._arrays.get(number, [[]])
        result: Result = from_engine(rows) if len(rows) * len(rows[0]) > 1 else self.get(area.sheet, area.first)
        return result

    def rewritten(self) -> tuple[list[Formula], dict[int, str], dict[int, list[Area]]]:
        """The formulas and, by their numbers, the engine's text for each and the cells that it reads."""
        return self._formulas, self._texts, self._reads

    def apart(self) -> "Engine":
        """One with the same cells and its own records, so that its `functions` can be called without upsetting ours."""
        twin = copy.copy(self)
        twin._arrays, twin._outcomes, twin._stopped = dict(self._arrays), dict(self._outcomes), {}
        return twin

    def is_stopped(self) -> bool:
        return bool(self._stopped)

    @property
    def references(self) -> References:
        assert self._references is not None
        return self._references

    def _load(self, document: Document) -> None:
        """Stored results stay behind, so that none can pass for fresh."""
        for name, sheet in document.sheets.items():
            corrections.add_sheet(self._book, name, sheet.last_cell)
        for name, sheet in document.sheets.items():
            constants = sorted(item for item in self.references.stored[name].items() if item[0] not in sheet.calculated)
            # The engine takes a run of cells much faster than each alone.
            for _, numbered in groupby(enumerate(constants), lambda item: (item[1][0][0], item[1][0][1] - item[0])):
                run = [item for _, item in numbered]
                self._book.set_values_batch(name, *run[0][0], [[to_engine(value) for _, value in run]])
        for sheet in document.sheets.values():
            for formula in sheet.formulas.values():
                self._add(formula)

    def _add(self, formula: Formula) -> None:
        number, area = len(self._formulas), formula.area
        self._formulas.append(formula)
        try:
            if formula.kind == "dataTable":
                raise Unsupported("it is a data table")
            translation = Translation(formula, number, self._references)
        except Unsupported as why:
            self._unsupported[number] = str(why)
            return
        self._reads[number], text = translation.reads, translation.text
        if formula.kind != "normal" or translation.many or translation.speaks:
            # The engine would spill an array wherever it liked. So it stays here, and each cell asks for its part.
            text = f"SHIPECON_END(SHIPECON_BEGIN({number}),{text})"
        self._texts[number] = text
        try:
            self._book.set_formula(area.sheet, *area.first, f"={text}")
        except RuntimeError as refusal:  # in a cell that `add_sheet` has used, it looks for a circle at once
            self._unsupported[number] = _FAILURES["Circ" if "CIRC" in str(refusal) else "NImpl"]
            return
        first = Area(area.sheet, area.first, area.first)
        for row, column in list(area)[1:]:
            offsets = f"{row - area.first[0]},{column - area.first[1]}"
            self._book.set_formula(area.sheet, row, column, f"=SHIPECON_PICK({first},{number},{offsets})")

    @cached_property
    def _dependents(self) -> Dependents:
        return Dependents([formula.area for formula in self._formulas], self._reads)

    # The engine calls the rest, and hands a formula's number over as a float.

    def _begin(self, number: int) -> int:
        for kept in (self._arrays, self._outcomes, self._stopped):
            kept.pop(number, None)
        return number

    def _end(self, number: float, value: Any) -> Any:
        formula = self._formulas[int(number)]
        rows = self._arrays[int(number)] = as_rows(value)
        shape = (len(rows), len(rows[0]))
        if formula.kind == "dynamic" and shape != formula.area.shape:
            sizes = "its result is now {} by {}, and was saved as {} by {}".format(*shape, *formula.area.shape)
            self._stopped[int(number)] = f"{sizes}; only a spreadsheet can spill it again"
        return self._pick(None, number, 0, 0)

    def _pick(self, first: Any, number: float, row: float, column: float) -> Any:
        rows = self._arrays.get(int(number))
        value = first if rows is None else element(rows, int(row), int(column))
        return 0.0 if value is None else value

    def _call(self, function: Function, number: float, *cells: Any) -> Any:
        with counting_from(lambda: self._day_offset):
            outcome = function.evaluate([from_engine(cell) for cell in cells])
        self._outcomes.setdefault(int(number), []).append((function.name, outcome))
        return to_engine(outcome.result)

    def _one(self, number: float, value: Any) -> Any:
        rows = as_rows(value)
        if len(rows) * len(rows[0]) > 1:
            self._stopped[int(number)] = "it finds a range or an array where it needs one value"
        return rows[0][0]

    def _unsure(self, number: float, name: str, pattern: str, *arguments: Any) -> Any:
        try:
            return lifted(corrections.unsure(self._day_offset)[name], pattern, *arguments)
        except Unknown as why:
            self._stopped[int(number)] = str(why)
            return error("Value")

    def _address(self, number: float, text: Any) -> Any:
        """INDIRECT's text as a plain address, since the engine has been given no names."""
        if not isinstance(text, str) or self._references is None:
            return text
        own = self._formulas[int(number)].area
        try:
            found = self._references.resolve(text, own.sheet, own)
        except Unsupported as why:
            if "[" in text:
                self._stopped[int(number)] = str(why)
            return "no such cell"  # for INDIRECT to refuse
        area = Area.parse(found.formula) if isinstance(found, Named) else found
        if area is None:
            self._stopped[int(number)] = f"the name {text} is not a plain range"
        return str(area)


@contextmanager
def _interruptible(cancel: Callable[[], None]) -> Iterator[None]:
    """Ctrl+C inside one of our functions would reach the engine as that cell's #VALUE!, and the run would go on."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    if not in_main_thread or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    pressed = []

    def stop(*_: object) -> None:
        pressed.append(True)
        cancel()
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, stop)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        if pressed:
            raise KeyboardInterrupt


def from_engine(value: Any) -> Any:
    if isinstance(value, list):
        return [from_engine(item) for item in value]
    if isinstance(value, dict):
        return CellError(_CODES.get(value["kind"], VALUE))
    return None if value is None else as_cell(value)


def to_engine(value: Any) -> Any:
    if isinstance(value, list):
        return [to_engine(item) for item in value]
    return error(_KINDS.get(value.code, "Value")) if isinstance(value, CellError) else value
