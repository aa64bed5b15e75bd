import json

import pytest

from books import typed_into
from shipecon.economics import Assumptions, Study, optimum, tables
from shipecon_udfs import SHIP_RFR, CellError
from shipecon_udfs._functions.economics.sweeps import INPUTS
from shipecon_workbooks import library
from shipecon_workbooks.templates.ship_economics.assumptions import LABELS
from shipecon_workbooks.xlsx import package
from shipecon_workbooks.xlsx.document import Document

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

NAME = "ship-economics"
EIGHT = ("freight", "distance", "load_rate", "fuel_price", "price_factor", "interest", "life", "age")
TABLES = [*(f"by_{name}" for name in EIGHT), "power_table", "cost_ranking", "profit_ranking"]
# The ship that is worked by hand in tests/core/economics/test_economics_model.py.
OWN = {"ship_price": 73e6, "opex_per_day": 6_000, "consumption": 48, "at_speed": 12.5, "port_costs": 200_000}
OWN |= {"fuel_price": 500, "generator_fuel_price": 750, "load_rate": 100_000, "discharge_rate": 25_000}
OWN |= {"interest": 0, "life": 20}
TODAY = OWN | {"deadweight": 210_000, "speed": 12.5, "distance": 3_000, "freight": 9, "max_deadweight": 250_000}
NOTES = [f"Assumptions!F{row}" for row in (44, 47)]  # on my ship, at her speed and at her best


def charted(office):
    """The first two ranges of each chart, as the open workbook has them now."""
    points = {}
    for part, xml in package.unpack(library.built_file(NAME).read_bytes(), NAME).items():
        if part.startswith("xl/charts/chart") and b"'Refresh'!" not in xml:
            ranges = package.parse(xml).findall(".//{*}numRef/{*}f")[:2]
            points[part] = [office.get(area.text.replace("'", "")) for area in ranges]
    return points


def test_every_input_of_the_functions_is_on_the_sheet():
    assert set(INPUTS) - set(LABELS) == {"own_deadweight"}  # that is my ship's deadweight


def test_the_fuel_price_moves_every_table_and_chart_in_at_most_20_calls(libreoffice):
    libreoffice.open(library.built_file(NAME))
    tables_before, charts_before = [libreoffice.get(name) for name in TABLES], charted(libreoffice)
    calls = len(libreoffice.calls())
    libreoffice.set("fuel_price", 380)
    tables_after, charts_after = [libreoffice.get(name) for name in TABLES], charted(libreoffice)
    assert libreoffice.get("checks") == "OK"
    assert 0 < len(libreoffice.calls()) - calls <= 20
    assert all(before != after for before, after in zip(tables_before, tables_after, strict=True))
    assert len(charts_after) == 38 and all(charts_before[part] != charts_after[part] for part in charts_after)

    study = Study("profit", 5_000, 35, Assumptions(fuel_price=380))
    for name in EIGHT:
        values = [value for (value,) in libreoffice.get(f"{name}_values")]
        for first, objective in ((0, "cost"), (6, "profit")):
            expected = tables.sweep(study.but(objective=objective), name, values).drop(columns="limit").to_numpy()
            shown = [row[first : first + 5] for row in libreoffice.get(f"by_{name}")[1:]]
            assert shown == [pytest.approx(row, rel=1e-6) for row in expected.tolist()], name
    assert libreoffice.get("power_table")[0][0] == pytest.approx(optimum(study).power)

    # A value cleared or spoilt in a table costs only its own row.
    libreoffice.set("freight_values", None)
    libreoffice.set("interest_values", 12)
    assert libreoffice.get("by_freight")[1] == [""] * 12
    spoilt, sound = libreoffice.get("by_interest")[1:3]
    assert (spoilt[0], spoilt[5], type(sound[0])) == (CellError("#NUM!"), "no answer", float)
    assert "Interest to try" in libreoffice.get("checks")

    for name, pasted, words in (("fuel_price", None, "Fuel price"), ("max_speed", "fast", "Greatest speed")):
        before = libreoffice.get(name)
        libreoffice.set(name, pasted)
        assert all(isinstance(libreoffice.get(item), CellError) for item in ("my_ship_rfr", "profit_ship_speed"))
        assert words in libreoffice.get("checks")
        assert {libreoffice.get(cell) for cell in NOTES} == {"See the checks above."}
        libreoffice.set(name, before or None)


def test_a_ship_of_today_beyond_the_fits_gets_a_whole_workbook(libreoffice, shipecon, tmp_path):
    status, output, _ = shipecon("calc", NAME, "--json", "--set", *(f"{name}={value}" for name, value in TODAY.items()))
    results = json.loads(output)
    assert (status, results["checks"]) == (0, "OK")
    assert results["my_ship_rfr"] == pytest.approx((574_589.87 + 465_414.05 + 200_000) / 208_720.728)
    assert (results["profit_ship_deadweight"], results["cost_ship_limit"]) == (250_000, "greatest deadweight")
    assert results["still_as_in_1981"].startswith("nothing")
    hers = optimum(Study("profit", 3_000, 9, Assumptions(**OWN), deadweight=210_000))
    assert results["my_best_speed"] == pytest.approx(hers.speed)

    libreoffice.open(typed_into(NAME, tmp_path / "today.xlsx", TODAY), recalculate=False)
    for name, value in results.items():
        rows, shown = (
            (value, libreoffice.get(name)) if isinstance(value, list) else ([[value]], [[libreoffice.get(name)]])
        )
        assert shown == [pytest.approx(row) for row in rows], name

    libreoffice.set("port_costs", None)
    assert isinstance(libreoffice.get("my_ship_rfr"), CellError)
    for cell in ("checks", *NOTES):
        assert "Port costs, round voyage" in libreoffice.get(cell), cell


