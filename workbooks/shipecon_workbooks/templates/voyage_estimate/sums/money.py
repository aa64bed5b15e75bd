"""The Sum sheet: what the rotation earns as a voyage, and as a time-charter trip."""

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Key, Keys, at
from shipecon_workbooks.templates.voyage_estimate.by_leg import FUELS, SHARE, SPELLS, WHOLE, section
from shipecon_workbooks.templates.voyage_estimate.sums.bunkers import over_all_lots
from shipecon_workbooks.templates.voyage_estimate.sums.carbon import CHARGES

line = Keys("sum")
KEPT_OF_FREIGHT = "(1-N(address_commission)-N(brokerage)-N(freight_tax))"


def lay_out(rows: Rows) -> None:
    _voyage(rows)
    _before_delivery(rows)
    _trip(rows)


def _put(rows: Rows, key: str, label: str, formula: str, unit: str = "$") -> None:
    rows.single(line(key), label, f"={formula}", unit, style.WHOLE if unit in ("$", "$/day", "t") else style.TWO)


def _sundries(days: Key) -> str:
    return f"{line.fixed_sundries}+{line.daily_sundries}*{days}"


def _voyage(rows: Rows) -> None:
    rows.section("Sundries. The voyage, the trip and the what-ifs all take them from here")
    _put(rows, "fixed_sundries", "Once a voyage", "N(hold_cleaning)+N(other_costs)")
    _put(rows, "daily_sundries", "By the day", f"N(cve)/{at.month}", "$/day")
    rows.section("As a voyage")
    _put(rows, "voyage_days", "Days", "{at_sea.total}+{in_port.total}", "days")
    _put(rows, "main_cargo", "Tonnes at the freight on Estimate", "{intake}-{part_tonnes.total}", "t")
    _put(rows, "gross_freight", "Gross freight", f"{line.main_cargo}*N(freight)+{at.part_freight.total}+N(lump_sum)")
    _put(rows, "demurrage_earned", "Demurrage", "N(demurrage)+N(demurrage_rate)*{queue.total}")
    _put(rows, "other_revenue", "Demurrage and ballast bonus", f"{line.demurrage_earned}+N(ballast_bonus)")
    revenue = f"{line.gross_freight}+{line.other_revenue}"
    _put(rows, "commissions", "Commissions", f"({revenue})*(N(address_commission)+N(brokerage))")
    _put(rows, "tax_cost", "Freight tax", f"{line.gross_freight}*N(freight_tax)")
    _put(rows, "net_revenue", "Net revenue", f"{revenue}-{line.commissions}-{line.tax_cost}-N(despatch)")
    _put(rows, "bunker_cost", "Bunkers", "{main_cost}+{eca_cost}")
    _put(rows, "port_costs", "Ports", "{disbursed.total}")
    _put(rows, "canal_costs", "Canals", "{dues.total}")
    for charge, title in CHARGES.items():
        _put(rows, f"{charge}_cost", f"{title}, the owner's", f'IF({charge}_paid_by="owner",{at(charge, "all")},0)')
    _put(rows, "sundry_costs", "Sundries", _sundries(line.voyage_days))
    _put(rows, "voyage_costs", "Voyage costs", f"SUM({line.bunker_cost}:{line.sundry_costs})")
    _put(rows, "voyage_earnings", "Earnings before hire", f"{line.net_revenue}-{line.voyage_costs}")
    _put(rows, "tce", "Net TCE", f"{line.voyage_earnings}/{line.voyage_days}", "$/day")
    _put(rows, "gross_tce", "Gross TCE", f"{line.tce}/(1-N(tc_commission))", "$/day")
    _put(rows, "hire_payable", "Gross hire that leaves no profit", f"{line.tce}/(1-N(hire_commission))", "$/day")
    _put(rows, "net_hire", "Net hire", "hire*(1-N(hire_commission))", "$/day")
    _put(rows, "hire_cost", "Hire for the voyage", f"{line.net_hire}*{line.voyage_days}")
    _put(rows, "profit", "Profit after hire", f"{line.voyage_earnings}-{line.hire_cost}")
    wanting = f'(IF(target_tce="",{line.net_hire},target_tce)*{line.voyage_days}-{line.voyage_earnings})'
    whole = f"{line.gross_freight}-{at.part_freight.total}+{wanting}/{KEPT_OF_FREIGHT}"
    _put(rows, "break_even_lump_sum", "Freight that earns the hire or target, as one sum", whole)
    rate = f"({line.break_even_lump_sum}-IF(N(freight)>0,N(lump_sum),0))/{line.main_cargo}"
    _put(rows, "break_even_freight", "  and as a rate", rate, "$/t")


def _before_delivery(rows: Rows) -> None:
    section(rows, "On a trip: what comes before delivery, and stays the owner's")
    early = "IF({wait_days}>0,{waiting}/{wait_days},0)"
    shares = {"sea": "{approach}", "wait": f"IF({at.first_load}=1,{early},{at.approach})"}
    for spell, title in SPELLS.items():
        share = shares.get(spell, "({approach}-{first_load})")
        rows.each(at(spell, "own"), f"{title}: share", f"={at.aps}*{share}", "", SHARE)
    for key, label, unit in (
        ("days", "Days", "days"),
        *((fuel, f"Burnt: {words}", "t") for fuel, words in FUELS.items()),
    ):
        total = "+".join(f"SUMPRODUCT({at(spell, 'own').all},{at(spell, key).all})" for spell in SPELLS)
        rows.single(at(key, "approach"), label, f"={total}", unit)
    for spell, title in SPELLS.items():
        charges = "+".join(
            f"{at(spell, fuel)}*({'+'.join(str(at(spell, fuel, charge)) for charge in CHARGES)})" for fuel in FUELS
        )
        rows.each(at(spell, "carbon"), f"{title}: carbon", f"={at(spell, 'own')}*({charges})", "$", WHOLE, total=True)
    dues = "={sea_own}*N(leg_{n}_canal_dues)+{port_own}*N(leg_{n}_cost)"
    rows.each("own_dues", "Ports and canals", dues, "$", WHOLE, total=True)


def _trip(rows: Rows) -> None:
    rows.section("As a time-charter trip")
    fuels = map(Keys, FUELS)
    fuel = "+".join(f"{own.approach}*{own.price}+{over_all_lots(own.approach_taken, own.over)}" for own in fuels)
    _put(rows, "trip_fuel", "Bunkers before delivery", fuel)
    carbon = "+".join(at(spell, "carbon").total for spell in SPELLS)
    sundries = _sundries(at.days_approach)
    _put(rows, "trip_costs", "All the owner's costs", f"{line.trip_fuel}+{at.own_dues.total}+{carbon}+{sundries}")
    _put(rows, "trip_days", "Days on hire", f"{line.voyage_days}-{at.days_approach}", "days")
    kept = "(1-N(trip_commission))"
    earnings = f"(N(trip_hire)*{line.trip_days}+N(trip_bonus))*{kept}-{line.trip_costs}"
    _put(rows, "trip_earnings", "Earnings before her own hire", earnings)
    _put(rows, "trip_tce", "Net TCE, over all days", f"{line.trip_earnings}/{line.voyage_days}", "$/day")
    _put(rows, "trip_profit", "Profit after her own hire", f"{line.trip_earnings}-{line.hire_cost}")
    equal = f"(({line.voyage_earnings}+{line.trip_costs})/{kept}-N(trip_bonus))/{line.trip_days}"
    _put(rows, "equal_trip_hire", "Trip hire that earns what the voyage does", equal, "$/day")
