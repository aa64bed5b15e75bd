"""Yang's printed optima, beside ours with the default port charges and with those that his rates imply."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from shipecon.internal import economics
from shipecon.internal.economics import INFERRED_PORT_CHARGES, RESULTS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import FORMATS
from shipecon_workbooks.templates.ship_economics.parameters import titled
from shipecon_workbooks.templates.ship_economics.workings import Workings, cells
from shipecon_workbooks.xlsx.areas import Area, cell_in, part_of

_CAUSES = {
    "5.1": "The inferred charges give the printed sizes at 35 and 45 $/t. At 15 and 25 the paper prints one size, "
    "exactly 160,000 t of displacement: probably the edge of that run's grid.",
    "5.2": "58,100 t at 1,000 nm looks like a misprint. To earn 62.3% she would have to cost 9.11 $/t, under "
    "its own least cost of 9.9. With the inferred charges a ship of 38,100 t earns 62.4%. At 7,000 nm "
    "both ships are at the edge of the fits.",
    "5.3": "At 4,000 and 7,000 t/day the inferred charges leave our ships 6% and 5% too large. The cause is not "
    "traced.",
    "5.4": "The paper applies the price factor twice to capital and insurance, against its own eq. 3.2.8. We apply it "
    "once. Applied twice, ours give the printed rates to within 0.2 points.",
    "5.5": "The paper does not print its generator fuel price, and the 400 $/t that we assume shifts every rate a "
    "little.",
    "5.6": "The difference for the reference ship carries through. Interest does not change the best-profit ship.",
    "distance": "The inferred charges give both sizes; the larger is at the edge of the fits.",
    "load_rate": "At 10,000 t/day they take our ship further from the printed one. The cause is not traced.",
}
_CHOICES = (
    "Default takes the paper's dues of 0.50 $/t on cargo and 0.33 $ of wharfage a day, half the 0.66 that it prints. "
    "Inferred takes {cargo_dues:.2f} $/t and {wharfage} $. The paper prints neither: we inferred the two from its "
    "rates and costs alone, and most of its sizes then fall into place. Both columns take 0.0000724 for the square "
    "term of the machinery price, from its main text; the appendix has 0.00724. All three are inputs on "
    "Assumptions."
).format(**INFERRED_PORT_CHARGES)
_CAUSE = replace(style.WORKING_TEXT, size=9, wrap=True, indent=1)
_HEADS = ("Printed", "Default", "Difference", "Inferred", "Difference")
_RATIO = "={}/{}-1", "+0.0%;-0.0%;0.0%"
# Each result's heading and format, and the form and format of a difference.
_RESULTS = {
    "profit_rate": ("Profit rate", "0.0%", "={}-{}", "+0.00%;-0.00%"),
    "rfr": ("Required freight, $/t", style.ONE, *_RATIO),
    "speed": ("Speed, kn", style.ONE, "={}-{}", "+0.00;-0.00"),
    "deadweight": ("Deadweight, t", style.WHOLE, *_RATIO),
}


@dataclass(frozen=True)
class _Table:
    title: str
    cause: str
    vary: str
    values: Sequence[float]
    printed: dict[str, Sequence[float | None] | None]


def lay_out(template: Template, workings: Workings) -> None:
    subtitle = "His reference case, in prices of 1981. This sheet does not follow Assumptions."
    page = template.page("Paper", "Yang's best ships, printed and ours", subtitle, [9, *[9.5] * 15, 60])
    page.fit_one_page()
    inferred = workings.block("The inferred port charges", list(INFERRED_PORT_CHARGES.items()))
    row = _tables(page, workings, "profit", _best_profits(), inferred, 4)
    row = _tables(page, workings, "cost", _least_costs(), inferred, row + 1)
    page.paragraph(f"A{row + 1}:Q{row + 1}", _CHOICES)


def _best_profits() -> list[_Table]:
    return [
        _Table(
            f"Table {optimum.name}, best-profit ship: {titled(optimum.vary)}",
            _CAUSES[optimum.name],
            optimum.vary,
            optimum.values,
            {
                "profit_rate": [round(rate / 100, 3) for rate in optimum.per_cent],
                "speed": optimum.speeds,
                "deadweight": optimum.deadweights,
            },
        )
        for optimum in economics.OPTIMA
    ]


def _least_costs() -> list[_Table]:
    tables = []
    for vary in dict.fromkeys(row[0] for row in economics.LEAST_COSTS):
        _, values, sizes, speeds, costs = zip(*(row for row in economics.LEAST_COSTS if row[0] == vary), strict=True)
        printed: dict[str, Sequence[float | None] | None] = {"rfr": costs, "speed": speeds, "deadweight": sizes}
        tables.append(_Table(f"Section 4.1, least-cost ship: {titled(vary)}", _CAUSES[vary], vary, values, printed))
    return tables


def _tables(page: Page, workings: Workings, objective: str, tables: list[_Table], inferred: Area, top: int) -> int:
    for at, result in enumerate(tables[0].printed):
        page.put(cells(part_of(page.area(f"B{top}"), 0, 5 * at, 1, 5)), _RESULTS[result][0], style.COLUMN_HEAD)
    page.column_heads(f"A{top + 1}", ["Value", *_HEADS * 3, "Cause"], lines=1)
    top += 2
    for table in tables:
        count = len(table.values)
        page.heading(f"A{top}:Q{top}", table.title)
        body = page.area(f"A{top + 1}:Q{top + count}")
        page.put(cells(part_of(body, 0, 16, count)), table.cause, _CAUSE)
        for row, value in enumerate(table.values):
            page.put(cells(cell_in(body, row)), value, style.TOTAL, FORMATS[table.vary])
        trade = f'{economics.DISTANCE},{economics.FREIGHT},""'
        call = f'=SHIP_SWEEP("{objective}","{table.vary}",{part_of(body, 0, 0, count)},{trade}'
        ours = [workings.call(table.title, call + end, count + 1, 1 + len(RESULTS)) for end in (")", f",{inferred})")]
        for at, (result, printed) in enumerate(table.printed.items()):
            _compare(page, part_of(body, 0, 1 + 5 * at, count, 5), result, printed or [None] * count, ours)
        top += 1 + count
    return top


def _compare(page: Page, where: Area, result: str, printed: Sequence[float | None], ours: list[Area]) -> None:
    _, shown_as, difference, difference_as = _RESULTS[result]
    for row, figure in enumerate(printed):
        theirs = cells(cell_in(where, row))
        page.put(theirs, figure, style.TOTAL, shown_as)
        for at, sweep in enumerate(ours):
            mine, gap = (cells(cell_in(where, row, 1 + 2 * at + offset)) for offset in (0, 1))
            page.put(mine, f"={cell_in(sweep, row + 1, 1 + RESULTS.index(result))}", style.WORKING, shown_as)
            page.put(gap, None if figure is None else difference.format(mine, theirs), style.WORKING, difference_as)
