"""The first start, the path, the week, pausing, skipping, and the race."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from stemwise.lessons.model import Lesson, Practice
from stemwise.store import progress
from stemwise.ui import tasks
from stemwise.ui.learn.home import HomePage
from stemwise.ui.learn.lesson_page import NewWordsPage
from stemwise.ui.learn.welcome import WelcomePage
from stemwise.ui.widgets.badge import Badge


def own(pupil, *kinds, **more):
    pupil.context.set_language("esu")
    practice = Practice(("qimugte", "neqe", "aana"), exercises=kinds)
    pupil.screen.learner.shelf.save(Lesson("own", "esu", "Own", practice=(practice,), **more))
    pupil.start("own")


def test_the_first_start_leads_to_a_first_exercise(pupil, store):
    store.set_setting("welcomed", "")
    pupil.window.forget_screens()
    pupil.screen = pupil.window.screens.learn
    assert isinstance(pupil.page, WelcomePage)
    pupil.page.languages["cay"].click()
    pupil.page.start.click()
    assert "Type your name first." in pupil.reads()
    pupil.type("Anna")
    tasks.finish_all(cancel=False)
    assert isinstance(pupil.page, NewWordsPage)
    pupil.press()
    assert pupil.in_round
    assert (pupil.context.language.code, progress.current_profile(store).name) == ("cay", "Anna")
    pupil.window.forget_screens()
    assert isinstance(pupil.window.screens.learn.page, HomePage)


def test_a_teachers_unit_comes_first_and_ends_with_its_goal(pupil):
    own(pupil, "vocabulary", unit="Ours", goal="name three things")
    pupil.finish()
    assert "You can now name three things." in pupil.reads()
    assert "What you can say now" in pupil.reads()
    pupil.page.home.click()
    assert pupil.page.stops[0].unit.title == "Ours"
    assert list(pupil.page.lessons) == [lesson.id for lesson in pupil.page.stops[1].unit.lessons]


def test_a_paused_round_is_todays_next_step(pupil):
    own(pupil, "vocabulary")
    pupil.answer_rightly()
    pupil.screen.go_home()
    assert pupil.page.main.text() == "Carry on"
    pupil.begin()
    assert pupil.page.round.position == 1


def test_the_weekly_goal_can_be_changed_and_reached(pupil):
    own(pupil, "vocabulary")
    pupil.finish()
    pupil.screen.go_home()
    assert "1 of 3 days" in pupil.reads()
    actions = [action for menu in pupil.page.findChildren(QMenu) for action in menu.actions()]
    next(action for action in actions if action.text() == "1 day a week").trigger()
    assert "Goal reached: 1 day!" in pupil.reads()


def test_a_picture_is_never_shown_while_the_meaning_is_asked(pupil):
    own(pupil, "vocabulary")
    seen = set()
    while pupil.in_round:
        seen |= {(pupil.exercise.response, badge.name) for badge in pupil.page.body.widget().findChildren(Badge)}
        pupil.answer_rightly()
        pupil.press()
    assert seen == {("type", "dog-side"), ("type", "fish")}


def test_pairs_are_matched_by_keyboard_against_the_clock(pupil):
    own(pupil, "match-pairs")
    wrong = [option.text != pupil.exercise.answers[0] for option in pupil.exercise.options].index(True)
    pupil.press(Qt.Key(Qt.Key.Key_1 + wrong))
    assert "has another meaning" in pupil.reads()
    pupil.answer_rightly()
    assert pupil.page.round.turn.settled
    assert "second" in pupil.page.input.clock.text()
    assert pupil.page.round.first_tries == (2, 3)


def test_the_skip_test_gives_one_try_and_no_hints(pupil):
    pupil.context.set_language("cay")
    pupil.page.skip.setFocus()
    pupil.begin()
    assert not pupil.page.hint.isVisible()
    while pupil.in_round:
        pupil.page.reveal.click()
        pupil.press()
    assert "You are in the right place" in pupil.reads()


def test_a_day_starts_with_the_review_and_goes_on_to_a_lesson(pupil, store):
    pupil.context.set_language("esu")
    for stem in pupil.context.language.lexicon.named("qimugte")[:1] + pupil.context.language.lexicon.named("aana")[:1]:
        progress.star(store, pupil.context.language, stem)
    pupil.screen.go_home()
    assert pupil.page.main is pupil.page.review
    pupil.begin()
    pupil.answer_rightly()
    pupil.screen.go_home()
    assert pupil.page.main is pupil.page.next
    assert pupil.page.review.isVisible()
