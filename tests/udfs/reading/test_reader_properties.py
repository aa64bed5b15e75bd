"""Dates, spreads and amounts are written in every form and read back, and nothing that is typed breaks the reader."""

import calendar
import datetime as dt
import random
import sys
from contextlib import suppress

import pytest

from shipecon.internal.common import collecting
from shipecon_udfs._cells import Refusal
from shipecon_udfs._functions.fleet.columns import FORMS
from shipecon_udfs._lists.headings import Headings
from shipecon_udfs._parameters import Number
from shipecon_udfs._reading import clock, compounds, moments
from shipecon_udfs._reading.dates import DateHints, read_when
from shipecon_udfs._reading.text import LONGEST_CELL
from shipecon_udfs._shorthand import Shorthand

CARGO = FORMS["cargoes"].inputs


def ordinal(day):
    return f"{day.day}{'th' if 10 < day.day < 14 else {1: 'st', 2: 'nd', 3: 'rd'}.get(day.day % 10, 'th')}"


def any_day(chance):
    return dt.date(2025, 1, 1) + dt.timedelta(chance.randrange(3_000))


def in_any_hand(chance, text):
    return chance.choice((str, str.upper, str.lower, lambda text: f" {text.replace(' ', '  ')} "))(text)


def near(chance, day, order="dmy"):
    return DateHints((order,), near=day + dt.timedelta(chance.randint(-120, 120)))


DAYS = {
    "dmy": "{d.day} {d:%b %Y}|{d:%d-%b-%y}|{d:%d%b%Y}|{d:%B} {d.day}, {d:%Y}|{o} of {d:%B %Y}|{d:%a %d %b %Y}|"
    "{d:%Y-%m-%d}|{d:%Y}年{d.month}月{d.day}日|"
    "{d:%Y/%m/%d}|{d:%Y%m%d}|{d:%d/%m/%Y}|{d:%d.%m.%y}|{d.day} {d:%b}|{d:%b} {o}|{d.day}/{d.month}",
    "mdy": "{d:%m/%d/%Y}|{d.month}/{d.day}/{d:%y}|{d.month}/{d.day}",
}
TIMES = ("{t:%H%M}", "{t:%H:%M}", "{t:%H%M} hrs LT", "{t:%I:%M %p}", "{t:%H:%M:%S} UTC", "at {t:%H}h{t:%M}")
SPREADS = (
    *("{a.day} {a:%b} - {b.day} {b:%b}", "{a:%d %b %Y} to {b:%d %b %Y}", "{a:%b} {a.day} – {b:%b} {b.day}"),
    *(
        "{o} of {a:%b} - {p} of {b:%b}",
        "{a:%Y-%m-%d}/{b:%Y-%m-%d}",
        "{a:%d/%m}-{b:%d/%m}",
        "{a:%d.%m.%Y} - {b:%d.%m.%Y}",
    ),
    *("{a.day} {a:%b}/{b.day} {b:%b %Y}", "{a:%d-%b-%y} / {b:%d-%b-%y}", "{a.day}-{b.day} {b:%b}", "{o}/{p} {b:%B %Y}"),
    *("{a:%b} {a.day}-{b.day}", "{a:%b} {a.day}/{b.day}", "{a.day}-{b.day}/{b.month}"),
)


@pytest.mark.parametrize(("order", "form"), [(order, form) for order in DAYS for form in DAYS[order].split("|")])
def test_a_day_is_read_back(order, form):
    chance = random.Random(form)
    for _ in range(60):
        day = any_day(chance)
        text = in_any_hand(chance, form.format(d=day, o=ordinal(day)))
        when = read_when("day", text, near(chance, day, order))
        assert (when.first, when.last, when.time) == (day, day, None), text


@pytest.mark.parametrize("form", TIMES)
def test_a_day_with_its_time_is_read_back(form):
    chance = random.Random(form)
    for _ in range(100):
        day, time = any_day(chance), dt.time(chance.randrange(24), chance.randrange(60))
        text = f"{day:{chance.choice(('%d %b %Y', '%Y-%m-%d', '%d/%m/%Y'))}} {form.format(t=time)}"
        when = read_when("day", in_any_hand(chance, text), near(chance, day))
        assert (when.first, when.time) == (day, time.hour * 60 + time.minute), text


@pytest.mark.parametrize("form", SPREADS)
def test_a_spread_is_read_back(form):
    chance = random.Random(form)
    for _ in range(150):
        first = any_day(chance)
        last = first + dt.timedelta(chance.randint(1, 15))
        text = in_any_hand(chance, form.format(a=first, b=last, o=ordinal(first), p=ordinal(last)))
        when = read_when("laycan", text, near(chance, first))
        assert (when.first, when.last) == (first, last), text
        again = read_when("laycan", when.written())  # as we print it
        assert (again.first, again.last) == (first, last)


