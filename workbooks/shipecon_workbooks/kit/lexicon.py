"""Many spellings packed into one cell, as |santosbr:201|santosbrazil:201|, so that they cost the file little."""

from collections.abc import Mapping

from shipecon_workbooks.kit.own_words import substituted

_DIGITS = 3


def packed(places: Mapping[str, int]) -> str:
    if max(places.values(), default=0) >= 10**_DIGITS:
        raise ValueError("a place does not fit the lexicon")
    return "|" + "".join(f"{key}:{place:0{_DIGITS}}|" for key, place in sorted(places.items()))


def place_in(lexicon: object, key: object) -> str:
    """A formula for the key's place, or 0."""
    return f'IFERROR(VALUE(MID({lexicon},FIND("|"&{key}&":",{lexicon})+LEN({key})+2,{_DIGITS})),0)'


def without(text: object, *words: str) -> str:
    """A formula for the text with each of these taken out in turn."""
    return substituted(text, dict.fromkeys(words, ""))
