"""Every bundled lesson is played to its end through the window, in the order of its course."""

from collections import Counter

import pytest

from stemwise.lessons.shelf import Shelf
from stemwise.study.learner import Learner
from stemwise.ui import tasks
from stemwise.ui.learn.lesson_page import NewWordsPage

LEAST = {"esu": 50, "ess": 30, "ipk": 12, "cay": 50, "kwk": 6}
IN_FULL = 1  # lessons of each course
KINDS_PLAYED = 3  # in each of the others: one exercise each of the kinds played least, to keep the test short


@pytest.fixture
def planned(monkeypatch):
    """The whole of each round, before it is cut short."""
    rounds, played, plan = [], Counter(), Learner.lesson_round

    def shortened(learner, lesson):
        practice = plan(learner, lesson)
        rounds.append(([turn.exercise for turn in practice.turns], learner.new_words(practice)))
        if len(rounds) > IN_FULL:
            by_kind = {turn.exercise.kind: turn for turn in practice.turns}
            kinds = sorted(by_kind, key=played.__getitem__)[:KINDS_PLAYED]
            played.update(kinds)
            practice.turns = [by_kind[kind] for kind in kinds]
        return practice

    monkeypatch.setattr(Learner, "lesson_round", shortened)
    return rounds


@pytest.mark.parametrize("code", LEAST)
def test_every_lesson_can_be_finished(pupil, planned, qapp, code):
    qapp.setStyleSheet("")  # styling is half of the time. The next test's window puts it back.
    pupil.context.set_language(code)
    language = pupil.context.language
    lessons, shown = Shelf(None, language).bundled(), set()
    assert len(lessons) >= LEAST[code]
    for lesson in lessons:
        assert pupil.screen.learner.next_lesson() == lesson
        pupil.screen.open_lesson(lesson.id)
        assert "cannot be shown" not in pupil.reads(), lesson.id
        pupil.press()
        tasks.finish_all(cancel=False)
        exercises, new = planned[-1]
        shown |= {word.reading.stem.name if word.reading else word.text for word in new}
        asked = [each.stem for each in exercises if each.stem]
        asked += [option.reading.stem for each in exercises for option in each.options if option.reading]
        assert [s.name for s in asked if s.name not in shown and language.headword(s) not in shown] == [], lesson.id
        if isinstance(pupil.page, NewWordsPage):
            pupil.press()
        if len(planned) <= IN_FULL:
            pupil.page.reveal.click()  # so that a miss, its solution and its return are played too
        pupil.finish()
        assert pupil.screen.learner.path().is_done(lesson), lesson.id
        pupil.bury_old_pages()
    assert pupil.screen.learner.next_lesson() is None
