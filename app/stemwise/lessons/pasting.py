"""A pasted list, made part of a lesson. What the teacher typed is what is taught, with the teacher's meaning."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from stemwise.dictionary import own_words
from stemwise.dictionary.new_words import guess_part_of_speech
from stemwise.dictionary.search import dictionary_of
from stemwise.grammar.folder.import_rules import SkippedRow
from stemwise.grammar.language import Language
from stemwise.grammar.model import LONGEST_WORD, Morpheme, Reading
from stemwise.lessons.model import Said
from stemwise.lessons.pasted_lines import split_list
from stemwise.lessons.words import Base
from stemwise.reporting import Progress, unreported
from stemwise.store import words
from stemwise.store.database import Store

# A meaning that starts so is of one form of a word, not of the word.
_OF_A_FORM = re.compile(r"(?i)(i|you|he|she|it|we|they|my|your|his|her|its|our|their|in|at|on|from|two|let)\b")


@dataclass(frozen=True)
class PastedWord:
    """With neither `base` nor `said`, it is unknown and came with no meaning."""

    text: str
    meaning: str
    base: Base | None = None  # a word that may be given endings
    said: Said | None = None  # a form or phrase that is taught just as it stands
    new: Morpheme | None = None  # what the dictionary lacks: the word, or the teacher's meaning for it


def match_list(language: Language, text: str, orthography: str = "", report: Progress = unreported) -> list[PastedWord]:
    """Words of the language, in any form, or English words. A near miss is never taken for a match."""
    items = split_list(language, text)
    matched: list[PastedWord] = []
    for word, meaning in items:
        report(len(matched), len(items))
        if not meaning:
            matched.append(_looked_up(language, word))
        elif orthography:
            matched.append(
                _as_typed(language, language.convert(word, orthography, language.manifest.orthography), meaning)
            )
        else:
            matched.append(_as_typed(language, word, meaning))
    return matched


def save_new_words(store: Store, code: str, pasted: Iterable[PastedWord]) -> list[PastedWord]:
    """All or nothing. Gives the list back with the stems as the dictionary now has them."""
    saved = []
    with store.transaction():
        for each in pasted:
            if each.new:
                stem = words.save_word(store, code, words.Word(each.new, {"stem": each.text, "gloss": each.meaning}))
                each = replace(each, new=stem, base=each.base and Base(stem))
            saved.append(each)
    return saved


def _looked_up(language: Language, text: str) -> PastedWord:
    if phrases := language.phrasebook.find(text):
        return PastedWord(text, "", said=Said(phrases[0].text))
    for match in dictionary_of(language).search(text, slips=False).matches:
        reading = match.reading
        if reading and match.how == "word" and reading.status == "known" and reading.confidence == "sure":
            if _is_cited(language, reading.stem, text):
                return PastedWord(text, "", Base(reading.stem))
            return PastedWord(text, "", said=Said(text, language.english(reading)))
        is_meant = (match.how == "word" and not reading) or _senses(text) & _senses(match.entry.gloss)
        if match.entry.kind == "stem" and is_meant:
            if phrases := language.phrasebook.find(match.entry.name):
                return PastedWord(text, "", said=Said(phrases[0].text))
            return PastedWord(text, "", Base(match.entry))
    return PastedWord(text, "")


def _as_typed(language: Language, text: str, meaning: str) -> PastedWord:
    given = {"stem": text, "gloss": meaning}
    is_phrase = bool(language.phrasebook.find(text))
    readings = [each for each in language.analyze(text, respell=False, guess=False) if each.confidence != "doubtful"]
    kind = _kind(language, given)
    if kind and (stem := _listed(language, text, kind, meaning, readings)):
        if _senses(stem.gloss.split(";")[0]) == _senses(meaning):
            return PastedWord(text, meaning, Base(stem))
        own = stem._replace(gloss=meaning, english="", origin="own", note="", source="", weight=0.0)
        return PastedWord(text, meaning, Base(own), new=own)
    # An unknown word is given endings only where nothing speaks against it: a wrong paradigm would be learnt.
    may_inflect = not is_phrase and meaning[0].islower() and all(_is_bare(language, each) for each in readings[:1])
    if kind and may_inflect and (stem := _new(language, given, kind)):
        return PastedWord(text, meaning, Base(stem), new=stem)
    whole = None if is_phrase or _is_known(language, text, readings) else _new(language, given, "word")
    return PastedWord(text, meaning, said=Said(text, meaning), new=whole)


def _kind(language: Language, given: dict[str, str]) -> str:
    """Noun or verb; nothing for a phrase or for one form of a word."""
    if _OF_A_FORM.match(given["gloss"]) or given["stem"][-1] in ".!?" or given["gloss"][-1] in ".!?":
        return ""
    return {"N": "noun", "V": "verb"}.get(guess_part_of_speech(language, given), "")


def _listed(language: Language, text: str, kind: str, meaning: str, readings: Sequence[Reading]) -> Morpheme | None:
    stems = [*(each.stem for each in readings), *language.lexicon.named(text.removesuffix("-"))]
    fitting = [
        stem
        for stem in stems
        if own_words.kind_of(language, stem) == kind and not stem.tags and _is_cited(language, stem, text)
    ]
    wanted = _senses(meaning)
    return max(
        fitting, key=lambda s: (_senses(s.gloss.split(";")[0]) == wanted, bool(_senses(s.gloss) & wanted)), default=None
    )


def _new(language: Language, given: dict[str, str], kind: str) -> Morpheme | None:
    text = given["stem"].rstrip(".!?")
    try:
        options = own_words.options(language, given | {"stem": text}, kind) if len(text) <= LONGEST_WORD else []
    except SkippedRow:
        return None
    return next((each.stem for each in options if _is_cited(language, each.stem, text)), None)


def _is_cited(language: Language, stem: Morpheme, text: str) -> bool:
    level = language.alphabet.normalise
    return level(text).rstrip("-") in (level(language.headword(stem)).rstrip("-"), level(stem.name))


def _is_bare(language: Language, reading: Reading) -> bool:
    """In the form in which dictionaries list words, though perhaps with suffixes."""
    return any(set(reading.tags) == set(each.citation) for each in language.manifest.classes.values() if each.citation)


def _is_known(language: Language, text: str, readings: Sequence[Reading]) -> bool:
    if " " not in text:
        return bool(readings)
    return all(language.analyze(word, 1, respell=False, guess=False) for word in text.split())


def _senses(gloss: str) -> set[str]:
    senses = (
        re.sub(r"^(to|a|an|the) |\(.*?\)", "", sense.strip()).strip() for sense in re.split("[,;]", gloss.lower())
    )
    return set(filter(None, senses))
