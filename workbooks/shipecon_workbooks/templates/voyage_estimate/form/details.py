"""The Details sheet: inputs that few voyages need, and those that are looked up unless typed."""

from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_workbooks.kit import left_over, style
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.voyage_estimate.form.blocks import Block, leg_table, put_input
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS, TABLE_ROWS

WIDTHS = [3, 19, 11, 12, 10, 10, 11, 10, 10, 10, 10, 11, 9, 16, 21, 11, 16]
_TOP, _START_ROW = 4, 21
_LOWER_ROW = _START_ROW + LEGS + 2
_BY_LEG = (
    ("tonnes", "Tonnes, if not the rest", style.WHOLE),
    ("freight", "Part cargo's freight, $/t", style.TWO),
    ("stem", "Main fuel stem, t", style.WHOLE),
    ("stem_price", "Its price, $/t", style.TWO),
    ("eca_stem", "ECA fuel stem, t", style.WHOLE),
    ("eca_stem_price", "Its price, $/t", style.TWO),
    ("weather_margin", "Own margin", "0.0%"),
    ("canal_days", "Canal, days", style.TWO),
    ("eca_distance", "ECA miles", style.WHOLE),
    ("in_eca", "ECA port", style.GENERAL),
    ("in_eu", "EU port", style.GENERAL),
    ("zone", "Carbon zone", style.GENERAL),
)


def lay_out(formulas: Formulas, page: Page) -> None:
    page.status("G1:Q2")
    _ship(Block(formulas, page, "ACDD", _TOP, "Ship"))
    _cargo(Block(formulas, page, "EGHI", _TOP, "Cargo and money"))
    _bunkers(Block(formulas, page, "JLMN", _TOP, "Bunkers"))
    _carbon(Block(formulas, page, "OPQQ", _TOP, "Carbon"))
    _by_leg(formulas, page)
    _speed_tables(formulas, page)
    _conventions(Block(formulas, page, "JLMN", _LOWER_ROW, "Conventions"))


def _ship(block: Block) -> None:
    block.looked_up("Deadweight", "deadweight", style.WHOLE)
    block.looked_up("Summer draft", "summer_draft", "0.00")
    block.looked_up("Beam", "beam", "0.00")
    block.looked_up("TPC", "tpc", "0.0")
    block.looked_up("Grain capacity", "grain_capacity", style.WHOLE)
    block.looked_up("Constants", "constants", style.WHOLE)
    block.looked_up("Bunkers on board", "bunkers_on_board", style.WHOLE)
    block.looked_up("Fresh water", "fresh_water", style.WHOLE)
    block.input("Fresh water allow.", "fresh_water_allowance", style.WHOLE)
    block.input("Scrubber", "scrubber")
    block.input("Ship's value", "ship_price")
    block.input("Type, for CII", "ship_type")
    block.input("Gross tonnage", "gross_tonnage")


def _cargo(block: Block) -> None:
    block.looked_up("Stowage factor", "stowage_factor", "0.00")
    block.input("Contract maximum", "max_cargo")
    block.input("Water density there", "water_density", style.THREE)
    block.input("Load line", "load_line")
    for label, name in (
        ("Lump sum", "lump_sum"),
        ("Ballast bonus", "ballast_bonus"),
        ("Demurrage, as a sum", "demurrage"),
        ("Despatch", "despatch"),
        ("Hold cleaning", "hold_cleaning"),
        ("CVE", "cve"),
        ("Other costs", "other_costs"),
        ("Own target TCE", "target_tce"),
    ):
        block.input(label, name, style.WHOLE)
    block.input("Freight tax", "freight_tax")


def _bunkers(block: Block) -> None:
    block.input("Main fuel", "fuel_type")
    block.input("ECA fuel and gas oil", "eca_fuel_type")
    block.looked_up("In port, idle", "port_idle_fuel", "0.00")
    block.looked_up("In port, working", "port_working_fuel", "0.00")
    block.looked_up("Gas oil at sea", "sea_gas_oil", "0.00")
    block.looked_up("Gas oil in port", "port_gas_oil", "0.00")
    block.input("Main fuel at the start", "fuel_on_board", style.WHOLE)
    block.input("Price of that main fuel", "fuel_on_board_price")
    block.input("ECA fuel at the start", "eca_fuel_on_board", style.WHOLE)
    block.input("Price of that ECA fuel", "eca_fuel_on_board_price")


