"""The results on the Estimate sheet: the headlines, the dates of each leg, the sum line by line, and its chart."""

from dataclasses import replace

from shipecon.internal.emissions import RATINGS
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.formulas import Formulas, gated
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.voyage_estimate.form import LEGS, LOWER_ROW, SHORT_DATE, START_ROW, Block
from shipecon_workbooks.templates.voyage_estimate.other_speeds import BEST

_COLUMNS = "MPQR"
KEPT_OF_FREIGHT = "(1-N(address_commission)-N(brokerage)-N(freight_tax))"
LUMP_SUM_ALONE = "AND(N(freight)=0,N(lump_sum)>0)"


def lay_out(formulas: Formulas, page: Page) -> None:
    page.sheet.sheet_view.zoomScale = 85  # so that the chart is on the first screen of a laptop
    page.status("I1:V2")
    _headlines(Block(formulas, page, _COLUMNS, 4, "Result"))
    _dates(formulas, page)
    _the_sum(Block(formulas, page, _COLUMNS, LOWER_ROW, "The sum"))
    _days_and_fuel(Block(formulas, page, "TUVV", START_ROW - 2, "Days and fuel"))


def _headlines(block: Block) -> None:
    def line(label: str, name: str, formula: str, unit: str, shown: str, look: style.Style = style.WORKING) -> None:
        block.result(label, gated(formula), unit, shown, name, look)

    line("Net TCE", "tce", "voyage_earnings/voyage_days", "$/day", style.WHOLE, style.ANSWER)
    line("Gross TCE", "gross_tce", "tce/(1-N(tc_commission))", "$/day", style.WHOLE)
    line("Profit after hire", "profit", "voyage_earnings-hire_cost", "$", style.WHOLE, style.ANSWER)
    target = 'IF(target_tce="",net_hire,target_tce)'
    rate = "(break_even_lump_sum-IF(freight>0,N(lump_sum),0))/cargo"
    line("Break-even freight", "break_even_freight", rate, " ", style.TWO, style.ANSWER)
    unit = '=IF(N(lump_sum)=0,"$/t",IF(N(freight)=0,"$/t, no lump sum","$/t, plus lump sum"))'
    block.page.put(f"Q{block.row - 1}:R{block.row - 1}", unit, style.NOTE)
    whole = f"gross_freight+({target}*voyage_days-voyage_earnings)/{KEPT_OF_FREIGHT}"
    line("  or as a lump sum", "break_even_lump_sum", whole, "$, with no rate", style.WHOLE, style.ANSWER)
    line("Voyage", "voyage_days", "sea_days+port_days", "days", style.TWO)
    line("Cargo", "cargo", "{intake}", "t", style.WHOLE)
    line("  limited by", "cargo_limit", "INDEX({limit_names.all},MATCH({intake},{limits.all},0))", "", style.GENERAL)
    early = 'IF({waiting.total}>0,"waits "&FIXED({waiting.total},1)&" days for laydays","in time")'
    laycan = f'IF({{late}}>0,"late by "&FIXED({{late}},1)&" days",{early})'
    line("Laycan", "laycan", f'IF(N(laydays)+N(cancelling)=0,"none given",{laycan})', "", style.GENERAL)
    block.page.alarm(f"P{block.row - 1}", f'LEFT(P{block.row - 1},4)="late"')
    line("Charter base", "charter_base_per_dwt", "tce*{month}/{used_deadweight}", "$/dwt/30 days", style.THREE)
    index = 'IF(N(ship_price)>0,profit/(voyage_days*ship_price)*{index_capital},"")'
    line("Profit rate index", "profit_index", index, "$/day per $100,000", style.TWO)
    above = "+".join(f"IF(attained_cii>{{tops[{top}]}},1,0)" for top in range(1, len(RATINGS)))
    line("CII rating", "cii_grade", f'MID("{"".join(RATINGS)}",1+{above},1)', " ", style.GENERAL)
    block.formulas.put(
        block.page, f"Q{block.row - 1}:R{block.row - 1}", '=IFERROR("this voyage, "&{year[1]},"")', look=style.NOTE
    )
    for condition in ("ballast", "laden"):
        best = f'IF({{{condition}_miles}}>0,{{case_{condition}_speed[{BEST}]}},"")'
        line(f"Best {condition} speed", f"best_{condition}_speed", best, "kn, for most TCE", style.TWO)
    line("TCE at those speeds", "best_tce", f"{{case_tce[{BEST}]}}", "$/day", style.WHOLE)
    _doubt_best_speeds(block)


