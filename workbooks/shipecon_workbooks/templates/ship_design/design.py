"""The first sheet, from requirements to ship and freight; and her full print-out."""

from dataclasses import dataclass

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill

from shipecon.internal.basis import YEAR
from shipecon.internal.design import BASES, Assumptions
from shipecon_udfs.internal import design as declared
from shipecon_udfs.internal.design import CARGO_RATES, SHIP, SHIP_SECTIONS
from shipecon_udfs.internal.parameters import REQUIRED
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.ship_design.workings import Form, Workings, by_basis, places, unit_of, written
from shipecon_workbooks.xlsx.areas import Area, cell_in

WIDTHS = [24, 11, 12, 25, 1, 22, 13, 11, 1, 22, 10, 22]
PRINT_OUT_WIDTHS = [25, 13, 12, 2] * 2 + [25, 13, 12]
CHART = "J4:L18"

_RESULTS = """rfr ship_price length beam depth draft deadweight cargo hold_volume stowage_factor light_ship power
consumption port_days voyages_per_year yearly_cost gm spare_freeboard"""
_SHARES = {
    "Capital": ["capital_charge"],
    "Fuel and lubricant": ["fuel_cost", "generator_fuel_cost", "lubricant_cost"],
    "Ports and handling": ["port_dues_cost", "handling_cost"],
    "Crew": ["crew_cost"],
    "Insurance": ["hull_insurance_cost", "machinery_insurance_cost", "war_insurance_cost", "p_and_i_cost"],
    "Upkeep and overhead": ["hull_maintenance_cost", "machinery_maintenance_cost", "overhead_cost"],
}


@dataclass(frozen=True)
class Request:
    """The call that sizes the ship, for the studies to vary."""

    arguments: dict[str, str]
    settings: Area


def lay_out(page: Page, print_out: Page, workings: Workings, more_settings: list[str]) -> Request:
    form = _inputs(page)
    given, own = form.split(declared.REQUIREMENTS)
    arguments = dict(zip((parameter.name for parameter in declared.REQUIREMENTS), given, strict=True))
    in_use = {name: f'IF(carrier="{kind}",{name},"")' for kind, names in declared.PROPORTIONS.items() for name in names}
    proportions = workings.settings("Design: the proportions that this carrier uses", in_use)
    arguments |= {name: str(cell_in(proportions, row, 1)) for row, name in enumerate(in_use)}
    settings = workings.settings("Design: settings", own | {name: name for name in more_settings})
    whole = [*arguments.values(), settings]
    ship = workings.results(page, "DESIGN_SHIP", whole, [*SHIP, "calculation", *CARGO_RATES])
    for name in CARGO_RATES:
        source = by_basis(", by the paper's formula", ", for her size")
        form.if_blank(name, f"FIXED({ship[name]},0)&{source}", live=False)

    side = page.lines("F4", notes=False)
    side.heading("The ship")
    for index, name in enumerate(_RESULTS.split()):
        figure, look = SHIP[name], style.ANSWER if index < 2 else style.WORKING
        formula = f"={ship[name]}" if name != "spare_freeboard" else f"=ROUND({ship[name]},{figure.places})"
        side.formula(figure.label, formula, unit_of(figure), places(figure.places), name=name, look=look)
    page.heading("F23:H23", "Checks")
    workings.message(page, "F24:H32", "DESIGN_SHIP", whole)
    _where_the_freight_goes(page, ship)
    _print_out(print_out, ship)
    return Request(arguments, settings)


