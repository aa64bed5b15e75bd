"""Times as agents write them. At $14,400 a day, a minute is $10."""

import datetime as dt
import random

import pytest

from shipecon_udfs import LAYTIME_DEMURRAGE, LAYTIME_STOPPAGES, LAYTIME_SUMMARY, SHIPECON_WHY, CellError
from shipecon_udfs._day_zero import DAYS_TO_1904, counting_from
from shipecon_udfs._faults import OWN_FAULT

MARCH_14 = 46_460  # 2027, a Sunday


def minutes_into_march_14(moment, **settings):
    found = LAYTIME_DEMURRAGE("2027-03-13 00:00", moment, 1, 14_400, None, None, settings)
    return found / 10 if isinstance(found, float) else found.message


def with_stoppages(rows, terms=None):
    arguments = ("2027-03-13 00:00", "2027-03-23 00:00", 9, 14_400, terms, rows)
    return LAYTIME_DEMURRAGE(*arguments), SHIPECON_WHY("LAYTIME_DEMURRAGE", *arguments)


@pytest.mark.parametrize(
    "moment",
    [
        *("14/03/27 0830 LT", "14.03.2027 08.30", "14.03.27 8.30 hrs", "03/14/2027 8:30 AM", "14-Mar-27 0830lt"),
        *("Sun 14th March 2027 at 0830 hrs LT", "0830 LT 14/03/27", "0830 hrs, March 14, 2027", "14MAR27 08h30"),
        *("2027-03-14T08:30:00", "14/03/2027 - 08:30 (LT)", "14/03/27 (Sun) 830", "20270314 0830", "14.03.27/0830"),
        *("１４/０３/２７\u00a0０８３０", "46460 830", "46460 8.3", "46460 0.354166666666667", "46460 08:30"),
        *(MARCH_14 + 8.5 / 24, MARCH_14 + 8.5 / 24 - 1e-7, dt.datetime(2027, 3, 14, 8, 29, 59)),
        *([["14/03/27", time]] for time in ("0830", "8.30", "8,30", "08:30 LT", 830, 8.3, 8.5 / 24, dt.time(8, 30))),
        [[MARCH_14, "0830"]],
        [[dt.date(2027, 3, 14), 830]],
    ],
    ids=ascii,
)
def test_half_past_eight(moment):
    assert minutes_into_march_14(moment) == 510


@pytest.mark.parametrize(
    "moment",
    ["14/03/27 24:00", "14/03/27 2400", [["14/03/27", 2400]], [[MARCH_14, 1.0]], MARCH_14 + 0.9999999, "15/3/27 0000"],
    ids=ascii,
)
def test_midnight_ends_the_day(moment):
    assert minutes_into_march_14(moment) == 1_440


@pytest.mark.parametrize(("time", "minutes"), [("0.30", 30), ("0015", 15), (45, 45), (0.12, 12), (0.5, 720)])
def test_small_numbers(time, minutes):
    assert minutes_into_march_14([[MARCH_14, time]]) == minutes


@pytest.mark.parametrize(
    ("moment", "sentence"),
    [
        ("03/04/27 0830", "could be 4 Mar 2027 or 3 Apr 2027"),
        ([[MARCH_14, 15]], "could be 15:00 or 00:15"),
        ([[MARCH_14, 8.75]], "no time of day"),
        ([[MARCH_14, 860]], "no time of day"),
        ([[MARCH_14 + 0.25, "0830"]], "two times"),
        ("14/03/27 2401", "cannot be read"),
        ("14/03 0830", "has no year"),
        ("14 Mar 2030", "the stay is 1,097 days"),  # a year, or half past eight in the evening?
        ("2027-03-14T08:30:00+02:00", "local time"),
        ("Mon 14/03/27 0830", "not that weekday"),
        ("0830", "has no date"),
        ("12 Mar 2027 0830", "before the notice"),
        ([[MARCH_14, 830], [MARCH_14, 930]], "Join them"),
    ],
    ids=ascii,
)
def test_what_is_in_doubt_is_refused(moment, sentence):
    assert sentence in minutes_into_march_14(moment)


