"""Where the build keeps things, and how it skips a stage whose code and inputs have not changed."""

import functools
import hashlib
import inspect
import pickle
import time
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any, ParamSpec, TypeVar, cast

import numba
import numpy as np
import shapely
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parents[2]
LISTS = Path(__file__).parent / "lists"
WORK = ROOT / "build" / "sea"
SHIPPED = ROOT / "core" / "shipecon" / "sea" / "data"

Array = NDArray[Any]
Shape = Any  # of shapely, which has no types
P = ParamSpec("P")
T = TypeVar("T")


def compiled(function: Callable[P, T]) -> Callable[P, T]:
    return cast(Callable[P, T], numba.njit(cache=True, inline="always")(function))


def _fingerprint(value: Any) -> bytes:
    """Equal for equal values, which a pickle is not."""
    if is_dataclass(value):
        value = [getattr(value, field.name) for field in fields(value)]
    if isinstance(value, list | tuple):
        content = b"".join(map(_fingerprint, value))
    elif isinstance(value, np.ndarray):
        content = value.tobytes()
    elif isinstance(value, shapely.Geometry):
        content = value.wkb
    else:
        content = value.read_bytes() if isinstance(value, Path) else repr(value).encode()
    return hashlib.sha256(content).digest()


def stage(function: Callable[P, T]) -> Callable[P, T]:
    """Keep the function's result on disk, by its arguments and the text of its module."""

    @functools.wraps(function)
    def kept(*arguments: P.args, **named: P.kwargs) -> T:
        key = _fingerprint([Path(inspect.getfile(function)), arguments, sorted(named.items())]).hex()[:16]
        file = WORK / f"{function.__name__}-{key}.pickle"
        if not file.exists():
            started = time.process_time()
            result = pickle.dumps(function(*arguments, **named))
            file.with_suffix(".part").write_bytes(result)
            file.with_suffix(".part").replace(file)
            print(f"{function.__name__}: {time.process_time() - started:.0f} CPU seconds", flush=True)
        return cast(T, pickle.loads(file.read_bytes()))

    return kept


def list_lines(name: str) -> list[str]:
    """The lines of one of our lists, less comments."""
    lines = (LISTS / name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line.strip() and not line.startswith("#")]


def read_points(text: str) -> Array:
    """`lat,lon lat,lon ...` as rows of longitude and latitude."""
    return np.array([point.split(",")[::-1] for point in text.split()], dtype=float)
