"""Seeded random voyages against a count minute by minute, and against the independent package laytime."""

import datetime as dt
import math
import random
from collections import Counter
from fractions import Fraction

import pytest

from shipecon_udfs import LAYTIME_DEMURRAGE, LAYTIME_STOPPAGES, LAYTIME_SUMMARY, LAYTIME_TIME_SHEET

MONDAY, DAY, WEEK = dt.datetime(2027, 3, 1), 1_440, 10_080  # times here are minutes from that Monday
DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
WEEKENDS = {"SHEX": (6 * DAY, 0), "SSHEX": (5 * DAY, 0), "FHEX": (4 * DAY, 5 * DAY)}


def iso(minutes):
    return (MONDAY + dt.timedelta(minutes=minutes)).isoformat(timespec="minutes")


def clock(minutes):
    return iso(minutes)[-5:]


def random_voyage(seed, *, shared_rules_only=False):
    """Every other voyage keeps to a six-hour grid, so that edges often coincide."""
    rng, step, full = random.Random(seed), 360 if seed % 2 else 1, not shared_rules_only

    def time(low, high):
        return rng.randrange(int(low * DAY), int(high * DAY), step)

    def clauses():
        terms = rng.choice(["SHINC", *WEEKENDS])
        opens, closes = WEEKENDS.get(terms, (0, 0))
        stated = terms != "SHINC" and rng.random() < 0.5
        return {
            "terms": terms,
            "unless_used": terms != "SHINC" and rng.random() < 0.5,
            "stated": stated,
            "weekend": ((opens - stated * time(0, 0.75)) % WEEK, closes + stated * time(0, 0.5)),
            "turn": rng.choice([0, 6, 12, 24]) * 60,
        }

    ports, notice, same = [], time(0, 7), clauses()
    for _ in range(rng.randint(1, 4)):
        port = (clauses() if full else same) | {"notice": notice, "completed": notice + time(0.25 if full else 1, 8)}
        port |= {"allowed": time(0.25, 6), "facts": [], "noon": False, "commenced": None, "laydays": None}
        if full and rng.random() < 0.3:
            port |= {"noon": True, "turn": 0}
        if full and rng.random() < 0.3:
            port["commenced"] = min(notice + time(0, 2), port["completed"])
        if full and rng.random() < 0.2:
            port["laydays"] = min(notice + time(0, 2), port["completed"])
        for _ in range(rng.randint(0, 7)):
            kind = rng.choice(["stoppage", "stoppage", "worked", "holiday", *["ship's fault"] * full])
            start = notice + time(-0.25, 8)
            end = start + step + time(0, 1.25)
            quarters = {"holiday": 0, "worked": rng.choice([4, 2]) if full else 4}.get(kind, rng.randrange(4) * full)
            if kind == "holiday" and not full:
                start, end = start // DAY * DAY, start // DAY * DAY + DAY
            port["facts"].append((start, end, quarters, kind))
        ports.append(port)
        notice = port["completed"] + time(10, 14)
    if seed % 5 == 1 and ports[0]["terms"] != "SHINC":  # aim at the weekend's first minute, or one to either side
        port = ports[0]
        start = start_of(port)
        edge = start + 2 + (port["weekend"][0] - start - 2) % WEEK
        port |= {"facts": [], "completed": edge + time(0.25, 3)}
        port["allowed"] = max(1, sum(not day_off(port, at) for at in range(start, edge)) + rng.choice([-1, 0, 0, 1]))
    charter = {"reversible": rng.random() < 0.5, "despatch_on": rng.choice(["working time saved", "all time saved"])}
    if full:
        charter |= {"commission": rng.choice([0, 0.0375]), "turn_time_on_demurrage": rng.random() < 0.3}
        charter |= rng.choice([{}, {"second_rate_after": 1, "second_rate": 41_000}])
    return ports, rng.randrange(5_000, 40_000), charter


