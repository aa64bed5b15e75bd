"""The ports that the estimate lists. `data/` is written from the gazetteer and the router by a tool."""

import csv
from functools import cache
from pathlib import Path

from shipecon.internal import sea

DATA = Path(__file__).with_name("data")


def _rows(name: str) -> list[dict[str, str]]:
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def ports() -> list[dict[str, str]]:
    return sorted(_rows("ports.csv"), key=lambda port: port["name"].lower())


def neighbours() -> list[tuple[str, str]]:
    """The router's other bulk ports, each with a listed port close by. They are only ever suggested."""
    return [(row["name"], row["nearest"]) for row in _rows("neighbours.csv")]


@cache
def spellings() -> list[tuple[str, int]]:
    """Those that the Ports sheet shows, each with its port's number there."""
    return [
        (spelling, number)
        for number, port in enumerate(ports(), 1)
        for spelling in filter(None, (port["name"], *port["aliases"].split(";"), _short(port["name"])))
    ]


def _short(name: str) -> str:
    return "Pt " + name.removeprefix("Port ") if name.startswith("Port ") else ""


@cache
def _shown() -> frozenset[str]:
    return frozenset(spelling.casefold() for spelling, _ in spellings())


def listed_name(text: str) -> str | None:
    """A spelling that the sheet knows for the port that the gazetteer takes this for, if the sheet lists it."""
    if text.casefold() in _shown():
        return text
    port = sea.understood(text).port
    return sea.find_port(text).name if port and port.rank == "main" else None
