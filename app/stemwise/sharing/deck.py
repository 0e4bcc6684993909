"""An Anki deck. Its notes keep their identities, so importing it again updates them and keeps their reviews."""

import hashlib
import io
import json
import sqlite3
import time
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from html import escape
from itertools import count
from pathlib import Path

import genanki

from stemwise import paths
from stemwise.errors import StemwiseError
from stemwise.formats.files import write_atomically
from stemwise.grammar.model import Reading
from stemwise.lessons.media import media_kind, name_for
from stemwise.lessons.model import Lesson, Sentence
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.speech import speech_of
from stemwise.study.exercises import exercises_of

_FONT = "_stemwise-andika.ttf"  # Anki keeps a file that starts with _ though no note names it
_STYLE = f"""
@font-face {{ font-family: "Stemwise Andika"; src: url("{_FONT}"); }}
.card {{ font-family: "Stemwise Andika", sans-serif; font-size: 24px; text-align: center; }}
.word {{ font-size: 36px; }}
.parts {{ font-size: 18px; margin-top: 12px; }}
img {{ max-height: 240px; }}
"""
_WORD = "<div class=word>{{Word}}</div>"
_DETAILS = "<div class=parts>{{Parts}}</div>{{Media}}"
# Anki matches note types by id, and will not update a note whose type has changed. Never change these ids or fields.
_WORD_NOTE = genanki.Model(
    1_846_203_751,
    "Stemwise word",
    fields=[{"name": name} for name in ("Word", "English", "Parts", "Media")],
    templates=[
        {"name": "Understand", "qfmt": _WORD, "afmt": "{{FrontSide}}<hr id=answer>{{English}}" + _DETAILS},
        {"name": "Say", "qfmt": "{{English}}", "afmt": "{{FrontSide}}<hr id=answer>" + _WORD + _DETAILS},
    ],
    css=_STYLE,
)
_SENTENCE_NOTE = genanki.Model(
    1_846_203_752,
    "Stemwise sentence",
    fields=[{"name": name} for name in ("Sentence", "English", "Word")],
    templates=[
        {"name": "Fill in", "qfmt": "{{Sentence}}<br>{{English}}", "afmt": "{{FrontSide}}<hr id=answer>" + _WORD}
    ],
    css=_STYLE,
)


def write_deck(shelf: Shelf, lessons: Iterable[Lesson], path: Path, orthography: str = "") -> None:
    language, decks = shelf.language, []
    files = {_FONT: (paths.RESOURCES / "fonts" / "Andika-Regular.ttf").read_bytes()}
    for lesson in lessons:
        number = int(hashlib.sha256(f"{language.code}/{lesson.id}".encode()).hexdigest()[:10], 16) + 2
        deck = genanki.Deck(number, f"{language.manifest.short_name}::{lesson.title.replace('::', ':')}")
        seen: Counter[str] = Counter()
        for key, model, fields in _notes(shelf, lesson, orthography, files):
            seen[key] += 1
            deck.add_note(genanki.Note(model, fields, guid=genanki.guid_for(language.code, lesson.id, key, seen[key])))
        decks.append(deck)
    if not any(deck.notes for deck in decks):
        raise StemwiseError("There is nothing to put on cards yet: add some words or sentences first.")
    write_atomically(path, _packed(decks, files))


def _packed(decks: list[genanki.Deck], files: dict[str, bytes]) -> bytes:
    """In memory, since genanki's own way leaves a database in the temporary folder each time."""
    now, buffer = time.time(), io.BytesIO()
    with closing(sqlite3.connect(":memory:")) as database, zipfile.ZipFile(buffer, "w") as archive:
        genanki.Package(decks).write_to_db(database.cursor(), now, count(int(now * 1000)))
        database.commit()
        archive.writestr("collection.anki2", database.serialize())
        archive.writestr("media", json.dumps(dict(enumerate(files))))
        for number, data in enumerate(files.values()):
            archive.writestr(str(number), data)
    return buffer.getvalue()


def _notes(
    shelf: Shelf, lesson: Lesson, orthography: str, files: dict[str, bytes]
) -> Iterator[tuple[str, genanki.Model, list[str]]]:
    """Each word and sentence that an exercise asks about. The media that they use are added to `files`."""
    language = shelf.language
    words: dict[tuple[str, str], tuple[Reading, ...]] = {}
    sentences: list[Sentence] = []
    for exercise in exercises_of(language, lesson):
        if exercise.sentence:
            sentences.append(exercise.sentence)
            continue
        for forms in [blank.forms for blank in exercise.blanks] or filter(None, [exercise.forms]):
            words.setdefault((forms[0].analysis, forms[0].stem.gloss), forms)

    def show(text: str) -> str:
        return _field(language.show(text, orthography))

    for (analysis, _), (reading, *others) in words.items():
        texts = language.show_parts([part.text for part in reading.parts], orthography)
        parts = [f"<b>{_field(t)}</b> {_field(p.gloss)}" for t, p in zip(texts, reading.parts, strict=True) if t]
        lines = [" + ".join(parts)] if len(parts) > 1 else []
        lines += [f"Also: {show(other.word)}" for other in others if other.drillable]
        if reading.teacher:
            lines.append("A teacher’s form.")
        media = _media(shelf, lesson, reading.word, files)
        yield analysis, _WORD_NOTE, [show(reading.word), _field(language.english(reading)), "<br>".join(lines), media]
    speech = speech_of(language, lesson)
    for said in (*speech.phrases, *speech.sentences):
        glosses = [f"<b>{show(word.text)}</b> {_field(word.gloss)}" for word in said.words if not word.phrase]
        media = _media(shelf, lesson, said.text, files)
        word_by_word = "<br>".join(glosses) if len(glosses) > 1 else ""
        yield said.text, _WORD_NOTE, [show(said.text), _field(said.english), word_by_word, media]
    for each in sentences:
        fields = [f"{show(each.before)}_____{show(each.after)}", _field(each.english), show(" / ".join(each.answers))]
        yield each.answers[0], _SENTENCE_NOTE, fields


def _media(shelf: Shelf, lesson: Lesson, word: str, files: dict[str, bytes]) -> str:
    media = ""
    for file in shelf.shown_with(lesson, word):
        if data := shelf.media(lesson, file):
            files[name := f"stemwise-{name_for(data, file)}"] = data
            media += f'<img src="{name}">' if media_kind(file) == "picture" else f"[sound:{name}]"
    return media


def _field(text: str) -> str:
    """Anki reads HTML, [sound:…] and [latex] in a field, and separates fields with U+001F."""
    return escape(text).replace("[", "&#91;").replace("\x1f", " ")
