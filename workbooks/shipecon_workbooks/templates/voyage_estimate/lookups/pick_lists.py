"""The lists that drop down from the cells for a ship, a commodity and a port."""

from shipecon.internal.speed import STANDARD_SHIPS
from shipecon_workbooks.kit import style, validation
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.keys import Key, at
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate import listed_ports
from shipecon_workbooks.templates.voyage_estimate.lookups import own_lists
from shipecon_workbooks.xlsx.areas import Area, address


def lay_out(formulas: Formulas, template: Template) -> None:
    page = template.page("Pick lists", "Pick lists", "Ours, then the user's own.", [24, 24])
    page.sheet.sheet_state = "hidden"
    page.live()
    ships = _joined(formulas, page, "A", list(STANDARD_SHIPS), at.own_ship_name, own_lists.SHIPS)
    names = [port["name"] for port in listed_ports.ports()]
    ports = _joined(formulas, page, "B", names, at.own_port_name, own_lists.PORTS)
    offers = [
        (template.area_of("standard_ship"), ships),
        (template.area_of("cargo_name"), formulas.areas["commodities"]),
    ]
    offers += [(template.area_of("start_port"), ports), (formulas.areas["own_port_near"], formulas.areas["port_names"])]
    offers += [(formulas.areas[key], ports) for key in ("column_port", "own_distance_from", "own_distance_to")]
    for cells, source in offers:
        validation.offer(template.workbook[cells.sheet], f"{address(cells.first)}:{address(cells.last)}", source)


def _joined(formulas: Formulas, page: Page, column: str, ours: list[str], own: Key, most: int) -> Area:
    first, theirs = 4, [f'=INDEX({own.all},{place})&""' for place in range(1, most + 1)]
    for row, value in enumerate((*ours, *theirs), first):
        formulas.put(page, f"{column}{row}", value, look=style.LABEL)
    return page.area(f"{column}{first}:{column}{first + len(ours) + most - 1}")
