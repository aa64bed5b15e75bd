"""Lookups as Excel does them. The engine's own give #N/A for a heading among the keys, or one key out of order."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from shipecon_workbooks.calculation.values import Unknown, as_rows, error, first_error, flat, is_number, rounded

# Excel sorts these signs before digits and letters, and passes over hyphens and apostrophes.
_SIGNS = ' !"#$%&()*,./:;?@[\\]^_`{|}~+<=>'
_SORTING = {ord(sign): place for place, sign in enumerate(_SIGNS)} | {ord("-"): None, ord("'"): None}
_KINDS = [float, tuple, bool, type(None)]  # numbers sort before text, and text before logicals and empty cells


def match(wanted: Any, keys: Any, mode: Any = 1.0) -> Any:
    if failed := first_error((wanted, keys, mode)):
        return failed
    rows = as_rows(keys)
    if len(rows) > 1 and len(rows[0]) > 1:
        return error("Na")
    search = _exactly if not mode else _by_halves if mode > 0 else _downwards
    found = search(wanted, flat(rows))
    return error("Na") if found is None else found + 1.0


def vlookup(wanted: Any, table: Any, column: Any, nearest: Any = True) -> Any:
    if failed := first_error((wanted, table, column, nearest)):
        return failed
    rows = as_rows(table)
    found = (_by_halves if nearest else _exactly)(wanted, [row[0] for row in rows])
    if isinstance(nearest, str) or column < 1:
        return error("Value")
    if found is None:
        return error("Na")
    return rows[found][int(column) - 1] if int(column) <= len(rows[0]) else error("Ref")


def hlookup(wanted: Any, table: Any, *rest: Any) -> Any:
    return vlookup(wanted, _turned(table) if isinstance(table, list) else table, *rest)


def lookup(wanted: Any, keys: Any, results: Any = None) -> Any:
    if failed := first_error((wanted, keys)):
        return failed
    keys = as_rows(keys)
    lines = keys if len(keys[0]) > len(keys) else _turned(keys)
    answers = lines[-1] if results is None else flat(results)
    found = _by_halves(wanted, lines[0])
    if found is not None and found >= len(answers):
        return error("Na")
    return error("Na") if found is None else answers[found]


def xmatch(wanted: Any, keys: Any, mode: Any = None, order: Any = None) -> Any:
    if failed := first_error((wanted, keys, mode, order)):
        return failed
    rows, mode, order = as_rows(keys), int(mode or 0), 1 if order is None else int(order)
    if (len(rows) > 1 and len(rows[0]) > 1) or mode not in (-1, 0, 1, 2) or order not in (-2, -1, 1, 2):
        return error("Value")
    line = flat(rows)
    if wanted is None or (mode == 2 and abs(order) == 2):
        if mode or abs(order) == 2:
            raise Unknown("it seeks the nearest to an empty cell, or a pattern, in binary search mode")
        places = [at for at, key in enumerate(line) if key is None]
    elif mode == 2:
        places = list(filter(lambda at: _exactly(wanted, line[at : at + 1]) == 0, range(len(line))))
    else:
        places = _nearest(wanted, line, mode, order)
    return places[-1 if order == -1 else 0] + 1.0 if places else error("Na")


def xlookup(wanted: Any, keys: Any, results: Any, missing: Any = None, mode: Any = None, order: Any = None) -> Any:
    found = first_error((results,)) or xmatch(wanted, keys, mode, order)
    if first_error((wanted, keys, results, mode, order)):
        return found
    keys, results = as_rows(keys), as_rows(results)
    down = len(keys[0]) == 1 and len(keys) == len(results)
    if not down and (len(keys) > 1 or len(keys[0]) != len(results[0])):
        return error("Value")
    if isinstance(found, dict):
        return missing if missing is not None and found["kind"] == "Na" else found
    picked = [results[int(found) - 1]] if down else [[row[int(found) - 1]] for row in results]
    return picked if len(picked) * len(picked[0]) > 1 else picked[0][0]


def _turned(rows: list[list[Any]]) -> list[list[Any]]:
    return [list(line) for line in zip(*rows, strict=True)]


@lru_cache(maxsize=2**14)
def text_rank(text: str) -> tuple[str, str]:
    letters = (letter for letter in unicodedata.normalize("NFKD", text.lower()) if not unicodedata.combining(letter))
    return "".join(letters).translate(_SORTING), text.lower()


def _rank(key: Any) -> Any:
    """What a key is sorted by. Only ranks of one type compare."""
    return text_rank(key) if isinstance(key, str) else rounded(float(key)) if is_number(key) else key


def _exactly(wanted: Any, keys: Sequence[Any]) -> int | None:
    fits: Callable[[Any], Any]
    if isinstance(wanted, str):
        signs = {"*": ".*", "?": "."}
        parts = (signs.get(part) or re.escape(part[-1]) for part in re.findall(r"(?s)~[*?~]|\*+?|.", wanted.lower()))
        pattern = re.compile("".join(parts), re.DOTALL)
        fits = lambda key: isinstance(key, str) and pattern.fullmatch(key.lower())  # noqa: E731
    else:
        rank = _rank(0.0 if wanted is None else wanted)
        fits = lambda key: type(key_rank := _rank(key)) is type(rank) and key_rank == rank  # noqa: E731
    return next((at for at, key in enumerate(keys) if fits(key)), None)


def _by_halves(wanted: Any, keys: Sequence[Any]) -> int | None:
    """The last key that is not above the one wanted, if they rise. If they do not, the halving decides.

    It passes over errors and keys of another type, as LOOKUP(2,1/(...),...) relies on.
    """
    wanted = _rank(0.0 if wanted is None else wanted)
    low, high, found = 0, len(keys) - 1, None
    while low <= high:
        at = middle = (low + high) // 2
        while at <= high and type(rank := _rank(keys[at])) is not type(wanted):
            at += 1
        if at > high or rank > wanted:
            high = middle - 1
        elif rank < wanted:
            found, low = at, at + 1
        else:
            for later in range(at + 1, len(keys)):
                if type(rank := _rank(keys[later])) is type(wanted):
                    if rank != wanted:
                        break
                    at = later
            return at
    return found


def _downwards(wanted: Any, keys: Sequence[Any]) -> int | None:
    wanted, found = _rank(0.0 if wanted is None else wanted), None
    for at, rank in enumerate(map(_rank, keys)):
        if type(rank) is type(wanted):
            if rank <= wanted:
                return at if rank == wanted else found
            found = at
    return found


def _nearest(wanted: Any, keys: Sequence[Any], side: int, order: int) -> list[int]:
    """The places of the key that is equal or, with a side, next below or above."""
    wanted, ranks = _rank(wanted), list(map(_rank, keys))
    alike = [rank for rank in ranks if type(rank) is type(wanted)]
    if abs(order) == 2:
        # Halving compares keys of every kind, so a heading among them may lead it astray.
        filled = [(_KINDS.index(type(rank)), rank) for rank in ranks if type(rank) in _KINDS[:-1]]
        rest = ranks[len(filled) :]
        if filled != sorted(set(filled), reverse=order < 0) or any(order < 0 or rank is not None for rank in rest):
            raise Unknown("it is in binary search mode, with keys that repeat or are out of order")
    near = [rank for rank in alike if rank == wanted or (side and (rank > wanted) == (side > 0))]
    if not near:
        beyond = _KINDS[_KINDS.index(type(wanted)) :: side][1:] if side else []
        if any(type(rank) in beyond for rank in ranks):
            raise Unknown("no key of the same kind is next to the one it seeks, and there are keys of another kind")
        return []
    best = min(near) if side > 0 else max(near)
    return [at for at, rank in enumerate(ranks) if type(rank) is type(best) and rank == best]
