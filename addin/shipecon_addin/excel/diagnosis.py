"""The ways in which an xlwings add-in is known to fail, as far as they can be seen from outside Excel."""

from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from typing import Any

from shipecon_addin.excel import contract, xlam
from shipecon_addin.excel.machine import Machine
from shipecon_addin.findings import Finding

REINSTALL = "Close Excel and run install.cmd again."

_OFFICE = r"Microsoft\Office\16.0"  # Excel 2016 and everything since
# "Block all Office applications from creating child processes", "Block Win32 API calls from Office macros", and the
# settings that enforce them.
_CHILD_PROCESS_RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
_WIN32_RULE = "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b"
_BLOCK, _WARN = "1", "6"
_DEFENDER = r"Microsoft\Windows Defender"


def add_in_path(machine: Machine) -> Path:
    """XLSTART loads at every start and is trusted from the first, so no setting has to change."""
    return machine.office_data / "Excel" / "XLSTART" / contract.ADD_IN


def folders_to_allow(machine: Machine) -> list[Path]:
    """Folders that outlast an upgrade. An environment's pythonw.exe only starts the one that it was made from."""
    environment = machine.python_folder.parent
    if machine.python_folder == machine.base_python:  # pip put shipecon into Python itself
        return [machine.base_python]
    return [environment.parents[1] if environment.parent.name == "environments" else environment, machine.base_python]


def unblocking(machine: Machine) -> str:
    """The cure when Python or a DLL will not run. Both guards below let much through, so they are only suspects."""
    cure = f"Ask IT to let programs and DLLs run from {_listed(folders_to_allow(machine))}, then run install.cmd again."
    locked = (machine.values(rf"HKLM\Software\Policies\Microsoft\Windows\SrpV2\{kind}") for kind in ("Exe", "Dll"))
    if any(rules.get("enforcementmode") == 1 for rules in locked):
        cure += " AppLocker is on, and needs a path rule for each."
    if machine.values(r"HKLM\System\CurrentControlSet\Control\CI\Policy").get("verifiedandreputablepolicystate") == 1:
        cure += " Smart App Control is on: it can refuse unsigned DLLs, and takes no exceptions."
    return f"{cure} docs/for-it.md has what they will ask."


def _listed(paths: list[Path]) -> str:
    return " and ".join(map(str, paths))


def excel_program(machine: Machine) -> str:
    for hive in ("HKCU", "HKLM"):
        if path := machine.values(rf"{hive}\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe").get(""):
            return str(path)
    return str(machine.values(rf"HKLM\Software\{_OFFICE}\Excel\InstallRoot").get("path", ""))


def obstacles(machine: Machine) -> Iterator[Finding]:
    """What installing again cannot cure."""
    for subject, check in (
        ("Excel and Python are not Microsoft Store editions", _store_editions),
        ("No Defender rule stops Excel from starting Python", _defender),
        ("Excel's macro settings allow the add-in", _macro_policy),
        ("Excel has not disabled the add-in", _disabled),
        ("There is no second copy of the add-in", _duplicates),
        ("No Excel is running without a window", hidden_excel),
    ):
        yield from list(check(machine)) or [Finding(f"{subject}.")]


def _store_editions(machine: Machine) -> Iterator[Finding]:
    if "windowsapps" in excel_program(machine).lower():
        yield Finding(
            "This Office came from the Microsoft Store, and cannot talk to Python.",
            "Install Office from office.com in its place; the same licence covers it.",
        )
    yield from store_python(machine)


def store_python(machine: Machine) -> Iterator[Finding]:
    if "windowsapps" in str(machine.base_python).lower():
        yield Finding(
            "This Python came from the Microsoft Store, and what it installs is hidden from Excel.",
            "Install Python from python.org, then run install.cmd again.",
        )


def _defender(machine: Machine) -> Iterator[Finding]:
    for rule, stops, paths in (
        (_CHILD_PROCESS_RULE, "Office from starting other programs", folders_to_allow(machine)),
        (_WIN32_RULE, "macros from calling Windows", [add_in_path(machine)]),
    ):
        if _defender_setting(machine, "Rules", "asrrules").get(rule) not in (_BLOCK, _WARN):
            continue
        if needed := [path for path in paths if not _is_excluded(machine, path)]:
            yield Finding(
                f"Microsoft Defender stops {stops}, so Excel may be unable to start Python.",
                f"Ask IT to exclude {_listed(needed)} from attack surface rule {rule.upper()}.",
            )


def _defender_setting(machine: Machine, key: str, managed_name: str) -> dict[str, str]:
    """Group policy outranks a device manager's, and both the computer's own."""
    guard = rf"Windows Defender Exploit Guard\ASR\{key}"
    managed = str(machine.values(rf"HKLM\Software\Policies\{_DEFENDER}\Policy Manager").get(managed_name, "")).lower()
    found = (
        machine.values(rf"HKLM\Software\{_DEFENDER}\{guard}")
        | dict(pair.partition("=")[::2] for pair in managed.split("|") if pair)
        | machine.values(rf"HKLM\Software\Policies\{_DEFENDER}\{guard}")
    )
    return {name: str(value) for name, value in found.items()}


