"""The words and formulas that describe a function."""

from shipecon_udfs._help import argument_help, example_formula, literal, signature
