"""The voyage estimate, in plain formulas so that it needs no add-in."""

from shipecon.internal.voyage import TERMS_FACTORS
from shipecon_workbooks.kit.about import About
from shipecon_workbooks.kit.formulas import Formulas, Rows
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate import example
from shipecon_workbooks.templates.voyage_estimate.checks import left_over, leg_warnings, needs, rules, warnings
from shipecon_workbooks.templates.voyage_estimate.form import answers, details, footnote, front, what_if
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS
from shipecon_workbooks.templates.voyage_estimate.lookups import (
    factors,
    names,
    own_lists,
    pick_lists,
    port_table,
    routes,
    spellings,
    typed_dates,
    typed_figures,
)
from shipecon_workbooks.templates.voyage_estimate.sums import bunkers, carbon, legs, money, other_speeds, scope, ship

_ABOUT = About(
    purpose=[
        "Works out what one voyage earns: TCE, profit after hire, break-even freight and the hire that it can pay, "
        "with intake, dates, bunkers and carbon. Every cell is an ordinary formula: no add-in or macro is needed.",
        "Fill in the shaded cells on Estimate; the box at the top says what to type next, and what looks wrong. Miles, "
        "zones, the ship's figures and stowage are looked up from the names, and show in grey. Typing overrides them.",
        "Details has the rarer inputs. Keep your own ships, ports and distances on the three sheets named so. What-if "
        "shows other speeds and prices. The sheets from Reading on show each step, and do not print.",
    ],
    sources=[
        "The miles are from shipecon's router, over Natural Earth's coasts. Ports are from the World Port Index, "
        "GeoNames (CC BY 4.0) and our own model-written list. They are for estimates, and not for navigation.",
        "The standard ships are the Baltic Exchange's, from transcriptions of its Guide to Market Benchmarks 8.8. "
        "Their port fuel, constants, bunkers and water, and the stowage factors, are our own round figures.",
        "Fuel factors, FuelEU's scope and the UK ETS are from the legal texts; CII and the EU's yearly rates are "
        "second-hand. Check them before you report or invoice. The example's figures are invented.",
        "The best speeds follow Asano (1981), and the profit rate index Yang (1982).",
    ],
    limits=[
        "A port's own draft limit, costs and canal dues are not known: type them. One draft limit applies, and TPC is "
        "the same at every draft. National sulphur zones, such as Korea's and California's, are not known.",
        "Part cargoes share one stowage factor and one commission. A part-laden leg uses the laden speed table. She "
        "burns the same tonnes of either fuel. Demurrage is the rate times the days under Waiting.",
        "CII and FuelEU go by ship and year, so a voyage's figures are indications. No correction factor, exemption "
        "or credit for a FuelEU surplus is applied.",
        "The what-ifs keep each leg's carbon cost a tonne, and the last tonne's price, as in the estimate. Best speeds "
        "stay inside the speed tables, and make the cancelling date if any speed does. They do not look at CII.",
    ],
)


def lay_out() -> Template:
    template, formulas = Template("voyage-estimate", "Voyage estimate", _ABOUT, format_version=3), Formulas()

    def workings(name: str, subtitle: str, cases: int = LEGS + 1, width: float = 12) -> Rows:
        page = template.page(name, name, subtitle, [56, 9, 14, *[width] * cases])
        page.status("E1:K2")
        page.do_not_print()
        return Rows(formulas, page, 3)

    estimate = template.page("Estimate", "Voyage estimate", "", front.WIDTHS)
    more = template.page("Details", "Details", "Grey figures are looked up. Type to override one.", details.WIDTHS)
    what_ifs = template.page("What-if", "What if", "All else stays as on Estimate.", what_if.WIDTHS)
    for page in (estimate, more, what_ifs):
        page.fit_one_page()
    front.lay_out(formulas, estimate)
    answers.lay_out(formulas, estimate)
    details.lay_out(formulas, more)
    what_if.lay_out(formulas, what_ifs)
    own_lists.lay_out(formulas, template)
    port_table.lay_out(formulas, template)

    reading = workings("Reading", "What is typed as text, such as 66k/10% or 14-16 Jan 2027, as it is read.", width=16)
    reading.page.live()
    for part in (typed_figures.lay_out, typed_dates.lay_out, spellings.lay_out):
        part(reading)
    looked_up = workings("Lookups", "What follows from the names. 1 means yes.")
    names.lay_out(looked_up)
    routes.lay_out(workings("Routes", "The shortest listed route that she fits."))
    by_leg = workings("Legs", "The rotation, step by step. 1 means yes.")
    for part in (legs.lay_out, bunkers.lay_out, scope.lay_out, other_speeds.lay_out_rates):
        part(by_leg)
    carbon.lay_out(workings("Emissions", "CII, EU ETS, FuelEU and UK ETS."))
    money.lay_out(workings("Sum", "The voyage, and the same as a trip."))
    others = workings("Workings", "The ship, other speeds, and the warnings.", 14, 11)
    ship.lay_out(others)
    other_speeds.lay_out(others)
    factors.lay_out(workings("Factors", "The shaded ones can be changed.", len(TERMS_FACTORS), 15))
    pick_lists.lay_out(formulas, template)

    needs.lay_out(looked_up, template)
    rules.lay_out(others, template)
    _warnings(others, template)
    template.keep(*example.CONVENTIONS)
    for name, value in example.SWITCHES.items():
        template.start_with(name, not value)
    template.fillers.append(formulas.finish)
    return template


def _warnings(rows: Rows, template: Template) -> None:
    footnote.lay_out(rows, template)
    template.checks.names_all = True
    for label, holds, sentence in (
        *leg_warnings.lay_out(rows),
        *warnings.all_of(template),
        left_over.lay_out(rows, template),
    ):
        formula = rows.formulas.resolved(f'=IF(IF({{sound}},{holds},TRUE),"OK",{sentence})')
        on_error = f"This could not be checked: {label.lower()}. A formula has been changed."
        template.checks.add_message(label, formula, on_error)
