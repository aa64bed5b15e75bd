"""Warnings for inputs that are each allowed, but look like a mistake. The figures stand."""

from shipecon_udfs.internal.parameters import FRACTION, Number
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit.cautions import Caution
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate.form.blocks import words
from shipecon_workbooks.templates.voyage_estimate.inputs import LEG_INPUTS, LEGS
from shipecon_workbooks.templates.voyage_estimate.sums.other_speeds import TYPED
from shipecon_workbooks.templates.voyage_estimate.sums.ship import consumption

_A_LEG = "A leg's"
_COMMON_SPEED = "MIN({laden_top},{ballast_top})"
_NO_HULL = "COUNT({figures_summer_draft[1]},{figures_tpc[1]})<2"
_NIL = {
    "constants": "constants",
    "bunkers_on_board": "bunkers on board",
    "port_idle_fuel": "port fuel when idle",
    "port_working_fuel": "port fuel when working",
}
_IS_NIL = {what: f'AND({at("figures", name)[1]}="",{at("used", name)}=0)' for name, what in _NIL.items()}
_SHORT = 'MAX(IF(fuel_on_board="",0,MAX({main_short.all})),IF(eca_fuel_on_board="",0,MAX({eca_short.all})))'
_SPARE = f"(N(bunkers_on_board)+{at.main_left[LEGS]}+{at.eca_left[LEGS]})"


def listed(conditions: dict[str, str]) -> str:
    """A formula for the words whose conditions hold, with commas between."""
    return "MID(" + "&".join(f'IF({holds},", {what}","")' for what, holds in conditions.items()) + ",3,999)"


