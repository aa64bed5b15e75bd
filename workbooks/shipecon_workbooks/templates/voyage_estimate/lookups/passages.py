"""The canals and straits that a ship's size can close, and their limits on the Factors sheet."""

from shipecon.internal import sea
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import at

PASSAGES = {passage.name: passage for passage in sea.PASSAGES if passage.open_by_default and passage.max_draft}
_ANY_BEAM = 999


def lay_out(rows: Rows) -> None:
    rows.section("Passages: the largest ship, in salt water", list(PASSAGES))
    rows.each("most_draft", "Draft", [passage.max_draft for passage in PASSAGES.values()], "m", style.GENERAL)
    rows.each(
        "most_beam",
        "Beam",
        [passage.max_beam or _ANY_BEAM for passage in PASSAGES.values()],
        "m",
        f'[={_ANY_BEAM}]"any";General',
    )
    beams, drafts = zip(*sea.SUEZ_DRAFT_BY_BEAM, strict=True)
    rows.section("Suez: draft for a beam of up to", beams)
    rows.key_heads("suez_beams")
    rows.each("suez_drafts", "Draft", drafts, "m", style.GENERAL)
    step = f"MIN(COLUMNS({at.suez_beams.all}),1+SUMPRODUCT(({at.suez_beams.all}<{at.used_beam})*1))"
    rows.single("suez_draft", "For her beam", f"=INDEX({at.suez_drafts.all},{step})", "m", style.GENERAL)


def too_big(name: str) -> str:
    """A formula for whether she cannot pass, on the leg in its column."""
    place = list(PASSAGES).index(name) + 1
    deepest = at.suez_draft if name == "Suez" else at.most_draft[place]
    return f"OR({at.draft}>{deepest},{at.used_beam}>{at.most_beam[place]})"
