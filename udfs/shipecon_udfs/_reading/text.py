"""Text as it is compared, and the nearest name to one that is not known."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

LONGEST_CELL = 200  # characters, in a cell that is read as a figure, a date, terms or a name on record
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "—": "-", "‐": "-", "‑": "-", "’": "'", "‘": "'", "〜": "~", "\u200b": None, "\ufeff": None}
)


def tidy(text: str) -> str:
    """Full-width and typographic forms as plain ones, with no space at the ends."""
    return (text if text.isascii() else unicodedata.normalize("NFKC", text).translate(_SIGNS)).strip()


def plain(text: str) -> str:
    """Tidy, in lower case and with single spaces. Text over the limit gives nothing, so no reader takes it."""
    if len(text) > LONGEST_CELL:
        return ""
    if not text.isascii():  # tidying would turn 2² into 22, but m³ is a unit
        text = re.sub("(?<=[mM])³", "3", text)
        text = "".join("?" if sign.isnumeric() and not sign.isdecimal() else sign for sign in text)
    return " ".join(tidy(text).lower().split())


def key(name: str) -> str:
    """A name with its case, spaces, hyphens and underscores set aside."""
    return re.sub(r"[\s_\-]+", "", tidy(name)).casefold()


def nearest(name: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """The known name most like this one, or nothing."""
    by_key = {key(candidate): candidate for candidate in known}
    wanted = key(name[:LONGEST_CELL])[:80]
    near = difflib.get_close_matches(wanted, by_key, n=1) or [spelt for spelt in by_key if wanted and wanted in spelt]
    near = near or difflib.get_close_matches(wanted, by_key, n=1, cutoff=likeness)
    return by_key[near[0]] if near else ""


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, and all of them when they are few."""
    known = list(known)
    listed = ", ".join(known)
    if len(listed) > 110:
        return f"Did you mean {nearest(name, known, likeness=0)}?"
    near = nearest(name, known)
    return f"Did you mean {near}? The choices are {listed}." if near else f"Use one of {listed}."
