"""The inputs on the Laytime sheet: the charter party's terms, and a column for each port."""

from dataclasses import replace

from shipecon_udfs.internal import laytime as declared
from shipecon_udfs.internal.parameters import REQUIRED, Choice, Flag, Number, Parameter, Text
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.laytime import example
from shipecon_workbooks.xlsx.areas import address

WIDTHS = [27, 19, 19, 19, 19, 12, 2, 17, 14, 11, 10]
PORT_COLUMNS = "BCDE"
PORTS = range(1, len(PORT_COLUMNS) + 1)

_SETTING = {one.name: one for one in (declared.DEMURRAGE_RATE, *declared.SETTINGS)}
_COLUMN = {one.name: one for one in declared.PORTS.columns}
_PARTIES = {"vessel": "Vessel", "owners": "Owners", "charterers": "Charterers", "charter_party": "Charter party dated"}
_MONEY = {
    "demurrage_rate": "Demurrage",
    "despatch_rate": "Despatch (blank: half)",
    "despatch_on": "Despatch on",
    "commission": "Commission",
    "reversible": "Reversible",
}
_TIERS = {
    "second_rate_after": "Second rate, after",
    "second_rate": "Second rate",
    "third_rate_after": "Third rate, after",
    "third_rate": "Third rate",
}
_RARE = {"turn_time_on_demurrage": "Turn time counts on demurrage", "round_to_minute": "Round to the minute"}
_CONVENTIONS = ("despatch_on", "reversible", *_RARE)
SETTINGS = [name for name in (*_MONEY, *_TIERS, *_RARE, "date_order") if name != "demurrage_rate"]

_PORT_ROWS = {
    "name": "Port",
    "cargo": "Cargo",
    "rate": "Rate",
    "allowed_days": "or fixed laytime",
    "terms": "Terms",
    "turn_hours": "Turn time",
    "notice": "Notice of readiness",
    "notice_time": "  time, if not with the date",
    "completed": "Completed",
    "completed_time": "  time, if not with the date",
}
_CLAUSE_ROWS = {
    "weekend_from": "Weekend from",
    "weekend_to": "Weekend to",
    "notice_by": "Noon rule: notice by",
    "afternoon_start": "  starts time at",
    "morning_start": "  or next working day at",
    "sooner_commenced": "Starts sooner if work does",
    "commenced": "Work commenced",
    "commenced_time": "  time, if not with the date",
    "laydays": "Not before laydays",
}
PORT_FIELDS = [*_PORT_ROWS, *_CLAUSE_ROWS]
_HINTS = {
    "notice_time": "as 0830",
    "weekend_from": "as Fri 17:00",
    "weekend_to": "as Mon 08:00",
    "notice_by": "as 12:00",
    **{name: f"blank: {_SETTING[name].default}" for name in ("afternoon_start", "morning_start")},
}


def as_typed(parameter: Parameter) -> Parameter:
    """Times go in text cells, so that the spreadsheet neither drops 0830's zero nor guesses at 03/04/27."""
    if isinstance(parameter, Number | Choice | Flag | Text):
        return parameter.but(default=None)
    return Text(parameter.name, "", f"{parameter.help}. Give {parameter.wanted()}", default=None)


def lay_out(page: Page) -> None:
    page.fit_one_page()
    page.heading("A4:F4", "Charter party")
    for row, (name, label) in enumerate(_PARTIES.items(), 5):
        page.put(f"A{row}", label)
        page.input(f"B{row}", Text(name, "", "For the statement", default=None), example.CHARTER[name], label=label)
        page.sheet.merge_cells(f"B{row}:C{row}")
    _settings(page, "D", 5, _MONEY)
    _settings(page, "A", 9, {"date_order": "Date order, for 03/04/27"})
    row = _ports(page, 11, "Ports, in voyage order", _PORT_ROWS)
    row = _ports(page, row + 1, "Further clauses: leave blank what the charter party does not say", _CLAUSE_ROWS)
    _settings(page, "A", row + 1, _RARE)
    _settings(page, "D", row + 1, _TIERS)
    page.template.keep(*_CONVENTIONS)
    for port in PORTS:
        _needs(page, port)


def _settings(page: Page, column: str, row: int, labels: dict[str, str]) -> None:
    lines = page.lines(f"{column}{row}", notes=False)
    for name, label in labels.items():
        rule = _SETTING[name]
        rule = rule.but(default=REQUIRED if rule.required or name in _CONVENTIONS else None)
        at = lines.cell(0)
        lines.input(label, rule, example.CHARTER.get(name))
        if column != "A":
            page.put(at, label, replace(style.LABEL, align="left", indent=1))


def _ports(page: Page, row: int, heading: str, labels: dict[str, str]) -> int:
    page.heading(f"A{row}:F{row}", heading)
    for name, label in labels.items():
        row += 1
        rule = as_typed(_COLUMN[name])
        page.put(f"A{row}", label)
        page.put(f"F{row}", _HINTS.get(name) or rule.unit or None, style.NOTE)
        shown = {"cargo": "#,##0.000", "rate": style.WHOLE, "turn_hours": style.GENERAL}.get(name)
        for port, column in zip(PORTS, PORT_COLUMNS, strict=True):
            value = example.PORTS[port - 1].get(name) if port <= len(example.PORTS) else None
            named = rule.but(name=f"port_{port}_{name}")
            page.input(f"{column}{row}", named, value, shown, label=f"Port {port} {name.replace('_', ' ')}")
            style.INPUT.apply(page.sheet[f"{column}{row}"], page.sheet[f"{column}{row}"].number_format)
    return row + 1


def _needs(page: Page, port: int) -> None:
    """The first port is needed whole, and so is any other once something is typed for it."""

    def cell(name: str) -> str:
        return address(page.template.area_of(f"port_{port}_{name}").first)

    def given(name: str) -> str:
        return f'port_{port}_{name}<>""'

    column = page.area(f"{cell(PORT_FIELDS[0])}:{cell(PORT_FIELDS[-1])}")
    allowed = f"OR({given('allowed_days')},AND({given('cargo')},{given('rate')}))"
    for name, holds, prompt in (
        ("name", given("name"), "type the name of port {}"),
        ("cargo", allowed, "type the cargo and rate, or the fixed laytime, for port {}"),
        ("terms", given("terms"), "choose the terms for port {}"),
        ("notice", given("notice"), "type the date and time of the notice of readiness at port {}"),
        ("completed", given("completed"), "type when cargo work was completed at port {}"),
    ):
        page.template.checks.need(
            f"Port {port} has its {'laytime' if name == 'cargo' else name.replace('completed', 'completion')}",
            holds if port == 1 else f"OR(COUNTBLANK({column})=ROWS({column}),{holds})",
            literal(f"{prompt.format(port)} ({page.name}, {cell(name)})."),
        )
