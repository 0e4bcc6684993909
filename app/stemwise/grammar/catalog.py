"""The languages that are installed: every folder under analyzers/ that has a manifest."""

import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.grammar.folder.manifest import Manifest, read_manifest
from stemwise.grammar.folder.source import Grammar
from stemwise.grammar.language import Language


def folders() -> dict[str, Path]:
    """By code. STEMWISE_LANGUAGES names one more folder of languages, which keep their transducers beside them."""
    roots = [paths.ANALYZERS, *([Path(extra)] if (extra := os.environ.get("STEMWISE_LANGUAGES")) else [])]
    return {path.parent.name: path.parent for root in roots for path in sorted(root.glob("*/manifest.toml"))}


def manifests() -> list[Manifest]:
    """In the order of the language switch. One that cannot be read is left out: see `problems`."""
    found = []
    for folder in folders().values():
        with suppress(StemwiseError):
            found.append(read_manifest(folder))
    return sorted(found, key=lambda manifest: (manifest.order, manifest.code))


def problems() -> dict[str, str]:
    """By code, why each language under STEMWISE_LANGUAGES that cannot be used is broken."""
    found = {}
    for code, folder in folders().items():
        try:
            if folder.parent != paths.ANALYZERS:
                _try_out(_load(folder))
        except StemwiseError as error:
            found[code] = str(error)
    return found


def _try_out(language: Language) -> object:
    """A grammar's files are read only when they are first needed."""
    grammar = language.grammar
    return language.lexicon, grammar.analyzer, grammar.orthographies, grammar.import_rules, grammar.layouts


def codes() -> list[str]:
    return [manifest.code for manifest in manifests()]


def grammar(code: str) -> Grammar:
    """Read afresh."""
    return _read(_folder(code))


def load(code: str) -> Language:
    """With the bundled vocabulary alone. Read once."""
    return _load(_folder(code))


def _folder(code: str) -> Path:
    known = folders()
    if code.lower() not in known:
        raise StemwiseError(f"There is no language {code!r}: choose {', '.join(known)}.")
    return known[code.lower()]


def _read(folder: Path) -> Grammar:
    return Grammar(folder, paths.TRANSDUCERS if folder.parent == paths.ANALYZERS else folder)


@cache
def _load(folder: Path) -> Language:
    return Language(_read(folder))
