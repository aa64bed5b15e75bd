' Tries in a scratch workbook what only Excel can show. trial.py makes the workbook and judges what comes back.
Option Explicit
Option Private Module

Public Sub RunTrial()
    Dim book As Object, sheet As Object, target As Object, started As Variant, refused As String
    Dim asOpened As Variant, restart As Variant, report As Variant
    ForgetFailure
    started = Ask("trial_start", Array())
    Set book = Application.Workbooks.Add(started(0))
    Set sheet = book.Worksheets(1)
    sheet.Calculate
    asOpened = sheet.Range("{{trial_cells}}").Value2
    RepairWorkbook book, True, refused
    TrySpill sheet.Range("{{spill_cell}}")
    sheet.Calculate
    If Not AskPython("{{ribbon_module}}", "trial_restart", Array(started(1)), restart) Then restart = PythonFailure()
    ForgetFailure
    report = Ask("trial_report", Array(started(0), AboutExcel(), asOpened, sheet.Range("{{trial_cells}}").Value2, restart, HelpTaken()))
    Set target = RangeFor(sheet.Range("A1"), report)
    target.Value2 = report
    target.Select
    book.Saved = True
    MsgBox report(LBound(report, 1), LBound(report, 2)) & vbLf & vbLf & "The report is selected. Press Ctrl+C, and paste it into a message. Nothing has been sent.", vbInformation, "shipecon"
End Sub

Private Sub TrySpill(ByVal cell As Object)
    On Error Resume Next ' Excel 2016 and 2019 have no Formula2
    cell.Formula2 = "{{spill_formula}}"
End Sub

Private Function AboutExcel() As Variant
    Dim host As Object, about As Variant
    Set host = Application
    about = Array("", "", "", "", "")
    On Error Resume Next
    about(0) = host.Version
    about(1) = CStr(host.Build)
    about(2) = host.OperatingSystem
    about(3) = CStr(host.International(xlCountrySetting))
    about(4) = host.International(xlDecimalSeparator)
    AboutExcel = about
End Function
