' Binds a workbook's shipecon formulas to this add-in, by entering them again. No other formula is touched.
Option Explicit
Option Private Module

Private Const CELLS_TO_PROBE As Long = 5
Private Const CELLS_AT_ONCE As Long = 50000

Private mEntered As Long
Private mRewritten As Boolean
Private mRefused As String
Private mUnreadable As Boolean

' Returns how many formulas were entered again. refused lists the sheets where some could not be.
Public Function RepairWorkbook(ByVal book As Object, ByVal thorough As Boolean, ByRef refused As String) As Long
    Dim sheet As Object, wasSaved As Boolean
    mEntered = 0
    mRewritten = False
    mRefused = ""
    wasSaved = book.Saved
    For Each sheet In book.Worksheets
        mUnreadable = False
        RepairSheet sheet, thorough
        If mUnreadable Then Refuse sheet
    Next sheet
    RepairNames book
    RelinkToThisAddIn book
    If wasSaved And Not mRewritten Then book.Saved = True
    refused = mRefused
    RepairWorkbook = mEntered
End Function

Private Sub RepairSheet(ByVal sheet As Object, ByVal thorough As Boolean)
    Dim found As Collection, cell As Object, mustSucceed As Boolean
    Set found = OurCells(sheet)
    If found.Count = 0 Then Exit Sub
    mustSucceed = thorough
    For Each cell In found
        If Not mustSucceed Then mustSucceed = LooksUnbound(cell)
    Next cell
    If Not mustSucceed Then
        If AnyIsBound(found) Then Exit Sub
    End If
    ' Formulas that only could not be shown to be bound are entered again, but are no cause for alarm.
    If Not EnterAgain(sheet, found) And mustSucceed Then Refuse sheet
End Sub

Private Sub Refuse(ByVal sheet As Object)
    If InStr(mRefused & vbLf, vbLf & sheet.Name & vbLf) = 0 Then mRefused = mRefused & vbLf & sheet.Name
End Sub

' Each cell that calls our functions; of an array formula, its first cell.
Private Function OurCells(ByVal sheet As Object) As Collection
    Dim found As Collection, used As Object, block As Object, texts As Variant
    Dim top As Long, stride As Long, r As Long, c As Long
    Set found = New Collection
    Set used = sheet.UsedRange ' SpecialCells is quicker, but fails on a protected sheet
    stride = CELLS_AT_ONCE \ used.Columns.Count
    For top = 1 To used.Rows.Count Step stride
        If top + stride > used.Rows.Count Then
            Set block = used.Cells(top, 1).Resize(used.Rows.Count - top + 1, used.Columns.Count)
        Else
            Set block = used.Cells(top, 1).Resize(stride, used.Columns.Count)
        End If
        texts = FormulasOf(block)
        If IsArray(texts) Then
            For r = 1 To UBound(texts, 1)
                For c = 1 To UBound(texts, 2)
                    If CallsOurs(texts(r, c)) Then AddFormulaCell found, block.Cells(r, c)
                Next c
            Next r
        ElseIf CallsOurs(texts) Then
            AddFormulaCell found, block
        End If
    Next top
    Set OurCells = found
End Function

' Empty where protection hides the formulas.
Private Function FormulasOf(ByVal block As Object) As Variant
    On Error Resume Next
    Err.Clear
    FormulasOf = block.Formula
    If Err.Number <> 0 Then mUnreadable = True
End Function

Private Function CallsOurs(ByVal cellText As Variant) As Boolean
    Dim ours As String, prefix As String
    If VarType(cellText) <> vbString Then Exit Function
    If Left$(cellText, 1) <> "=" Or InStr(cellText, "_") = 0 Then Exit Function
    If Not MayCallOurs(UCase$(cellText)) Then Exit Function
    BareFormula cellText, ours, prefix
    CallsOurs = (ours <> "")
End Function

Private Sub AddFormulaCell(ByVal found As Collection, ByVal cell As Object)
    If Not cell.HasFormula Then Exit Sub ' a user's text that only looks like a formula
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Sub
    End If
    found.Add cell
End Sub

' A stored value or an IFERROR can hide an unbound name, so see whether calculating a few reaches us.
Private Function AnyIsBound(ByVal found As Collection) As Boolean
    Dim n As Long, calculation As Long
    calculation = HoldCalculation()
    On Error Resume Next
    WasCalled
    For n = 1 To found.Count
        WholeFormulaOf(found.Item(n)).Calculate
        AnyIsBound = WasCalled()
        If AnyIsBound Or n = CELLS_TO_PROBE Then Exit For
    Next n
    Application.Calculation = calculation
End Function

' Returns the mode to put back. Left automatic, calculating one cell also runs its dependents and every volatile cell.
Public Function HoldCalculation() As Long
    HoldCalculation = Application.Calculation
    Application.Calculation = xlCalculationManual
End Function

