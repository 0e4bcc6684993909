import io
import sys
import wave

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QAbstractButton, QWidget

from stemwise.errors import StemwiseError
from stemwise.lessons.model import Lesson, Said, Sentence
from stemwise.lessons.shelf import Shelf
from stemwise.store import lessons as stored
from stemwise.ui.teach.editor import recorder
from stemwise.ui.widgets import microphone
from stemwise.ui.widgets.media import Player

CTRL = Qt.KeyboardModifier.ControlModifier


def test_typing_is_saved_without_a_pause_or_a_click(qtbot, editor, shelf):
    def type_on_and_look():
        qtbot.keyClicks(editor.title, "x")
        return shelf.get("a").title != "A"

    editor.title.setMaxLength(10_000)
    qtbot.waitUntil(type_on_and_look, timeout=20_000)
    assert shelf.get("a").revision == 2


def test_one_history_covers_every_page(qtbot, editor):
    editor.words.chosen.setCurrentRow(1)
    editor.words.remove.click()
    editor.tabs.go(editor.explanation)
    text = editor.explanation.text
    text.setFocus()
    qtbot.keyClicks(text, "Hello")
    qtbot.keyClick(text, Qt.Key.Key_Z, CTRL)
    assert (text.toPlainText(), editor.draft.practice.words) == ("", ("tukar",))
    qtbot.keyClick(text, Qt.Key.Key_Z, CTRL)
    assert editor.draft.practice.words == ("tukar", "min")
    editor.redo.click()
    editor.redo.click()
    assert (text.toPlainText(), editor.draft.practice.words, editor.redo.isEnabled()) == ("Hello", ("tukar",), False)


def test_a_failed_save_is_shown_and_keeps_the_editor_open(qtbot, user, teach, editor, shelf, monkeypatch):
    def full(*_):
        raise StemwiseError("The disk is full.")

    with monkeypatch.context() as patched:
        patched.setattr(stored, "save_text", full)
        qtbot.keyClicks(editor.title, "B")
        assert not teach.close_editor()
        assert editor.problem.isVisible()
        assert "The disk is full." in user.asked[0]
    assert teach.close_editor()
    assert shelf.get("a").title == "AB"


def test_switching_language_saves_the_lesson_under_its_own(qtbot, context, teach, editor, shelf):
    qtbot.keyClicks(editor.title, "B")
    context.set_language("cay")
    assert (teach.editor, shelf.get("a").title) == (None, "AB")


def test_a_pasted_list_adds_new_words_in_one_step_and_offers_those_with_no_meaning(user, editor):
    pasted = "child\nqanir = sled\ntukat\nMint nar! - Welcome!\npanik"
    user.in_dialog = lambda dialog: (dialog.text.setPlainText(pasted), dialog.accept())
    editor.words.paste.click()
    user.wait()
    lesson = editor.draft.lesson
    assert editor.draft.practice.words == ("tukar", "min", "paqi", "qanir")
    assert [(each.text, each.english) for each in lesson.phrases] == [("tukat", "houses"), ("Mint nar!", "Welcome!")]
    assert [word.meaning for word in lesson.new_words] == ["sled", "Welcome!"]
    assert editor.words.missing.itemAt(1).widget().text() == "panik" and editor.words.chosen.hasFocus()
    editor.undo.click()
    assert editor.draft.practice.words == ("tukar", "min") and not editor.draft.lesson.phrases


def test_a_control_that_goes_away_leaves_the_focus_in_the_editor(editor):
    editor.words.new_word.setFocus()
    editor.words.new_word.hide()
    assert editor.isAncestorOf(editor.window().focusWidget())


def test_a_dialogue_and_its_questions_are_typed_line_by_line(editor, shelf):
    editor.tabs.go(page := editor.talk)

    def add(part, *texts):
        page.chooser.setCurrentIndex(part)
        page.chooser.activated.emit(part)
        for field, text in zip(page.fields, texts, strict=True):
            field.setText(text)
        page.add.click()

    add(3, "What is there?", "houses", "fish")
    assert "at least one line" in page.problem.text()
    add(2, "Al", "Tukat?", "Houses?")
    add(2, "Bo", "Tukat!", "")
    assert "what they mean" in page.problem.text()
    add(2, "Bo", "Tukat!", "Houses!")
    add(3, "What is there?", "houses", "fish / children")
    editor.draft.save()
    [passage] = shelf.get("a").passages
    assert [each.speaker for each in passage.lines] == ["Al", "Bo"]
    assert passage.questions[0].wrong == ("fish", "children")


def test_a_new_word_that_is_taken_out_is_not_shared(user, editor):
    user.in_dialog = lambda dialog: (dialog.word.edit.setText("qanir"), dialog.meaning.setText("sled"), dialog.save())
    editor.words.new_word.click()
    assert [word.meaning for word in editor.draft.lesson.new_words] == ["sled"]
    editor.words.chosen.setCurrentRow(2)
    editor.words.remove.click()
    assert editor.draft.lesson.new_words == ()


def test_a_suffix_brings_its_own_tables(qtbot, editor):
    editor.tabs.go(page := editor.forms)
    assert page.grid.item(1, 0).text().startswith("my fish")
    [have] = page.suffixes.list.findItems("have", Qt.MatchFlag.MatchStartsWith)
    have.setCheckState(Qt.CheckState.Checked)
    page.grid.setCurrentCell(0, 0)
    qtbot.keyClick(page.grid, Qt.Key.Key_Space)
    assert (editor.draft.practice.suffixes, editor.draft.practice.forms) == (("mu",), ("Subj1Sg",))