def test_the_parts_of_a_month():
    chance = random.Random(1)
    for _ in range(50):
        day = any_day(chance)
        end = calendar.monthrange(day.year, day.month)[1]
        for word, days in {
            "beg": (1, 10),
            "mid": (11, 20),
            "end": (21, end),
            "2nd half": (16, end),
            "": (1, end),
        }.items():
            when = read_when("laycan", f"{word} {day:%b}", near(chance, day))
            assert (when.first, when.last, when.by_rule) == (*(day.replace(day=at) for at in days), True)


def test_figures_alone_are_never_guessed_at():
    chance = random.Random(2)
    for day in (any_day(chance) for _ in range(300)):
        if day.day > 12 or day.day == day.month:
            assert read_when("day", f"{day:%d/%m/%Y}").first == read_when("day", f"{day:%m/%d/%Y}").first == day
        else:
            with pytest.raises(Refusal, match=f"{day.day} {day:%b %Y}") as refusal:
                read_when("day", f"{day:%d/%m/%Y}")
            assert f"{day.month} {calendar.month_abbr[day.day]} {day.year}" in str(refusal.value)
        with pytest.raises(Refusal, match="has no year"):
            read_when("laycan", f"{day:%b} {min(day.day, 20)}-{min(day.day, 20) + 7}")


def written(chance, amount):
    grouped = f"{amount:,}"
    ways = (
        str(amount),
        grouped,
        *(grouped.replace(",", mark) for mark in ".' \xa0"),
        f"{grouped}.00",
        f"{amount / 1e3:g}k",
    )
    return chance.choice(("", "abt ")) + chance.choice(ways)


@pytest.mark.parametrize(
    ("name", "forms"),
    [
        ("quantity", ("{}", "{} mts", "{}MT", "{} tonnes", "{} min/max")),
        ("load_rate", ("{}", "{} mt day", "{} tpd", "{} mt/day", "{} MT PWWD")),
        ("demurrage_rate", ("{}", "{} pdpr", "{} usd per day", "{}/day")),
    ],
)
def test_an_amount_is_read_back(name, forms):
    chance = random.Random(name)
    for _ in range(400):
        amount = chance.randrange(20, 600) * 100
        text = in_any_hand(chance, chance.choice(forms).format(written(chance, amount)))
        with collecting(carry_on=False):
            cell = Shorthand(CARGO).written_out({name: text})[name]
        parameter = CARGO[name]
        try:
            assert parameter.convert(cell) == amount, text
        except Refusal as refusal:  # $12.500 a day is allowed either way
            assert name == "demurrage_rate" and str(amount) in str(refusal), text


def test_a_quantity_with_its_tolerance_and_a_rate_with_its_terms_are_read_back():
    chance = random.Random(3)
    for _ in range(300):
        tonnes, share, hours = chance.randrange(30, 1_800) * 100, chance.choice((2, 5, 10)), chance.choice((6, 12, 24))
        tolerance = chance.choice(("/{}%", "/{}", " {}% moloo", " +/-{}%", " ({} pct MOLOO)")).format(share)
        rate, terms = chance.randrange(20, 600) * 100, chance.choice(("SHINC", "SHEX", "SSHEX UU", "FHEX EIU"))
        cells = {"quantity": written(chance, tonnes) + tolerance}
        cells["load_rate"] = f"{written(chance, rate)} {terms} bends + {hours} hrs turn time"
        parts = Shorthand(CARGO).written_out({name: in_any_hand(chance, text) for name, text in cells.items()})
        at_each = {"rate": rate, "terms": terms, "turn_hours": hours}
        assert {name: CARGO[name].convert(part) for name, part in parts.items()} == {
            "quantity": tonnes,
            "tolerance": share / 100,
            **{f"{work}_{name}": value for work in ("load", "discharge") for name, value in at_each.items()},
        }, cells


FIGURES = "0 1 3 12 27 31 000 0830 2027 9999 k % / - . , : ' ( ) + ~ $ e ± ² ٣ 月 € x c h d \x00 \ud800"
WORDS = "jan feb end mid spot onw utc lt mon to at abt min max mt shex uu bends tt moloo usd nil on"
PIECES = [*FIGURES.split(), *WORDS.split(), *" " * 12]
HINTS = DateHints(near=dt.date(2027, 1, 4), as_of=dt.date(2027, 1, 4))


