"""What the functions of economics and of design share in choosing a basis."""

from typing import Any, TypeVar

from shipecon.internal.basis import YEAR
from shipecon.internal.common import IncompleteError, caution, floats
from shipecon_udfs._parameters import Number, Parameter
from shipecon_udfs._ranges import BASIS, Basis

_Kind = TypeVar("_Kind", bound=Parameter)


def basis_setting(papers_year: int) -> Basis:
    help = f"The year of the prices, ports and engines that stand for what you leave blank: {papers_year} or {YEAR}"
    return Basis(BASIS, "year", help, papers_year, YEAR, whole=True, default=papers_year)


def with_defaults(parameter: _Kind, then: Any, today: Any) -> _Kind:
    """The parameter with the paper's default, and with that of 2026 in its help where they differ."""
    if then == today or not isinstance(parameter, Number):
        return parameter.but(default=then)
    words = "follows her size" if today is None else f"is {parameter.written(today)}"
    return parameter.but(default=then, help=f"{parameter.help}. On basis {YEAR}, blank {words}")


def fuel_price_argument(parameter: Number, papers_year: int, papers_price: float) -> Number:
    help = f"{parameter.help}. Basis {YEAR} needs it; on that of {papers_year}, blank is {papers_price:g}"
    return parameter.but(help=help, default=None)


def sorted_by_basis(settings: dict[str, Any], papers_year: int, **arguments: Any) -> tuple[int, dict[str, Any]]:
    """The year, and every other setting and argument that was given."""
    given = {name: value for name, value in (arguments | settings).items() if value is not None}
    year = int(given.pop(BASIS, papers_year))
    if "fuel_price" in given:
        caution(
            floats(given["fuel_price"]) == YEAR,
            f"fuel_price is {YEAR} $/t. If you meant the basis, give the fuel price here and the year as the settings.",
        )
    elif year == YEAR and "fuel_price" in arguments:
        raise IncompleteError(
            f"fuel_price is blank, and basis {YEAR} has none, since it moves too fast. Give it in $/t, and check that "
            "it is not in the place of another argument."
        )
    return year, given
