"""What Excel 2016 would make of a formula's text, where LibreOffice and our own engine are more forgiving.

Excel 365 reads a file's ordinary formulas by the same rules, and marks the places with @.
"""

from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

from openpyxl.formula.tokenizer import Token, Tokenizer

from shipecon_udfs._catalogue import catalogue
from shipecon_workbooks.xlsx.areas import Area

_EVERY = range(255)
# The arguments that take a range whole. In any other, a range gives only the cell in the formula's row or column.
_TAKES_RANGE = {
    **dict.fromkeys(("AND", "AVERAGE", "COUNT", "COUNTA", "COUNTBLANK", "MAX", "MIN", "OR", "SUM"), _EVERY),
    **dict.fromkeys(("COLUMN", "COLUMNS", "COUNTIF", "LARGE", "ROW", "ROWS", "SMALL"), (0,)),
    **dict.fromkeys(("HLOOKUP", "MATCH", "RANK", "VLOOKUP"), (1,)),
    "COUNTIFS": range(0, 255, 2),
    "SUMIF": (0, 2),
    "SUMIFS": (0, *range(1, 255, 2)),
}
# The arguments that are calculated as arrays with no Ctrl+Shift+Enter, and the functions inside which that stops.
_FORCES_ARRAY = {"SUMPRODUCT": _EVERY, "LOOKUP": (1, 2), "INDEX": (0,)}
_NEEDS_ENTRY = {"IF", "IFERROR", "CHOOSE", "INDEX", "VLOOKUP", "HLOOKUP", "N", "TRANSPOSE"}


@dataclass
class Call:
    """A function, or brackets. Each argument is a list of calls, references and None for anything else."""

    name: str
    arguments: list = field(default_factory=lambda: [[]])

    def depth(self):
        inner = (item.depth() for argument in self.arguments for item in argument if isinstance(item, Call))
        return bool(self.name) + max(inner, default=0)


def parse(text, sheet, names):
    """`names` holds the defined names' areas."""
    stack = [Call("")]
    for token in Tokenizer(f"={text}").items:
        if token.subtype == Token.OPEN:
            call = Call(token.value[:-1].rpartition(":")[2] if token.type == Token.FUNC else "")
            stack[-1].arguments[-1].append(call)
            stack.append(call)
        elif token.subtype == Token.CLOSE:
            stack.pop()
        elif token.type == Token.SEP:
            stack[-1].arguments.append([])
        elif token.subtype == Token.RANGE:
            stack[-1].arguments[-1].append(names.get(token.value.lower()) or _area(token.value, sheet))
        elif token.type != Token.WSPACE:
            stack[-1].arguments[-1].append("0" if token.value == "0" else None)
    return stack[0]


def _area(reference, sheet):
    return Area.parse(reference if "!" in reference else f"'{sheet}'!{reference}")


def cut_to_one_cell(call, forced=False, whole=False):
    """The ranges that an ordinary formula would not take whole. `whole` says that the caller takes this one's so."""
    for at, argument in enumerate(call.arguments):
        as_array = at in _FORCES_ARRAY.get(call.name, ()) or (forced and call.name not in _NEEDS_ENTRY)
        takes = as_array or at in _TAKES_RANGE.get(call.name, ()) or call.name in catalogue()
        passes_on = whole and (call.name == "" or (call.name in ("IF", "CHOOSE") and at > 0))
        # Two items with no operator between them are the ends of a range, as in INDEX():INDEX().
        kept = as_array or ((takes or passes_on) and None not in argument)
        for item in argument:
            if isinstance(item, Call):
                yield from cut_to_one_cell(item, as_array, kept)
            if not kept and _is_many(item):
                yield item


def _is_many(item):
    if isinstance(item, Call):  # a whole row or column of a table
        table = item.arguments[0][:1]
        is_grid = table and isinstance(table[0], Area) and min(table[0].shape) > 1
        return item.name == "INDEX" and is_grid and any(argument in ([], ["0"]) for argument in item.arguments[1:])
    return isinstance(item, Area) and item.size > 1


def circle(formulas):
    """Areas that read one another in a ring, if there are any. `formulas` gives the parsed formula of each area.

    A range counts whole, as it does in Excel, even if INDEX takes only one cell of it.
    """
    filled = {}
    for area in formulas:
        filled.setdefault(area.sheet, {}).update(dict.fromkeys(area, area))
    reads = {area: {("cells", item) for item in _read_by(call)} for area, call in formulas.items()}
    for node in set().union(*reads.values()):
        area = node[1]
        cells = filled.get(area.sheet, {})
        inside = area if area.size < len(cells) else (at for at in cells if at in area)
        reads[node] = {cells[at] for at in inside if at in cells}
    try:
        TopologicalSorter(reads).prepare()
    except CycleError as error:
        return [str(area) for area in error.args[1] if isinstance(area, Area)]
    return []


def _read_by(call):
    if call.name not in ("ROW", "ROWS", "COLUMN", "COLUMNS"):  # they look at no value
        for item in (item for argument in call.arguments for item in argument):
            yield from _read_by(item) if isinstance(item, Call) else [item] if isinstance(item, Area) else []