def read_everywhere(text, headings=Headings(FORMS["cargoes"])):  # noqa: B008
    for inputs, names in (
        (
            CARGO,
            ("quantity", "load_rate", "load_terms", "port_costs", "commission", "laycan", "cancelling", "turn_hours"),
        ),
        (FORMS["ships"].inputs, ("open_date", "laden_speed", "standard_ship")),
    ):
        for name in names:
            with suppress(Refusal), collecting(carry_on=False):
                for part, cell in Shorthand(inputs, HINTS).written_out({name: text}).items():
                    inputs[part].read_cell(cell)
    with suppress(Refusal), collecting(carry_on=False):
        moments.read("from", text, moments.hints(None, 46_400 * 1_440))
    clock.period(text), clock.time_of_week(text), headings.read(text)


def test_no_text_crashes_it():
    chance = random.Random(4)
    for _ in range(1_500):
        read_everywhere("".join(chance.choices(PIECES, k=chance.choice((1, 2, 3, 4, 5, 7, 10, 40)))))


@pytest.mark.parametrize("piece", ["1", "1 ", "1,", "1/", "1-", "1 jan ", "( ", "a ", "0830 ", "1k ", "5% ", "shex "])
def test_the_work_for_the_longest_text_is_bounded(piece):
    """Calls are counted, since a clock would make the test depend on the machine."""
    calls = 0

    def count(*_):
        nonlocal calls
        calls += 1

    sys.setprofile(count)
    try:
        read_everywhere((piece * LONGEST_CELL)[: LONGEST_CELL - 1] + "!")
    finally:
        sys.setprofile(None)
    assert 0 < calls < 1_000_000


def test_a_cell_over_the_limit_is_refused_unread():
    text = "5" + " " * LONGEST_CELL + "mt"
    for name in ("quantity", "freight", "load_terms", "laycan", "cancelling"):
        with pytest.raises(Refusal, match="at most 200"):
            CARGO[name].convert(Shorthand(CARGO).written_out({name: text})[name])


@pytest.mark.parametrize(
    ("text", "days"),
    [
        *(
            (text, "10 Jan 2027 to 20 Jan 2027")
            for text in ("10/20 JAN 27", "10-20/01/2027", "1/10-20/2027", "Jan 10-20")
        ),
        ("28 Dec - 5 Jan 2027", "28 Dec 2026 to 5 Jan 2027"),
        ("Dec 20-30", "20 Dec 2026 to 30 Dec 2026"),
        ("28-3RD JUL", "28 Jun 2027 to 3 Jul 2027"),
        ("01/02-14/02", "1 Feb 2027 to 14 Feb 2027"),
        ("12-18/9", "12 Sep 2026 to 18 Sep 2026"),
        ("end Jan/beg Feb", "21 Jan 2027 to 10 Feb 2027"),
        ("15 Feb onw", "15 Feb 2027 onwards"),
        ("from 5 Feb", "5 Feb 2027 onwards"),
        ("Laycan: 10.-20.02.2027", "10 Feb 2027 to 20 Feb 2027"),
        ("spot", "4 Jan 2027 to 9 Jan 2027"),
        ("ppt - 20 Jan", "4 Jan 2027 to 20 Jan 2027"),
        *((text, "cannot be read") for text in ("20-10 Jan", "30-31 Feb", "10-20")),
        ("01/02/2027 - 03/02/2027", "could be 2 Jan 2027 to 2 Mar 2027 or 1 Feb 2027 to 3 Feb 2027"),
    ],
)
def test_laycans(text, days):
    try:
        found = read_when("laycan", text, HINTS).written()
    except Refusal as refusal:
        found = str(refusal)
    assert days in found and ("could be" in days) == ("could be" in found)


@pytest.mark.parametrize(
    ("unit", "text", "value"),
    [
        ("fraction", "3.75% ttl", 0.0375),
        ("fraction", "2.5 pct", 0.025),
        ("t/day", "38 mt", 38),
        ("t/day", "22.5 mtpd", 22.5),
        ("days", "72 hrs", 3),
        ("days", "5d 18h", 5.75),
        ("hours", "1 day", 24),
    ],
)
def test_figures_with_their_units(unit, text, value):
    assert Number("figure", unit, "", 0, 100).convert(text) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "costs"),
    [
        ("USD 60K / USD 85K", (60e3, 85e3)),
        ("80/70k", (80e3, 70e3)),
        ("80/70", None),
        ("45k bends", (45e3, 45e3)),
        ("nil/50k", (0, 50e3)),
    ],
)
def test_two_port_costs(text, costs):
    assert compounds.two_costs(text) == costs
