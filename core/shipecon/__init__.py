"""Ship economics: numpy in, numpy and dataclasses out.

Units are tonnes, knots, nautical miles, days, US dollars and metres. Rates are fractions.
"""

__version__ = "0.2.0"
