"""What must hold for the estimate to mean anything, and what only deserves a warning."""

from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.cautions import unusual
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate import slips
from shipecon_workbooks.templates.voyage_estimate.factors import TABLE_ROWS
from shipecon_workbooks.templates.voyage_estimate.form import LEGS
from shipecon_workbooks.templates.voyage_estimate.other_speeds import TYPED

Rule = tuple[str, str, str]  # label, what holds, and the sentence if it does not

_SHIP: list[Rule] = [
    ("She has a deadweight", "{used_deadweight}>0", "Deadweight is blank. Type it, or choose a standard ship."),
    (
        "A draft can be worked",
        'OR(AND(N(max_draft)=0,load_line="summer"),{used_summer_draft}*{used_tpc}>0)',
        "A draft limit, or a winter or tropical load line, needs her summer draft and TPC. Type them, or clear it.",
    ),
    (
        "The density has a draft",
        "OR(N(max_draft)>0,water_density={sea_water})",
        "Water density applies to a draft limit, and there is none. Type the limit, or set the density to 1.025.",
    ),
    (
        "Stowage can be worked",
        "OR(N(stowage_factor)=0,{used_grain_capacity}>0)",
        "A stowage factor needs her grain capacity. Type it, or clear the stowage factor.",
    ),
    ("She can load", "{intake}>0", "No cargo fits. Check the draft limit, constants, bunkers and fresh water."),
]
_VOYAGE: list[Rule] = [
    (
        "Cargo is on board",
        "MIN({on_board.all})>=-2*{rounding}",
        "She discharges cargo that is not on board. Put the load ports first.",
    ),
    ("She sails", "{miles.total}>0", "The rotation has no miles. Give a distance."),
    (
        "The laycan is in order",
        "OR(N(cancelling)=0,N(laydays)<={last_moment})",
        "Laydays is after cancelling. Check the two dates.",
    ),
    (
        "Two calendar years at most",
        "MAX({departure.all})<=DATE({year[2]}+1,1,1)",
        "The voyage runs into a third calendar year. Check its rates, days and laydays.",
    ),
    (
        "EU charges have prices",
        'OR({applies}*SUM({main_scope.all},{eca_scope.all})=0,AND(allowance_price<>"",euro_rate<>""))',
        "The voyage calls in the EU, so it needs an EU allowance price and a euro rate. Type both.",
    ),
]
_WARNINGS: list[Rule] = [
    (
        "She makes her laycan",
        "{late}=0",
        "She misses the cancelling date. The figures stand, but the cargo may be lost.",
    ),
    (
        "She is like her standard ship",
        "IF({standard}=0,TRUE,ABS({used_deadweight}/INDEX({standard_deadweight.all},{standard})-1)<={likeness})",
        "Her deadweight is far from the standard ship's, whose figures fill the blanks. Choose a nearer one, or clear "
        "it and type her own.",
    ),
    (
        "The year has a CII factor",
        "ISNUMBER({cii_cut})",
        "IMO has adopted no CII reduction factor for the year of the start date. Type your own under Conventions.",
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
        "She burns the same tonnes of either fuel here, which is wrong between LNG and oil. On LNG, clear the ECA "
        "miles and ports.",
    ),
    (
        "She is within the CII line",
        "{size}={used_deadweight}",
        "She is larger than the CII line goes. Attained CII uses her whole deadweight; some verifiers cap it, which "
        "rates her worse.",
    ),
    (
        "The what-ifs agree with the estimate",
        f"ROUND({{case_tce[{TYPED}]}}-tce,2)=0",
        "The what-ifs do not give the estimate's own TCE: a formula has been changed.",
    ),
]


