"""Demurrage or despatch at one port, in one cell."""

from dataclasses import replace
from typing import Any

import numpy as np

from shipecon.internal import laytime
from shipecon.internal.common import ArrayLike, FloatArray, caution
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._functions.laytime import terms as clauses
from shipecon_udfs._functions.laytime.entries import facts_at, read_facts
from shipecon_udfs._functions.laytime.facts import STOPPAGES, Rows
from shipecon_udfs._functions.laytime.time_cells import Moment

CATEGORY = "Laytime"

_TIERS = [["second_rate_after", 5], ["second_rate", 2_000], ["third_rate_after", 15], ["third_rate", 3_000]]
_RAIN = [["2026-03-02 06:00", "2026-03-02 18:00"]]


@worksheet_function(
    "LAYTIME_DEMURRAGE",
    category=CATEGORY,
    summary="Demurrage at one port, in dollars. Despatch is negative.",
    arguments=[
        Moment("notice", "", "When the notice of readiness took effect, in local time"),
        Moment("completed", "", "When cargo work was completed"),
        clauses.ALLOWED_DAYS.but(help="Laytime allowed: fixed days, or cargo / rate"),
        clauses.DEMURRAGE_RATE,
        clauses.TERMS,
        STOPPAGES,
    ],
    settings=[*clauses.CLAUSES, clauses.COMMENCED, clauses.LAYDAYS, *clauses.MONEY, clauses.DATE_ORDER],
    most_results=20_000,
    details="With no hours stated, SHEX excepts the whole of Sunday, SSHEX Saturday too, and FHEX Friday. Overlaps "
    "are taken off once. After laytime runs out only the ship's fault is excepted. In `stoppages`, from and to may "
    "also be set out as date, time, date, time, or as date, time, time. [Laytime](../laytime.md) has the rules.",
    examples=[
        Example(
            ("2026-03-01 06:00", "2026-03-06 06:00", 3, 8_000, "SHINC", _RAIN, [["turn_hours", 12]]),
            8_000,
            0.005,
            "The README of the Python package laytime 0.2.0",
        ),
        Example(
            ("19/03/27 0800 LT", "22/03/27 2000 LT", 3, 12_000, "SSHEX"),
            -9_000,
            0.005,
            "By hand: 16 hours on Friday and 20 on Monday leave 1.5 days, at $6,000",
        ),
        Example(
            ("2027-03-01 00:00", "2027-03-19 00:00", 1, 1_000, None, None, _TIERS),
            31_000,
            0.005,
            "Veson's help on tiered demurrage: 5 days at $1,000, 10 at $2,000 and 2 at $3,000",
        ),
    ],
)
def laytime_demurrage(
    notice: tuple[Any, Any],
    completed: tuple[Any, Any],
    allowed_days: ArrayLike,
    demurrage_rate: ArrayLike,
    terms: str,
    stoppages: Rows,
    settings: dict[str, Any],
) -> FloatArray:
    given = dict(zip(("notice", "notice_time", "completed", "completed_time"), (*notice, *completed), strict=True))
    port = clauses.port_from("", settings | given | {"terms": terms})
    laytime.check_port(port)
    port = replace(port, facts=facts_at(1, list(read_facts(stoppages, {1: port}, settings["date_order"]))))
    stay = laytime.Stay.at(port)
    caution(
        port.commenced is not None and port.commenced < stay.start and not port.sooner_commenced,
        "commenced is before laytime starts, and changes nothing unless sooner_commenced is TRUE.",
    )
    clauses.warn_if_rates_swapped(demurrage_rate, settings)
    days, rates = np.broadcast_arrays(allowed_days, demurrage_rate)
    accounts = [
        laytime.settle([stay], [laytime.allowance(float(allowed))], clauses.charter_from(float(rate), settings))[0]
        for allowed, rate in zip(days.flat, rates.flat, strict=True)
    ]
    laytime.warn_of_idle_facts(max(accounts, key=lambda account: account.allowed), stoppages.table)
    return np.reshape([float(account.net) for account in accounts], days.shape)
