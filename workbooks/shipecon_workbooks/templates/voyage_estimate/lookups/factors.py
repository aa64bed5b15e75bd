"""The Factors sheet: every rate and constant that the formulas use, taken from the core."""

from collections.abc import Sequence
from dataclasses import astuple
from typing import Any

from shipecon.internal import emissions, voyage
from shipecon.internal.dates import serial_date
from shipecon.internal.emissions import EU_FUELS
from shipecon.internal.speed import BALLAST_EXCESS, CUBE, FAR_BELOW, LIKENESS, STANDARD_SHIPS
from shipecon.internal.voyage import DAYS_IN_HIRE_MONTH, HALF_A_TONNE, INDEX_CAPITAL, TERMS_FACTORS
from shipecon_udfs.internal.parameters import FRACTION, Number
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.templates.voyage_estimate.inputs import TABLE_ROWS
from shipecon_workbooks.templates.voyage_estimate.lookups import passages
from shipecon_workbooks.templates.voyage_estimate.lookups.port_table import ECA_DATES

_SPARE_YEARS = 3
_FUEL_ROWS = (
    ("fuel_co2", "CO2", "t/t", 5),
    ("fuel_methane", "Methane", "t/t", 0.1),
    ("fuel_nitrous", "Nitrous oxide", "t/t", 0.1),
    ("fuel_energy", "Energy", "MJ/g", 0.2),
    ("fuel_upstream", "Well to tank", "g/MJ", 200),
    ("fuel_slip", "Methane slip", FRACTION, 0.2),
)


def lay_out(rows: Rows) -> None:
    rows.page.live()
    _fuels(rows)
    _years(rows)
    _ship_types(rows)
    _standard_ships(rows)
    _zones(rows)
    passages.lay_out(rows)
    rows.section("The ECAs changed on", list(range(1, len(ECA_DATES) + 1)))
    rows.each("eca_dates", "The route table has ECA miles from each date", ECA_DATES, "", style.DATE)
    rows.section("Port terms", list(TERMS_FACTORS))
    rows.key_heads("terms_names")
    factors = ["=shex_factor" if voyage.TERMS[terms] == "SHEX" else factor for terms, factor in TERMS_FACTORS.items()]
    rows.each("terms_factors", "Days in port for each day that counts", factors, "", style.FOUR)
    rows.section("Load lines", list(voyage.LOAD_LINES))
    rows.key_heads("mark_names")
    rows.each("marks", "Marks above the summer mark", list(voyage.LOAD_LINES.values()), "", "0")
    _constants(rows)


def _editable(rows: Rows, key: str, rule: Number, values: Sequence[Any], *, required: bool = True) -> None:
    rows.each(key, rule.help, [None] * len(values), "" if rule.unit == FRACTION else rule.unit)
    cells = rows.formulas.resolved(f"{{{key}.all}}", rows.page.name).replace("$", "")
    number_format = "0.000%" if rule.unit == FRACTION else "0.00000"
    rows.page.template.keep(rows.page.inputs(cells, rule, values, number_format, label=rule.help, required=required))


def _zones(rows: Rows) -> None:
    zones = emissions.ZONES
    rows.section("Carbon zones", zones)
    rows.key_heads("zone_names")
    ports = [emissions.berth_scope(zone) for zone in zones]
    for key, label, flags in (
        ("eea", "In the EU ETS", [port.ets for port in ports]),
        ("fueleu", "In FuelEU, before Norway and Iceland join", [port.fueleu for port in ports]),
        ("uk", "In the UK ETS", [port.uk for port in ports]),
        (
            "outermost",
            "A passage to or from it counts half for FuelEU",
            [zone == emissions.OUTERMOST for zone in zones],
        ),
        ("berth", "Every berth wants 0.10% sulphur", [zone in voyage.LOW_SULPHUR_BERTHS for zone in zones]),
    ):
        rows.each(f"zone_{key}", label, list(map(int, flags)), "", "0")
    rows.single("no_zone", "The place of none", zones.index(emissions.NO_ZONE) + 1, "", "0")
    rows.single("uk_from", "The UK ETS counts from", serial_date(emissions.UK_ETS_FROM), "", style.DATE)


def _fuels(rows: Rows) -> None:
    rows.section("Fuels (Regulation (EU) 2023/1805, Annex II)", list(EU_FUELS))
    rows.key_heads("fuel_names")
    columns = zip(*map(astuple, EU_FUELS.values()), strict=True)
    for (key, label, unit, most), values in zip(_FUEL_ROWS, columns, strict=True):
        _editable(rows, key, Number(key, unit, label, 0.01 if key == "fuel_energy" else 0, most), values)


