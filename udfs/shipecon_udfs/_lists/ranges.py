"""An argument that takes a list with its headings."""

from dataclasses import dataclass
from typing import Any

from shipecon_udfs._cells import NA, NUM, VALUE, CellError, Faults, Grid, Refusal, pass_on_error
from shipecon_udfs._lists.columns import Column, read_columns
from shipecon_udfs._lists.headings import Headings
from shipecon_udfs._lists.listing import Listing, Row, heading_texts
from shipecon_udfs._ranges import Table


@dataclass(frozen=True)
class HeadedList(Table):
    """Its columns stand in any order. Its cells are left unread, since the settings say how dates are read."""

    def convert_range(self, grid: Grid) -> Any:
        if grid.height - 1 > self.longest:
            raise Refusal(NUM, f"{self.name} has {grid.height - 1:,} rows. Select at most {self.longest:,}.")
        for heading in grid.rows()[0]:
            pass_on_error(heading, f"A heading of {self.name}")
        return grid

    def listing(self, grid: Grid, headings: Headings) -> tuple[Listing, list[Column]]:
        """Its rows are numbered from 0, under the first row of headings. Raises one Refusal for all bad headings."""
        top, *below = grid.rows()
        rows = [row for place, cells in enumerate(below) if (row := Row(place, list(cells))).filled]
        if rows and (joined := headings.joined(top, rows[0].cells)):
            top, rows = joined, rows[1:]
        if not rows:
            raise Refusal(VALUE, f"{self.name} has no rows below its headings. Give {self.wanted()}.")
        listing, faults, columns = Listing(heading_texts(top), rows), Faults(), []
        with faults.noting(self.name):
            columns = read_columns(listing, headings)
        given = {column.heading for column in columns}
        for heading in (listing.headings[column.index] for column in columns if column.parameter is None):
            if (meant := headings.misspelt(heading)) and meant not in given:
                faults.add(CellError(NA, f'"{heading}" is not a column of {self.name}. Did you mean {meant}?'))
        faults.raise_all()
        return listing, columns
