from itertools import pairwise

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QComboBox, QInputDialog, QLineEdit

from stemwise.grammar import catalog
from stemwise.lessons.model import Lesson, Practice, Sentence
from stemwise.store import progress
from stemwise.study.exercises import exercises_of
from stemwise.study.rounds import Round
from stemwise.ui.learn.family_tree import FamilyTree, lay_out
from stemwise.ui.learn.home import HomePage
from stemwise.ui.places import ToAnalyze, ToLearn

CONTROL = Qt.KeyboardModifier.ControlModifier


def start(pupil, kind, *analyses, code="toy", **more):
    pupil.context.set_language(code)
    lesson = Lesson("own", code, "Own", practice=(Practice(also=analyses, exercises=(kind,)),), **more)
    pupil.screen.learner.shelf.save(lesson)
    pupil.start("own")


def test_a_mistake_is_named_and_the_learner_tries_again(pupil):
    start(pupil, "type-form", "tukar+Pl")
    pupil.press()
    assert "Type an answer first." in pupil.reads()
    pupil.type("tukart")
    assert "-t drops the last consonant of tukar-. Try again." in pupil.reads()
    pupil.type("tukat")
    assert "Right." in pupil.reads()
    pupil.finish()
    assert "1 of 2 right at the first try" in pupil.reads()
    assert "Dropping a consonant" in pupil.reads()


def test_hints_lead_to_the_answer_and_its_derivation(pupil):
    start(pupil, "type-form", "tukar+Pl")
    pupil.press(Qt.Key.Key_T, CONTROL)
    assert "You need the stem" in pupil.reads()
    assert "drops" not in pupil.reads()
    pupil.press(Qt.Key.Key_T, CONTROL)
    assert "drops" in pupil.reads()
    assert "tukat" not in pupil.reads()
    pupil.page.reveal.click()
    assert "<b>tukat</b>" in pupil.reads()
    assert "→" in pupil.reads()


def test_the_review_and_the_progress_view_follow_a_mistake(pupil):
    start(pupil, "type-form", "tukar+Pl", "min+Pl")
    pupil.type(pupil.exercise.stem.name + "t")
    pupil.page.stop.click()
    pupil.page.home.click()
    pupil.page.review.setFocus()
    pupil.begin()
    pupil.finish()
    pupil.page.home.click()
    assert "Next review: tomorrow" in pupil.reads()
    pupil.page.progress.click()
    assert [skill.name for skill in pupil.page.weak] == ["drop"]
    assert {name: cell.text() for name, cell in pupil.page.heat_map.cells.items()} == {
        "Pl": "100%",
        "Sg": "–",
        "Poss1Sg+Sg": "–",
        "Pl+Poss1Sg": "–",
    }
    assert "2 questions" in pupil.page.totals.text()
    assert not pupil.page.grab().isNull()
    pupil.page.drill.setFocus()
    pupil.begin()
    assert pupil.in_round


def test_each_learner_has_their_own_progress(pupil, monkeypatch):
    start(pupil, "type-form", "tukar+Pl")
    pupil.finish()
    pupil.page.home.click()

    def choose(text):
        next(action for action in pupil.page.profile.choices.actions() if action.text() == text).trigger()

    monkeypatch.setattr(QInputDialog, "getText", lambda *arguments, **options: ("<b>Cuk</b>", True))
    choose("Add a learner…")
    assert pupil.page.profile.text().strip() == "<b>Cuk</b>"
    assert "✓ Done" not in pupil.reads()
    choose("Learner")
    assert "✓ Done" in pupil.reads()


def test_a_word_starred_on_another_screen_is_in_the_review(pupil, toy):
    pupil.context.go(ToAnalyze())
    progress.star(pupil.context.store, toy, toy.lexicon.named("min")[0])
    pupil.context.go(ToLearn())
    assert "Review what you have learnt" in pupil.reads()


def test_a_round_survives_a_change_of_orthography_but_not_of_language(pupil):
    start(pupil, "type-form", "tukar+Pl")
    pupil.context.set_orthography("greek")
    pupil.type(pupil.context.show("tukat"))
    assert pupil.page.round.turn.flawless
    assert pupil.context.show("tukat") in pupil.reads()
    pupil.context.set_language("cay")
    assert isinstance(pupil.page, HomePage)


