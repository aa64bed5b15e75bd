"""Warns of what is left from the example once the workbook is about another ship or port."""

from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.laytime import example

# The example's figures are odd ones, which another fixture is unlikely to share.
_CHARTER = {"owners": "owners", "charterers": "charterers", "demurrage_rate": "demurrage rate"}
_PORT = ("cargo", "rate")


def add(template: Template) -> None:
    left = {words: f"{name}={literal(example.CHARTER[name])}" for name, words in _CHARTER.items()}
    moved = [f"vessel<>{literal(example.CHARTER['vessel'])}"]
    for number, port in enumerate(example.PORTS, 1):
        left |= {f"port {number} {name}": f"port_{number}_{name}={literal(port[name])}" for name in _PORT}
        moved.append(f'AND(port_{number}_name<>"",port_{number}_name<>{literal(port["name"])})')
    listed = "&".join(f'IF({condition},", {words}","")' for words, condition in left.items())
    template.checks.add_message(
        "Nothing is left from the example",
        f'=IF(AND(OR({",".join(moved)}),OR({",".join(left.values())})),"Still the example\'s: "&'
        f'SUBSTITUTE({listed},", ","",1)&". Check its terms and clauses too, or start from the blank workbook.","OK")',
        "The example's figures could not be checked.",
    )
