' Filled in from the catalogue.
Option Explicit
Option Private Module

Public Function IsOurFunction(ByVal functionName As String) As Boolean
    Select Case UCase$(functionName)
{{function_cases}}
    End Select
End Function

' A quick look for our names, before a formula is read closely. Defined names often share their first word.
Public Function MayCallOurs(ByVal upperCaseFormula As String) As Boolean
{{name_tests}}
End Function

Public Function ErrorNumberOf(ByVal code As String) As Long
    Select Case code
{{error_cases}}
    End Select
End Function

Public Sub DescribeFunctions()
{{describe_calls}}
End Sub
{{descriptions}}
