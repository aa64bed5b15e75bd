"""Workings for the voyage at other speeds.

Speed changes only the days at sea, the fuel burnt there and the wait for laydays. So the rotation is boiled down
to a few sums for each condition, from which any speed costs one short formula.
"""

from collections.abc import Mapping, Sequence

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.templates.voyage_estimate import by_leg
from shipecon_workbooks.templates.voyage_estimate.inputs import TABLE_ROWS
from shipecon_workbooks.templates.voyage_estimate.sums.carbon import CHARGES
from shipecon_workbooks.templates.voyage_estimate.sums.money import line
from shipecon_workbooks.templates.voyage_estimate.sums.ship import consumption

STEPS = 7  # speeds in the what-if table
BEST, CII, TYPED = STEPS + 1, STEPS + 2, STEPS + 3  # the other cases
_ROUNDS = 5  # each about squares the error in TCE
_HALVINGS = 12
_CONDITIONS = ("ballast", "laden")


def lay_out_rates(rows: Rows) -> None:
    """What a tonne and an idle day cost on each leg, with the owner's carbon."""
    by_leg.section(rows, "Rates for the what-ifs")
    for spell, title in by_leg.SPELLS.items():
        for fuel, words in by_leg.FUELS.items():
            carbon = "+".join(f'IF({charge}_paid_by="owner",{at(spell, fuel, charge)},0)' for charge in CHARGES)
            formula = f"={at.used}*({at(fuel, 'margin')}+{carbon})"
            rows.each(at(spell, fuel, "price"), f"{title}: a tonne of {words}", formula, "$/t", by_leg.TWO)
    prices = {spell: [at(spell, fuel, "price") for fuel in by_leg.FUELS] for spell in by_leg.SPELLS}
    _rates(rows, "cost", "Cost", "$", prices, f"+{line.daily_sundries}")
    _rates(rows, "co2", "CO2", "t", dict.fromkeys(by_leg.SPELLS, (at.co2[1], at.co2[2])), "")
    delay = f"=IF({at.has_rate}=1,{at.idle_cost},{_idle_day(*prices['port'])}+{line.daily_sundries})"
    rows.each("delay_cost", "Cost of one more extra day", delay, "$", by_leg.TWO)


def _idle_day(main: object, eca: object) -> str:
    return f"{at.used_port_idle_fuel}*IF({at.eca_port}=1,{eca},{main})+{at.used_port_gas_oil}*{eca}"


def _rates(
    rows: Rows, measure: str, title: str, unit: str, a_tonne: Mapping[str, Sequence[object]], daily: str
) -> None:
    """`a_tonne` is the measure of a tonne of main fuel and of ECA fuel, in each spell."""
    main, eca = a_tonne["sea"]
    engine = f"=({at.steamed}-{at.steamed_eca})*{main}+{at.steamed_eca}*{eca}"
    rows.each(at("engine", measure), f"{title} of a tonne, times miles", engine, f"{unit} nm/t", by_leg.WHOLE)
    other = f"={at.steamed}*({at.used_sea_gas_oil}*{eca}{daily})"
    rows.each(at("other", measure), f"{title} of the rest of a sea day, times miles", other, "", by_leg.WHOLE)
    in_canal = f"{at.canal}*({at.used_port_idle_fuel}*{main}+{at.used_port_gas_oil}*{eca}{daily})"
    idle = f"={at.used}*({_idle_day(*a_tonne['wait'])}{daily})"
    rows.each(at("idle", measure), f"{title} of a day's wait", idle, unit, by_leg.TWO)
    main, eca = a_tonne["port"]
    stay = f"={in_canal}+{at.queue}*{at('idle', measure)}+{at.port_main}*{main}+{at.port_eca}*{eca}"
    stay += daily and f"{daily}*{at.port_days}"
    rows.each(
        at("stay", measure), f"{title} of the days that speed does not change", stay, unit, by_leg.WHOLE, total=True
    )


def lay_out(rows: Rows) -> None:
    _sums(rows)
    _cases(rows)
    _best_speeds(rows)
    _cii_speed(rows)


