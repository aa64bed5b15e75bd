"""Estimate a list of ships against a list of cargoes, and write the best plan."""

import io
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from shipecon_workbooks.internal.files import WorkbookError

_DECIMAL_MARKS = {"point": ".", "comma": ","}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("ships", type=Path, metavar="SHIPS", help="a .csv or .xlsx list of open ships")
    parser.add_argument("cargoes", type=Path, metavar="CARGOES", help="a .csv or .xlsx list of cargoes")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="OUT",
        help="an .xlsx workbook, or a .csv of the plan; else that is printed",
    )
    parser.add_argument("--overwrite", action="store_true", help="let the output replace a file that exists")
    parser.add_argument(
        "--set",
        metavar="NAME=VALUE",
        action="extend",
        nargs="+",
        default=[],
        help="prices, such as fuel_price=510, or a figure for a column's blanks, such as load_rate=10000",
    )
    parser.add_argument("--ships-sheet", metavar="SHEET", help="the sheet that holds the ships")
    parser.add_argument("--cargoes-sheet", metavar="SHEET", help="the sheet that holds the cargoes")
    parser.add_argument("--encoding", help="the CSV files' code page, such as cp1252, cp949 or cp932")
    parser.add_argument("--decimal", choices=_DECIMAL_MARKS, help="the decimal mark, to settle the likes of 1.234")
    parser.add_argument("--dates", choices=("dmy", "mdy", "ymd"), help="the order, to settle the likes of 01/02/2027")


def run(options: Namespace) -> int:
    from shipecon_addin import printing
    from shipecon_udfs.internal.calls import NOTHING_TO_SAY
    from shipecon_udfs.internal.fleet import NOT_CARRIED, NOT_USED, RESTING
    from shipecon_workbooks.internal import batch, files, fleet

    sources = {which: getattr(options, which).expanduser() for which in ("ships", "cargoes")}
    output = options.output and options.output.expanduser()
    if output:
        if output.suffix.lower() not in (".csv", ".xlsx"):
            raise WorkbookError(f"The output's name must end in .csv or .xlsx, and {output.name} does not.")
        if output.resolve() in [source.resolve() for source in sources.values()]:
            raise WorkbookError(f"{output} is one of the files to read. Give the output another name.")
        files.check_free(output, overwrite=options.overwrite)
    lists = {
        which: fleet.read_list(
            source,
            which,
            sheet=getattr(options, f"{which}_sheet"),
            encoding=options.encoding,
            decimal_mark=_DECIMAL_MARKS.get(options.decimal, ""),
            date_order=options.dates or "",
        )
        for which, source in sources.items()
    }
    remarks = [remark for one in lists.values() for remark in one.remarks]
    printing.remark(remarks, most=len(remarks))
    calculator = fleet.filled(lists, options.set)
    results = calculator.results()
    checks, profit = str(results["checks"]), results["total_profit"]
    as_workbook = output and output.suffix.lower() == ".xlsx"
    if as_workbook:  # even with no plan, since what is missing can be typed there
        files.write_whole(output, calculator.saved(), overwrite=options.overwrite)
    if not isinstance(profit, float):
        where = f"Type it in {output}, which was written, or give" if as_workbook else "Give"
        cure = f"{where} prices and a column's blanks with --set, as in --set fuel_price=510 eca_fuel_price=730."
        printing.remark([f"There is no plan yet. {checks}", cure])
        return 1

    tables = {
        which: fleet.table(calculator, name, len(lists[which].rows))
        for which, name in (("ships", "plan"), ("cargoes", "by_cargo"))
    }
    tables["ships"][0]["checks"] = checks  # whole, where a cell of the table cuts it short
    rows = [list(tables["ships"][0]), *(list(row.values()) for row in tables["ships"])]
    if not output:
        if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(encoding="utf-8")  # it is going into a file, where every name must survive
        sys.stdout.write(batch.as_csv(rows, "\n"))
    elif not as_workbook:
        files.write_whole(output, batch.as_csv(rows).encode("utf-8-sig"), overwrite=options.overwrite)
    refused = [
        f"{sources[which].name}, row {number}: {row['message']}"
        for which, table in tables.items()
        for number, row in zip(lists[which].numbers, table, strict=True)
        if row["note"].startswith(NOT_USED) and row["message"] != RESTING
    ]
    printing.remark(refused)
    warnings = [] if checks == NOTHING_TO_SAY else [checks]
    summary = f"{results['ships_fixed']:.0f} of {len(rows) - 1} ships have a cargo, for ${profit:,.0f} after hire."
    printing.remark([*warnings, summary + (f" Wrote {output}." if output else "")])
    return int(bool(refused) or NOT_CARRIED in checks)
