"""From a blank start: what the estimate asks for, what it looks up, and what it notices."""

import datetime as dt
import re

import numpy as np
import pytest

from shipecon.errors import ImpossibleError
from shipecon.internal import sea
from shipecon.internal.dates import date_serial
from shipecon.speed import STANDARD_SHIPS
from shipecon_workbooks import library
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.templates.voyage_estimate.lookups import port_table
from shipecon_workbooks.xlsx.areas import position
from voyages import FIFTEEN, NAME, SAILS, Sheet, by_function, near

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

PRICES = {"allowance_price": 80, "euro_rate": 1.1, "uk_allowance_price": 58, "pound_rate": 1.3}
ANY = FIFTEEN | PRICES | {"quantity": None}


def routed(start, end, ship, draft, avoid=()):
    how = sea.routing(draft=draft, beam=ship.beam, avoid=avoid)
    return sea.route(sea.find_port(start, "from"), sea.find_port(end, "to"), how)


@pytest.fixture(scope="module")
def blank():
    return Sheet(blank=True)


@pytest.fixture
def keep(blank):
    """Types rows on one of the sheets of the user's own lists, for the length of a test."""
    typed = []

    def put(title, *rows):
        for row, values in enumerate(rows, 5):
            for column, value in enumerate(values, 2):
                typed.append((title, (row, column)))
                blank.calculator.engine.set(*typed[-1], value)

    yield put
    for where in typed:
        blank.calculator.engine.set(*where, None)


def grey(sheet, leg):
    return sheet.calculator.engine.get("Estimate", position(f"L{18 + leg}"))


def test_a_capesize_from_fifteen_cells_in_libreoffice(libreoffice):
    libreoffice.open(library.built_file(NAME, blank=True), recalculate=False)
    areas, calls = library.lay_out(NAME), len(libreoffice.calls())
    for name, value in FIFTEEN.items():
        said = libreoffice.get("checks")
        cell = str(areas.area_of(name)).partition("!")[2].replace("$", "")
        assert said.startswith("Next: ") and libreoffice.get("tce") == ""
        assert f"(Estimate, {cell})" in said or name == "quantity", said
        libreoffice.set(name, value)
    ship = STANDARD_SHIPS["Capesize 182"]
    out, home = (routed("Qingdao", "Tubarao", ship, draft).miles for draft in (10, 17.5))
    assert out == pytest.approx(11_100, rel=0.015) and home == pytest.approx(11_100, rel=0.015)
    # By hand: 13 kn in ballast and 12 laden, both on 36 t, with 5% for weather; 8.5 days in port on 3.5 t.
    at_sea = 1.05 * (out / 13 + home / 12) / 24
    tce = (170_000 * 23.5 * 0.95 - 350_000 - 490 * (36 * at_sea + 3.5 * 8.5)) / (at_sea + 8.5)
    found = [libreoffice.get(name) for name in ("checks", "tce", "ets_cost", "eca_fuel_burnt", "sundry_costs")]
    assert found == ["OK", pytest.approx(tce), 0, 0, 0]
    assert len(libreoffice.calls()) == calls  # the add-in had no part in it


def test_the_file_is_small_and_knows_over_200_ports():
    assert len(port_table.ports()) >= 200
    assert all(library.built_file(NAME, blank=blank).stat().st_size < 1_500_000 for blank in (False, True))


