"""Calculates a workbook's formulas without a spreadsheet."""
