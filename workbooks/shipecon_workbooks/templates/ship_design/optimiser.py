"""Kim and Han's optimiser for a bulk carrier or tanker, and for a container service."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from shipecon.internal.basis import YEAR
from shipecon.internal.design import BASES, SPEED_FLOOR, Assumptions
from shipecon_udfs.internal import design as declared
from shipecon_udfs.internal.design import CARGO_RATES, SERVICE, SHIP, Figure
from shipecon_udfs.internal.parameters import Parameter
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.ship_design.workings import (
    Form,
    Switch,
    Workings,
    by_basis,
    call,
    places,
    unit_of,
    when_sound,
    written,
)
from shipecon_workbooks.xlsx.areas import Area, address, cell_in

WIDTHS = [25, 11, 10, 20, 1, 8, 8, 8, 14, 8, 8, 8, 8, 8, 8, 9, 8, 8]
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
_OPTIMISER = Switch(
    "optimiser_distance", "To use this sheet, type the distance, the cargo rates and the ports' limits."
)
_SERVICE = Switch("service_containers", "To use this sheet, type the boxes a year, the distance and the freight.")
_PAPERS = Assumptions.for_optimiser()
_HOLDS = "(she is at it)"
_BINDS = Font(bold=True, color=style.ORANGE)
_DIMENSIONS = ["length", "beam", "depth", "draft", "block_coefficient", "speed", "deadweight", "power"]


def _both_ends(ranges: Mapping[str, str]) -> dict[str, str]:
    ends = (("min", "at least"), ("max", "at most"))
    return {f"{end}_{name}": f"{label}, {words}" for name, label in ranges.items() for end, words in ends}


def _limits(form: Form, labels: Mapping[str, str], values: Mapping[str, Any]) -> None:
    for name, label in labels.items():
        form.input(label, name, values.get(name, ...))


def _say_what_stands(form: Form, ship_types: Sequence[str], binding: str) -> None:
    """Beside each input: that it holds the best ship back, or else what stands for it while it is blank."""
    page, listed = form.lines.page, f'", "&{binding}&","'
    presets = [[declared.presets(year, kind) for kind in ship_types] for year in BASES]
    for parameter in form.parameters:
        if parameter.name == "fuel_price":
            form.if_blank(parameter.name, 'fuel_price&", as on Design"', live=False)
        elif parameter.name in form.cells and not parameter.required:
            words = by_basis(*(_preset_words(parameter, by_type) for by_type in presets))
            if parameter.name.startswith(("min_", "max_")):
                holds = f'IF(SUBSTITUTE({listed},", {parameter.name},","")={listed},"","{_HOLDS}")'
                form.if_blank(parameter.name, words, after=holds)
            else:
                form.if_blank(parameter.name, words)
    page.sheet.conditional_formatting.add(
        f"D5:D{form.lines.row}", FormulaRule([f'RIGHT(D5,{len(_HOLDS)})="{_HOLDS}"'], font=_BINDS)
    )


def _preset_words(parameter: Parameter, by_type: list[dict[str, Any]]) -> str:
    if parameter.name == "solver":
        return "the usual"
    if parameter.name == "freeboard_type":
        return "B-60; tanker A" if len(by_type) > 1 else "B"
    unset = "by her size" if parameter.name in ("load_rate", "discharge_rate") else "no limit"
    first, *others = dict.fromkeys(
        written(parameter, preset.get(parameter.name, parameter.default), unset) for preset in by_type
    )
    return "; tanker ".join([first, *others])


def _solver(form: Form) -> None:
    form.input("Method of search", "solver")
    form.lines.page.put(f"A{form.lines.row}", "Leave that, unless you want the paper's slower method.", style.SUBTITLE)


def _results(
    page: Page, found: Mapping[str, str], figures: Mapping[str, Figure], names: list[str], prefix: str
) -> None:
    for row, name in enumerate(names, 5):
        figure, first = figures[name], row == 5
        page.put(f"F{row}:H{row}", figure.label, style.STRONG_LABEL if first else style.LABEL)
        shown = style.PERCENT if name == "yield" else places(figure.places)
        page.put(f"I{row}", f"={found[name]}", style.ANSWER if first else style.WORKING, shown, name=prefix + name)
        page.put(f"J{row}", unit_of(figure) or None, style.NOTE)
        if name == "yield":
            page.red_if_loss(f"I{row}")


def _binding(page: Page, row: int, found: Mapping[str, str], name: str) -> None:
    page.put(f"F{row}:G{row + 1}", "She is at these limits", replace(style.STRONG_LABEL, wrap=True))
    page.put(f"H{row}:R{row + 1}", f"={found['binding']}", _WRAPPED, name=name)
    page.put(f"F{row + 2}:G{row + 4}", "Checks", style.STRONG_LABEL)


def _arguments(
    form: Form, parameters: Sequence[Parameter], workings: Workings, more_settings: list[str]
) -> tuple[list[object], list[object]]:
    """Those of the search, and those of its table of cases."""
    arguments, own = form.split(parameters)
    price = form.cells["fuel_price"]
    fuel = workings.settings(f"{form.lines.page.name}: fuel", {"fuel_price": f'IF({price}="",fuel_price,{price})'})
    arguments[arguments.index(price)] = str(cell_in(fuel, 0, 1))
    solver = {"solver": own.pop("solver")}
    title = f"{form.lines.page.name}: settings"
    settings = workings.settings(title, own | {name: name for name in more_settings} | solver)
    # Without the last setting, the solver: a Hooke-Jeeves search for each case would hold up every edit.
    quick = replace(settings, last=(settings.last[0] - 1, settings.last[1]))
    return [*arguments, settings], [*arguments, '""', quick, '"yes"']


def _cases(
    page: Page, head_row: int, table: Area, formats: list[str], own_floor: str, base_binding: str, switch: Switch
) -> None:
    """A table of cases, with a word for each on whether the same limits bind."""
    last = head_row + table.shape[0] - 1
    for case, row in enumerate(range(head_row + 1, last + 1), 1):
        for column, shown in enumerate(formats):
            value = when_sound(page, cell_in(table, case, column))
            page.put(address((row, 6 + column)), f"={switch.guard(value)}", style.WORKING, shown)
        binding = cell_in(table, case, len(formats))
        floor = f'AND({own_floor}="",basis<>{YEAR},SUBSTITUTE({binding},"min_speed_length","")<>{binding})'
        limits = f'IF({floor},"floor",IF({binding}={base_binding},"same","other"))'
        page.put(f"R{row}", f"={switch.guard(limits)}", style.WORKING)
    floored = FormulaRule([f'R{head_row + 1}="floor"'], font=_BINDS)
    page.sheet.conditional_formatting.add(f"R{head_row + 1}:R{last}", floored)
    note = (
        "Limits: whether she is at the same limits as the ship above. floor is the least speed of 1978, "
        f"{SPEED_FLOOR} knots / root of feet, which bars slow ships."
    )
    page.put(f"F{last + 1}", note, style.NOTE)


def lay_out_optimiser(page: Page, workings: Workings, more_settings: list[str]) -> None:
    lines = page.lines("A4")
    form = Form(lines, [*declared.OPTIMUM_ARGUMENTS, *declared.OPTIMUM_SETTINGS], "optimiser_")
    lines.heading("The trade")
    form.input("Ship type", "ship_type", "bulk")
    form.input("Distance, one way", "distance", 3_000, default=None)
    form.input("Yield required", "interest", _PAPERS.interest)
    form.input("Fuel price", "fuel_price", _PAPERS.fuel_price, help="Price of the main fuel")
    form.input("Specific consumption", "specific_consumption")
    form.input("Loading rate", "load_rate")
    form.input("Discharge rate", "discharge_rate")
    form.input("Waiting at each port", "waiting_days")
    lines.heading("Limits")
    _limits(form, _PORT_LIMITS | _both_ends(_RANGES) | _OTHER_LIMITS, {"max_draft": 13})
    form.input("Freeboard type", "freeboard_type")
    lines.heading("Other assumptions")
    form.input("Cargo's stowage factor", "cargo_stowage")
    form.input("Cargo handling", "handling_fee")
    form.input("Ballast / laden speed", "ballast_speed_ratio")
    form.input("Present worth / price", "present_worth")
    _solver(form)
    _say_what_stands(form, ("bulk", "tanker"), "optimum_binding")
    page.template.keep("optimiser_ship_type")

    whole, for_cases = _arguments(form, declared.OPTIMUM_ARGUMENTS, workings, more_settings)
    found = workings.results(page, "DESIGN_OPTIMUM", whole, ["binding", *SHIP, *CARGO_RATES], _OPTIMISER)
    for name in CARGO_RATES:
        form.if_blank(name, f"FIXED({found[name]},0)", live=False)
    page.heading("F4:J4", "The ship of least RFR")
    _results(page, found, SHIP, ["rfr", *_DIMENSIONS, "ship_price", "port_days", "gm", "roll_period"], "optimum_")
    _binding(page, 18, found, "optimum_binding")
    workings.message(page, "H20:R25", "DESIGN_OPTIMUM", whole, _OPTIMISER)
    _sensitivity(page, workings, call("DESIGN_SENSITIVITY", for_cases, _OPTIMISER))


def _sensitivity(page: Page, workings: Workings, formula: str) -> None:
    count, figures = len(declared.PAPERS_CASES), [SHIP[name] for name in declared.OPTIMUM_SENSITIVE]
    table, last = workings.table("Optimiser: sensitivity", formula, count + 1, len(figures) + 4), 28 + count
    page.heading("F27:R27", "The best ship at other yields and prices (sizes in metres)")
    heads = ["Speed, kn", "hp", "Length", "Beam", "Depth", "Draft", "Block", "Dwt", "RFR, $/t"]
    page.column_heads("F28", ["Yield", "Labour x", "Fuel x", *heads, "Limits"], lines=1)
    formats = ["0.0%", "0.0", "0.0", *(places(figure.places) for figure in figures)]
    _cases(page, 28, table, formats, "optimiser_min_speed_length", "optimum_binding", _OPTIMISER)
    page.template.define("sensitivity", page.area(f"F29:Q{last}"))
    curve = charts.Curve("RFR", page.area("F29:F33"), page.area("Q29:Q33"))
    yours = charts.Curve("Your yield", page.area("F31"), page.area("Q31"), marker="circle")
    axes = charts.Axis("Yield required", "0%"), charts.Axis("RFR, $/t", style.ONE)
    charts.line_chart(page, "K4:R16", "Freight that the best ship needs", [curve, yours], *axes).legend = None
    page.template.checks.add(
        "Optimiser: every case has a ship",
        f"OR({_OPTIMISER.off},COUNT({page.area(f'Q29:Q{last}')})=ROWS(sensitivity))",
        "Optimiser: a case in the table of other yields and prices has no ship.",
    )


def lay_out_service(page: Page, workings: Workings, more_settings: list[str]) -> None:
    lines = page.lines("A4")
    form = Form(lines, [*declared.SERVICE_ARGUMENTS, *declared.SERVICE_SETTINGS], "service_")
    lines.heading("The trade")
    form.input("Boxes a year, both ways", "containers", 100_000, default=None)
    form.input("Distance, one way", "distance", 9_000, default=None)
    form.input("Freight", "container_freight", 700, default=None)
    form.input("Handling, both ports", "container_fee")
    form.input("Boxes on or off", "container_rate")
    form.input("Weight of a box", "container_weight")
    form.input("Waiting at each port", "waiting_days")
    form.input("Fuel price", "fuel_price", _PAPERS.fuel_price, help="Price of the main fuel")
    lines.heading("Limits")
    fleet = _both_ends({"ships": "Ships", "interval": "Interval"}) | {"max_load_factor": "Load factor, at most"}
    others = _OTHER_LIMITS | {"min_draft_depth": "Draft / depth, at least"}
    values = {"max_interval": 11, "max_length": 274.32}
    _limits(form, fleet | _PORT_LIMITS | _both_ends(_RANGES) | others, values)
    lines.heading("Other assumptions")
    form.input("Freeboard type", "freeboard_type")
    form.input("Tiers on deck", "deck_tiers")
    form.input("Specific consumption", "specific_consumption")
    form.input("Present worth / price", "present_worth")
    _solver(form)
    _say_what_stands(form, ("container",), "service_binding")

    whole, for_cases = _arguments(form, declared.SERVICE_ARGUMENTS, workings, more_settings)
    found = workings.results(page, "DESIGN_SERVICE", whole, ["binding", "yield", *SERVICE], _SERVICE)
    page.heading("F4:J4", "The service of greatest yield")
    names = ["yield", "ships", "interval", "slots", "load_factor", *_DIMENSIONS, "ship_price", "fleet_price"]
    _results(page, found, {"yield": Figure("Yield", "a year", 4, ""), **SERVICE}, names, "service_")
    _binding(page, 21, found, "service_binding")
    workings.message(page, "H23:R26", "DESIGN_SERVICE", whole, _SERVICE)
    _each_box(page, found)
    _service_sensitivity(page, workings, call("DESIGN_SERVICE_SENSITIVITY", for_cases, _SERVICE))


def _service_sensitivity(page: Page, workings: Workings, formula: str) -> None:
    count, figures = len(declared.USUAL_CASES), [SERVICE[name] for name in declared.SERVICE_SENSITIVE]
    table, last = workings.table("Containers: sensitivity", formula, count + 1, len(figures) + 5), 33 + count
    page.heading("F32:R32", "The best service at other freights and prices (sizes in metres)")
    heads = ["Ships", "Interval", "Slots", "Speed", "hp", "Length", "Beam", "Draft", "Yield"]
    page.column_heads("F33", ["Freight x", "Labour x", "Fuel x", *heads, "Limits"], lines=1)
    formats = [*[style.ONE] * 3, *(places(figure.places) for figure in figures), style.PERCENT]
    _cases(page, 33, table, formats, "service_min_speed_length", "service_binding", _SERVICE)
    page.red_if_loss(f"Q34:Q{last}")
    page.template.define("service_sensitivity", page.area(f"F34:Q{last}"))
    page.template.checks.add(
        "Containers: every case has a yield",
        f"OR({_SERVICE.off},COUNT({page.area(f'Q34:Q{last}')})=ROWS(service_sensitivity))",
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
        page.put(f"I{row}", f"={_SERVICE.guard(formula)}", style.WORKING, style.WHOLE)
        page.put(f"J{row}", "$/TEU", style.NOTE)
    page.red_if_loss("I30")
    series, axis = [("$/TEU", page.area("I28:I30"))], charts.Axis("$/TEU", style.WHOLE)
    charts.bar_chart(page, "L4:R19", "Where a box's freight goes", page.area("F28:F30"), "", series, axis)
