"""Names as they are compared, where they are not typed as the lists have them: "Santos, BR", Paranaguá, ECSA."""

import string
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from shipecon.internal import sea
from shipecon.internal.common import folded
from shipecon.internal.speed import STANDARD_SHIPS, ship_names
from shipecon.internal.voyage import COMMODITY_NAMES, STOWAGE_FACTORS
from shipecon_workbooks.kit import lexicon
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.kit.own_words import substituted
from shipecon_workbooks.templates.voyage_estimate.by_leg import COUNT, section
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS
from shipecon_workbooks.templates.voyage_estimate.listed_ports import ports

_PORT_CELLS = LEGS  # a spelling stands in the one that its length gives


def _plain_letters(letters: str) -> dict[str, str]:
    return {letter: unicodedata.normalize("NFKD", letter)[0] for letter in letters}


_FULL_WIDTH = "".join(chr(ord(letter) + 0xFEE0) for letter in string.ascii_lowercase)
_STEPS = {
    "Without spaces or signs": dict.fromkeys(" \xa0\u3000.,-/()'’，．", ""),
    "Without accents": _plain_letters("áàâãäåçéèêíńñ"),
    "  nor these": _plain_letters("óôõöúüėğşțţ") | {"ı": "i", "ø": "o"},
    "With plain letters, a to m": _plain_letters(_FULL_WIDTH[:13]),
    "  and n to z": _plain_letters(_FULL_WIDTH[13:]),
}
_AS_COMPARED = str.maketrans({old: new for changes in _STEPS.values() for old, new in changes.items()})


def lay_out(rows: Rows) -> None:
    section(rows, "Ports that are not found as they are typed", before="Start")
    sought = f'=IF({at.listed_place}=0,{at.sought},"")'
    key = _compared(rows, Keys("port_spelling"), sought, before=True)
    cell = f"INDEX({at.port_lexicon.all},MOD(LEN({key}),{_PORT_CELLS})+1)"
    place = f'=IF({key}="",0,{lexicon.place_in(cell, key)})'
    rows.each("spelt_place", "Its number on Ports", place, "", COUNT, before=place)
    rows.each("port_lexicon", "Every spelling (not shown)", [None] * _PORT_CELLS, "", ";;;")
    rows.page.template.fillers.append(partial(_fill, rows))

    rows.section("Ship and commodity", ["Ship", "Commodity"])
    key = _compared(rows, Keys("name_spelling"), [f"={at.like}", '=cargo_name&""'], before=False)
    ships, commodities = list(STANDARD_SHIPS), list(STOWAGE_FACTORS)
    places = (
        {spelling: ships.index(name) + 1 for spelling, name in ship_names().items()},
        {spelling: commodities.index(name) + 1 for spelling, name in COMMODITY_NAMES.items()},
    )
    rows.each("name_lexicon", "Every spelling (not shown)", list(map(lexicon.packed, places)), "", ";;;")
    rows.each("name_place", "Its place in the list", f"={lexicon.place_in(at.name_lexicon, key)}", "", COUNT)


def _compared(rows: Rows, own: Keys, name: str | list[str], *, before: bool) -> object:
    rows.each(own(0), "Name", name, before=name if before else None)
    for step, (label, changes) in enumerate(_STEPS.items(), 1):
        last = own(step - 1)
        formula = f'=IF({last}="","",{substituted(f"LOWER({last})" if step == 1 else last, changes)})'
        rows.each(own(step), label, formula, before=formula if before else None)
    return own(len(_STEPS))


def _written(port: sea.Port) -> Iterator[str]:
    names = [port.name, *port.aliases, *port.other_names]
    names += [name.replace(*change) for name in names for change in (("St ", "Saint "), ("Port ", "Pt "))]
    countries = (port.country_code, *sea.country_names()[port.country_code])
    for name in dict.fromkeys(names):
        yield from (name, f"Port of {name}", f"{name} Port", *(f"{name}, {country}" for country in countries))
    yield from port.locodes


def _ranges() -> Iterator[str]:
    in_full = {"N ": "North ", "S ": "South ", "E ": "East ", "W ": "West ", "EC ": "East Coast ", "WC ": "West Coast "}
    for name in sea.port_ranges():
        longer = [word + name.removeprefix(short) for short, word in in_full.items() if name.startswith(short)]
        yield from (spelling + ending for spelling in (name, *longer) for ending in ("", " range"))


def _fill(rows: Rows) -> None:
    """The gazetteer says what each spelling means, so the sheet can never take one for another port."""
    numbers = {port["name"]: number for number, port in enumerate(ports(), 1)}
    listed = [port for port in sea.all_ports() if port.rank == "main"]
    meant = defaultdict(set)
    for spelling in (*(written for port in listed for written in _written(port)), *_ranges()):
        if (key := spelling.lower().translate(_AS_COMPARED)) == folded(key):
            meant[key].add(sea.understood(spelling).port)
    cells: list[dict[str, int]] = [{} for _ in range(_PORT_CELLS)]
    for key, (port, *others) in meant.items():
        if port and port.rank == "main" and not others:
            cells[len(key) % _PORT_CELLS][key] = numbers[port.name]
    for cell, places in zip(rows.formulas.areas["port_lexicon"], cells, strict=True):
        rows.page.sheet.cell(*cell).value = lexicon.packed(places)