def test_text_from_teachers_and_learners_is_never_markup(pupil):
    start(pupil, "type-form", sentences=(Sentence("<h1>", ("tukat",), "</h1>"),))
    pupil.type("tuka<t")
    assert "&lt;" in pupil.reads(pupil.page.feedback)
    pupil.type("tukat")
    assert "<h1>" not in pupil.reads(pupil.page.feedback)


def test_a_table_is_checked_cell_by_cell(pupil):
    start(pupil, "fill-table", "tukar+Sg", "tukar+Pl", "tukar+Poss1Sg+Sg", "tukar+Poss1Sg+Pl")
    first, second, third = pupil.page.input.edits
    pupil.type(pupil.exercise.answers[0])
    assert first.isReadOnly()
    assert pupil.window.focusWidget() is second
    pupil.type("tukaq")
    assert "That is “house”" in pupil.reads()
    pupil.page.reveal.click()
    assert second.text() == pupil.exercise.answers[1]
    assert pupil.window.focusWidget() is third


def test_tiles_can_be_taken_back(pupil):
    start(pupil, "assemble", "tukar+Pl")
    pupil.press(Qt.Key.Key_1)
    pupil.press(Qt.Key.Key_2)
    pupil.press(Qt.Key.Key_Backspace)
    assert pupil.page.input.answers() == {0: pupil.exercise.options[0].text}


def test_a_stray_enter_does_not_choose_an_option(pupil):
    start(pupil, "choose-meaning", "tukar+Pl")
    pupil.press()
    assert pupil.page.round.first_tries == (0, 0)
    pupil.press(Qt.Key.Key_Down)
    pupil.press()
    assert pupil.page.round.first_tries[1] == 1


def test_the_family_tree_fills_up(pupil):
    start(pupil, "family-tree", "aana+Abs+Sg+Poss1Sg", "panig+Abs+Sg+Poss1Sg", code="esu")
    first = pupil.exercise
    pupil.answer_rightly()
    pupil.press()
    tree = pupil.page.findChild(FamilyTree)
    assert (tree.marked, tree.named) == (pupil.exercise.stem.kin, {first.stem.kin: first.answers[0]})
    assert not tree.grab().isNull()


@pytest.mark.parametrize("code", ["esu", "ess", "ipk", "cay", "kwk"])
def test_every_relative_has_a_place_of_their_own(code):
    relatives = {stem.kin: stem for stem in catalog.load(code).grammar.stems if stem.kin and stem.kin != "husband"}
    for chosen in [relatives, *({kin: stem} for kin, stem in relatives.items())]:
        places = lay_out(chosen).places
        assert chosen.keys() <= places.keys()
        ordered = sorted((y, x) for x, y in places.values())
        assert all(b[0] > a[0] or b[1] - a[1] >= 1 for a, b in pairwise(ordered))


@pytest.mark.parametrize("kind", ["choose-meaning", "break-down", "assemble", "type-form", "fill-table", "next-step"])
def test_every_control_has_a_name_and_is_reached_by_tab(pupil, kind):
    start(pupil, kind, "tukar+Pl", "tukar+Poss1Sg+Pl")
    found = [each for shape in (QAbstractButton, QLineEdit, QComboBox) for each in pupil.page.findChildren(shape)]
    controls = {each for each in found if each.isVisible() and each.isEnabled() and each.property("role") != "key"}
    assert all(each.accessibleName() or each.text() for each in controls)
    for _ in range(len(controls) + 12):
        pupil.press(Qt.Key.Key_Tab)
        controls.discard(pupil.window.focusWidget())
    assert not controls


def test_half_an_answer_survives_a_change_of_text_size(pupil):
    language = pupil.context.language
    lesson = Lesson("a", "toy", "A", practice=(Practice(("tukar",), exercises=("type-form",)),))
    pupil.screen.play(
        Round(pupil.context.store, pupil.screen.learner.profile, language, exercises_of(language, lesson))
    )
    pupil.page.input.edit.setText("tuk")
    pupil.context.lessons_changed.emit()
    assert pupil.page.input.edit.text() == "tuk"
