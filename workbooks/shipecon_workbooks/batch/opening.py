"""A list's file, opened and matched against a form."""

import datetime as dt
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from shipecon_udfs.internal.lists import Column, Headings, Listing, days_in, read_columns
from shipecon_udfs.internal.reading import DateHints, middle_day
from shipecon_workbooks.batch.list_files import read_listing
from shipecon_workbooks.calculation.inputs import as_workbook_error


@dataclass(frozen=True)
class ListOptions:
    """What the user says of the lists, to settle what they leave in doubt."""

    encoding: str | None = None
    decimal_mark: str = ""
    date_order: str = ""
    as_of: dt.date | None = None


@dataclass(frozen=True)
class OpenList:
    listing: Listing
    columns: list[Column]


def open_list(
    path: Path, sheet: str | None, headings: Headings, options: ListOptions, fixed: Collection[str] = ()
) -> OpenList:
    listing = read_listing(path, headings, encoding=options.encoding, sheet=sheet)
    with as_workbook_error():
        how = {"decimal_mark": options.decimal_mark, "date_order": options.date_order}
        return OpenList(listing, read_columns(listing, headings, fixed=fixed, **how))


def date_hints(lists: Iterable[OpenList], options: ListOptions, other_days: Iterable[dt.date | None] = ()) -> DateHints:
    """A date with no year takes it from the as-of date, or else from the dates that have one."""
    days = [*other_days, *(day for opened in lists for day in days_in(opened.listing, opened.columns))]
    cure = "Write the month's name, or give --dates dmy, mdy or ymd."
    return DateHints(near=options.as_of or middle_day(days), as_of=options.as_of, how_to_settle=cure)
