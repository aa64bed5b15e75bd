"""Park and Choi's parametric studies, about the ship on the first sheet."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from openpyxl.worksheet.pagebreak import Break

from shipecon_udfs.internal.design import REQUIREMENTS, SHIP
from shipecon_udfs.internal.parameters import Number
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.ship_design import design
from shipecon_workbooks.templates.ship_design.workings import call, places, short_status, when_sound
from shipecon_workbooks.xlsx.areas import Area, address, cell_in, column_letters, part_of

WIDTHS = ([11] + [8.7] * 5 + [2]) * 3
_ROWS, _COLUMNS = 7, 5  # of each study
_PANEL_WIDTH, _PANEL_HEIGHT, _CHART_HEIGHT = 7, 28, 16
_BLOCK_HEIGHT = 20  # on the hidden sheet
_PARAMETERS = {parameter.name: parameter for parameter in REQUIREMENTS}


@dataclass(frozen=True, eq=False)
class _Sweep:
    """The values that one argument takes. The user types `values`, and `formula` makes the argument of each."""

    argument: str
    title: str
    label: str
    values: Sequence[float]
    typed: Number | None = None
    formula: str = "{}"
    shown: str = "0.00"
    low: float | None = None


_SPEED_STEP = Number("speed_step", "kn", "Added to the speed on Design", -20, 20)
_MULTIPLE = Number("multiple", "", "Multiplies the figure on Design", 0.01, 20)
_LENGTH = _Sweep("length_beam", "Length / beam", "L/B", (5, 5.5, 6, 6.5, 7, 7.5, 8), low=4)
_SIZE = _Sweep("size", "Size, t or m3", "Size x", (0.25, 0.5, 0.75, 1, 1.5, 2, 3), _MULTIPLE, "size*{}", style.WHOLE)
_SPEED = _Sweep("speed", "Speed, kn", "Speed +", (-4, -3, -2, -1, 0, 1, 2), _SPEED_STEP, "speed+{}", "0.0")
_FULLNESS = Number("block_coefficient", "", "Block coefficient", 0.65, 0.88)
_BLOCKS = (0.7, 0.73, 0.76, 0.79, 0.82, 0.84, 0.86)
_BLOCK = _Sweep("block_coefficient", "Block coefficient", "Block", _BLOCKS, _FULLNESS, low=_FULLNESS.low)
_BEAM_DEPTH = _Sweep("beam_depth", "Beam / depth", "B/D", (1.6, 1.7, 1.8, 1.9, 2, 2.1, 2.2), low=1.2)
_SPEEDS = replace(_SPEED, title="kn", values=(-2, -1, 0, 1, 2))
_FUELS = _Sweep("fuel_price", "$/t", "Fuel x", (0.5, 1, 2, 3, 4), _MULTIPLE, "fuel_price*{}", style.WHOLE)
_BEAM_DRAFTS = _Sweep("beam_draft", "B/T", "B/T", (2.1, 2.3, 2.5, 2.9, 3.3))
_DRAFT_DEPTHS = _Sweep("draft_depth", "T/D", "T/D", (0.6, 0.65, 0.7, 0.75, 0.8))

# The same ship, as the kind of carrier that has the proportion to be varied.
_BY_WEIGHT = {"carrier": '"deadweight"', "size": "deadweight", "beam_depth": '""', "draft_depth": '""'}
_BY_VOLUME = {"carrier": '"capacity"', "size": "hold_volume", "beam_draft": '""'}


@dataclass(frozen=True)
class _Study:
    title: str
    down: _Sweep
    across: _Sweep
    instead: dict[str, str] = field(default_factory=dict)
    result: str = "rfr"


class _Sized(NamedTuple):
    """A study on the hidden sheet."""

    down: Area
    across: Area
    found: Area
    spare: Area


_STUDIES = [
    _Study("RFR against length / beam, by speed", _LENGTH, _SPEEDS),
    _Study("RFR against length / beam, by fuel price", _LENGTH, _FUELS),
    _Study("RFR against size, by speed", _SIZE, _SPEEDS),
    _Study("RFR against speed, by fuel price", _SPEED, _FUELS),
    _Study("RFR against block coefficient, by speed", _BLOCK, _SPEEDS),
    _Study("RFR of her deadweight, by beam / draft", _LENGTH, _BEAM_DRAFTS, _BY_WEIGHT),
    _Study("RFR of her holds, by draft / depth", _BEAM_DEPTH, _DRAFT_DEPTHS, _BY_VOLUME),
    _Study("Stowage factor of her holds, by draft / depth", _BEAM_DEPTH, _DRAFT_DEPTHS, _BY_VOLUME, "stowage_factor"),
]


def _span(row: int, column: int, height: int = 1, width: int = 1) -> str:
    return f"{address((row, column))}:{address((row + height - 1, column + width - 1))}"


def _corner(index: int) -> tuple[int, int]:
    return 4 + index // 3 * _PANEL_HEIGHT, 1 + index % 3 * _PANEL_WIDTH


def lay_out(page: Page, points: Page, first_page: Page, request: design.Request) -> None:
    """`points` is the hidden sheet, where a ship that cannot be is #N/A for the charts."""
    typed = _sweep_inputs(page)
    sized: dict[str, _Sized] = {}
    for at, down in enumerate(dict.fromkeys(study.down for study in _STUDIES)):
        studies = [study for study in _STUDIES if study.down is down]
        sized |= _size(page, points, 4 + at * _BLOCK_HEIGHT, studies, typed, request)
    for index, study in enumerate(_STUDIES):
        row, column = _corner(index)
        plotted = points.area(_span(4 + (len(_STUDIES) + index) * _BLOCK_HEIGHT, 2, _ROWS, _COLUMNS))
        curves = _table(page, points, (row + _CHART_HEIGHT, column), study, sized[study.title], plotted)
        figure = SHIP[study.result]
        x = charts.Axis(study.down.title, study.down.shown, low=study.down.low)
        y = charts.Axis(f"{figure.label}, {figure.unit}", style.ONE)
        spots = [(page, _span(row, column, _CHART_HEIGHT, _PANEL_WIDTH - 1))]
        for on, cells in spots + ([] if index else [(first_page, design.CHART)]):
            charts.line_chart(on, cells, study.title, curves, x, y).visible_cells_only = False
    short_status(page, "O1:T2")
    _break_pages(page)


