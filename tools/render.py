"""Shows a workbook as its users will see it: one PNG for each printed page. Needs pdftoppm.

python tools/render.py BOOK.xlsx FOLDER [--all]

--all adds the sheets that are not for printing.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

from shipecon_addin.libreoffice import program
from shipecon_addin.libreoffice.profile import Profile
from shipecon_workbooks.kit.template import NOTHING_TO_PRINT
from shipecon_workbooks.xlsx import package

if __name__ == "__main__":
    book, folder = map(Path, sys.argv[1:3])
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        if "--all" in sys.argv:
            parts = package.unpack(book.read_bytes(), book.name)
            empty_area = f"<definedName [^>]*>[^<]*{re.escape(NOTHING_TO_PRINT)}</definedName>".encode()
            parts["xl/workbook.xml"] = re.sub(empty_area, b"", parts["xl/workbook.xml"])
            book = Path(scratch, book.name)
            book.write_bytes(package.pack(parts))
        profile = Profile(Path(scratch, "profile"))
        profile.add()
        program.run(profile.folder, "--convert-to", "pdf", "--outdir", scratch, str(book))
        printed = Path(scratch, f"{book.stem}.pdf")
        subprocess.run(["pdftoppm", "-png", "-r", "130", printed, folder / book.stem], check=True)
    print(*sorted(folder.glob(f"{book.stem}-*.png")), sep="\n")