def _years(rows: Rows) -> None:
    unadopted = dict.fromkeys(range(max(emissions.REDUCTIONS) + 1, max(emissions.REDUCTIONS) + 1 + _SPARE_YEARS))
    for key, title, label, figures in (
        ("ets_shares", "EU ETS, from each year on (Directive (EU) 2023/959)", "Share paid for", emissions.ETS_SHARES),
        (
            "fueleu_cuts",
            "FuelEU, from each year on (Regulation (EU) 2023/1805)",
            "Cut in intensity",
            emissions.FUELEU_CUTS,
        ),
        (
            "cii_cuts",
            "CII, by year (MEPC.338(76) and MEPC.400(83))",
            "Reduction factor",
            emissions.REDUCTIONS | unadopted,
        ),
    ):
        rows.section(title, list(figures))
        rows.key_heads(f"{key}_years")
        values = list(figures.values())
        _editable(rows, key, Number(key, FRACTION, label, 0, 1), values, required=None not in values)


def _ship_types(rows: Rows) -> None:
    kinds = list(emissions.SHIP_TYPES.values())
    rows.section("CII ship types (MEPC.353(78) and MEPC.354(78))", list(emissions.SHIP_TYPES))
    rows.key_heads("type_names")
    small = [kind.small_line or kind.line for kind in kinds]
    for key, label, values in (
        ("type_factor", "Reference line: factor", [kind.line[0] for kind in kinds]),
        ("type_exponent", "Reference line: exponent", [kind.line[1] for kind in kinds]),
        ("type_cap", "Deadweight at which the line stops (0: none)", [kind.cap or 0 for kind in kinds]),
        ("type_small", "Small ships are those under", [kind.small_below for kind in kinds]),
        ("type_small_factor", "Small ships: factor", [line[0] for line in small]),
        ("type_small_exponent", "Small ships: exponent", [line[1] for line in small]),
    ):
        rows.each(key, label, values, "", style.GENERAL)
    for index, letter in enumerate(emissions.RATINGS[:-1]):
        rows.each(f"type_{letter}", f"Top of {letter}, over required", [kind.boundaries[index] for kind in kinds])


def _standard_ships(rows: Rows) -> None:
    ships = list(STANDARD_SHIPS.values())
    rows.section("Baltic Exchange standard ships (Guide to Market Benchmarks 8.8)", list(STANDARD_SHIPS))
    rows.key_heads("ship_names")
    for place in range(max(len(ship.nicknames) for ship in ships)):
        rows.each("", "  and as" if place else "Also known as", [(*ship.nicknames[place:], None)[0] for ship in ships])
    gap = '=IF({sized}>0,ABS({sized}/{standard_deadweight}-1),"")'
    gaps = [gap if ship.found_by_deadweight else None for ship in ships]
    rows.each("standard_gap", "How far her deadweight is from it", gaps, "", style.PERCENT)
    for key, label, unit in (
        ("deadweight", "Deadweight", "t"),
        ("summer_draft", "Summer draft", "m"),
        ("tpc", "TPC", "t/cm"),
        ("grain_capacity", "Grain capacity", "m3"),
        ("beam", "Beam (usual for the class)", "m"),
        ("constants", "Constants (ours)", "t"),
        ("bunkers_on_board", "Bunkers on board (ours)", "t"),
        ("fresh_water", "Fresh water (ours)", "t"),
        ("port_idle_fuel", "In port, idle (ours)", "t/day"),
        ("port_working_fuel", "In port, working (ours)", "t/day"),
        ("sea_gas_oil", "Gas oil at sea", "t/day"),
        ("port_gas_oil", "Gas oil in port (ours)", "t/day"),
        ("laden_speed", "Laden speed, if none is typed", "kn"),
        ("ballast_speed", "Ballast speed, if none is typed", "kn"),
    ):
        figures = [getattr(ship, key) for ship in ships]
        rows.each(f"standard_{key}", label, figures, unit, style.GENERAL)
    for condition in CONDITIONS:
        for point in range(TABLE_ROWS):
            tables = [getattr(ship, condition) for ship in ships]
            pairs = [table[point] if point < len(table) else (0, 0) for table in tables]
            for side, (what, unit) in enumerate((("speed", "kn"), ("consumption", "t/day"))):
                key, label = f"standard_{condition}_{what}_{point + 1}", f"{condition.title()} {what} {point + 1}"
                rows.each(key, label, [pair[side] for pair in pairs], unit, "0.0;;")