def _size(
    page: Page, points: Page, top: int, studies: list[_Study], typed: dict[_Sweep, Area], request: design.Request
) -> dict[str, _Sized]:
    """The studies that share their rows, side by side in one call: each call costs more than its ships."""

    def values(sweep: _Sweep) -> list[str]:
        return [page.gated(sweep.formula.format(Area(page.name, at, at)))[1:] for at in typed[sweep]]

    columns: list[dict[str, str]] = []  # the arguments of each

    def place(study: _Study, result: str) -> int:
        """The first of the five columns that give this result."""
        common = {"result": result} | request.arguments | study.instead
        wanted = [common | {study.across.argument: value} for value in values(study.across)]
        if wanted[0] not in columns:
            columns.extend(wanted)
        return columns.index(wanted[0])

    firsts = [(place(study, f'"{study.result}"'), place(study, _spare_freeboard(study))) for study in studies]
    arguments, rows = {}, {}
    for row, name in enumerate(columns[0], top):
        formulas = [column[name] for column in columns]
        arguments[name] = formulas[0]
        if len(set(formulas)) > 1:
            points.put(f"A{row}", name)
            for at, formula in enumerate(formulas, 2):
                points.put(address((row, at)), f"={formula}", style.WORKING)
            rows[name] = points.area(_span(row, 2, 1, len(columns)))
    down = points.area(_span(row + 1, 1, _ROWS))
    for at, formula in enumerate(values(studies[0].down), row + 1):
        points.put(f"A{at}", f"={formula}", style.WORKING)
    given = {**arguments, **rows, studies[0].down.argument: down}
    near = [_on_its_sheet(parameter) if isinstance(parameter, Area) else parameter for parameter in given.values()]
    ships = points.array(_span(row + 1, 2, _ROWS, len(columns)), call("DESIGN_STUDY", [*near, request.settings]))
    return {
        study.title: _Sized(
            down,
            part_of(rows[study.across.argument], 0, found, 1, _COLUMNS),
            *(part_of(ships, 0, first, _ROWS, _COLUMNS) for first in (found, spare)),
        )
        for study, (found, spare) in zip(studies, firsts, strict=True)
    }


def _on_its_sheet(area: Area) -> str:
    """Without the sheet's name, to keep an array formula short."""
    return str(area).partition("!")[2]


