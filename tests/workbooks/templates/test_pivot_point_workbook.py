import json

import openpyxl
import pytest

from books import typed_into
from shipecon_udfs import PIVOT_DIAMETER, PIVOT_TURN, CellError
from shipecon_workbooks import library
from shipecon_workbooks.kit.template import NOTHING_TO_PRINT

NAME = "pivot-point"
CONTAINER_SHIP = {"length": 230, "beam": 32.2, "laden_draft": 10.8, "laden_block_coefficient": 0.65}
CONTAINER_SHIP |= {"ballast_draft": 7, "ballast_block_coefficient": 0.6, "ballast_trim": 2.5, "pivot_after": 3}
# Worked separately from the formulas in docs/pivot-point.md.
HER_PIVOT_POINTS = {"laden_pivot": 0.403, "laden_pivot_long_run": 0.476, "laden_stability_index": -0.096}
HER_PIVOT_POINTS |= {"ballast_pivot_long_run": 0.518, "ballast_pivot_start": 0.125}


def results(shipecon, **inputs):
    changes = [part for name, value in inputs.items() for part in ("--set", f"{name}={value}")]
    return json.loads(shipecon("calc", NAME, *changes, "--json")[1])


def stored(sheet, cells):
    book = openpyxl.load_workbook(library.built_file(NAME), data_only=True)
    return [[cell.value for cell in row] for row in book[sheet][cells]]


def test_the_example_passes_its_checks_with_its_caveat_in_view(shipecon):
    tanker = results(shipecon)
    assert (tanker["checks"], tanker["laden_stability"]) == ("OK", "marginal")
    assert tanker["laden_pivot_long_run_from_bow"] == pytest.approx((0.5 - 0.47728) * 320, abs=0.01)
    assert tanker["laden_diameter"] == pytest.approx(6.167 * 320, abs=0.2)  # from a separate integration
    assert "not known" in tanker["ballast_diameter"] and "beam / draft" in tanker["ballast_notes"]
    for sheet in ("Ship", "Turn"):
        [[caveat]] = stored(sheet, "A3:A3")
        assert all(words in caveat for words in ("estimate", "0.04", "unvalidated", "Not for navigation"))


def test_another_ship_gives_the_same_figures_by_either_route(libreoffice, shipecon, tmp_path):
    calculated = results(shipecon, **CONTAINER_SHIP)
    assert {name: calculated[name] for name in HER_PIVOT_POINTS} == pytest.approx(HER_PIVOT_POINTS, abs=0.0005)
    assert "length / beam is outside" in calculated["checks"]
    ballast = {"length": 230, "beam": 32.2, "draft": 7, "block_coefficient": 0.6, "trim": 2.5}
    ballast["rudder_area_ratio"] = 0.017 * 10.8 / 7
    laden = {"length": 230, "beam": 32.2, "draft": 10.8, "block_coefficient": 0.65}
    assert calculated["laden_diameter"] == pytest.approx(230 * PIVOT_DIAMETER(laden, 10))
    assert calculated["ballast_turn"][-1] == pytest.approx(PIVOT_TURN(ballast, 12, 10, None, 5)[1])
    libreoffice.open(typed_into(NAME, tmp_path / "own.xlsx", CONTAINER_SHIP), recalculate=False)
    for name in (*HER_PIVOT_POINTS, "laden_diameter", "advance", "checks", "laden_notes"):
        assert libreoffice.get(name) == pytest.approx(calculated[name])


def test_a_blank_ballast_block_coefficient_follows_riddlesworth(shipecon):
    # The US EPA's Marine Emissions Tools: calcCbw(0.82, 12.48, 13.57) is 0.8149052.
    ship = results(shipecon, laden_block_coefficient=0.82, laden_draft=13.57, ballast_draft=12.48)
    assert dict(ship["ballast_derivatives"])["m"] == pytest.approx(2 * 0.8149052 * 58 / 320)


