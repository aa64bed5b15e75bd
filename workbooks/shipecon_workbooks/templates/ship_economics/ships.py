"""My ship beside the best ships: in short on the first sheet, and line by line on Breakdown."""

from dataclasses import dataclass, replace

from shipecon.internal.basis import YEAR
from shipecon.internal.economics import RESULTS, UNITS, Assumptions
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.cautions import still_as_then
from shipecon_workbooks.kit.page import LINE_HEIGHT, Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import LABELS, in_use
from shipecon_workbooks.templates.ship_economics.workings import (
    SEE_CHECKS,
    SHIP_NAMES,
    SPEED_LIMITS,
    Workings,
    in_words,
)
from shipecon_workbooks.xlsx.areas import Area, cell_in

_WRAPPED = replace(style.WORKING_TEXT, size=9, wrap=True)

# Breakdown's sections: each line's label and format.
_LINES: dict[str, dict[str, tuple[str, str]]] = {
    "Ship": {
        "deadweight": ("Deadweight", style.WHOLE),
        "speed": ("Speed", style.TWO),
        "power": ("Engine power for that speed", style.WHOLE),
        "service_power": ("Service power", style.WHOLE),
        "consumption": ("Laden consumption", style.ONE),
        "ship_price": ("Ship price", style.WHOLE),
        "book_value": ("Book value", style.WHOLE),
        "scrap_value": ("Scrap value", style.WHOLE),
    },
    "Result": {
        "rfr": ("Required freight rate", style.TWO),
        "revenue": ("Freight earned", style.WHOLE),
        "commission_cost": ("Commission", style.WHOLE),
        "voyage_ship_cost": ("Share of the yearly cost", style.WHOLE),
        "voyage_profit": ("Voyage profit, after all costs", style.WHOLE),
        "tce": ("Time charter equivalent", style.WHOLE),
        "yearly_profit": ("Yearly profit, after all costs", style.WHOLE),
        "profit_rate": ("Profit rate, after interest and depreciation", style.PERCENT),
        "profit_index": ("Voyage profit rate index", style.TWO),
    },
    "Round voyage": {
        "sea_days": ("At sea", style.TWO),
        "berth_days": ("At the berth", style.TWO),
        "waiting_days": ("Waiting", style.TWO),
        "voyage_days": ("Whole voyage", style.TWO),
        "voyages_per_year": ("Voyages", style.TWO),
        "main_fuel": ("Main-engine fuel", style.WHOLE),
        "generator_fuel": ("Generator fuel", style.WHOLE),
        "port_fuel": ("Main fuel in port", style.WHOLE),
        "cargo": ("Cargo", style.WHOLE),
        "yearly_cargo": ("Cargo a year", style.WHOLE),
    },
    "Yearly costs": {
        "capital_cost": ("Capital and interest, less scrap", style.WHOLE),
        "insurance": ("Hull insurance", style.WHOLE),
        "p_and_i": ("P&I", style.WHOLE),
        "office": ("Office", style.WHOLE),
        "crew": ("Crew", style.WHOLE),
        "repairs": ("Repairs", style.WHOLE),
        "stores": ("Stores", style.WHOLE),
        "own_opex": ("Running cost, all in", style.WHOLE),
        "yearly_cost": ("Yearly cost", style.WHOLE),
    },
    "Voyage costs": {
        "main_fuel_cost": ("Main-engine fuel", style.WHOLE),
        "generator_fuel_cost": ("Generator fuel", style.WHOLE),
        "port_fuel_cost": ("Main fuel in port", style.WHOLE),
        "wharfage": ("Wharfage", style.WHOLE),
        "cargo_dues": ("Dues on cargo", style.WHOLE),
        "deadweight_dues": ("Dues on deadweight", style.WHOLE),
        "pilotage": ("Pilotage", style.WHOLE),
        "port_sundries": ("Port sundries", style.WHOLE),
        "own_port_costs": ("Port costs, all in", style.WHOLE),
        "voyage_costs": ("Voyage costs", style.WHOLE),
    },
}
_SHOWN = {name: shown for section in _LINES.values() for name, shown in section.items()}
_SHOWN["port_days"] = ("In port, a round voyage", style.ONE)
_TOTALS = ("rfr", "profit_rate", "voyage_days", "yearly_cost", "voyage_costs")
_MAY_BE_LOSSES = ("voyage_profit", "tce", "yearly_profit", "profit_rate", "profit_index")
_IN_SHORT = ("deadweight", "speed", "power", "ship_price", "port_days", "tce", "rfr", "profit_rate")
_FITTED = {
    "ship_price": "ship price",
    "opex_per_day": "running cost",
    "consumption": "consumption",
    "port_costs": "port costs",
}
_DATED = ("fuel_price", "generator_fuel_price", "load_rate", "discharge_rate", "interest")

