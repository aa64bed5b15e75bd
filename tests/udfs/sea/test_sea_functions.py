import datetime as dt
import subprocess
import sys

import pytest

from shipecon_udfs import SEA_DISTANCE, SEA_ECA_DISTANCE, SEA_PORT, SEA_ROUTE, SEA_TRACK, SHIPECON_WHY

CAPESIZE = ["standard_ship", "Capesize"]


def test_a_column_against_a_row_is_a_table_and_one_bad_name_spoils_only_its_own():
    table = SEA_DISTANCE([["Santos"], ["Roterdam"], [None], ["Qingdao"]], [["Qingdao", "NLRTM"]])
    assert table[0] == [SEA_DISTANCE("Qingdao", "Santos"), SEA_DISTANCE("Santos", "Rotterdam")]
    assert [row[0].code for row in table[1:3]] == ["#N/A", "#VALUE!"]
    assert 'from_port "Roterdam"' in table[1][1].message and "Rotterdam, NL" in table[1][1].message
    assert table[3][0] == 0


def test_a_standard_ship_is_laden_unless_her_draft_is_given():
    laden = dict(SEA_ROUTE("NOLA", "Qingdao", [CAPESIZE]))
    assert "Panama" in laden["too_small"] and "Panama" not in laden["passages"]
    assert dict(SEA_ROUTE("NOLA", "Qingdao", [CAPESIZE, ["draft", "9.5 m"]]))["passages"] == "Panama"
    assert (laden["from_port"], laden["miles"]) == ("New Orleans, US", SEA_DISTANCE("NOLA", "Qingdao", [CAPESIZE]))


def test_no_route_is_an_error_that_names_the_passage():
    error = SEA_DISTANCE("Tubarao", "Gdansk", [CAPESIZE])
    assert error.code == "#NUM!" and "Great Belt takes a draft of 15 m" in error.message


def test_lists_of_names_are_split_at_commas_but_not_before_a_country():
    by_cape = SEA_DISTANCE("Rotterdam", "Singapore", [["via", "cape"]])
    assert by_cape == SEA_DISTANCE("Rotterdam", "Singapore", [["avoid", "red sea; Panama Canal,"]])
    legs = SEA_DISTANCE("Seattle", "Vancouver, CA") + SEA_DISTANCE("Vancouver, CA", "Busan")
    legs += SEA_DISTANCE("Busan", "Qingdao")
    assert SEA_DISTANCE("Seattle", "Qingdao", [["via", "Vancouver, CA, Busan"]]) == pytest.approx(legs, abs=2)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("Weipa", "Gladstone"), "Torres, which takes a draft of 12.2 m. Give the ship's draft."),
        (("Duluth", "Quebec", [["draft", 7]]), "Seaway, which takes a beam of 23.8 m"),
        (("Santos", "Rotterdam", [["via", "Suez"]]), "Suez is not on the way"),
        (("Newcastle", "Qingdao"), 'taken as "Newcastle, AU", not "Tyne, GB"'),
        (("Recalada", "Punta Arenas", [["avoid", "Magellan"]]), "Magellan, which is to be avoided"),
        (("Santos", "Rotterdam"), "OK"),
    ],
)
def test_a_doubtful_route_is_given_with_a_warning(arguments, said):
    assert SEA_DISTANCE(*arguments) > 0 and said in SHIPECON_WHY("SEA_DISTANCE", *arguments)


def test_eca_miles_lift_over_dates_and_agree_with_the_route():
    days = [["2026-01-01"], [dt.date(2027, 3, 1)], ["1 Sep 2028"]]
    rows = SEA_ROUTE("Narvik", "Gijon")
    miles = [row[0] for row in SEA_ECA_DISTANCE("Narvik", "Gijon", days)]
    assert miles == [value for _, value in rows[6:]] and miles[0] < miles[1] < miles[2] == dict(rows)["miles"]
    assert SEA_ECA_DISTANCE("Narvik", "Gijon", 2026).code == "#NUM!"


def test_a_ports_facts():
    facts = [["name", "country", "Carbon zone", "in_eca", "eca", "eca_from", "locode", "latitude"]]
    narvik, santos = SEA_PORT([["narvik"], ["Santos"]], facts, "2027-02-28")
    assert narvik[:7] == ["Narvik, NO", "Norway", "Norway or Iceland", False, "Norwegian Sea", 46_447, "NONVK"]
    assert narvik[7] == pytest.approx(68.4, abs=0.1)
    assert (santos[2:5], santos[5].code) == (["none", False, "none"], "#N/A")
    assert SEA_PORT("Narvik", "in_eca", "2027-03-01") is True
    assert "date is blank" in SEA_PORT("Narvik", "in_eca").message


@pytest.mark.parametrize("to_port", ["Santos", "Paranagua", "Yokohama"])
@pytest.mark.parametrize("points", [2, 2_000])
def test_a_track_always_has_the_rows_asked_for(to_port, points):
    rows = SEA_TRACK("Santos", to_port, points)
    assert len(rows) == points + 1 and rows[-1][2] == SEA_DISTANCE("Santos", to_port)


def test_other_functions_do_not_pay_for_the_sea_data():
    code = """
import sys, shipecon_udfs
from shipecon.sea import _network, _ports
shipecon_udfs.ECON_SPEED(15000, 600, 30, 14)
assert _ports.all_ports.cache_info().misses == _network.network.cache_info().misses == 0
shipecon_udfs.SEA_DISTANCE("Santos", "Rotterdam")
assert not {"numba", "shapely", "PIL", "pandas"} & set(sys.modules)
"""
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False).stderr == ""
