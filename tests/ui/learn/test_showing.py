"""What a learner is shown around an exercise."""

from PySide6.QtWidgets import QLabel

from stemwise.lessons.model import Lesson, Said
from stemwise.study.exercises import exercises_of
from stemwise.study.rounds import Round


def play(pupil, code, is_wanted):
    pupil.context.set_language(code)
    learner, language = pupil.screen.learner, pupil.context.language
    exercises = (each for lesson in learner.shelf.bundled() for each in exercises_of(language, lesson))
    pupil.screen.play(Round(pupil.context.store, learner.profile, language, [next(filter(is_wanted, exercises))]))


def test_the_answer_to_find_the_stem_is_the_stem(pupil):
    play(pupil, "esu", lambda each: each.kind == "find-stem" and each.reading.word == "arnaq")
    pupil.page.reveal.click()
    assert "The stem is <b>arnar-</b>" in pupil.reads()


def test_a_suffix_tile_gets_no_letter_that_only_starts_words(pupil):
    pupil.context.remember("orthography/kwk", "napa")
    play(pupil, "kwk", lambda each: each.kind == "assemble" and each.reading.parts[-1].text == "ała")
    assert "ała" in [tile.text() for tile in pupil.page.input.numbered]


def test_a_lessons_phrase_opens_in_analyze(pupil):
    pupil.context.set_language("esu")
    pupil.screen.open_lesson(pupil.screen.learner.shelf.bundled()[0].id)
    next(each for each in pupil.page.findChildren(QLabel) if ">Quyana.</a>" in each.text()).linkActivated.emit("#")
    assert pupil.window.screens.analyze.reading.word == "quyana"


def test_a_teachers_phrases_are_shown_and_asked_with_no_words_of_ours_among_them(pupil):
    pupil.context.set_language("esu")
    typed = {"Aqumi": "Sit down", "Naaqiyugtua": "I want to read", "Quyana tailuci": "Thank you for coming"}
    learner = pupil.screen.learner
    lesson = learner.shelf.save(Lesson("a", "esu", "A", phrases=tuple(Said(*pair) for pair in typed.items())))
    practice = learner.lesson_round(lesson)
    assert {word.text: word.meaning for word in learner.new_words(practice)} == typed
    assert {turn.exercise.said.text for turn in practice.turns if turn.exercise.said} == set(typed)
