"""Workings for what the fuel burnt costs, first in and first out, and for whether it lasts."""

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Key, Keys, at
from shipecon_workbooks.templates.voyage_estimate.by_leg import COUNT, FUELS, TWO, WHOLE, section

_PREFIXES = {"main": "", "eca": "eca_"}  # of the inputs' names


def lay_out(rows: Rows) -> None:
    section(rows, "Bunker calls")
    is_open = 'AND(leg_{n}_activity="bunker",N(leg_{n}_stem)+N(leg_{n}_eca_stem)=0)'
    formula = f"=IF(OR({is_open},{at.open_call.before}=1),1,0)"
    rows.each("open_call", "She has had a bunker call with no stem typed", formula, "", COUNT, before=0)
    for fuel, words in FUELS.items():
        _lots(rows, fuel, words)


def _lots(rows: Rows, fuel: str, words: str) -> None:
    own, prefix = Keys(fuel), _PREFIXES[fuel]
    sea, wait, port = (at(spell, fuel) for spell in ("sea", "wait", "port"))
    on_board, stem = f"{prefix}fuel_on_board", f"leg_{at.n}_{prefix}stem"
    section(rows, f"Bunkers: {words}", before="On board")
    rows.single(own.burnt, "Burnt on the voyage", f"={sea.total}+{wait.total}+{port.total}", "t")
    rows.single(own.price, "The voyage's price", f"=N({prefix}fuel_price)", "$/t")
    rows.each(own.lot, "Tonnes that come on board", f"=N({stem})", "t", WHOLE, before=f"=N({on_board})")
    rows.each(own.had, "  so far", f"={own.had.before}+{own.lot}", "t", WHOLE, before=f"={own.lot}")
    fixed, first = (f'=IF({name}_price="",0,1)' for name in (stem, on_board))
    rows.each(own.fixed, "They have their own price", fixed, "", COUNT, before=first)
    over, first = (f"={own.fixed}*(N({name}_price)-{own.price})" for name in (stem, on_board))
    rows.each(own.over, "  which is over the voyage's by", over, "$/t", TWO, before=first)
    for key, label, burnt in (
        (own.taken, "on the voyage", own.burnt),
        (own.approach_taken, "before delivery", own.approach),
    ):
        taken = f"=MAX(0,MIN({own.lot},{burnt}-{own.had}+{own.lot}))"
        rows.each(key, f"Of them, burnt {label}", taken, "t", WHOLE, before=taken)
    last = f"=IF(AND({own.taken}>0,{own.had}>={own.burnt}),1,0)"
    rows.each(own.is_last, "The last tonne burnt is one of them", last, "", COUNT, before=last)
    rows.single(own.cost, "Cost", f"={own.burnt}*{own.price}+{over_all_lots(own.taken, own.over)}", "$", style.WHOLE)
    rows.single(
        own.margin, "Price of a tonne more or less", f"={own.price}+{over_all_lots(own.is_last, own.over)}", "$/t"
    )
    rows.single(
        own.floating, "Tonnes at the voyage's price", f"={own.burnt}-({over_all_lots(own.taken, own.fixed)})", "t"
    )
    left = f"={own.left.before}+{own.lot}-{sea}-{wait}-{port}"
    rows.each(own.left, "Left on sailing, of the tonnes typed", left, "t", WHOLE, before=f"={own.lot}")
    short = f"=MAX(0,({sea}-{own.left.before})*(1-{at.open_call.before}),-{own.left}*(1-{at.open_call}))"
    rows.each(own.short, "Short by", short, "t", WHOLE)


def over_all_lots(first: Key, second: Key) -> str:
    return f"{first[0]}*{second[0]}+SUMPRODUCT({first.all},{second.all})"