def _carbon(block: Block) -> None:
    block.input("EU ETS paid by", "ets_paid_by")
    block.input("FuelEU paid by", "fueleu_paid_by")
    block.input("UK ETS paid by", "ukets_paid_by")
    block.input("UK allowance price", "uk_allowance_price")
    block.input("Pound", "pound_rate", style.THREE)
    block.input("Next cargo port's zone", "next_zone")
    block.input("FuelEU pool price", "fueleu_price", style.WHOLE)
    block.input("Earlier deficit years", "earlier_deficits", "0")
    block.input("Cleanest fuel first", "cleanest_first")
    block.input("Norway joins FuelEU on", "fueleu_eea_date")
    block.input("Own CII reduction", "cii_reduction", "0.000%")


def _conventions(block: Block) -> None:
    block.input("Look up blanks", "look_up")
    block.input(left_over.SWITCH_LABEL, "warn_of_example")
    block.input("SHEX factor", "shex_factor", style.FOUR)
    block.input("Terms on turn time", "turn_in_terms")
    block.input("Gross-up for TCE", "tc_commission")
    block.input("Exponent (one row)", "exponent")
    block.input("Least speed", "min_speed")


def _by_leg(formulas: Formulas, page: Page) -> None:
    page.heading(f"A{_START_ROW - 2}:Q{_START_ROW - 2}", "By leg: part cargoes, stems, and your own figures for a port")
    page.column_heads(f"A{_START_ROW - 1}", ["", "Port"])
    leg_table(formulas, page, "details_row", _START_ROW, 3, _BY_LEG)
    page.put(f"O{_START_ROW - 1}:Q{_START_ROW - 1}", "In use", style.COLUMN_HEAD)
    put_input(page, f"M{_START_ROW}", "start_in_eu", "Start in the EU")
    put_input(page, f"N{_START_ROW}", "start_zone", "Start zone")
    for leg in range(LEGS + 1):
        row = _START_ROW + leg
        formulas.put(page, f"B{row}", f"={at.typed_port[leg]}", look=style.WORKING_TEXT)
        page.live(f"B{row}")
        in_use = f'"zone: "&{at.zone[leg]}'
        if leg:
            tonnes = f"({at.load_tonnes[leg]}+{at.discharge_tonnes[leg]})"
            terms = f'IF({at.factor[leg]}>1,"terms x"&FIXED({at.factor[leg]},2)&", ","")'
            eca = f'FIXED({at.eca_miles[leg]},0)&" nm ECA, "&IF({at.eca_port[leg]}=1,"ECA port, ","")'
            in_use = f'IF({at.used[leg]}=0,"",IF({tonnes}>0,FIXED({tonnes},0)&" t, ","")&{terms}&{eca}&{in_use})'
        formulas.put(page, f"O{row}:Q{row}", f'=IFERROR({in_use},"")', look=style.NOTE)


def _speed_tables(formulas: Formulas, page: Page) -> None:
    page.heading(f"A{_LOWER_ROW}:I{_LOWER_ROW}", "Her own speed tables. The rows in use are in grey")
    for condition, (first, last, *letters) in zip(reversed(CONDITIONS), (list("ABCD"), list("EFGH")), strict=True):
        own = Keys(condition)
        page.put(f"{first}{_LOWER_ROW + 1}:{last}{_LOWER_ROW + 1}", condition.title(), style.COLUMN_HEAD)
        page.column_heads(f"{letters[0]}{_LOWER_ROW + 1}", ["kn", "t/day"], lines=1)
        rules = (
            common.SPEED.but(help=f"A speed in her {condition} table"),
            common.CONSUMPTION.but(help="Main fuel a day at the speed to the left"),
        )
        for point in range(1, TABLE_ROWS + 1):
            row, speed = _LOWER_ROW + 1 + point, own.given_speed[point]
            in_use = f'=IF({speed}>0,{speed}&" kn on "&{own.given_consumption[point]}&" t/day","")'
            formulas.put(page, f"{first}{row}:{last}{row}", in_use, look=style.NOTE)
            page.live(f"{first}{row}")
            for letter, rule in zip(letters, rules, strict=True):
                named = rule.but(name=f"{condition}_{rule.name}_{point}", default=None)
                page.input(f"{letter}{row}", named, None, label=f"{condition.title()} {rule.name} {point}")
