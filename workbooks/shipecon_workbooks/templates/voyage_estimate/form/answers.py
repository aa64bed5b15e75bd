"""The results on the Estimate sheet. Each only shows a figure of the workings, and only if they are this sheet's."""

from dataclasses import replace

from openpyxl.styles import Alignment

from shipecon.internal import emissions
from shipecon.internal.voyage import CANALS
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.voyage_estimate.form import front
from shipecon_workbooks.templates.voyage_estimate.form.blocks import Block
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS, SHORT_DATE
from shipecon_workbooks.templates.voyage_estimate.sums.money import line
from shipecon_workbooks.templates.voyage_estimate.sums.other_speeds import BEST
from shipecon_workbooks.xlsx.areas import address

_NOTE_ROW = front.LOWER_ROW + 14
_AT_ONCE = 16  # cells that one formula joins
_HIDDEN = ";;;"  # or long text would run out of its hidden column
_GREY = replace(style.NOTE, ruled=True)
_COPY = (
    "This is a copy of the Estimate sheet with other figures, and only the first is worked out. To compare voyages, "
    "save the workbook under another name."
)


def lay_out(formulas: Formulas, page: Page) -> None:
    _headlines(Block(formulas, page, "KMNN", front.TOP_ROW, "Result"))
    _rotation(formulas, page)
    _trip(Block(formulas, page, "ACDE", front.LOWER_ROW, "The same as a time-charter trip"))
    _income(Block(formulas, page, "FIJJ", front.LOWER_ROW, "Income and profit"))
    _costs(Block(formulas, page, "KMNN", front.LOWER_ROW, "Voyage costs"))
    _days_and_fuel(Block(formulas, page, "OQRR", front.LOWER_ROW, "Days and fuel"))
    _flag_best_speeds(formulas, page)
    _status(formulas, page)
    page.sheet.oddFooter.left.text, page.sheet.oddFooter.right.text = "&F", "Printed &D &T"


def _status(formulas: Formulas, page: Page) -> None:
    """A copy of this sheet has its own inputs but the first one's workings. It can tell by comparing the inputs."""
    typed = [address(area.first) for area in page.template.entries if area.sheet == page.name]
    parts = {f"U{row}": typed[start : start + _AT_ONCE] for row, start in enumerate(range(0, len(typed), _AT_ONCE), 1)}
    for cell, inputs in parts.items():
        formulas.put(page, cell, "=" + '&"|"&'.join(inputs), _HIDDEN)
        page.live(cell)
    formulas.put(page, "T1", "=" + '&"|"&'.join(parts), _HIDDEN, key="all_typed")
    formulas.put(page, "T2", "={all_typed}={all_worked}", key="is_worked")
    formulas.put(page, "T3", "=IF({is_worked},{sound},FALSE)", key="shows")
    formulas.put(page, "T4", '=IF(OR({shows},NOT({is_worked})),"",NA())', key="no_figure")
    page.sheet.column_dimensions.group("T", "U", hidden=True, outline_level=0)
    many = 'IF(LEN(checks)>700,"The Checks sheet has these in full. ","")'
    look = replace(style.STATUS, size=9.5, indent=1)
    formulas.put(page, "A2:R2", f"=IF({at.is_worked},{many}&checks,{literal(_COPY)})", look=look)
    page.sheet.row_dimensions[2].height = 62
    page.sheet.row_dimensions[3].height = page.sheet.row_dimensions[front.START_ROW - 3].height = 5
    page.alarm("A2:R2", 'A2<>"OK"')
    page.template.statuses.append(page.area("A2:R2"))
    page.live("T1:T2")
    page.live("A2")


def _shown(figure: object, only_if: str = "") -> str:
    figure = f'IF({only_if},{figure},"")' if only_if else figure
    return f"=IF({at.shows},{figure},{at.no_figure})"


_VOYAGE, _TRIP = "{has_freight}=1", 'trip_hire<>""'


def _money(block: Block, label: str, name: str, unit: str = "$", look: style.Style = style.WORKING) -> str:
    shown = style.TWO if name == "break_even_freight" else style.WHOLE
    only_if = _TRIP if name.startswith("trip") else _VOYAGE
    return block.result(label, _shown(line(name), only_if), unit, shown, name, look)


def _words(block: Block, label: str, name: str, formula: str) -> str:
    return block.result(label, _shown(formula), None, style.GENERAL, name, replace(style.WORKING, align="center"))


