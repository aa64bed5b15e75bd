"""Which input each column gives, going by all the headings together, and what to say of the rest."""

from collections import Counter
from collections.abc import Collection

from shipecon_udfs.internal.calls import shown
from shipecon_workbooks.batch.headings import NOT_USED, Headings, Reading
from shipecon_workbooks.batch.listing import Listing
from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.xlsx.areas import column_letters


def match(listing: Listing, headings: Headings, fixed: Collection[str]) -> list[Reading]:
    """A reading for each heading. Adds to the listing's remarks and warnings."""
    readings = _settled([headings.read(heading) for heading in listing.headings], fixed)
    if not any(one.name for one in readings):
        hints = [f'"{one}" may be {_either(meant)}' for one in listing.headings if (meant := headings.hints(one))]
        found = "; ".join(hints) or f"Its first row has {shown(', '.join(listing.headings))}"
        raise WorkbookError(f"No heading in the list names an input. {found}. {headings.form.where_listed}".rstrip())
    columns: dict[str, str] = {}
    for heading, one in zip(listing.headings, readings, strict=True):
        if one.name in columns:
            both = f'"{columns[one.name]}" and "{heading}"'
            raise WorkbookError(f"The columns {both} both give {one.name}. Remove or rename one.")
        if one.name:
            columns[one.name] = heading
    if taken := [f'"{columns[one.name]}" as {one.name}' for one in readings if one.by_desk_word]:
        listing.remarks.append(f"These columns are read by what a desk means by them: {', '.join(taken)}.")
    for index, one in enumerate(readings):
        if not one.name:
            _report(listing, index, headings, {*columns, *fixed})
    return readings


def _settled(readings: list[Reading], fixed: Collection[str]) -> list[Reading]:
    """A desk's word gives way if the input is given twice, or if the list itself sets what the word relies on."""
    uses = Counter([*(one.name for one in readings), *fixed])
    listed = {one.name for one in readings}
    return [
        Reading() if one.by_desk_word and (uses[one.name] > 1 or listed.intersection(one.relies_on)) else one
        for one in readings
    ]


def _report(listing: Listing, index: int, headings: Headings, given: set[str]) -> None:
    heading = listing.headings[index].removesuffix(NOT_USED)
    if not heading and listing.is_empty(index):
        return
    # A column that the user has marked, or a result in our own output, is known not to be an input.
    meant = heading != listing.headings[index] or "message" in listing.headings[:index]
    hints = () if meant or not heading else headings.hints(heading)
    missing = [name for name in hints if name not in given]
    what = "is a result, not an input" if headings.is_result(heading) else "matches no input"
    if hints and not missing:
        what = f"repeats {_either(hints)}"
    title = f'"{heading}"' if heading else f"{column_letters(index + 1)}, which has no heading,"
    hint = f" Did you mean {_either(missing)}?" if missing else ""
    listing.remarks.append(f"The column {title} {what}, so it is copied but not used.{hint}")
    if missing and not listing.is_empty(index):
        listing.warnings.append(f'"{heading}" was not used: head it {_either(missing)}, or "{heading}{NOT_USED}".')


def _either(names: Collection[str]) -> str:
    return " or ".join(names)
