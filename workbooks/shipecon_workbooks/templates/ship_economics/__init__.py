"""Yang's study of the best ship size and speed, driven from one sheet of assumptions."""

from shipecon_workbooks.kit.about import About
from shipecon_workbooks.kit.template import Template
from shipecon_workbooks.templates.ship_economics import (
    assumptions,
    contours,
    paper,
    parameters,
    power,
    reference,
    sensitivity,
    ships,
)
from shipecon_workbooks.templates.ship_economics.workings import Workings

_ABOUT = About(
    purpose=[
        "Finds the size and speed of the bulk carrier that carries a cargo at least cost, and of the one that earns "
        "most on her price, and sets your ship beside them. Cost is the required freight rate (RFR): the $/t that "
        "repays the ship with interest. Profit rate is a year's profit, after that capital charge, over book value.",
        "Fill in the shaded cells on Assumptions. Breakdown, Parameters, Power and Sensitivity follow from them. "
        "Paper always shows the reference case, and Reference holds the data behind the fits.",
        "The figures are shipecon functions, so changing an input needs the add-in. The calls are on the hidden sheet "
        "Workings, where #N/A marks the gaps in the charts; right-click a tab and choose Unhide to read them.",
    ],
    sources=[
        "Yang Sikwon, A Study on Optimal Speed and Deadweight of Merchant Ships (1982). His fits are of 18 bulk "
        "carriers in service in 1978, 8 Korean newbuildings of 1980 and 1981, and the dues of Busan.",
        "He prints no fuel prices: 315 $/t is interpolated from his Table 5.5, and 400 $/t for the generators is ours. "
        "The table of best power against fuel price and freight answers a question set by Kwon.",
    ],
    limits=[
        "Every price is that of 1981 until you replace it. For today's answer give your ship's own price, running "
        "cost, consumption and port costs, both fuel prices, the freight and the cargo rates.",
        "The fits hold from 15,000 to 192,730 dwt. A ship with all her own figures may be of any size; they are then "
        "scaled from half to twice her deadweight, which is a guide to size and no yard's quotation.",
        "The ship shuttles between two ports, laden out and in ballast back at one speed, always full. There is no "
        "draft limit, cargo handling, commission, canal, emission cost or tax.",
        "The optimum is flat: ships a tenth larger or smaller do almost as well. Read the contours, not one figure.",
    ],
)


def lay_out() -> Template:
    template = Template("ship-economics", "Best ship size and speed", _ABOUT)
    front = assumptions.lay_out(template)
    workings = Workings(template, front)
    ships.lay_out(template, front, workings)
    contours.lay_out(front, workings)
    for sheet in (parameters, power, sensitivity, paper, reference):
        sheet.lay_out(template, workings)
    workings.hide()
    return template