def _is_excluded(machine: Machine, path: Path) -> bool:
    """By the exclusions that hold for every rule. A star stands for one folder, such as the user's."""
    own = PureWindowsPath(path)
    excluded = map(PureWindowsPath, _defender_setting(machine, "ASROnlyExclusions", "asronlyexclusions"))
    patterns = [str(name.parent if name.name == "*" else name) for name in excluded if name.root]
    return any(place.match(pattern) for place in (own, *own.parents) for pattern in patterns)


def _office_setting(machine: Machine, key: str, name: str) -> Any:
    """A company's policy outranks the user's own choice."""
    roots = (r"HKLM\Software\Policies", r"HKCU\Software\Policies", r"HKCU\Software")
    found = (machine.values(rf"{root}\{_OFFICE}\{key}").get(name) for root in roots)
    return next((value for value in found if value is not None), None)


def _macro_policy(machine: Machine) -> Iterator[Finding]:
    security = r"Excel\Security"
    if _office_setting(machine, "Common", "vbaoff") == 1:
        yield Finding("VBA is switched off in Office.", "Ask IT to allow VBA in Excel.")
    if _office_setting(machine, security, "disablealladdins") == 1:
        yield Finding("Excel is set to disable all add-ins.", "Ask IT to allow add-ins in Excel.")
    sign = "Ask IT to sign the file that `shipecon build-addin` writes, or to trust the XLSTART folder."
    if _office_setting(machine, security, "requireaddinsig") == 1:
        yield Finding("Excel takes only signed add-ins, and this one is unsigned.", sign)
    untrusted = _office_setting(machine, rf"{security}\Trusted Locations", "alllocationsdisabled") == 1
    if untrusted and _office_setting(machine, security, "vbawarnings") != 1:
        yield Finding("Excel's trusted locations are off, so it will block or query the add-in's macros.", sign)


def _disabled(machine: Machine) -> Iterator[Finding]:
    items = machine.values(rf"HKCU\Software\{_OFFICE}\Excel\Resiliency\DisabledItems").values()
    if any(isinstance(item, bytes) and contract.ADD_IN.encode("utf-16-le") in item.lower() for item in items):
        yield Finding(
            "Excel has disabled the add-in, as it does after a crash.",
            "In Excel choose File > Options > Add-ins > Manage: Disabled Items, and enable shipecon.",
        )


def _duplicates(machine: Machine) -> Iterator[Finding]:
    options = machine.values(rf"HKCU\Software\{_OFFICE}\Excel\Options")
    for name, value in options.items():
        if name.startswith("open") and contract.ADD_IN in str(value).lower():
            yield Finding(
                f"Excel also loads the add-in from its own list ({value}), which puts paths into formulas.",
                "In Excel choose File > Options > Add-ins > Go, and untick shipecon.",
            )
    own = add_in_path(machine)
    for path in own.parent.glob("shipecon*.xla*"):
        if path.name.lower() != own.name:
            yield Finding(f"Excel also loads {path}, which puts paths into formulas.", "Move it out of that folder.")


def hidden_excel(machine: Machine) -> Iterator[Finding]:
    for pid, shown in machine.excel_processes().items():
        if not shown:
            yield Finding(
                f"An Excel without a window is running (process {pid}); workbooks may open in it with no add-in.",
                "Restart Windows, or end that process in Task Manager if no other program is using it.",
            )


def add_in_file(machine: Machine) -> Iterator[Finding]:
    path = add_in_path(machine)
    if not path.exists():
        yield Finding(f"{path} is missing; antivirus may have removed it.", REINSTALL)
    elif not xlam.is_current(path):
        yield Finding(f"{path} is damaged, or from another version of shipecon.", REINSTALL)
    elif machine.is_from_the_internet(path):
        yield Finding(f"{path} is marked as coming from the internet.", REINSTALL)
    else:
        yield Finding(f"The add-in is in place and current: {path}")


def python_and_dlls(machine: Machine, python_folder: Path, dll_folder: Path) -> Iterator[Finding]:
    needed = [python_folder / "pythonw.exe", *(dll_folder / contract.dll_name(bits) for bits in (32, 64))]
    if missing := [path for path in needed if not path.is_file()]:
        cure = f"{REINSTALL} If it goes again, ask IT to allow it in the antivirus."
        yield from (Finding(f"{path} is missing.", cure) for path in missing)
        return
    yield Finding("Python and the DLLs for 32- and 64-bit Excel are in place.")
    if python_folder != machine.python_folder:
        yield Finding(f"Excel uses another installation of shipecon, in {python_folder}.", REINSTALL)
    worked, answer = machine.call_through_dll(python_folder, dll_folder)
    if worked:
        yield Finding(f"A call through the xlwings DLL was answered by shipecon {answer}.")
    else:
        yield Finding(f"A call through the xlwings DLL failed: {answer}", unblocking(machine))
