import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QPushButton

from stemwise.grammar.model import Correction
from stemwise.store import corrections, progress, words
from stemwise.ui.dialogs import word_dialog
from stemwise.ui.dialogs.word_dialog import WordDialog
from stemwise.ui.dictionary import DictionaryScreen, import_dialog
from stemwise.ui.dictionary.import_dialog import ImportDialog
from stemwise.ui.widgets.paradigm import FormsTable


@pytest.fixture
def screen(qtbot, context):
    made = DictionaryScreen(context)
    qtbot.addWidget(made)
    made.show()
    qtbot.waitUntil(lambda: not made.busy)
    return made


def texts(widget):
    return [label.text() for label in widget.findChildren(QLabel)]


def press(widget, text):
    next(button for button in widget.findChildren(QPushButton) if text in button.text()).click()


def search(qtbot, screen, query):
    screen.entry.edit.clear()
    qtbot.keyClicks(screen.entry.edit, query)
    qtbot.waitUntil(lambda: not screen.busy)


def test_typing_shows_the_entry_its_parts_and_its_forms(qtbot, screen, context):
    search(qtbot, screen, "mit")
    assert {"min", "fish", "Comes with Stemwise"} <= set(texts(screen.page))
    assert screen.page.findChild(FormsTable)
    press(screen.page, "Star")
    assert progress.starred_ids(context.store, context.language) == ["min/N"]


def test_a_teachers_headword_is_labelled(qtbot, screen, context):
    corrections.add_correction(context.store, "toy", Correction("min+Sg", "replace", "mina"))
    context.reload_language()
    search(qtbot, screen, "fish")
    assert {"mina", "A teacher gave this form."} <= set(texts(screen.page))


def test_arrow_keys_move_through_the_entries(qtbot, screen):
    for _ in range(2):
        qtbot.keyClick(screen.entry.edit, Qt.Key.Key_Down)
    assert screen.match == screen.results.matches[1]


def test_nonsense_opens_no_entry(qtbot, screen):
    search(qtbot, screen, "tukxyz")
    assert screen.match is None
    assert screen.summary.text() == "Nothing found. Near matches:"


def test_a_suffix_shows_examples(qtbot, screen):
    search(qtbot, screen, "-ka")
    qtbot.waitUntil(lambda: "tukaka" in [button.text() for button in screen.page.findChildren(QPushButton)])


def test_a_word_is_added_by_eye_then_edited_and_removed(qtbot, screen, context, monkeypatch):
    dialog = WordDialog(context, screen, text="pumaq")
    dialog.save()
    assert dialog.problem.text() == "Give both the word and its meaning."
    dialog.options.setCurrentRow(1)
    dialog.meaning.setText("<b>cat</b>")
    dialog.save()
    assert context.language.generate("pumar+Pl")[0].stem == dialog.saved

    editor = WordDialog(context, screen, dialog.saved, editing=True)
    editor.meaning.setText("lynx")
    editor.save()
    assert [(s.id, s.form, s.gloss) for s in context.language.user_stems] == [(dialog.saved.id, "pumar", "lynx")]

    search(qtbot, screen, "lynx")
    monkeypatch.setattr(word_dialog, "choose", lambda *arguments: "Remove")
    press(screen.page, "Remove")
    assert context.language.user_stems == ()


def test_a_word_that_cannot_take_endings_is_not_saved_as_a_noun(screen, context):
    dialog = WordDialog(context, screen, text="bozo")
    dialog.meaning.setText("clown")
    dialog.save()
    assert dialog.saved is None and "cannot give this word endings" in dialog.problem.text()


def test_an_import_is_previewed_mapped_reported_and_undone(qtbot, screen, context, tmp_path, monkeypatch):
    (path := tmp_path / "a.csv").write_text("word,local,meaning\npuma,tiki,cat\nnuka,,dog\n")
    dialog = ImportDialog(context, screen)
    dialog.load(path)
    qtbot.waitUntil(lambda: dialog.sheet is not None)
    assert dialog.preview.item(0, 0).text() == "puma (noun)"
    first, second, _ = dialog.mapper.choosers
    second.setCurrentText("Word")
    assert not dialog.go.isEnabled() and "Two columns" in dialog.problem.text()
    first.setCurrentText("Leave out")
    assert [dialog.preview.item(row, 0).text() for row in (0, 1)] == ["tiki (noun)", "Skipped: it has no word"]
    dialog.go.click()
    qtbot.waitUntil(lambda: dialog.report is not None)
    assert [stem.name for stem in context.language.user_stems] == ["tiki"]

    monkeypatch.setattr(import_dialog, "choose", lambda *arguments: "Remove them")
    press(dialog.page, "Undo")
    assert (context.language.user_stems, words.imports(context.store, "toy")) == ((), [])


def test_an_unreadable_file_is_explained_in_the_dialog(qtbot, screen, context, tmp_path):
    dialog = ImportDialog(context, screen)
    dialog.load(tmp_path / "missing.csv")
    qtbot.waitUntil(lambda: dialog.problem.text().startswith("Cannot read"))


def test_a_root_lists_the_words_that_are_known_to_be_built_on_it(qtbot, screen, context):
    context.set_language("kwk")
    screen.search("duḵw-")
    qtbot.waitUntil(lambda: not screen.busy)
    assert {"Words built on it", "to watch"} <= set(texts(screen.page))
