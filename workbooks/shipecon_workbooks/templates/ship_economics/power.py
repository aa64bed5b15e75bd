"""The best engine power as fuel price and freight move together."""

from dataclasses import replace

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.charts import Axis, Curve
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics.assumptions import FORMATS
from shipecon_workbooks.templates.ship_economics.parameters import titled, values_to_try
from shipecon_workbooks.templates.ship_economics.workings import Workings, cells, in_words, line_chart
from shipecon_workbooks.xlsx.areas import cell_in, part_of

_FUEL_PRICES = (200, 250, 300, 400, 500, 600, 700)
_FREIGHTS = (20, 25, 30, 45, 55)
_HEIGHT, _WIDTH = len(_FUEL_PRICES) + 1, len(_FREIGHTS) + 1  # the assumed value leads each
_LIMIT = replace(style.WORKING, size=8, colour=style.RED, wrap=True)


def lay_out(template: Template, workings: Workings) -> None:
    subtitle = "Type other values in the shaded cells. All else is as on Assumptions."
    page = template.page(
        "Power", "Best engine power by fuel price and freight", subtitle, [10, 10, *[16] * 6, 2, 8, 44]
    )
    page.fit_one_page()
    page.put("J1", "Checks", style.STRONG_LABEL)
    page.status("K1:K2")
    page.heading("A4:H4", "Engine power of the best-profit ship, hp")
    page.put("C5:H5", titled("freight"), style.COLUMN_HEAD)
    page.put("A5:B6", titled("fuel_price"), style.COLUMN_HEAD)
    page.put("A7", "Assumed", style.STRONG_LABEL)
    page.heading("A16:H16", "Stopped by a limit (marked red above)")
    powers, limits = page.area("C7:H14"), page.area("C18:H25")
    fuel_prices, freights = (
        workings.block(f"{name}, for Power", [[value] for value in values_to_try(page, workings, where, name, values)])
        for name, where, values in (
            ("fuel_price", part_of(powers, 0, -1, _HEIGHT), _FUEL_PRICES),
            ("freight", part_of(powers, -1, 0, 1, _WIDTH), _FREIGHTS),
        )
    )
    template.define("power_table", powers)

    axes = f'"fuel_price",{fuel_prices},"freight",{freights},{workings.best_ships}'
    found_powers, found_limits = (
        workings.call(f"Best {result}", f'=SHIP_TWO_WAY("profit","{result}",{axes})', _HEIGHT + 1, _WIDTH + 1)
        for result in ("power", "limit")
    )
    for row in range(_HEIGHT):
        page.put(cells(cell_in(limits, row, -1)), f"={cell_in(fuel_prices, row)}", style.TOTAL, FORMATS["fuel_price"])
        page.sheet.row_dimensions[limits.first[0] + row].height = 33
        for column in range(_WIDTH):
            blank = f'OR({cell_in(fuel_prices, row)}="",{cell_in(freights, column)}="")'
            power, limit = (cell_in(found, row + 1, column + 1) for found in (found_powers, found_limits))
            page.put(cells(cell_in(powers, row, column)), f'=IF({blank},"",{power})', style.WORKING, style.WHOLE)
            page.put(
                cells(cell_in(limits, row, column)), f'=IF({blank},"",IFERROR({in_words(limit)},"no answer"))', _LIMIT
            )
    for column in range(_WIDTH):
        page.put(cells(cell_in(limits, -1, column)), f"={cell_in(freights, column)}", style.TOTAL, FORMATS["freight"])
    page.alarm(cells(powers), f'{cells(cell_in(limits, 0))}<>""')

    columns = [part_of(found_powers, 1, column + 1, _HEIGHT) for column in range(_WIDTH)]
    points = workings.in_rising_order("Best power, to chart", fuel_prices, columns)
    labels = [
        [
            f'=IFERROR(IF({cell_in(freights, at)}="","not used",'
            f'{cell_in(freights, at)}&" $/t{"" if at else ", assumed"}"),"")'
        ]
        for at in range(_WIDTH)
    ]
    names = workings.legend(labels)
    x = part_of(points, 0, 0, _HEIGHT)
    curves = [Curve(cell_in(names, at), x, part_of(points, 0, at + 1, _HEIGHT), dashed=not at) for at in range(_WIDTH)]
    y = Axis("Engine power, hp", style.WHOLE)
    line_chart(page, "J4:K21", "Best power at each freight", curves, Axis(titled("fuel_price")), y)
