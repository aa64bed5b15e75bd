"""Calculates a workbook again and again, for `batch`, at a small part of the engine's cost.

The formulas that the changing inputs can move, and that the wanted cells depend on, become one Python function
(`program.py`, `source.py`). It holds no knowledge of any template. `operators.py` and `functions.py` answer for
plain values only, and pass every other case to the engine (`asking.py`), which remains the judge of what is right.
"""