def _wait(speed: object) -> str:
    return f"MAX(0,{{to_laydays}}-{{approach_miles}}/(24*{speed}))"


def _days(condition: str, speed: object) -> str:
    return f"{{{condition}_miles}}/(24*{speed})" + (f"+{_wait(speed)}" if condition == "ballast" else "")


def _spent(measure: str, condition: str, speed: object, burn: str) -> str:
    at_sea = f"({{{condition}_engine_{measure}}}*{burn}+{{{condition}_other_{measure}}})/(24*{speed})"
    return at_sea + (f"+{{wait_{measure}}}*{_wait(speed)}" if condition == "ballast" else "")


def _sums(rows: Rows) -> None:
    def total(key: str, label: str, where: str, what: str, unit: str = "") -> None:
        rows.single(key, label, f"=SUMPRODUCT({{{where}.all}},{{{what}.all}})", unit, style.WHOLE)

    rows.section("The rotation, boiled down")
    for condition in _CONDITIONS:
        title = condition.title()
        total(f"{condition}_miles", f"{title} miles, with the margin", condition, "steamed", "nm")
        for measure, word in (("cost", "cost"), ("co2", "CO2")):
            total(
                f"{condition}_engine_{measure}",
                f"{title}: {word} of a tonne, times miles",
                condition,
                f"engine_{measure}",
            )
            total(
                f"{condition}_other_{measure}",
                f"{title}: other {word} a day, times miles",
                condition,
                f"other_{measure}",
            )
    total("approach_miles", "Miles to the first load port, with the margin", "approach", "steamed", "nm")
    total("wait_cost", "Cost of a day's wait there", "first_load", "idle_cost", "$")
    total("wait_co2", "CO2 of a day's wait there", "first_load", "idle_co2", "t")
    stops = "=SUMPRODUCT({approach.all},{in_port.all})-SUMPRODUCT({first_load.all},{in_port.all}-{canal.all})"
    rows.single("stops", "Stops on the way there", stops, "days")
    rows.single("to_laydays", "Days at sea until laydays", "=MAX(0,N(laydays)-start_date-{stops})", "days")
    last_moment = "=N(cancelling)+IF(N(cancelling)=INT(N(cancelling)),1,0)"
    rows.single("last_moment", "Cancelling runs until", last_moment, "", '[>1]d mmm hh:mm;""')
    rows.single("load_arrival", "She is there on", "=SUMPRODUCT({first_load.all},{arrival.all})", "", by_leg.DAY)
    late = "=IF(N(cancelling)>0,MAX(0,ROUND({load_arrival}-{last_moment},6)),0)"
    rows.single("late", "She is late by", late, "days")
    left = "({last_moment}-start_date-{stops})"
    needed = f'=IF(N(cancelling)=0,0,IF({left}>0,{{approach_miles}}/(24*{left}),"too late"))'
    rows.single("needed", "Ballast speed needed for cancelling", needed, "kn")
    in_time = "=IF(ISNUMBER({needed}),MIN({ballast_top},MAX({ballast_bottom},{needed})),{ballast_top})"
    rows.single("in_time", "Slowest ballast speed that is in time", in_time, "kn")
    no_wait = "IF({to_laydays}>0,{approach_miles}/(24*{to_laydays}),{ballast_top})"
    rows.single(
        "no_wait", "Fastest with no wait for laydays", f"=MIN({{ballast_top}},MAX({{in_time}},{no_wait}))", "kn"
    )
    rows.single("fixed_days", "Days that speed does not change", "={in_port.total}-{waiting.total}", "days")
    cheaper = f"={at.main_burnt}*{at.main_margin}+{at.eca_burnt}*{at.eca_margin}-{line.bunker_cost}"
    rows.single("cheaper", "Saved by earlier fuel, against the last tonne's price", cheaper, "$", style.WHOLE)
    costs = f"{line.port_costs}-{line.canal_costs}-{line.fixed_sundries}-{at.stay_cost.total}"
    fixed = f"={line.net_revenue}+{at.cheaper}-{costs}"
    rows.single("fixed_earnings", "Earnings that speed does not change", fixed, "$", style.WHOLE)


