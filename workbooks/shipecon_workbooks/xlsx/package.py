"""An .xlsx file as the zip of XML parts that it is."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lxml import etree

from shipecon_workbooks.errors import WorkbookError

Element = Any  # lxml's, which has no type information

MAX_FILE_BYTES = 50 * 2**20
MAX_UNPACKED_BYTES = 300 * 2**20
_OLD_OR_ENCRYPTED = b"\xd0\xcf\x11\xe0"


def read_file(path: Path) -> bytes:
    if (lock := re.fullmatch(r"~\$(.+)|\.~lock\.(.+)#", path.name)) and _is_tiny(path):
        raise WorkbookError(
            f"{path.name} is only the lock file that {'Excel' if lock[1] else 'LibreOffice'} keeps beside a workbook "
            f"while it is open. Give {lock[1] or lock[2]} itself."
        )
    try:
        if path.is_dir():
            raise WorkbookError(f"{path} is a folder. Name a file in it.")
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise WorkbookError(f"There is no file {path}.") from None
    except PermissionError:
        raise WorkbookError(f"{path} is locked by another program, or you may not read it.") from None
    except OSError as error:
        raise WorkbookError(f"Cannot read {path}: {error.strerror}.") from None
    if len(data) > MAX_FILE_BYTES:
        raise WorkbookError(f"{path} is over the limit of {MAX_FILE_BYTES // 2**20} MB.")
    return data


def _is_tiny(path: Path) -> bool:
    """A lock file holds little more than its owner's name."""
    try:
        return path.stat().st_size < 1_000
    except OSError:
        return False


def is_workbook(data: bytes) -> bool:
    """Whether it begins as some kind of workbook does, and so is not text."""
    return data.startswith((b"PK\x03\x04", _OLD_OR_ENCRYPTED))


def unpack(data: bytes, label: str) -> dict[str, bytes]:
    if not data:
        raise WorkbookError(f"{label} is empty, so get a fresh copy.")
    if data.startswith(_OLD_OR_ENCRYPTED):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise WorkbookError(f"{label} has a password to open, so save a copy without one.")
        raise WorkbookError(f"{label} is in the old .xls format, so save it as .xlsx first.")
    if not data.startswith(b"PK"):
        raise WorkbookError(f"{label} is not an .xlsx workbook.")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise WorkbookError(f"{label} unpacks to over the limit of {MAX_UNPACKED_BYTES // 2**20} MB.")
            return {entry.filename: archive.read(entry) for entry in archive.infolist()}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise WorkbookError(f"{label} is damaged or cut short, so get a fresh copy.") from None


def pack(parts: Mapping[str, bytes]) -> bytes:
    """The same parts always give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def parse(data: bytes) -> Element:
    return etree.fromstring(data, etree.XMLParser(resolve_entities=False, no_network=True))


def serialise(root: Element) -> bytes:
    return bytes(etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True))


def sibling_tag(element: Element, name: str) -> str:
    """A tag in the element's own namespace, which differs between ordinary and strict files."""
    return f"{{{etree.QName(element).namespace}}}{name}"


def relationships(parts: Mapping[str, bytes], part: str) -> dict[str, tuple[str, str]]:
    """What a part links to: by id, the last word of the link's type and the target part's name."""
    folder, name = posixpath.split(part)
    listing = parts.get(posixpath.join(folder, "_rels", f"{name}.rels"))
    return {
        link.get("Id"): (
            link.get("Type").rpartition("/")[2],
            posixpath.normpath(posixpath.join("/", folder, link.get("Target"))).lstrip("/"),
        )
        for link in (parse(listing).iterfind("{*}Relationship") if listing else ())
    }
