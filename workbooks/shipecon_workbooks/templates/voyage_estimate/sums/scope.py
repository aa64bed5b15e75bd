"""Workings for the share of each passage, wait and stay that the carbon charges count."""

from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.templates.voyage_estimate.by_leg import SHARE, SPELLS, section

_ENDS = {"sea": "arrival", "wait": "berths", "port": "departure"}
_CHARGES = {"ets": "EU ETS", "fueleu": "FuelEU", "joined": "FuelEU, once Norway has joined", "uk": "UK ETS"}


def lay_out(rows: Rows) -> None:
    _by_zone(rows)
    for spell, title in SPELLS.items():
        _by_date(rows, spell, title)


def _of(fact: str, zone: object) -> str:
    return f"INDEX({at('zone', fact).all},{zone})"


def _by_zone(rows: Rows) -> None:
    section(rows, "What each charge counts. Zones go by their place on Factors", before="Start")
    left = "=IF({call}=1,{zone_number},{left.before})"
    rows.each("left", "Zone of her last port of call so far", left, "", "0", before="={zone_number}")
    bound = "=IF({call}=1,{zone_number},IF(N({bound.after})>0,{bound.after},{next_zone}))"
    rows.each("bound", "Zone of the next", bound, "", "0")
    start, end = at.left.before, at.bound

    def by_ends(fact: str) -> str:
        return f"{at.half}*({_of(fact, start)}+{_of(fact, end)})"

    outermost = f"{_of('outermost', start)}+{_of('outermost', end)}>0"
    for charge, fact, on_the_way in (
        ("ets", "eea", by_ends("eea")),
        ("fueleu", "fueleu", f"IF({outermost},{at.half},{by_ends('fueleu')})"),
        ("joined", "eea", f"IF({outermost},{at.half},{by_ends('eea')})"),
        ("uk", "uk", f"{_of('uk', start)}*{_of('uk', end)}*IF({start}={end},1,{at.half})"),
    ):
        passage = at("passage", charge)
        rows.each(passage, f"{_CHARGES[charge]}: on the way", f"=IF({at.used}=1,{on_the_way},0)", "", SHARE)
        in_port = f"=IF({at.call}=1,{_of(fact, at.zone_number)},{passage})"
        rows.each(at("berth", charge), "  in port", in_port, "", SHARE)


def _by_date(rows: Rows, spell: str, title: str) -> None:
    own, scope, end = Keys(spell), Keys("berth" if spell == "port" else "passage"), at(_ENDS[spell])

    def after(moment: object) -> str:
        return f"IF({own.days}>0,MIN(1,MAX(0,({end}-{moment})/{own.days})),IF({end}>={moment},1,0))"

    section(rows, f"{title}: shares of the fuel, split by time where a rule changes")
    rows.each(own.late, "Time in the next year", f"={after(at.new_year)}", "", SHARE)
    joined = f'=IF(fueleu_eea_date="",0,{after("fueleu_eea_date")})'
    rows.each(own.joined, "Time after Norway joins FuelEU", joined, "", SHARE)
    rows.each(own.uk, "UK ETS", f"=IF({scope.uk}>0,{scope.uk}*{after(at.uk_from)},0)", "", SHARE)
    for year, when, part, joined in (
        (1, "first", f"(1-{own.late})", f"MAX(0,{own.joined}-{own.late})"),
        (2, "next", own.late, f"MIN({own.joined},{own.late})"),
    ):
        rows.each(own("ets", year), f"EU ETS, {when} year", f"={scope.ets}*{part}", "", SHARE)
        for key, words, share in (("full", "in full", 1), ("half", "by half", at.half)):
            formula = f"=({part}-{joined})*({scope.fueleu}={share})+{joined}*({scope.joined}={share})"
            rows.each(own(key, year), f"FuelEU {words}, {when} year", formula, "", SHARE)
