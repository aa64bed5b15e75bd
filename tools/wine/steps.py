"""The part of wine_check.py that runs in the environment that install.cmd made."""

import ctypes
import subprocess
import sys
import time
from decimal import Decimal
from pathlib import Path

import pythoncom

from shipecon_addin.errors import SetupError
from shipecon_addin.excel import contract, diagnosis, sources
from shipecon_addin.excel.machine import Machine
from shipecon_addin.excel.probe import Probe
from shipecon_udfs._catalogue import catalogue

PACKAGES = Path(sys.prefix, "Lib/site-packages")
failures: list[str] = []


def check(what: str, holds: bool, detail: object = "") -> None:
    print("pass" if holds else "FAIL", what, "" if holds else detail, flush=True)
    if not holds:
        failures.append(what)


def run(*command: str) -> tuple[int, str]:
    done = subprocess.run(command, input=b"\n", capture_output=True, timeout=200)
    return done.returncode, (done.stdout + done.stderr).decode(errors="replace")


def shipecon(command: str) -> tuple[int, str]:
    return run(sys.executable, "-X", "utf8", "-m", "shipecon_addin", command)


def examples(probe: Probe) -> None:
    count = 0
    for name, function in catalogue().items():
        for example in function.examples:
            result = probe.call(
                name, *(pythoncom.ArgNotFound if argument is None else argument for argument in example.arguments)
            )
            if example.at and isinstance(result, tuple):
                result = (result if isinstance(result[0], tuple) else (result,))[example.at[0] - 1][example.at[1] - 1]
            if isinstance(example.expected, str) or isinstance(result, str):
                holds = result == example.expected
            else:
                holds = abs(result - example.expected) <= example.tolerance
            count += holds
            if not holds:
                check(name, False, result)
    check(f"{count} examples of {len(catalogue())} functions through the DLL", not failures)
    mixed = probe.call("ECON_SPEED", ((Decimal(36_000),), (None,), ("포항",)), 600.0, 30.0, 14.0)
    check("currency, a blank and Korean text in a column", mixed[0] == (14,) and '"포항"' in mixed[2][0], mixed)
    report = probe.call("status", sources.fingerprint(), module=contract.RIBBON_MODULE)
    check("the ribbon's status call", "gives 18.02" in report and "another version" not in report, report)
    slipped = (180.803, 12.0, 5e3, pythoncom.ArgNotFound)
    why = probe.call("explain", "SHIP_RFR", slipped, False, module=contract.RIBBON_MODULE)
    check("the ribbon's why call", "180,803" in why, why)
    voyage = catalogue()["VOYAGE_LEGS"].examples[0].arguments
    legs = probe.call("call_from_1904", "VOYAGE_LEGS", voyage, module=contract.RIBBON_MODULE)
    # By hand: 4 January 2027 is day 44,929 from 1904, and the first leg takes 10 days.
    check("a call from a workbook that counts dates from 1904", legs[1][5] == 44_939, legs)


def ports(probe: Probe) -> None:
    miles = probe.call("SEA_DISTANCE", "Tubarão", "Qingdao")
    check("the port data load, and route Tubarão to Qingdao", isinstance(miles, float | int) and miles > 10_000, miles)


def restart(probe: Probe) -> None:
    """By the calls of the Test this Excel button."""
    scratch, name = probe.call("trial_start", module=contract.RIBBON_MODULE)
    try:
        probe.call("trial_restart", name, module=contract.RIBBON_MODULE)
        code = 0
    except pythoncom.com_error as error:
        code = error.hresult & 0xFFFFFFFF
    check(f"the VBA knows {code:X} for a dead Python", f"&H{code:X}," in sources.modules()["ShipeconServer"])
    probe.stop()
    again = probe.call("trial_restart", name, module=contract.RIBBON_MODULE)
    check("Python starts again after it dies", again is True)
    cells = ((14.0,), *[(None,)] * 12)
    report = probe.call("trial_report", scratch, ("16.0",) * 5, cells, cells, again, -1, module=contract.RIBBON_MODULE)
    check("the report comes back", ("ok: A formula",) in report and not Path(scratch).exists(), report)
    probe.stop()
    server = PACKAGES / "shipecon_addin/excel/server.py"
    hidden, started = server.replace(server.with_suffix(".away")), time.monotonic()
    try:
        probe.call("SHIPECON_VERSION")
        check("a broken Python is reported", False)
    except SetupError as error:
        check(f"a broken Python is reported in {time.monotonic() - started:.1f} s", "exited" in str(error), error)
    finally:
        hidden.replace(server)


def main() -> int:
    code_page = ctypes.windll.kernel32.GetACP()  # type: ignore[attr-defined]
    print(f"Python {sys.version.split()[0]} in {sys.prefix}, code page {code_page}")
    machine = Machine()
    allowed = [folder.name for folder in diagnosis.folders_to_allow(machine)]
    check("IT is given folders that outlast an upgrade", allowed == ["shipecon", "python"], allowed)

    probe = Probe(machine.python_folder, machine.dll_folder)
    examples(probe)
    ports(probe)
    restart(probe)

    stand_in = machine.base_python / "excel.exe"
    stand_in.write_bytes((machine.base_python / "python.exe").read_bytes())
    with subprocess.Popen([stand_in, "-c", "input()"], stdin=-1, stdout=-1, stderr=-1) as excel:
        status, output = shipecon("doctor")
        check("the doctor names a windowless Excel", status == 1 and f"process {excel.pid}" in output, output)
        check("and leaves it running", excel.poll() is None)
        status, output = shipecon("uninstall")
        check("uninstall waits for it", status == 2 and diagnosis.add_in_path(machine).exists(), output)
    return len(failures)


if __name__ == "__main__":
    sys.exit(main())
