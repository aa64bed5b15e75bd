"""A voyage in the core's own records that can be worked by hand.

She steams 336 miles a day on 30 t, and burns nothing in port. Each leg is 10 days, and each port 5 days.
"""

import datetime as dt
from dataclasses import MISSING, fields

from shipecon.internal.dates import date_serial
from shipecon.internal.voyage import Bunkers, Carbon, Leg, Money, Steaming, account, sail
from shipecon.speed import FuelCurve

CARGO = 50_000
START = date_serial(dt.date(2027, 1, 4))


def nil_but(kind, **given):
    return kind(**{field.name: 0.0 for field in fields(kind) if field.default is MISSING} | given)


def sailed(load=None, discharge=None, **steaming):
    curve = FuelCurve.power_law(30, 14)
    legs = [
        Leg(**{"number": number, "activity": activity, "distance": 3_360, "rate": 10_000} | (own or {}))
        for number, (activity, own) in enumerate((("load", load), ("discharge", discharge)), 1)
    ]
    usual = {"laden_speed": 14, "ballast_speed": 14, "laden_curve": curve, "ballast_curve": curve, "laydays": None}
    usual |= {"deadweight": 58_000, "start_date": START, "start_zone": "none", "next_zone": "none", "shex_factor": 1.2}
    return sail(legs, CARGO, nil_but(Steaming, **usual | steaming))


def money(**given):
    usual = {"freight": 20, "bunkers": Bunkers(fuel_price=500, eca_fuel_price=700), "target_tce": None}
    return nil_but(Money, **usual | given)


def carbon(**given):
    usual = {"fuel_type": "HFO", "eca_fuel_type": "MGO", "ets_paid_by": "owner", "fueleu_paid_by": "owner"}
    usual |= {"allowance_price": 80, "euro_rate": 1.25, "uk_allowance_price": 50, "pound_rate": 2}
    return nil_but(Carbon, **usual | {"gross_tonnage": None, "fueleu_price": None} | given)


def lines(legs=None, charges=None, **terms):
    return account(legs or sailed(), CARGO, money(**terms), charges or carbon())
