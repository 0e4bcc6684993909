"""Use the engine as mypyc compiled it at installation, if it did, and if the source is still the same.

The compiled modules never lie beside their source. They are in a folder named after it, so that once it is edited they
are not found, and the source runs.
"""

import os
import sys
import zlib
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec
from importlib.util import spec_from_file_location
from pathlib import Path

MODULES = (
    "fst.lattice",
    "fst.paths",
    "fst.rewriter",
    "fst.states",
    "fst.trie",
    "grammar.agreement",
    "grammar.analysis.confidence",
    "grammar.analysis.derived",
    "grammar.analysis.guesser",
    "grammar.analysis.search",
    "grammar.folder.morphemes",
    "grammar.folder.weights",
    "grammar.notation",
    "grammar.readings",
    "grammar.sense",
)
GROUP = "stemwise_engine"  # mypyc puts all their code in one library of this name
SWITCH = "STEMWISE_COMPILED"  # set to 0, nothing is compiled and nothing compiled is used
PACKAGE = Path(__file__).parent
FOLDER = PACKAGE / "_compiled"
_SOURCES = ("fst", "grammar")  # compiled code also holds the types and constants of what it imports


def fingerprint() -> str:
    """Of the source, and of the kind of Python."""
    mark = zlib.crc32(EXTENSION_SUFFIXES[0].encode())
    for path in sorted(str(path) for name in _SOURCES for path in (PACKAGE / name).rglob("*.py")):
        with open(path, "rb") as source:
            mark = zlib.crc32(source.read(), mark)
    return f"{mark:08x}"


def use() -> None:
    """Call before any of the modules is imported."""
    if os.environ.get(SWITCH) == "0" or not FOLDER.is_dir():
        return
    finder = _Finder(FOLDER / fingerprint())
    if all(path.is_file() for path in finder.paths.values()):
        sys.meta_path.insert(0, finder)
        try:
            import_module(f"{GROUP}__mypyc")
        except ImportError:
            sys.meta_path.remove(finder)


def in_use() -> bool:
    return any(isinstance(finder, _Finder) for finder in sys.meta_path)


class _Finder:
    def __init__(self, folder: Path) -> None:
        names = [f"{GROUP}__mypyc", *(f"stemwise.{name}" for name in MODULES)]
        self.paths = {name: folder / (name + EXTENSION_SUFFIXES[0]) for name in names}

    def find_spec(self, name: str, _path: Sequence[str] | None, _target: object = None, /) -> ModuleSpec | None:
        if name not in self.paths:
            return None
        return spec_from_file_location(name, self.paths[name], loader=ExtensionFileLoader(name, str(self.paths[name])))
