"""The last few searches, kept. One edit of a sheet asks for each three times: its answer, its messages, its cases."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar

from shipecon.internal.common import Finding, caution, collecting
from shipecon.internal.design import Assumptions

_Found = TypeVar("_Found")
Request = tuple[dict[str, float], Assumptions, str]  # limits, assumptions and solver


def searched(search: Callable[..., _Found], trade: Any, request: Request, *, warn: bool = True) -> _Found:
    """`search(trade, *request)`, with its warnings unless they are not wanted. The result is shared: only read it."""
    limits, assumptions, solver = request
    found: _Found
    found, warnings = _kept(search, trade, tuple(limits.items()), assumptions, solver)
    for finding in warnings if warn else ():
        caution(finding.where, finding.template, **finding.values)
    return found


@lru_cache(maxsize=8)
def _kept(
    search: Callable[..., Any], trade: Any, limits: tuple[tuple[str, float], ...], assumptions: Assumptions, solver: str
) -> tuple[Any, list[Finding]]:
    with collecting(carry_on=False) as findings:
        return search(trade, dict(limits), assumptions, solver), findings.warnings
