"""Park and Choi's charts of power against length, and of weights against length over beam, from our models."""

from shipecon_udfs.internal.design import SHIP
from shipecon_workbooks.kit import charts, style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.xlsx.areas import part_of

SUBTITLE = "Our ships, on the basis of 1980. They do not follow your inputs."
WIDTHS = [13, *[9.5] * 8, 3, 13, *[14] * 4]

_SHIP = {"Deadweight, t": 60_000, "Speed, kn": 15, "Distance, nm": 5_000}
_LENGTH_BEAM = (5, 5.5, 6, 6.5, 7, 7.5, 8)
_BLOCKS = (0.72, 0.76, 0.8, 0.84)
_WEIGHTS = ("steel_weight", "outfit_weight", "machinery_weight", "light_ship")
_NOTE = (
    "Our copy of the paper has lost both drawings, so only its words can be compared. It says that a finer or longer "
    "ship needs less power. Ours agree, except that length saves power only in a full hull: in a fine one the added "
    "friction outweighs it. As length / beam rises, machinery gets lighter, outfit heavier and steel much heavier, as "
    "it says."
)


def lay_out(page: Page) -> None:
    count = len(_LENGTH_BEAM)
    lines = page.lines("K37", notes=False)
    ship = ",".join(str(lines.formula(label, value, "", style.WHOLE)) for label, value in _SHIP.items())
    for column in "AK":
        page.put(f"{column}25:{column}26", "Length / beam", style.COLUMN_HEAD)
        for row, value in enumerate(_LENGTH_BEAM, 27):
            page.put(f"{column}{row}", value, style.TOTAL, style.ONE)
    proportions = page.area(f"A27:A{26 + count}")

    tables = []
    for columns, result, title in (("BCDE", "length", "Length, m"), ("FGHI", "power", "Power, hp")):
        first, last = columns[0], columns[-1]
        page.put(f"{first}25:{last}25", f"{title}, by block coefficient", style.COLUMN_HEAD)
        for column, block in zip(columns, _BLOCKS, strict=True):
            page.put(f"{column}26", block, style.COLUMN_HEAD, style.TWO)
        blocks = page.area(f"{first}26:{last}26")
        formula = f'=DESIGN_STUDY("{result}","deadweight",{ship},{proportions},"","","",{blocks})'
        tables.append(page.array(f"{first}27:{last}{26 + count}", formula, style.WHOLE))
    curves = [
        charts.Curve(f"Block {block:.2f}", part_of(tables[0], 0, at, count), part_of(tables[1], 0, at, count))
        for at, block in enumerate(_BLOCKS)
    ]
    x, y = charts.Axis("Length, m", style.WHOLE, low=160), charts.Axis("Service power, hp", style.WHOLE, low=10_000)
    charts.line_chart(page, "A4:I23", "Fig. 5: power against length and block coefficient", curves, x, y)

    page.put("L25:O25", "Weight, t", style.COLUMN_HEAD)
    page.column_heads("L26", [SHIP[name].label for name in _WEIGHTS], lines=1)
    curves = []
    for column, name in zip("LMNO", _WEIGHTS, strict=True):
        formula = f'=DESIGN_STUDY("{name}","deadweight",{ship},{proportions})'
        weights = page.array(f"{column}27:{column}{26 + count}", formula, style.WHOLE)
        curves.append(charts.Curve(SHIP[name].label, proportions, weights))
    x, y = charts.Axis("Length / beam", style.ONE, low=4.5), charts.Axis("Weight, t", style.WHOLE)
    charts.line_chart(page, "K4:O23", "Fig. 6: weights against length / beam", curves, x, y)
    page.paragraph("A35:O35", _NOTE)
