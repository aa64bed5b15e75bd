"""The built-in functions that we calculate, and what each argument takes.

A function is listed only if the tests compare it with a spreadsheet. A letter stands for each argument:

    v  one value. A range is cut down to the formula's own row or column; in an array formula, each cell is taken
    t  the same, as text
    r  a range, whole
    a  a range or an array: what is worked out inside is worked out as in an array formula
    p  a branch, which is passed on as it is

Letters after "*" repeat.
"""

from itertools import chain, cycle, islice

_BY_ARGUMENTS = {
    "*v": """ABS ACOS ADDRESS ASIN ATAN ATAN2 CEILING CEILING.MATH CHAR CONVERT COS DATE DATEDIF DATEVALUE DAY DAYS
        DAYS360 DDB DEGREES DOLLAR EDATE EOMONTH ERROR.TYPE EVEN EXP FALSE FIXED FLOOR FLOOR.MATH FV HOUR HYPERLINK
        IFERROR IFNA IFS INDIRECT INT IPMT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD
        ISOWEEKNUM ISTEXT LN LOG LOG10 MINUTE MOD MONTH MROUND N NA NORM.DIST NORM.INV NORMSINV NOT NOW NPER
        NUMBERVALUE ODD PI PMT POWER PPMT PV QUOTIENT RADIANS RATE ROUND ROUNDDOWN ROUNDUP SECOND SEQUENCE SIGN SIN
        SLN SQRT SWITCH T TAN TEXT TIME TIMEVALUE TODAY TRUE TRUNC TYPE VALUE WEEKDAY WEEKNUM YEAR YEARFRAC""",
    "*t": "CLEAN CODE CONCATENATE EXACT LEN LOWER PROPER TRIM UPPER",
    "t*v": "LEFT MID REPT RIGHT",
    "tt*v": "FIND SEARCH TEXTAFTER TEXTBEFORE",
    "tttv": "SUBSTITUTE",
    "tvvt": "REPLACE",
    "*r": """AND AVERAGE COLUMN COLUMNS CONCAT COUNT COUNTA COUNTBLANK MAX MEDIAN MIN OR PRODUCT ROW ROWS STDEV
        STDEV.P STDEV.S SUM SUMSQ VAR XOR""",
    "*a": "CORREL FILTER FREQUENCY INTERCEPT LINEST MODE SLOPE SORT SUMPRODUCT TRANSPOSE TREND UNIQUE",
    "r*v": "LARGE OFFSET PERCENTILE PERCENTILE.INC QUARTILE SMALL",
    "a*v": "INDEX IRR",
    "v*r": "NPV SUBTOTAL",
    "v*a": "FORECAST LOOKUP XNPV",
    "v*p": "CHOOSE IF",
    "vr*v": "HLOOKUP MATCH RANK RANK.EQ VLOOKUP",
    "va*v": "XMATCH",
    "vaa*v": "XLOOKUP",
    "aav": "XIRR",
    "vv*r": "NETWORKDAYS TEXTJOIN WORKDAY",
    "*rv": "AVERAGEIF COUNTIF COUNTIFS SUMIF",
    "r*rv": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
}
SIGNATURES = {name: letters for letters, names in _BY_ARGUMENTS.items() for name in names.split()}

GIVE_ARRAYS = {"FILTER", "FREQUENCY", "LINEST", "SEQUENCE", "SORT", "TRANSPOSE", "TREND", "UNIQUE", "XLOOKUP"}
GIVE_REFERENCES = {"INDEX", "INDIRECT", "OFFSET"}
CONDITIONAL = {"AVERAGEIF", "AVERAGEIFS", "COUNTIF", "COUNTIFS", "MAXIFS", "MINIFS", "SUMIF", "SUMIFS"}
LIFT_THEMSELVES = {"IF", "IFERROR"}


def arguments_of(function: str, count: int) -> str:
    """A letter for each of the first arguments, and fewer if the function takes fewer."""
    once, _, repeated = SIGNATURES[function].partition("*")
    return "".join(islice(chain(once, cycle(repeated)), count))
