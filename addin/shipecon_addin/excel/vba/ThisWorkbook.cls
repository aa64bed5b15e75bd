Option Explicit

Private WithEvents mExcel As Application

Private Sub Workbook_Open()
    Dim book As Object
    Set mExcel = Application
    For Each book In Application.Workbooks
        WorkbookArrived book
    Next book
End Sub

Private Sub mExcel_WorkbookOpen(ByVal Wb As Workbook)
    If Not Wb.IsAddin Then WorkbookArrived Wb
End Sub

Private Sub mExcel_WorkbookActivate(ByVal Wb As Workbook)
    WorkbookShown
End Sub

Private Sub mExcel_SheetSelectionChange(ByVal Sh As Object, ByVal Target As Range)
    WorkbookShown
End Sub
