"""What the user should know before relying on a route."""

from shipecon._checks import warn
from shipecon.sea._options import Routing
from shipecon.sea._passages import PASSAGES
from shipecon.sea._routes import Route

ROUGH_APPROACH = 5  # nm over what the coastline shows as land
# The largest common bulk carrier. A limit above her size stops so few ships that it needs no warning.
_USUAL_DRAFT, _USUAL_BEAM = 18.5, 50.0
_BY_NAME = {passage.name: passage for passage in PASSAGES}


def warn_of(route: Route, how: Routing) -> None:
    for name in route.passages:
        passage = _BY_NAME[name]
        for size, hers, limit, usual in (
            ("draft", how.draft, passage.max_draft, _USUAL_DRAFT),
            ("beam", how.beam, passage.max_beam, _USUAL_BEAM),
        ):
            if hers is None and limit is not None and limit < usual:
                warn(f"The route goes by {name}, which takes a {size} of {limit:g} m. Give the ship's {size}.")
        if name in how.reasons:
            warn(f"The route goes by {name}, which {how.reasons[name]}, because a port lies close to it.")
    for name in how.asked_for:
        if name not in route.passages:
            warn(f"{name} is not on the way from {route.origin.name} to {route.destination.name}, so it is not used.")
    for port in dict.fromkeys((route.origin, route.destination)):
        if port.overland is not None and port.overland > ROUGH_APPROACH:
            warn(f"The last {port.overland} nm to {port.name} are a straight line, so its river may add to the miles.")
