@echo off
rem Double-click to take shipecon off this computer. Your workbooks are not touched.
setlocal
py -3 -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul
if not errorlevel 1 goto python
python -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul
if not errorlevel 1 goto python

rem There is no Python to do it, so the files and the key are deleted here.
if not defined SHIPECON_HOME set "SHIPECON_HOME=%LOCALAPPDATA%\shipecon"
set "ADD_IN=%APPDATA%\Microsoft\Excel\XLSTART\shipecon.xlam"
if exist "%ADD_IN%" del "%ADD_IN%"
if exist "%ADD_IN%" goto open
reg delete HKCU\Software\shipecon /f >nul 2>nul
pushd "%SHIPECON_HOME%\environments" 2>nul
if errorlevel 1 goto emptied
for /d %%E in (*) do if exist "%SHIPECON_HOME%\environments\%%E\pyvenv.cfg" rmdir /s /q "%SHIPECON_HOME%\environments\%%E"
popd
:emptied
if exist "%SHIPECON_HOME%\shipecon.cmd" del "%SHIPECON_HOME%\shipecon.cmd"
rmdir "%SHIPECON_HOME%\environments" 2>nul
rmdir "%SHIPECON_HOME%" 2>nul
echo shipecon is removed. Your workbooks were not touched.
if exist "%APPDATA%\LibreOffice\4\user\shipecon" echo In LibreOffice, delete Shipecon and ShipeconWhy from My Macros.
pause
exit /b 0

:python
call "%~dp0install.cmd" --uninstall
exit /b %ERRORLEVEL%

:open
echo The add-in is in use. Close Excel and try again.
pause
exit /b 1
