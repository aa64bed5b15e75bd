@echo off
rem Double-click to install or upgrade shipecon for this user. No administrator rights are needed.
setlocal
set "STATUS=1"
if not exist "%~dp0install.py" goto zipped

py -3 -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul
if not errorlevel 1 goto launcher
python -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul
if not errorlevel 1 goto plain

echo shipecon needs 64-bit Python 3.11 or later, also for 32-bit Excel, and none was found.
echo Get it from https://www.python.org/downloads/ and not from the Microsoft Store.
echo Installing it for yourself needs no administrator. Then double-click this file again.
goto done

:zipped
echo This file is still inside the zip. Right-click the zip, choose Extract All, and double-click it there.
goto done

:launcher
py -3 "%~dp0install.py" %*
set "STATUS=%ERRORLEVEL%"
goto done

:plain
python "%~dp0install.py" %*
set "STATUS=%ERRORLEVEL%"

:done
echo.
pause
exit /b %STATUS%
