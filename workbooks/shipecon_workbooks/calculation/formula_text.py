"""Rewrites a formula's text so that the engine reads our functions as a spreadsheet does."""

import re
from collections.abc import Container
from dataclasses import dataclass

_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"]|"")*")
      | (?P<link>(?:'(?:[^']|'')*'|\[[0-9]+]|[\w.]+\.xlam?)!)?(?P<function>[^\W\d][\w.]*)\(
      | '(?:[^']|'')*' | \[(?:[^][]|\[[^]]*])*] | [\w.]+ | .""",
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)


@dataclass(frozen=True)
class Prepared:
    text: str
    calls_ours: bool
    other_functions: frozenset[str]


def prepare(formula: str, ours: Container[str]) -> Prepared:
    """Drop the add-in's path from before our functions, and write their skipped arguments as "".

    The engine would hand a skipped argument over as 0, and a fuel price of 0 is not a blank one.
    """
    pieces: list[str] = []
    in_ours: list[bool] = []  # for each open bracket
    calls_ours, others, previous = False, set(), ""
    for token in _TOKEN.finditer(formula):
        piece = token[0]
        if token["function"]:
            name = re.sub(r"^_(XLUDF|XLL)\.", "", token["function"].upper())
            in_ours.append(name in ours)
            if name in ours:
                piece, calls_ours = f"{name}(", True
            else:
                others.add(piece[:-1])
        elif piece in ("(", "{"):
            in_ours.append(False)
        elif piece in (",", ")", "}") and in_ours:
            if in_ours[-1] and (previous == "," or (piece == "," and previous.endswith("("))):
                pieces.append('""')
            if piece != ",":
                in_ours.pop()
        pieces.append(piece)
        previous = previous if piece.isspace() else piece
    return Prepared("".join(pieces), calls_ours, frozenset(others))
