' Written by `shipecon install`, which replaces it. Take it out with `shipecon uninstall`.
' SHIPECON_WHY has a module to itself because only with this option does Calc hand over a cell and not its value.
' Without it, an error in the cell would keep the function from being called at all.
' The option also changes what an assignment means, so all the work is done in the other module.
Option VBASupport 1
Option Explicit

Function SHIPECON_WHY($parameters)
    EnableReschedule(False)
    Dim given($last), count As Integer
$copies
    SHIPECON_WHY = ShipeconAskWhy(given, count)
End Function
