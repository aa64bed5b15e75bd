"""Kim and Han's optimiser for a bulk carrier or tanker, and for a container service."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from shipecon.internal.design import SPEED_FLOOR
from shipecon_udfs.internal import design as declared
from shipecon_udfs.internal.design import SERVICE, SHIP, Figure
from shipecon_udfs.internal.parameters import REQUIRED, Parameter
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.ship_design.workings import Form, Workings, call, places, unit_of, when_sound
from shipecon_workbooks.xlsx.areas import Area, address, cell_in

WIDTHS = [25, 11, 10, 18, 1, 8, 8, 8, 14, 8, 8, 8, 8, 8, 8, 9, 8, 8]
_WRAPPED = replace(style.WORKING_TEXT, wrap=True)

_PORT_LIMITS = {"max_draft": "Draft, at most", "max_beam": "Beam, at most", "max_length": "Length, at most"}
_RANGES = {
    "deadweight": "Deadweight",
    "speed": "Speed",
    "speed_length": "Knots / root of feet",
    "length_beam": "Length / beam",
    "beam_draft": "Beam / draft",
    "block_coefficient": "Block coefficient",
}
_OTHER_LIMITS = {
    "max_length_depth": "Length / depth, at most",
    "min_gm_ratio": "GM / beam, at least",
    "min_roll_period": "Roll period, at least",
}
_BLANK = {"optimiser_min_gm_ratio": "5%; tanker 6%"}
_BLANK |= {f"{prefix}min_speed_length": f"blank: {SPEED_FLOOR}" for prefix in ("optimiser_", "service_")}
_BINDS = Font(bold=True, color=style.ORANGE)
_DIMENSIONS = ["length", "beam", "depth", "draft", "block_coefficient", "speed", "deadweight", "power"]


def _both_ends(ranges: Mapping[str, str]) -> dict[str, str]:
    ends = (("min", "at least"), ("max", "at most"))
    return {f"{end}_{name}": f"{label}, {words}" for name, label in ranges.items() for end, words in ends}


def _limits(form: Form, labels: Mapping[str, str], binding: str, values: Mapping[str, Any]) -> None:
    """Each limit says beside it whether it binds."""
    for name, label in labels.items():
        listed = f'", "&{binding}&","'
        blank = _BLANK.get(form.prefix + name, "")
        binds = f'=IFERROR(IF(SUBSTITUTE({listed},", {name},","")={listed},"{blank}","binds"),"")'
        page, note = form.lines.page, form.lines.cell(3)
        page.put(note, binds, style.NOTE)
        page.sheet.conditional_formatting.add(note, FormulaRule([f'{note}="binds"'], font=_BINDS))
        form.input(label, name, values.get(name, ...))


def _results(
    page: Page, found: Mapping[str, str], figures: Mapping[str, Figure], names: list[str], prefix: str
) -> None:
    for row, name in enumerate(names, 5):
        figure, first = figures[name], row == 5
        page.put(f"F{row}:H{row}", figure.label, style.STRONG_LABEL if first else style.LABEL)
        shown = style.PERCENT if name == "yield" else places(figure.places)
        page.put(f"I{row}", f"={found[name]}", style.ANSWER if first else style.WORKING, shown, name=prefix + name)
        page.put(f"J{row}", unit_of(figure) or None, style.NOTE)


def _binding(page: Page, row: int, found: Mapping[str, str], name: str) -> None:
    page.put(f"F{row}:G{row + 1}", "Binding limits", style.STRONG_LABEL)
    page.put(f"H{row}:R{row + 1}", f"={found['binding']}", _WRAPPED, name=name)
    page.put(f"F{row + 2}:G{row + 4}", "Checks", style.STRONG_LABEL)


def _arguments(
    form: Form, parameters: Sequence[Parameter], workings: Workings, more_settings: list[str]
) -> tuple[list[object], list[object]]:
    """Those of the search, and those of its table of cases."""
    arguments, own = form.split(parameters)
    solver = {"solver": own.pop("solver")}
    title = f"{form.lines.page.name}: settings"
    settings = workings.settings(title, own | {name: name for name in more_settings} | solver)
    # Without the last setting, the solver: a Hooke-Jeeves search for each case would hold up every edit.
    quick = replace(settings, last=(settings.last[0] - 1, settings.last[1]))
    return [*arguments, settings], [*arguments, '""', quick]


def _cases(page: Page, head_row: int, table: Area, formats: list[str], own_floor: str, base_binding: str) -> None:
    """A table of cases, with a word for each on whether the same limits bind."""
    last = head_row + table.shape[0] - 1
    for case, row in enumerate(range(head_row + 1, last + 1), 1):
        for column, shown in enumerate(formats):
            value = when_sound(page, cell_in(table, case, column))
            page.put(address((row, 6 + column)), f"={value}", style.WORKING, shown)
        binding = cell_in(table, case, len(formats))
        floor = f'AND({own_floor}="",SUBSTITUTE({binding},"min_speed_length","")<>{binding})'
        page.put(f"R{row}", f'=IF({floor},"floor",IF({binding}={base_binding},"same","other"))', style.WORKING)
    floored = FormulaRule([f'R{head_row + 1}="floor"'], font=_BINDS)
    page.sheet.conditional_formatting.add(f"R{head_row + 1}:R{last}", floored)
    note = f"floor: held by the {SPEED_FLOOR} knots / root of feet of 1978. Lower it to try slower or longer ships."
    page.put(f"F{last + 1}", note, style.NOTE)


def lay_out_optimiser(page: Page, workings: Workings, more_settings: list[str]) -> None:
    lines = page.lines("A4")
    form = Form(lines, [*declared.OPTIMUM_ARGUMENTS, *declared.OPTIMUM_SETTINGS], "optimiser_")
    lines.heading("The trade")
    form.input("Ship type", "ship_type", "bulk")
    form.input("Distance, one way", "distance", 3_000)
    form.input("Yield required", "interest", default=REQUIRED)
    form.input("Fuel price", "fuel_price", default=REQUIRED)
    form.input("Specific consumption", "specific_consumption", note="155; steam tanker 210")
    form.input("Loading rate", "load_rate")
    form.input("Discharge rate", "discharge_rate")
    form.input("Waiting at each port", "waiting_days")
    lines.heading("Limits: blank is none, or the paper's")
    _limits(form, _PORT_LIMITS | _both_ends(_RANGES) | _OTHER_LIMITS, "optimum_binding", {"max_draft": 13})
    form.input("Freeboard type", "freeboard_type", note="B-60; tanker A")
    lines.heading("Other assumptions")
    form.input("Cargo's stowage factor", "cargo_stowage")
    form.input("Cargo handling", "handling_fee")
    form.input("Ballast / laden speed", "ballast_speed_ratio")
    form.input("Present worth / price", "present_worth")
    form.input("Solver", "solver")

    whole, for_cases = _arguments(form, declared.OPTIMUM_ARGUMENTS, workings, more_settings)
    found = workings.results(page, "DESIGN_OPTIMUM", whole, ["binding", *SHIP])
    page.heading("F4:J4", "The ship of least RFR")
    _results(page, found, SHIP, ["rfr", *_DIMENSIONS, "ship_price", "port_days", "gm", "roll_period"], "optimum_")
    _binding(page, 18, found, "optimum_binding")
    workings.message(page, "H20:R25", "DESIGN_OPTIMUM", whole)
    _sensitivity(page, workings, call("DESIGN_SENSITIVITY", for_cases))


def _sensitivity(page: Page, workings: Workings, formula: str) -> None:
    count, figures = len(declared.PAPERS_CASES), [SHIP[name] for name in declared.OPTIMUM_SENSITIVE]
    table, last = workings.table("Optimiser: sensitivity", formula, count + 1, len(figures) + 4), 28 + count
    page.heading("F27:R27", "The best ship at other yields and prices (sizes in metres; always by slsqp)")
    heads = ["Speed, kn", "hp", "Length", "Beam", "Depth", "Draft", "Block", "Dwt", "RFR, $/t"]
    page.column_heads("F28", ["Yield", "Labour x", "Fuel x", *heads, "Binding"], lines=1)
    formats = ["0.0%", "0.0", "0.0", *(places(figure.places) for figure in figures)]
    _cases(page, 28, table, formats, "optimiser_min_speed_length", "optimum_binding")
    page.template.define("sensitivity", page.area(f"F29:Q{last}"))
    curve = charts.Curve("RFR", page.area("F29:F33"), page.area("Q29:Q33"))
    yours = charts.Curve("Your yield", page.area("F31"), page.area("Q31"), marker="circle")
    axes = charts.Axis("Yield required", "0%"), charts.Axis("RFR, $/t", style.ONE)
    charts.line_chart(page, "K4:R16", "Freight that the best ship needs", [curve, yours], *axes).legend = None
    page.template.checks.add(
        "Optimiser: every case has a ship",
        f"COUNT({page.area(f'Q29:Q{last}')})=ROWS(sensitivity)",
        "Optimiser: a case in the table of other yields and prices has no ship.",
    )


def lay_out_service(page: Page, workings: Workings, more_settings: list[str]) -> None:
    lines = page.lines("A4")
    form = Form(lines, [*declared.SERVICE_ARGUMENTS, *declared.SERVICE_SETTINGS], "service_")
    lines.heading("The trade")
    form.input("Boxes a year, both ways", "containers", 100_000)
    form.input("Distance, one way", "distance", 9_000)
    form.input("Freight", "container_freight", 700)
    form.input("Handling, both ports", "container_fee")
    form.input("Boxes on or off", "container_rate")
    form.input("Weight of a box", "container_weight")
    form.input("Waiting at each port", "waiting_days")
    form.input("Fuel price", "fuel_price", default=REQUIRED)
    lines.heading("Limits: blank is none, or the usual")
    fleet = _both_ends({"ships": "Ships", "interval": "Interval"}) | {"max_load_factor": "Load factor, at most"}
    others = _OTHER_LIMITS | {"min_draft_depth": "Draft / depth, at least"}
    values = {"max_interval": 11, "max_length": 274.32}
    _limits(form, fleet | _PORT_LIMITS | _both_ends(_RANGES) | others, "service_binding", values)
    lines.heading("Other assumptions")
    form.input("Freeboard type", "freeboard_type", note="blank: B")
    form.input("Tiers on deck", "deck_tiers")
    form.input("Specific consumption", "specific_consumption")
    form.input("Present worth / price", "present_worth")
    form.input("Solver", "solver")

    whole, for_cases = _arguments(form, declared.SERVICE_ARGUMENTS, workings, more_settings)
    found = workings.results(page, "DESIGN_SERVICE", whole, ["binding", "yield", *SERVICE])
    page.heading("F4:J4", "The service of greatest yield")
    names = ["yield", "ships", "interval", "slots", "load_factor", *_DIMENSIONS, "ship_price", "fleet_price"]
    _results(page, found, {"yield": Figure("Yield", "a year", 4, ""), **SERVICE}, names, "service_")
    _binding(page, 21, found, "service_binding")
    workings.message(page, "H23:R26", "DESIGN_SERVICE", whole)
    _each_box(page, found)
    _service_sensitivity(page, workings, call("DESIGN_SERVICE_SENSITIVITY", for_cases))


def _service_sensitivity(page: Page, workings: Workings, formula: str) -> None:
    count, figures = len(declared.USUAL_CASES), [SERVICE[name] for name in declared.SERVICE_SENSITIVE]
    table, last = workings.table("Containers: sensitivity", formula, count + 1, len(figures) + 5), 33 + count
    page.heading("F32:R32", "The best service at other freights and prices (sizes in metres; always by slsqp)")
    heads = ["Ships", "Interval", "Slots", "Speed", "hp", "Length", "Beam", "Draft", "Yield"]
    page.column_heads("F33", ["Freight x", "Labour x", "Fuel x", *heads, "Binding"], lines=1)
    formats = [*[style.ONE] * 3, *(places(figure.places) for figure in figures), style.PERCENT]
    _cases(page, 33, table, formats, "service_min_speed_length", "service_binding")
    page.template.define("service_sensitivity", page.area(f"F34:Q{last}"))
    page.template.checks.add(
        "Containers: every case has a yield",
        f"COUNT({page.area(f'Q34:Q{last}')})=ROWS(service_sensitivity)",
        "Containers: a case in the table of other freights and prices has no yield. Its freight may not cover the "
        "running costs.",
    )


def _each_box(page: Page, found: Mapping[str, str]) -> None:
    page.heading("F27:J27", "Where a box's freight goes")
    shares = {
        "Handling": f"={found['handling_cost']}/service_containers",
        "Fuel, crew and ships": f"=({found['operating_cost']}-{found['handling_cost']})/service_containers",
        "Left for capital": f"=({found['revenue']}-{found['operating_cost']})/service_containers",
    }
    for row, (label, formula) in enumerate(shares.items(), 28):
        page.put(f"F{row}", label)
        page.put(f"I{row}", formula, style.WORKING, style.WHOLE)
        page.put(f"J{row}", "$/TEU", style.NOTE)
    series, axis = [("$/TEU", page.area("I28:I30"))], charts.Axis("$/TEU", style.WHOLE)
    charts.bar_chart(page, "L4:R19", "Where a box's freight goes", page.area("F28:F30"), "", series, axis)