@pytest.mark.parametrize("seed", range(30))
def test_what_it_looks_up_is_the_routers_and_the_sum_is_the_functions(blank, seed):
    random = np.random.default_rng(seed)
    names = [str(name) for name in random.choice([port["name"] for port in port_table.ports()], 3, replace=False)]
    kind = str(random.choice(list(STANDARD_SHIPS)))
    ship, ports = STANDARD_SHIPS[kind], [sea.find_port(name, "port") for name in names]
    choice = [None, None, "Cape", "no Suez", "no Panama"][random.integers(5)]
    avoid = {"Cape": ("Suez", "Panama"), "no Suez": ("Suez",), "no Panama": ("Panama",)}.get(choice, ())
    sails = SAILS + dt.timedelta(int(random.integers(-700, 800)))
    places = dict(zip(("start_port", "leg_1_port", "leg_2_port"), names, strict=True))
    found = blank(**ANY | places | {"standard_ship": kind, "leg_2_canal": choice, "start_date": date_serial(sails)})
    try:
        ways = routed(*names[:2], ship, 0.55 * ship.summer_draft), routed(*names[1:], ship, ship.summer_draft, avoid)
    except ImpossibleError:
        assert "no listed route that she fits" in found["checks"]
        return
    given = {name: getattr(ship, name) for name in ("constants", "bunkers_on_board", "fresh_water")}
    given |= {name: getattr(ship, name) for name in ("port_idle_fuel", "port_working_fuel", "laden_speed")}
    given |= {"ballast_speed": ship.ballast_speed, "sea_gas_oil": ship.gas_oil, "port_gas_oil": ship.gas_oil}
    given |= {"stowage_factor": 0.42, "start_zone": ports[0].zone}
    for leg, (way, port, (_, arrival, _, in_port)) in enumerate(
        zip(ways, ports[1:], found["leg_results"], strict=False), 1
    ):
        canals = len({"Suez", "Panama"} & set(way.passages))
        low_sulphur = port.eca_from is not None and date_serial(port.eca_from) <= arrival
        given |= {
            f"leg_{leg}_distance": way.miles,
            f"leg_{leg}_eca_distance": way.eca_miles(sails),
            f"leg_{leg}_zone": port.zone,
            f"leg_{leg}_in_eca": low_sulphur or port.zone not in ("none", "EU outermost"),
            f"leg_{leg}_canal_days": canals,
        }
        sails = dt.date(1899, 12, 30) + dt.timedelta(int(arrival + in_port - canals))
    expected = by_function(blank.inputs | given) | {"trip_days": ""}
    assert {name: found[name] for name in expected} == {name: near(value) for name, value in expected.items()}


def test_each_leg_chooses_its_canal_and_a_canal_wants_dues(blank):
    voyage = ANY | {"start_port": "Hay Point", "leg_1_port": "Hay Point", "leg_2_port": "Rotterdam"}
    by_suez = blank(**voyage)
    assert "At leg 2: she goes through Suez with no dues" in by_suez["checks"] and "by Suez" in grey(blank, 2)
    assert blank(**voyage, leg_2_canal_dues=450_000)["checks"] == "OK"
    by_cape = blank(**voyage, leg_2_canal="Cape")
    assert by_cape["checks"] == "OK" and by_cape["voyage_distance"] > by_suez["voyage_distance"] + 1_000
    assert by_suez["port_days"] == pytest.approx(by_cape["port_days"] + 1)
    assert "neither Suez nor Panama" in blank(**voyage, leg_2_canal="Cape", leg_2_canal_dues=450_000)["checks"]


def test_she_never_takes_a_passage_too_small_for_her(blank):
    gulf = ANY | {"start_port": "Qingdao", "leg_1_port": "New Orleans", "leg_2_port": "Qingdao"}
    blank(**gulf)
    assert "by Panama" in grey(blank, 1) and "by Panama" not in grey(blank, 2)  # she fits in ballast only
    assert "Leg 2 has no listed route that she fits" in blank(**gulf, leg_2_canal="Panama")["checks"]
    blank(**gulf | {"quantity": 130_000})
    assert "by Panama" in grey(blank, 2)
    blank(**gulf, beam=55)
    assert "by Panama" not in grey(blank, 1)
    baltic = ANY | {"leg_2_port": "Gdansk"}
    assert re.search("at a draft of 18.20 m: she cannot take .*Great Belt", blank(**baltic)["checks"])
    assert blank(**baltic, max_draft=15)["checks"] == "OK"


def test_typing_overrides_what_is_looked_up(blank):
    found = blank(**FIFTEEN, leg_1_distance=11_100, leg_2_distance=11_100, laden_speed=11, port_working_fuel=0)
    assert (found["checks"], found["voyage_distance"]) == ("OK", 22_200)
    assert found["main_fuel_burnt"] == pytest.approx(1.05 * 11_100 / 24 * (36 / 13 + 29 / 11))
    assert blank(**ANY | {"cargo_name": "soybeans"})["cargo"] == pytest.approx(199_500 / 1.35)
    assert blank(**ANY | {"cargo_name": "soybeans", "stowage_factor": 1.5})["cargo"] == pytest.approx(133_000)


