"""Checks on whole arrays that can still tell each element what is wrong with it.

Called plainly, a model raises or warns at the first bad element. Inside `collecting()` it carries on,
and the caller learns which elements are spoilt and why.
"""

import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

import numpy as np

from shipecon._arrays import ArrayLike, BoolArray, floats
from shipecon.errors import ImpossibleError, ValidityWarning


@dataclass(frozen=True)
class Finding:
    """One failed check: the elements that failed, and a format string with the values that fill it."""

    where: BoolArray
    template: str
    values: Mapping[str, ArrayLike]
    is_note: bool = False  # it only says how something was read

    def sentences(self, shape: tuple[int, ...]) -> Iterator[tuple[int, str]]:
        """The flat index and the sentence of each failed element of a result of this shape."""
        values = {name: np.broadcast_to(value, shape).flat for name, value in self.values.items()}
        for index in np.flatnonzero(np.broadcast_to(self.where, shape)).tolist():
            yield index, self.template.format(**{name: flat[index] for name, flat in values.items()})

    def first(self) -> str:
        shape = np.broadcast_shapes(self.where.shape, *map(np.shape, self.values.values()))
        return next(self.sentences(shape))[1]


@dataclass
class Findings:
    """All that the checks found during one `collecting()`."""

    carry_on: bool
    errors: list[Finding] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)

    def spoilt(self, shape: tuple[int, ...]) -> BoolArray:
        """Which elements of a result of this shape mean nothing."""
        spoilt = np.zeros(shape, dtype=bool)
        for finding in self.errors:
            spoilt |= finding.where
        return spoilt


_current: ContextVar[Findings | None] = ContextVar("findings", default=None)


@contextmanager
def collecting(*, carry_on: bool = True) -> Iterator[Findings]:
    """Gather warnings in place of issuing them, and errors too unless `carry_on` is off."""
    findings = Findings(carry_on)
    token = _current.set(findings)
    try:
        # Spoilt elements go on through the arithmetic; the findings say more than numpy could.
        with np.errstate(all="ignore"):
            yield findings
    finally:
        _current.reset(token)


_IGNORED = Findings(carry_on=True)


@contextmanager
def unchecked() -> Iterator[None]:
    """Skip the checks, for the trials of a search, where they would take a fifth of the time."""
    token = _current.set(_IGNORED)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        _current.reset(token)


def is_checking() -> bool:
    return _current.get() is not _IGNORED


def require(holds: ArrayLike, template: str, /, **values: ArrayLike) -> None:
    """Declare impossible the elements where `holds` is false. User text goes in `values`, never in
    `template`."""
    if not is_checking():
        return
    failed = np.logical_not(holds)
    if not failed.any():
        return
    finding, findings = Finding(np.asarray(failed), template, values), _current.get()
    if findings is None or not findings.carry_on:
        raise ImpossibleError(finding.first())
    findings.errors.append(finding)


def caution(applies: ArrayLike, template: str, /, **values: ArrayLike) -> None:
    """Warn of the elements where `applies` is true; their results stand."""
    if not is_checking():
        return
    where = np.asarray(applies, dtype=bool)
    if not where.any():
        return
    finding, findings = Finding(where, template, values), _current.get()
    if findings is None:
        warnings.warn(finding.first(), ValidityWarning, stacklevel=3)
    else:
        findings.warnings.append(finding)


def note(sentence: str) -> None:
    """Say by which rule an input was read. Nothing is wrong, so a list's row stays OK."""
    if (findings := _current.get()) is None:
        warnings.warn(sentence, ValidityWarning, stacklevel=3)
    elif is_checking():
        findings.warnings.append(Finding(np.asarray(True), "{sentence}", {"sentence": sentence}, is_note=True))


def warn(*sentences: str) -> None:
    """Warnings that concern no one element, and that may hold a user's text."""
    for sentence in sentences:
        caution(True, "{sentence}", sentence=sentence)


def require_positive(**values: ArrayLike | None) -> None:
    """Require each value that is given to be above zero."""
    for name, value in values.items() if is_checking() else ():
        if value is not None:
            require(floats(value) > 0, f"{name} is {{value:g}}, and must be above zero.", value=value)


def require_not_negative(**values: ArrayLike | None) -> None:
    """Require each value that is given to be zero or more."""
    for name, value in values.items():
        if value is not None:
            require(floats(value) >= 0, f"{name} is {{value:g}}, and must be zero or more.", value=value)