def test_the_order_of_day_and_month_can_be_stated():
    assert minutes_into_march_14("03/04/27 0000", date_order="day first") == 20 * 1_440
    assert minutes_into_march_14("04/03/27 0000", date_order="month first") == 20 * 1_440
    assert minutes_into_march_14("27/04/03 0000", date_order="year first") == 20 * 1_440
    assert minutes_into_march_14("3 Apr 27 0000", date_order="month first") == 20 * 1_440
    assert "date_order is month first" in minutes_into_march_14("14/03/27 0830", date_order="month first")


@pytest.mark.parametrize(
    "rows",
    [
        [["15/03/27 0830", "15/03/27 1030"], ["15/03/27 2300", "16/03/27 0000"]],
        [["15/03/27 0830", "1130", "Rain"]],
        *([[day, "0830", "1130"]] for day in ("15/03", "15/3", "3/15", "15.03.", "15 Mar", "Mon 15th March", "Mar 15")),
        *([[f"15/03 {start}", end]] for start, end in (("0830", "1130"), ("2000", "2300"), ("2030", "15 Mar 2330"))),
        *([["15/03", both, "Rain"]] for both in ("0830-1130", "08.30 – 11.30", "0830/1130 hrs", "8:30 to 11:30 LT")),
        *([[both, None]] for both in ("15/03/27 0830-1130", "15 Mar 2000 - 2300", "15 Mar 2027 2100-2400")),
        [["15 Mar 2027 - 2030", "2330"]],
        [["15/03 0830-1030", None], ["1400-1500", None]],
        [["15/03/27", "0830", "1130", "Rain"]],
        [["15/03/27 0830", "1030"], [None, None], ["2300", "24:00"]],
        [["15/03/27", "0830", "15/03/27", "1030"], [MARCH_14 + 1, 2300, None, 1.0]],
        [["15/03/27", 8.3, 10.3, None, "Rain"], [None, 23 / 24, "2400", 0, "Rain"]],
        [["15/03/27 0830", "1130", None, "", ""], ["15/03/27 1200", "", "", "Pilot on board", "note"]],
    ],
)
def test_each_way_to_set_out_three_hours(rows):
    assert with_stoppages(rows) == (14_400 - 1_800, "OK")


@pytest.mark.parametrize(
    ("row", "sentence"),
    [
        (["03/04/27 0830", "1030"], 'row 3: from is "03/04/27 0830", which could be'),
        (["16/03/27 0830", "15/03/27 1030"], "row 3: it ends 15 Mar 2027 10:30, before its start, 16 Mar 2027 08:30"),
        (["16/03/27 2200", "0200"], "If it ran past midnight"),
        (["0200", "0300"], "row 3: from has no date"),  # earlier than the row above, so perhaps the next day
        (["16/03/27 2200", None], "row 3: to is blank"),
        (["16/03/27", "0830"], "row 3: from has no time"),
        (["03/04 0830", "1030"], "could be 4 Mar 2027 or 3 Apr 2027"),
        (["16/03", "2200-0200"], "If it ran past midnight"),
        (["16/03 0800", "0900-1200"], "two times"),
        (["16/03 0900-1200", "1300"], "two times"),
        (["31/02 0900", "1300"], "cannot be read"),
    ],
)
def test_a_bad_row_is_named(row, sentence):
    error, _ = with_stoppages([["15/03/27 0830", "1030"], [None, None], row])
    assert sentence in error.message


@pytest.mark.parametrize(
    ("row", "minutes_off", "sentence"),
    [
        (["15/04/27 0830", "1030"], 0, "stoppages, row 1: outside the stay"),
        (["12 Mar 27 2200", "13 Mar 27 0100"], 60, "stoppages, row 1: outside the stay"),
        (["15/03/27", "16/03/27"], 1_440, "row 1: to has no time"),
        ([MARCH_14, "0830"], 510, "row 1: from has no time"),
        (["15/03/27 0600", 0.3], 72, "the number 0.3, taken as 07:12"),
    ],
)
def test_a_doubtful_row_is_named_and_the_figure_still_given(row, minutes_off, sentence):
    found, why = with_stoppages([row])
    assert found == 14_400 - 10 * minutes_off and sentence in why


