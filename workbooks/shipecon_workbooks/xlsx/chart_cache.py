"""A chart keeps its own copy of its points, which previews show. This brings that copy up to date."""

from collections.abc import Callable

from lxml import etree

from shipecon_udfs.internal.calls import Cell, CellError
from shipecon_workbooks.xlsx import package
from shipecon_workbooks.xlsx.areas import Area
from shipecon_workbooks.xlsx.sheet import xml_text


def refreshed(chart: bytes, cells_of: Callable[[Area], list[Cell] | None]) -> bytes:
    root = package.parse(chart)
    for reference in root.iter("{*}numRef", "{*}strRef"):
        area = Area.parse(reference.findtext("{*}f") or "")
        cells = cells_of(area) if area else None
        if cells is not None:
            _fill(reference, cells)
    return package.serialise(root)


def _fill(reference: package.Element, cells: list[Cell]) -> None:
    def add(parent: package.Element, name: str, **attributes: str) -> package.Element:
        return etree.SubElement(parent, package.sibling_tag(reference, name), attributes)

    numeric = reference.tag.endswith("numRef")
    name = "numCache" if numeric else "strCache"
    cache = reference.find(f"{{*}}{name}")
    if cache is None:
        cache = add(reference, name)
        reference.insert(1, cache)
    cache[:] = cache.findall("{*}formatCode")
    add(cache, "ptCount", val=str(len(cells)))
    for index, cell in enumerate(cells):
        if cell is None or isinstance(cell, CellError) or (numeric and isinstance(cell, str)):
            continue
        text = xml_text(cell) if isinstance(cell, str) else f"{cell:.15g}"
        add(add(cache, "pt", idx=str(index)), "v").text = text
