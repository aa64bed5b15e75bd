"""Which input a heading names, and in which unit."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from shipecon_udfs.internal import typed

# What is taken for a unit where it follows a name without brackets. "Cargo type" is not the input cargo.
_UNIT = re.compile(
    r"""(in\ )?(.*[$€£¥₩%/].*|'?000s?|(usd|eur|gbp|jpy|krw|cny|sgd|mt|t|kg|lbs?|lt|tons?|tonnes?|dwt|bbl|cbm|m3
    |nm|nmi|km|mi|miles?|m|metres?|meters?|ft|feet|kn|kts?|knots?|kmh|kph|mph|d|days?|h|hrs?|hours?|weeks?|months?
    |y|yrs?|years?|kw|hp|gt|pct|percent|pmt|tpd|pd|k|thousands?|mn|millions?)(\ .*)?)""",
    re.VERBOSE | re.IGNORECASE,
)


def is_unit(text: Any) -> bool:
    return isinstance(text, str) and _UNIT.fullmatch(bare_unit(text)) is not None


def bare_unit(text: str) -> str:
    return re.sub(r"^in ", "", re.sub(r"[][()_]", " ", typed.tidy(text)).strip(" ,:"), flags=re.IGNORECASE)


class Headings:
    def __init__(self, inputs: Iterable[str], results: Iterable[str], labels: Mapping[str, str]) -> None:
        self._inputs = {typed.key(label): name for label, name in labels.items()}
        self._inputs |= {typed.key(name): name for name in inputs}
        self._results = {typed.key(name) for name in results}

    def read(self, heading: str) -> tuple[str, str]:
        """The input and the unit, as in "Speed (kn)", "speed, kn" or "SPEED_KN". Either may be ""."""
        text = typed.tidy(heading[:200]).strip("#*: ")
        if self.is_result(text):
            return "", ""
        for cut in reversed([found.start() for found in re.finditer(r"[\s_,(\[$%]|$", text)]):
            name, rest = self._inputs.get(typed.key(text[:cut])), text[cut:].strip()
            if name and (not rest or re.fullmatch(r"[(\[].*[)\]]", rest) or is_unit(rest)):
                return name, bare_unit(rest)
        return "", ""

    def is_result(self, heading: str) -> bool:
        return typed.key(heading) in self._results

    def score(self, cells: Sequence[Any]) -> int:
        return len({self.read(cell)[0] for cell in cells if isinstance(cell, str)} - {""})