@pytest.mark.parametrize(
    ("changes", "pattern"),
    [
        ({"leg_2_distance": 1_110}, r"At leg 2: 1,110 miles are typed, and we have 11,\d\d\d"),
        ({"leg_2_in_eu": "Yes"}, "At leg 2: the carbon zone in use is not the port's"),
        ({"start_zone": "EU", "leg_1_zone": "EU"}, "At the start, leg 1: the carbon zone"),
        ({"leg_2_eca_distance": 670}, "At leg 2: 670 ECA miles count, and we have 0"),
        ({"leg_2_in_eca": "Yes"}, "At leg 2: ECA port on Details is not as we know"),
        ({"leg_2_port": "Hamburg", "leg_2_in_eca": "No"}, "At leg 2: ECA port"),
        ({"leg_2_port": "Nowhere", "leg_2_distance": 4_000}, "At leg 2: the port is not listed"),
        ({"stowage_factor": 1.35}, "Iron ore stows at about 0.42"),
        ({"start_port": "Skaw"}, "if her last cargo port was there"),
        ({"start_port": "Gib"}, "if her last cargo port was there"),
        ({"leg_2_cost": 60}, "Leg 2's cost is outside the usual"),
        ({"fuel_on_board": 3_500}, "allows for a standard 3,000 t of bunkers"),
        ({"cancelling": date_serial(SAILS) - 340}, "Check the year of the laycan"),
        ({"cargo_name": "Widgets"}, "Whether the cargo fits her holds is not checked"),
        ({"bunkers_on_board": 1_200}, r"She burns 1,\d\d\d t more than she has or takes"),
        ({"cancelling": date_serial(SAILS) + 35}, r"misses the cancelling date by 1.\d days; 13.\d kn in ballast"),
    ],
)
def test_what_is_at_odds_draws_a_warning(blank, changes, pattern):
    found = blank(**ANY | changes)
    assert re.search(pattern, found["checks"]) and isinstance(found["tce"], float)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"leg_1_port": "Tubaro"}, "Tubaro is not on the Ports sheet. Did you mean Tubarao?"),
        ({"leg_1_port": "Paranagau"}, "Did you mean Paranagua?"),
        ({"leg_1_port": "Portland"}, "Did you mean Portland Oregon?"),
        ({"leg_1_port": "Samarinda"}, "The nearest that is: Muara Berau."),
        ({"start_port": "Atlantis"}, "Atlantis is not on the Ports sheet."),
        ({"leg_2_port": "Rotterdam"}, "type the EU allowance price"),
        ({"leg_2_port": "Immingham"}, "type the UK allowance price"),
        ({"leg_3_port": "Singapore"}, "choose the activity of leg 3"),
    ],
)
def test_it_asks_for_what_it_cannot_know(blank, changes, words):
    found = blank(**FIFTEEN | changes)
    assert words in found["checks"] and found["tce"] == ""


def test_names_are_found_as_desks_write_them(blank):
    plain = blank(**FIFTEEN)["tce"]
    assert blank(**FIFTEEN | {"standard_ship": "cape", "leg_1_port": " TUBARÃO ", "cargo_name": "ore"})["tce"] == plain


def test_part_cargoes_stems_and_her_draft_show_on_the_first_sheet(blank):
    part = {"leg_3_port": "Rizhao", "leg_3_activity": "discharge", "leg_3_rate": 30_000, "leg_3_cost": 90_000}
    blank(**FIFTEEN | part, leg_3_tonnes=50_000, leg_3_freight=25, leg_1_stem=900, leg_1_stem_price=510)
    shown = {cell: blank.calculator.engine.get("Estimate", position(cell)) for cell in ("A4", "I8", "N7", "I14", "A44")}
    assert "182,000 dwt" in shown["A4"] and shown["I8"] == shown["N7"] == "$/t, on 120,000 t"
    assert shown["I14"] == "m; she draws 17.53"  # 18.2 m less 8,200 t at 123 t/cm
    assert "leg 1 stem 900 t at $510, leg 3 50,000 t at $25.00" in shown["A44"]


def test_a_scrubber_burns_the_main_fuel_in_an_eca(blank):
    voyage = ANY | {"leg_2_port": "Rotterdam"}
    assert blank(**voyage)["eca_days"] > 1
    found = blank(**voyage, scrubber="Yes")
    assert (found["checks"], found["eca_fuel_burnt"]) == ("OK", 0)


