"""Each rule on a case worked by hand. 1 March 2027 is a Monday, and $24,000 a day is $1,000 an hour."""

import pytest

from shipecon_udfs import LAYTIME_DEMURRAGE, LAYTIME_STOPPAGES, LAYTIME_SUMMARY, LAYTIME_TIME_SHEET, SHIPECON_WHY


def march(text):
    day, time = text.split()
    return f"2027-03-{int(day):02} {time}"


def due(notice, completed, days, terms=None, stoppages=(), **settings):
    rows = [[march(start), march(end), *rest, *[None] * (3 - len(rest))] for start, end, *rest in stoppages]
    return LAYTIME_DEMURRAGE(march(notice), march(completed), days, 24_000, terms, rows, settings)


def records(table):
    return [dict(zip(table[0], row, strict=True)) for row in table[1:]]


def test_vesons_tiers():
    """help.veson.com/imos/imos-demurrage-despatch-rates: 5 days at $1,000, 10 at $2,000, then $3,000."""
    tiers = {"second_rate_after": 5, "second_rate": 2_000, "third_rate_after": 15, "third_rate": 3_000}
    ports = [
        ["name", "notice", "completed", "allowed_days"],
        ["New York", march("1 0600"), march("9 0600"), 1],
        ["Boston", march("10 0600"), march("28 0600"), 1],
    ]
    assert [row["net"] for row in records(LAYTIME_SUMMARY(ports, 1_000, None, tiers))] == [40_000, 9_000, 31_000]
    pooled = LAYTIME_SUMMARY(ports, 1_000, None, tiers | {"reversible": True})
    assert records(pooled)[0]["net"] == 5_000 + 20_000 + 9 * 3_000


@pytest.mark.parametrize(
    ("terms", "settings", "hours_off"),
    [
        (None, {}, 0),
        ("sshinc", {}, 0),
        ("SHEX", {}, 24),
        ("WWD SSHEX EIU", {}, 48),
        ("FHEX", {}, 24),
        ("SHEX", {"weekend_from": "Sat noon"}, 36),
        ("SSHEX", {"weekend_from": "1700 hrs Friday", "weekend_to": "Mon 8.00"}, 63),
        ("FHEX", {"weekend_from": "Thu 1200", "weekend_to": "Fri 24:00"}, 36),
    ],
)
def test_a_week_under_each_term(terms, settings, hours_off):
    assert due("2 0000", "9 0000", 8, terms, **settings) == -500 * (24 + hours_off)


@pytest.mark.parametrize(
    ("notice", "terms", "settings", "start"),
    [
        ("1 0800", None, {"turn_hours": 6.5}, "1 1430"),
        ("6 2000", "SSHEX", {"turn_hours": 12}, "7 0800"),  # clock hours
        ("1 1200", None, {"notice_by": 12}, "1 1300"),
        ("1 1201", None, {"notice_by": "noon"}, "2 0800"),
        ("1 0900", None, {"notice_by": 0.5, "afternoon_start": "2 pm"}, "1 1400"),
        ("5 1500", "SSHEX", {"notice_by": 12}, "8 0800"),
        ("5 1500", "SHEX", {"notice_by": 12}, "6 0800"),
        ("7 0900", "SHEX", {"notice_by": 12}, "8 0800"),
        ("5 1500", "SSHEX", {"notice_by": 12, "morning_start": 6, "weekend_to": "Mon 0800"}, "8 0600"),
        ("1 0800", None, {"turn_hours": 24, "commenced": march("1 1500")}, "2 0800"),
        ("1 0800", None, {"turn_hours": 24, "commenced": march("1 1500"), "sooner_commenced": 1}, "1 1500"),
        ("1 0800", None, {"turn_hours": 2, "commenced": march("1 1500"), "sooner_commenced": 1}, "1 1000"),
        ("1 0800", None, {"turn_hours": 12, "laydays": "3 Mar 2027"}, "3 0000"),
        ("1 0800", None, {"commenced": march("1 1500"), "sooner_commenced": 1, "laydays": "3 Mar 2027"}, "3 0000"),
    ],
)
def test_when_laytime_starts(notice, terms, settings, start):
    given = {"notice": march(notice), "completed": march("20 0600"), "allowed_days": 3, "terms": terms} | settings
    day, time = start.split()
    expected = 46_446 + int(day) + int(time[:2]) / 24 + int(time[2:]) / 1_440  # 46,447 is 1 March 2027
    found = records(LAYTIME_SUMMARY([list(given), list(given.values())], 24_000))[1]
    assert found["laytime_starts"] == pytest.approx(expected, abs=1e-8)


