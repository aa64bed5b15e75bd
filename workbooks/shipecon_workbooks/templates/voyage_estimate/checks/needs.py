"""What must be typed before there is an estimate, in the order in which the status asks for it."""

from shipecon_udfs.internal import vocabulary as common
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Key, at
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate.by_leg import COUNT, first_leg, of_first, section
from shipecon_workbooks.xlsx.areas import address, column_letters


class _Asker:
    def __init__(self, rows: Rows, template: Template) -> None:
        self.rows, self.template = rows, template

    def need(self, label: str, given: str, prompt: str) -> None:
        self.template.checks.need(label, *map(self.rows.formulas.resolved, (given, prompt)))

    def where(self, name: str) -> str:
        area = self.template.area_of(name)
        return f"({area.sheet}, {address(area.first)})"

    def cell(self, name: str, words: str, unless: str = "FALSE", more: str = "") -> None:
        prompt = literal(f"type {words} {self.where(name)}.{more}")
        self.need(f"{self.template.labels[name]} is given", f'OR({name}<>"",{unless})', prompt)

    def legs(self, key: Key, label: str, lacks: str, words: str, column: str, more: str = '""') -> None:
        """`words` and `more` are formulas. The first leg that lacks it is named between them."""
        self.rows.each(key, f"Lacking: {label}", f"=IF({lacks},{at.used},0)", "", COUNT, total=True)
        area, leg = self.template.area_of(f"leg_1_{column}"), first_leg(key)
        cell = f'" ({area.sheet}, {column_letters(area.first[1])}"&({area.first[0] - 1}+{leg})&")."'
        self.need(f"Each leg has {label}", f"{key.total}=0", f'{words}&" of leg "&{leg}&{cell}&{more}')


def lay_out(rows: Rows, template: Template) -> None:
    """Its rows go on the Lookups sheet."""
    ask = _Asker(rows, template)
    _ship_and_cargo(ask)
    _prices(ask)
    section(rows, "What is still to be typed")
    _rotation(ask)
    _for_the_route(ask)
    rows.section("The Estimate sheet's inputs as they are worked out, by which a copy of it can tell")
    rows.single("all_worked", "They are not shown", "={all_typed}", "", ";;;")


def _ship_and_cargo(ask: _Asker) -> None:
    choose = literal(f"choose a ship {ask.where('standard_ship')}, or type her deadweight {ask.where('deadweight')}.")
    unknown = f'"choose another ship {ask.where("standard_ship")}, or add "&{at.typed_ship}&" to My ships."'
    is_known = 'OR({typed_ship}="",{own_ship}+{name_place[1]}>0)'
    sizeless = literal("type her deadweight on My ships, or what she is like.")
    prompt = f'IF({at.typed_ship}="",{choose},IF({is_known},{sizeless},{unknown}))'
    ask.need("She is known, and has a deadweight", f"AND({is_known},{at.used_deadweight}>0)", prompt)
    for condition in CONDITIONS:
        name = f"{condition}_speed_1"
        prompt = f"type a row of her {condition} speed table {ask.where(name)}, or choose a standard ship."
        given = f"MAX({at(condition, 'given_speed').all},{at(condition, 'given_consumption').all})>0"
        ask.need(f"She has a {condition} speed table", given, literal(prompt))
    ask.cell("hire", "her hire or daily cost, in $/day", more=" With 0, profit is before hire.")
    ask.cell("cargo_name", "the commodity", 'look_up="No",stowage_factor<>"",trip_hire<>""')
    other_ways = (
        f" Type 0 to find the freight to quote. For a time-charter trip, type Trip hire {ask.where('trip_hire')}."
    )
    ask.cell(
        "freight", "the quantity, unless she loads full, and the freight", 'N(lump_sum)>0,trip_hire<>""', other_ways
    )


def _prices(ask: _Asker) -> None:
    trip = literal(" On a time-charter trip, where the charterer buys the fuel, clear Freight and type Trip hire.")
    for name, words in (("fuel_price", "the main fuel's price"), ("eca_fuel_price", "the ECA fuel's price")):
        prompt = literal(f"type {words}, in $/t {ask.where(name)}.") + f'&IF({name}="","",{trip})'
        given = f"OR(N({name})>={common.FUEL_PRICE.low},{at.priced}=0)"
        ask.need(f"{ask.template.labels[name]} is given", given, prompt)


def _not_found(name: str) -> str:
    hint = '""'
    for letters in (5, 6, 8):  # the longest match comes to stand first
        place = f'INDEX({at.spelling_places.all},MATCH(LEFT({name},{letters})&"*",{at.spellings.all},0))'
        hint = f'IFERROR(" Did you mean "&INDEX({at.port_names.all},{place})&"?",{hint})'
    near = f"INDEX({at.nearest_listed.all},MATCH({name},{at.unlisted.all},0))"
    return f'" "&{name}&" is not on the Ports sheet."&IFERROR(" The nearest that is: "&{near}&".",{hint})'


def _rotation(ask: _Asker) -> None:
    n = at.n
    first = f"IFERROR(INDEX({at.no_miles.all},{first_leg(at.used)}),1)"
    ask.cell("start_port", "the port where she starts", f"{first}=0")
    ask.cell("start_date", "the date on which she sails")
    ask.legs(at.lacks_port, "a port or miles", 'AND({typed_port}="",{no_miles}=1)', '"type the port"', "port")
    unlisted = "AND({no_miles}=1,{own_distances}=0,MIN({place},{from_place})=0,OR({named}=0,{port}<>{from_port}))"
    to, start = (of_first(row, at.lacks_miles) for row in (at.sought, at.from_typed_port))
    sought = f"IF({of_first(at.place, at.lacks_miles)}=0,{to},{start})"
    ask.rows.single("not_found", "The first port that is not listed", f'=IFERROR({sought},"")')
    more = f'{_not_found(str(at.not_found))}&" You can also add it to My ports."'
    ask.legs(
        at.lacks_miles, "miles that can be found", unlisted, '"mend the name, or type the miles"', "distance", more
    )
    ask.legs(at.lacks_activity, "an activity", f'leg_{n}_activity=""', '"choose the activity"', "activity")
    untimed = f"AND({at.call}=1,N(leg_{n}_rate)+N(leg_{n}_extra_days)=0)"
    fixed = '" For a fixed stay, leave it blank and type the days under Waiting."'
    ask.legs(at.lacks_rate, "time for its cargo", untimed, '"type the cargo rate"', "rate", fixed)
    costless = f'AND({at.call}=1,leg_{n}_cost="",look_up="Yes",{at.has_freight}=1)'
    ask.legs(at.lacks_cost, "a port cost", costless, '"type the port cost"', "cost", '" Type 0 if there is none."')


def _for_the_route(ask: _Asker) -> None:
    for name, words in (("summer_draft", "summer draft"), ("beam", "beam")):
        more = " It decides which canals and straits she can use."
        ask.cell(name, f"her {words}", f"{at('used', name)}>0,{at.no_miles.total}=0", more)
    for name, words, due, place in (
        ("allowance_price", "the EU allowance price, in euros", at.eu_due, "EU or EEA"),
        ("euro_rate", "the dollars for a euro", at.eu_due, "EU or EEA"),
        ("uk_allowance_price", "the UK allowance price, in pounds", at.uk_due, "UK"),
        ("pound_rate", "the dollars for a pound", at.uk_due, "UK"),
    ):
        ask.cell(name, words, f"{due}=0", f" She calls in the {place}.")
