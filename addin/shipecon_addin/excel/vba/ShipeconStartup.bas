' Work that follows Excel's events. It waits until Excel is idle, because a workbook that has just left
' Protected View cannot be changed from inside its own event.
Option Explicit
Option Private Module

Private Const MOST_TRIES As Long = 3

Private mWaiting As Collection
Private mTries As Long
Private mDescribed As Boolean
Private mHelpTaken As Long

Public Sub WorkbookArrived(ByVal book As Object)
    mTries = 0
    KeepWaiting book
    AskForIdleWork
End Sub

Private Sub KeepWaiting(ByVal book As Object)
    If mWaiting Is Nothing Then Set mWaiting = New Collection
    mWaiting.Add book
End Sub

' Excel may refuse OnTime while a workbook leaves Protected View, so each activation and click asks again.
Public Sub WorkbookShown()
    If Not (mDescribed And mWaiting Is Nothing) Then AskForIdleWork
End Sub

Private Sub AskForIdleWork()
    On Error Resume Next
    Application.OnTime Now, "'" & ThisWorkbook.Name & "'!ShipeconIdleWork"
End Sub

Public Sub ShipeconIdleWork()
    Dim book As Object, waiting As Collection
    Set waiting = mWaiting
    Set mWaiting = Nothing
    If Not waiting Is Nothing Then
        mTries = mTries + 1
        For Each book In waiting
            RepairOnArrival book
        Next book
    End If
    If Not mDescribed Then DescribeOnce
End Sub

Private Sub RepairOnArrival(ByVal book As Object)
    Dim refused As String, title As String, ours As Boolean
    On Error GoTo failed
    title = "shipecon: " & book.Name
    ' Merely reading another workbook's used range may empty the Undo list.
    ours = IsKnownToBeOurs(book)
    If ours Then RepairWorkbook book, False, refused
    If refused <> "" Then MsgBox RefusalText(refused), vbExclamation, title
    Exit Sub
failed:
    If Not ours Then Exit Sub ' it was closed meanwhile
    If mTries < MOST_TRIES Then
        KeepWaiting book
    Else
        MsgBox "This workbook's shipecon formulas could not be checked, and may show errors or old values. Choose Repair formulas on the shipecon tab.", vbExclamation, title
    End If
End Sub

' For a workbook that a button has just made, which need not wait.
Public Sub WorkbookMade(ByVal book As Object)
    mTries = MOST_TRIES - 1
    RepairOnArrival book
End Sub

Public Function RefusalText(ByVal refused As String) As String
    RefusalText = "Some shipecon formulas could not be repaired, and may show errors or old values. Unprotect these sheets, then choose Repair formulas on the shipecon tab:" & refused
End Function

' Excel refuses this until a workbook is on show, and by some reports for as long as the file is an add-in.
' Help is not worth an error box.
Private Sub DescribeOnce()
    Dim shown As Object, events As Boolean
    If ActiveWorkbook Is Nothing Then Exit Sub
    mDescribed = True
    On Error Resume Next
    DescribeFunctions
    If mHelpTaken = 0 Then
        Set shown = ActiveWorkbook
        events = Application.EnableEvents
        Application.EnableEvents = False
        Application.ScreenUpdating = False
        ThisWorkbook.IsAddin = False
        DescribeFunctions
        ThisWorkbook.IsAddin = True
        shown.Activate
        Application.ScreenUpdating = True
        Application.EnableEvents = events
    End If
    ThisWorkbook.Saved = True
End Sub

Public Sub Describe(ByVal functionName As String, ByVal summary As String, ByVal groupName As String, ByRef argumentHelp As Variant)
    Dim host As Object
    Set host = Application
    On Error GoTo refused ' one function's help must not cost the others theirs
    If IsArray(argumentHelp) Then
        host.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!" & functionName, Description:=summary, Category:=groupName, ArgumentDescriptions:=argumentHelp
    Else
        host.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!" & functionName, Description:=summary, Category:=groupName
    End If
    mHelpTaken = mHelpTaken + 1
refused:
End Sub

' Of how many functions Excel took the help, or -1 if its events never led here.
Public Function HelpTaken() As Long
    HelpTaken = -1
    If mDescribed Then HelpTaken = mHelpTaken
End Function
