"""Installing, upgrading and diagnosing, on a make-believe Windows. tools/wine_check.py does it on a real one's API."""

import subprocess
import sys

import pytest

from shipecon_addin.errors import SetupError
from shipecon_addin.excel import contract, host
from shipecon_addin.excel.host import Excel
from shipecon_workbooks.errors import WorkbookError

OFFICE = r"HKCU\Software\Microsoft\Office\16.0"
POLICY = r"HKCU\Software\Policies\Microsoft\Office\16.0"
DEFENDER = r"HKLM\Software\Policies\Microsoft\Windows Defender"
EXCEL_PATH = r"HKLM\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
RULE = "D4F940AB-401B-4EFC-AADC-AD5F3C50688A"
WIN32_RULE = "92E97FA1-2EDF-4476-BDD6-9DD0B4DDDC7B"
ASR = rf"{DEFENDER}\Windows Defender Exploit Guard\ASR"


class Machine:
    def __init__(self, folder):
        self.office_data, self.base_python = folder, folder / "Python313"
        self.registry, self.processes, self.marked = {}, {}, False
        self.answer = True, "0.1.0"
        self.set_values(EXCEL_PATH, {"": r"C:\Program Files\Microsoft Office\root\Office16\EXCEL.EXE"})
        self.move_to(folder / "first")

    def move_to(self, environment):
        self.python_folder, self.dll_folder = environment / "Scripts", environment
        self.python_folder.mkdir(parents=True)
        for path in (self.python_folder / "pythonw.exe", *(environment / contract.dll_name(n) for n in (32, 64))):
            path.touch()

    def values(self, key):
        return self.registry.get(key.lower(), {})

    def set_values(self, key, values):
        self.registry[key.lower()] = {name.lower(): value for name, value in values.items()}

    def excel_processes(self):
        return self.processes

    def is_from_the_internet(self, path):
        return self.marked

    def call_through_dll(self, python_folder, dll_folder):
        return self.answer


@pytest.fixture
def excel(tmp_path, xlam, monkeypatch):
    monkeypatch.setattr(host.xlam, "build", xlam.read_bytes)
    installed = Excel(Machine(tmp_path))
    assert installed.is_present() and installed.install().startswith("Excel: installed")
    return installed


def problems(excel):
    return [str(finding) for finding in excel.diagnose() if finding.cure]


def test_a_fresh_installation_has_no_problem_and_leaves_only_workbooks_behind(excel):
    assert problems(excel) == []
    mine = excel.add_in.with_name("PERSONAL.XLSB")
    mine.write_text("mine")
    assert (excel.uninstall(), excel.uninstall()) == ("Excel: removed.", "")
    assert list(mine.parent.iterdir()) == [mine]
    assert excel.machine.values(r"HKCU\Software\shipecon") == {}


@pytest.mark.parametrize(
    ("trouble", "words"),
    [
        ({"processes": {4: True}}, "Excel is open"),
        ({"processes": {4: False}}, r"without a window is running \(process 4\)"),
        ({"answer": (False, "Python process exited.")}, "test call failed: Python process exited"),
        ({"base_python": r"C:\Program Files\WindowsApps\Python.3.12"}, "python.org"),
        ({}, "disk is full"),
    ],
)
def test_a_failed_upgrade_leaves_the_old_version_in_place(excel, tmp_path, monkeypatch, trouble, words):
    def full(*_, **__):
        raise WorkbookError("The disk is full.")

    monkeypatch.setattr(host, "write_whole", full)
    before = dict(excel.machine.registry), excel.add_in.read_bytes()
    excel.machine.move_to(tmp_path / "second")
    vars(excel.machine).update(trouble)
    with pytest.raises(SetupError, match=words):
        excel.install()
    assert (excel.machine.registry, excel.add_in.read_bytes()) == before