Private Function LooksUnbound(ByVal cell As Object) As Boolean
    Dim ours As String, prefix As String
    BareFormula cell.Formula, ours, prefix
    If prefix <> "" Then
        LooksUnbound = True
    ElseIf IsError(cell.Value2) Then
        LooksUnbound = (CStr(cell.Value2) = CStr(CVErr(xlErrName)))
    End If
End Function

Public Function WholeFormulaOf(ByVal cell As Object) As Object
    If cell.HasArray Then
        Set WholeFormulaOf = cell.CurrentArray
    Else
        Set WholeFormulaOf = cell
    End If
End Function

' Whether every one of them could be.
Private Function EnterAgain(ByVal sheet As Object, ByVal stale As Collection) As Boolean
    Dim cell As Object, guard As Variant, calculation As Long, events As Boolean, before As Long
    before = mEntered
    calculation = Application.Calculation
    events = Application.EnableEvents
    On Error Resume Next ' whatever fails, the settings below must be put back
    Application.Calculation = xlCalculationManual
    Application.EnableEvents = False
    guard = LiftProtection(sheet)
    For Each cell In stale
        EnterCell cell
    Next cell
    RestoreProtection sheet, guard
    Application.EnableEvents = events
    Application.Calculation = calculation
    EnterAgain = (mEntered - before = stale.Count)
End Function

Private Sub EnterCell(ByVal cell As Object)
    Dim ours As String, prefix As String, formulaText As String, sought As String
    On Error GoTo refused
    If cell.Worksheet.ProtectContents And cell.Locked Then Exit Sub
    formulaText = BareFormula(cell.Formula, ours, prefix)
    If Not cell.HasArray Then
        EnterSingle cell, formulaText
    ElseIf Not EnteredAsArray(cell.CurrentArray, formulaText) Then
        sought = prefix
        If prefix = "" Then sought = ours & "("
        ' FormulaArray takes 255 characters at most, but Replace also makes Excel read a formula again.
        cell.CurrentArray.Replace What:=Replace(sought, "~", "~~"), Replacement:=Mid$(sought, Len(prefix) + 1), LookAt:=xlPart, MatchCase:=False, SearchFormat:=False, ReplaceFormat:=False
        If LooksUnbound(cell) Then Exit Sub
    End If
    If prefix <> "" Then mRewritten = True
    mEntered = mEntered + 1
refused:
End Sub

Private Function EnteredAsArray(ByVal block As Object, ByVal formulaText As String) As Boolean
    On Error GoTo tooLong
    block.FormulaArray = formulaText
    EnteredAsArray = True
tooLong:
End Function

' Formula2 keeps a spilling formula spilling. Excel 2016 and 2019 do not have it.
Private Sub EnterSingle(ByVal cell As Object, ByVal formulaText As String)
    Dim ours As String, prefix As String, modern As String
    On Error Resume Next
    modern = cell.Formula2
    On Error GoTo 0
    If modern = "" Then
        cell.Formula = formulaText
    Else
        cell.Formula2 = BareFormula(modern, ours, prefix)
    End If
End Sub

Private Sub RepairNames(ByVal book As Object)
    Dim defined As Object, ours As String, prefix As String, formulaText As String
    On Error Resume Next
    For Each defined In book.Names
        prefix = ""
        If InStr(1, defined.RefersTo, "{{add_in}}", vbTextCompare) > 0 Then formulaText = BareFormula(defined.RefersTo, ours, prefix)
        If prefix <> "" Then
            defined.RefersTo = formulaText
            mRewritten = True
        End If
    Next defined
End Sub

' For what is not in a cell, such as validation rules, and so that Excel stops asking about the old link.
Private Sub RelinkToThisAddIn(ByVal book As Object)
    Dim link As Variant
    On Error Resume Next
    For Each link In ForeignLinks(book)
        Err.Clear
        book.ChangeLink link, ThisWorkbook.FullName, xlLinkTypeExcelLinks
        If Err.Number = 0 Then mRewritten = True
    Next link
End Sub

Private Function ForeignLinks(ByVal book As Object) As Collection
    Dim found As Collection, links As Variant, link As Variant
    Set found = New Collection
    On Error Resume Next
    links = book.LinkSources(xlExcelLinks)
    On Error GoTo 0
    If IsArray(links) Then
        For Each link In links
            If IsOurFile(link) And LCase$(link) <> LCase$(ThisWorkbook.FullName) Then found.Add link
        Next link
    End If
    Set ForeignLinks = found
End Function

' It began as a template, or was saved with a colleague's add-in.
Public Function IsKnownToBeOurs(ByVal book As Object) As Boolean
    IsKnownToBeOurs = (ForeignLinks(book).Count > 0)
    On Error GoTo notATemplate
    If book.Names.Item("shipecon_template").Name <> "" Then IsKnownToBeOurs = True
notATemplate:
End Function
