"""Which formulas read which, so that one which is not calculated can mark all that follow from it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from shipecon_workbooks.xlsx.areas import Area, Position


class Dependents:
    """Formulas go by their number: `areas` has the cells that each fills, and `reads` those that it reads."""

    def __init__(self, areas: Sequence[Area], reads: Mapping[int, Iterable[Area]]) -> None:
        self._areas = areas
        self._of_cell: dict[tuple[str, Position], list[int]] = defaultdict(list)
        self._of_range: dict[Area, list[int]] = defaultdict(list)
        for number, read in reads.items():
            for area in read:
                (self._of_cell[area.sheet, area.first] if area.size == 1 else self._of_range[area]).append(number)
        self._ranges: dict[str, list[Area]] = defaultdict(list)
        for area in self._of_range:
            self._ranges[area.sheet].append(area)
        self._corners = {
            sheet: np.array([(*area.first, *area.last) for area in ranges]).T for sheet, ranges in self._ranges.items()
        }

    def of(self, sources: Iterable[int]) -> dict[int, int]:
        """Each formula that follows from the sources, with the source that it follows from."""
        source_of = {number: number for number in sources}
        waiting, seen = list(source_of), set()
        for number in waiting:
            area = self._areas[number]
            readers = [reader for at in area for reader in self._of_cell.get((area.sheet, at), ())]
            for overlapping in self._overlapping(area):
                if overlapping not in seen:
                    seen.add(overlapping)
                    readers += self._of_range[overlapping]
            for reader in readers:
                if reader not in source_of:
                    source_of[reader] = source_of[number]
                    waiting.append(reader)
        return {number: source for number, source in source_of.items() if number != source}

    def _overlapping(self, area: Area) -> list[Area]:
        if area.sheet not in self._corners:
            return []
        top, left, bottom, right = self._corners[area.sheet]
        meets = (top <= area.last[0]) & (bottom >= area.first[0]) & (left <= area.last[1]) & (right >= area.first[1])
        return [self._ranges[area.sheet][at] for at in np.flatnonzero(meets)]
