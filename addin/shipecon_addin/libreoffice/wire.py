"""Messages between Basic and the worker, in the binary format of LibreOffice's data streams.

A value is a byte for its kind, then: 0 blank, nothing; 1 number, a double; 2 text; 3 list, a count and the
items; 4 grid. A message to Basic has its length in front.

Each use of a stream is slow in Basic, so a grid is its width and then one text, with a mark for each cell by row:
nothing for a blank, an apostrophe and the text, or a number's digits. The marks # and * stand for a double and a text
that follow. Basic cannot write all of a number's digits, so it sends each number as #.
"""

import struct
from dataclasses import dataclass
from typing import Any, BinaryIO

from shipecon_udfs.internal.calls import Cell, CellError

# Calc keeps its error number in the bits of a NaN.
_NAN = 0x7FF8000000000000
_ERROR_NUMBERS = {"#NULL!": 521, "#DIV/0!": 532, "#REF!": 524, "#NAME?": 525, "#NUM!": 503, "#N/A": 32767}
_VALUE_ERROR = 519
_BETWEEN = "\x1e"
_LONG_TEXT = 0xFFFF  # in place of a text's length, says that four bytes of length follow


@dataclass(frozen=True)
class Rows:
    """Goes to Basic as an array of two dimensions."""

    rows: list[list[Cell]]


def read(stream: BinaryIO) -> Any:
    """The next value. Raises EOFError when Basic has gone."""

    def take(layout: str) -> Any:
        size = struct.calcsize(layout)
        data = stream.read(size)
        if len(data) < size:
            raise EOFError
        return struct.unpack(layout, data)[0]

    def text() -> str:
        size = take(">H")
        data: bytes = take(f"{take('>I') if size == _LONG_TEXT else size}s").replace(b"\xc0\x80", b"\0")
        # Each UTF-16 unit is encoded by itself, so the halves of a pair must be joined again.
        return data.decode("utf-8", "surrogatepass").encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def marked(mark: str) -> Any:
        if mark in ("#", "*"):
            return take(">d") if mark == "#" else text()
        return mark[1:] if mark else None

    match take("b"):
        case 0:
            return None
        case 1:
            return take(">d")
        case 2:
            return text()
        case 3:
            return [read(stream) for _ in range(take(">i"))]
        case 4:
            width, cells = take(">i"), list(map(marked, text().split(_BETWEEN)))
            return [cells[start : start + width] for start in range(0, len(cells), width)]
    raise EOFError


def error_numbered(number: float) -> CellError:
    """Calc has dozens of errors of its own, which a file stores as #VALUE!."""
    return CellError(next((code for code, known in _ERROR_NUMBERS.items() if known == number), "#VALUE!"))


def message(*values: Any) -> bytes:
    body = struct.pack(">bi", 3, len(values)) + b"".join(map(_encoded, values))
    return struct.pack(">i", len(body)) + body


def _mark(cell: Any) -> str:
    if isinstance(cell, str):
        return "*" if _BETWEEN in cell else f"'{cell}"
    # Digits serve for the sizes that Basic's Val is sure to read.
    return "#" if isinstance(cell, CellError) or not (cell == 0 or 1e-4 <= abs(cell) < 1e15) else repr(float(cell))


def _encoded(value: Any) -> bytes:
    if isinstance(value, Rows):
        cells = [cell for row in value.rows for cell in row]
        marks = list(map(_mark, cells))
        rest = (_encoded(cell)[1:] for cell, mark in zip(cells, marks, strict=True) if mark in ("#", "*"))
        return struct.pack(">bi", 4, len(value.rows[0])) + _encoded(_BETWEEN.join(marks))[1:] + b"".join(rest)
    if isinstance(value, CellError):
        return struct.pack(">bQ", 1, _NAN | _ERROR_NUMBERS.get(value.code, _VALUE_ERROR))
    if isinstance(value, str):
        units = memoryview(value.encode("utf-16", "surrogatepass")).cast("H")[1:]
        data = "".join(map(chr, units)).encode("utf-8", "surrogatepass")
        size = struct.pack(">H", len(data)) if len(data) < _LONG_TEXT else struct.pack(">HI", _LONG_TEXT, len(data))
        return b"\2" + size + data
    return struct.pack(">bd", 1, value)
