"""Laytime worked by hand. Days count from Monday 1 March 2027, and demurrage is $24,000 a day."""

import datetime as dt
from fractions import Fraction

import pytest

from shipecon.internal.dates import DAY, HOUR, date_serial
from shipecon.internal.laytime import HOLIDAY, SHIPS_FAULT, WORKED, Charter, Fact, PortCall, Stay, settle, worth

MONDAY = round(date_serial(dt.date(2027, 3, 1))) * DAY


def at(day, hour=0):
    return MONDAY + day * DAY + hour * HOUR


def port(completed, *facts, notice=MONDAY, **terms):
    return PortCall(name="Load", notice=notice, completed=completed, facts=facts, **terms)


def charter(**terms):
    return Charter(demurrage_rate=Fraction(24_000), **terms)


def accounts(ports, days, **terms):
    return settle([Stay.at(call) for call in ports], [Fraction(days * DAY)] * len(ports), charter(**terms))


def net(call, days, **terms):
    return accounts([call], days, **terms)[0].net


def test_demurrage_and_half_despatch():
    assert net(port(at(4, 18), turn=12 * HOUR), 3, commission=Fraction(5, 100)) == 30_000 * Fraction(95, 100)
    assert net(port(at(2)), 3) == -12_000


@pytest.mark.parametrize(
    ("terms", "days_excepted"), [("SHINC", 0), ("SHEX", 1), ("SSHEX", 2), ("FHEX", 1), ("TFHEX", 2), ("FSHEX", 2)]
)
def test_each_term_excepts_its_days(terms, days_excepted):
    assert accounts([port(at(8), terms=terms)], 20)[0].used == (8 - days_excepted) * DAY


def test_once_on_demurrage_only_the_ships_own_fault_stops_the_clock():
    rain, breakdown = Fact(at(3), at(3, 6)), Fact(at(4), at(4, 3), SHIPS_FAULT)
    assert net(port(at(7), rain, breakdown, terms="SSHEX"), 2) == 5 * 24_000 - 3_000


def test_a_stoppage_counts_by_its_share_and_overlaps_count_once():
    facts = Fact(at(0, 6), at(0, 12)), Fact(at(0, 10), at(0, 14)), Fact(at(1), at(1, 8), share=Fraction(1, 4))
    assert net(port(at(4), *facts), 3) == 24_000 - 8_000 - 6_000


def test_unless_used_counts_the_time_worked_in_an_excepted_period():
    facts = Fact(at(6, 8), at(6, 14), WORKED, Fraction(1)), Fact(at(1), at(2), HOLIDAY)
    for unless_used, hours in ((False, 6 * 24), (True, 6 * 24 + 6)):
        assert accounts([port(at(8), *facts, terms="SHEX", unless_used=unless_used)], 20)[0].used == hours * HOUR


def test_the_noon_rule():
    starts = [Stay.at(port(at(5), notice=at(0, hour), notice_by=12 * HOUR)).start for hour in (11, 15)]
    assert starts == [at(0, 13), at(1, 8)]


def test_reversible_laytime_pools_the_ports():
    ports = [port(at(1)), port(at(20), notice=at(14))]
    assert [account.net for account in accounts(ports, 3)] == [-24_000, 72_000]
    assert [account.net for account in accounts(ports, 3, reversible=True)] == [0, 24_000]


def test_all_time_saved_counts_the_weekend_too():
    call = port(at(4), terms="SSHEX")
    assert (net(call, 6), net(call, 6, all_time_saved=True)) == (-24_000, -48_000)


def test_a_later_tier_prices_only_the_later_days():
    assert net(port(at(8)), 3, tiers=((Fraction(2 * DAY), Fraction(30_000)),)) == 2 * 24_000 + 3 * 30_000


def test_what_a_fact_is_worth():
    rain = Fact(at(1), at(1, 6))
    assert worth(accounts([port(at(5), rain)], 3), charter()) == {rain: 6_000}
