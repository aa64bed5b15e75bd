"""A desk's shorthand, written out into the columns that it stands for. What is not plain is left to be refused."""

import re
from typing import Any

from shipecon_udfs import _typed as typed
from shipecon_udfs._functions.fleet.laycan import is_spread

_RATES = {"load_rate": "load_terms", "discharge_rate": "discharge_terms"}
_IN_THOUSANDS = (
    *("deadweight", "hire", "suez_dues", "panama_dues", "extra_costs", "quantity", *_RATES, "port_costs"),
    *("load_port_cost", "discharge_port_cost", "demurrage_rate", "lump_sum", "other_costs"),
)
# The columns of figures or dates that may hold words.
IN_SHORTHAND = (*_IN_THOUSANDS, "open_date", "laydays")

_THOUSANDS = re.compile(r"\$? ?([0-9]{1,4}(?:[.,][0-9]{1,2})?) ?k", re.IGNORECASE)
_WHOLE_DOLLARS = re.compile(r"\$? ?([1-9][0-9]{0,2}(?:[.,' ][0-9]{3})+|[1-9][0-9]{3,})")  # 80/70 may be in thousands
_MORE_OR_LESS = re.compile(
    r"(?P<quantity>[0-9][0-9.,' ]*?k?) ?(?:mts?|t)? ?(?:/|\+/?-|±| ) ?(?P<tolerance>[0-9.]+) ?(?:%|pct)(?: ?moloo)?",
    re.IGNORECASE,
)
_WITH_TERMS = re.compile(
    r"(?P<rate>[0-9][0-9.,' ]*?k?) ?(?:(?:mts?|t)\b)?[ /]*(?P<terms>(?:ss?|t?f)h(?:inc|ex)(?: eiu| uu)?)", re.IGNORECASE
)


def written_out(cells: dict[str, Any]) -> dict[str, Any]:
    """`cells` is a row of either list, without its blanks.

    >>> written_out({"quantity": "50k/10%", "load_rate": "8,000 SHEX", "port_costs": "80k/70,000"})
    {'quantity': 50000.0, 'load_rate': '8,000', 'port_costs': 150000.0, 'tolerance': '10%', 'load_terms': 'SHEX'}
    """
    cells = dict(cells)

    def text(name: str) -> str:
        return typed.tidy(cell[:60]) if isinstance(cell := cells.get(name), str) else ""

    if "tolerance" not in cells and (found := _MORE_OR_LESS.fullmatch(text("quantity"))):
        cells |= {"quantity": found["quantity"], "tolerance": f"{found['tolerance']}%"}
    for rate, terms in _RATES.items():
        if terms not in cells and (found := _WITH_TERMS.fullmatch(text(rate))):
            cells |= {rate: found["rate"], terms: found["terms"].upper()}
    if len(costs := [_dollars(one.strip()) for one in re.split("[/+]", text("port_costs"))]) == 2 and all(costs):
        cells["port_costs"] = sum(costs)
    cells |= {name: figure for name in _IN_THOUSANDS if (figure := _thousands(text(name)))}
    if not {"cancelling", "laycan"} & cells.keys() and is_spread(text("laydays")):
        cells["laycan"] = cells.pop("laydays")
    return cells


def _thousands(text: str) -> float:
    found = _THOUSANDS.fullmatch(text)
    return float(found[1].replace(",", ".") + "e3") if found else 0


def _dollars(text: str) -> float:
    found = _WHOLE_DOLLARS.fullmatch(text)
    return float(re.sub("[^0-9]", "", found[1])) if found else _thousands(text)
