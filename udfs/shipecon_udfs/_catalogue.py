"""The catalogue: every worksheet function, declared once in its subject's folder of `_functions`."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from shipecon_udfs._function import Function

MOST_ARGUMENTS = 12  # as many as SHIPECON_WHY hands on

# How each category's name begins, in the order of every menu and list: the day's jobs first.
SUBJECTS = (
    *("Voyage", "Sea", "Fleet", "Speed", "Laytime", "Emissions"),
    *("Ship economics", "Ship finance", "Ship design", "Manoeuvring", "Help"),
)

_declared: dict[str, Function] = {}


def worksheet_function(name: str, **declaration: Any) -> Callable[[Callable[..., Any]], Function]:
    """Declare the decorated model as a worksheet function; the keywords are the fields of `Function`.

    The model gets each argument by name, already read and checked, and `settings` as a dict with the
    defaults filled in (but see `has_basis`). Unless `table` is set, a number comes as a float or as a
    flat array.
    """

    def declare(model: Callable[..., Any]) -> Function:
        if name in _declared:
            raise ValueError(f"{name} is declared twice")
        _declared[name] = Function(name=name, model=model, **declaration)
        return _declared[name]

    return declare


@cache
def catalogue() -> Mapping[str, Function]:
    declarations = importlib.import_module("shipecon_udfs._functions")  # found by name, since they import this
    for module in pkgutil.walk_packages(declarations.__path__, f"{declarations.__name__}."):
        importlib.import_module(module.name)
    return dict(sorted(_declared.items(), key=lambda item: (_place(item[1].category), item[1].category, item[0])))


def _place(category: str) -> int:
    return next((at for at, subject in enumerate(SUBJECTS) if category.startswith(subject)), len(SUBJECTS))
