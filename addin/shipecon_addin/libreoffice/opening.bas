
' A chart makes Calc calculate its cells while the file is still being read, when nothing leads to that workbook:
' neither its dates nor its formulas can be asked for. Calls that needed them are made again once it has loaded.

' A frame is locked while a file loads into it. Each listed document that has no settled frame accounts for one.
Function ShipeconIsOpening() As Boolean
    Dim frames, all, document, i As Long, unseen As Long
    frames = StarDesktop.Frames
    For i = 0 To frames.Count - 1
        If frames.getByIndex(i).isActionLocked() Then unseen = unseen + 1
    Next i
    all = ShipeconEvents().createEnumeration()
    Do While unseen > 0 And all.hasMoreElements()
        document = all.nextElement()
        If ShipeconIsArriving(document) Then unseen = unseen - 1
    Loop
    ShipeconIsOpening = unseen > 0
End Function

Function ShipeconIsArriving(document) As Boolean
    ShipeconIsArriving = False
    If Not HasUnoInterfaces(document, "com.sun.star.sheet.XSpreadsheetDocument") Then Exit Function
    If IsNull(document.CurrentController) Then
        ShipeconIsArriving = IsNull(document.Parent) ' one that is embedded in another has no frame either
    ElseIf IsNull(document.CurrentController.Frame) Then
        ShipeconIsArriving = True
    Else
        ShipeconIsArriving = document.CurrentController.Frame.isActionLocked()
    End If
End Function

Function ShipeconEvents()
    ShipeconEvents = GetDefaultContext().getValueByName("/singletons/com.sun.star.frame.theGlobalEventBroadcaster")
End Function

Sub ShipeconCalculateLater
    ShipeconMustCalculate = True
    ShipeconWatch
End Sub

' A zero was taken for a zero unseen. That is nearly always right, so it is checked before anything is calculated twice.
Sub ShipeconAskAgainLater(functionName)
    If InStr(ShipeconUnread & " ", " " & functionName & " ") = 0 Then ShipeconUnread = ShipeconUnread & " " & functionName
    ShipeconWatch
End Sub

Sub ShipeconWatch
    If Not IsNull(ShipeconWatcher) Then Exit Sub
    ShipeconWatcher = createUnoListener("ShipeconWatcher_", "com.sun.star.document.XDocumentEventListener")
    ShipeconEvents().addDocumentEventListener(ShipeconWatcher)
End Sub

Sub ShipeconWatcher_documentEventOccured(happening)
    Dim document, again As Boolean, unread As String, changed As Boolean
    On Error GoTo done
    If happening.EventName <> "OnLoadFinished" Then Exit Sub
    document = happening.Source
    If Not ShipeconIsArriving(document) Then Exit Sub
    ShipeconEvents().removeDocumentEventListener(ShipeconWatcher)
    ShipeconWatcher = Nothing
    again = ShipeconMustCalculate
    unread = ShipeconUnread
    ShipeconMustCalculate = False
    ShipeconUnread = ""
    If unread <> "" Then
        If ShipeconCall("any_skips", Array(unread)) = 1 Then again = True
    End If
    If again Then
        changed = document.isModified()
        document.calculateAll()
        If document.isModified() And Not changed Then document.setModified(False)
    End If
done:
End Sub

Sub ShipeconWatcher_disposing(happening)
End Sub
