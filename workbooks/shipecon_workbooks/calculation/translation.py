"""Rewrites a formula so that the engine gives what a spreadsheet gives, or says why it cannot.

The engine knows neither tables nor every kind of name, works on whole ranges where a spreadsheet takes one
cell of them, and on one cell where a spreadsheet takes each. So names become addresses here, and the rest
becomes calls to the SHIPECON_ helpers of `engine.py` and `corrections.py`.
"""

import re
from dataclasses import replace
from functools import lru_cache

from shipecon_udfs.internal.calls import catalogue
from shipecon_udfs.internal.reading import is_date, nearest
from shipecon_workbooks.calculation import corrections, guards, signatures, values
from shipecon_workbooks.calculation.ranges import Node, Ranges, parse
from shipecon_workbooks.calculation.references import References, Unsupported
from shipecon_workbooks.calculation.terms import Place, Term, as_logical, as_number, is_zero, operand
from shipecon_workbooks.calculation.why import about_a_cell
from shipecon_workbooks.xlsx.areas import LAST_CELL, Area
from shipecon_workbooks.xlsx.sheet import Formula

_LONGEST_REWRITE = 200_000
_COMPARISONS = ("=", "<>", "<", ">", "<=", ">=")
_PLAIN = re.compile('[0-9.]+|"[ !#-~]*"')
_TAKEN_SINGLY = signatures.ONE_VALUE + "f"
_LAST_IS_MODE = {"MATCH": 3, "HLOOKUP": 4, "VLOOKUP": 4}


