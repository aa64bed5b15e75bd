"""Ranges of ports as brokers name them. A port that is typical of the trade stands for each; the choice is ours."""

from functools import cache

from shipecon._spelling import words

_RANGES = {
    "Santos, BR": "ECSA, EC South America, ECSAM, S Brazil",
    "Itaqui, BR": "N Brazil",
    "Recalada, AR": "River Plate, Plate, RP",
    "Rosario, AR": "Upriver, Upriver Parana",
    "Puerto Bolivar, CO": "NCSA, NC South America, NCSAM",
    "Callao, PE": "WCSA, WC South America, WCSAM",
    "Puerto Quetzal, GT": "WCCA, WC Central America, WCCAM",
    "Veracruz, MX": "EC Mexico, ECMEX",
    "Lazaro Cardenas, MX": "WC Mexico, WCMEX",
    "Kingston Jamaica, JM": "Caribs, Caribbean, Carib",
    "New Orleans, US": "USG, US Gulf, USGC, US Gulf coast, Miss River",
    "Norfolk, US": "USEC, US EC, USAC, USNH",
    "Long Beach, US": "USWC, US WC",
    "Vancouver, CA": "NOPAC, N Pacific, PNW, WC Canada, WCCAN",
    "Port Cartier, CA": "EC Canada, ECCAN, St Lawrence",
    "Rotterdam, NL": "Continent, Cont, N Continent, N Cont, ARA, ARAG, ARAH, UKC, UK Cont, NWE, NW Europe",
    "Gdansk, PL": "Baltic, Baltic Sea",
    "Tarragona, ES": "W Med, W Mediterranean, Spanish Med",
    "Taranto, IT": "C Med, Central Med",
    "Ravenna, IT": "Adriatic",
    "Iskenderun, TR": "E Med, E Mediterranean, Turkish Med",
    "Alexandria, EG": "Egypt Med, Egyptian Med",
    "Istanbul, TR": "Marmara, Sea of Marmara",
    "Constanta, RO": "Black Sea, BSea, Blsea, CVB",
    "Abidjan, CI": "WAF, WAFR, W Africa, WC Africa",
    "Durban, ZA": "SAF, SAFR, S Africa",
    "Mombasa, KE": "EAF, EAFR, E Africa, EC Africa",
    "Jeddah, SA": "Red Sea, RSea",
    "Jubail, SA": "PG, AG, MEG, Persian Gulf, Arabian Gulf",
    "Fujairah, AE": "PMO, Gulf of Oman",
    "Kandla, IN": "WCI, WC India",
    "Paradip, IN": "ECI, EC India",
    "Singapore, SG": "SE Asia, SEAsia",
    "Muara Berau, ID": "E Kalimantan, E Kali",
    "Taboneo, ID": "S Kalimantan, S Kali",
    "Tianjin, CN": "N China, Bohai, Bohai Bay",
    "CJK, CN": "Mid China, M China, C China, Central China, E China, Far East, FEast, Singapore Japan, Spore Japan",
    "Guangzhou, CN": "S China",
    "Port Hedland, AU": "W Australia, WC Australia, W Aus, W Aussie",
    "Newcastle, AU": "E Australia, EC Australia, E Aus, EC Aus, E Aussie, EC Aussie",
}
_SHORT = {"north": "n", "northern": "n", "south": "s", "southern": "s", "east": "e", "west": "w", "western": "w"}
_SHORT |= {"eastern": "e", "coast": "c", "southeast": "se", "northwest": "nw", "range": "", "rge": ""}


def range_key(name: str) -> str:
    """North China range and N.China are one name."""
    return "".join(_SHORT.get(word, word) for word in words(name))


@cache
def port_ranges() -> dict[str, str]:
    """The label of the port that stands for each range, by its name."""
    return {name: label for label, names in _RANGES.items() for name in names.split(", ")}


@cache
def ranges_by_key() -> dict[str, str]:
    return {range_key(name): label for name, label in port_ranges().items()}