def _headlines(block: Block) -> None:
    page = block.page
    tce = _money(block, "Net TCE", "tce", "$/day", style.ANSWER)
    page.red_if_loss(_money(block, "Profit after hire", "profit", "$", style.ANSWER))
    page.red_if_loss(tce)
    label = '=IF(target_tce="","Break-even freight","Freight for target TCE")'
    unit = f'=IF(N(lump_sum)=0,"$/t"&{front.ON_THE_REST},IF(N(freight)=0,"$/t, no lump sum","$/t, plus lump sum"))'
    _money(block, label, "break_even_freight", unit, style.ANSWER)
    page.red_if_loss(_money(block, "Hire payable", "hire_payable", "$/day, gross", style.ANSWER))
    block.result("Voyage", _shown(line.voyage_days), "days", style.TWO, "voyage_days", style.WORKING)
    block.result("Cargo", _shown(at.intake), "t", style.WHOLE, "cargo", style.WORKING)
    _words(block, "  limited by", "cargo_limit", str(at.binding))
    early = 'IF({waiting.total}>0,"waits "&FIXED({waiting.total},1)&" days for laydays","in time")'
    laycan = f'IF({at.late}>0,"late by "&FIXED({at.late},1)&" days",{early})'
    cell = _words(block, "Laycan", "laycan", f'IF(N(laydays)+N(cancelling)=0,"none given",{laycan})')
    page.alarm(cell, f'LEFT({cell},4)="late"')
    ratings = emissions.RATINGS
    above = "+".join(f"IF(attained_cii>{at.tops[top]},1,0)" for top in range(1, len(ratings)))
    grade = _shown(f'MID("{"".join(ratings)}",1+{above},1)')
    block.result("CII rating", grade, "this voyage", style.GENERAL, "cii_grade", style.WORKING)
    label = f'=IF({_TRIP},"Net TCE as a trip","")'
    trip = block.result(
        label,
        _shown(line.trip_tce, _TRIP),
        f'=IF({_TRIP},"$/day","")',
        style.WHOLE,
        None,
        replace(style.STRONG_LABEL, align="right"),
    )
    page.red_if_loss(trip)


def _rotation(formulas: Formulas, page: Page) -> None:
    top = front.START_ROW
    page.put(f"L{top - 1}:N{top - 1}", "Looked up: country, miles, carbon zone", style.COLUMN_HEAD)
    page.column_heads(f"O{top - 1}", ["She is", "Arrives", "Sea days", "Port days"])
    for leg in range(LEGS + 1):
        name, country, zone = at.port[leg], at.country[leg], at.zone[leg]
        place = f'IF({name}={at.typed_port[leg]},"",{name}&", ")&IF({country}="","not listed",{country})'
        miles = ""
        if leg:
            by = "&".join(f'IF({at("by", canal.lower())[leg]}=1," by {canal}","")' for canal in CANALS)
            eca = f'IF({at.eca_miles[leg]}>0,", "&FIXED({at.eca_miles[leg]},0)&" ECA","")'
            days = f'IF({at.canal[leg]}>0," (+"&{at.canal[leg]}&" day)","")'
            ours = f'IF({at.no_miles[leg]}=1,"; ","; we have ")&FIXED({at.found_miles[leg]},0)&" nm"&{by}&{days}&{eca}'
            miles = f'&IFERROR(IF(N({at.routed[leg]})=1,{ours},""),"")'
            _dates(formulas, page, leg)
        typed_as = f'IF({zone}={at.known_zone[leg]},"; ","; typed as ")'
        grey = f'{place}{miles}&IF(OR({zone}="{emissions.NO_ZONE}",{zone}={country}),"",{typed_as}&{zone})'
        formula = f'=IF(OR({at.typed_port[leg]}="",NOT({at.is_worked})),"",IFERROR({grey},""))'
        formulas.put(page, f"L{top + leg}:N{top + leg}", formula, look=_GREY)
        page.sheet[f"L{top + leg}"].alignment = Alignment("left", "center", indent=1, shrink_to_fit=True)
        page.live(f"L{top + leg}")
    page.template.define("leg_results", page.area(f"O{top + 1}:R{top + LEGS}"))


def _dates(formulas: Formulas, page: Page, leg: int) -> None:
    for column, figure, shown in (
        ("O", f'IF({at.laden[leg]}=1,"laden","ballast")', style.GENERAL),
        ("P", at.arrival[leg], SHORT_DATE),
        ("Q", at.at_sea[leg], style.TWO),
        ("R", at.in_port[leg], style.TWO),
    ):
        formulas.put(page, f"{column}{front.START_ROW + leg}", f'=IF({at.used[leg]}=0,"",{_shown(figure)[1:]})', shown)


def _trip(block: Block) -> None:
    front.trip(block)
    _money(block, "On hire", "trip_days", "days")
    block.page.sheet[f"C{block.row - 1}"].number_format = style.TWO
    for label, name, unit in (("Net TCE", "trip_tce", "$/day"), ("Profit after hire", "trip_profit", "$")):
        block.page.red_if_loss(_money(block, label, name, unit, style.TOTAL))
    _money(block, "Equals the voyage at", "equal_trip_hire", "$/day, gross")
    block.heading("Speeds of greatest TCE")
    for condition in reversed(CONDITIONS):
        best = _shown(at("case", condition, "speed")[BEST], f"AND({_VOYAGE},{at(condition, 'miles')}>0)")
        block.result(f"Best {condition} speed", best, "kn", style.TWO, f"best_{condition}_speed", style.WORKING)
    block.result(
        "TCE at those speeds", _shown(at.case_tce[BEST], _VOYAGE), "$/day", style.WHOLE, "best_tce", style.WORKING
    )


