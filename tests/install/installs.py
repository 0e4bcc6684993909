"""Install the committed Stemwise in each way that a user might, and take the tour of each.

python tests/install/installs.py [WAY ...] [--languages LANG ...] [--python PYTHON] [--keep FOLDER]

It downloads packages. The bundle's window needs a display and xdotool: run that way under xvfb-run.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import traceback
from pathlib import Path

from tour import tour

CHECKOUT = Path(__file__).resolve().parents[2]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", **options)
    assert done.returncode == 0, f"{command}\n{done.stdout}\n{done.stderr}"


class Environment:
    def __init__(self, folder, python):
        self.folder, self.clone = folder, folder / "clone"
        run("git", "clone", CHECKOUT, self.clone)
        run(python, "-m", "venv", folder / "vënv ŋ")
        self.scripts = folder / "vënv ŋ" / ("Scripts" if sys.platform == "win32" else "bin")

    def module(self, *arguments):
        run(self.scripts / "python", "-m", *arguments, cwd=self.clone)

    def install(self, *requirements):
        self.module("pip", "install", *requirements)
        return shutil.which("stemwise", path=self.scripts)

    def build(self, kind):
        self.install("build")
        self.module("build", f"--{kind}")
        return next((self.clone / "dist").iterdir())


def wheel(environment):
    return environment.install(environment.build("wheel"))


def sdist(environment):
    return environment.install(environment.build("sdist"))


def git(environment):
    return environment.install(f"git+{environment.clone.as_uri()}")


def no_hfst(environment):
    program = environment.install(".")
    environment.module("pip", "uninstall", "--yes", "hfst")
    return program


def oldest(environment):
    """With each dependency at the lower bound that pyproject.toml gives."""
    project = tomllib.loads((environment.clone / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted = [*project["dependencies"], *project["optional-dependencies"]["test"]]
    return environment.install(".", *(re.sub(r">=([\d.]+),<[\d.]+", r"==\1", each) for each in wanted))


def bundle(environment):
    environment.install(".[bundle]")
    environment.module("PyInstaller", "--noconfirm", "packaging/stemwise.spec")
    moved = shutil.move(environment.clone / "dist" / "Stemwise", environment.folder / "Stemwïse ŋ")
    shutil.rmtree(environment.scripts.parent)
    return shutil.which("stemwise-cli", path=moved)


WAYS = {way.__name__.replace("_", "-"): way for way in (wheel, sdist, git, no_hfst, oldest, bundle)}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("ways", metavar="WAY", nargs="*", default=[], help=f"default: {' '.join(WAYS)}")
    parser.add_argument("--languages", metavar="LANG", nargs="+", default=[])
    parser.add_argument("--python", default=sys.executable)
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the installs and screenshots")
    arguments, failed = parser.parse_args(), False
    if unknown := set(arguments.ways) - set(WAYS):
        parser.error(f"there is no way {unknown.pop()!r}: choose from {', '.join(WAYS)}")
    for name in arguments.ways or WAYS:
        with tempfile.TemporaryDirectory() as scratch:
            (folder := Path(arguments.keep or scratch).absolute() / name).mkdir(parents=True)
            try:
                program = WAYS[name](environment := Environment(folder, arguments.python))
                environment.clone.rename(folder / "moved")  # nothing may lean on the sources
                print(f"{name}: {tour(program, arguments.languages, folder)}", flush=True)
            except (AssertionError, subprocess.SubprocessError):
                print(f"{name}: FAILED\n{traceback.format_exc()}", flush=True)
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
