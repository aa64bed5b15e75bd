"""Puts the built templates, which lie beside their package in a checkout, inside it in a wheel."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class IncludeTemplates(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            folder = Path(self.root, "workbooks")
            for book in (*folder.glob("[a-z]*.xlsx"), *folder.glob("blank/[a-z]*.xlsx")):
                build_data["force_include"][str(book)] = (
                    f"shipecon_workbooks/built/{book.relative_to(folder).as_posix()}"
                )
