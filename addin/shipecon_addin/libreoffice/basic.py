"""The Basic modules: the fixed part with a wrapper for each catalogue function, and SHIPECON_WHY's own."""

from importlib.resources import files
from string import Template

from shipecon_addin.asking_why import MOST_CELLS
from shipecon_udfs.internal.calls import catalogue

MAIN, WHY = MODULES = ("Shipecon", "ShipeconWhy")


def modules() -> dict[str, str]:
    """Each module's source, by name."""
    wrappers = (_wrapper("wrapper.bas", name, "cells({n}) = p{n}") for name in catalogue() if name != "SHIPECON_WHY")
    cells = Template(_text("cells.bas")).substitute(most_cells=MOST_CELLS)
    return {
        MAIN: "".join([_text(f"{MAIN}.bas"), _text("opening.bas"), cells, *wrappers]),
        WHY: _wrapper(f"{WHY}.bas", "SHIPECON_WHY", "Call ShipeconKeep(given, {n}, p{n})"),
    }


def _text(file_name: str) -> str:
    return (files(__package__) / file_name).read_text(encoding="utf-8")


def _wrapper(file_name: str, name: str, copy: str) -> str:
    # One more than the function takes, so that a surplus argument is refused and not dropped.
    numbers = range(len(catalogue()[name].parameters) + 1)
    return Template(_text(file_name)).substitute(
        name=name,
        parameters=", ".join(f"Optional p{n}" for n in numbers),
        last=numbers[-1],
        copies="\n".join(f"    If Not IsMissing(p{n}) Then {copy.format(n=n)} : count = {n + 1}" for n in numbers),
    )
