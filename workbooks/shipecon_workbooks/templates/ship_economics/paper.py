"""Yang's Tables 5.1 to 5.6 as printed, beside what the add-in gives for his reference case."""

from dataclasses import replace

from shipecon.internal import economics
from shipecon.internal.economics import RESULTS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import FORMATS
from shipecon_workbooks.templates.ship_economics.parameters import titled
from shipecon_workbooks.templates.ship_economics.workings import Workings, cells
from shipecon_workbooks.xlsx.areas import cell_in, part_of

_CAUSES = {
    "5.1": "The optimum is so flat that size is barely fixed: in our model each printed ship earns within 0.07 points "
    "of our best. We have not traced why ours are all the smaller. The paper's speeds are on "
    "a grid of 0.2 kn.",
    "5.2": "At 1,000 nm our model gives the printed ship 60.3%, not 62.3%, and we cannot explain the printed size. At "
    "7,000 nm the printed ship is at the edge of the fits; we have not traced its higher rate. Sizes otherwise as in "
    "Table 5.1.",
    "5.3": "The flat optimum, as in Table 5.1.",
    "5.4": "The paper applies the price factor twice to capital and insurance, against its own eq. 3.2.8. We apply it "
    "once. Applied twice, ours give the printed rates to within 0.2 points.",
    "5.5": "Sizes as in Table 5.1. The paper does not print its generator fuel price, and the 400 $/t that we assume "
    "shifts every rate a little.",
    "5.6": "The difference for the reference ship carries through. Interest does not change the best-profit ship.",
}
_CHOICES = (
    "The paper disagrees with itself in two places that touch every table. We take 0.0000724 for the square term of "
    "the machinery price, from its main text (the appendix has 0.00724), and 0.33 $ of wharfage a day (it prints "
    "0.66). Only these values give its results. Both are inputs on Assumptions."
)
_CAUSE = replace(style.WORKING_TEXT, size=9, wrap=True, indent=1)


def lay_out(template: Template, workings: Workings) -> None:
    subtitle = "The best-profit ship of the reference case, in prices of 1981. This sheet does not follow Assumptions."
    page = template.page("Paper", "Yang's Tables 5.1 to 5.6, printed and ours", subtitle, [10, *[10] * 9, 62])
    page.fit_one_page()
    for where, head in (("B4:D4", "Profit rate"), ("E4:G4", "Speed, kn"), ("H4:J4", "Deadweight, t")):
        page.put(where, head, style.COLUMN_HEAD)
    page.column_heads("A5", ["Value", *["Printed", "Ours", "Difference"] * 3, "Cause"], lines=1)
    page.sheet.freeze_panes = "A6"
    top = 6
    for table in economics.OPTIMA:
        _table(page, workings, table, top)
        top += 1 + len(table.values)
    page.paragraph(f"A{top + 1}:K{top + 1}", _CHOICES)


def _table(page: Page, workings: Workings, table: economics.PrintedTable, top: int) -> None:
    count = len(table.values)
    page.heading(f"A{top}:K{top}", f"Table {table.name}: {titled(table.vary)}")
    body = page.area(f"A{top + 1}:K{top + count}")
    page.put(cells(part_of(body, 0, 10, count)), _CAUSES[table.name], _CAUSE)
    trade = f"{economics.DISTANCE},{economics.FREIGHT}"
    formula = f'=SHIP_SWEEP("profit","{table.vary}",{part_of(body, 0, 0, count)},{trade})'
    ours = workings.call(f"Table {table.name}", formula, count + 1, 1 + len(RESULTS))
    # Each result, as printed, with its format and the form and format of the difference.
    results = (
        ("profit_rate", [round(rate / 100, 3) for rate in table.per_cent], "0.0%", "={}-{}", "+0.00%;-0.00%"),
        ("speed", table.speeds, style.ONE, "={}-{}", "+0.00;-0.00"),
        ("deadweight", table.deadweights, style.WHOLE, "={}/{}-1", "+0.0%;-0.0%"),
    )
    for row, value in enumerate(table.values):
        page.put(cells(cell_in(body, row)), value, style.TOTAL, FORMATS[table.vary])
        for at, (result, printed, shown_as, difference, difference_as) in enumerate(results):
            theirs, mine, gap = (cells(cell_in(body, row, 1 + 3 * at + offset)) for offset in range(3))
            page.put(theirs, printed[row] if printed else None, style.WORKING, shown_as)
            page.put(mine, f"={cell_in(ours, row + 1, 1 + RESULTS.index(result))}", style.WORKING, shown_as)
            page.put(gap, difference.format(mine, theirs) if printed else None, style.WORKING, difference_as)