def test_each_fault_shows_on_the_sheet_within_40_calls(libreoffice, tmp_path):
    libreoffice.open(typed_into(NAME, tmp_path / "faults.xlsx", {}))
    for name, value, words, spoils in [
        ("length", None, "Length (Ship, B7) needs", True),
        ("laden_draft", "deep", "Laden mean draft", True),
        ("ballast_block_coefficient", 76, "Ballast block coefficient", True),
        ("pivot_after", -1, "Pivot point after", True),
        ("beam", 400, "beam is 400 m and length is 320 m", True),
        ("laden_trim", 3, "hard turn cannot be estimated", False),
        ("ballast_trim", 12, "In ballast: trim is 12 m", True),
        ("ballast_trim", 6, "over 50% of its draft", False),
        ("ballast_draft", 22, "more than the laden draft", False),
        ("ballast_block_coefficient", 0.9, "more than the laden one", False),
        ("rudder_angle", 20, "above the 10 degrees", False),
        ("turn_lengths", 30, "not credible", False),
        ("rudder_area_ratio", None, "OK", False),
        ("ballast_trim", None, "In ballast, the end of the turn", False),
    ]:
        before, calls = libreoffice.get(name), len(libreoffice.calls())
        libreoffice.set(name, value)
        assert words in libreoffice.get("checks")
        assert isinstance(libreoffice.get("ballast_pivot_long_run_from_bow"), CellError) == spoils
        assert libreoffice.get("ballast_turn_notes").startswith("In ballast: ")
        assert len(libreoffice.calls()) - calls <= 40
        libreoffice.set(name, None if before == "" else before)
        assert libreoffice.get("checks") == "OK"


def test_the_rudder_angle_table_is_what_the_functions_give_at_each_angle():
    for angle, point, diameter in stored("Comparisons", "N56:P61"):
        expected = PIVOT_TURN("M211", 12, angle, 200, 3)[1][2], PIVOT_DIAMETER("M211", angle)
        assert (point, diameter) == pytest.approx(expected)


def test_the_printed_values_stand_beside_ours():
    rows = stored("Printed", "D5:E25")
    assert [ours for _, ours in rows] == pytest.approx([printed for printed, _ in rows], abs=0.01)


def test_the_hulls_sheet_gives_the_error_that_the_manual_states():
    assert stored("Hulls", "L17:L18") == [[pytest.approx(0.03, abs=0.005)], [pytest.approx(0.07, abs=0.005)]]


def test_the_hard_turn_and_its_track_stand_against_the_limits(shipecon):
    tanker = results(shipecon, speed=15.5)
    assert (tanker["advance"], tanker["tactical_diameter"]) == pytest.approx((2.914, 2.766), abs=0.0005)
    assert (tanker["advance_verdict"], tanker["tactical_diameter_verdict"]) == ("within", "within")
    assert stored("Hard turn", "E6:E7") == [[4.5], [5]]
    _, *track = stored("Circle", "J26:L75")
    assert (track[0], track[-1][0]) == ([0, 0, 0], pytest.approx(360, abs=0.01))


@pytest.mark.parametrize(("beam", "rudder", "verdict"), [(25.4, 0.0222, "too close to call"), (20, 0.003, "over")])
def test_a_wide_turn_is_not_called_within_the_limit(shipecon, beam, rudder, verdict):
    # The S175 turns in 4.38 lengths, which her error and the scale could carry past 5. Over takes 5 x 1.15 lengths.
    ship = {"length": 175, "beam": beam, "laden_draft": 8.5, "laden_block_coefficient": 0.562, "ballast_draft": ""}
    assert results(shipecon, **ship, speed=24, rudder_area_ratio=rudder)["tactical_diameter_verdict"] == verdict


def test_the_blank_needs_five_figures_and_no_ballast_condition(libreoffice):
    libreoffice.open(library.built_file(NAME, blank=True), recalculate=False)
    assert libreoffice.get("Hulls!G7") == pytest.approx(0.45, abs=0.005)  # Choi's study does not wait
    for name, value, asked in [
        ("length", 177, "Length"),
        ("beam", 30, "Beam"),
        ("laden_draft", 10.5, "Laden mean draft"),
        ("laden_block_coefficient", 0.81, "Laden block coefficient"),  # the example's, by chance
        ("speed", 13, "Speed"),
    ]:
        assert libreoffice.get("checks").startswith(f"Next: type {asked}")
        libreoffice.set(name, value)
    assert [libreoffice.get(name) for name in ("checks", "advance_verdict", "ballast_pivot")] == ["OK", "within", ""]
    for cells in ("Ship!A1:N32", "Turn!A1:S54", "Hard turn!A1:F31"):
        assert not [cell for row in libreoffice.get(cells) for cell in row if isinstance(cell, CellError)]


def test_the_tankers_figures_in_another_ship_draw_a_warning(shipecon):
    capesize = {"length": 286, "beam": 45, "laden_draft": 18.2, "ballast_draft": 9}
    assert "example tanker's: laden block coefficient, ballast trim." in results(shipecon, **capesize)["checks"]
    assert results(shipecon, **capesize, warn_of_example="No")["checks"] == "OK"


def test_one_chart_has_all_eleven_hulls_and_workings_do_not_print():
    book = openpyxl.load_workbook(library.built_file(NAME))
    assert max(len(chart.series) for chart in book["Comparisons"]._charts) == 11
    assert all(book[sheet].print_area.endswith(NOTHING_TO_PRINT) for sheet in ("Workings", "Circle"))
