"""Adding a shared lesson or course to this computer, all or nothing. Progress is kept by lesson id, and so stays."""

from dataclasses import dataclass, replace

from stemwise.grammar.model import Morpheme
from stemwise.lessons.checker import check_lesson
from stemwise.lessons.explanation import media_files
from stemwise.lessons.model import Lesson
from stemwise.lessons.new_words import new_stem, same_word
from stemwise.lessons.shelf import Shelf
from stemwise.plurals import counted
from stemwise.reporting import Progress, unreported
from stemwise.sharing.package import Package, PackedLesson
from stemwise.store import corrections, words
from stemwise.store import lessons as stored
from stemwise.store.database import Store
from stemwise.store.languages import open_language


@dataclass
class Installed:
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    older: int = 0  # left out, because this computer has a newer copy
    set_aside: int = 0  # copies that had been edited here, and are now in the bin
    words: int = 0
    corrections: int = 0
    fault: str = ""  # the first, in a lesson that was written as text

    def summary(self, title: str) -> str:
        counts = (
            (self.added, "lesson", "added"),
            (self.updated, "lesson", "updated, with all progress kept"),
            (self.unchanged, "lesson", "already up to date"),
            (self.older, "lesson", "left out, as this computer has a newer copy"),
            (self.set_aside, "lesson", "edited here and now kept in the bin"),
            (self.words, "word", "added to the dictionary"),
            (self.corrections, "correction", "from the teacher"),
        )
        done = "; ".join(f"{counted(n, noun)} {what}" for n, noun, what in counts if n)
        fault = f" Part of it cannot be used, at {self.fault}" if self.fault else ""
        return f"“{title}”: {done}.{fault}"


def install(store: Store, package: Package, even_if_older: bool = False, report: Progress = unreported) -> Installed:
    """`report` may raise, and then nothing is added."""
    done = Installed()
    with store.transaction():
        shelf = Shelf(store, open_language(package.language, store))
        added: list[Morpheme] = []
        for count, packed in enumerate(package.lessons):
            report(count, len(package.lessons))
            old = shelf.find(packed.lesson.id)
            if old and old.revision > packed.lesson.revision and not even_if_older:
                done.older += 1
                continue
            _put_lesson(shelf, packed, old, done)
            _put_words(shelf, packed.lesson, old, added)
            if packed.corrections is not None:
                corrections.replace_shared(store, package.language, packed.lesson.id, packed.corrections)
                done.corrections += len(packed.corrections)
        report(len(package.lessons), len(package.lessons))
        done.words = len(added)
        if course := package.course:
            have = next((each.revision for each in shelf.own_courses() if each.id == course.id), 0)
            if have <= course.revision or even_if_older:
                shelf.put_course(course)
    for packed in (each for each in package.lessons if each.corrections is None):
        faults = check_lesson(shelf.language, packed.lesson, packed.media.get)
        done.fault = next((f"line {fault.line}: {fault.message}" for fault in faults if not fault.warning), "")
    return done


def _put_lesson(shelf: Shelf, packed: PackedLesson, old: Lesson | None, done: Installed) -> None:
    lesson, store, code = packed.lesson, shelf.store, shelf.language.code
    if old and old == lesson and all(shelf.media(old, name) == data for name, data in packed.media.items()):
        done.unchanged += 1
        if lesson.revision > old.revision:
            shelf.put(lesson, stored.was_edited_here(store, code, lesson.id))
        return
    here = old or next((each for each in shelf.own(removed=True) if each.id == lesson.id), None)
    # Exporting adds the words that a lesson needs, which is no reason to set the teacher's own copy aside.
    if here and stored.was_edited_here(store, code, here.id) and replace(here, new_words=lesson.new_words) != lesson:
        shelf.remove(shelf.copy(here, f"{here.title} (before the update)").id)
        done.set_aside += 1
    shelf.put(lesson, edited=False)
    stored.keep_only_media(store, code, lesson.id, media_files(lesson))
    for name, data in packed.media.items():
        stored.save_media(store, code, lesson.id, name, data)
    done.added += old is None
    done.updated += old is not None


def _put_words(shelf: Shelf, lesson: Lesson, old: Lesson | None, added: list[Morpheme]) -> None:
    """A word that an earlier copy brought is changed in place, so that what the learner knows of it stays."""
    store, language = shelf.store, shelf.language
    stems = [new_stem(language, word) for word in lesson.new_words]
    withdrawn = [new_stem(language, word) for word in (old.new_words if old else ()) if word not in lesson.new_words]
    for word, stem in zip(lesson.new_words, stems, strict=True):
        namesakes = [*language.lexicon.named(stem.name), *(each for each in added if each.name == stem.name)]
        if any(same_word(stem, other) for other in namesakes):
            continue
        # A word that was respelt has another name, but the same meaning.
        synonyms = [other for other in language.user_stems if other.gloss == stem.gloss]
        outdated = (
            other
            for other in [*namesakes, *synonyms]
            if other.origin == "own"
            and any(same_word(other, earlier) for earlier in withdrawn)
            and not any(other.id == each.id for each in added)
        )
        given = {"stem": language.headword(stem), "gloss": word.meaning}
        added.append(words.save_word(store, language.code, words.Word(stem, given), next(outdated, None)))
