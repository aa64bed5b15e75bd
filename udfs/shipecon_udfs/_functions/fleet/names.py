"""The rows' names. Pins, bars and results go by name, so each row gets one of its own."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import NA, VALUE, CellError, Refusal, error_in
from shipecon_udfs._functions.fleet.cargoes import is_commodity
from shipecon_udfs._functions.fleet.headed import Row
from shipecon_udfs._parameters import Flag, Text

RESTING = "It is left out."
_TEXT, _FLAG = Text("name", "", ""), Flag("", "", "")


def is_yes(cell: Any) -> bool | None:
    """None if it is neither yes nor no."""
    try:
        return _FLAG.convert(cell)
    except Refusal:
        return None


def named(text: str, rows: Sequence[Row]) -> Row | None:
    """Of rows that were typed with the same name, the first that is used."""
    wanted = typed.key(text)
    found = [row for row in rows if wanted in (typed.key(row.name), typed.key(_words(row, "name")))] if wanted else []
    return min(found, key=lambda row: row.fault is not None, default=None)


def name_ships(rows: list[Row]) -> None:
    _name(rows, lambda row: f"Ship {row.place + 1}")
    seen = set()
    for row in rows:
        if not row.fault and (name := typed.key(_words(row, "name"))):
            if name in seen:
                row.fault = CellError(VALUE, "A ship above has the same name, and one ship cannot be fixed twice.")
            seen.add(name)


def name_cargoes(rows: list[Row]) -> None:
    _name(rows, _by_its_ports)
    for row in rows:
        if "commodity" not in row.cells and is_commodity(name := _words(row, "name")):
            row.cells["commodity"] = name


def _words(row: Row, column: str) -> str:
    cell = row.cells.get(column, "")
    return "" if error_in(cell) else _TEXT.convert(cell)


def _by_its_ports(row: Row) -> str:
    ports = "-".join(filter(None, (_words(row, "load_port"), _words(row, "discharge_port"))))
    return f"{_words(row, 'commodity')} {ports}".strip() or f"Cargo {row.place + 1}"


def _name(rows: list[Row], unnamed: Callable[[Row], str]) -> None:
    uses: Counter[str] = Counter()
    for row in rows:
        row.name = first = _words(row, "name") or unnamed(row)
        while uses[typed.key(row.name)]:
            uses[typed.key(first)] += 1
            row.name = f"{first} ({uses[typed.key(first)]})"
        uses[typed.key(row.name)] += 1
        if (said := row.cells.get("leave_out")) is not None and is_yes(said) is not False:
            row.resting = bool(is_yes(said))
            row.fault = CellError(NA, RESTING if row.resting else _words(row, "leave_out") or "See leave_out.")
