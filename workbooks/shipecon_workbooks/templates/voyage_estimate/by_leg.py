"""What the sheets of workings with a column for each leg share."""

from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Key
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS

# Formats that show nothing for zero, so that unused legs stay blank.
COUNT, WHOLE, TWO, SHARE, DAY = "0;-0;", "#,##0;-#,##0;", "#,##0.00;-#,##0.00;", "0%;;", "d mmm hh:mm;;"
SPELLS = {"sea": "At sea", "wait": "Waiting", "port": "In port"}
FUELS = {"main": "main fuel", "eca": "ECA fuel"}


def section(rows: Rows, title: str, *, before: str = "") -> None:
    rows.section(title, [f"Leg {leg}" for leg in range(1, LEGS + 1)], before=before, total=True)


def first_leg(flags: Key) -> str:
    """A formula for the number of the first leg at which a row holds 1."""
    return f"MATCH(1,{flags.all},0)"


def of_first(row: Key, flags: Key) -> str:
    return f"INDEX({row.all},{first_leg(flags)})"
