"""The voyage estimate, in plain formulas so that it needs no add-in."""

from shipecon_workbooks.kit.about import About
from shipecon_workbooks.kit.formulas import Formulas, Rows
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate import (
    answers,
    carbon,
    factors,
    form,
    legs,
    other_speeds,
    rules,
    ship,
    what_if,
)

_ABOUT = About(
    purpose=[
        "Works out what one voyage earns: TCE, profit after hire and break-even freight, with intake, dates, bunkers, "
        "CII and the EU's charges. Every cell is an ordinary formula: no add-in or macro is needed.",
        "Fill in the shaded cells on Estimate. What-if shows other speeds and prices. Emissions, Legs and Workings "
        "show each step, and Factors holds the rates, which you can change when the rules do.",
        "A standard ship fills in whatever you leave blank of deadweight, draft, TPC, grain capacity and the two "
        "speed tables. For a ship that is wholly your own, clear it.",
    ],
    sources=[
        "The best speeds follow Asano (1981), and the profit rate index Yang (1982). The standard ships are the "
        "Baltic Exchange's, from a transcription of its Guide to Market Benchmarks 8.8.",
        "The CII, EU ETS and FuelEU figures are second-hand: from class societies, insurers and trade guides, not "
        "from the legal texts. Check them before you report or invoice on them.",
        "The example's distances, prices, port figures and port consumption are invented.",
    ],
    limits=[
        "There is one cargo at one freight, and distances are typed. A part-laden leg uses the laden speed table. She "
        "burns the same tonnes of either fuel, each at one price.",
        "One draft limit applies, with the bunkers on board that you type, and TPC is the same at every draft.",
        "CII and FuelEU go by ship and year, so a voyage's figures are indications. No correction factor, exemption "
        "for ice class or outermost regions, or credit for a FuelEU surplus is applied.",
        "The what-ifs keep each leg's carbon cost a tonne as it is in the estimate. Best speeds stay inside the speed "
        "tables, and make the cancelling date if any speed does. They do not look at the CII rating.",
    ],
)


def lay_out() -> Template:
    template, formulas = Template("voyage-estimate", "Voyage estimate", _ABOUT), Formulas()

    def workings(name: str, title: str, subtitle: str, cases: int, width: float) -> Rows:
        page = template.page(name, title, subtitle, [48, 9, 13, *[width] * cases])
        page.status("E1:K2")
        return Rows(formulas, page, 3)

    estimate = template.page(
        "Estimate", "Voyage estimate", "Type in the shaded cells. No add-in is needed.", form.WIDTHS
    )
    what_ifs = template.page("What-if", "What if", "All else stays as on Estimate.", what_if.WIDTHS)
    emissions = workings("Emissions", "Emissions", "CII, EU ETS and FuelEU Maritime.", form.LEGS + 1, 11)
    by_leg = workings("Legs", "Legs", "The rotation, step by step. 1 means yes.", form.LEGS + 1, 12)
    others = workings("Workings", "Workings", "The ship, and the voyage at other speeds.", 14, 11)
    rates = workings("Factors", "Factors", "All are second-hand. The shaded ones can be changed.", 11, 15)
    for page in (estimate, what_ifs, emissions.page):
        page.fit_one_page()

    for rows in (by_leg, others, rates):
        rows.page.do_not_print()
    form.lay_out(formulas, estimate)
    answers.lay_out(formulas, estimate)
    what_if.lay_out(formulas, what_ifs)
    carbon.lay_out(emissions)
    legs.lay_out(by_leg)
    other_speeds.lay_out_rates(by_leg)
    ship.lay_out(others)
    other_speeds.lay_out(others)
    factors.lay_out(rates)
    rules.lay_out(others, template)
    formulas.finish()
    return template
