"""Telling English from the language, in a word list's columns and in a text."""

import re
from functools import cache

from stemwise.grammar import catalog
from stemwise.grammar.english import lemmas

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


def is_english(word: str) -> bool:
    """Of a lower-case word."""
    return word.isascii() and (word in FUNCTION_WORDS or not _vocabulary().isdisjoint(lemmas(word)))


@cache
def _vocabulary() -> frozenset[str]:
    """The words of every installed language's glosses."""
    tables = (path for folder in catalog.folders().values() for path in folder.glob("stems/*.tsv"))
    found = set(FUNCTION_WORDS)
    for table in tables:
        header, *rows = [line.split("\t") for line in table.read_text("utf-8").splitlines() if line[:1] not in "#"]
        at = header.index("gloss") if "gloss" in header else len(header)
        found.update(re.findall("[a-z]+", " ".join(row[at] for row in rows if at < len(row)).lower()))
    return frozenset(found)
