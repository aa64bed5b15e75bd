"""A port's zone for the EU and UK carbon rules, from its country and position."""

from tools.sea_data.ports import Entry

from shipecon.emissions._scope import BRITAIN, EU, NO_ZONE, NORTHERN_IRELAND, NORWAY, OUTERMOST

# The member states, and Aland.
_MEMBERS = "AT BE BG HR CY CZ DK EE FI FR DE GR HU IE IT LV LT LU MT NL PL PT RO SK SI ES SE AX"
_OVERSEAS = "GF GP MQ MF RE YT"


def zone_of(port: Entry) -> str:
    def within(south: float, north: float, west: float, east: float) -> bool:
        return bool(west < port.position[0] < east and south < port.position[1] < north)

    country = port.country
    if port.at_sea:
        return NO_ZONE
    if country in _OVERSEAS.split() or (country in ("ES", "PT") and within(27, 41, -32, -13)):
        return OUTERMOST  # the box holds the Canaries, Madeira and the Azores
    if country == "FR" and within(18, 18.2, -63.2, -62.95):
        return OUTERMOST  # Saint-Martin
    if country == "CY" and within(35.1, 36, 32.7, 35):
        return NO_ZONE  # Union law is suspended in the north
    if country in _MEMBERS.split():
        return EU if within(34, 67, -11, 35) and not within(61, 63, -8, -6) else NO_ZONE  # not the Faroes
    if country == "IS" or (country == "NO" and within(57, 72, 4, 32)):  # not Svalbard or Jan Mayen
        return NORWAY
    if country == "GB" and within(49.8, 61, -9, 2) and not within(54, 54.45, -4.9, -4.25):  # nor the Isle of Man
        return NORTHERN_IRELAND if within(54, 55.32, -8.2, -5.4) else BRITAIN
    return NO_ZONE
