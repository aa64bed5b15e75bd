"""What counts without being on the first screen, and which of the example's figures are left in another voyage."""

import datetime as dt

from shipecon_udfs.internal.parameters import FRACTION, Date, Number, Parameter
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.cautions import Slip
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import at
from shipecon_workbooks.kit.left_over import SWITCH_LABEL
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate import example
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS
from shipecon_workbooks.templates.voyage_estimate.own_lists import SHIP_FIGURES

_FROM_THE_PORTS = ("distance", "in_eu", "in_eca")  # these have warnings of their own, where the port is known


def _words(label: str) -> str:
    """A label in the middle of a sentence."""
    label = label.replace("In port, ", "Port fuel when ")
    return label if label[1].isupper() or label.startswith(("FuelEU", "Norway")) else label[0].lower() + label[1:]


def leftovers(rows: Rows, template: Template) -> Slip:
    rows.section("The example's figures", ["Still there"], before="The example")
    first = rows.row
    for name, value in example.SUBJECT.items():
        differs = f'=IF({name}&""={rows.page.area(f"C{rows.row}")}&"",1,0)'
        rows.each("", template.labels[name], [differs], "", "0", before=value)
    moved = f'=IF(AND(warn_of_example="Yes",MIN(D{first}:D{rows.row - 1})=0),1,0)'
    rows.one("moved", "It is another voyage now, and a warning is wanted", moved, "", "0")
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
        left = f'=IF({at.moved}=0,"",IF(AND({same}),", {_words(template.labels[name])}",""))'
        rows.each("", template.labels[name], [left], "", shown, before=value)
    for sheet, left_in in cells.items():
        rows.one(at("left_on", sheet), f"On {sheet} (not shown)", "=" + "&".join(left_in), "", ";;;")
    lists = (
        f'IF({at("left_on", sheet)}="",""," On {sheet}: "&MID({at("left_on", sheet)},3,999)&".")' for sheet in cells
    )
    cure = f" Replace them, or start from the blank workbook. If they are right, set {SWITCH_LABEL} to No on Details."
    sentence = f'"Figures of the example still count."&{"&".join(lists)}&"{cure}"'
    return "Nothing is left from the example", '{left_on_Estimate}&{left_on_Details}=""', sentence


def also_counted(rows: Rows, template: Template) -> None:
    """A line for the foot of the Estimate sheet, so that its printed page leaves nothing out."""
    rows.section("What counts besides the Estimate sheet", ["Typed", "Looked up"])
    first = rows.row
    for name, rule in template.parameters.items():
        is_table = name.startswith(("leg_", "start_")) or name[-1].isdigit()
        if template.area_of(name).sheet == "Details" and not is_table and name not in example.SWITCHES:
            words, usual = _words(template.labels[name]), example.CONVENTIONS.get(name, "")
            usual = ("Yes" if usual else "No") if isinstance(usual, bool) else usual
            typed = f'=IF({name}={literal(usual)},"",", {words} "&{_written(name, rule)})'
            found = ""
            if name in (*SHIP_FIGURES, "stowage_factor"):
                used = str(at("used", name))
                found = f'=IF(AND({name}="",{used}>0),", {words} "&{_written(used, rule)},"")'
            rows.each("", template.labels[name], [typed, found or None], "", ";;;")
    for leg in range(1, LEGS + 1):
        rows.each("", f"Leg {leg}", ["=" + _of_leg(leg), None], "", ";;;")
    typed, found = ("&".join(f"{column}{row}" for row in range(first, rows.row)) for column in "DE")
    rows.each("counted", "In all", [f"=MID({typed},3,999)", f"=MID({found},3,999)"], "", ";;;")
    speeds = '&" and "&'.join(
        f'FIXED({at(one, "burn")},1)&" t/day at "&{at("used", one, "speed")}&" kn {one}"' for one in CONDITIONS
    )
    bought = 'IF(COUNT(bunkers_on_board,fuel_on_board)=0,", and buys what she burns.",".")'
    parts = (
        f'IF({at.counted[place]}="",""," {title}: "&{at.counted[place]}&".")'
        for place, title in enumerate(("Typed on Details", "Looked up"), 1)
    )
    rows.one("also_counted", "The line", f'="She burns "&{speeds}&{bought}&{"&".join(parts)}', "", ";;;")


def _of_leg(leg: int) -> str:
    """A formula for its part cargo and stems, and its own margin and canal days."""
    own, tonnes = f"leg_{leg}_", f"FIXED({at.load_tonnes[leg]}+{at.discharge_tonnes[leg]},0)"
    freight = f'IF({own}freight="",""," at $"&FIXED({own}freight,2))'
    parts = [f'IF({own}tonnes&{own}freight="","",", leg {leg} "&{tonnes}&" t"&{freight})']
    for stem, words in ((f"{own}stem", "stem"), (f"{own}eca_stem", "ECA stem")):
        price = f'IF({stem}_price="",""," at $"&FIXED({stem}_price,0))'
        parts.append(f'IF({stem}="","",", leg {leg} {words} "&FIXED({stem},0)&" t"&{price})')
    for column, words in (("weather_margin", "own margin"), ("canal_days", "canal days")):
        parts.append(f'IF({own}{column}="","",", leg {leg} {words}")')
    return "&".join(parts)


def _written(cell: str, rule: Parameter) -> str:
    if isinstance(rule, Date):
        return f'"a date in "&YEAR({cell})'
    if not isinstance(rule, Number):
        return cell
    if rule.unit == FRACTION:
        return f'FIXED(100*{cell},2)&"%"'
    return f'IF({cell}>=1000,FIXED({cell},0),{cell})&"{f" {rule.unit}".rstrip()}"'