def test_a_ship_of_ones_own(blank, keep):
    keep("My ships", ["Ore Star", "Capesize 182", 176_000, None, None, None, None, 12.5, 40, 11.5, 44, 700])
    found = blank(**ANY | {"standard_ship": "ore star", "leg_1_distance": 11_100, "leg_2_distance": 11_100})
    assert (found["checks"], found["cargo"]) == ("OK", 176_000 - 700 - 3_000 - 300)
    at_sea = 1.05 * 11_100 / 24 * (40 / 12.5 + 44 / 11.5)
    assert found["main_fuel_burnt"] == pytest.approx(at_sea + 3.5 * 172_000 / 20_000)


def test_ports_and_distances_of_ones_own(blank, keep):
    listed = blank(**ANY)["voyage_distance"]
    keep("My ports", ["Ubu", "Tubarao", 30], ["Island", None, None, "EU", "No"])
    assert blank(**ANY | {"leg_1_port": "Ubu"})["voyage_distance"] == listed + 60
    keep(
        "My distances",
        ["Tubarao", "Qingdao", 11_100],
        ["Island", "Tubarao", 5_000, 100],
        ["Tubarao", "Island", 4_000, 0, "Panama"],
    )
    assert blank(**ANY)["voyage_distance"] == 22_200
    found = blank(**ANY | {"leg_2_port": "Island"})  # laden, she is too deep for Panama
    assert (found["checks"], found["voyage_distance"]) == ("OK", 16_100) and found["ets_cost"] > 0
    assert found["eca_days"] == pytest.approx(105 / 288)
    assert blank(**ANY | {"leg_2_port": "Island", "quantity": 130_000})["voyage_distance"] == 15_100


def test_the_example_names_what_is_left_of_it_in_another_voyage():
    example = Sheet()
    typed = FIFTEEN | {"quantity": None, "max_cargo": 176_000, "max_draft": None, "laydays": None, "cancelling": None}
    said = example(**typed, leg_1_distance=11_100, leg_2_distance=11_100)["checks"]
    for words in ("Iron ore stows at", "At the start, leg 2: the carbon zone", "ECA miles count", "At leg 2: ECA port"):
        assert words in said
    left = said.partition("Figures of the example still count.")[2]
    for words in ("stowage factor", "constants", "bunkers on board", "ship's value", "hold cleaning", "leg 1 terms"):
        assert words in left
    assert "freight" not in left and "hire" not in left
    # A new row for Hamburg: looked up if its miles are, and otherwise named.
    row = {"leg_2_in_eu": None, "leg_2_in_eca": None}
    assert "the carbon zone in use is not the port's" in example(**row)["checks"]
    found = example(**row, leg_2_distance=None, leg_2_eca_distance=None)
    assert (found["checks"], found["ets_cost"]) == ("OK", pytest.approx(example()["ets_cost"], rel=0.01))


def test_the_example_differs_from_format_1_only_in_where_she_waits():
    """With its waits moved into the ports, as turn time, every released result comes back."""
    released = Calculator(
        (library.built_file(NAME).parents[1] / "tests/released/0.1.0" / f"{NAME}.xlsx").read_bytes(), NAME
    )
    in_port = {
        "leg_1_turn_hours": 12 + 48 / 1.4,
        "leg_2_turn_hours": 24,
        "leg_1_extra_days": None,
        "leg_2_extra_days": None,
    }
    found, delays = Sheet()(**in_port), ("profit_per_delay_day", "tce_per_delay_day", "break_even_delay")
    for name, value in released.results().items():
        if name not in delays:
            assert found[name] == (
                [list(map(near, row)) for row in value] if isinstance(value, list) else near(value)
            ), name


def test_a_copy_of_the_estimate_sheet_is_right_or_says_that_it_is_not(libreoffice):
    libreoffice.open(library.built_file(NAME), recalculate=False)
    libreoffice.copy_sheet("Estimate", "Copy")
    tce = libreoffice.get("Estimate!M5")
    assert (libreoffice.get("Copy!A2"), libreoffice.get("Copy!M5")) == ("OK", tce)
    for cell, value in (("H8", 30), ("K20", 5_000)):
        libreoffice.set(f"Copy!{cell}", value)
        assert libreoffice.get("Copy!A2").startswith("This is a copy") and libreoffice.get("Copy!M5") == ""
        assert (libreoffice.get("Estimate!A2"), libreoffice.get("Estimate!M5")) == ("OK", tce)
