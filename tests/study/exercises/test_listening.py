import random

import pytest

from stemwise.lessons.from_text import gaps_in, lesson_from
from stemwise.lessons.model import Attachment, Lesson, Practice, Said
from stemwise.lessons.shelf import Shelf
from stemwise.library.booth import Sitting
from stemwise.store.library import Line
from stemwise.study.checking import check
from stemwise.study.exercises.listing import offers_of
from stemwise.study.exercises.spoken import without_sound
from stemwise.study.learner import Learner
from stemwise.study.lesson_faults import lesson_faults

LESSON = Lesson(
    "a",
    "toy",
    "A",
    practice=(Practice(("tukar", "min"), forms=("Sg/Pl",), exercises=("type-form",)),),
    phrases=(Said("Nar, katna!", "Yes, I see!"),),
)


@pytest.fixture
def record(store, toy, tone):
    return lambda text: Sitting(store, toy, "Ada", True).keep(text, tone(440))


def listening(shelf, lesson=LESSON):
    offers = offers_of(shelf.language, lesson, shelf)
    return {e.kind: e for offer in offers if offer.kind.startswith("listen") for e in offer.exercises()}


def test_they_join_a_round_only_with_sound_and_speakers(store, toy, record):
    def kinds(**options):
        turns = Learner(store, toy, random.Random(1), **options).lesson_round(LESSON).turns
        return {turn.exercise.kind for turn in turns if turn.exercise.kind.startswith("listen")}

    assert kinds(can_hear=lambda: 1 / 0) == set()
    record("tukaq")
    assert kinds() == {"listen-choose", "listen-pair", "listen-type"}
    assert kinds(can_hear=lambda: False) == set()


def test_what_they_ask_and_how_they_judge(store, toy, record):
    record("tukaq")
    made = listening(Shelf(store, toy))
    assert {option.text for option in made["listen-pair"].options} == {"tukaq", "tukat"}
    assert len(made["listen-choose"].options) == 4
    assert "houses" in check(toy, made["listen-pair"], "tukat", 0).message
    verdicts = [check(toy, made["listen-type"], typed, 0) for typed in ("Tukaq", "tukak", "min")]
    assert [(each.correct, each.cause) for each in verdicts] == [(True, ""), (False, "spelling"), (False, "unknown")]
    assert all("tukaq" not in each.prompt for each in made.values())


def test_a_phrase_and_a_lessons_own_recording(store, toy, record, tone):
    shelf = Shelf(store, toy)
    own = Lesson(
        "b", "toy", "B", practice=LESSON.practice, media=(Attachment("mit", shelf.attach(LESSON, tone(1), "")),)
    )
    assert listening(shelf, own)["listen-type"].answers == ("mit",)
    record("nar katna")
    assert check(toy, listening(shelf)["listen-type"], "nar katna", 0).message == "Right: “Yes, I see!”"


def test_the_booths_script_has_what_lacks_sound(store, toy, record):
    record("min")
    scripts = (without_sound(Shelf(store, toy), [LESSON, LESSON], every, lambda *_: None) for every in (False, True))
    short, long = ([each.text for each in script] for script in scripts)
    assert short == ["tukaq", "Nar, katna!"]
    assert long == [*short, "tukat", "mit"]


def test_a_text_becomes_a_lesson_without_faults(store, toy):
    lines = [Line("# Zzz tukat *{{kattu}}*.", "@word houses | sees"), Line("Min [?] nuptu."), Line("Nar")]
    gaps = [next(iter(gaps_in(toy, line.text)), None) for line in lines]
    shelf = Shelf(store, toy)
    lesson = shelf.get(shelf.copy(lesson_from(toy, "Tale", lines, list(enumerate(gaps))), "Tale").id)
    assert [(each.text, each.english) for each in lesson.sentences] == [
        ("# Zzz [tukat] *{{kattu}}*.", lines[0].english)
    ]
    assert lesson.practice[0].words[0] == "tukar"
    assert lesson_faults(toy, lesson, lambda _: None) == []
