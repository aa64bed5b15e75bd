"""The Legs sheet: the rotation sailed, a column for each leg."""

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.templates.voyage_estimate.form import LEGS

# Formats that show nothing for zero, so that unused legs stay blank.
COUNT, WHOLE, TWO, SHARE, DAY = "0;-0;", "#,##0;-#,##0;", "#,##0.00;-#,##0.00;", "0%;;", "d mmm hh:mm;;"


def section(rows: Rows, title: str, *, before: str = "") -> None:
    rows.section(title, [f"Leg {leg}" for leg in range(1, LEGS + 1)], before=before, total=True)


def lay_out(rows: Rows) -> None:
    _cargo(rows)
    _time(rows)
    _fuel(rows)
    _scope(rows)


def _cargo(rows: Rows) -> None:
    section(rows, "Cargo", before="Start")
    typed = [f"{{typed_leg_{leg}.all}}" for leg in range(1, LEGS + 1)]
    used = [f"=IF(COUNTBLANK({cells})<COLUMNS({cells}),1,0)" for cells in typed]
    rows.each("used", "The row is used", used, "", COUNT, total=True)
    rows.each("parcel", "Tonnes typed", "=N(leg_{n}_tonnes)", "t", WHOLE)
    for work in ("load", "discharge"):
        rows.each(f"is_{work}", f"She {work}s here", f'=IF(leg_{{n}}_activity="{work}",1,0)', "", COUNT, total=True)
        shares = f"=IF({{parcel}}=0,{{is_{work}}},0)"
        rows.each(f"{work}_shares", "  and takes a share of the rest", shares, "", COUNT, total=True)
        rest = f"={{intake}}-SUMPRODUCT({{is_{work}.all}},{{parcel.all}})"
        rows.one(f"{work}_rest", "  The rest", rest, "t", style.WHOLE)
        tonnes = f"=IF({{{work}_shares}}=1,{{{work}_rest}}/{{{work}_shares.total}},{{is_{work}}}*{{parcel}})"
        rows.each(f"{work}_tonnes", f"  Tonnes to {work}", tonnes, "t", WHOLE, total=True)
    on_board = "={on_board.before}+{load_tonnes}-{discharge_tonnes}"
    rows.each("on_board", "On board on sailing", on_board, "t", '[>=1]#,##0;[<=-1]-#,##0;""', before=0)
    rows.each("laden", "She comes laden", "=IF({on_board.before}>2*{rounding},{used},0)", "", COUNT)
    rows.each("ballast", "She comes in ballast", "={used}-{laden}", "", COUNT)
    rows.each("loads", "Load ports so far", "={loads.before}+{is_load}", "", COUNT, before=0)
    rows.each("approach", "On the way to the first of them", "=IF({loads.before}=0,{used},0)", "", COUNT)
    rows.each("first_load", "The first load port", "={approach}*{is_load}", "", COUNT)


def _time(rows: Rows) -> None:
    section(rows, "Time", before="Start")
    rows.each("miles", "Distance", "=N(leg_{n}_distance)", "nm", WHOLE, total=True)
    margin = '=IF(leg_{n}_weather_margin="",N(weather_margin),leg_{n}_weather_margin)*{used}'
    rows.each("margin", "Weather margin", margin, "", "0.0%;;")
    rows.each("steamed", "Distance with the margin", "={miles}*(1+{margin})", "nm", WHOLE, total=True)
    rows.each("steamed_eca", "  of which in an ECA", "=N(leg_{n}_eca_distance)*(1+{margin})", "nm", WHOLE, total=True)
    rows.each("speed", "Speed", "={laden}*laden_speed+{ballast}*ballast_speed", "kn", TWO)
    rows.each("at_sea", "Days at sea", "=IF({used}=1,{steamed}/(24*{speed}),0)", "days", TWO, total=True)
    in_eca = "=IF({used}=1,{steamed_eca}/(24*{speed}),0)"
    rows.each("in_eca", "  of which in an ECA", in_eca, "days", TWO, total=True)
    rows.each("arrival", "Arrives", "={used}*(start_date+{so_far.before}+{at_sea})", "", DAY)
    waiting = "={first_load}*MAX(0,N(laydays)-{arrival})"
    rows.each("waiting", "Waiting for laydays", waiting, "days", TWO, total=True)
    working = "=IF(N(leg_{n}_rate)>0,({load_tonnes}+{discharge_tonnes})/leg_{n}_rate,0)"
    rows.each("working", "Working cargo", working, "days", TWO, total=True)
    factor = '=IF(leg_{n}_terms="",{used},INDEX({terms_factors.all},MATCH(leg_{n}_terms,{terms_names.all},0)))'
    rows.each("factor", "Factor for the terms", factor, "", "0.0000;;")
    turn = '=N(leg_{n}_turn_hours)/24*IF(turn_in_terms="Yes",{factor},1)'
    rows.each("turn", "Turn time", turn, "days", TWO, total=True)
    in_port = "={working}*{factor}+{turn}+N(leg_{n}_extra_days)+{waiting}"
    rows.each("in_port", "Days in port", in_port, "days", TWO, total=True)
    rows.each("so_far", "Days so far", "={so_far.before}+{at_sea}+{in_port}", "days", TWO, before=0)
    rows.each("departure", "Sails", "={used}*(start_date+{so_far})", "", DAY)


