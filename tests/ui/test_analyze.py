import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QPushButton

from stemwise.grammar import catalog
from stemwise.ui.places import ToAnalyze
from stemwise.ui.widgets.basic import Fold
from stemwise.ui.widgets.derivation import DerivationView, marked
from stemwise.ui.widgets.paradigm import ParadigmView
from stemwise.ui.widgets.word_view import WordView


@pytest.fixture
def screen(window, context):
    window.go(ToAnalyze())
    return window.screens.analyze


def submit(qtbot, screen, word):
    screen.entry.edit.setText(word)
    qtbot.keyClick(screen.entry.edit, Qt.Key.Key_Return)


def texts(screen):
    return [label.text() for label in screen.page.widget().findChildren(QLabel)]


def press(screen, text):
    next(each for each in screen.page.widget().findChildren(QPushButton) if text in each.text()).click()


def test_a_word_is_shown_in_parts_with_its_derivation(qtbot, context, screen):
    context.set_language("esu")
    submit(qtbot, screen, "angyangqerrsugtuq")
    page = screen.page.widget()
    assert "he/she wants to have a boat" in texts(screen)
    assert [part.accessibleName() for part in page.findChild(WordView).parts[:3]] == [
        "angya, stem: boat",
        "ngqerr, postbase: have",
        "sug, postbase: want to",
    ]
    assert page.findChild(DerivationView).steps[-1].after == "angyangqerrsugtuq"


@pytest.mark.parametrize("code", catalog.codes())
def test_every_example_opens_with_every_fold(context, screen, code):
    context.set_language(code)
    press(screen, context.language.manifest.examples[0])
    for orthography in context.language.orthographies:
        context.set_orthography(orthography)
        for fold in screen.page.widget().findChildren(Fold):
            fold.toggle.setChecked(True)
            assert fold.content.findChildren(QLabel)
        assert context.show(screen.reading.word) in texts(screen)


def test_a_misspelling_shows_the_standard_spelling(qtbot, screen):
    submit(qtbot, screen, "tukak")
    assert "“tukak” is not known as typed. It may be this word, spelt tukaq." in texts(screen)


def test_a_guess_looks_like_one(qtbot, screen):
    submit(qtbot, screen, "pumat")
    assert any(text.startswith("A guess") for text in texts(screen))
    assert screen.page.widget().findChild(WordView).parts[0].property("part") == "guess"
    press(screen, "Explain this guess")
    assert screen.reading.status == "guessed" and any(text.startswith("A guess:") for text in texts(screen))


def test_a_word_with_no_reading_gets_help_and_stays_text(qtbot, screen):
    submit(qtbot, screen, "<b>x</b>")
    heading = screen.page.widget().findChild(QLabel)
    assert (heading.text(), heading.textFormat()) == ("I don't know this word: “<b>x</b>”", Qt.TextFormat.PlainText)
    assert "Toy is not written with b, x." in texts(screen)
    submit(qtbot, screen, "tkuat")
    press(screen, "tukat")
    assert screen.reading.analysis == "tukar+Pl"


def test_several_words_are_offered_one_by_one(qtbot, screen):
    submit(qtbot, screen, "tukat min")
    press(screen, "min")
    assert screen.reading.analysis == "min+Sg"


def test_a_paradigm_cell_opens_its_derivation(qtbot, screen):
    submit(qtbot, screen, "tukaq")
    press(screen, "All its forms")
    view = screen.page.widget().findChild(ParadigmView)
    assert view.table.item(1, 1).text() == "ngatukat"
    view.table.setCurrentCell(1, 1)
    assert view.findChild(DerivationView).steps[-1].after == "ngatukat"
    qtbot.keyClick(view.table, Qt.Key.Key_Return)
    assert screen.reading.analysis == "tukar+Poss1Sg+Pl"


def test_special_letters_are_one_click_away(screen):
    screen.entry.edit.setText("katna")
    screen.entry.keys.findChild(QPushButton).click()
    assert screen.entry.edit.text() == "katnaʼ"


def test_markup_never_parts_a_letter_from_its_marks(qapp):
    before, after = marked("ka<", "ka̱<")
    assert ">a</span>&lt;" in before and ">a̱</span>&lt;" in after


def test_a_tableau_says_what_ruled_out_each_rival(qtbot, screen):
    submit(qtbot, screen, "katteka")
    assert "1. No three consonants. Not kattka: It has three consonants in a row." in texts(screen)


def test_a_phrase_states_its_meaning_and_opens_into_its_parts(qtbot, context, screen):
    context.set_language("esu")
    submit(qtbot, screen, "Cangacit?")
    assert "how are you?" in texts(screen) and any(text.startswith("Literally: ") for text in texts(screen))
    assert len(screen.page.widget().findChild(WordView).parts) > 1
    submit(qtbot, screen, "tua-i piuraa")
    press(screen, "piuraa")
    assert screen.reading.word == "piuraa"


def test_a_far_fetched_reading_is_folded_away(qtbot, context, screen):
    word = context.language.generate("min-ka-ka-ka-ka-ka-ka+Sg")[0].word
    submit(qtbot, screen, word)
    assert texts(screen)[0].startswith("I don't know this word")
    assert not any("big big" in text for text in texts(screen))
    press(screen, "Far-fetched readings")
    press(screen, "Explain this reading")
    assert any(text.startswith("Perhaps: ") for text in texts(screen))
