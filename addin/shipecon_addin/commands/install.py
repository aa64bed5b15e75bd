"""Put the functions into the spreadsheets on this computer, for this user."""

from argparse import Namespace

from shipecon_addin import hosts
from shipecon_addin.errors import SetupError
from shipecon_workbooks.internal.files import WorkbookError

add_arguments = hosts.add_arguments


def run(options: Namespace) -> int:
    from shipecon_addin import tour

    if not tour.show():
        print("This copy of shipecon does not calculate correctly, so no add-in was changed.")
        return 1
    found = [host for host in hosts.chosen(options) if host.is_present()]
    if not found:
        print("No spreadsheet was found, so no add-in was installed. `shipecon calc` and `eval` work without one.")
    failures = []
    for host in found:  # trouble with one must not keep the add-in out of the other
        try:
            print(host.install())
        except (SetupError, WorkbookError) as error:
            failures.append(str(error))
    if failures:
        raise SetupError("\n".join(failures))
    return 0