_READING = (
    "The least-cost ship suits whoever must move the cargo; the best-profit ship suits an owner who is paid the "
    "freight. Each line on the charts joins ships that do equally well, and a black line is a limit on size.",
    "The grey figures are my ship's. On basis 2026 a larger ship also gets faster ports, until you type the cargo "
    "rates. Her own figures and port costs are scaled to the best ships, from half to twice her deadweight. Give the "
    "ports' limit as the greatest deadweight.",
    "My ship keeps her price at any speed, so give the speeds that her engine allows as limits. The best ships pay "
    "for the engine that they need, on basis 1981 alone, and unless the ship price is your own.",
)


@dataclass(frozen=True)
class _Ship:
    title: str
    prefix: str  # of her results' names
    lines: Area
    why: Area
    limit: str = ""
    found: Area | None = None  # FALSE while the search has no answer

    def shown(self, value: object) -> str:
        return f"=IF({self.found},{value},NA())" if self.found else f"={value}"

    def line(self, name: str) -> str:
        return self.shown(cell_in(self.lines, list(UNITS).index(name), 1))


def lay_out(template: Template, front: Page, workings: Workings) -> Area:
    """Returns my ship's breakdown."""
    mine = _my_ship(workings)
    # She is built already, so at another speed she is no cheaper and no dearer.
    factor = in_use(front, "price_factor")
    price = f'=IFERROR({_looked_up("ship_price", mine.lines)}/{factor},IF(ship_price="","",ship_price))'
    built = {"ship_price": price, "machinery_price_curve": '=""'}
    as_built = workings.trade("Settings for my ship as built", **built)
    my_speeds = workings.trade("Settings for her best speed", ("deadweight", *SPEED_LIMITS), **built)
    ships = [
        mine,
        _best_ship(workings, "My ship at her best-profit speed", "my_best", f'"profit",{my_speeds}', as_built, mine),
    ]
    for objective, title in SHIP_NAMES.items():
        arguments = f'"{objective}",{workings.best_ships}'
        ships.append(_best_ship(workings, title, f"{objective}_ship", arguments, workings.any_ship))
    _in_short(front, ships)
    _notes(front, ships)
    _breakdown(template, front, ships)
    return mine.lines


def _my_ship(workings: Workings) -> _Ship:
    arguments = f"deadweight,speed,{workings.any_ship}"
    lines = workings.call("My ship", f"=SHIP_BREAKDOWN({arguments})", len(UNITS), 3)
    why = workings.said(workings.why("SHIP_BREAKDOWN", arguments))
    workings.page.template.checks.add_message("My ship", f'=IF({why}="OK","OK","My ship: "&{why})')
    return _Ship("My ship", "my_ship", lines, why)


def _looked_up(name: str, table: Area) -> str:
    return f"VLOOKUP({literal(name)},{table},2,FALSE)"


