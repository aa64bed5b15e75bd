"""Which of the example's figures are left in another voyage."""

import datetime as dt

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.cautions import Caution
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import at
from shipecon_workbooks.kit.left_over import SWITCH_LABEL
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate import example
from shipecon_workbooks.templates.voyage_estimate.form.blocks import in_a_sentence
from shipecon_workbooks.templates.voyage_estimate.lookups.own_lists import SHIP_FIGURES

_FROM_THE_PORTS = ("distance", "in_eu", "in_eca")  # these have warnings of their own, where the port is known


def lay_out(rows: Rows, template: Template) -> Caution:
    rows.section("The example's figures", ["Still there"], before="The example")
    first = rows.row
    for name, value in example.SUBJECT.items():
        differs = f'=IF({name}&""={rows.page.area(f"C{rows.row}")}&"",1,0)'
        rows.each("", template.labels[name], [differs], "", "0", before=value)
    moved = f'=IF(AND(warn_of_example="Yes",MIN(D{first}:D{rows.row - 1})=0),1,0)'
    rows.single("moved", "It is another voyage now, and a warning is wanted", moved, "", "0")
    cells: dict[str, list[str]] = {"Estimate": [], "Details": []}
    for name, value in example.FIGURES.items():
        cells[template.area_of(name).sheet].append(f"D{rows.row}")
        same = f'{name}<>"",{name}=C{rows.row}'
        if name in (*SHIP_FIGURES, "stowage_factor"):
            same += f",{name}<>{at('figures', name)[2]}"
        elif name.endswith(_FROM_THE_PORTS):
            leg = int(name.split("_")[1]) if name.startswith("leg_") else 0
            same += f",{at.routed[leg]}=0" if name.endswith("distance") else f',{at.known_zone[leg]}=""'
        elif name in ("allowance_price", "euro_rate"):
            same += f",{at.eu_due}=1"
        shown = style.DATE if isinstance(value, dt.date) else style.GENERAL
        value = ("Yes" if value else "No") if isinstance(value, bool) else value
        left = f'=IF({at.moved}=0,"",IF(AND({same}),", {in_a_sentence(template.labels[name])}",""))'
        rows.each("", template.labels[name], [left], "", shown, before=value)
    for sheet, left_in in cells.items():
        rows.single(at("left_on", sheet), f"On {sheet} (not shown)", "=" + "&".join(left_in), "", ";;;")
    lists = (
        f'IF({at("left_on", sheet)}="",""," On {sheet}: "&MID({at("left_on", sheet)},3,999)&".")' for sheet in cells
    )
    cure = f" Replace them, or start from the blank workbook. If they are right, set {SWITCH_LABEL} to No on Details."
    sentence = f'"Figures of the example still count."&{"&".join(lists)}&"{cure}"'
    return "Nothing is left from the example", '{left_on_Estimate}&{left_on_Details}=""', sentence
