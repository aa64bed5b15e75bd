"""Writes a rewritten formula as a Python expression, with all that no input moves worked out beforehand.

Nothing of the workbook's own goes into the source: its text, numbers and functions are passed in by name.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache, partial
from typing import Any

import formualizer

from shipecon_workbooks.calculation import corrections, signatures
from shipecon_workbooks.calculation.shortcut import operators
from shipecon_workbooks.calculation.shortcut.asking import Fixed, TooHard, ask, plain, remembering
from shipecon_workbooks.calculation.shortcut.code import Code, certain, either, kind_of, plain_call, plain_operation
from shipecon_workbooks.calculation.shortcut.functions import QUICK, quick
from shipecon_workbooks.calculation.values import Unknown, as_rows, flat, lifted

_Node = Any  # the engine's syntax tree
_NEED_THE_SHEET = {"INDIRECT", "OFFSET", "SUBTOTAL", "ROW", "COLUMN", "ROWS", "COLUMNS"}
_CHOOSERS = ("CHOOSE", "IFS", "SWITCH", "XLOOKUP")
_NO_ERRORS = (str, float, bool)
_TAKE = {"AND": bool, "OR": bool, "MAX": float, "MIN": float}
_HELPERS = {f"SHIPECON_{name}": helper for name, helper in corrections.helpers("1900").items()}
_SEARCHES = {f"SHIPECON_{name}" for name in ("MATCH", "VLOOKUP", "HLOOKUP", "LOOKUP", "SUMPRODUCT")}


class Source:
    """`cells` gives the code for a reference, as a range even of one cell if it is asked to.

    `speaking` are the engine's functions that keep a record, so they are called for every row.
    """

    def __init__(self, cells: Callable[[str, bool], Code], speaking: Mapping[str, Callable[..., Any]]) -> None:
        self._cells, self._speaking = cells, speaking
        self.names: dict[str, Any] = {}  # what the expressions refer to
        self._named: dict[Any, str] = {}
        self._steps = self._spoken = 0
        self._function = cache(self._find_function)
        self._constant = cache(lambda formula: self.known(_literal(formula[1:])))

    def name(self, thing: Any) -> str:
        same = (type(thing), repr(thing) if isinstance(thing, float) else thing if type(thing) is str else id(thing))
        if same not in self._named:
            self._named[same] = f"k{len(self.names)}"
            self.names[self._named[same]] = thing
        return self._named[same]

    def known(self, value: Any) -> Code:
        value = Fixed(value) if type(value) is list else value
        return Code(
            self.name(value), True, value, type(value) is float, isinstance(value, str | bool | dict), kind_of(value)
        )

    def call(self, function: Callable[..., Any], *arguments: Code, is_number: bool = False) -> Code:
        if all(argument.known for argument in arguments):
            with suppress(TooHard, ArithmeticError, Unknown):  # it may be in a branch that no row takes
                return self.known(function(*(argument.value for argument in arguments)))
        return Code(f"{self.name(function)}({','.join(argument.text for argument in arguments)})", is_number=is_number)

    def formula(self, text: str) -> Code:
        self._steps = 0
        return self._term(formualizer.parse(f"={text}"))

    def _term(self, node: _Node, whole: bool = False) -> Code:
        kind = node.node_type()
        if kind == "Reference":
            return self._cells(node.get_reference_string(), whole)
        if kind == "Function":
            return self._called(node.get_function_name().upper(), node.children(), whole)
        if kind == "BinaryOp":
            return self._binary(node.get_operator(), *node.children())
        if kind == "UnaryOp":
            sign, inner = node.get_operator(), self._term(node.children()[0])
            if sign == "-" and inner.certain is float and not inner.known:
                return certain(f"(-{inner.text})", float)
            asked = partial(ask, "{}%" if sign == "%" else sign + "{}")
            return self.call(operators.negative if sign == "-" else asked, inner)
        return self.known(0.0) if kind == "Omitted" else self._constant(node.to_formula())

    def _binary(self, sign: str, *nodes: _Node) -> Code:
        if sign not in operators.BINARY:
            raise TooHard
        loose = [sign in operators.HOLDS and node.get_function_name() == "SHIPECON_COMPARED" for node in nodes]
        left, right = (
            self._term(node.children()[0] if is_loose else node) for node, is_loose in zip(nodes, loose, strict=True)
        )
        if sign == "*" and left.is_number and right.known and repr(right.value) == "1.0":
            return left
        if simple := plain_operation(sign, left, right, loose=any(loose)):
            return simple
        if sign in operators.HOLDS:
            code = self.call((operators.TO_15_DIGITS if any(loose) else operators.BINARY)[sign], left, right)
            never_fails = all(code.certain or (code.known and isinstance(code.value, str)) for code in (left, right))
            return code._replace(is_filled=True, certain=bool if never_fails else code.certain)
        return self.call(operators.BINARY[sign], left, right, is_number=sign != "&")

    def _called(self, name: str, nodes: list[_Node], whole: bool) -> Code:
        if name in _NEED_THE_SHEET:
            raise TooHard
        if name == "IF" and len(nodes) in (2, 3):
            return self._if(nodes, whole)
        if name in ("IFERROR", "IFNA") and len(nodes) == 2:
            return self._unless(QUICK["ISERROR" if name == "IFERROR" else "ISNA"], *nodes)
        if name in self._speaking:
            self._spoken += 1
            arguments = ",".join(self._term(node).text for node in nodes)
            return Code(f"{self.name(plain)}({self.name(self._speaking[name])}({arguments}))")
        if name in _HELPERS:
            codes = [self._term(node) for node in nodes]
            if name in ("SHIPECON_NUMBER", "SHIPECON_LOGICAL") and codes[0].is_number:
                return codes[0]
            if name == "SHIPECON_NET" and all(code.certain is float for code in codes):
                return self.call(_HELPERS[name], *codes, is_number=True)._replace(certain=float)
            return self.call(self._function(name, 0), *codes, is_number=name in ("SHIPECON_NET", "SHIPECON_MATCH"))
        if name not in signatures.SIGNATURES:
            raise TooHard
        letters = signatures.arguments_of(name, len(nodes))
        given = [(letter, node) for letter, node in zip(letters, nodes, strict=True) if node.node_type() != "Omitted"]
        spoken = self._spoken
        codes = [self._argument(name, letter, node) for letter, node in given]
        if name in _CHOOSERS and (whole or self._spoken > spoken):
            raise TooHard  # it may give a reference, and a branch that is not taken must say nothing
        if len(given) < len(nodes):
            listed = ",".join("" if node.node_type() == "Omitted" else "{}" for node in nodes)
            code = self.call(partial(ask, f"{name}({listed})"), *codes)
        else:
            code = plain_call(name, codes) or self.call(
                self._function(name, len(nodes)), *codes, is_number=name in signatures.GIVE_NUMBERS
            )
        return self.call(as_rows, code) if whole and name == "INDEX" else code

    def _argument(self, name: str, letter: str, node: _Node) -> Code:
        """A cell that is certain to hold what the function takes is the same as its value."""
        if name in _TAKE and node.node_type() == "Reference" and ":" not in node.get_reference_string():
            code = self._term(node)
            if code.certain is _TAKE[name]:
                return code
        return self._term(node, letter in "ra")

    @staticmethod
    def _find_function(name: str, count: int) -> Callable[..., Any]:
        if name == "SHIPECON_EACH":
            return remembering(_each)
        if name in _HELPERS:
            return remembering(_HELPERS[name]) if name in _SEARCHES else _HELPERS[name]
        return quick(name, count)

    def _step(self) -> str:
        self._steps += 1
        return f"t{self._steps}"

    def _if(self, nodes: list[_Node], whole: bool) -> Code:
        def branch(taken: bool) -> Code:
            return self._term(nodes[2 - taken], whole) if taken or len(nodes) > 2 else self.known(False)

        test = self._term(nodes[0])
        if test.known:
            holds = operators.truth(test.value)
            return branch(holds) if isinstance(holds, bool) else self.known(holds)
        step, yes, no = self._step(), branch(True), branch(False)
        if test.certain:
            return either(f"({yes.text} if {test.text} else {no.text})", yes, no)
        read = f"({step}:={self.name(operators.truth)}({step}))"
        holds = f"({step}:={test.text}) is True or {step} is not False and {read} is True"
        text = f"({yes.text} if {holds} else {no.text} if {step} is False else {step})"
        return either(text, yes, no)._replace(certain=None)  # the test may be an error

    def _unless(self, failed: Callable[[Any], bool], first: _Node, second: _Node) -> Code:
        tried = self._term(first)
        if tried.known and not isinstance(tried.value, list):
            return self._term(second) if failed(tried.value) else tried
        if tried.certain:
            return tried
        step, other = self._step(), self._term(second)
        stands, mended = (self.name(partial(work, failed)) for work in (_stands, _mended))
        test = f"type({step}:={tried.text}) in {self.name(_NO_ERRORS)} or {stands}({step})"
        text = f"({step} if {test} else {mended}({step},{other.text}))"
        return either(text, tried, other)


def _each(name: str, pattern: str, *arguments: Any) -> Any:
    if name in QUICK and set(pattern) == {"v"}:
        result = lifted(quick(name, len(arguments)), pattern, *arguments)
    else:
        result = plain(_HELPERS["SHIPECON_EACH"](name, pattern, *arguments))
    return Fixed(result) if isinstance(result, list) else result


def _stands(failed: Callable[[Any], bool], value: Any) -> bool:
    return not (any(map(failed, flat(value))) if isinstance(value, list) else failed(value))


def _mended(failed: Callable[[Any], bool], value: Any, other: Any) -> Any:
    if not isinstance(value, list):
        return other
    return lifted(lambda element, instead: instead if failed(element) else element, "vv", value, other)


def _literal(text: str) -> Any:
    if text.startswith('"'):
        return text[1:-1].replace('""', '"')
    if text.upper() in ("TRUE", "FALSE"):
        return text.upper() == "TRUE"
    return float(text) if text[0].isdigit() else ask(text.replace("{", "{{").replace("}", "}}"))
