"""The Legs sheet: the rotation sailed, a column for each leg."""

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.templates.voyage_estimate.by_leg import COUNT, DAY, TWO, WHOLE, section


def lay_out(rows: Rows) -> None:
    _cargo(rows)
    _time(rows)
    _fuel(rows)
    _money(rows)


def _cargo(rows: Rows) -> None:
    section(rows, "Cargo", before="Start")
    rows.each("parcel", "Tonnes typed", "=N(leg_{n}_tonnes)", "t", WHOLE)
    for work in ("load", "discharge"):
        shares = f"=IF({{parcel}}=0,{{is_{work}}},0)"
        rows.each(f"{work}_shares", "  and takes a share of the rest", shares, "", COUNT, total=True)
        rest = f"={{intake}}-SUMPRODUCT({{is_{work}.all}},{{parcel.all}})"
        rows.single(f"{work}_rest", "  The rest", rest, "t", style.WHOLE)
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
    margin = '=IF(leg_{n}_weather_margin="",N(weather_margin),leg_{n}_weather_margin)*{used}'
    rows.each("margin", "Weather margin", margin, "", "0.0%;;")
    rows.each("steamed", "Distance with the margin", "={miles}*(1+{margin})", "nm", WHOLE, total=True)
    rows.each("steamed_eca", "  of which in an ECA", "={eca_miles}*(1+{margin})", "nm", WHOLE, total=True)
    rows.each("speed", "Speed", "={laden}*{used_laden_speed}+{ballast}*{used_ballast_speed}", "kn", TWO)
    rows.each("at_sea", "Days at sea", "=IF({used}=1,{steamed}/(24*{speed}),0)", "days", TWO, total=True)
    in_eca = "=IF({used}=1,{steamed_eca}/(24*{speed}),0)"
    rows.each("in_eca", "  of which in an ECA", in_eca, "days", TWO, total=True)
    rows.each("sea_days", "The passage, with any canal", "={at_sea}+{canal}", "days", TWO, total=True)
    rows.each("arrival", "Arrives", "={used}*(start_date+{so_far.before}+{sea_days})", "", DAY)
    waiting = "={first_load}*MAX(0,N(laydays)-{arrival})"
    rows.each("waiting", "Waiting for laydays", waiting, "days", TWO, total=True)
    rows.each("has_rate", "The port has a rate", "=IF(N(leg_{n}_rate)>0,1,0)", "", COUNT)
    rows.each("queue", "Waiting for the berth", "={has_rate}*N(leg_{n}_extra_days)", "days", TWO, total=True)
    rows.each("wait_days", "Days off the port", "={waiting}+{queue}", "days", TWO, total=True)
    rows.each("berths", "Berths", "={arrival}+{wait_days}", "", DAY)
    working = "=IF({has_rate}=1,({load_tonnes}+{discharge_tonnes})/leg_{n}_rate,0)"
    rows.each("working", "Working cargo", working, "days", TWO, total=True)
    factor = '=IF(leg_{n}_terms="",{used},INDEX({terms_factors.all},MATCH(leg_{n}_terms,{terms_names.all},0)))'
    rows.each("factor", "Factor for the terms", factor, "", "0.0000;;")
    turn = '=N(leg_{n}_turn_hours)/24*IF(turn_in_terms="Yes",{factor},1)'
    rows.each("turn", "Turn time", turn, "days", TWO, total=True)
    at_berth = "={working}*{factor}+{turn}+N(leg_{n}_extra_days)-{queue}"
    rows.each("port_days", "Days in the port", at_berth, "days", TWO, total=True)
    rows.each("in_port", "All days not steaming", "={canal}+{wait_days}+{port_days}", "days", TWO, total=True)
    rows.each("so_far", "Days so far", "={so_far.before}+{at_sea}+{in_port}", "days", TWO, before=0)
    rows.each("departure", "Sails", "={used}*(start_date+{so_far})", "", DAY)
    rows.each("to_come", "Rows used from here on", "={used}+N({to_come.after})", "", COUNT)
    rows.each("last", "The last leg", "=IF({to_come}=1,{used},0)", "", COUNT)


def _fuel(rows: Rows) -> None:
    section(rows, "Fuel")
    rows.each("burn", "Main engine", "={laden}*{laden_burn}+{ballast}*{ballast_burn}", "t/day", TWO)
    main = "=({at_sea}-{in_eca})*{burn}+{canal}*{used_port_idle_fuel}"
    rows.each("sea_main", "At sea: main fuel", main, "t", TWO, total=True)
    eca = "={in_eca}*{burn}+{at_sea}*{used_sea_gas_oil}+{canal}*{used_port_gas_oil}"
    rows.each("sea_eca", "At sea: ECA fuel", eca, "t", TWO, total=True)
    in_port = "={working}*{used_port_working_fuel}+({port_days}-{working})*{used_port_idle_fuel}"
    for spell, title, burnt in (
        ("wait", "Waiting", "={wait_days}*{used_port_idle_fuel}"),
        ("port", "In port", in_port),
    ):
        own = Keys(spell)
        rows.each(own.burn, f"{title}, besides gas oil", burnt, "t", TWO, total=True)
        rows.each(own.main, f"{title}: main fuel", f"={own.burn}*(1-{at.eca_port})", "t", TWO, total=True)
        eca = f"={own.burn}*{at.eca_port}+{own.days}*{at.used_port_gas_oil}"
        rows.each(own.eca, f"{title}: ECA fuel", eca, "t", TWO, total=True)


def _money(rows: Rows) -> None:
    section(rows, "Ports, canals and part cargoes")
    rows.each("disbursed", "Port costs", "=N(leg_{n}_cost)*(1-{is_canal})", "$", WHOLE, total=True)
    rows.each("dues", "Canal dues", "=N(leg_{n}_cost)*{is_canal}+N(leg_{n}_canal_dues)", "$", WHOLE, total=True)
    rows.each("is_part", "It has its own freight", '=IF(leg_{n}_freight="",0,1)', "", COUNT)
    tonnes = "={is_part}*({load_tonnes}+{discharge_tonnes})"
    rows.each("part_tonnes", "Tonnes of that part cargo", tonnes, "t", WHOLE, total=True)
    rows.each("part_freight", "Its freight", "={part_tonnes}*N(leg_{n}_freight)", "$", WHOLE, total=True)
