"""Tells a skipped argument from a zero.

Calc hands Basic the same 0 for F(1;;2) as for F(1;0;2), and does not say which cell is calling. But a blank
fuel price means the default, and a zero one is an error. So when a 0 arrives, the open formulas that could
have made the call are read. If they disagree, the call fails rather than guess.
"""

import re
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

_TOKEN = re.compile(r""""(?:[^"]|"")*"|'(?:[^']|'')*'|[\w.]+\(|[\w.]+|.""", re.DOTALL)
_NUMBER = re.compile(r"-?[0-9]+\.?[0-9]*(E[+-]?[0-9]+)?", re.IGNORECASE)


class Ambiguous(Exception):
    pass


@dataclass
class _Survey:
    """The open calls of one function, as document, sheet and argument texts."""

    calls: list[tuple[int, int, list[str]]]
    fresh_until: float
    verdicts: dict[tuple[int, int], bool | None] = field(default_factory=dict)


def calls_in(formula: str) -> Iterator[tuple[str, list[str]]]:
    """The name and the text of each argument, for every call in a formula as Calc writes it."""
    open_calls: list[tuple[str, int, list[str]]] = []
    for token in _TOKEN.finditer(formula):
        piece = token[0]
        if piece == "{" or piece.endswith("("):
            open_calls.append((piece[:-1].upper(), token.end(), []))
        elif piece in (";", ")", "}") and open_calls:
            name, start, arguments = open_calls.pop()
            arguments.append(formula[start : token.start()].strip())
            if piece == ";":
                open_calls.append((name, token.end(), arguments))
            elif name:
                yield name, arguments


class Skips:
    def __init__(self, ask_basic: Callable[..., Any]) -> None:
        self._ask = ask_basic
        self._surveys: dict[str, _Survey] = {}

    def restored(self, name: str, cells: list[Any]) -> list[Any]:
        """The arguments, with None for each 0 that stands for a skipped one."""
        return [
            None if cell == 0 and self._is_skipped(name, len(cells), index) else cell
            for index, cell in enumerate(cells)
        ]

    def any_in(self, names: list[str]) -> bool:
        """Whether an open call of one of these functions skips an argument, now that another workbook can be read."""
        self._surveys.clear()
        return any("" in texts for name in names for _, _, texts in self._survey(name).calls)

    def _is_skipped(self, name: str, count: int, index: int) -> bool:
        survey = self._survey(name)
        if (count, index) not in survey.verdicts:
            written = {(book, sheet, texts[index]) for book, sheet, texts in survey.calls if len(texts) == count}
            skipped = any(text == "" for _, _, text in written)
            unsure = skipped and any(self._may_be_zero(*text) for text in written)
            survey.verdicts[count, index] = None if unsure else skipped
        verdict = survey.verdicts[count, index]
        if verdict is None:
            raise Ambiguous(
                f"LibreOffice cannot tell a skipped argument {index + 1} from a zero, and open formulas may have "
                'both. Write "" for the skipped one.'
            )
        return verdict

    def _survey(self, name: str) -> _Survey:
        started = time.monotonic()
        if name not in self._surveys or started >= self._surveys[name].fresh_until:
            calls = [
                (int(book), int(sheet), texts)
                for book, sheet, formula in (line.split(" ", 2) for line in self._ask("formulas", name))
                for called, texts in calls_in(formula)
                if called == name
            ]
            # A sheet with a few calls is read afresh each time. With many, a survey is kept long enough that
            # reading takes a third of the recalculation at most.
            now = time.monotonic()
            self._surveys[name] = _Survey(calls, now + 2 * (now - started) if len(calls) > 20 else now)
        return self._surveys[name]

    def _may_be_zero(self, book: int, sheet: int, text: str) -> bool:
        if text == "" or text[0] in '"{':
            return False
        if _NUMBER.fullmatch(text):
            return float(text) == 0
        return bool(self._ask("may_be_zero", book, sheet, text))