def test_my_ship_keeps_her_price_and_can_be_ranked_alone(shipecon):
    results = json.loads(shipecon("calc", NAME, "--json", "--set", "sensitivity_of=My ship", "price_factor=1.5")[1])
    assert results["my_best_price"] == pytest.approx(results["my_ship_price"])
    assert results["my_best_tce"] > results["my_ship_tce"]
    assert results["cost_ranking"][0][:2] == ["Ship price factor", pytest.approx(results["my_ship_rfr"])]
    repairs = tables.breakdown(95_926, 14.5, 5_000, assumptions=Assumptions(age=9)).value.repairs
    assert results["repairs_by_age"][8][-1] == pytest.approx(repairs)


def test_the_cargo_rates_of_1981_and_an_aged_price_are_flagged(shipecon):
    given = {name: value for name, value in TODAY.items() if not name.endswith("_rate")} | {"age": 12}
    results = json.loads(shipecon("calc", NAME, "--json", "--set", *(f"{n}={v}" for n, v in given.items()))[1])
    assert results["still_as_in_1981"] == "loading rate, discharge rate"
    assert results["my_ship_port_days"] == pytest.approx(208_500 / 8_000 + 208_500 / 3_000 + 4, rel=0.005)
    assert "second-hand" in results["checks"]


def test_a_ship_that_cannot_be_worked_out_is_not_blamed_on_a_hidden_cell(shipecon):
    _, output, notes = shipecon("calc", NAME, "--json", "--notes", "--set", "deadweight=64000", "scrap_value=9e7")
    assert '"Scrap value" is more than her price' in json.loads(output)["checks"]
    assert "Mend the cell" not in output + notes


def test_the_blank_needs_five_figures_and_shows_what_stands_for_the_rest(libreoffice):
    def grey(name):
        return libreoffice.get(f"Assumptions!D{document.names[name].first[0]}")

    blank = library.built_file(NAME, blank=True)
    document = Document(blank.read_bytes(), NAME)
    libreoffice.open(blank, recalculate=False)
    assert (grey("interest"), grey("commission"), grey("wharfage")) == (0.08, 0.05, "not used")
    for name, value in {"distance": 4_000, "freight": 12, "fuel_price": 600, "deadweight": 63_500, "speed": 12}.items():
        assert libreoffice.get("checks").startswith("Next: type")
        libreoffice.set(name, value)
    assert libreoffice.get("checks") == "OK"
    assert libreoffice.get("my_ship_rfr") == pytest.approx(SHIP_RFR(63_500, 12, 4_000, 600, 2026))
    assert [grey(name) for name in ("ship_price", "opex_per_day", "consumption")] == pytest.approx([35e6, 6_300, 20])
    assert libreoffice.get("still_as_in_1981").startswith("nothing")
    assert all(isinstance(row[3], float) for name in EIGHT for row in libreoffice.get(f"by_{name}"))

    libreoffice.set("ship_price", 28e6)
    assert (grey("ship_price"), libreoffice.get("my_best_price"), libreoffice.get("checks")) == ("", 28e6, "OK")

    libreoffice.set("consumption", 23)
    hers = {"basis": 2026, "ship_price": 28e6, "consumption": 23, "at_speed": 12}
    assert (grey("at_speed"), libreoffice.get("checks")) == (12, "OK")
    assert libreoffice.get("my_ship_rfr") == pytest.approx(SHIP_RFR(63_500, 12, 4_000, 600, hers))
    notes = [cell for (cell,) in libreoffice.get("Assumptions!F44:F55") if cell]
    assert len(notes) == 4 and not [note for note in notes if "_" in note]
    libreoffice.set("consumption", None)
    libreoffice.set("at_speed", 13)
    assert "has no effect until" in libreoffice.get("checks")
    assert (grey("consumption"), type(libreoffice.get("my_ship_rfr"))) == (pytest.approx(20), float)
    assert "after interest, depreciation" in libreoffice.get("Assumptions!J14")


def test_the_example_warns_of_mixed_decades_only_once_they_are_mixed(libreoffice):
    libreoffice.open(library.built_file(NAME), recalculate=False)
    assert [libreoffice.get(cell) for cell in NOTES] == ["OK", "OK"]
    libreoffice.set("fuel_price", 550)
    assert 'Still as in 1981: "Ship price at age 1"' in libreoffice.get("checks")
    libreoffice.set("basis", 2026)
    assert 'still as in 1981: "Generator fuel price", "Loading rate"' in libreoffice.get("checks")
    assert libreoffice.get("still_as_in_1981") == "generator fuel price, loading rate, discharge rate, interest"
