"""Puts the add-in's files into a LibreOffice profile and takes them out, leaving the user's macros alone."""

import re
import shutil
import sys
from pathlib import Path

from lxml import etree

from shipecon_addin.errors import SetupError
from shipecon_addin.libreoffice import basic, program
from shipecon_workbooks.internal import files
from shipecon_workbooks.internal.files import write_whole

_SCRIPT = "http://openoffice.org/2000/script"
_LIBRARY = "http://openoffice.org/2000/library"
_MACROS_OFF = re.compile(rb'"DisableMacrosExecution"[^>]*><value>true')


class Profile:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._own = folder / "user" / "shipecon"
        self._python = self._own / "python.txt"
        # Cells find functions only in the Standard library, the one that is always loaded.
        self._listing = folder / "user" / "basic" / "Standard" / "script.xlb"
        self._modules = {name: self._listing.with_name(f"{name}.xba") for name in basic.MODULES}

    def has_add_in(self) -> bool:
        return any(map(Path.exists, self._modules.values())) or self._own.exists()

    def is_current(self) -> bool:
        """By content, since LibreOffice writes the files again in its own way when the user saves a macro."""
        try:
            listed = {element.get(f"{{{_LIBRARY}}}name") for element in files.parse(self._listing.read_bytes())}
            found = {name: (files.parse(path.read_bytes()).text or "").strip() for name, path in self._modules.items()}
            python = self._python.read_text(encoding="ascii")
        except (OSError, ValueError, etree.XMLSyntaxError):
            return False
        wanted = {name: source.strip() for name, source in basic.modules().items()}
        return listed >= wanted.keys() and found == wanted and python == _python_url()

    def forbids_macros(self) -> bool:
        settings = self.folder / "user" / "registrymodifications.xcu"
        return settings.exists() and _MACROS_OFF.search(settings.read_bytes()) is not None

    def add(self) -> None:
        if not self._listing.exists():
            program.run(self.folder, "--terminate_after_init")  # its first start would overwrite the listing
        listing = self._listing_without_ours()
        try:
            self._own.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise SetupError(f"Cannot write in {self._own}: {error.strerror}.") from None
        write_whole(self._python, _python_url().encode(), overwrite=True)
        for name, source in basic.modules().items():
            attributes = {f"{{{_SCRIPT}}}name": name, f"{{{_SCRIPT}}}language": "StarBasic"}
            module = etree.Element(f"{{{_SCRIPT}}}module", attributes, nsmap={"script": _SCRIPT})
            module.text = source
            write_whole(self._modules[name], files.serialise(module), overwrite=True)
            etree.SubElement(listing, f"{{{_LIBRARY}}}element", {f"{{{_LIBRARY}}}name": name})
        write_whole(self._listing, files.serialise(listing), overwrite=True)

    def remove(self) -> None:
        if self._listing.exists():
            write_whole(self._listing, files.serialise(self._listing_without_ours()), overwrite=True)
        for path in self._modules.values():
            path.unlink(missing_ok=True)
        shutil.rmtree(self._own, ignore_errors=True)

    def _listing_without_ours(self) -> files.Element:
        try:
            listing = files.parse(self._listing.read_bytes())
        except (OSError, etree.XMLSyntaxError):
            raise SetupError(
                f"LibreOffice's list of macros, {self._listing}, is missing or damaged. "
                "Start LibreOffice once, close it, and try again."
            ) from None
        if listing.get(f"{{{_LIBRARY}}}passwordprotected") == "true":
            raise SetupError("My Macros > Standard in LibreOffice has a password. Remove it and try again.")
        listing[:] = [element for element in listing if element.get(f"{{{_LIBRARY}}}name") not in basic.MODULES]
        return listing


def _python_url() -> str:
    """A URL is plain ASCII with no spaces, whatever the user's folder is called."""
    python = Path(sys.executable)
    if python.parent.name == "bin" and (python.parent.parent / "pyvenv.cfg").exists():
        python = python.with_name("python")  # one environment answers to several names
    return python.as_uri()
