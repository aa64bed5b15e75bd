"""Figures that are typed as text: 15k, 66,000/10%, 8000 SSHEX, 31.50 fiost.

Formulas read the commonest of the one reader's forms. Any other text stays as it is, and its check refuses it.
"""

from collections.abc import Sequence

from shipecon.internal.voyage import TERMS_FACTORS
from shipecon_udfs.internal import reading
from shipecon_workbooks.kit import lexicon, style
from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Keys, at
from shipecon_workbooks.kit.lexicon import without
from shipecon_workbooks.kit.own_words import substituted
from shipecon_workbooks.templates.voyage_estimate.inputs import LEGS
from shipecon_workbooks.xlsx.areas import Area

_IN_A_FIGURE = "0123456789,.' "
_ABOUT = ("about", "abt.", "abt")
_DOLLARS = ("us$", "usd", "$")
_BEFORE = {
    "t": {"+/-": "/", "±": "/", " 10%": "/10%", " 5%": "/5%", " t ": " "},
    "t/day": {" t/day": " ", " t ": " "},
    "$": {"nil": "0"},
}
# The words that may follow a figure in each unit. A longer word stands before one that it holds.
_AFTER = {
    "$": ("lumpsum", "ttl"),
    "$/day": ("pdpr", "perday", "/day", "daily", "pd"),
    "$/t": ("fiost", "fios", "fiot", "fio", "pmt", "permt", "/mt", "/t"),
    "t": ("tonnes", "tons", "mts", "mt", "moloo"),
    "t/day": ("tonnes", "tons", "mtpd", "tpd", "mts", "mt", "pwwd", "wwd", "perday", "day", "pd", "/"),
}
_ON_THE_FORM = (
    "hire",
    "fuel_price",
    "eca_fuel_price",
    "freight",
    "demurrage_rate",
    "trip_hire",
    "trip_bonus",
    "lump_sum",
)


def lay_out(rows: Rows) -> None:
    legs = [[f"leg_{leg}_{column}" for leg in range(1, LEGS + 1)] for column in ("rate", "terms", "cost")]
    _read(rows, "Money", Keys("money"), _ON_THE_FORM, f'{at.money_rest}=""')
    _quantity(rows)
    _rates(rows, legs[0], legs[1])
    _read(rows, "Port costs", Keys("costs"), legs[2], f'{at.costs_rest}=""')


def typed(rows: Rows, own: Keys, title: str, names: Sequence[str]) -> None:
    """Begin a section with a column for each input. It reads the cells themselves, since their names lead here."""
    template = rows.page.template
    rows.section(title, [template.labels[name].replace("_", " ") for name in names])
    rows.each(
        own.typed, "Typed", [f'=IF({area}="","",{area})' for area in map(template.area_of, names)], "", style.GENERAL
    )


def in_use(
    rows: Rows,
    key: str,
    names: Sequence[str],
    formula: str | Sequence[str],
    shown: str = style.GENERAL,
    label: str = "Read as",
) -> None:
    """The row that the rest of the workbook reads in place of these inputs."""
    rows.each(key, label, formula, "", shown)
    row = rows.formulas.areas[key]
    for name, cell in zip(names, row, strict=False):
        rows.formulas.read_through(rows.page, name, Area(row.sheet, cell, cell))


def _read(rows: Rows, title: str, own: Keys, names: Sequence[str], rest_is_known: str, *, close: bool = True) -> str:
    typed(rows, own, title, names)
    units = [rows.page.template.parameters[name].unit for name in names]
    plain, lower = [], f'LOWER({own.typed})&" "'
    for unit in units:
        changes = {"\xa0": " ", **dict.fromkeys((*_ABOUT, *_DOLLARS * ("$" in unit)), ""), **_BEFORE.get(unit, {})}
        plain.append(f'=IF(ISTEXT({own.typed}),IF({own.typed}="","",TRIM({substituted(lower, changes)})),"")')
    rows.each(own.text, "Its text, if it is text", plain)
    first_word = f'LEFT({without(own.text, *_IN_A_FIGURE)}&"~",1)'
    rows.each(own.end, "The figure ends before", f'=IF({own.text}="",0,FIND({first_word},{own.text}&"~"))', "", "0;;")
    marks = substituted(f"TRIM(LEFT({own.text},{own.end}-1))", {".": ",", " ": ";", "'": ";"})
    rows.each(own.figure, "The figure", f'=IF({own.end}>1,{marks},"")')
    in_thousands = f'IF({own.end}>1,MID({own.text},{own.end},1)="k",FALSE)'
    rows.each(own.k, "It is in thousands", f"=IF({in_thousands},1,0)", "", "0;;")
    after = without(f"MID({own.text},{own.end}+{own.k},99)", " ")
    rows.each(
        own.rest,
        "What follows, less its unit",
        [f'=IF({own.end}>1,{without(after, *_AFTER[unit])},"")' for unit in units],
    )
    rows.each(own.value, "Its value", f'=IF({own.end}>1,{_value(own)},"")', "", style.GENERAL)
    read = f'=IF({own.text}="",{own.typed},IF(AND(ISNUMBER({own.value}),{rest_is_known}),{own.value},{own.typed}))'
    if close:
        in_use(rows, own.read.name, names, read)
    return read


