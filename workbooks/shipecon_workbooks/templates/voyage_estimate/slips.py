"""Warnings for inputs that are each allowed, but look like a slip or a figure left from the last voyage."""

from shipecon_workbooks.kit.cautions import Slip
from shipecon_workbooks.kit.keys import at
from shipecon_workbooks.templates.voyage_estimate.form import LEGS
from shipecon_workbooks.templates.voyage_estimate.ship import consumption

_COMMON_SPEED = "MIN({laden_top},{ballast_top})"
_NO_HULL = "N(summer_draft)*N(tpc)=0"


def _likely_time(n: int) -> Slip:
    rate = f"({at.load_tonnes[n]}+{at.discharge_tonnes[n]})/leg_{n}_extra_days"
    believed = f'MAX({at.brisk_rate},IF(leg_{n}_terms="",{at.used_deadweight},0))'
    return (
        f"Leg {n} has a likely time for its cargo",
        f"IF(OR(N(leg_{n}_rate)>0,N(leg_{n}_extra_days)=0),TRUE,{rate}<={believed})",
        f'"Leg {n} has no rate, so its extra days work the cargo at "&FIXED({rate},0)&" t/day. Give a rate; for '
        'fixed days, give them all and clear the terms."',
    )


FIGURES: list[Slip] = [
    *map(_likely_time, range(1, LEGS + 1)),
    (
        "Freight is counted once",
        "OR(freight=0,N(lump_sum)<={lump_sum_share}*gross_freight)",
        '"The lump sum is added to the freight rate, so both are earned. For a lump sum alone, set Freight to 0."',
    ),
    (
        "Her gross tonnage fits her deadweight",
        "OR(N(gross_tonnage)=0,AND(N(gross_tonnage)>={least_ratio}*{used_deadweight},"
        "N(gross_tonnage)<={most_ratio}*{used_deadweight}))",
        '"Gross tonnage does not fit her deadweight, and it decides whether EU charges are due. Check it."',
    ),
    (
        "Her hire fits her size",
        "OR(hire=0,hire>=MIN({low_hire},{low_hire_a_tonne}*{used_deadweight}))",
        '"Hire is very low for a ship of her size. Check it for a dropped digit."',
    ),
    (
        "She burns less in ballast",
        f"{consumption('ballast', _COMMON_SPEED)}<={{ballast_excess}}*{consumption('laden', _COMMON_SPEED)}",
        '"At the same speed she burns more in ballast than laden. Check that the two speed tables are both hers, and '
        'not swapped."',
    ),
]
CARGO: list[Slip] = [
    (
        "Her own figures set her cargo",
        "IF({standard}=0,TRUE,OR({used_deadweight}=INDEX({standard_deadweight.all},{standard}),"
        f'NOT(OR(AND(cargo_limit="grain capacity",N(grain_capacity)=0),AND(cargo_limit="draft",{_NO_HULL}),'
        f'AND(cargo_limit="deadweight",load_line<>"summer",{_NO_HULL})))))',
        '"Her deadweight is her own, but her cargo is set by the standard ship\'s "&IF(cargo_limit="grain capacity",'
        '"grain capacity","summer draft or TPC")&". Type her own."',
    ),
    (
        "She sails nearly full",
        "OR(cargo>={full_by_weight}*{limits[1]},IF(N(stowage_factor)>0,cargo>={full_by_volume}*{limits[3]},FALSE))",
        '"The "&IF(cargo_limit="draft","Draft limit","Contract maximum")&" holds her cargo to "&FIXED(cargo,0)&" t, '
        'where she could lift "&FIXED(MIN({limits[1]},{limits[3]}),0)&" t. Change or clear it, unless a part cargo is '
        'meant."',
    ),
]
