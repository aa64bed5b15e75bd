"""The Lookups sheet: what follows from the names typed. It works in the blank workbook from the first cell on."""

from shipecon.internal import emissions, voyage
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Key, Keys, at
from shipecon_workbooks.templates.voyage_estimate.by_leg import COUNT, WHOLE, section
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS, TABLE_ROWS
from shipecon_workbooks.templates.voyage_estimate.lookups.own_lists import SHIP_FIGURES, SPEED_ROWS

HULL = ("deadweight", "summer_draft", "beam", "tpc", "grain_capacity")  # these are always looked up


def lay_out(rows: Rows) -> None:
    rows.page.live()
    _ports(rows)
    _zones(rows)
    _ship(rows)
    for condition in CONDITIONS:
        _speed_table(rows, condition)
    _deal(rows)


def _place(name: object, names: Key) -> str:
    return f'IF({name}="",0,IFERROR(MATCH({name},{names.all},0),0))'


def _own_port(column: str) -> str:
    return f"INDEX({at('own_port', column).all},{at.own_row})"


def _with_start(rows: Rows, key: str, label: str, formula: str, shown: str = style.GENERAL) -> None:
    rows.each(key, label, formula, "", shown, before=formula)


def _ports(rows: Rows) -> None:
    section(rows, "Ports", before="Start")
    halves = [(at("front_row", leg).all, at("details_row", leg).all) for leg in range(1, LEGS + 1)]
    used = ["=IF(OR(" + ",".join(f"COUNTBLANK({cells})<COLUMNS({cells})" for cells in row) + "),1,0)" for row in halves]
    rows.each("used", "The row is used", used, "", COUNT, before=1, total=True)
    for work in voyage.CARGO_WORK:
        rows.each(f"is_{work}", f"She {work}s here", f'=IF(leg_{at.n}_activity="{work}",1,0)', "", COUNT, total=True)
    rows.each("call", "Cargo makes it a port of call", "={is_load}+{is_discharge}", "", COUNT, before=1)
    no_miles = '=IF(leg_{n}_distance="",{used},0)'
    rows.each("no_miles", "Its miles are left to be looked up", no_miles, "", COUNT, total=True)
    rows.each("typed_port", "Name typed", '=TRIM(leg_{n}_port&"")', before='=TRIM(start_port&"")')
    _with_start(rows, "own_row", "Row on My ports", "=" + _place(at.typed_port, at.own_port_name), COUNT)
    near = f'IF({at.own_row}=0,"",TRIM({_own_port("near")}&""))'
    _with_start(rows, "sought", "Name sought on Ports", f'=IF({near}="",{at.typed_port},{near})')
    listed = f"INDEX({at.spelling_places.all},MATCH({at.sought},{at.spellings.all},0))"
    _with_start(rows, "listed_place", "Its number there, as typed", f'=IF({at.sought}="",0,IFERROR({listed},0))', COUNT)
    _with_start(rows, "place", "  or as it is compared", f"={at.listed_place}+{at.spelt_place}", COUNT)
    name = f"=IF(AND({at.place}>0,{at.sought}={at.typed_port}),INDEX({at.port_names.all},{at.place}),{at.typed_port})"
    _with_start(rows, "port", "The port understood", name)
    _with_start(rows, "country", "Its country", f'=IF({at.place}>0,INDEX({at.port_countries.all},{at.place}),"")')
    _with_start(rows, "extra_miles", "Your miles more", f"=IF({at.own_row}>0,N({_own_port('extra')}),0)", WHOLE)
    _from(rows, "typed_port", "name typed", style.GENERAL)
    _from(rows, "port", "port", style.GENERAL)
    _from(rows, "place", "number", COUNT)
    _from(rows, "extra_miles", "miles more", WHOLE)
    rows.each("named", "Both ends are named", '=IF(OR({typed_port}="",{from_typed_port}=""),0,1)', "", COUNT)
    own = f"=IF({at.named}=0,0,SUMPRODUCT({is_own_distance()}*ISNUMBER({at.own_distance_miles.all})))"
    rows.each("own_distances", "The pair is on My distances", own, "", COUNT)


def _from(rows: Rows, key: str, label: str, shown: str) -> None:
    formula = f"=IF({at.used.before}=1,{at(key).before},{at('from', key).before})"
    rows.each(at("from", key), f"From: {label}", formula, "", shown)


