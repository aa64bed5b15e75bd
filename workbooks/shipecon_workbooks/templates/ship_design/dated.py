"""The line at the head of each sheet that lists what is still as in 1980."""

from dataclasses import replace

from shipecon.internal.basis import YEAR
from shipecon.internal.design import BASES, Assumptions, Trade
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.cautions import still_as_then
from shipecon_workbooks.kit.page import LINE_HEIGHT, Page
from shipecon_workbooks.xlsx.areas import column_letters

_LOOK = replace(style.WORKING_TEXT, colour=style.ORANGE, wrap=True)


def _unchanged(name: str, prefix: str = "", defaults: object = Assumptions) -> str:
    """The condition that the paper's figure counts, whether it is typed or stands for a blank."""
    cell, default = prefix + name, getattr(defaults, name)
    if name == "fuel_price" and prefix:
        return f'IF({cell}="",fuel_price={Assumptions.fuel_price},{cell}={default})'
    if default is None:
        return f'AND({cell}="",basis<>{YEAR})'
    if default == getattr(BASES[YEAR], name, default):
        return f'OR({cell}="",{cell}={default})'
    return f'IF({cell}="",basis<>{YEAR},{cell}={default})'


def _on_settings() -> dict[str, str]:
    wages = _unchanged("labour_factor")
    parts = [_unchanged(name) for name in ("steel_price", "outfit_price", "machinery_price_factor")]
    parts.append(f"AND({wages},{_unchanged('yard_wage')})")
    return {
        "building prices": f"AND({_unchanged('price_factor')},OR({','.join(parts)}))",
        "crew wages": f"AND({wages},{_unchanged('crew_cost')})",
        "insurance": f"AND(basis<>{YEAR},{_unchanged('insurance_factor')})",
        "maintenance": _unchanged("maintenance_factor"),
        "overhead": _unchanged("overhead"),
        "port dues": _unchanged("deadweight_dues"),
    }


def _of_trade(prefix: str, defaults: object) -> dict[str, str]:
    return {
        "fuel price": _unchanged("fuel_price", prefix, defaults),
        "loading rate": _unchanged("load_rate", prefix, defaults),
        "discharge rate": _unchanged("discharge_rate", prefix, defaults),
    }


def lay_out(design: Page, followers: list[Page], optimiser: Page, containers: Page) -> None:
    """`followers` show the ship on Design."""
    sizing = _of_trade("", Assumptions) | {"consumption": _unchanged("specific_consumption")} | _on_settings()
    sizing |= {"cargo handling": _unchanged("handling_fee"), "credit terms": _unchanged("discount_rate")}
    _line(design, still_as_then(sizing), "still_as_in_1980")
    for page in followers:
        _line(page, "=still_as_in_1980")

    bulk, tanker = Assumptions.for_optimiser(), 'optimiser_ship_type="tanker"'
    steam = _unchanged("specific_consumption", "optimiser_", Assumptions.for_optimiser("tanker"))
    engine = {
        "steam plant": f"AND({tanker},{steam})",
        "consumption": f"AND(NOT({tanker}),{_unchanged('specific_consumption', 'optimiser_', bulk)})",
    }
    _line(optimiser, still_as_then(_of_trade("optimiser_", bulk) | engine | _on_settings()), "optimum_still_as_in_1980")

    liner = Assumptions.for_optimiser("container")
    service = {
        "fuel price": _unchanged("fuel_price", "service_", liner),
        "cargo rate": _unchanged("container_rate", "service_", Trade),
        "consumption": _unchanged("specific_consumption", "service_", liner),
        "cargo handling": _unchanged("container_fee", "service_", Trade),
    }
    _line(containers, still_as_then(service | _on_settings()), "service_still_as_in_1980")


def _line(page: Page, formula: str, name: str | None = None) -> None:
    narrow = page.widths[0] < 16
    page.put("A3:B3" if narrow else "A3", "Still as in 1980", style.STRONG_LABEL)
    page.put(f"{'C' if narrow else 'B'}3:{column_letters(len(page.widths))}3", formula, _LOOK, name=name)
    page.sheet.row_dimensions[3].height = 2 * LINE_HEIGHT
