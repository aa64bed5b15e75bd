"""Canals, straits and capes: which ships they take, and which are used unless the user says otherwise.

The limits are from secondary sources and general knowledge, not from the authorities' notices. Drafts are in salt
water. Tides, droughts and air draft are not allowed for.
"""

from dataclasses import dataclass
from math import inf

from shipecon._spelling import words

# Beam up to, and draft: the canal takes about 1,006 square metres of midship section.
SUEZ_DRAFT_BY_BEAM = (
    (50.0, 20.1),
    (52.5, 19.1),
    (55.0, 18.3),
    (57.5, 17.5),
    (60.0, 16.7),
    (65.0, 15.4),
    (70.0, 14.3),
    (77.5, 12.2),
)

# Draft, beam and length. A larger ship takes the new locks, at a higher toll. The draft is 12.04 m in fresh water.
PANAMA_OLD_LOCKS = (11.7, 32.31, 294.0)


@dataclass(frozen=True)
class SeaPassage:
    name: str
    max_draft: float | None = None  # m
    max_beam: float | None = None
    max_length: float | None = None
    open_by_default: bool = True
    spellings: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        return "_".join(words(self.name))

    def too_big(self, draft: float | None, beam: float | None, length: float | None) -> str | None:
        """Why a ship cannot pass, if she cannot. A size that is not given stops nothing."""
        max_draft = self.max_draft
        if self.name == "Suez" and beam is not None:
            max_draft = next((deepest for widest, deepest in SUEZ_DRAFT_BY_BEAM if beam <= widest), inf)
        if self.name == "Kiel" and length is not None and length > 193:
            max_draft = 7.0
        limits = (("draft", draft, max_draft), ("beam", beam, self.max_beam), ("length", length, self.max_length))
        for size, hers, limit in limits:
            if hers is not None and limit is not None and hers > limit:
                return f"takes a {size} of {limit:g} m, and hers is {hers:g} m"
        return None


PASSAGES = (
    SeaPassage("Suez", 20.1, 77.5, 400),
    # The new locks. Their 15.24 m is in tropical fresh water, where a ship floats about 0.4 m deeper.
    SeaPassage("Panama", 14.8, 51.25, 370),
    SeaPassage("Cape of Good Hope", spellings=("Cape", "Good Hope", "COGH", "CGH")),
    SeaPassage("Cape Horn", spellings=("Horn",)),
    SeaPassage("Bab el Mandeb", spellings=("Red Sea", "Bab al Mandab", "Bab el Mandab", "Gulf of Aden")),
    SeaPassage("Hormuz"),
    SeaPassage("Gibraltar"),
    SeaPassage("Messina"),
    SeaPassage("Dardanelles"),
    SeaPassage("Bosporus", spellings=("Bosphorus", "Turkish")),
    SeaPassage("Kerch", 8),
    SeaPassage("Great Belt", 15, spellings=("Belt", "Storebaelt")),
    SeaPassage("Sound", 7.2, spellings=("Oresund", "Drogden")),
    SeaPassage("Malacca", 20, spellings=("Melaka",)),
    # It has about 20 m of water at the least. The limit is our convention, which keeps laden Capesizes out.
    SeaPassage("Sunda", 16),
    SeaPassage("Lombok"),
    SeaPassage("Torres", 12.2),
    # The St Lawrence above Montreal: 8.08 m in fresh water.
    SeaPassage("Seaway", 7.9, 23.8, 225.5, spellings=("St Lawrence Seaway",)),
    # These need a pilot, a toll or a fair tide, and most bulk carriers go round.
    SeaPassage("Kiel", 9.5, 32.5, 235, open_by_default=False),
    SeaPassage("Magellan", 21, open_by_default=False),
    SeaPassage("Kanmon", open_by_default=False),
    SeaPassage("Inland Sea", open_by_default=False, spellings=("Seto",)),
    SeaPassage("Hainan", open_by_default=False, spellings=("Qiongzhou",)),
    SeaPassage("Visayan Sea", open_by_default=False),
    SeaPassage("Bonifacio", open_by_default=False),
    SeaPassage("Pentland", open_by_default=False),
    SeaPassage("Belle Isle", open_by_default=False),
)
CLOSED_BY_DEFAULT = frozenset(passage.name for passage in PASSAGES if not passage.open_by_default)
# Those that a desk closes for any ship, for war risk or tolls. The voyage estimate's table of routes allows for them.
SWITCHES = ("Suez", "Panama", "Bab el Mandeb", "Hormuz")


def too_small_for(draft: float | None = None, beam: float | None = None, length: float | None = None) -> dict[str, str]:
    """The passages that a ship of this size, in metres, cannot use, each with the reason.

    >>> too_small_for(draft=7.5)
    {'Sound': 'takes a draft of 7.2 m, and hers is 7.5 m'}
    """
    return {passage.name: why for passage in PASSAGES if (why := passage.too_big(draft, beam, length))}
