"""The two answers on the Speed sheet, side by side so that neither is taken for the other."""

from dataclasses import replace

from shipecon_udfs.internal.speed import CONDITIONS
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.economic_speed.form import FIRST_LEG_ROW, LEGS, TABLE_ROWS, tall_heads
from shipecon_workbooks.templates.economic_speed.workings import HAS_FREIGHT, Workings, column
from shipecon_workbooks.xlsx.areas import address, position

SPEED, LIMIT, DAYS, COST = 2, 3, 4, 6  # columns of both plans
_TOP = FIRST_LEG_ROW + LEGS


class Panel:
    """Lines whose label, value and unit each span several of the leg table's columns."""

    def __init__(self, page: Page, columns: str, row: int, title: str) -> None:
        self.page, self.row = page, row + 1
        self._label, self._value, self._unit, last = list(columns)
        page.heading(f"{self._label}{row}:{last}{row}", title)

    def cell(self, label: str, unit: str) -> str:
        """Describe the next line, and give its value's cell."""
        self.page.put(f"{self._label}{self.row}", label, replace(style.LABEL, align="left", indent=1))
        self.page.put(f"{self._unit}{self.row}", unit or None, style.NOTE)
        self.row += 1
        return f"{self._value}{self.row - 1}"

    def line(
        self, label: str, name: str, formula: str, unit: str, shown: str, look: style.Style = style.WORKING
    ) -> None:
        self.page.put(self.cell(label, unit), self.page.gated(formula), look, shown, name=name)


def lay_out(page: Page, found: Workings) -> None:
    page.status("H1:P2")
    limits, words = (column(found.limit_words, number) for number in (1, 2))
    for first, title, plan in (("M", "Least cost", "least_cost_plan"), ("O", "Greatest TCE", "best_tce_plan")):
        at = position(f"{first}4")[1]
        page.heading(f"{first}4:{address((4, at + 1))}", title)
        tall_heads(page, f"{first}5", ["Speed, kn", "Limited by"])
        for leg in range(1, LEGS + 1):
            row = FIRST_LEG_ROW + leg - 1
            for offset, (number, look) in enumerate(((SPEED, style.TOTAL), (LIMIT, style.WORKING))):
                figure = f"INDEX({plan},{leg + 2},{number})"
                figure = f"IFERROR(INDEX({words},MATCH({figure},{limits},0)),{figure})" if offset else figure
                value = f'=IF(leg_{leg}_distance="","",{page.gated(figure)[1:]})'
                page.put(address((row, at + offset)), value, look, style.GENERAL if offset else style.TWO)

    at_end = "+".join(
        f'COUNTIF({letter}{FIRST_LEG_ROW}:{letter}{FIRST_LEG_ROW + LEGS - 1},"speed table")' for letter in "NP"
    )
    note = "A speed is at the end of her speed table, and one beyond it may pay. If she can make it, add a row for it."
    page.put("E19:P19", f'=IF({at_end}>0,"{note}","")', replace(style.NOTE, colour=style.ORANGE, bold=True))
    for condition, curve in found.curves.items():
        for point in range(1, TABLE_ROWS + 1):
            speed, burn = (f"INDEX({curve},{point},{side})" for side in (1, 2))
            row = page.template.area_of(f"{condition}_speed_{point}").first[0]
            page.put(f"A{row}", f'=IF(N({speed})>0,{speed}&" kn on "&{burn}&" t/day","")', style.NOTE)

    def mean_speed(plan: str, condition: str) -> str:
        days = column(found.plans[plan], DAYS, skip=2)
        miles, time = (f'SUMIF({column(found.legs, 2)},"{condition}",{of})' for of in (column(found.legs, 1), days))
        return f'IF(INDEX({plan},2,{DAYS})*{miles}>0,{miles}*(1+N(weather_margin))/(24*{time}),"")'

    cost = Panel(page, "EHIJ", _TOP, "Least cost: she is paid for by the day")
    for condition in CONDITIONS:
        speed = mean_speed("least_cost_plan", condition)
        cost.line(f"{condition.title()} speed", f"least_cost_{condition}_speed", speed, "kn", style.TWO, style.ANSWER)
    cost.line("Cost at sea", "least_cost", f"INDEX(least_cost_plan,2,{COST})", "$, hire and fuel", style.WHOLE)
    cost.line("Saving against full speed", "saving", "INDEX(least_cost_plan,2,8)", "$", style.WHOLE)
    cost.line("A day more on the deadline", "day_worth", "INDEX(least_cost_plan,2,9)", "$ saved", style.WHOLE)

    def with_freight(formula: str) -> str:
        return f'IF({HAS_FREIGHT},{formula},"")'

    tce = Panel(page, "KNOP", _TOP, "Greatest TCE: she earns freight by the voyage")
    for condition in CONDITIONS:
        speed = with_freight(mean_speed("best_tce_plan", condition))
        tce.line(f"{condition.title()} speed", f"best_{condition}_speed", speed, "kn", style.TWO, style.ANSWER)
    tce.line("Net TCE", "best_tce", "INDEX(best_tce_plan,2,8)", "$/day; hire plays no part", style.WHOLE)
    page.red_if_loss(f"N{tce.row - 1}")
    gain = with_freight("best_tce-INDEX(best_tce_plan,2,9)")
    tce.line("Gain against full speed", "tce_gain", gain, "$/day", style.WHOLE)
    days = with_freight(f"INDEX(best_tce_plan,2,{DAYS})+port_days")
    tce.line("Voyage", "voyage_days", days, "days", style.TWO)
