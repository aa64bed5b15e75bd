"""What the pages of a template share: the workbook, its names and its checks."""

import re

from openpyxl import Workbook
from openpyxl.workbook.defined_name import DefinedName

from shipecon_udfs.internal.calls import catalogue
from shipecon_udfs.internal.parameters import Parameter
from shipecon_workbooks.kit import checks
from shipecon_workbooks.xlsx.areas import Area


class Book:
    def __init__(self, name: str, format_version: int) -> None:
        self.name, self.format_version = name, format_version
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.active)
        self.parameters: dict[str, Parameter] = {}  # the named inputs
        self.labels: dict[str, str] = {}  # and what the sheet calls each
        self.checks = checks.Checks()

    def define(self, name: str, area: Area) -> None:
        """Name an input or a result. Users' formulas and scripts will rely on it for ever."""
        like_a_cell = re.fullmatch(r"[a-z]{1,3}[0-9]+|r[0-9]*(c[0-9]*)?|c[0-9]*", name)
        if like_a_cell or not re.fullmatch("[a-z][a-z0-9_]*", name):
            raise ValueError(f"{name} cannot be a defined name")
        if name in self.workbook.defined_names or name.upper() in catalogue():
            raise ValueError(f"{name} is taken by another name or a function")
        self.workbook.defined_names[name] = DefinedName(name, attr_text=str(area))