def _flag_best_speeds(formulas: Formulas, page: Page) -> None:
    """Beside them and not among the checks, since the estimate itself stands on a table of one row."""
    far = ",".join(
        f"AND({own.count}=1,{own.miles}>0,{case.speed[BEST]}<{at.far_below}*{own.top})"
        for own, case in ((Keys(condition), Keys(f"case_{condition}")) for condition in CONDITIONS)
    )
    sentence = "A best speed is far below the one speed in its table, and she may not make that TCE. "
    sentence += "Set Least speed on Details."
    note = _shown(f'IF(AND(N(min_speed)=0,OR({far})),"{sentence}","")', _VOYAGE)
    look = replace(style.NOTE, colour=style.RED, bold=True)
    formulas.put(page, f"A{_NOTE_ROW}:R{_NOTE_ROW}", note, look=look, name="best_speed_note")
    formulas.put(
        page, f"A{_NOTE_ROW + 1}:R{_NOTE_ROW + 1}", _shown(at.also_counted), look=replace(style.NOTE, wrap=True)
    )
    page.sheet.row_dimensions[_NOTE_ROW + 1].height = 40


def _income(block: Block) -> None:
    _money(block, "Gross freight", "gross_freight")
    _money(block, "+ Demurrage and ballast bonus", "other_revenue")
    _money(block, "    of which demurrage", "demurrage_earned")
    _money(block, "- Commissions", "commissions")
    _money(block, "- Freight tax", "tax_cost")
    block.result("- Despatch", _shown("N(despatch)", _VOYAGE), "$", style.WHOLE, None, style.WORKING)
    _money(block, "Net revenue", "net_revenue", look=style.TOTAL)
    block.result("- Voyage costs", _shown(line.voyage_costs, _VOYAGE), "$", style.WHOLE, None, style.WORKING)
    block.page.red_if_loss(_money(block, "Earnings before hire", "voyage_earnings", look=style.TOTAL))
    block.result("Hire, net of commission", _shown(line.net_hire), "$/day", style.WHOLE, "net_hire", style.WORKING)
    block.result("- Hire for the voyage", _shown(line.hire_cost), "$", style.WHOLE, "hire_cost", style.WORKING)
    profit = block.result("Profit after hire", _shown(line.profit, _VOYAGE), "$", style.WHOLE, None, style.TOTAL)
    block.page.red_if_loss(profit)


def _costs(block: Block) -> None:
    first = block.row
    for label, name, unit in (
        ("Bunkers", "bunker_cost", "$"),
        ("Ports", "port_costs", "$"),
        ("Canals", "canal_costs", "$"),
        ("EU ETS", "ets_cost", "$, the owner's"),
        ("FuelEU", "fueleu_cost", "$, the owner's"),
        ("UK ETS", "ukets_cost", "$, the owner's"),
        ("Sundries", "sundry_costs", "$, with CVE"),
    ):
        _money(block, label, name, unit)
    labels, costs = (block.page.area(f"{column}{first}:{column}{block.row - 1}") for column in "KM")
    _money(block, "Voyage costs", "voyage_costs", look=style.TOTAL)
    axis, cells = charts.Axis("$ million", "0.0#,,"), f"O{front.TOP_ROW}:R{front.START_ROW - 4}"
    charts.bar_chart(block.page, cells, "Voyage costs", labels, "", [("$", costs)], axis, labels=False)
    block.heading("Other measures")
    _money(block, "Break-even lump sum", "break_even_lump_sum", "$, with no rate")
    _money(block, "Gross TCE", "gross_tce", '="$/day, at "&FIXED(100*N(tc_commission),2)&"%"')
    base = _shown(f"{line.tce}*{at.month}/{at.used_deadweight}", _VOYAGE)
    block.result("Charter base", base, "$/dwt/30 days", style.THREE, "charter_base_per_dwt", style.WORKING)
    index = _shown(
        f"{line.profit}/({line.voyage_days}*ship_price)*{at.index_capital}", f"AND({_VOYAGE},N(ship_price)>0)"
    )
    block.result("Profit rate index", index, "$/day per $100,000", style.TWO, "profit_index", style.WORKING)


def _days_and_fuel(block: Block) -> None:
    for label, name, figure, shown in (
        ("Distance, nm", "voyage_distance", at.miles.total, style.WHOLE),
        ("Days at sea", "sea_days", at.at_sea.total, style.TWO),
        ("  of which in an ECA", "eca_days", at.in_eca.total, style.TWO),
        ("Days in port and canals", "port_days", at.in_port.total, style.TWO),
        ("Main fuel burnt, t", "main_fuel_burnt", at.main_burnt, style.TWO),
        ("ECA fuel burnt, t", "eca_fuel_burnt", at.eca_burnt, style.TWO),
        ("At the first load port", "load_arrival", at.load_arrival, SHORT_DATE),
        ("Days before cancelling", "laycan_margin", 'IF(N(cancelling)>0,{last_moment}-{load_arrival},"")', style.TWO),
        ("Voyage ends", "end_date", f"start_date+{line.voyage_days}", SHORT_DATE),
    ):
        block.result(label, _shown(figure), None, shown, name, style.WORKING)