def _spare_freeboard(study: _Study) -> str:
    """A result that is below zero where she lacks freeboard. A deadweight carrier never does, so her RFR serves, and
    she is not sized twice."""
    if study.instead:
        return '"rfr"' if study.instead is _BY_WEIGHT else '"spare_freeboard"'
    return 'IF(carrier="deadweight","rfr","spare_freeboard")'


def _break_pages(page: Page) -> None:
    """Print each row of studies on a page of its own, so that no chart is cut in two."""
    for index in range(3, len(_STUDIES), 3):
        page.sheet.row_breaks.append(Break(id=_corner(index)[0] - 1))


def _sweep_inputs(page: Page) -> dict[_Sweep, Area]:
    row, column = _corner(len(_STUDIES))
    page.heading(_span(row, column, 1, _PANEL_WIDTH - 1), "What the studies try: + adds to Design, x multiplies it")
    typed = {}
    for top, sweeps in (
        (row + 1, (_LENGTH, _SIZE, _SPEED, _BLOCK, _BEAM_DEPTH)),
        (row + _ROWS + 3, (_SPEEDS, _FUELS, _BEAM_DRAFTS, _DRAFT_DEPTHS)),
    ):
        page.put(address((top, column)), "Rows" if top == row + 1 else "Curves", style.STRONG_LABEL)
        for at, sweep in enumerate(sweeps, column + 1):
            page.put(address((top, at)), sweep.label, style.COLUMN_HEAD)
            cells, parameter = _span(top + 1, at, len(sweep.values)), sweep.typed or _PARAMETERS[sweep.argument]
            typed[sweep] = page.inputs(cells, parameter, sweep.values, "0.00", label=sweep.label, required=True)
            page.template.keep(typed[sweep])
    note = (
        "Each cell is a ship sized afresh. A red one is short of freeboard, so she may not load to that draft. The "
        "power is less sure outside length / beam 5 to 7, beam / draft 2.4 to 3.2 and block coefficient 0.74 to 0.86. "
        'To see why a cell says "no ship", enter its figures on Design.'
    )
    page.put(_span(row + _ROWS + _COLUMNS + 5, column, 7, _PANEL_WIDTH - 1), note, style.PARAGRAPH)
    return typed


def _table(
    page: Page, points: Page, corner: tuple[int, int], study: _Study, sized: _Sized, plotted: Area
) -> list[charts.Curve]:
    """The study's table on the sheet, and its points for the chart on the hidden one."""
    top, left = corner
    figure, (down, across, found, spare) = SHIP[study.result], sized
    page.put(_span(top, left + 1, 1, _COLUMNS), f"{figure.label}, {figure.unit}", style.COLUMN_HEAD)
    page.put(_span(top, left, 2), study.down.title, style.COLUMN_HEAD)
    for row in range(_ROWS):
        page.put(address((top + 2 + row, left)), f"={cell_in(down, row, 0)}", style.TOTAL, study.down.shown)
    curves, shown = [], places(figure.places)
    for column in range(_COLUMNS):
        head = f'=IFERROR(ROUND({cell_in(across, 0, column)},2)&" {study.across.title}","-")'
        name = page.put(address((top + 1, left + 1 + column)), head, replace(style.COLUMN_HEAD, size=9, wrap=False))
        page.live(address(name.first))  # an empty name would show in the legend as its column
        for row in range(_ROWS):
            cell, room = (when_sound(page, cell_in(table, row, column), "Design") for table in (found, spare))
            line = top + 2 + row
            points.put(address(cell_in(plotted, row, column).first), f"=IFERROR({cell},NA())", style.WORKING)
            page.put(address((line, left + 1 + column)), f'=IFERROR({cell},"no ship")', style.WORKING, shown)
            short = f"=IFERROR(ROUND({room},2)<0,TRUE)"
            page.put(address((line, left + 1 + column + len(WIDTHS))), short)
            page.sheet.column_dimensions[column_letters(left + 1 + column + len(WIDTHS))].hidden = True
        values = Area(plotted.sheet, cell_in(plotted, 0, column).first, cell_in(plotted, _ROWS - 1, column).first)
        curves.append(charts.Curve(name, down, values))
    # A colouring rule may not safely look at another sheet, so hidden columns at the right repeat what it needs.
    page.alarm(_span(top + 2, left + 1, _ROWS, _COLUMNS), address((top + 2, left + 1 + len(WIDTHS))))
    return curves
