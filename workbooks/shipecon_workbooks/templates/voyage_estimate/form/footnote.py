"""The line at the foot of the Estimate sheet, which lists what counts without being on that sheet."""

from shipecon_udfs.internal.parameters import FRACTION, Date, Number, Parameter
from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import at
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.voyage_estimate import example
from shipecon_workbooks.templates.voyage_estimate.form.blocks import in_a_sentence
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS
from shipecon_workbooks.templates.voyage_estimate.lookups.own_lists import SHIP_FIGURES


def lay_out(rows: Rows, template: Template) -> None:
    """So that the printed page leaves nothing out."""
    rows.section("What counts besides the Estimate sheet", ["Typed", "Looked up"])
    first = rows.row
    for name, rule in template.parameters.items():
        is_table = name.startswith(("leg_", "start_")) or name[-1].isdigit()
        if template.area_of(name).sheet == "Details" and not is_table and name not in example.SWITCHES:
            words, usual = in_a_sentence(template.labels[name]), example.CONVENTIONS.get(name, "")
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
        f'FIXED({at(condition, "burn")},1)&" t/day at "&{at("used", condition, "speed")}&" kn {condition}"'
        for condition in CONDITIONS
    )
    bought = 'IF(COUNT(bunkers_on_board,fuel_on_board)=0,", and buys what she burns.",".")'
    parts = (
        f'IF({at.counted[place]}="",""," {title}: "&{at.counted[place]}&".")'
        for place, title in enumerate(("Typed on Details", "Looked up"), 1)
    )
    rows.single("also_counted", "The line", f'="She burns "&{speeds}&{bought}&{"&".join(parts)}', "", ";;;")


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