_FIGURES: list[Caution] = [
    (
        "She sails on one day",
        "{date_is_spread[1]}=0",
        '"Her open dates are a spread, so the last day is taken."',
    ),
    (
        "Her standard ship is chosen",
        "{sized}*{standard}=0",
        '"The blanks are filled from the "&INDEX({ship_names.all},{standard})&", going by deadweight. Choose it under '
        'Ship to confirm it."',
    ),
    (
        "She makes her laycan",
        "{late}=0",
        '"She misses the cancelling date by "&FIXED({late},1)&" days"&IF(ISNUMBER({needed}),IF({needed}<={ballast_top},'
        '"; "&FIXED(ROUNDUP({needed},1),1)&" kn in ballast makes it",""),"")&IF({late}>{half_year},". Check the '
        'year of the laycan.",".")',
    ),
    (  # Excel turns Feb 14-23 into a day of 2023 as it is typed
        "Laydays are in the year of the voyage",
        "OR(N(laydays)=0,N(cancelling)>0,N(start_date)-N(laydays)<={half_year})",
        '"Laydays are in "&YEAR(laydays)&", long before she sails. Check the year, or type the laycan as 14-23 Feb."',
    ),
    (
        "Her port fuel and weights are known",
        f"NOT(OR({','.join(_IS_NIL.values())}))",
        f'"Nothing is counted for "&{listed(_IS_NIL)}&". Type them on Details, or 0"&'
        f"IF(AND({at.looks}=0,{at.standard}>0),"
        '", or set Look up blanks to Yes.",".")',
    ),
    (
        "Her fuel lasts",
        f"{_SHORT}<={at.rounding}",
        f'"She runs "&FIXED({_SHORT},0)&" t short of "&'
        f'IF(AND(fuel_on_board<>"",MAX({at.main_short.all})={_SHORT}),"main","ECA")&'
        '" fuel. On Details, give more at the start, or a stem in time."',
    ),
    (
        "She has or takes what she burns",
        f'OR(N(bunkers_on_board)=0,fuel_on_board<>"",MAX({at.open_call.all})=1,{_SPARE}>=-{at.rounding})',
        f'"She burns "&FIXED(-{_SPARE},0)&" t more than she has or takes. On Details, raise Bunkers on board or add a '
        'stem."',
    ),
    (
        "Demurrage is a sum, or a rate",
        "NOT(AND(N(demurrage_rate)=0,{queue.total}>={long_wait},N(demurrage)>0,"
        "N(demurrage)<{low_demurrage}*hire*{queue.total}))",
        '"Demurrage on Details is a sum, added once, though she waits "&FIXED({queue.total},1)&" days. For dollars a '
        'day, type Demurrage rate."',
    ),
    (
        "Freight is counted once",
        "OR(N(freight)=0,N(lump_sum)<={lump_sum_share}*({sum_gross_freight}-{part_freight.total}))",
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
_CARGO: list[Caution] = [
    (
        "Her holds are checked",
        "OR({used_stowage_factor}*{used_grain_capacity}>0,{has_freight}=0,AND({looks}=0,{figures_stowage_factor[2]}=0))",
        '"Whether the cargo fits her holds is not checked. Type "&IF({used_stowage_factor}=0,"its stowage factor","her '
        'grain capacity")&" on Details."',
    ),
    (
        "The stowage factor suits the commodity",
        "IF(N(stowage_factor)*{figures_stowage_factor[2]}=0,TRUE,"
        "ABS(stowage_factor/{figures_stowage_factor[2]}-1)<={stowage_share})",
        '"The stowage factor on Details is "&FIXED(stowage_factor,2)&", but "&cargo_name&" stows at about "&'
        '{figures_stowage_factor[2]}&". Clear or check it."',
    ),
    (
        "Her cargo allows for her own bunkers",
        'OR(fuel_on_board="",{figures_bunkers_on_board[1]}<>"",{binding}="contract",{binding}="grain capacity")',
        '"Her cargo allows for a standard "&FIXED({used_bunkers_on_board},0)&" t of bunkers. On Details, type what she '
        'has on sailing loaded as Bunkers on board."',
    ),
    (
        "She lifts the contract's least",
        "{intake}>=N(quantity)*(1-N(tolerance))-{rounding}",
        '"She lifts "&FIXED({intake},0)&" t, and the contract\'s least is "&FIXED(quantity*(1-N(tolerance)),0)&" t. '
        'Check the quantity, its tolerance and her "&{binding}&" limit."',
    ),
    (
        "Her own figures set her cargo",
        "IF({standard}=0,TRUE,OR({used_deadweight}={figures_deadweight[2]},"
        'NOT(OR(AND({binding}="grain capacity",{figures_grain_capacity[1]}=""),'
        f'AND({at.binding}="draft",{_NO_HULL}),AND({at.binding}="deadweight",load_line<>"summer",{_NO_HULL})))))',
        '"Her deadweight is her own, but her cargo is set by the standard ship\'s "&IF({binding}="grain capacity",'
        '"grain capacity","summer draft or TPC")&". Type her own."',
    ),
    (
        "She sails nearly full",
        "OR({intake}>={full_by_weight}*{limits[1]},IF(ISNUMBER({limits[3]}),{intake}>={full_by_volume}*{limits[3]},FALSE))",
        '"The "&IF({binding}="draft","Draft limit",IF({intake}={offered},"Quantity","Contract maximum"))&" holds her '
        'cargo to "&FIXED({intake},0)&" t, where she could lift "&FIXED(MIN({limits[1]},{limits[3]}),0)&" t. "&'
        'IF({part_tonnes.total}>0,"Quantity is all the part cargoes together.","Change or clear it, unless a part '
        'cargo is meant.")',
    ),
]
_OF_THE_METHOD: list[tuple[str, str, str]] = [
    (
        "She is like her standard ship",
        "IF({standard}=0,TRUE,ABS({used_deadweight}/INDEX({standard_deadweight.all},{standard})-1)<={likeness})",
        "Her deadweight is far from the standard ship's, whose figures fill the blanks. Choose a nearer one, or clear "
        "it and type her own.",
    ),
    (
        "The year has a CII factor",
        "ISNUMBER({cii_cut})",
        "IMO has adopted no CII reduction factor for the year of the start date. Type your own on Details.",
    ),
    (
        "The exponent is used",
        "OR(N(exponent)=0,MIN({laden_count},{ballast_count})=1)",
        "The exponent is not used: a speed table of two rows or more sets its own. Clear it.",
    ),
    (
        "The least speed can be kept",
        "N(min_speed)<=MIN({laden_top},{ballast_top})",
        "The least speed is above the top of a speed table, so the what-ifs use that top speed. Lower it.",
    ),
    (
        "The two fuels are alike",
        'OR(SUM({steamed_eca.all},{eca_port.all})=0,(LEFT(fuel_type,3)="LNG")=(LEFT(eca_fuel_type,3)="LNG"))',
        "She burns the same tonnes of either fuel here, which is wrong between LNG and oil. On LNG, set Scrubber "
        "to Yes and clear any ECA miles and ports.",
    ),
    (
        "She is within the CII line",
        "{size}={used_deadweight}",
        "She is larger than the CII line goes. Attained CII uses her whole deadweight; some verifiers cap it, which "
        "rates her worse.",
    ),
    (
        "The what-ifs agree with the estimate",
        f"ROUND({{case_tce[{TYPED}]}}-{at.sum_tce},2)=0",
        "The what-ifs do not give the estimate's own TCE: a formula has been changed.",
    ),
]


def all_of(template: Template) -> list[Caution]:
    plain = [(label, holds, literal(sentence)) for label, holds, sentence in (*_OF_THE_METHOD, *_outside_tables())]
    return [*_unusual(template), *_FIGURES, *_CARGO, *plain]


def _unusual(template: Template) -> list[Caution]:
    """A figure that is allowed, but probably in the wrong unit. One line serves a whole column of the legs."""
    cells = [
        (template.labels[name], name, rule) for name, rule in template.parameters.items() if not name.startswith("leg_")
    ]
    read = {"rate": at.rates_read.all, "cost": at.costs_read.all}  # these stand in a row, and the others in a column
    cells += [
        (f"{_A_LEG} {words(name)}", read.get(name, at("column", name).all), rule) for name, rule in LEG_INPUTS.items()
    ]
    cautions = []
    for label, where, rule in cells:
        if isinstance(rule, Number) and rule.usual:
            low, high = map(literal, rule.usual)
            odd = f'COUNTIF({where},"<"&{low})-COUNTIF({where},0)+COUNTIF({where},">"&{high})'
            unit = "" if rule.unit in ("", FRACTION) else f" {rule.unit}"
            usual = " to ".join(map(rule.written, rule.usual)) + unit
            sentence = literal(f"{label} is outside the usual {usual}. Check the figure and its unit.")
            if label.startswith(_A_LEG):
                place = f"COLUMN({where})" if where in read.values() else f"ROW({where})"
                last = f"SUMPRODUCT(MAX(ISNUMBER({where})*(({where}<{low})*({where}>0)+({where}>{high}))*{place}))"
                sentence = f'SUBSTITUTE({sentence},"{_A_LEG}","Leg "&({last}-SUMPRODUCT(MIN({place}))+1)&"\'s")'
            cautions.append((f"{label} is of the usual size", f"{odd}=0", sentence))
    return cautions


def _outside_tables() -> list[tuple[str, str, str]]:
    return [
        (
            f"The {condition} speed is in its table",
            f"OR({own.count}=1,AND({speed}>={own.speeds[1]},{speed}<={own.top}))",
            f"The {condition} speed is outside its speed table, so its consumption is extrapolated.",
        )
        for condition, own, speed in (
            (condition, Keys(condition), at("used", condition, "speed")) for condition in CONDITIONS
        )
    ]
