' Written by `shipecon install`, which replaces it. Take it out with `shipecon uninstall`.
' Do not add Option VBASupport here: cells then arrive uncalculated, and chained calls give wrong numbers.
' Do not use Wait: it lets another calculation start inside this one.
' Each wrapper begins with EnableReschedule(False). Without it Calc takes keys and clicks in the middle of a
' calculation, so that what is typed next goes into the cell just entered, or cells show Err:522.
Option Explicit

' After a failure, calls fail at once for this long, so that a big sheet fails quickly.
Const SHIPECON_REST_MS = 5000

Global ShipeconLink As Object
Global ShipeconFailedAt As Double

' What waits for the workbook that is opening.
Global ShipeconWatcher As Object
Global ShipeconMustCalculate As Boolean
Global ShipeconUnread As String

Function ShipeconCall(functionName, cells)
    Dim answer, attempt As Integer
    If ShipeconFailedAt = 0 Or Abs(GetSystemTicks() - ShipeconFailedAt) > SHIPECON_REST_MS Then
        ' Functions are pure, so a call that found the worker dead can simply be made again.
        For attempt = 1 To 2
            If ShipeconTry(functionName, cells, answer) Then
                ShipeconCall = answer
                Exit Function
            End If
        Next attempt
        ShipeconFailedAt = GetSystemTicks()
    End If
    If functionName = "SHIPECON_WHY" Or functionName = "explain_cell" Then
        ShipeconCall = "The shipecon Python did not answer. Install shipecon again."
    Else
        ShipeconCall = ShipeconReader(Array(127, -8, 0, 0, 0, 0, 2, 7)).readDouble() ' #VALUE!
    End If
End Function

Function ShipeconTry(functionName, cells, answer) As Boolean
    Dim message
    On Error GoTo failed
    If IsNull(ShipeconLink) Then ShipeconStart
    ShipeconSend(Array(functionName, cells))
    Do
        message = ShipeconReceive()
        If message(0) = "formulas" Then
            ShipeconSend(ShipeconFormulas(message(1)))
        ElseIf message(0) = "may_be_zero" Then
            ShipeconSend(ShipeconMayBeZero(message(1), message(2), message(3)))
        ElseIf message(0) = "day_zeros" Then
            ShipeconSend(ShipeconDayZeros())
        End If
    Loop Until message(0) = "result"
    answer = message(1)
    ShipeconTry = True
    Exit Function
failed:
    ShipeconLink = Nothing
    ShipeconTry = False
End Function

