import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from stemwise.grammar import catalog
from stemwise.ui.places import ToBuild


@pytest.fixture
def screen(window, context):
    window.go(ToBuild())
    return window.screens.build


def pick(qtbot, picker, query, name):
    picker.entry.edit.setText(query)
    picker.list.setCurrentRow([each.name for each in picker.offered].index(name))
    qtbot.keyClick(picker.entry.edit, Qt.Key.Key_Return)


def choose(box, text):
    assert box.findText(text) >= 0
    box.setCurrentText(text)
    box.activated.emit(box.currentIndex())


def test_a_word_grows_and_shrinks(qtbot, context, screen):
    context.set_language("esu")
    pick(qtbot, screen.stem_picker, "go", "ayag")
    for query, name in (("want", "yug"), ("llru", "llru"), ("not", "nrite")):
        pick(qtbot, screen.suffix_picker, query, name)
    choose(screen.ending.rows, "I")
    assert screen.reading.word == "ayagyullrunritua"
    assert context.language.english(screen.reading).startswith("I did not want to ")
    next(each for each in screen.findChildren(QPushButton) if each.text().startswith("-yug")).click()
    assert screen.reading.analysis == "ayag-llru-nrite+Ind+Intr+Subj1Sg"


def test_the_ending_follows_a_change_from_noun_to_verb(qtbot, screen):
    assert screen.reading.word == "tukaka"
    pick(qtbot, screen.suffix_picker, "have", "mu")
    assert screen.reading.analysis == "tukar-ka-mu+Subj1Sg"
    assert not screen.suffix_picker.offered


@pytest.mark.parametrize("code", catalog.codes())
def test_it_never_starts_blank_and_takes_over_an_analysed_word(context, screen, code):
    context.set_language(code)
    assert screen.reading and screen.stem_picker.offered
    screen.stem_picker.picked.emit(screen.stem_picker.offered[-1])
    built = screen.reading
    screen.open(built)
    assert screen.reading.analysis == built.analysis


def test_a_verb_is_built_with_prefixes(qtbot, context, screen):
    context.set_language("cay")
    pick(qtbot, screen.stem_picker, "see", "gę")
    choose(screen.ending.rows, "he")
    choose(screen.ending.columns, "will do it")
    assert screen.reading.word == "ęha:gęˀ"
    screen.options.boxes["Cis"].click()
    screen.options.boxes["Rep"].click()
    assert screen.options.tags == ("Rep",)
    assert context.language.english(screen.reading) == "he will see again"