def _best_ship(
    workings: Workings, title: str, prefix: str, arguments: str, trade: str, rests_on: _Ship | None = None
) -> _Ship:
    best = workings.call(title, f"=SHIP_OPTIMUM({arguments})", len(RESULTS), 2)
    answered, said = f"ISNUMBER({_looked_up('speed', best)})", workings.why("SHIP_OPTIMUM", arguments)
    if rests_on:
        priced = f"ISNUMBER({_looked_up('ship_price', rests_on.lines)})"
        answered, said = f"AND({answered},{priced})", f"IF({priced},{said},{rests_on.why})"
    found = workings.block("Whether there is such a ship", [[f"={answered}"]])
    # Handed an error, the next call would blame a cell that the user cannot see.
    chosen = [[f"=IFERROR({_looked_up(name, best)},{name})" for name in ("deadweight", "speed")]]
    ship = workings.block("Her size and speed. Failing those, my ship's, and nothing is shown", chosen)
    lines = workings.call(
        "Her breakdown", f"=SHIP_BREAKDOWN({cell_in(ship, 0)},{cell_in(ship, 0, 1)},{trade})", len(UNITS), 3
    )
    why = workings.said(said)
    # To lie on a limit is an answer, not a fault: it shows beside her figures.
    workings.page.template.checks.add_message(title, f'=IF({found},"OK","{title}: "&{why})')
    return _Ship(title, prefix, lines, why, _looked_up("limit", best), found)


def _unit(line: str) -> str:
    return "a year, on book value" if line == "profit_rate" else UNITS[line]


def _label(page: Page, column: str, row: int, line: str) -> None:
    look = style.STRONG_LABEL if line in _TOTALS else style.LABEL
    page.put(f"{column}{row}", _SHOWN[line][0], replace(look, wrap=line == "profit_rate"))
    if line == "profit_rate":
        page.sheet.row_dimensions[row].height = 2 * LINE_HEIGHT


def _in_short(page: Page, ships: list[_Ship]) -> None:
    page.heading("E4:J4", "My ship beside the best ships")
    # Tall cells span rows, since the inputs share them.
    for column, head in zip("EFGHIJ", [None, *(ship.title for ship in ships), None], strict=True):
        page.put(f"{column}5:{column}6", head, style.COLUMN_HEAD)
    for row, line in enumerate(_IN_SHORT, 7):
        shown_as = _SHOWN[line][1]
        if line == "profit_rate":  # its whole label would make an input's row tall
            page.put(f"E{row}", "Profit rate, a year", style.STRONG_LABEL)
            page.put(f"J{row}", "after interest, depreciation", style.NOTE)
        else:
            _label(page, "E", row, line)
            page.put(f"J{row}", _unit(line), style.NOTE)
        for column, ship in zip("FGHI", ships, strict=True):
            name = f"{ship.prefix}_{line.removeprefix('ship_')}"
            look = style.ANSWER if line in _TOTALS else style.WORKING
            page.put(f"{column}{row}", ship.line(line), look, shown_as, name=name)
        if line in _MAY_BE_LOSSES:
            page.red_if_loss(f"F{row}:I{row}")
    page.put("E15:E17", "Stopped by a limit")
    page.put("J15:J17", "see the notes below the charts", style.NOTE)
    for column, ship in zip("GHI", ships[1:], strict=True):
        look = replace(_WRAPPED, align="right", colour=style.RED)
        page.put(f"{column}15:{column}17", ship.shown(in_words(ship.limit)), look, name=f"{ship.prefix}_limit")
    page.put("F15:F17", None, style.WORKING)

    page.put("E18:E19", "Still as in 1981", style.STRONG_LABEL)
    page.put(
        "F18:J19",
        _still_as_in_1981(),
        replace(style.WORKING_TEXT, colour=style.ORANGE, wrap=True),
        name="still_as_in_1981",
    )
    page.put("E20:E23", "Checks", style.STRONG_LABEL)
    page.status("F20:J23")


def _still_as_in_1981() -> str:
    conditions = {words: f'AND({name}="",basis<>{YEAR})' for name, words in _FITTED.items()}
    conditions |= {
        LABELS[name].lower(): f'IF({name}="",basis<>{YEAR},{name}={getattr(Assumptions, name)})' for name in _DATED
    }
    return still_as_then(conditions)


