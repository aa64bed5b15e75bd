"""The `shipecon` command."""

import argparse
import gc
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence

import shipecon
from shipecon_addin import commands
from shipecon_addin.errors import SetupError
from shipecon_workbooks.internal.files import WorkbookError


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 for success, 1 when a result is an error, 2 when the job could not be done."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Korean ship's name on a Western console
    parser = argparse.ArgumentParser(prog="shipecon", description="Ship economics as worksheet functions.")
    parser.add_argument("--version", action="version", version=f"shipecon {shipecon.__version__}")
    choices = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for found in pkgutil.iter_modules(commands.__path__):
        command = importlib.import_module(f"{commands.__name__}.{found.name}")
        own = choices.add_parser(found.name.replace("_", "-"), help=command.__doc__, description=command.__doc__)
        command.add_arguments(own)
        own.set_defaults(run=command.run)
    options = parser.parse_args(arguments)
    gc.set_threshold(50_000)  # a workbook is many small objects that all stay, so Python need not look for waste often
    try:
        status = int(options.run(options))
        sys.stdout.flush()
        return status
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (WorkbookError, SetupError) as error:
        print(f"shipecon: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
