import random
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import numpy as np
import pytest

from shipecon.errors import ImpossibleError, UnknownNameError
from shipecon.internal.sea import all_ports, find_port, route, routing, too_small_for, track
from shipecon.sea import _paths
from shipecon.sea._globe import filled, leg_miles
from shipecon.sea._passages import CLOSED_BY_DEFAULT
from shipecon.sea._routes import route_or_none
from shipecon.voyage._routes import routes

CAPESIZE = {"draft": 18.2, "beam": 45, "length": 292}
KAMSARMAX = {"draft": 14.43, "beam": 32.25, "length": 229}
AFLOAT = [port for port in all_ports() if port.overland is not None]


def between(origin, destination, **wishes):
    return route(find_port(origin), find_port(destination), routing(**wishes))


def test_lengths_are_those_of_wgs_84():
    # A degree of the equator is 111,319.5 m, and from the equator to 45 N is 4,984,944 m.
    assert leg_miles(np.array([[179.5, 0], [-179.5, 0]])) == pytest.approx(111_319.5 / 1852, abs=1e-3)
    assert leg_miles(np.array([[10, 0], [10, 45]])) == pytest.approx(4_984_944 / 1852, abs=0.02)


def test_across_open_water_the_route_is_the_great_circle():
    first, other = find_port("Recalada"), find_port("Cape of Good Hope")
    direct = leg_miles(np.array([[first.longitude, first.latitude], [other.longitude, other.latitude]]))[0]
    assert direct <= route(first, other).miles + 0.5 <= direct * 1.01


@pytest.mark.parametrize(
    ("origin", "destination", "wishes", "passages"),
    [
        ("Port Hedland", "Qingdao", CAPESIZE, ("Lombok",)),
        ("Tubarao", "Qingdao", CAPESIZE, ("Cape of Good Hope", "Malacca")),
        ("Tubarao", "Qingdao", {"draft": 23, "beam": 65}, ("Cape of Good Hope", "Lombok")),
        ("NOLA", "Qingdao", KAMSARMAX, ("Panama",)),
        ("Rotterdam", "Mundra", {}, ("Gibraltar", "Suez", "Bab el Mandeb")),
        ("Rotterdam", "Mundra", {"avoid": ["Red Sea"]}, ("Cape of Good Hope",)),
        ("Rotterdam", "Jeddah", {"avoid": ["Red Sea"]}, ("Gibraltar", "Suez")),
        ("Piraeus", "Mundra", {"via": ["Cape"]}, ("Gibraltar", "Cape of Good Hope")),
        ("Cape Town", "Rotterdam", {"via": ["the Cape"]}, ()),
        ("Richards Bay", "Rotterdam", {"via": ["Suez Canal"]}, ("Bab el Mandeb", "Suez", "Gibraltar")),
        ("Richards Bay", "Rotterdam", {"via": ["Red Sea"]}, ("Bab el Mandeb", "Suez", "Gibraltar")),
        ("Rotterdam", "Port Said", {"avoid": ["Suez"]}, ("Gibraltar",)),
        ("Rotterdam", "Gdansk", {"draft": 7}, ("Sound",)),
        ("Rotterdam", "Gdansk", {"draft": 10}, ("Great Belt",)),
        ("Rotterdam", "Gdansk", {"draft": 9, "allow": ["Kiel"]}, ("Kiel",)),
        ("Rotterdam", "Gdansk", {"draft": 9, "length": 229, "allow": ["Kiel"]}, ("Great Belt",)),
        ("Saldanha", "Qingdao", {"via": ["Lombok Strait"]}, ("Cape of Good Hope", "Lombok")),
        ("Weipa", "Gladstone", {"draft": 12}, ("Torres",)),
        ("Bahia Blanca", "San Antonio", {}, ("Cape Horn",)),
        ("Bahia Blanca", "San Antonio", {"via": ["Magellan"]}, ("Magellan",)),
        ("Bahia Blanca", "Punta Arenas", {}, ("Magellan",)),
        ("Thunder Bay", "Quebec", {"draft": 7.8, "beam": 23.7}, ("Seaway",)),
    ],
)
def test_she_takes_the_passages_that_her_size_and_the_user_leave(origin, destination, wishes, passages):
    assert between(origin, destination, **wishes).passages == passages


