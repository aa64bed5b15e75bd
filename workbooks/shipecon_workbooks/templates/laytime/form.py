"""The inputs on the Laytime sheet: the charter party's terms, and a column for each port."""

from collections.abc import Iterable
from dataclasses import replace

from shipecon_udfs.internal import laytime as declared
from shipecon_udfs.internal.parameters import REQUIRED, Choice, Flag, Number, Parameter, Text
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style, validation
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.laytime import example
from shipecon_workbooks.xlsx.areas import address

WIDTHS = [27, 19, 19, 19, 19, 12, 2, 17, 14, 11, 10]
PORT_COLUMNS = "BCDE"
PORTS = range(1, len(PORT_COLUMNS) + 1)

_SETTING = {parameter.name: parameter for parameter in (declared.DEMURRAGE_RATE, *declared.SETTINGS)}
_COLUMN = {column.name: column for column in declared.PORTS.columns}
_PARTIES = {"vessel": "Vessel", "owners": "Owners", "charterers": "Charterers"}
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
_DATE_ORDER = {"date_order": "Date order, for 03/04/27"}
_AUTO_INPUT = "In LibreOffice, untick Tools, AutoInput, or it may complete what you type from another cell."
_WORTH = Flag("show_worth", "", "Yes prints what each stoppage is worth, which shows the other side what to dispute")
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
_READ_BY_THE_ADD_IN = ("cargo", "rate", "allowed_days", "terms", "turn_hours")  # so 72 hrs and PWWD SHINC may be typed
PORT_FIELDS = [*_PORT_ROWS, *_CLAUSE_ROWS]
# What a message calls each, where its row's label would not do alone.
LABELS = _MONEY | _TIERS | _RARE | _PORT_ROWS | _CLAUSE_ROWS
LABELS |= {"demurrage_rate": "Demurrage", "despatch_rate": "Despatch", "date_order": "Date order"}
LABELS |= {"allowed_days": "Fixed laytime", "afternoon_start": "Starts time at", "morning_start": "Next working day at"}
LABELS |= {f"{name}_time": f"{LABELS[name]}, time" for name in ("notice", "completed", "commenced")}
# Clauses that come in halves: what is asked for, once any of these is typed.
_PORT_HALVES = {
    "weekend_to": ("weekend_from",),
    "weekend_from": ("weekend_to",),
    "notice_by": ("afternoon_start", "morning_start"),
    "commenced": ("commenced_time",),
    "sooner_commenced": ("commenced",),
}
_TIER_HALVES = {
    "second_rate_after": ("second_rate", "third_rate_after", "third_rate"),
    "second_rate": ("second_rate_after",),
    "third_rate_after": ("third_rate",),
    "third_rate": ("third_rate_after",),
}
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
    _settings(page, "A", 8, _DATE_ORDER)
    page.put("A9:C10", _AUTO_INPUT, replace(style.SUBTITLE, wrap=True))
    row = _ports(page, 11, "Ports, in voyage order", _PORT_ROWS)
    row = _ports(page, row + 1, "Further clauses: leave blank what the charter party does not say", _CLAUSE_ROWS)
    _settings(page, "A", row + 1, _RARE)
    _settings(page, "D", row + 1, _TIERS)
    page.template.keep(*_CONVENTIONS)
    for port in PORTS:
        _needs(page, port)
        _port_halves(page, port)
    for name, others in _TIER_HALVES.items():
        _other_half(page, name, LABELS[name], _any_typed(others))


def lay_out_statement(page: Page) -> None:
    """Away from the ports' columns, where LibreOffice would complete a turn time of 12 to a date of 12/10/26."""
    page.heading("H31:K31", "On the statement")
    page.put("H32", "C/P dated")
    dated = Text("charter_party", "", "The charter party's date, for the statement", default=None)
    page.input("I32", dated, example.CHARTER["charter_party"], label="Charter party dated")
    page.put("H33", "Show worth")
    page.template.keep(page.input("I33", _WORTH, False, label="Show worth"))
    note = "Facts shows each stoppage's worth either way, and so does a values-only copy. Send the other side a PDF of "
    page.put("H34:K37", note + "Statement alone.", replace(style.SUBTITLE, wrap=True))


def _any_typed(names: Iterable[str]) -> str:
    return "OR(" + ",".join(f'{name}<>""' for name in names) + ")"


def _other_half(page: Page, name: str, label: str, wanted: str, at: str = "") -> None:
    verb = "choose" if isinstance(page.template.parameters[name], Flag) else "type"
    cell = address(page.template.area_of(name).first)
    page.template.checks.need(
        f"{label}{at} is there if its clause is",
        f'OR({name}<>"",NOT({wanted}))',
        literal(f'{verb} "{label}"{at} ({page.name}, {cell}), or clear the rest of that clause.'),
    )


def _port_halves(page: Page, port: int) -> None:
    for name, others in _PORT_HALVES.items():
        wanted = _any_typed(f"port_{port}_{other}" for other in others)
        if name == "commenced":
            wanted = f'OR({wanted},port_{port}_sooner_commenced="Yes")'
        elif name.startswith("weekend"):  # under SHINC the cure is to clear it, as the add-in says
            wanted = f'AND({wanted},port_{port}_terms<>"SHINC")'
        _other_half(page, f"port_{port}_{name}", LABELS[name], wanted, f" for port {port}")


def _settings(page: Page, column: str, row: int, labels: dict[str, str]) -> None:
    lines = page.lines(f"{column}{row}", notes=False)
    for name, label in labels.items():
        rule = _SETTING[name]
        tip = rule.help.replace("second_rate", "the second rate").replace("third_rate", "the third rate")
        rule = rule.but(default=REQUIRED if rule.required or name in _CONVENTIONS else None, help=tip)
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
            page.input(f"{column}{row}", named, value, shown, label=f"Port {port}, {LABELS[name]}")
            style.INPUT.apply(page.sheet[f"{column}{row}"], page.sheet[f"{column}{row}"].number_format)
            if name in _READ_BY_THE_ADD_IN:
                page.template.checks.inputs.pop()
                validation.allow_text(page.sheet, f"{column}{row}")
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
        (
            "terms",
            f"OR({given('terms')},ISTEXT(port_{port}_rate),ISTEXT(port_{port}_allowed_days))",
            "choose the terms for port {}",
        ),
        ("notice", given("notice"), "type the date and time of the notice of readiness at port {}"),
        ("completed", given("completed"), "type when cargo work was completed at port {}"),
    ):
        page.template.checks.need(
            f"Port {port} has its {'laytime' if name == 'cargo' else name.replace('completed', 'completion')}",
            holds if port == 1 else f"OR(COUNTBLANK({column})=ROWS({column}),{holds})",
            literal(f"{prompt.format(port)} ({page.name}, {cell(name)})."),
        )
