"""The Emissions sheet: CII, and the three carbon charges by leg and year."""

from shipecon.internal import emissions
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows, gated
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.templates.voyage_estimate.by_leg import FUELS, SPELLS, TWO, WHOLE, section

CHARGES = {"ets": "EU ETS", "fueleu": "FuelEU", "ukets": "UK ETS"}


def lay_out(rows: Rows) -> None:
    _by_leg(rows)
    _cii(rows)
    _trading(rows)
    _fueleu(rows)
    _fuels(rows)
    _by_tonne(rows)


def _by_leg(rows: Rows) -> None:
    section(rows, "Charges by leg, whoever pays")
    for charge, title in CHARGES.items():
        cost = "+".join(f"{at(spell, fuel)}*{at(spell, fuel, charge)}" for spell in SPELLS for fuel in FUELS)
        rows.each(at(charge, "by_leg"), title, gated(cost), "$", WHOLE, total=True)
    for charge, title in CHARGES.items():
        rows.single(
            at(charge, "all"),
            f"{title}, all legs",
            f"={at(charge, 'by_leg').total}",
            "$",
            style.WHOLE,
            name=f"{charge}_total",
        )


def _cii(rows: Rows) -> None:
    def of_type(key: str) -> str:
        return f"INDEX({{type_{key}.all}},MATCH(ship_type,{{type_names.all}},0))"

    rows.section("CII, for the year in which the voyage starts")
    co2 = gated("{main_burnt}*{co2[1]}+{eca_burnt}*{co2[2]}")
    rows.single("", "CO2, at sea and in port", co2, "t", style.WHOLE, name="co2_emitted")
    rows.single("work", "Deadweight x miles, over grams in a tonne", "={used_deadweight}*{miles.total}/{grams}")
    rows.single("", "Attained CII", "=co2_emitted/{work}", "g/dwt-nm", style.THREE, name="attained_cii")
    rows.single("cap", "Deadweight at which the line stops", "=" + of_type("cap"), "t", WHOLE)
    rows.single("size", "Deadweight for the line", "=IF({cap}>0,MIN({cap},{used_deadweight}),{used_deadweight})", "t")
    small, large = (f"{of_type(f'{kind}factor')}/{{size}}^{of_type(f'{kind}exponent')}" for kind in ("small_", ""))
    line = f"=IF({{size}}<{of_type('small')},{small},{large})"
    rows.single("line", "The 2019 reference line", line, "g/dwt-nm", style.THREE)
    adopted = "INDEX({cii_cuts.all},MATCH({year[1]},{cii_cuts_years.all},0))"
    cut = f'=IF(cii_reduction="",IF({adopted}="",NA(),{adopted}),cii_reduction)'
    rows.single("cii_cut", "Reduction factor", cut, "", "0.000%")
    rows.single("", "Required CII", gated("{line}*(1-{cii_cut})"), "g/dwt-nm", style.THREE, name="required_cii")
    rows.section("CII ratings", emissions.RATINGS[:-1])
    rows.key_heads("ratings")
    tops = [f"=required_cii*{of_type(letter)}" for letter in emissions.RATINGS[:-1]]
    rows.each("tops", "Top of each; E lies above", tops, "g/dwt-nm", style.THREE)


def _in_force(key: str) -> str:
    years = at(key, "years").all
    return f"=IF({at.year}<MIN({years}),0,INDEX({at(key).all},MATCH({at.year},{years},1)))"


def _trading(rows: Rows) -> None:
    rows.section("Emissions trading", ["First year", "Next year"])
    rows.each("year", "Year", ["=YEAR(start_date)", "={year.before}+1"], "", "0")
    rows.single("new_year", "New Year", "=DATE({year[2]},1,1)", "", style.DATE)
    rows.each("ets_share", "EU: share paid for", _in_force("ets_shares"), "", "0%")
    for index, (fuel, words) in enumerate(FUELS.items(), 1):
        emitted = f"IF({at.year}>={at.all_gases_from},{at.ets_gases[index]},{at.co2[index]})"
        cost = f"={at.applies}*{at.ets_share}*{emitted}*N(allowance_price)*N(euro_rate)"
        rows.each(at(fuel, "ets"), f"EU: a tonne of {words} in scope", cost, "$/t")
        cost = f"={at.applies}*{at.ets_gases[index]}*N(uk_allowance_price)*N(pound_rate)"
        rows.single(at(fuel, "uk"), f"UK: a tonne of {words} in scope", cost, "$/t")


