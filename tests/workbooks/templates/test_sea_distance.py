import json

import pytest

from shipecon_udfs import SEA_DISTANCE, SEA_ECA_DISTANCE
from shipecon_workbooks import library

NAME = "sea-distance"
SAILS = 46_400  # 13 January 2027
# A Capesize from the blank start, with a row left empty and a call for bunkers.
CAPESIZE = {"standard_ship": "Capesize 182", "sails": SAILS, "laden_speed": 11, "ballast_speed": 13}
CAPESIZE |= {"port_1": "Qingdao", "port_2": "Hedland", "port_2_condition": "ballast", "port_2_days": 4}
CAPESIZE |= {"port_4": "taranto", "port_4_via": "Singapore", "avoid": "Red Sea"}


def results(shipecon, *flags, **inputs):
    changes = [part for name, value in inputs.items() for part in ("--set", f"{name}={value}")]
    return json.loads(shipecon("calc", NAME, *flags, *changes, "--json")[1])


@pytest.fixture
def example(libreoffice):
    def changed(names, **inputs):
        libreoffice.open(library.built_file(NAME), recalculate=False)
        for name, value in inputs.items():
            libreoffice.set(name, value)
        return list(map(libreoffice.get, names))

    return changed


def test_another_ship_from_the_blank_start_in_both_calculators(shipecon, libreoffice):
    inputs = CAPESIZE | {"hire": 25_000, "consumption": 40, "fuel_price": 500, "eca_fuel_price": 700}
    inputs |= {"suez_toll": 600_000}
    found = results(shipecon, "--blank", **inputs)
    laden = [["standard_ship", "Capesize"]]
    out = SEA_DISTANCE("Qingdao", "Port Hedland", [*laden, ["draft", 0.55 * 18.2]])
    home = SEA_DISTANCE("Port Hedland", "Taranto", [*laden, ["via", "Singapore"], ["avoid", "Red Sea"]])
    assert (found["checks"], found["total_miles"], found["port_3_miles"]) == ("OK", out + home, "")
    days = 1.05 * (out / 13 + home / 11) / 24
    assert found["total_sea_days"] == pytest.approx(days)

    def cost(settings, delay):
        miles = SEA_DISTANCE("Port Hedland", "Taranto", settings)
        inside = SEA_ECA_DISTANCE("Port Hedland", "Taranto", SAILS, settings)
        return 25_000 * delay + 1.05 / (24 * 11) * (miles * (25_000 + 40 * 500) + inside * 40 * 200)

    by_suez, by_cape = cost(laden, 1), cost([*laden, ["via", "Cape"]], 0)
    assert found["suez_break_even_toll"] == pytest.approx(by_cape - by_suez)
    assert (found["panama_open"], found["panama_miles"]) == ("she is too big", "")
    assert found["cheapest"] == ("By Suez" if by_cape - by_suez > 600_000 else "By the Cape, or no canal")

    libreoffice.open(library.built_file(NAME, blank=True), recalculate=False)
    for name, value in inputs.items():
        libreoffice.set(name, value)
    assert libreoffice.get("last_arrival") == pytest.approx(SAILS + 4 + days)
    for name in ("checks", "total_miles", "total_eca_miles", "suez_break_even_toll", "panama_open", "cheapest"):
        assert libreoffice.get(name) == pytest.approx(found[name]), name


def test_a_port_that_is_not_understood_leaves_no_total_unless_her_miles_are_typed(shipecon):
    found = results(shipecon, port_3="Portland")
    assert "could be" in found["checks"] and found["total_miles"] == found["last_arrival"] == "#N/A"
    found = results(shipecon, port_3="My Jetty", port_3_own_miles=1_000)
    assert (found["total_miles"], found["total_eca_miles"]) == (found["port_2_miles"] + 1_000, "not known")


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"port_3_own_miles": 5_000}, "Your 5000 miles to Qingdao are far from our"),
        ({"standard_ship": "Handysize 38"}, "speed is still the example's"),
        ({"port_3": "Rizhao", "port_3_days": 5}, "toll on Canals is still the example's"),
        ({"port_5_days": 3}, "has no port"),
        ({"compared_port": 7}, "empty row"),
    ],
)
def test_a_slip_draws_a_warning(example, changes, said):
    assert said in example(["checks"], **changes)[0]


def test_a_canal_that_is_not_on_the_way_has_no_figures(example):
    *suez, no_canal, leg = example(["suez_open", "suez_break_even_toll", "cape_miles", "port_2_miles"], compared_port=2)
    assert (suez, no_canal) == (["not on the way", ""], leg)


def test_cheapest_waits_only_for_a_toll_that_matters_and_miles_for_no_date(libreoffice):
    def typed(**inputs):
        for name, value in inputs.items():
            libreoffice.set(name, value)
        return libreoffice.get("cheapest")

    libreoffice.open(library.built_file(NAME, blank=True), recalculate=False)
    typed(port_1="Piraeus", port_2="Vizag", standard_ship="Kamsarmax 82", laden_speed=12)
    miles = SEA_DISTANCE("Piraeus", "Vizag", [["standard_ship", "Kamsarmax 82"]])
    shown = [libreoffice.get(name) for name in ("checks", "total_miles", "total_eca_miles", "last_arrival")]
    assert shown == ["OK", miles, "no date", "no date"]
    assert typed(hire=15_000, consumption=24, fuel_price=500) == "type the Suez toll"
    assert typed(suez_toll=250_000) == "By Suez"
    assert [libreoffice.get(f"panama_{name}") for name in ("total", "break_even_toll")] == [
        "dearer at any toll",
        "never",
    ]
    assert typed(eca_fuel_price=700).startswith("type the sailing date")
    assert typed(sails=SAILS, suez_toll=2e6) == "By the Cape, or no canal"
    typed(suez_toll=250)
    assert libreoffice.get("checks").startswith("Suez toll is outside the usual")