def _doubt_best_speeds(block: Block) -> None:
    """Beside them and not among the checks, since the estimate itself stands on a table of one row."""
    far = ",".join(
        f"AND({own.count}=1,{own.miles}>0,{case.speed[BEST]}<{at.far_below}*{own.top})"
        for own, case in ((Keys(one), Keys(f"case_{one}")) for one in ("ballast", "laden"))
    )
    sentence = "A best speed is far below the one speed in its table, and she may not make that TCE. Set Least speed."
    note, row = f'IF(AND(N(min_speed)=0,OR({far})),"{sentence}","")', block.row - 1
    look = replace(style.NOTE, colour=style.RED, bold=True, align="right")
    block.formulas.put(block.page, f"A{row}:L{row}", gated(note), look=look, name="best_speed_note")
    block.page.alarm(f"P{row - 2}:P{row}", f'IFERROR($A${row}<>"",FALSE)')


def _dates(formulas: Formulas, page: Page) -> None:
    for leg in range(1, LEGS + 1):
        for column, formula, shown in (
            ("O", f'IF({{laden[{leg}]}}=1,"laden","ballast")', style.GENERAL),
            ("P", f"{{arrival[{leg}]}}", SHORT_DATE),
            ("Q", f"{{at_sea[{leg}]}}", style.TWO),
            ("R", f"{{in_port[{leg}]}}", style.TWO),
        ):
            if_used = f'=IF({{used[{leg}]}}=0,"",{gated(formula).removeprefix("=")})'
            formulas.put(page, f"{column}{START_ROW + leg}", if_used, shown)
    page.template.define("leg_results", page.area(f"O{START_ROW + 1}:R{START_ROW + LEGS}"))


def _the_sum(block: Block) -> None:
    def line(label: str, name: str | None, formula: str, note: str = "", *, total: bool = False) -> None:
        look = style.TOTAL if total else style.WORKING
        block.result(label, gated(formula), f"$ {note}", style.WHOLE, name, look)

    line("Gross freight", "gross_freight", "cargo*freight+N(lump_sum)")
    line("+ Demurrage, bonus", "other_revenue", "N(demurrage)+N(ballast_bonus)")
    line("- Commissions", "commissions", "(gross_freight+other_revenue)*(N(address_commission)+N(brokerage))")
    line("- Freight tax", "tax_cost", "gross_freight*N(freight_tax)")
    line("- Despatch", None, "N(despatch)")
    line("Net revenue", "net_revenue", "gross_freight+other_revenue-commissions-tax_cost-N(despatch)", total=True)
    first = block.row
    line("Bunkers", "bunker_cost", "main_fuel_burnt*fuel_price+eca_fuel_burnt*eca_fuel_price")
    line("Ports", "port_costs", "{disbursed.total}")
    line("Canals", "canal_costs", "{dues.total}")
    line("EU ETS", "ets_cost", 'IF(ets_paid_by="owner",ets_total,0)', "the owner's")
    line("FuelEU", "fueleu_cost", 'IF(fueleu_paid_by="owner",fueleu_total,0)', "the owner's")
    line("Sundries", "sundry_costs", "N(hold_cleaning)+N(other_costs)+N(cve)*voyage_days/{month}", "with CVE")
    labels, costs = (block.page.area(f"{column}{first}:{column}{block.row - 1}") for column in "MP")
    line("Voyage costs", "voyage_costs", f"SUM(P{first}:P{block.row - 1})", total=True)
    line("Earnings", "voyage_earnings", "net_revenue-voyage_costs", "before hire", total=True)
    block.result("Net hire", gated("hire*(1-N(hire_commission))"), "$/day", style.WHOLE, "net_hire", style.WORKING)
    line("- Hire for the voyage", "hire_cost", "net_hire*voyage_days")
    line("Profit after hire", None, "profit", total=True)
    axis = charts.Axis("$ thousand", "#,##0,")
    cells = f"T4:V{START_ROW - 3}"
    charts.bar_chart(block.page, cells, "Voyage costs", labels, "", [("$", costs)], axis, labels=False)


def _days_and_fuel(block: Block) -> None:
    block.page.column_heads(f"T{block.row}", ["", "Whole voyage", ""])  # the rotation's headings make this row tall
    block.row += 1
    for label, name, formula, unit in (
        ("At sea", "sea_days", "{at_sea.total}", "days"),
        ("  of which in an ECA", "eca_days", "{in_eca.total}", "days"),
        ("In port", "port_days", "{in_port.total}", "days"),
        ("Main fuel burnt", "main_fuel_burnt", "{sea_main.total}+{port_main.total}", "t"),
        ("ECA fuel burnt", "eca_fuel_burnt", "{sea_eca.total}+{port_eca.total}", "t"),
    ):
        block.result(label, gated(formula), unit, style.TWO, name, style.WORKING)
    arrival = gated("SUMPRODUCT({first_load.all},{arrival.all})")
    block.result("At the first load port", arrival, " ", SHORT_DATE, "load_arrival", style.WORKING)
    to_spare = gated('IF(N(cancelling)>0,{last_moment}-load_arrival,"")')
    block.result("To spare on cancelling", to_spare, "days", style.TWO, "laycan_margin", style.WORKING)
    block.result("Voyage ends", gated("start_date+voyage_days"), " ", SHORT_DATE, "end_date", style.WORKING)
