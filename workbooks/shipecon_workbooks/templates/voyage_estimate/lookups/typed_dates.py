"""Dates that are typed as text: 4 Jan 2027, 2027-01-04 08:30, and a spread such as 14-16 Jan or Jan 14-16.

The month must be a word, or the year must come first. A laycan with no year takes the one nearest to the start.
"""

from shipecon_workbooks.kit.formulas import Rows
from shipecon_workbooks.kit.keys import Key, Keys
from shipecon_workbooks.kit.lexicon import without
from shipecon_workbooks.kit.own_words import substituted
from shipecon_workbooks.templates.voyage_estimate.inputs import SHORT_DATE
from shipecon_workbooks.templates.voyage_estimate.lookups.typed_figures import in_use, typed

DATES = ("start_date", "laydays", "cancelling")
_MONTHS = "january february march april may june july august september october november december"
_PLAIN = {" to ": " ", **dict.fromkeys("-–/,\xa0", " "), "1st": "1", "2nd": "2", "3rd": "3", "th ": " ", " of ": " "}
_WORDS, _ROOM = 5, 40
own = Keys("date")


def _whole(word: object) -> str:
    """A formula for a word of digits as a number, and otherwise an error."""
    return f'IF("1"&{word}=INT(VALUE("1"&{word}))&"",VALUE({word}),NA())'


def lay_out(rows: Rows) -> None:
    typed(rows, own, "Dates", DATES)
    plain = substituted(without(f'LOWER({own.typed})&" "', "hrs ", "lt ", "utc "), _PLAIN)
    rows.each(own.text, "Its text, if it is text", f'=IF(ISTEXT({own.typed}),IF({own.typed}="","",TRIM({plain})),"")')
    word = [own("word", number) for number in range(_WORDS + 1)]
    for number in range(1, _WORDS + 1):
        found = f'TRIM(MID(SUBSTITUTE({own.text}," ",REPT(" ",{_ROOM})),{(number - 1) * _ROOM + 1},{_ROOM}))'
        rows.each(word[number], f"Word {number}", f'=IF({own.text}="","",{found})')

    def row(key: Key, label: str, formula: str, shown: str = "0;;") -> None:
        rows.each(key, label, f'=IF({own.text}="","",IFERROR({formula},""))', "", shown)

    def is_month(text: object) -> str:
        return f'AND(LEN({text})>2,ISNUMBER(FIND(" "&{text}," {_MONTHS}")))'

    # The orders are those of 4 Jan, 4-6 Jan, 2027-01-04, Jan 4-6 and Jan 4, 2027.
    joined = ",".join(f'ISNUMBER(FIND(" "&{word[2]}&"{sign}"&{word[3]},{own.typed}))' for sign in "-/")
    month_first = f"IF(OR({joined}),4,IF(LEN({word[3]})=4,5,NA()))"  # Feb 14 23 may be a day of 2023
    layout = f"IF({is_month(word[2])},1,IF({is_month(word[3])},2,IF({is_month(word[1])},{month_first},3)))"
    row(own.layout, "Its order of day, month and year, from 1 to 5", f'IF({word[5]}="",{layout},NA())')

    def by_layout(*places: int) -> str:
        return f"CHOOSE({own.layout},{','.join(str(word[place]) for place in places)})"

    short = " ".join(month[:3] for month in _MONTHS.split())
    named = f'(FIND(LEFT({by_layout(2, 3, 2, 1, 1)},3),"{short}")+3)/4'
    row(own.month, "Month", f"IF({own.layout}=3,IF(LEN({word[1]})=4,{_whole(word[2])},NA()),{named})")
    row(own.written_year, "Year, as written", by_layout(3, 4, 1, 4, 3), "General")
    century = f"IF(LEN({own.written_year})=2,IF(VALUE({own.written_year})<50,2000,1900),NA())"
    year = f"{_whole(own.written_year)}+IF(LEN({own.written_year})=4,0,{century})"
    sails = f"({own.read[1]}+0)"
    nearest = f"YEAR({sails})+ROUND(({sails}-DATE(YEAR({sails}),{own.month},15))/365,0)"
    years = [year, *[f'IF({own.written_year}="",{nearest},{year})'] * 2]
    rows.each(own.year, "Year", [f'=IF({own.text}="","",IFERROR({formula},""))' for formula in years], "", "0;;")
    clock = f'SUBSTITUTE({word[4]},":","")'
    minutes = f"(INT({_whole(clock)}/100)*60+MOD(VALUE({clock}),100))"
    sound = f"AND(LEN({clock})>2,MOD(VALUE({clock}),100)<60,VALUE({clock})<=2400)"
    row(
        own.time,
        "Time of day",
        f'IF(OR({own.layout}=2,{own.layout}=4,{word[4]}=""),0,IF({sound},{minutes}/1440,NA()))',
        "hh:mm;;",
    )
    for key, label, places in ((own.first, "First day", (1, 1, 3, 2, 2)), (own.last, "Last day", (1, 2, 3, 3, 2))):
        day = _whole(by_layout(*places))
        date = f"DATE({own.year},{own.month},{day})"
        exists = f"AND(DAY({date})={day},MONTH({date})={own.month},YEAR({date})={own.year})"
        row(key, label, f"IF({exists},{date}+{own.time},NA())", SHORT_DATE)
    read = f"IF(COUNT({own.first},{own.last})=2,{own.first}<={own.last},FALSE)"
    rows.each(own.is_read, "It is read", f'=IF({own.text}="",0,IF({read},1,0))', "", "0;;")
    rows.each(own.is_spread, "It is a spread", f"=IF({own.is_read}=1,IF({own.first}<{own.last},1,0),0)", "", "0;;")
    first, last = (f"IF({own.is_read}=1,{day},{own.typed})" for day in (own.first, own.last))
    # Laydays may hold the whole laycan.
    both = f'IF(OR({own.typed}="",{last}={own.last[2]}),{own.last[2]},"given twice")'
    in_use(
        rows, own.read.name, DATES, [f"={last}", f"={first}", f"=IF({own.is_spread[2]}=1,{both},{last})"], SHORT_DATE
    )
