"""Basic attends to clicks and keys while it runs, unless told not to. A sheet drawn then is left with Err:522."""

import re

from shipecon_addin.libreoffice import basic
from shipecon_udfs.internal.calls import catalogue


def test_every_function_first_shuts_out_the_window():
    first_lines = dict(re.findall(r"^Function (\w+)\(.*\n *(.*)", "\n".join(basic.modules().values()), re.MULTILINE))
    assert {first_lines[name] for name in catalogue()} == {"EnableReschedule(False)"}