def as_cells(ports, rate, charter):
    rows, facts = [], []
    for number, port in enumerate(ports, 1):
        row = {
            key: None if port[key] is None else iso(port[key])
            for key in ("notice", "completed", "commenced", "laydays")
        }
        row |= {"allowed_days": port["allowed"] / DAY, "terms": port["terms"] + " UU" * port["unless_used"]}
        row |= {"turn_hours": port["turn"] / 60, "notice_by": "12:00" if port["noon"] else None}
        row["sooner_commenced"] = port["commenced"] is not None
        for key, edge in zip(("weekend_from", "weekend_to"), port["weekend"], strict=True):
            row[key] = f"{DAYS[edge // DAY]} {clock(edge)}" if port["stated"] else None
        rows.append(row)
        facts += [[number, iso(a), "", iso(b), "", quarters / 4, "", kind] for a, b, quarters, kind in port["facts"]]
    return [list(rows[0]), *(list(row.values()) for row in rows)], rate, facts, charter


def day_off(port, minute):
    if port["terms"] == "SHINC":
        return False
    (opens, closes), at = port["weekend"], minute % WEEK
    if opens <= at < closes or (closes < opens and (at >= opens or at < closes)):
        return True
    return any(kind == "holiday" and start <= minute < end for start, end, _, kind in port["facts"])


