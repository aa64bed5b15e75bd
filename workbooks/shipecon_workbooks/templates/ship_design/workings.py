"""The Workings sheet, which holds the add-in's tables, and what the other sheets need to read them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from shipecon.internal.basis import YEAR
from shipecon_udfs.internal.design import NO_UNIT, Figure
from shipecon_udfs.internal.parameters import Number, Parameter
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Lines, Page
from shipecon_workbooks.xlsx.areas import Area, address, cell_in

SETTINGS_SHEET = "Settings"


def places(count: int) -> str:
    return "#,##0" + ("." + "0" * count if count else "")


def unit_of(figure: Figure) -> str:
    return "" if figure.unit == NO_UNIT else figure.unit


def or_blank(cell: object) -> str:
    """A cell as an argument: an empty one must not arrive as zero."""
    return f'IF({cell}="","",{cell})'


def when_sound(page: Page, value: object, *also: str) -> str:
    """The value, but #N/A while an input on the page, on Settings or on the other pages named is unsound."""
    gates = (page.template.checks.inputs_sound(name) for name in (page.name, SETTINGS_SHEET, *also))
    return f"IF(AND({','.join(map(str, gates))}),{value},NA())"


def short_status(page: Page, cells: str) -> None:
    """The master check where there is room for only its first words."""
    page.put(cells, '=IF(LEN(checks)>110,LEFT(checks,90)&"... See Checks.",checks)', style.STATUS)
    page.alarm(cells, f'{cells.partition(":")[0]}<>"OK"')
    _say_what_is_next(page, cells)


def _say_what_is_next(page: Page, cells: str) -> None:
    page.live(cells)
    page.template.statuses.append(page.area(cells))


def by_basis(then: str, today: str) -> str:
    """A formula, without its equals sign, for the words that suit the basis."""
    return literal(then) if then == today else f"IF(basis={YEAR},{literal(today)},{literal(then)})"


def written(parameter: Parameter, value: Any, otherwise: str = "") -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(parameter, Number) and value is not None:
        return parameter.written(float(f"{value:.6g}"))
    return otherwise if value is None else str(value)


@dataclass(frozen=True)
class Switch:
    """A sheet that is used only once one of its inputs is typed. Until then it shows nothing and calls nothing."""

    name: str
    prompt: str

    @property
    def off(self) -> str:
        return f'{self.name}=""'

    def guard(self, formula: object) -> str:
        """The formula, without its equals sign."""
        return f'IF({self.off},"",{str(formula).removeprefix("=")})'


@dataclass
class Form:
    """Lays out inputs from a function's parameters, and remembers the cell of each."""

    lines: Lines
    parameters: Sequence[Parameter]
    prefix: str = ""
    cells: dict[str, str] = field(default_factory=dict)

    def input(
        self, label: str, name: str, value: Any = ..., shown: str | None = None, note: str = "", **changes: Any
    ) -> Area:
        """The value is the function's default unless one is given. `changes` alter the parameter."""
        (parameter,) = (parameter for parameter in self.parameters if parameter.name == name)
        value = parameter.default if value is ... else value
        own = parameter.but(name=self.prefix + name, **{"help": parameter.help.partition(". On basis")[0]} | changes)
        if shown is None and isinstance(own, Number) and own.high >= 5_000:
            shown = style.WHOLE
        self.cells[name] = own.name
        return self.lines.input(label, own, value, shown, note)

    def if_blank(self, name: str, words: str, *, live: bool = True, after: str = "") -> None:
        """Say in grey beside an input what stands for it while it is blank. `words` and `after` are formulas."""
        page = self.lines.page
        cell = f"D{page.template.area_of(self.prefix + name).first[0]}"
        said = f'IFERROR(IF({self.prefix}{name}="",{words},""),"")'
        page.put(cell, f'=TRIM({said}&" "&IFERROR({after},""))' if after else f"={said}", style.NOTE)
        if live:
            page.live(cell)

    def split(self, arguments: Sequence[Parameter]) -> tuple[list[str], dict[str, str]]:
        """The function's arguments in order, and the inputs that are left over for its settings."""
        names = [argument.name for argument in arguments]
        given = [self.cells.get(name, '""') for name in names]
        return given, {name: cell for name, cell in self.cells.items() if name not in names}