def test_a_port_named_in_via_makes_two_legs():
    for stop in ("Las Palmas", "Gibraltar"):
        legs = between("Santos", stop).miles + between(stop, "Rotterdam").miles
        assert between("Santos", "Rotterdam", via=[stop]).miles == pytest.approx(legs, abs=1)


def test_suez_takes_less_draft_from_a_wider_ship():
    assert "Suez" not in too_small_for(20.1, 50)
    assert "Suez" not in too_small_for(14, 65)
    assert too_small_for(18, 65)["Suez"] == "takes a draft of 15.4 m, and hers is 18 m"
    assert "beam of 77.5" in too_small_for(8, 80)["Suez"]


@pytest.mark.parametrize(
    ("origin", "destination", "wishes", "said"),
    [
        ("Tubarao", "Gdansk", CAPESIZE, "Great Belt takes a draft of 15 m, and hers is 18.2 m; Sound takes"),
        ("Rostov", "Mersin", {"draft": 9}, ": Kerch takes a draft of 8 m"),
        ("Duluth", "Ghent", {"draft": 7, "beam": 30}, ": Seaway takes a beam of 23.8 m"),
        ("Jubail", "Mundra", {"avoid": ["Hormuz"]}, ": Hormuz is to be avoided"),
        ("Odesa", "Mersin", {"avoid": ["Bosporus", "Dardanelles"]}, "Bosporus is to be avoided; Dardanelles"),
        ("NOLA", "Qingdao", CAPESIZE | {"via": ["Panama"]}, "via asks for Panama, but Panama takes a draft"),
        ("NOLA", "Qingdao", {"via": ["Panama", "Cape"]}, "via names both"),
        ("Iquitos", "Santos", {}, "no route on record"),
    ],
)
def test_no_route_says_what_stops_her(origin, destination, wishes, said):
    with pytest.raises(ImpossibleError, match=said):
        between(origin, destination, **wishes)


@pytest.mark.parametrize("wish", ["avoid", "via", "allow"])
def test_a_misspelt_passage_is_an_error(wish):
    with pytest.raises(UnknownNameError, match=f'{wish} "Panamma" .* Did you mean Panama'):
        routing(**{wish: ["Panamma"]})


def test_eca_miles_follow_the_date():
    inside, med = between("Hamburg", "Immingham"), between("Malta", "Piraeus")
    assert inside.eca_miles(date(2015, 1, 1)) == inside.miles
    assert [med.eca_miles(date(2025, *day)) for day in ((4, 30), (5, 1))] == [0, med.miles]
    # The river's bends are inside too.
    assert between("Baton Rouge", "SW Pass").eca_by_period == (between("Baton Rouge", "SW Pass").miles,) * 4
    assert between("Port Hedland", "Qingdao").eca_by_period == (0, 0, 0, 0)
    with pytest.raises(ImpossibleError, match="1 January 2015"):
        med.eca_miles(date(2014, 12, 31))


def test_the_north_sea_eca_ends_at_5_degrees_west():
    found = between("Rotterdam", "Las Palmas")
    line = filled(found.turning_points(), 1)
    assert found.eca_by_period[0] == pytest.approx(leg_miles(line[: np.argmax(line[:, 0] < -5)]).sum(), abs=3)