def _cases(rows: Rows) -> None:
    rows.section("The voyage at other speeds", [*range(1, STEPS + 1), "Best", "For CII", "As typed"])
    for condition in _CONDITIONS:
        bottom, top, title = f"{{{condition}_bottom}}", f"{{{condition}_top}}", condition.title()
        speeds = [f"={bottom}+({top}-{bottom})*{step}/{STEPS - 1}" for step in range(STEPS)]
        speeds += [
            f"={{{condition}_chosen[{_ROUNDS}]}}",
            f"=MIN({top},MAX({bottom},{{cii_cap}}))",
            f"={at('used', condition, 'speed')}",
        ]
        speed, burn = f"{{case_{condition}_speed}}", f"{{case_{condition}_burn}}"
        rows.each(f"case_{condition}_speed", f"{title} speed", speeds, "kn")
        rows.each(f"case_{condition}_burn", "  Consumption", "=" + consumption(condition, speed), "t/day")
        rows.each(f"case_{condition}_days", "  Days", "=" + _days(condition, speed), "days")
        rows.each(f"case_{condition}_cost", "  Cost", "=" + _spent("cost", condition, speed, burn), "$", style.WHOLE)
    tce = (
        "=({fixed_earnings}-{case_ballast_cost}-{case_laden_cost})/({fixed_days}+{case_ballast_days}+{case_laden_days})"
    )
    rows.each("case_tce", "TCE", tce, "$/day", style.WHOLE)


def tce_at(ballast_case: int, laden_case: int) -> str:
    cost, days = (f"{{case_ballast_{x}[{ballast_case}]}}+{{case_laden_{x}[{laden_case}]}}" for x in ("cost", "days"))
    return f"({{fixed_earnings}}-({cost}))/({{fixed_days}}+{days})"


def _best_speeds(rows: Rows) -> None:
    """Greatest TCE is least cost with each day priced at that TCE, so each round prices days at the last one's."""
    rounds = range(1, _ROUNDS + 1)
    rows.section(
        "Best speeds: each round prices a day at the last round's TCE",
        [f"Round {round_number}" for round_number in rounds],
    )
    for condition in _CONDITIONS:
        scores = [f"{{{condition}_score_{round_number}.all}}" for round_number in rounds]
        rows.each(
            f"{condition}_piece",
            f"{condition.title()}: cheapest piece",
            [f"=MATCH(MIN({s}),{s},0)" for s in scores],
            "",
            "0",
        )
        for key, what, unit in (
            ("chosen", "speed", "kn"),
            ("chosen_days", "days", "days"),
            ("chosen_cost", "cost", "$"),
        ):
            picked = [
                f"=INDEX({{{condition}_{what}_{round_number}.all}},{{{condition}_piece}})" for round_number in rounds
            ]
            rows.each(f"{condition}_{key}", f"  Its {what}", picked, unit, style.WHOLE if unit == "$" else style.TWO)
    earned = "({fixed_earnings}-{ballast_chosen_cost}-{laden_chosen_cost})"
    tce = f"={earned}/({{fixed_days}}+{{ballast_chosen_days}}+{{laden_chosen_days}})"
    rows.each("round_tce", "TCE", tce, "$/day", before=f"={line.tce}")
    _pieces(rows, "ballast", [("{in_time}", "{no_wait}"), ("{no_wait}", "{ballast_top}")])
    _pieces(rows, "laden", [("{laden_bottom}", "{laden_top}")])


