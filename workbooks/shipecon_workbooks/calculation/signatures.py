"""The built-in functions that we calculate, and what each argument takes.

A function is listed only if the tests compare it with a spreadsheet. A letter stands for each argument:

    v  one value. A range is cut down to the formula's own row or column; in an array formula, each cell is taken
    t  the same, as text
    n  the same, as a number
    l  the same, as TRUE or FALSE
    f  the first cell of a range
    r  a range, whole
    a  a range or an array: what is worked out inside is worked out as in an array formula
    p  a branch, which is passed on as it is

Letters after "*" repeat.
"""

from functools import lru_cache
from itertools import chain, cycle, islice

_BY_ARGUMENTS = {
    "*v": """DATEVALUE ERROR.TYPE FALSE HYPERLINK IFERROR IFNA INDIRECT INT ISBLANK ISERR ISERROR ISLOGICAL ISNA
        ISNONTEXT ISNUMBER ISTEXT NA NOW NUMBERVALUE PI SWITCH TEXT TIMEVALUE TODAY TRUE TYPE VALUE""",
    "*n": """ABS ACOS ASIN ATAN ATAN2 CEILING CEILING.MATH CHAR COS DATE DAY DAYS DDB DEGREES DOLLAR EDATE EOMONTH EVEN
        EXP FLOOR FLOOR.MATH FV HOUR IPMT ISEVEN ISODD ISOWEEKNUM LN LOG LOG10 MINUTE MOD MONTH MROUND NORM.INV
        NORMSINV NPER ODD PMT POWER PPMT PV QUOTIENT RADIANS RATE ROUND ROUNDDOWN ROUNDUP SECOND SEQUENCE SIGN SIN SLN
        SQRT TAN TIME TRUNC WEEKDAY WEEKNUM YEAR YEARFRAC""",
    "nnl": "DAYS360 FIXED",
    "nnnl": "NORM.DIST",
    "nnnlv": "ADDRESS",
    "nnv": "DATEDIF",
    "nvv": "CONVERT",
    "l": "NOT",
    "*lv": "IFS",
    "f": "N T",
    "*t": "CLEAN CODE CONCATENATE EXACT LEN LOWER PROPER TRIM UPPER",
    "t*n": "LEFT MID REPT RIGHT",
    "ttnnnv": "TEXTAFTER TEXTBEFORE",
    "ttn": "FIND SEARCH",
    "tttn": "SUBSTITUTE",
    "tnnt": "REPLACE",
    "*r": """AND AVERAGE COLUMN COLUMNS CONCAT COUNT COUNTA COUNTBLANK MAX MEDIAN MIN OR PRODUCT ROW ROWS STDEV
        STDEV.P STDEV.S SUM SUMSQ VAR XOR""",
    "*a": "CORREL FILTER FREQUENCY INTERCEPT LINEST MODE SLOPE SORT SUMPRODUCT TRANSPOSE TREND UNIQUE",
    "r*n": "LARGE OFFSET PERCENTILE PERCENTILE.INC QUARTILE SMALL",
    "a*n": "INDEX IRR",
    "n*r": "NPV SUBTOTAL",
    "n*a": "FORECAST XNPV",
    "v*a": "LOOKUP",
    "n*p": "CHOOSE",
    "l*p": "IF",
    "vrnl": "HLOOKUP VLOOKUP",
    "vrn": "MATCH",
    "nrn": "RANK RANK.EQ",
    "vann": "XMATCH",
    "vaavnn": "XLOOKUP",
    "aan": "XIRR",
    "nn*r": "NETWORKDAYS WORKDAY",
    "tl*r": "TEXTJOIN",
    "*rv": "AVERAGEIF COUNTIF COUNTIFS SUMIF",
    "r*rv": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
}
ONE_VALUE = "vtnl"
SIGNATURES = {name: letters for letters, names in _BY_ARGUMENTS.items() for name in names.split()}

GIVE_ARRAYS = {"FILTER", "FREQUENCY", "LINEST", "SEQUENCE", "SORT", "TRANSPOSE", "TREND", "UNIQUE", "XLOOKUP"}
GIVE_REFERENCES = {"INDEX", "INDIRECT", "OFFSET"}
CONDITIONAL = {"AVERAGEIF", "AVERAGEIFS", "COUNTIF", "COUNTIFS", "MAXIFS", "MINIFS", "SUMIF", "SUMIFS"}
LIFT_THEMSELVES = {"IF", "IFERROR"}
# Among their ranges they take a number that is written as text, but not a cell that holds one.
AGGREGATES = {"AVERAGE", "MAX", "MEDIAN", "MIN", "NPV", "PRODUCT", "STDEV", "STDEV.P", "STDEV.S", "SUM", "SUMSQ", "VAR"}
GIVE_TEXT = {"CHAR", "CLEAN", "CONCAT", "CONCATENATE", "DOLLAR", "FIXED", "LEFT", "LOWER", "MID", "PROPER", "REPLACE"}
GIVE_TEXT |= {"REPT", "RIGHT", "SUBSTITUTE", "TEXT", "TEXTAFTER", "TEXTBEFORE", "TEXTJOIN", "TRIM", "UPPER"}
GIVE_NUMBERS = {*_BY_ARGUMENTS["*n"].split(), *AGGREGATES, *CONDITIONAL, "FIND", "INT", "LEN", "MATCH", "N"} - GIVE_TEXT

# An argument that is left out between commas, as in PMT(r,n,,fv). In these the engine takes it as Excel does.
TAKE_GAPS = {*AGGREGATES, *_BY_ARGUMENTS["*r"].split(), *_BY_ARGUMENTS["*t"].split(), *_BY_ARGUMENTS["t*n"].split()}
TAKE_GAPS |= set(_BY_ARGUMENTS["*n"].split()) - {"DOLLAR"}
TAKE_GAPS |= {"CHOOSE", "DAYS360", "FILTER", "HLOOKUP", "IF", "IFERROR", "IFNA", "IFS", "INDEX", "IRR", "MATCH"}
TAKE_GAPS |= {"NETWORKDAYS", "NORM.DIST", "OFFSET", "QUARTILE", "RANK", "RANK.EQ", "REPLACE", "SORT", "SUBSTITUTE"}
TAKE_GAPS |= {"SWITCH", "TEXTJOIN", "UNIQUE", "VLOOKUP", "WORKDAY", "XIRR", "XLOOKUP", "XMATCH"}
# In these it must be written in. It is by the argument's place, from 0.
GAPS_MEAN = {
    "ADDRESS": {2: "1", 3: "TRUE"},
    "CEILING.MATH": {1: "1"},
    "FLOOR.MATH": {1: "1"},
    "LINEST": {2: "TRUE", 3: "FALSE"},
    "SEQUENCE": dict.fromkeys(range(4), "1"),
    "TEXTAFTER": {2: "1"},
    "TEXTBEFORE": {2: "1"},
    "TREND": {3: "TRUE"},
}


@lru_cache(1_024)
def arguments_of(function: str, count: int) -> str:
    """A letter for each of the first arguments, and fewer if the function takes fewer."""
    once, _, repeated = SIGNATURES[function].partition("*")
    return "".join(islice(chain(once, cycle(repeated)), count))
