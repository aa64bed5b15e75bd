"""The inputs ranked by their effect, as two tables and two tornado charts."""

from shipecon.internal.economics import SENSITIVITY_COLUMNS as COLUMNS
from shipecon_udfs.internal.economics import CHANGE
from shipecon_udfs.internal.parameters import REQUIRED, Choice
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import LABELS
from shipecon_workbooks.templates.ship_economics.workings import SIZE_LIMITS, SPEED_LIMITS, Workings, cells
from shipecon_workbooks.xlsx.areas import Area, cell_in, part_of

_SHOWN = 10
_MINE = "My ship"
_OF = Choice("sensitivity_of", "", "The best ships are chosen anew for each change", ("Best ships", _MINE))
_CHANGE = CHANGE.but(name="sensitivity_change", default=REQUIRED)
# Each ranking's first column, what it is of, its format, and the axis of its changes.
_RANKINGS = {
    "cost": ("A", "Required freight rate, $/t", style.TWO, charts.Axis("Change, $/t", "+0.0#;-0.0#;0")),
    "profit": (
        "H",
        "Profit rate, after interest and depreciation",
        style.PERCENT,
        charts.Axis("Change, percentage points", "+0.0%;-0.0%;0%"),
    ),
}


def lay_out(template: Template, workings: Workings) -> None:
    subtitle = "Each input moves alone; operating days stop at 366. All else is as on Assumptions."
    widths = [26, 11, 11, 11, 11, 11]
    page = template.page("Sensitivity", "Which inputs matter most", subtitle, [*widths, 2, *widths])
    page.fit_one_page()
    page.put("H4", "Checks", style.STRONG_LABEL)
    page.status("I3:M5")
    lines = page.lines("A4", notes=False)
    lines.input("Rank the inputs for", _OF, _OF.choices[0])
    lines.input("Change in each input", _CHANGE, CHANGE.default, "0.0%")
    template.keep(_OF.name, _CHANGE.name)

    mine = f'{_OF.name}="{_MINE}"'
    fixed = {name: f'=IF({mine},{name},"")' for name in ("deadweight", "speed")}
    limits = {name: f'=IF(OR({mine},{name}=""),"",{name})' for name in (*SIZE_LIMITS, *SPEED_LIMITS)}
    trade = workings.trade("Settings for the rankings", (), **fixed, **limits)
    change = workings.block("The change, while Sensitivity is sound", [[page.gated(_CHANGE.name)]])
    labels = workings.block("The inputs' labels", list(LABELS.items()))
    for objective in _RANKINGS:
        formula = f'=SHIP_SENSITIVITY("{objective}",{trade},{change},{_SHOWN})'
        _ranking(page, objective, workings.call(f"Ranking by {objective}", formula, _SHOWN + 1, len(COLUMNS)), labels)


def _ranking(page: Page, objective: str, found: Area, labels: Area) -> None:
    first, title, shown_as, axis = _RANKINGS[objective]
    corner = page.area(f"{first}7")
    table = part_of(corner, 21, 0, _SHOWN, 6)
    page.heading(cells(part_of(table, -2, 0, 1, 6)), title)
    heads = ["Input", "As assumed", "Input lowered", "Input raised", "Change if lowered", "Change if raised"]
    page.column_heads(cells(cell_in(table, -1)), heads)
    for row in range(_SHOWN):
        name, *results = (
            cell_in(found, row + 1, COLUMNS.index(part)) for part in ("input", "result", "low_result", "high_result")
        )
        page.put(cells(cell_in(table, row)), f"=VLOOKUP({name},{labels},2,FALSE)", style.WORKING_TEXT)
        for column, formula in enumerate([*results, *(f"{changed}-{results[0]}" for changed in results[1:])], 1):
            page.put(cells(cell_in(table, row, column)), f"={formula}", style.WORKING, shown_as)
    if objective == "profit":
        page.red_if_loss(cells(part_of(table, 0, 1, _SHOWN, 3)))
    page.template.define(f"{objective}_ranking", table)
    series = [(heads[column - 2], part_of(table, 0, column, _SHOWN)) for column in (4, 5)]
    where, inputs = cells(part_of(corner, 0, 0, 18, 6)), part_of(table, 0, 0, _SHOWN)
    charts.bar_chart(page, where, title, inputs, "", series, axis, labels=False).overlap = 100