def test_any_route_is_sane_and_the_same_both_ways_in_any_order():
    rng = random.Random(1)
    ports = rng.sample(AFLOAT, 12)
    pairs = [(item, other) for item in ports for other in ports]
    found = {pair: route(*pair) for pair in pairs}
    for (entry, other), there in found.items():
        back = found[other, entry]
        assert (there.miles, there.eca_by_period, there.passages) == (
            back.miles,
            back.eca_by_period,
            back.passages[::-1],
        )
        assert (there.miles == 0) == (entry is other)
        assert list(there.eca_by_period) == sorted(there.eca_by_period) and there.eca_by_period[-1] <= there.miles
        line = there.turning_points()
        assert leg_miles(line[[0, -1]])[0] - 1 <= leg_miles(line).sum() <= there.miles + 1
    _paths._trees._kept.clear()
    rng.shuffle(pairs)
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(lambda pair: route(*pair), pairs)) == [found[pair] for pair in pairs]


def test_every_port_with_an_approach_is_joined_to_the_ocean():
    assert [port.label for port in AFLOAT if not route_or_none(find_port("Cape Town"), port, CLOSED_BY_DEFAULT)] == []


@pytest.mark.parametrize(
    ("inside", "outside", "closed"),
    [
        ("Odesa", "Istanbul", ["Bosporus"]),
        ("Izmit", "Piraeus", ["Dardanelles"]),
        ("Rostov", "Odesa", ["Kerch"]),
        ("Gdansk", "Skaw", ["Great Belt", "Sound"]),
        ("Jubail", "Fujairah", ["Hormuz"]),
        ("Port Said", "Suez", ["Suez", "Gibraltar"]),
        ("Jeddah", "Djibouti", ["Suez", "Bab el Mandeb"]),
        ("Cristobal", "Balboa", ["Panama", "Suez", "Cape Horn", "Cape of Good Hope"]),
        ("Duluth", "Montreal", ["Seaway"]),
    ],
)
def test_no_main_port_has_a_way_round_a_closed_passage(inside, outside, closed):
    ours = [port for port in AFLOAT if port.rank == "main"]
    shut = CLOSED_BY_DEFAULT | frozenset(closed)
    first, second = ({port for port in ours if route_or_none(find_port(end), port, shut)} for end in (inside, outside))
    assert second and not first & second


def test_neighbours_do_not_go_out_to_sea_and_back():
    assert between("Itaqui", "Ponta da Madeira").miles <= 3
    assert between("Gibraltar", "Algeciras").miles <= 5


def test_the_routes_of_many_voyages_are_each_ones_own():
    ends = [(find_port(start), find_port(end)) for start, end in (("Santos", "Suez"), ("Gdansk", "Suez"))]
    found = routes(ends, np.full(2, CAPESIZE["draft"]), np.full(2, CAPESIZE["beam"]), [frozenset()] * 2)
    alone = between("Santos", "Suez", **CAPESIZE)
    assert (found.miles[0], found.passages[0]) == (alone.miles, alone.passages)
    assert tuple(found.eca_by_period[0]) == tuple(alone.eca_by_period)
    assert found.by("Suez").tolist() == [1, 0]
    assert np.isnan(found.miles[1]) and "draft" in found.why_not(1)  # too deep to leave the Baltic


def test_a_track_crosses_180_degrees_unbroken_and_ends_at_its_ports():
    found = between("NOLA", "Qingdao")
    latitude, longitude, miles, unbroken = track(found, 60).T
    assert (len(miles), miles[0], miles[-1]) == (60, 0, found.miles) and (np.diff(miles) > 0).all()
    assert (latitude[0], longitude[-1]) == (found.origin.latitude, found.destination.longitude)
    assert np.abs(np.diff(unbroken)).max() < 30 and np.abs(longitude).max() <= 180
    assert (unbroken - longitude + 1) % 360 == pytest.approx(1)
    assert leg_miles(np.column_stack([longitude, latitude])).sum() == pytest.approx(found.miles, rel=0.01)


def test_no_route_goes_far_south_to_save_a_few_miles():
    assert between("Santos", "Qingdao").turning_points()[:, 1].min() > -40
    longitude, latitude = filled(between("Tauranga", "Bahia Blanca").turning_points(), 50).T
    assert latitude[longitude < -100].min() > -50.1
