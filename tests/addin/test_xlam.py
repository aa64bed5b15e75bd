"""The built file, read back by other people's tools."""

import re
import zipfile

import pytest
from lxml import etree
from oletools.olevba import VBA_Parser
from pyopenvba import ExcelFile
from pyopenvba.interpreter import parse_module
from pyvbaanalysis import analyze_module, analyze_office_file
from pyvbaanalysis.lexer.keyword_table import RESERVED_IDENTIFIERS

from shipecon_addin.excel import sources
from shipecon_addin.vba_names import in_vba
from shipecon_udfs._catalogue import SUBJECTS, catalogue
from shipecon_workbooks import library


@pytest.fixture(scope="module")
def read_back(xlam):
    parser = VBA_Parser(str(xlam))
    yield {file_name.partition(".")[0]: code for _, _, file_name, code in parser.extract_macros()}
    parser.close()


def test_oletools_reads_every_module_back_unchanged(xlam, read_back):
    for name, source in sources.modules().items():
        assert source.strip() in read_back[name]
    assert set(read_back) == {*sources.modules(), "Sheet1"}
    with ExcelFile(xlam) as file:
        assert file.validate() == []


def test_the_vba_parses_and_keeps_to_vbas_limits(read_back):
    for name in sources.modules():
        source = read_back[name]
        # The parser knows neither of these two forms.
        assert parse_module(re.sub(r"(?m)^Attribute .*\n|WithEvents ", "", source)).procedures
        assert source.isascii() and "Option Explicit" in source and "{{" not in source
        assert max(map(len, source.splitlines())) <= 1_023


def test_a_static_analyser_finds_nothing_that_would_not_compile(xlam):
    found = analyze_office_file(str(xlam))
    assert set(found) >= set(sources.modules())
    assert [f"{module}: {item.message}" for module, problems in found.items() for item in problems] == []
    assert analyze_module("Function F(Optional date As Variant)\nEnd Function\n")  # it does find such things


def test_no_reserved_word_can_become_an_arguments_name():
    words = [word for word in RESERVED_IDENTIFIERS if not word.startswith(("def", "vb_", "lineinput"))]
    assert [word for word in words if in_vba(word) == word] == []


def test_the_file_names_shipecon_and_nobody_else(xlam):
    with zipfile.ZipFile(xlam) as archive:
        properties = {
            etree.QName(item).localname: item.text for item in etree.fromstring(archive.read("docProps/core.xml"))
        }
    assert properties.pop("description").startswith("Ship economics")
    assert properties == {"title": "shipecon", "creator": "shipecon"}


def test_the_days_jobs_come_first_in_the_menus():
    menus = {
        menu.get("id"): [item.get("label") for item in menu] for menu in etree.XML(sources.ribbon()).iter("{*}menu")
    }
    assert all(subject.startswith(SUBJECTS) for subject in menus["shipeconHelp"]), "give it a place in SUBJECTS"
    for menu, order in {
        "shipeconHelp": [
            "Voyage",
            "Sea distances",
            "Fleet",
            "Speed",
            "Laytime",
            "Emissions",
            "Ship economics",
            "Ship design",
            "Manoeuvring",
            "Help",
        ],
        "shipeconNew": [
            "Voyage estimate",
            "Sea distance",
            "Fleet",
            "Economic speed",
            "Laytime",
            "Ship design",
            "Examples",
            "Self check",
        ],
    }.items():
        assert [label for label in menus[menu] if label in order] == order


def test_only_the_worksheet_functions_show_in_excel(read_back):
    shown = [code for name, code in read_back.items() if name.startswith("Shipecon") and "Option Private" not in code]
    assert re.findall(r"Public (?:Function|Sub) (\w+)", "".join(shown)) == list(catalogue())


def test_no_two_modules_share_a_public_name(read_back):
    names = [name.lower() for code in read_back.values() for name in re.findall(r"Public \w+ (\w+)", code)]
    assert len(names) == len(set(names))


def test_both_kinds_of_excel_get_their_dll_and_pointers(read_back):
    declares = re.findall("(?m)^Private Declare.*", read_back["ShipeconWindows"])
    assert all("PtrSafe" in line for line in declares)
    assert re.findall(r'Lib "(xlwings.*?)"', "\n".join(declares)) == ["xlwings64-0.37.8.dll", "xlwings32-0.37.8.dll"]


def test_every_ribbon_button_leads_somewhere(xlam, read_back):
    with zipfile.ZipFile(xlam) as archive:
        assert b'Target="customUI/customUI.xml"' in archive.read("_rels/.rels")
        assert b'Extension="xml"' in archive.read("[Content_Types].xml")
        ribbon = etree.fromstring(archive.read("customUI/customUI.xml"))
    identifiers = ribbon.xpath("//@id")
    assert len(identifiers) == len(set(identifiers))
    tags = {button.get("tag") for button in ribbon.iter("{*}button")}
    assert {tag.split()[0] for tag in tags} == set(re.findall(r'Case "(\w+)"', read_back["ShipeconRibbon"]))
    assert {f"new {name}" for name in library.names()} | {f"help {name}" for name in catalogue()} <= tags
    assert set(ribbon.xpath("//@onAction")) == {"ShipeconButton"}
