"""Calculating a workbook or a formula."""

from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.engine import Engine
from shipecon_workbooks.calculation.inputs import read_input
from shipecon_workbooks.xlsx.areas import Area, address
