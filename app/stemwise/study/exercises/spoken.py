"""What a lesson would have a speaker say, and which of that there is sound for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from stemwise.errors import StemwiseError
from stemwise.lessons.media import media_kind
from stemwise.lessons.model import Lesson
from stemwise.lessons.shelf import Shelf
from stemwise.lessons.targets import Target
from stemwise.library.keys import key_of
from stemwise.library.recordings import recorded_keys
from stemwise.reporting import Progress
from stemwise.store.library import has_recordings
from stemwise.study.exercises.material import Material
from stemwise.study.skills import SENTENCES, WORD, SkillId, phrase_skill


@dataclass(frozen=True)
class Spoken:
    text: str
    english: str
    skill: SkillId
    target: Target | None = None  # if it is one word that the grammar made


def spoken_in(material: Material, every_form: bool = True) -> list[Spoken]:
    """Words and phrases, then sentences and, with `every_form`, all the other forms that it drills. Each once."""
    found: dict[str, Spoken] = {}
    for each in _spoken(material, every_form):
        found.setdefault(key_of(material.language, each.text), each)
    return [each for key, each in found.items() if key]


def with_sound(material: Material, spoken: list[Spoken]) -> list[Spoken]:
    """In the library, or attached to the lesson."""
    language, shelf = material.language, material.shelf
    if shelf is None or not shelf.has_store:
        return []
    keys = [key_of(language, each.text) for each in spoken]
    recorded = recorded_keys(shelf.store, language, keys)

    def is_attached(text: str) -> bool:
        return any(media_kind(file) == "audio" for file in shelf.attached(material.lesson, text))

    return [each for key, each in zip(keys, spoken, strict=True) if key in recorded or is_attached(each.text)]


def without_sound(shelf: Shelf, lessons: Sequence[Lesson], every_form: bool, progress: Progress) -> list[Spoken]:
    """A script for the recording booth, in the order of the lessons."""
    script: dict[str, Spoken] = {}
    for done, lesson in enumerate(lessons):
        progress(done, len(lessons))
        spoken = spoken_in(material := Material(shelf.language, lesson, shelf), every_form)
        heard = {each.text for each in with_sound(material, spoken)}
        for each in spoken:
            if each.text not in heard:
                script.setdefault(key_of(shelf.language, each.text), each)
    return list(script.values())


@lru_cache(maxsize=1)  # each kind of listening asks in turn
def heard_in(material: Material) -> tuple[list[Spoken], list[Spoken]]:
    """What has sound, and everything. A lesson is still practised when its sound cannot be read."""
    shelf = material.shelf
    if shelf is None or not shelf.has_store or not (material.lesson.media or has_recordings(shelf.store)):
        return [], []
    spoken = spoken_in(material)
    try:
        heard = with_sound(material, spoken)
    except StemwiseError:
        return [], []
    return (heard, spoken) if heard and shelf.can_hear() else ([], [])


def _spoken(material: Material, every_form: bool) -> Iterator[Spoken]:
    language, lesson, speech = material.language, material.lesson, material.speech

    def of_word(target: Target) -> Spoken:
        return Spoken(target.reading.word, language.english(target.reading), SkillId(WORD, target.stem.id), target)

    for number in range(len(lesson.practice)):
        yield from map(of_word, material.words(number).targets)
    yield from (Spoken(each.text, each.english, phrase_skill(language, each.text)) for each in speech.phrases)
    sentences = SkillId(SENTENCES, lesson.id)
    for each in (*speech.sentences, *(line for scene in speech.passages for line in scene.lines)):
        yield Spoken(each.text, each.english, sentences)
    yield from (Spoken(s.before + s.answers[0] + s.after, s.english, sentences) for s in lesson.sentences)
    for pool in material.pools if every_form else ():
        yield from map(of_word, pool.targets)
