"""Toolbox and Shoebox lexicons: standard format markers (SFM), by the names that MDF gives them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from stemwise.errors import StemwiseError
from stemwise.formats.wordlists.entries import Entry, Sense, sheet_of
from stemwise.formats.wordlists.sheet import Example, Sheet

_WORDS = ("lx", "lex", "lexeme", "hw", "headword", "w", "word", "le", "lemma", "entry")
# MDF's own marker comes first in each. The others are common in lexicons that do not follow it.
_MEANS = {
    marker: meaning
    for meaning, markers in {
        "subentry": "se",
        "citation": "lc",
        "pos": "ps pos p cat",
        "sense": "sn",
        "gloss": "ge g gl gloss eng en e english g_en g_eng ge_en meaning",
        "definition": "de d df def definition d_en d_eng",
        "fallback": "re gn dn",
        "example": "xv ex x",
        "translation": "xe tr ft x_en x_eng",
        "sound": "sf snd sound audio",
        "note": "nt ue ee",
    }.items()
    for marker in markers.split()
}


class _Field(NamedTuple):
    line: int
    marker: str
    text: str


def read_toolbox(text: str, name: str) -> Sheet:
    fields = [each for each in _fields(text) if not each.marker.startswith("_")]
    markers = {each.marker for each in fields}
    head = next((marker for marker in _WORDS if marker in markers), None)
    if head is None and markers & {"tx", "mb", "ref", "v"}:
        raise StemwiseError(f"{name} is a Toolbox text, not a lexicon. Export its sentences as plain text, for Read.")
    if not any(_MEANS.get(marker) in ("gloss", "definition", "fallback") for marker in markers):
        raise StemwiseError(f"{name} is a Toolbox file with no meanings. Mark each word \\lx and its meaning \\ge.")
    head = head or fields[0].marker  # whatever it is called, a record's marker comes first
    records: list[list[_Field]] = []
    for each in fields:
        if each.marker == head or (records and each.marker == "se"):
            records.append([])
        if records:
            records[-1].append(each)
    return sheet_of(map(_entry, records), name)


def _fields(text: str) -> Iterator[_Field]:
    """A field runs on to the next marker."""
    line = 1
    for chunk in re.split(r"^(?=[ \t]*\\\S)", text, flags=re.MULTILINE):
        if match := re.match(r"[ \t]*\\(\S+)(.*)", chunk, re.DOTALL):
            yield _Field(line, match[1].lower(), _plain(match[2]))
        line += chunk.count("\n")


def _plain(text: str) -> str:
    """Without MDF's changes of font: fv:word, |fv{two words} and |bbold|r."""
    text = re.sub(r"\|\w{1,4}\{([^{}]*)\}", r"\1", text)
    text = re.sub(r"\|[biu]([^|]*)\|r", r"\1", text)
    return " ".join(re.sub(r"\b(?:f[vernsbi]|u[cl]):(?=\S)", "", text).split())


def _entry(record: list[_Field]) -> Entry:
    entry = Entry(record[0].line, record[0].text, [Sense()])
    fallbacks = []
    for each in record[1:]:
        meaning, sense = _MEANS.get(each.marker), entry.senses[-1]
        if meaning == "sense" or (meaning == "pos" and _is_complete(sense, record)):
            entry.senses.append(sense := Sense())
        if not each.text:
            continue
        if meaning == "citation":
            entry.word = each.text
        elif meaning == "fallback":
            fallbacks.append(each.text)
        elif meaning == "sound" and not sense.examples:
            entry.sounds.append(_file(each.text))
        else:
            _add(sense, meaning, each.text)
    if not any(sense.glosses or sense.definitions for sense in entry.senses):
        entry.senses[-1].glosses += fallbacks
    return entry


def _is_complete(sense: Sense, record: list[_Field]) -> bool:
    """Whether another part of speech starts a new sense. Most lexicons give it before the meaning, but some after."""
    meanings = (_MEANS.get(each.marker) for each in record)
    comes_first = next(each for each in meanings if each in ("pos", "gloss", "definition")) == "pos"
    return bool(sense.pos or (comes_first and (sense.glosses or sense.definitions)))


def _add(sense: Sense, meaning: str | None, text: str) -> None:
    lists = {"gloss": sense.glosses, "definition": sense.definitions, "note": sense.notes}
    if meaning in lists:
        lists[meaning].append(text)
    elif meaning == "pos":
        sense.pos = text
    elif meaning == "example":
        sense.examples.append(Example(text))
    elif meaning == "translation" and sense.examples and not sense.examples[-1].english:
        sense.examples[-1] = sense.examples[-1]._replace(english=text)
    elif meaning == "sound":
        sense.examples[-1] = sense.examples[-1]._replace(sounds=(*sense.examples[-1].sounds, _file(text)))


def _file(text: str) -> str:
    return text.replace("\\", "/")
