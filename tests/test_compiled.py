import os
import shutil
import subprocess
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

import pytest

import stemwise
from stemwise import compiled

REPORT = "import stemwise.fst.lattice as m, stemwise.compiled as c; print(c.in_use(), m.__file__.endswith('.py'))"
AS_SOURCE, AS_COMPILED = "False True", "True False"


@pytest.fixture
def package(tmp_path):
    ignored = shutil.ignore_patterns("__pycache__", "ui", "data")
    return shutil.copytree(Path(stemwise.__file__).parent, tmp_path / "stemwise", ignore=ignored)


def how_it_runs(package, switch=""):
    environment = os.environ | {"PYTHONPATH": str(package.parent), compiled.SWITCH: switch}
    run = subprocess.run([sys.executable, "-c", REPORT], env=environment, capture_output=True, text=True, check=True)
    return run.stdout.strip()


def test_damaged_compiled_modules_are_passed_over(package):
    shutil.rmtree(package / "_compiled", ignore_errors=True)
    assert how_it_runs(package) == AS_SOURCE
    folder = package / "_compiled" / compiled.fingerprint()
    folder.mkdir(parents=True)
    for name in (f"{compiled.GROUP}__mypyc", *(f"stemwise.{name}" for name in compiled.MODULES)):
        (folder / (name + EXTENSION_SUFFIXES[0])).write_text("no library")
    assert how_it_runs(package) == AS_SOURCE


@pytest.mark.skipif(not compiled.in_use(), reason="nothing was compiled at installation")
@pytest.mark.parametrize("edited", ["fst/lattice.py", "grammar/model.py"])
def test_edited_source_is_never_shadowed(package, edited):
    assert how_it_runs(package) == AS_COMPILED
    assert how_it_runs(package, switch="0") == AS_SOURCE
    with (package / edited).open("a", encoding="utf-8") as source:
        source.write("# edited\n")
    assert how_it_runs(package) == AS_SOURCE
