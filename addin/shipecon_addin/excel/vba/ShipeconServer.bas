' Keeps one Python alive, and remembers when it cannot be had.
Option Explicit
Option Private Module

' After Python fails to start, calls fail at once for this long, so that 1,000 formulas wait once and not 1,000 times.
Private Const REST_SECONDS As Long = 60

Private mServer As Object
Private mHasAnswered As Boolean
Private mFailure As String
Private mAnyCallFailed As Boolean
Private mResting As Boolean
Private mRestingSince As Date

' False if Python cannot be reached; PythonFailure then says why.
Public Function AskPython(ByVal moduleName As String, ByVal functionName As String, ByRef arguments As Variant, ByRef answer As Variant) As Boolean
    If mResting Then mResting = (Abs(DateDiff("s", mRestingSince, Now)) < REST_SECONDS)
    If mResting Then Exit Function
    AskPython = TryPython(moduleName, functionName, arguments, answer)
    ' Functions are pure, so a call that found Python dead or Excel busy can simply be made again.
    If mFailure <> "" And Not mResting Then AskPython = TryPython(moduleName, functionName, arguments, answer)
    If mFailure <> "" Then mAnyCallFailed = True
End Function

Public Function PythonFailure() As String
    PythonFailure = "shipecon cannot reach its Python. " & mFailure & vbLf & vbLf & "Close Excel and run install.cmd again. If that does not help, doctor.cmd finds the cause."
End Function

' True if any call has failed since this was last asked. A Python that failed the last one is given up.
Public Function ForgetFailure() As Boolean
    ForgetFailure = mAnyCallFailed
    If mFailure <> "" Then DropServer
    mFailure = ""
    mAnyCallFailed = False
    mResting = False
End Function

Private Function TryPython(ByVal moduleName As String, ByVal functionName As String, ByRef arguments As Variant, ByRef answer As Variant) As Boolean
    On Error GoTo failed
    If mServer Is Nothing Then
        mHasAnswered = False
        Set mServer = StartPython()
    End If
    answer = mServer.CallUDF(moduleName, functionName, arguments)
    mHasAnswered = True
    mFailure = ""
    TryPython = True
    Exit Function
failed:
    NoteFailure Err.Number, Err.Description
End Function

Private Sub NoteFailure(ByVal errorNumber As Long, ByVal errorText As String)
    mFailure = Left$(errorText, 400) & " (" & errorNumber & ")"
    If WillPass(mFailure) Then Exit Sub
    mResting = Not mHasAnswered
    mRestingSince = Now
    If mResting Or MeansPythonIsGone(errorNumber) Then DropServer
End Sub

' COM's refusals of the moment: call rejected, retry later, and no call out from inside another call.
' They are sought in the text, since that is where the DLL puts them.
Private Function WillPass(ByVal failure As String) As Boolean
    Dim code As Variant
    For Each code In Array(&H80010001, &H8001010A, &H8001010D, &H80010005)
        If InStr(failure, CStr(code)) > 0 Then WillPass = True
    Next code
End Function

' Server unavailable, call failed, disconnected, server died.
Private Function MeansPythonIsGone(ByVal errorNumber As Long) As Boolean
    Select Case errorNumber
        Case 462, &H800706BA, &H800706BE, &H800706BF, &H80010108, &H800401FD, &H80010007, &H80010012
            MeansPythonIsGone = True
    End Select
End Function

Private Sub DropServer()
    On Error Resume Next
    Set mServer = Nothing
    StopPython
End Sub