def _pieces(rows: Rows, condition: str, ranges: list[tuple[str, str]]) -> None:
    """Within a piece one power law holds, so Asano's formula gives its best speed. In a second range she waits."""
    own = Keys(condition)
    pieces = [(waits, *ends, point) for waits, ends in enumerate(ranges) for point in range(1, TABLE_ROWS)]
    rows.section(f"Best {condition} speed on each piece of the curve", list(range(1, len(pieces) + 1)))
    starts = [f"=MIN({high},MAX({low},{own.speeds[k]}))" if k > 1 else f"={low}" for _, low, high, k in pieces]
    rows.each(own.start, "From", starts, "kn")
    rows.each(own.end, "To", [f"=MIN({high},MAX({low},{own.speeds[k + 1]}))" for _, low, high, k in pieces], "kn")
    rows.each(own.start_burn, "Consumption at its start", "=" + consumption(condition, own.start), "t/day")
    power = f"=INDEX({own.powers.all},MATCH(MAX({own.start},{own.speeds[1]}),{own.speeds.all},1))"
    rows.each(own.power, "Exponent", power)
    idle = [f"={at.approach_miles}*{waits}" for waits, *_ in pieces]
    rows.each(own.idle, "Miles on which speed only adds waiting", idle, "nm", by_leg.WHOLE)
    for round_number in range(1, _ROUNDS + 1):
        day, speed, days, cost = (
            at.round_tce[round_number - 1],
            own("speed", round_number),
            own("days", round_number),
            own("cost", round_number),
        )
        time = f"MAX(0,{own.other_cost}+{day}*{own.miles}-({day}+{at.wait_cost})*{own.idle})"
        free = f"{own.start}*({time}/(({own.power}-1)*{own.engine_cost}*{own.start_burn}))^(1/{own.power})"
        within = f"=IF({own.engine_cost}>0,MIN({own.end},MAX({own.start},{free})),{own.end})"
        rows.each(speed, f"Round {round_number}: speed", within, "kn")
        rows.each(days, "  Days", "=" + _days(condition, speed), "days")
        burn = f"{own.start_burn}*({speed}/{own.start})^{own.power}"
        rows.each(cost, "  Cost", "=" + _spent("cost", condition, speed, burn), "$", style.WHOLE)
        rows.each(own("score", round_number), "  Cost with the days priced", f"={cost}+{day}*{days}", "$", style.WHOLE)


def _cii_speed(rows: Rows) -> None:
    rows.section("Fastest speed for the CII rating, by halving", ["Slowest", "Fastest", *range(1, _HALVINGS + 1)])
    allowed = "=IFERROR(INDEX({tops.all},MATCH(cii_target,{ratings.all},0))*{work},0)"
    rows.single("co2_allowed", "CO2 that the rating allows", allowed, "t", style.WHOLE)
    trials = ["={keeps.before}", "={breaks.before}", *["=({keeps.before}+{breaks.before})/2"] * _HALVINGS]
    rows.each("trial", "Speed tried", trials, "kn", style.THREE)
    for condition in _CONDITIONS:
        speed = f"{{trial_{condition}}}"
        within = f"=MIN({{{condition}_top}},MAX({{{condition}_bottom}},{{trial}}))"
        rows.each(f"trial_{condition}", f"  {condition.title()} speed, within its table", within, "kn")
        co2 = _spent("co2", condition, speed, consumption(condition, speed))
        rows.each(f"trial_{condition}_co2", "  Its CO2", f"={co2}", "t", style.WHOLE)
    kept = "=IF({stay_co2.total}+{trial_ballast_co2}+{trial_laden_co2}<={co2_allowed},1,0)"
    rows.each("kept", "The rating is kept", kept, "", "0")
    keeps, slowest = "=IF({kept}=1,{trial},{keeps.before})", "=MIN({ballast_bottom},{laden_bottom})"
    rows.each("keeps", "Fastest known to keep it", keeps, "kn", style.THREE, before=slowest)
    breaks, fastest = "=IF({kept}=1,{breaks.before},{trial})", "=MAX({ballast_top},{laden_top})"
    rows.each("breaks", "Slowest known to lose it", breaks, "kn", style.THREE, before=fastest)
    rows.single("cii_cap", "The speed, rounded down", f"=ROUNDDOWN({{keeps[{_HALVINGS + 2}]}},2)", "kn")
