import pytest
from PySide6.QtWidgets import QLabel, QPushButton

from stemwise.store import progress
from stemwise.ui.analyze import AnalyzeScreen
from stemwise.ui.build import BuildScreen
from stemwise.ui.dictionary import DictionaryScreen
from stemwise.ui.places import ToAnalyze, ToBuild, ToDictionary


def opened(qtbot, context, kind):
    screen = kind(context)
    qtbot.addWidget(screen)
    screen.show()
    return screen


def type_into(qtbot, screen, text):
    getattr(screen, "stem_picker", screen).entry.edit.setText(text)
    qtbot.waitUntil(lambda: not screen.busy, timeout=30_000)


def shown(screen):
    return [label.text() for label in screen.page.findChildren(QLabel) if label.isVisibleTo(screen)]


def press(screen, text):
    next(each for each in screen.page.findChildren(QPushButton) if each.text() == text).click()


@pytest.mark.parametrize("kind", [AnalyzeScreen, BuildScreen, DictionaryScreen])
def test_english_gets_its_saying_at_the_top_until_the_text_is_a_word_of_the_language(qtbot, context, kind):
    screen = opened(qtbot, context, kind)
    type_into(qtbot, screen, "my big house")
    word = context.language.generate("tukar-ka+Poss1Sg+Sg")[0].word
    assert shown(screen)[:2] == [word, "“my big house”"]
    type_into(qtbot, screen, word)
    assert screen.page.answer is None
    assert "“my big house”" not in shown(screen)[:2]


def test_a_word_opens_in_analyze_and_build_and_can_be_starred(qtbot, context):
    screen, places = opened(qtbot, context, DictionaryScreen), []
    context.place_wanted.connect(places.append)
    type_into(qtbot, screen, "I sleep")
    reading = screen.page.answer.sayings[0].words[0][1]
    for action in ("Analyze", "Build", "☆ Star for practice"):
        press(screen, action)
    assert places == [ToAnalyze(reading), ToBuild(reading)]
    assert progress.is_starred(context.store, context.language, reading.stem)


def test_a_choice_changes_the_word(qtbot, context):
    context.set_language("esu")
    screen = opened(qtbot, context, AnalyzeScreen)
    type_into(qtbot, screen, "we want to eat")
    assert shown(screen)[0] == "neryugtukut"
    press(screen, "two")
    qtbot.waitUntil(lambda: not screen.busy, timeout=30_000)
    assert shown(screen)[0] == "neryugtukuk"


def test_what_is_left_out_or_too_long_is_said(qtbot, context):
    screen = opened(qtbot, context, AnalyzeScreen)
    type_into(qtbot, screen, "my purple house")
    assert "This leaves out “purple”: Stemwise could not place it." in shown(screen)
    type_into(qtbot, screen, "my house " * 20)
    assert "too long" in shown(screen)[0]


def test_what_cannot_be_said_can_be_looked_up(qtbot, context):
    screen, places = opened(qtbot, context, AnalyzeScreen), []
    context.place_wanted.connect(places.append)
    type_into(qtbot, screen, "my elephant")
    press(screen, "Look up “elephant”")
    assert places == [ToDictionary("elephant")]


def test_new_content_has_its_height_before_it_is_drawn(qtbot, context):
    page = opened(qtbot, context, AnalyzeScreen).page
    page.fill(*(QLabel("A line") for _ in range(100)))
    assert page.widget().height() > 100 * page.fontMetrics().height()
