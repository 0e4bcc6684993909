"""Compile a language folder. The only part of Stemwise that needs HFST."""

from collections.abc import Callable
from pathlib import Path

from stemwise.errors import StemwiseError
from stemwise.fst import transducer
from stemwise.grammar.folder.source import Grammar


def build(grammar: Grammar, progress: Callable[[int, int, str], None], rules_only: bool = False) -> list[Path]:
    """Bring the compiled files up to date, and return those that were written."""
    try:
        from stemwise.fst.compile_analyzer import compile_analyzer
        from stemwise.fst.compile_rules import compile_rules
    except ImportError as error:
        raise StemwiseError(
            "Building a grammar needs the hfst package (`pip install hfst`), which exists for Python 3.11 and 3.12 "
            "on Linux x86-64 and macOS. Everything else works without it."
        ) from error
    if faults := undeclared_symbols(grammar):
        raise StemwiseError(faults[0])
    recipe, written = grammar.recipe(), []
    rules = _existing(grammar.rules_path)
    if rules is None or rules.fingerprint != recipe.rules_fingerprint():
        transducer.save(rules := compile_rules(recipe, rules, progress), grammar.rules_path)
        written.append(grammar.rules_path)
    if not rules_only and grammar.analyzer_path in stale_files(grammar):
        transducer.save(compile_analyzer(recipe, rules, progress), grammar.analyzer_path)
        written.append(grammar.analyzer_path)
    return written


def stale_files(grammar: Grammar) -> list[Path]:
    recipe = grammar.recipe()
    wanted = {grammar.rules_path: recipe.rules_fingerprint(), grammar.analyzer_path: recipe.analyzer_fingerprint()}
    existing = ((path, _existing(path)) for path in wanted)
    return [path for path, found in existing if not found or found.fingerprint != wanted[path]]


def undeclared_symbols(grammar: Grammar) -> list[str]:
    alphabet = grammar.manifest.alphabet
    return [
        f"{grammar.folder}: the form {affix.form} of {affix.id} uses {symbol!r}, which the manifest does not declare."
        for affix in grammar.affixes
        for symbol in alphabet.split(affix.form)
        if symbol not in alphabet.written
    ]


def _existing(path: Path) -> transducer.Archive | None:
    try:
        return transducer.load(path)
    except StemwiseError:
        return None
