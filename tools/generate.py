"""Rebuilds the files that come from the source: the templates and the function reference.

python tools/generate.py [TEMPLATE ...]
"""

import sys
from pathlib import Path

from shipecon_udfs._reference import pages
from shipecon_workbooks import library
from shipecon_workbooks.build import build

ROOT = Path(__file__).resolve().parent.parent

if __name__ == "__main__":
    for name in sys.argv[1:] or library.names():
        library.built_file(name).write_bytes(build(name))
        if name in library.blank_names():
            library.built_file(name, blank=True).write_bytes(build(name, blank=True))
    for name, text in pages().items():
        (ROOT / "docs" / "functions" / name).write_text(text, encoding="utf-8", newline="\n")
