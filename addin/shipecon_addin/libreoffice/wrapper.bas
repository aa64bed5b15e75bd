
Function $name($parameters)
    EnableReschedule(False)
    Dim cells($last), count As Integer
$copies
    If count = 0 Then
        $name = ShipeconCall("$name", Array())
    Else
        ReDim Preserve cells(count - 1)
        $name = ShipeconCall("$name", cells)
    End If
End Function