class Translation(Ranges):
    """`text` is for the engine, and `reads` holds every cell on which the result may depend."""

    def __init__(self, formula: Formula, number: int, references: References | None) -> None:
        super().__init__(formula, number, references)
        try:
            root = parse(formula.text)
            term = self._term(root, Place(formula.area.sheet, arrays=formula.kind != "normal"), last_step=True)
        except RecursionError:
            raise Unsupported("it is nested too deeply") from None
        if self._cut_and_numbered == self._cut > 0:
            raise Unsupported("it takes ROW or COLUMN of a range that runs to the sheet's edge")
        self.text, self.many = term.text, term.many

    def _term(self, node: Node, place: Place, last_step: bool = False) -> Term:
        kind = node.node_type()
        if kind in ("Literal", "Array", "Omitted"):
            return _constant(node.to_formula()[1:])
        if kind == "Reference":
            term = self._reference(node.get_reference_string(), place)
        elif kind == "Function":
            name = node.get_function_name().upper().removeprefix("_XLFN.").removeprefix("_XLWS.")
            term = self._call(name, node.children(), place)
        elif kind in ("UnaryOp", "BinaryOp"):
            term = self._operation(node.get_operator(), node.children(), place, last_step)
        else:
            raise Unsupported("it uses LAMBDA")
        if len(term.text) > _LONGEST_REWRITE:
            raise Unsupported("it is too long once its names are written out")
        return self._values(term, place) if place.value else term

    def _operation(self, sign: str, nodes: list[Node], place: Place, last_step: bool) -> Term:
        if sign in ("#", "@"):
            return self._call("ANCHORARRAY" if sign == "#" else "SINGLE", nodes, place)
        if sign in (",", " "):
            raise Unsupported("it joins ranges with a comma or a space")
        terms = [self._term(node, place.wanting(sign != ":")) for node in nodes]
        if sign == ":":
            return self._span(*terms)
        many = any(term.many for term in terms)
        if len(terms) == 1:
            if sign == "+":
                return Term(f"(+{terms[0].text})", many, needs_parsing=terms[0].needs_parsing)
            return Term(f"({operand(terms[0])}%)" if sign == "%" else f"(-{operand(terms[0])})", many, is_number=True)
        if sign == "&":
            text = f"({'&'.join(self._as_text(term).text for term in terms)})"
            return Term(text, many, is_text=True, sound=all(term.sound for term in terms), needs_parsing=True)
        if sign in _COMPARISONS:
            # A spreadsheet compares 15 digits, so that 0.1+0.2 equals 0.3, and takes é for É.
            plain = [term for term in terms if _PLAIN.fullmatch(term.text)]
            as_is = plain and (plain[0].is_text or all(term.exact for term in terms))
            sides = (term.text if as_is or term in plain else f"SHIPECON_COMPARED({term.text})" for term in terms)
            return Term(f"({sign.join(sides)})", many, exact=True)
        left, right = map(operand, terms)
        if last_step and sign in "+-" and not many:
            return Term(f"SHIPECON_NET({left}*1,{right}*{sign}1)")
        return Term(f"({left}{sign}{right})", many, is_number=True)

    def _as_text(self, term: Term) -> Term:
        if term.is_text or not term.text:
            return term
        return Term(f"SHIPECON_TEXT({self._used(term).text})", term.many, is_text=True)

    def _call(self, name: str, nodes: list[Node], place: Place) -> Term:
        if name in catalogue():
            self.speaks = True
            terms = [self._used(self._term(node, place.wanting(False))) for node in nodes]
            many = catalogue()[name].table or any(term.many for term in terms)
            text = f"{name}({','.join([str(self._number), *(term.text for term in terms)])})"
            return Term(about_a_cell(name, [term.area for term in terms], text), many)
        if special := self._special(name, nodes, place):
            return special
        if name not in signatures.SIGNATURES:
            guess = nearest(name, catalogue(), likeness=0.8) if "_" in name else ""
            raise Unsupported(f"the function {name} is not known here" + (f" (did you mean {guess}?)" if guess else ""))
        letters = signatures.arguments_of(name, len(nodes))
        if len(letters) < len(nodes):
            raise Unsupported(f"{name} has too many arguments")
        terms = []
        for letter, node in zip(letters, nodes, strict=True):
            value = letter in signatures.ONE_VALUE or (letter == "p" and (place.value or terms[0].many))
            terms.append(self._argument(name, letter, self._term(node, place.wanting(value, arrays=letter == "a"))))
        terms = self._adjusted(name, _without_gaps(name, terms), place)
        if name in signatures.CONDITIONAL:
            term = self._conditional(name, letters, terms, place)
        else:
            term = self._built_in(name, letters, terms, place)
        if name in guards.GUARDED:
            guard, which = guards.GUARDED[name]
            term = self._guarded(guard, terms[which], term)
        if name in ("IRR", "XIRR", "XNPV") and not term.many:  # the engine passes over an error among the payments
            arrays = (argument.text for letter, argument in zip(letters, terms, strict=True) if letter == "a")
            total = f"SUM({','.join(arrays)})"
            term = Term(f"IF(ISERROR({total}),{total},{term.text})")
        term.is_number = name in signatures.GIVE_NUMBERS
        passed_on = name in ("INDIRECT", "OFFSET") or any(argument.needs_parsing for argument in terms)
        term.needs_parsing = name in signatures.GIVE_TEXT or (passed_on and not term.is_number)
        return term

    def _argument(self, name: str, letter: str, term: Term) -> Term:
        if letter == "t" or (letter == "r" and name in ("CONCAT", "TEXTJOIN")):
            return self._as_text(term)
        if letter == "n" or (term.is_text and not term.many and name in signatures.AGGREGATES):
            return as_number(term)
        if letter == "l" or (term.is_text and name in ("AND", "OR", "XOR")):
            return as_logical(term)
        if letter == "f" and term.area and term.many:
            return self._fixed(term.area.resized((1, 1)))
        if letter == "f" and term.within:
            return Term(f"SHIPECON_FIRST({term.text})")
        if name == "COUNT" and term.text and not term.area:  # an error counts for nothing
            return Term(f"SHIPECON_{'ONLY_NUMBERS' if term.within else 'COUNTED'}({term.text})")
        return self._used(term) if letter == "a" and name != "INDEX" else term

    def _special(self, name: str, nodes: list[Node], place: Place) -> Term | None:
        """The functions that are settled here and never reach the engine."""
        whole = place.wanting(False)
        if name == "LET" and len(nodes) % 2:
            for label, node in zip(nodes[:-1:2], nodes[1::2], strict=True):
                bound = {str(label.get_reference_string()).casefold(): self._term(node, whole)}
                whole = replace(whole, names=whole.names | bound)
            return self._term(nodes[-1], whole)
        if name == "SINGLE" and len(nodes) == 1:
            term = self._values(self._term(nodes[0], whole), replace(place, arrays=False))
            return Term(f"SHIPECON_FIRST({term.text})") if term.many else term
        if name == "ANCHORARRAY" and len(nodes) == 1 and self._references:
            cell = self._term(nodes[0], whole).area
            spilling = cell and self._references.document.sheets[cell.sheet].formulas.get(cell.first)
            return self._fixed(spilling.area) if spilling and spilling.kind == "dynamic" else Term("#REF!")
        if name in ("ROWS", "COLUMNS") and len(nodes) == 1:
            read = len(self.reads)
            term = self._term(nodes[0], whole)
            if term.area:  # its size is no reason to wait for its cells, which may include this one
                del self.reads[read:]
                return Term(str(term.area.shape[name == "COLUMNS"]), exact=True)
            return Term(f"{'' if term.within else 'SHIPECON_'}{name}({term.text})", exact=True)
        if name in ("ROW", "COLUMN") and len(nodes) < 2:
            own = Term("", area=self._formula.area)
            cells = self._term(nodes[0], whole) if nodes else own
            used = self._used(cells)
            if used.area != cells.area:  # beside another such range it must be as long, and alone it would be wrong
                axis = name == "COLUMN"
                short = place.arrays and used.area and cells.area and used.area.shape[axis] < cells.area.shape[axis]
                self._cut_and_numbered += bool(short)
                self._cut -= not short
            return self._numbers(name, used, place)
        return None

    @staticmethod
    def _numbers(name: str, cells: Term, place: Place) -> Term:
        """ROW or COLUMN, of which the engine gives only the first."""
        axis = name == "COLUMN"
        start, count = f"{name}({cells.text})", f"{name}S({cells.text})"
        if cells.area:
            start, count = str(cells.area.first[axis]), str(cells.area.shape[axis])
        if not place.arrays or count == "1":
            return Term(start, exact=True)
        return Term(f"SEQUENCE({f'1,{count}' if axis else f'{count},1'},{start})", many=True, exact=True)

    def _adjusted(self, name: str, terms: list[Term], place: Place) -> list[Term]:
        """The arguments that the engine would mistake."""
        if name == "IF" and terms and terms[0].many and self._formula.kind == "normal" and not place.open_names:
            if "!" in terms[0].text and place.arrays:
                raise Unsupported("spreadsheets differ on IF over a range unless it is entered as an array formula")
        elif name in ("SUMIF", "AVERAGEIF") and len(terms) == 3 and (tested := terms[0].area) and terms[2].area:
            added = terms[2].area.resized(tested.shape)  # it takes the shape of the range that is tested
            self.reads.append(added)
            return [*terms[:2], self._fixed(added)]
        elif name == "SUBTOTAL" and self._references:
            for area in filter(None, (term.area or term.within for term in terms[1:])):
                hidden = self._references.document.sheets[area.sheet].hidden_rows
                if any(area.first[0] <= row <= area.last[0] for row in hidden):
                    raise Unsupported("it takes a SUBTOTAL over hidden rows")
        elif name == "IRR" and terms:  # an empty cell is no year
            return [Term(f"SHIPECON_PAYMENTS({terms[0].text})", many=True), *terms[1:]]
        elif name in ("TEXTAFTER", "TEXTBEFORE") and len(terms) > 3:
            raise Unsupported(f"it gives {name} more than three arguments")
        elif name == "DATEDIF" and len(terms) == 3:
            return [*(Term(f"INT({term.text})", term.many) for term in terms[:2]), terms[2]]
        elif name in ("VALUE", "INT") and len(terms) == 1:
            return [Term(f"SHIPECON_PLAIN({terms[0].text})", terms[0].many)]
        elif name == "INDIRECT" and terms:
            if len(terms) > 1 and terms[1].text.upper() not in ("TRUE", "1"):
                raise Unsupported("it uses INDIRECT with R1C1 addresses")
            if self._references is None:
                raise Unsupported("INDIRECT means nothing without a sheet")
            self.speaks = True
            return [Term(f"SHIPECON_ADDRESS({self._number},{terms[0].text})", terms[0].many)]
        return terms

    def _conditional(self, name: str, letters: str, terms: list[Term], place: Place) -> Term:
        """SUMIF and its kin. The engine passes over an error among the values that it should add."""
        criteria = [term for letter, term in zip(letters, terms, strict=True) if letter == "v"]
        if any(re.fullmatch(f'"?({guards.UNSURE_CRITERION})"?', term.text) for term in criteria):
            raise Unsupported("it has an error, or a sign with nothing after it, as a criterion")
        from_1904 = self._references and self._references.document.day_offset
        if from_1904 and any(term.text.startswith('"') and is_date(term.text.strip('"=<>')) for term in terms):
            raise Unsupported("it has a date as text in a criterion, and the workbook counts dates from 1904")
        if (
            len({term.area.shape for letter, term in zip(letters, terms, strict=True) if letter == "r" and term.area})
            > 1
        ):
            return Term("#VALUE!")
        usual = self._built_in(name, letters, terms, place)
        usual = self._guarded("CRITERION", [term for term in criteria if not self._is_known(term)], usual)
        if usual.many:
            return usual
        # It also gives an error for one that is a criterion, which should pick the cells with that error.
        may_fail = [term.text for term in criteria if not term.sound]
        if len(terms) > 2 and not name.startswith("COUNT"):
            may_fail.append(f"SUM({terms[0 if name.endswith('S') else 2].text})")
        if not any(may_fail):
            return usual
        any_error = ",".join(f"ISERROR({text})" for text in may_fail if text)
        return Term(f"IF(OR({any_error}),{self._each(name, letters, terms).text},{usual.text})")

    def _is_known(self, criterion: Term) -> bool:
        """Whether it is written out, or is a number, or is a sign before a number that is typed in."""
        if criterion.is_number or (criterion.exact and not criterion.area):
            return True
        found = re.fullmatch(r'\("[<>]=?"&SHIPECON_TEXT\((.+)\)\)', criterion.text)
        if found and re.fullmatch(r"\(?-?[0-9.E+-]+\)?", found[1]):
            return True
        area = Area.parse(found[1]) if found else None
        if not (area and area.size == 1 and self._references) or self._references.document.is_calculated(area):
            return False
        is_number = values.is_number(self._references.stored[area.sheet].get(area.first))
        return is_number and area not in self._references.named

    def _guarded(self, guard: str, arguments: list[Term], term: Term) -> Term:
        if not (given := [self._used(argument).text for argument in arguments if argument.text]):
            return term
        self.speaks = True
        check = f'SHIPECON_UNSURE({self._number},"{guard}","{"r" * len(given)}",{",".join(given)})'
        return replace(term, text=f"IF({check},{term.text})")

    def _each(self, name: str, letters: str, terms: list[Term], helper: str = "EACH(") -> Term:
        pairs = zip(letters, terms, strict=True)
        pattern = "".join("-" if not term.text else "r" if letter in "ra" else "v" for letter, term in pairs)
        listed = ",".join(self._used(term).text or "0" for term in terms)
        return Term(f'SHIPECON_{helper}"{name}","{pattern}",{listed})', many=True)

    def _built_in(self, name: str, letters: str, terms: list[Term], place: Place) -> Term:
        pairs = list(zip(letters, terms, strict=False))
        lifted = any(term.many and letter in _TAKEN_SINGLY for letter, term in pairs)
        if name in ("TEXT", "CONVERT") or len(terms) > {"XLOOKUP": 3, "XMATCH": 2}.get(name, 255):
            self.speaks = True
            return Term(self._each(name, letters, terms, f"UNSURE({self._number},").text, lifted or name == "XLOOKUP")
        if name in ("INDIRECT", "OFFSET", "SUBTOTAL") or (name == "INDEX" and not place.value):
            terms = [self._single(term) if letter in _TAKEN_SINGLY and term.many else term for letter, term in pairs]
        elif lifted and name not in signatures.LIFT_THEMSELVES:
            return self._each(name, letters, terms)
        # The engine finds the very key rightly, and in a long table much faster.
        own = name in corrections.WHOLE and not (len(terms) == _LAST_IS_MODE.get(name) and is_zero(terms[-1]))
        text = f"{'SHIPECON_' * own}{name}({','.join((self._used(term) if own else term).text for term in terms)})"
        if name in signatures.GIVE_REFERENCES and terms:
            return self._found(name, text, terms, place)
        passed_on = any(letter == "p" and term.many for letter, term in pairs)
        return Term(
            text, (lifted and name in signatures.LIFT_THEMSELVES) or passed_on or name in signatures.GIVE_ARRAYS
        )

    def _found(self, name: str, text: str, terms: list[Term], place: Place) -> Term:
        """A reference that is known only when it is calculated."""
        source = terms[0].area or terms[0].within
        if name != "INDEX":
            sheets = [source.sheet] if source else list(self._references.document.sheets if self._references else ())
            self.reads += [Area(sheet, (1, 1), LAST_CELL) for sheet in sheets]
            return Term(text, many=True, within=Area(source.sheet if source else place.sheet, (1, 1), LAST_CELL))
        if terms[0].area and source and place.value and not place.arrays:
            # An index of 0 gives a whole column or row, which meets the formula's own.
            down, across = (mine - first for mine, first in zip(self._formula.area.first, source.first, strict=True))
            return Term(f"SHIPECON_MEET({text},{down},{across})")
        return Term(text, many=True, within=source)


@lru_cache(4_096)
def _constant(text: str) -> Term:
    return Term(
        text,
        many=text.startswith("{"),
        exact=True,
        is_text=text.startswith('"'),
        is_number=text[:1].isdigit(),
        sound="#" not in text,
        needs_parsing=any(map(values.needs_reading, re.findall('"([^"]*)"', text))),
    )


def _without_gaps(name: str, terms: list[Term]) -> list[Term]:
    """With a value for each argument that is left out and that the engine would take for zero."""
    if all(term.text for term in terms):
        return terms
    meant = signatures.GAPS_MEAN.get(name, {})
    terms = [Term(meant[at], exact=True) if at in meant and not term.text else term for at, term in enumerate(terms)]
    if name not in signatures.TAKE_GAPS and not all(term.text for term in terms):
        raise Unsupported(f"it leaves out an argument of {name}")
    return terms
