"""The statement for the other side: one page, and a second sheet for a time sheet too long for it."""

from dataclasses import replace

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font, PatternFill

from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.laytime.answers import VERDICT, time_bar
from shipecon_workbooks.templates.laytime.form import PORTS
from shipecon_workbooks.templates.laytime.workings import LINES, MOMENT, MONEY, Tables, days_hours_minutes

WIDTHS = [15, 16.5, 16.5, 39, 7, 11.5, 11.5, 11.5, 11.5]
LINES_ON_PAGE = 48

_LEFT, _RIGHT = style.Style(align="left"), style.Style(align="right")
_SHEET_HEADS = ["Port", "From", "To", "Why", "Counts", "Time counted", "Laytime left", "On demurrage"]
_PARTIES = (
    '=IF(vessel="","The vessel",vessel)&IF(charter_party="","",", charter party dated "&charter_party)'
    '&IF(owners="","",". Owners: "&owners)&IF(charterers="","",". Charterers: "&charterers)'
)


def _if_worth_is_shown(formula: str) -> str:
    """Empty, not hidden, so that a copy of the sheet does not hold it."""
    return f'IF(show_worth="Yes",{formula},"")'


def _dollars(amount: str) -> str:
    return f'"$"&FIXED({amount},IF({amount}=INT({amount}),0,2))'


def _with_unit(cell: str, unit: str) -> str:
    """Text such as 55,000 mts is shown as it was typed."""
    return f'IF(ISTEXT({cell}),{cell},{_tonnes(cell)}&" {unit}")'


def _tonnes(amount: str) -> str:
    return f"FIXED({amount},IF({amount}=INT({amount}),0,3))"


def _tier(name: str) -> str:
    return f'IF({name}="","",", "&{_dollars(name)}&" after "&{name}_after&" days")'


_RATES = (
    f'="Demurrage "&{_dollars("demurrage_rate")}&" a day"&{_tier("second_rate")}&{_tier("third_rate")}'
    '&IF(N(commission)=0,"",", less "&FIXED(commission*100,2)&"% commission")&". Despatch "&'
    f'IF(despatch_rate="",{_dollars("(demurrage_rate/2)")},{_dollars("despatch_rate")})&" a day on "&despatch_on&'
    '". Laytime is "&IF(reversible="Yes","","not ")&"reversible. Times are local."'
)


def lay_out(page: Page, more: Page, tables: Tables) -> None:
    page.fit_one_page()
    page.put("A2:I2", _PARTIES, style.STRONG_LABEL)
    page.put("A3:I3", _RATES, style.PARAGRAPH)
    page.sheet.row_dimensions[3].height = 27
    page.put("E1:G1", f"={VERDICT}", replace(style.ANSWER, ruled=False))
    page.put("H1:I1", "=ABS(net_due)", replace(style.ANSWER, size=13, ruled=False), '"$"#,##0.00')
    # A statement that fails a check says so on its face.
    page.put("A4:I4", '=IF(checks="OK","",checks)', replace(style.PARAGRAPH, size=9, colour=style.RED))
    page.sheet.row_dimensions[4].height = 24
    page.live("A4")
    row = _money(page, _time(page, 5, tables) + 1, tables)
    time_bar(page, f"A{row + 1}:I{row + 11}", tables)
    row = _time_sheet(page, row + 13, range(1, LINES_ON_PAGE + 1), tables)
    goes_on = f'IFERROR({tables.time_sheet.at(LINES_ON_PAGE + 1, "port")}<>"",FALSE)'
    page.put(
        f"A{row}:D{row}", f'=IF({goes_on},"The time sheet goes on in the sheet Continued.","")', style.STRONG_LABEL
    )
    note = "=" + _if_worth_is_shown('"Worth: how much more the owners would be due without that entry."')
    page.put(f"E{row}:I{row}", note, replace(style.SUBTITLE, align="right"))

    nothing = '"The whole time sheet is on Statement, so there is no need to send this."'
    more.put("A2:I2", f"=IF({goes_on},{_PARTIES[1:]},{nothing})", style.STRONG_LABEL)
    _time_sheet(more, 4, range(LINES_ON_PAGE + 1, LINES + 1), tables)
    more.sheet.print_title_rows = "1:4"
    # A long name or remark gets smaller rather than being cut off.
    for sheet in (page.sheet, more.sheet):
        for cell in (sheet["A2"], *sheet["A"][4:], *sheet["D"][4:]):
            cell.alignment = Alignment(horizontal="left", vertical="center", shrink_to_fit=True)