def lay_out(rows: Rows, template: Template) -> None:
    """Call this last: it needs every key."""
    resolved, checks = rows.formulas.resolved, template.checks
    rules = [*_SHIP, *_tables(), *_legs(), *_parcels(), *_VOYAGE]
    rows.section("What must hold before any result shows")
    first = rows.row
    for label, holds, sentence in rules:
        rows.one("", label, f"=IFERROR({holds},FALSE)", "", style.GENERAL)
        checks.add(label, str(rows.page.area(f"C{rows.row - 1}")), sentence)
    sound = f"=AND({checks.inputs_sound('Estimate')},{checks.inputs_sound('Factors')},C{first}:C{rows.row - 1})"
    rows.one("sound", "All of these, and every input is within its limits", sound, "", style.GENERAL)
    # Only the first shows beside the results, so likely slips come before what may well be meant.
    plain = [(label, holds, literal(sentence)) for label, holds, sentence in (*_WARNINGS, *_outside_tables())]
    for label, holds, sentence in (*unusual(template), *slips.FIGURES, *plain, *slips.CARGO):
        formula = resolved(f'=IF(IF({{sound}},{holds},TRUE),"OK",{sentence})')
        checks.add_message(label, formula, f"This could not be checked: {label.lower()}. A formula has been changed.")


def _tables() -> list[Rule]:
    rules = []
    for condition in CONDITIONS:
        own, points = Keys(condition), range(1, TABLE_ROWS + 1)
        paired = ",".join(f"({own.given_speed[k]}>0)=({own.given_consumption[k]}>0)" for k in points)
        rules += [
            (
                f"The {condition} table has whole rows",
                f"AND({paired})",
                f"A row of the {condition} speed table lacks its speed or its consumption.",
            ),
            (
                f"The {condition} table has a row",
                f"{own.count}>0",
                f"The {condition} speed table is empty. Type a row, or choose a standard ship.",
            ),
            (
                f"The {condition} table rises",
                f"MIN({own.powers.all})>1+1E-9",
                f"The {condition} speed table has a speed twice, or burns no more fuel a mile at a higher speed. "
                "Check it.",
            ),
        ]
    return rules


def _legs() -> list[Rule]:
    rules = []
    for n in range(1, LEGS + 1):
        works = f"{at.is_load[n]}+{at.is_discharge[n]}"
        rules += [
            (
                f"Leg {n} is filled in",
                f'OR({at.used[n]}=0,AND(leg_{n}_activity<>"",leg_{n}_distance<>""))',
                f"Leg {n} needs an activity and a distance. Fill them in, or clear its row.",
            ),
            (
                f"Leg {n} holds its ECA miles",
                f"N(leg_{n}_eca_distance)<={at.miles[n]}",
                f"Leg {n} has more ECA miles than miles. ECA miles are part of its distance.",
            ),
            (
                f"Leg {n} has time for its cargo",
                f"OR({works}=0,N(leg_{n}_rate)+N(leg_{n}_extra_days)>0)",
                f"Leg {n} has no time for its cargo. Give a rate, or extra days.",
            ),
            (
                f"Leg {n} has no stray rate",
                f"OR({works}=1,N(leg_{n}_rate)+{at.parcel[n]}=0)",
                f"Leg {n} has a rate or tonnes, but works no cargo. Clear them.",
            ),
        ]
    return rules


def _parcels() -> list[Rule]:
    rules = []
    for work in ("load", "discharge"):
        fits = f"IF({{{work}_shares.total}}>0,{{{work}_rest}}>0,ABS({{{work}_rest}})<={{rounding}})"
        rules += [
            (
                f"There is a {work} port",
                f"{{is_{work}.total}}>0",
                f"The rotation has no {work} port. Give one leg that activity.",
            ),
            (
                f"The tonnes to {work} fit",
                fits,
                f"The tonnes typed to {work} do not fit the cargo. Leave one port's tonnes blank to take the rest, or "
                "set the contract maximum.",
            ),
        ]
    return rules


def _outside_tables() -> list[Rule]:
    return [
        (
            f"The {condition} speed is in its table",
            f"OR({own.count}=1,AND({condition}_speed>={own.speeds[1]},{condition}_speed<={own.top}))",
            f"The {condition} speed is outside its speed table, so its consumption is extrapolated.",
        )
        for condition, own in zip(CONDITIONS, map(Keys, CONDITIONS), strict=True)
    ]
