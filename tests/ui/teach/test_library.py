import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QPushButton

from stemwise.lessons.model import Lesson, Practice
from stemwise.library.recordings import recordings_of, sound_of
from stemwise.store import library
from stemwise.store.database import Store
from stemwise.ui.context import Context
from stemwise.ui.dialogs.compare import CompareDialog
from stemwise.ui.learn.sound_prompt import SoundPrompt
from stemwise.ui.places import ToDictionary, ToLearn, ToRead
from stemwise.ui.teach.library.booth import Booth
from stemwise.ui.widgets import microphone, playback
from stemwise.ui.widgets.listen import listen
from stemwise.ui.widgets.real_examples import RealExamples
from stemwise.ui.window import MainWindow

STORY = {
    "tale.txt": "Paqi nuptu.\nNgatukat kattu, min kattu.\n\nMit nuptu.",
    "tale.eng.txt": "The child is sleeping. He sees my houses. He sees a fish.\nThe fish are asleep.",
}
LESSON = Lesson("homes", "toy", "Homes", practice=(Practice(("tukar", "min"), exercises=("type-form",)),))


@pytest.fixture
def played(monkeypatch):
    """Stands in for the speakers: each sound, and whether it was slow."""
    sounds = []
    monkeypatch.setattr(playback, "why_silent", lambda: "")
    monkeypatch.setattr(playback, "play", lambda _, sound, ended, slowly=False: sounds.append((sound.data, slowly)))
    return sounds


@pytest.fixture
def said(monkeypatch):
    """Stands in for the microphone, which hears the samples that are put in this list."""
    samples = []

    class Microphone:
        rate, channels = 8000, 1

        def __init__(self, owner):
            self.read, self.close = lambda: samples.pop() if samples else b"", lambda: None

    monkeypatch.setattr(microphone, "Microphone", Microphone)
    return samples


@pytest.fixture
def tab(teach):
    teach.show_library()
    return teach.library


@pytest.fixture
def add(qtbot, user, window, teach):
    def run(folder, in_preview=lambda dialog: None):
        def preview(dialog):
            qtbot.waitUntil(lambda: not dialog.busy)
            in_preview(dialog)
            dialog.ok.click()

        user.in_dialog = preview
        window.open_file(folder)
        user.wait()

    return run


def texts(widget):
    return " ".join(each.text() for each in widget.findChildren(QLabel) if each.isVisibleTo(widget))


def press(widget, start):
    next(each for each in widget.findChildren(QPushButton) if each.text().startswith(start)).click()


def test_from_a_teachers_folder_to_a_pupils_listening_and_examples(
    qtbot, user, tab, shelf, add, folder_of, tone, played, tmp_path
):
    def preview(dialog):
        assert [row[:2] for row in dialog.table.rows[:2]] == [("tuk@q (slow).wav", ""), ("min.wav", "min")]
        dialog.replacements.setText("@=a")
        dialog.consent.speaker.setText("Ada")
        qtbot.waitUntil(lambda: not dialog.busy)
        assert dialog.summary.text() == "1 text and 2 recordings to add."

    add(folder_of({"tuk@q (slow).wav": 440, "min.wav": 550, ".DS_Store": b"\0", **STORY}), preview)
    shelf.save(LESSON)
    user.in_dialog, user.file = lambda dialog: dialog.ok.click(), tmp_path / "class.stemwise-pack"
    tab.pack.click()
    user.wait()

    pupil = MainWindow(Context(Store.open(tmp_path / "pupil"), "toy"))
    qtbot.addWidget(pupil)
    pupil.show()
    pupil.open_file(user.file)
    user.wait()
    assert "1 lesson, 1 text, 2 recordings added" in user.asked[-1]

    pupil.go(ToLearn())
    learn = pupil.screens.learn
    practice = learn.learner.lesson_round(learn.learner.shelf.get("homes"))
    practice.position = [turn.exercise.kind for turn in practice.turns].index("listen-type")
    learn.play(practice)
    qtbot.waitUntil(lambda: bool(played))
    word = {tone(440): "tukaq", tone(550): "min"}[played[0][0]]
    assert texts(learn.findChild(SoundPrompt)).strip() == "Ada"
    assert practice.answer(word).correct

    pupil.go(ToDictionary(entry=pupil.context.language.lexicon.named("tukar")[0]))
    qtbot.waitUntil(lambda: any(each.examples for each in pupil.findChildren(RealExamples)))
    examples = pupil.findChildren(RealExamples)[-1]
    assert "<b>Ngatukat</b> kattu" in texts(examples)
    assert "He sees my houses. He sees a fish." in texts(examples)
    press(examples, "Read it in")
    assert pupil.screens.read.library.story.first == 1


def test_a_word_can_be_typed_for_a_file(qtbot, context, add, folder_of):
    def preview(dialog):
        assert not dialog.ok.isEnabled()
        dialog.table.model().setData(dialog.table.model().index(0, 1), "paqi")
        qtbot.waitUntil(lambda: not dialog.busy)

    add(folder_of({"Voice 003.wav": 440}), preview)
    assert recordings_of(context.store, context.language, "paqi")