def _heads(page: Page, row: int, heads: list[str]) -> None:
    for column, head in zip("ABCDEFGHI", heads, strict=True):
        page.put(
            f"{column}{row}", head or None, replace(style.HEADING, size=9, align="left" if column < "E" else "right")
        )


def _port_rows(row: int) -> list[tuple[int, int, int | None]]:
    """The sheet's row, the summary's, and the port: each port, then the total."""
    return [*((row + port, port + 1, port) for port in PORTS), (row + len(PORTS) + 1, 1, None)]


def _fill(page: Page, row: int, cells: list[tuple[str, str]], *, total: bool) -> None:
    for column, (formula, shown) in zip("ABCDFGHI", cells, strict=True):
        look = _LEFT if column < "E" else _RIGHT
        look = replace(look, bold=True, fill=style.TOTAL.fill) if total else look
        where = f"D{row}:E{row}" if column == "D" else f"{column}{row}"
        page.put(where, f"={formula}" if formula else None, look, shown)


def _time(page: Page, first: int, tables: Tables) -> int:
    _heads(page, first, ["Port", "Notice", "Completed", "Terms", "", "Allowed", "Used", "On demurrage", "Saved"])
    for row, place, port in _port_rows(first):
        found = {name: tables.summary.at(place, name) for name in tables.summary.columns}
        cells = [(found["port"], style.GENERAL), *((found[name], style.DATE_TIME) for name in ("notice", "completed"))]
        cells += [(found["terms"], style.GENERAL)]
        cells += [
            (days_hours_minutes(found[name]), style.GENERAL) for name in ("allowed", "used", "on_demurrage", "saved")
        ]
        _fill(page, row, cells, total=port is None)
    return row + 1


def _money(page: Page, first: int, tables: Tables) -> int:
    heads = ["Port", "Laytime started", "Laytime ran out", "Basis", "", "Demurrage, $", "Commission, $", "Despatch, $"]
    _heads(page, first, [*heads, "Net, $"])
    for row, place, port in _port_rows(first):
        found = {name: tables.summary.at(place, name) for name in tables.summary.columns}
        basis = ""
        if port:
            cargo, over, saved = f"port_{port}_cargo", found["on_demurrage"], found["saved"]
            rate = f"port_{port}_rate"
            allowed = f'IF({rate}="","Fixed laytime",{_with_unit(cargo, "t")}&" at "&{_with_unit(rate, "t/day")})'
            days = (
                f'IF({over}>0,"; "&FIXED({over},6)&" days over",IF({saved}>0,"; "&FIXED({saved},6)&" days saved",""))'
            )
            basis = f'IF({found["port"]}="","",{allowed}&{days})'
        cells = [(found["port"], style.GENERAL)]
        cells += [(found[name], style.DATE_TIME) for name in ("laytime_starts", "laytime_ends")]
        cells += [(basis, style.GENERAL)]
        cells += [(found[name], MONEY) for name in ("demurrage", "commission", "despatch", "net")]
        _fill(page, row, cells, total=port is None)
    return row + 1


def _time_sheet(page: Page, first: int, lines: range, tables: Tables) -> int:
    _heads(page, first, [*_SHEET_HEADS, "=" + _if_worth_is_shown('"Worth, $"')])
    for row, line in enumerate(lines, first + 1):
        found = {name: tables.time_sheet.at(line, name) for name in tables.time_sheet.columns}
        port, over = found["port"], found["on_demurrage"]
        above = tables.time_sheet.at(line - 1, "port")
        cells = [
            (port if line == lines[0] else f'IF({port}={above},"",{port})', style.GENERAL),
            (found["from"], MOMENT),
            (found["to"], MOMENT),
            (found["reason"], style.GENERAL),
            (found["counts"], "0%"),
            (days_hours_minutes(found["counted"]), style.GENERAL),
            (days_hours_minutes(found["left"]), style.GENERAL),
            (f'IF({over}=0,"",{days_hours_minutes(over)})', style.GENERAL),
            (_if_worth_is_shown(found["worth"]), MONEY),
        ]
        for column, (formula, shown) in zip("ABCDEFGHI", cells, strict=True):
            look = replace(_LEFT, bold=column == "A") if column < "E" else _RIGHT
            page.put(f"{column}{row}", f'=IFERROR({formula},"")', look, shown)
    top, formats = first + 1, page.sheet.conditional_formatting
    grey = PatternFill("solid", bgColor="F0F2F5")
    formats.add(f"B{top}:I{row}", FormulaRule(formula=[f"IF(ISNUMBER($E{top}),$E{top}<1,FALSE)"], fill=grey))
    formats.add(f"H{top}:H{row}", FormulaRule(formula=[f'$H{top}<>""'], font=Font(color=style.RED)))
    return row + 1
