"""Excel as a host of the functions."""

from collections.abc import Iterator
from pathlib import Path

from shipecon_addin.errors import SetupError
from shipecon_addin.excel import contract, diagnosis, xlam
from shipecon_addin.excel.machine import Machine
from shipecon_addin.findings import Finding
from shipecon_workbooks.internal.files import WorkbookError, write_whole

_KEY = rf"HKCU\{contract.REGISTRY_KEY}"


class Excel:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.add_in = diagnosis.add_in_path(machine)

    def is_present(self) -> bool:
        return bool(diagnosis.excel_program(self.machine))

    def install(self) -> str:
        """Nothing is changed until the new Python has answered through the DLL."""
        machine = self.machine
        for finding in diagnosis.store_python(machine):
            raise SetupError(f"{finding.text} {finding.cure}")
        self._require_closed()
        worked, answer = machine.call_through_dll(machine.python_folder, machine.dll_folder)
        if not worked:
            raise SetupError(
                f"Excel's add-in was not changed, because a test call failed: {answer} {diagnosis.unblocking(machine)}"
            )
        data, before = xlam.build(), machine.values(_KEY)
        folders = {contract.PYTHON_FOLDER: str(machine.python_folder), contract.DLL_FOLDER: str(machine.dll_folder)}
        try:
            self.add_in.parent.mkdir(parents=True, exist_ok=True)
            machine.set_values(_KEY, folders)
            write_whole(self.add_in, data, overwrite=True)
        except (OSError, WorkbookError) as error:
            machine.set_values(_KEY, before)
            raise SetupError(f"Excel's add-in was not changed. {error}") from None
        obstacles = [str(finding) for finding in diagnosis.obstacles(machine) if finding.cure]
        done = "Excel: installed. Start Excel, and on the shipecon tab click Test this Excel."
        return "\n".join([done, *obstacles])

    def uninstall(self) -> str:
        if not self.add_in.exists() and not self.machine.values(_KEY):
            return ""
        self._require_closed()
        try:
            self.add_in.unlink(missing_ok=True)
        except OSError as error:
            raise SetupError(f"Cannot remove {self.add_in}: {error.strerror}. Close Excel and try again.") from None
        self.machine.set_values(_KEY, {})
        return "Excel: removed."

    def diagnose(self) -> Iterator[Finding]:
        registered = self.machine.values(_KEY)
        folders = [registered.get(name.lower()) for name in (contract.PYTHON_FOLDER, contract.DLL_FOLDER)]
        yield from diagnosis.obstacles(self.machine)
        yield from diagnosis.add_in_file(self.machine)
        if all(folders):
            yield from diagnosis.python_and_dlls(self.machine, *(Path(str(folder)) for folder in folders))
        else:
            yield Finding("Excel has not been told where shipecon's Python is.", diagnosis.REINSTALL)

    def _require_closed(self) -> None:
        processes = self.machine.excel_processes()
        if any(processes.values()):
            raise SetupError("Excel is open. Save your work, close every Excel window, and try again.")
        for finding in diagnosis.hidden_excel(self.machine):
            raise SetupError(f"{finding.text} {finding.cure} Then try again.")