def test_a_story_is_read_with_meanings_and_its_english_on_request(user, window, add, folder_of, played, tone):
    add(folder_of({**STORY, "paqi nuptu.wav": 440}))
    window.go(ToRead())
    user.wait()
    pane = window.screens.read.library
    assert pane.list.item(0).text() == "tale\nYou know 0% of its words. 3 sentences, translated."
    pane.list.itemActivated.emit(pane.list.item(0))
    assert "my houses" in texts(pane.story) and "The child is sleeping." not in texts(pane.story)
    pane.story.english.click()
    assert "The child is sleeping." in texts(pane.story)
    press(pane.story, "Slowly")
    assert played == [(tone(440), True)]
    press(pane.story, "Ngatukat")
    assert "my houses" in texts(pane.story.panel)


def test_a_pairing_is_shifted_and_a_lesson_is_made(user, store, teach, tab, add, folder_of):
    def shift(dialog):
        dialog.table.go_to(1)
        for tool in (dialog.all_up, dialog.undo, dialog.down, dialog.ok):
            tool.click()

    add(folder_of(STORY))
    user.in_dialog = shift
    tab.pair.click()
    assert [line.english for line in library.lines(store, 1)][1:] == [
        "He sees my houses.",
        "He sees a fish.\nThe fish are asleep.",
    ]
    user.in_dialog = lambda dialog: dialog.ok.click()
    tab.lesson.click()
    assert ("[Ngatukat] kattu, min kattu.", "He sees my houses.") in [
        (each.text, each.english) for each in teach.editor.draft.lesson.sentences
    ]


def test_consent_can_be_changed_and_a_set_removed(user, store, tab, add, folder_of):
    add(folder_of({"min.wav": 440}))
    user.in_dialog = lambda d: (d.consent.private.click(), d.consent.speaker.setText("<b>Bo"), d.ok.click())
    tab.details.click()
    assert tab.table.rows == [("clips", "1 recording", "<b>Bo", "This computer only")]
    user.choice = "Remove"
    tab.remove.click()
    user.wait()
    assert (tab.table.rows, library.sources(store, "toy")) == ([], [])


def test_the_booth_is_worked_by_single_keys(qtbot, user, window, context, tab, shelf, said, played, tone):
    def set_up(dialog):
        dialog.consent.speaker.setText("Ada")
        assert not dialog.ok.isEnabled()  # until she has said what she allows
        dialog.consent.private.click()
        dialog.ok.click()

    def record(samples):
        qtbot.keyClick(booth, Qt.Key.Key_Space)
        said.append(samples)
        qtbot.keyClick(booth, Qt.Key.Key_Space)

    shelf.save(LESSON)
    user.in_dialog = set_up
    tab.record.click()
    user.wait()
    booth = window.findChild(Booth)
    booth.activateWindow()
    qtbot.waitUntil(booth.isActiveWindow)
    record(bytes(8000))
    assert "Nothing was heard" in booth.message.text()
    record(tone(300, 0.2)[44:])
    record(bytes(32000) + tone(440, 0.2)[44:] + bytes(32000))
    for key in (Qt.Key.Key_H, Qt.Key.Key_Return, Qt.Key.Key_Return):
        qtbot.keyClick(booth, key)
    [kept] = recordings_of(context.store, context.language, "tukaq", "min")
    sound = sound_of(context.store, kept)
    assert (kept.text, len(played), played[-1][0], len(sound)) == ("tukaq", 3, sound, 44 + int(0.7 * 16000))
    assert tab.table.rows == [("Recorded with Ada", "1 recording", "Ada", "This computer only")]


def test_a_learner_compares_and_nothing_is_kept(context, window, add, folder_of, said, played, tone):
    add(folder_of({"min.wav": 440}))
    [buttons] = listen(context, "min")
    press(buttons, "Say it yourself")
    dialog = buttons.findChild(CompareDialog)
    dialog.record.click()
    said.append(tone(300, 0.2)[44:])
    dialog.record.click()
    dialog.me.click()
    assert played == [(tone(440), False), (tone(300, 0.2), False)]
    assert len(recordings_of(context.store, context.language, "min")) == 1
    dialog.reject()


def test_without_speakers_the_reason_is_given(qtbot, user, context, window, add, folder_of, monkeypatch):
    monkeypatch.setattr(playback, "why_silent", lambda: playback.NO_SPEAKERS)
    add(folder_of({"min.wav": 440}))
    [buttons] = listen(context, "min")
    buttons.button.click()
    assert "No speakers" in buttons.problem.text()
    window.go(ToLearn())
    learn, rounds = window.screens.learn, []
    learn.start(lambda: rounds.append(learn.learner.lesson_round(LESSON)) or rounds[0])
    user.wait()
    assert {turn.exercise.kind for turn in rounds[0].turns} == {"type-form"}
    qtbot.waitUntil(lambda: "exercises are left out. No speakers" in window.statusBar().currentMessage())