def test_the_noon_rule_passes_over_a_holiday():
    holiday = [["2 0000", "2 2400", None, "", "holiday"]]
    assert due("1 1500", "4 1000", 1, "SHEX", holiday, notice_by=12) == 2_000


def test_overlaps_are_taken_off_once_at_the_lowest_share():
    assert due("1 0000", "4 0000", 2, None, [["1 0600", "1 1200"], ["1 1000", "1 1400"]]) == 16_000
    assert due("1 0000", "4 0000", 2, None, [["1 0400", "1 1200", 0.75], ["1 0800", "1 1400"]]) == 17_000
    assert due("6 0000", "10 0000", 2, "SHEX", [["6 2200", "7 1200"]]) == 22_000


def test_unless_used_counts_the_hours_worked():
    facts = [["7 0800", "7 1600", None, "", "worked"], ["7 1000", "7 1100"]]
    assert due("6 0000", "10 0000", 2, "SHEX EIU", facts) == 24_000
    assert due("6 0000", "10 0000", 2, "SHEX UU", facts) == 31_000
    assert due("6 0000", "10 0000", 2, "SHEX unless used", [["7 0800", "7 1600", 0.5, "", "worked"]]) == 28_000


def test_once_on_demurrage_only_the_ships_fault_is_excepted():
    assert due("1 0000", "9 0000", 1, "SSHEX", [["3 0000", "3 1200"]]) == 168_000
    assert due("1 0000", "9 0000", 1, "SSHEX", [["3 0000", "3 1200", 0.75, "", "ship's fault"]]) == 165_000


def test_laytime_that_runs_out_inside_a_stoppage():
    # 4 hours are left at 20:00. At half rate they last until 04:00, and from then all counts.
    assert due("1 0000", "2 1200", 1, None, [["1 2000", "2 0800", 0.5]]) == 8_000
    assert due("1 0000", "2 1200", 1, None, [["1 2000", "2 0800", 0.5, "", "ship's fault"]]) == 6_000
    assert due("1 0000", "2 1200", 1, None, [["2 0000", "2 0800"]]) == 12_000
    assert due("1 0000", "2 1200", 1, None, [["1 2359", "2 0800"]]) == 3_983.33


def test_laytime_that_runs_out_on_a_weekends_edge():
    assert due("5 0000", "8 0600", 1, "SSHEX") == 54_000
    assert due("5 0001", "8 0600", 1, "SSHEX") == 5_983.33
    # As a float, a third of a day must not leave a sliver that saves the weekend.
    assert due("5 1600", "8 0600", 1 / 3 + 1e-12, "SSHEX") == 54_000


def test_despatch():
    assert due("4 0000", "5 1200", 3, "SSHEX") == -18_000
    assert due("4 0000", "5 1200", 3, "SSHEX", despatch_on="all time saved") == -42_000
    assert due("4 0000", "5 1200", 2, "SSHEX", despatch_on="ATS") == -6_000  # it would have run out on the edge
    holiday = [["8 0000", "8 2400", None, "", "holiday"]]
    assert due("4 0000", "5 1200", 3, "SSHEX", holiday, despatch_on="ATS") == -54_000
    assert due("4 0000", "5 1200", 3, despatch_rate=24_000) == -36_000
    assert due("4 0000", "5 1200", 3, despatch_rate=0) == 0


def test_completion_before_laytime_starts():
    assert due("1 0000", "1 1000", 1, turn_hours=12) == -12_000
    assert due("1 0000", "1 1000", 1, turn_hours=12, despatch_on="ATS") == -13_000


def test_commission_comes_off_demurrage_only():
    assert due("1 0000", "3 0000", 1, commission="3.75%") == 23_100
    assert due("1 0000", "3 0000", 3, commission="3.75%") == -12_000


