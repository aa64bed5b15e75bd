"""The examples that an installation prints, as the proof that it calculates."""

import sys

_TEMPLATE = "voyage-profit-index"
# Yang's Table 6.1: name, printed value, tolerance.
_ALPHA = (("voyage_profit", 35_364.67, 0.10), ("profit_index", 24.40, 0.005))
_FUNCTIONS = (("SHIP_RFR", 2), ("ECON_SPEED", 4), ("PIVOT_XI", 3))  # with the decimals to show


def show() -> bool:
    """Print each result, and say whether all are what they should be."""
    try:
        return _show()
    except Exception as error:  # a damaged installation can fail in any way, even at an import
        print(f"The examples could not be calculated ({type(error).__name__}: {error}).", file=sys.stderr)
        return False


def _show() -> bool:
    from shipecon_addin import printing
    from shipecon_udfs.internal import wording
    from shipecon_udfs.internal.calls import catalogue
    from shipecon_workbooks.internal import library
    from shipecon_workbooks.internal.calculation import Calculator, Engine

    results = Calculator(library.read_book(_TEMPLATE), _TEMPLATE).results()
    lines = [(f"M/S ALPHA {name}", results[name], expected, tolerance, 2) for name, expected, tolerance in _ALPHA]
    for name, decimals in _FUNCTIONS:
        example = catalogue()[name].examples[0]
        formula = wording.example_formula(catalogue()[name], example)
        lines.append((formula, Engine().evaluate(formula[1:]), float(example.expected), example.tolerance, decimals))
    sound = True
    for label, value, expected, tolerance, decimals in lines:
        if isinstance(value, float) and abs(value - expected) <= tolerance:
            print(f"{label}: {value:,.{decimals}f}")
        else:
            sound = False
            printing.remark([f"{label}: {value}, but it should be {expected}"])
    return sound
