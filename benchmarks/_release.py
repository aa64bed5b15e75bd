"""Release 0.2.0, to measure beside. SHIPECON_RELEASE names its folder, as made by `git worktree add DIR ee4f8c4`."""

import os
import sysconfig
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parents[1]


def checkout() -> Path | None:
    folder = os.environ.get("SHIPECON_RELEASE")
    return Path(folder).resolve() if folder else None


def python_for(source: Path, folder: Path) -> Path:
    """A new Python with this one's libraries and that source. LibreOffice's worker ignores PYTHONPATH."""
    venv.create(folder, symlinks=os.name != "nt")
    paths = [*(str(source / layer) for layer in ("core", "udfs", "workbooks", "addin")), sysconfig.get_path("purelib")]
    Path(sysconfig.get_path("purelib", vars={"base": str(folder)}), "source.pth").write_text("\n".join(paths))
    return folder / ("Scripts" if os.name == "nt" else "bin") / "python"
