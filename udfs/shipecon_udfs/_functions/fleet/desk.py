"""The two lists read and estimated against each other, with all that must be said about them."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import fields
from functools import cached_property, wraps
from typing import Any

import numpy as np

from shipecon.internal import fleet, sea
from shipecon.internal.common import FloatArray, caution
from shipecon.internal.fleet import Board, Pair, Plan, Planner
from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import VALUE, Refusal, shown
from shipecon_udfs._day_zero import counting_from
from shipecon_udfs._functions.fleet import cargoes as cargo_rows
from shipecon_udfs._functions.fleet.columns import CARGOES, DAY_ZEROS, SHIPS
from shipecon_udfs._functions.fleet.dates import middle_date, settle_open_date
from shipecon_udfs._functions.fleet.headed import Headed, Listed, Row
from shipecon_udfs._functions.fleet.names import is_yes, name_cargoes, name_ships, named
from shipecon_udfs._functions.fleet.ships import ship_from
from shipecon_udfs._functions.fleet.shorthand import written_out

Rows = list[list[Any]]
NOT_CARRIED = "is committed and is NOT carried."
_NAMED_IN_A_WARNING = 4
_LIMITS = {one.name: one.max_draft for one in sea.PASSAGES if one.max_draft}
_CALLS = {"allowance_price": "EU", "euro_rate": "EU", "uk_allowance_price": "UK", "pound_rate": "UK"}


def at_the_desk(table: Callable[..., Rows]) -> Callable[..., Rows]:
    """Turns a function of a Desk into the model of a worksheet function."""

    @wraps(table)
    def model(ships: Listed, cargoes: Listed, settings: dict[str, Any], **others: Any) -> Rows:
        stated = settings["date_system"]  # LibreOffice cannot be asked while it is opening a file
        with counting_from(lambda: DAY_ZEROS[stated]) if stated else nullcontext():
            return table(Desk(ships, cargoes, settings), **others)

    return model


def warn(sentences: Sequence[str]) -> None:
    for sentence in sentences:
        caution(True, "{sentence}", sentence=sentence)


def some_of(names: Sequence[str]) -> str:
    more = len(names) - _NAMED_IN_A_WARNING
    return ", ".join(names[:_NAMED_IN_A_WARNING]) + (f" and {more} more" if more > 0 else "")


class Desk:
    def __init__(self, ships: Listed, cargoes: Listed, settings: dict[str, Any]) -> None:
        self.ships, self.cargoes = ships, cargoes
        self.settings = settings = settings | {"avoid": cargo_rows.passages_in(settings["avoid"])}
        for row in (*ships.rows, *cargoes.rows):
            row.cells = written_out(row.cells)
        name_ships(ships.rows)
        name_cargoes(cargoes.rows)
        middle = middle_date(ships.rows, cargoes.rows)
        for row in ships.rows:
            with row.listening():
                settle_open_date(row, middle)
        self.ship_rows, our_ships = _read(ships, SHIPS, lambda row: ship_from(row.name, row.values, settings, middle))
        assert middle is not None  # a ship's date was read
        self.cargo_rows, our_cargoes = _read(
            cargoes, CARGOES, lambda row: cargo_rows.cargo_from(row.name, row.values, settings, middle)
        )
        prices = fleet.Prices(**{field.name: settings[field.name] for field in fields(fleet.Prices)})
        self.board = Board(our_ships, our_cargoes, prices, list(self._barred()))
        self._doubt_ships()

    def _cargo_meant(self, ship: Row, column: str, text: str) -> Row | None:
        if (found := named(text, self.cargoes.rows)) is None:
            near = typed.nearest(text, (row.name for row in self.cargoes.rows))
            hint = f" Did you mean {near}?" if near else ""
            ship.doubts.append(f"Her {column} {shown(text)} names no cargo, so it is not kept.{hint}")
        return found

    def _barred(self) -> Iterator[Pair]:
        for ship in self.ship_rows:
            if not (text := ship.values.get("bar")):
                continue
            for name in [text] if named(text, self.cargoes.rows) else filter(str.strip, re.split("[,;]", text)):
                if self._cargo_meant(ship, "bar", name):
                    yield from ((ship.index, row.index) for row in self.cargo_rows if named(name, [row]))

    def _doubt_ships(self) -> None:
        """What is missing from a ship's row matters only where a cargo meets it."""
        board = self.board
        for row, ship in zip(self.ship_rows, board.ships, strict=True):
            can = np.flatnonzero(board.possible[row.index]).tolist()
            limits = set(board.figures["cargo_limit"][row.index, can].tolist())
            if np.isnan(ship.summer_draft):
                routes = (way.passages[board.flat((row.index, at))] for way in board.ways.values() for at in can)
                if passed := sorted({name for names in routes for name in names} & _LIMITS.keys()):
                    row.doubts.append(f"With no summer_draft, she is taken to fit {', '.join(passed)}.")
            if np.isinf(ship.grain_capacity) and np.isfinite(board.figures["stowage_factor"][row.index, can]).any():
                row.doubts.append("With no grain_capacity, her holds are taken to be big enough.")
            for limit, column in (("grain capacity", "grain_capacity"), ("draft", "summer_draft")):
                if limit in limits and "deadweight" in row.values and column not in row.values:
                    row.doubts.append(f"The standard ship's {limit} sets some of her cargoes. Give her own {column}.")

    def require_prices(self) -> None:
        """A plan without the pairs that lack a price would look right, and be wrong."""
        missing = self.board.missing_prices()
        for name, (ship, cargo) in list(missing.items())[:1]:
            pair = f"{self.ship_rows[ship].name} with {self.cargo_rows[cargo].name}"
            why = f"pays for carbon in the {_CALLS[name]}" if name in _CALLS else "burns that fuel"
            others = f", with {', '.join(list(missing)[1:])}" if len(missing) > 1 else ""
            raise Refusal(VALUE, f"{name} is needed, since {pair} {why}. Give it among the prices{others}.")

    @cached_property
    def planner(self) -> Planner:
        self.require_prices()
        pins: dict[int, int] = {}
        for ship in self.ship_rows:
            if "pin" in ship.values and (cargo := self._cargo_meant(ship, "pin", ship.values["pin"])):
                if cargo.fault:
                    why = "That cargo is not used."
                elif reason := self.board.why_no_profit((ship.index, cargo.index)):
                    why = reason.sentence
                elif cargo.index in pins.values():
                    why = "A ship above her is pinned to it."
                else:
                    pins[ship.index] = cargo.index
                    continue
                ship.doubts.append(f"Her pin to {cargo.name} is not kept. {why}")
        return Planner([cargo.committed for cargo in self.board.cargoes], pins)

    @cached_property
    def plan(self) -> Plan:
        return self.planner.best(self.board.profit)

    @cached_property
    def worth_of_cargoes(self) -> FloatArray:
        return self.planner.worth_of_cargoes(self.board.profit, self.plan)

    @cached_property
    def worth_of_ships(self) -> FloatArray:
        return self.planner.worth_of_ships(self.board.profit, self.plan)

    def why_no_ship(self, cargo: Row) -> str:
        """For a cargo that the plan leaves."""
        if cargo.fault:
            return cargo.message
        board, at = self.board, cargo.index
        if able := [row for row in self.ship_rows if np.isfinite(board.profit[row.index, at])]:
            best = max(able, key=lambda row: board.profit[row.index, at])
            if board.cargoes[at].committed:
                taken = (f"{row.name} has {self.cargo_rows[self.plan[row.index]].name}" for row in able)
                return f"Each ship that can do it is pinned, or has another committed cargo: {some_of(list(taken))}."
            if (profit := board.profit[best.index, at]) <= 0:
                return f"Every ship that can do it loses money: {best.name} the least, ${-profit:,.0f}."
            return f"{best.name} would make ${profit:,.0f}, and has {self.cargo_rows[self.plan[best.index]].name}."
        # The nearest miss: a ship that lacks only a figure, or else the one that is least late.
        nearest = max(
            self.ship_rows,
            key=lambda row: (
                board.possible[row.index, at],
                board.profit_gaps[row.index, at] == "late",
                board.figures["laycan_margin"][row.index, at],
            ),
        )
        if board.possible[:, at].any() and not board.cargoes[at].has_freight:
            return "It has no freight yet."
        reason = board.reason((nearest.index, at), board.profit_gaps[nearest.index, at])
        return f"No ship can be planned for it. The nearest is {nearest.name}. {reason.sentence}"

    def doubts(self) -> list[str]:
        """About the lists and the estimates. Rows with the same doubt share one sentence."""
        rows = [*self.ships.rows, *self.cargoes.rows]
        said = []
        for canal in fleet.CANALS:
            if count := int(self.board.without_dues(canal).sum()):
                pairs = "1 pair goes" if count == 1 else f"{count:,} pairs go"
                said.append(f"{pairs} by {canal} with no dues counted. Give {canal.lower()}_dues.")
        bad = [row for row in rows if row.fault and not row.resting]
        said += [f"{row.name} is not used. {row.message}" for row in bad[:_NAMED_IN_A_WARNING]]
        if more := [row.name for row in bad[_NAMED_IN_A_WARNING:]]:
            said.append(f"Also not used: {some_of(more)}.")
        alike = defaultdict(list)
        for row in rows:
            for doubt in () if row.fault else dict.fromkeys(row.doubts):
                alike[doubt].append(row.name)
        said += [f"{some_of(names)}: {doubt}" for doubt, names in alike.items()]
        for name, listed in (("ships", self.ships), ("cargoes", self.cargoes)):
            if listed.unused:
                said.append(f"Not used, in {name}: {some_of(listed.unused)}.")
        return said

    def plan_doubts(self) -> list[str]:
        """Those of the plan first."""
        carried = {self.cargo_rows[cargo].place for _, cargo in fleet.fixtures(self.plan)}
        left = [row for row in self.cargoes.rows if is_yes(row.cells.get("committed")) and row.place not in carried]
        return [f"{row.name} {NOT_CARRIED} {self.why_no_ship(row)}" for row in left] + self.doubts()


def _read(listed: Listed, kind: Headed, made: Callable[[Row], Any]) -> tuple[list[Row], list[Any]]:
    used: list[Row] = []
    models = []
    for row in listed.rows:
        if not row.fault:
            with row.listening():
                row.read(kind.columns)
                models.append(made(row))
                row.index = len(used)
                used.append(row)
    if not used:
        first = next((row for row in listed.rows if not row.resting), listed.rows[0])
        assert first.fault is not None
        raise Refusal(first.fault.code, f"No row of {kind.name} can be used. {first.name}: {first.message}")
    return used, models
