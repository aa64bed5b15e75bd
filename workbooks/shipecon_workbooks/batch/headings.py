"""Which input a heading names, and in which unit."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from shipecon_udfs.internal import typed
from shipecon_workbooks.batch import desk_words
from shipecon_workbooks.batch.form import Form

NOT_USED = " (not used)"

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


@dataclass(frozen=True)
class Reading:
    name: str = ""  # the input, if it is sure
    unit: str = ""
    hints: tuple[str, ...] = ()  # else those that it may mean
    by_desk_word: bool = False
    relies_on: tuple[str, ...] = ()  # inputs that could give it another meaning


class Headings:
    """A heading is an input's name, a desk's word for it or the label beside it, with or without a unit."""

    def __init__(self, form: Form) -> None:
        self.form = form
        self._names = {typed.key(name): name for name in form.inputs}
        self._labels = {typed.key(label): name for label, name in form.labels.items()}
        self._results = {typed.key(name) for name in form.results}
        self.read = cache(self._read)

    def _read(self, heading: str) -> Reading:
        """As in "Speed (kn)", "speed, kn" or "SPEED_KN"."""
        text = typed.tidy(heading[:200]).strip("#*: ")
        if text.endswith(NOT_USED):
            return Reading()
        if self.is_result(text):
            return Reading(hints=self._meant(desk_words.DESK_WORDS.get(desk_words.key(text))))
        for cut in reversed([found.start() for found in re.finditer(r"[\s_,(\[$%]|$", text)]):
            rest = text[cut:].strip()
            if not rest or re.fullmatch(r"[(\[].*[)\]]", rest) or is_unit(rest):
                found = self._without_unit(text[:cut], bare_unit(rest))
                if found.name or found.hints:
                    return found
        return Reading()

    def _without_unit(self, words: str, unit: str) -> Reading:
        name, label = self._names.get(typed.key(words)), self._labels.get(typed.key(words), "")
        meaning = desk_words.DESK_WORDS.get(desk_words.key(words))
        meant = self._meant(meaning)
        # A label is read in its place on the sheet. Alone, "Bunkers" is not the step of the table that it labels.
        if name or meaning is None or not meant or label in meant:
            return Reading(name or label, unit)
        given = {one: value for one, value in meaning.given.items() if one in self.form.inputs}
        holds = all(typed.key(str(self.form.value(one) or value)) == typed.key(value) for one, value in given.items())
        if self.form.ours and holds and (meaning.sure or meant == ("commission",)):
            return Reading(meant[0], unit, by_desk_word=True, relies_on=tuple(given))
        return Reading(hints=meant[:1] if meaning.sure else meant)

    def _meant(self, meaning: desk_words.Meaning | None) -> tuple[str, ...]:
        return tuple(filter(None, map(self._names.get, map(typed.key, meaning.inputs)))) if meaning else ()

    def hints(self, heading: str) -> tuple[str, ...]:
        """The inputs that a heading may mean: by a desk's word, or by a slip in spelling. A wild guess is no help."""
        found = self.read(heading)
        if found.name or found.hints or self.is_result(heading):
            return (found.name,) if found.name else found.hints
        words = desk_words.key(re.sub(r"[(\[].*", "", heading[:200]))
        known = {key: self._meant(meaning) for key, meaning in desk_words.DESK_WORDS.items() if len(key) > 4}
        known |= {key: (name,) for key, name in (self._labels | self._names).items()}
        near = difflib.get_close_matches(words, [key for key, meant in known.items() if meant], n=1, cutoff=0.84)
        return known[near[0]] if near else ()

    def is_result(self, heading: str) -> bool:
        return typed.key(heading) in self._results

    def score(self, cells: Sequence[Any]) -> int:
        """How many inputs a row names, or hints at."""
        readings = (self.read(cell) for cell in cells if isinstance(cell, str))
        return len({one.name or one.hints for one in readings if one.name or one.hints})