@pytest.mark.parametrize(
    ("key", "values", "words"),
    [
        (EXCEL_PATH, {"": r"C:\Program Files\WindowsApps\Microsoft.Office.Desktop.Excel\excel.exe"}, "office.com"),
        (rf"{DEFENDER}\Windows Defender Exploit Guard\ASR\Rules", {RULE: "1"}, RULE),
        (rf"{DEFENDER}\Policy Manager", {"ASRRules": f"other=2|{RULE}=1"}, RULE),
        (rf"{DEFENDER}\Policy Manager", {"ASRRules": f"other=1|{RULE}=2"}, None),  # only audited
        (rf"{ASR}\Rules", {WIN32_RULE: "1"}, f"shipecon.xlam from attack surface rule {WIN32_RULE}"),
        (rf"{DEFENDER}\Policy Manager", {"ASRRules": f"{WIN32_RULE}=6|{RULE}=0"}, WIN32_RULE),
        (rf"{POLICY}\Common", {"VbaOff": 1}, "VBA is switched off"),
        (rf"{POLICY}\Excel\Security", {"RequireAddinSig": 1}, "signed"),
        (rf"{OFFICE}\Excel\Security", {"DisableAllAddins": 1}, "disable all add-ins"),
        (rf"{POLICY}\Excel\Security\Trusted Locations", {"AllLocationsDisabled": 1}, "trusted locations"),
        (rf"{OFFICE}\Excel\Security", {"VBAWarnings": 4}, None),  # XLSTART is trusted all the same
        (
            rf"{OFFICE}\Excel\Resiliency\DisabledItems",
            {"1": r"c:\x\Shipecon.xlam".encode("utf-16-le")},
            "Disabled Items",
        ),
        (rf"{OFFICE}\Excel\Options", {"OPEN1": r'"C:\old\shipecon.xlam"'}, "untick"),
        (r"HKCU\Software\shipecon", {}, "where shipecon's Python is"),
    ],
)
def test_the_doctor_reads_each_setting_and_gives_one_cure(excel, key, values, words):
    excel.machine.set_values(key, values)
    assert [words in problem for problem in problems(excel)] == ([True] if words else [])


@pytest.mark.parametrize(
    ("harm", "words"),
    [
        (lambda excel: excel.add_in.unlink(), "antivirus may have removed"),
        (lambda excel: excel.add_in.write_text("old"), "another version"),
        (lambda excel: excel.add_in.with_name("shipecon (1).xlam").touch(), "also loads"),
        (lambda excel: (excel.machine.dll_folder / contract.dll_name(32)).unlink(), "xlwings32"),
        (lambda excel: excel.machine.move_to(excel.machine.dll_folder / "other"), "another installation"),
        (lambda excel: vars(excel.machine).update(marked=True), "from the internet"),
        (lambda excel: vars(excel.machine).update(answer=(False, "hr = 1")), "DLL failed: hr = 1"),
        (lambda excel: vars(excel.machine).update(processes={7: False, 8: True}), "process 7"),
    ],
)
def test_the_doctor_finds_each_damage(excel, harm, words):
    harm(excel)
    assert [words in problem for problem in problems(excel)] == [True]


def test_it_is_asked_for_folders_that_outlast_an_upgrade_until_it_has_excluded_them(excel, tmp_path):
    machine, home = excel.machine, tmp_path / "kim" / "shipecon"
    machine.move_to(home / "environments" / "20270104-1")
    excel.install()
    machine.set_values(rf"{ASR}\Rules", {RULE: "1"})
    assert [f"exclude {home} and {machine.base_python} from" in item for item in problems(excel)] == [True]
    machine.set_values(rf"{ASR}\ASROnlyExclusions", {rf"{tmp_path}\*\shipecon": 0, rf"{tmp_path}\Python": 0})
    assert [f"exclude {machine.base_python} from" in item for item in problems(excel)] == [True]
    machine.set_values(rf"{DEFENDER}\Policy Manager", {"ASROnlyExclusions": rf"C:\other|{machine.base_python}\*"})
    assert problems(excel) == []


@pytest.mark.parametrize(
    ("key", "values", "guard"),
    [
        (r"HKLM\Software\Policies\Microsoft\Windows\SrpV2\Dll", {"EnforcementMode": 1}, "AppLocker"),
        (r"HKLM\System\CurrentControlSet\Control\CI\Policy", {"VerifiedAndReputablePolicyState": 1}, "Smart App"),
    ],
)
def test_a_guard_against_unsigned_programs_is_named_only_when_the_call_fails(excel, key, values, guard):
    excel.machine.answer = False, "xlwings64.dll is missing or blocked."
    assert guard not in problems(excel)[0]
    excel.machine.set_values(key, values)
    assert guard in problems(excel)[0]
    excel.machine.answer = True, "0.1.0"
    assert problems(excel) == []


def test_the_doctor_and_installer_never_import_xlwings():
    modules = ", ".join(f"shipecon_addin.{name}" for name in ("cli", "tour", "excel.host", "excel.probe"))
    script = f"import sys, {modules}; shipecon_addin.excel.xlam.build(); sys.exit('xlwings' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
