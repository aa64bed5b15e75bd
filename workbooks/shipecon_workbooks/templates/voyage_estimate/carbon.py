"""The Emissions sheet: CII, and the EU's two charges by year and by leg."""

from shipecon.internal.emissions import RATINGS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows, gated
from shipecon_workbooks.templates.voyage_estimate import legs

_FUELS = ("main", "eca")


def lay_out(rows: Rows) -> None:
    _by_leg(rows)
    _cii(rows)
    _by_year(rows)
    _fuels(rows)


def _by_leg(rows: Rows) -> None:
    legs.section(rows, "EU charges by leg and year, whoever pays")
    for charge, title in (("ets", "EU ETS"), ("fueleu", "FuelEU")):
        for year in (1, 2):
            cost = "+".join(f"{{{fuel}_{year}}}*{{{fuel}_{charge}[{year}]}}" for fuel in _FUELS)
            label = f'="{title}, "&{{year[{year}]}}'
            rows.each(f"{charge}_{year}", label, gated(cost), "$", legs.WHOLE, total=True)
    rows.one("", "EU ETS, both years", "={ets_1.total}+{ets_2.total}", "$", style.WHOLE, name="ets_total")
    rows.one("", "FuelEU, both years", "={fueleu_1.total}+{fueleu_2.total}", "$", style.WHOLE, name="fueleu_total")


def _cii(rows: Rows) -> None:
    def of_type(key: str) -> str:
        return f"INDEX({{type_{key}.all}},MATCH(ship_type,{{type_names.all}},0))"

    rows.section("CII, for the year in which the voyage starts")
    co2 = gated("main_fuel_burnt*{co2[1]}+eca_fuel_burnt*{co2[2]}")
    rows.one("", "CO2, at sea and in port", co2, "t", style.WHOLE, name="co2_emitted")
    rows.one("work", "Deadweight x miles, over grams in a tonne", "={used_deadweight}*{miles.total}/{grams}")
    rows.one("", "Attained CII", "=co2_emitted/{work}", "g/dwt-nm", style.THREE, name="attained_cii")
    rows.one("cap", "Deadweight at which the line stops", "=" + of_type("cap"), "t", legs.WHOLE)
    rows.one("size", "Deadweight for the line", "=IF({cap}>0,MIN({cap},{used_deadweight}),{used_deadweight})", "t")
    small, large = (f"{of_type(f'{kind}factor')}/{{size}}^{of_type(f'{kind}exponent')}" for kind in ("small_", ""))
    line = f"=IF({{size}}<{of_type('small')},{small},{large})"
    rows.one("line", "The 2019 reference line", line, "g/dwt-nm", style.THREE)
    adopted = "INDEX({cii_cuts.all},MATCH({year[1]},{cii_cuts_years.all},0))"
    cut = f'=IF(cii_reduction="",IF({adopted}="",NA(),{adopted}),cii_reduction)'
    rows.one("cii_cut", "Reduction factor", cut, "", "0.000%")
    rows.one("", "Required CII", gated("{line}*(1-{cii_cut})"), "g/dwt-nm", style.THREE, name="required_cii")
    rows.section("CII ratings", RATINGS[:-1])
    rows.key_heads("ratings")
    tops = [f"=required_cii*{of_type(letter)}" for letter in RATINGS[:-1]]
    rows.each("tops", "Top of each; E lies above", tops, "g/dwt-nm", style.THREE)