def _value(own: Keys) -> str:
    """Marks stand between thousands, or one stands before one or two decimals."""
    figure, digits = own.figure, without(own.figure, ",", ";")
    marks, alike = f"(LEN({figure})-LEN({digits}))", f'SUBSTITUTE({figure},";",",")'
    grouped = (
        f'AND({own.k}=0,LEFT({figure},1)<>"0",MOD(LEN({figure}),4)>0,{marks}=INT(LEN({figure})/4),{marks}<3,'
        f'LEFT(RIGHT({alike},4),1)=",",OR({marks}=1,LEFT(RIGHT({alike},8),1)=","))'
    )
    decimals = f'(LEN({figure})-FIND(",",{figure}))'
    point = f"IF(OR({marks}=0,{grouped}),0,IF(AND({marks}=1,{decimals}<3),{decimals},NA()))"
    return f'IFERROR(VALUE({digits})*1000^{own.k}/10^{point},"")'


def _quantity(rows: Rows) -> None:
    own, tolerance = Keys("quantity"), rows.page.template.area_of("tolerance")
    read = _read(rows, "Quantity", own, ["quantity"], f'OR({own.rest}="",ISNUMBER({own.share}))', close=False)
    digits = without(f"MID({own.rest},2,9)", "%", "pct", "/")
    sure = (
        f'AND({digits}=VALUE({digits})&"",VALUE({digits})=INT(VALUE({digits})),VALUE({digits})>=0,VALUE({digits})<=20)'
    )
    share = f'=IF(LEFT({own.rest},1)="/",IFERROR(IF({sure},VALUE({digits})/100,""),""),"")'
    rows.each(own.share, "Its tolerance", [share], "", style.PERCENT)
    in_use(rows, own.read.name, ["quantity"], [read])
    both = f'IF(OR({tolerance}="",{tolerance}={own.share}),{own.share},"given twice")'
    either = f'=IF({own.share}="",IF({tolerance}="","",{tolerance}),{both})'
    in_use(rows, "tolerance_read", ["tolerance"], [either], style.PERCENT, "Tolerance read as")


def _rates(rows: Rows, rates: Sequence[str], terms: Sequence[str]) -> None:
    own, names = Keys("rates"), list(TERMS_FACTORS)
    known = {
        days + used: names.index(whole) + 1
        for days, name in (reading.DAYS_COUNTED | reading.LETTERS).items()
        for used, ending in ({"": ""} | reading.IF_USED).items()
        if (whole := f"{name} {ending}".strip()) in names
    }
    read = _read(rows, "Cargo rates", own, rates, f'OR({own.rest}="",{own.terms}>0)', close=False)
    place = lexicon.place_in(at.terms_lexicon, without(own.rest, "-"))
    rows.each(own.terms, "Its terms, on Factors", f'=IF({own.rest}="",0,{place})', "", "0;;")
    in_use(rows, own.read.name, rates, read)
    of_terms = Keys("terms")
    typed(rows, of_terms, "Terms", terms)
    plain = without(f"LOWER({of_terms.typed})", " ", "-", ".", ",", "/", "pwwd", "wwd")
    rows.each(of_terms.text, "As it is compared", f'=IF({of_terms.typed}="","",{plain})')
    place = f'=IF({of_terms.typed}="",{own.terms},{lexicon.place_in(at.terms_lexicon, of_terms.text)})'
    rows.each(of_terms.place, "Their place on Factors", place, "", "0;;")
    agreed = (
        f'IF({own.terms}*({own.terms}-{of_terms.place})=0,INDEX({at.terms_names.all},{of_terms.place}),"given twice")'
    )
    in_use(rows, of_terms.read.name, terms, f"=IF({of_terms.place}=0,{of_terms.typed},{agreed})")
    rows.single("terms_lexicon", "Every spelling of the terms (not shown)", lexicon.packed(known), "", ";;;")
