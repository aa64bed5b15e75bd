"""Which input a heading names, and in which unit."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import zip_longest
from typing import Any

from shipecon_udfs._cells import is_blank
from shipecon_udfs._lists import desk_words
from shipecon_udfs._lists.desk_words import DESK_WORDS, Meaning
from shipecon_udfs._lists.form import ListForm
from shipecon_udfs._lists.listing import heading_texts, is_figure
from shipecon_udfs._reading.text import LONGEST_CELL, key, tidy
from shipecon_udfs._reading.units import bare_unit, is_unit

NOT_USED = " (not used)"
_LIKENESS = 0.84  # from which a heading is taken for a misspelling. A wild guess is no help


@dataclass(frozen=True)
class Match:
    name: str = ""  # the input, if it is sure
    unit: str = ""
    hints: tuple[str, ...] = ()  # else those that it may mean
    by_desk_word: bool = False
    relies_on: tuple[str, ...] = ()  # inputs that could give it another meaning
    both_ports: bool = False
    word: str = ""  # its key without the unit, if what stands under it may settle it


class Headings:
    """A heading is an input's name, a desk's word for it or the label beside it, with or without a unit."""

    def __init__(self, form: ListForm) -> None:
        self.form = form
        self._names = {key(name): name for name in form.inputs}
        self._labels = {key(label): name for label, name in form.labels.items()}
        self._results = {key(name) for name in form.results}
        self.read = lru_cache(4_096)(self._read)

    def _read(self, heading: str) -> Match:
        """As in "Speed (kn)", "speed, kn" or "SPEED_KN"."""
        text = tidy(heading[:LONGEST_CELL]).strip("#*: ")
        if text.endswith(NOT_USED):
            return Match()
        if self.is_result(text) and key(text) not in self._names:
            return Match(hints=self._meant(DESK_WORDS.get(desk_words.key(text))))
        for cut in reversed([found.start() for found in re.finditer(r"[\s_,(\[$%]|$", text)]):
            rest = text[cut:].strip()
            if not rest or re.fullmatch(r"[(\[].*[)\]]", rest) or is_unit(rest):
                found = self._without_unit(text[:cut], bare_unit(rest))
                if found.name or found.hints:
                    return found
        return Match()

    def _without_unit(self, words: str, unit: str) -> Match:
        name, label, word = self._names.get(key(words)), self._labels.get(key(words), ""), desk_words.key(words)
        if name:
            return Match(name, unit, by_desk_word=name in self.form.stand_for)
        if self.form.own_words.get(word) in self.form.inputs:
            return Match(self.form.own_words[word], unit, by_desk_word=True)
        meaning = DESK_WORDS.get(word) or DESK_WORDS.get(desk_words.key(f"{words} {unit}"))  # as "Ballast (kn)"
        meant = self._meant(meaning)
        # A label is read in its place on the sheet. Alone, "Bunkers" is not the step of the table that it labels.
        if meaning is None or not meant or label in meant:
            return Match(label, unit)
        if meaning.sure and (found := self.by_meaning(meaning, unit)):
            return found
        return Match(unit=unit, hints=meant[:1] if meaning.sure else meant, word=word)

    def by_meaning(self, meaning: Meaning, unit: str, taken: Sequence[str] = ()) -> Match | None:
        """The first of its inputs that exists and is not taken, if a desk's word can be trusted for it."""
        meant = [name for name in self._meant(meaning) if name not in taken]
        given = {name: value for name, value in meaning.given.items() if name in self.form.inputs}
        holds = all(key(str(self.form.value(name) or value)) == key(value) for name, value in given.items())
        if not (meant and holds and self.form.ours):
            return None
        return Match(meant[0], unit, by_desk_word=True, relies_on=tuple(given), both_ports=meaning.both_ports)

    def _meant(self, meaning: Meaning | None) -> tuple[str, ...]:
        return tuple(filter(None, map(self._names.get, map(key, meaning.inputs)))) if meaning else ()

    def hints(self, heading: str) -> tuple[str, ...]:
        """The inputs that a heading may mean: by a desk's word, or by a mistake in spelling."""
        found = self.read(heading)
        if found.name or found.hints or self.is_result(heading):
            return (found.name,) if found.name else found.hints
        return self._spellings.get(self._nearest(heading), ())

    def misspelt(self, heading: str) -> str:
        """The input whose own name it nearly is, if any."""
        return "" if self.read(heading) != Match() else self._names.get(self._nearest(heading), "")

    @cached_property
    def _spellings(self) -> dict[str, tuple[str, ...]]:
        known = {
            word: meant for word, meaning in DESK_WORDS.items() if len(word) > 4 and (meant := self._meant(meaning))
        }
        return known | {word: (name,) for word, name in (self._labels | self._names).items()}

    def _nearest(self, heading: str) -> str:
        words = desk_words.key(re.sub(r"[(\[].*", "", heading[:LONGEST_CELL]))
        near = [] if heading.endswith(NOT_USED) else difflib.get_close_matches(words, self._spellings, 1, _LIKENESS)
        return near[0] if near else ""

    def is_result(self, heading: str) -> bool:
        return key(heading) in self._results

    def score(self, cells: Sequence[Any]) -> int:
        """How many inputs a row names, or hints at."""
        readings = (self.read(cell) for cell in cells if isinstance(cell, str))
        return len({found.name or found.hints for found in readings if found.name or found.hints})

    def joined(self, upper: Sequence[Any], lower: Sequence[Any]) -> list[str] | None:
        """Two rows as one row of headings, as Open above Port and Date, if that names more inputs than either."""
        if any(is_figure(cell) for cell in (*upper, *lower) if not is_blank(cell)):
            return None
        joined, group = [], ""
        for top, bottom in zip_longest(heading_texts(upper), heading_texts(lower), fillvalue=""):
            group = top or (group if bottom else "")  # a merged heading has its text in its first cell only
            both = " ".join(dict.fromkeys(filter(None, (group, bottom))))
            choices = (both, f"{bottom} {group}", bottom, top) if bottom else (top,)
            joined.append(next((heading for heading in choices if self.read(heading).name), both if top else bottom))
        counts = [len({self.read(text).name for text in heading_texts(row)} - {""}) for row in (joined, upper, lower)]
        return joined if counts[0] > max(counts[1:]) else None