def test_time_allowed_is_pro_rata_unless_rounded():
    # 50,000 t at 7,000 t/day is 7 days, 3 hours, 25 minutes and 43 seconds.
    assert due("1 0000", "9 0000", 50 / 7) == 20_571.39
    assert due("1 0000", "9 0000", 50 / 7, round_to_minute=True) == 20_566.67


def test_ranges_lift_and_a_bad_element_spoils_only_itself():
    assert LAYTIME_DEMURRAGE(march("1 0000"), march("4 0000"), [[2], [4]], [[10_000, 20_000]]) == [
        [10_000, 20_000],
        [-5_000, -10_000],
    ]
    (good,), (bad,) = LAYTIME_DEMURRAGE([[march("1 0000")], [march("5 0000")]], march("4 0000"), 2, 10_000)
    assert (good, bad.code) == (10_000, "#NUM!")


PORTS = [
    ["Port", "Notice", "Completed", "Cargo", "Rate", "Turn hours", "Terms"],
    ["Load", march("1 0000"), march("6 1200"), 20_000, 10_000, 12, None],
    [None] * 7,
    ["Discharge", march("13 0000"), march("16 0000"), 20_000, 10_000, 12, "SHEX"],
]


def test_reversible_laytime_can_be_spent_before_the_last_port():
    def nets(**settings):
        return [row["net"] for row in records(LAYTIME_SUMMARY(PORTS, 24_000, None, settings))]

    assert nets() == [66_000, 72_000, "", -6_000]
    assert nets(reversible=True) == [84_000, 24_000, "", 60_000]  # Sunday counts, turn time does not
    assert nets(reversible=True, turn_time_on_demurrage=True) == [96_000, 24_000, "", 72_000]


def test_a_stoppages_worth_includes_the_weekend_that_it_saves():
    ports = [["notice", "completed", "allowed_days", "terms"], [march("4 2300"), march("8 1200"), 1, "SSHEX"]]
    facts = [
        ["", march("5 0600"), "", "", "0800"],
        [None] * 5,
        ["", march("6 0600"), "", "", "0800"],
        ["", march("8 0600"), "", "", "0800"],
    ]
    assert [row["worth"] for row in records(LAYTIME_STOPPAGES(ports, 24_000, facts))] == [50_000, "", 0, 0]
    sheet = records(LAYTIME_TIME_SHEET(ports, 24_000, facts))
    assert [(row["reason"], round(row["counted"] * 24), round(row["left"] * 24)) for row in sheet] == [
        ("Laytime", 7, 17),
        ("Stoppage", 0, 17),
        ("Laytime", 16, 1),
        ("Weekend, excepted", 0, 1),
        ("Laytime", 1, 0),
        ("On demurrage", 5, 0),
        ("Stoppage (counts on demurrage)", 2, 0),
        ("On demurrage", 4, 0),
    ]


def test_a_time_sheet_is_padded_but_never_cut_short():
    assert len(LAYTIME_TIME_SHEET(PORTS, 24_000, None, {"lines": 20})) == 21
    assert "has 7 lines, and there is room for 5" in LAYTIME_TIME_SHEET(PORTS, 24_000, None, {"lines": 5}).message


@pytest.mark.parametrize(
    ("terms", "settings", "sentence"),
    [
        ("SHINC", {"weekend_from": "Fri 1700"}, "SHINC, which has no weekend"),
        ("SHEX", {"weekend_from": "Mon 0800", "weekend_to": "Sat 1200"}, "up to 4 days"),
        ("FHEX", {"weekend_from": "Sat 1200", "weekend_to": "Mon 0800"}, "does not suit FHEX"),
        ("SHEX", {"weekend_from": "Saturday"}, "a weekday and time"),
        ("SHEX UU", {}, 'no row of stoppages has the kind "worked"'),
        (None, {"turn_hours": 6, "notice_by": 12}, "not both"),
        (None, {"notice_by": 15}, "afternoon_start is 13:00, before notice_by"),
        (None, {"sooner_commenced": True}, "needs commenced"),
        (None, {"turn_hours": 6, "commenced": march("1 0300")}, "changes nothing unless sooner_commenced"),
        (None, {"laydays": "2027-04-01"}, "after completion"),
        (None, {"second_rate": 30_000}, "go together"),
        (None, {"third_rate": 30_000, "third_rate_after": 5}, "give a second tier"),
        (None, {"despatch_rate": 48_000}, "above the demurrage rate"),
    ],
)
def test_terms_at_odds_get_a_sentence(terms, settings, sentence):
    arguments = (march("1 0000"), march("9 0000"), 9, 24_000, terms, None, settings)
    assert sentence in SHIPECON_WHY("LAYTIME_DEMURRAGE", *arguments)