def _fuel(rows: Rows) -> None:
    section(rows, "Fuel and port costs")
    rows.each("burn", "Main engine", "={laden}*{laden_burn}+{ballast}*{ballast_burn}", "t/day", TWO)
    rows.each("sea_main", "At sea: main fuel", "=({at_sea}-{in_eca})*{burn}", "t", TWO, total=True)
    rows.each("sea_eca", "At sea: ECA fuel", "={in_eca}*{burn}+{at_sea}*N(sea_gas_oil)", "t", TWO, total=True)
    burnt = "={working}*N(port_working_fuel)+({in_port}-{working})*N(port_idle_fuel)"
    rows.each("port_burn", "In port, besides gas oil", burnt, "t", TWO, total=True)
    rows.each("eca_port", "The port is in an ECA", '=IF(leg_{n}_in_eca="Yes",1,0)', "", COUNT)
    rows.each("port_main", "In port: main fuel", "={port_burn}*(1-{eca_port})", "t", TWO, total=True)
    port_eca = "={port_burn}*{eca_port}+{in_port}*N(port_gas_oil)"
    rows.each("port_eca", "In port: ECA fuel", port_eca, "t", TWO, total=True)
    rows.each("dues", "Canal dues", '=IF(leg_{n}_activity="canal",N(leg_{n}_cost),0)', "$", WHOLE, total=True)
    rows.each("disbursed", "Port costs", "=N(leg_{n}_cost)-{dues}", "$", WHOLE, total=True)


def _scope(rows: Rows) -> None:
    section(rows, "What the EU counts", before="Start")
    rows.each("to_come", "Rows used from here on", "={used}+N({to_come.after})", "", COUNT)
    rows.each("last", "The last leg", "=IF({to_come}=1,{used},0)", "", COUNT)
    rows.each("call", "A port of call: cargo work, or an end", "=MAX({is_load},{is_discharge},{last})", "", COUNT)
    rows.each("eu", "The port is in the EU", '=IF(leg_{n}_in_eu="Yes",1,0)', "", COUNT)
    left = "=IF({call}=1,{eu},{left_eu.before})"
    rows.each("left_eu", "Last call so far was in the EU", left, "", COUNT, before='=IF(start_in_eu="Yes",1,0)')
    rows.each("bound_eu", "Next call is in the EU", "=IF({call}=1,{eu},N({bound_eu.after}))", "", COUNT)
    rows.each("sea_scope", "Scope at sea", "={used}*{one_end}*({left_eu.before}+{bound_eu})", "", SHARE)
    rows.each("port_scope", "Scope in port", "=IF({call}=1,{eu},{sea_scope})", "", SHARE)
    for where, days, end in (("sea", "at_sea", "arrival"), ("port", "in_port", "departure")):
        late = f"=IF({{{days}}}>0,MIN(1,MAX(0,({{{end}}}-{{new_year}})/{{{days}}})),IF({{{end}}}>={{new_year}},1,0))"
        rows.each(f"{where}_late", f"Share of the {where} time in the next year", late, "", SHARE)
    spells = Keys("sea"), Keys("port")
    for year, when in enumerate(("first", "next"), 1):
        for fuel, label in (("main", "Main fuel"), ("eca", "ECA fuel")):
            parts = (
                f"{own(fuel)}*{own.scope}*" + (f"(1-{own.late})" if year == 1 else f"{own.late}") for own in spells
            )
            rows.each(at(fuel, year), f"{label} in scope, {when} year", "=" + "+".join(parts), "t", TWO, total=True)
