"""The Basic module: the fixed part, then a wrapper for each catalogue function."""

from importlib.resources import files
from string import Template

from shipecon_udfs.internal.calls import catalogue


def module_source() -> str:
    here = files(__package__)
    wrapper = Template((here / "wrapper.bas").read_text(encoding="utf-8"))
    source = (here / "Shipecon.bas").read_text(encoding="utf-8")
    for name, function in catalogue().items():
        # One more than the function takes, so that a surplus argument is refused and not dropped.
        numbers = range(len(function.parameters) + 1)
        source += wrapper.substitute(
            name=name,
            parameters=", ".join(f"Optional p{n}" for n in numbers),
            last=numbers[-1],
            copies="\n".join(f"    If Not IsMissing(p{n}) Then cells({n}) = p{n} : count = {n + 1}" for n in numbers),
        )
    return source