class Workings:
    """Blocks one below the other."""

    def __init__(self, page: Page) -> None:
        self.page, self._row = page, 4
        page.do_not_print()

    def _next(self, title: str, height: int, width: int) -> str:
        self.page.heading(f"A{self._row}:{address((self._row, len(self.page.widths)))}", title)
        first, self._row = self._row + 1, self._row + height + 2
        return f"A{first}:{address((first + height - 1, width))}"

    def settings(self, title: str, cells: Mapping[str, object]) -> Area:
        area = self.page.area(self._next(title, len(cells), 2))
        for row, (name, cell) in enumerate(cells.items(), area.first[0]):
            self.page.put(f"A{row}", name, style.WORKING_TEXT)
            self.page.put(f"B{row}", f"={or_blank(cell)}", style.WORKING)
        return area

    def table(self, title: str, formula: str, height: int, width: int) -> Area:
        return self.page.array(self._next(title, height, width), formula)

    def figures(self, title: str, formula: str, names: Sequence[str]) -> dict[str, Area]:
        """A table of name, value and unit, as the cell of each value."""
        area = self.table(title, formula, len(names), 3)
        for row, name in enumerate(names):
            if name in ("binding", "calculation"):
                self.page.sheet.row_dimensions[area.first[0] + row].height = 14 * (6 if name == "binding" else 2)
                style.Style(align="right", ruled=True, wrap=True).apply(
                    self.page.sheet.cell(*cell_in(area, row, 1).first)
                )
        return {name: cell_in(area, row, 1) for row, name in enumerate(names)}

    def results(
        self, page: Page, function: str, arguments: Sequence[object], names: Sequence[str], switch: Switch | None = None
    ) -> dict[str, str]:
        """The same for a function of the inputs on a page."""
        cells = self.figures(f"{page.name}: results", call(function, arguments, switch), names)
        found = {name: when_sound(page, cell) for name, cell in cells.items()}
        return {name: switch.guard(formula) for name, formula in found.items()} if switch else found

    def message(
        self, page: Page, cells: str, function: str, arguments: Sequence[object], switch: Switch | None = None
    ) -> None:
        """Add a call's errors and warnings to the checks. Its own sheet shows them before any other sheet's."""
        explained = call("SHIPECON_WHY", [f'"{function}"', *arguments]).removeprefix("=")
        if switch:
            explained = f'IF({switch.off},"OK",{explained})'
        row = self.page.area(self._next(f"{page.name}: errors and warnings", 1, 1)).first[0]
        unsound = "An input holds an error, or the shipecon add-in is not installed."
        why = self.page.put(f"A{row}:M{row}", f'=IFERROR({explained},"{unsound}")', style.PARAGRAPH)
        self.page.sheet.row_dimensions[row].height = 42
        checks = page.template.checks
        checks.add_message(f"{page.name}: the model", f'=IF({why}="OK","OK","{page.name}: "&{why})')
        sound = f"{checks.inputs_sound(page.name)},{checks.inputs_sound(SETTINGS_SHEET)}"
        said, wrong = f'IF(AND({sound},{why}<>"OK",{why}<>""),{why},checks)', f'{cells.partition(":")[0]}<>"OK"'
        if switch:
            said, wrong = f"IF({switch.off},{literal(switch.prompt)},{said})", f"AND(NOT({switch.off}),{wrong})"
        page.put(cells, f"={said}", style.STATUS)
        page.alarm(cells, wrong)
        _say_what_is_next(page, cells)


def call(function: str, arguments: Sequence[object], switch: Switch | None = None) -> str:
    text = f"{function}({','.join(map(str, arguments))})"
    return "=" + (switch.guard(text) if switch else text)
