"""Workings for the ship: her particulars, her intake and her two fuel curves."""

from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.templates.voyage_estimate.factors import TABLE_ROWS


def consumption(condition: str, speed: object) -> str:
    """The formula for t/day at a speed."""
    own = Keys(condition)
    piece = f"MATCH(MAX({speed},{own.speeds[1]}),{own.speeds.all},1)"
    return f"INDEX({own.burns.all},{piece})*({speed}/INDEX({own.speeds.all},{piece}))^INDEX({own.powers.all},{piece})"


def _standard(key: str) -> str:
    return f"IF({at.standard}>0,INDEX({at('standard', key).all},{at.standard}),0)"


def lay_out(rows: Rows) -> None:
    rows.section("Ship")
    rows.one("standard", "Standard ship (0: none)", "=IFERROR(MATCH(standard_ship,{ship_names.all},0),0)", "", "0")
    for name, label, unit in (
        ("deadweight", "Deadweight", "t"),
        ("summer_draft", "Summer draft", "m"),
        ("tpc", "TPC", "t/cm"),
        ("grain_capacity", "Grain capacity", "m3"),
    ):
        rows.one(f"used_{name}", label, f"=IF(N({name})>0,{name},{_standard(name)})", unit)
    _intake(rows)
    for condition in CONDITIONS:
        _curve(rows, condition)


def _intake(rows: Rows) -> None:
    deducted = "={used_deadweight}-N(constants)-N(bunkers_on_board)-N(fresh_water)"
    rows.one("at_summer", "Deadweight less constants, bunkers and water", deducted, "t")
    rows.one("a_metre", "Tonnes for a metre of draft", "=100*{used_tpc}", "t/m")
    rows.one("mark_gap", "Between load lines", "={used_summer_draft}*{mark_spacing}", "m", style.THREE)
    allowance = "IF(N(fresh_water_allowance)>0,fresh_water_allowance/1000,{mark_gap})"
    sinkage = f"={allowance}*({{sea_water}}-water_density)/({{sea_water}}-{{fresh}})"
    rows.one("sinkage", "Dock water allowance", sinkage, "m", style.THREE)
    rows.section("Intake", ["deadweight", "draft", "grain capacity", "contract"])
    rows.key_heads("limit_names")
    limits = [
        "={at_summer}+INDEX({marks.all},MATCH(load_line,{mark_names.all},0))*{mark_gap}*{a_metre}",
        '=IF(N(max_draft)>0,{at_summer}-({used_summer_draft}-max_draft+{sinkage})*{a_metre},"")',
        '=IF(N(stowage_factor)>0,{used_grain_capacity}/stowage_factor,"")',
        '=IF(N(max_cargo)>0,max_cargo,"")',
    ]
    rows.each("limits", "Cargo that each limit allows", limits, "t", style.WHOLE)
    rows.one("intake", "The least of them", "=MIN({limits.all})", "t", style.WHOLE)


def _curve(rows: Rows, condition: str) -> None:
    points, own = range(1, TABLE_ROWS + 1), Keys(condition)
    rows.section(f"{condition.title()} fuel curve", list(points))
    typed = "+".join(f"N({condition}_{what}_{point})" for what in ("speed", "consumption") for point in points)
    rows.one(own.typed, "Her own table is typed", f"=IF({typed}>0,1,0)", "", "0")
    for what, unit in (("speed", "kn"), ("consumption", "t/day")):
        names = [f"{condition}_{what}_{point}" for point in points]
        given = [f"=IF({own.typed}=1,N({name}),{_standard(name)})" for name in names]
        rows.each(own("given", what), f"As given: {what}", given, unit, "0.00;;")
    rows.one(own.count, "Rows", f'=COUNTIF({own.given_speed.all},">0")', "", "0")
    in_order = f"=LARGE({own.given_speed.all},MAX(1,{own.count}+1-{at.n}))"
    rows.each(own.speeds, "Speed, in order; the last repeats", in_order, "kn")
    burn = f"=INDEX({own.given_consumption.all},MATCH({own.speeds},{own.given_speed.all},0))"
    rows.each(own.burns, "Consumption", burn, "t/day")
    slope = f"LN({own.burns.after}/{own.burns})/LN({own.speeds.after}/{own.speeds})"
    power = f"=IF({at.n}<{own.count},{slope},{own.powers.before})"
    single = "=IF(N(exponent)>0,exponent,{cube})"
    rows.each(own.powers, "Exponent from this speed up", power, "", style.THREE, before=single)
    rows.one(own.top, "Fastest for the what-ifs", f"=MAX({own.speeds.all})", "kn")
    of_one_row = f"IF(N(min_speed)>0,min_speed,{own.top}*{at.slowest_share})"
    least = f"IF({own.count}>1,MAX({own.speeds[1]},N(min_speed)),{of_one_row})"
    rows.one(own.bottom, "Slowest for the what-ifs", f"=MIN({own.top},{least})", "kn")
    rows.one(own.burn, "Consumption at the speed typed", "=" + consumption(condition, f"{condition}_speed"), "t/day")
