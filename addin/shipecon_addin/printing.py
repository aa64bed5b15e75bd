"""Cell values on a terminal."""

import datetime as dt
import sys
from collections.abc import Iterable
from typing import Any

from shipecon.internal.dates import date_text
from shipecon_udfs.internal.calls import Cell, CellError, Result


def as_text(cell: Cell | dt.datetime) -> str:
    if isinstance(cell, dt.datetime):
        return date_text(cell)
    if isinstance(cell, CellError):
        return cell.code
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell + 0:.12g}" if isinstance(cell, float) else " ".join((cell or "").splitlines())


def as_json(result: Result | dt.datetime) -> Any:
    if isinstance(result, dt.datetime):
        return date_text(result)
    if isinstance(result, list):
        return [[as_json(cell) for cell in row] for row in result]
    return result.code if isinstance(result, CellError) else result


def has_error(result: Result) -> bool:
    rows = result if isinstance(result, list) else [[result]]
    return any(isinstance(cell, CellError) for row in rows for cell in row)


def remark(sentences: Iterable[str], most: int = 20) -> None:
    """Errors and warnings go to standard error, so that the results stay easy to parse."""
    sys.stdout.flush()
    sentences = list(sentences)
    for sentence in sentences[:most]:
        print(sentence, file=sys.stderr)
    if len(sentences) > most:
        print(f"... and {len(sentences) - most:,} more.", file=sys.stderr)


def remark_all(sentences: Iterable[str]) -> None:
    remark(sentences, most=sys.maxsize)
