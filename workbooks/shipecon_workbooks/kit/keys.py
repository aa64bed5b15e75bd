"""Keys for use in f-strings, where a formula is written once for several families of rows.

    own = Keys("laden")
    f"=MIN({own.top},{own.speeds[1]},{at.needed})"  # "=MIN({laden_top},{laden_speeds[1]},{needed})"

`formulas` says what the keys stand for.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Key:
    name: str

    def __str__(self) -> str:
        return "{" + self.name + "}"

    def __getitem__(self, case: int) -> str:
        return str(Key(f"{self.name}[{case}]"))

    def _part(self, part: str) -> str:
        return str(Key(f"{self.name}.{part}"))

    @property
    def all(self) -> str:
        return self._part("all")

    @property
    def before(self) -> str:
        return self._part("before")

    @property
    def after(self) -> str:
        return self._part("after")

    @property
    def total(self) -> str:
        return self._part("total")


class Keys:
    """The keys that begin with one word. `keys.top` and `keys("top")` are the same; the call joins its parts."""

    def __init__(self, family: str = "") -> None:
        self._family = [family] if family else []

    def __call__(self, *parts: str | int) -> Key:
        return Key("_".join(map(str, (*self._family, *parts))))

    def __getattr__(self, name: str) -> Key:
        return self(name)


at = Keys()  # those of no family
