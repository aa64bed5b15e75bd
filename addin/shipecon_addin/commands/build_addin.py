"""Write the Excel add-in to a file, for IT to inspect or sign. `install` does this by itself."""

from argparse import ArgumentParser, Namespace
from pathlib import Path


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", type=Path, default=Path("shipecon.xlam"), metavar="FILE")
    parser.add_argument("--overwrite", action="store_true", help="replace the file if it exists")


def run(options: Namespace) -> int:
    from shipecon_addin.excel import xlam
    from shipecon_workbooks.internal.files import write_whole

    write_whole(options.output, xlam.build(), overwrite=options.overwrite)
    print(f"wrote {options.output}")
    return 0