@pytest.mark.parametrize(
    ("ports", "facts", "sentence"),
    [
        ([PORTS[0], PORTS[3], PORTS[1]], None, "list the ports in voyage order"),
        ([PORTS[0], PORTS[1], ["Berth 2", march("5 0000"), *PORTS[3][2:]]], None, "time counts at both"),
        (PORTS[1:], None, 'No heading in the list names an input. Its first row has "Load'),
        ([PORTS[0], [*PORTS[1][:4], None, None, None]], None, "Load: no laytime is allowed"),
        ([[*PORTS[0], "allowed days"], [*PORTS[1], 3]], None, "both allowed_days and a rate"),
        ([PORTS[0], ["Load", 46_447, *PORTS[1][2:]]], None, "Load: notice has no time"),
        (PORTS, [["Lod", march("2 0000"), "", "", "0600"]], 'facts, row 1: "Lod" is not one of the ports'),
        (PORTS, [["", march("2 0000"), "", "", "0600"]], "facts, row 1: port is blank"),
        (PORTS, [[3, march("2 0000"), "", "", "0600"]], "facts, row 1: outside the stay at Discharge"),
        (PORTS, [[1, march("2 0000"), "", "", "0600", "", "Loading hold 2"]], "reads like cargo work"),
        (PORTS, [[1, "2 Mar 2027", *[""] * 5, "holiday"]], "holidays count under SHINC"),
    ],
)
def test_ports_and_facts_at_odds_get_a_sentence(ports, facts, sentence):
    assert sentence in SHIPECON_WHY("LAYTIME_SUMMARY", ports, 24_000, facts, {"reversible": True})


@pytest.mark.parametrize(
    ("half", "said"),
    [
        ({"weekend_from": "Fri 1700"}, "Fri 17:00 to Mon 00:00, because weekend_to is blank"),
        ({"weekend_to": "Mon 0800"}, "Sat 00:00 to Mon 08:00, because weekend_from is blank"),
        ({"morning_start": "0600"}, "change nothing without notice_by"),
        ({"afternoon_start": "1400"}, "change nothing without notice_by"),
    ],
)
def test_half_a_clause_draws_a_warning(half, said):
    assert said in SHIPECON_WHY("LAYTIME_DEMURRAGE", march("2 0000"), march("9 0000"), 3, 24_000, "SSHEX", None, half)


@pytest.mark.parametrize("kind", ["ship fault", "ship's fault", "Ship’s fault", "ship‘s fault", "owners' fault"])
def test_the_ships_fault_however_it_is_spelt(kind):
    assert due("1 0000", "3 0000", 1, None, [["2 0600", "2 1200", None, "", kind]]) == 18_000


def test_overlaps_are_named_and_rows_that_only_touch_are_not():
    ports = [["notice", "completed", "allowed_days"], [march("1 0000"), march("5 0000"), 2]]
    rows = {"Rain": "0600-1000", "Swell": "0800-1200", "Shifting": "1200-1300"}
    facts = [["", "1 Mar", hours, "", "", "", remark] for remark, hours in rows.items()]
    assert [(row["worth"], row["note"]) for row in records(LAYTIME_STOPPAGES(ports, 24_000, facts))] == [
        (2_000, "Overlaps Swell: taken off once"),
        (2_000, "Overlaps Rain: taken off once"),
        (1_000, ""),
    ]
    reasons = [row["reason"] for row in records(LAYTIME_TIME_SHEET(ports, 24_000, facts))]
    assert reasons[1:4] == ["Rain; overlaps Swell", "Swell", "Shifting"]
