' What every worksheet function goes through: cells in, and values or real errors out.
Option Explicit
Option Private Module

Private Const VALUE_ERROR As Long = 2015

Private mListening As Boolean
Private mHeard As String
Private mCalled As Boolean

' Value2 gives dates and currency as plain numbers, at full precision.
Public Function CellsOf(Optional ByRef argument As Variant) As Variant
    If Not IsObject(argument) Then
        CellsOf = argument
    ElseIf argument.Areas.Count > 1 Then
        CellsOf = CVErr(VALUE_ERROR) ' Value2 would silently give the first area alone
    Else
        CellsOf = argument.Value2
    End If
End Function

Public Function CallFunction(ByVal functionName As String, ByRef arguments As Variant) As Variant
    Dim answer As Variant, answered As Boolean, from1904 As Boolean
    NoteCall
    from1904 = CallerCountsFrom1904()
    If mListening Then Listen functionName, arguments, from1904
    If from1904 Then
        answered = AskPython("{{ribbon_module}}", "call_from_1904", Array(functionName, arguments), answer)
    Else
        answered = AskPython("{{udf_module}}", functionName, arguments, answer)
    End If
    If answered Then
        MakeErrorsReal answer
        CallFunction = answer
    Else
        CallFunction = CVErr(VALUE_ERROR)
    End If
End Function

' A date reaches Python as a bare number, which does not say from which day it counts.
Private Function CallerCountsFrom1904() As Boolean
    On Error GoTo noCell
    If TypeName(Application.Caller) = "Range" Then CallerCountsFrom1904 = Application.Caller.Parent.Parent.Date1904
noCell:
End Function

Public Sub NoteCall()
    mCalled = True
End Sub

' Whether any of our functions has run since this was last asked.
Public Function WasCalled() As Boolean
    WasCalled = mCalled
    mCalled = False
End Function

' Between these two, each call's errors and warnings are written down.
Public Sub StartListening()
    mHeard = ""
    mListening = True
End Sub

Public Function StopListening() As String
    mListening = False
    StopListening = mHeard
End Function

Private Sub Listen(ByVal functionName As String, ByRef arguments As Variant, ByVal from1904 As Boolean)
    Dim answer As Variant
    If Not AskPython("{{ribbon_module}}", "explain", Array(functionName, arguments, from1904), answer) Then answer = PythonFailure()
    If InStr(mHeard, answer) = 0 Then mHeard = mHeard & answer & vbLf & vbLf
End Sub

' Python cannot return an error through COM, so it sends its code as text.
Public Sub MakeErrorsReal(ByRef answer As Variant)
    Dim r As Long, c As Long
    If Not IsArray(answer) Then
        answer = RealValue(answer)
    ElseIf IsGrid(answer) Then
        For r = LBound(answer, 1) To UBound(answer, 1)
            For c = LBound(answer, 2) To UBound(answer, 2)
                If VarType(answer(r, c)) = vbString Then answer(r, c) = RealValue(answer(r, c))
            Next c
        Next r
    Else
        For c = LBound(answer) To UBound(answer)
            answer(c) = RealValue(answer(c))
        Next c
    End If
End Sub

Private Function RealValue(ByVal cell As Variant) As Variant
    Dim errorCode As Long
    If VarType(cell) = vbString Then
        If Left$(cell, 1) = "#" Then errorCode = ErrorNumberOf(Left$(cell, InStr(cell & " ", " ") - 1))
    End If
    If errorCode = 0 Then
        RealValue = cell
    Else
        RealValue = CVErr(errorCode)
    End If
End Function

Private Function IsGrid(ByRef values As Variant) As Boolean
    On Error GoTo flat
    IsGrid = (UBound(values, 2) >= LBound(values, 2))
flat:
End Function
