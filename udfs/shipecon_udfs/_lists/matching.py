"""Which input each column gives, going by all the headings together, and what to say of the rest."""

from collections import Counter
from collections.abc import Collection

from shipecon.internal.common import folded
from shipecon.internal.speed import ship_names
from shipecon_udfs._cells import VALUE, CellError, Faults, Refusal, is_blank, shown
from shipecon_udfs._lists.desk_words import BY_CONTENT
from shipecon_udfs._lists.form import ListForm
from shipecon_udfs._lists.headings import NOT_USED, Headings, Match
from shipecon_udfs._lists.listing import Listing, is_figure
from shipecon_udfs._reading.dates import readings as date_readings
from shipecon_udfs._shorthand import LAYCAN


def match(listing: Listing, headings: Headings, fixed: Collection[str], faults: Faults) -> list[Match]:
    """A reading for each heading. Adds to the listing's remarks."""
    _split_laycan(listing, headings)
    readings = [headings.read(heading) for heading in listing.headings]
    for index, heading in enumerate(listing.headings):
        if headings.is_result(heading) and "message" in listing.headings[:index]:  # our own output
            readings[index] = Match()
        elif readings[index].word in BY_CONTENT:
            readings[index] = _by_content(listing, index, headings, readings) or readings[index]
    readings = _settled(readings, headings.form, fixed)
    if not any(reading.name for reading in readings):
        hints = [f'"{text}" may be {either(meant)}' for text in listing.headings if (meant := headings.hints(text))]
        found = "; ".join(hints) or f"Its first row has {shown(', '.join(listing.headings))}"
        raise Refusal(VALUE, f"No heading in the list names an input. {found}. {headings.form.where_listed}".rstrip())
    columns: dict[str, str] = {}
    for heading, reading in zip(listing.headings, readings, strict=True):
        if reading.name in columns:
            both = f'"{columns[reading.name]}" and "{heading}"'
            faults.add(CellError(VALUE, f"The columns {both} both give {reading.name}. Remove or rename one."))
        if reading.name:
            columns[reading.name] = heading
    if taken := [f'"{columns[reading.name]}" as {reading.name}' for reading in readings if reading.by_desk_word]:
        listing.remarks.append(f"These columns are read by what a desk means by them: {', '.join(taken)}.")
    return readings


def _split_laycan(listing: Listing, headings: Headings) -> None:
    """One heading that is merged over two columns of dates."""
    for index, heading in enumerate(listing.headings[:-1]):
        if headings.read(heading).name == LAYCAN and not listing.headings[index + 1]:
            beside = [cell for row in listing.rows if not is_blank(cell := row.cells[index + 1])]
            if beside and all(not isinstance(cell, str) or date_readings(cell) for cell in beside):
                listing.headings[index : index + 2] = "laydays", "cancelling"
                listing.remarks.append(f'The two columns under "{heading}" are read as laydays and cancelling.')


def _by_content(listing: Listing, index: int, headings: Headings, readings: list[Match]) -> Match | None:
    rows = [row for row in listing.rows if not (row.fault or row.is_totals or row.may_be_title)]
    cells = [row.cells[index] for row in rows if not is_blank(row.cells[index])]
    of_figures, of_names = BY_CONTENT[readings[index].word]
    figures = sum(is_figure(cell) or bool(date_readings(cell)) or cell.lower() in ("spot", "ppt") for cell in cells)
    meaning = of_figures if 2 * figures > len(cells) or (not cells and readings[index].word == "comm") else of_names
    if meaning.inputs == ("standard_ship",) and not (
        cells and all(folded(str(cell)) in ship_names() for cell in cells)
    ):
        return None
    return headings.by_meaning(meaning, readings[index].unit, [reading.name for reading in readings])


def _settled(readings: list[Match], form: ListForm, fixed: Collection[str]) -> list[Match]:
    """A desk's word gives way if the input is given twice, or if the list itself sets what the word relies on."""
    uses = Counter([*(reading.name for reading in readings), *fixed])
    listed = {reading.name for reading in readings}

    def gives_way(reading: Match) -> bool:
        given_otherwise = any(uses[name] for name in form.stand_for.get(reading.name, ()))
        return uses[reading.name] > 1 or given_otherwise or bool(listed.intersection(reading.relies_on))

    return [Match() if reading.by_desk_word and gives_way(reading) else reading for reading in readings]


def report_unused(listing: Listing, index: int, title: str, headings: Headings, given: set[str]) -> None:
    heading = listing.headings[index].removesuffix(NOT_USED)
    # A column that the user has marked, or a result in our own output, is known not to be an input.
    meant = heading != listing.headings[index] or "message" in listing.headings[:index]
    hints = () if meant or not heading else headings.hints(heading)
    hints = tuple(dict.fromkeys(name for hint in hints for name in headings.form.stand_for.get(hint, [hint])))
    missing = [name for name in hints if name not in given]
    what = "is a result, not an input" if headings.is_result(heading) else "matches no input"
    if hints and not missing:
        what = f"repeats {either(hints)}"
    named = f'The column "{heading}"' if heading else f"The {title}, which has no heading,"
    hint = f" Did you mean {either(missing)}?" if missing else ""
    listing.remarks.append(f"{named} {what}, so it is not used.{hint}")
    if missing and not listing.is_empty(index):
        listing.warnings.append(f'"{heading}" was not used: head it {either(missing)}, or "{heading}{NOT_USED}".')


def either(names: Collection[str]) -> str:
    return " or ".join(names)
