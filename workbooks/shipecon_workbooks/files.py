"""Writes a file whole or not at all, and over another only when told to."""

import os
import secrets
import shutil
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from shipecon_workbooks.errors import WorkbookError

_LONGEST_WRITE = 60  # seconds. A draft that has lain for longer belongs to no run


def check_free(path: Path, *, overwrite: bool = False) -> None:
    """Say before a long calculation, not after it, that its file cannot be written."""
    if os.path.isdir(path):  # noqa: PTH112 (unlike Path's, it never raises)
        raise WorkbookError(f"{path} is a folder. Name a file in it.")
    if not os.path.isdir(path.parent):  # noqa: PTH112
        raise WorkbookError(f"Cannot write {path}: there is no folder {path.parent}.")
    if not os.path.lexists(path):
        return
    if not overwrite:
        raise _taken(path)
    # A spreadsheet that has the file open would save its own copy over ours. Excel and LibreOffice leave these.
    for mark in (f"~${path.name}", f".~lock.{path.name}#"):
        if os.path.lexists(path.with_name(mark)):
            raise WorkbookError(f"{path} is open in a spreadsheet, so close it first (or delete {mark} if it is not).")
    if path.exists() and not path.stat().st_mode & 0o222:
        raise WorkbookError(f"{path} is read-only, so choose another name.")


def write_whole(path: Path, data: bytes, *, overwrite: bool = False) -> None:
    check_free(path, overwrite=overwrite)
    if path.is_symlink():
        path = path.resolve()
    _clear_old_drafts(path.parent)
    draft = path.with_name(f".shipecon-{secrets.token_hex(6)}.tmp")
    try:
        _write_draft(draft, data)
        if overwrite:
            if path.exists():
                shutil.copymode(path, draft)
            draft.replace(path)
        else:
            _place_new(draft, path)
    except FileExistsError:
        raise _taken(path) from None
    except PermissionError:
        raise WorkbookError(f"Cannot write {path}: it is open elsewhere, or the folder is read-only.") from None
    except OSError as error:
        raise WorkbookError(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        if draft.exists():
            draft.unlink()


def _write_draft(draft: Path, data: bytes) -> None:
    """Where the system allows, the file has no name until it is whole, so a run that is killed leaves nothing."""
    with suppress(AttributeError, OSError):
        unnamed = os.open(draft.parent, os.O_TMPFILE | os.O_WRONLY, 0o666)
        with os.fdopen(unnamed, "wb") as file:
            _flushed(file, data)
            # Given a descriptor, Python follows the link in /proc, and does not link the link itself.
            os.link(f"/proc/self/fd/{unnamed}", draft, src_dir_fd=unnamed)
        return
    with draft.open("xb") as file:
        _flushed(file, data)


def _flushed(file: BinaryIO, data: bytes) -> None:
    file.write(data)
    file.flush()
    os.fsync(file.fileno())


def _clear_old_drafts(folder: Path) -> None:
    """A run that is killed as it writes cannot take its own away."""
    for draft in folder.glob(f".shipecon-{'[0-9a-f]' * 12}.tmp"):
        with suppress(OSError):
            if time.time() - draft.stat().st_mtime > _LONGEST_WRITE:
                draft.unlink()


def _taken(path: Path) -> WorkbookError:
    return WorkbookError(f"{path} exists already and was left as it is. Choose another name, or add --overwrite.")


def _place_new(draft: Path, path: Path) -> None:
    try:
        os.link(draft, path)  # fails if the name is taken, with no gap between look and write
    except FileExistsError:
        raise
    except OSError:  # memory sticks and some network drives have no links
        if os.path.lexists(path):
            raise FileExistsError from None
        draft.replace(path)
