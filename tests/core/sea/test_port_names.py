import warnings
from datetime import date
from importlib.resources import files

import pytest

from shipecon.errors import UnknownNameError, ValidityWarning
from shipecon.internal.emissions import ZONES
from shipecon.internal.sea import all_ports, find_port


def test_there_are_2500_ports_that_reach_the_sea_in_under_4_mb():
    assert sum(port.overland is not None for port in all_ports()) >= 2_500
    assert all(port.overland is not None for port in all_ports() if port.rank != "index")
    assert sum(len(file.read_bytes()) for file in (files("shipecon.sea") / "data").iterdir()) < 4e6


def test_every_label_and_each_of_our_own_names_means_its_port():
    with warnings.catch_warnings(action="error"):
        assert [port.label for port in all_ports() if find_port(port.label) is not port] == []
    with warnings.catch_warnings(action="ignore"):
        assert [port.name for port in all_ports() if port.rank != "index" and find_port(port.name) is not port] == []


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("  SANTOS ", "Santos, BR"),
        ("Tubarão", "Tubarao, BR"),
        ("sept-iles", "Seven Islands, CA"),
        ("St. Petersburg", "St Petersburg, RU"),
        ("Ｑｉｎｇｄａｏ", "Qingdao, CN"),
        ("Qingdao Gang", "Qingdao, CN"),
        ("Port of Rotterdam", "Rotterdam, NL"),
        ("NLRTM", "Rotterdam, NL"),
        ("au phe", "Port Hedland, AU"),
        ("WPI 12970", "Santos, BR"),
        ("NOLA", "New Orleans, US"),
        ("Dunkirk", "Dunkirk, FR"),
        ("Vancouver, CA", "Vancouver, CA"),
        ("Vancouver (USA)", "Vancouver Washington, US"),
        ("Portland, OR", "Portland Oregon, US"),
        ("Portland Australia", "Portland Victoria, AU"),
        ("Newcastle, UK", "Tyne, GB"),
        ("Cartagena, Spain", "Cartagena Spain, ES"),
        ("Port of Spain", "Port of Spain, TT"),
        ("Luleå", "Lulea, SE"),
    ],
)
def test_a_port_is_found_as_a_desk_types_it(typed, label):
    with warnings.catch_warnings(action="error"):
        assert find_port(typed).label == label


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("Portland", ["could be", "Portland Oregon", "Portland Victoria", "Portland Maine"]),
        ("Portland, US", ["could be", "Portland Oregon", "Portland Maine"]),
        ("Manzanillo", ["could be", ", MX", ", PA"]),
        ("Cartagena", ["could be", ", CO", ", ES"]),
        ("San Nicolas", ["could be", ", AR", ", PE"]),
        ("Roterdam", ["not a port", 'Did you mean "Rotterdam, NL"']),
        ("Port Headland", ["not a port", "Port Hedland"]),
        ("Santos, Chile", ["not a port", "Santos, BR"]),
        ("Port Rotterdam Qingdao", ["not a port"]),
        ("Spain", ["not a port"]),
        ("?", ["not a port"]),
    ],
)
def test_a_doubtful_name_is_never_guessed(typed, said):
    with pytest.raises(UnknownNameError) as error:
        find_port(typed, "to_port")
    assert all(words in str(error.value) for words in [f'to_port "{typed}"', *said])


def test_the_usual_meaning_of_a_shared_name_comes_with_the_other():
    with pytest.warns(ValidityWarning, match='taken as "Vancouver, CA", not "Vancouver Washington, US"'):
        assert find_port("Vancouver").country == "Canada"


# Zones by the EU treaty's articles 349 and 355 and the EEA agreement; dates by MARPOL Annex VI.
@pytest.mark.parametrize(
    ("name", "zone", "eca_from"),
    [
        ("Hamburg", "EU", date(2015, 1, 1)),
        ("Constanta", "EU", None),
        ("Taranto", "EU", date(2025, 5, 1)),
        ("Ceuta", "EU", date(2025, 5, 1)),
        ("Sines", "EU", date(2028, 9, 1)),
        ("Las Palmas", "EU outermost", None),
        ("Funchal", "EU outermost", None),
        ("Fort de France", "EU outermost", None),
        ("Narvik", "Norway or Iceland", date(2027, 3, 1)),
        ("Reykjavik", "Norway or Iceland", date(2028, 9, 1)),
        ("Immingham", "Great Britain", date(2015, 1, 1)),
        ("Belfast", "Northern Ireland", date(2028, 9, 1)),
        ("Gibraltar", "none", date(2025, 5, 1)),
        ("Famagusta", "none", date(2025, 5, 1)),
        ("Skaw", "none", date(2015, 1, 1)),
        ("Torshavn", "none", date(2028, 9, 1)),
        ("Duluth", "none", date(2015, 1, 1)),
        ("Istanbul", "none", None),
    ],
)
def test_zone_and_eca(name, zone, eca_from):
    port = find_port(name)
    assert (port.zone, port.eca_from) == (zone, eca_from) and zone in ZONES
