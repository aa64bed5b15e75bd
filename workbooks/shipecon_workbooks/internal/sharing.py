"""A copy for someone without the add-in."""

from shipecon_workbooks.xlsx.values_only import values_only
