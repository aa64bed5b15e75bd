"""Workings for the ship: her intake and her two fuel curves."""

from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.templates.voyage_estimate.inputs import TABLE_ROWS


def consumption(condition: str, speed: object) -> str:
    """The formula for t/day at a speed."""
    own = Keys(condition)
    piece = f"MATCH(MAX({speed},{own.speeds[1]}),{own.speeds.all},1)"
    return f"INDEX({own.burns.all},{piece})*({speed}/INDEX({own.speeds.all},{piece}))^INDEX({own.powers.all},{piece})"


def lay_out(rows: Rows) -> None:
    rows.section("Ship")
    _intake(rows)
    for condition in CONDITIONS:
        _curve(rows, condition)


def _intake(rows: Rows) -> None:
    deducted = "={used_deadweight}-{used_constants}-{used_bunkers_on_board}-{used_fresh_water}"
    rows.single("at_summer", "Deadweight less constants, bunkers and water", deducted, "t")
    rows.single("a_metre", "Tonnes for a metre of draft", "=100*{used_tpc}", "t/m")
    rows.single("mark_gap", "Between load lines", "={used_summer_draft}*{mark_spacing}", "m", style.THREE)
    allowance = "IF(N(fresh_water_allowance)>0,fresh_water_allowance/1000,{mark_gap})"
    sinkage = f"={allowance}*({{sea_water}}-water_density)/({{sea_water}}-{{fresh}})"
    rows.single("sinkage", "Dock water allowance", sinkage, "m", style.THREE)
    rows.single("offered", "Quantity with its tolerance", "=N(quantity)*(1+N(tolerance))", "t")
    rows.section("Intake", ["deadweight", "draft", "grain capacity", "contract"])
    rows.key_heads("limit_names")
    limits = [
        "={at_summer}+INDEX({marks.all},MATCH(load_line,{mark_names.all},0))*{mark_gap}*{a_metre}",
        '=IF(N(max_draft)>0,{at_summer}-({used_summer_draft}-max_draft+{sinkage})*{a_metre},"")',
        '=IF({used_stowage_factor}*{used_grain_capacity}>0,{used_grain_capacity}/{used_stowage_factor},"")',
        '=IF(N(max_cargo)>0,IF({offered}>0,MIN({offered},max_cargo),max_cargo),IF({offered}>0,{offered},""))',
    ]
    rows.each("limits", "Cargo that each limit allows", limits, "t", style.WHOLE)
    rows.single("intake", "The least of them", "=MIN({limits.all})", "t", style.WHOLE)
    rows.single("binding", "  which is", "=INDEX({limit_names.all},MATCH({intake},{limits.all},0))")


def _curve(rows: Rows, condition: str) -> None:
    points, own = range(1, TABLE_ROWS + 1), Keys(condition)
    rows.section(f"{condition.title()} fuel curve", list(points))
    rows.single(own.count, "Rows", f'=COUNTIF({own.given_speed.all},">0")', "", "0")
    in_order = f"=LARGE({own.given_speed.all},MAX(1,{own.count}+1-{at.n}))"
    rows.each(own.speeds, "Speed, in order; the last repeats", in_order, "kn")
    burn = f"=INDEX({own.given_consumption.all},MATCH({own.speeds},{own.given_speed.all},0))"
    rows.each(own.burns, "Consumption", burn, "t/day")
    slope = f"LN({own.burns.after}/{own.burns})/LN({own.speeds.after}/{own.speeds})"
    power = f"=IF({at.n}<{own.count},{slope},{own.powers.before})"
    single = "=IF(N(exponent)>0,exponent,{cube})"
    rows.each(own.powers, "Exponent from this speed up", power, "", style.THREE, before=single)
    rows.single(own.top, "Fastest for the what-ifs", f"=MAX({own.speeds.all})", "kn")
    of_one_row = f"IF(N(min_speed)>0,min_speed,{own.top}*{at.slowest_share})"
    least = f"IF({own.count}>1,MAX({own.speeds[1]},N(min_speed)),{of_one_row})"
    rows.single(own.bottom, "Slowest for the what-ifs", f"=MIN({own.top},{least})", "kn")
    rows.single(
        own.burn,
        "Consumption at the speed in use",
        "=" + consumption(condition, at("used", condition, "speed")),
        "t/day",
    )
