"""Builds shipecon.xlam without Excel, from pyOpenVBA's blank add-in. Excel compiles its source on loading."""

import tempfile
from pathlib import Path

from lxml import etree
from pyopenvba import ExcelFile

import shipecon
from shipecon_addin.excel import contract, sources
from shipecon_workbooks.internal import files

_PROPERTIES_PART = "docProps/core.xml"
_RIBBON_PART = "customUI/customUI.xml"
_RIBBON_LINK = "http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"


def build() -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, contract.ADD_IN)
        with ExcelFile.create_new(path) as add_in:
            for name, source in sources.modules().items():
                if name in add_in.module_names():
                    add_in.set_module(name, source)
                else:
                    add_in.vba_project().add_module(name, source)
            add_in.vba_project().delete_module("Module1")
            add_in.save()
        parts = files.unpack(path.read_bytes(), contract.ADD_IN)
    links = files.parse(parts["_rels/.rels"])
    link = {"Id": "shipeconRibbon", "Type": _RIBBON_LINK, "Target": _RIBBON_PART}
    etree.SubElement(links, files.sibling_tag(links, "Relationship"), link)
    parts[_PROPERTIES_PART] = _own_properties(parts[_PROPERTIES_PART])
    return files.pack(parts | {"_rels/.rels": files.serialise(links), _RIBBON_PART: sources.ribbon()})


def _own_properties(blanks: bytes) -> bytes:
    """In place of the blank add-in's author and dates. Excel's list of add-ins shows the title and description."""
    root = files.parse(blanks)
    root[:] = []
    description = f"Ship economics as worksheet functions. Version {shipecon.__version__}."
    for name, text in {"title": "shipecon", "creator": "shipecon", "description": description}.items():
        etree.SubElement(root, f"{{{root.nsmap['dc']}}}{name}").text = text
    return files.serialise(root)


def is_current(path: Path) -> bool:
    """Whether the file holds the VBA that this version would build."""
    try:
        with ExcelFile(path) as add_in:
            held = add_in.vba_modules()
    except Exception:  # whatever is wrong with the file, it is not the current add-in
        return False
    return all(source.strip() in held.get(name, "") for name, source in sources.modules().items())