def _notes(page: Page, ships: list[_Ship]) -> None:
    page.heading("E43:J43", "Notes on each ship")
    for at, ship in enumerate(ships):
        row = 44 + 3 * at
        page.put(f"E{row}:E{row + 2}", ship.title, replace(style.WORKING_TEXT, wrap=True))
        page.put(f"F{row}:J{row + 2}", f'=IFERROR({ship.why},"{SEE_CHECKS}")', _WRAPPED)
    page.heading("E56:J56", "Reading the results")
    for at, text in enumerate(_READING):
        page.put(f"E{57 + 3 * at}:J{59 + 3 * at}", text, style.PARAGRAPH)


def _breakdown(template: Template, front: Page, ships: list[_Ship]) -> None:
    subtitle = "A line is zero where an all-in figure replaces it, whether yours or that of basis 2026."
    widths = [29, 14, 14, 14, 14, 20, 2, 16, 13, 13, 13, 13]
    page = template.page("Breakdown", "The four ships, line by line", subtitle, widths)
    page.fit_one_page()
    page.put("H1", "Checks", style.STRONG_LABEL)
    page.status("I1:L2")
    page.column_heads("A4", ["", *(ship.title for ship in ships), "Unit"], lines=3)
    page.sheet.freeze_panes = "A5"
    row, rows = 5, {}
    for heading, section in _LINES.items():
        page.heading(f"A{row}:F{row}", heading)
        for line, (_, shown_as) in section.items():
            rows[line] = row = row + 1
            _label(page, "A", row, line)
            page.put(f"F{row}", _unit(line), style.NOTE)
            for column, ship in zip("BCDE", ships, strict=True):
                look = style.TOTAL if line in _TOTALS else style.WORKING
                page.put(f"{column}{row}", ship.line(line), look, shown_as)
            if line in _MAY_BE_LOSSES:
                page.red_if_loss(f"B{row}:E{row}")
        row += 1
    _cost_of_a_tonne(page, ships, rows, in_use(front, "commission"))


def _cost_of_a_tonne(page: Page, ships: list[_Ship], rows: dict[str, int], commission: str) -> None:
    shares = {
        "Capital": ("capital_cost", "capital_cost", "yearly_cargo"),
        "Running": ("insurance", "own_opex", "yearly_cargo"),
        "Fuel": ("main_fuel_cost", "port_fuel_cost", "cargo"),
        "Ports": ("wharfage", "own_port_costs", "cargo"),
    }
    page.column_heads("H4", ["$/t of cargo", *(ship.title for ship in ships)], lines=3)
    page.put("H9", "Commission")
    page.put("H10", "Required freight", style.STRONG_LABEL)
    for row, (label, (first, last, tonnes)) in enumerate(shares.items(), 5):
        page.put(f"H{row}", label)
        for column, source in zip("IJKL", "BCDE", strict=True):
            share = f"=SUM({source}{rows[first]}:{source}{rows[last]})/{source}{rows[tonnes]}"
            page.put(f"{column}{row}", share, style.WORKING, style.TWO)
    for column, source in zip("IJKL", "BCDE", strict=True):
        page.put(f"{column}9", f"={source}{rows['rfr']}*{commission}", style.WORKING, style.TWO)
        page.put(f"{column}10", f"=SUM({column}5:{column}9)", style.TOTAL, style.TWO)
    rfrs = page.area(f"B{rows['rfr']}:E{rows['rfr']}")
    page.template.checks.add(
        "The costs add up to the required freight",
        f"ROUND(SUM({page.area('I10:L10')})-SUM({rfrs}),6)=0",
        "The lines on Breakdown do not add up to the required freight rate: a formula has been changed.",
    )
    series = [(label, page.area(f"I{row}:L{row}")) for row, label in enumerate([*shares, "Commission"], 5)]
    axis = charts.Axis("$/t of cargo", style.GENERAL)
    chart = charts.bar_chart(page, "H12:L31", "What a tonne costs", page.area("I4:L4"), "", series, axis, labels=False)
    chart.grouping, chart.overlap = "stacked", 100