def _constants(rows: Rows) -> None:
    rows.section("Constants")
    for key, label, value, unit in (
        ("cube", "Exponent for a speed table of one row, if none is typed", CUBE, ""),
        ("slowest_share", "Its least speed, if none is typed, over that row's", 0.5, ""),
        ("likeness", "A ship may borrow from a standard ship within", LIKENESS, "of dwt"),
        ("sea_water", "Density of sea water", voyage.SEA_WATER, "t/m3"),
        ("fresh", "Density of fresh water", voyage.FRESH_WATER, "t/m3"),
        ("mark_spacing", "Between load lines, over the summer draft", voyage.MARK_SPACING, ""),
        ("rounding", "Typed tonnes may miss the cargo by", HALF_A_TONNE, "t"),
        ("month", "A month", DAYS_IN_HIRE_MONTH, "days"),
        ("index_capital", "The profit rate index is for each", INDEX_CAPITAL, "$ of ship"),
        ("ten_cents", "Ten cents", 0.1, "$"),
        ("grams", "A tonne", emissions.GRAMS_A_TONNE, "g"),
        ("least_tonnage", "Emissions trading applies from, and FuelEU above", emissions.LEAST_GROSS_TONNAGE, "GT"),
        ("half", "Scope for each end of a passage in the EEA", emissions.HALF, ""),
        ("canal_delay", "Lost to a canal, if no days are typed", voyage.CANAL_DAYS, "days"),
        ("ballast_draft", "Her draft in ballast, over the summer draft", voyage.BALLAST_DRAFT, ""),
        ("miles_share", "Warn of typed miles that differ from ours by over", 0.05, "of ours"),
        ("miles_gap", "  and by over", 50, "nm"),
        ("eca_share", "Warn of ECA miles that differ from ours by over", 0.4, "of ours"),
        ("eca_gap", "  and by over", 150, "nm"),
        ("stowage_share", "Warn of a stowage factor that differs from ours by over", 0.3, "of ours"),
        ("half_year", "Warn of the year of a laycan that she misses by over", 180, "days"),
        ("long_wait", "Take a demurrage sum for a daily rate after a wait of", voyage.LONG_WAIT, "days"),
        ("low_demurrage", "  if it is under this share of their hire", voyage.LOW_DEMURRAGE, ""),
        ("all_gases_from", "ETS: methane and nitrous oxide count from", emissions.ETS_ALL_GASES_FROM, ""),
        ("ets_methane", "ETS: warming potential of methane", emissions.ETS_POTENTIALS[0], ""),
        ("ets_nitrous", "ETS: warming potential of nitrous oxide", emissions.ETS_POTENTIALS[1], ""),
        ("fueleu_methane", "FuelEU: warming potential of methane", emissions.FUELEU_POTENTIALS[0], ""),
        ("fueleu_nitrous", "FuelEU: warming potential of nitrous oxide", emissions.FUELEU_POTENTIALS[1], ""),
        ("fueleu_reference", "FuelEU: reference intensity", emissions.FUELEU_REFERENCE, "g/MJ"),
        ("penalty_a_tonne", "FuelEU: penalty for a tonne of VLSFO", emissions.PENALTY_A_TONNE, "EUR"),
        ("penalty_energy", "FuelEU: energy of that tonne", emissions.PENALTY_TONNE_ENERGY, "MJ"),
        ("penalty_rise", "FuelEU: rise for each earlier year in deficit", emissions.PENALTY_RISE, ""),
        ("full_by_weight", "Warn of a cargo under this share of her lift", voyage.FULL_BY_WEIGHT, ""),
        ("full_by_volume", "  and under this share of her holds", voyage.FULL_BY_VOLUME, ""),
        ("brisk_rate", "Warn of fixed days in port only above", voyage.BRISK_RATE, "t/day"),
        ("lump_sum_share", "Warn of a lump sum beside a rate above", voyage.LUMP_SUM_SHARE, "of all"),
        ("least_ratio", "Warn of a gross tonnage under", voyage.TONNAGE_RATIOS[0], "of dwt"),
        ("most_ratio", "  or over", voyage.TONNAGE_RATIOS[1], "of dwt"),
        ("low_hire", "Warn of a hire under", voyage.LOW_HIRE, "$/day"),
        ("low_hire_a_tonne", "  and under, a day", voyage.LOW_HIRE_A_TONNE, "$/dwt"),
        ("ballast_excess", "Warn of ballast consumption over", BALLAST_EXCESS, "of laden"),
        ("far_below", "Warn of a best speed under this share of one row's", FAR_BELOW, ""),
    ):
        rows.single(key, label, value, unit, style.GENERAL)
