"""The templates that ship with the product."""

import importlib
import os
import pkgutil
from pathlib import Path
from typing import TYPE_CHECKING

from shipecon_udfs.internal.reading import nearest
from shipecon_workbooks import templates
from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.files import write_whole
from shipecon_workbooks.xlsx import package

if TYPE_CHECKING:
    from shipecon_workbooks.kit.template import Template


def names() -> list[str]:
    return [module.name.replace("_", "-") for module in pkgutil.iter_modules(templates.__path__)]


def blank_names() -> list[str]:
    """The templates that have inputs, and so a blank workbook."""
    return [name for name in names() if name != "self-check"]


def built_file(name: str, *, blank: bool = False) -> Path:
    here = Path(__file__).parent
    folder = here / "built" if (here / "built").is_dir() else here.parent  # in a wheel, or in a checkout
    return folder / ("blank" if blank else "") / f"{name}.xlsx"


def example_lists(*, blank: bool = False) -> list[Path]:
    """Lists for `shipecon batch`, each named after its template."""
    return sorted((Path(__file__).parent / "batch" / ("blank" if blank else "")).glob("*-list.csv"))


def lay_out(name: str) -> "Template":
    """The template from its source, not yet calculated."""
    template: Template = importlib.import_module(f"{templates.__name__}.{name.replace('-', '_')}").lay_out()
    return template


def read_book(book: str, *, blank: bool = False) -> bytes:
    """The file at this path or, failing that, the template of this name."""
    path, name = Path(book).expanduser(), book.lower().removesuffix(".xlsx")
    if path.is_file() or path.name != book:
        if blank:
            raise WorkbookError(f"--blank goes with a template's name, and {book} is a file. Leave one out.")
        return package.read_file(path)
    if name not in names():
        near = nearest(name, names())
        hint = f"Did you mean {near}?" if near else f"The templates are {', '.join(names())}."
        raise WorkbookError(f"There is no file or template {book}. {hint}")
    if blank and name not in blank_names():
        raise WorkbookError(f"{name} has no inputs, so it has no blank workbook. Leave out --blank.")
    return package.read_file(built_file(name, blank=blank))


def copy_out(folder: Path, *, blank: bool = False) -> dict[Path, bool]:
    """Copy each template and example list into the folder. A file that is there already is kept, and marked False."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise WorkbookError(f"Cannot make the folder {folder}: {error.strerror}.") from None
    copied = {}
    books = [built_file(name, blank=blank) for name in (blank_names() if blank else names())]
    for source in (*books, *example_lists(blank=blank)):
        target = folder / source.name
        copied[target] = not os.path.lexists(target)
        if copied[target]:
            write_whole(target, package.read_file(source))
    return copied
