"""Calculate a workbook without a spreadsheet, and print its named results."""

import json
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from shipecon_workbooks.internal.files import WorkbookError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("book", metavar="BOOK", help="an .xlsx file, or a template's name")
    parser.add_argument(
        "--blank", action="store_true", help="start from the template's blank workbook, not its example"
    )
    parser.add_argument(
        "--set",
        action="extend",
        nargs="+",
        default=[],
        metavar="NAME=VALUE",
        help="change named inputs first",
    )
    parser.add_argument("-o", "--output", type=Path, metavar="OUT.xlsx", help="save a calculated copy")
    parser.add_argument("--overwrite", action="store_true", help="let the copy replace a file that exists")
    parser.add_argument("--json", action="store_true", help="print one object at full precision, tables too")
    parser.add_argument("--inputs", action="store_true", help="print the named inputs in place of the results")
    parser.add_argument("--notes", action="store_true", help="print every error and warning, with its cell")


def run(options: Namespace) -> int:
    from shipecon_addin import printing
    from shipecon_workbooks.internal import files, library
    from shipecon_workbooks.internal.calculation import Calculator

    calculator = Calculator(library.read_book(options.book, blank=options.blank), options.book)
    calculator.set_all(options.set)
    output, suffix = options.output and options.output.expanduser(), calculator.document.suffix
    if output:
        files.check_free(output, overwrite=options.overwrite)
        if output.suffix.lower() != suffix:
            raise WorkbookError(f"The copy is a workbook of the same kind, so its name must end in {suffix}.")
    results, failures = calculator.results(), calculator.failures()
    areas = calculator.input_areas if options.inputs else calculator.result_areas
    shown = {name: calculator.shown(area) for name, area in areas.items()}
    if output:
        files.write_whole(output, calculator.saved(), overwrite=options.overwrite)

    if options.json:
        print(json.dumps({name: printing.as_json(value) for name, value in shown.items()}))
    else:
        for name, value in shown.items():
            if not isinstance(value, list):
                print(f"{name}: {printing.as_text(value)}")
    nothing = [] if results else ["No result has a defined name, so there is none to print."]
    has_errors, notes = any(map(printing.has_error, results.values())), calculator.engine.sentences
    if notes and isinstance(results.get("checks"), str) and not has_errors and not options.notes:
        # Most concern the far ends of a template's tables, or the paper's ships, and would pass for the user's.
        notes = [f"Notes that `checks` leaves out, such as those on tables: {len(notes):,}. --notes prints them."]
    printing.remark([*calculator.remarks, *failures, *notes, *nothing], most=sys.maxsize if options.notes else 20)
    return int(bool(failures) or has_errors or (calculator.waits() and not options.inputs))
