"""Real processes that are killed, run out of space or may not write."""

import ctypes
import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from stemwise.store import backups

linux = pytest.mark.skipif(sys.platform != "linux", reason="limits a child process in Linux's way")
BACKUPS = "import sys, pathlib; from stemwise.store import backups; backups.{}(*map(pathlib.Path, sys.argv[1:]))"


def python(*arguments, before):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, preexec_fn=before, timeout=120)


def obey_permissions():
    if os.geteuid() == 0:
        drop_capability, write_anywhere = 24, 1  # PR_CAPBSET_DROP, CAP_DAC_OVERRIDE
        assert ctypes.CDLL(None).prctl(drop_capability, write_anywhere, 0, 0, 0) == 0


def no_file_larger_than(size):
    import resource

    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


@pytest.fixture
def word_list(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("word,pos,meaning\n" + "".join(f"pata,noun,thing {n}\n" for n in range(1000)))
    return path


def test_kills_lose_nothing(home):
    kills = runpy.run_path(str(Path(__file__).parents[1] / "benchmarks" / "kills.py"))
    counts = kills["survive"](home, kills=6, seed=1)
    assert all(counts[f"{activity} saves acknowledged"] for activity in kills["ACTIVITIES"])


@linux
@pytest.mark.parametrize("share", [0, 1.2])  # no room for the journal; or the commit fails half-way
def test_a_disk_that_fills_during_an_import(store, word_list, dump, share):
    before, limit = dump(store.path), no_file_larger_than(int(store.path.stat().st_size * share))
    done = python("-B", "-m", "stemwise", "import", "toy", word_list, before=limit)
    assert done.returncode == 1 and "the disk is full" in done.stderr and len(done.stderr.splitlines()) == 1
    assert dump(store.path) == before


@linux
@pytest.mark.parametrize("action", ["back_up", "restore"])
def test_a_disk_that_fills_during_a_backup_or_a_restore(store, tmp_path, action):
    backups.back_up(store.path, backup := tmp_path / "backup.db")
    store.set_setting("key", "value")
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    files = (store.path, backup) if action == "back_up" else (backup, store.path)
    done = python("-B", "-c", BACKUPS.format(action), *files, before=no_file_larger_than(20_000))
    assert f"{backup}: the disk is full" in done.stderr.splitlines()[-1]
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


@linux
def test_a_read_only_folder_can_be_read_and_backed_up(store, word_list, tmp_path, dump):
    before = dump(store.path)
    store.folder.chmod(0o555)
    refused = python("-m", "stemwise", "import", "toy", word_list, before=obey_permissions)
    reading = python("-m", "stemwise", "analyze", "toy", "tukaq", before=obey_permissions)
    python("-c", BACKUPS.format("back_up"), store.path, tmp_path / "backup.db", before=obey_permissions)
    store.folder.chmod(0o755)
    assert refused.returncode == 1 and "read-only" in refused.stderr and len(refused.stderr.splitlines()) == 1
    assert reading.returncode == 0 and "house" in reading.stdout
    assert dump(store.path) == dump(tmp_path / "backup.db") == before


@linux
def test_a_read_only_folder_with_no_data_yet(home, word_list):
    home.mkdir(0o555)
    refused = python("-m", "stemwise", "import", "toy", word_list, before=obey_permissions)
    assert refused.returncode == 1 and "read-only" in refused.stderr and "STEMWISE_HOME" in refused.stderr