Sub ShipeconStart
    Dim folder, door, words
    folder = createUnoService("com.sun.star.util.PathSubstitution").substituteVariables("$(user)/shipecon/", True)
    door = folder & "door.txt"
    If FileExists(door) Then Kill door
    ' -P keeps a file beside the user's workbook from being imported in place of ours.
    Shell(ShipeconFirstLine(folder & "python.txt"), 0, "-E -P -m shipecon_addin.libreoffice.launcher """ & door & """", True)
    words = Split(ShipeconFirstLine(door), " ")
    ShipeconLink = createUnoService("com.sun.star.connection.Connector").connect("socket,host=127.0.0.1,port=" & words(0) & ",tcpNoDelay=1")
    ShipeconSend(words(1))
End Sub

Function ShipeconFirstLine(url) As String
    Dim text
    text = createUnoService("com.sun.star.io.TextInputStream")
    text.setInputStream(createUnoService("com.sun.star.ucb.SimpleFileAccess").openFileRead(url))
    ShipeconFirstLine = text.readLine()
    text.closeInput()
End Function

' The format of messages is in wire.py.

Sub ShipeconSend(value)
    Dim pipe, writer, bytes(), size As Long
    pipe = createUnoService("com.sun.star.io.Pipe")
    writer = createUnoService("com.sun.star.io.DataOutputStream")
    writer.setOutputStream(pipe)
    ShipeconWrite(writer, value)
    size = pipe.available()
    pipe.readBytes(bytes, size)
    ShipeconLink.write(bytes)
End Sub

Sub ShipeconWrite(writer, value)
    Dim i As Long
    If IsArray(value) Then
        If ShipeconIsGrid(value) Then
            ShipeconWriteGrid(writer, value)
        Else
            writer.writeByte(3)
            writer.writeLong(UBound(value) - LBound(value) + 1)
            For i = LBound(value) To UBound(value)
                ShipeconWrite(writer, value(i))
            Next i
        End If
    ElseIf IsEmpty(value) Then
        writer.writeByte(0)
    ElseIf VarType(value) = 8 Then
        writer.writeByte(2)
        writer.writeUTF(value)
    Else
        writer.writeByte(1)
        writer.writeDouble(value)
    End If
End Sub

Sub ShipeconWriteGrid(writer, grid)
    Dim i As Long, j As Long, n As Long, later As Long, height As Long, width As Long, cell, between As String
    height = UBound(grid, 1) - LBound(grid, 1) + 1
    width = UBound(grid, 2) - LBound(grid, 2) + 1
    between = Chr(30)
    Dim marks(height * width - 1) As String, rest(height * width - 1)
    For i = LBound(grid, 1) To UBound(grid, 1)
        For j = LBound(grid, 2) To UBound(grid, 2)
            cell = grid(i, j)
            If VarType(cell) = 8 Then
                If InStr(1, cell, between, 0) = 0 Then
                    marks(n) = "'" & cell
                Else
                    marks(n) = "*" : rest(later) = cell : later = later + 1
                End If
            ElseIf Not IsEmpty(cell) Then
                marks(n) = "#" : rest(later) = cell : later = later + 1
            End If
            n = n + 1
        Next j
    Next i
    writer.writeByte(4)
    writer.writeLong(width)
    writer.writeUTF(Join(marks, between))
    For n = 0 To later - 1
        If VarType(rest(n)) = 8 Then writer.writeUTF(rest(n)) Else writer.writeDouble(rest(n))
    Next n
End Sub

Function ShipeconIsGrid(value) As Boolean
    On Error GoTo flat
    ShipeconIsGrid = UBound(value, 2) >= 0
    Exit Function
flat:
    ShipeconIsGrid = False
End Function

Function ShipeconReceive()
    Dim head(), body(), size As Long
    ShipeconLink.read(head, 4)
    size = ShipeconReader(head).readLong()
    ShipeconLink.read(body, size)
    ShipeconReceive = ShipeconRead(ShipeconReader(body))
End Function

Function ShipeconReader(bytes)
    Dim pipe, reader
    pipe = createUnoService("com.sun.star.io.Pipe")
    pipe.writeBytes(bytes)
    pipe.closeOutput() ' so that a short message is an error and not a wait
    reader = createUnoService("com.sun.star.io.DataInputStream")
    reader.setInputStream(pipe)
    ShipeconReader = reader
End Function

Function ShipeconRead(reader)
    Dim i As Long, width As Long, kind As Integer
    kind = reader.readByte()
    If kind = 1 Then
        ShipeconRead = reader.readDouble()
    ElseIf kind = 2 Then
        ShipeconRead = reader.readUTF()
    ElseIf kind = 3 Then
        width = reader.readLong()
        Dim items(width - 1)
        For i = 0 To width - 1
            items(i) = ShipeconRead(reader)
        Next i
        ShipeconRead = items
    Else
        ShipeconRead = ShipeconReadGrid(reader)
    End If
End Function

Function ShipeconReadGrid(reader)
    Dim i As Long, j As Long, n As Long, width As Long, marks, mark As String
    width = reader.readLong()
    marks = Split(reader.readUTF(), Chr(30))
    Dim grid((UBound(marks) + 1) \ width - 1, width - 1)
    For i = 0 To UBound(grid, 1)
        For j = 0 To width - 1
            mark = marks(n)
            n = n + 1
            If mark = "'" Then
                grid(i, j) = ""
            ElseIf mark = "#" Then
                grid(i, j) = reader.readDouble()
            ElseIf mark = "*" Then
                grid(i, j) = reader.readUTF()
            ElseIf Asc(mark) = 39 Then
                grid(i, j) = Mid(mark, 2)
            Else
                grid(i, j) = Val(mark)
            End If
        Next j
    Next i
    ShipeconReadGrid = grid
End Function

' The questions of skips.py and day_zero.py.

' This lists a workbook sooner than the desktop does, though not while its file is being read: see opening.bas.
Function ShipeconDocuments()
    Dim found As New Collection
    Dim all, document
    all = ShipeconEvents().createEnumeration()
    Do While all.hasMoreElements()
        document = all.nextElement()
        If HasUnoInterfaces(document, "com.sun.star.sheet.XSpreadsheetDocument") Then found.Add(document)
    Loop
    ShipeconDocuments = ShipeconAsArray(found)
End Function

' Each open formula that mentions the function, as "document sheet text".
Function ShipeconFormulas(functionName)
    Dim found As New Collection
    Dim documents, d As Long, s As Long, i As Long, r As Long, c As Long
    Dim names, blocks, rows, row, formula
    If ShipeconIsOpening() Then ShipeconAskAgainLater(functionName)
    documents = ShipeconDocuments()
    For d = 0 To UBound(documents)
        names = documents(d).NamedRanges
        For i = 0 To names.Count - 1
            formula = names.getByIndex(i).Content
            If InStr(formula, functionName) > 0 Then found.Add(d & " -1 " & formula)
        Next i
        For s = 0 To documents(d).Sheets.Count - 1
            blocks = documents(d).Sheets.getByIndex(s).queryContentCells(com.sun.star.sheet.CellFlags.FORMULA)
            For i = 0 To blocks.Count - 1
                rows = blocks.getByIndex(i).getFormulaArray()
                For r = 0 To UBound(rows)
                    row = rows(r)
                    For c = 0 To UBound(row)
                        formula = row(c)
                        If InStr(formula, functionName) > 0 Then found.Add(d & " " & s & " " & formula)
                    Next c
                Next r
            Next i
        Next s
    Next d
    ShipeconFormulas = ShipeconAsArray(found)
End Function

' None while the caller may be a workbook that cannot be seen yet.
Function ShipeconDayZeros()
    Dim found As New Collection
    Dim documents, d As Long, zero
    If ShipeconIsOpening() Then
        ShipeconCalculateLater
        ShipeconDayZeros = Array()
        Exit Function
    End If
    documents = ShipeconDocuments()
    For d = 0 To UBound(documents)
        zero = documents(d).NullDate
        found.Add(CDbl(DateSerial(zero.Year, zero.Month, zero.Day)))
    Next d
    ShipeconDayZeros = ShipeconAsArray(found)
End Function

Function ShipeconAsArray(items)
    Dim i As Long
    If items.Count = 0 Then
        ShipeconAsArray = Array()
        Exit Function
    End If
    Dim copied(items.Count - 1)
    For i = 1 To items.Count
        copied(i - 1) = items.Item(i)
    Next i
    ShipeconAsArray = copied
End Function

' Only a constant is looked at: reading a formula's result would start a calculation inside this one.
Function ShipeconMayBeZero(document, sheet, reference) As Integer
    Dim documents, cell
    ShipeconMayBeZero = 1
    On Error GoTo unknown
    documents = ShipeconDocuments()
    cell = documents(document).Sheets.getByIndex(sheet).getCellRangeByName(reference).getCellByPosition(0, 0)
    If cell.Type = com.sun.star.table.CellContentType.VALUE Then
        If cell.Value <> 0 Then ShipeconMayBeZero = 0
    ElseIf cell.Type <> com.sun.star.table.CellContentType.FORMULA Then
        ShipeconMayBeZero = 0
    End If
unknown:
End Function