def _is_end(column: Key, end: str) -> str:
    return f"(({column.all}={at(end + 'port')})+({column.all}={at(end + 'typed_port')})>0)"


def is_own_distance() -> str:
    """For SUMPRODUCT: 1 in each row of My distances that joins a leg's two ports."""
    pairs = (at.own_distance_from, at.own_distance_to), (at.own_distance_to, at.own_distance_from)
    return "(" + "+".join(f"{_is_end(first, 'from_')}*{_is_end(last, '')}" for first, last in pairs) + ">0)"


def _zones(rows: Rows) -> None:
    section(rows, "Zones", before="Start")
    _with_start(rows, "own_zone", "Your carbon zone for it", f'=IF({at.own_row}>0,{_own_port("zone")}&"","")')
    listed = f'IF({at.place}>0,INDEX({at.port_zones.all},{at.place}),"")'
    _with_start(rows, "known_zone", "The carbon zone that we know", f'=IF({at.own_zone}="",{listed},{at.own_zone})')
    in_eea = f"=IFERROR(INDEX({at.zone_eea.all},MATCH({at.known_zone},{at.zone_names.all},0)),0)"
    _with_start(rows, "known_eea", "  which is in the EEA", in_eea, COUNT)
    rows.each("typed_zone", "Zone typed", '=leg_{n}_zone&""', before='=start_zone&""')
    rows.each("typed_eu", "EU port typed", '=leg_{n}_in_eu&""', before='=start_in_eu&""')
    marked = f'IF({at.known_eea}=1,{at.known_zone},"{emissions.EU}")'
    trusted = f'AND({at.looks}=1,{at.known_zone}<>"",OR({at.typed_eu}="",{at.known_eea}=0))'
    unmarked = f'IF({trusted},{at.known_zone},"{emissions.NO_ZONE}")'
    zone = f'=IF({at.typed_zone}<>"",{at.typed_zone},IF({at.typed_eu}="Yes",{marked},{unmarked}))'
    _with_start(rows, "zone", "Zone in use", zone)
    _with_start(
        rows,
        "zone_number",
        "  its place on Factors",
        f"=IFERROR(MATCH({at.zone},{at.zone_names.all},0),{at.no_zone})",
        "0",
    )
    for key, label in (("eea", "the EEA"), ("uk", "the UK")):
        due = f"={at.call}*INDEX({at('zone', key).all},{at.zone_number})"
        _with_start(rows, f"calls_{key}", f"A port of call in {label}", due, COUNT)
    rows.each("own_eca", "Your word on its ECA", f'=IF({at.own_row}>0,{_own_port("eca")}&"","")')


def _own_ship(column: str) -> str:
    cell = f"INDEX({at('own_ship', column).all},{at.own_ship})"
    return f'IF({at.own_ship}=0,"",IF({cell}="","",{cell}))'


def _standard(key: str) -> str:
    return f"IF({at.standard}>0,INDEX({at('standard', key).all},{at.standard}),0)"


def _ship(rows: Rows) -> None:
    rows.section("Ship and cargo", ["Typed, or yours", "The list's"], before="In use")
    rows.single("typed_ship", "Name typed", '=TRIM(standard_ship&"")')
    rows.single("own_ship", "Row on My ships", "=" + _place(at.typed_ship, at.own_ship_name), "", "0")
    rows.single("like", "Standard ship sought", f"=IF({at.own_ship}>0,{_own_ship('class')},{at.typed_ship})")
    tables = f"AND({at.laden_source}<3,{at.ballast_source}<3)"
    size = f'IF(deadweight="",IF({at.own_ship}=0,0,N(INDEX({at.own_ship_deadweight.all},{at.own_ship}))),N(deadweight))'
    rows.single("sized", "Her deadweight, if it must find one", f'=IF(OR({at.like}<>"",{tables}),0,{size})', "t", WHOLE)
    gaps = at.standard_gap.all
    nearest = f"IF({at.sized}=0,0,IF(MIN({gaps})<={at.likeness},MATCH(MIN({gaps}),{gaps},0),0))"
    rows.single("standard", "Its place on Factors", f"={at.name_place[1]}+{nearest}", "", "0")
    looks = '=IF(OR(look_up="Yes",{no_miles.total}+{own_ship}>0),1,0)'
    rows.single("looks", "Blanks are looked up", looks, "", "0")
    for name, label in SHIP_FIGURES.items():
        _figure(rows, name, label, f'IF({name}="",{_own_ship(name)},{name})', _standard(name))
    listed = f"IF({at.name_place[2]}=0,0,INDEX({at.stowage_factors.all},{at.name_place[2]}))"
    _figure(rows, "stowage_factor", "Stowage factor, m3/t", 'IF(stowage_factor="","",stowage_factor)', listed)


