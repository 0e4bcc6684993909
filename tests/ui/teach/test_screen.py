from contextlib import closing

import pytest
from PySide6.QtWidgets import QLabel, QMessageBox

from stemwise.lessons.model import Lesson
from stemwise.sharing.package import read_package
from stemwise.sharing.packs.opening import open_pack
from stemwise.sharing.progress import send_report
from stemwise.store.database import Store
from stemwise.store.languages import open_language
from stemwise.store.progress import current_profile
from stemwise.ui.dialogs.correction_dialog import correct, correct_entry


def correct_as(user, context, form, action, word=""):
    def answer(dialog):
        dialog.choices[action].click()
        dialog.word.edit.setText(word)
        dialog.ok.click()
        user.asked.append(dialog.problem.text())

    user.in_dialog = answer
    return correct(context, form)


@pytest.mark.parametrize(
    ("action", "expected"),
    [
        ("approve", [("tukat", "approve")]),
        ("replace", [("tukaʼt", "replace")]),
        ("variant", [("tukat", ""), ("tukaʼt", "variant")]),
        ("hide", []),
    ],
)
def test_each_correction_holds_and_can_be_undone(user, context, teach, action, expected):
    def forms():
        return [(form.word, form.teacher) for form in context.language.generate("tukar+Pl") if form.drillable]

    correct_as(user, context, context.language.generate("tukar+Pl")[0], action, " Tuka't ")
    assert forms() == expected
    teach.tabs.go(teach.corrections)
    teach.corrections.table.selectRow(0)
    teach.corrections.undo.click()
    assert (forms(), teach.corrections.table.rowCount()) == ([("tukat", "")], 0)


def test_a_correction_is_typed_in_the_chosen_orthography(user, context):
    context.set_orthography("greek")
    assert correct_as(user, context, "tukar+Pl", "replace", context.show("tukait")).word == "tukait"


@pytest.mark.parametrize(("word", "message"), [("  ", "Type the word"), ("tukat", "same spelling")])
def test_an_empty_correction_is_refused(user, context, word, message):
    assert correct_as(user, context, "tukar+Pl", "replace", word) is None
    assert message in user.asked[-1]


def test_a_course_is_arranged_and_shared_in_its_order(user, context, teach, shelf, tmp_path):
    for name in "ab":
        shelf.save(Lesson(name, "toy", name))

    def arrange(dialog):
        dialog.title.setText("Winter")
        dialog.add.click()
        dialog.add.click()
        dialog.up.click()
        dialog.accept()

    user.in_dialog, user.file = arrange, tmp_path / "winter"
    teach.lessons.new_course.click()
    teach.lessons.share.click()
    user.wait()
    course = read_package(tmp_path / "winter.stemwise").course
    assert (course.title, course.lessons) == ("Winter", ("b", "a"))


def test_a_deleted_lesson_can_be_brought_back(context, teach, shelf):
    shelf.save(Lesson("a", "toy", "A"))
    tab = teach.lessons
    tab.load()
    tab.choose("a")
    tab.remove.click()
    assert shelf.find("a") is None
    tab.tree.setCurrentItem(tab.tree.topLevelItem(tab.tree.topLevelItemCount() - 1).child(0))
    tab.edit.click()
    assert shelf.get("a").title == "A"


def test_a_bundled_lesson_is_edited_as_a_copy(context, teach):
    context.set_language("cay")
    teach.lessons.edit.click()
    original, copy = teach.editor.draft.shelf.bundled()[0], teach.editor.draft.lesson
    assert copy.id != original.id
    assert (copy.explanation, copy.practice) == (original.explanation, original.practice)


def test_a_file_that_is_no_lesson_gets_a_message(user, window, teach, tmp_path):
    (tmp_path / "a.stemwise").write_bytes(b"PK\x03\x04 cut short")
    window.open_file(tmp_path / "a.stemwise")
    user.wait()
    assert "only partly copied" in window.findChild(QMessageBox).text()


def test_the_preview_shows_a_lessons_text_as_text_and_its_words_live(context, window, teach, shelf):
    shelf.save(Lesson("a", "toy", "A", explanation='<img src="a.png"> {{tukar+Pl}}\n\n@word nope+Sg\n\n@picture a.png'))
    teach.lessons.load()
    teach.lessons.choose("a")
    prose, unknown, picture = teach.lessons.preview.widget().findChildren(QLabel)[1:]
    assert "<img" not in prose.text()
    assert ("no word “nope”" in unknown.text(), "did not come" in picture.text()) == (True, True)
    prose.linkActivated.emit("0")
    assert any(label.text() == "houses" for label in window.screens.analyze.findChildren(QLabel))


def test_a_whole_word_and_a_meaning_are_corrected_and_shared_alone(user, teach, context, tmp_path):
    def respell(dialog):
        dialog.choices["replace"].setChecked(True)
        dialog.word.edit.setText("tupaq")
        assert dialog.whole.isVisible()
        dialog.accept()

    user.in_dialog = respell
    correct(context, "tukar+Sg")
    user.in_dialog = lambda dialog: (dialog.meaning.setText("cabin"), dialog.accept())
    correct_entry(context, context.language.lexicon.named("tukar")[0], "tupaq")
    teach.tabs.go(teach.corrections)
    user.file = tmp_path / "ours.stemwise-pack"
    teach.corrections.share.click()
    with closing(Store.open(tmp_path / "pupil")) as pupil:
        open_pack(pupil, user.file)
        toy = open_language("toy", pupil)
    form = toy.generate("tukar+Pl")[0]
    assert (form.word, toy.english(form)) == ("tupat", "cabins")


def test_the_class_says_when_files_hold_none_of_this_language(user, teach, store, tmp_path):
    send_report(store, current_profile(store), tmp_path / "Ann.stemwise-progress")
    teach.open_file(tmp_path)
    user.wait()
    assert "Left out: 1 file with no" in teach.classroom.problems.text()
