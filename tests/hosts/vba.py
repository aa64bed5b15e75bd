"""The built add-in's VBA in pyOpenVBA's interpreter, calling xlwings' own CallUDF.

Only the module of Windows calls is replaced. The interpreter's cells cannot call VBA, so tests call the
worksheet functions from VBA, with ranges as arguments.
"""

import re

from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.apps.excel._model import Application, Workbook
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import EMPTY, MISSING, VBAArray, VBAErrorValue, VBAObject, member, method
from pyopenvba.interpreter._objects import MemberSpec

from hosts import xlwings_path
from shipecon_udfs import CellError
from shipecon_udfs._cells import ERROR_NUMBERS

WINDOWS_STAND_IN = """
Private mWindows As Object
Public Sub UseWindows(ByVal windows As Object)
    Set mWindows = windows
End Sub
Public Function StartPython() As Object
    Set StartPython = mWindows.Start()
End Function
Public Sub StopPython()
    mWindows.Halt
End Sub
"""
CODES = {number: code for code, number in ERROR_NUMBERS.items()}


def stand_in_spec(name, function, *parameters):
    """A member of Excel's that the interpreter lacks."""
    return MemberSpec(name, "method", function, parameters=parameters, varargs=not parameters)


Workbook.vba_add_member(stand_in_spec("LinkSources", lambda *_: EMPTY))
Application.vba_add_member(stand_in_spec("Caller", lambda _: VBAErrorValue(2023)))  # #REF!, when no cell is calling


def unwrapped(value, error):
    if isinstance(value, VBAArray):
        indices = [range(low, high + 1) for low, high in value.bounds]
        if len(indices) == 1:
            return [unwrapped(value.get([i]), error) for i in indices[0]]
        return [[unwrapped(value.get([i, j]), error) for j in indices[1]] for i in indices[0]]
    if value is MISSING:
        return xlwings_path.MISSING
    return error(value.number) if isinstance(value, VBAErrorValue) else None if value is EMPTY else value


def as_vba(value):
    if not isinstance(value, list | tuple):
        return EMPTY if value is None else float(value) if type(value) is int else value
    if not isinstance(value[0], list | tuple):
        return VBAArray([(0, len(value) - 1)], items=list(map(as_vba, value)))
    by_column = [as_vba(cell) for column in zip(*value, strict=True) for cell in column]
    return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=by_column)


class Server(VBAObject):
    def __init__(self, path):
        self.path, self.alive, self.refusals = path, True, []

    @method
    def CallUDF(self, module, name, arguments):
        if not self.alive:
            raise VBARuntimeError(462, "The remote server machine does not exist or is unavailable")
        if self.refusals:
            raise VBARuntimeError(self.refusals.pop(), "Automation error")
        cells = xlwings_path.as_com(unwrapped(arguments, xlwings_path.com_error))
        try:
            return as_vba(self.path.call_udf(module, name, cells))
        except EOFError:  # it died during the call
            raise VBARuntimeError(-2147023170, "The remote procedure call failed") from None


class Windows(VBAObject):
    def __init__(self, path):
        self.path, self.starts, self.server, self.trouble = path, 0, None, None
        self.new_python = lambda: Server(self.path)

    @method
    def Start(self):
        self.starts += 1
        if self.trouble:
            raise VBARuntimeError(1000, self.trouble)
        self.server = self.new_python()
        return self.server

    @method
    def Halt(self):
        self.server = None


class Button(VBAObject):
    def __init__(self, tag):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


class AddIn:
    def __init__(self, xlam, path, book=None):
        self.excel = ExcelApplication.open(book) if book else ExcelApplication()
        if not book:
            self.excel.add_workbook()
        with ExcelFile(xlam) as file:
            modules = {name: source for name, source in file.vba_modules().items() if name.startswith("Shipecon")}
        for name, source in (modules | {"ShipeconWindows": WINDOWS_STAND_IN}).items():
            self.excel.add_module(re.sub(r"(?m)^Attribute \w+\..*\n", "", source), name=name)
        self.windows = Windows(path)
        self.excel.run("UseWindows", self.windows)
        self._scripts = 0

    def call(self, name, *cells):
        cells = [MISSING if cell is None else as_vba(cell) for cell in cells]
        return self._plain(self.excel.interpreter.run(name, cells))

    def evaluate(self, expression):
        return self.do(f"Result = {expression}")

    def do(self, statements):
        """Run statements, and give what they leave in Result."""
        self._scripts += 1
        name = f"Script{self._scripts}"
        self.excel.add_module(
            f"Function Run{name}()\nDim Result\n{statements}\nRun{name} = Result\nEnd Function", name=name
        )
        return self._plain(self.excel.interpreter.run(f"Run{name}", []))

    def click(self, tag):
        """Press a ribbon button, and give the text of the message boxes that follow."""
        before = len(self.excel.dialogs)
        self.excel.run("ShipeconButton", Button(tag))
        return "\n".join(dialog[1] for dialog in self.excel.dialogs[before:])

    @staticmethod
    def _plain(value):
        return unwrapped(value, lambda number: CellError(CODES[number]))
