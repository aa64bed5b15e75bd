import json

import openpyxl
import pytest

from books import typed_into
from shipecon_udfs import DESIGN_OPTIMUM, DESIGN_SERVICE, DESIGN_SHIP, DESIGN_STUDY, CellError
from shipecon_workbooks import library

NAME = "ship-design"
OWN = {
    "ship_type": "tanker",
    "carrier": "capacity",
    "size": 250_000,
    "speed": 13,
    "fuel_price": 500,
    "steel_price": 900,
}
OWN |= {"load_rate": 60_000, "down_payment": 0.3, "life": None, "optimiser_ship_type": "tanker"}
OWN |= {"optimiser_max_draft": None, "optimiser_max_beam": 32.2, "service_min_speed": 20, "service_max_interval": 7}


def figures(rows):
    return {name: value for name, value, _ in rows}


def test_the_shipped_file_has_the_papers_ships():
    book = openpyxl.load_workbook(library.built_file(NAME), data_only=True)
    stored = {
        name: book[sheet][cell].value
        for name, label in book.defined_names.items()
        for sheet, cell in label.destinations
        if ":" not in cell
    }
    assert stored["sample_length"] == pytest.approx(191.44, rel=0.02)
    assert stored["sample_rfr"] == pytest.approx(17.405, rel=0.05)
    assert stored["optimum_length"] == pytest.approx(252.7, rel=0.03)
    assert stored["optimum_speed"] == pytest.approx(13.61, abs=0.6)


def test_other_ships_are_those_of_the_functions_by_both_routes(libreoffice, shipecon, tmp_path):
    prices = {"steel_price": 900}
    settings = prices | {"ship_type": "tanker", "load_rate": 60_000, "down_payment": 0.3}
    ship = figures(DESIGN_SHIP("capacity", 250_000, 13, 5_000, fuel_price=500, settings=settings))
    best = figures(DESIGN_OPTIMUM("tanker", 3_000, None, 32.2, settings=prices))
    liner = {"min_speed": 20, "max_interval": 7}
    boxes = figures(DESIGN_SERVICE(1e5, 9_000, 700, None, None, 274.32, 90, prices | liner))
    expected = {"rfr": ship["rfr"], "length": ship["length"], "optimum_rfr": best["rfr"], "optimum_beam": 32.2}
    expected |= {"service_yield": boxes["yield"], "service_ships": boxes["ships"]}

    flags = [f"{name}={'' if value is None else value}" for name, value in OWN.items()]
    from_flags = json.loads(shipecon("calc", NAME, "--json", "-o", tmp_path / "set.xlsx", "--set", *flags)[1])
    libreoffice.open(typed_into(NAME, tmp_path / "own.xlsx", OWN), recalculate=False)
    for name, value in expected.items():
        assert [libreoffice.get(name), from_flags[name]] == pytest.approx([value] * 2), name

    # The second case is the service herself, and the last has fuel at 1.4 times 90.
    dearer = figures(DESIGN_SERVICE(1e5, 9_000, 700, None, None, 274.32, 126, prices | liner))
    for cases in (libreoffice.get("service_sensitivity"), from_flags["service_sensitivity"]):
        assert [cases[1][-1], cases[-1][-1]] == pytest.approx([boxes["yield"], dearer["yield"]])

    # The middle of the first study is the ship herself; three times her size is past the load line tables.
    by_weight = DESIGN_STUDY(
        "rfr", "deadweight", ship["deadweight"], 13, 5_000, 6, 2.5, fuel_price=500, settings=settings
    )
    studies = openpyxl.load_workbook(tmp_path / "set.xlsx", data_only=True)["Studies"]
    for cell, value in {"D24": ship["rfr"], "R28": "no ship", "R52": by_weight}.items():
        assert [libreoffice.get(f"Studies!{cell}"), studies[cell].value] == pytest.approx([value] * 2), cell


def test_the_first_edit_after_opening_refreshes_every_sheet(libreoffice):
    shown = [
        "Design!G5:G22",
        "Printout!B5:B10",
        "Studies!B22:F28",
        "Optimiser!I5:I17",
        "sensitivity",
        "Containers!I5:I19",
        "service_sensitivity",
        "Studies!B78:F84",
        "Points!B164:F170",
    ]
    libreoffice.open(library.built_file(NAME), recalculate=False)
    libreoffice.set("steel_price", 900)
    edited = [libreoffice.get(cells) for cells in shown]
    libreoffice.recalculate()
    assert edited == [libreoffice.get(cells) for cells in shown]


