"""A piece of Python for a piece of a formula. Where its values are certain to be numbers or logicals, Python's own
operators serve, and save a call for each step."""

from collections.abc import Sequence
from typing import Any, NamedTuple

LARGE = 1e30  # a cell is a certain number only below this, so that no formula of such cells can overflow
_SIGNS = {"=": "==", "<>": "!=", "<": "<", ">": ">", "<=": "<=", ">=": ">="}


class Code(NamedTuple):
    text: str
    known: bool = False
    value: Any = None
    is_number: bool = False  # or an error
    is_filled: bool = False  # is neither an empty cell nor, outside an array formula, a range
    certain: type | None = None  # float or bool, and never an error: it raises instead, which declines the row


def certain(text: str, kind: type) -> Code:
    return Code(text, is_number=kind is float, is_filled=True, certain=kind)


def kind_of(value: Any) -> type | None:
    return bool if type(value) is bool else float if type(value) is float and abs(value) < LARGE else None


def either(text: str, *branches: Code) -> Code:
    kinds = {code.certain for code in branches}
    return Code(
        text,
        is_number=all(code.is_number for code in branches),
        is_filled=all(code.is_number or code.is_filled for code in branches),
        certain=kinds.pop() if len(kinds) == 1 else None,
    )


def plain_operation(sign: str, left: Code, right: Code, *, loose: bool) -> Code | None:
    """Division is left out unless by a constant: under IFERROR, a division by zero is part of an ordinary row."""
    kinds = {left.certain, right.certain}
    if None in kinds or (left.known and right.known):
        return None
    if sign in ("+", "-", "*") and float in kinds:
        return certain(f"({left.text}{sign}{right.text})", float)
    if sign == "/" and right.known and abs(right.value) > 1 / LARGE:
        return certain(f"({left.text}/{right.text})", float)
    with_zero = any(code.known and not code.value for code in (left, right))  # which rounding cannot change
    if sign in _SIGNS and len(kinds) == 1 and (with_zero or not loose):
        return certain(f"({left.text}{_SIGNS[sign]}{right.text})", bool)
    return None


def plain_call(name: str, arguments: Sequence[Code]) -> Code | None:
    kinds, texts = {argument.certain for argument in arguments}, [argument.text for argument in arguments]
    if all(argument.known for argument in arguments) or kinds not in ({float}, {bool}):
        return None
    if kinds == {bool}:
        if name in ("AND", "OR"):
            return certain(f"({('&' if name == 'AND' else '|').join(texts)})", bool)
        return certain(f"(not {texts[0]})", bool) if name == "NOT" else None
    if name in ("MAX", "MIN") and len(texts) > 1:
        return certain(f"{name.lower()}({','.join(texts)})", float)
    if name in ("N", "ABS") and len(texts) == 1:
        return arguments[0] if name == "N" else certain(f"abs({texts[0]})", float)
    return None