def _fueleu(rows: Rows) -> None:
    rows.section("FuelEU", ["First year", "Next year"])
    for fuel, words in FUELS.items():
        for part, label in (("full", "in full"), ("half", "by half")):
            burnt = [
                "=" + "+".join(f"SUMPRODUCT({at(spell, fuel).all},{at(spell, part, year).all})" for spell in SPELLS)
                for year in (1, 2)
            ]
            rows.each(at(fuel, part), f"Burnt where it counts {label}: {words}", burnt, "t")
    main, eca = f"{at.main_half}*{at.energy[1]}", f"{at.eca_half}*{at.energy[2]}"
    cleaner = f"IF({at.wake[2]}/{at.energy[2]}<{at.wake[1]}/{at.energy[1]},1,-1)"
    moved = f'=IF(cleanest_first="Yes",{at.half}*MIN({main},{eca})*{cleaner},0)'
    rows.each("shifted", "Cleanest first: energy moved to the ECA fuel", moved, "MJ/g x t")
    for (fuel, words), energy, sign in zip(FUELS.items(), (main, eca), "-+", strict=True):
        own = Keys(fuel)
        rows.each(
            own.counted,
            f"Share that counts of that half: {words}",
            f"={at.half}{sign}IF({energy}>0,{at.shifted}/({energy}),0)",
            "",
            "0.0%",
        )
        rows.each(own.scope, f"In scope: {words}", f"={own.full}+{own.half}*{own.counted}", "t")
    rows.each("fueleu_cut", "Cut in intensity", _in_force("fueleu_cuts"), "", "0.0%")
    rows.each("target", "Target", "={fueleu_reference}*(1-{fueleu_cut})", "g/MJ", style.FOUR)
    energy = "=({main_scope}*{energy[1]}+{eca_scope}*{energy[2]})*{grams}"
    rows.each("mix_energy", "Energy in scope", energy, "MJ", style.WHOLE)
    emitted = "({main_scope}*{wake[1]}+{eca_scope}*{wake[2]})*{grams}"
    intensity = f"=IF({at.mix_energy}>0,{emitted}/{at.mix_energy},{at.target})"
    rows.each("intensity", "Intensity", intensity, "g/MJ", style.FOUR)
    balance = "=IF({year}<{fueleu_cuts_years[1]},0,({target}-{intensity})*{mix_energy}/{grams})"
    rows.each("balance", "Balance; a deficit is negative", balance, "t CO2e")
    penalty = "{grams}/({intensity}*{penalty_energy})*{penalty_a_tonne}*(1+{penalty_rise}*N(earlier_deficits))"
    due = "AND({balance}<0,OR(N(gross_tonnage)=0,N(gross_tonnage)>{least_tonnage}))"
    rows.each(
        "deficit_price",
        "Price of a tonne of deficit",
        f'=IF({due},IF(fueleu_price="",{penalty},fueleu_price),0)',
        "EUR/t",
    )
    for index, (fuel, words) in enumerate(FUELS.items(), 1):
        cost = f"=({at.wake[index]}-{at.target}*{at.energy[index]})*{at.deficit_price}*N(euro_rate)"
        rows.each(at(fuel, "fueleu"), f"A tonne of {words} in scope", cost, "$/t")


def _by_tonne(rows: Rows) -> None:
    section(rows, "Charges on a tonne burnt")
    for spell, title in SPELLS.items():
        for fuel, words in FUELS.items():
            share, own = Keys(spell), Keys(fuel)
            ets = "+".join(f"{share('ets', year)}*{own.ets[year]}" for year in (1, 2))
            fueleu = "+".join(
                f"({share('full', year)}+{share('half', year)}*{own.counted[year]})*{own.fueleu[year]}"
                for year in (1, 2)
            )
            for (charge, name), cost in zip(CHARGES.items(), (ets, fueleu, f"{share.uk}*{own.uk}"), strict=True):
                rows.each(share(fuel, charge), f"{title}, {words}: {name}", f"={cost}", "$/t", TWO)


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
