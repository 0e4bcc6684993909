"""LIFT, which FieldWorks, WeSay, Lexique Pro and The Combine export."""

import re
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from stemwise.formats import safe_xml
from stemwise.formats.wordlists.entries import Entry, Sense, sheet_of
from stemwise.formats.wordlists.sheet import Example, Sheet

_AFFIX = re.compile("fix|clitic")


def read_lift(data: bytes, name: str) -> Sheet:
    lines = _entry_lines(data)
    seen: Counter[str] = Counter()  # writing systems, so that every word is taken in the same one if it can be
    entries = []
    for count, element in enumerate(safe_xml.elements(data, name, ("entry",)), 1):
        line = next(lines, count)
        if element.tag == "entry" and not element.get("dateDeleted"):
            entries.append(_entry(element, line, seen))
    return sheet_of(entries, name)


def _entry_lines(data: bytes) -> Iterator[int]:
    line, last = 1, 0
    for match in re.finditer(rb"<entry[\s>/]", data):
        line, last = line + data.count(b"\n", last, match.start()), match.start()
        yield line


def _entry(element: Element, line: int, seen: Counter[str]) -> Entry:
    headwords = [*element.findall("citation"), *element.findall("lexical-unit")]
    spellings = [_forms(each) for each in headwords]
    seen.update(language for forms in spellings for language in forms)
    word = next((_usual(forms, seen) for forms in spellings if forms), "")
    senses = [_sense(each, seen) for each in element.iter() if each.tag in ("sense", "subsense")]
    types = [each.get("value", "") for each in element.findall("trait") if each.get("name") == "morph-type"]
    if types and (_AFFIX.search(types[0]) or "phrase" in types[0]):
        for sense in senses:
            sense.pos = types[0]
    notes = [_english(each) for each in element.findall("note")] if senses else []
    return Entry(line, word, senses, list(_sounds(*headwords, *element.findall("pronunciation"))), notes)


def _sense(element: Element, seen: Counter[str]) -> Sense:
    glosses = [(each.get("lang", ""), safe_xml.text_of(each)) for each in element.findall("gloss")]
    definitions = [pair for each in element.findall("definition") for pair in _forms(each).items()]
    languages = [language for language, text in (*glosses, *definitions) if text]
    wanted = next(filter(_is_english, languages), languages[0] if languages else "")
    grammar = element.find("grammatical-info")
    return Sense(
        pos="" if grammar is None else grammar.get("value", ""),
        glosses=[text for language, text in glosses if language == wanted],
        definitions=[text for language, text in definitions if language == wanted],
        notes=[_english(each) for each in element.findall("note")],
        examples=[
            Example(_usual(_forms(each), seen), _english(each.find("translation")), _sounds(each))
            for each in element.findall("example")
        ],
    )


def _forms(element: Element) -> dict[str, str]:
    """By writing system. A recording is one too, and holds a file's name."""
    forms = {form.get("lang", ""): safe_xml.text_of(_text(form)) for form in element.findall("form")}
    return {language: text for language, text in forms.items() if text and "audio" not in language.lower()}


def _text(form: Element) -> Element:
    text = form.find("text")
    return form if text is None else text  # the first versions had no <text>


def _usual(forms: dict[str, str], seen: Counter[str]) -> str:
    def rank(language: str) -> tuple[bool, int]:
        return not re.search("ipa|etic", language), seen[language]

    return forms[max(forms, key=rank)] if forms else ""


def _english(element: Element | None) -> str:
    forms = {} if element is None else _forms(element)
    return next((text for language, text in forms.items() if _is_english(language)), next(iter(forms.values()), ""))


def _is_english(language: str) -> bool:
    return language.lower().partition("-")[0] in ("en", "eng")


def _sounds(*elements: Element) -> tuple[str, ...]:
    forms = [form for each in elements for form in each.findall("form") if "audio" in form.get("lang", "").lower()]
    linked = [media.get("href", "") for each in elements for media in each.findall("media")]
    return tuple(dict.fromkeys(name.replace("\\", "/") for name in (*map(safe_xml.text_of, forms), *linked) if name))
