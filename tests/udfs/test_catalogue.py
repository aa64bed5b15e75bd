"""What holds for every function, present and future."""

import re
from pathlib import Path

import pytest

import shipecon_udfs
from books import write_book
from shipecon_addin.vba_names import in_vba
from shipecon_udfs import _help, _reference
from shipecon_udfs._catalogue import MOST_ARGUMENTS, catalogue
from shipecon_udfs._parameters import Number
from shipecon_udfs._reading.text import key

FUNCTIONS = pytest.mark.parametrize("function", catalogue().values(), ids=catalogue())
EXAMPLES = pytest.mark.parametrize(
    ("function", "example"),
    [
        pytest.param(function, example, id=name)
        for name, function in catalogue().items()
        for example in function.examples
    ],
)
# MS-VBAL 3.3.5.2, and xlwings' own "caller".
RESERVED_IN_VBA = """abs addressof and any array as attribute boolean byref byte byval call caller case cbool cbyte ccur
cdate cdbl cdec cdecl cint circle clng close const csng cstr currency cvar cverr date debug decimal declare dim do
doevents double each else elseif empty end endif enum eqv erase event exit false fix for friend function get global
gosub goto if imp implements in input int integer is lbound len lenb let like lock long longlong longptr loop lset me
mod new next not nothing null on open option optional or paramarray preserve print private pset public put raiseevent
redim rem resume return rset scale seek select set sgn shared single spc static stop string sub tab then to true type
typeof ubound unlock until variant wend while with withevents write xor"""


def expected(example):
    return (
        example.expected
        if isinstance(example.expected, str)
        else pytest.approx(example.expected, abs=example.tolerance)
    )


def picked(result, example):
    if example.at is None:
        return result
    rows = result if isinstance(result[0], list) else [result]  # xlwings flattens a single row
    return rows[example.at[0] - 1][example.at[1] - 1]


@EXAMPLES
def test_examples_hold_in_python(function, example):
    assert picked(getattr(shipecon_udfs, function.name)(*example.arguments), example) == expected(example)


@EXAMPLES
def test_examples_hold_through_xlwings(xlwings_path, function, example):
    assert picked(xlwings_path.call(function.name, *example.arguments), example) == expected(example)


@EXAMPLES
def test_examples_hold_as_formulas(shipecon, function, example):
    status, output, _ = shipecon("eval", _help.example_formula(function, example))
    assert status == 0
    assert (output.strip() if isinstance(example.expected, str) else float(output)) == expected(example)


def test_examples_hold_in_libreoffice(libreoffice, tmp_path):
    cases = [(function, example) for function in catalogue().values() for example in function.examples]
    formulas = {f"A{row}": _help.example_formula(*case) for row, case in enumerate(cases, 1)}
    libreoffice.open(write_book(tmp_path / "examples.xlsx", formulas), recalculate=False)
    for (cell, formula), (_, example) in zip(formulas.items(), cases, strict=True):
        assert libreoffice.get(cell) == expected(example), formula


@FUNCTIONS
def test_names_and_help_suit_excel(function):
    names = [parameter.name for parameter in function.parameters]
    assert re.fullmatch("[A-Z]+(_[A-Z0-9]+)+", function.name)  # the underscore keeps it from being a cell
    assert all(re.fullmatch("[a-z][a-z0-9_]*", name) for name in names)
    assert not {*RESERVED_IN_VBA.split(), function.name.lower()} & set(map(in_vba, names))
    assert len(",".join(names)) <= 255
    assert len(names) <= MOST_ARGUMENTS or function.name == "SHIPECON_WHY"
    for text in (function.summary, *map(_help.argument_help, function.parameters)):
        # VBA source is in the machine's own code page, so only ASCII is safe.
        assert len(text) <= 255 and text.isascii(), text
    assert function.examples or function.name == "SHIPECON_VERSION"


@FUNCTIONS
def test_declarations_are_sound(function):
    required = [parameter.required for parameter in function.parameters]
    assert required == sorted(required, reverse=True)
    assert not any(setting.required for setting in function.settings)
    assert len({key(setting.name) for setting in function.settings}) == len(function.settings)
    for declared in (*function.parameters, *function.settings):
        if isinstance(declared, Number) and not declared.required and declared.default is not None:
            assert declared.allows(declared.default), declared.name


@pytest.mark.parametrize(
    "function", [function for function in catalogue().values() if function.settings], ids=lambda item: item.name
)
def test_the_table_of_defaults_changes_nothing(function):
    defaults = [row[:2] for row in shipecon_udfs.SHIPECON_SETTINGS(function.name)]
    given = dict(
        zip((parameter.name for parameter in function.parameters), function.examples[0].arguments, strict=False)
    )
    own = given.pop("settings", None) or []
    merged = list((dict(defaults) | dict(own)).items())
    assert function(**given, settings=merged) == function(**given, settings=own)


def test_the_reference_pages_are_current():
    folder = Path(__file__).parents[2] / "docs" / "functions"
    written = {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.md")}
    assert written == _reference.pages(), "run python tools/generate.py"
