"""The inputs on the Estimate sheet: those that most voyages need."""

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.voyage_estimate.form.blocks import Block, leg_table, put_input
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS, SHORT_DATE

WIDTHS = [3, 17, 10, 9, 10, 8, 9.5, 10, 11, 9, 9, 12, 12, 15, 8, 14, 7.5, 7.5]
TOP_ROW, START_ROW = 4, 18  # of the blocks, and of the rotation, whose legs follow it
LOWER_ROW = START_ROW + LEGS + 1
_ROTATION = (
    ("port", "Port", style.TEXT),
    ("activity", "Activity", style.GENERAL),
    ("rate", "Rate, t/day", style.WHOLE),
    ("terms", "Terms", style.GENERAL),
    ("turn_hours", "Turn time, h", style.ONE),
    ("extra_days", "Waiting, days", style.TWO),
    ("cost", "Port cost, $", style.WHOLE),
    ("canal", "Canal", style.GENERAL),
    ("canal_dues", "Canal dues, $", style.WHOLE),
    ("distance", "Own miles", style.WHOLE),
)
# With part cargoes, the freight on this sheet and its break-even are for the rest.
ON_THE_REST = 'IFERROR(IF(N({part_tonnes.total})>0,", on "&FIXED({sum_main_cargo},0)&" t",""),"")'


def lay_out(formulas: Formulas, page: Page) -> None:
    page.put("L1", "Name", style.NOTE)
    put_input(page, "M1:N1", "ship_name", "Name")
    page.put("O1", "By", style.NOTE)
    put_input(page, "P1:R1", "prepared_by", "Prepared by")
    _ship(Block(formulas, page, "ACDE", TOP_ROW, ""))
    size = '=IF({used_deadweight}>0,"Ship, of "&FIXED({used_deadweight},0)&" dwt, and prices","Ship and prices")'
    formulas.put(page, f"A{TOP_ROW}:E{TOP_ROW}", size, look=style.HEADING)
    page.live(f"A{TOP_ROW}")
    _cargo(Block(formulas, page, "FHIJ", TOP_ROW, "Cargo"))
    _rotation(formulas, page)


def _ship(block: Block) -> None:
    block.input("Ship", "standard_ship")
    block.input("Hire or daily cost", "hire", style.WHOLE)
    block.input("Hire commission", "hire_commission")
    block.looked_up("Ballast speed", "ballast_speed", "0.00")
    block.looked_up("Laden speed", "laden_speed", "0.00")
    block.input("Weather margin", "weather_margin")
    block.input("Main fuel price", "fuel_price", grey='="$/t, "&fuel_type')
    block.input("ECA fuel price", "eca_fuel_price", grey='="$/t, "&eca_fuel_type')
    block.input("EU allowance price", "allowance_price", grey='=IF({eu_due}=1,"EUR/t","EUR/t, if in the EU")')
    block.input("Euro", "euro_rate", style.THREE, grey='=IF({eu_due}=1,"$/EUR","$/EUR, if in the EU")')


def _cargo(block: Block) -> None:
    block.input("Commodity", "cargo_name")
    block.input("Quantity", "quantity", grey='=IF(AND(quantity="",max_cargo=""),"t; blank fills her","t, all cargoes")')
    block.input("Tolerance", "tolerance", grey='="MOLOO"')
    block.input("Freight", "freight", grey=f'="$/t"&{ON_THE_REST}')
    block.input("Address commission", "address_commission")
    block.input("Brokerage", "brokerage")
    block.input("Demurrage rate", "demurrage_rate", style.WHOLE)
    block.input("Laydays", "laydays")
    block.input("Cancelling", "cancelling")
    block.input("Draft limit", "max_draft", grey='=IF(ISNUMBER({deepest}),"m; she draws "&FIXED({deepest},2),"m")')


def trip(block: Block) -> None:
    block.input("Trip hire", "trip_hire", style.WHOLE)
    block.input("Trip ballast bonus", "trip_bonus", style.WHOLE)
    block.input("Trip commission", "trip_commission")
    block.input("Delivery", "trip_delivery")


def _rotation(formulas: Formulas, page: Page) -> None:
    page.heading(f"A{START_ROW - 2}:R{START_ROW - 2}", "Rotation: each row is a passage and the stay at its end")
    page.put(f"A{START_ROW - 1}", None, style.COLUMN_HEAD)
    leg_table(formulas, page, "front_row", START_ROW, 2, _ROTATION)
    put_input(page, f"B{START_ROW}", "start_port", "Start port")
    page.put(f"C{START_ROW}", "sails on", style.WORKING)
    put_input(page, f"D{START_ROW}:E{START_ROW}", "start_date", "Start date", SHORT_DATE)
