' Finds our functions in a formula's text. It runs as a workbook opens, so it does not start Python.
Option Explicit
Option Private Module

Private Const SEPARATORS As String = " +-*/^&=<>(),;:{}@%!'"""

' The formula without our add-in's path before our functions. A call into another file is not ours.
' ours is the last of our functions that it calls, if any, and prefix the last path taken out.
Public Function BareFormula(ByVal formulaText As String, ByRef ours As String, ByRef prefix As String) As String
    Dim at As Long, piece As String, qualifier As String, bareName As String, done As String
    ours = ""
    prefix = ""
    at = 1
    Do While at <= Len(formulaText)
        piece = NextPiece(formulaText, at)
        at = at + Len(piece)
        If Mid$(formulaText, at, 1) = "!" And qualifier = "" Then
            qualifier = piece & "!"
            at = at + 1
        Else
            If Mid$(formulaText, at, 1) = "(" Then
                bareName = piece
                If LCase$(Left$(piece, 7)) = "_xludf." Then bareName = Mid$(piece, 8)
                If IsOurFunction(bareName) And (qualifier = "" Or IsOurFile(qualifier)) Then
                    ours = bareName
                    If qualifier & piece <> bareName Then prefix = qualifier & Left$(piece, Len(piece) - Len(bareName))
                    qualifier = ""
                    piece = bareName
                End If
            End If
            done = done & qualifier & piece
            qualifier = ""
        End If
    Loop
    BareFormula = done & qualifier
End Function

' For a path, a bare file name, or either as a formula writes it.
Public Function IsOurFile(ByVal path As String) As Boolean
    path = "\" & LCase$(Replace(path, "/", "\"))
    If Right$(path, 1) = "!" Then path = Left$(path, Len(path) - 1)
    path = Replace(path, "'", "")
    IsOurFile = (Right$(path, Len("\{{add_in}}")) = "\{{add_in}}")
End Function

' Text in quotes, a word, or one sign. A doubled quote stays inside its text.
Private Function NextPiece(ByRef formulaText As String, ByVal first As Long) As String
    Dim opener As String, last As Long
    opener = Mid$(formulaText, first, 1)
    last = first
    If opener = """" Or opener = "'" Then
        Do
            last = InStr(last + 1, formulaText, opener)
            If last = 0 Then last = Len(formulaText)
            If Mid$(formulaText, last + 1, 1) <> opener Then Exit Do
            last = last + 1
        Loop
    ElseIf Not IsSeparator(opener) Then
        Do While last < Len(formulaText)
            If IsSeparator(Mid$(formulaText, last + 1, 1)) Then Exit Do
            last = last + 1
        Loop
    End If
    NextPiece = Mid$(formulaText, first, last - first + 1)
End Function

Private Function IsSeparator(ByVal character As String) As Boolean
    IsSeparator = (InStr(SEPARATORS & vbCr & vbLf, character) > 0)
End Function
