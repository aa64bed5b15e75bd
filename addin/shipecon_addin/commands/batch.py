"""Run a workbook once for each row of a list, and write inputs and results side by side."""

import atexit
import gc
import io
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from shipecon_workbooks.internal.files import WorkbookError

_DECIMAL_MARKS = {"point": ".", "comma": ","}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("book", metavar="BOOK", help="an .xlsx file, or a template's name")
    parser.add_argument(
        "--blank", action="store_true", help="start from the template's blank workbook, not its example"
    )
    parser.add_argument("rows", type=Path, metavar="ROWS", help="a .csv or .xlsx list whose headings are input names")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="a .csv or .xlsx file; else CSV is printed")
    parser.add_argument("--overwrite", action="store_true", help="let the output replace a file that exists")
    many: dict[str, Any] = {"action": "extend", "nargs": "+", "default": []}
    parser.add_argument("--set", metavar="NAME=VALUE", help="change inputs for every row", **many)
    parser.add_argument("--results", metavar="NAME", help="write only these results", **many)
    parser.add_argument("--sheet", help="the sheet that holds the list")
    parser.add_argument("--encoding", help="a CSV file's code page, such as cp1252, cp949 or cp932")
    parser.add_argument("--decimal", choices=_DECIMAL_MARKS, help="the decimal mark, to settle the likes of 1.234")
    parser.add_argument("--dates", choices=("dmy", "mdy", "ymd"), help="the order, to settle the likes of 01/02/2027")


def run(options: Namespace) -> int:
    from tqdm import tqdm  # type: ignore[import-untyped]

    from shipecon_addin import printing
    from shipecon_udfs.internal.calls import NOTHING_TO_SAY
    from shipecon_workbooks.internal import batch, files, library
    from shipecon_workbooks.internal.calculation import Calculator

    gc.set_threshold(50_000)  # a run makes millions of small objects, and looking for circles among them finds few
    atexit.register(gc.freeze)  # or Python would sort through the whole workbook once more as it ends
    source, output = options.rows.expanduser(), options.output and options.output.expanduser()
    if output:
        if output.suffix.lower() not in (".csv", ".xlsx"):
            raise WorkbookError(f"The output's name must end in .csv or .xlsx, and {output.name} does not.")
        if output.resolve() in (source.resolve(), Path(options.book).expanduser().resolve()):
            raise WorkbookError(f"{output} is one of the files to read. Give the output another name.")
        files.check_free(output, overwrite=options.overwrite)
    calculator = Calculator(library.read_book(options.book, blank=options.blank), options.book)
    fixed = calculator.set_all(options.set)
    names = batch.Headings(batch.form_of(calculator))
    table = batch.read_listing(source, names.score, encoding=options.encoding, sheet=options.sheet)
    mark = _DECIMAL_MARKS.get(options.decimal, "")
    read = batch.read_columns(table, names, fixed=fixed, decimal_mark=mark, date_order=options.dates or "")
    listed = [column.parameter.name for column in read if column.parameter]
    if both := [name for name in fixed if name in listed]:
        raise WorkbookError(f"{both[0]} is both a column of the list and given with --set. Keep one.")
    runner = batch.Runner(calculator, table, read, options.results)
    kept = {name: calculator.shown(area) for name, area in calculator.input_areas.items() if name not in listed + fixed}
    if filled := [
        f"{name}={printing.as_text(value)}"
        for name, value in kept.items()
        if value is not None and not isinstance(value, list)
    ]:
        table.remarks.append(f"Every row takes these from {options.book}, as they have no column: {', '.join(filled)}.")
    printing.remark(table.remarks, most=len(table.remarks))

    # The bar shows only on a terminal.
    lines = list(tqdm(runner.run(), total=len(table.rows), unit=" rows", leave=False, disable=None))
    rows = [runner.headings, *(line.cells for line in lines)]
    if not output:
        if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(encoding="utf-8")  # it is going into a file, where every name must survive
        sys.stdout.write(batch.as_csv(rows, "\n"))
    elif output.suffix.lower() == ".csv":  # without the byte-order mark, Excel would take it for a code page
        files.write_whole(output, batch.as_csv(rows).encode("utf-8-sig"), overwrite=options.overwrite)
    else:
        files.write_whole(output, batch.as_workbook(rows, runner.formats, runner.summary), overwrite=options.overwrite)

    noted = [line for line in lines if line.message != NOTHING_TO_SAY]
    failed = sum(line.failed for line in lines)
    printing.remark(f"Row {line.number}: {line.message}" for line in noted)
    counts = f"{len(lines) - len(noted):,} OK, {len(noted) - failed:,} with a warning, {failed:,} with an error"
    printing.remark([f"Rows: {counts}." + (f" Wrote {output}." if output else "")])
    return int(failed > 0)
