"""Copy the template workbooks and an example list into a folder, never over a file that is there."""

from argparse import ArgumentParser, Namespace
from pathlib import Path


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", nargs="?", type=Path, default=Path(), metavar="DIR", help="by default, this one")
    parser.add_argument("--blank", action="store_true", help="the blank workbooks, in place of the examples")


def run(options: Namespace) -> int:
    from shipecon_workbooks.internal import library

    for path, copied in library.copy_out(options.folder.expanduser(), blank=options.blank).items():
        print(f"{'copied' if copied else 'kept your'} {path}")
    return 0
