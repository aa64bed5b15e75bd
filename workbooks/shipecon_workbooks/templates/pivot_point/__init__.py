"""Where the user's ship pivots, laden and in ballast, with Choi's study beside her."""

from shipecon_workbooks.kit.about import About
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.pivot_point import comparisons, hulls, plots, printed, ship, turn, workings

_ABOUT = About(
    purpose=[
        "Shows where a ship pivots after her rudder is put over: the point of her centreline that has no sideways "
        "speed. Ahead of it she moves into the turn, and abaft it she swings out.",
        "Fill in the shaded cells on Ship. Turn follows her heading and track, and Workings has her derivatives. "
        "Hulls, Comparisons and Printed repeat Choi's study and do not depend on your ship. The sheet needs the "
        "shipecon add-in to recalculate.",
    ],
    sources=[
        "Choi Myung-sik, A Study on Shifting of Pivoting Point in accordance with Configuration of Ships: the "
        "equations, the inertias and eleven models measured at the Davidson Laboratory.",
        "The estimate joins formulas of Kijima and others (1990) for the hull, Inoue and others (1981) for trim and "
        "Clarke and others (1983) for the rudder. They were not checked against the original papers, and the "
        "combination was chosen on the same hulls that measure its error.",
        "A blank ballast block coefficient follows Riddlesworth's rule, as the US EPA's Marine Emissions Tools "
        "apply it. The example is a tanker with the main dimensions of the KVLCC2 benchmark; her ballast "
        "condition and rudder are assumed.",
    ],
    limits=[
        "Not for navigation. Use the ship's wheelhouse poster and sea trials.",
        "The model is linear: small rudder angles, steady speed ahead, deep and calm water, and no tugs or "
        "thrusters. In a hard turn the real pivot point lies further aft.",
        "No ballast or trimmed hull was measured, so those results are unvalidated. The rudder is taken to stay "
        "under water in ballast.",
        "The size of an estimated turn is far less sure than its pivot point, and is mostly too tight.",
        "The centre of gravity is taken to be amidships, and the bow is the forward perpendicular. The plan is a "
        "sketch from length and beam alone.",
    ],
)


def lay_out() -> Template:
    template = Template("pivot-point", "Pivot point", _ABOUT)
    front = ship.page_with_inputs(template)
    history = turn.page(template)
    all_hulls = hulls.lay_out(template)
    comparisons.lay_out(template)
    printed.lay_out(template, all_hulls)
    conditions, times = workings.lay_out(template, front)
    ship.answers(front, conditions)
    turns = turn.lay_out(history, front, conditions, times)
    plots.lay_out(template, front, history, turns)
    return template