def test_each_sheet_shows_its_own_trouble_and_an_edit_is_a_few_calls(libreoffice):
    libreoffice.open(library.built_file(NAME), recalculate=False)
    libreoffice.set("steel_price", 500)
    libreoffice.get("checks")
    before = len(libreoffice.calls())
    libreoffice.set("steel_price", 600)  # every model takes it
    assert libreoffice.get("checks") == "OK"
    assert 0 < len(libreoffice.calls()) - before <= 20

    libreoffice.set("as_printed", "Yes")
    libreoffice.set("optimiser_min_deadweight", 300_000)
    assert "Do not rely" in libreoffice.get("Design!F24")
    assert "max_draft 13" in libreoffice.get("Optimiser!H20") and "min_deadweight" in libreoffice.get("Optimiser!H20")
    assert isinstance(libreoffice.get("optimum_length"), CellError)

    for pasted in ("", "dear", 0):
        libreoffice.set("fuel_price", pasted)
        assert isinstance(libreoffice.get("rfr"), CellError) and "Fuel price" in libreoffice.get("Design!F24")
        assert libreoffice.get("Studies!D24") == "no ship"


def test_each_sheet_lists_what_is_still_as_in_1980_and_warns_of_steam_and_the_floor(libreoffice):
    def dated():
        return [libreoffice.get(f"{sheet}still_as_in_1980") for sheet in ("", "optimum_", "service_")]

    libreoffice.open(library.built_file(NAME), recalculate=False)
    assert all(words in line for line in dated() for words in ("fuel price", "building prices", "crew wages"))
    for name, value in {"fuel_price": 550, "price_factor": 1.3, "load_rate": 20_000}.items():
        libreoffice.set(name, value)
    assert [line.split(", ")[0] for line in dated()] == ["discharge rate", "fuel price", "fuel price"]
    assert not any("building prices" in line or "steam" in line for line in dated())

    libreoffice.set("optimiser_ship_type", "tanker")
    libreoffice.set("optimiser_fuel_price", 550)
    assert "steam plant" in dated()[1] and "fuel price" not in dated()[1]
    assert all(words in libreoffice.get("Optimiser!H20") for words in ("steamship", "Lower min_speed_length"))
    assert libreoffice.get("Optimiser!R31") == "floor"
    libreoffice.set("optimiser_specific_consumption", 130)
    libreoffice.set("optimiser_min_speed_length", 0.45)
    assert not any(words in libreoffice.get("Optimiser!H20") + dated()[1] for words in ("steam", "floor"))
    assert libreoffice.get("Optimiser!R31") == "same"


def test_the_blank_needs_four_figures_and_its_other_sheets_wait_for_a_trade(libreoffice):
    libreoffice.open(library.built_file(NAME, blank=True), recalculate=False)
    before = len(libreoffice.calls())
    for name, value in {"size": 82_000, "speed": 13, "distance": 9_000, "fuel_price": 535}.items():
        assert libreoffice.get("Design!F24").startswith("Next: type")
        libreoffice.set(name, value)
    assert (libreoffice.get("Design!F24"), libreoffice.get("optimum_rfr")) == ("OK", "")
    assert libreoffice.get("Optimiser!H20").startswith("To use this sheet")
    ship = figures(DESIGN_SHIP("deadweight", 82_000, 13, 9_000, fuel_price=535, settings=2026))
    assert [libreoffice.get(cell) for cell in ("rfr", "Studies!D24")] == pytest.approx([ship["rfr"]] * 2)
    assert libreoffice.get("still_as_in_1980").startswith("nothing")
    assert "DESIGN_SERVICE_SENSITIVITY" not in [name for _, name in libreoffice.calls()[before:]]

    libreoffice.set("optimiser_max_draft", 12)
    libreoffice.set("optimiser_distance", 4_000)
    assert "Give load_rate and discharge_rate" in libreoffice.get("Optimiser!H20")
    rates = {"load_rate": 15_000, "discharge_rate": 10_000}
    for name, value in rates.items():
        libreoffice.set(f"optimiser_{name}", value)
    best = figures(DESIGN_OPTIMUM("bulk", 4_000, 12, fuel_price=535, settings={"basis": 2026} | rates))
    assert (libreoffice.get("optimum_rfr"), libreoffice.get("checks")) == (pytest.approx(best["rfr"]), "OK")
    libreoffice.set("service_containers", 100_000)
    assert "distance is blank" in libreoffice.get("Containers!H23")
