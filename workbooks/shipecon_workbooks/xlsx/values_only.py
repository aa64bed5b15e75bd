"""A copy of a workbook for someone without the add-in: every stored value and chart, and no formula."""

import re

from shipecon_workbooks.xlsx import package
from shipecon_workbooks.xlsx.areas import Area
from shipecon_workbooks.xlsx.document import Document

# Only formulas and macros need these, and a link would give away the path of the sender's folder.
_DROPPED = re.compile(r"xl/(calcChain\.xml|externalLinks/.*|(_rels/)?vba.*)")
_PLAIN_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"


def values_only(data: bytes, label: str) -> bytes:
    """The values are those that the file holds: nothing is calculated again."""
    document = Document(data, label)
    for sheet in document.sheets.values():
        for cell in sheet.cells.values():
            _remove(cell.findall("{*}f"))
            cell.attrib.pop("cm", None)  # marks a formula that spills
    _remove(document.root.findall("{*}externalReferences"))
    _remove(
        [element for element in document.root.iter("{*}AlternateContent") if element.find(".//{*}absPath") is not None]
    )
    for names in document.root.findall("{*}definedNames"):
        _remove([name for name in names if "[" in (name.text or "") and not Area.parse(name.text)])
        _remove([] if len(names) else [names])

    parts = {name: xml for name, xml in document.current_parts().items() if not _DROPPED.fullmatch(name)}
    parts[document.main_part] = package.serialise(document.root)
    for name in parts:
        if name.startswith("xl/tables/") and name.endswith(".xml"):
            table = package.parse(parts[name])
            _remove(list(table.iter("{*}calculatedColumnFormula", "{*}totalsRowFormula")))
            for column in table.iter("{*}tableColumn"):
                column.attrib.pop("totalsRowFunction", None)
            parts[name] = package.serialise(table)
    return package.pack(parts | _listings(parts, document.main_part))


def _listings(parts: dict[str, bytes], main_part: str) -> dict[str, bytes]:
    """The two lists of parts, without those that were dropped."""
    links_part = main_part.replace("xl/", "xl/_rels/") + ".rels"
    targets = package.relationships(parts, main_part)
    links, types = package.parse(parts[links_part]), package.parse(parts["[Content_Types].xml"])
    _remove([link for link in links if _DROPPED.fullmatch(targets[link.get("Id")][1])])
    _remove([kind for kind in types if _DROPPED.fullmatch(kind.get("PartName", "/")[1:])])
    _remove([kind for kind in types if "vbaProject" in kind.get("ContentType")])
    for element in types:
        if element.get("PartName") == f"/{main_part}":
            element.set("ContentType", _PLAIN_WORKBOOK)
    return {links_part: package.serialise(links), "[Content_Types].xml": package.serialise(types)}


def _remove(elements: list[package.Element]) -> None:
    for element in elements:
        element.getparent().remove(element)