def test_a_click_on_a_cells_box_ticks_it_once(qtbot, editor):
    editor.tabs.go(editor.forms)
    grid = editor.forms.grid
    place = grid.visualItemRect(grid.item(0, 1))
    place.setWidth(18)
    qtbot.mouseClick(grid.viewport(), Qt.MouseButton.LeftButton, pos=place.center())
    assert editor.draft.practice.forms == ("Pl",)
    grid.horizontalHeader().sectionClicked.emit(1)
    assert editor.draft.practice.forms == ("Pl", "Poss1Sg+Pl")


def test_an_exercise_is_struck_out_and_brought_back(user, editor):
    editor.tabs.go(page := editor.exercises)
    user.wait()
    item = page.preview.topLevelItem(0).child(1)
    item.setCheckState(0, Qt.CheckState.Unchecked)
    assert editor.draft.lesson.struck == ("type-form:min+Sg",)
    assert page.summary.text().startswith("1 exercise, and 1 struck out")
    item.setCheckState(0, Qt.CheckState.Checked)
    assert editor.draft.lesson.struck == ()


def test_a_sentence_is_written_and_changed(qtbot, editor):
    editor.tabs.go(page := editor.sentences)
    page.text.setText("Nar, tukat [min].")
    assert not page.add.isEnabled()
    page.gaps.button(1).click()
    page.others.setText("mint")
    page.add.click()
    page.list.setCurrentRow(0)
    page.change.click()
    page.english.setText("Yes")
    page.add.click()
    assert editor.draft.lesson.sentences == (Sentence("Nar, ", ("tukat", "mint"), " (min).", "Yes"),)


def test_a_picture_is_shrunk_and_outlives_an_undo(user, teach, editor, shelf, store, tmp_path):
    user.file = tmp_path / "photo.jpg"
    photo = QImage(3000, 1500, QImage.Format.Format_RGB32)
    photo.fill(0)
    photo.save(str(user.file))
    editor.tabs.go(editor.media)
    editor.media.add_picture.click()
    editor.undo.click()
    editor.redo.click()
    [attached] = editor.draft.lesson.media
    assert (attached.word, QImage.fromData(shelf.media(editor.draft.lesson, attached.file)).width()) == (
        "tukaq",
        1280,
    )
    editor.undo.click()
    teach.close_editor()
    assert store.db["lesson_media"].count == 0


class FakeMicrophone:
    rate, channels, sample = 8000, 1, b"\x00\x40"

    def __init__(self, owner):
        self.left = [self.sample * 800]

    def read(self):
        return self.left.pop() if self.left else b""

    def close(self):
        pass


def test_a_recording_is_kept_as_wav(user, editor, shelf, monkeypatch):
    monkeypatch.setattr(microphone, "Microphone", FakeMicrophone)
    user.in_dialog = lambda dialog: (dialog.toggle.click(), dialog.toggle.click(), dialog.ok.click())
    editor.tabs.go(editor.media)
    editor.media.record.click()
    with wave.open(io.BytesIO(shelf.media(editor.draft.lesson, editor.draft.lesson.media[0].file))) as sound:
        assert (sound.getnframes(), sound.getframerate()) == (800, 8000)


def test_silence_is_not_kept(window, monkeypatch):
    monkeypatch.setattr(microphone, "Microphone", FakeMicrophone)
    monkeypatch.setattr(FakeMicrophone, "sample", b"\0\0")
    dialog = recorder.RecordDialog(window)
    dialog.toggle.click()
    dialog.toggle.click()
    assert "Nothing was heard" in dialog.message.text()
    assert not dialog.ok.isEnabled()


def test_without_qt_multimedia_the_cause_is_named(window, monkeypatch):
    monkeypatch.setitem(sys.modules, "PySide6.QtMultimedia", None)
    dialog, player = recorder.RecordDialog(window), Player(b"OggS")
    dialog.toggle.click()
    player.button.click()
    assert "Qt Multimedia could not be loaded" in dialog.message.text()
    assert "Qt Multimedia could not be loaded" in player.problem.text()


@pytest.mark.parametrize("step", range(6))
def test_tab_reaches_every_control_and_each_has_a_name(qtbot, user, window, editor, step):
    editor.tabs.setCurrentIndex(step)
    user.wait()
    qtbot.wait(1)
    reached = set()
    for _ in range(50):
        qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
        reached.add(window.focusWidget())
    for control in editor.findChildren(QWidget):
        usable = (
            control.parent() is not editor.tabs.tabBar()
            and control.isVisible()
            and control.isEnabled()
            and not control.focusProxy()
        )
        if usable and control.focusPolicy() & Qt.FocusPolicy.TabFocus:
            assert control in reached
            assert control.accessibleName() or (isinstance(control, QAbstractButton) and control.text())


def test_a_phrase_from_the_dictionary_is_listed_with_its_meaning(teach, context):
    context.set_language("esu")
    teach.edit(Shelf(context.store, context.language).save(Lesson("a", "esu", "A", phrases=(Said("quyana"),))))
    teach.editor.tabs.go(teach.editor.talk)
    assert "thank you" in teach.editor.talk.list.item(0).text().lower()
    teach.editor.tabs.go(teach.editor.forms)
    assert not teach.editor.forms.grid.isVisible()