def start_of(port):
    start = port["notice"] + port["turn"]
    if port["noon"]:
        day = port["notice"] // DAY
        while all(day_off(port, day * DAY + minute) for minute in range(480, DAY)) or (
            day == port["notice"] // DAY and port["notice"] % DAY > 720
        ):
            day += 1
        start = day * DAY + (780 if day == port["notice"] // DAY else 480)
    if port["commenced"] is not None:
        start = min(start, port["commenced"])
    return start if port["laydays"] is None else max(start, port["laydays"])


def cents(dollars):
    return Fraction(math.floor(dollars * 100 + Fraction(1, 2)), 100)


def count_by_minute(ports, rate, charter, seen):
    """Time is in quarters of a minute, since each share is a number of quarters."""
    net = 0
    for pool in [ports] if charter["reversible"] else [[port] for port in ports]:
        left, over = 4 * sum(port["allowed"] for port in pool), 0
        for port in pool:
            start = start_of(port)
            first = port["notice"] if not left and charter["turn_time_on_demurrage"] else start
            for minute in range(first, port["completed"]):
                on_laytime, on_demurrage, worked = 4, 4, 0
                for begins, ends, quarters, kind in port["facts"]:
                    if begins <= minute < ends and kind != "holiday":
                        if kind == "worked":
                            worked = max(worked, quarters * port["unless_used"])
                        else:
                            on_laytime = min(on_laytime, quarters)
                            on_demurrage = min(on_demurrage, quarters if kind == "ship's fault" else 4)
                if not left:
                    over += on_demurrage
                    continue
                if day_off(port, minute):
                    on_laytime = min(on_laytime, worked)
                if on_laytime >= left:
                    over += (1 - Fraction(left, on_laytime)) * on_demurrage if on_laytime > left else 0
                    seen["inside a stoppage"] += on_laytime < 4
                    seen["on a weekend's edge"] += day_off(port, minute + 1) and not day_off(port, minute)
                left = max(0, left - on_laytime)
        days = Fraction(over) / (4 * DAY)
        extra = max(0, days - 1) * (charter.get("second_rate", rate) - rate)
        demurrage, saved = cents(days * rate + extra), Fraction(left, 4)
        if left and charter["despatch_on"] == "all time saved":
            minute = max(start, port["completed"])
            while day_off(port, minute) or left > 4:
                left, minute = left - 4 * (not day_off(port, minute)), minute + 1
            saved = minute + Fraction(left, 4) - port["completed"]
        net += demurrage - cents(demurrage * Fraction(str(charter["commission"]))) - cents(saved * rate / 2 / DAY)
        seen["despatch" if saved else "demurrage"] += 1
    return float(net)


def test_agrees_to_the_cent_with_a_count_minute_by_minute():
    seen = Counter()
    for seed in range(200):
        voyage = random_voyage(seed)
        assert LAYTIME_SUMMARY(*as_cells(*voyage))[1][1] == count_by_minute(*voyage, seen), seed
    assert len(seen) == 4 and min(seen.values()) >= 3, seen


def for_the_package(ports, rate, charter):
    def spans(port, wanted):
        return [{"from": iso(start), "to": iso(end)} for start, end, _, kind in port["facts"] if kind == wanted]

    first = ports[0]
    terms = {
        "laytime_basis": first["terms"],
        "reversible": charter["reversible"],
        "nor_to_start_hours": first["turn"] // 60,
        "holidays": [span["from"][:10] for port in ports for span in spans(port, "holiday")],
        "demurrage_rate_per_day": str(rate),
        "despatch_on": charter["despatch_on"].replace(" ", "_"),
    }
    if first["terms"] != "SHINC":
        edges = ({"weekday": DAYS[edge // DAY], "time": clock(edge)} for edge in first["weekend"])
        terms["excepted_periods"] = [dict(zip(("from", "to"), edges, strict=True))]
    if first["unless_used"]:
        terms |= {"unless_used": True, "unless_used_mode": "actual_time_used"}
    calls = [
        {
            "name": "",
            "nor_tendered": iso(port["notice"]),
            "completed_at": iso(port["completed"]),
            "allowed": {"kind": "fixed_days", "days": port["allowed"] / DAY},
            "interruptions": spans(port, "stoppage"),
            "worked": spans(port, "worked"),
        }
        for port in ports
    ]
    return {"cp": terms, "ports": calls}


def test_agrees_to_the_cent_with_the_laytime_package():
    package = pytest.importorskip("laytime", reason="the laytime package installs from Python 3.12 on")
    for seed in range(400):
        ports, rate, charter = random_voyage(seed, shared_rules_only=True)
        if seed % 4 == 0:  # cargo over rate is seldom whole minutes
            ports[0]["allowed"] = DAY * (20_000 + seed) / 7_000
        # It has one list of holidays for all ports.
        holidays = [fact for port in ports for fact in port["facts"] if fact[3] == "holiday"]
        ours = [port | {"facts": port["facts"] + holidays} for port in ports]
        theirs = package.compute_laytime(for_the_package(ports, rate, charter))
        total = LAYTIME_SUMMARY(*as_cells(ours, rate, charter))[1]
        expected = [float(theirs[f"{name}_amount"]) for name in ("net", "demurrage", "despatch")]
        assert [total[1], total[2], total[4]] == expected, seed


@pytest.mark.parametrize("seed", range(30))
def test_the_four_functions_tell_one_story(seed):
    ports, rate, facts, charter = cells = as_cells(*random_voyage(seed))
    heads, *rows = LAYTIME_SUMMARY(*cells)
    total, *calls = (dict(zip(heads, row, strict=True)) for row in rows)
    sheet = LAYTIME_TIME_SHEET(*cells)[1:]
    for call in calls:
        lines = [line for line in sheet if line[0] == call["port"]]
        assert [call["notice"], *(line[2] for line in lines)] == [*(line[1] for line in lines), call["completed"]]
        assert sum(line[5] for line in lines) == pytest.approx(call["used"] + call["on_demurrage"])
        parts = sum(call[name] for name in ("waiting", "excepted", "stopped", "used", "on_demurrage"))
        assert parts == pytest.approx(call["completed"] - call["notice"])
    for at, row in enumerate(LAYTIME_STOPPAGES(*cells)[1 : len(facts) + 1]):
        without = LAYTIME_SUMMARY(ports, rate, facts[:at] + facts[at + 1 :], charter)[1][1]
        assert row[4] == pytest.approx(without - total["net"], abs=1e-6)
    if not charter.pop("reversible"):
        del charter["turn_time_on_demurrage"]
        first = dict(zip(*ports[:2], strict=True))
        stay = [first.pop(key) for key in ("notice", "completed", "allowed_days")]
        stoppages = [[row[1], row[3], *row[5:]] for row in facts if row[0] == 1]
        assert LAYTIME_DEMURRAGE(*stay, rate, first.pop("terms"), stoppages, charter | first) == calls[0]["net"]
