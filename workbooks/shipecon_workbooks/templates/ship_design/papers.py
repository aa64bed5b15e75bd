"""The papers' figures beside ours. Nothing here follows the other sheets."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from shipecon.internal.design import SPEED_FLOOR
from shipecon_udfs.internal.design import OPTIMUM_SENSITIVE as SENSITIVE
from shipecon_udfs.internal.design import REQUIREMENTS, SERVICE, SHIP, Figure
from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.ship_design import published
from shipecon_workbooks.templates.ship_design.workings import Workings, places, unit_of
from shipecon_workbooks.xlsx.areas import Area, address, cell_in

WIDTHS = [34] + [12] * 10
_AS_PRINTED = '{"as_printed","yes"}'
_THEIR_FLOOR = literal([["min_speed_length", SPEED_FLOOR]])  # stated, or its warning would pass for the user's own
_NOTES = {
    "length": "Their volume routine is not printed, so our hull is a little smaller.",
    "steel_weight": "Nor are their weight and power routines. Ours are fitted to nothing here.",
    "light_ship": "Theirs less the 1,249 t of bunkers that they count in it.",
    "gm": "Their BM of 8.57 m is more than a box would have.",
    "freeboard": "Theirs is impossible. She has 4.2 m, too little for type B.",
    "capital_charge": "The listing discounts where it should carry forward to delivery.",
    "fuel_cost": "The listing takes m/s for knots, so a voyage lasts 1.94 times too long.",
    "rfr": "The listing takes the 60,000 m3 of holds for tonnes of cargo.",
}
_NOT_REPRODUCED = [
    "Park and Choi's Table 1. Deadweight rises under 2% as draft / depth goes from 0.70 to 0.80, where 19% is due: the "
    "listing holds that ratio at 0.70 and varies the depth. Read so, the table is matched within 5%.",
    "Their stowage factors of 61 to 71. These need a volume near that of the whole hull, which they do not define. "
    "Only the directions agree.",
    "Their best length / beam (5.85, 6.20, 6.50 as fuel gets dearer). The curve is so flat that its lowest point moves "
    "with small details, and they do not say which ship they used. Ours rises with the fuel price too at 15 kn, but a "
    "slower ship is best short.",
    "Kim and Han's RFR. They print no costs, route or life. Our distances, cargo rates and B-60 freeboard were chosen "
    "with their results in view, so the likeness above guards against change but proves nothing. Their speeds carry "
    "0.1 to 0.2 kn of search noise. Our power is 10 to 16% under their Table 1, and our ship does not grow with the "
    "yield or with wages as theirs slightly does.",
    "Their container service's speed and yield. Its cost model is another author's and is not printed. Ours pays the "
    "same freight at any speed, so left free it picks 15.0 kn for their 23.6. Our freight and distance, and our "
    "limits on load factor and draft / depth, were chosen with their ship in view.",
]


def lay_out(page: Page, workings: Workings) -> None:
    given = _taken(page, 70)
    row = _sample(page, workings, given)
    row = _table_1(page, workings, given, row + 1)
    row = _other_optima(page, workings, given, row + 1)
    page.heading(f"A{row + 1}:K{row + 1}", "What cannot be reproduced, and why")
    for at, text in enumerate(_NOT_REPRODUCED, row + 2):
        page.paragraph(f"A{at}:K{at}", text)


def _taken(page: Page, row: int) -> dict[str, Area]:
    labels = {parameter.name: parameter.name.replace("_", " / ") for parameter in REQUIREMENTS}
    labels |= {"size": "holds, m3", "speed": "speed, kn", "distance": "distance one way, nm"}
    labels |= {"block_coefficient": "block coefficient", "fuel_price": "fuel, $/t"}
    figures: dict[str, tuple[str, float]]
    figures = {name: (f"Sample: {labels[name]}", value) for name, value in published.SAMPLE_REQUIREMENTS.items()}
    figures |= {
        "bulk_distance": ("Bulk carrier: distance, nm (ours)", 3_000),
        "bulk_draft": ("Bulk carrier: draft limit, m", 13),
        "tanker_distance": ("Tanker: distance, nm (ours)", 6_500),
        "tanker_draft": ("Tanker: draft limit, m", 15.24),
        "containers": ("Containers: boxes a year", 100_000),
        "container_distance": ("Containers: distance, nm (ours)", 9_000),
        "container_freight": ("Containers: freight, $/TEU (ours)", 700),
        "container_speed": ("Containers: least speed, kn", published.CONTAINER_SHIP["speed"]),
        "container_length": ("Containers: length limit, m", 274.32),
    }
    page.heading(f"A{row}:K{row}", "Taken for these runs, with every setting at its default")
    cells = {}
    for at, (name, (label, value)) in enumerate(figures.items(), row + 1):
        page.put(f"A{at}", label)
        cells[name] = page.put(f"B{at}", value, style.WORKING)
    return cells


def _compare(page: Page, row: int, figure: Figure, theirs: float, ours: Area, name: str | None = None) -> None:
    shown = style.PERCENT if figure.label == "Yield" else places(figure.places)
    page.put(f"A{row}", ", ".join(filter(None, (figure.label, unit_of(figure)))))
    page.put(f"B{row}", theirs, style.WORKING, shown)
    page.put(f"C{row}", f"={ours}", style.ANSWER if name else style.WORKING, shown, name=name)
    page.put(f"D{row}", f"=C{row}/B{row}-1", style.WORKING, "+0.0%;-0.0%;0.0%")


def _sample(page: Page, workings: Workings, given: Mapping[str, Area]) -> int:
    arguments = ",".join(['"capacity"', *(str(given.get(parameter.name, '""')) for parameter in REQUIREMENTS[1:])])
    printed = workings.figures("Papers: the sample, as printed", f"=DESIGN_SHIP({arguments},{_AS_PRINTED})", list(SHIP))
    corrected = workings.figures("Papers: the sample, corrected", f"=DESIGN_SHIP({arguments})", list(SHIP))
    page.heading("A4:K4", "Park and Choi's sample ship, sized from her requirements with our general coefficients")
    page.column_heads("A5", ["", "Paper", "Ours, costed as printed", "Difference", "Ours, corrected"])
    for row, (name, theirs) in enumerate(published.SAMPLE.items(), 6):
        _compare(page, row, SHIP[name], theirs, printed[name], f"sample_{name}" if name in ("length", "rfr") else None)
        shown, defined = places(SHIP[name].places), "sample_rfr_corrected" if name == "rfr" else None
        page.put(f"E{row}", f"={corrected[name]}", style.WORKING, shown, name=defined)
        page.put(f"F{row}", _NOTES.get(name), style.NOTE)
    return row + 1


def _table_1(page: Page, workings: Workings, given: Mapping[str, Area], top: int) -> int:
    formula = (
        f'=DESIGN_SENSITIVITY("bulk",{given["bulk_distance"]},{given["bulk_draft"]},"","","","","",{_THEIR_FLOOR})'
    )
    table = workings.table(
        "Papers: Kim and Han's Table 1", formula, len(published.BULK_CARRIERS) + 1, len(SENSITIVE) + 3
    )
    page.heading(f"A{top}:K{top}", "Kim and Han's bulk carrier (their Table 1)")
    columns = {"speed": 3, "power": 4, "length": 5, "deadweight": 8, "rfr": 9}
    heads = [f"{whose}: {words}" for words in ("kn", "hp", "length, m", "dwt", "$/t") for whose in ("Paper", "Ours")]
    page.column_heads(f"A{top + 1}", ["Case", *heads])
    for case, theirs in enumerate(published.BULK_CARRIERS, 1):
        row = top + 1 + case
        page.put(f"A{row}", f"Yield {theirs[0]:.0%}, labour x {theirs[1]:g}, fuel x {theirs[2]:g}")
        for index, (name, at) in enumerate(columns.items()):
            shown, ours = places(SHIP[name].places), cell_in(table, case, 3 + SENSITIVE.index(name))
            page.put(address((row, 2 + 2 * index)), theirs[at], replace(style.WORKING, colour=style.GREY), shown)
            page.put(address((row, 3 + 2 * index)), f"={ours}", style.WORKING, shown)
    return row + 1


def _other_optima(page: Page, workings: Workings, given: Mapping[str, Area], row: int) -> int:
    def listed(names: Sequence[str]) -> str:
        return ",".join(str(given.get(name, '""')) for name in names)

    tanker = f'=DESIGN_OPTIMUM("tanker",{listed(["tanker_distance", "tanker_draft"])},"","","","",{_THEIR_FLOOR})'
    trade = listed(["containers", "container_distance", "container_freight", "", "", "container_length"])
    at_her_speed = workings.settings("Papers: the container ship's speed", {"min_speed": given["container_speed"]})
    boxes = f'=DESIGN_SERVICE({trade},"",{at_her_speed})'
    for title, formula, figures, theirs in (
        ("tanker", tanker, SHIP, published.TANKER),
        (
            "container service, held to her speed",
            boxes,
            {"yield": Figure("Yield", "", 4, ""), **SERVICE},
            published.CONTAINER_SHIP,
        ),
    ):
        ours = workings.figures(f"Papers: Kim and Han's {title}", formula, ["binding", *figures])
        page.heading(f"A{row}:K{row}", f"Kim and Han's {title}")
        page.column_heads(f"A{row + 1}", ["", "Paper", "Ours", "Difference"], lines=1)
        for at, (name, value) in enumerate(theirs.items(), row + 2):
            _compare(page, at, figures[name], value, ours[name])
        row = at + 2
    return row - 1
