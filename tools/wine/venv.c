/* An environment's python.exe and pythonw.exe. As on Windows, they only start the Python that pyvenv.cfg names. */
#include <stdio.h>
#include <string.h>
#include <windows.h>

int wmain(void)
{
    wchar_t self[MAX_PATH], path[MAX_PATH], home[MAX_PATH];
    char line[4 * MAX_PATH];
    STARTUPINFOW start;
    PROCESS_INFORMATION child;
    DWORD status = 103; /* what the real one gives when that Python is gone */

    GetModuleFileNameW(NULL, self, MAX_PATH);
    SetEnvironmentVariableW(L"__PYVENV_LAUNCHER__", self);
    wchar_t *name = wcsrchr(self, L'\\');
    *name++ = 0;
    swprintf(path, MAX_PATH, L"%ls\\..\\pyvenv.cfg", self);
    FILE *settings = _wfopen(path, L"r");
    if (!settings || !fgets(line, sizeof line, settings))
        return status;
    line[strcspn(line, "\r\n")] = 0;
    MultiByteToWideChar(CP_UTF8, 0, line + strlen("home = "), -1, home, MAX_PATH);
    swprintf(path, MAX_PATH, L"%ls\\%ls", home, name);
    GetStartupInfoW(&start);
    if (!CreateProcessW(path, GetCommandLineW(), NULL, NULL, TRUE, 0, NULL, NULL, &start, &child))
        return status;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return status;
}
