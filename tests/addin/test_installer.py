"""install.py, run as a user runs it: outside the checkout, in a home folder of its own."""

import os
import platform
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from books import write_book
from shipecon_addin.libreoffice import program
from shipecon_workbooks import library

ROOT = Path(__file__).parents[2]
TOUR = ("voyage_profit: 35,364.66", "profit_index: 24.40", "5000): 18.02", "14): 10.4566", '"M211",0): 0.128')
pytestmark = [pytest.mark.installs, pytest.mark.skipif(sys.platform != "linux", reason="moves a Linux home folder")]


def run(home, *command, **variables):
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "SHIPECON_"))}
    environment |= {"HOME": str(home), "PIP_CACHE_DIR": str(Path.home() / ".cache/pip"), "PIP_COMPILE": "0"}
    environment |= variables
    return subprocess.run(command, cwd=home, env=environment, capture_output=True, text=True, timeout=400)


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True, capture_output=True)
    return next(folder.glob("*.whl"))


def test_install_from_a_wheel_then_a_failed_upgrade_then_uninstall(needs_libreoffice, wheel, tmp_path):
    home = tmp_path / "김 선장"
    home.mkdir()
    installer = (sys.executable, shutil.copy(ROOT / "install.py", tmp_path))
    shutil.copy(ROOT / "tested-versions.txt", tmp_path)
    done = run(home, *installer, "--from", wheel)
    assert done.returncode == 0, done.stderr
    assert all(line in done.stdout for line in (*TOUR, "LibreOffice Calc: installed")), done.stdout

    assert list(home.rglob(f"scipy-{version('scipy')}.dist-info"))  # the one that these tests run with

    failed = run(home, *installer, "--from", tmp_path / "missing.whl")
    assert (failed.returncode, "Nothing was changed" in failed.stderr) == (1, True)

    book = write_book(home / "book.xlsx", {"A1": "=ECON_SPEED(15000,600,30,14)"})
    run(home, program.find(), "--headless", "--convert-to", "csv", book)
    assert float((home / "book.csv").read_text()) == pytest.approx(10.4566, abs=5e-5)
    assert run(home, home / ".local/bin/shipecon", "templates").returncode == 0

    assert run(home, *installer, "--uninstall").returncode == 0
    assert not list(home.rglob("pyvenv.cfg")) and not list(home.rglob("Shipecon.xba"))
    assert {path.stem for path in home.glob("*.xlsx")} == {"book", *library.names()}


def test_a_gathered_folder_installs_with_no_index_and_refuses_a_damaged_wheel(wheel, tmp_path):
    folder, python = tmp_path / "USB 메모리" / "shipecon", "{}.{}".format(*sys.version_info)
    platforms = [f"--platform=manylinux{kind}_{platform.machine()}" for kind in ("_2_28", "_2_27", "_2_17", "2014")]
    gathering = ("--download", folder, "--python", python, "--from", wheel, *platforms)
    done = run(tmp_path, sys.executable, ROOT / "install.py", *gathering)
    assert done.returncode == 0, done.stderr

    # An index with nothing in it, and no LibreOffice on the path, since the test above covers that.
    cut_off = {"PIP_INDEX_URL": (tmp_path / "no index").as_uri(), "PATH": ""}
    done = run(tmp_path, sys.executable, folder / "install.py", **cut_off)
    assert done.returncode == 0 and all(line in done.stdout for line in TOUR), done.stderr

    with next(folder.glob("wheels/tqdm*")).open("ab") as damaged:
        damaged.write(b"!")
    failed = run(tmp_path, sys.executable, folder / "install.py", **cut_off)
    assert failed.returncode == 1 and "Copy the folder again. Nothing was changed." in failed.stderr
    assert len(list(tmp_path.rglob("pyvenv.cfg"))) == 1


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="not a git checkout")
def test_a_git_url_installs_the_same_product(tmp_path):
    target = tmp_path / "packages"
    pip = run(tmp_path, sys.executable, "-m", "pip", "install", "--no-deps", "--target", target, f"git+{ROOT.as_uri()}")
    assert pip.returncode == 0, pip.stderr
    job = "import shipecon_addin.cli as cli; print(cli.__file__); raise SystemExit(cli.main(['install']))"
    done = run(tmp_path, sys.executable, "-c", job, PYTHONPATH=str(target))
    assert done.returncode == 0, done.stderr
    assert all(line in done.stdout for line in (str(target), *TOUR))
