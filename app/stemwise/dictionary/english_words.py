"""Telling English from the language, in a word list's columns and in a text."""

import gzip
import json
import pkgutil
from functools import cache

from stemwise.formats.cleaning import APOSTROPHES, visible

_FUNCTION_WORDS = """
    a about above across after again against ago all almost already also always am an and another any anyone anything
    are around as at away be because been before behind being below beside between both but by can cannot could did do
    does down during each either else enough even ever every everyone everything for from goodbye had has have he hello
    her here hers herself him himself his how however i if in indeed inside into is it its itself just later may maybe
    me might mine more most much must my myself near neither never no nor not nothing now of off often oh ok okay on
    once only onto or other our ours out outside over perhaps please quite rather really shall she should since so some
    someone something sometimes soon still such than thank thanks that the their theirs them themselves then there these
    they this those though through to today together tomorrow too toward towards under until up upon us very was we
    welcome well were what when where whether which while who whom whose why will with within without would yes
    yesterday yet you your yours yourself
"""
FUNCTION_WORDS = frozenset(_FUNCTION_WORDS.split())
_ONE_APOSTROPHE = str.maketrans(dict.fromkeys(APOSTROPHES, "'"))
_RAREST = 100  # occurrences in the list's corpus. Rarer entries would excuse too many misspellings.


def is_english(word: str) -> bool:
    word = visible(word).lower().translate(_ONE_APOSTROPHE)
    return word.isascii() and (word in FUNCTION_WORDS or _is_common(word) or _is_common(word.removesuffix("'s")))


def _is_common(word: str) -> bool:
    return len(word) > 2 and _counts().get(word, 0) >= _RAREST


@cache
def _counts() -> dict[str, int]:
    """Only pyspellchecker's list is wanted, and making a SpellChecker takes three times as long as reading it."""
    counts: dict[str, int] = json.loads(
        gzip.decompress(pkgutil.get_data("spellchecker", "resources/en.json.gz") or b"")
    )
    return counts
