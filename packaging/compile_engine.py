"""A build hook: compile the engine with mypyc where there is a C compiler. Whatever goes wrong, the source runs.

app/stemwise/compiled.py names the modules, and loads them.
"""

import os
import platform
import runpy
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from types import SimpleNamespace

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

compiled = SimpleNamespace(**runpy.run_path(str(Path(__file__).resolve().parents[1] / "app/stemwise/compiled.py")))

TOOLS = ["mypy>=2.5,<2.6", "setuptools>=70,<90"]
MOST_SECONDS = 300
SETUP = """
import sys
from mypyc.build import mypycify
from setuptools import setup

group, *sources = sys.argv[1:]
options = ["--ignore-missing-imports", "--follow-imports=silent"]
modules = mypycify([*options, *sources], group_name=group, opt_level="2", debug_level="0")
setup(name=group, packages=[], ext_modules=modules, script_args=["build_ext", "--build-lib", "made"])
"""


class CompileEngine(BuildHookInterface):
    def dependencies(self):
        return TOOLS if can_compile() else []

    def initialize(self, version, build_data):
        folder = compiled.FOLDER / compiled.fingerprint()
        if not can_compile():
            return
        try:
            if not folder.is_dir():
                compile_into(folder)
        except (OSError, subprocess.SubprocessError) as error:
            self.app.display_warning(f"The engine was not compiled, so it will run as plain Python: {error}")
            return
        if version != "editable":
            build_data["force_include"][str(folder)] = f"stemwise/{compiled.FOLDER.name}/{folder.name}"
            build_data.update(pure_python=False, infer_tag=True)


def can_compile():
    """Only where mypy is known to install without building anything, since pip would fail if it did not."""
    if os.environ.get(compiled.SWITCH) == "0" or sys.implementation.name != "cpython" or sys.version_info >= (3, 15):
        return False
    if sys.platform not in ("linux", "darwin") or platform.machine() not in ("x86_64", "aarch64", "arm64"):
        return False
    # Without its developer tools, a Mac has a `cc` that only offers to download them.
    if sys.platform == "darwin" and subprocess.run(["xcode-select", "-p"], capture_output=True).returncode:
        return False
    compiler = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc").split()[0]
    return bool(shutil.which(compiler)) and Path(sysconfig.get_path("include"), "Python.h").is_file()


def compile_into(folder):
    """In a copy of the source, so that no compiled file is ever left beside it. The folder appears whole."""
    shutil.rmtree(folder.parent, ignore_errors=True)
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(compiled.PACKAGE, Path(scratch, "stemwise"), ignore=shutil.ignore_patterns("__pycache__"))
        sources = [f"stemwise/{name.replace('.', '/')}.py" for name in compiled.MODULES]
        command = [sys.executable, "-c", SETUP, compiled.GROUP, *sources]
        run = subprocess.run(command, cwd=scratch, capture_output=True, text=True, timeout=MOST_SECONDS)
        if run.returncode:
            raise subprocess.SubprocessError((run.stdout + run.stderr)[-2000:])
        made, unfinished = Path(scratch, "made"), folder.with_name("unfinished")
        unfinished.mkdir(parents=True)
        for path in made.rglob(f"*{EXTENSION_SUFFIXES[0]}"):
            shutil.copy(path, unfinished / ".".join(path.relative_to(made).parts))
        unfinished.rename(folder)