def _inputs(page: Page) -> Form:
    lines = page.lines("A4")
    form = Form(lines, [*declared.REQUIREMENTS, *declared.SIZING_SETTINGS])
    lines.heading("Requirements")
    form.input("Basis: 2026 or 1980", "basis", shown="0", note="of prices, ports and engines", default=REQUIRED)
    form.input("Ship type", "ship_type", default=REQUIRED)
    kind = form.input("Sized by", "carrier", "deadweight", note="capacity, for a light cargo")
    form.input("Size", "size", 60_000)
    page.put(f"C{lines.row - 1}", '=IF(carrier="capacity","m3 of holds","t deadweight")', style.NOTE)
    page.live(f"C{lines.row - 1}")
    form.input("Speed", "speed", 14)
    form.input("Distance", "distance", 5_000, note="one way; back in ballast")
    form.input("Fuel price", "fuel_price", Assumptions.fuel_price, default=REQUIRED, help="Price of the main fuel")
    form.input("Cargo's stowage factor", "cargo_stowage", note="m3/t x 35.88; blank: no limit")
    lines.skip()
    lines.heading("Proportions")
    form.input("Length / beam", "length_beam", default=REQUIRED)
    blocks = declared.BLOCK_COEFFICIENTS
    form.input("Block coefficient", "block_coefficient", blocks[Assumptions.basis], style.THREE, default=REQUIRED)
    unused = {"font": Font(color="A0A0A0"), "fill": PatternFill("solid", bgColor="F0F2F5")}
    for carrier, proportions in declared.PROPORTIONS.items():
        for name, value in proportions.items():
            page.sheet.conditional_formatting.add(
                f"B{lines.row}", FormulaRule([f'$B${kind.first[0]}<>"{carrier}"'], **unused)
            )
            form.input(SHIP[name].label, name, value, note=f"{carrier} carrier only", default=REQUIRED)
            page.template.keep(name)
    form.input("Freeboard type", "freeboard_type", note="blank: B, or A for a tanker")
    lines.skip()
    lines.heading("Money and ports (a blank takes the grey figure)")
    form.input("Return required", "interest")
    form.input("Cargo handling", "handling_fee")
    form.input("Loading rate", "load_rate")
    form.input("Discharge rate", "discharge_rate")
    form.input("Waiting at each port", "waiting_days")
    for parameter in declared.SIZING_SETTINGS:
        if parameter.name in ("interest", "handling_fee", "waiting_days"):
            words = (
                written(parameter, getattr(basis, parameter.name), "by the paper's formula") for basis in BASES.values()
            )
            form.if_blank(parameter.name, by_basis(*words))
    lines.skip()
    lines.heading("Only to match the paper's print-out")
    form.input("Repeat the paper's mistakes", "as_printed", note="keep No for a real ship")

    page.template.keep("ship_type", "carrier", "length_beam", "as_printed")
    page.template.start_with("basis", YEAR)
    page.template.start_with("block_coefficient", blocks[YEAR])
    return form


def _where_the_freight_goes(page: Page, ship: dict[str, str]) -> None:
    side = page.lines("J34", notes=False)
    side.heading("Where the freight goes")
    first = side.row
    for label, names in _SHARES.items():
        side.formula(label, f"=({'+'.join(ship[name] for name in names)})/{ship['yearly_cargo']}", "$/t")
    labels, shares = (page.area(f"{column}{first}:{column}{side.row - 1}") for column in "JK")
    charts.bar_chart(page, "J19:L32", "Where the freight goes", labels, "", [("$/t", shares)], charts.Axis("$/t"))
    page.template.checks.add(
        "The costs add up to the freight",
        f"ROUND(SUM({shares})-rfr,6)=0",
        "The costs do not add up to the freight rate: a formula has been changed.",
    )


def _print_out(page: Page, ship: dict[str, str]) -> None:
    columns = {
        "A4": ["Result", "Dimensions", "Form", "Space"],
        "E4": ["Weights", "Resistance", "Power", "Load line"],
        "I4": ["Building cost", "Operation", "Stability"],
    }
    for corner, titles in columns.items():
        lines = page.lines(corner, notes=False)
        for title in titles:
            lines.heading(title)
            for name, figure in SHIP_SECTIONS[title].items():
                # Rounded, so that a freeboard that just fits does not show as -0.000.
                formula = f"=ROUND({ship[name]},{figure.places})" if name == "spare_freeboard" else f"={ship[name]}"
                lines.formula(figure.label, formula, unit_of(figure), places(figure.places))
            lines.skip()
    page.put("A41", "Calculation", style.STRONG_LABEL)
    page.put("B41:K41", f"={ship['calculation']}", style.WORKING_TEXT)
    page.put("A42", "Checks", style.STRONG_LABEL)
    page.status("B42:K44")
