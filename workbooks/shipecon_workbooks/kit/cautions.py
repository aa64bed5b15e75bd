"""Formulas that warn of inputs which are allowed, but look like a mistake or are left from the example."""

from collections.abc import Mapping

from shipecon_udfs.internal.parameters import FRACTION, Number
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit.template import Template

Caution = tuple[str, str, str]  # label, what holds, and a formula for the sentence if it does not


def unusual(template: Template) -> list[Caution]:
    """The functions' warnings for a figure that is allowed but probably in the wrong unit."""
    return [
        (
            f"{name} is of the usual size",
            f"OR(N({name})=0,AND(N({name})>={literal(rule.usual[0])},N({name})<={literal(rule.usual[1])}))",
            literal(
                f"{name} is outside the usual {' to '.join(map(rule.written, rule.usual))}"
                + ("" if rule.unit in ("", FRACTION) else f" {rule.unit}")
                + ". Check the figure and its unit."
            ),
        )
        for name, rule in template.parameters.items()
        if isinstance(rule, Number) and rule.usual
    ]


def still_as_then(conditions: Mapping[str, str]) -> str:
    """A formula that lists the inputs still at a paper's figures, from the words and the condition for each."""
    listed = "&".join(f'IF({condition},", {words}","")' for words, condition in conditions.items())
    nothing = "nothing among the prices and cargo rates"
    return f'=IF(OR({",".join(conditions.values())}),SUBSTITUTE({listed},", ","",1),"{nothing}")'