def _by_year(rows: Rows) -> None:
    def in_force(key: str) -> str:
        years = f"{{{key}_years.all}}"
        return f"=IF({{year}}<MIN({years}),0,INDEX({{{key}.all}},MATCH({{year}},{years},1)))"

    rows.section("EU charges by year", ["First year", "Next year"])
    rows.each("year", "Year", ["=YEAR(start_date)", "={year.before}+1"], "", "0")
    rows.one("new_year", "New Year", "=DATE({year[2]},1,1)", "", style.DATE)
    applies = "=IF(OR(N(gross_tonnage)=0,N(gross_tonnage)>={least_tonnage}),1,0)"
    rows.one("applies", "The charges apply to a ship of her size", applies, "", "0")
    for fuel, label in zip(_FUELS, ("Main fuel", "ECA fuel"), strict=True):
        rows.each(f"{fuel}_scope", f"{label} in scope", [f"={{{fuel}_{year}.total}}" for year in (1, 2)], "t")
    rows.each("ets_share", "ETS: share paid for", in_force("ets_shares"), "", "0%")
    for index, (fuel, label) in enumerate(zip(_FUELS, ("main", "ECA"), strict=True), 1):
        emitted = f"IF({{year}}>={{all_gases_from}},{{ets_gases[{index}]}},{{co2[{index}]}})"
        cost = f"={{applies}}*{{ets_share}}*{emitted}*N(allowance_price)*N(euro_rate)"
        rows.each(f"{fuel}_ets", f"ETS: a tonne of {label} fuel in scope", cost, "$/t")
    rows.each("fueleu_cut", "FuelEU: cut in intensity", in_force("fueleu_cuts"), "", "0.0%")
    rows.each("target", "FuelEU: target", "={fueleu_reference}*(1-{fueleu_cut})", "g/MJ", style.FOUR)
    energy = "=({main_scope}*{energy[1]}+{eca_scope}*{energy[2]})*{grams}"
    rows.each("mix_energy", "FuelEU: energy in scope", energy, "MJ", style.WHOLE)
    emitted = "({main_scope}*{wake[1]}+{eca_scope}*{wake[2]})*{grams}"
    intensity = f"=IF({{mix_energy}}>0,{emitted}/{{mix_energy}},{{target}})"
    rows.each("intensity", "FuelEU: intensity", intensity, "g/MJ", style.FOUR)
    balance = "=IF({year}<{fueleu_cuts_years[1]},0,({target}-{intensity})*{mix_energy}/{grams})"
    rows.each("balance", "FuelEU: balance; a deficit is negative", balance, "t CO2e")
    penalty = "{grams}/({intensity}*{penalty_energy})*{penalty_a_tonne}*(1+{penalty_rise}*N(earlier_deficits))"
    price = f'=IF({{balance}}<0,{{applies}}*IF(fueleu_price="",{penalty},fueleu_price),0)'
    rows.each("deficit_price", "FuelEU: price of a tonne of deficit", price, "EUR/t")
    for index, (fuel, label) in enumerate(zip(_FUELS, ("main", "ECA"), strict=True), 1):
        cost = f"=({{wake[{index}]}}-{{target}}*{{energy[{index}]}})*{{deficit_price}}*N(euro_rate)"
        rows.each(f"{fuel}_fueleu", f"FuelEU: a tonne of {label} fuel in scope", cost, "$/t")
    for fuel, label in zip(_FUELS, ("main", "ECA"), strict=True):
        borne = f'=IF(ets_paid_by="owner",{{{fuel}_ets}},0)+IF(fueleu_paid_by="owner",{{{fuel}_fueleu}},0)'
        rows.each(f"{fuel}_carbon", f"The owner's part of both: {label} fuel", borne, "$/t")


def _fuels(rows: Rows) -> None:
    def factor(key: str) -> str:
        return f"INDEX({{fuel_{key}.all}},{{fuel}})"

    def gases(rule: str) -> str:
        burnt = f"{{co2}}+{factor('methane')}*{{{rule}_methane}}+{factor('nitrous')}*{{{rule}_nitrous}}"
        return f"=(1-{{slip}})*({burnt})+{{slip}}*{{{rule}_methane}}"

    rows.section("The two fuels", ["Main", "ECA"])
    places = [f"=MATCH({name},{{fuel_names.all}},0)" for name in ("fuel_type", "eca_fuel_type")]
    rows.each("fuel", "Place on Factors", places, "", "0")
    rows.each("co2", "CO2", "=" + factor("co2"), "t/t", style.FOUR)
    rows.each("slip", "Methane slip", "=" + factor("slip"), "", "0.0%")
    rows.each("energy", "Energy", "=" + factor("energy"), "MJ/g", style.FOUR)
    rows.each("ets_gases", "All gases, for ETS", gases("ets"), "t CO2e/t", style.FOUR)
    wake = f"{gases('fueleu')}+{factor('upstream')}*{{energy}}"
    rows.each("wake", "Well to wake, for FuelEU", wake, "t CO2e/t", style.FOUR)
