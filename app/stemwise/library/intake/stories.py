"""Which documents are texts, which are their translations, and which sound reads a text aloud."""

import posixpath
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from stemwise.dictionary.folding import fold
from stemwise.formats.documents.model import Document
from stemwise.grammar.language import Language
from stemwise.library.intake.boxes import bare_name
from stemwise.library.intake.model import Claim, Draft, Place, Plan, Skipped
from stemwise.library.sentences import lines_of, looks_english, tidy
from stemwise.store.library import LONGEST_LINE, RECORDINGS, TEXT, Line

_ENGLISH_MARKS = frozenset({"en", "eng", "english", "translation", "translated", "trans"})
_SAMPLE = 60  # lines
_MIXED = 0.3  # the least share of each language in a document that holds both


class Story(NamedTuple):
    place: Place
    document: Document


def plan_stories(plan: Plan, language: Language, stories: Sequence[Story], translation: Document | None) -> None:
    """`translation` is of the only story. Without it, one is known by its name: raven.txt and raven.eng.txt."""
    marks = {language.code, *fold(language.manifest.short_name).split(), *fold(language.name).split()[-1:]}
    drafts = [(story.place, _draft(story, marks, translation)) for story in stories]
    texts = [(place, draft) for place, draft in drafts if draft.lines]
    untranslated: dict[str, list[tuple[Place, Draft]]] = {}
    for place, draft in texts:
        if not (draft.english or any(line.english for line in draft.lines)):
            untranslated.setdefault(_subject(place.name, marks), []).append((place, draft))
    for place, english in drafts:
        partners = untranslated.get(_subject(place.name, marks), []) if english.english else []
        if partners and not english.lines:
            partner = max(partners, key=lambda each: len(posixpath.commonprefix([each[0].name, place.name])))
            partners.remove(partner)
            partner[1].english = english.english
        elif not english.lines:
            reason = "it is in English, and is not named like a text that it could translate"
            plan.skipped.append(Skipped(place.name, reason if english.english else "it has no words in it"))
    _plan_readings(plan, texts, marks)


def _draft(story: Story, marks: set[str], translation: Document | None) -> Draft:
    """With no lines if it is all English."""
    words = re.split(r"[._\s]+", bare_name(story.place.name))
    while len(words) > 1 and fold(words[-1]) in marks:
        words.pop()
    draft = Draft(TEXT, tidy(" ".join(words))[:120] or "Untitled")
    lines = lines_of(story.document.paragraphs)
    if translation:
        draft.lines, draft.english = lines, lines_of(translation.paragraphs)
    elif paired := _from_columns(story.document):
        draft.lines = paired
    elif lines:
        sample = lines[:: len(lines) // _SAMPLE | 1]  # an odd step, as the two languages may take turns
        share = sum(len(line.text) for line in sample if looks_english(line.text)) / sum(len(s.text) for s in sample)
        if share < _MIXED:
            draft.lines = lines
        elif share > 1 - _MIXED / 2 or _is_marked_english(story.place.name):
            draft.english = lines
        else:
            draft.lines, draft.english = _apart(lines)
    return draft


def _apart(lines: list[Line]) -> tuple[list[Line], list[Line]]:
    """A document with both languages. Where they take turns, each turn is made a paragraph, which pairs them."""
    sides: tuple[list[Line], list[Line]] = [], []
    flags = [looks_english(line.text) for line in lines]
    turns = list(accumulate(a != b for a, b in zip([flags[0], *flags], flags, strict=False)))
    for line, is_english, turn in zip(lines, flags, turns, strict=True):
        sides[is_english].append(line._replace(paragraph=turn // 2) if turns[-1] > 2 else line)
    return sides


def _from_columns(document: Document) -> list[Line]:
    """A table, or lines with a tab, that has the language on one side and English on the other."""
    rows = list(_rows(document))
    pairs = [row for row in rows if len(row) == 2]
    if len(pairs) * 2 <= len(rows) or any(len(cell) > LONGEST_LINE for row in rows for cell in row):
        return []
    first, second = (looks_english(" ".join(pair[side] for pair in pairs[:_SAMPLE])) for side in (0, 1))
    if first == second:
        return []
    sides = [(row[first], row[second]) if len(row) == 2 else (" ".join(row)[:LONGEST_LINE], "") for row in rows]
    return [Line(text, english, number) for number, (text, english) in enumerate(sides)]


def _rows(document: Document) -> Iterator[list[str]]:
    """Without empty cells, or those that only number the rows."""
    for block in document.blocks:
        for row in [block.split("\t")] if isinstance(block, str) else block:
            if cells := [cell for cell in map(tidy, row) if cell and not cell.isdigit()]:
                yield cells


def _plan_readings(plan: Plan, texts: Sequence[tuple[Place, Draft]], marks: set[str]) -> None:
    """A sound with a text's name reads it aloud. A text of one line is only a label for its sound."""
    sounds = {(place.box, posixpath.dirname(place.name), _subject(place.name, marks)): place for place in plan.named}
    labelled: dict[object, Draft] = {}
    for place, draft in texts:
        sound = sounds.get((place.box, posixpath.dirname(place.name), _subject(place.name, marks)))
        if sound and len(draft.lines) == 1:
            clips = labelled.setdefault(place.box, Draft(RECORDINGS, place.box.name))
            english = " ".join(line.text for line in draft.english) or draft.lines[0].english
            clips.lines.append(Line(draft.lines[0].text, english, len(clips.lines)))
            clips.claims.append(Claim(sound, draft.lines[0].text))
            continue
        draft.claims += [Claim(sound, "")] if sound else []
        plan.drafts.append(draft)
    plan.drafts += labelled.values()


def _name_words(name: str) -> list[str]:
    return fold(re.sub(r"[._()\[\]-]", " ", bare_name(name))).split()


def _subject(name: str, marks: set[str]) -> str:
    return " ".join(word for word in _name_words(name) if word not in marks and word not in _ENGLISH_MARKS)


def _is_marked_english(name: str) -> bool:
    return not _ENGLISH_MARKS.isdisjoint(_name_words(name)[-1:])