def _figure(rows: Rows, name: str, label: str, given: str, listed: str) -> None:
    both, switch = at("figures", name), "" if name in HULL else f"*{at.looks}"
    in_use = f"=IF(ISNUMBER({both[1]}),{both[1]},{both[2]}{switch})"
    rows.formulas.key(at("used", name), rows.page.area(f"C{rows.row}"))
    rows.each(both, label, [f"={given}", f"={listed}"], before=in_use)


def _speed_table(rows: Rows, condition: str) -> None:
    points, own = range(1, TABLE_ROWS + 1), Keys(condition)
    rows.section(f"{condition.title()} speed table", list(points))
    typed = "+".join(f"N({condition}_{what}_{point})" for what in ("speed", "consumption") for point in points)
    kept = "+".join(
        f"N(INDEX({at('own_ship', condition, what, point).all},{at.own_ship}))"
        for what in ("speed", "consumption")
        for point in range(1, SPEED_ROWS + 1)
    )
    source = f"=IF({typed}>0,1,IF(IF({at.own_ship}>0,{kept},0)>0,2,3))"
    rows.single(own.source, "From Details (1), My ships (2) or Factors (3)", source, "", "0")
    for what, unit in (("speed", "kn"), ("consumption", "t/day")):
        given = []
        for point in points:
            name = f"{condition}_{what}_{point}"
            kept = f"N(INDEX({at('own_ship', name).all},{at.own_ship}))" if point <= SPEED_ROWS else "0"
            given.append(f"=IF({own.source}=1,N({name}),IF({own.source}=2,{kept},{_standard(name)}))")
        rows.each(own("given", what), f"As given: {what}", given, unit, "0.00;;")
    first = f"IF({own.given_speed[1]}>0,{own.given_speed[1]},MAX({own.given_speed.all}))"
    speed = (
        f"=IF(N({condition}_speed)>0,{condition}_speed,IF({own.source}=3,{_standard(f'{condition}_speed')},{first}))"
    )
    rows.single(at("used", condition, "speed"), "Speed in use", speed, "kn")


def _deal(rows: Rows) -> None:
    rows.section("The deal")
    rows.single(
        "has_freight", "It is estimated as a voyage", '=IF(OR(freight<>"",N(lump_sum)>0,trip_hire=""),1,0)', "", "0"
    )
    at_load_port = f'=IF(trip_delivery="{voyage.DELIVERIES[1]}",1,0)'
    rows.single("aps", "On a trip she is delivered at the load port", at_load_port, "", "0")
    rows.single("priced", "The owner pays for some fuel", "=MAX({has_freight},{aps})", "", "0")
    trades = "=IF(OR(N(gross_tonnage)=0,N(gross_tonnage)>={least_tonnage}),1,0)"
    rows.single("applies", "Emissions trading applies to a ship of her size", trades, "", "0")
    rows.single(
        "next_zone",
        "Her next cargo port's zone, on Factors",
        '=IFERROR(MATCH(next_zone&"",{zone_names.all},0),{no_zone})',
        "",
        "0",
    )
    in_eea = f"SUM({at.calls_eea.all})+{at.calls_eea[0]}+INDEX({at.zone_eea.all},{at.next_zone})"
    rows.single("eu_due", "The owner may have EU charges", f"=IF({in_eea}>0,{at.applies}*{at.priced},0)", "", "0")
    in_uk = f"SUM({at.calls_uk.all})"  # a passage counts only between two UK calls, so the start alone does not
    rows.single("uk_due", "The owner may have UK charges", f"=IF({in_uk}>0,{at.applies}*{at.priced},0)", "", "0")
