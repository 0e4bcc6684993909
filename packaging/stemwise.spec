"""A folder that runs with no Python, for the system on which it is built: `pyinstaller packaging/stemwise.spec`."""

import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, collect_submodules, copy_metadata
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from stemwise import paths
from stemwise.store.schema import MIGRATIONS

HERE = Path(SPECPATH)


def icon():
    """Windows and macOS each want their own format. On Linux a program has no icon."""
    if not (ending := {"win32": "ico", "darwin": "icns"}.get(sys.platform)):
        return None
    reader = QImageReader(str(paths.RESOURCES / "icon.svg"))
    reader.setScaledSize(QSize(256, 256))
    path = str(Path(workpath) / f"icon.{ending}")
    return path if reader.read().save(path) else None


analysis = Analysis(
    [str(HERE / "launch.py")],
    # Screens and commands are imported by name, and so is the package that holds the English word list.
    hiddenimports=[*collect_submodules("stemwise"), "spellchecker"],
    binaries=collect_dynamic_libs("pypdfium2_raw"),  # PDFium is loaded by its path, not imported
    datas=[
        *(each for name in ("pypdfium2", "pypdfium2_raw") for each in collect_data_files(name, includes=["*.json"])),
        *((str(each), f"stemwise/data/{each.name}") for each in (paths.ANALYZERS, paths.LESSONS, paths.RESOURCES)),
        (str(MIGRATIONS), "stemwise/store/migrations"),
        (str(HERE.parent / "LICENSE"), "."),
        *collect_data_files("spellchecker", includes=["resources/en.json.gz"]),
        *collect_data_files("qtawesome", includes=["fonts/materialdesignicons6-*"]),
        *copy_metadata("stemwise", recursive=True),  # its version, and the licences of what it depends on
    ],
    # HFST only compiles grammars. The rest are imported by libraries that can do without them.
    excludes=["hfst", "libhfst", "IPython", "numpy", "pandas", "PIL", "pip", "pytest", "setuptools", "tkinter", "torch"],
)
modules = PYZ(analysis.pure)
options = {"exclude_binaries": True, "icon": icon(), "upx": False}
utf8 = [("X utf8", None, "OPTION")]  # file names mean to Python what they mean to Qt, whatever the locale
bundle = COLLECT(
    EXE(modules, analysis.scripts, utf8, name="Stemwise", console=False, **options),
    # Not `stemwise`, which is the same name on Windows and macOS.
    EXE(modules, analysis.scripts, utf8, name="stemwise-cli", console=True, **options),
    analysis.binaries,
    [entry for entry in analysis.datas if not entry[0].endswith(".qm")],  # the window is in English alone
    name="Stemwise",
    upx=False,
)
if sys.platform == "darwin":
    BUNDLE(
        bundle,
        name="Stemwise.app",
        icon=options["icon"],
        version=version("stemwise"),
        info_plist={
            "CFBundleExecutable": "Stemwise",
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "Stemwise file",
                    "CFBundleTypeExtensions": ["stemwise", "stemwise-pack", "stemwise-progress"],
                    "CFBundleTypeRole": "Viewer",
                }
            ],
            "LSBackgroundOnly": False,  # PyInstaller sets it for a bundle that holds a console program
            "NSMicrophoneUsageDescription": "Stemwise records a speaker when you press Record.",
        },
    )
