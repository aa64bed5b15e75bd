"""What an estimate takes for granted when it looks a voyage up from the names of a ship and her ports."""

from shipecon.emissions._scope import NO_ZONE, OUTERMOST, ZONES

BALLAST_DRAFT = 0.55  # of the summer draft
CANALS = ("Suez", "Panama")
CANAL_DAYS = 1  # lost to each
SCRUBBER_FUEL = "HFO"  # what a ship with a scrubber burns, whatever the others do
LOW_SULPHUR_BERTHS = tuple(zone for zone in ZONES if zone not in (OUTERMOST, NO_ZONE))  # in an ECA or not
# Ships are delivered passing these. They have no carbon zone, but her last cargo port was most likely in the EU.
OFF_EUROPE = ("Skaw", "Passero", "Gibraltar", "Ushant", "Finisterre")
