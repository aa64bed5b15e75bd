"""Each loading condition as the add-in takes it, its derivatives and stability, and the checks on it."""

from dataclasses import dataclass

from shipecon.internal.pivot import BOW, FITTED, LARGE_TRIM, SMALL_ANGLE, USUAL_RUDDER_AREA_RATIO
from shipecon_udfs.internal.pivot import DIMENSIONS
from shipecon_workbooks.kit import left_over, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.xlsx.areas import Area

TIMES = 21
_LADEN_FIGURES = ("length", "beam", "laden_draft", "laden_block_coefficient")


@dataclass(frozen=True)
class Condition:
    name: str  # begins its defined names
    label: str
    hull: Area
    stability: Area
    bow: Area

    def if_given(self, formula: str) -> str:
        return _if_given(self.name, formula)


def _if_given(condition: str, formula: str, otherwise: str = "") -> str:
    """The ballast condition may be left out, and then shows nothing."""
    return formula if condition == "laden" else f'=IF(ballast_draft="","{otherwise}",{formula.removeprefix("=")})'


def lay_out(template: Template, front: Page) -> tuple[list[Condition], Area]:
    """Returns the two conditions, and the times at which the turn is followed."""
    subtitle = "What the add-in is given for each condition, and what it estimates from that."
    page = template.page("Workings", "Workings", subtitle, [20, 12, 2, 20, 12, 2, 34, 9, 9, 2, 14])
    page.fit_one_page()
    page.do_not_print()
    side = page.lines("G4", notes=False)
    side.heading("Constants")
    bow = side.formula("Bow, forward of the centre of gravity", BOW, "lengths")
    usual_rudder = side.formula("Rudder area ratio if blank", USUAL_RUDDER_AREA_RATIO, "", style.PERCENT)
    power = side.formula("Power in Riddlesworth's rule", "=1/3", "", style.THREE)
    large_trim = side.formula("Large trim", LARGE_TRIM, "of draft", style.PERCENT)
    small_angle = side.formula("Small rudder angle, up to", SMALL_ANGLE, "degrees", style.WHOLE)

    rudder = f'IF(rudder_area_ratio="",{usual_rudder},rudder_area_ratio)'
    by_rule = f"1-(1-laden_block_coefficient)*(laden_draft/ballast_draft)^{power}"
    block = f'IF(ballast_block_coefficient="",{by_rule},ballast_block_coefficient)'
    laden = ("laden_draft", "laden_block_coefficient", "N(laden_trim)", rudder)
    ballast = ("ballast_draft", block, "N(ballast_trim)", f"{rudder}*laden_draft/ballast_draft")
    conditions = [
        Condition("laden", "Laden", *_condition(page, front, ("A", "B"), "laden", "Laden", laden), bow),
        Condition("ballast", "In ballast", *_condition(page, front, ("D", "E"), "ballast", "In ballast", ballast), bow),
    ]
    _checks(page, large_trim, small_angle)

    page.heading("K4", "Times, lengths")
    times = page.area(f"K5:K{4 + TIMES}")
    for row, _ in times:
        page.put(
            f"K{row}", f"=N(turn_lengths)*(ROW()-ROW(K$5))/(ROW(K${4 + TIMES})-ROW(K$5))", style.WORKING, style.TWO
        )
    return conditions, times


def _condition(
    page: Page, front: Page, columns: tuple[str, str], name: str, label: str, formulas: tuple[str, ...]
) -> tuple[Area, Area]:
    left, right = columns
    page.heading(f"{left}4:{right}4", label)
    for row, (dimension, formula) in enumerate(zip(DIMENSIONS, ("length", "beam", *formulas), strict=True), 5):
        page.put(f"{left}{row}", dimension.name, style.WORKING)
        page.put(f"{right}{row}", _if_given(name, front.gated(formula)), style.WORKING, style.FOUR)
    hull = page.area(f"{left}5:{right}10")
    page.heading(f"{left}12:{right}12", "Derivatives")
    page.array(
        f"{left}13:{right}22", _if_given(name, f"=PIVOT_DERIVATIVES({hull})"), style.FOUR, name=f"{name}_derivatives"
    )
    page.heading(f"{left}24:{right}24", "Course stability")
    stability = page.array(f"{left}25:{right}30", _if_given(name, f"=PIVOT_STABILITY({hull})"), style.FOUR)
    page.template.checks.add_message(
        f"{label}, she has a pivot point",
        _if_given(name, f'=IF(ISNUMBER({name}_pivot_long_run),"OK","{label}: "&SHIPECON_WHY("PIVOT_XI",{hull}))', "OK"),
    )
    return hull, stability


def _warn_of_the_example(page: Page) -> None:
    another = left_over.changed(page.template, "length", "beam")
    in_ballast = f'AND({another},ballast_draft<>"")'
    figures = {name: (name.replace("_", " "), another) for name in _LADEN_FIGURES}
    figures |= {name: (name.replace("_", " "), in_ballast) for name in ("ballast_draft", "ballast_trim")}
    left_over.warn(page, "G17", figures, "Still the example tanker's:")


def _checks(page: Page, large_trim: Area, small_angle: Area) -> None:
    """What the user can mend or must heed. The limits that every estimate has stand in the caveat."""
    checks = page.template.checks
    checks.add(
        "She is lighter in ballast", "N(ballast_draft)<=laden_draft", "The ballast draft is more than the laden draft."
    )
    checks.add(
        "She is no fuller in ballast",
        "N(ballast_block_coefficient)<=laden_block_coefficient",
        "The ballast block coefficient is more than the laden one. Mend it, or leave it blank.",
    )
    _warn_of_the_example(page)
    page.column_heads("G11", ["Hulls behind the estimate", "From", "To"], lines=1)
    formulas = ("laden_block_coefficient", "length/beam", "beam/laden_draft")
    for row, ((name, span), formula) in enumerate(zip(FITTED.items(), formulas, strict=True), 12):
        ratio = name.replace("_", " ")
        page.put(f"G{row}", ratio, style.WORKING_TEXT)
        low, high = (
            page.put(f"{column}{row}", end, style.WORKING, style.TWO) for column, end in zip("HI", span, strict=True)
        )
        value = f"ROUND({formula},3)"
        checks.add(
            f"Laden {ratio} suits the estimate",
            f"AND({value}>={low},{value}<={high})",
            f"Laden {ratio} is outside the {span[0]} to {span[1]} of the hulls behind the estimate, so its error "
            "may be larger than stated.",
        )
    checks.add(
        "The trim suits the estimate",
        f'AND(ABS(N(laden_trim))<={large_trim}*laden_draft,OR(ballast_draft="",ABS(N(ballast_trim))<={large_trim}*N(ballast_draft)))',
        f"A trim is over {LARGE_TRIM:.0%} of its draft, which is too much for the estimate to be trusted.",
    )
    checks.add(
        "The rudder angle is small",
        f"rudder_angle<={small_angle}",
        f"The rudder angle is above the {SMALL_ANGLE} degrees that the pivot point on Ship suits. At full helm it "
        "lies further aft: see Hard turn.",
    )