@pytest.mark.parametrize(("last", "days"), [(None, 1), ("16/03/27", 1), ("17/03/27", 2), ("17/03/27 0000", 1)])
def test_a_holiday_lasts_through_its_last_date(last, days):
    found, _ = with_stoppages([["16/03/27", last, None, "", "holiday"]], "SHEX")
    assert found == -7_200 * (1 + days)  # ten days less two Sundays, of nine allowed


def test_a_holiday_with_a_slip_in_its_month_is_refused():
    error, _ = with_stoppages([["16/03/27", "16/04/27", None, "", "holiday"]], "SHEX")
    assert "row 1: the holiday lasts until 17 Apr 2027" in error.message


def test_scrambled_times_are_read_or_refused_but_never_a_fault():
    rng = random.Random(1)
    pieces = [
        "14",
        "03",
        "27",
        "2027",
        "0830",
        "46460",
        "00000",
        "24",
        "0",
        "Mar",
        "Sun",
        "LT",
        "pm",
        "h",
        "T",
        *"//..::,-  ",
    ]
    for _ in range(1_500):
        row = ["".join(rng.choices(pieces, k=rng.randint(1, 7))) for _ in range(rng.choice([2, 3, 4]))]
        assert OWN_FAULT not in with_stoppages([row])[1], row


def test_the_1904_date_system():
    day = MARCH_14 - DAYS_TO_1904
    ports = [["notice", "completed", "allowed_days", "terms"], [day - 0.5, "16/03/27 1200", 1, "SHEX"]]
    facts = [["", day + 1, 600, "", 900]]
    expected = ["Port 1", day + 1.25, day + 1.375, 0.125, 1_800, ""]
    with counting_from(lambda: DAYS_TO_1904):
        assert LAYTIME_DEMURRAGE(day - 0.5, day + 1.25, 1, 14_400, "SHEX") == -1_800
        assert LAYTIME_STOPPAGES(ports, 14_400, facts)[1] == expected
    assert LAYTIME_STOPPAGES(ports, 14_400, facts, {"date_system": "from 1904"})[1] == expected


NEW_YEAR = [["name", "notice", "completed", "allowed_days"], ["Vizag", "28/12/26 0000", "20/01/27 0000", 2]]
DEC_30 = MARCH_14 - 74


def test_a_date_takes_its_year_from_the_stay_on_either_side_of_new_year():
    facts = [
        ["", "30/12", "0600-1200", "", ""],
        ["", "31/12", "1800-0600", "1 Jan", ""],
        ["", "14/01", "0000-0600", "", ""],
    ]
    read = [row[1:3] for row in LAYTIME_STOPPAGES(NEW_YEAR, 14_400, facts)[1:]]
    assert read == [[DEC_30 + 0.25, DEC_30 + 0.5], [DEC_30 + 1.75, DEC_30 + 2.25], [DEC_30 + 15, DEC_30 + 15.25]]


def test_a_bad_row_leaves_the_others_read_but_gives_no_money():
    facts = [["", "30/12", "0600-1200"], ["", "31/12", "morning"], ["", "", "1300-1400"], ["", "14/01", "0000-0600"]]
    first, bad, below, last = LAYTIME_STOPPAGES(NEW_YEAR, 14_400, facts)[1:]
    assert (first[1], last[1]) == (DEC_30 + 0.25, DEC_30 + 15)
    assert '"morning", which cannot be read' in bad[5] and "no date" in below[5]
    assert all(isinstance(row[4], CellError) for row in (first, bad, below, last))
    assert "row 2" in LAYTIME_SUMMARY(NEW_YEAR, 14_400, facts).message
