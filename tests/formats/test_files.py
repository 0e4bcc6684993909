import errno
import os
import stat
import sys

import pytest

from stemwise.errors import StemwiseError
from stemwise.formats.files import replacing, write_atomically

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs links, pipes or modes")


@pytest.mark.parametrize("name", ["plain.txt", "Iñupiaq ƛ̓ #1.txt", "n" * 250 + ".txt"])
def test_writes_and_replaces_leaving_nothing_else(tmp_path, name):
    for data in (b"first", b"second"):
        write_atomically(tmp_path / name, data)
        assert [path.read_bytes() for path in tmp_path.iterdir()] == [data]


def test_a_full_disk_leaves_the_old_file(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    write_atomically(path := tmp_path / "sheet.pdf", b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(StemwiseError, match=r"sheet\.pdf: No space left"):
        write_atomically(path, b"new")
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


def test_an_error_while_filling_leaves_the_old_file(tmp_path):
    write_atomically(path := tmp_path / "sheet.pdf", b"old")
    with pytest.raises(ZeroDivisionError), replacing(path) as temporary:
        temporary.write_bytes(b"half")
        raise ZeroDivisionError
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


def test_a_folder_or_a_missing_folder_is_named(tmp_path):
    with pytest.raises(StemwiseError, match="it is a folder"):
        write_atomically(tmp_path, b"")
    with pytest.raises(StemwiseError, match=r"missing.sheet\.pdf"):
        write_atomically(tmp_path / "missing" / "sheet.pdf", b"")


def test_a_read_only_file_is_not_replaced(tmp_path, monkeypatch):
    write_atomically(path := tmp_path / "kept.txt", b"old")
    monkeypatch.setattr(os, "access", lambda *_: False)  # root may write anything
    with pytest.raises(StemwiseError, match="read-only"):
        write_atomically(path, b"new")
    assert path.read_bytes() == b"old"


@posix
def test_a_link_and_the_mode_are_kept(tmp_path):
    (real := tmp_path / "real").write_bytes(b"old")
    real.chmod(0o600)
    (link := tmp_path / "link").symlink_to(real)
    write_atomically(link, b"new")
    assert link.is_symlink() and real.read_bytes() == b"new" and stat.S_IMODE(real.stat().st_mode) == 0o600


@posix
def test_a_pipe_is_not_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with pytest.raises(StemwiseError, match="not a plain file"):
        write_atomically(pipe, b"")
    assert pipe.is_fifo()
